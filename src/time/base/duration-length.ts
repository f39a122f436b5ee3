// The length of a duration, where that does not depend on when it starts.
import { show } from '../../core/show.js';
import { quotient } from '../zone/difference.js';
import { type AllFields, type FieldName, fractionOf, spanOf, timeOf, wholeSecondsOf } from './duration-fields.js';
import { invalidDuration } from './errors.js';
import { DAY_NANOSECONDS } from './iso-calendar.js';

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
