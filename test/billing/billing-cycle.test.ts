import { BillingCycle, Instant, Interval, PlainDate, ZonedDateTime } from 'centime';
import { anyBillingCycle, anyPlainDate, anyZonedDateTime } from 'centime/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check, gives, Oracle, rows } from '../support/index.js';

const day = PlainDate.parse;
const cycle = (anchor, every) => BillingCycle.parse(`R/${anchor}/${every}`);
const monthly = () => cycle('2024-01-30', 'P1M');
const samoa = () => cycle('2011-12-28T12:00[Pacific/Apia]', 'P1D');
const first = (count, periods) => Array.from({ length: count }, () => periods.next().value);

it.each(
  rows(
    [
      () => [1, 2, 3].map((index) => cycle('2019-12-30', 'P1M').period(index).start),
      '2020-01-30 | 2020-02-29 | 2020-03-30',
    ],
    [() => [1, 4].map((index) => cycle('2016-02-29', 'P1Y').period(index).start), '2017-02-28 | 2020-02-29'],
    [() => monthly().periodAt(day('2024-02-29')), '2024-02-29/2024-03-30'],
    [
      () => ['2023-12-29', '2024-01-29', '2024-01-30', '3024-01-30'].map((date) => monthly().indexAt(day(date))),
      '-2 | -1 | 0 | 12000',
    ],
    [() => [monthly().indexAt(day('+275760-09-13')), monthly().indexAt(day('-271821-04-19'))], '3284839 | -3286138'],
    [() => first(2, monthly().periods()), '2024-01-30/2024-02-29 | 2024-02-29/2024-03-30'],
    [
      () => [...monthly().periods(Interval.parse('2024-01-01/2024-02-29'))],
      '2023-12-30/2024-01-30 | 2024-01-30/2024-02-29',
    ],
    [() => [...monthly().periods(Interval.parse('2024-02-01/P0D'))].length, '0'],
    [() => first(3, samoa().periods()).map((period) => period.end.day), '29 | 31 | 1'],
    [() => samoa().indexAt(Instant.parse('2011-12-30T22:00Z')), '3'],
    [
      () => cycle('2024-01-01T00:00[UTC]', 'PT0.000000003S').indexAt(Instant.parse('2024-04-01T00:00:00.000000002Z')),
      '2620800000000000',
    ],
    [() => cycle('2024-01-01T00:00[UTC]', 'PT1.5S').period(-3).start.toInstant(), '2023-12-31T23:59:55.5Z'],
    [
      () => cycle('2024-01-01T00:00[UTC]', 'PT0.000000001S').indexAt(Instant.parse('2030-01-01T00:00Z')),
      'OUT_OF_RANGE',
    ],
    // Alaska has since set its clocks back by more than a day, so the estimate is two periods too high.
    [
      () => cycle('1867-01-01T12:00[America/Juneau]', 'P1D').periodAt(Instant.parse('2024-01-01T20:59Z')).start,
      '2023-12-31T12:00:00-09:00[America/Juneau]',
    ],
    [
      () => [samoa(), JSON.stringify(monthly())],
      'R/2011-12-28T12:00:00-10:00[Pacific/Apia]/P1D | {"anchor":"2024-01-30","every":"P1M"}',
    ],
    [() => BillingCycle.parse('R/2024-01-30/P1M/P1D/x'), 'INVALID_DATE_TIME'],
    [() => BillingCycle.parse('xR/2024-01-30/P1M'), 'INVALID_DATE_TIME'],
    [() => BillingCycle.parse('R/2024-01-30/P1M/x'), 'INVALID_DATE_TIME'],
    [() => BillingCycle.parse(5), 'INVALID_DATE_TIME'],
    [() => cycle('2024-01-30', 'P0D'), 'INVALID_DURATION'],
    [() => cycle('2024-01-30', 'PT1H'), 'INVALID_DURATION'],
    [() => BillingCycle.of({ anchor: day('2024-01-30'), every: '-P1M' }), 'INVALID_DURATION'],
    [() => cycle('2024-01-30T00:00Z', 'P1M'), 'INVALID_ARGUMENT'],
    [() => BillingCycle.parse('monthly'), 'INVALID_DATE_TIME'],
    [() => monthly().period(0.5), 'INVALID_ARGUMENT'],
    [() => monthly().period(1e9), 'OUT_OF_RANGE'],
    [() => monthly().periodAt(ZonedDateTime.parse('2024-02-01[UTC]')), 'INVALID_ARGUMENT'],
    [() => monthly().periodAt(null), 'INVALID_ARGUMENT'],
    [() => monthly().periods('2024'), 'INVALID_ARGUMENT'],
  ),
)('%s gives %s', gives);

it('starts period n at anchor + n × every, and tiles time', () => {
  check(anyBillingCycle(), fc.integer({ min: -40, max: 400 }), (cycle, index) => {
    const anchor = Oracle[cycle.anchor.constructor.name].from(`${cycle.anchor}`);
    const shift = Object.fromEntries(Object.entries(cycle.every).map(([unit, count]) => [unit, count * index]));
    const period = cycle.period(index);
    expect(period.start.toString()).toBe(anchor.add(shift).toString());
    expect(period.end).toEqual(cycle.period(index + 1).start);
    if (period.isEmpty()) return;
    const last = period.end.minus(PlainDate.is(period.end) ? 'P1D' : { nanoseconds: 1 });
    expect([cycle.indexAt(period.start), cycle.indexAt(last)]).toEqual([index, index]);
  });
});

it('finds the period that contains a point', () => {
  check(anyBillingCycle(), anyPlainDate(), anyZonedDateTime(), (cycle, date, moment) => {
    const point = PlainDate.is(cycle.anchor) ? date : moment;
    expect(cycle.periodAt(point).contains(point)).toBe(true);
  });
});
