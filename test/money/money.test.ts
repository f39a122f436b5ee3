import { Currency, Money, Percent, Price } from 'centime';
import { Decimal } from 'decimal.js';
import { afterEach, describe, expect, it } from 'vitest';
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
      [() => usd(10n ** 59n).minor === 10n ** 61n, 'true'],
      [() => usd(new Decimal('1e-2')), 'USD 0.01'],
      [() => Money.of('1.5000', 'KWD'), 'KWD 1.500'],
      [() => Money.of('10.50', 'HRK'), 'HRK 10.50'],
      [() => Money.of('0.000000000000000001', ETH).minor, '1'],
      [() => Money.of(1.005, 'USD', { rounding: 'halfExpand' }), 'USD 1.01'],
      [() => Money.of('1.00499999', 'USD', { rounding: 'halfExpand' }), 'USD 1.00'],
      [() => usd('1.005'), 'EXCESS_PRECISION'],
      [() => usd(0.1 + 0.2), 'EXCESS_PRECISION'],
      [() => usd('1e999999999'), 'OUT_OF_RANGE'],
      [() => usd('1e-41'), 'OUT_OF_RANGE'],
      [() => usd('1e60'), 'OUT_OF_RANGE'],
      [() => usd(10n ** 60n), 'OUT_OF_RANGE'],
      [() => usd(2 ** 53), 'OUT_OF_RANGE'],
      [() => usd('0'.repeat(257)), 'OUT_OF_RANGE'],
      [() => usd('9e59').plus(usd('1e59')), 'OUT_OF_RANGE'],
      [() => Money.of('1', 'USX'), 'UNKNOWN_CURRENCY'],
      [() => Money.of('1'), 'UNKNOWN_CURRENCY'],
      [() => Money.of('1', 'USD', { round: 'floor' }), 'INVALID_ARGUMENT'],
      [() => Money.of('1', 'USD', 'floor'), 'INVALID_ARGUMENT'],
      [() => Money.fromMinor(-1, 'USD'), 'USD -0.01'],
      [() => Money.fromMinor('1.5', 'USD'), 'EXCESS_PRECISION'],
      [() => Money.fromMinor(50000, 'ISK', { digits: 2 }), 'ISK 500'],
      [() => Money.fromMinor(50001, 'ISK', { digits: 2 }), 'EXCESS_PRECISION'],
      [() => Money.fromMinor(5, 'HUF', { digits: 0 }), 'HUF 5.00'],
      [() => Money.fromMinor(5, 'HUF', { digits: -1 }), 'INVALID_ARGUMENT'],
      [() => Money.parse(' usd  19.9 '), 'USD 19.90'],
      [() => Money.parse('19.99 USD'), 'INVALID_AMOUNT'],
      [() => Money.parse('ETH 1'), 'UNKNOWN_CURRENCY'],
      [() => Money.parse('ETH 1', { currencies: [ETH] }), 'ETH 1.000000000000000000'],
      [() => Money.parse('USD 1', { currencies: [ETH] }), 'USD 1.00'],
      [() => Money.parse('ETH 1', { currencies: ['ETH'] }), 'INVALID_ARGUMENT'],
      [() => usd({ toStringTag: '[object Decimal]' }), 'INVALID_AMOUNT'],
      [() => Money.fromJSON({ amount: '1' }), 'INVALID_ARGUMENT'],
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
      [() => usd('70368744177664.01').plus(usd('90071992547409.93')), 'USD 160440736725073.94'],
      [() => usd('1').minus(usd('1.01')), 'USD -0.01'],
      [() => usd('1').plus(eur('1')), 'CURRENCY_MISMATCH'],
      [() => usd('1').plus(1), 'INVALID_ARGUMENT'],
      [() => usd('1').plus(Price.of('1', 'USD')), 'INVALID_ARGUMENT'],
      [() => Money.zero(ETH).plus(Money.zero(Currency.define({ code: 'ETH', digits: 9 }))), 'CURRENCY_MISMATCH'],
      [
        () =>
          Money.zero(ETH)
            .plus(Money.zero(Currency.define({ code: 'ETH', digits: 18, symbol: 'Ξ' })))
            .isZero(),
        'true',
      ],
      [() => usd('-0.25').times('0.5'), 'USD -0.13'],
      [() => usd('0.25').times('0.5', { rounding: 'halfEven' }), 'USD 0.12'],
      [() => usd('0.25').times('0.5', { rounding: 'exact' }), 'EXCESS_PRECISION'],
      [() => usd('1').times('0.5', { rounding: 'nearest' }), 'INVALID_ARGUMENT'],
      [() => usd('1').times(usd('1')), 'INVALID_AMOUNT'],
      [() => usd('1').dividedBy('-0.3'), 'USD -3.33'],
      [() => usd('1').dividedBy(0), 'DIVISION_BY_ZERO'],
      [() => eur('80').percent('19%'), 'EUR 15.20'],
      [() => eur('80').percent(Percent.of('0.5')), 'EUR 0.40'],
      [() => eur('80').percent(19), 'INVALID_ARGUMENT'],
      [() => usd('1').ratioTo(usd('-8')), '-0.125'],
      [() => usd('2').ratioTo(usd('3')), `0.${'6'.repeat(39)}7`],
      [() => usd('1').ratioTo(usd('0')), 'DIVISION_BY_ZERO'],
      [() => ['-1', '3', '9'].map((amount) => usd(amount).clamp(usd('0'), usd('5'))), 'USD 0.00 | USD 3.00 | USD 5.00'],
      [() => usd('1').clamp(usd('5'), usd('0')), 'INVALID_ARGUMENT'],
      [() => [usd('-2').abs(), usd('-2').negated(), usd('-2').sign, usd('0').sign], 'USD 2.00 | USD 2.00 | -1 | 0'],
      [() => ['isZero', 'isPositive', 'isNegative'].map((test) => usd('0')[test]()), 'true | false | false'],
      [() => [usd('1').isPositive(), usd('-1').isNegative(), usd('1').isZero()], 'true | true | false'],
      [
        () =>
          ['lessThan', 'lessThanOrEqual', 'greaterThan', 'greaterThanOrEqual'].map((test) => usd('2')[test](usd('2'))),
        'false | true | false | true',
      ],
      [
        () =>
          ['lessThan', 'lessThanOrEqual', 'greaterThan', 'greaterThanOrEqual'].map((test) => usd('2')[test](usd('10'))),
        'true | true | false | false',
      ],
      [() => usd('1').lessThan(eur('2')), 'CURRENCY_MISMATCH'],
      [() => Money.sum([], 'EUR'), 'EUR 0.00'],
      [() => Money.sum(new Set([usd('1'), usd('2')])), 'USD 3.00'],
      [() => Money.sum([]), 'INVALID_ARGUMENT'],
      [() => Money.sum(usd('1')), 'INVALID_ARGUMENT'],
      [() => Money.sum([usd('1')], 'EUR'), 'CURRENCY_MISMATCH'],
      [() => Money.sum([usd('1'), null]), 'INVALID_ARGUMENT'],
      [() => Money.sum(Array(3).fill(Money.fromMinor(2n ** 62n, 'JPY'))), 'JPY 13835058055282163712'],
      [() => [Money.min(usd('2'), usd('1'), usd('3')), Money.max(usd('2'), usd('3'), usd('1'))], 'USD 1.00 | USD 3.00'],
      [() => Money.max(), 'INVALID_ARGUMENT'],
      [() => [usd('1').as('usd'), usd('1.50').toDecimal()], 'USD 1.00 | 1.5'],
      [() => usd('1').as('EUR'), 'CURRENCY_MISMATCH'],
    ),
  )('%s gives %s', gives);
});

describe('steps and payment APIs', () => {
  it.each(
    rows(
      [() => Money.of('1.03', 'CHF').roundToCash(), 'CHF 1.05'],
      [() => Money.of('-1.25', 'DKK').roundToCash(), 'DKK -1.50'],
      [() => Money.of('1.49', 'SEK').roundToCash(), 'SEK 1.00'],
      [() => usd('1.03').roundToCash(), 'USD 1.03'],
      [() => usd('12.34').roundTo(usd('5'), { rounding: 'ceil' }), 'USD 15.00'],
      [() => usd('1').roundTo('0.005'), 'EXCESS_PRECISION'],
      [() => usd('1').roundTo(0), 'INVALID_ARGUMENT'],
      [() => Money.of('1000', 'UGX').toMinorNumber({ digits: 2 }), '100000'],
      [() => usd('19.99').toMinorNumber(), '1999'],
      [() => Money.of('10.45', 'HUF').toMinorNumber({ digits: 0 }), 'EXCESS_PRECISION'],
      [() => Money.of('10.45', 'HUF').toMinorNumber({ digits: 0, rounding: 'ceil' }), '11'],
      [() => usd('90071992547409.92').toMinorNumber(), 'OUT_OF_RANGE'],
    ),
  )('%s gives %s', gives);
});

describe('allocation', () => {
  it.each(
    rows(
      [() => usd('1.00').allocate([2, 3, 1]), 'USD 0.33 | USD 0.50 | USD 0.17'],
      [() => usd('-0.05').allocate([3, 7]), 'USD -0.02 | USD -0.03'],
      [() => usd('299').allocate([265.09, 0, 33.91]), 'USD 265.09 | USD 0.00 | USD 33.91'],
      [() => usd('1').allocate(['0.5', 1, 1n]), 'USD 0.20 | USD 0.40 | USD 0.40'],
      [() => usd('1').allocate([new Decimal('0.1'), 0.3]), 'USD 0.25 | USD 0.75'],
      [() => usd('1').allocate([eur('1'), eur('3')]), 'USD 0.25 | USD 0.75'],
      [() => usd('0.10').allocate([0, 1, 2, 4], { remainder: 'first' }), 'USD 0.00 | USD 0.02 | USD 0.03 | USD 0.05'],
      [() => usd('0.10').allocate([4, 2, 1, 0], { remainder: 'last' }), 'USD 0.05 | USD 0.03 | USD 0.02 | USD 0.00'],
      [
        () => JSON.stringify(Object.entries(usd('1').allocate({ seller: 9, fee: 1 })).map(String)),
        '["seller,USD 0.90","fee,USD 0.10"]',
      ],
      [() => Money.of('100', 'JPY').split(3), 'JPY 34 | JPY 33 | JPY 33'],
      [() => Money.of('100', 'JPY').split(3, { remainder: 'last' }), 'JPY 33 | JPY 33 | JPY 34'],
      [() => usd('1').split(1), 'USD 1.00'],
      [() => usd('5').allocate([-3, 7]), 'INVALID_RATIOS'],
      [() => usd('5').allocate([0, 0]), 'INVALID_RATIOS'],
      [() => usd('5').allocate([]), 'INVALID_RATIOS'],
      [() => usd('5').allocate('12'), 'INVALID_RATIOS'],
      [() => usd('5').allocate([usd('1'), 1]), 'INVALID_RATIOS'],
      [() => usd('5').allocate([1, usd('1')]), 'INVALID_RATIOS'],
      [() => usd('5').allocate([usd('1'), eur('1')]), 'CURRENCY_MISMATCH'],
      [() => usd('5').allocate([1, NaN]), 'INVALID_AMOUNT'],
      [() => usd('5').allocate([1], { remainder: 'middle' }), 'INVALID_ARGUMENT'],
      [() => usd('5').allocate(Array(1_000_001)), 'OUT_OF_RANGE'],
      [() => usd('5').allocate(Array(1_000_000).fill(1)).length, '1000000'],
      [() => usd('5').split(0), 'INVALID_RATIOS'],
      [() => usd('5').split(1.5), 'INVALID_RATIOS'],
      [() => usd('5').split(1_000_001), 'OUT_OF_RANGE'],
    ),
  )('%s gives %s', gives);
});

it.each([
  [() => usd('5').allocate([1, -3]), /cannot be negative, but one is -3/],
  [() => usd('5').allocate([0]), /At least one ratio must be above zero/],
  [() => usd('5').allocate([1, usd('1')]), /all numbers or all Money/],
  [() => usd('5').allocate(2), /an array or an object of ratios, but got 2/],
  [() => usd('5').split(2, { remainder: 'mid' }), /^remainder must be one of largest, first, last/],
  [() => usd('5').times(2, { rounding: 'up' }), /^rounding must be one of halfExpand/],
  [() => usd('5').dividedBy(3, { rounding: 'exact' }), /needs rounding, but rounding is 'exact'/],
])('names the cause in error %#', (action, message) => {
  expect(action).toThrow(message);
});

describe('Price and Percent', () => {
  const price = (amount) => Price.of(amount, 'EUR');
  it.each(
    rows(
      [() => [price('0.0001250'), price(2), Price.fromMoney(eur('3'))], 'EUR 0.000125 | EUR 2.00 | EUR 3.00'],
      [() => price('-1'), 'NEGATIVE_PRICE'],
      [() => price('1').minus(price('2')), 'NEGATIVE_PRICE'],
      [() => price('1').discountedBy('101%'), 'NEGATIVE_PRICE'],
      [() => price('0').times(-1), 'EUR 0.00'],
      [() => price('0.1').plus(price('0.002')).times('1.5'), 'EUR 0.153'],
      [() => [price('9.99').discountedBy('15%'), price('9.99').increasedBy('7.7%')], 'EUR 8.4915 | EUR 10.75923'],
      [() => price('1e-30').times('1e-30'), 'OUT_OF_RANGE'],
      [() => price('0.00101').total(16000), 'EUR 16.16'],
      [() => price('15.24').total(132, { per: 12 }), 'EUR 167.64'],
      [() => price('1.799').total('-2.5', { rounding: 'trunc' }), 'EUR -4.49'],
      [() => price('1').total(1, { per: 0 }), 'DIVISION_BY_ZERO'],
      [() => price('1').total(1, { per: -1 }), 'INVALID_ARGUMENT'],
      [() => price('1').plus(eur('1')), 'INVALID_ARGUMENT'],
      [() => price('1').lessThan(Price.of('2', 'USD')), 'CURRENCY_MISMATCH'],
      [
        () => [
          price('9').lessThan(price('10')),
          price('0').isZero(),
          price('0.001').isZero(),
          price('1.50').as('EUR').toDecimal(),
        ],
        'true | true | false | 1.5',
      ],
      [() => [Percent.of('19.0'), Percent.parse('7.70 %'), Percent.fromFraction('0.075')], '19% | 7.7% | 7.5%'],
      [() => Percent.parse('19'), 'INVALID_AMOUNT'],
    ),
  )('%s gives %s', gives);

  afterEach(() => Decimal.set({ defaults: true }));

  it('are out of reach of Decimal.set, even through a Decimal that they hand out', () => {
    Decimal.set({ precision: 2, rounding: Decimal.ROUND_DOWN, toExpPos: 1 });
    const handedOut = price('1').toDecimal().constructor;
    const { precision } = handedOut;
    handedOut.set({ precision: 2 });
    expect(`${price('123456.789').times(new Decimal('1000.001'))}`).toBe('EUR 123456912.456789');
    handedOut.set({ precision });
  });
});

describe('Currency', () => {
  it.each(
    rows(
      [() => ['JPY', 'HUF', 'IQD', 'CLF', 'ITL'].map((code) => Currency.of(code).digits), '0 | 2 | 3 | 4 | 0'],
      [() => ['EUR', 'HRK', 'BGN', 'XCG'].map((code) => Currency.of(code).withdrawn), 'false | true | true | false'],
      [() => [840, '008', 532, 191].map(Currency.fromNumericCode), 'USD | ALL | XCG | HRK'],
      [() => Currency.fromNumericCode(0), 'UNKNOWN_CURRENCY'],
      [() => Currency.of('constructor'), 'UNKNOWN_CURRENCY'],
      [() => Currency.of('ınr'), 'UNKNOWN_CURRENCY'],
      [
        () => [Currency.of('USD').name('en'), Currency.of('USD').symbol('en-CA'), ETH.name('en'), ETH.symbol('en')],
        'US Dollar | US$ | ETH | Ξ',
      ],
      [() => Money.of('1.3', Currency.define({ code: 'PTS', digits: 2, cashStep: '0.25' })).roundToCash(), 'PTS 1.25'],
      [() => Currency.define({ code: 'USD', digits: 4 }), 'INVALID_ARGUMENT'],
      [() => Currency.define({ code: 'A B', digits: 2 }), 'INVALID_ARGUMENT'],
      [() => Currency.define({ code: 'PTS', digits: 41 }), 'INVALID_ARGUMENT'],
      [() => Currency.define({ code: 'PTS', digits: 0, symbol: '1' }), 'INVALID_ARGUMENT'],
      [() => Currency.define({ code: 'PTS', digits: 0, cashStep: '0.5' }), 'INVALID_ARGUMENT'],
    ),
  )('%s gives %s', gives);
});
