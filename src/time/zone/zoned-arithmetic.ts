// Arithmetic by the clocks of a zone.
import { divideAndRound } from '../../core/rounding.js';
import type { Span } from '../base/duration-fields.js';
import { compareEpochs, type Epoch, epochOf, MAX_EPOCH_MS, toNanoseconds } from '../base/epoch.js';
import {
  addMonths,
  type CalendarPeriod,
  DAY_MS,
  firstDayOf,
  fromEpochDay,
  type IsoDate,
  modulo,
  type PeriodStarts,
} from '../base/iso-calendar.js';
import { type ClockPeriod, isClockPeriod } from '../base/periods.js';
import { roundWall, startOfClockPeriod } from '../base/round-wall.js';
import type { RoundingStep } from '../base/units.js';
import { firstAt, wallToEpoch } from './wall-clock.js';
import type { Zone } from './zone.js';

/** A moment in a zone. A ZonedDateTime is one. */
export interface Zoned extends Epoch {
  readonly timeZone: string;
  readonly offsetSeconds: number;
}

/** What the zone's clocks show, in milliseconds counted as if in UTC. */
export function wallOf(moment: Zoned): number {
  return moment.epochMilliseconds + moment.offsetSeconds * 1000;
}

/** The date on the zone's clocks. */
export function dateOf(moment: Zoned): IsoDate {
  return fromEpochDay(Math.floor(wallOf(moment) / DAY_MS));
}

/** Moves the date by months and days at the same wall time, and then adds exact time. */
export function addInZone(moment: Zoned, zone: Zone, { months, days, seconds, nanoseconds }: Span): Epoch {
  let time = moment.epochMilliseconds;
  if (months !== 0 || days !== 0) {
    const wall = wallOf(moment);
    const today = Math.floor(wall / DAY_MS);
    const day = (months === 0 ? today : addMonths(fromEpochDay(today), months)) + days;
    time = wallToEpoch(zone, wall + (day - today) * DAY_MS);
  }
  return epochOf(time + seconds * 1000, moment.nanosecondOfMillisecond + nanoseconds);
}

/** The moment of a wall time at the offset that `moment` has, which keeps a result on its side of a repeated hour. */
function atSameOffset(moment: Zoned, zone: Zone, wall: number): number | undefined {
  const time = wall - moment.offsetSeconds * 1000;
  return Math.abs(time) <= MAX_EPOCH_MS && zone.offsetAt(time) === moment.offsetSeconds ? time : undefined;
}

/** The first moment of the period around a moment. */
export function startInZone(
  moment: Zoned,
  zone: Zone,
  period: CalendarPeriod | ClockPeriod,
  starts: PeriodStarts,
): Epoch {
  if (!isClockPeriod(period)) return startOfPeriod(moment, zone, period, 0, starts);
  const start = startOfClockPeriod(wallOf(moment), period);
  return epochOf(atSameOffset(moment, zone, start) ?? firstAt(zone, start), 0);
}

/** The first moment of the period around a moment, and the first of the next period. */
export function periodAround(
  moment: Zoned,
  zone: Zone,
  period: CalendarPeriod,
  starts: PeriodStarts,
): [start: Epoch, end: Epoch] {
  const start = (skip: number): Epoch => startOfPeriod(moment, zone, period, skip, starts);
  const next = start(1);
  // Where clocks go back across midnight, a moment can lie after the start of the next day.
  return compareEpochs(moment, next) < 0 ? [start(0), next] : [next, start(2)];
}

function startOfPeriod(moment: Zoned, zone: Zone, period: CalendarPeriod, skip: number, starts: PeriodStarts): Epoch {
  return epochOf(firstAt(zone, firstDayOf(dateOf(moment), period, skip, starts) * DAY_MS), 0);
}

/** Rounds the wall time. A day is rounded by its real length. */
export function roundInZone(moment: Zoned, zone: Zone, precision: RoundingStep): Epoch {
  if (precision.smallest === 'days') {
    const midnight = wallOf(moment) - modulo(wallOf(moment), DAY_MS);
    const [start, end] = [firstAt(zone, midnight), firstAt(zone, midnight + DAY_MS)];
    const length = toNanoseconds(end - start, 0);
    const passed = toNanoseconds(moment.epochMilliseconds - start, moment.nanosecondOfMillisecond);
    // Where clocks go back across midnight, a moment can lie after the start of the next day.
    const up = divideAndRound(passed < length ? passed : length - 1n, length, precision.mode) > 0n;
    return epochOf(up ? end : start, 0);
  }
  const { wall, nanoseconds } = roundWall(wallOf(moment), moment.nanosecondOfMillisecond, precision);
  return epochOf(atSameOffset(moment, zone, wall) ?? wallToEpoch(zone, wall), nanoseconds);
}
