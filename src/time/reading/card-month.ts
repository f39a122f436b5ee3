// The month on a payment card, as people type it and as browsers and payment APIs fill it in.
import { readText } from '../../core/arguments.js';
import { foldTyped } from '../../core/typed-text.js';
import { invalidDateTime } from '../base/errors.js';

const CENTURY = 2000;

/** No two of these match one text, since a year of four digits that comes first or has no separator starts with 20. */
const FORMS = [
  /^(?<month>\d\d?) ?[/. -] ?(?<year>\d\d|\d{4})$/,
  /^(?<month>[01]\d)(?<year>(?:20)?\d\d)$/,
  /^(?<year>20\d\d) ?[/. -] ?(?<month>\d\d?)$/,
  /^(?<year>20\d\d)(?<month>\d\d)$/,
];

/** Reads `02/28`, `2/2028`, `0228`, `022028`, `2028-02` and `202802`. The caller checks the month. */
export function parseCardMonth(input: unknown): [year: number, month: number] {
  const text = foldTyped(readText(input, 'INVALID_DATE_TIME'));
  for (const form of FORMS) {
    const { year, month } = form.exec(text)?.groups ?? {};
    if (year !== undefined) return [year.length === 2 ? CENTURY + Number(year) : Number(year), Number(month)];
  }
  throw invalidDateTime(input, 'is not a card expiry such as "02/28", "0228" or "2028-02".');
}
