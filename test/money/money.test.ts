import { Currency, Money, Percent, Price } from 'centime';
import { Decimal } from 'decimal.js';
import { describe, expect, it } from 'vitest';
import { gives, rows } from '../support/index.js';

const usd = (amount) => Money.of(amount, 'USD');
const eur = (amount) => Money.of(amount, 'EUR');
const ETH = Currency.define({ code: 'eth', digits: 18, symbol: 'Ξ' });

describe('making Money', () => {
  it.each(
    rows(
      [() => Money.of(0.2, 'usd'), 'USD 0.20'],
      [() => usd(' +1.5e2 '), 'USD 150.00'],
      [() => usd('.5'), 'USD 0.50'],
      [() => usd('-0'), 'USD 0.00'],
      ['the largest power of ten as a bigint', () => usd(10n ** 59n).minor === 10n ** 61n, 'true'],
      [() => usd(new Decimal('1e-2')), 'USD 0.01'],
      ['trailing zeros are not excess decimals', () => Money.of('1.5000', 'KWD'), 'KWD 1.500'],
      ['a withdrawn currency', () => Money.of('10.50', 'HRK'), 'HRK 10.50'],
      [() => Money.of('0.000000000000000001', ETH).minor, '1'],
      [
        'a number rounds as it prints, not as its float',
        () => Money.of(1.005, 'USD', { rounding: 'halfExpand' }),
        'USD 1.01',
      ],
      ['rounds once, not digit by digit', () => Money.of('1.00499999', 'USD', { rounding: 'halfExpand' }), 'USD 1.00'],
      [() => usd('1.005'), 'EXCESS_PRECISION: USD has 2 decimals'],
      ['float noise', () => usd(0.1 + 0.2), 'EXCESS_PRECISION: 0.30000000000000004 has 17'],
      [() => usd('1e999999999'), 'OUT_OF_RANGE: numbers are below 10^60'],
      [() => usd('1e-41'), 'OUT_OF_RANGE: at most 40 decimals'],
      [() => usd('1e60'), 'OUT_OF_RANGE: numbers are below'],
      [() => usd(10n ** 60n), 'OUT_OF_RANGE: The bigint is out of range'],
      [() => usd(2 ** 53), 'OUT_OF_RANGE: beyond a safe integer'],
      [() => usd('0'.repeat(257)), 'OUT_OF_RANGE: has 257 characters'],
      [() => usd('9e59').plus(usd('1e59')), 'OUT_OF_RANGE: The USD amount is out of range'],
      [() => Money.of('1', 'USX'), 'UNKNOWN_CURRENCY'],
      ['no currency', () => Money.of('1'), 'UNKNOWN_CURRENCY'],
      [() => Money.of('1', 'USD', { round: 'floor' }), 'INVALID_ARGUMENT: is not known here'],
      [() => Money.of('1', 'USD', 'floor'), 'INVALID_ARGUMENT: Expected an object with rounding'],
      [() => Money.fromMinor(-1, 'USD'), 'USD -0.01'],
      [() => Money.fromMinor('1.5', 'USD'), 'EXCESS_PRECISION: Minor units are whole'],
      [() => Money.fromMinor(50000, 'ISK', { digits: 2 }), 'ISK 500'],
      [() => Money.fromMinor(50001, 'ISK', { digits: 2 }), 'EXCESS_PRECISION: ISK has 0 decimals'],
      [() => Money.fromMinor(5, 'HUF', { digits: 0 }), 'HUF 5.00'],
      [() => Money.fromMinor(5, 'HUF', { digits: -1 }), 'INVALID_ARGUMENT: digits must be a whole number'],
      [() => Money.parse(' usd  19.9 '), 'USD 19.90'],
      [() => Money.parse('19.99 USD'), 'INVALID_AMOUNT: is not of the form'],
      [() => Money.parse('ETH 1'), 'UNKNOWN_CURRENCY'],
      [() => Money.parse('ETH 1', { currencies: [ETH] }), 'ETH 1.000000000000000000'],
      [() => Money.parse('USD 1', { currencies: [ETH] }), 'USD 1.00'],
      [() => Money.parse('ETH 1', { currencies: ['ETH'] }), 'INVALID_ARGUMENT: a Currency in currencies'],
      [
        'an object that only claims to be a Decimal',
        () => usd({ toStringTag: '[object Decimal]' }),
        'INVALID_AMOUNT: is not a number',
      ],
      [() => Money.fromJSON({ amount: '1' }), 'INVALID_ARGUMENT: an object with amount, currency'],
    ),
  )('%s gives %s', gives);

  it.each([
    '',
    ' ',
    '0x10',
    '1,5',
    '1_000',
    '1.2.3',
    '--1',
    '.',
    '1e',
    '١',
    NaN,
    Infinity,
    null,
    undefined,
    true,
    {},
    [1],
  ])('refuses %o as an amount', (amount) => gives('', 'INVALID_AMOUNT', () => usd(amount)));
});

describe('arithmetic', () => {
  it.each(
    rows(
      [
        'a sum beyond the precision of a float',
        () => usd('70368744177664.01').plus(usd('90071992547409.93')),
        'USD 160440736725073.94',
      ],
      [() => usd('1').minus(usd('1.01')), 'USD -0.01'],
      [() => usd('1').plus(eur('1')), 'CURRENCY_MISMATCH'],
      [() => usd('1').plus(1), 'INVALID_ARGUMENT: Expected Money, but got 1'],
      [() => usd('1').plus(Price.of('1', 'USD')), 'INVALID_ARGUMENT: Expected Money, but got Price'],
      [
        () => Money.zero(ETH).plus(Money.zero(Currency.define({ code: 'ETH', digits: 9 }))),
        'CURRENCY_MISMATCH: another definition of ETH',
      ],
      [
        'two equal definitions are one currency',
        () =>
          Money.zero(ETH)
            .plus(Money.zero(Currency.define({ code: 'ETH', digits: 18, symbol: 'Ξ' })))
            .isZero(),
        'true',
      ],
      ['a negative tie rounds away from zero', () => usd('-0.25').times('0.5'), 'USD -0.13'],
      [() => usd('0.25').times('0.5', { rounding: 'halfEven' }), 'USD 0.12'],
      [() => usd('0.25').times('0.5', { rounding: 'exact' }), 'EXCESS_PRECISION: needs rounding'],
      [() => usd('1').times('0.5', { rounding: 'nearest' }), 'INVALID_ARGUMENT: rounding must be one of halfExpand'],
      ['Money is no factor', () => usd('1').times(usd('1')), 'INVALID_AMOUNT: is not a number'],
      [() => usd('1').dividedBy('-0.3'), 'USD -3.33'],
      [() => usd('1').dividedBy(0), 'DIVISION_BY_ZERO'],
      [() => eur('80').percent('19%'), 'EUR 15.20'],
      [() => eur('80').percent(Percent.of('0.5')), 'EUR 0.40'],
      [() => eur('80').percent(19), 'INVALID_ARGUMENT: A bare number could mean'],
      [() => usd('1').ratioTo(usd('-8')), '-0.125'],
      [() => usd('2').ratioTo(usd('3')), `0.${'6'.repeat(39)}7`],
      [() => usd('1').ratioTo(usd('0')), 'DIVISION_BY_ZERO'],
      [() => ['-1', '3', '9'].map((amount) => usd(amount).clamp(usd('0'), usd('5'))), 'USD 0.00 | USD 3.00 | USD 5.00'],
      [() => usd('1').clamp(usd('5'), usd('0')), 'INVALID_ARGUMENT: is beyond the maximum'],
      [() => [usd('-2').abs(), usd('-2').negated(), usd('-2').sign, usd('0').sign], 'USD 2.00 | USD 2.00 | -1 | 0'],
      [() => ['isZero', 'isPositive', 'isNegative'].map((test) => usd('0')[test]()), 'true | false | false'],
      [() => [usd('1').isPositive(), usd('-1').isNegative(), usd('1').isZero()], 'true | true | false'],
      [
        'the four comparisons of equal amounts',
        () =>
          ['lessThan', 'lessThanOrEqual', 'greaterThan', 'greaterThanOrEqual'].map((test) => usd('2')[test](usd('2'))),
        'false | true | false | true',
      ],
      [
        'the four comparisons go by size, not by text',
        () =>
          ['lessThan', 'lessThanOrEqual', 'greaterThan', 'greaterThanOrEqual'].map((test) => usd('2')[test](usd('10'))),
        'true | true | false | false',
      ],
      [() => usd('1').lessThan(eur('2')), 'CURRENCY_MISMATCH'],
      [() => Money.sum([], 'EUR'), 'EUR 0.00'],
      [() => Money.sum([usd('1'), usd('2')].values()), 'USD 3.00'],
      [() => Money.sum([]), 'INVALID_ARGUMENT: An empty list has no currency'],
      [() => Money.sum(usd('1')), 'INVALID_ARGUMENT: Expected a list of Money'],
      [() => Money.sum([usd('1')], 'EUR'), 'CURRENCY_MISMATCH'],
      [() => Money.sum([usd('1'), null]), 'INVALID_ARGUMENT: Expected Money, but got null'],
      [
        'a sum beyond 64 bits',
        () => Money.sum(Array(3).fill(Money.fromMinor(2n ** 62n, 'JPY'))),
        'JPY 13835058055282163712',
      ],
      [() => [Money.min(usd('2'), usd('1'), usd('3')), Money.max(usd('2'), usd('3'), usd('1'))], 'USD 1.00 | USD 3.00'],
      [() => Money.max(), 'INVALID_ARGUMENT: max needs at least one'],
      [() => [usd('1').as('usd'), usd('1.50').toDecimal()], 'USD 1.00 | 1.5'],
      [() => usd('1').as('EUR'), 'CURRENCY_MISMATCH'],
    ),
  )('%s gives %s', gives);
});

describe('steps and payment APIs', () => {
  it.each(
    rows(
      [() => usd('12.34').roundTo(usd('5'), { rounding: 'ceil' }), 'USD 15.00'],
      [() => usd('1').roundTo('0.005'), 'EXCESS_PRECISION: USD has 2 decimals'],
      [() => usd('1').roundTo(0), 'INVALID_ARGUMENT: a step above zero'],
      [() => Money.of('1000', 'UGX').toMinorNumber({ digits: 2 }), '100000'],
      [() => usd('19.99').toMinorNumber(), '1999'],
      [() => Money.of('10.45', 'HUF').toMinorNumber({ digits: 0 }), 'EXCESS_PRECISION: does not fit 0 decimals'],
      [() => Money.of('10.45', 'HUF').toMinorNumber({ digits: 0, rounding: 'ceil' }), '11'],
      [() => usd('90071992547409.92').toMinorNumber(), 'OUT_OF_RANGE: beyond a safe integer'],
    ),
  )('%s gives %s', gives);
});

describe('percentages and means', () => {
  it.each(
    rows(
      [() => [eur('19.99').discountedBy('15%'), eur('19.99').increasedBy('15%')], 'EUR 16.99 | EUR 22.99'],
      [
        'on a tie, the discount and the rest add up',
        () => [eur('9.99').percent('50%'), eur('9.99').discountedBy('50%')],
        'EUR 5.00 | EUR 4.99',
      ],
      ['rounding applies to the discount', () => eur('9.99').discountedBy('50%', { rounding: 'floor' }), 'EUR 5.00'],
      ['a refund mirrors its charge', () => eur('-9.99').discountedBy('50%'), 'EUR -4.99'],
      [() => eur('5').discountedBy('0%'), 'EUR 5.00'],
      [() => eur('5').discountedBy('-10%'), 'OUT_OF_RANGE: got "-10%". Use increasedBy'],
      [() => eur('5').discountedBy('100%'), 'EUR 0.00'],
      [() => eur('5').discountedBy('100.01%'), 'OUT_OF_RANGE: A discount is from 0% to 100%'],
      [() => eur('5').increasedBy(10), 'INVALID_ARGUMENT: A bare number'],
      [() => [eur('10').percentOf(eur('30')), eur('10').percentOf(eur('-40'))], '33.33% | -25%'],
      [() => eur('10').percentOf(eur('30'), { decimals: 0, rounding: 'ceil' }), '34%'],
      [() => eur('10').percentOf(eur('0')), 'DIVISION_BY_ZERO'],
      [() => eur('10').percentOf(usd('1')), 'CURRENCY_MISMATCH'],
      [() => eur('10').percentOf(eur('30'), { decimals: 1.5 }), 'INVALID_ARGUMENT: decimals must be a whole number'],
      [() => Money.average([eur('1'), eur('1.01'), eur('2')].values()), 'EUR 1.34'],
      [() => Money.average([eur('1'), eur('1.01')], { rounding: 'floor' }), 'EUR 1.00'],
      [
        'average and sum work with map',
        () => [Money.average, Money.sum].flatMap((fold) => [[eur('1'), eur('3')]].map(fold)),
        'EUR 2.00 | EUR 4.00',
      ],
      [() => Money.average([]), 'INVALID_ARGUMENT: An empty list has no average'],
      [() => Money.average([eur('1'), usd('1')]), 'CURRENCY_MISMATCH'],
      [() => Money.min(), 'INVALID_ARGUMENT: min needs at least one'],
    ),
  )('%s gives %s', gives);
});

it.each([
  ['2', '10', -1],
  ['10', '2', 1],
  ['-10', '-2', -1],
  ['-0.01', '0', -1],
  ['1.5', '1.50', 0],
])('orders %s and %s as %i', (a, b, expected) => {
  expect(Money.compare(usd(a), usd(b))).toBe(expected);
});
