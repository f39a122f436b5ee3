import { BusinessCalendar, Instant, Interval, Money, PaymentTerms, Percent, PlainDate, Timeline } from 'centime';
import { anyInterval, anyPercent, anyTimeline } from 'centime/testing';
import { describe, expect, it } from 'vitest';
import { check, gives, rows } from '../support/index.js';

const day = PlainDate.parse;

describe('PaymentTerms', () => {
  const issued = day('2025-01-15');
  const calendar = BusinessCalendar.of({ holidays: ['2025-02-14'] });
  const due = (terms, paid, more) =>
    PaymentTerms.parse(terms).amountDue(Money.of('1000', 'USD'), { issued, paid: day(paid), ...more });
  it.each(
    rows(
      [
        () =>
          [
            'NET30',
            'n/30',
            'Net\u00a030 days',
            '2% 10, Net 30',
            '1.50/10 n/30 EOM',
            'Due upon receipt',
            '0/10 net 30',
          ].map(PaymentTerms.parse),
        'net 30 | net 30 | net 30 | 2/10 net 30 | 1.5/10 net 30 eom | due on receipt | net 30',
      ],
      [
        () => ['net 30', 'Net 30 EOM', 'due on receipt'].map((terms) => PaymentTerms.parse(terms).dueDate(issued)),
        '2025-02-14 | 2025-03-02 | 2025-01-15',
      ],
      [() => PaymentTerms.parse('net 30').dueDate(issued, calendar), '2025-02-17'],
      [() => PaymentTerms.parse('net 30').dueDate(issued, {}), 'INVALID_ARGUMENT'],
      [
        () => [due('2/10 net 30', '2025-01-25'), due('2/10 net 30', '2025-01-26'), due('net 30', '2025-01-15')],
        'USD 980.00 | USD 1000.00 | USD 1000.00',
      ],
      [
        () => [due('2/10 net 30', '2025-01-27', { calendar }), due('2/10 net 30 eom', '2025-02-10')],
        'USD 980.00 | USD 980.00',
      ],
      [() => PaymentTerms.parse('2/40 net 30'), 'INVALID_ARGUMENT'],
      [() => PaymentTerms.parse('100/10 net 30'), 'INVALID_ARGUMENT'],
      [() => PaymentTerms.parse('net -1'), 'INVALID_ARGUMENT'],
    ),
  )('%s gives %s', gives);
});

describe('Timeline', () => {
  const vat = Timeline.of([
    [day('2021-01-01'), Percent.of(19)],
    [day('2020-07-01'), Percent.of(16)],
  ]);
  const noon = Instant.parse('2024-01-01T12:00Z');
  const tiers = Timeline.of([[noon.inZone('Asia/Tokyo'), { seats: [5] }]]);
  const segments = (timeline, text) =>
    timeline.segments(Interval.parse(text)).map(({ interval, value }) => `${interval} ${JSON.stringify(value)}`);
  it.each(
    rows(
      [
        () => ['2020-06-30', '2020-07-01', '2020-12-31', '2021-01-01'].map((date) => vat.at(day(date))),
        'undefined | 16% | 16% | 19%',
      ],
      [
        () => [vat.with(day('2021-01-01'), Percent.of(20)).at(day('2022-01-01')), vat.at(day('2022-01-01'))],
        '20% | 19%',
      ],
      [() => segments(vat, '2020-06-01/2021-02-01'), '2020-07-01/2021-01-01 "16%" | 2021-01-01/2021-02-01 "19%"'],
      [() => segments(vat, '2020-12-01/2021-01-01'), '2020-12-01/2021-01-01 "16%"'],
      [
        () => segments(tiers, '2024-01-01T00:00[UTC]/P1D'),
        '2024-01-01T12:00:00+00:00[UTC]/2024-01-02T00:00:00+00:00[UTC] {"seats":[5]}',
      ],
      [() => [tiers.entries[0].from, Object.isFrozen(tiers.at(noon).seats)], '2024-01-01T12:00:00Z | true'],
      [() => Timeline.fromJSON(vat.with(day('2030-01-01'), null).toJSON(), Percent).at(day('2030-01-01')), 'null'],
      [() => Timeline.fromJSON(vat.toJSON()), 'INVALID_ARGUMENT'],
      [() => Timeline.holding(Money).is(vat), 'false'],
      [() => vat.at(noon), 'INVALID_ARGUMENT'],
      [() => vat.with(day('2022-01-01'), '19%'), 'INVALID_ARGUMENT'],
      [
        () =>
          Timeline.of([
            [noon, 1],
            [noon.inZone('UTC'), 2],
          ]),
        'INVALID_ARGUMENT',
      ],
      [
        () =>
          Timeline.of([
            [noon, 1],
            [day('2024-01-01'), 2],
          ]),
        'INVALID_ARGUMENT',
      ],
      [() => Timeline.of([[noon, new Date()]]), 'INVALID_ARGUMENT'],
      [() => Timeline.of([noon]), 'INVALID_ARGUMENT'],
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
});
