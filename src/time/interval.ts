import { hasType, tagOf, typeNameOf } from '../core/brand.js';
import { type Descriptor, descriptorOf } from '../core/descriptor.js';
import { invalidArgument, worded } from '../core/errors.js';
import { type Locale, localeOrHost } from '../core/intl.js';
import { MAX_PARTS, tooManyParts } from '../core/limits.js';
import { type NarrowedType, narrowType } from '../core/narrowing.js';
import { passedReadOptions } from '../core/options.js';
import { type Schema, schemaOf, textSchema } from '../core/schema.js';
import { expected, show } from '../core/show.js';
import { type FromJSON, type Key, KEY, type Parse, type ReadOptions, Value, type ValueType } from '../core/value.js';
import { spanOf } from './base/duration-fields.js';
import { invalidDateTime } from './base/errors.js';
import { DAY_MS, epochDayOf } from './base/iso-calendar.js';
import type { DateUnit, DifferenceOptions } from './base/units.js';
import { Duration, type DurationLike } from './duration.js';
import { Instant, instantOf } from './instant.js';
import type { Moment } from './moment.js';
import { PlainDate } from './plain-date.js';
import { formatRange, formatRangeToParts, type PrintedRange } from './printing/format-range.js';
import { withHostZone } from './printing/format.js';
import type { TimeFormatOptions } from './printing/prepared-format.js';
import { namesDuration, splitInterval } from './text/interval-text.js';
import { readIso } from './text/iso-read.js';
import {
  type ComparableWith,
  comparePoints,
  earlier,
  later,
  parsePoint,
  readPoint,
  readStep,
  stepFrom,
  stepsUpTo,
  type TimePoint,
} from './time-point.js';
import { ZonedDateTime, zonedOrUTC } from './zoned-date-time.js';

/** What `Interval.holding` gives: a value type for a record field or a column. */
export interface IntervalType<T extends TimePoint> extends NarrowedType<Interval<T>, string> {
  /** The type of the two ends. */
  readonly pointType: ValueType<T>;
}

/** By the name of each type of point: an interval of it, and what a form calls its ends. */
const POINT_TYPES: Readonly<Record<string, { readonly example: string; readonly ends: string }>> = {
  PlainDate: { example: '2025-04-01/2025-05-01', ends: 'dates without a time' },
  Instant: { example: '2025-04-01T00:00:00Z/2025-05-01T00:00:00Z', ends: 'times with a UTC offset and no zone name' },
  ZonedDateTime: {
    example: '2025-04-01T00:00:00+02:00[Europe/Paris]/2025-05-01T00:00:00+02:00[Europe/Paris]',
    ends: 'times with a time zone',
  },
};

/**
 * The time from `start` up to but not including `end`, so that adjoining intervals share no point.
 *
 * @example
 * Interval.parse('2025-04-01/2025-05-01').duration(); // P30D
 */
export class Interval<T extends TimePoint = TimePoint> extends Value {
  /** The first point that is included. */
  declare readonly start: T;
  /** The first point that is no longer included. */
  declare readonly end: T;

  /** @hidden Only a type, from which rows get theirs. */
  declare readonly '~columns': { sortKeys: Record<'start' | 'end', T['~columns']['ordering']> };

  /** @internal */
  constructor(key: Key, start: T, end: T) {
    super(key);
    this.start = start;
    this.end = end;
    Object.freeze(this);
  }

  /**
   * From two ends of one type. They may be equal, which gives an empty interval.
   *
   * @throws `INVALID_ARGUMENT` if the end is before the start, or of another type.
   */
  static of<T extends TimePoint>(this: void, start: T, end: NoInfer<T>): Interval<T> {
    requireSameType(readPoint(start), end);
    if (comparePoints(start, end) > 0) {
      const error = invalidArgument(`The end ${show(end)} is before the start ${show(start)}.`);
      throw worded(error, 'must not end before it starts');
    }
    return new Interval(KEY, start, end);
  }

  /**
   * Reads `start/end`, `start/duration`, `duration/end`, or a half-open PostgreSQL range. The text decides the type of
   * the ends. To demand one, use `Interval.holding(Type).parse`.
   *
   * @example
   * Interval.parse('2025-04-01/P1M'); // 2025-04-01/2025-05-01
   */
  static readonly parse: Parse<Interval> = (text, options?: ReadOptions) => Interval.fromJSON(text, options);

  /** Reads what `toJSON` wrote. */
  static readonly fromJSON: FromJSON<Interval> = (json, options?: ReadOptions) =>
    Interval.of(...parseEnds(json, passedReadOptions(options)));

  /**
   * A value type for intervals of one type of point, for a record field or a column. It refuses any other.
   *
   * @example
   * Interval.holding(PlainDate).parse('2025-04-01/2025-05-01').start.month; // 4
   * Interval.holding(PlainDate).parse('2025-04-01T00:00Z/P1D'); // throws INVALID_DATE_TIME
   */
  static holding<T extends TimePoint>(this: void, pointType: ValueType<T>): IntervalType<T> {
    const pointMeta = (pointType as Partial<ValueType> | undefined)?.meta;
    const facts = pointMeta?.kind === 'builtin' ? POINT_TYPES[pointMeta.name] : undefined;
    if (!pointMeta || !facts) throw expected('the class PlainDate, Instant or ZonedDateTime', pointType);
    const { example, ends } = facts;
    const narrowed = narrowType<Interval, Interval<T>, string>(Interval, {
      check(interval) {
        if (pointType.is(interval.start)) return;
        const error = invalidDateTime(
          String(interval),
          `is not an interval of ${pointMeta.name}, such as "${example}".`,
        );
        throw worded(error, `must start and end with ${ends}`, { example });
      },
      example,
      description: `A half-open interval of ${pointMeta.name}`,
      descriptor: describeEnds(descriptorOf(pointType).column === 'date' ? 'date' : 'timestamp'),
    });
    return Object.freeze({ ...narrowed, pointType });
  }

  /** Whether this is an Interval, also from another copy of the package. Never throws. */
  static is(this: void, input: unknown): input is Interval {
    return hasType(input, Interval, 'centime.Interval');
  }

  /** A Standard Schema that reads JSON into an Interval, and describes that JSON. */
  static get schema(): Schema<string, Interval> {
    return schemaOf(Interval, () => textSchema('Interval', 'A half-open stretch of time', '2025-04-01/2025-05-01'));
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<Interval> {
    return describeEnds('timestamp');
  }

  /** The type's name, which `is` and `equals` go by. */
  get [Symbol.toStringTag](): 'centime.Interval' {
    return 'centime.Interval';
  }

  /** Whether the ends are level, so that it contains no point. */
  isEmpty(): boolean {
    return comparePoints(this.start, this.end) === 0;
  }

  /**
   * Whether a point or the whole of an interval lies within this one. `start` does, and `end` does not.
   *
   * @example
   * Interval.parse('2025-04-01/2025-05-01').contains(PlainDate.of(2025, 5, 1)); // false
   * @throws `INVALID_ARGUMENT` for a date against a moment.
   */
  contains(other: ComparableWith<T> | Interval<ComparableWith<T>>): boolean {
    if (!Interval.is(other)) return comparePoints(this.start, other) <= 0 && comparePoints(this.end, other) > 0;
    return comparePoints(this.start, other.start) <= 0 && comparePoints(this.end, other.end) >= 0;
  }

  /** Whether the two share a point. Intervals that only touch do not. */
  overlaps(other: Interval<ComparableWith<T>>): boolean {
    const { start, end } = readInterval<TimePoint>(other);
    return comparePoints(later<TimePoint>(this.start, start), earlier<TimePoint>(this.end, end)) < 0;
  }

  /** What the two share, or null if they do not overlap. */
  intersection(other: Interval<T>): Interval<T> | null {
    const { start, end } = this.operand(other);
    const shared = new Interval(KEY, later(this.start, start), earlier(this.end, end));
    return comparePoints(shared.start, shared.end) < 0 ? shared : null;
  }

  /**
   * The interval that covers both.
   *
   * @throws `INVALID_ARGUMENT` if there is a gap between the two.
   */
  union(other: Interval<T>): Interval<T> {
    const { start, end } = this.operand(other);
    if (comparePoints(later(this.start, start), earlier(this.end, end)) > 0) {
      throw invalidArgument(`There is a gap between ${show(this)} and ${show(other)}, so their union is no interval.`);
    }
    return new Interval(KEY, earlier(this.start, start), later(this.end, end));
  }

  /** What is left of this interval without `other`: none, one or two pieces. */
  difference(other: Interval<T>): Interval<T>[] {
    const shared = this.intersection(other);
    const pieces = shared
      ? [new Interval(KEY, this.start, shared.start), new Interval(KEY, shared.end, this.end)]
      : [this];
    return pieces.filter((piece) => !piece.isEmpty());
  }

  /** The length: in days between dates and in hours between moments, unless `largestUnit` says otherwise. */
  duration(options?: DifferenceOptions): Duration {
    const { start, end } = this as Interval;
    if (PlainDate.is(start)) return start.until(end as PlainDate, options as DifferenceOptions<DateUnit>);
    return zonedOrUTC(start).until(end as Instant | ZonedDateTime, options);
  }

  /** Cuts at `start` plus each multiple of a duration. The last piece may be shorter. */
  splitBy(duration: DurationLike): Interval<T>[] {
    const step = spanOf(readStep(duration));
    const count = stepsUpTo(this.start, step, this.end);
    const cutAt = (index: number): T => (index > count ? this.end : stepFrom(this.start, step, index));
    if (count >= MAX_PARTS && comparePoints(cutAt(MAX_PARTS), this.end) < 0) throw tooManyParts();
    const pieces: Interval<T>[] = [];
    for (let index = 1, from = this.start; index <= count + 1; index++) {
      const to = cutAt(index);
      if (comparePoints(from, to) < 0) pieces.push(new Interval(KEY, from, to));
      from = to;
    }
    return pieces;
  }

  /**
   * Dates print as people read them, up to the last day included. Instants need `timeZone`, and ZonedDateTimes print
   * in the zone of the start.
   *
   * @example
   * Interval.parse('2025-04-01/2025-05-01').format('de-DE'); // 01.–30.04.2025
   */
  format(locale: Locale, options?: TimeFormatOptions): string {
    return formatRange(rangeToPrint(this), locale, options);
  }

  /** What `format` prints, in Intl's parts. Each says whether it belongs to the start, to the end or to both. */
  formatToParts(locale: Locale, options?: TimeFormatOptions): Intl.DateTimeRangeFormatPart[] {
    return formatRangeToParts(rangeToPrint(this), locale, options);
  }

  /** Like `format`, but falls back to the host's locale, and for Instants to its zone. */
  override toLocaleString(locale?: Locale, options?: TimeFormatOptions): string {
    return this.format(
      localeOrHost(locale),
      Instant.is(this.start) ? withHostZone(options, this.start.epochMilliseconds) : options,
    );
  }

  /** ISO 8601 text: both ends, joined by a slash. */
  toString(): string {
    return `${this.start.toJSON()}/${this.end.toJSON()}`;
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  private operand(other: Interval<T>): Interval<T> {
    requireSameType(this.start, readInterval(other).start);
    return other;
  }
}

/** Checks an argument that must be an Interval. */
export function readInterval<T extends TimePoint>(input: Interval<T>): Interval<T> {
  if (Interval.is(input)) return input;
  throw expected('an Interval', input, 'Make one with Interval.of(start, end).');
}

function describeEnds(kind: 'date' | 'timestamp'): Descriptor<Interval> {
  return {
    pointOf: ({ start }) => start,
    sortKeys: { start: { kind, partOf: ({ start }) => start }, end: { kind, partOf: ({ end }) => end } },
  };
}

function parseEnds(input: unknown, options: ReadOptions | undefined): [start: TimePoint, end: TimePoint] {
  const [first, second] = splitInterval(input);
  if (namesDuration(first)) {
    const end = parsePoint(second, options);
    return [moveAsWritten(end, second, Duration.parse(first).negated()), end];
  }
  const start = parsePoint(first, options);
  const end = namesDuration(second) ? moveAsWritten(start, first, Duration.parse(second)) : parsePoint(second, options);
  return [start, end];
}

/** An Instant has no calendar, so months count from the date in its text, which need not be its date in UTC. */
function moveAsWritten(point: TimePoint, text: string, duration: Duration): TimePoint {
  if (!Instant.is(point) || (duration.years === 0 && duration.months === 0)) return point.plus(duration);
  const { wall, nanosecondOfMillisecond } = readIso(text);
  const written = instantOf(wall, nanosecondOfMillisecond).inZone('UTC');
  return point.plus(written.until(written.plus(duration)));
}

function rangeToPrint(interval: Interval): PrintedRange {
  const { start, end } = interval;
  if (PlainDate.is(start)) {
    if (interval.isEmpty()) throw invalidArgument(`${show(interval)} includes no day to print.`);
    const lastDay = epochDayOf(end as PlainDate) - 1;
    return { subject: 'PlainDate', timeZone: 'UTC', first: epochDayOf(start) * DAY_MS, last: lastDay * DAY_MS };
  }
  const times = { first: start.epochMilliseconds, last: (end as Moment).epochMilliseconds };
  return ZonedDateTime.is(start)
    ? { subject: 'ZonedDateTime', timeZone: start.timeZone, ...times }
    : { subject: 'Instant', timeZone: undefined, ...times };
}

function requireSameType(wanted: TimePoint, actual: unknown): void {
  if (tagOf(wanted) === tagOf(actual)) return;
  throw worded(expected(`another ${typeNameOf(wanted)}`, actual), 'must have a start and an end of the same kind');
}
