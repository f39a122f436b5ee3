import { Currency, Interval, Money } from 'centime';
import { expect, it } from 'vitest';
import { gives, rows } from '../../support/index.js';
import { basic, between, bill, chargesOf, day, json, now, paris, plan, pro, start, usd } from './support.js';

const firstDay = between('04-01', '04-02');
const checkout = start().charges(firstDay);
const upgraded = start().change(now('04-01', { plan: pro }));
const owed = (subscription, ...billed) => bill(subscription, '04-01', '05-01', { billed: json(billed.flat()) });
const correction = upgraded.charges(firstDay, { billed: checkout });
const twice = start()
  .change(now('04-21', { plan: pro }))
  .change(now('04-21', { quantity: 2 }));
const cancelled = chargesOf(start().cancel(now('04-21')), '04-01');
const free = start({ plan: plan('Free', '0') });

it.each(
  rows(
    [
      'billing again',
      () => [checkout, json(checkout), new Set(checkout)].map((billed) => start().charges(firstDay, { billed }).length),
      '0 | 0 | 0',
    ],
    [
      'an upgrade on the day of the checkout',
      () => owed(upgraded, checkout),
      '04-01 credit Basic -30.00 | 04-01 period Pro 60.00',
    ],
    ['billing again after that', () => owed(upgraded, correction, checkout).length, '0'],
    [
      'the way back',
      () => owed(upgraded.change(now('04-01', { plan: basic })), checkout, correction),
      '04-01 credit Pro -60.00 | 04-01 period Basic 30.00',
    ],
    ['a cancellation on that day', () => owed(start().cancel(now('04-01')), checkout), '04-01 credit Basic -30.00'],
    ['a charge that was billed twice', () => owed(start(), checkout, checkout), '04-01 credit Basic -30.00'],
    ['a credit that no longer stands', () => owed(start(), cancelled), '04-21 proration Basic 10.00'],
    [
      'a charge and its credit that both stand',
      () => [owed(twice).length, owed(twice, chargesOf(twice, '04-01')).length],
      '5 | 0',
    ],
    [
      'a second change on one day',
      () => owed(twice, chargesOf(start().change(now('04-21', { plan: pro })), '04-01')),
      '04-21 credit Pro -20.00 | 04-21 proration Pro 40.00',
    ],
    [
      'a charge and its credit that both no longer stand',
      () => owed(start().change(now('04-21', { plan: pro, quantity: 2 })), chargesOf(twice, '04-01')).length,
      '0',
    ],
    [
      'a charge of nothing',
      () =>
        owed(upgraded, free.charges(firstDay), upgraded.charges(firstDay, { billed: free.charges(firstDay) })).length,
      '0',
    ],
    [
      'a discount that no longer stands',
      () => owed(start(), start({ discount: { percent: '10%' } }).charges(firstDay)),
      '04-01 credit Basic -27.00 less -3.00 | 04-01 period Basic 30.00',
    ],
    [
      'charges outside the interval',
      () => bill(start(), '05-01', '05-02', { billed: chargesOf(upgraded, '04-01', '07-01').toSpliced(1, 1) }),
      '05-01 period Basic 30.00',
    ],
    [
      'rows with other fields and with nulls',
      () => owed(start(), [{ ...checkout[0], id: 7, tax: '19%', item: null, discount: null, quantity: '1.0' }]).length,
      '0',
    ],
    [
      'a charge that differs in any one way',
      () =>
        [
          { at: '2025-04-02' },
          { period: '2025-04-02/2025-05-01' },
          { period: '2025-04-01/2025-05-02' },
          { plan: 'Other' },
          { quantity: '2' },
          { amount: usd(31) },
          { item: { type: 'addOn', name: 'Basic' } },
        ].map((other) => owed(start(), [{ ...checkout[0], ...other }]).length),
      '2 | 2 | 2 | 2 | 2 | 2 | 2',
    ],
    [
      'an item of another type or name',
      () =>
        [
          { type: 'meter', name: 'sso' },
          { type: 'addOn', name: 'vpn' },
        ].flatMap((item) => owed(start({ addOns: { sso: { price: usd(30) } } }), checkout, [{ ...checkout[0], item }])),
      '04-01 credit sso -30.00 | 04-01 period sso 30.00 | 04-01 credit vpn -30.00 | 04-01 period sso 30.00',
    ],
    [
      'a key or null in place of options',
      () => ['april', null].map((extra) => start().charges(firstDay, extra).length),
      '1 | 1',
    ],
    [
      'a bare list of charges',
      () => start().charges(firstDay, checkout),
      'INVALID_ARGUMENT: Expected an object with usage, billed',
    ],
    [
      'the index that flatMap passes',
      () => [firstDay, between('05-01', '05-02')].flatMap(upgraded.charges, upgraded).length,
      '2',
    ],
  ),
)('%s leaves %s', gives);

it('bills late usage as a credit and a new charge', () => {
  const subscription = start({ plan: plan('Pro', '30', { meters: [{ name: 'api', price: usd(1) }] }) });
  const record = (quantity) => ({ meter: 'api', at: day('04-30'), quantity });
  const billed = json(chargesOf(subscription, '05-01', '05-02', { usage: [record(5)] }));
  const late = chargesOf(subscription, '05-01', '05-02', { usage: [record(5), record(2)], billed });
  expect(json(late)).toEqual([
    { ...billed[0], kind: 'credit', amount: json(usd(-5)) },
    { ...billed[0], quantity: '7', amount: json(usd(7)) },
  ]);
});

it('knows a stored moment in any zone, also one whose offset the zone no longer has', () => {
  const subscription = start({ at: paris('04-01') });
  const within = Interval.of(paris('04-01'), paris('04-02'));
  const [charge] = json(subscription.charges(within));
  const stale = '2025-03-31T23:00:00+01:00[Europe/Paris]';
  for (const moments of [
    { at: '2025-03-31T22:00:00Z', period: '2025-03-31T22:00:00Z/2025-04-30T22:00:00Z' },
    { at: stale, period: `${stale}/2025-05-01T00:00:00+02:00[Europe/Paris]` },
  ]) {
    expect(subscription.charges(within, { billed: [{ ...charge, ...moments }] })).toEqual([]);
  }
});

it('reads stored charges in a currency of your own', () => {
  const points = Currency.define({ code: 'PTS', digits: 0 });
  const subscription = start({ plan: { ...basic, price: Money.of(5, points) } });
  expect(subscription.charges(firstDay, { billed: json(subscription.charges(firstDay)) })).toEqual([]);
});
