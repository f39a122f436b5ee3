import type { Temporal } from '@js-temporal/polyfill';
import { readFields, readText } from '../core/arguments.js';
import { hasType } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { clamped, greatest, least } from '../core/extremes.js';
import { type Locale, localeOrHost } from '../core/intl.js';
import { passedReadOptions, refuseOptions } from '../core/options.js';
import { type Order, order } from '../core/order.js';
import { type Schema, schemaOf, textSchema } from '../core/schema.js';
import { expected } from '../core/show.js';
import { type FromJSON, type Key, KEY, type Parse, type ReadOptions } from '../core/value.js';
import { DifferenceReader, type Direction } from './base/difference-options.js';
import { twoDigits } from './base/digits.js';
import { IN_WRITING_DATES, refuseOptionsOfAdding, refuseOptionsOfWith } from './base/done-anyway.js';
import { scaleSpan, type Span, wholeTimes, zeroFields } from './base/duration-fields.js';
import { invalidDateTime, invalidDuration } from './base/errors.js';
import {
  daysInMonth,
  isLeapYear,
  modulo,
  monthCountOf,
  readField,
  readWholeField,
  requireMonthInRange,
} from './base/iso-calendar.js';
import { readTemporal, temporal } from './base/temporal.js';
import type { DifferenceOptions } from './base/units.js';
import { Chronological } from './chronological.js';
import { differenceOf, type Duration, type DurationLike, readSpan } from './duration.js';
import type { Interval } from './interval.js';
import { PlainDate, stretchOfDays } from './plain-date.js';
import { type DateFormatOptions, formatTime, formatTimeToParts, wallOfMonth } from './printing/format.js';
import { type DateParseOptions, readDateParseOptions } from './reading/locale-options.js';
import { parseLocaleMonth } from './reading/parse-month.js';
import { writeYear } from './text/iso-write.js';

const DIFFERENCES = /* @__PURE__ */ new DifferenceReader({ largest: 'years', smallest: 'months', auto: 'years' });

/** A month of a year, such as a statement month or a card's expiry. */
export class YearMonth extends Chronological<YearMonth> {
  declare readonly year: number;
  /** 1 to 12. */
  declare readonly month: number;

  /** @internal */
  constructor(key: Key, year: number, month: number) {
    super(key);
    this.year = year;
    this.month = month;
    requireMonthInRange(this);
    Object.freeze(this);
  }

  /**
   * From its fields. January is 1.
   *
   * @throws `INVALID_DATE_TIME` for a month that is not 1 to 12.
   */
  static of(this: void, year: number, month: number): YearMonth {
    return new YearMonth(KEY, readWholeField('year', year), readField('month', month, 1, 12));
  }

  /** Reads `'2024-03'`, or the month of an ISO date. */
  static readonly parse: Parse<YearMonth> = (text, options?: ReadOptions) => {
    void passedReadOptions(options);
    const trimmed = readText(text, 'INVALID_DATE_TIME');
    const match = /^(?!-0{6})([+-]\d{6}|\d{4})-?(\d\d)$/.exec(trimmed);
    if (match) return YearMonth.of(Number(match[1]), Number(match[2]));
    if (trimmed.length < 'YYYYMMDD'.length) throw invalidDateTime(text, 'is not a month such as "2024-03".');
    const { year, month } = PlainDate.parse(text);
    return new YearMonth(KEY, year, month);
  };

  /**
   * Reads a month as people type it, or as `format` prints it.
   *
   * @example
   * YearMonth.parseLocale('März 2024', { locale: 'de-DE' }); // 2024-03
   * @throws `AMBIGUOUS_INPUT` for text with several readings, such as "March 24", and `INVALID_DATE_TIME` for text with
   *   none. A whole date is refused, since its day would be lost.
   */
  static parseLocale(this: void, text: string, options: DateParseOptions): YearMonth {
    const { locale, twoDigitYearsFrom } = readDateParseOptions(options);
    return YearMonth.of(...parseLocaleMonth(text, locale, twoDigitYearsFrom));
  }

  /** Reads what `toJSON` wrote. */
  static readonly fromJSON: FromJSON<YearMonth> = (json, options?: ReadOptions) =>
    YearMonth.parse(json as string, options);

  /**
   * Takes a PlainYearMonth of any Temporal implementation.
   *
   * @throws `INVALID_DATE_TIME` for one in another calendar, whose months need not be ISO months.
   */
  static fromTemporal(this: void, month: { toString(options: { calendarName: 'auto' }): string }): YearMonth {
    return YearMonth.parse(readTemporal(month, 'PlainYearMonth').toString({ calendarName: 'auto' }));
  }

  /** Whether this is a YearMonth, also from another copy of the package. Never throws. */
  static is(this: void, input: unknown): input is YearMonth {
    return hasType(input, YearMonth, 'centime.YearMonth');
  }

  /** Orders from earlier to later, for `sort`. */
  static compare(this: void, a: YearMonth, b: YearMonth): Order {
    return order(monthCountOf(readYearMonth(a)), monthCountOf(readYearMonth(b)));
  }

  /** The earliest of one or more months. */
  static min(this: void, ...values: YearMonth[]): YearMonth {
    return least(values, YearMonth.compare);
  }

  /** The latest of one or more months. */
  static max(this: void, ...values: YearMonth[]): YearMonth {
    return greatest(values, YearMonth.compare);
  }

  /** A Standard Schema that reads JSON into a YearMonth, and describes that JSON. */
  static get schema(): Schema<string, YearMonth> {
    return schemaOf(YearMonth, () => textSchema('YearMonth', 'A month of a year', '2024-03'));
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<YearMonth> {
    return { typed: { kind: 'month', read: YearMonth.parseLocale } };
  }

  /** The type's name, which `is` and `equals` go by. */
  get [Symbol.toStringTag](): 'centime.YearMonth' {
    return 'centime.YearMonth';
  }

  /** 1 for January to March, up to 4. */
  get quarter(): number {
    return Math.ceil(this.month / 3);
  }

  /** Whether this year has a 29 February. */
  get inLeapYear(): boolean {
    return isLeapYear(this.year);
  }

  /** 28 to 31. */
  get daysInMonth(): number {
    return daysInMonth(this.year, this.month);
  }

  /**
   * Adds years and months.
   *
   * @throws `INVALID_DURATION` for any smaller unit.
   */
  plus(duration: DurationLike, options?: unknown): YearMonth {
    refuseOptionsOfAdding('plus', options);
    return this.add(readSpan(duration));
  }

  /** Subtracts years and months. Any smaller unit is refused. */
  minus(duration: DurationLike, options?: unknown): YearMonth {
    refuseOptionsOfAdding('minus', options);
    return this.add(scaleSpan(readSpan(duration), -1));
  }

  /** Replaces the year, the month or both. */
  with(
    changes: { readonly year?: number | undefined; readonly month?: number | undefined },
    options?: unknown,
  ): YearMonth {
    refuseOptionsOfWith(options);
    const { year = this.year, month = this.month } = readFields(changes, ['year', 'month']);
    return YearMonth.of(year, month);
  }

  /**
   * The time from here to `other`, in years and months unless `largestUnit` is `'month'`.
   *
   * @example
   * YearMonth.of(2023, 11).until(YearMonth.of(2025, 2), { largestUnit: 'month' }); // P15M
   */
  until(other: YearMonth, options?: DifferenceOptions<'year' | 'years' | 'month' | 'months'>): Duration {
    return this.difference('until', other, options);
  }

  /** The time from `other` to here. It takes the options of `until`. */
  since(other: YearMonth, options?: DifferenceOptions<'year' | 'years' | 'month' | 'months'>): Duration {
    return this.difference('since', other, options);
  }

  /** The nearest value from `min` to `max`, both included. `min` must not be after `max`. */
  clamp(min: YearMonth, max: YearMonth): YearMonth {
    return clamped<YearMonth>(this, min, max, YearMonth.compare);
  }

  /** The 1st of this month. */
  firstDay(): PlainDate {
    return PlainDate.of(this.year, this.month, 1);
  }

  /** The 28th, 29th, 30th or 31st of this month. */
  lastDay(): PlainDate {
    return PlainDate.of(this.year, this.month, this.daysInMonth);
  }

  /** The days of this month, from the 1st up to but not including the 1st of the next. */
  toInterval(): Interval<PlainDate> {
    return this.firstDay().intervalOf('month');
  }

  /** Whether `other` is a YearMonth of the same month and year. Never throws. */
  override equals(other: unknown): boolean {
    return YearMonth.is(other) && this.year === other.year && this.month === other.month;
  }

  /** The same value in the runtime's Temporal, or else in the polyfill. */
  toTemporal(): Temporal.PlainYearMonth {
    return new (temporal().PlainYearMonth)(this.year, this.month);
  }

  /** In a locale whose calendar has other months, such as fa-IR, this prints the Gregorian month. */
  format(locale: Locale, options?: DateFormatOptions): string {
    return formatTime('YearMonth', 'UTC', locale, options, wallOfMonth(this));
  }

  /** What `format` prints, in Intl's parts, so that each can be styled. */
  formatToParts(locale: Locale, options?: DateFormatOptions): Intl.DateTimeFormatPart[] {
    return formatTimeToParts('YearMonth', 'UTC', locale, options, wallOfMonth(this));
  }

  /** Like `format`, but falls back to the host's locale, so its output differs between machines. */
  override toLocaleString(locale?: Locale, options?: DateFormatOptions): string {
    return this.format(localeOrHost(locale), options);
  }

  /** ISO 8601 text, such as `2024-03`. */
  toString(options?: unknown): string {
    refuseOptions('toString', options, '', IN_WRITING_DATES);
    return `${writeYear(this.year)}-${twoDigits(this.month)}`;
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  protected compareTo(other: YearMonth): Order {
    return YearMonth.compare(this, other);
  }

  private difference(direction: Direction, other: YearMonth, options: DifferenceOptions | undefined): Duration {
    const count = monthCountOf(readYearMonth(other)) - monthCountOf(this);
    const precision = DIFFERENCES.read(direction, options);
    if (precision.rounds)
      return differenceOf(direction, stretchOfDays(this.firstDay(), other.firstDay()).round(precision));
    const fields = zeroFields();
    fields.years = precision.largest === 'years' ? wholeTimes(count, 12) : 0;
    fields.months = count - fields.years * 12;
    return differenceOf(direction, fields);
  }

  private add({ months, days, seconds, nanoseconds }: Span): YearMonth {
    if (days || seconds || nanoseconds)
      throw invalidDuration('A YearMonth moves by whole months. For days, use firstDay.');
    const count = monthCountOf(this) - 1 + months;
    return new YearMonth(KEY, Math.floor(count / 12), modulo(count, 12) + 1);
  }
}

function readYearMonth(input: YearMonth): YearMonth {
  if (input instanceof YearMonth || YearMonth.is(input)) return input;
  throw expected('a YearMonth', input, 'Make one with YearMonth.parse or toYearMonth.');
}
