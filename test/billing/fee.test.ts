import { Fee, Money } from 'centime';
import { anyFee, anyRoundingMode } from 'centime/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeParsers } from '../support/fuzz.js';
import { check, gives, rows } from '../support/index.js';
import { describeStoredForms } from '../support/stored-forms.js';

const usd = (amount) => Money.of(amount, 'USD');
const card = Fee.of({ percent: '2.9%', fixed: usd('0.30') });
const capped = Fee.of({ percent: '2.99%', minimum: usd('1.75'), maximum: usd('12') });
const half = Fee.of({ percent: '50%' });

it.each(
  rows(
    ['a percentage plus a fixed part', () => ['100', '0'].map((amount) => card.on(usd(amount))), 'USD 3.20 | USD 0.30'],
    ['limits', () => ['10', '80', '10000'].map((amount) => capped.on(usd(amount))), 'USD 1.75 | USD 2.39 | USD 12.00'],
    ['a percentage alone, in any currency', () => half.on(Money.of(5, 'JPY')), 'JPY 3'],
    ['a fixed part alone', () => Fee.of({ fixed: usd('1') }).on(usd('50')), 'USD 1.00'],
    [
      'either name for rounding',
      () => [card.on(usd('0.10'), { rounding: 'ceil' }), card.on(usd('0.10'), { roundingMode: 'ceil' })],
      'USD 0.31 | USD 0.31',
    ],
    ['what leaves 100', () => card.grossUp(usd('100')), 'USD 103.30'],
    [
      'what leaves an amount at each limit',
      () => ['1', '1000'].map((net) => capped.grossUp(usd(net))),
      'USD 2.75 | USD 1012.00',
    ],
    ['the least of two amounts that leave a cent', () => half.grossUp(usd('0.01'), { rounding: 'floor' }), 'USD 0.01'],
    ['a gross that needs no rounding', () => half.grossUp(usd('0.07'), { rounding: 'exact' }), 'USD 0.14'],
    [
      'a gross that needs rounding, where it is ruled out',
      () => card.grossUp(usd('100'), { rounding: 'exact' }),
      'EXCESS_PRECISION',
    ],
    ['a gross above a capped fee of everything', () => Fee.parse('100%, max USD 5').grossUp(usd('1')), 'USD 6.00'],
    ['a gross under a fee of everything', () => Fee.parse('100%').grossUp(usd('1')), 'OUT_OF_RANGE: leaves nothing'],
    ['an amount in euros', () => card.on(Money.of('1', 'EUR')), 'CURRENCY_MISMATCH'],
    ['a refund', () => card.on(usd('-1')), 'INVALID_ARGUMENT: an amount of zero or more'],
    [
      'an option of another call',
      () => card.grossUp(usd('1'), { round: 'ceil' }),
      'INVALID_ARGUMENT: "round" is not known',
    ],
    [
      'the type for one currency',
      () => [card, half].flatMap((fee) => [Fee.in('USD').is(fee), Fee.in('EUR').is(fee)]),
      'true | false | true | true',
    ],
  ),
)('%s gives %s', gives);

it.each(
  rows(
    ['no part', () => Fee.of({ maximum: usd('1') }), 'INVALID_ARGUMENT: A fee needs'],
    ['a bare number', () => Fee.of({ percent: 2.9 }), 'INVALID_ARGUMENT: percent: Expected a Percent'],
    [
      'a negative percentage',
      () => Fee.of({ percent: '-1%' }),
      'INVALID_ARGUMENT: percent: Expected a percentage from 0% to 100%',
    ],
    ['more than everything', () => Fee.of({ percent: '100.1%' }), 'INVALID_ARGUMENT: from 0% to 100%'],
    ['a negative fixed part', () => Fee.of({ fixed: usd('-1') }), 'INVALID_ARGUMENT: fixed: Expected an amount'],
    [
      'two currencies',
      () => Fee.of({ fixed: usd('1'), maximum: Money.of('9', 'EUR') }),
      'CURRENCY_MISMATCH: maximum: Expected USD',
    ],
    [
      'crossed limits',
      () => Fee.of({ minimum: usd('2'), maximum: usd('1') }),
      'INVALID_ARGUMENT: minimum: Money(USD 2.00) is above',
    ],
    ['a misspelt field', () => Fee.of({ percent: '1%', max: usd('1') }), 'INVALID_ARGUMENT: "max" is not known'],
    [
      'JSON without a currency',
      () => Fee.fromJSON({ percent: '1%', fixed: '1' }),
      'INVALID_ARGUMENT: fixed: An amount needs the field currency',
    ],
    [
      'an option of another call for text',
      () => Fee.parse('2%', { timeZone: 'UTC' }),
      'INVALID_ARGUMENT: "timeZone" is not known',
    ],
    [
      'an option of another call for JSON',
      () => Fee.fromJSON({ percent: '2%' }, { timeZone: 'UTC' }),
      'INVALID_ARGUMENT: "timeZone" is not known',
    ],
    ['other text', () => Fee.parse('30 cents'), 'INVALID_ARGUMENT: Expected a fee such as'],
  ),
)('refuses %s with %s', gives);

describe.each(['JPY', 'USD', 'KWD'])('in %s', (currency) => {
  const money = (minor) => Money.fromMinor(minor, currency);
  const fees = anyFee({ currency }).filter((fee) => fee.percent.value !== '100' || fee.maximum !== null);

  it('grosses up to an amount that leaves the net, where none of the 30 below it does', () => {
    check(fees, fc.oneof(fc.nat(50), fc.nat()), anyRoundingMode(), (fee, net, rounding) => {
      const leftOf = (minor) => minor - fee.on(money(minor), { rounding }).minor;
      const gross = fee.grossUp(money(net), { rounding }).minor;
      expect(leftOf(gross)).toBe(BigInt(net));
      for (let less = gross - 1n; less >= 0n && less >= gross - 30n; less--) expect(leftOf(less) < net).toBe(true);
    });
  });
});

const pinned = (text, json) => [
  Fee,
  text,
  json,
  Object.fromEntries(Object.entries(json).map(([key, cell]) => [`x_${key}`, cell])),
];
describeStoredForms([
  pinned('2.9% + USD 0.30, min USD 1.00, max USD 12.00', {
    percent: '2.9%',
    fixed: '0.30',
    minimum: '1.00',
    maximum: '12.00',
    currency: 'USD',
  }),
  pinned('1.5%', { percent: '1.5%', fixed: null, minimum: null, maximum: null, currency: null }),
]);

describeParsers([['Fee.parse', Fee.parse, anyFee().map(String)]]);
