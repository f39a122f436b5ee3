// A job has a `name`, the `rows` of text that go in, and `stacks`: by name, a function from a row to the text that comes
// out. A peer's stack makes its formatters, zones and rates once, as a careful user would.
import { randomInts } from '../measure.js';

const ROW_COUNT = 20_000;

export const ZONES = [
  'America/Los_Angeles',
  'America/New_York',
  'America/Sao_Paulo',
  'Europe/London',
  'Europe/Paris',
  'Asia/Kolkata',
  'Asia/Tokyo',
  'Australia/Sydney',
];

export const MARKETS = [
  { locale: 'en-US', currency: 'USD' },
  { locale: 'en-GB', currency: 'GBP' },
  { locale: 'de-DE', currency: 'EUR' },
  { locale: 'fr-FR', currency: 'EUR' },
];

const START_OF_2023_SECONDS = 1_672_531_200;
const FOUR_YEARS_SECONDS = 1461 * 86_400;
const DRAWS_PER_ROW = 16;

/** The same rows on every run. `makeRow` is handed the means to draw its values. */
export function rowsOf(makeRow) {
  const numbers = randomInts(ROW_COUNT * DRAWS_PER_ROW, Infinity).values();
  const below = (limit) => numbers.next().value % limit;
  const draw = {
    below,
    oneOf: (list) => list[below(list.length)],
    amount: (limit) => ((1 + below(limit * 100)) / 100).toFixed(2),
    date: () => new Date((START_OF_2023_SECONDS + below(FOUR_YEARS_SECONDS)) * 1000),
  };
  // Through JSON, as rows arrive. Objects made by spreading are slow to read, which would blur every difference.
  return JSON.parse(JSON.stringify(Array.from({ length: ROW_COUNT }, () => makeRow(draw))));
}

/** A Map from each key to what is made of it. */
export const prepared = (keys, make) => new Map(keys.map((key) => [key, make(key)]));

/** Intl's formats of money, by locale. */
export const MONEY_FORMATS = new Map(
  MARKETS.map(({ locale, currency }) => [locale, new Intl.NumberFormat(locale, { style: 'currency', currency })]),
);
