import { attempt, Duration } from 'centime';
import { anyDuration } from 'centime/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeParsers, mutated } from '../../support/fuzz.js';
import { check, gives, Oracle } from '../../support/index.js';

it.each([
  ['ISO in lower case', 'pt1,5h', 'PT1H30M'],
  ['decimals down to nanoseconds', '-PT0.999999999H', '-PT59M59.9999964S'],
  ['java.time', 'PT-6H-3M-0.5S', '-PT6H3M0.5S'],
  ['java.time with two signs', '-P-1Y-2M', 'P1Y2M'],
  ['Go', '-1h30m0.5s', '-PT1H30M0.5S'],
  ['Go below a second', '1.5µs', 'PT0.0000015S'],
  ['a token lifetime', '7d', 'P7D'],
  ['minutes', '15m', 'PT15M'],
  ['milliseconds', '1500 ms', 'PT1.5S'],
  ['letters with spaces', '1y 2mo 3w', 'P1Y2M3W'],
  ['.NET', '-2.03:04:05.1234567', '-P2DT3H4M5.1234567S'],
  ['Go with decimals in the middle', '1.5h30m', 'PT1H60M'],
  ['Go without a digit before the point', '-.5s', '-PT0.5S'],
  ['Go without a digit after the point', '1.h.5m', 'PT1H30S'],
  ['Go with a signed zero', '-0', 'PT0S'],
  ['.NET in its short general format', '1:3:16:50.5', 'P1DT3H16M50.5S'],
  ['.NET in its long general format', '-12:03:16:50.5000000', '-P12DT3H16M50.5S'],
  ['.NET in French', '0:18:30:00,2500000', 'PT18H30M0.25S'],
  ['.NET in French without days', '3:16:50,5', 'PT3H16M50.5S'],
  ['a timecode', '10:03:16:12', 'INVALID_DURATION: is not a duration'],
  ['a padded timecode', '01:03:16:12.5', 'INVALID_DURATION: is not a duration'],
  ['too many hours after days', '1:24:00:00', 'INVALID_DURATION: is not a duration'],
  ['English', '1 hour and 30 minutes', 'PT1H30M'],
  ['a negative list', '-1 day, 2 hours, and 3 minutes', '-P1DT2H3M'],
  ['a list with two signs', '-1 day, +2 hours', 'INVALID_DURATION: both signs'],
  ['a sign on nothing', '-0 days, 2 hours', 'PT2H'],
  ['thousands', '1,500 days', 'P1500D'],
  ['what may be a decimal comma', '1,500 s', 'INVALID_DURATION: is not a duration'],
  ['an m after years and "and"', '1 year and 6m', 'INVALID_DURATION: months or minutes'],
  ['"and" at the end', '1 hour and', 'INVALID_DURATION: is not a duration'],
  ['negative Python', '-1 day, 2:03:04', 'INVALID_DURATION: both signs'],
  ['Python', '1 day, 2:03:04', 'P1DT2H3M4S'],
  ['PostgreSQL', '-1 years -2 mons -3 days -04:00:00', '-P1Y2M3DT4H'],
  ['postgres_verbose', '@ 3 days 4 hours 5 mins 6.5 secs ago', '-P3DT4H5M6.5S'],
  ['postgres_verbose zero', '@ 0', 'PT0S'],
  ['sql_standard months', '-1-2', '-P1Y2M'],
  ['sql_standard days', '-3 4:05:06', '-P3DT4H5M6S'],
  ['sql_standard in full', '-0-1 -1 +0:00:00', '-P1M1D'],

  ['a capital M', '15M', 'INVALID_DURATION: months or minutes'],
  ['an m after years', '1y 6m', 'INVALID_DURATION: months or minutes'],
  ['an m after a word for years', '1 year, 6 m', 'INVALID_DURATION: months or minutes'],
  ['an m before days', '2m3d', 'INVALID_DURATION: months or minutes'],
  ['an m before weeks', '3m 2 weeks', 'INVALID_DURATION: months or minutes'],
  ['an m after years and hours', '1y2h6m', 'P1YT2H6M'],
  ['months and minutes as advised', '1y 6months 5min', 'P1Y6MT5M'],
  ['an unknown unit', '2 fortnights', 'INVALID_DURATION: has "fortnights"'],
  ['two signs', 'P-1Y1M', 'INVALID_DURATION: both signs'],
  ['a sign that may not cover the rest', '-1h 30m', 'INVALID_DURATION: both signs'],
  ['a unit twice', '1 day 2 days', 'INVALID_DURATION: days twice'],
  ['part of a day', '1.5d', 'INVALID_DURATION: decimals of days'],
  ['decimals in the middle', 'PT1.5H5M', 'INVALID_DURATION: decimals before its last unit'],
  ['part of a nanosecond', '1.0001us', 'INVALID_DURATION: 4 decimals of microseconds'],
  ['units out of order', 'P1D1M', 'INVALID_DURATION: is not a duration'],
  ['a number without a unit', '1h30', 'INVALID_DURATION: is not a duration'],
  ['a year and a month', '2024-3', 'INVALID_DURATION: is not a duration'],
])('%s: %j gives %s', (_label, text, expected) => gives('', expected, () => Duration.parse(text)));

it('reads ISO text as Temporal does, wherever both read it', () => {
  check(mutated(anyDuration().map(String)), (text) => {
    const ours = attempt(() => Duration.parse(text));
    const isPlainIso = /^[+-]?P[^+-]*$/.test(text);
    if (ours.ok && isPlainIso) expect(Oracle.Duration.from(text.trim()).toString()).toBe(ours.value.toString());
  });
});

it('reads back what format prints in English', () => {
  const locales = fc.constantFrom('en', 'en-GB', 'en-CA', 'en-IN');
  check(anyDuration(), locales, fc.constantFrom('long', 'short'), (duration, locale, style) => {
    expect(Duration.parse(duration.format(locale, { style })).toString()).toBe(duration.toString());
  });
});

describeParsers([
  [
    'Duration.parse, for other programs',
    Duration.parse,
    fc.constantFrom('1.5h30m.5s', '-1:03:16:50.5', '1 yr, 2 mths and 1,500 days'),
  ],
]);
