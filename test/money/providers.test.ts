import { Money, Price } from 'centime';
import { expect, it } from 'vitest';
import { gives, rows } from '../support/index.js';

it.each([
  ['stripe', 'USD', 500],
  ['stripe', 'JPY', 5],
  ['stripe', 'KWD', 5000],
  ['stripe', 'ISK', 500],
  ['stripe', 'UGX', 500],
  ['stripe', 'MGA', 5],
  ['stripe', 'IDR', 500],
  ['adyen', 'CLP', 500],
  ['adyen', 'ISK', 500],
  ['adyen', 'CVE', 5],
  ['adyen', 'IDR', 5],
  ['adyen', 'MGA', 500],
])('%s counts %s 5 as %i', (provider, code, count) => {
  expect(Money.of(5, code).toMinorNumber({ provider })).toBe(count);
  expect(Money.fromMinor(count, code.toLowerCase(), { provider })).toEqual(Money.of(5, code));
  expect(Price.fromMinor(count, code, { provider })).toEqual(Price.of(5, code));
});

it.each(
  rows(
    [() => Money.of('5.40', 'MGA').toMinorNumber({ provider: 'stripe' }), 'EXCESS_PRECISION'],
    [() => Money.of('5.60', 'MGA').toMinorNumber({ provider: 'stripe', rounding: 'floor' }), '5'],
    [() => Money.fromMinor(550, 'ISK', { provider: 'stripe' }), 'EXCESS_PRECISION'],
    [() => Money.of(5, 'EUR').toMinorNumber({ provider: 'paypal' }), 'INVALID_ARGUMENT: one of stripe, adyen'],
    [() => Money.of(5, 'EUR').toMinorNumber({ provider: 'adyen', digits: 2 }), 'INVALID_ARGUMENT: Pass only one'],
  ),
)('%s gives %s', gives);
