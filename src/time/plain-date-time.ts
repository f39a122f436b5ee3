import type { Temporal } from '@js-temporal/polyfill';
import { isFields, readFields } from '../core/arguments.js';
import { hasType } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { worded } from '../core/errors.js';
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
import { type Epoch, PlainEpoch, requireWallInRange } from './base/epoch.js';
import { invalidDateTime } from './base/errors.js';
import { type ExcelOptions, fromExcelDay, splitSerial, toExcelDay } from './base/excel.js';
import {
  addMonths,
  DAY_MS,
  epochDayOf,
  firstDayOf,
  fromEpochDay,
  isEdgeYear,
  type IsoDate,
  readIsoDate,
} from './base/iso-calendar.js';
import {
  ALL_PERIODS,
  type ClockUnit,
  isClockPeriod,
  type PeriodOptions,
  type PeriodUnit,
  readPeriod,
  readPeriodStarts,
} from './base/periods.js';
import { roundWall, startOfClockPeriod } from './base/round-wall.js';
import { readTemporal, temporal } from './base/temporal.js';
import {
  DATE_TIME_FIELDS,
  type DateTimeFields,
  millisecondOfDay,
  nanosecondOfMillisecond,
  readWholeTime,
  wallOfFields,
  type WholeTime,
  wholeTimeOf,
} from './base/time-of-day.js';
import { type DifferenceOptions, readStepOfClock, type RoundOptions, type TimeUnit } from './base/units.js';
import { CalendarDay } from './calendar-day.js';
import { type Clock, readNow } from './clock.js';
import { differenceOf, type Duration, type DurationLike, readSpan } from './duration.js';
import { Instant } from './instant.js';
import { type PlainDate, plainDateOf } from './plain-date.js';
import { type PlainTime, plainTimeOf } from './plain-time.js';
import { type DateFormatOptions, formatTime, formatTimeToParts } from './printing/format.js';
import { type DateParseOptions, readDateParseOptions } from './reading/locale-options.js';
import { parseLocaleDateTime } from './reading/parse-date-time.js';
import { readIsoCalendar } from './text/iso-read.js';
import { writeDateTime } from './text/iso-write.js';
import { readTextPrecision, type ToStringOptions } from './text/text-options.js';
import { durationBetween } from './zone/difference.js';
import type { DisambiguationOptions } from './zone/wall-clock.js';
import { readZone } from './zone/zone.js';
import { epochAtWall } from './zone/zoned-forms.js';
import { ZonedDateTime } from './zoned-date-time.js';

const DIFFERENCES = /* @__PURE__ */ new DifferenceReader({ largest: 'years', smallest: 'nanoseconds', auto: 'days' });

/**
 * A date and a time on the clock, in no zone: the value of an HTML `datetime-local` input, or of an SQL `timestamp`.
 * It is no moment until `inZone` places it.
 *
 * @example
 * PlainDateTime.parse('2024-07-01T09:00').inZone('Europe/Paris').toInstant(); // 2024-07-01T07:00:00Z
 */
export class PlainDateTime extends CalendarDay<PlainDateTime> {
  declare readonly year: number;
  declare readonly month: number;
  declare readonly day: number;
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
  declare readonly '~columns': { ordering: 'datetime' };

  /** @internal */
  constructor(key: Key, date: IsoDate, time: WholeTime) {
    super(key);
    this.year = date.year;
    this.month = date.month;
    this.day = date.day;
    this.hour = time.hour;
    this.minute = time.minute;
    this.second = time.second;
    this.millisecond = time.millisecond;
    this.microsecond = time.microsecond;
    this.nanosecond = time.nanosecond;
    Object.freeze(this);
  }

  /** From fields. Time fields that are left out are zero, and an impossible field is refused. */
  static of(this: void, fields: DateTimeFields): PlainDateTime;
  /**
   * From the year down. January is 1, and the time fields that are left out are zero.
   *
   * @example
   * PlainDateTime.of(2024, 3, 10, 9, 30); // 2024-03-10T09:30:00
   * @throws `INVALID_DATE_TIME` for an impossible date or time.
   */
  static of(
    this: void,
    year: number,
    month: number,
    day: number,
    hour?: number,
    minute?: number,
    second?: number,
    millisecond?: number,
    microsecond?: number,
    nanosecond?: number,
  ): PlainDateTime;
  static of(this: void, year: DateTimeFields | number, ...rest: (number | undefined)[]): PlainDateTime {
    if (typeof year !== 'number') return fromFields(readFields(year, DATE_TIME_FIELDS));
    const [month, day, hour, minute, second, millisecond, microsecond, nanosecond] = rest;
    return fromFields({
      year,
      month,
      day,
      hour,
      minute,
      second,
      millisecond,
      microsecond,
      nanosecond,
    } as DateTimeFields);
  }

  /** The current date and time in a zone, from the system clock unless one is given. */
  static now(this: void, timeZone: string, clock?: Clock): PlainDateTime {
    return readNow(clock).inZone(timeZone).toPlainDateTime();
  }

  /**
   * Reads the date and time of ISO 8601 text as they are written, with a `T` or a space between them. A date alone is
   * its midnight. Text that ends in `Z` is refused, since its date and time depend on a zone.
   */
  static readonly parse: Parse<PlainDateTime> = (text, options?: ReadOptions) => {
    void passedReadOptions(options);
    const parts = readIsoCalendar(text);
    if (parts.offset === 'Z') {
      const error = invalidDateTime(text, 'is a moment. Use Instant.parse(text).inZone(zone).toPlainDateTime().');
      throw worded(error, 'must be a local date and time, not one in UTC');
    }
    return plainDateTimeOf(parts.wall, parts.nanosecondOfMillisecond);
  };

  /**
   * Reads a date and time as people type them, or as `format` prints them. A date alone is its midnight.
   *
   * @example
   * PlainDateTime.parseLocale('27.10.2016 11:15:40', { locale: 'ru-RU' }); // 2016-10-27T11:15:40
   */
  static parseLocale(this: void, text: string, options: DateParseOptions): PlainDateTime {
    const { locale, twoDigitYearsFrom } = readDateParseOptions(options);
    return plainDateTimeOf(...parseLocaleDateTime(text, locale, twoDigitYearsFrom));
  }

  /** Reads what `toJSON` wrote. */
  static readonly fromJSON: FromJSON<PlainDateTime> = (json, options?: ReadOptions) =>
    PlainDateTime.parse(json as string, options);

  /** The date and time that a `Date` has in a zone. */
  static fromDate(this: void, date: Date, timeZone: string): PlainDateTime {
    return Instant.fromDate(date).inZone(timeZone).toPlainDateTime();
  }

  /**
   * From the number that Excel keeps in a date cell, to the nearest millisecond.
   *
   * @example
   * PlainDateTime.fromExcelSerial(45322.75); // 2024-01-31T18:00:00
   */
  static fromExcelSerial(this: void, serial: number, options?: ExcelOptions): PlainDateTime {
    const [days, milliseconds] = splitSerial(serial);
    return plainDateTimeOf(fromExcelDay(days, options) * DAY_MS + milliseconds, 0);
  }

  /** Takes a PlainDateTime of any Temporal implementation, in any calendar. */
  static fromTemporal(this: void, dateTime: { toString(options: { calendarName: 'never' }): string }): PlainDateTime {
    return PlainDateTime.parse(readTemporal(dateTime, 'PlainDateTime').toString({ calendarName: 'never' }));
  }

  /** Whether this is a PlainDateTime, also from another copy of the package. Never throws. */
  static is(this: void, input: unknown): input is PlainDateTime {
    return hasType(input, PlainDateTime, 'centime.PlainDateTime');
  }

  /** Orders from earlier to later, for `sort`. */
  static compare(this: void, a: PlainDateTime, b: PlainDateTime): Order {
    return (
      order(readDateTime(a).year, readDateTime(b).year) ||
      order(a.month, b.month) ||
      order(a.day, b.day) ||
      order(millisecondOfDay(a), millisecondOfDay(b)) ||
      order(nanosecondOfMillisecond(a), nanosecondOfMillisecond(b))
    );
  }

  /** The earliest of one or more values. */
  static min(this: void, ...values: PlainDateTime[]): PlainDateTime {
    return least(values, PlainDateTime.compare);
  }

  /** The latest of one or more values. */
  static max(this: void, ...values: PlainDateTime[]): PlainDateTime {
    return greatest(values, PlainDateTime.compare);
  }

  /** A Standard Schema that reads JSON into a PlainDateTime, and describes that JSON. */
  static get schema(): Schema<string, PlainDateTime> {
    return schemaOf(PlainDateTime, () =>
      textSchema('PlainDateTime', 'A date and time in no zone', '2024-03-10T09:30:00'),
    );
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<PlainDateTime> {
    return {
      typed: { kind: 'datetime', read: PlainDateTime.parseLocale },
      column: 'datetime',
      ordering: { kind: 'datetime', cellOf: String },
    };
  }

  /** The type's name, which `is` and `equals` go by. */
  get [Symbol.toStringTag](): 'centime.PlainDateTime' {
    return 'centime.PlainDateTime';
  }

  /** Adds months, clamped to the month's end, then days, and then the time. Every day has 24 hours. */
  plus(duration: DurationLike, options?: unknown): PlainDateTime {
    const span = readSpan(duration);
    refuseOptionsOfAdding('plus', options, span);
    return this.add(span);
  }

  /** Subtracts in the order of `plus`: months, then days, then the time. */
  minus(duration: DurationLike, options?: unknown): PlainDateTime {
    const span = readSpan(duration);
    refuseOptionsOfAdding('minus', options, span);
    return this.add(scaleSpan(span, -1));
  }

  /**
   * Replaces fields.
   *
   * @throws `INVALID_DATE_TIME` for an impossible date, which is never clamped.
   */
  with(changes: { readonly [Name in keyof DateTimeFields]?: number | undefined }, options?: unknown): PlainDateTime {
    refuseOptionsOfWith(options);
    const { year = this.year, month = this.month, day = this.day } = readFields(changes, DATE_TIME_FIELDS);
    return checkedDateTime(readIsoDate(year, month, day), readWholeTime(changes, this));
  }

  /** The time from here to `other`, in days and below unless `largestUnit` says otherwise. It knows no clock changes. */
  until(other: PlainDateTime, options?: DifferenceOptions): Duration {
    return this.difference('until', other, options);
  }

  /** The time from `other` to here. It takes the options of `until`. */
  since(other: PlainDateTime, options?: DifferenceOptions): Duration {
    return this.difference('since', other, options);
  }

  /** Rounds to a day, to a smaller unit, or to a multiple of one that divides the next. A tie goes to the later. */
  round(options: TimeUnit | 'day' | 'days' | RoundOptions<TimeUnit | 'day' | 'days'>): PlainDateTime {
    const { wall, nanoseconds } = roundWall(
      wallOfFields(this),
      nanosecondOfMillisecond(this),
      readStepOfClock(options),
    );
    return plainDateTimeOf(wall, nanoseconds);
  }

  /** The start of the period around this value. By default, weeks start on Monday and years in January. */
  startOf(unit: PeriodUnit | ClockUnit): PlainDateTime;
  /** The same with options. The form without them also serves as a callback. */
  startOf(unit: PeriodUnit | ClockUnit, options?: PeriodOptions): PlainDateTime;
  startOf(unit: PeriodUnit | ClockUnit, options?: PeriodOptions): PlainDateTime {
    const period = readPeriod(unit, ALL_PERIODS);
    const starts = readPeriodStarts(options);
    if (isClockPeriod(period)) return plainDateTimeOf(startOfClockPeriod(wallOfFields(this), period), 0);
    return plainDateTimeOf(firstDayOf(this, period, 0, starts) * DAY_MS, 0);
  }

  /** The nearest value from `min` to `max`, both included. `min` must not be after `max`. */
  clamp(min: PlainDateTime, max: PlainDateTime): PlainDateTime {
    return clamped<PlainDateTime>(this, min, max, PlainDateTime.compare);
  }

  /**
   * The moment at which a zone's clocks show this date and time. Unless `disambiguation` says otherwise, a time that a
   * clock change skips moves forward, and one that it repeats is the first of the two.
   *
   * @example
   * PlainDateTime.parse('2024-03-10T02:30').inZone('America/New_York').hour; // 3
   * @throws `SKIPPED_TIME` or `REPEATED_TIME` under `{ disambiguation: 'reject' }`.
   */
  inZone(timeZone: string, options?: DisambiguationOptions): ZonedDateTime {
    const zone = readZone(timeZone);
    return new ZonedDateTime(KEY, epochAtWall(wallOfFields(this), nanosecondOfMillisecond(this), zone, options), zone);
  }

  /** The date without the time. */
  toPlainDate(): PlainDate {
    return plainDateOf(epochDayOf(this));
  }

  /** The time without the date. */
  toPlainTime(): PlainTime {
    return plainTimeOf(millisecondOfDay(this), nanosecondOfMillisecond(this));
  }

  /** A new `Date` at the moment that `inZone` gives. It drops what is finer than a millisecond. */
  toDate(timeZone: string, options?: DisambiguationOptions): Date {
    return this.inZone(timeZone, options).toDate();
  }

  /**
   * The number that Excel keeps in a date cell. It drops what is finer than a millisecond.
   *
   * @throws `OUT_OF_RANGE` before 1900 (or 1904, in that date system) and after 9999.
   */
  toExcelSerial(options?: ExcelOptions): number {
    return toExcelDay(epochDayOf(this), options) + millisecondOfDay(this) / DAY_MS;
  }

  /** Whether `other` is a PlainDateTime with the same fields. Never throws. */
  override equals(other: unknown): boolean {
    return (
      PlainDateTime.is(other) &&
      this.year === other.year &&
      this.month === other.month &&
      this.day === other.day &&
      this.hour === other.hour &&
      this.minute === other.minute &&
      this.second === other.second &&
      this.millisecond === other.millisecond &&
      this.microsecond === other.microsecond &&
      this.nanosecond === other.nanosecond
    );
  }

  /** The same value in the runtime's Temporal, or else in the polyfill. */
  toTemporal(): Temporal.PlainDateTime {
    return temporal().PlainDateTime.from(this.toString());
  }

  /**
   * Prints for people, with Intl's options. The default is a medium date and a short time.
   *
   * @example
   * PlainDateTime.of(2024, 3, 10, 15, 5).format('de-DE'); // 10.03.2024, 15:05
   */
  format(locale: Locale, options?: DateFormatOptions): string {
    return formatTime('PlainDateTime', 'UTC', locale, options, wallOfFields(this));
  }

  /** What `format` prints, in Intl's parts, so that each can be styled. */
  formatToParts(locale: Locale, options?: DateFormatOptions): Intl.DateTimeFormatPart[] {
    return formatTimeToParts('PlainDateTime', 'UTC', locale, options, wallOfFields(this));
  }

  /** Like `format`, but falls back to the host's locale, so its output differs between machines. */
  override toLocaleString(locale?: Locale, options?: DateFormatOptions): string {
    return this.format(localeOrHost(locale), options);
  }

  /**
   * ISO 8601 text without an offset, with seconds unless `smallestUnit` says otherwise.
   *
   * @example
   * PlainDateTime.of(2024, 8, 21, 10, 30, 15).toString({ smallestUnit: 'minute' }); // 2024-08-21T10:30
   */
  toString(): string;
  /** The same with options. The form without them also serves as a callback. */
  toString(options?: ToStringOptions): string;
  toString(options?: ToStringOptions): string {
    if (!isFields(options)) return writeDateTime(wallOfFields(this), nanosecondOfMillisecond(this));
    const precision = readTextPrecision(options);
    const { wall, nanoseconds } = roundWall(wallOfFields(this), nanosecondOfMillisecond(this), precision);
    return writeDateTime(wall, nanoseconds, precision.digits);
  }

  /** The same text as `toString` without options. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  protected compareTo(other: PlainDateTime): Order {
    return PlainDateTime.compare(this, other);
  }

  private add({ months, days, seconds, nanoseconds }: Span): PlainDateTime {
    const midnight = (addMonths(this, months) + days) * DAY_MS;
    return plainDateTimeOf(
      midnight + millisecondOfDay(this) + seconds * 1000,
      nanosecondOfMillisecond(this) + nanoseconds,
    );
  }

  private difference(direction: Direction, other: PlainDateTime, options: DifferenceOptions | undefined): Duration {
    const end = asIfInUTC(readDateTime(other));
    const precision = DIFFERENCES.read(direction, options);
    return differenceOf(direction, durationBetween(asIfInUTC(this), end, undefined, precision));
  }
}

/** Makes a PlainDateTime from a wall time in milliseconds, carrying any nanoseconds beyond a millisecond. */
export function plainDateTimeOf(milliseconds: number, nanoseconds: number): PlainDateTime {
  const carry = Math.floor(nanoseconds / 1e6);
  const wall = milliseconds + carry;
  const rest = nanoseconds - carry * 1e6;
  requireWallInRange(wall, rest);
  const epochDay = Math.floor(wall / DAY_MS);
  return new PlainDateTime(KEY, fromEpochDay(epochDay), wholeTimeOf(wall - epochDay * DAY_MS, rest));
}

function fromFields(fields: DateTimeFields): PlainDateTime {
  return checkedDateTime(readIsoDate(fields.year, fields.month, fields.day), readWholeTime(fields));
}

function checkedDateTime(date: IsoDate, time: WholeTime): PlainDateTime {
  if (isEdgeYear(date.year))
    requireWallInRange(epochDayOf(date) * DAY_MS + millisecondOfDay(time), nanosecondOfMillisecond(time));
  return new PlainDateTime(KEY, date, time);
}

function asIfInUTC(dateTime: PlainDateTime): Epoch {
  return new PlainEpoch(wallOfFields(dateTime), nanosecondOfMillisecond(dateTime));
}

function readDateTime(input: PlainDateTime): PlainDateTime {
  if (input instanceof PlainDateTime || PlainDateTime.is(input)) return input;
  throw expected('a PlainDateTime', input, 'Make one with PlainDateTime.parse or toPlainDateTime.');
}
