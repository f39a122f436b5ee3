// The general reader takes over whatever the fast one gives up on, so only a direct call shows that it reads at all.
import { expect, it } from 'vitest';
import { readNumericDate } from '../../../src/time/reading/numeric-date.js';
import { vocabularyOf } from '../../../src/time/reading/vocabulary.js';

const DAY_MS = 86_400_000;

it.each([
  ['en-US', '3/4/2024', '2024-03-04'],
  ['en-US', '12/31/1999', '1999-12-31'],
  ['de', '04.03.2024', '2024-03-04'],
  ['nl', '4-3-2024', '2024-03-04'],
  ['ja', '2024/3/4', '2024-03-04'],
  ['ja', '2024/11/25', '2024-11-25'],
  ['sv', '2024.3.4', '2024-03-04'],
])('reads in %s the date %s', (locale, text, date) => {
  expect(readNumericDate(text, vocabularyOf(locale))).toBe(Date.parse(date) / DAY_MS);
});

it.each([
  ['ja', '3/4/2024'],
  ['en-US', '2/30/2024'],
  ['en-US', '3/4/24'],
  ['en-US', ' 3/4/2024'],
  ['en-US', '3/4/2024.'],
  ['en-US', '3 4/2024'],
  ['en-US', '2024-03-04'],
  ['th', '4/3/2567'],
  ['en-US', null],
])('gives up in %s on %j', (locale, text) => {
  expect(readNumericDate(text, vocabularyOf(locale))).toBeUndefined();
});
