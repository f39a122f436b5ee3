// Arithmetic that is done on safe integers, against the same arithmetic on BigInt.
import { Duration, Instant, PlainDate, PlainDateTime } from 'centime';
import { anyInstant, anyRoundingMode, anyZonedDateTime } from 'centime/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { divideAndRound } from '../../src/core/rounding.js';
import { quotient } from '../../src/time/base/duration-length.js';
import { durationBetween, Stretch } from '../../src/time/zone/difference.js';
import { readZone } from '../../src/time/zone/zone.js';
import { check, outcome } from '../support/index.js';

const NANOSECONDS_IN = {
  days: 86_400_000_000_000n,
  hours: 3_600_000_000_000n,
  minutes: 60_000_000_000n,
  seconds: 1_000_000_000n,
  milliseconds: 1_000_000n,
  microseconds: 1000n,
  nanoseconds: 1n,
};
const LAST_NANOSECOND = 100_000_000n * NANOSECONDS_IN.days;
const units = fc.constantFrom(...Object.keys(NANOSECONDS_IN));
const unitsFromSeconds = fc.constantFrom('days', 'hours', 'minutes', 'seconds');

const instants = fc.oneof(anyInstant(), fc.bigInt(-LAST_NANOSECOND, LAST_NANOSECOND).map(Instant.fromEpochNanoseconds));
const counts = fc.oneof(fc.constant(0), fc.nat(2000), fc.nat());
const durations = fc
  .tuple(fc.dictionary(units, counts, { minKeys: 1 }), fc.constantFrom(1, -1))
  .map(([fields, sign]) => Duration.of(fields).times(sign));

const lengthOf = (duration) =>
  Object.entries(NANOSECONDS_IN).reduce((sum, [unit, size]) => sum + BigInt(duration[unit]) * size, 0n);

/** Whether the fields are those that checking them again gives: of one sign, carried, and without -0. */
const expectCanonical = (duration) => expect(duration).toStrictEqual(Duration.of({ ...duration }));

describe('a difference that is not rounded', () => {
  it('is the exact time between any two instants', () => {
    check(instants, instants, unitsFromSeconds, (a, b, largestUnit) => {
      for (const duration of [a.until(b, { largestUnit }), b.since(a, { largestUnit })]) {
        expect(lengthOf(duration)).toBe(b.epochNanoseconds - a.epochNanoseconds);
        expectCanonical(duration);
      }
    });
  });

  it('is what rounding to a nanosecond gives', () => {
    const largestUnits = fc.oneof(unitsFromSeconds, fc.constantFrom('years', 'months', 'weeks'));
    const gaps = fc.oneof(fc.integer({ min: -3000, max: 3000 }), fc.integer({ min: -1e7, max: 1e7 }));
    check(anyZonedDateTime(), gaps, fc.integer(), largestUnits, (start, minutes, nanoseconds, largest) => {
      const end = start.plus({ minutes }).plus({ nanoseconds });
      const precision = { largest, smallest: 'nanoseconds', increment: 1, mode: 'trunc', rounds: false };
      for (const zone of [readZone(start.timeZone), undefined]) {
        expect(durationBetween(start, end, zone, precision)).toEqual(new Stretch(start, end, zone).round(precision));
      }
    });
  });
});

describe('a duration of a fixed length', () => {
  it('adds and compares by that length', () => {
    check(durations, durations, (a, b) => {
      expect(lengthOf(a.plus(b))).toBe(lengthOf(a) + lengthOf(b));
      expectCanonical(a.plus(b));
      expect(Duration.compare(a, b)).toBe(Math.sign(Number(lengthOf(a) - lengthOf(b))));
    });
  });

  it('totals to the nearest number', () => {
    check(durations, units, (duration, unit) => {
      expect(duration.total(unit)).toBe(quotient(lengthOf(duration), NANOSECONDS_IN[unit]));
    });
  });

  it('cannot be added beyond the limit', () => {
    const longest = Duration.of({ seconds: Number.MAX_SAFE_INTEGER, milliseconds: 999 });
    expect(outcome(() => longest.plus({ milliseconds: 1 }))).toBe('OUT_OF_RANGE');
  });
});

it('rounds an instant as its count of nanoseconds rounds, also at a tie', () => {
  const steps = fc.constantFrom(['days', 1], ['hours', 8], ['minutes', 32], ['seconds', 1], ['microseconds', 125]);
  const modes = fc.oneof(fc.constant('halfEven'), anyRoundingMode());
  check(anyInstant(), steps, modes, (instant, [smallestUnit, roundingIncrement], roundingMode) => {
    const step = NANOSECONDS_IN[smallestUnit] * BigInt(roundingIncrement);
    const tie = (instant.epochNanoseconds / step) * step + step / 2n;
    for (const count of [instant.epochNanoseconds, tie]) {
      const rounded = Instant.fromEpochNanoseconds(count).round({ smallestUnit, roundingIncrement, roundingMode });
      expect(rounded.epochNanoseconds + LAST_NANOSECOND).toBe(
        divideAndRound(count + LAST_NANOSECOND, step, roundingMode) * step,
      );
    }
  });
});

it('writes an HTTP date as Date does', () => {
  check(fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }), (date) => {
    expect(Instant.fromDate(date).toHttpDate()).toBe(date.toUTCString());
  });
});

it.each([
  [[-271_821, 4, 18], 'OUT_OF_RANGE', 'OUT_OF_RANGE'],
  [[-271_821, 4, 19], '-271821-04-19', 'OUT_OF_RANGE'],
  [[275_760, 9, 13], '+275760-09-13', '+275760-09-13T00:00:00'],
  [[275_760, 9, 14], 'OUT_OF_RANGE', 'OUT_OF_RANGE'],
  [[2 ** 32 + 2024, 1, 1], 'OUT_OF_RANGE', 'OUT_OF_RANGE'],
])('checks the range of the fields %j', (fields, date, dateTime) => {
  expect(outcome(() => PlainDate.of(...fields))).toBe(date);
  expect(outcome(() => PlainDateTime.of(...fields))).toBe(dateTime);
});
