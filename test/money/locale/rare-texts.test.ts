import { Currency, Money, Price } from 'centime';
import { expect, it } from 'vitest';
import { gives, messageOf, rows } from '../../support/index.js';
import { at, describeTexts } from './texts.js';

const UNCLEAR_DOT = 'AMBIGUOUS_INPUT: can end the currency or start the decimals';
const usd = (amount) => Money.of(amount, 'USD');

describeTexts('a dot between a label and digits', [
  ['with a decimal comma by option', 'Rs.50', at('en-IN', 'INR', { decimalMark: ',' }), 'INR 50.00'],
  ['with a decimal point by option', 'Fr.50', at('de-DE', 'CHF', { decimalMark: '.' }), UNCLEAR_DOT],
  ["ending the caller's symbol", 'bks.50', at('en-US', 'USD', { symbols: ['bks.'] }), 'USD 50.00'],
  ['after letters and a sign', 'US$.50', at('en-US', 'USD'), 'USD 0.50'],
  ['after a label that takes none', 'euro.500', at('en-IE', 'EUR'), UNCLEAR_DOT],
  ["after a label that takes none, though the currency's others do", 'rupees.500', at('en-IN', 'INR'), UNCLEAR_DOT],
  ['after a label that takes one', 'Tk.500', at('en-US', 'BDT'), 'BDT 500.00'],
]);

describeTexts('a label', [
  ['of Liechtenstein', 'Fr. 5', at('de-LI'), 'CHF 5.00'],
  ['of the Faroes', '5 Dkr', at('fo-FO'), 'DKK 5.00'],
  ['of Greenland', '5 Dkr', at('da-GL'), 'DKK 5.00'],
  ['of Svalbard', '5 Nkr', at('nb-SJ'), 'NOK 5.00'],
  ['with the code before a word', 'USDdollars 5', at('en-US', 'USD'), 'USD 5.00'],
  ['with the code after a word', '5 dollarsUSD', at('en-US', 'USD'), 'USD 5.00'],
  ['of two words that run together', '5 yuanRMB', at('en-US', 'CNY'), 'INVALID_AMOUNT'],
  ['of a sign before a word', '¥RMB 5', at('en-US', 'CNY'), 'CNY 5.00'],
  ['with a K before the number', 'K kwacha 5', at('en-ZM', 'ZMW'), 'ZMW 5.00'],
  ['in Turkish capitals', '5 LİRA', at('tr-TR', 'TRY'), 'TRY 5.00'],
  ['that is only a dot', '. 5', at('en-US', 'USD'), 'INVALID_AMOUNT'],
  ['whose name has a remark', '5 afghanis', at('en-US', 'AFA'), 'AFA 5.00'],
]);

describeTexts(
  'three decimals after a mark',
  [
    ['that are a point', '450.000 ₫', at('en-US', 'VND'), 'VND 450'],
    ['that are not round', '15,125 руб.', at('ru-RU', 'RUB'), 'RUB 15.125'],
  ],
  Price,
);

it('takes three decimals that are not round for decimals, also beside an everyday label', () => {
  expect(`${Money.parseLocale('15,125 руб.', at('ru-RU', 'RUB', { rounding: 'floor' }))}`).toBe('RUB 15.12');
});

it('takes the locale at its word for a price in a defined currency', () => {
  const points = Currency.define({ code: 'PTS', digits: 0, symbol: 'pts' });
  expect(Price.parseLocale('450,000 pts', at('de-DE', points)).amount).toBe('450');
});

it.each([
  ['8.00 DR', 'INR', /If it marks a debit, pass .* 'positive' }\.$/],
  ['8.00 CR', 'USD', /If it marks a credit, pass .* 'positive' }\.$/],
  ['8.00 CR', 'INR', /means crores, write every digit instead\.$/],
  ['50 øre', 'DKK', /If "øre" is a part of the unit/],
  ['5万美元', 'USD', /"万" multiplies the number/],
  ['5 BUCKS', 'USD', /symbols: \["BUCKS"\] }\.$/],
  ['5 b¤', 'USD', /symbols: \["b¤"\] }\.$/],
  ['5 ¤b', 'USD', /symbols: \["¤b"\] }\.$/],
  ['5 ~bucks', 'USD', /is not a currency in en-US\.$/],
  ['5 bucks!', 'USD', /is not a currency in en-US\.$/],
])('gives only the advice that fits %s in %s', (text, currency, advice) => {
  expect(messageOf(() => Money.parseLocale(text, at('en-US', currency)))).toMatch(advice);
});

it.each(
  rows(
    ['one sign', () => usd('3').formatRange(usd('5'), 'de-DE'), '3,00–5,00 $'],
    ['a finer end', () => Price.of('1', 'USD').formatRange(Price.of('1.125', 'USD'), 'en-US'), '$1.000 – $1.125'],
    ['a finer start', () => Price.of('1.125', 'USD').formatRange(Price.of('2', 'USD'), 'en-US'), '$1.125 – $2.000'],
  ),
)('prints a range with %s as %s', gives);

it('prints a range with equal ends as one amount', () => {
  expect(usd('-3').formatRange(usd('-3'), 'en-US')).toMatch(/^~?-\$3\.00$/);
});
