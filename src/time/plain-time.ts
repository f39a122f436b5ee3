import type { Temporal } from '@js-temporal/polyfill';
import { isFields, readFields } from '../core/arguments.js';
import { hasType } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { clamped, greatest, least } from '../core/extremes.js';
import { type Locale, localeOrHost } from '../core/intl.js';
import { passedReadOptions } from '../core/options.js';
import { type Order, order } from '../core/order.js';
import { type Schema, schemaOf, textSchema } from '../core/schema.js';
import { expected } from '../core/show.js';
import { type FromJSON, type Key, KEY, type Parse, type ReadOptions } from '../core/value.js';
import { DifferenceReader, type Direction } from './base/difference-options.js';
import { refuseOptionsOfAdding, refuseOptionsOfWith } from './base/done-anyway.js';
import { scaleSpan, type Span } from './base/duration-fields.js';
import { type Epoch, PlainEpoch } from './base/epoch.js';
import { invalidDateTime, invalidDuration } from './base/errors.js';
import { splitSerial } from './base/excel.js';
import { DAY_MS, DAY_SECONDS, modulo } from './base/iso-calendar.js';
import { CLOCK_PERIODS, type ClockUnit, readPeriod } from './base/periods.js';
import { roundWall, startOfClockPeriod } from './base/round-wall.js';
import { readTemporal, temporal } from './base/temporal.js';
import {
  millisecondOfDay,
  nanosecondOfMillisecond,
  parseTimeOfDay,
  readTimeFields,
  readWholeTime,
  TIME_FIELDS,
  type TimeFields,
  type TimeOfDay,
  type WholeTime,
  wholeTimeOf,
} from './base/time-of-day.js';
import { type DifferenceOptions, readStepOfClock, type RoundOptions, type TimeUnit } from './base/units.js';
import { Chronological } from './chronological.js';
import { type Clock, readNow } from './clock.js';
import { differenceOf, type Duration, type DurationLike, readSpan } from './duration.js';
import { Instant } from './instant.js';
import { type DateFormatOptions, formatTime, formatTimeToParts } from './printing/format.js';
import { parseLocaleTime } from './reading/parse-time.js';
import { readIsoTime } from './text/iso-time.js';
import { writeTime } from './text/iso-write.js';
import { readTextPrecision, type ToStringOptions } from './text/text-options.js';
import { timeBetween } from './zone/difference.js';

const DIFFERENCES = /* @__PURE__ */ new DifferenceReader({ largest: 'hours', smallest: 'nanoseconds', auto: 'hours' });

/**
 * A time on the clock, with no date and no zone: an opening time, or the value of an HTML `time` input.
 *
 * @example
 * PlainTime.parse('23:30').plus({ hours: 1 }); // 00:30:00
 */
export class PlainTime extends Chronological<PlainTime> {
  /** 0 to 23. */
  declare readonly hour: number;
  /** 0 to 59. */
  declare readonly minute: number;
  /** 0 to 59. There are no leap seconds. */
  declare readonly second: number;
  /** 0 to 999. */
  declare readonly millisecond: number;
  /** 0 to 999, past `millisecond`. */
  declare readonly microsecond: number;
  /** 0 to 999, past `microsecond`. */
  declare readonly nanosecond: number;

  /** @hidden Only a type, from which rows get theirs. */
  declare readonly '~columns': { ordering: 'time' };

  /** @internal */
  constructor(key: Key, time: WholeTime) {
    super(key);
    this.hour = time.hour;
    this.minute = time.minute;
    this.second = time.second;
    this.millisecond = time.millisecond;
    this.microsecond = time.microsecond;
    this.nanosecond = time.nanosecond;
    Object.freeze(this);
  }

  /** From fields such as `{ hour: 9, minute: 30 }`. Those left out are zero, and an impossible one is refused. */
  static of(this: void, fields: TimeFields): PlainTime;
  /**
   * From the hour down. What is left out is zero.
   *
   * @example
   * PlainTime.of(9, 30); // 09:30:00
   * @throws `INVALID_DATE_TIME` for an impossible time, such as 24:00.
   */
  static of(
    this: void,
    hour: number,
    minute?: number,
    second?: number,
    millisecond?: number,
    microsecond?: number,
    nanosecond?: number,
  ): PlainTime;
  static of(this: void, hour: TimeFields | number, ...rest: (number | undefined)[]): PlainTime {
    if (typeof hour !== 'number') return new PlainTime(KEY, readWholeTime(readFields(hour, TIME_FIELDS)));
    const [minute, second, millisecond, microsecond, nanosecond] = rest;
    return new PlainTime(KEY, readWholeTime({ hour, minute, second, millisecond, microsecond, nanosecond }));
  }

  /** The current time in a zone, from the system clock unless one is given. */
  static now(this: void, timeZone: string, clock?: Clock): PlainTime {
    return readNow(clock).inZone(timeZone).toPlainTime();
  }

  /**
   * Reads ISO 8601 text such as `'09:30'`, which covers HTML's and SQL's `time`, or the time of a date and time. Text
   * that ends in `Z` is refused, since its time depends on a zone.
   */
  static readonly parse: Parse<PlainTime> = (text, options?: ReadOptions) => {
    void passedReadOptions(options);
    return plainTimeOf(...readIsoTime(text));
  };

  /**
   * Reads a time as people type it, or as `format` prints it.
   *
   * @example
   * PlainTime.parseLocale('3:05 pm', { locale: 'en-US' }); // 15:05:00
   */
  static parseLocale(this: void, text: string, options: { readonly locale: Locale }): PlainTime {
    return plainTimeOf(...parseLocaleTime(text, readFields(options, ['locale']).locale));
  }

  /** Reads what `toJSON` wrote. */
  static readonly fromJSON: FromJSON<PlainTime> = (json, options?: ReadOptions) =>
    PlainTime.parse(json as string, options);

  /** The time that a `Date` has in a zone. Prisma's times are in `'UTC'`. */
  static fromDate(this: void, date: Date, timeZone: string): PlainTime {
    return Instant.fromDate(date).inZone(timeZone).toPlainTime();
  }

  /**
   * From the fraction of a day that Excel keeps in a time cell, to the nearest millisecond.
   *
   * @throws `INVALID_DATE_TIME` for a number below 0, or from 1 up.
   */
  static fromExcelSerial(this: void, serial: number): PlainTime {
    const [days, milliseconds] = splitSerial(serial);
    if (days !== 0)
      throw invalidDateTime(serial, 'is not a part of a day. For a date, use PlainDateTime.fromExcelSerial.');
    return plainTimeOf(milliseconds, 0);
  }

  /** Takes a PlainTime of any Temporal implementation. */
  static fromTemporal(this: void, time: TimeFields): PlainTime {
    return new PlainTime(KEY, readWholeTime(readTemporal(time, 'PlainTime')));
  }

  /** Whether this is a PlainTime, also from another copy of the package. Never throws. */
  static is(this: void, input: unknown): input is PlainTime {
    return hasType(input, PlainTime, 'centime.PlainTime');
  }

  /** Orders from earlier to later, for `sort`. */
  static compare(this: void, a: PlainTime, b: PlainTime): Order {
    return (
      order(millisecondOfDay(readTime(a)), millisecondOfDay(readTime(b))) ||
      order(nanosecondOfMillisecond(a), nanosecondOfMillisecond(b))
    );
  }

  /** The earliest of one or more times. */
  static min(this: void, ...values: PlainTime[]): PlainTime {
    return least(values, PlainTime.compare);
  }

  /** The latest of one or more times. */
  static max(this: void, ...values: PlainTime[]): PlainTime {
    return greatest(values, PlainTime.compare);
  }

  /** A Standard Schema that reads JSON into a PlainTime, and describes that JSON. */
  static get schema(): Schema<string, PlainTime> {
    return schemaOf(PlainTime, () => textSchema('PlainTime', 'A time of day', '09:30:00'));
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<PlainTime> {
    return {
      typed: { kind: 'time', read: PlainTime.parseLocale },
      column: 'time',
      ordering: { kind: 'time', cellOf: String },
    };
  }

  /** The type's name, which `is` and `equals` go by. */
  get [Symbol.toStringTag](): 'centime.PlainTime' {
    return 'centime.PlainTime';
  }

  /**
   * Adds hours and smaller units, and wraps around at midnight.
   *
   * @throws `INVALID_DURATION` for days or larger units, which would change nothing.
   */
  plus(duration: DurationLike, options?: unknown): PlainTime {
    refuseOptionsOfAdding('plus', options);
    return this.add(readSpan(duration));
  }

  /** Subtracts hours and smaller units, and wraps around at midnight. Days and larger units are refused. */
  minus(duration: DurationLike, options?: unknown): PlainTime {
    refuseOptionsOfAdding('minus', options);
    return this.add(scaleSpan(readSpan(duration), -1));
  }

  /** Replaces fields. An impossible time is refused. */
  with(changes: TimeFields, options?: unknown): PlainTime {
    refuseOptionsOfWith(options);
    return new PlainTime(KEY, readWholeTime(readFields(changes, TIME_FIELDS), this));
  }

  /** The time from here to `other` on the same day, in hours and below. From 22:00 to 06:00 is minus 16 hours. */
  until(other: PlainTime, options?: DifferenceOptions<TimeUnit>): Duration {
    return this.difference('until', other, options);
  }

  /** The time from `other` to here. It takes the options of `until`. */
  since(other: PlainTime, options?: DifferenceOptions<TimeUnit>): Duration {
    return this.difference('since', other, options);
  }

  /** Rounds to a unit, or to a multiple of one that divides the next. A tie goes up, and 24:00 becomes 00:00. */
  round(options: TimeUnit | RoundOptions<TimeUnit>): PlainTime {
    const step = readStepOfClock(options, 'hours');
    const { wall, nanoseconds } = roundWall(millisecondOfDay(this), nanosecondOfMillisecond(this), step);
    return plainTimeOf(wall, nanoseconds);
  }

  /** Drops what is finer than an hour, a minute or a second. */
  startOf(unit: ClockUnit): PlainTime {
    return plainTimeOf(startOfClockPeriod(millisecondOfDay(this), readPeriod(unit, CLOCK_PERIODS)), 0);
  }

  /** The nearest value from `min` to `max`, both included. `min` must not be after `max`. */
  clamp(min: PlainTime, max: PlainTime): PlainTime {
    return clamped<PlainTime>(this, min, max, PlainTime.compare);
  }

  /** The fraction of a day that Excel keeps in a time cell. It drops what is finer than a millisecond. */
  toExcelSerial(): number {
    return millisecondOfDay(this) / DAY_MS;
  }

  /** Whether `other` is a PlainTime with the same fields. Never throws. */
  override equals(other: unknown): boolean {
    return (
      PlainTime.is(other) &&
      this.hour === other.hour &&
      this.minute === other.minute &&
      this.second === other.second &&
      this.millisecond === other.millisecond &&
      this.microsecond === other.microsecond &&
      this.nanosecond === other.nanosecond
    );
  }

  /** The same value in the runtime's Temporal, or else in the polyfill. */
  toTemporal(): Temporal.PlainTime {
    return temporal().PlainTime.from(this.toString());
  }

  /**
   * Prints for people, with Intl's options. The default is a short time.
   *
   * @example
   * PlainTime.of(15, 5).format('de-DE'); // 15:05
   */
  format(locale: Locale, options?: DateFormatOptions): string {
    return formatTime('PlainTime', 'UTC', locale, options, millisecondOfDay(this));
  }

  /** What `format` prints, in Intl's parts, so that each can be styled. */
  formatToParts(locale: Locale, options?: DateFormatOptions): Intl.DateTimeFormatPart[] {
    return formatTimeToParts('PlainTime', 'UTC', locale, options, millisecondOfDay(this));
  }

  /** Like `format`, but falls back to the host's locale, so its output differs between machines. */
  override toLocaleString(locale?: Locale, options?: DateFormatOptions): string {
    return this.format(localeOrHost(locale), options);
  }

  /**
   * ISO 8601 text, with seconds unless `smallestUnit` says otherwise.
   *
   * @example
   * PlainTime.of(9, 30).toString({ smallestUnit: 'minute' }); // 09:30
   */
  toString(): string;
  /** The same with options. The form without them also serves as a callback. */
  toString(options?: ToStringOptions): string;
  toString(options?: ToStringOptions): string {
    if (!isFields(options)) return writeTime(millisecondOfDay(this), nanosecondOfMillisecond(this));
    const precision = readTextPrecision(options);
    const { wall, nanoseconds } = roundWall(millisecondOfDay(this), nanosecondOfMillisecond(this), precision);
    return writeTime(wall % DAY_MS, nanoseconds, precision.digits);
  }

  /** The same text as `toString` without options. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  protected compareTo(other: PlainTime): Order {
    return PlainTime.compare(this, other);
  }

  private add({ months, days, seconds, nanoseconds }: Span): PlainTime {
    if (months !== 0 || days !== 0) {
      throw invalidDuration('A PlainTime moves by hours and smaller units. For days, use a PlainDateTime.');
    }
    const milliseconds = millisecondOfDay(this) + (seconds % DAY_SECONDS) * 1000;
    return plainTimeOf(milliseconds, nanosecondOfMillisecond(this) + nanoseconds);
  }

  private difference(direction: Direction, other: PlainTime, options: DifferenceOptions | undefined): Duration {
    const end = onFirstDay(readTime(other));
    return differenceOf(direction, timeBetween(onFirstDay(this), end, DIFFERENCES.read(direction, options)));
  }
}

/** Makes a PlainTime from the time since any midnight, carrying any nanoseconds beyond a millisecond. */
export function plainTimeOf(milliseconds: number, nanoseconds: number): PlainTime {
  const carry = Math.floor(nanoseconds / 1e6);
  return new PlainTime(KEY, wholeTimeOf(modulo(milliseconds + carry, DAY_MS), nanoseconds - carry * 1e6));
}

/** Reads the time of `atTime`: a PlainTime, text such as `'9:00'`, or fields. */
export function readTimeOfDay(time: PlainTime | string | TimeFields): TimeOfDay {
  if (typeof time === 'string') return parseTimeOfDay(time);
  if (PlainTime.is(time)) return [millisecondOfDay(time), nanosecondOfMillisecond(time)];
  return readTimeFields(readFields(time, TIME_FIELDS));
}

function readTime(input: PlainTime): PlainTime {
  if (input instanceof PlainTime || PlainTime.is(input)) return input;
  throw expected('a PlainTime', input, 'Make one with PlainTime.parse or toPlainTime.');
}

/** This time on 1970-01-01, in UTC. */
function onFirstDay(time: PlainTime): Epoch {
  return new PlainEpoch(millisecondOfDay(time), nanosecondOfMillisecond(time));
}
