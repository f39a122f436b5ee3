// A refusal says what to do. Each test here does that, and expects the amount.
import { ExactMoney, Money, Price } from 'centime';
import { describe, expect, it } from 'vitest';
import { expectError, messageOf, outcome } from '../../support/index.js';

const read = (text, options) => outcome(() => Money.parseLocale(text, options));

/** The decimal marks that a refusal advises, in its order. */
function advisedMarks(text, options) {
  const message = messageOf(() => Money.parseLocale(text, options));
  return Array.from(message.matchAll(/decimalMark: '(.)'/g), ([, mark]) => mark);
}

describe('a mark before three digits', () => {
  it.each([
    ['a currency without decimals', '450,000 ₫', { locale: 'vi-VN' }, 'VND 450000', 'VND 450'],
    ['the same with a point', '¥1.000', { locale: 'ja' }, 'JPY 1000', 'JPY 1'],
    ['the same when rounding', '7,200₫', { locale: 'vi-VN', rounding: 'halfExpand' }, 'VND 7200', 'VND 7'],
    ['a currency used without them', '2,490 Ft', { locale: 'hu-HU' }, 'HUF 2490.00', 'HUF 2.49'],
    ['rupiah', 'Rp 31,500', { locale: 'id' }, 'IDR 31500.00', 'IDR 31.50'],
    ['English with a decimal comma', 'R6,290', { locale: 'en-ZA' }, 'ZAR 6290.00', 'ZAR 6.29'],
    ['the same with a point', 'R6.290', { locale: 'en-ZA' }, 'ZAR 6290.00', 'ZAR 6.29'],
    ['a comma before three zeros', '15,000 руб.', { locale: 'ru' }, 'RUB 15000.00', 'RUB 15.00'],
    ['a mark that the locale lacks', '1.720 €', { locale: 'fr' }, 'EUR 1720.00', 'EUR 1.72'],
    ['a locale with two conventions', '1,234', { locale: 'en-BE', currency: 'KWD' }, 'KWD 1234.000', 'KWD 1.234'],
  ])('is ambiguous for %s: %s', (_label, text, options, thousands, decimals) => {
    expectError(() => Money.parseLocale(text, options), 'AMBIGUOUS_INPUT', 'separates thousands');
    const readings = advisedMarks(text, options).map((decimalMark) => read(text, { ...options, decimalMark }));
    expect(readings).toEqual([thousands, decimals]);
  });

  it('is offered as thousands before rounding is', () => {
    const options = { locale: 'de' };
    expectError(() => Money.parseLocale('1,239 €', options), 'EXCESS_PRECISION', /thousands.*rounding/);
    const [decimalMark] = advisedMarks('1,239 €', options);
    expect(read('1,239 €', { ...options, decimalMark })).toBe('EUR 1239.00');
    expect(read('1,239 €', { ...options, rounding: 'floor' })).toBe('EUR 1.23');
  });
});

it.each([
  ['14.50', 'de-DE', '"." starts the decimals', 'EUR 14.50'],
  ['1234.7', 'de-DE', '"." starts the decimals', 'EUR 1234.70'],
  ['12,34', 'en-US', '"," starts the decimals', 'EUR 12.34'],
  ['1.234,56', 'en-US', '"," starts the decimals', 'EUR 1234.56'],
  ['1.144.000', 'en-US', '"." separates thousands', 'EUR 1144000.00'],
])('names the decimal mark that reads %s, which contradicts %s', (text, locale, role, expected) => {
  const options = { locale, currency: 'EUR' };
  expectError(() => Money.parseLocale(text, options), 'AMBIGUOUS_INPUT', `contradict ${locale}`);
  expect(messageOf(() => Money.parseLocale(text, options))).toContain(`If the ${role}, pass`);
  expect(advisedMarks(text, options).map((decimalMark) => read(text, { ...options, decimalMark }))).toEqual([expected]);
});

it.each([
  ['¥31,000-', 'ja-JP', 'JPY', '31000'],
  ['31,000円-', 'ja-JP', 'JPY', '31000'],
  ['₩31,000-', 'ko', 'KRW', '31000'],
  ['CHF –.80', 'de-CH', 'CHF', '0.80'],
  ['-.80 CHF', 'it-CH', 'CHF', '0.80'],
  ['-,80 €', 'de-DE', 'EUR', '0.80'],
  ['€ -,80', 'nl', 'EUR', '0.80'],
])('spells out both meanings of the dash in %s', (text, locale, currency, amount) => {
  expectError(() => Money.parseLocale(text, { locale }), 'AMBIGUOUS_INPUT', 'a minus or a filler');
  const [, ...spellings] = /Write (\S+) or (\S+)\.$/.exec(messageOf(() => Money.parseLocale(text, { locale })));
  expect(spellings.map((spelling) => read(spelling, { locale, currency }))).toEqual([
    `${currency} -${amount}`,
    `${currency} ${amount}`,
  ]);
  const advised = messageOf(() => Money.parseLocale(text, { locale })).matchAll(/dash: '(\w+)'/g);
  expect(Array.from(advised, ([, dash]) => read(text, { locale, dash }))).toEqual([
    `${currency} -${amount}`,
    `${currency} ${amount}`,
  ]);
});

it.each([
  ['S/.50', 'es-PE', 'PEN 50.00', 'PEN 0.50'],
  ['₹.500', 'en-IN', 'INR 500.00', 'INR 0.50'],
  ['USD.50', 'en-US', 'USD 50.00', 'USD 0.50'],
])('tells how to mend the dot in %s', (text, locale, whole, decimals) => {
  expectError(() => Money.parseLocale(text, { locale }), 'AMBIGUOUS_INPUT', 'Leave it out, or put a 0 before it');
  expect(['', '0.'].map((mended) => read(text.replace('.', mended), { locale }))).toEqual([whole, decimals]);
});

it.each([
  ['12', 'en-US', 'names no currency', 'USD'],
  ['$12', 'fr-FR', '"$" can be', 'USD'],
  ['C$12', 'en-US', 'can be any of CAD, NIO', 'NIO'],
  ['12 F', 'fr-SN', 'FRF, which is withdrawn', 'FRF'],
])('asks for the currency of %s in %s', (text, locale, words, currency) => {
  expectError(() => Money.parseLocale(text, { locale }), 'AMBIGUOUS_INPUT', words);
  expect(messageOf(() => Money.parseLocale(text, { locale }))).toMatch(/Pass \{ currency \}\.$/);
  expect(read(text, { locale, currency })).toBe(`${currency} 12.00`);
});

it.each(['en-GB', 'fr-FR'])('lists every currency that $ can be in %s', (locale) => {
  const listed = messageOf(() => Money.parseLocale('$12', { locale })).match(/\b[A-Z]{3}\b/g);
  expect(listed).toEqual(expect.arrayContaining(['AUD', 'CAD', 'MXN', 'USD']));
  for (const currency of listed) expect(Money.parseLocale('$12', { locale, currency }).currency.code).toBe(currency);
});

it.each(['12.50 €', '€ 12.50', '12,50 €'])('needs no advice for %s in de-CH', (text) => {
  expect(read(text, { locale: 'de-CH' })).toBe('EUR 12.50');
});

it.each(['-0.005', '-1.239', '($0.0025)'])('sends %s, which is no price, to ExactMoney', (text) => {
  const options = { locale: 'en-US', currency: 'USD' };
  expectError(() => Money.parseLocale(text, options), 'EXCESS_PRECISION', 'use ExactMoney');
  expectError(() => Price.parseLocale(text, options), 'NEGATIVE_PRICE', 'use ExactMoney');
  expect(String(ExactMoney.parseLocale(text, options))).toBe(`USD -${/[\d.]+/.exec(text)}`);
});

it('asks what a debit is', () => {
  const options = { locale: 'en-GB', currency: 'GBP' };
  expectError(() => Money.parseLocale('8.00 DR', options), 'AMBIGUOUS_INPUT', /"DR".*debit: 'negative'/);
  expect(read('8.00 DR', { ...options, debit: 'negative' })).toBe('GBP -8.00');
});

it('offers symbols for a word that it does not know', () => {
  const options = { locale: 'en-GB', currency: 'GBP' };
  expectError(() => Money.parseLocale('8 quid', options), 'INVALID_AMOUNT', 'symbols: ["quid"]');
  expect(read('8 quid', { ...options, symbols: ['quid'] })).toBe('GBP 8.00');
});
