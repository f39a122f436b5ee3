// What intervals, cycles and timelines need from a date or a moment, whichever they hold.
import { attempt, outOfRange } from '../core/errors.js';
import type { Order } from '../core/order.js';
import { expected, show } from '../core/show.js';
import type { ReadOptions } from '../core/value.js';
import { scaleSpan, type Span, timeOf } from './base/duration-fields.js';
import { invalidDuration } from './base/errors.js';
import { DAY_MS, DAY_NANOSECONDS, epochDayOf } from './base/iso-calendar.js';
import { Duration, type DurationLike } from './duration.js';
import { addToInstant, Instant } from './instant.js';
import { compareMoments, isMoment, Moment, notAMoment } from './moment.js';
import { addToDate, notADate, PlainDate } from './plain-date.js';
import { readIso } from './text/iso-read.js';
import { addToZoned, ZonedDateTime } from './zoned-date-time.js';

/** A date or a moment. */
export type TimePoint = Instant | ZonedDateTime | PlainDate;

/** What can be compared with a `T`: dates with dates, and moments of either type with each other. */
export type ComparableWith<T extends TimePoint> = T extends PlainDate ? PlainDate : Instant | ZonedDateTime;

/** Checks an argument that must be a date or a moment. */
export function readPoint<T extends TimePoint>(input: T): T {
  if (input instanceof Moment || PlainDate.is(input) || isMoment(input)) return input;
  throw expected('an Instant, a ZonedDateTime or a PlainDate', input);
}

/** Reads the text form of any of the three. */
export function parsePoint(text: unknown, options: ReadOptions | undefined): TimePoint {
  const { zone, hasTime } = readIso(text);
  if (zone !== undefined) return ZonedDateTime.fromJSON(text, options);
  return hasTime ? Instant.fromJSON(text) : PlainDate.fromJSON(text);
}

/** Refuses a date against a moment, and anything that is neither. */
function requireComparable(a: TimePoint, b: TimePoint): void {
  if (PlainDate.is(readPoint(a)) ? PlainDate.is(b) : isMoment(b)) return;
  throw PlainDate.is(a) ? notADate(b) : notAMoment(b);
}

/** Orders two dates or two moments. A date against a moment is refused. */
export function comparePoints(a: TimePoint, b: TimePoint): Order {
  if (a instanceof Moment) return compareMoments(a, b as Moment);
  return PlainDate.is(a) ? PlainDate.compare(a, b as PlainDate) : compareMoments(a, b as Moment);
}

/** The earlier of two points, or `a` if they are level. */
export function earlier<T extends TimePoint>(a: T, b: T): T {
  return comparePoints(a, b) <= 0 ? a : b;
}

/** The later of two points, or `a` if they are level. */
export function later<T extends TimePoint>(a: T, b: T): T {
  return comparePoints(a, b) >= 0 ? a : b;
}

/** Nanoseconds from `a` to `b`. Between dates, every day has 24 hours. */
export function distance(a: TimePoint, b: TimePoint): bigint {
  const position = (point: TimePoint): bigint =>
    PlainDate.is(point) ? BigInt(epochDayOf(point)) * DAY_NANOSECONDS : point.epochNanoseconds;
  requireComparable(a, b);
  return position(b) - position(a);
}

/** Checks a duration that is to be repeated, and so must be longer than zero. */
export function readStep(input: DurationLike): Duration {
  const step = Duration.of(input);
  if (step.sign <= 0) throw invalidDuration(`A step must be longer than zero, but got ${show(step)}.`);
  return step;
}

/** The origin plus `count` steps. It is counted from the origin, so that month ends do not drift. */
export function stepFrom<T extends TimePoint>(origin: T, step: Span, count: number): T {
  const span = scaleSpan(step, count);
  if (PlainDate.is(origin)) return addToDate(origin, span) as T;
  return (ZonedDateTime.is(origin) ? addToZoned(origin, span) : addToInstant(origin, span)) as T;
}

const AVERAGE_MONTH_DAYS = 30.436875;

/** The most steps from the origin that do not pass `target`, in constant time. */
export function stepsUpTo(origin: TimePoint, step: Span, target: TimePoint): number {
  const milliseconds = (point: TimePoint): number =>
    PlainDate.is(point) ? epochDayOf(point) * DAY_MS : point.epochMilliseconds;
  const passes = (count: number): boolean => {
    const reached = attempt(() => stepFrom(origin, step, count));
    if (!reached.ok && reached.error.code !== 'OUT_OF_RANGE') throw reached.error;
    return reached.ok ? comparePoints(reached.value, target) > 0 : count > 0;
  };
  requireComparable(origin, target);
  // The calendar strays from its average by a few days at most, so the estimate is a few steps off at most.
  const average =
    (step.months * AVERAGE_MONTH_DAYS + step.days) * DAY_MS + step.seconds * 1000 + step.nanoseconds / 1e6;
  let count =
    step.months === 0 && step.days === 0
      ? Number(distance(origin, target) / timeOf(step))
      : Math.floor((milliseconds(target) - milliseconds(origin)) / average);
  if (!(Math.abs(count) < Number.MAX_SAFE_INTEGER)) throw outOfRange('The number of steps is beyond a safe integer.');
  if (passes(count)) {
    do count--;
    while (passes(count));
  } else {
    while (!passes(count + 1)) count++;
  }
  return count;
}
