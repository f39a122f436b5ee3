import { createRequire } from 'node:module';
import { attempt, CentimeError, defineRecord, embed, Instant, Interval, Money, PlainDate } from 'centime';
import { Email } from 'centime/common';
import { expect, it } from 'vitest';

const require = createRequire(import.meta.url);
const other = require('../../dist/cjs/index.js');
const otherCommon = require('../../dist/cjs/common/index.js');

it('takes values, types and errors from another copy of the package', () => {
  const theirs = other.Money.of('1', 'USD');
  expect([theirs instanceof Money, Money.is(theirs), Money.of('1', 'USD').equals(theirs)]).toEqual([false, true, true]);
  expect(`${Money.sum([Money.of('2', 'USD').plus(theirs), theirs])}`).toBe('USD 4.00');
  expect(`${Instant.fromEpochSeconds(0).plus(other.Duration.of('PT1S'))}`).toBe('1970-01-01T00:00:01Z');
  expect(`${Interval.of(PlainDate.of(2025, 1, 1), other.PlainDate.of(2025, 1, 2)).duration()}`).toBe('P1D');
  expect(CentimeError.is(attempt(() => other.Money.of('x', 'USD')).error)).toBe(true);

  const Account = defineRecord('Account', { ours: Email, theirs: otherCommon.Email });
  const account = Account.of({ ours: otherCommon.Email.of('a@b.co'), theirs: 'c@d.co' });
  expect(other.embed(Account, '').toRow(account)).toEqual(embed(Account, '').toRow(account));
  expect(attempt(() => account.with({ theirs: 'x' })).error.issues).toMatchObject([
    { path: ['theirs'], code: 'email' },
  ]);
});
