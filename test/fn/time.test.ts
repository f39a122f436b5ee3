import * as centime from 'centime';
import * as fn from 'centime/fn';
import * as any from 'centime/testing';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { expectError, gives, rows } from '../support/index.js';
import { anyLocale, expectAgreement, orBad, storedOrNot, valueOf } from './agreement.js';

const { Clock, Duration, Expiry, Instant, PlainDate } = centime;

const BAD_TEXTS = {
  YearMonth: ['2025-13', '+275760-10'],
  PlainDate: ['2025-02-30', '+275760-09-14'],
  PlainTime: ['25:00:00', '09:60:00'],
  PlainDateTime: ['2025-02-01T24:00:00'],
  Instant: ['2025-02-30T09:00:00Z', '+275760-09-13T00:00:01Z'],
  ZonedDateTime: ['2025-02-01T09:00:00+03:00[Europe/Paris]', '2025-02-01T09:00:00+01:00[Europe/Lyon]'],
  Duration: ['P', 'P1H', 'P1.5M', `P${'9'.repeat(20)}D`],
  Expiry: ['/P-1D', '/P1H', '/P1D grace P-1D', ' grace P1H', '/P300000Y', ' grace P300000Y'].map(
    (rest) => `2025-02-01T09:00:00+01:00[Europe/Paris]${rest}`,
  ),
};
const inputs = (name) => orBad(storedOrNot(any[`any${name}`]()), ...BAD_TEXTS[name], 'soon', '', 20250201, null);

const moments = orBad(storedOrNot(any.anyInstant()), ...BAD_TEXTS.Instant, 1e12, null, PlainDate.of(2025, 1, 1));
const momentOf = (now) => (typeof now === 'string' ? Instant.fromJSON(now) : now);
const relativeOptions = orBad(
  fc.constantFrom({}, { rounding: 'ceil' }, { units: ['week', 'day'] }, { unit: 'hour' }, { numeric: 'auto' }),
  { unit: 'fortnight' },
  { timeZone: 'UTC' },
);

describe('agrees with the method', () => {
  it.each(['YearMonth', 'PlainDate', 'PlainTime', 'PlainDateTime', 'Instant', 'ZonedDateTime'])(
    'formatDate of %s',
    (name) => {
      const options = orBad(
        fc.constantFrom(undefined, { timeZone: 'Asia/Tokyo' }, { dateStyle: 'long' }, { timeStyle: 'full' }),
        { timeZone: 'Asia/Kyoto' },
        { format: 'long' },
        null,
      );
      expectAgreement([inputs(name), anyLocale, options], fn.formatDate, (time, ...rest) =>
        valueOf(centime[name], time).format(...rest),
      );
    },
  );

  it.each([
    ['Instant', {}],
    ['ZonedDateTime', {}],
    ['Expiry', { expiry: true }],
  ])('formatRelative of %s', (name, extra) => {
    expectAgreement(
      [inputs(name), anyLocale, relativeOptions, moments],
      (time, locale, options, now) => fn.formatRelative(time, locale, { ...options, ...extra, now }),
      (time, locale, options, now) => {
        const value = valueOf(centime[name], time);
        // A faulty option is found before a faulty text for now, which the method does not take.
        if ('timeZone' in options) return value.formatRelative(locale, options);
        return value.formatRelative(locale, { ...options, now: momentOf(now) });
      },
    );
  });

  it('formatRelative of PlainDate', () => {
    const todays = orBad(storedOrNot(any.anyPlainDate()), undefined, Instant.parse('2025-03-01T12:00Z'), Clock.system);
    expectAgreement(
      [inputs('PlainDate'), anyLocale, relativeOptions, todays],
      (date, locale, options, now) => fn.formatRelative(date, locale, { ...options, now }),
      (date, locale, options, now) =>
        valueOf(PlainDate, date).formatRelative(locale, {
          ...options,
          now: typeof now === 'string' ? PlainDate.fromJSON(now) : now,
        }),
    );
  });

  it.each(['Expiry', 'Instant', 'ZonedDateTime'])('remaining of %s', (name) => {
    expectAgreement([inputs(name), moments], fn.remaining, (end, now) => {
      const value = valueOf(centime[name], end);
      return (name === 'Expiry' ? value : Expiry.at(value)).remaining(momentOf(now));
    });
  });

  it('formatDuration', () => {
    const options = orBad(
      fc.constantFrom(undefined, { style: 'long' }, { style: 'digital', hoursDisplay: 'auto', fractionalDigits: 0 }),
      { style: 'tiny' },
      { unit: 'hour' },
    );
    expectAgreement([inputs('Duration'), anyLocale, options], fn.formatDuration, (duration, ...rest) =>
      valueOf(Duration, duration).format(...rest),
    );
  });
});

const now = '2025-03-01T12:00:01Z';
const noon = '2025-03-01T12:00:00+00:00[UTC]';
const atTwo = '2025-03-01T14:00:00+00:00[UTC]';

describe('an Expiry', () => {
  it.each(
    rows(
      [() => fn.formatRelative(`${noon}/P14D`, 'en', { now }), 'in 14 days'],
      [() => fn.formatRelative(`${atTwo} grace P3D`, 'en', { now }), 'in 2 hours'],
      [() => fn.formatRelative(Expiry.parse(atTwo), 'en', { now }), 'in 2 hours'],
      [() => fn.formatRelative(atTwo, 'en', { now, expiry: true }), 'in 2 hours'],
      [() => fn.formatRelative(atTwo, 'en', { now }), 'today'],
      [() => fn.formatRelative('never', 'en'), 'null'],
      [() => fn.formatRelative(atTwo, 'en', { expiry: 'yes' }), 'INVALID_ARGUMENT: true or false for expiry'],
      [() => fn.remaining('2025-03-29T12:00:00+01:00[Europe/Paris]/P1D', '2025-03-29T11:00:00Z'), 'PT23H'],
      [() => fn.remaining(noon, now), 'PT0S'],
      [() => fn.remaining('never'), 'null'],
      [() => fn.remaining(atTwo, now, { largestUnit: 'days' }), 'INVALID_ARGUMENT: remaining takes no options'],
      [() => fn.formatDate(`${noon}/P14D`, 'en'), 'INVALID_DATE_TIME: of one date, time or moment'],
    ),
  )('%s gives %s', gives);
});

describe('the current time', () => {
  afterEach(() => vi.useRealTimers());

  it.each([
    ['text', now],
    ['zoned text', '2025-03-01T13:00:01+01:00[Europe/Paris]'],
    ['a Date', new Date(now)],
    ['a ZonedDateTime', Instant.parse(now).inZone('Asia/Tokyo')],
    ['a Clock', Clock.fixed(Instant.parse(now))],
  ])('is %s', (_name, given) => {
    expect(fn.remaining(atTwo, given)).toBe('PT1H59M59S');
    expect(fn.formatRelative('2025-03-01T07:00:00Z', 'en', { now: given })).toBe('5 hours ago');
  });

  it("is the system's by default", () => {
    vi.useFakeTimers({ now: new Date(now) });
    expect([fn.remaining(atTwo), fn.formatRelative('2025-03-01T07:00:00Z', 'en')]).toEqual([
      'PT1H59M59S',
      '5 hours ago',
    ]);
  });

  it('is no number, no wall time and no invalid Date', () => {
    expectError(() => fn.remaining(atTwo, Date.parse(now)), 'INVALID_ARGUMENT', 'Pass new Date()');
    expectError(() => fn.remaining(atTwo, '2025-03-01T12:00:00'), 'INVALID_DATE_TIME', 'is no moment');
    expectError(() => fn.remaining(atTwo, new Date(NaN)), 'INVALID_DATE_TIME', 'Invalid Date');
  });

  it('is a date for a date', () => {
    expect(fn.formatRelative('2025-03-02', 'en', { now: '2025-03-01' })).toBe('tomorrow');
    expectError(() => fn.formatRelative('2025-03-02', 'en', { now }), 'INVALID_ARGUMENT', 'depends on the time zone');
  });
});

it('takes a Date for an Instant', () => {
  expect(fn.formatDate(new Date(now), 'de-DE', { timeZone: 'Asia/Tokyo' })).toBe('01.03.2025, 21:00');
  expectError(() => fn.formatDate(new Date(now), 'de-DE'), 'INVALID_ARGUMENT', 'Pass { timeZone }');
});

it('counts to no wall time', () => {
  expectError(() => fn.formatRelative('2025-03-01T12:00:00', 'en'), 'INVALID_ARGUMENT', 'a moment with its offset');
  expectError(() => fn.remaining('2025-03-02', now), 'INVALID_DATE_TIME', 'is no moment');
});
