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
      'the 30th comes back after February',
      () => [1, 2, 3].map((index) => cycle('2019-12-30', 'P1M').period(index).start),
      '2020-01-30 | 2020-02-29 | 2020-03-30',
    ],
    [
      'a leap day comes back',
      () => [1, 4].map((index) => cycle('2016-02-29', 'P1Y').period(index).start),
      '2017-02-28 | 2020-02-29',
    ],
    ['a boundary starts a period', () => monthly().periodAt(day('2024-02-29')), '2024-02-29/2024-03-30'],
    [
      'indexes before and long after the anchor',
      () => ['2023-12-29', '2024-01-29', '2024-01-30', '3024-01-30'].map((date) => monthly().indexAt(day(date))),
      '-2 | -1 | 0 | 12000',
    ],
    [
      'indexes of the last and first dates',
      () => [monthly().indexAt(day('+275760-09-13')), monthly().indexAt(day('-271821-04-19'))],
      '3284839 | -3286138',
    ],
    [
      'periods from the anchor on',
      () => first(2, monthly().periods()),
      '2024-01-30/2024-02-29 | 2024-02-29/2024-03-30',
    ],
    [
      'whole periods that overlap an interval',
      () => [...monthly().periods(Interval.parse('2024-01-01/2024-02-29'))],
      '2023-12-30/2024-01-30 | 2024-01-30/2024-02-29',
    ],
    [
      'no period overlaps an empty interval',
      () => [...monthly().periods(Interval.parse('2024-02-01/P0D'))].length,
      '0',
    ],
    [
      'the day that Samoa skipped has no period',
      () => first(3, samoa().periods()).map((period) => period.end.day),
      '29 | 31 | 1',
    ],
    ['the day that Samoa skipped keeps its index', () => samoa().indexAt(Instant.parse('2011-12-30T22:00Z')), '3'],
    [
      'an index is exact for periods of nanoseconds',
      () => cycle('2024-01-01T00:00[UTC]', 'PT0.000000003S').indexAt(Instant.parse('2024-04-01T00:00:00.000000002Z')),
      '2620800000000000',
    ],
    [
      'fractions of a second before the anchor',
      () => cycle('2024-01-01T00:00[UTC]', 'PT1.5S').period(-3).start.toInstant(),
      '2023-12-31T23:59:55.5Z',
    ],
    [
      'an index beyond a safe integer',
      () => cycle('2024-01-01T00:00[UTC]', 'PT0.000000001S').indexAt(Instant.parse('2030-01-01T00:00Z')),
      'OUT_OF_RANGE: safe integer',
    ],
    [
      'a zone that has since set its clocks back by more than a day',
      () => cycle('1867-01-01T12:00[America/Juneau]', 'P1D').periodAt(Instant.parse('2024-01-01T20:59Z')).start,
      '2023-12-31T12:00:00-09:00[America/Juneau]',
    ],
    [
      'text and JSON',
      () => [samoa(), JSON.stringify(monthly())],
      'R/2011-12-28T12:00:00-10:00[Pacific/Apia]/P1D | {"anchor":"2024-01-30","every":"P1M"}',
    ],
    [
      'text with a second duration',
      () => BillingCycle.parse('R/2024-01-30/P1M/P1D/x'),
      'INVALID_DATE_TIME: is not a cycle',
    ],
    ['text before the R', () => BillingCycle.parse('xR/2024-01-30/P1M'), 'INVALID_DATE_TIME: is not a cycle'],
    ['text after the duration', () => BillingCycle.parse('R/2024-01-30/P1M/x'), 'INVALID_DATE_TIME: is not a cycle'],
    ['a word for a cycle', () => BillingCycle.parse('monthly'), 'INVALID_DATE_TIME: is not a cycle'],
    ['a number for text', () => BillingCycle.parse(5), 'INVALID_DATE_TIME: Expected text'],
    ['periods of no length', () => cycle('2024-01-30', 'P0D'), 'INVALID_DURATION: longer than zero'],
    [
      'periods that run backwards',
      () => BillingCycle.of({ anchor: day('2024-01-30'), every: '-P1M' }),
      'INVALID_DURATION: longer than zero',
    ],
    ['hours from a date', () => cycle('2024-01-30', 'PT1H'), 'INVALID_DURATION: whole days'],
    ['an anchor without a zone', () => cycle('2024-01-30T00:00Z', 'P1M'), 'INVALID_ARGUMENT: Expected a ZonedDateTime'],
    [
      'an option of another call',
      () => BillingCycle.parse('R/2024-01-30/P1M', { timeZone: 'UTC' }),
      'INVALID_ARGUMENT: "timeZone" is not known',
    ],
    ['half an index', () => monthly().period(0.5), 'INVALID_ARGUMENT: whole number for index'],
    ['a period beyond the last date', () => monthly().period(1e9), 'OUT_OF_RANGE'],
    [
      'a moment in a cycle of dates',
      () => monthly().periodAt(ZonedDateTime.parse('2024-02-01[UTC]')),
      'INVALID_ARGUMENT: Expected a PlainDate',
    ],
    ['no point', () => monthly().periodAt(null), 'INVALID_ARGUMENT: but got null'],
    ['text for an interval', () => monthly().periods('2024'), 'INVALID_ARGUMENT: Expected an Interval'],
    [
      'the type for one type of point',
      () => [monthly(), samoa()].map(BillingCycle.holding(PlainDate).is),
      'true | false',
    ],
    [
      'moments where dates are wanted',
      () => BillingCycle.holding(PlainDate).parse(samoa().toString()),
      'INVALID_DATE_TIME: count from a PlainDate',
    ],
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
