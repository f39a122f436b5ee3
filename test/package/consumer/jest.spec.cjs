/* global test, expect */
const { Instant, Money } = require('centime');
const { formatPattern } = require('centime/pattern');

test('loads in default Jest, and works with its matchers', () => {
  expect(Money.of('1.5', 'USD', { rounding: 'exact' })).toEqual(Money.fromMinor(150, 'USD'));
  expect(Money.of('1.5', 'USD')).not.toEqual(Money.of('1.51', 'USD'));
  expect(formatPattern(Instant.parse('2024-03-10T02:30Z'), 'HH:mm', { timeZone: 'Asia/Tokyo' })).toBe('11:30');
});
