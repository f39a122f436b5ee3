import { Duration, Expiry, Instant, PlainDate, PlainDateTime, YearMonth, ZonedDateTime } from 'centime';
import * as any from 'centime/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatTime } from '../../../src/time/printing/format.js';
import { readStoredDuration, readStoredExpiry } from '../../../src/time/stored/stored-spans.js';
import { readStoredMoment, readStoredTime } from '../../../src/time/stored/stored-time.js';
import { check, codeOf, expectError } from '../../support/index.js';

describe('readStoredTime', () => {
  it.each(['YearMonth', 'PlainDate', 'PlainTime', 'PlainDateTime', 'Instant', 'ZonedDateTime'])(
    'reads a %s so that it prints as the value does',
    (name) => {
      const options = name === 'Instant' ? { timeZone: 'Asia/Tokyo' } : undefined;
      check(any[`any${name}`](), (value) => {
        const { subject, timeZone, epochMilliseconds } = readStoredTime(value.toJSON());
        expect(subject).toBe(name);
        expect(formatTime(subject, timeZone, 'de', options, epochMilliseconds)).toBe(value.format('de', options));
      });
    },
  );

  it('reads a moment to the nanosecond', () => {
    const examples = ['1952-10-15T23:59:59-11:20:00[Pacific/Niue]', '-000001-01-01T00:00+05:30[+05:30]'];
    const rare = fc.constantFrom(...examples.map(ZonedDateTime.parse));
    check(fc.oneof(any.anyInstant(), any.anyZonedDateTime(), rare), (moment) => {
      const { epochMilliseconds, nanosecondOfMillisecond } = moment;
      expect(readStoredMoment(moment.toJSON())).toMatchObject({ epochMilliseconds, nanosecondOfMillisecond });
    });
  });

  it.each([
    [PlainDate, '2025-02-30', 'INVALID_DATE_TIME'],
    [PlainDate, '-000000-01-01', 'INVALID_DATE_TIME'],
    [PlainDate, '+275760-09-14', 'OUT_OF_RANGE'],
    [PlainDate, 20250201, 'INVALID_DATE_TIME'],
    [YearMonth, '2025-13', 'INVALID_DATE_TIME'],
    [YearMonth, '+275760-10', 'OUT_OF_RANGE'],
    [PlainDateTime, '2025-02-01T24:00', 'INVALID_DATE_TIME'],
    [PlainDateTime, '-271821-04-19T00:00', 'OUT_OF_RANGE'],
    [Instant, '2025-02-01T09:00+25:00', 'INVALID_DATE_TIME'],
    [Instant, '+275760-09-13T00:00:01Z', 'OUT_OF_RANGE'],
    [ZonedDateTime, '2025-02-01T09:00+03:00[Europe/Paris]', 'INVALID_DATE_TIME'],
    [ZonedDateTime, '2025-02-01T09:00+01:00[Europe/Lyon]', 'UNKNOWN_TIME_ZONE'],
  ])('refuses what the type refuses: %#', (type, text, code) => {
    expect([codeOf(() => readStoredTime(text)), codeOf(() => type.fromJSON(text))]).toEqual([code, code]);
  });

  it.each(['Sun, 06 Nov 1994 08:49:37 GMT', '2021-06-17 08:00:00+00', '09:30Z', ''])('refuses %j', (text) => {
    expectError(() => readStoredTime(text), 'INVALID_DATE_TIME', 'is not ISO 8601 text');
  });

  it('takes no wall time for a moment', () => {
    expectError(() => readStoredMoment('2025-02-01T09:00:00'), 'INVALID_DATE_TIME', 'is no moment');
  });
});

it('reads a stored duration, and no words', () => {
  check(any.anyDuration(), (duration) => {
    expect(Duration.of(readStoredDuration(duration.toJSON()))).toEqual(duration);
  });
  expectError(() => readStoredDuration('1h30m'), 'INVALID_DURATION', 'is not a duration');
});

it('reads when a stored expiry runs out', () => {
  check(any.anyExpiry(), (expiry) => {
    expect(readStoredExpiry(expiry.toJSON())?.epochMilliseconds).toBe(expiry.expiresAt?.epochMilliseconds);
  });
  expect(readStoredExpiry(Expiry.never().toJSON())).toBeNull();
  expectError(() => readStoredExpiry('2025-01-01T09:00:00'), 'INVALID_DATE_TIME', 'is no moment');
});
