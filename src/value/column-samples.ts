// Picks the few cells of a column on which two locales would disagree, if they disagree on any.
//
// A locale decides what each number in a text means (thousands or decimals, day or month) from the marks and words around
// it, from its length, and from whether it can be a month or a day. So cells that share all that are read in the same
// way, and one stands for the rest, unless equal numbers hide a difference, as in 05/05/2024.
import { MAX_TEXT_LENGTH } from '../core/limits.js';
import { foldTyped } from '../core/typed-text.js';

const ZERO = 48;
const NINE = 57;
const DIGIT = /\d/g;
/** Where a number's possible meanings change: at zero, at noon and the last month, and at the last hour and day. */
const LIMITS = [0, 11, 12, 23, 31];
const COMPACT_DATE_LENGTH = 6;
/** Above this many numbers, which is what a set of bits holds, a cell is always a sample. */
const MAX_NUMBERS = 30;

/** What the cells of one layout have shown so far, for each of its numbers, as sets of bits. */
interface Seen {
  /** Between which {@link LIMITS} the number has been. */
  readonly ranges: number[];
  /** Which of the earlier numbers it has differed from. */
  readonly differences: number[];
}

/** Splits rows into samples, whose cells show something that no earlier one did, and the rest. */
export function splitSamples(cells: readonly unknown[], rows: readonly number[]): [samples: number[], rest: number[]] {
  const byLayout = new Map<string, Seen>();
  const samples: number[] = [];
  const rest: number[] = [];
  for (const row of rows) (isNew(cells[row], byLayout) ? samples : rest).push(row);
  return [samples, rest];
}

function isNew(cell: unknown, byLayout: Map<string, Seen>): boolean {
  if (typeof cell !== 'string' || cell.length > MAX_TEXT_LENGTH) return true;
  const text = foldTyped(cell);
  const numbers = numbersIn(text);
  if (numbers.length > MAX_NUMBERS) return true;
  const layout = text.replace(DIGIT, '0');
  const seen = byLayout.get(layout);
  if (seen) return addTo(seen, numbers);
  const first = { ranges: numbers.map(() => 0), differences: numbers.map(() => 0) };
  addTo(first, numbers);
  byLayout.set(layout, first);
  return true;
}

/** Records the numbers of a cell, and says whether that added anything. */
function addTo({ ranges, differences }: Seen, numbers: readonly number[]): boolean {
  let hasAdded = false;
  for (let index = 0; index < numbers.length; index++) {
    const number = numbers[index] as number;
    let differsFrom = 0;
    for (let earlier = 0; earlier < index; earlier++) if (numbers[earlier] !== number) differsFrom |= 1 << earlier;
    hasAdded = addBits(ranges, index, 1 << rangeOf(number)) || hasAdded;
    hasAdded = addBits(differences, index, differsFrom) || hasAdded;
  }
  return hasAdded;
}

function addBits(sets: number[], index: number, bits: number): boolean {
  const before = sets[index] as number;
  sets[index] = before | bits;
  return sets[index] !== before;
}

function rangeOf(number: number): number {
  const range = LIMITS.findIndex((limit) => number <= limit);
  return range < 0 ? LIMITS.length : range;
}

/** The runs of digits in text, two digits at a time where a run may be a date without marks, such as 05032024. */
function numbersIn(text: string): number[] {
  const numbers: number[] = [];
  let start = 0;
  for (let index = 0; index <= text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= NINE) continue;
    const step = index - start >= COMPACT_DATE_LENGTH ? 2 : index - start;
    for (; start < index; start += step) numbers.push(numberAt(text, start, Math.min(start + step, index)));
    start = index + 1;
  }
  return numbers;
}

function numberAt(text: string, start: number, end: number): number {
  let number = 0;
  for (let index = start; index < end; index++) number = number * 10 + text.charCodeAt(index) - ZERO;
  return number;
}
