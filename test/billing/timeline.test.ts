import { Instant, Interval, Money, Percent, PlainDate, Timeline } from 'centime';
import { anyInterval, anyPercent, anyTimeline } from 'centime/testing';
import { expect, it } from 'vitest';
import { check, expectError, gives, rows } from '../support/index.js';

const day = PlainDate.parse;
const timeline = (...entries) => Timeline.of(entries);
const vat = timeline([day('2021-01-01'), Percent.of(19)], [day('2020-07-01'), Percent.of(16)]);
const noon = Instant.parse('2024-01-01T12:00Z');
const tiers = timeline([noon.inZone('Asia/Tokyo'), { seats: [5] }]);
const segments = (values, text) =>
  values.segments(Interval.parse(text)).map(({ interval, value }) => `${interval} ${JSON.stringify(value)}`);

it.each(
  rows(
    [
      'the value on either side of each change',
      () => ['2020-06-30', '2020-07-01', '2020-12-31', '2021-01-01'].map((date) => vat.at(day(date))),
      'undefined | 16% | 16% | 19%',
    ],
    [
      'a replaced value, and the original',
      () => [vat.with(day('2021-01-01'), Percent.of(20)).at(day('2022-01-01')), vat.at(day('2022-01-01'))],
      '20% | 19%',
    ],
    [
      'segments from before the first value',
      () => segments(vat, '2020-06-01/2021-02-01'),
      '2020-07-01/2021-01-01 "16%" | 2021-01-01/2021-02-01 "19%"',
    ],
    ['segments that end at a change', () => segments(vat, '2020-12-01/2021-01-01'), '2020-12-01/2021-01-01 "16%"'],
    [
      'segments in the zone of the interval',
      () => segments(tiers, '2024-01-01T00:00[UTC]/P1D'),
      '2024-01-01T12:00:00+00:00[UTC]/2024-01-02T00:00:00+00:00[UTC] {"seats":[5]}',
    ],
    [
      'a zoned point held as an instant, and data frozen',
      () => [tiers.entries[0].from, Object.isFrozen(tiers.at(noon).seats)],
      '2024-01-01T12:00:00Z | true',
    ],
    [
      'null through JSON',
      () => Timeline.fromJSON(vat.with(day('2030-01-01'), null).toJSON(), Percent).at(day('2030-01-01')),
      'null',
    ],
    [
      'an option of another call',
      () => Timeline.fromJSON([], Percent, { timeZone: 'UTC' }),
      'INVALID_ARGUMENT: "timeZone" is not known',
    ],
    ['JSON without a type', () => Timeline.fromJSON(vat.toJSON()), 'INVALID_ARGUMENT: the type of the values'],
    ['a check for other values', () => Timeline.holding(Money).is(vat), 'false'],
    ['a moment among dates', () => vat.at(noon), 'INVALID_ARGUMENT: Expected a PlainDate'],
    [
      'a value of another type',
      () => vat.with(day('2022-01-01'), '19%'),
      'INVALID_ARGUMENT: Expected values like Percent',
    ],
    [
      'one moment in two forms',
      () => timeline([noon, 1], [noon.inZone('UTC'), 2]),
      'INVALID_ARGUMENT: Two values take effect',
    ],
    ['dates and moments together', () => timeline([noon, 1], [day('2024-01-01'), 2]), 'INVALID_ARGUMENT: PlainDate'],
    ['a value that could change', () => timeline([noon, new Date()]), 'INVALID_ARGUMENT: but got a Date'],
    ['a point without a value', () => timeline(noon), 'INVALID_ARGUMENT: a pair [from, value]'],
    [
      'mapped values, with their points',
      () => vat.map((rate, from) => `${rate} since ${from}`).at(day('2020-08-01')),
      '16% since 2020-07-01',
    ],
    ['a map to nothing', () => vat.map(() => undefined), 'INVALID_ARGUMENT: but got undefined'],
    ['a value in place of a function', () => vat.map('5%'), 'INVALID_ARGUMENT: Expected a function'],
  ),
)('%s gives %s', gives);

it('has segments that adjoin and agree with at', () => {
  check(anyTimeline(anyPercent()), anyInterval(), (timeline, whole) => {
    const found = timeline.segments(whole);
    found.forEach(({ interval, value }, index) => {
      expect([timeline.at(interval.start), timeline.at(interval.end.minus('P1D'))]).toEqual([value, value]);
      expect(interval.end).toEqual(found[index + 1]?.interval.start ?? whole.end);
    });
    if (!whole.isEmpty() && timeline.at(whole.start)) expect(found[0].interval.start).toEqual(whole.start);
  });
});

it('reads its text form as a type that holds its values, and as no other', () => {
  expect(Timeline.holding(Percent).parse(`${vat}`)).toEqual(vat);
  expectError(() => Timeline.holding(Money).parse(`${vat}`), 'INVALID_ARGUMENT', 'an object with amount, currency');
});
