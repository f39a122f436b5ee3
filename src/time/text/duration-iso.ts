// Reads an ISO 8601 duration, character by character.
import { CAPITAL_TO_SMALL, COMMA, isDigitCode, MINUS, PLUS, POINT, ZERO } from '../../core/char-codes.js';
import type { FieldName } from '../base/duration-fields.js';
import type { DurationTerms } from './duration-terms.js';

/** The letters in the order in which they may come, each above its unit. "T" starts the time. */
const LETTERS = 'YMWDTHMS';
const UNITS = ['years', 'months', 'weeks', 'days', undefined, 'hours', 'minutes', 'seconds'] as const;
const TIME_AT = 4;

/** Whether text starts as an ISO duration does. */
export function isIsoDuration(text: string): boolean {
  return isLetterAt(text, signLengthAt(text, 0), 'P');
}

/**
 * Reads "P1M3D" or "-PT1.5H", and "P-1Y-2M", as java.time and PostgreSQL sign it.
 *
 * @returns Whether the text is well formed.
 */
export function readIsoDuration(text: string, terms: DurationTerms): boolean {
  const outerSign = signAt(text, 0);
  let index = signLengthAt(text, 0) + 'P'.length;
  let nextUnit = 0;
  do {
    if (nextUnit <= TIME_AT && isLetterAt(text, index, 'T')) {
      nextUnit = TIME_AT + 1;
      index++;
    }
    const sign = outerSign * signAt(text, index);
    const start = index + signLengthAt(text, index);
    let whole = 0;
    for (index = start; isDigitAt(text, index); index++) whole = whole * 10 + (text.charCodeAt(index) - ZERO);
    if (index === start) return false;

    let decimals: string | undefined;
    const mark = text.charCodeAt(index);
    if ((mark === POINT || mark === COMMA) && isDigitAt(text, index + 1)) {
      const firstDecimal = ++index;
      while (isDigitAt(text, index)) index++;
      decimals = text.slice(firstDecimal, index);
    }

    const end = nextUnit > TIME_AT ? LETTERS.length : TIME_AT;
    while (nextUnit < end && !isLetterAt(text, index, LETTERS[nextUnit] as string)) nextUnit++;
    if (nextUnit === end) return false;
    terms.add(UNITS[nextUnit++] as FieldName, sign, whole, decimals);
    if (decimals !== undefined && index + 1 < text.length) {
      throw terms.error('has decimals before its last unit. Only the last may have them.');
    }
  } while (++index < text.length);
  return true;
}

function isDigitAt(text: string, index: number): boolean {
  return isDigitCode(text.charCodeAt(index));
}

/** In either case. */
function isLetterAt(text: string, index: number, capital: string): boolean {
  const distance = text.charCodeAt(index) - capital.charCodeAt(0);
  return distance === 0 || distance === CAPITAL_TO_SMALL;
}

function signAt(text: string, index: number): number {
  return text.charCodeAt(index) === MINUS ? -1 : 1;
}

function signLengthAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  return code === MINUS || code === PLUS ? 1 : 0;
}
