import { embed, Subscription } from 'centime';
import { anySubscription } from 'centime/testing';
import { expect, it } from 'vitest';
import { describeParsers } from '../../support/fuzz.js';
import { check, gives, rows } from '../../support/index.js';
import { describeJsonSchema } from '../../support/json-schemas.js';
import { asJSON, describeStoredForms } from '../../support/stored-forms.js';
import { atEnd, basic, bill, day, json, now, plan, start } from './support.js';

const money = (amount) => ({ amount, currency: 'USD' });
const priced = (amount, priceType = 'Money') => ({ priceType, price: money(amount) });
const storedPlan = (name, amount, more) => ({ name, ...priced(amount), every: 'P1M', ...more });
const storedStart = (plan, quantity, more) => ({
  plan,
  at: '2025-04-01',
  quantity,
  trial: null,
  anchor: null,
  rounding: 'halfExpand',
  ...more,
});
const entry = (at, effective, more) => ({
  kind: 'change',
  at: `2025-${at}`,
  effective,
  plan: null,
  quantity: null,
  ...more,
});

// Version 0.2.0 wrote these, and gave these figures: a change of quantity dropped the change that waited.
const released = (...changes) =>
  Subscription.fromJSON({
    start: storedStart(storedPlan('Pro', '20.00'), '10'),
    changes: [entry('04-05', 'periodEnd', { plan: storedPlan('Basic', '10.00') }), ...changes],
  });
const dropped = released(entry('04-10', 'now', { quantity: '12' }));

it.each(
  rows(
    [
      'a seat added now',
      () => bill(dropped),
      '04-10 credit Pro -140.00 | 04-10 proration Pro 168.00 | 05-01 period Pro 240.00',
    ],
    [
      'a seat added at the end',
      () => bill(released(entry('04-10', 'periodEnd', { quantity: '12' }))),
      '05-01 period Pro 240.00',
    ],
    ['the same quantity', () => bill(released(entry('04-10', 'now', { quantity: '10' }))), '05-01 period Pro 200.00'],
    [
      'a seat added today, which revives nothing',
      () => bill(dropped.change(now('04-20', { quantity: 13 })), '05-01'),
      '05-01 period Pro 260.00',
    ],
    [
      'a new downgrade and a seat today',
      () =>
        bill(
          dropped.change(atEnd('04-20', { plan: plan('Basic', '10') })).change(now('04-21', { quantity: 13 })),
          '05-01',
        ),
      '05-01 period Basic 130.00',
    ],
    [
      'a downgrade that still waits when a seat is added today',
      () => bill(released().change(now('04-10', { quantity: 12 })), '05-01'),
      '05-01 period Basic 120.00',
    ],
  ),
)('a history of 0.2.0 with %s bills %s', gives);

it('writes a history of 0.2.0 as it was', () => {
  expect(dropped.toJSON().changes[1]).toStrictEqual(entry('04-10', 'now', { quantity: '12' }));
  expect(dropped.waitingChange(day('04-10'))).toBeNull();
});

it('stores no key for what is not used', () => {
  const defaults = {
    addOns: { sso: null },
    discount: null,
    plan: { ...basic, billing: 'advance', meters: [], minimum: null },
  };
  const unused = { addOns: {}, anchor: null, trialEndsAt: null, notBefore: null, prorate: true };
  const subscription = start(defaults).change(now('04-02', { quantity: 2, ...unused }));
  expect(subscription.toJSON()).toStrictEqual({
    start: storedStart(storedPlan('Basic', '30.00'), '1'),
    changes: [entry('04-02', 'now', { quantity: '2' })],
  });
  expect(subscription).toStrictEqual(start().change(now('04-02', { quantity: 2 })));
  expect(
    Subscription.fromJSON({ start: storedStart(storedPlan('Basic', '30.00', { meters: null }), '1'), changes: [] }),
  ).toEqual(start());
});

const everything = {
  start: storedStart(
    storedPlan('Pro', '30.00', {
      billing: 'arrears',
      meters: [{ name: 'api', ...priced('0.002', 'Price'), aggregate: 'max' }],
      minimum: money('50.00'),
    }),
    '1',
    {
      trial: 'P14D',
      addOns: { sso: { ...priced('10.00'), quantity: '2' } },
      discount: { percent: '10%', duration: 'P2M' },
    },
  ),
  changes: [
    entry('04-02', 'now', { trialEndsAt: '2025-05-01' }),
    entry('05-05', 'periodEnd', {
      addOns: { sso: null },
      discount: { amount: money('5.00'), duration: 'once' },
      notBefore: '2025-07-01',
    }),
    entry('05-17', 'now', { quantity: '2', keepsWaiting: true }),
    entry('08-01', 'now', { paused: true }),
    entry('09-10', 'now', { discount: null, anchor: '2025-09-15', paused: false, prorate: false }),
    entry('09-20', 'periodEnd', { kind: 'cancel', notBefore: '2025-10-01' }),
  ],
};

describeStoredForms([
  asJSON(Subscription, everything, {
    x_start: JSON.stringify(everything.start),
    x_changes: JSON.stringify(everything.changes),
  }),
]);

it('keeps the figures of a history with every feature', () => {
  const usage = [{ meter: 'api', at: day('05-10'), quantity: 2000 }];
  expect(
    bill(Subscription.fromJSON(everything), '04-01', '12-01', { usage }).filter((line) => !line.endsWith('api 0.00')),
  ).toEqual([
    '05-17 proration Pro 13.94 less 1.54',
    '06-01 proration Pro 26.13 less 2.90',
    '06-01 period sso 18.00 less 2.00',
    '06-01 period api 4.00',
    '06-01 period Pro 5.93',
    '07-01 period Pro 54.00 less 6.00',
    '07-01 period sso 18.00 less 2.00',
    '08-01 period Pro 55.00 less 5.00',
    '09-15 proration Pro 8.06',
    '10-15 period Pro 60.00',
  ]);
});

describeJsonSchema('Subscription', Subscription, Subscription.fromJSON(everything), [
  ...['plan', 'at', 'plan.name', 'plan.price', 'plan.every'].map((field) => `start.${field}`),
  ...['plan.meters.name', 'plan.meters.price', 'addOns.sso.price'].map((field) => `start.${field}`),
  ...[
    'start.plan.price',
    'start.plan.meters.price',
    'start.plan.minimum',
    'start.addOns.sso.price',
    'changes.discount.amount',
  ].flatMap((field) => [`${field}.amount`, `${field}.currency`]),
  ...['changes.kind', 'changes.at', 'changes.effective'],
  // A name that is there needs its add-on, or null.
  ...['start.addOns.sso', 'changes.addOns.sso'],
]);

const anyHistory = anySubscription({ features: 'all' });

it('opens whole from its text, and from the columns of every layout', () => {
  const layouts = [undefined, 'sortable', 'json'].flatMap((layout) =>
    [undefined, 'postgres', 'mysql', 'sqlite'].map((dialect) => embed(Subscription, 'x', { layout, dialect })),
  );
  const storable = anyHistory.filter(({ start }) => start.at.year > 1000 && start.at.year < 9000);
  check(storable, (subscription) => {
    expect(Subscription.parse(`${subscription}`)).toStrictEqual(subscription);
    for (const columns of layouts)
      expect(columns.fromRow(json(columns.toRow(subscription))).equals(subscription)).toBe(true);
  });
});

describeParsers([['Subscription.parse, with every feature', Subscription.parse, anyHistory.map(String)]]);
