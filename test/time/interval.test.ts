import { Instant, Interval, PlainDate } from 'centime';
import { anyInterval, anyPlainDate, anyZonedDateTime } from 'centime/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check, gives, rows } from '../support/index.js';

const day = PlainDate.parse;
const span = Interval.parse;
const april = span('2025-04-01/2025-05-01');
const may = span('2025-05-01/P1M');
const shortDay = span('2024-03-10T00:00[America/New_York]/2024-03-11T00:00[America/New_York]');

it.each(
  rows(
    [() => [span('[2025-04-01,2025-05-01)'), may], '2025-04-01/2025-05-01 | 2025-05-01/2025-06-01'],
    [() => span('["2025-04-01 00:00:00+02","2025-04-02 00:00:00+02")'), '2025-03-31T22:00:00Z/2025-04-01T22:00:00Z'],
    [() => span('[2025-04-01,2025-05-01]'), 'INVALID_DATE_TIME'],
    [() => span('2025-04-01'), 'INVALID_DATE_TIME'],
    [() => span('2025-04-01T00:00/2025-04-02T00:00'), 'INVALID_DATE_TIME'],
    [() => span('2025-04-01/2025-04-02T00:00Z'), 'INVALID_ARGUMENT'],
    [() => span('2025-05-01/2025-04-01'), 'INVALID_ARGUMENT'],
    [() => span('/'.repeat(513)), 'OUT_OF_RANGE'],
    [() => Interval.of('2025-04-01', '2025-05-01'), 'INVALID_ARGUMENT'],
    [() => [april.start, april.end, april, may].map((other) => april.contains(other)), 'true | false | true | false'],
    [() => shortDay.contains(Instant.parse('2024-03-10T12:00Z')), 'true'],
    [() => april.contains(Instant.parse('2025-04-10T12:00Z')), 'INVALID_ARGUMENT'],
    [() => [april.overlaps(may), april.intersection(may), april.union(may)], 'false | null | 2025-04-01/2025-06-01'],
    [() => april.union(span('2025-05-02/P1D')), 'INVALID_ARGUMENT'],
    [() => april.union(shortDay), 'INVALID_ARGUMENT'],
    [() => april.overlaps(day('2025-04-02')), 'INVALID_ARGUMENT'],
    [() => april.difference(span('2025-04-10/P1D')), '2025-04-01/2025-04-10 | 2025-04-11/2025-05-01'],
    [
      () => [
        april.duration(),
        shortDay.duration(),
        shortDay.duration({ largestUnit: 'day' }),
        span('2024-01-01T00:00Z/PT90M').duration(),
      ],
      'P30D | PT23H | P1D | PT1H30M',
    ],
    [
      () => span('2025-01-31/2025-04-15').splitBy('P1M'),
      '2025-01-31/2025-02-28 | 2025-02-28/2025-03-31 | 2025-03-31/2025-04-15',
    ],
    [
      () => [
        shortDay.splitBy('PT1H').length,
        span('2025-04-01/P0D').splitBy('P1D').length,
        april.splitBy('P999999Y').length,
      ],
      '23 | 0 | 1',
    ],
    [() => april.splitBy('P0D'), 'INVALID_DURATION'],
    [() => april.splitBy('PT1H'), 'INVALID_DURATION'],
    [() => shortDay.splitBy({ milliseconds: 1 }), 'OUT_OF_RANGE'],
    [() => span('2000-01-01T00:00Z/2020-01-01T00:00Z').splitBy({ nanoseconds: 1 }), 'OUT_OF_RANGE'],
  ),
)('%s gives %s', gives);

it('has set operations that agree with contains', () => {
  check(anyInterval(), anyInterval(), anyPlainDate(), (a, b, other) => {
    const shared = a.intersection(b);
    expect(a.overlaps(b)).toBe(shared !== null);
    for (const point of [other, a.start, a.end, b.start, b.end]) {
      expect(shared?.contains(point) ?? false).toBe(a.contains(point) && b.contains(point));
      expect(a.difference(b).some((piece) => piece.contains(point))).toBe(a.contains(point) && !b.contains(point));
      if (shared) expect(a.union(b).contains(point)).toBe(a.contains(point) || b.contains(point));
    }
  });
});

it('splits into pieces that tile it', () => {
  check(anyZonedDateTime(), fc.nat(2000), fc.constantFrom('P1D', 'P1M', 'PT17H', 'P1W'), (start, hours, step) => {
    const whole = Interval.of(start, start.plus({ hours }));
    const pieces = whole.splitBy(step);
    expect([...pieces.map((piece) => piece.start), whole.end]).toEqual([start, ...pieces.map((piece) => piece.end)]);
  });
});
