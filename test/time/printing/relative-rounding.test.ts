import { Expiry, Instant, PlainDate, ZonedDateTime } from 'centime';
import { anyInstant } from 'centime/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, expectError } from '../../support/index.js';

const now = Instant.parse('2025-03-01T12:00Z');
const NEAREST = { rounding: 'halfExpand' };

describe('formatRelative with rounding and units', () => {
  it.each([
    ['P13DT23H59M59S', {}, 'in 1 week'],
    ['P13DT23H59M59S', NEAREST, 'in 2 weeks'],
    ['P13DT23H59M59S', { units: ['hour', 'day'] }, 'in 13 days'],
    ['PT40M', NEAREST, 'in 40 minutes'],
    ['PT59M30S', NEAREST, 'in 1 hour'],
    ['PT59M29.999999999S', NEAREST, 'in 59 minutes'],
    ['PT59M30S', { ...NEAREST, unit: 'minute' }, 'in 60 minutes'],
    ['-PT23H40M', NEAREST, '1 day ago'],
    ['PT59.5S', { roundingMode: 'halfExpand' }, 'in 1 minute'],
    ['P6DT12H', NEAREST, 'in 1 week'],
    ['P30D', NEAREST, 'in 4 weeks'],
    ['P30D', { rounding: 'ceil' }, 'in 1 month'],
    ['P45D', NEAREST, 'in 1 month'],
    ['P46D', NEAREST, 'in 2 months'],
    ['P355D', NEAREST, 'in 1 year'],
    ['-P550D', NEAREST, '2 years ago'],
    ['PT150M', { rounding: 'halfEven' }, 'in 2 hours'],
    ['-PT90M', { rounding: 'ceil' }, '1 hour ago'],
    ['-PT61M', { rounding: 'floor' }, '2 hours ago'],
    ['PT0.000000001S', { rounding: 'expand' }, 'in 1 second'],
    ['PT2H', { rounding: 'expand' }, 'in 2 hours'],
    ['PT20M', { units: ['day', 'hour'] }, 'in 0 hours'],
    ['-PT0.4S', { unit: 'minute' }, '0 minutes ago'],
    ['-PT0.000000001S', { unit: 'year' }, '0 years ago'],
    ['-PT0.4S', { numeric: 'always' }, '0 seconds ago'],
    ['-PT0.4S', {}, 'now'],
    ['PT0S', { unit: 'minute' }, 'in 0 minutes'],
  ])('words %s with %j as %s', (duration, options, text) => {
    expect(now.plus(duration).formatRelative('en', { now, ...options })).toBe(text);
  });

  it.each([
    ['2025-01-31', '2025-02-13', NEAREST, 'in 2 weeks'],
    ['2025-01-31', '2025-02-28', { ...NEAREST, unit: 'month' }, 'in 1 month'],
    ['2025-01-31', '2026-01-31', { units: ['day'] }, 'in 365 days'],
    ['2025-01-01', '2025-02-02', { ...NEAREST, numeric: 'auto' }, 'next month'],
    ['2025-01-01', '2025-02-25', { ...NEAREST, numeric: 'auto' }, 'in 2 months'],
    ['2025-01-31', '2025-03-01', { ...NEAREST, numeric: 'auto' }, 'in 1 month'],
  ])('words the days from %s to %s with %j as %s', (from, to, options, text) => {
    const [today, date] = [from, to].map(PlainDate.parse);
    expect(date.formatRelative('en', { now: today, ...options })).toBe(text);
    const [start, end] = [today, date].map((day) => day.atTime('09:00', 'Asia/Tokyo'));
    expect(end.formatRelative('en', { now: start, ...options })).toBe(text);
  });

  it.each([
    [{ units: [] }, 'at least one unit'],
    [{ units: 'day' }, 'a list of units'],
    [{ units: ['day', 'hour'] }, 'Each of units must be one of year, month, week, day, but got "hour"'],
    [{ units: ['day'], unit: 'day' }, 'not both'],
    [{ rounding: 'nearest' }, 'rounding must be one of'],
  ])('refuses %j', (options, words) => {
    expectError(() => now.inZone('UTC').formatRelative('en', { now, ...options }), 'INVALID_ARGUMENT', words);
  });

  it('rounds to a unit of fixed length as until does', () => {
    const modes = fc.constantFrom('ceil', 'floor', 'expand', 'trunc', 'halfCeil', 'halfExpand', 'halfEven');
    const seconds = fc.integer({ min: -20_000, max: 20_000 }).map((count) => count * 30);
    check(seconds, fc.constantFrom('day', 'hour', 'minute'), modes, (seconds, unit, rounding) => {
      const moment = now.plus({ seconds });
      const count = now.until(moment, { largestUnit: unit, smallestUnit: unit, rounding })[`${unit}s`];
      const text = new Intl.RelativeTimeFormat('en').format(count === 0 && seconds < 0 ? -0 : count, unit);
      expect(moment.formatRelative('en', { now, unit, rounding })).toBe(text);
    });
  });
});

describe('a past moment', () => {
  it('never prints as a future one', () => {
    const units = fc.constantFrom('year', 'month', 'week', 'day');
    check(anyInstant(), fc.nat(), units, fc.constantFrom('trunc', 'ceil'), (moment, nanoseconds, unit, rounding) => {
      const options = { now: moment.plus({ nanoseconds: nanoseconds + 1 }), unit, rounding, numeric: 'always' };
      expect(moment.formatRelative('en', options)).toMatch(/ ago$/);
      expect(moment.inZone('Europe/Paris').formatRelative('en', options)).toMatch(/ ago$/);
    });
  });

  it('is not tomorrow where clocks go back across midnight', () => {
    const first = ZonedDateTime.parse('2006-10-29T00:00:30-02:30[America/St_Johns]');
    const later = first.plus('PT1M');
    expect(later.day).toBe(28);
    expect([first.formatRelative('en', { now: later }), later.formatRelative('en', { now: first })]).toEqual([
      'today',
      'today',
    ]);
  });
});

describe('Expiry#formatRelative', () => {
  it.each([
    ['P14D', 'PT1S', {}, 'in 14 days'],
    ['P1Y', 'PT1S', {}, 'in 365 days'],
    ['PT2H', 'PT1S', {}, 'in 2 hours'],
    ['P1D', 'PT1S', {}, 'in 1 day'],
    ['PT2H', 'P3D', {}, '3 days ago'],
    ['P14D', 'PT1S', { units: ['week', 'day'] }, 'in 2 weeks'],
    ['P14D', 'PT1S', { roundingMode: 'trunc' }, 'in 13 days'],
  ])('words %s after %s with %j as %s', (term, passed, options, text) => {
    expect(Expiry.after(now, term).formatRelative('en', { now: now.plus(passed), ...options })).toBe(text);
  });

  it('is null for never', () => {
    expect(Expiry.never().formatRelative('en')).toBeNull();
  });
});
