import type { Temporal } from '@js-temporal/polyfill';
import { readFields, readInteger } from '../core/arguments.js';
import { hasType } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { invalidArgument, worded } from '../core/errors.js';
import { clamped, greatest, least } from '../core/extremes.js';
import { type Locale, localeOrHost } from '../core/intl.js';
import { passedReadOptions, refuseOptions } from '../core/options.js';
import { type Order, order } from '../core/order.js';
import { type Schema, schemaOf, textSchema } from '../core/schema.js';
import { expected } from '../core/show.js';
import { type FromJSON, type Key, KEY, type Parse, type ReadOptions } from '../core/value.js';
import { DifferenceReader, type Direction } from './base/difference-options.js';
import { IN_PLACING, IN_WRITING_DATES, refuseOptionsOfAdding, refuseOptionsOfWith } from './base/done-anyway.js';
import { scaleSpan, type Span } from './base/duration-fields.js';
import { type Epoch, PlainEpoch } from './base/epoch.js';
import { invalidDateTime, invalidDuration } from './base/errors.js';
import { type ExcelOptions, fromExcelDay, toExcelDay } from './base/excel.js';
import {
  addMonths,
  DAY_MS,
  DAY_SECONDS,
  daysInMonth,
  epochDayOf,
  firstDayOf,
  fromEpochDay,
  isEdgeYear,
  type IsoDate,
  modulo,
  readIsoDate,
  requireDayInRange,
  toEpochDay,
  weekdayOf,
} from './base/iso-calendar.js';
import {
  CALENDAR_PERIODS,
  type PeriodOptions,
  type PeriodUnit,
  readPeriod,
  readPeriodStarts,
  readWeekday,
} from './base/periods.js';
import { readTemporal, temporal } from './base/temporal.js';
import type { TimeFields } from './base/time-of-day.js';
import type { DateUnit, DifferenceOptions } from './base/units.js';
import { CalendarDay } from './calendar-day.js';
import { type Clock, readNow } from './clock.js';
import { differenceOf, type Duration, type DurationLike, readSpan } from './duration.js';
import { Instant } from './instant.js';
import { Interval } from './interval.js';
import { type PlainDateTime, plainDateTimeOf } from './plain-date-time.js';
import { type PlainTime, readTimeOfDay } from './plain-time.js';
import { formatRelativeDate, readRelativeOptions, type RelativeOptions } from './printing/format-relative.js';
import { type DateFormatOptions, formatTime, formatTimeToParts } from './printing/format.js';
import { type DateParseOptions, readDateParseOptions } from './reading/locale-options.js';
import { parseLocaleDate } from './reading/parse-date.js';
import { readIsoCalendar } from './text/iso-read.js';
import { writeDate } from './text/iso-write.js';
import { YearMonth } from './year-month.js';
import { dateUntil, Stretch } from './zone/difference.js';
import { type DisambiguationOptions, firstAt } from './zone/wall-clock.js';
import { readZone } from './zone/zone.js';
import { epochAtWall } from './zone/zoned-forms.js';
import { ZonedDateTime, zonedOf } from './zoned-date-time.js';

const DIFFERENCES = /* @__PURE__ */ new DifferenceReader({ largest: 'years', smallest: 'days', auto: 'days' });

const MAX_WEEKS_IN_MONTH = 5;

/**
 * A day of the ISO calendar, with no time and no zone.
 *
 * @example
 * PlainDate.parse('2019-01-31').plus({ months: 1 }); // 2019-02-28
 */
export class PlainDate extends CalendarDay<PlainDate> {
  declare readonly year: number;
  /** 1 to 12. */
  declare readonly month: number;
  declare readonly day: number;

  /** @hidden Only a type, from which rows get theirs. */
  declare readonly '~columns': { ordering: 'date' };

  /** @internal */
  constructor(key: Key, date: IsoDate) {
    super(key);
    this.year = date.year;
    this.month = date.month;
    this.day = date.day;
    Object.freeze(this);
  }

  /**
   * From its fields. January is 1.
   *
   * @example
   * PlainDate.of(2024, 2, 29); // 2024-02-29
   * @throws `INVALID_DATE_TIME` for an impossible date, such as 30 February.
   */
  static of(this: void, year: number, month: number, day: number): PlainDate {
    const date = readIsoDate(year, month, day);
    return isEdgeYear(date.year) ? plainDateOf(epochDayOf(date)) : new PlainDate(KEY, date);
  }

  /** The current date in a zone, from the system clock unless one is given. */
  static today(this: void, timeZone: string, clock?: Clock): PlainDate {
    return readNow(clock).inZone(timeZone).toPlainDate();
  }

  /** Reads the date of ISO 8601 text. Text that ends in `Z` is refused, since its date depends on a zone. */
  static readonly parse: Parse<PlainDate> = (text, options?: ReadOptions) => {
    void passedReadOptions(options);
    const { wall, offset } = readIsoCalendar(text);
    if (offset === 'Z') {
      const error = invalidDateTime(text, 'is a moment. Use Instant.parse(text).inZone(zone).toPlainDate().');
      throw worded(error, 'must be a date without a time');
    }
    return plainDateOf(Math.floor(wall / DAY_MS));
  };

  /**
   * Reads a date as people type it, or as `format` prints it. Two-digit years are 1970 to 2069, unless
   * `twoDigitYearsFrom` says otherwise. A time of midnight, which spreadsheets add, is ignored.
   *
   * @example
   * PlainDate.parseLocale('3/4/2024', { locale: 'en-GB' }); // 2024-04-03
   */
  static parseLocale(this: void, text: string, options: DateParseOptions): PlainDate {
    const { locale, twoDigitYearsFrom } = readDateParseOptions(options);
    return plainDateOf(parseLocaleDate(text, locale, twoDigitYearsFrom));
  }

  /** Reads what `toJSON` wrote. */
  static readonly fromJSON: FromJSON<PlainDate> = (json, options?: ReadOptions) =>
    PlainDate.parse(json as string, options);

  /**
   * The date that a `Date` has in a zone. Prisma's dates, and `new Date('2024-03-06')`, are in `'UTC'`.
   *
   * @example
   * PlainDate.fromDate(new Date('2024-03-06T23:30Z'), 'Asia/Tokyo'); // 2024-03-07
   */
  static fromDate(this: void, date: Date, timeZone: string): PlainDate {
    return Instant.fromDate(date).inZone(timeZone).toPlainDate();
  }

  /**
   * From the number that Excel keeps in a date cell.
   *
   * @example
   * PlainDate.fromExcelSerial(45322); // 2024-01-31
   * @throws `INVALID_DATE_TIME` for a fraction, which is a time of day, and for 60, Excel's 29 February 1900.
   */
  static fromExcelSerial(this: void, serial: number, options?: ExcelOptions): PlainDate {
    if (Number.isFinite(serial) && !Number.isInteger(serial)) {
      throw invalidDateTime(serial, 'has a time of day. Use PlainDateTime.fromExcelSerial.');
    }
    return plainDateOf(fromExcelDay(serial, options));
  }

  /** Takes a PlainDate of any Temporal implementation, in any calendar. */
  static fromTemporal(this: void, date: { toString(options: { calendarName: 'never' }): string }): PlainDate {
    return PlainDate.parse(readTemporal(date, 'PlainDate').toString({ calendarName: 'never' }));
  }

  /** Whether this is a PlainDate, also from another copy of the package. Never throws. */
  static is(this: void, input: unknown): input is PlainDate {
    return hasType(input, PlainDate, 'centime.PlainDate');
  }

  /** Orders from earlier to later, for `sort`. */
  static compare(this: void, a: PlainDate, b: PlainDate): Order {
    return order(readDate(a).year, readDate(b).year) || order(a.month, b.month) || order(a.day, b.day);
  }

  /** The earliest of one or more dates. */
  static min(this: void, ...values: PlainDate[]): PlainDate {
    return least(values, PlainDate.compare);
  }

  /** The latest of one or more dates. */
  static max(this: void, ...values: PlainDate[]): PlainDate {
    return greatest(values, PlainDate.compare);
  }

  /** A Standard Schema that reads JSON into a PlainDate, and describes that JSON. */
  static get schema(): Schema<string, PlainDate> {
    return schemaOf(PlainDate, () => textSchema('PlainDate', 'A calendar date', '2024-03-10', 'date'));
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<PlainDate> {
    return {
      typed: { kind: 'date', read: PlainDate.parseLocale },
      column: 'date',
      ordering: { kind: 'date', cellOf: String },
    };
  }

  /** The type's name, which `is` and `equals` go by. */
  get [Symbol.toStringTag](): 'centime.PlainDate' {
    return 'centime.PlainDate';
  }

  /** Adds months, clamped to the month's end, and then days. Part of a day is refused. */
  plus(duration: DurationLike, options?: unknown): PlainDate {
    const span = readSpan(duration);
    refuseOptionsOfAdding('plus', options, span);
    return addToDate(this, span);
  }

  /** Subtracts months, clamped to the month's end, and then days. Part of a day is refused. */
  minus(duration: DurationLike, options?: unknown): PlainDate {
    const span = readSpan(duration);
    refuseOptionsOfAdding('minus', options, span);
    return addToDate(this, scaleSpan(span, -1));
  }

  /**
   * Replaces fields.
   *
   * @throws `INVALID_DATE_TIME` for an impossible date, which is never clamped.
   */
  with(
    changes: {
      readonly year?: number | undefined;
      readonly month?: number | undefined;
      readonly day?: number | undefined;
    },
    options?: unknown,
  ): PlainDate {
    refuseOptionsOfWith(options);
    const { year = this.year, month = this.month, day = this.day } = readFields(changes, ['year', 'month', 'day']);
    return PlainDate.of(year, month, day);
  }

  /**
   * The time from here to `other`, in days unless `largestUnit` says otherwise. It is negative if `other` is earlier.
   *
   * @example
   * PlainDate.of(2024, 1, 1).until(PlainDate.of(2024, 3, 1)).days; // 60
   */
  until(other: PlainDate, options?: DifferenceOptions<DateUnit>): Duration {
    return this.difference('until', other, options);
  }

  /** The time from `other` to here. It takes the options of `until`. */
  since(other: PlainDate, options?: DifferenceOptions<DateUnit>): Duration {
    return this.difference('since', other, options);
  }

  /** The nearest value from `min` to `max`, both included. `min` must not be after `max`. */
  clamp(min: PlainDate, max: PlainDate): PlainDate {
    return clamped<PlainDate>(this, min, max, PlainDate.compare);
  }

  /**
   * The first day of the period around this date. By default, weeks start on Monday and years in January.
   *
   * @example
   * PlainDate.of(2024, 3, 6).startOf('week', { weekStart: 7 }); // 2024-03-03
   * PlainDate.of(2025, 2, 10).startOf('year', { yearStart: 4 }); // 2024-04-01
   */
  startOf(unit: PeriodUnit): PlainDate;
  /** The same with options. The form without them also serves as a callback. */
  startOf(unit: PeriodUnit, options?: PeriodOptions): PlainDate;
  startOf(unit: PeriodUnit, options?: PeriodOptions): PlainDate {
    return plainDateOf(firstDayOf(this, readPeriod(unit, CALENDAR_PERIODS), 0, readPeriodStarts(options)));
  }

  /** The last day of the period around this date. By default, weeks start on Monday and years in January. */
  endOf(unit: PeriodUnit): PlainDate;
  /** The same with options. The form without them also serves as a callback. */
  endOf(unit: PeriodUnit, options?: PeriodOptions): PlainDate;
  endOf(unit: PeriodUnit, options?: PeriodOptions): PlainDate {
    return plainDateOf(firstDayOf(this, readPeriod(unit, CALENDAR_PERIODS), 1, readPeriodStarts(options)) - 1);
  }

  /** The period around this date, from its first day up to, but not including, the first day of the next. */
  intervalOf(unit: PeriodUnit): Interval<PlainDate>;
  /** The same with options. The form without them also serves as a callback. */
  intervalOf(unit: PeriodUnit, options?: PeriodOptions): Interval<PlainDate>;
  intervalOf(unit: PeriodUnit, options?: PeriodOptions): Interval<PlainDate> {
    return Interval.of(this.startOf(unit, options), this.endOf(unit, options).plus({ days: 1 }));
  }

  /**
   * The first later date on a weekday, from 1 for Monday to 7 for Sunday. It is never this date itself.
   *
   * @example
   * PlainDate.of(2024, 3, 4).next(1); // 2024-03-11
   */
  next(dayOfWeek: number): PlainDate {
    return plainDateOf(onOrAfter(epochDayOf(this) + 1, readWeekday(dayOfWeek)));
  }

  /** The last earlier date on a weekday, from 1 for Monday to 7 for Sunday. It is never this date itself. */
  previous(dayOfWeek: number): PlainDate {
    return plainDateOf(onOrAfter(epochDayOf(this) - 7, readWeekday(dayOfWeek)));
  }

  /**
   * The nth such weekday of this date's month. A negative `n` counts from the end, so -1 is the last.
   *
   * @example
   * PlainDate.of(2024, 11, 1).nthWeekday(4, 4); // 2024-11-28
   * @throws `INVALID_DATE_TIME` if the month has no fifth one.
   */
  nthWeekday(n: number, dayOfWeek: number): PlainDate {
    if (readInteger('n', n) === 0 || Math.abs(n) > MAX_WEEKS_IN_MONTH) {
      throw invalidArgument(`n must be 1 to 5, or -1 to -5 to count from the month's end, but got ${n}.`);
    }
    const first = toEpochDay(this.year, this.month, 1);
    const end = first + daysInMonth(this.year, this.month);
    const day = onOrAfter(n > 0 ? first + 7 * (n - 1) : end + 7 * n, readWeekday(dayOfWeek));
    if (day < first || day >= end) {
      throw invalidDateTime(this.toYearMonth(), `has weekday ${dayOfWeek} only four times. The last one is n = -1.`);
    }
    return plainDateOf(day);
  }

  /** The first moment of this day in a zone, which is not always at 00:00. */
  atStartOfDay(timeZone: string, options?: unknown): ZonedDateTime {
    refuseOptions('atStartOfDay', options, '', IN_PLACING);
    const zone = readZone(timeZone);
    return zonedOf(firstAt(zone, epochDayOf(this) * DAY_MS), 0, zone);
  }

  /**
   * This date at a time of day in a zone. The time is a PlainTime, text such as `'9:00'`, or fields such as
   * `{ hour: 9 }`. A time that a clock change skips or repeats is placed as in `PlainDateTime#inZone`.
   *
   * @example
   * PlainDate.of(2024, 7, 1).atTime('09:00', 'Europe/Paris'); // 2024-07-01T09:00:00+02:00[Europe/Paris]
   */
  atTime(time: PlainTime | string | TimeFields, timeZone: string, options?: DisambiguationOptions): ZonedDateTime {
    const [milliseconds, nanoseconds] = readTimeOfDay(time);
    const zone = readZone(timeZone);
    return new ZonedDateTime(
      KEY,
      epochAtWall(epochDayOf(this) * DAY_MS + milliseconds, nanoseconds, zone, options),
      zone,
    );
  }

  /** This date with a time of day, in no zone. It takes the time as `atTime` does, and the default is midnight. */
  toPlainDateTime(time: PlainTime | string | TimeFields = {}): PlainDateTime {
    const [milliseconds, nanoseconds] = readTimeOfDay(time);
    return plainDateTimeOf(epochDayOf(this) * DAY_MS + milliseconds, nanoseconds);
  }

  /** The month that this date is in. */
  toYearMonth(): YearMonth {
    return YearMonth.of(this.year, this.month);
  }

  /** A new `Date` at the start of this day in a zone. Pass `'UTC'` for Prisma. */
  toDate(timeZone: string): Date {
    return this.atStartOfDay(timeZone).toDate();
  }

  /**
   * The number that Excel keeps in a date cell.
   *
   * @throws `OUT_OF_RANGE` before 1900 (or 1904, in that date system) and after 9999.
   */
  toExcelSerial(options?: ExcelOptions): number {
    return toExcelDay(epochDayOf(this), options);
  }

  /** Whether `other` is a PlainDate of the same day. Never throws. */
  override equals(other: unknown): boolean {
    return PlainDate.is(other) && this.day === other.day && this.month === other.month && this.year === other.year;
  }

  /** The same value in the runtime's Temporal, or else in the polyfill. */
  toTemporal(): Temporal.PlainDate {
    return new (temporal().PlainDate)(this.year, this.month, this.day);
  }

  /**
   * Prints for people, with Intl's options. The default is a medium date.
   *
   * @example
   * PlainDate.of(2024, 3, 10).format('en-US'); // Mar 10, 2024
   */
  format(locale: Locale, options?: DateFormatOptions): string {
    return formatTime('PlainDate', 'UTC', locale, options, epochDayOf(this) * DAY_MS);
  }

  /** What `format` prints, in Intl's parts, so that each can be styled. */
  formatToParts(locale: Locale, options?: DateFormatOptions): Intl.DateTimeFormatPart[] {
    return formatTimeToParts('PlainDate', 'UTC', locale, options, epochDayOf(this) * DAY_MS);
  }

  /** Words the days from `now`, such as "tomorrow". `now` is required, since today depends on a zone. */
  formatRelative(locale: Locale, options: RelativeOptions<PlainDate> & { readonly now: PlainDate }): string {
    const given = readRelativeOptions(options);
    if (!PlainDate.is(given.now)) throw expected('a PlainDate for now', given.now, 'Pass PlainDate.today(zone).');
    return formatRelativeDate(this, given.now, locale, given);
  }

  /** Like `format`, but falls back to the host's locale, so its output differs between machines. */
  override toLocaleString(locale?: Locale, options?: DateFormatOptions): string {
    return this.format(localeOrHost(locale), options);
  }

  /** ISO 8601 text, such as `2024-03-10`. */
  toString(options?: unknown): string {
    refuseOptions('toString', options, '', IN_WRITING_DATES);
    return writeDate(this);
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  protected compareTo(other: PlainDate): Order {
    return PlainDate.compare(this, other);
  }

  private difference(direction: Direction, other: PlainDate, options: DifferenceOptions | undefined): Duration {
    const end = readDate(other);
    const precision = DIFFERENCES.read(direction, options);
    return differenceOf(
      direction,
      precision.rounds ? stretchOfDays(this, end).round(precision) : dateUntil(this, end, precision.largest),
    );
  }
}

/** The first epoch day from `day` on that falls on a weekday. */
function onOrAfter(day: number, dayOfWeek: number): number {
  return day + modulo(dayOfWeek - weekdayOf(day), 7);
}

/** From one midnight to another, for rounding their difference. */
export function stretchOfDays(start: PlainDate, end: PlainDate): Stretch {
  return new Stretch(midnightOf(start), midnightOf(end));
}

function midnightOf(date: PlainDate): Epoch {
  return new PlainEpoch(epochDayOf(date) * DAY_MS, 0);
}

/** The date some days after 1970-01-01. */
export function plainDateOf(epochDay: number): PlainDate {
  requireDayInRange(epochDay);
  return new PlainDate(KEY, fromEpochDay(epochDay));
}

/** Checks an argument that must be a PlainDate. */
export function readDate(input: PlainDate): PlainDate {
  if (input instanceof PlainDate || PlainDate.is(input)) return input;
  throw notADate(input);
}

/** The error for anything else in place of a date. */
export function notADate(input: unknown): Error {
  return expected('a PlainDate', input, 'Make one with PlainDate.parse or toPlainDate.');
}

/** Adds months and then days. Hours must come to whole days. */
export function addToDate(date: PlainDate, { months, days, seconds, nanoseconds }: Span): PlainDate {
  const wholeDays = Math.trunc(seconds / DAY_SECONDS);
  if (wholeDays * DAY_SECONDS !== seconds || nanoseconds !== 0) {
    throw invalidDuration('A PlainDate moves by whole days. For hours, use atStartOfDay or atTime first.');
  }
  return plainDateOf(addMonths(date, months) + days + wholeDays);
}
