import { Duration, Instant, PlainDate, PlainDateTime, ZonedDateTime } from 'centime';
import pg from 'pg';
import { describe, expect, it } from 'vitest';
import { gives, rows } from '../support/index.js';

const day = PlainDate.parse;

describe('Duration', () => {
  const of = Duration.of;
  it.each(
    rows(
      [
        'ISO text',
        () => ['p1y2m3w4d', 'PT1.5H', '-PT0,5M', '+P0D', 'PT100M'].map(Duration.parse),
        'P1Y2M3W4D | PT1H30M | -PT30S | PT0S | PT100M',
      ],
      [
        'words',
        () =>
          ['+1 month', '3 Days', '-1 week', '2 hours, 5 minutes', '1.5 hours', '90min', '1500 milliseconds'].map(
            Duration.parse,
          ),
        'P1M | P3D | -P1W | PT2H5M | PT1H30M | PT90M | PT1.5S',
      ],
      [
        "PostgreSQL's intervals",
        () => ['1 year 2 mons 3 days 04:05:06.5', '-1 days -02:00:00', '100:00:00'].map(Duration.parse),
        'P1Y2M3DT4H5M6.5S | -P1DT2H | PT100H',
      ],
      ['milliseconds that carry into seconds', () => of({ milliseconds: 1500, days: undefined }).seconds, '1'],
      [
        'equality by fields, and order by length',
        () => [of('PT60M').equals(of('PT1H')), Duration.compare('PT60M', 'PT1H'), Duration.compare('P1M', 'P1M')],
        'false | 0 | 0',
      ],
      [
        'a month against days, without a start',
        () => Duration.compare('P1M', 'P30D'),
        'INVALID_DURATION: depends on where it starts',
      ],
      ['a February against 30 days', () => Duration.compare('P1M', 'P30D', { relativeTo: day('2024-02-01') }), '-1'],
      ['too many years', () => of({ years: 2 ** 32 }), 'OUT_OF_RANGE: too long'],
      ['too many seconds', () => of('PT9007199254740992S'), 'OUT_OF_RANGE: too long'],
      ['fields that are too long together', () => of('P104249991374DT24H'), 'OUT_OF_RANGE: too long'],
      [
        'plus, minus, times, abs and negated',
        () => [
          of('P1M').plus('P1M3D'),
          of('PT1H').minus('PT90M'),
          of('P1M').times(-3),
          of('-P1D').abs(),
          of('P0D').negated(),
        ],
        'P2M3D | -PT30M | -P3M | P1D | PT0S',
      ],
      ['a month minus a day', () => of('P1M').minus('P1D'), 'INVALID_DURATION: one sign'],
      [() => of('P1M').times(1.5), 'INVALID_DURATION: must be a whole number'],
      [
        'round and total without a start',
        () => [
          of({ minutes: 125 }).round({ largestUnit: 'hour' }),
          of('PT90S').round('minute'),
          of('PT90M').total('hours'),
        ],
        'PT2H5M | PT2M | 1.5',
      ],
      [
        'a month in days, without a start',
        () => of('P1M').total('day'),
        'INVALID_DURATION: depends on where it starts',
      ],
      [
        'days in months, without a start',
        () => of('P40D').round({ largestUnit: 'month' }),
        'INVALID_DURATION: depends on where it starts',
      ],
      [() => of('P1D').round({}), 'INVALID_ARGUMENT: needs a smallestUnit or a largestUnit'],
      ["a month from a month's end", () => of('P1M').total({ unit: 'month', relativeTo: day('2024-01-31') }), '1'],
      [
        'a fraction of the month after a clamped one',
        () =>
          of('P29DT10H')
            .total({ unit: 'month', relativeTo: day('2020-01-31') })
            .toFixed(6),
        '1.013441',
      ],
      [
        'a short day in hours',
        () => of('P1D').total({ unit: 'hour', relativeTo: ZonedDateTime.parse('2024-03-10[America/New_York]') }),
        '23',
      ],
      [
        'an Instant as the start',
        () => of('P1D').total({ unit: 'hour', relativeTo: Instant.fromEpochSeconds(0) }),
        'INVALID_ARGUMENT: An Instant needs inZone',
      ],
      ['the bridge to Temporal', () => Duration.fromTemporal(of('P1DT0.5S').toTemporal()), 'P1DT0.5S'],
    ),
  )('%s gives %s', gives);

  it.each([
    '',
    'P',
    'PT',
    'P1DT',
    'P1.5D',
    'PT1.5H5M',
    'PT.5S',
    'PT1.0123456789S',
    '5',
    '04:05',
    '1.5 days',
    '1 day 2 days',
    '1 month ago',
    '-1 month 2 days',
    '1 mon -1 days',
    '-30 minutes 1.5 hours',
    '1 day,',
    {},
    { days: 1.5 },
    { days: '1' },
    { day: 1 },
    { days: 1, hours: -1 },
    { toString: 1 },
    null,
  ])('refuses %j', (input) => gives('', 'INVALID_DURATION', () => of(input)));
});

describe('the everyday members of Duration', () => {
  const of = Duration.of;
  const compared = (a, b, options) =>
    ['lessThan', 'lessThanOrEqual', 'greaterThan', 'greaterThanOrEqual'].map((method) => of(a)[method](b, options));
  it.each(
    rows(
      [
        'signs',
        () => ['PT1S', 'PT0S', '-P1M'].flatMap((text) => [of(text).isPositive(), of(text).isNegative()]),
        'true | false | false | false | false | true',
      ],
      ['an hour against 60 minutes', () => compared('PT1H', 'PT60M'), 'false | true | false | true'],
      ['an hour against 61 minutes', () => compared('PT1H', { minutes: 61 }), 'true | true | false | false'],
      [
        'a January against 30 days',
        () => compared('P1M', 'P30D', { relativeTo: day('2024-01-01') }),
        'false | false | true | true',
      ],
      [
        'min and max of any form',
        () => [Duration.min('PT2H', { minutes: 90 }), Duration.max('PT25H', of('P1D'))],
        'PT90M | PT25H',
      ],
      [
        'clamp',
        () => ['PT1S', 'PT30M', 'P1D'].map((text) => of(text).clamp('PT1M', { hours: 1 })),
        'PT1M | PT30M | PT1H',
      ],
      ['clamp from a start', () => of('P40D').clamp('P1W', 'P1M', { relativeTo: day('2024-01-01') }), 'P1M'],
      ['replacing a field', () => of('P1M3DT4H').with({ days: 0, minutes: 5 }), 'P1MT4H5M'],
      [() => of('P1M').with({ days: -1 }), 'INVALID_DURATION: one sign'],
      [() => of('P1M').with({ day: 1 }), 'INVALID_ARGUMENT: "day" is not known'],
      [
        'a PlainDateTime as the start',
        () => of('P1M').total({ unit: 'day', relativeTo: PlainDateTime.of(2024, 2, 1, 9) }),
        '29',
      ],
      [
        'text with fixed decimals',
        () => ['P1D', 'PT1H', '-PT1.2345S'].map((text) => of(text).toString({ fractionalSecondDigits: 2 })),
        'P1DT0.00S | PT1H0.00S | -PT1.23S',
      ],
      [
        'text that rounds up into minutes',
        () => of('PT1M59.9S').toString({ smallestUnit: 'second', roundingMode: 'ceil' }),
        'PT2M0S',
      ],
      [() => of('PT1H').toString({ smallestUnit: 'minute' }), "INVALID_ARGUMENT: Use round('minute')"],
    ),
  )('%s gives %s', gives);
});

describe("pg's interval", () => {
  const { getTypeParser, builtins } = pg.types;
  const interval = getTypeParser(builtins.INTERVAL);

  it.each([
    ['1 mon 3 days 04:05:06.789123', 'P1M3DT4H5M6.789123S'],
    ['-00:00:00.5', '-PT0.5S'],
    ['00:00:00', 'PT0S'],
  ])('%s is %s', (text, iso) => {
    expect(Duration.of(interval(text)).toString()).toBe(iso);
  });

  it('can be added', () => {
    expect(PlainDate.of(2024, 1, 31).plus(interval('1 mon')).toString()).toBe('2024-02-29');
  });
});
