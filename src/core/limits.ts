import { type CentimeError, outOfRange } from './errors.js';

export const MAX_TEXT_LENGTH = 256;
export const MAX_INTERVAL_TEXT_LENGTH = 512;
export const MAX_INTEGER_DIGITS = 60;
export const MAX_DECIMALS = 40;
/** Time is held to the nanosecond. */
export const MAX_SECOND_DECIMALS = 9;
export const MAX_PARTS = 1_000_000;
export const MAX_NESTING = 64;
export const MAX_ISSUES = 1000;

export function tooManyParts(): CentimeError {
  return outOfRange(`A split can have at most ${MAX_PARTS} parts.`);
}
