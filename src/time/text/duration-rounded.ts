// The text of a duration, with a fixed number of decimals.
import { invalidArgument } from '../../core/errors.js';
import { type AllFields, readDurationFields, spanOf, splitTime, timeOf } from '../base/duration-fields.js';
import { largestUnitOf } from '../base/duration-length.js';
import { isLarger, type RoundingStep, roundTime } from '../base/units.js';
import { writeDuration } from './duration-text.js';
import type { TextPrecision } from './text-options.js';

/** Writes ISO 8601, with the seconds rounded as the options of `toString` say. */
export function writeRoundedDuration(fields: Readonly<AllFields>, precision: TextPrecision): string {
  const { digits } = precision;
  if (digits === 'minute') throw invalidArgument("A Duration's text stops at seconds. Use round('minute') first.");
  return digits === 'auto'
    ? writeDuration(fields)
    : withSecondDigits(writeDuration(roundClockFields(fields, precision)), digits);
}

/** As in Temporal, rounding also balances the hours and below, up to the duration's own largest unit or days. */
function roundClockFields(duration: Readonly<AllFields>, step: RoundingStep): Readonly<AllFields> {
  if (step.smallest === 'nanoseconds' && step.increment === 1) return duration;
  const { years, months, weeks, days } = duration;
  const largest = largestUnitOf(duration);
  const time = splitTime(roundTime(timeOf(spanOf(duration)), step), isLarger(largest, 'days') ? 'days' : largest);
  return readDurationFields({ ...time, years, months, weeks, days: days + time.days });
}

/** Makes a duration's text show its seconds, with a fixed number of decimals. */
function withSecondDigits(text: string, digits: number): string {
  const [ending = '', seconds = '0', decimals = ''] = /(\d+)(?:\.(\d+))?S$/.exec(text) ?? [];
  const start = text.slice(0, text.length - ending.length) + (text.includes('T') ? '' : 'T');
  return digits === 0 ? `${start}${seconds}S` : `${start}${seconds}.${decimals.padEnd(digits, '0')}S`;
}
