import { Money, Price } from 'centime';
import { expect, it } from 'vitest';
import { outcome } from '../support/index.js';

const NONE = undefined;

it.each([
  ['463,00 €', 'de-DE', NONE, 'EUR 463.00'],
  ['1 234,5', 'fr-FR', 'EUR', 'EUR 1234.50'],
  ['1\u202f234,50\u00a0€', 'fr-FR', NONE, 'EUR 1234.50'],
  ["CHF 1'000.05", 'de-CH', NONE, 'CHF 1000.05'],
  ['1’000.–', 'de-CH', 'CHF', 'CHF 1000.00'],
  ['12,- €', 'de-DE', NONE, 'EUR 12.00'],
  ['−5,00 kr', 'sv-SE', NONE, 'SEK -5.00'],
  ['−5.00', 'en-US', 'USD', 'USD -5.00'],
  ['($1.00)', 'en-US', NONE, 'USD -1.00'],
  ['$(1.00)', 'en-US', NONE, 'USD -1.00'],
  ['(1,00) €', 'de-DE', NONE, 'EUR -1.00'],
  ['$ -1', 'en-US', NONE, 'USD -1.00'],
  ['1.234,56-', 'de-DE', 'EUR', 'EUR -1234.56'],
  ['\ufeff usd 12 \r\n', 'en-US', NONE, 'USD 12.00'],
  ['$.50', 'en-CA', NONE, 'CAD 0.50'],
  ['$5 CAD', 'en-US', NONE, 'CAD 5.00'],
  ['$5', 'en-US', 'CAD', 'CAD 5.00'],
  ['₹2,00,000', 'en-IN', NONE, 'INR 200000.00'],
  ['200,000', 'en-IN', 'INR', 'INR 200000.00'],
  ['1 234 567.8', 'en-US', 'USD', 'USD 1234567.80'],
  ['١٢٣', 'en-US', 'USD', 'USD 123.00'],
  ['￥１，２３４', 'ja-JP', NONE, 'JPY 1234'],
  ['1 234$50', 'pt-CV', NONE, 'CVE 1234.50'],
  ['5,50$', 'fr-CA', NONE, 'CAD 5.50'],
  ['kr.50', 'da-DK', NONE, 'DKK 50.00'],
  ['50 kr', 'da-DK', NONE, 'DKK 50.00'],
  ['3 US dollars', 'en-GB', NONE, 'USD 3.00'],
  ['5 zł', 'en-US', 'PLN', 'PLN 5.00'],
  ['₴5', 'en-US', NONE, 'UAH 5.00'],
  ['US$5', 'en-US', 'USD', 'USD 5.00'],
  ['USD\t5', 'en-US', NONE, 'USD 5.00'],
  ['12\t345', 'en-US', 'USD', 'INVALID_AMOUNT'],
  ['\u00ad5.00', 'en-US', 'USD', 'INVALID_AMOUNT'],
  ['$. 50', 'en-US', 'USD', 'AMBIGUOUS_INPUT'],
  ['1234.7', 'de-DE', 'EUR', 'AMBIGUOUS_INPUT'],
  ['12,34', 'en-US', 'USD', 'AMBIGUOUS_INPUT'],
  ['0,123', 'en-US', 'USD', 'AMBIGUOUS_INPUT'],
  ['1.234,56', 'en-US', 'USD', 'AMBIGUOUS_INPUT'],
  ['1,234 567', 'en-US', 'USD', 'AMBIGUOUS_INPUT'],
  ['1 2', 'en-US', 'USD', 'AMBIGUOUS_INPUT'],
  ['5$50', 'en-US', 'USD', 'AMBIGUOUS_INPUT'],
  ['1,234', 'en-BE', 'KWD', 'AMBIGUOUS_INPUT'],
  ['USD.50', 'en-US', NONE, 'AMBIGUOUS_INPUT'],
  ['USD.0025', 'en-US', NONE, 'AMBIGUOUS_INPUT'],
  ['usd.1250', 'en-US', NONE, 'AMBIGUOUS_INPUT'],
  ['Rs.0025', 'en-PK', NONE, 'AMBIGUOUS_INPUT'],
  ['Rs.1500', 'en-PK', NONE, 'PKR 1500.00'],
  ['USD.1250.50', 'en-US', NONE, 'USD 1250.50'],
  ['12', 'en-US', NONE, 'AMBIGUOUS_INPUT'],
  ['$5', 'fr-FR', NONE, 'AMBIGUOUS_INPUT'],
  ['€5', 'en-US', 'USD', 'CURRENCY_MISMATCH'],
  ['5 CAD', 'en-US', 'USD', 'CURRENCY_MISMATCH'],
  ['$5', 'fr-FR', 'EUR', 'CURRENCY_MISMATCH'],
  ['5 USX', 'en-US', NONE, 'UNKNOWN_CURRENCY'],
  ['1.239', 'en-US', 'USD', 'EXCESS_PRECISION'],
  ...[
    ',',
    '',
    'abc',
    '5k',
    '5K',
    '$1.2M',
    '1e3',
    '5%',
    '5²',
    '½',
    '--5',
    '-(5)',
    '(5',
    '5)',
    '+5-',
    '5 or 6',
    '€5 USD',
    '.5.',
    '5-6',
  ].map((text) => [text, 'en-US', 'USD', expect.stringMatching(/^(INVALID_AMOUNT|AMBIGUOUS_INPUT)$/)]),
  [5, 'en-US', 'USD', 'INVALID_AMOUNT'],
  ['1'.repeat(257), 'en-US', 'USD', 'OUT_OF_RANGE'],
  ['5', NONE, 'USD', 'INVALID_ARGUMENT'],
])('reads %j in %s, expecting %s, as %s', (text, locale, currency, expected) => {
  expect(outcome(() => Money.parseLocale(text, { locale, currency }))).toEqual(expected);
});

it('rounds only when told to', () => {
  expect(`${Money.parseLocale('$1.239', { locale: 'en', rounding: 'floor' })}`).toBe('USD 1.23');
});

it('keeps every decimal of a price, and refuses a negative one', () => {
  expect(`${Price.parseLocale('1,799 €', { locale: 'de' })}`).toBe('EUR 1.799');
  expect(outcome(() => Price.parseLocale('-1 €', { locale: 'de' }))).toBe('NEGATIVE_PRICE');
});
