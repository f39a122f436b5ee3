import { Subscription } from 'centime';
import { expect, it } from 'vitest';
import { gives, rows } from '../../support/index.js';
import { atEnd, basic, bill, day, now, plan, pro, start, usd, yearly } from './support.js';

const downgrade = () => start({ plan: pro, quantity: 10 }).change(atEnd('04-05', { plan: basic }));
const waits = (subscription, at) => {
  const change = subscription.waitingChange(day(at));
  return change && `${change.from} ${change.plan.name} ${change.quantity} ${Object.keys(change).slice(3)}`.trim();
};
const sso = { sso: { price: usd(10) } };
const backup = { backup: { price: usd(4) } };
const term = () => start().cancel(atEnd('04-10', { notBefore: day('10-15') }));
const nextPrice = () => start().change(atEnd('04-10', { plan: pro, notBefore: day('07-01') }));
const manyWaiting = (count) =>
  Array.from({ length: count }, (_, months) => day('05-01').plus({ months })).reduce(
    (subscription, notBefore) => subscription.change(atEnd('04-02', { quantity: notBefore.month, notBefore })),
    start(),
  );

it.each(
  rows(
    [
      'a seat that is added while a downgrade waits',
      () => bill(downgrade().change(now('04-16', { quantity: 12 }))),
      '04-16 credit Pro -300.00 | 04-16 proration Pro 360.00 | 05-01 period Basic 360.00',
    ],
    [
      'a quantity that replaces only the waiting quantity',
      () =>
        bill(
          start()
            .change(atEnd('04-05', { plan: pro, quantity: 5 }))
            .change(now('04-16', { quantity: 2 })),
          '05-01',
        ),
      '05-01 period Pro 120.00',
    ],
    [
      'a plan that replaces all that waits',
      () =>
        bill(
          start()
            .change(atEnd('04-05', { quantity: 5, addOns: sso }))
            .change(atEnd('04-16', { plan: pro })),
        ),
      '05-01 period Pro 60.00',
    ],
    [
      'an add-on that replaces only its own name',
      () =>
        bill(
          start()
            .change(atEnd('04-05', { addOns: { ...sso, ...backup } }))
            .change(now('04-16', { addOns: { sso: null } })),
        ),
      '05-01 period Basic 30.00 | 05-01 period backup 4.00',
    ],
    [
      'add-ons that wait together',
      () =>
        bill(
          start()
            .change(atEnd('04-05', { addOns: sso }))
            .change(atEnd('04-06', { addOns: backup })),
        ),
      '05-01 period Basic 30.00 | 05-01 period backup 4.00 | 05-01 period sso 10.00',
    ],
    [
      'a discount that leaves a waiting add-on',
      () =>
        bill(
          start()
            .change(atEnd('04-05', { addOns: sso }))
            .change(atEnd('04-06', { discount: { percent: '50%' } })),
        ),
      '05-01 period Basic 15.00 less 15.00 | 05-01 period sso 5.00 less 5.00',
    ],
    [
      'a waiting plan that follows a new anchor',
      () =>
        bill(
          start()
            .change(atEnd('04-05', { plan: pro }))
            .change(now('04-11', { anchor: day('04-11') })),
          '04-02',
          '05-12',
        ),
      '04-11 credit Basic -20.00 | 04-11 period Basic 30.00 | 05-11 period Pro 60.00',
    ],
    [
      'a later price, from a renewal on',
      () => bill(nextPrice(), '06-01', '07-02'),
      '06-01 period Basic 30.00 | 07-01 period Pro 60.00',
    ],
    [
      'a later price, from the renewal after its day',
      () => bill(start().change(atEnd('04-10', { plan: pro, notBefore: day('06-02') })), '06-01', '07-02'),
      '06-01 period Basic 30.00 | 07-01 period Pro 60.00',
    ],
    [
      'a notBefore that has passed',
      () =>
        ['03-01', '04-01'].flatMap((limit) =>
          bill(start().change(atEnd('04-01', { plan: pro, notBefore: day(limit) })), '04-01'),
        ),
      '04-01 period Basic 30.00 | 05-01 period Pro 60.00 | 04-01 period Basic 30.00 | 05-01 period Pro 60.00',
    ],
    [
      'seats that come before a later price',
      () => bill(nextPrice().change(atEnd('04-11', { quantity: 2 })), '05-01', '07-02'),
      '05-01 period Basic 60.00 | 06-01 period Basic 60.00 | 07-01 period Pro 120.00',
    ],
    [
      'a later price that leaves an earlier downgrade',
      () =>
        bill(
          downgrade().change(atEnd('04-06', { plan: plan('New', '31'), notBefore: day('06-01') })),
          '05-01',
          '06-02',
        ),
      '05-01 period Basic 300.00 | 06-01 period New 310.00',
    ],
    [
      'a plan that replaces a later price',
      () => bill(nextPrice().change(atEnd('04-11', { plan: plan('Mini', '5') })), '07-01', '07-02'),
      '07-01 period Mini 5.00',
    ],
    [
      'a wait that counts in the periods of an earlier waiting plan',
      () =>
        bill(
          start()
            .change(atEnd('04-05', { plan: plan('Quarter', '80', { every: 'P3M' }) }))
            .change(atEnd('04-06', { quantity: 2, notBefore: day('06-01') })),
          '05-01',
          '08-02',
        ),
      '05-01 period Quarter 80.00 | 08-01 period Quarter 160.00',
    ],
    [
      'a wait that ends with the trial or after it',
      () =>
        ['04-15', '04-16'].flatMap((limit) =>
          bill(
            start({ trial: 'P14D', anchor: day('05-01') }).change(atEnd('04-02', { plan: pro, notBefore: day(limit) })),
          ),
        ),
      '04-15 proration Pro 32.00 | 05-01 period Pro 60.00 | 04-15 proration Basic 16.00 | 05-01 period Pro 60.00',
    ],
    [
      'a downgrade before a minimum term ends',
      () => bill(downgrade().cancel(atEnd('04-10', { notBefore: day('06-01') })), '04-02', '12-01'),
      '05-01 period Basic 300.00',
    ],
    [
      'a change that a cancellation replaced, after that is put off',
      () =>
        bill(
          downgrade()
            .cancel(atEnd('04-10'))
            .cancel(atEnd('04-11', { notBefore: day('06-01') })),
          '04-02',
          '12-01',
        ),
      '05-01 period Pro 600.00',
    ],
    [
      'a later price that a cancellation cuts off',
      () => bill(nextPrice().cancel(now('04-16')), '04-02', '12-01'),
      '04-16 credit Basic -15.00',
    ],
  ),
)('%s bills %s', gives);

it.each(
  rows(
    [
      'a minimum term',
      () => [
        term().endsAt,
        term().change(now('06-16', { quantity: 2 })).endsAt,
        term().change(atEnd('06-16', { plan: pro })).endsAt,
      ],
      '2025-11-01 | 2025-11-01 | 2025-11-01',
    ],
    ['a minimum term on a new cycle', () => term().change(now('06-16', { plan: yearly })).endsAt, '2026-06-16'],
    [
      'a minimum term that is taken back',
      () => term().change(atEnd('06-16', { plan: basic, notBefore: day('10-15') })).endsAt,
      'null',
    ],
    ['a minimum term that is replaced', () => term().cancel(atEnd('06-16')).endsAt, '2025-07-01'],
    [
      'a price for after the end',
      () => term().change(atEnd('06-16', { plan: pro, notBefore: day('11-02') })),
      'INVALID_ARGUMENT: notBefore: The subscription is cancelled, and has no period after PlainDate(2025-11-01).',
    ],
    ['fifty waiting changes', () => manyWaiting(50).changes.length, '50'],
    ['one more', () => manyWaiting(51), 'OUT_OF_RANGE: At most 50 changes can wait at a time.'],
    [
      'what waits, day by day',
      () =>
        ['03-31', '04-04', '04-05', '04-16', '04-30', '05-01'].map((at) =>
          waits(downgrade().change(now('04-16', { quantity: 12 })), at),
        ),
      'null | null | 2025-05-01 Basic 10 | 2025-05-01 Basic 12 | 2025-05-01 Basic 12 | null',
    ],
    [
      'two that wait',
      () => ['04-11', '05-01', '07-01'].map((at) => waits(nextPrice().change(atEnd('04-11', { quantity: 2 })), at)),
      '2025-05-01 Basic 2 | 2025-07-01 Pro 2 | null',
    ],
    [
      'no waiting change for a cancellation, or for the same terms',
      () =>
        [
          start(),
          term(),
          start().change(atEnd('04-10', { plan: basic })),
          start().change(atEnd('04-10', { anchor: day('01-01') })),
        ].map((subscription) => waits(subscription, '04-10')),
      'null | null | null | null',
    ],
    [
      'other terms that wait',
      () =>
        [{ addOns: sso }, { discount: { percent: '5%' } }, { anchor: day('05-15') }].map((terms) =>
          waits(start().change(atEnd('04-10', terms)), '04-10'),
        ),
      '2025-05-01 Basic 1 addOns | 2025-05-01 Basic 1 discount | 2025-05-01 Basic 1',
    ],
    ['a waiting pause', () => start().pause(atEnd('04-10')).waitingChange(day('04-10')).paused, 'true'],
    [
      'a discount that will have run out',
      () =>
        waits(start({ discount: { percent: '5%', duration: 'once' } }).change(atEnd('04-10', { plan: pro })), '04-10'),
      '2025-05-01 Pro 1',
    ],
    [
      'the add-ons that will hold',
      () =>
        JSON.stringify(
          start({ addOns: sso })
            .change(atEnd('04-10', { plan: pro }))
            .waitingChange(day('04-10')).addOns,
        ),
      '{"sso":{"price":{"amount":"10.00","currency":"USD"},"quantity":"1"}}',
    ],
  ),
)('%s gives %s', gives);

it('marks only a change of quantity that leaves something waiting', () => {
  const marked = [
    downgrade().change(now('04-16', { quantity: 2 })),
    downgrade().change(now('05-01', { quantity: 2 })),
    downgrade().change(now('04-16', { quantity: 2, prorate: false })),
    downgrade().change(now('04-16', { plan: pro })),
    start()
      .change(atEnd('04-05', { quantity: 3 }))
      .change(now('04-16', { quantity: 2 })),
    start()
      .change(atEnd('04-05', { quantity: 3, plan: pro }))
      .change(now('04-16', { quantity: 2 })),
  ].map((subscription) => subscription.toJSON().changes[1].keepsWaiting);
  expect(marked).toEqual([true, undefined, undefined, undefined, undefined, true]);
});

it('makes the changes of a history again', () => {
  const original = downgrade()
    .change(now('04-16', { quantity: 12 }))
    .pause(now('05-10'));
  let copy = Subscription.start(original.start);
  for (const { kind, ...fields } of original.changes) copy = copy[kind](fields);
  expect(copy).toEqual(original);
});
