import { CentimeError, type ErrorCode, outOfRange } from './errors.js';
import { show } from './show.js';

const MAX_TEXT_LENGTH = 256;
export const MAX_INTERVAL_TEXT_LENGTH = 512;
export const MAX_INTEGER_DIGITS = 60;
export const MAX_DECIMALS = 40;
export const MAX_PARTS = 1_000_000;
export const MAX_NESTING = 64;

/** The front door of every parser: checks that the input is text of a sane length, and trims it. */
export function readText(input: unknown, code: ErrorCode, maxLength: number = MAX_TEXT_LENGTH): string {
  if (typeof input !== 'string') throw new CentimeError(code, `Expected text, but got ${show(input)}.`);
  if (input.length > maxLength) {
    throw outOfRange(`${show(input)} has ${input.length} characters, but the limit is ${maxLength}.`);
  }
  return input.trim();
}

export function tooManyParts(): CentimeError {
  return outOfRange(`A split can have at most ${MAX_PARTS} parts.`);
}
