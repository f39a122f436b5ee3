import { Money, Percent } from 'centime';
import { expect, it } from 'vitest';
import { expectError, messageOf, outcome } from '../../support/index.js';
import { at, describeTexts } from './texts.js';

const BANK = { debit: 'negative' };

it.each([
  ['de-DE', 'S', 'H'],
  ['de-AT', 'Soll', 'haben'],
  ['de-DE', '€ S', 'EUR H'],
  ['pt-BR', 'D', 'C'],
  ['es', 'D', 'H'],
  ['it', 'D', 'A'],
  ['cs', 'MD', 'D'],
  ['nl', 'Af', 'Bij'],
  ['fr', 'débit', 'crédit'],
  ['id', 'DB', 'CR'],
  ['pl', 'Wn', 'Ma'],
  ['ru', 'Дт', 'Кт'],
  ['sv', 'debit', 'credit'],
])('reads the marks of %s: %s and %s', (locale, debitMark, creditMark) => {
  const read = (debit) =>
    [debitMark, creditMark].map((mark) =>
      outcome(() => Money.parseLocale(`13,37 ${mark}`, at(locale, 'EUR', { debit }))),
    );
  expect(read('negative')).toEqual(['EUR -13.37', 'EUR 13.37']);
  expect(read('positive')).toEqual(['EUR 13.37', 'EUR -13.37']);
  expect(read(undefined)).toEqual(['AMBIGUOUS_INPUT', 'AMBIGUOUS_INPUT']);
});

describeTexts('the mark of a debit or a credit', [
  ['touching the number', '1.013,37S', at('de', 'EUR', BANK), 'EUR -1013.37'],
  ['before the number', 'Soll 13,37 €', at('de', undefined, BANK), 'EUR -13.37'],
  ['after a code', 'EUR 13,37 S', at('de', undefined, BANK), 'EUR -13.37'],
  ['is no small letter', '50 c', at('pt', 'EUR', BANK), 'INVALID_AMOUNT: a part of the unit'],
  ['of another language', '13.37 S', at('en', 'EUR', BANK), 'INVALID_AMOUNT: pass { debit } and its locale: de.'],
  ['gives way to a symbol', 'D 50', at('en-GM', 'GMD', BANK), 'GMD 50.00'],
  ["gives way to the caller's label", '50 S', at('de-AT', 'ATS', { symbols: ['S'] }), 'ATS 50.00'],
  ['may be crores', '₹1.25 Cr', at('en-IN'), 'AMBIGUOUS_INPUT: means crores, write every digit'],
  ['may be crores beside a sign', '-₹1.25 Cr', at('en-IN'), 'INVALID_AMOUNT: means crores, write every digit'],
  ['is a credit when the caller says so', '₹1.25 Cr', at('en-IN', 'INR', BANK), 'INR 1.25'],
]);

it('speaks of crores only where they are counted', () => {
  expect(messageOf(() => Money.parseLocale('$1.25 Cr', at('en-US')))).not.toContain('crores');
});

it.each([
  ['13,37 S', 'de', 'EUR', "debit: 'negative'"],
  ['13,37 H', 'fr', 'EUR', 'its locale: de, es'],
  ['5000 تومان', 'fa', 'IRR', 'A toman is 10 rials'],
  ['5 lakh', 'en-IN', 'INR', 'Write every digit'],
  ['₹5 L', 'en-IN', 'INR', 'Write every digit'],
  ['5 Mio. €', 'de', 'EUR', 'Write every digit'],
  ['5 MLN', 'it', 'EUR', 'Write every digit'],
  ['5 тыс.', 'ru', 'RUB', 'Write every digit'],
  ['5万円', 'ja', 'JPY', '"万" multiplies the number'],
  ['5 TEUR', 'de', 'EUR', '"T" multiplies the number'],
  ['45 k€', 'fr', 'EUR', '"k" multiplies the number'],
  ['5 tkr', 'sv', 'SEK', '"t" multiplies the number'],
  ['50rb', 'id', 'IDR', 'Write every digit'],
  ['50p', 'en-GB', 'GBP', 'write the amount with decimals'],
  ['50¢', 'en-US', 'USD', 'write the amount with decimals'],
  ['minus 5', 'de', 'EUR', 'write a minus'],
])('does not offer symbols for %s, which would give a wrong amount', (text, locale, currency, advice) => {
  const message = messageOf(() => Money.parseLocale(text, { locale, currency }));
  expect(message).toContain(advice);
  expect(message).not.toContain('symbols');
});

it.each(['#DIV/0!', '#N/A', '#NAME?', '#¡DIV/0!', '#ЗНАЧ!', '#####', 'Err:502'])("names a spreadsheet's %s", (text) => {
  const cause = `"${text}" is a spreadsheet's error`;
  expectError(() => Money.parseLocale(text, at('en', 'USD')), 'INVALID_AMOUNT', cause);
  expectError(() => Percent.parseLocale(text, { locale: 'en' }), 'INVALID_AMOUNT', cause);
});

it('quotes what stands around a number as it was written', () => {
  expectError(() => Money.parseLocale('=A1*', at('en', 'USD')), 'INVALID_AMOUNT', '"=A" and "*" are not a currency');
});
