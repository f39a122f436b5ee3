import { ok } from 'node:assert';
import Big from 'big.js';
import { BigNumber } from 'bignumber.js';
import { Money, Percent, Price, RateTable } from 'centime';
import currency from 'currency.js';
import { Decimal } from 'decimal.js';
import * as dinero from 'dinero.js';
import { randomInts } from '../measure.js';
import { operationsOn } from './operation.js';

const { USD, EUR, halfAwayFromZero } = dinero;
const cents = randomInts(1000, 10_000_000);
const amounts = cents.map((count) => (count / 100).toFixed(2));
const prices = cents.map((count) => (count / 10_000).toFixed(4));

const decimalsOf = (texts) => ({
  'big.js': texts.map((text) => new Big(text)),
  'decimal.js': texts.map((text) => new Decimal(text)),
  'bignumber.js': texts.map((text) => new BigNumber(text)),
});
const MONEY = {
  Centime: amounts.map((text) => Money.of(text, 'USD')),
  ...decimalsOf(amounts),
  'currency.js': amounts.map((text) => currency(text)),
  'dinero.js': cents.map((amount) => dinero.dinero({ amount, currency: USD })),
};
const PRICES = {
  Centime: prices.map((text) => Price.of(text, 'USD')),
  ...decimalsOf(prices),
  'dinero.js': cents.map((amount) => dinero.dinero({ amount, currency: USD, scale: 4 })),
};
const PERCENTS = { Centime: prices.map((text) => Percent.of(text)), ...decimalsOf(prices) };

/** Ten rotations of each library's thousand amounts. */
const LISTS = Object.fromEntries(
  Object.entries(MONEY).map(([who, list]) => [
    who,
    Array.from({ length: 10 }, (_, index) => [...list.slice(index), ...list.slice(0, index)]),
  ]),
);

/** Any library's number as plain decimal text. */
function decimal(result) {
  if (typeof result === 'boolean') return result;
  if (Array.isArray(result)) return result.map(decimal);
  return new Big(
    result.calculator ? dinero.toDecimal(result) : String(result.amount ?? result.value ?? result),
  ).toFixed();
}

/** Each library hands out spare cents by its own rule, so the answer is the sum, once each part is within a cent. */
const sharesOf = (ratios) => (result) => {
  const parts = decimal(result);
  const total = parts.reduce((sum, part) => sum.plus(part), new Big(0));
  ratios.forEach((ratio, index) => ok(total.times(ratio).minus(parts[index]).abs().lte('0.01')));
  return total.toFixed();
};

const fromAmounts = operationsOn(amounts, decimal);
const fromNumbers = operationsOn(amounts.map(Number), decimal);
const fromCents = operationsOn(cents, decimal);
const fromPrices = operationsOn(prices, decimal);
const onMoney = operationsOn(MONEY, decimal);
const onLists = operationsOn(LISTS, decimal);
const onPrices = operationsOn(PRICES, decimal);
const onPercents = operationsOn(PERCENTS, decimal);

const toCents = (value) => dinero.transformScale(value, 2, halfAwayFromZero);
const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
const rates = RateTable.of({ base: 'USD', rates: { EUR: '0.8479' } });
const RATE = { big: new Big('0.8479'), decimal: new Decimal('0.8479'), bignumber: new BigNumber('0.8479') };
const DINERO_RATES = { EUR: { amount: 8479, scale: 4 } };

export const MONEY_CASES = [
  fromAmounts(
    'Money.of text',
    {
      Centime: (text) => Money.of(text, 'USD'),
      'big.js': (text) => new Big(text),
      'decimal.js': (text) => new Decimal(text),
      'bignumber.js': (text) => new BigNumber(text),
      'currency.js': (text) => currency(text),
    },
    { lead: 1.5 },
  ),
  fromNumbers('Money.of a number', {
    Centime: (number) => Money.of(number, 'USD'),
    'big.js': (number) => new Big(number),
    'decimal.js': (number) => new Decimal(number),
    'bignumber.js': (number) => new BigNumber(number),
    'currency.js': (number) => currency(number),
  }),
  fromCents('Money.fromMinor', {
    Centime: (count) => Money.fromMinor(count, 'USD'),
    'currency.js': (count) => currency(count, { fromCents: true }),
    'dinero.js': (amount) => dinero.dinero({ amount, currency: USD }),
  }),
  onMoney(
    'Money#plus',
    {
      Centime: (a, b) => a.plus(b),
      'big.js': (a, b) => a.plus(b),
      'decimal.js': (a, b) => a.plus(b),
      'bignumber.js': (a, b) => a.plus(b),
      'currency.js': (a, b) => a.add(b),
      'dinero.js': (a, b) => dinero.add(a, b),
    },
    { lead: 2 },
  ),
  onMoney('Money#minus', {
    Centime: (a, b) => a.minus(b),
    'big.js': (a, b) => a.minus(b),
    'decimal.js': (a, b) => a.minus(b),
    'bignumber.js': (a, b) => a.minus(b),
    'currency.js': (a, b) => a.subtract(b),
    'dinero.js': (a, b) => dinero.subtract(a, b),
  }),
  onMoney('Money#times a count', {
    Centime: (a) => a.times(3),
    'big.js': (a) => a.times(3),
    'decimal.js': (a) => a.times(3),
    'bignumber.js': (a) => a.times(3),
    'currency.js': (a) => a.multiply(3),
    'dinero.js': (a) => dinero.multiply(a, 3),
  }),
  onMoney(
    'Money#times, rounded',
    {
      Centime: (a) => a.times('0.0825'),
      'big.js': (a) => a.times('0.0825').round(2),
      'decimal.js': (a) => a.times('0.0825').toDecimalPlaces(2),
      'bignumber.js': (a) => a.times('0.0825').decimalPlaces(2),
      'currency.js': (a) => a.multiply('0.0825'),
      'dinero.js': (a) => toCents(dinero.multiply(a, { amount: 825, scale: 4 })),
    },
    { lead: 3 },
  ),
  onMoney('Money#dividedBy', {
    Centime: (a) => a.dividedBy(7),
    'big.js': (a) => a.div(7).round(2),
    'decimal.js': (a) => a.div(7).toDecimalPlaces(2),
    'bignumber.js': (a) => a.div(7).decimalPlaces(2),
    'currency.js': (a) => a.divide(7),
  }),
  onMoney('Money#percent', {
    Centime: (a) => a.percent('19%'),
    'big.js': (a) => a.times('0.19').round(2),
    'decimal.js': (a) => a.times('0.19').toDecimalPlaces(2),
    'bignumber.js': (a) => a.times('0.19').decimalPlaces(2),
    'dinero.js': (a) => toCents(dinero.multiply(a, { amount: 19, scale: 2 })),
  }),
  onMoney('Money#discountedBy', {
    Centime: (a) => a.discountedBy('12%'),
    'big.js': (a) => a.times('0.88').round(2),
    'decimal.js': (a) => a.times('0.88').toDecimalPlaces(2),
    'bignumber.js': (a) => a.times('0.88').decimalPlaces(2),
    'dinero.js': (a) => toCents(dinero.multiply(a, { amount: 88, scale: 2 })),
  }),
  onMoney('Money#negated', {
    Centime: (a) => a.negated(),
    'big.js': (a) => a.neg(),
    'decimal.js': (a) => a.neg(),
    'bignumber.js': (a) => a.negated(),
  }),
  onMoney('Money#abs', {
    Centime: (a) => a.abs(),
    'big.js': (a) => a.abs(),
    'decimal.js': (a) => a.abs(),
    'bignumber.js': (a) => a.abs(),
  }),
  onMoney('Money#roundTo', {
    Centime: (a) => a.roundTo('0.05'),
    'big.js': (a) => a.times(20).round().times('0.05'),
    'decimal.js': (a) => a.toNearest('0.05'),
    'bignumber.js': (a) => a.times(20).integerValue().times('0.05'),
  }),
  onMoney('Money#equals', {
    Centime: (a, b) => a.equals(b),
    'big.js': (a, b) => a.eq(b),
    'decimal.js': (a, b) => a.eq(b),
    'bignumber.js': (a, b) => a.eq(b),
    'dinero.js': (a, b) => dinero.equal(a, b),
  }),
  onMoney('Money#lessThan', {
    Centime: (a, b) => a.lessThan(b),
    'big.js': (a, b) => a.lt(b),
    'decimal.js': (a, b) => a.lt(b),
    'bignumber.js': (a, b) => a.lt(b),
    'dinero.js': (a, b) => dinero.lessThan(a, b),
  }),
  onMoney('Money.max', {
    Centime: (a, b) => Money.max(a, b),
    'decimal.js': (a, b) => Decimal.max(a, b),
    'bignumber.js': (a, b) => BigNumber.max(a, b),
    'dinero.js': (a, b) => dinero.maximum([a, b]),
  }),
  onMoney(
    'Money#allocate',
    { Centime: (a) => a.allocate([50, 30, 20]), 'dinero.js': (a) => dinero.allocate(a, [50, 30, 20]) },
    { lead: 3, answer: sharesOf(['0.5', '0.3', '0.2']) },
  ),
  onMoney(
    'Money#split',
    {
      Centime: (a) => a.split(4),
      'currency.js': (a) => a.distribute(4),
      'dinero.js': (a) => dinero.allocate(a, [1, 1, 1, 1]),
    },
    { answer: sharesOf(['0.25', '0.25', '0.25', '0.25']) },
  ),
  onLists(
    'Money.sum of 1,000',
    {
      Centime: (list) => Money.sum(list),
      'big.js': (list) => list.reduce((sum, next) => sum.plus(next)),
      'decimal.js': (list) => Decimal.sum(...list),
      'bignumber.js': (list) => BigNumber.sum(...list),
      'currency.js': (list) => list.reduce((sum, next) => sum.add(next)),
      'dinero.js': (list) => list.reduce((sum, next) => dinero.add(sum, next)),
    },
    { lead: 8 },
  ),
  onMoney('RateTable#convert', {
    Centime: (a) => rates.convert(a, 'EUR'),
    'big.js': (a) => a.times(RATE.big).round(2),
    'decimal.js': (a) => a.times(RATE.decimal).toDecimalPlaces(2),
    'bignumber.js': (a) => a.times(RATE.bignumber).decimalPlaces(2),
    'dinero.js': (a) => toCents(dinero.convert(a, EUR, DINERO_RATES)),
  }),
  onMoney('Money#amount', {
    Centime: (a) => a.amount,
    'big.js': (a) => a.toFixed(2),
    'decimal.js': (a) => a.toFixed(2),
    'bignumber.js': (a) => a.toFixed(2),
    'currency.js': (a) => a.toString(),
    'dinero.js': (a) => dinero.toDecimal(a),
  }),
  onMoney(
    'Money#format',
    {
      Centime: (a) => a.format('en-US'),
      'currency.js': (a) => a.format(),
      'dinero.js': (a) => dollars.format(dinero.toDecimal(a)),
    },
    { lead: 1.5, answer: String },
  ),
  operationsOn(amounts.map(dollars.format), decimal)('Money.parseLocale', {
    Centime: (text) => Money.parseLocale(text, { locale: 'en-US', currency: 'USD' }),
    'currency.js': (text) => currency(text),
  }),
  fromPrices('Price.of', {
    Centime: (text) => Price.of(text, 'USD'),
    'big.js': (text) => new Big(text),
    'decimal.js': (text) => new Decimal(text),
    'bignumber.js': (text) => new BigNumber(text),
  }),
  onPrices('Price#plus', {
    Centime: (a, b) => a.plus(b),
    'big.js': (a, b) => a.plus(b),
    'decimal.js': (a, b) => a.plus(b),
    'bignumber.js': (a, b) => a.plus(b),
    'dinero.js': (a, b) => dinero.add(a, b),
  }),
  onPrices('Price#times', {
    Centime: (a) => a.times('2.5'),
    'big.js': (a) => a.times('2.5'),
    'decimal.js': (a) => a.times('2.5'),
    'bignumber.js': (a) => a.times('2.5'),
    'dinero.js': (a) => dinero.multiply(a, { amount: 25, scale: 1 }),
  }),
  onPrices('Price#discountedBy', {
    Centime: (a) => a.discountedBy('15%'),
    'big.js': (a) => a.times('0.85'),
    'decimal.js': (a) => a.times('0.85'),
    'bignumber.js': (a) => a.times('0.85'),
    'dinero.js': (a) => dinero.multiply(a, { amount: 85, scale: 2 }),
  }),
  onPrices('Price#total', {
    Centime: (a) => a.total(12),
    'big.js': (a) => a.times(12).round(2),
    'decimal.js': (a) => a.times(12).toDecimalPlaces(2),
    'bignumber.js': (a) => a.times(12).decimalPlaces(2),
    'dinero.js': (a) => toCents(dinero.multiply(a, 12)),
  }),
  onPrices('Price#lessThan', {
    Centime: (a, b) => a.lessThan(b),
    'big.js': (a, b) => a.lt(b),
    'decimal.js': (a, b) => a.lt(b),
    'bignumber.js': (a, b) => a.lt(b),
    'dinero.js': (a, b) => dinero.lessThan(a, b),
  }),
  onPercents('Percent#plus', {
    Centime: (a, b) => a.plus(b),
    'big.js': (a, b) => a.plus(b),
    'decimal.js': (a, b) => a.plus(b),
    'bignumber.js': (a, b) => a.plus(b),
  }),
];
