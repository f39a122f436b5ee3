import type { Temporal } from '@js-temporal/polyfill';
import { isFields, readFields, readOptions, unlessIndex } from '../core/arguments.js';
import { hasType } from '../core/brand.js';
import { memoize } from '../core/cache.js';
import type { Descriptor } from '../core/descriptor.js';
import { invalidArgument } from '../core/errors.js';
import { clamped, greatest, least } from '../core/extremes.js';
import { type Locale, localeOrHost } from '../core/intl.js';
import { passedReadOptions } from '../core/options.js';
import { type Order, order } from '../core/order.js';
import { isPostgresInterval } from '../core/plain-data.js';
import { type Schema, schemaOf, textSchema } from '../core/schema.js';
import { show } from '../core/show.js';
import { type FromJSON, type Key, KEY, type Parse, type ReadOptions, Value } from '../core/value.js';
import type { Direction } from './base/difference-options.js';
import { refuseOptionsOfAdding } from './base/done-anyway.js';
import {
  addTimes,
  type AllFields,
  carryAndLimit,
  type DurationFields,
  FIELD_NAMES,
  type FieldName,
  fractionOf,
  mapFields,
  nanosecondsIn,
  readDurationFields,
  scaleFields,
  scanSpan,
  signOf,
  type Span,
  spanOf,
  splitTime,
  wholeSecondsOf,
} from './base/duration-fields.js';
import {
  fixedLength,
  fixedTotal,
  floatSecondsOf,
  hasFixedLength,
  hasMonths,
  largestUnitOf,
  needsStart,
} from './base/duration-length.js';
import { invalidDuration } from './base/errors.js';
import { readTemporal, temporal } from './base/temporal.js';
import {
  type DateUnit,
  DIFFERENCE_OPTIONS,
  type DifferenceOptions,
  isLarger,
  larger,
  readPrecision,
  readUnit,
  roundTime,
  type TimeUnit,
} from './base/units.js';
import { compareMoments } from './moment.js';
import { PlainDateTime } from './plain-date-time.js';
import { PlainDate } from './plain-date.js';
import { type DurationFormatPart, formatDuration, formatDurationToParts } from './printing/duration-format.js';
import type { DurationFormatOptions } from './printing/duration-layout.js';
import { writeRoundedDuration } from './text/duration-rounded.js';
import { parseDuration, writeDuration } from './text/duration-text.js';
import { readTextPrecision, type ToStringOptions } from './text/text-options.js';
import { Stretch } from './zone/difference.js';
import { readZone } from './zone/zone.js';
import { readZoned, ZonedDateTime } from './zoned-date-time.js';

/** A `Duration`, fields such as `{ months: 1 }`, or text such as `'P1M'` or `'+1 month'`. */
export type DurationLike = Duration | DurationFields | string;

/** For a duration whose length depends on where it starts. */
export interface RelativeToOptions {
  /** Where the duration starts. Years, months and weeks need it, and without it a day is 24 hours. */
  readonly relativeTo?: PlainDate | PlainDateTime | ZonedDateTime | undefined;
}

/**
 * A length of time in calendar and clock units. Equality is by fields, so PT60M is not PT1H. Fields below a second
 * carry over into seconds, as in the text form.
 */
export class Duration extends Value {
  declare readonly years: number;
  declare readonly months: number;
  declare readonly weeks: number;
  declare readonly days: number;
  declare readonly hours: number;
  declare readonly minutes: number;
  declare readonly seconds: number;
  declare readonly milliseconds: number;
  declare readonly microseconds: number;
  declare readonly nanoseconds: number;

  /** @hidden Only a type, from which rows get theirs. */
  declare readonly '~columns': { ordering: 'seconds'; sortKeys: { seconds: 'seconds' | null } };

  /** @internal */
  constructor(key: Key, fields: AllFields) {
    super(key);
    this.years = fields.years;
    this.months = fields.months;
    this.weeks = fields.weeks;
    this.days = fields.days;
    this.hours = fields.hours;
    this.minutes = fields.minutes;
    this.seconds = fields.seconds;
    this.milliseconds = fields.milliseconds;
    this.microseconds = fields.microseconds;
    this.nanoseconds = fields.nanoseconds;
    Object.freeze(this);
  }

  /**
   * From fields, text, or the object that pg gives for an `interval`. The fields are kept as given, so 90 minutes stay
   * 90 minutes.
   *
   * @example
   * Duration.of({ months: 1, days: 3 }); // P1M3D
   * @throws `INVALID_DURATION` for a fraction, or for fields of both signs.
   */
  static of(this: void, duration: DurationLike): Duration {
    if (duration instanceof Duration) return duration;
    if (typeof duration === 'string') return parseCached(duration);
    if (Duration.is(duration)) return duration;
    return isPostgresInterval(duration)
      ? fromText(duration.toISOString())
      : new Duration(KEY, readDurationFields(duration));
  }

  /**
   * Reads ISO 8601 such as `'P1M3D'`, words such as `'+1 month'` or `'1h30m'`, and the intervals that PostgreSQL and
   * .NET print.
   *
   * @throws `INVALID_DURATION` for a fraction of a day or more, or for terms of both signs.
   */
  static readonly parse: Parse<Duration> = (text, options?: ReadOptions) => {
    void passedReadOptions(options);
    return fromText(text);
  };

  /** Reads what `toJSON` wrote. */
  static readonly fromJSON: FromJSON<Duration> = (json, options?: ReadOptions) =>
    Duration.parse(json as string, options);

  /** Takes a Duration of any Temporal implementation. */
  static fromTemporal(this: void, duration: DurationFields): Duration {
    return Duration.of(mapFields((name) => readTemporal(duration, 'Duration')[name] as number));
  }

  /** Whether this is a Duration, also from another copy of the package. Never throws. */
  static is(this: void, input: unknown): input is Duration {
    return hasType(input, Duration, 'centime.Duration');
  }

  /** Orders by length, so PT60M and PT1H are level. */
  static compare(this: void, a: DurationLike, b: DurationLike, options?: RelativeToOptions): Order {
    const left = Duration.of(a);
    const right = Duration.of(b);
    const start = options === undefined ? undefined : readStart(readOptions(unlessIndex(options), ['relativeTo']));
    if (start) return compareMoments(start.plus(left), start.plus(right));
    if (hasFixedLength(left) && hasFixedLength(right)) {
      return order(wholeSecondsOf(left), wholeSecondsOf(right)) || order(fractionOf(left), fractionOf(right));
    }
    if (left.equals(right)) return 0;
    throw needsStart(show(hasFixedLength(left) ? right : left));
  }

  /** The shortest of one or more durations. For years, months and weeks, sort with `compare` and a start. */
  static min(this: void, ...durations: DurationLike[]): Duration {
    return Duration.of(least(durations, Duration.compare));
  }

  /** The longest of one or more durations. For years, months and weeks, sort with `compare` and a start. */
  static max(this: void, ...durations: DurationLike[]): Duration {
    return Duration.of(greatest(durations, Duration.compare));
  }

  /** A Standard Schema that reads JSON into a Duration, and describes that JSON. */
  static get schema(): Schema<string, Duration> {
    return schemaOf(Duration, () => textSchema('Duration', 'An ISO 8601 duration', 'P1M'));
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<Duration> {
    return {
      ordering: { kind: 'seconds', cellOf: floatSecondsOf },
      sortKeys: {
        seconds: { kind: 'seconds', nullable: true, partOf: (duration) => (hasMonths(duration) ? null : duration) },
      },
    };
  }

  /** The type's name, which `is` and `equals` go by. */
  get [Symbol.toStringTag](): 'centime.Duration' {
    return 'centime.Duration';
  }

  /** -1, 0 or 1. All fields share it. */
  get sign(): -1 | 0 | 1 {
    return signOf(this);
  }

  /** Whether every field is zero. */
  isZero(): boolean {
    return this.sign === 0;
  }

  /** Whether it is longer than zero. */
  isPositive(): boolean {
    return this.sign > 0;
  }

  /** Whether it counts backwards. */
  isNegative(): boolean {
    return this.sign < 0;
  }

  /** Whether this is shorter than `other`. Years, months and weeks need `relativeTo`. */
  lessThan(other: DurationLike, options?: RelativeToOptions): boolean {
    return Duration.compare(this, other, options) < 0;
  }

  /** Whether this is no longer than `other`. Years, months and weeks need `relativeTo`. */
  lessThanOrEqual(other: DurationLike, options?: RelativeToOptions): boolean {
    return Duration.compare(this, other, options) <= 0;
  }

  /** Whether this is longer than `other`. Years, months and weeks need `relativeTo`. */
  greaterThan(other: DurationLike, options?: RelativeToOptions): boolean {
    return Duration.compare(this, other, options) > 0;
  }

  /** Whether this is no shorter than `other`. Years, months and weeks need `relativeTo`. */
  greaterThanOrEqual(other: DurationLike, options?: RelativeToOptions): boolean {
    return Duration.compare(this, other, options) >= 0;
  }

  /** The nearest length from `min` to `max`, both included. Years, months and weeks need `relativeTo`. */
  clamp(min: DurationLike, max: DurationLike, options?: RelativeToOptions): Duration {
    return clamped<Duration>(this, Duration.of(min), Duration.of(max), (a, b) => Duration.compare(a, b, options));
  }

  /**
   * Replaces fields, and keeps the others.
   *
   * @throws `INVALID_DURATION` if the result would have both signs.
   */
  with(changes: DurationFields): Duration {
    const given = readFields(changes, FIELD_NAMES);
    return Duration.of(mapFields((name) => (given[name] === undefined ? this[name] : given[name])));
  }

  /**
   * Adds as Temporal does, up to the largest unit of the two. With years, months or weeks it adds field by field.
   *
   * @throws `INVALID_DURATION` if the result would have both signs, as a month minus a day would.
   */
  plus(other: DurationLike, options?: unknown): Duration {
    refuseOptionsOfAdding('plus', options);
    const addend = Duration.of(other);
    if (!hasFixedLength(this) || !hasFixedLength(addend))
      return Duration.of(mapFields((name) => this[name] + addend[name]));
    return new Duration(KEY, addTimes(this, addend, larger(largestUnitOf(this), largestUnitOf(addend))));
  }

  /** Adds the negated duration, by the rules of `plus`. */
  minus(other: DurationLike, options?: unknown): Duration {
    refuseOptionsOfAdding('minus', options);
    return this.plus(Duration.of(other).negated());
  }

  /** Multiplies every field by a whole number. */
  times(factor: number): Duration {
    if (!Number.isInteger(factor)) throw invalidDuration(`The factor must be a whole number, but got ${show(factor)}.`);
    return new Duration(KEY, carryAndLimit(scaleFields(this, factor)));
  }

  /** The same fields with the other sign. */
  negated(): Duration {
    return new Duration(KEY, scaleFields(this, -1));
  }

  /** The same fields without their sign. */
  abs(): Duration {
    return this.sign < 0 ? this.negated() : this;
  }

  /**
   * Rounds to `smallestUnit`, and balances up to `largestUnit`.
   *
   * @example
   * Duration.of({ minutes: 125 }).round({ largestUnit: 'hour' }); // PT2H5M
   */
  round(options: DateUnit | TimeUnit | (DifferenceOptions & RelativeToOptions)): Duration {
    const given: DifferenceOptions & RelativeToOptions =
      typeof options === 'string'
        ? { smallestUnit: options }
        : readFields(options, [...DIFFERENCE_OPTIONS, 'relativeTo']);
    if (!given.largestUnit && !given.smallestUnit)
      throw invalidArgument('round needs a smallestUnit or a largestUnit.');
    const auto = largestUnitOf(this);
    const precision = readPrecision(given, { largest: 'years', smallest: 'nanoseconds', auto }, 'halfExpand');
    const stretch = stretchOf(this, given, precision.largest);
    return new Duration(
      KEY,
      stretch?.round(precision) ?? splitTime(roundTime(fixedLength(this), precision), precision.largest),
    );
  }

  /**
   * The length in one unit, with its fraction.
   *
   * @example
   * Duration.parse('PT90M').total('hour'); // 1.5
   */
  total(options: DateUnit | TimeUnit | ({ readonly unit: DateUnit | TimeUnit } & RelativeToOptions)): number {
    const given = typeof options === 'string' ? { unit: options } : readFields(options, ['unit', 'relativeTo']);
    const unit = readUnit('unit', given.unit);
    const stretch = stretchOf(this, given, unit);
    return stretch?.total(unit) ?? fixedTotal(this, nanosecondsIn(unit));
  }

  /**
   * Words the fields as they are, with the options of `Intl.DurationFormat`. To turn 125 minutes into hours, call `round` first.
   *
   * @example
   * Duration.parse('PT2H5M').format('en', { style: 'long' }); // 2 hours, 5 minutes
   * Duration.parse('PT14M56.8S').format('en', { style: 'digital', hoursDisplay: 'auto', fractionalDigits: 0 }); // 14:56
   */
  format(locale: Locale, options?: DurationFormatOptions): string {
    return formatDuration(this, locale, options);
  }

  /** What `format` prints, in parts, so that each can be styled. */
  formatToParts(locale: Locale, options?: DurationFormatOptions): DurationFormatPart[] {
    return formatDurationToParts(this, locale, options);
  }

  /** Like `format`, but falls back to the host's locale, so its output differs between machines. */
  override toLocaleString(locale?: Locale, options?: DurationFormatOptions): string {
    return this.format(localeOrHost(locale), options);
  }

  /** Whether `other` is a Duration with the same fields, so PT60M is not PT1H. Never throws. */
  override equals(other: unknown): boolean {
    return (
      Duration.is(other) &&
      this.years === other.years &&
      this.months === other.months &&
      this.weeks === other.weeks &&
      this.days === other.days &&
      this.hours === other.hours &&
      this.minutes === other.minutes &&
      this.seconds === other.seconds &&
      this.milliseconds === other.milliseconds &&
      this.microseconds === other.microseconds &&
      this.nanoseconds === other.nanoseconds
    );
  }

  /** The same value in the runtime's Temporal, or else in the polyfill. */
  toTemporal(): Temporal.Duration {
    return temporal().Duration.from(this.toString());
  }

  /**
   * ISO 8601 text, such as `P1M3DT4H`. Zero is `PT0S`. The options round the seconds. For larger units, use `round`.
   *
   * @example
   * Duration.parse('PT1.2345S').toString({ fractionalSecondDigits: 2 }); // PT1.23S
   */
  toString(): string;
  /** The same with options. The form without them also serves as a callback. */
  toString(options?: ToStringOptions): string;
  toString(options?: ToStringOptions): string {
    if (!isFields(options)) return writeDuration(this);
    return writeRoundedDuration(this, readTextPrecision(options));
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }
}

function fromText(text: unknown): Duration {
  return new Duration(KEY, carryAndLimit(parseDuration(text)));
}

// A duration that is passed as text is mostly one of a program's few constants. Data goes through `parse`.
const MAX_CACHED_TEXTS = 512;
const parseCached = /* @__PURE__ */ memoize(MAX_CACHED_TEXTS, fromText);

/** Reads a duration parameter for arithmetic. */
export function readSpan(input: DurationLike): Span {
  if (typeof input === 'string') return spanOf(parseCached(input));
  return scanSpan(input) ?? spanOf(Duration.of(input));
}

/** What `until` or `since` gives, from the checked fields of the time until. */
export function differenceOf(direction: Direction, fields: AllFields): Duration {
  return new Duration(KEY, direction === 'until' ? fields : scaleFields(fields, -1));
}

function readStart({ relativeTo }: RelativeToOptions): ZonedDateTime | undefined {
  if (relativeTo === undefined) return undefined;
  if (PlainDateTime.is(relativeTo)) return relativeTo.inZone('UTC');
  return PlainDate.is(relativeTo) ? relativeTo.atStartOfDay('UTC') : readZoned(relativeTo);
}

function stretchOf(duration: Duration, options: RelativeToOptions, unit: FieldName): Stretch | undefined {
  const start = readStart(options);
  if (!start && isLarger(unit, 'days')) throw needsStart(unit);
  if (!start) return undefined;
  const zone = ZonedDateTime.is(options.relativeTo) ? readZone(options.relativeTo.timeZone) : undefined;
  return new Stretch(start, start.plus(duration), zone);
}
