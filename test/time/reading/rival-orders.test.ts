// Locales in which Intl prints a date's numbers in one order for the styles, and in another for other options.
import { parseColumn, PlainDate, YearMonth } from 'centime';
import { describe, expect, it } from 'vitest';
import { outcome } from '../../support/index.js';

const DATES = ['2012-03-04', '2012-10-11'];
const OTHER_OPTIONS = ['numeric', '2-digit'].flatMap((year) => [
  { year, month: 'numeric', day: 'numeric' },
  { year, month: '2-digit', day: '2-digit' },
  { year, month: 'numeric', day: 'numeric', weekday: 'short' },
]);

describe.each(['ak', 'ff', 'gsw', 'kn', 'ky', 'mg', 'mt', 'rw', 'so', 'ti', 'ug', 'zh-SG'])('in %s', (locale) => {
  const print = (date, options) => PlainDate.parse(date).format(locale, options);
  const readBack = (date, options) => outcome(() => PlainDate.parseLocale(print(date, options), { locale }));

  it('reads the short style as it was meant', () => {
    expect(DATES.map((date) => readBack(date, { dateStyle: 'short' }))).toEqual(DATES);
  });

  it('reads another layout as it was meant or calls it ambiguous, unless the short style prints the same', () => {
    for (const date of DATES) {
      const [year, month, day] = date.split('-');
      const swapped = print(`${year}-${day}-${month}`, { dateStyle: 'short' });
      for (const options of OTHER_OPTIONS.filter((options) => print(date, options) !== swapped)) {
        expect([date, 'AMBIGUOUS_INPUT'], print(date, options)).toContain(readBack(date, options));
      }
    }
  });
});

it('refuses a column that one locale reads, if its cell has two meanings in another', () => {
  expect(outcome(() => parseColumn(YearMonth, ['March 24'], { locales: ['en-US', 'de'] }))).toBe('AMBIGUOUS_INPUT');
});
