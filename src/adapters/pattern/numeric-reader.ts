// The fast path of reading: patterns of numbers and separators, which are the same in every locale. It gives up on
// anything unusual, and leaves the verdict to the general reader.
import { ZERO } from '../../core/char-codes.js';
import { DAY_MS, daysInMonth, HOUR_MS, MINUTE_MS, toEpochDay } from '../../time/base/iso-calendar.js';
import type { Reading } from './general-reader.js';
import { isPacked, type Part } from './parts.js';
import { FRACTION_DIGITS } from './tokens.js';

/** The text, how much of it has been read, and what it has said so far. */
class Scan {
  declare readonly text: string;
  position = 0;
  year = 0;
  month = 0;
  day = 0;
  /** From midnight to the time, less the offset. */
  milliseconds = 0;
  nanoseconds = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Moves past some text if it comes next, and tells whether it did. */
  skip(literal: string): boolean {
    if (!this.text.startsWith(literal, this.position)) return false;
    this.position += literal.length;
    return true;
  }

  /** Reads from `least` to `most` digits. Gives NaN, which fails every test of a range, where there are too few. */
  digits(least: number, most: number = least): number {
    let number = 0;
    let count = 0;
    for (; count < most && this.position < this.text.length; count++, this.position++) {
      const digit = this.text.charCodeAt(this.position) - ZERO;
      if (digit < 0 || digit > 9) break;
      number = number * 10 + digit;
    }
    return count < least ? NaN : number;
  }

  /** Adds a count of some unit to the time, and tells whether the count is below its limit. */
  add(count: number, limit: number, unitMilliseconds: number): boolean {
    this.milliseconds += count * unitMilliseconds;
    return count < limit;
  }
}

/** Reads one part, and tells whether the text fits it. */
type Step = (scan: Scan) => boolean;

const SECOND_MS = 1000;
/** Two-digit years from this one on are in the 1900s. */
const CENTURY_PIVOT = 70;

/** A reader for a pattern that gives a whole date, or undefined if the pattern is not all numbers. */
export function numericReader(parts: readonly Part[]): ((text: string) => Reading | undefined) | undefined {
  const steps = parts.map((_, index) => stepFor(parts, index));
  if (!steps.every((step) => step !== undefined) || repeatsField(parts)) return undefined;
  return (text) => {
    const scan = new Scan(text);
    for (const step of steps) if (!step(scan)) return undefined;
    const { year, month, day, milliseconds, nanoseconds } = scan;
    if (scan.position < text.length || day > daysInMonth(year, month)) return undefined;
    return { milliseconds: toEpochDay(year, month, day) * DAY_MS + milliseconds, nanoseconds };
  };
}

function repeatsField(parts: readonly Part[]): boolean {
  const letters = parts.filter((part) => part.isToken).map((part) => part.value.charAt(0).replace('X', 'x'));
  return new Set(letters).size < letters.length;
}

function stepFor(parts: readonly Part[], index: number): Step | undefined {
  const { isToken, value } = parts[index] as Part;
  if (!isToken) return /\d/.test(value) ? undefined : (scan) => scan.skip(value);
  const packed = isPacked(parts, index);
  // Without a separator, only a fixed width tells where a field ends.
  if (packed && value.length === 1) return undefined;
  const least = packed ? 2 : 1;
  switch (value) {
    case 'y':
    case 'yyyy':
      return (scan) => {
        scan.year = scan.digits(4);
        return scan.year >= 1000;
      };
    case 'yy':
      return (scan) => {
        const year = scan.digits(2);
        scan.year = year + (year < CENTURY_PIVOT ? 2000 : 1900);
        return year >= 0;
      };
    case 'M':
    case 'MM':
      return (scan) => {
        scan.month = scan.digits(least, 2);
        return scan.month >= 1 && scan.month <= 12;
      };
    case 'd':
    case 'dd':
      return (scan) => {
        scan.day = scan.digits(least, 2);
        return scan.day >= 1;
      };
    case 'H':
    case 'HH':
      return (scan) => scan.add(scan.digits(least, 2), 24, HOUR_MS);
    case 'mm':
      return (scan) => scan.add(scan.digits(2), 60, MINUTE_MS);
    case 'ss':
      return (scan) => scan.add(scan.digits(2), 60, SECOND_MS);
    default:
      if (value.startsWith('S')) return fractionStep(value.length);
      return /^[xX]{2,3}$/.test(value) ? offsetStep(value) : undefined;
  }
}

function fractionStep(length: number): Step {
  const unitNanoseconds = 10 ** (FRACTION_DIGITS - length);
  return (scan) => {
    scan.nanoseconds = scan.digits(length) * unitNanoseconds;
    return scan.nanoseconds >= 0;
  };
}

/** `xx` is "+0530" and `xxx` is "+05:30". In capitals, they also take "Z". */
function offsetStep(token: string): Step {
  const takesZ = token.startsWith('X');
  const separator = token.length === 3 ? ':' : '';
  return (scan) => {
    if (takesZ && scan.skip('Z')) return true;
    const isWest = scan.skip('-');
    if (!isWest && !scan.skip('+')) return false;
    const towardsUtc = isWest ? 1 : -1;
    return (
      scan.add(scan.digits(2), 24, towardsUtc * HOUR_MS) &&
      scan.skip(separator) &&
      scan.add(scan.digits(2), 60, towardsUtc * MINUTE_MS)
    );
  };
}
