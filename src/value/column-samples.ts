// Picks the few cells of a column on which two locales would disagree, if they disagree on any.
//
// A locale decides what each number in a text means (thousands or decimals, day or month) from the marks and words around
// it, from its length, and from whether it can be a month or a day. So cells that share all that are read in the same
// way, and one stands for the rest, unless equal numbers hide a difference, as in 05/05/2024.
import { isDigitCode, ZERO } from '../core/char-codes.js';
import { MAX_TEXT_LENGTH } from '../core/limits.js';
import { foldTyped } from '../core/typed-text.js';

/**
 * Where a number's possible meanings change: at zero, at noon and the last month, at the last hour and day, and around
 * the years that are surely Gregorian.
 */
const LIMITS = [0, 11, 12, 23, 31, 1799, 2069];
/** From this length, a run of digits may be a date without marks, such as 050324, so each pair counts as a number. */
const COMPACT_DATE_LENGTH = 6;
/** What a set of bits holds. A cell with more numbers is always a sample. */
const MAX_NUMBERS = 30;
const FIRST_LAYOUTS = 16;
const DATE_NUMBERS = 3;

/** The place of a number in a layout, and what the cells so far have had there. */
interface Slot {
  readonly start: number;
  readonly end: number;
  /** The number in the latest cell. */
  number: number;
  /** Between which {@link LIMITS} it has been, as a set of bits. */
  ranges: number;
  /** Which of the earlier numbers it has differed from, as a set of bits. */
  differences: number;
}

interface Layout {
  /** The text of its cells, with a zero for each digit. */
  readonly mask: string;
  readonly slots: readonly Slot[];
}

/** Gives a test for the cells of one column, in turn: whether a cell shows something that no earlier one did. */
export function sampleTest(): (cell: unknown) => boolean {
  const layouts = new Map<string, Layout>();
  // Most cells are like one of the first few, and comparing with those is much cheaper than making a mask.
  const firstLayouts: Layout[] = [];
  const layoutOf = (text: string): Layout => {
    for (const layout of firstLayouts) if (fits(text, layout.mask)) return layout;
    const mask = text.replace(/\d/g, '0');
    const layout = layouts.get(mask) ?? { mask, slots: slotsIn(mask) };
    layouts.set(mask, layout);
    if (firstLayouts.length < FIRST_LAYOUTS) firstLayouts.push(layout);
    return layout;
  };
  return (cell) => {
    if (typeof cell !== 'string' || cell.length > MAX_TEXT_LENGTH) return true;
    const text = foldTyped(cell);
    const { slots } = layoutOf(text);
    return slots.length > MAX_NUMBERS || record(text, slots);
  };
}

/** The marks between the three numbers of a date, which are the same in "3/4/2024" and "25/12/24 10:00". */
export function dateMarksOf(cell: string): string {
  return foldTyped(cell).split(/\d+/).slice(1, DATE_NUMBERS).join('0');
}

/** Whether the numbers of a date all differ, so that its value tells in which order they were read. */
export function showsOrder(cell: string): boolean {
  const text = foldTyped(cell);
  const slots = slotsIn(text.replace(/\d/g, '0')).slice(0, DATE_NUMBERS);
  return new Set(slots.map((slot) => numberIn(text, slot))).size === slots.length;
}

function fits(text: string, mask: string): boolean {
  if (text.length !== mask.length) return false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if ((isDigitCode(code) ? ZERO : code) !== mask.charCodeAt(index)) return false;
  }
  return true;
}

/** Text without digits gets one empty slot, so that its first cell is a sample too. */
function slotsIn(mask: string): Slot[] {
  const slotAt = (start: number, end: number): Slot => ({ start, end, number: 0, ranges: 0, differences: 0 });
  const slots: Slot[] = [];
  for (const { index, 0: run } of mask.matchAll(/0+/g)) {
    const end = index + run.length;
    const size = run.length >= COMPACT_DATE_LENGTH ? 2 : run.length;
    for (let start = index; start < end; start += size) slots.push(slotAt(start, Math.min(start + size, end)));
  }
  return slots.length > 0 ? slots : [slotAt(0, 0)];
}

/** Records the numbers of a cell, and says whether that added anything. */
function record(text: string, slots: readonly Slot[]): boolean {
  let hasAdded = false;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index] as Slot;
    slot.number = numberIn(text, slot);
    const ranges = slot.ranges | (1 << rangeOf(slot.number));
    let { differences } = slot;
    for (let earlier = 0; earlier < index; earlier++) {
      if (slots[earlier]?.number !== slot.number) differences |= 1 << earlier;
    }
    hasAdded ||= ranges !== slot.ranges || differences !== slot.differences;
    slot.ranges = ranges;
    slot.differences = differences;
  }
  return hasAdded;
}

function numberIn(text: string, { start, end }: Slot): number {
  let number = 0;
  for (let index = start; index < end; index++) number = number * 10 + text.charCodeAt(index) - ZERO;
  return number;
}

function rangeOf(number: number): number {
  let range = 0;
  while (range < LIMITS.length && number > (LIMITS[range] as number)) range++;
  return range;
}
