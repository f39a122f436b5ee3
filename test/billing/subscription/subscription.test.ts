import { Instant, Interval, Money, PlainDate, Price, Subscription, TieredPrice, ZonedDateTime } from 'centime';
import { anySubscription } from 'centime/testing';
import { expect, it } from 'vitest';
import { describeParsers } from '../../support/fuzz.js';
import { gives, rows } from '../../support/index.js';
import { asJSON, describeStoredForms } from '../../support/stored-forms.js';

const day = (monthAndDay) => PlainDate.parse(`2025-${monthAndDay}`);
const plan = (name, amount, every = 'P1M') => ({ name, price: Money.of(amount, 'USD'), every });
const basic = plan('Basic', '30');
const pro = plan('Pro', '60');
const yearly = plan('Yearly', '365', 'P1Y');
const start = (more) => Subscription.start({ plan: basic, at: day('04-01'), ...more });
const now = (at, more) => ({ at: day(at), effective: 'now', ...more });
const atEnd = (at, more) => ({ at: day(at), effective: 'periodEnd', ...more });
const inTrial = (more) => start({ trial: 'P14D', ...more });
const inParis = (text, more) => start({ at: ZonedDateTime.parse(`${text}[Europe/Paris]`), ...more });

const billed = (subscription, within = '2025-04-01/2025-05-02') =>
  subscription
    .charges(Interval.parse(within))
    .map(({ at, kind, plan, amount }) => `${at.toString().slice(5, 16)} ${kind} ${plan} ${amount.amount}`);
const afterFirst = (subscription) => billed(subscription, '2025-04-02/2025-05-02');

const tiers = [
  { upTo: 2, price: Price.of('10', 'USD') },
  { upTo: null, price: Price.of('5', 'USD') },
];
const team = { name: 'Team', price: TieredPrice.of({ currency: 'USD', mode: 'graduated', tiers }), every: 'P1M' };

it.each(
  rows(
    [
      'a trial that ends on a 31st',
      () => billed(inTrial({ at: day('01-17') }), '2025-01-01/2025-04-01'),
      '01-31 period Basic 30.00 | 02-28 period Basic 30.00 | 03-31 period Basic 30.00',
    ],
    ['a trial of no length', () => start({ trial: 'P0D' }).equals(start()), 'true'],
    [
      'a stub before the anchor',
      () => billed(start({ at: day('04-21'), anchor: day('05-01') })),
      '04-21 proration Basic 10.00 | 05-01 period Basic 30.00',
    ],
    [
      'an anchor long ago',
      () => billed(start({ at: day('04-21'), anchor: PlainDate.of(1999, 1, 1) })),
      '04-21 proration Basic 10.00 | 05-01 period Basic 30.00',
    ],
    [
      'a trial, and then a stub',
      () => billed(inTrial({ anchor: day('09-01') })),
      '04-15 proration Basic 16.00 | 05-01 period Basic 30.00',
    ],
    [
      'a start on the anchor',
      () => start({ anchor: day('01-01') }).charges(Interval.parse('2025-04-01/P1D'))[0].kind,
      'period',
    ],
    [
      'a unit price, rounded once',
      () => billed(start({ plan: { ...basic, price: Price.of('0.335', 'USD') }, quantity: 3 }), '2025-04-01/P1D'),
      '04-01 period Basic 1.01',
    ],
    [
      'another rounding, by either name',
      () =>
        [{ rounding: 'floor' }, { roundingMode: 'floor' }].flatMap((mode) =>
          billed(start({ at: day('05-02'), anchor: day('05-01'), plan: plan('Mini', '1'), ...mode }), '2025-05-02/P1D'),
        ),
      '05-02 proration Mini 0.96 | 05-02 proration Mini 0.96',
    ],
    [
      'renewals after 300 years',
      () => billed(start(), '2325-04-01/P2M'),
      '04-01 period Basic 30.00 | 05-01 period Basic 30.00',
    ],
    ['an empty interval', () => billed(start(), '2025-04-01/P0D').length, '0'],
  ),
)('%s bills %s', gives);

it.each(
  rows(
    [
      'an upgrade now',
      () => afterFirst(start().change(now('04-21', { plan: pro }))),
      '04-21 credit Basic -10.00 | 04-21 proration Pro 20.00 | 05-01 period Pro 60.00',
    ],
    [
      'more seats by tiers',
      () => afterFirst(start({ plan: team }).change(now('04-16', { quantity: 4 }))),
      '04-16 credit Team -5.00 | 04-16 proration Team 15.00 | 05-01 period Team 30.00',
    ],
    [
      'a change at the end of the period',
      () => afterFirst(start().change(atEnd('04-21', { plan: pro }))),
      '05-01 period Pro 60.00',
    ],
    [
      'a change at the end, asked for on the first day',
      () => billed(start().change(atEnd('04-01', { plan: pro }))),
      '04-01 period Basic 30.00 | 05-01 period Pro 60.00',
    ],
    [
      'a change now, on the day of a renewal',
      () => afterFirst(start().change(now('05-01', { plan: pro }))),
      '05-01 period Pro 60.00',
    ],
    [
      'monthly to yearly now',
      () => billed(start().change(now('04-21', { plan: yearly })), '2025-04-02/2026-04-22'),
      '04-21 credit Basic -10.00 | 04-21 period Yearly 365.00 | 04-21 period Yearly 365.00',
    ],
    [
      'yearly to twelve months, which restarts nothing',
      () => afterFirst(start({ plan: yearly }).change(now('04-06', { plan: plan('Twelve', '730', 'P12M') }))),
      '04-06 credit Yearly -360.00 | 04-06 proration Twelve 720.00',
    ],
    [
      'weekly to fortnightly, which restarts the periods',
      () =>
        billed(
          start({ plan: plan('Week', '7', 'P1W') }).change(now('04-04', { plan: plan('Fortnight', '10', 'P2W') })),
        ),
      '04-01 period Week 7.00 | 04-04 credit Week -4.00 | 04-04 period Fortnight 10.00 | 04-18 period Fortnight 10.00',
    ],
    [
      'a change of plan, rounded as the subscription rounds',
      () =>
        afterFirst(
          start({ plan: plan('Mini', '1'), rounding: 'floor' }).change(
            now('04-11', { plan: { ...pro, price: Price.of('2.509', 'USD') } }),
          ),
        ),
      '04-11 credit Mini -0.66 | 04-11 proration Pro 1.66 | 05-01 period Pro 2.50',
    ],
    [
      'a change in a stub',
      () =>
        billed(start({ at: day('04-11'), anchor: day('05-01') }).change(now('04-21', { plan: pro })), '2025-04-01/P1M'),
      '04-11 proration Basic 20.00 | 04-21 credit Basic -10.00 | 04-21 proration Pro 20.00',
    ],
    [
      'a change on the first day of a stub',
      () =>
        billed(start({ at: day('04-11'), anchor: day('05-01') }).change(now('04-11', { plan: pro })), '2025-04-01/P1M'),
      '04-11 proration Pro 40.00',
    ],
    [
      'a change in the trial',
      () => [now, atEnd].flatMap((when) => billed(inTrial().change(when('04-05', { plan: yearly })))),
      '04-15 period Yearly 365.00 | 04-15 period Yearly 365.00',
    ],
    [
      'a change in the trial, which keeps the anchor',
      () => billed(inTrial({ anchor: day('05-01') }).change(now('04-05', { plan: yearly }))),
      '04-15 proration Yearly 16.00 | 05-01 period Yearly 365.00',
    ],
    [
      'two changes on one day',
      () =>
        billed(
          start()
            .change(now('04-21', { plan: pro }))
            .change(now('04-21', { quantity: 2 })),
          '2025-04-21/P1D',
        ),
      '04-21 credit Basic -10.00 | 04-21 proration Pro 20.00 | 04-21 credit Pro -20.00 | 04-21 proration Pro 40.00',
    ],
    [
      'a quantity that joins a plan that waits',
      () =>
        afterFirst(
          start()
            .change(atEnd('04-05', { plan: pro }))
            .change(atEnd('04-06', { quantity: 3 })),
        ),
      '05-01 period Pro 180.00',
    ],
    [
      'a change to the same plan, which only withdraws one',
      () =>
        afterFirst(
          start()
            .change(atEnd('04-05', { plan: pro }))
            .change(now('04-06', { plan: basic })),
        ),
      '05-01 period Basic 30.00',
    ],
    [
      'a change on the day that another takes effect',
      () =>
        afterFirst(
          start()
            .change(atEnd('04-05', { plan: pro }))
            .change(now('05-01', { quantity: 2 })),
        ),
      '05-01 period Pro 120.00',
    ],
    ['a cancellation now', () => afterFirst(start().cancel(now('04-21'))), '04-21 credit Basic -10.00'],
    ['a cancellation on the day of a renewal', () => billed(start().cancel(now('05-01'))), '04-01 period Basic 30.00'],
    [
      'a cancellation at the end, which replaces a change',
      () =>
        billed(
          start()
            .change(atEnd('04-05', { plan: pro }))
            .cancel(atEnd('04-21')),
        ),
      '04-01 period Basic 30.00',
    ],
    [
      'a cancellation in the trial',
      () => [now, atEnd].map((when) => billed(inTrial().cancel(when('04-05'))).length),
      '0 | 0',
    ],
    [
      'a change now, which leaves a cancellation standing',
      () =>
        afterFirst(
          start()
            .cancel(atEnd('04-05'))
            .change(now('04-21', { plan: pro })),
        ),
      '04-21 credit Basic -10.00 | 04-21 proration Pro 20.00',
    ],
    [
      'a plan for the next period, which undoes a cancellation',
      () =>
        afterFirst(
          start()
            .cancel(atEnd('04-05'))
            .change(atEnd('04-21', { plan: basic })),
        ),
      '05-01 period Basic 30.00',
    ],
  ),
)('%s bills %s', gives);

it.each(
  rows(
    [
      'renewals keep the time on the clocks',
      () => billed(inParis('2025-03-15T09:00'), '2025-03-01T00:00Z/2025-05-01T00:00Z'),
      '03-15T09:00 period Basic 30.00 | 04-15T09:00 period Basic 30.00',
    ],
    [
      '24 hours of a month of 743',
      () =>
        billed(
          inParis('2025-03-01T00:00', { plan: plan('Hourly', '743') }).cancel({
            at: Instant.parse('2025-03-30T22:00Z'),
            effective: 'now',
          }),
          '2025-03-02T00:00Z/PT2000H',
        ),
      '03-31T00:00 credit Hourly -24.00',
    ],
    [
      'a cycle restarts in its own zone',
      () =>
        inParis('2025-03-01T00:00')
          .change({ plan: yearly, at: ZonedDateTime.parse('2025-03-10T08:00[Asia/Tokyo]'), effective: 'now' })
          .nextChargeAt(Instant.parse('2025-04-01T00:00Z')),
      '2026-03-10T00:00:00+01:00[Europe/Paris]',
    ],
    [
      'periods that differ only in their time restart',
      () =>
        [
          ['PT1H', 'PT2H'],
          ['PT1H', 'PT1H0.5S'],
        ].map(([before, after]) =>
          inParis('2025-03-01T00:00', { plan: plan('Short', '1', before) })
            .change({ plan: plan('Long', '1', after), at: Instant.parse('2025-02-28T23:30Z'), effective: 'now' })
            .nextChargeAt(Instant.parse('2025-02-28T23:30Z')),
        ),
      '2025-03-01T02:30:00+01:00[Europe/Paris] | 2025-03-01T01:30:00.5+01:00[Europe/Paris]',
    ],
    [
      'periods follow the zone of the anchor',
      () =>
        billed(
          inParis('2025-04-21T02:00', { anchor: ZonedDateTime.parse('2025-01-01[UTC]') }),
          '2025-04-01T00:00Z/PT1000H',
        ),
      '04-21T00:00 proration Basic 10.00 | 05-01T00:00 period Basic 30.00',
    ],
    [
      'the day that Samoa skipped is not billed',
      () =>
        billed(
          start({ plan: plan('Daily', '1', 'P1D'), at: ZonedDateTime.parse('2011-12-29T12:00[Pacific/Apia]') }),
          '2011-12-29T12:00[Pacific/Apia]/PT48H',
        ),
      '12-29T12:00 period Daily 1.00 | 12-31T12:00 period Daily 1.00',
    ],
  ),
)('with moments, %s: %s', gives);

const story = inTrial()
  .change(now('04-20', { quantity: 2 }))
  .change(now('05-01', { plan: yearly }))
  .cancel(now('06-01'));
const along = (ask) => ['03-31', '04-01', '04-15', '04-20', '05-01', '06-01'].map((at) => ask(day(at)));

it.each(
  rows(
    ['status', () => along((at) => story.status(at)), 'pending | trial | active | active | active | ended'],
    [
      'planAt',
      () => along((at) => story.planAt(at)?.name ?? story.planAt(at)),
      'null | Basic | Basic | Basic | Yearly | null',
    ],
    ['quantityAt', () => along((at) => story.quantityAt(at)), 'null | 1 | 1 | 2 | 2 | null'],
    [
      'periodAt',
      () => along((at) => story.periodAt(at)),
      'null | 2025-04-01/2025-04-15 | 2025-04-15/2025-05-01 | 2025-04-15/2025-05-01 | 2025-05-01/2025-06-01 | null',
    ],
    [
      'nextChargeAt',
      () => along((at) => story.nextChargeAt(at)),
      '2025-04-15 | 2025-04-15 | 2025-04-20 | 2025-05-01 | 2025-06-01 | null',
    ],
    [
      'the period of a stub',
      () => start({ at: day('04-21'), anchor: day('05-01') }).periodAt(day('04-25')),
      '2025-04-21/2025-05-01',
    ],
    ['trialEndsAt', () => [story.trialEndsAt, start().trialEndsAt], '2025-04-15 | null'],
    [
      'endsAt',
      () => [start(), start().cancel(atEnd('04-16')), inTrial().cancel(atEnd('04-02'))].map(({ endsAt }) => endsAt),
      'null | 2025-05-01 | 2025-04-15',
    ],
    [
      'endsAt, once a cancelled subscription has paid for a year',
      () =>
        start()
          .cancel(atEnd('04-05'))
          .change(now('04-21', { plan: yearly })).endsAt,
      '2026-04-21',
    ],
    [
      'the types for a currency and a type of point',
      () =>
        [
          Subscription.in('USD').holding(PlainDate),
          Subscription.holding(PlainDate).in('EUR'),
          Subscription.holding(ZonedDateTime),
        ].map((type) => type.is(story)),
      'true | false | false',
    ],
  ),
)('%s gives %s', gives);

it('leaves the subscription that it changes as it was', () => {
  const waiting = start().change(atEnd('04-05', { plan: pro }));
  expect(waiting.cancel(now('04-06')).changes.map(({ kind }) => kind)).toEqual(['change', 'cancel']);
  expect(afterFirst(waiting)).toEqual(['05-01 period Pro 60.00']);
});

const edited = (change) =>
  Subscription.fromJSON({ ...start().toJSON(), changes: [{ at: '2025-04-02', effective: 'now', ...change }] });

it.each(
  rows(
    [
      'a plan without a name',
      () => start({ plan: { ...basic, name: undefined } }),
      'INVALID_ARGUMENT: plan.name: Expected text',
    ],
    ['a blank name', () => start({ plan: plan(' ', '1') }), 'INVALID_ARGUMENT: plan.name: A plan needs a name'],
    [
      'a bare number for a price',
      () => start({ plan: { ...basic, price: 30 } }),
      'INVALID_ARGUMENT: plan.price: Expected Money, a Price or a TieredPrice',
    ],
    ['a negative price', () => start({ plan: plan('Gift', '-1') }), 'NEGATIVE_PRICE: plan.price'],
    ['periods of no length', () => start({ plan: plan('Never', '1', 'P0D') }), 'INVALID_DURATION: plan.every'],
    [
      'hourly periods on dates',
      () => start().change(now('04-02', { plan: plan('Hourly', '1', 'PT1H') })),
      'INVALID_DURATION: plan.every',
    ],
    ['a trial of hours on dates', () => start({ trial: 'PT1H' }), 'INVALID_DURATION: trial: '],
    ['a negative trial', () => start({ trial: '-P1D' }), 'INVALID_DURATION: trial: A trial cannot last'],
    [
      'a negative quantity',
      () => start({ quantity: -1 }),
      'INVALID_ARGUMENT: quantity: Expected a quantity of zero or more',
    ],
    [
      'a start without a zone',
      () => start({ at: Instant.fromEpochSeconds(0) }),
      'INVALID_ARGUMENT: pass instant.inZone(zone)',
    ],
    [
      'text for a start',
      () => start({ at: '2025-04-01' }),
      'INVALID_ARGUMENT: at: Expected a PlainDate or a ZonedDateTime',
    ],
    [
      'a date as the anchor of moments',
      () => inParis('2025-04-01T00:00', { anchor: day('05-01') }),
      'INVALID_ARGUMENT: anchor: Expected a moment',
    ],
    [
      'rounding that would throw later',
      () => start({ rounding: 'exact' }),
      "INVALID_ARGUMENT: rounding cannot be 'exact'",
    ],
    ['a misspelt field', () => start({ trialDays: 14 }), 'INVALID_ARGUMENT: "trialDays" is not known'],
    [
      'a change without effective',
      () => start().change({ plan: pro, at: day('04-02') }),
      'INVALID_ARGUMENT: effective must be one of now, periodEnd',
    ],
    ['a change of nothing', () => start().change(now('04-02')), 'INVALID_ARGUMENT: needs a plan or a quantity'],
    [
      'a plan in euros',
      () => start().change(now('04-02', { plan: { ...pro, price: Money.of('1', 'EUR') } })),
      'CURRENCY_MISMATCH: plan.price: Expected USD',
    ],
    [
      'a change before the start',
      () => start().cancel(now('03-31')),
      'INVALID_ARGUMENT: at: PlainDate(2025-03-31) is before the start',
    ],
    [
      'a change before the last one',
      () => start().cancel(atEnd('04-10')).cancel(now('04-09')),
      'INVALID_ARGUMENT: at: PlainDate(2025-04-09) is before the last change',
    ],
    [
      'a change at the end',
      () =>
        start()
          .cancel(atEnd('04-10'))
          .change(now('05-01', { plan: pro })),
      'INVALID_ARGUMENT: at: PlainDate(2025-05-01) is too late',
    ],
    [
      'fewer seats for the period after a cancellation, which would renew it',
      () =>
        start()
          .cancel(atEnd('04-10'))
          .change(atEnd('04-21', { quantity: 2 })),
      'INVALID_ARGUMENT: plan: The subscription is cancelled, and has no period after PlainDate(2025-05-01)',
    ],
    [
      'a plan in a cancellation',
      () => start().cancel(now('04-02', { plan: pro })),
      'INVALID_ARGUMENT: "plan" is not known',
    ],
    [
      'a moment among dates',
      () => story.status(Instant.fromEpochSeconds(0)),
      'INVALID_ARGUMENT: as the subscription started on one',
    ],
    [
      'an interval of moments among dates',
      () => billed(story, '2025-04-01T00:00Z/PT1H'),
      'INVALID_ARGUMENT: as the subscription started on one',
    ],
    ['no interval', () => story.charges(), 'INVALID_ARGUMENT: Expected an Interval'],
    ['too many charges', () => billed(start(), '2025-04-01/P100000Y'), 'OUT_OF_RANGE: more than 1000000 charges'],
    [
      'a stored change of an unknown kind',
      () => edited({ kind: 'pause' }),
      'INVALID_ARGUMENT: changes[0]: kind must be one of',
    ],
    [
      'a stored cancellation with a quantity',
      () => edited({ kind: 'cancel', quantity: '2' }),
      'INVALID_ARGUMENT: changes[0]: A cancellation has no plan',
    ],
    [
      'a stored change before the start',
      () => edited({ kind: 'cancel', at: '2025-01-01' }),
      'INVALID_ARGUMENT: changes[0].at: ',
    ],
    [
      'stored dates where moments are wanted',
      () => Subscription.holding(ZonedDateTime).fromJSON(story.toJSON()),
      'INVALID_DATE_TIME: count from a ZonedDateTime',
    ],
    [
      'a type of point that has no months',
      () => Subscription.holding(Instant),
      'INVALID_ARGUMENT: the class PlainDate or ZonedDateTime',
    ],
  ),
)('refuses %s with %s', gives);

const stored = (start, changes) =>
  asJSON(Subscription, { start, changes }, { x_start: JSON.stringify(start), x_changes: JSON.stringify(changes) });
const storedPlan = (name, priceType, price) => ({ name, priceType, price, every: 'P1M' });
const storedTiers = {
  currency: 'USD',
  mode: 'volume',
  tiers: [{ upTo: null, price: '5.00', flat: '0.00', packageSize: null }],
  free: '0',
  minimum: null,
  maximum: null,
};
describeStoredForms([
  stored(
    {
      plan: storedPlan('Basic', 'Money', { amount: '30.00', currency: 'USD' }),
      at: '2025-04-01',
      quantity: '1',
      trial: 'P14D',
      anchor: '2025-05-01',
      rounding: 'halfExpand',
    },
    [
      {
        kind: 'change',
        at: '2025-04-20',
        effective: 'now',
        plan: storedPlan('Team', 'TieredPrice', storedTiers),
        quantity: '3',
      },
      { kind: 'cancel', at: '2025-06-10', effective: 'periodEnd', plan: null, quantity: null },
    ],
  ),
  stored(
    {
      plan: storedPlan('Metered', 'Price', { amount: '0.335', currency: 'USD' }),
      at: '2025-04-01T09:00:00+02:00[Europe/Paris]',
      quantity: '2.5',
      trial: null,
      anchor: null,
      rounding: 'floor',
    },
    [],
  ),
]);

describeParsers([['Subscription.parse', Subscription.parse, anySubscription().map(String)]]);
