// The length of a duration, where that does not depend on when it starts.
import { invalidArgument } from '../../core/errors.js';
import { show } from '../../core/show.js';
import { type AllFields, type FieldName, fractionOf, spanOf, timeOf, wholeSecondsOf } from './duration-fields.js';
import { invalidDuration } from './errors.js';
import { DAY_NANOSECONDS, DAY_SECONDS } from './iso-calendar.js';

/** The largest unit that a duration has, and at least seconds. */
export function largestUnitOf({ years, months, weeks, days, hours, minutes }: Readonly<AllFields>): FieldName {
  if (years !== 0) return 'years';
  if (months !== 0) return 'months';
  if (weeks !== 0) return 'weeks';
  if (days !== 0) return 'days';
  if (hours !== 0) return 'hours';
  return minutes !== 0 ? 'minutes' : 'seconds';
}

/** Whether it has no years, months or weeks. */
export function hasFixedLength({ years, months, weeks }: Readonly<AllFields>): boolean {
  return years === 0 && months === 0 && weeks === 0;
}

/** The length in a unit of so many nanoseconds. Dividing two safe integers gives the nearest number by itself. */
export function fixedTotal(duration: Readonly<AllFields>, unit: number): number {
  if (hasFixedLength(duration)) {
    const seconds = wholeSecondsOf(duration);
    const fraction = fractionOf(duration);
    if (fraction === 0 && unit >= 1e9) return seconds / (unit / 1e9);
    if (Number.isSafeInteger(seconds * 1e9 + fraction)) return (seconds * 1e9 + fraction) / unit;
  }
  return quotient(fixedLength(duration), BigInt(unit));
}

/** The length in nanoseconds, with days of 24 hours. */
export function fixedLength(duration: Readonly<AllFields>): bigint {
  if (!hasFixedLength(duration)) throw needsStart(show(duration));
  return BigInt(duration.days) * DAY_NANOSECONDS + timeOf(spanOf(duration));
}

/** The error for a length that depends on the calendar. */
export function needsStart(what: string): Error {
  return invalidDuration(
    `The length of ${what} depends on where it starts. Pass { relativeTo } to compare, round or total.`,
  );
}

/** Whether it has years or months, which have no length without a date. */
export function hasMonths({ years, months }: Readonly<AllFields>): boolean {
  return years !== 0 || months !== 0;
}

/** The length in seconds, for a sortable column. Columns are compared with it, so the order of the sum must stay. */
export function floatSecondsOf(duration: Readonly<AllFields>): number {
  if (hasMonths(duration)) throw invalidArgument(`${show(duration)} has no fixed length in seconds. Write it in days.`);
  const { weeks, milliseconds, microseconds, nanoseconds } = duration;
  const whole = weeks * 7 * DAY_SECONDS + wholeSecondsOf(duration);
  return whole + milliseconds * 1e-3 + microseconds * 1e-6 + nanoseconds * 1e-9;
}

/** The number nearest to an exact quotient. */
export function quotient(dividend: bigint, divisor: bigint): number {
  // Far more decimals than a number holds, so that only the reading of the text rounds.
  const decimals = 50n;
  return Number(`${(dividend * 10n ** decimals) / divisor}e-${decimals}`);
}
