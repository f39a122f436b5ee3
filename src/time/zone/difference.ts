// The duration between two moments, rounded or totalled, by the algorithms of the Temporal specification. The polyfill
// is not used for this: it throws inside a repeated hour, and its month totals are off at month ends.
import { order } from '../../core/order.js';
import { divideAndRound } from '../../core/rounding.js';
import {
  type AllFields,
  type FieldName,
  nanosecondsIn,
  readDurationFields,
  splitTime,
  spreadTime,
  wholeTimes,
  zeroFields,
} from '../base/duration-fields.js';
import { quotient } from '../base/duration-length.js';
import { compareEpochs, type Epoch, toNanoseconds } from '../base/epoch.js';
import { addMonths, DAY_MS, DAY_NANOSECONDS, epochDayOf, fromEpochDay, type IsoDate } from '../base/iso-calendar.js';
import { isLarger, type Precision, roundTime } from '../base/units.js';
import { wallToEpoch } from './wall-clock.js';
import { readZone, type Zone } from './zone.js';

type DateName = 'years' | 'months' | 'weeks' | 'days';
type DatePart = Record<DateName, number>;

const DATE_NAMES: readonly DateName[] = ['years', 'months', 'weeks', 'days'];
const NO_DATE: DatePart = { years: 0, months: 0, weeks: 0, days: 0 };

/** The exact time from one moment to another, in days of 24 hours and smaller units (DifferenceInstant). */
export function timeBetween(start: Epoch, end: Epoch, precision: Precision): AllFields {
  const nanoseconds = end.nanosecondOfMillisecond - start.nanosecondOfMillisecond;
  if (!precision.rounds)
    return exactTime(start.epochMilliseconds, end.epochMilliseconds, nanoseconds, precision.largest);
  return splitTime(roundTime(nanosecondsOf(end) - nanosecondsOf(start), precision), precision.largest);
}

/** The time until `end`, in hours and below. Zero from then on. */
export function timeRemaining(now: Epoch, end: Epoch): AllFields {
  if (compareEpochs(now, end) >= 0) return zeroFields();
  const nanoseconds = end.nanosecondOfMillisecond - now.nanosecondOfMillisecond;
  return exactTime(now.epochMilliseconds, end.epochMilliseconds, nanoseconds, 'hours');
}

/** The duration from one moment to another by a zone's calendar, or without a zone, from one wall time to another. */
export function durationBetween(start: Epoch, end: Epoch, zone: Zone | undefined, precision: Precision): AllFields {
  if (isClockUnit(precision.largest)) return timeBetween(start, end, precision);
  if (precision.rounds) return new Stretch(start, end, zone).round(precision);
  return exactDuration(start, end, zone, precision.largest);
}

function nanosecondsOf(moment: Epoch): bigint {
  return toNanoseconds(moment.epochMilliseconds, moment.nanosecondOfMillisecond);
}

/** From one epoch millisecond to another, plus nanoseconds. It counts seconds, since milliseconds may not be safe. */
function exactTime(from: number, to: number, nanoseconds: number, largest: FieldName): AllFields {
  const fromSecond = Math.floor(from / 1000);
  const toSecond = Math.floor(to / 1000);
  const milliseconds = to - toSecond * 1000 - (from - fromSecond * 1000);
  return spreadTime(toSecond - fromSecond, milliseconds * 1e6 + nanoseconds, largest);
}

/** The most whole days that fit, in units up to `largest`, and the time that is left (DifferenceZonedDateTime). */
function exactDuration(start: Epoch, end: Epoch, zone: Zone | undefined, largest: FieldName): AllFields {
  const from = start.epochMilliseconds;
  const to = end.epochMilliseconds;
  const nanoseconds = end.nanosecondOfMillisecond - start.nanosecondOfMillisecond;
  const sign = (to - from || nanoseconds) < 0 ? -1 : 1;
  const startWall = zone ? zone.wallAt(from) : from;
  const endWall = zone ? zone.wallAt(to) : to;
  const startDay = Math.floor(startWall / DAY_MS);
  const timeOfDay = startWall - startDay * DAY_MS;

  // Goes back from the end's day to the last one on which the start's time of day does not pass the end.
  for (let day = Math.floor(endWall / DAY_MS); (day - startDay) * sign > 0; day -= sign) {
    const wall = day * DAY_MS + timeOfDay;
    if ((endWall - wall || nanoseconds) * sign < 0) continue;
    const reached = zone ? wallToEpoch(zone, wall) : wall;
    if ((to - reached || nanoseconds) * sign < 0) continue;
    const fields = exactTime(reached, to, nanoseconds, 'hours');
    if (largest === 'days') fields.days = day - startDay;
    else setDate(fields, dateUntil(fromEpochDay(startDay), fromEpochDay(day), largest));
    return fields;
  }
  return exactTime(from, to, nanoseconds, 'hours');
}

function setDate(fields: AllFields, { years, months, weeks, days }: DatePart): AllFields {
  fields.years = years;
  fields.months = months;
  fields.weeks = weeks;
  fields.days = days;
  return fields;
}

/** Two moments in a zone, or without one, two wall times counted as if in UTC. */
export class Stretch {
  declare private readonly zone: Zone;
  declare private readonly isPlain: boolean;
  declare private readonly origin: Epoch;
  declare private readonly target: Epoch;
  declare private readonly date: IsoDate;
  declare private readonly timeOfDay: number;
  declare private readonly start: bigint;
  declare private readonly end: bigint;
  declare private readonly sign: number;

  constructor(start: Epoch, end: Epoch, timeZone?: Zone) {
    const zone = timeZone ?? readZone('UTC');
    const startWall = zone.wallAt(start.epochMilliseconds);
    const startDay = Math.floor(startWall / DAY_MS);
    this.zone = zone;
    this.isPlain = timeZone === undefined;
    this.origin = start;
    this.target = end;
    this.date = fromEpochDay(startDay);
    this.timeOfDay = startWall - startDay * DAY_MS;
    this.start = nanosecondsOf(start);
    this.end = nanosecondsOf(end);
    this.sign = this.end < this.start ? -1 : 1;
  }

  /**
   * The duration from the start to the end. This is the specification's DifferenceZonedDateTimeWithRounding:
   *
   * 1. Where the largest unit is an hour or less, the calendar plays no part (DifferenceInstant).
   * 2. Count the whole years, months, weeks and days that fit (DifferenceZonedDateTime).
   * 3. Round what is left over (RoundRelativeDuration), either to a unit of the calendar or to one of the clock.
   * 4. If that rounded up, carry into the larger units (BubbleRelativeDuration).
   */
  round(precision: Precision): AllFields {
    const { largest, smallest } = precision;
    if (isClockUnit(largest)) return splitTime(roundTime(this.end - this.start, precision), largest);
    const whole = this.wholeUnits(largest);
    return readDurationFields(
      isClockUnit(smallest) ? this.roundToClockUnit(whole, precision) : this.roundToCalendarUnit(whole, precision),
    );
  }

  /** The length in one unit, with its fraction (TotalRelativeDuration). */
  total(unit: FieldName): number {
    if (isClockUnit(unit)) return quotient(this.end - this.start, BigInt(nanosecondsIn(unit)));
    const { numerator, denominator } = this.window(this.wholeUnits(unit), unit as DateName, 1);
    return quotient(numerator, denominator);
  }

  /** NudgeToCalendarUnit. Months and days differ in length, so it rounds by how far the end is into its own one. */
  private roundToCalendarUnit(whole: DatePart, { largest, smallest, increment, mode }: Precision): DatePart {
    const unit = smallest as DateName;
    const { from, to, numerator, denominator } = this.window(whole, unit, increment);
    const count = Number(divideAndRound(numerator, denominator * BigInt(increment), mode)) * increment;
    const rounded = count === from[unit] ? from : to;
    const grew = Math.abs(count) > Math.abs(whole[unit]);
    // Weeks never add up to a month.
    return grew && unit !== 'weeks' ? this.carry(rounded, this.after(rounded), unit, largest) : rounded;
  }

  /**
   * NudgeToZonedTime. It rounds the time after the last whole day. If that fills the day, which may have 23 or 25
   * hours, the day is counted, and what goes beyond it is rounded again.
   */
  private roundToClockUnit(whole: DatePart, precision: Precision): Partial<AllFields> {
    const lastDayStart = this.after(whole);
    // Without a zone, the steps are counted through the days too (NudgeToDayOrTime), which matters for 'halfEven'.
    const days = this.isPlain ? BigInt(whole.days) * DAY_NANOSECONDS : 0n;
    const time = roundTime(days + this.end - lastDayStart, precision) - days;
    const withinDay = setDate(splitTime(time, 'hours'), whole);
    if (precision.smallest === 'nanoseconds' && precision.increment === 1) return withinDay;

    const withNextDay = { ...whole, days: whole.days + this.sign };
    const lastDayEnd = this.after(withNextDay);
    if (this.isBeyond(lastDayEnd, lastDayStart + time)) return withinDay;

    const rest = roundTime(lastDayStart + time - lastDayEnd, precision);
    const carried = this.carry(withNextDay, lastDayEnd + rest, 'days', precision.largest);
    return carried === withNextDay ? setDate(splitTime(rest, 'hours'), withNextDay) : carried;
  }

  /** The start's wall time on another day. */
  private on(epochDay: number): bigint {
    if (epochDay === epochDayOf(this.date)) return this.start;
    return toNanoseconds(
      wallToEpoch(this.zone, epochDay * DAY_MS + this.timeOfDay),
      this.origin.nanosecondOfMillisecond,
    );
  }

  /** The moment some years, months, weeks and days after the start. */
  private after({ years, months, weeks, days }: DatePart): bigint {
    return this.on(addMonths(this.date, years * 12 + months) + weeks * 7 + days);
  }

  /** Whether `a` is further than `b` in the direction from the start to the end. */
  private isBeyond(a: bigint, b: bigint): boolean {
    return order(a, b) === this.sign;
  }

  /** The most whole days that fit, in units up to `largest`. */
  private wholeUnits(largest: FieldName): DatePart {
    const { years, months, weeks, days } = exactDuration(this.origin, this.target, this.zone, largest);
    return { years, months, weeks, days };
  }

  /** The multiples of an increment on either side of the end, and the exact count of units up to the end. */
  private window(
    whole: DatePart,
    unit: DateName,
    increment: number,
  ): { from: DatePart; to: DatePart; numerator: bigint; denominator: bigint } {
    const step = increment * this.sign;
    const units = whole[unit] + (unit === 'weeks' ? Math.trunc(whole.days / 7) : 0);
    let count = Math.trunc(units / increment) * increment;
    // From 31 January, a month has passed on 28 February although the dates say 28 days.
    while (this.isBeyond(this.end, this.after(cut(whole, unit, count + step)))) count += step;
    const from = cut(whole, unit, count);
    const to = cut(whole, unit, count + step);
    const sign = BigInt(this.sign);
    const length = (this.after(to) - this.after(from)) * sign;
    // A day that a zone skipped has no length.
    const denominator = length === 0n ? 1n : length;
    const numerator = BigInt(count) * denominator + (this.end - this.after(from)) * BigInt(increment);
    return { from, to, numerator, denominator };
  }

  /** BubbleRelativeDuration. After rounding up, turns 12 months into a year, and so on. */
  private carry(part: DatePart, moment: bigint, smallest: FieldName, largest: FieldName): DatePart {
    for (const unit of ['weeks', 'months', 'years'] as const) {
      if (!isLarger(unit, smallest) || isLarger(unit, largest) || (unit === 'weeks' && largest !== unit)) continue;
      const next = cut(part, unit, part[unit] + this.sign);
      if (this.isBeyond(this.after(next), moment)) break;
      part = next;
    }
    return part;
  }
}

function isClockUnit(unit: FieldName): boolean {
  return isLarger('days', unit);
}

/** Keeps the units above `unit`, sets that one, and drops the rest. */
function cut(part: DatePart, unit: DateName, count: number): DatePart {
  const result = { ...NO_DATE, [unit]: count };
  for (const name of DATE_NAMES) if (isLarger(name, unit)) result[name] = part[name];
  return result;
}

/** The whole units from one date to another (CalendarDateUntil). A month is whole once its day has come round. */
export function dateUntil(start: IsoDate, end: IsoDate, largest: FieldName): AllFields {
  let months = 0;
  if (largest === 'months' || largest === 'years') {
    months = (end.year - start.year) * 12 + end.month - start.month;
    if (months > 0 && end.day < start.day) months--;
    if (months < 0 && end.day > start.day) months++;
  }
  const days = (epochDayOf(end) - addMonths(start, months)) | 0;
  const years = largest === 'years' ? wholeTimes(months, 12) : 0;
  const weeks = largest === 'weeks' ? wholeTimes(days, 7) : 0;
  return setDate(zeroFields(), { years, months: months - years * 12, weeks, days: days - weeks * 7 });
}
