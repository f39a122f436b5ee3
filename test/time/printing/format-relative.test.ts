import { Instant, PlainDate } from 'centime';
import { describe, it } from 'vitest';
import { gives, rows } from '../../support/index.js';

const day = PlainDate.parse;
const night = Instant.parse('2024-03-10T02:30Z');

describe('formatRelative', () => {
  const now = day('2024-05-31');
  const from = (duration, options) => night.plus(duration).formatRelative('en', { now: night, ...options });
  const late = Instant.parse('2024-03-10T14:30Z');
  it.each(
    rows(
      [
        'the largest whole unit',
        () =>
          ['P1D', 'P0D', '-P2D', 'P13D', '-P2M', 'P1Y'].map((shift) => now.plus(shift).formatRelative('en', { now })),
        'tomorrow | today | 2 days ago | in 1 week | 2 months ago | in 1 year',
      ],
      [() => now.plus('P2D').formatRelative('de', { now }), 'übermorgen'],
      [() => now.plus('P45D').formatRelative('en', { now, unit: 'day' }), 'in 45 days'],
      [() => now.minus('P9D').formatRelative('en', { now, unit: 'month' }), '0 months ago'],
      [
        'words count by the calendar',
        () =>
          ['2022-12-31', '2024-07-01', '2024-06-09'].map((date) =>
            day(date).formatRelative('en', { now, numeric: 'auto' }),
          ),
        '2 years ago | in 2 months | next week',
      ],
      [() => now.formatRelative('en'), 'INVALID_ARGUMENT: a PlainDate for now'],
      [
        () => now.formatRelative('en', { now, unit: 'hour' }),
        'INVALID_ARGUMENT: unit must be one of year, month, week, day,',
      ],
      [
        'the time that has passed',
        () => ['-PT0.5S', 'PT59S', '-PT119M', 'PT47H', '-P400D'].map((shift) => from(shift)),
        'now | in 59 seconds | 1 hour ago | in 1 day | 1 year ago',
      ],
      [() => [from('P1D', { numeric: 'auto' }), from('PT5M', { style: 'short' })], 'tomorrow | in 5 min.'],
      [
        'a week can start on Sunday',
        () => day('2024-06-09').formatRelative('en', { now, numeric: 'auto', weekStart: 7 }),
        'in 2 weeks',
      ],
      [() => now.formatRelative('en', { now, weekStart: 0 }), 'INVALID_ARGUMENT: a weekday from 1'],
      [
        'a nanosecond short of a second',
        () => [from('PT0.999999999S'), from('-PT59.999999999S')],
        'now | 59 seconds ago',
      ],
      [
        'an Instant has no words where some zone has another count: years, months, weeks, days, hours',
        () =>
          ['-P500D', '-P45D', '-P13D', '-PT30H']
            .map((shift) => from(shift, { numeric: 'auto' }))
            .concat(from('-PT50M', { numeric: 'auto', unit: 'hour' })),
        '1 year ago | 1 month ago | 1 week ago | 1 day ago | 0 hours ago',
      ],
      [
        'an Instant has words where every zone agrees',
        () => ['-P400D', '-P32D', '-P7D', '-PT24H'].map((shift) => from(shift, { numeric: 'auto' })),
        'last year | last month | last week | yesterday',
      ],
      [() => from('P1D', { style: 'tiny' }), 'INVALID_ARGUMENT: tiny'],
      [
        'the day depends on the zone',
        () => ['Asia/Tokyo', 'UTC'].map((zone) => late.plus('PT1H').inZone(zone).formatRelative('en', { now: late })),
        'tomorrow | today',
      ],
    ),
  )('%s gives %s', gives);
});
