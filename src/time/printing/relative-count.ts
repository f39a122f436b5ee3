// How many of which unit lie between two times, for "in 3 days".
import { divideAndRound, type RoundingMode } from '../../core/rounding.js';
import { compareEpochs, type Epoch } from '../base/epoch.js';
import { addMonths, DAY_MS, DAY_SECONDS, fromEpochDay, MONDAY } from '../base/iso-calendar.js';
import { dateUntil } from '../zone/difference.js';

/** A unit that `formatRelative` counts in. */
export type RelativeUnit = 'year' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second';

/** The time from one point to another. */
export interface Lapse {
  /** The epoch day from which months are counted. */
  readonly firstDay: number;
  /** -1 for the past, and otherwise 1. */
  readonly sign: number;
  /** Never negative. */
  readonly seconds: number;
  /** Past `seconds`. */
  readonly nanoseconds: number;
}

/** Less than one unit ago is -0, which Intl words as the past. */
export interface UnitCount {
  readonly count: number;
  readonly unit: RelativeUnit;
}

const SECONDS_IN = { week: 604_800, day: DAY_SECONDS, hour: 3600, minute: 60, second: 1 };
const SHORTEST_MONTH_DAYS = 28;
/** 1970-01-01, epoch day 0, was a Thursday. */
const EPOCH_WEEKDAY = 4;
const QUARTER_HOUR_MS = 900_000;
const WESTMOST_OFFSET_MS = -12 * 3_600_000;
const EASTMOST_OFFSET_MS = 14 * 3_600_000;

/** From one moment to another. Months are counted from the first one's day in UTC. */
export function lapseBetween(from: Epoch, to: Epoch): Lapse {
  const sign = compareEpochs(to, from) < 0 ? -1 : 1;
  const nanoseconds = sign * (to.nanosecondOfMillisecond - from.nanosecondOfMillisecond);
  const borrowed = nanoseconds < 0 ? 1 : 0;
  const milliseconds = Math.abs(to.epochMilliseconds - from.epochMilliseconds) - borrowed;
  const seconds = Math.floor(milliseconds / 1000);
  const firstDay = Math.floor(from.epochMilliseconds / DAY_MS);
  return { firstDay, sign, seconds, nanoseconds: (milliseconds - seconds * 1000 + borrowed) * 1e6 + nanoseconds };
}

/** Whole days from an epoch day. -0 days are in the past. */
export function lapseOfDays(firstDay: number, days: number): Lapse {
  return {
    firstDay,
    sign: days < 0 || Object.is(days, -0) ? -1 : 1,
    seconds: Math.abs(days) * DAY_SECONDS,
    nanoseconds: 0,
  };
}

/**
 * Counts in the largest unit of which a whole one has passed, or else in the smallest. Where rounding up reaches a larger
 * unit, that one is taken, so 59 minutes and 40 seconds become an hour.
 *
 * @param units From the largest down.
 */
export function countUnits(lapse: Lapse, units: readonly RelativeUnit[], rounding: RoundingMode): UnitCount {
  const whole = largestWhole(lapse, units);
  if (rounding === 'trunc' || !roundsUp(lapse, whole, rounding)) return whole;
  const count = whole.count + lapse.sign;
  const larger = largestWhole({ ...lapse, seconds: secondsIn(lapse, count, whole.unit) }, units);
  return units.indexOf(larger.unit) < units.indexOf(whole.unit) ? larger : { count, unit: whole.unit };
}

function largestWhole(lapse: Lapse, units: readonly RelativeUnit[]): UnitCount {
  const months = wholeMonths(lapse);
  let index = 0;
  while (index < units.length - 1 && wholeUnits(lapse, months, units[index] as RelativeUnit) === 0) index++;
  const unit = units[index] as RelativeUnit;
  return { count: lapse.sign * wholeUnits(lapse, months, unit), unit };
}

function wholeUnits({ seconds }: Lapse, months: number, unit: RelativeUnit): number {
  if (unit === 'year') return Math.floor(months / 12);
  return unit === 'month' ? months : Math.floor(seconds / SECONDS_IN[unit]);
}

/** How many whole months fit in the whole days. Never negative. */
function wholeMonths({ firstDay, sign, seconds }: Lapse): number {
  const days = Math.floor(seconds / DAY_SECONDS);
  if (days < SHORTEST_MONTH_DAYS) return 0;
  return Math.abs(dateUntil(fromEpochDay(firstDay), fromEpochDay(firstDay + sign * days), 'months').months);
}

/** The length of a count of units from the first day. Never negative. */
function secondsIn({ firstDay }: Lapse, count: number, unit: RelativeUnit): number {
  if (unit !== 'year' && unit !== 'month') return Math.abs(count) * SECONDS_IN[unit];
  return Math.abs(addMonths(fromEpochDay(firstDay), unit === 'year' ? count * 12 : count) - firstDay) * DAY_SECONDS;
}

/** Whether what is left after the whole units counts as one more. Each month and year has its own length. */
function roundsUp(lapse: Lapse, { count, unit }: UnitCount, rounding: RoundingMode): boolean {
  const before = secondsIn(lapse, count, unit);
  const length = BigInt(secondsIn(lapse, count + lapse.sign, unit) - before) * 1_000_000_000n;
  const rest = BigInt(lapse.seconds - before) * 1_000_000_000n + BigInt(lapse.nanoseconds);
  return divideAndRound(BigInt(count) * length + BigInt(lapse.sign) * rest, length, rounding) !== BigInt(count);
}

/** How often a new year, month or other unit starts from one wall time to another. */
export function periodsBetween(from: number, to: number, unit: RelativeUnit, weekStart: number = MONDAY): number {
  const periodAt = (wall: number): number => {
    const epochDay = Math.floor(wall / DAY_MS);
    if (unit === 'week') return Math.floor((epochDay + EPOCH_WEEKDAY - weekStart) / 7);
    if (unit !== 'year' && unit !== 'month') return Math.floor(wall / 1000 / SECONDS_IN[unit]);
    const { year, month } = fromEpochDay(epochDay);
    return unit === 'year' ? year : year * 12 + month;
  };
  return periodAt(to) - periodAt(from);
}

/** An Instant has no zone, so it is "yesterday" or "last year" only if it is so wherever the reader may be. */
export function holdsInEveryZone(
  count: number,
  from: Epoch,
  to: Epoch,
  unit: RelativeUnit,
  weekStart: number | undefined,
): boolean {
  for (let offset = WESTMOST_OFFSET_MS; offset <= EASTMOST_OFFSET_MS; offset += QUARTER_HOUR_MS) {
    const periods = periodsBetween(from.epochMilliseconds + offset, to.epochMilliseconds + offset, unit, weekStart);
    if (periods !== count) return false;
  }
  return true;
}
