// Two days of one month, written without a year. Their numbers would pass for a day and a year of two digits.
import type { DateField } from './date-layouts.js';
import type { Vocabulary } from './vocabulary.js';

const LONG_NUMBER = /\d{3}/;
const TWO_DAYS = [
  // One dash, between the first two numbers: "10-12 March".
  /^[^\d-]*\d+[ .]*-[ .]*\d[^-]*$/,
  // Two ordinals: "10./12. März", "März 10./12." and "10., 12.03.".
  /^\D*\d+\. ?[/,] ?\d+\.(?! ?[/,])/,
  // The second has its month: "10/12.03." and "10,12/03".
  /^\D*\d+(?: ?\/ ?\d+\.\d+\.|, ?\d+[./]\d+\.?)$/,
];
/** "3/14-15" and "3/14, 15". */
const TWO_DAYS_AFTER_MONTH = /^\D*\d+[./]\d+ ?[-,] ?\d+$/;

/** "2024年3-4月", whose last sign is also that of Monday. */
const TWO_MONTHS = /[年년] ?\d+[ 月월/,-]+\d+[月월]$/;

/** Numbers with only the mark of a list between them. */
const LISTED = /\d([ .]*[/,][ .]*)\d/;

/** Whether text is two days in any locale. */
export function looksLikeTwoDays(text: string): boolean {
  return !LONG_NUMBER.test(text) && TWO_DAYS.some((form) => form.test(text));
}

/** Whether text is two months of a year, which would pass for a date if that is a Monday. */
export function looksLikeTwoMonths(text: string): boolean {
  return TWO_MONTHS.test(text);
}

/** Whether text is two days where dates have this order. With the day first, "4/3-24" is a Nordic way to write one. */
export function isTwoDaysInOrder(text: string, order: readonly DateField[]): boolean {
  return order.length === 3 && order[0] !== 'day' && !LONG_NUMBER.test(text) && TWO_DAYS_AFTER_MONTH.test(text);
}

/** Where a month's name stands, beside two numbers. */
export type NamePlace = 'first' | 'between' | 'last';

/**
 * Whether two short numbers on one side of a month's name are both days, as in "10/12 March". They can be a day and a
 * year only with the year on the outside: last after the name, or first before it.
 *
 * @param order What the numbers are taken for.
 */
export function isTwoDaysBesideName(
  text: string,
  name: NamePlace,
  order: readonly DateField[],
  { textsAfterYear }: Vocabulary,
): boolean {
  if (name === 'between' || LONG_NUMBER.test(text)) return false;
  if (name === 'first') return order[0] === 'year';
  const mark = LISTED.exec(text)?.[1];
  return order[0] === 'day' || (mark !== undefined && !textsAfterYear().includes(mark));
}
