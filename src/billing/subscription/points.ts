// The dates and moments of a subscription. All are of the kind that it started on.
import { worded } from '../../core/errors.js';
import { expected } from '../../core/show.js';
import { Instant } from '../../time/instant.js';
import { comparePoints, type TimePoint } from '../../time/time-point.js';
import type { Interval } from '../../time/interval.js';
import { PlainDate } from '../../time/plain-date.js';
import { ZonedDateTime } from '../../time/zoned-date-time.js';
import type { BillingPoint } from '../internal/narrowed-type.js';

export function readBillingPoint<T extends BillingPoint>(point: T): T {
  if (PlainDate.is(point) || ZonedDateTime.is(point)) return point;
  const advice = Instant.is(point) ? 'Months and days depend on a zone, so pass instant.inZone(zone).' : '';
  throw worded(expected('a PlainDate or a ZonedDateTime', point, advice), 'must be a date, or a time with a zone');
}

/** Demands a date where a subscription started on a date, and otherwise a moment. */
export function readPointLike<Point extends TimePoint>(started: BillingPoint, point: Point): Point {
  if (PlainDate.is(started)) {
    if (PlainDate.is(point)) return point;
    throw worded(expected('a PlainDate, as the subscription started on one', point), 'must be a date');
  }
  if (ZonedDateTime.is(point) || Instant.is(point)) return point;
  throw worded(expected('a moment, as the subscription started at a ZonedDateTime', point), 'must have a time');
}

/** Puts a moment into the zone whose clocks the periods follow: that of the anchor, or else of the start. */
export function inBillingZone<T extends BillingPoint>(point: TimePoint, start: { at: T; anchor: T | null }): T {
  const origin = start.anchor ?? start.at;
  if (PlainDate.is(origin) || PlainDate.is(point)) return point as T;
  return (ZonedDateTime.is(point) ? point.toInstant() : point).inZone(origin.timeZone) as T;
}

export function isBefore(a: TimePoint, b: TimePoint): boolean {
  return comparePoints(a, b) < 0;
}

/** Whether two points are the same day or moment, in whatever zones. */
export function coincide(a: TimePoint, b: TimePoint): boolean {
  // eslint-disable-next-line centime/no-identity-comparison -- Most calls compare a point with itself.
  return a === b || comparePoints(a, b) === 0;
}

/** Whether two periods cover the same time. Null stands for no period. */
export function isSamePeriod(a: Interval | null, b: Interval | null): boolean {
  // eslint-disable-next-line centime/no-identity-comparison -- Most calls compare a period with itself.
  return a === b || (a !== null && b !== null && coincide(a.start, b.start) && coincide(a.end, b.end));
}
