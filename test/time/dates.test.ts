import { Clock, Duration, Instant, PlainDate, YearMonth, ZonedDateTime } from 'centime';
import { describe, it } from 'vitest';
import { gives, Oracle, rows } from '../support/index.js';

const day = PlainDate.parse;

describe('PlainDate', () => {
  const leap = day('2024-02-29');
  it.each(
    rows(
      [
        () => [PlainDate.of(99, 11, 11), day('20240304'), day('2024-03-04 23:30:00+09'), day('0001-01-01 BC')],
        '0099-11-11 | 2024-03-04 | 2024-03-04 | 0000-01-01',
      ],
      [() => PlainDate.of(2023, 2, 29), 'INVALID_DATE_TIME'],
      [() => PlainDate.of(1900, 2, 29), 'INVALID_DATE_TIME'],
      [() => PlainDate.of(2023, 0, 1), 'INVALID_DATE_TIME'],
      [() => PlainDate.of(2023, 1, 1.5), 'INVALID_DATE_TIME'],
      [() => PlainDate.of('2023', 1, 1), 'INVALID_DATE_TIME'],
      [() => day('2024-03-04T23:30Z'), 'INVALID_DATE_TIME'],
      [() => [day('-271821-04-19'), day('+275760-09-13')], '-271821-04-19 | +275760-09-13'],
      [() => day('-271821-04-18'), 'OUT_OF_RANGE'],
      [() => day('+275760-09-13').plus('P1D'), 'OUT_OF_RANGE'],
      [
        () => [day('2019-01-31').plus({ months: 1 }), leap.minus('P1Y'), leap.plus({ hours: 48 })],
        '2019-02-28 | 2023-02-28 | 2024-03-02',
      ],
      [() => leap.plus({ hours: 5 }), 'INVALID_DURATION'],
      [() => [leap.with({ day: 1 }), leap.with({ year: 2028, month: 3 })], '2024-02-01 | 2028-03-29'],
      [() => leap.with({ year: 2023 }), 'INVALID_DATE_TIME'],
      [() => day('2024-01-31').until(day('2024-02-28'), { largestUnit: 'month' }), 'P28D'],
      [() => leap.until(leap, { smallestUnit: 'hour' }), 'INVALID_ARGUMENT'],
      [() => leap.until('2024-03-01'), 'INVALID_ARGUMENT'],
      [
        () => ['week', 'month', 'quarter', 'year'].map((unit) => leap.startOf(unit)),
        '2024-02-26 | 2024-02-01 | 2024-01-01 | 2024-01-01',
      ],
      [
        () => ['day', 'week', 'month', 'quarter', 'year'].map((unit) => leap.endOf(unit)),
        '2024-02-29 | 2024-03-03 | 2024-02-29 | 2024-03-31 | 2024-12-31',
      ],
      [
        () => [leap.quarter, day('2024-10-01').quarter, leap.isBefore(leap), leap.isAfter(day('2024-02-28'))],
        '1 | 4 | false | true',
      ],
      [
        () => [leap.atTime('9:05:01.000000002', 'UTC'), leap.atTime({ hour: 9 }, 'UTC')],
        '2024-02-29T09:05:01.000000002+00:00[UTC] | 2024-02-29T09:00:00+00:00[UTC]',
      ],
      [() => leap.atTime('24:00', 'UTC'), 'INVALID_DATE_TIME'],
      [() => leap.atTime('9 pm', 'UTC'), 'INVALID_DATE_TIME'],
      [() => PlainDate.today('Pacific/Apia', Clock.fixed(Instant.parse('2024-03-10T12:00Z'))), '2024-03-11'],
      [() => PlainDate.today(), 'UNKNOWN_TIME_ZONE'],
      [
        () => PlainDate.fromTemporal(Oracle.PlainDate.from(`${leap.toTemporal()}`).withCalendar('gregory')),
        '2024-02-29',
      ],
    ),
  )('%s gives %s', gives);
});

describe('YearMonth', () => {
  const month = YearMonth.of(2024, 2);
  it.each(
    rows(
      [
        () => ['2024-02', '202402', '2024-02-29', '-000001-12'].map(YearMonth.parse),
        '2024-02 | 2024-02 | 2024-02 | -000001-12',
      ],
      [() => YearMonth.parse('2024-13'), 'INVALID_DATE_TIME'],
      [() => YearMonth.parse('02/24'), 'INVALID_DATE_TIME'],
      [() => YearMonth.of(275760, 10), 'OUT_OF_RANGE'],
      [
        () => [month.plus('P11M'), month.minus({ years: 1, months: 2 }), month.firstDay(), month.lastDay()],
        '2025-01 | 2022-12 | 2024-02-01 | 2024-02-29',
      ],
      [() => month.plus({ days: 31 }), 'INVALID_DURATION'],
      [() => [month.isBefore(month.plus('P1M')), month.isAfter(month)], 'true | false'],
    ),
  )('%s gives %s', gives);
});

describe('Duration', () => {
  const of = Duration.of;
  it.each(
    rows(
      [
        () => ['p1y2m3w4d', 'PT1.5H', '-PT0,5M', '+P0D', 'PT100M'].map(Duration.parse),
        'P1Y2M3W4D | PT1H30M | -PT30S | PT0S | PT100M',
      ],
      [
        () =>
          ['+1 month', '3 Days', '-1 week', '2 hours, 5 minutes', '1.5 hours', '90min', '1500 milliseconds'].map(
            Duration.parse,
          ),
        'P1M | P3D | -P1W | PT2H5M | PT1H30M | PT90M | PT1.5S',
      ],
      [
        () => ['1 year 2 mons 3 days 04:05:06.5', '-1 days -02:00:00', '100:00:00'].map(Duration.parse),
        'P1Y2M3DT4H5M6.5S | -P1DT2H | PT100H',
      ],
      [() => of({ milliseconds: 1500, days: undefined }).seconds, '1'],
      [
        () => [of('PT60M').equals(of('PT1H')), Duration.compare('PT60M', 'PT1H'), Duration.compare('P1M', 'P1M')],
        'false | 0 | 0',
      ],
      [() => Duration.compare('P1M', 'P30D'), 'INVALID_DURATION'],
      [() => Duration.compare('P1M', 'P30D', { relativeTo: day('2024-02-01') }), '-1'],
      [() => of({ years: 2 ** 32 }), 'OUT_OF_RANGE'],
      [() => of('PT9007199254740992S'), 'OUT_OF_RANGE'],
      [() => of('P104249991374DT24H'), 'OUT_OF_RANGE'],
      [
        () => [
          of('P1M').plus('P1M3D'),
          of('PT1H').minus('PT90M'),
          of('P1M').times(-3),
          of('-P1D').abs(),
          of('P0D').negated(),
        ],
        'P2M3D | -PT30M | -P3M | P1D | PT0S',
      ],
      [() => of('P1M').minus('P1D'), 'INVALID_DURATION'],
      [() => of('P1M').times(1.5), 'INVALID_DURATION'],
      [
        () => [
          of({ minutes: 125 }).round({ largestUnit: 'hour' }),
          of('PT90S').round('minute'),
          of('PT90M').total('hours'),
        ],
        'PT2H5M | PT2M | 1.5',
      ],
      [() => of('P1M').total('day'), 'INVALID_DURATION'],
      [() => of('P40D').round({ largestUnit: 'month' }), 'INVALID_DURATION'],
      [() => of('P1D').round({}), 'INVALID_ARGUMENT'],
      [() => of('P1M').total({ unit: 'month', relativeTo: day('2024-01-31') }), '1'],
      [
        () =>
          of('P29DT10H')
            .total({ unit: 'month', relativeTo: day('2020-01-31') })
            .toFixed(6),
        '1.013441',
      ],
      [() => of('P1D').total({ unit: 'hour', relativeTo: ZonedDateTime.parse('2024-03-10[America/New_York]') }), '23'],
      [() => of('P1D').total({ unit: 'hour', relativeTo: Instant.fromEpochSeconds(0) }), 'INVALID_ARGUMENT'],
      [() => Duration.fromTemporal(of('P1DT0.5S').toTemporal()), 'P1DT0.5S'],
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
    'P-1D',
    '1 m',
    '1 ms',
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
