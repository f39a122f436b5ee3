import { attempt, PlainDate } from 'centime';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../../support/index.js';
import { LOCALES } from '../../support/locales.js';

function answer(text, locale) {
  const result = attempt(() => PlainDate.parseLocale(text, { locale }));
  return result.ok ? result.value.toString() : result.error.code;
}

/** Spaces around the text turn the fast path off. */
const expectSameAnswer = (text, locale) =>
  expect(answer(text, locale), `${text} ${locale}`).toBe(answer(` ${text} `, locale));

it('reads three numbers as the general reader does', () => {
  const part = fc.oneof(fc.integer({ min: 0, max: 13 }).map(String), fc.stringMatching(/^[0-3]\d$/));
  const year = fc.oneof(fc.constantFrom('0000', '1445', '2000', '2080', '2567'), fc.stringMatching(/^\d{4}$/));
  const mark = fc.constantFrom('.', '/', '-');
  const text = fc
    .oneof(fc.tuple(part, mark, part, mark, year), fc.tuple(year, mark, part, mark, part))
    .map((pieces) => pieces.join(''));
  const locale = fc.constantFrom('en-US', 'en-GB', 'en-CA', 'de', 'ja', 'kk', 'sv', 'th', 'ar-SA', 'ne', 'fa');
  check(text, locale, expectSameAnswer);
});

it('does so in every locale', () => {
  for (const locale of LOCALES) {
    for (const text of ['03/04/2024', '3.4.2024', '13-04-1445', '2024/03/04']) expectSameAnswer(text, locale);
  }
});
