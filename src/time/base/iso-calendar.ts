// The ISO calendar on plain integers. A day is counted from 1970-01-01.
import { withoutNegativeZero } from '../../core/arguments.js';
import { invalidField, timeOutOfRange } from './errors.js';

/** The fields of a month. `month` is 1 to 12. */
export interface IsoMonth {
  readonly year: number;
  readonly month: number;
}

/** The fields of a day. */
export interface IsoDate extends IsoMonth {
  readonly day: number;
}

export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;
export const DAY_SECONDS = 86_400;
export const DAY_NANOSECONDS = 86_400_000_000_000n;
export const MAX_EPOCH_DAY = 100_000_000;
const FIRST_YEAR = -271_821;
const LAST_YEAR = 275_760;

export const MONDAY = 1;
const THURSDAY = 4;

// Dates are converted in a calendar whose years start on 1 March, which puts the leap day last. In it, the lengths of
// the months repeat every five: 31, 30, 31, 30, 31.
const DAYS_IN_5_MONTHS = 153;
const DAYS_IN_4_YEARS = 1461;
const DAYS_IN_400_YEARS = 146_097;
const MONTHS_FROM_MARCH_TO_JANUARY = 10;
/** Counting from 1 March of this year keeps every term positive, so that `| 0` rounds down. */
const BASE_YEAR = -400_000;
const DAYS_FROM_BASE_TO_EPOCH = 146_816_468;

/** The remainder that has the divisor's sign, unlike `%`. */
export function modulo(dividend: number, divisor: number): number {
  return dividend - Math.floor(dividend / divisor) * divisor;
}

/** Whether a date of this year may be out of range. Dates of all other years need no such check. */
export function isEdgeYear(year: number): boolean {
  return year <= FIRST_YEAR || year >= LAST_YEAR;
}

/** Refuses a day that lies beyond the range of instants in every zone. */
export function requireDayInRange(epochDay: number): void {
  if (!(epochDay >= -MAX_EPOCH_DAY - 1 && epochDay <= MAX_EPOCH_DAY)) throw timeOutOfRange();
}

/** The months from the start of year 0 to the end of a month. */
export function monthCountOf({ year, month }: IsoMonth): number {
  return year * 12 + month;
}

/** April -271821 and September 275760, as {@link monthCountOf} counts them. */
const FIRST_MONTH = -271_821 * 12 + 4;
const LAST_MONTH = 275_760 * 12 + 9;

/** Refuses a month that has no day in range. */
export function requireMonthInRange(month: IsoMonth): void {
  if (monthCountOf(month) < FIRST_MONTH || monthCountOf(month) > LAST_MONTH) throw timeOutOfRange();
}

/** By the Gregorian rule, also before 1582. */
export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** 28 to 31. */
export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

function daysBeforeMonth(monthFromMarch: number): number {
  return ((DAYS_IN_5_MONTHS * monthFromMarch + 2) / 5) | 0;
}

/** Howard Hinnant's `days_from_civil`. A day outside its month runs on into the next or the previous one. */
export function toEpochDay(year: number, month: number, day: number): number {
  if (Math.abs(year) >= -BASE_YEAR) throw timeOutOfRange();
  const years = year - BASE_YEAR - (month < 3 ? 1 : 0);
  const monthFromMarch = month < 3 ? month + 9 : month - 3;
  const leapDays = ((years / 4) | 0) - ((years / 100) | 0) + ((years / 400) | 0);
  return years * 365 + leapDays + daysBeforeMonth(monthFromMarch) + day - 1 - DAYS_FROM_BASE_TO_EPOCH;
}

/** The days from 1970-01-01 to a date. */
export function epochDayOf({ year, month, day }: IsoDate): number {
  return toEpochDay(year, month, day);
}

/**
 * The inverse of {@link toEpochDay}, by the method of Neri and Schneider. Counted in quarter days, the average century
 * and the average year are whole numbers, so one division finds each. A day is counted at its last quarter.
 */
export function fromEpochDay(epochDay: number): IsoDate {
  const quarterDays = 4 * ((epochDay + DAYS_FROM_BASE_TO_EPOCH) | 0) + 3;
  const centuries = (quarterDays / DAYS_IN_400_YEARS) | 0;
  const dayOfCentury = ((quarterDays % DAYS_IN_400_YEARS) / 4) | 0;
  const quarterDaysOfCentury = 4 * dayOfCentury + 3;
  const yearOfCentury = (quarterDaysOfCentury / DAYS_IN_4_YEARS) | 0;
  const dayFromMarch = ((quarterDaysOfCentury % DAYS_IN_4_YEARS) / 4) | 0;
  const monthFromMarch = ((5 * dayFromMarch + 2) / DAYS_IN_5_MONTHS) | 0;
  const yearCarry = monthFromMarch >= MONTHS_FROM_MARCH_TO_JANUARY ? 1 : 0;
  return {
    year: BASE_YEAR + centuries * 100 + yearOfCentury + yearCarry,
    month: monthFromMarch + 3 - 12 * yearCarry,
    day: dayFromMarch - daysBeforeMonth(monthFromMarch) + 1,
  };
}

/** The epoch day some months after a date. A day that the month lacks becomes its last. */
export function addMonths(date: IsoDate, months: number): number {
  if (months === 0) return epochDayOf(date);
  const count = date.year * 12 + date.month - 1 + months;
  const year = Math.floor(count / 12);
  const month = count - year * 12 + 1;
  return toEpochDay(year, month, date.day > 28 ? Math.min(date.day, daysInMonth(year, month)) : date.day);
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(epochDay: number): number {
  // Day 0 was a Thursday.
  return modulo(epochDay + THURSDAY - MONDAY, 7) + MONDAY;
}

/** The ISO week of a date. A week belongs to the year of its Thursday. */
export function isoWeekOf(date: IsoDate): { readonly year: number; readonly week: number } {
  const today = epochDayOf(date);
  const thursday = today - weekdayOf(today) + THURSDAY;
  const { year } = fromEpochDay(thursday);
  return { year, week: Math.floor((thursday - toEpochDay(year, 1, 1)) / 7) + 1 };
}

/** A stretch of the calendar. */
export type CalendarPeriod = 'year' | 'quarter' | 'month' | 'week' | 'day';

/** The weekday on which weeks start, and the month in which years and their first quarters do. */
export interface PeriodStarts {
  readonly weekStart: number;
  readonly yearStart: number;
}

const MONTHS_IN = { year: 12, quarter: 3, month: 1 };

/** The first day of the period around a date, or of the period that is `skip` periods later. */
export function firstDayOf(date: IsoDate, period: CalendarPeriod, skip: number, starts: PeriodStarts): number {
  const today = epochDayOf(date);
  if (period === 'day') return today + skip;
  if (period === 'week') return today - modulo(weekdayOf(today) - starts.weekStart, 7) + 7 * skip;
  const months = MONTHS_IN[period];
  return addMonths(
    { year: date.year, month: date.month, day: 1 },
    months * skip - ((date.month + 12 - starts.yearStart) % months),
  );
}

function isWithin(input: unknown, min: number, max: number): input is number {
  return Number.isInteger(input) && (input as number) >= min && (input as number) <= max;
}

/** Checks a caller's field against a range within 32 bits, both ends included. -0 becomes 0. */
export function readField(name: string, input: unknown, min: number, max: number): number {
  if (isWithin(input, min, max)) return input | 0;
  throw notWithin(name, input, min, max);
}

function notWithin(name: string, input: unknown, min: number, max: number): Error {
  return invalidField(name, input, `a whole number from ${min} to ${max}`);
}

/** Checks a caller's field that has no range of its own, such as a year. */
export function readWholeField(name: string, input: unknown): number {
  if (Number.isInteger(input) || typeof input === 'bigint') return withoutNegativeZero(Number(input));
  throw invalidField(name, input, 'a whole number');
}

/** Checks a caller's fields. An impossible date is refused. One just out of range is not: see {@link isEdgeYear}. */
export function readIsoDate(year: unknown, month: unknown, day: unknown): IsoDate {
  const checkedYear = readWholeField('year', year);
  const checkedMonth = readField('month', month, 1, 12);
  const last = daysInMonth(checkedYear, checkedMonth);
  if (!isWithin(day, 1, last)) throw noSuchDay(checkedYear, checkedMonth, day);
  if (Math.abs(checkedYear) >= -BASE_YEAR) throw timeOutOfRange();
  return { year: checkedYear | 0, month: checkedMonth, day: day | 0 };
}

function noSuchDay(year: number, month: number, day: unknown): Error {
  return invalidField('day', day, `a whole number from 1 to ${daysInMonth(year, month)} in month ${month} of ${year}`);
}

/** The epoch day of a caller's fields. An impossible date is refused. */
export function readDateFields(year: unknown, month: unknown, day: unknown): number {
  return epochDayOf(readIsoDate(year, month, day));
}
