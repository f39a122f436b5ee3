// A calendar's holidays as epoch days, from a list or from a function of the year.
import { BoundedCache } from '../../core/cache.js';
import { invalidArgument } from '../../core/errors.js';
import { countWhile } from '../../core/search.js';
import { timeOutOfRange } from './errors.js';
import { epochDayOf, fromEpochDay, type IsoDate, MAX_EPOCH_DAY, toEpochDay } from './iso-calendar.js';

/** How far outside its year a rule's holiday may fall. */
const SPILL_DAYS = 7;
const MAX_CACHED_YEARS = 512;

/** How many dates of a sorted list are before an epoch day. */
function countBefore(dates: readonly IsoDate[], day: number): number {
  return countWhile(dates, (date) => epochDayOf(date) < day);
}

/** Whether a sorted list has an epoch day. */
export function isListed(dates: readonly IsoDate[], day: number): boolean {
  const index = countBefore(dates, day);
  return index < dates.length && epochDayOf(dates[index] as IsoDate) === day;
}

/** The holidays of a sorted list from `from` up to but not including `to`. */
export function listedBetween(dates: readonly IsoDate[], from: number, to: number): number[] {
  return dates.slice(countBefore(dates, from), countBefore(dates, to)).map(epochDayOf);
}

/** A date that can name itself in an error. */
interface Holiday extends IsoDate {
  toString(): string;
}

interface RuleState {
  readonly id: number;
  readonly years: BoundedCache<number, readonly number[]>;
}

const states = /* @__PURE__ */ new WeakMap<object, RuleState>();
let lastId = 0;

/** The number that stands for a holiday function, and the answers that it has given. */
export function stateOfRule(rule: object): RuleState {
  if (!states.has(rule)) states.set(rule, { id: ++lastId, years: new BoundedCache(MAX_CACHED_YEARS) });
  return states.get(rule) as RuleState;
}

function daysOfYear(dates: readonly Holiday[], year: number): number[] {
  return dates.map((date) => {
    const day = epochDayOf(date);
    if (day < toEpochDay(year, 1, 1 - SPILL_DAYS) || day > toEpochDay(year, 12, 31 + SPILL_DAYS)) {
      throw invalidArgument(
        `The holidays for ${year} include ${date.toString()}. Return that year's dates, or pass a list.`,
      );
    }
    return day;
  });
}

/** The holidays of a rule from `from` up to but not including `to`. `read` checks what the rule gives for a year. */
export function ruledBetween<Given>(
  rule: (year: number) => Given,
  read: (given: Given) => readonly Holiday[],
  from: number,
  to: number,
): number[] {
  if (from < -MAX_EPOCH_DAY - 1 || to > MAX_EPOCH_DAY + 1) throw timeOutOfRange();
  const { years } = stateOfRule(rule);
  const found = new Set<number>();
  const lastYear = fromEpochDay(to - 1 + SPILL_DAYS).year;
  for (let year = fromEpochDay(from - SPILL_DAYS).year; year <= lastYear; year++) {
    const days = years.get(year) ?? years.keep(year, daysOfYear(read(rule(year)), year));
    for (const day of days) if (day >= from && day < to) found.add(day);
  }
  return [...found];
}
