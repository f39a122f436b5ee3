import { Duration } from 'centime';
import { describe, expect, it } from 'vitest';
import { told } from '../../support/form-issues.js';
import { expectError, gives } from '../../support/index.js';

describe.each([
  ['y yr yrs year years', 'P2Y'],
  ['mo mos mon mons mth mths month months', 'P2M'],
  ['w wk wks week weeks', 'P2W'],
  ['d day days', 'P2D'],
  ['h hr hrs hour hours', 'PT2H'],
  ['m min mins minute minutes', 'PT2M'],
  ['s sec secs second seconds', 'PT2S'],
  ['ms msec msecs millisec millisecs millisecond milliseconds', 'PT0.002S'],
  ['us µs usec usecs microsec microsecs microsecond microseconds', 'PT0.000002S'],
  ['ns nsec nsecs nanosec nanosecs nanosecond nanoseconds', 'PT0.000000002S'],
])('the unit words %s', (list, expected) => {
  const words = list.split(' ');

  it(`each give ${expected} after a 2`, () => {
    expect(words.map((word) => Duration.parse(`2 ${word}`).toString())).toEqual(words.map(() => expected));
  });

  it('are no unit as part of a longer word', () => {
    for (const word of [`x${words.at(-1)}`, `${words.at(-1)}x`]) {
      expectError(() => Duration.parse(`2 ${word}`), 'INVALID_DURATION', `"${word}", which is no unit`);
    }
  });
});

const MONTHS_OR_MINUTES = 'INVALID_DURATION: can be months or minutes';

it.each([
  ['1 day,  2 hours and  3 minutes', 'P1DT2H3M'],
  ['1,00,000 days', 'P100000D'],
  ['12,000 days', 'P12000D'],
  ['1,000,000 days', 'P1000000D'],
  ['1 year 2,000 days', 'P1Y2000D'],
  ['1234,000 days', 'INVALID_DURATION'],
  ['12.s', 'PT12S'],
  ['1h.25s', 'PT1H0.25S'],
  ['1.25m.5s', 'PT1M15.5S'],
  ['.5ms', 'PT0.0005S'],
  ['1 day .5s', 'INVALID_DURATION'],
  ['.5s later', 'INVALID_DURATION'],
  ['1:02:03:04 later', 'INVALID_DURATION'],
  ['100:02:03:04', 'P100DT2H3M4S'],
  ['10:02:03:04.5', 'P10DT2H3M4.5S'],
  ['-12 days, 3:00:00', 'INVALID_DURATION: has terms of both signs'],
  ['1y and  12m', MONTHS_OR_MINUTES],
  ['6m and  12d', MONTHS_OR_MINUTES],
  ['12-10', 'P12Y10M'],
  ['12 14:05:06', 'P12DT14H5M6S'],
  ['due @ 1 day', 'INVALID_DURATION'],
  ['PT1.H', 'INVALID_DURATION'],
  [5, 'INVALID_DURATION'],
])('reads %j as %s', (text, expected) => gives('', expected, () => Duration.parse(text)));

it.each([
  ['P1Y-2M', 'must not mix positive and negative parts'],
  ['1.5 days', 'must have whole years, months, weeks and days'],
  ['1.2345 microseconds', 'must have at most 3 decimals'],
])('tells a form with %j: %s', (text, expected) => {
  expect(told(() => Duration.parse(text))).toEqual([expected]);
});

it.each([
  ['P1DT23H59M59.9S', { smallestUnit: 'second', roundingMode: 'ceil' }, 'P2DT0S'],
  ['P1MT24H0.5S', { fractionalSecondDigits: 0 }, 'P1M1DT0S'],
  ['PT42.5S', { fractionalSecondDigits: 9 }, 'PT42.500000000S'],
  ['PT90S', { fractionalSecondDigits: 9 }, 'PT90.000000000S'],
  ['PT1M90S', { fractionalSecondDigits: 9 }, 'PT1M90.000000000S'],
  ['PT0.123456789S', { fractionalSecondDigits: 8, roundingMode: 'ceil' }, 'PT0.12345679S'],
  ['PT1S', { fractionalSecondDigits: -1 }, 'INVALID_ARGUMENT: 0 to 9'],
  ['PT1S', { fractionalSecondDigits: 1.5 }, 'INVALID_ARGUMENT: 0 to 9'],
  ['PT1S', { smallestUnit: 'day' }, 'INVALID_ARGUMENT: smallestUnit'],
])('writes %s with %j as %s', (text, options, expected) =>
  gives('', expected, () => Duration.parse(text).toString(options)),
);
