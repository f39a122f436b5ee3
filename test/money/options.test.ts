import { Currency, ExactMoney, ExchangeRate, Money, MoneyBag, Percent, Price, RateTable, TaxedMoney } from 'centime';
import { describe, expect, it } from 'vitest';
import { expectError, gives, outcome, rows } from '../support/index.js';

const usd = (amount) => Money.of(amount, 'USD');
const price = Price.of('0.005', 'USD');
const exact = ExactMoney.of('0.005', 'USD');
const half = ExchangeRate.of('USD', 'EUR', '0.5');
const table = RateTable.of({ base: 'USD', rates: { EUR: '0.5' } });
const cent = usd('0.01');
const taxedCent = TaxedMoney.of(cent, usd('0'));

/** Calls whose result is a tie, each with what it gives when rounded down. */
const ROUNDING_CALLS = rows(
  [(options) => Money.of('0.005', 'USD', options), 'USD 0.00'],
  [(options) => Money.fromMinor('0.5', 'USD', options), 'USD 0.00'],
  [(options) => Money.parseLocale('$0.0050', { locale: 'en-US', ...options }), 'USD 0.00'],
  [(options) => Money.average([cent, usd('0')], options), 'USD 0.00'],
  [(options) => cent.times('0.5', options), 'USD 0.00'],
  [(options) => cent.dividedBy(2, options), 'USD 0.00'],
  [(options) => cent.percent('50%', options), 'USD 0.00'],
  [(options) => cent.discountedBy('50%', options), 'USD 0.01'],
  [(options) => cent.increasedBy('50%', options), 'USD 0.01'],
  [(options) => cent.percentOf(usd('2'), { decimals: 0, ...options }), '0%'],
  [(options) => cent.roundTo('0.02', options), 'USD 0.00'],
  [(options) => Money.of('0.05', 'NZD').roundToCash(options), 'NZD 0.00'],
  [(options) => usd('0.5').toMinorNumber({ digits: 0, ...options }), '0'],
  [(options) => usd('0.5').format('en-US', { maximumFractionDigits: 0, ...options }), '$0'],
  [(options) => price.total(1, options), 'USD 0.00'],
  [(options) => price.round(options), 'USD 0.00'],
  [(options) => price.dividedBy(1, { decimals: 2, ...options }), 'USD 0.00'],
  [(options) => price.format('en-US', { maximumFractionDigits: 2, ...options }), '$0.00'],
  [(options) => exact.round(options), 'USD 0.00'],
  [(options) => exact.format('en-US', options), '$0.00'],
  [(options) => Percent.of('0.5').round(options), '0%'],
  [(options) => Percent.of('0.5').format('en', { maximumFractionDigits: 0, ...options }), '0%'],
  [(options) => TaxedMoney.fromNet(cent, '50%', options).tax, 'USD 0.00'],
  [(options) => TaxedMoney.fromGross(cent, '100%', options).tax, 'USD 0.00'],
  [(options) => taxedCent.times('0.5', options).gross, 'USD 0.00'],
  [(options) => half.convert(cent, options), 'EUR 0.00'],
  [(options) => table.convert(price, 'EUR', { decimals: 3, ...options }), 'EUR 0.002'],
  [(options) => MoneyBag.of(cent).convert('EUR', table, options), 'EUR 0.00'],
);

describe.each(ROUNDING_CALLS)('%s', (_name, floored, call) => {
  it('takes rounding or roundingMode, or both if they agree', () => {
    const spellings = [
      { rounding: 'floor' },
      { roundingMode: 'floor' },
      { rounding: 'floor', roundingMode: 'floor' },
      { rounding: undefined, roundingMode: 'floor' },
    ];
    for (const options of spellings) expect(outcome(() => call(options))).toBe(floored);
  });

  it('refuses two modes, and an unknown option', () => {
    expectError(() => call({ rounding: 'floor', roundingMode: 'ceil' }), 'INVALID_ARGUMENT', 'Pass only one');
    expectError(() => call({ round: 'floor' }), 'INVALID_ARGUMENT', '"round" is not');
  });
});

it('names roundingMode where that is not valid', () => {
  expectError(() => cent.times(2, { roundingMode: 'up' }), 'INVALID_ARGUMENT', 'roundingMode must be one of');
});

it.each([
  (options) => Currency.of('USD', options),
  (options) => Money.zero('USD', options),
  (options) => Money.in('USD', options),
  (options) => Money.sum([cent], 'USD', options),
  (options) => Price.of('1.005', 'USD', options),
  (options) => Price.fromMoney(cent, options),
  (options) => Price.fromMinor(1, 'USD', options),
  (options) => Price.sum([price], 'USD', options),
  (options) => price.times(2, options),
  (options) => price.discountedBy('5%', options),
  (options) => Percent.of(1, options),
  (options) => Percent.fromFraction(1, options),
  (options) => Percent.parse('1%', options),
  (options) => Percent.of(1).times(2, options),
  (options) => ExactMoney.of(1, 'USD', options),
  (options) => exact.dividedBy(3, options),
  (options) => TaxedMoney.of(cent, cent, options),
  (options) => ExchangeRate.of('EUR', 'USD', 2, options),
  (options) => half.convert(exact, options),
  (options) => RateTable.of({ base: 'EUR', rates: {} }, options),
  (options) => MoneyBag.parse('empty', options),
  (options) => MoneyBag.fromJSON([], options),
])('%s does not round, and says so', (call) => {
  expectError(() => call({ rounding: 'floor' }), 'INVALID_ARGUMENT', '"rounding" is not known here');
});

describe('what is not options', () => {
  it.each(
    rows(
      [
        'the index from map',
        () => [['EUR'].map(Money.zero), [cent].map(Price.fromMoney), ['1%'].map(Percent.parse)].flat(),
        'EUR 0.00 | USD 0.01 | 1%',
      ],
      ['a key', () => Percent.of(19, 'standard'), '19%'],
      ["a schema library's context", () => Percent.parse('19%', { issues: [], addIssue() {} }), '19%'],
      ['an empty object', () => Price.of(1, 'EUR', {}), 'EUR 1.00'],
    ),
  )('%s gives %s', gives);
});

it.each([
  ['Price.of', 'per', () => Price.of('5', 'EUR', { per: 100 })],
  ['ExchangeRate.of', 'per', () => ExchangeRate.of('JPY', 'EUR', '0.6', { per: 100 })],
  ['times', 'per', () => Price.of('5', 'EUR').times(3, { per: 100 })],
  ['times', 'step', () => Price.of('5', 'EUR').times(3, { step: '0.05' })],
])('%s refuses %s, which would change its answer', (_call, name, action) => {
  expectError(action, 'INVALID_ARGUMENT', `"${name}" is not known here`);
});
