// Each contender is [inputs, action, answer]. The answers are compared before anything is timed.
import { ok } from 'node:assert';
import Big from 'big.js';
import { Money } from 'centime';
import currency from 'currency.js';
import { Decimal } from 'decimal.js';
import { add, allocate, dinero, halfAwayFromZero, multiply, toDecimal, transformScale, USD } from 'dinero.js';
import { randomInts } from './measure.js';

const cents = randomInts(1000, 10_000_000);
const texts = cents.map((count) => (count / 100).toFixed(2));
const ours = texts.map((text) => Money.of(text, 'USD'));
const bigs = texts.map((text) => new Big(text));
const decimals = texts.map((text) => new Decimal(text));
const currencies = texts.map((text) => currency(text));
const dineros = cents.map((amount) => dinero({ amount, currency: USD }));

const amount = (money) => money.amount;
const fixed = (number) => number.toFixed(2);
const plainDecimal = (value) => toDecimal(value);
const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
const times = (count, list) =>
  Array.from({ length: count }, (_, index) => [...list.slice(index), ...list.slice(0, index)]);

/** dinero.js hands out spare cents by another rule, so the answer is the sum, once each part is within a cent. */
function shares(parts) {
  const total = parts.reduce((sum, part) => sum.plus(part), new Big(0));
  ['0.5', '0.3', '0.2'].forEach((ratio, index) => ok(total.times(ratio).minus(parts[index]).abs().lte('0.01')));
  return total.toFixed(2);
}

export const MONEY_CASES = [
  {
    name: 'plus',
    required: 2,
    centime: [ours, (value, index) => value.plus(ours[999 - index]), amount],
    peers: {
      'big.js': [bigs, (value, index) => value.plus(bigs[999 - index]), fixed],
      'decimal.js': [decimals, (value, index) => value.plus(decimals[999 - index]), fixed],
      'currency.js': [currencies, (value, index) => value.add(currencies[999 - index]), String],
      'dinero.js': [dineros, (value, index) => add(value, dineros[999 - index]), plainDecimal],
    },
  },
  {
    name: 'Money.of',
    required: 1.5,
    centime: [texts, (text) => Money.of(text, 'USD'), amount],
    peers: {
      'big.js': [texts, (text) => new Big(text), fixed],
      'decimal.js': [texts, (text) => new Decimal(text), fixed],
      'currency.js': [texts, (text) => currency(text), String],
    },
  },
  {
    name: 'times, rounded',
    required: 3,
    centime: [ours, (value) => value.times('0.0825'), amount],
    peers: {
      'big.js': [bigs, (value) => value.times('0.0825').round(2), fixed],
      'decimal.js': [decimals, (value) => value.times('0.0825').toDecimalPlaces(2), fixed],
      'currency.js': [currencies, (value) => value.multiply('0.0825'), String],
      'dinero.js': [
        dineros,
        (value) => transformScale(multiply(value, { amount: 825, scale: 4 }), 2, halfAwayFromZero),
        plainDecimal,
      ],
    },
  },
  {
    name: 'allocate',
    required: 3,
    centime: [ours, (value) => value.allocate([50, 30, 20]), (parts) => shares(parts.map(amount))],
    peers: {
      'dinero.js': [dineros, (value) => allocate(value, [50, 30, 20]), (parts) => shares(parts.map(plainDecimal))],
    },
  },
  {
    name: 'Money.sum of 1,000',
    required: 8,
    centime: [times(10, ours), (list) => Money.sum(list), amount],
    peers: {
      'big.js': [times(10, bigs), (list) => list.reduce((sum, next) => sum.plus(next)), fixed],
      'decimal.js': [times(10, decimals), (list) => Decimal.sum(...list), fixed],
      'currency.js': [times(10, currencies), (list) => list.reduce((sum, next) => sum.add(next)), String],
      'dinero.js': [times(10, dineros), (list) => list.reduce((sum, next) => add(sum, next)), plainDecimal],
    },
  },
  {
    name: 'Money#format',
    required: 1.5,
    centime: [ours, (value) => value.format('en-US'), String],
    peers: {
      'currency.js': [currencies, (value) => value.format(), String],
      'dinero.js': [dineros, (value) => dollars.format(toDecimal(value)), String],
    },
    platform: { 'cached Intl': [texts, (text) => dollars.format(text), String] },
  },
];
