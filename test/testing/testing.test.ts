import { Expiry, Instant, ZonedDateTime } from 'centime';
import { anyFactor, anyMoney, anyPlainDate, anyZonedDateTime, TestClock } from 'centime/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const share = (arbitrary, test) => fc.sample(arbitrary, 1000).filter(test).length / 1000;

it('aims at ties, large amounts, month ends and clock changes', () => {
  const isTie = ([money, factor]) =>
    !money.times(factor, { rounding: 'halfCeil' }).equals(money.times(factor, { rounding: 'halfFloor' }));
  expect(share(fc.tuple(anyMoney(), anyFactor()), isTie)).toBeGreaterThan(0.05);
  expect(share(anyMoney(), (money) => money.abs().minor > 2n ** 53n)).toBeGreaterThan(0.15);
  expect(share(anyPlainDate(), (date) => date.day === date.daysInMonth)).toBeGreaterThan(0.1);
  expect(
    share(anyZonedDateTime(), (moment) => moment.minus('PT2H').offset !== moment.plus('PT2H').offset),
  ).toBeGreaterThan(0.05);
});

it('has a clock that moves when told to', () => {
  const clock = TestClock.at(ZonedDateTime.parse('2024-03-09T09:00[America/New_York]'));
  const trial = Expiry.after(clock.now(), 'PT24H');
  clock.advance('P1D');
  expect([`${clock.now()}`, trial.status(clock)]).toEqual(['2024-03-10T13:00:00Z', 'active']);
  clock.set(trial.expiresAt);
  expect(trial.status(clock)).toBe('expired');

  const utc = TestClock.at(Instant.parse('2024-01-31T00:00Z'));
  utc.advance({ months: 1 });
  expect(`${utc.now()}`).toBe('2024-02-29T00:00:00Z');
});
