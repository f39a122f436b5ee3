// The arguments of startOf, endOf and intervalOf.
import { isFields, readChoice, readFields } from '../../core/arguments.js';
import { worded } from '../../core/errors.js';
import { expected } from '../../core/show.js';
import { type CalendarPeriod, MONDAY, type PeriodStarts } from './iso-calendar.js';

/** A stretch of the calendar, singular or plural. */
export type PeriodUnit = CalendarPeriod | `${CalendarPeriod}s`;

/** A stretch of the clock that `startOf` knows, singular or plural. */
export type ClockUnit = 'hour' | 'hours' | 'minute' | 'minutes' | 'second' | 'seconds';

export type ClockPeriod = 'hour' | 'minute' | 'second';

/** Where weeks start. */
export interface WeekOptions {
  /** The first day of a week, from 1 for Monday, the default, to 7 for Sunday. */
  readonly weekStart?: number | undefined;
}

/** For `startOf`, `endOf` and `intervalOf`. */
export interface PeriodOptions extends WeekOptions {
  /** The month in which a fiscal year and its first quarter start, from 1 for January, the default, to 12. */
  readonly yearStart?: number | undefined;
}

const ISO_STARTS: PeriodStarts = { weekStart: MONDAY, yearStart: 1 };

export const CALENDAR_PERIODS: readonly CalendarPeriod[] = ['year', 'quarter', 'month', 'week', 'day'];
export const CLOCK_PERIODS: readonly ClockPeriod[] = ['hour', 'minute', 'second'];
// prettier-ignore
export const ALL_PERIODS: readonly (CalendarPeriod | ClockPeriod)[] = [
  'year', 'quarter', 'month', 'week', 'day', 'hour', 'minute', 'second',
];

/** Checks a unit, singular or plural, and gives its singular. */
export function readPeriod<Period extends string>(input: unknown, choices: readonly Period[]): Period {
  if (choices.includes(input as Period)) return input as Period;
  return choices.find((period) => `${period}s` === input) ?? readChoice('unit', input, choices);
}

/** Whether a period is shorter than a day. */
export function isClockPeriod(period: CalendarPeriod | ClockPeriod): period is ClockPeriod {
  return period === 'hour' || period === 'minute' || period === 'second';
}

/** Checks an ISO weekday. Sunday is 7, and not 0 as in a Date. */
export function readWeekday(input: unknown): number {
  if (typeof input === 'number' && Number.isInteger(input) && input >= 1 && input <= 7) return input;
  const error = expected('a weekday from 1 (Monday) to 7 (Sunday)', input);
  throw worded(error, 'must have weekdays from 1 (Monday) to 7 (Sunday)', { min: 1, max: 7 });
}

/** Checks the options. The index that `map` passes in their place is ignored. */
export function readPeriodStarts(options: PeriodOptions | undefined): PeriodStarts {
  if (!isFields(options)) return ISO_STARTS;
  const { weekStart = ISO_STARTS.weekStart, yearStart = ISO_STARTS.yearStart } = readFields<PeriodOptions>(options, [
    'weekStart',
    'yearStart',
  ]);
  if (!Number.isInteger(yearStart) || yearStart < 1 || yearStart > 12) {
    throw expected('a month from 1 (January) to 12 for yearStart', yearStart);
  }
  return { weekStart: readWeekday(weekStart), yearStart };
}
