import { Currency, ExactMoney, Money, Price } from 'centime';
import * as fn from 'centime/fn';
import * as any from 'centime/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectError, plain } from '../support/index.js';
import { anyLocale, expectAgreement, orBad, storedOrNot, valueOf } from './agreement.js';

const eur = (amount) => ({ amount, currency: 'EUR' });
const money = (input) => valueOf(Money, input);
const LARGEST = eur('9'.repeat(60));

const ODD_AMOUNTS = [
  LARGEST,
  eur(19.9),
  eur('1e2'),
  eur('-0'),
  { amount: '5', currency: ' eur' },
  { amount: '5', currency: 'USD' },
  { amount: '5', currency: 'XYZ' },
  { amount: '5' },
  eur('1.005'),
  eur('1,50'),
  eur('10/3'),
  eur(1e15),
  eur('9'.repeat(61)),
  Price.of('1.50', 'EUR'),
  // eslint-disable-next-line centime/no-mangled-value
  structuredClone(Money.of(1, 'EUR')),
  'EUR 5.00',
  5,
  null,
];
const amounts = orBad(storedOrNot(any.anyMoney()), ...ODD_AMOUNTS);
const euros = orBad(storedOrNot(any.anyMoney({ currency: 'EUR' })), ...ODD_AMOUNTS);
const percents = orBad(storedOrNot(any.anyPercent()), 19, '19', 'x%', '120%', '-1%', null);
const roundings = orBad(
  fc.oneof(fc.constant(undefined), fc.record({ rounding: any.anyRoundingMode() })),
  { rounding: 'exact' },
  { roundingMode: 'floor' },
  { rounding: 'up' },
  { round: 'floor' },
  'floor',
  null,
);

describe('agrees with the method', () => {
  it.each(['plus', 'minus'])('%s', (name) => {
    expectAgreement([euros, euros], fn[name], (a, b) => money(a)[name](money(b)));
  });

  it('compare', () => {
    expectAgreement([euros, euros], fn.compare, (a, b) => Money.compare(money(a), money(b)));
  });

  it.each([
    ['times', orBad(fc.oneof(any.anyFactor(), fc.integer(), fc.bigInt()), NaN, '1,5', '10%', 2 ** 53, null)],
    ['percent', percents],
    ['discountedBy', percents],
  ])('%s', (name, factors) => {
    expectAgreement([amounts, factors, roundings], fn[name], (amount, ...rest) => money(amount)[name](...rest));
  });

  it('split', () => {
    const counts = orBad(fc.integer({ min: 1, max: 12 }), 0, 1.5, '2', 1e9);
    const options = orBad(fc.constantFrom(undefined, { remainder: 'last' }), { remainder: 'any' }, { rest: 'last' });
    expectAgreement([amounts, counts, options], fn.split, (amount, ...rest) => money(amount).split(...rest));
  });

  it('sum', () => {
    const currencies = orBad(fc.constantFrom(undefined, 'eur', Currency.of('EUR'), 0), 'USD', 'XYZ', null);
    function* eachRead(list) {
      for (const amount of list) yield money(amount);
    }
    expectAgreement([fc.array(euros, { maxLength: 4 }), currencies], fn.sum, (list, currency) =>
      Money.sum(eachRead(list), currency),
    );
  });

  it('formatMoney', () => {
    const options = orBad(
      fc.constantFrom(undefined, { currencyDisplay: 'name' }, { maximumFractionDigits: 0, rounding: 'floor' }),
      { currency: 'USD' },
      { style: 'percent' },
      { symbol: '€' },
      'code',
      null,
    );
    expectAgreement([amounts, anyLocale, options], fn.formatMoney, (amount, ...rest) => money(amount).format(...rest));
  });

  it('parseMoney', () => {
    const printed = any.anyMoney({ currency: 'EUR' }).map((amount) => amount.format('de-DE'));
    const texts = orBad(printed, '1.250', '1,005', '12.50', '5 $', '5 CHF', 'viel', '', '9'.repeat(61), 5);
    const options = orBad(
      fc.record(
        {
          locale: anyLocale,
          currency: fc.constantFrom('EUR', Currency.of('EUR'), 'JPY'),
          rounding: any.anyRoundingMode(),
          decimalMark: fc.constant(','),
        },
        { requiredKeys: ['locale'] },
      ),
      { locale: 'de', currency: 'XYZ' },
      { language: 'de' },
      undefined,
    );
    expectAgreement([texts, options], fn.parseMoney, Money.parseLocale);
  });
});

it('works out a checkout', () => {
  const goods = fn.discountedBy(fn.times(eur('19.99'), 3), '10%');
  const total = fn.sum([goods, fn.percent(goods, '19%'), fn.parseMoney('1,5 €', { locale: 'de-DE' })]);
  expect(total).toEqual(eur('65.72'));
  expect(fn.split(total, 3)).toEqual([eur('21.91'), eur('21.91'), eur('21.90')]);
  expect(plain(fn.formatMoney(fn.minus(total, eur('70')), 'de-DE'))).toBe('-4,28 €');
});

it('serves as a callback', () => {
  const list = [eur('10.00'), eur('9.00'), eur('100.00')];
  expect(list.reduce(fn.plus)).toEqual(eur('119.00'));
  expect([...list].sort(fn.compare)).toEqual([eur('9.00'), eur('10.00'), eur('100.00')]);
  expect([list, [eur('1')]].map(fn.sum)).toEqual([eur('119.00'), eur('1.00')]);
});

it('refuses a result beyond the limit', () => {
  expectError(() => fn.plus(LARGEST, eur('1')), 'OUT_OF_RANGE', 'The EUR amount is out of range');
});

it('says what a sum lacks', () => {
  expectError(() => fn.sum([]), 'INVALID_ARGUMENT', 'Pass one: sum(amounts, "USD")');
  expectError(() => fn.sum(eur('1')), 'INVALID_ARGUMENT', 'Expected a list of amounts');
  expectError(() => fn.sum([], 'EUR', { rounding: 'floor' }), 'INVALID_ARGUMENT', 'sum takes no options');
});

it('never rounds a unit price, or takes another type for Money', () => {
  const petrol = Price.of('1.799', 'EUR');
  expectError(() => fn.times(petrol.toJSON(), 40, { rounding: 'floor' }), 'EXCESS_PRECISION', 'Price.fromJSON');
  expectError(() => fn.formatMoney(petrol, 'en'), 'INVALID_ARGUMENT', 'but got Price(EUR 1.799)');
  expectError(() => fn.plus(eur('1'), ExactMoney.of(1, 'EUR')), 'INVALID_ARGUMENT', 'but got ExactMoney');
});

describe("a currency of one's own", () => {
  const points = Currency.define({ code: 'PTS', digits: 1, symbol: '★' });
  const own = { currencies: [points] };
  const stored = (amount) => ({ amount, currency: 'PTS' });
  const five = stored('5.0');

  it('comes with Money', () => {
    expect(fn.plus(Money.of(1, points), Money.of(2, points))).toEqual(stored('3.0'));
    expect(fn.sum([Money.of(1, points)])).toEqual(stored('1.0'));
  });

  it('is found for a stored form in currencies', () => {
    expect(fn.plus(five, five, own)).toEqual(stored('10.0'));
    expect(fn.minus(five, Money.of(1, points), own)).toEqual(stored('4.0'));
    expect(fn.times(five, '0.11', { ...own, rounding: 'floor' })).toEqual(stored('0.5'));
    expect(fn.percent(five, '10%', own)).toEqual(stored('0.5'));
    expect(fn.discountedBy(five, '10%', own)).toEqual(stored('4.5'));
    expect(fn.split(five, 1, own)).toEqual([five]);
    expect(fn.compare(five, stored('6'), own)).toBe(-1);
    expect(fn.formatMoney(five, 'en', own)).toBe('★5.0');
  });

  it('is the currency of sum and parseMoney', () => {
    expect(fn.sum([five, five], points)).toEqual(stored('10.0'));
    expect(fn.parseMoney('★5', { locale: 'en', currency: points })).toEqual(five);
  });

  it('is refused where it is unknown, or defined in another way', () => {
    const other = Money.of(1, Currency.define({ code: 'PTS', digits: 2, symbol: '★' }));
    expectError(() => fn.formatMoney(five, 'en'), 'UNKNOWN_CURRENCY', '{ currencies }');
    expectError(() => fn.plus(five, other, own), 'CURRENCY_MISMATCH', 'another definition of PTS');
    expectError(() => fn.plus(five, five, { currencies: ['PTS'] }), 'INVALID_ARGUMENT', 'a Currency in currencies');
  });
});
