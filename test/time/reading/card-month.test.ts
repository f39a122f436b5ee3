import { Expiry } from 'centime';
import { expect, it } from 'vitest';
import { expectError } from '../../support/index.js';

const expiryOf = (text) => Expiry.ofCard(text, 'UTC').expiresAt.toPlainDate().toString();

it.each(['11/28', '11 / 28', '11/2028', '1128', '112028', '2028-11', '2028 / 11', '202811'])(
  'reads %s as November 2028',
  (text) => expect(expiryOf(text)).toBe('2028-12-01'),
);

it.each(['2/28', '2028.2'])('reads the one digit of %s as February', (text) => {
  expect(expiryOf(text)).toBe('2028-03-01');
});

it.each(['11/28', '1128', '2028-11', '202811'])('refuses %s with more text on either side', (text) => {
  for (const longer of [`x${text}`, `${text}x`]) {
    expectError(() => expiryOf(longer), 'INVALID_DATE_TIME', 'is not a card expiry');
  }
});

it('refuses a number', () => expectError(() => expiryOf(1128), 'INVALID_DATE_TIME', '1128'));
