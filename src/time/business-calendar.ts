import { readChoice, readInteger, readList, readOptions, withoutNegativeZero } from '../core/arguments.js';
import { tagOf } from '../core/brand.js';
import { invalidArgument, worded } from '../core/errors.js';
import { parseJSON, readJSON } from '../core/json.js';
import { passedReadOptions } from '../core/options.js';
import { objectSchema, type Schema, schemaOf } from '../core/schema.js';
import { type FromJSON, type Key, KEY, type Parse, type ReadOptions, Value } from '../core/value.js';
import { timeOutOfRange } from './base/errors.js';
import { isListed, listedBetween, ruledBetween, stateOfRule } from './base/holidays.js';
import { epochDayOf, MAX_EPOCH_DAY, weekdayOf } from './base/iso-calendar.js';
import { readWeekday } from './base/periods.js';
import { PlainDate, plainDateOf, readDate } from './plain-date.js';

/** Dates, as values or as ISO text. */
export type Holidays = Iterable<PlainDate | string>;

/** Gives a year's holidays, the same on every call. A day in lieu may fall up to a week outside the year. */
export type HolidayRule = (year: number) => Holidays;

/** What `BusinessCalendar.of` takes. */
export interface BusinessCalendarFields {
  /** ISO weekdays, from 1 for Monday to 7 for Sunday. The default is `[6, 7]`. */
  readonly weekend?: Iterable<number> | undefined;
  /** A list of dates, or a function that gives those of a year. The default is none. */
  readonly holidays?: Holidays | HolidayRule | undefined;
}

/** The stored form of a BusinessCalendar. */
export interface BusinessCalendarJSON {
  weekend: number[];
  holidays: string[];
}

/** Which way a date moves off a day that is closed. The modified ones turn back rather than leave the month. */
export type BusinessDayConvention = 'following' | 'modifiedFollowing' | 'preceding' | 'modifiedPreceding';

/** A holiday function that leaves no business day for this long is taken to leave none at all. */
const MAX_CLOSED_DAYS = 3653;
/** A holiday function is asked about this much at a time, so that one that closes every day is noticed early. */
const WEEKDAYS_IN_A_YEAR = 260;

const CONVENTIONS = {
  following: { direction: 1, staysInMonth: false },
  modifiedFollowing: { direction: 1, staysInMonth: true },
  preceding: { direction: -1, staysInMonth: false },
  modifiedPreceding: { direction: -1, staysInMonth: true },
} as const;

/**
 * The days on which business is done.
 *
 * @example
 * BusinessCalendar.of({ holidays: ['2024-06-03'] }).plusBusinessDays(PlainDate.parse('2024-05-31'), 1); // 2024-06-04
 */
export class BusinessCalendar extends Value {
  /** Sorted ISO weekdays, from 1 for Monday to 7 for Sunday. */
  declare readonly weekend: readonly number[];
  /** Sorted. Empty where a function gives the holidays. */
  declare readonly holidays: readonly PlainDate[];
  /** Tells one holiday function from another, and is null without one. A function itself is not data. */
  declare private readonly ruleId: number | null;
  declare private readonly rule: HolidayRule | undefined;

  /** @internal */
  constructor(key: Key, weekend: number[], holidays: Holidays | HolidayRule) {
    super(key);
    const rule = typeof holidays === 'function' ? holidays : undefined;
    this.weekend = Object.freeze(weekend);
    this.holidays = Object.freeze(rule ? [] : readHolidays(holidays as Holidays));
    this.ruleId = rule ? stateOfRule(rule).id : null;
    Object.freeze(Object.defineProperty(this, 'rule', { value: rule }));
  }

  /**
   * Without fields, Monday to Friday are open and there are no holidays.
   *
   * @throws `INVALID_ARGUMENT` if the weekend has all seven days.
   */
  static of(this: void, fields?: BusinessCalendarFields): BusinessCalendar {
    const { weekend = [6, 7], holidays = [] } = readOptions(fields, ['weekend', 'holidays']);
    const days = [...new Set(readList('weekdays', weekend).map(readWeekday))];
    if (days.length === 7) {
      throw worded(invalidArgument('A weekend of seven days leaves no business day.'), 'must leave a business day');
    }
    return new BusinessCalendar(KEY, days.sort(), holidays);
  }

  /** Reads the text form, which is the JSON. */
  static readonly parse: Parse<BusinessCalendar> = (text, options?: ReadOptions) => {
    void passedReadOptions(options);
    return BusinessCalendar.fromJSON(parseJSON(text));
  };

  /** Reads what `toJSON` wrote. */
  static readonly fromJSON: FromJSON<BusinessCalendar> = (json, options?: ReadOptions) => {
    void passedReadOptions(options);
    const { weekend, holidays } = readJSON<BusinessCalendarJSON>(json, 'weekend', 'holidays');
    return BusinessCalendar.of({ weekend, holidays });
  };

  /** Whether this is a BusinessCalendar, also from another copy of the package. Never throws. */
  static is(this: void, input: unknown): input is BusinessCalendar {
    return tagOf(input) === 'centime.BusinessCalendar';
  }

  /** A Standard Schema that reads JSON into a BusinessCalendar, and describes that JSON. */
  static get schema(): Schema<BusinessCalendarJSON, BusinessCalendar> {
    return schemaOf(BusinessCalendar, () =>
      objectSchema(
        'BusinessCalendar',
        'The days on which business is done',
        { weekend: [6, 7], holidays: ['2024-12-25'] },
        {
          weekend: { type: 'array', items: { type: 'integer', minimum: 1, maximum: 7 } },
          holidays: { type: 'array', items: { type: 'string', format: 'date' } },
        },
      ),
    );
  }

  /** The type's name, which `is` and `equals` go by. */
  get [Symbol.toStringTag](): 'centime.BusinessCalendar' {
    return 'centime.BusinessCalendar';
  }

  /** Whether a date is neither on the weekend nor a holiday. */
  isBusinessDay(date: PlainDate): boolean {
    const day = epochDayOf(readDate(date));
    return (
      this.isWeekday(day) &&
      !(this.rule ? ruledBetween(this.rule, readHolidays, day, day + 1).length > 0 : isListed(this.holidays, day))
    );
  }

  /** The nth business day after a date, or before it for a negative count. Zero gives the date itself. */
  plusBusinessDays(date: PlainDate, count: number): PlainDate {
    let day = epochDayOf(readDate(date));
    let left = Math.abs(readInteger('count', count));
    const sign = Math.sign(count);
    if (left > 2 * MAX_EPOCH_DAY) throw timeOutOfRange();
    // Each pass jumps over weekends by arithmetic, and then owes one more day for each holiday that it passed.
    let lastOpen = day;
    while (left > 0) {
      const jump = this.rule ? Math.min(left, WEEKDAYS_IN_A_YEAR) : left;
      const next = this.plusWeekdays(day, jump, sign);
      const closed = sign > 0 ? this.holidaysBetween(day + 1, next + 1) : this.holidaysBetween(next, day);
      if (closed < jump) lastOpen = next;
      if (this.rule && Math.abs(next - lastOpen) > MAX_CLOSED_DAYS) {
        throw invalidArgument(
          `The holidays leave no business day within ten years of ${plainDateOf(lastOpen).toString()}.`,
        );
      }
      left -= jump - closed;
      day = next;
    }
    return plainDateOf(day);
  }

  /** Counts from `start` up to but not including `end`. Negative if `end` is the earlier. */
  businessDaysBetween(start: PlainDate, end: PlainDate): number {
    const [from, to] = [epochDayOf(readDate(start)), epochDayOf(readDate(end))];
    if (to < from) return withoutNegativeZero(-this.businessDaysBetween(end, start));
    const weeks = Math.floor((to - from) / 7);
    let count = weeks * (7 - this.weekend.length);
    for (let day = from + weeks * 7; day < to; day++) if (this.isWeekday(day)) count++;
    return count - this.holidaysBetween(from, to);
  }

  /** Moves a date that is no business day to one that is. */
  adjust(date: PlainDate, convention: BusinessDayConvention = 'following'): PlainDate {
    const names = Object.keys(CONVENTIONS) as BusinessDayConvention[];
    const { direction, staysInMonth } = CONVENTIONS[readChoice('convention', convention, names)];
    if (this.isBusinessDay(date)) return date;
    const moved = this.plusBusinessDays(date, direction);
    const leavesMonth = moved.month !== date.month || moved.year !== date.year;
    return leavesMonth && staysInMonth ? this.plusBusinessDays(date, -direction) : moved;
  }

  /** Whether both have the same weekend, and the same list of holidays or the very same function. */
  override equals(other: unknown): boolean {
    return super.equals(other) && this.rule === (other as BusinessCalendar).rule;
  }

  /** The JSON as text. A holiday function shows as a number, which cannot be read back. */
  toString(): string {
    return JSON.stringify({ weekend: this.weekend, holidays: this.rule ? `function ${this.ruleId}` : this.holidays });
  }

  /**
   * The weekend and the holidays.
   *
   * @throws `INVALID_ARGUMENT` if a function gives the holidays.
   */
  toJSON(): BusinessCalendarJSON {
    if (this.rule)
      throw invalidArgument('A calendar with a holiday function has no JSON form. List the holidays instead.');
    return { weekend: [...this.weekend], holidays: this.holidays.map(String) };
  }

  private isWeekday(day: number): boolean {
    return !this.weekend.includes(weekdayOf(day));
  }

  private plusWeekdays(day: number, count: number, sign: number): number {
    const perWeek = 7 - this.weekend.length;
    const weeks = Math.floor((count - 1) / perWeek);
    day += weeks * 7 * sign;
    let left = count - weeks * perWeek;
    while (left > 0) {
      day += sign;
      if (this.isWeekday(day)) left--;
    }
    return day;
  }

  /** Counts the holidays that do not fall on a weekend. */
  private holidaysBetween(from: number, to: number): number {
    const days = this.rule ? ruledBetween(this.rule, readHolidays, from, to) : listedBetween(this.holidays, from, to);
    return days.filter((day) => this.isWeekday(day)).length;
  }
}

/** Sorted, and each date once. */
function readHolidays(input: Holidays): PlainDate[] {
  const dates = readList('holidays', input).map((date) =>
    typeof date === 'string' ? PlainDate.parse(date) : readDate(date),
  );
  return [...new Map(dates.map((date) => [epochDayOf(date), date])).values()].sort(PlainDate.compare);
}
