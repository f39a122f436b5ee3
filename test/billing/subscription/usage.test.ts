import { Instant, Interval, Price, TieredPrice, ZonedDateTime } from 'centime';
import { expect, it } from 'vitest';
import { gives, rows } from '../../support/index.js';
import {
  atEnd,
  between,
  bill,
  chargesOf,
  day,
  describeCharge,
  json,
  now,
  paris,
  plan,
  pro,
  start,
  usd,
} from './support.js';

const calls = TieredPrice.of({
  currency: 'USD',
  mode: 'graduated',
  tiers: [{ upTo: null, price: Price.of('0.01', 'USD') }],
  free: 1000,
});
const api = { name: 'api', price: calls };
const metered = (more) => plan('Pro', '30', { meters: [api], ...more });
const open = (more, rest) => start({ plan: metered(more), ...rest });
const used = (...records) => ({
  usage: records.map(([at, quantity, meter = 'api']) => ({ meter, at: day(at), quantity })),
});
const april = used(['04-30', 1500], ['04-01', 1000], ['05-01', 7], ['03-31', 9]);
const counted = (aggregate, usage) =>
  chargesOf(open({ meters: [{ name: 'api', price: usd(1), aggregate }] }), '05-01', '05-02', usage)[0].quantity;
const periods = (subscription) =>
  subscription.usagePeriods(between('04-01', '05-02')).map(({ meter, period }) => `${meter} ${period}`);
const committed = (more, rest) => start({ plan: plan('Pro', '30', { minimum: usd(100), ...more }), ...rest });
const minimums = (subscription) =>
  chargesOf(subscription)
    .filter(({ item }) => item?.type === 'minimum')
    .map(describeCharge);

it.each(
  rows(
    ['a first day, which needs no usage', () => bill(open(), '04-01', '05-01'), '04-01 period Pro 30.00'],
    [
      'usage before the renewal',
      () => bill(open(), '05-01', '05-02', april),
      '05-01 period api 15.00 | 05-01 period Pro 30.00',
    ],
    ['no usage', () => bill(open(), '05-01', '05-02', used()), '05-01 period api 0.00 | 05-01 period Pro 30.00'],
    [
      'each period its own',
      () =>
        bill(open(), '05-01', '06-02', used(['05-01', 1100], ['04-30', 1200], ['06-01', 5000])).filter((line) =>
          line.includes('api'),
        ),
      '05-01 period api 2.00 | 06-01 period api 1.00',
    ],
    [
      'a new seat, which resets no tier',
      () => bill(open().change(now('04-16', { quantity: 2 })), '05-01', '05-02', april),
      '05-01 period api 15.00 | 05-01 period Pro 60.00',
    ],
    [
      'a new plan, which cuts the period',
      () => bill(open().change(now('04-16', { plan: metered({ name: 'Max' }) })), '04-02', '05-02', april),
      '04-16 proration api 0.00 | 04-16 credit Pro -15.00 | 04-16 proration Max 15.00 | 05-01 proration api 5.00 | 05-01 period Max 30.00',
    ],
    [
      'a cancellation without proration',
      () =>
        bill(open().cancel(now('04-16', { prorate: false })), '04-02', '06-02', used(['04-15', 1100], ['04-16', 500])),
      '04-16 proration api 1.00',
    ],
    [
      'a trial, in which it is free',
      () => bill(open({}, { trial: 'P14D' }), '05-15', '05-16', used(['04-14', 9000], ['04-15', 1100]))[0],
      '05-15 period api 1.00',
    ],
    [
      'a discount, which leaves it alone',
      () => bill(open({}, { discount: { percent: '100%' } }), '05-01', '05-02', april)[0],
      '05-01 period api 15.00',
    ],
    [
      'the fee in arrears first',
      () => bill(open({ billing: 'arrears', minimum: usd(100) }), '05-01', '05-02', april),
      '05-01 period Pro 30.00 | 05-01 period api 15.00 | 05-01 period Pro 55.00',
    ],
    [
      'a meter that only a later plan has',
      () =>
        bill(
          start().change(atEnd('04-02', { plan: metered() })),
          '05-01',
          '06-02',
          used(['04-20', 9000], ['05-20', 1100]),
        ),
      '05-01 period Pro 30.00 | 06-01 period api 1.00 | 06-01 period Pro 30.00',
    ],
    [
      'two meters',
      () =>
        bill(
          open({ meters: [api, { name: 'disk', price: usd(2) }] }),
          '05-01',
          '05-02',
          used(['04-02', 3, 'disk'], ['04-02', 1100]),
        ).slice(0, 2),
      '05-01 period api 1.00 | 05-01 period disk 6.00',
    ],
    [
      'usage, rounded as the subscription rounds',
      () => bill(open({}, { rounding: 'floor' }), '05-01', '05-02', used(['04-02', '1001.9']))[0],
      '05-01 period api 0.01',
    ],
    [
      'each aggregate',
      () =>
        [undefined, 'max', 'latest'].map((aggregate) =>
          counted(aggregate, used(['04-03', 0.1], ['04-09', '0.2'], ['04-02', 5n], ['04-08', 4])),
        ),
      '9.3 | 5 | 0.2',
    ],
    [
      'the larger of two that are the latest',
      () =>
        [
          [1, 2],
          [2, 1],
        ].map(([first, second]) => counted('latest', used(['04-09', first], ['04-09', second]))),
      '2 | 2',
    ],
    ['the periods of a meter', () => periods(open()), 'api 2025-04-01/2025-05-01'],
    [
      'the periods around a pause',
      () =>
        periods(
          open()
            .pause(now('04-11'))
            .resume({ at: day('04-21') }),
        ),
      'api 2025-04-01/2025-04-11 | api 2025-04-21/2025-05-01',
    ],
    [
      'the periods around a new anchor',
      () => periods(open().change(now('04-11', { anchor: day('04-21') }))),
      'api 2025-04-01/2025-04-11 | api 2025-04-11/2025-04-21',
    ],
    [
      'one period through the same plan, or a change that is undone at once',
      () =>
        periods(
          open()
            .change(now('04-11', { plan: metered() }))
            .change(now('04-16', { plan: pro }))
            .change(now('04-16', { plan: metered() })),
        ),
      'api 2025-04-01/2025-05-01',
    ],
    [
      'two periods where any part of the plan differs',
      () =>
        [
          { price: usd(31) },
          { billing: 'arrears' },
          { minimum: usd(1) },
          { meters: [{ ...api, aggregate: 'max' }] },
          { meters: [{ ...api, name: 'web' }] },
          { meters: [{ ...api, price: usd(1) }] },
          { meters: [api, { ...api, name: 'web' }] },
        ].map((more) => periods(open({ ...more }).change(now('04-16', { plan: metered() })))[0].slice(-5)),
      '04-16 | 04-16 | 04-16 | 04-16 | 04-16 | 04-16 | 04-16',
    ],
    ['no periods for a minimum alone', () => periods(committed()).length, '0'],
    ['the last usage, after the end', () => open().cancel(atEnd('04-02')).nextChargeAt(day('04-02')), '2025-05-01'],
    ['a minimum, which needs no usage', () => minimums(committed()), '05-01 period Pro 70.00'],
    [
      'a minimum that is reached',
      () => ['30.01', '30', '29'].map((amount) => minimums(committed({ minimum: usd(amount) })).length),
      '1 | 0 | 0',
    ],
    ['a minimum for part of a period', () => minimums(committed().cancel(now('04-11'))), '04-11 proration Pro 23.33'],
    [
      'a minimum over seats that change',
      () => [true, false].flatMap((prorate) => minimums(committed().change(now('04-16', { quantity: 2, prorate })))),
      '05-01 period Pro 55.00 | 05-01 period Pro 70.00',
    ],
    [
      'a minimum that neither a discount nor an add-on lowers',
      () => minimums(committed({}, { discount: { percent: '50%' }, addOns: { sso: { price: usd(10) } } })),
      '05-01 period Pro 85.00',
    ],
    [
      'a minimum where the fee was waived',
      () =>
        minimums(
          committed()
            .pause(now('04-01'))
            .resume({ at: day('04-16'), prorate: false }),
        ),
      '05-01 proration Pro 50.00',
    ],
    [
      'a minimum to the cent of what was billed',
      () =>
        ['advance', 'arrears'].flatMap((billing) =>
          minimums(committed({ price: usd('30.01'), billing }).cancel(now('04-16'))),
        ),
      '04-16 proration Pro 35.00 | 04-16 proration Pro 34.99',
    ],
    [
      'a minimum whose fee an add-on does not cut in two',
      () =>
        minimums(
          committed({ price: usd('30.01'), billing: 'arrears' }).change(
            now('04-16', { addOns: { sso: { price: usd(1) } } }),
          ),
        ),
      '05-01 period Pro 69.99',
    ],
  ),
)('%s gives %s', gives);

it('says what a meter and a minimum are for', () => {
  const charges = chargesOf(open({ minimum: usd(100) }), '05-01', '05-02', april).slice(0, 2);
  const common = { at: '2025-05-01', kind: 'period', plan: 'Pro', period: '2025-04-01/2025-05-01' };
  expect(json(charges)).toEqual([
    { ...common, quantity: '2500', amount: json(usd(15)), item: { type: 'meter', name: 'api' } },
    { ...common, quantity: '1', amount: json(usd(55)), item: { type: 'minimum', name: 'Pro' } },
  ]);
});

it('reads rows of moments in any zone from a generator', () => {
  function* usage() {
    yield { id: 1, meter: 'api', at: Instant.parse('2025-04-30T21:59:59Z'), quantity: 1100 };
    yield { id: 2, meter: 'api', at: ZonedDateTime.parse('2025-05-01T07:00[Asia/Tokyo]'), quantity: 500 };
  }
  const charges = open({}, { at: paris('04-01') }).charges(Interval.of(paris('05-01'), paris('05-02')), {
    usage: usage(),
  });
  expect(charges[0].quantity).toBe('1100');
});

it('counts the charges of meters and add-ons towards the limit', () => {
  const daily = open({ every: 'P1D' }, { addOns: { sso: { price: usd(1) } } });
  expect(() => daily.charges(Interval.parse('2025-04-01/P334000D'), used())).toThrow(
    'more than 1000000 charges. Ask for a shorter',
  );
  expect(
    daily
      .cancel(now('04-01', { at: day('04-01').plus('P400D') }))
      .charges(Interval.parse('2025-04-01/P334000D'), used()),
  ).toHaveLength(1200);
});
