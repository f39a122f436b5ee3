import { Duration, Expiry, Instant, Interval, PlainDate, PlainDateTime, PlainTime, YearMonth } from 'centime';
import { describe, expect, it } from 'vitest';
import { expectError } from '../../support/index.js';

const THIN = /[\u2009\u202f]/g;
const spaces = 'plain';
const sent = Instant.parse('2025-04-01T15:05Z');

describe("spaces: 'plain'", () => {
  it.each([
    ['a range of dates', Interval.parse('2025-04-01/2025-05-01'), 'en-US', {}],
    [
      'a range across a clock change',
      Interval.parse('2025-11-02T01:30-04:00[America/New_York]/PT1H'),
      'en-US',
      { timeStyle: 'short' },
    ],
    ['a date', PlainDate.of(2025, 4, 1), 'ru', {}],
    ['a date before year 1', PlainDate.of(-43, 3, 15), 'ru', {}],
    ['a month', YearMonth.of(2025, 4), 'ru', {}],
    ['a time', PlainTime.of(15, 5), 'en-US', {}],
    ['a date and time', PlainDateTime.of(2025, 4, 1, 15, 5), 'en-US', {}],
    ['an instant', sent, 'en-US', { timeZone: 'UTC' }],
    ['a zoned time', sent.inZone('+05:30'), 'en-US', {}],
    ['a duration', Duration.of('P1000D'), 'fr', {}],
  ])('changes only the thin spaces of %s', (_name, value, locale, options) => {
    const text = value.format(locale, options).replace(THIN, ' ');
    expect(value.format(locale, { ...options, spaces })).toBe(text);
    expect(value.toLocaleString(locale, { ...options, spaces })).toBe(text);
    const parts = value.formatToParts(locale, { ...options, spaces });
    expect(parts.map((part) => part.value).join('')).toBe(text);
    expectError(() => value.format(locale, { ...options, spaces: 'thin' }), 'INVALID_ARGUMENT', 'spaces must be');
  });

  it('is not the default', () => {
    const april = Interval.parse('2025-04-01/2025-05-01');
    expect(april.format('en-US')).toMatch(THIN);
    expect(april.format('en-US', { spaces })).toBe('Apr 1 – 30, 2025');
  });

  it('holds in formatRelative', () => {
    const due = sent.plus('P1000D');
    for (const value of [due, due.inZone('UTC'), Expiry.at(due)]) {
      expect(value.formatRelative('fr', { now: sent, unit: 'day' })).toMatch(THIN);
      expect(value.formatRelative('fr', { now: sent, unit: 'day', spaces })).toBe('dans 1 000 jours');
    }
  });
});
