import { Interval, Subscription, TieredPrice } from 'centime';
import { expect, it } from 'vitest';
import { told } from '../../support/form-issues.js';
import { gives, rows } from '../../support/index.js';
import { atEnd, basic, bill, chargesOf, day, json, now, paris, plan, pro, start, usd, yearly } from './support.js';

const sso = { sso: { price: usd(10) } };
const perSeat = (price) => ({
  ...basic,
  price: TieredPrice.fromJSON({ currency: 'USD', mode: 'volume', tiers: [{ upTo: null, price }] }),
});

it.each(
  rows(
    [
      'a tiered price under the rounding of the subscription',
      () => ['floor', 'ceil'].flatMap((rounding) => bill(start({ plan: perSeat('0.015'), rounding }))),
      '05-01 period Basic 0.01 | 05-01 period Basic 0.02',
    ],
    [
      'more seats at the same total',
      () =>
        chargesOf(start({ plan: plan('Free', '0') }).change(now('04-16', { quantity: 3 })), '04-02', '05-01').map(
          ({ kind, quantity }) => `${kind} ${quantity}`,
        ),
      'credit 1 | proration 3',
    ],
    [
      'a waiting add-on beside a waiting quantity',
      () =>
        bill(
          start()
            .change(atEnd('04-05', { addOns: sso }))
            .change(atEnd('04-06', { quantity: 2 })),
        ),
      '05-01 period Basic 60.00 | 05-01 period sso 10.00',
    ],
    [
      'a waiting quantity that a change replaces',
      () =>
        String(
          start()
            .change(atEnd('04-05', { quantity: 5 }))
            .change(now('04-06', { addOns: sso, quantity: 2 }))
            .waitingChange(day('04-07')) ?? 'none',
        ),
      'none',
    ],
    [
      'a longer period that is chosen in the trial',
      () => bill(start({ trial: 'P10D' }).change(now('04-05', { plan: { ...pro, every: 'P1Y' } })), '04-01', '06-01'),
      '04-11 period Pro 60.00',
    ],
    [
      'a cancellation at the end of a trial that is longer than a period',
      () => start({ trial: 'P45D' }).cancel(atEnd('04-05')).endsAt,
      '2025-05-16',
    ],
  ),
)('%s gives %s', gives);

it('tells a subscription from its JSON, and checks its currency', () => {
  const subscription = start();
  expect([subscription, json(subscription), null].map(Subscription.is)).toEqual([true, false, false]);
  expect(subscription.as('USD')).toBe(subscription);
  expect(() => subscription.as('EUR')).toThrow(/EUR/);
});

it.each(['plan', 'at', 'anchor', 'addOns', 'discount'])('names a stored start whose %s is damaged', (field) => {
  const stored = json(start());
  const [issue] = told(() => Subscription.fromJSON({ ...stored, start: { ...stored.start, [field]: true } }));
  expect(issue).toMatch(new RegExp(`^start\\.${field}\\b`));
});

it.each([
  [now('04-16', { plan: pro }), ['04-16 credit Basic -15.00', '04-16 proration Pro 30.00']],
  [atEnd('04-16', { plan: pro }), []],
])('leaves a waiting pause standing after a new plan: %#', (change, charges) => {
  const changed = start().pause(atEnd('04-10')).change(change);
  expect(bill(changed, '04-02', '08-01')).toEqual(charges);
  expect(bill(changed.resume({ at: day('06-16') }), '05-01', '07-01')).toEqual(['06-16 proration Pro 30.00']);
});

const fiveKeys = start({ addOns: { key: { price: usd(3), quantity: 5 } } });
const keysAt = (price, more) => ({ addOns: { key: { price: usd(price), ...more } } });
const keyCharges = (changed, to) => bill(changed, '04-02', to).filter((charge) => charge.includes('key'));

it.each(
  rows(
    ['a new price', () => keyCharges(fiveKeys.change(atEnd('04-16', keysAt(4)))), '05-01 period key 20.00'],
    [
      'a price for a longer period',
      () => keyCharges(fiveKeys.change(now('04-16', { plan: yearly, ...keysAt(30) }))),
      '04-16 credit key -7.50 | 04-16 period key 150.00',
    ],
    [
      'a price that waits behind a new quantity',
      () =>
        keyCharges(
          fiveKeys
            .change(atEnd('04-10', keysAt(3, { quantity: 2 })))
            .change(atEnd('04-16', { ...keysAt(4), notBefore: day('06-01') })),
          '06-02',
        ),
      '05-01 period key 6.00 | 06-01 period key 8.00',
    ],
    [
      'a removal, which leaves none to keep',
      () => keyCharges(fiveKeys.change(now('04-01', { addOns: { key: null } })).change(atEnd('04-16', keysAt(4)))),
      '05-01 period key 4.00',
    ],
  ),
)("keeps an add-on's quantity through %s: %s", gives);

const freeFor = (duration) => ({ discount: { percent: '100%', duration } });
const inNewYork = paris('02-15T15:00').inZone('America/New_York');
const skippedInMarch = (duration) =>
  start({ at: paris('01-30T02:30') }).change({
    at: paris('03-10T00:00'),
    effective: 'periodEnd',
    ...freeFor(duration),
  });

it.each([
  ['from a renewal whose time the clocks skipped', () => skippedInMarch('P1M'), 1],
  ['from there, for more than whole periods', () => skippedInMarch('P1M1D'), 2],
  [
    'from a start in another zone than the anchor',
    () => start({ at: paris('02-15T15:00'), anchor: inNewYork, ...freeFor('P1M') }),
    1,
  ],
  [
    'from a new anchor in another zone',
    () =>
      start({ at: paris('02-01T09:00') }).change({
        at: inNewYork,
        effective: 'now',
        anchor: inNewYork,
        ...freeFor('P1M'),
      }),
    1,
  ],
])('counts the months of a discount %s', (_name, make, free) => {
  const charges = make().charges(Interval.of(paris('01-01T00:00'), paris('08-01T00:00')));
  expect(charges.filter(({ discount }) => discount).length).toBe(free);
});
