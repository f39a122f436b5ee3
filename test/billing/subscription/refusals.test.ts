import { attempt, Interval, issuesOf, Money, Subscription } from 'centime';
import { expect, it } from 'vitest';
import { atEnd, basic, chargesOf, day, json, now, paris, start, usd, yearly } from './support.js';

const euro = Money.of(1, 'EUR');
const api = { name: 'api', price: usd(1) };
const record = { meter: 'api', at: day('04-02'), quantity: 1 };
const inTrial = start({ trial: 'P14D' });
const withSso = start({ addOns: { sso: { price: usd(10) } } });
const change = (terms) => start().change(now('04-02', terms));
const withPlan = (more) => start({ plan: { ...basic, ...more } });
const inMay = (options) => chargesOf(withPlan({ meters: [api] }), '05-01', '05-02', options);
const withRecord = (more) => inMay({ usage: [record, { ...record, ...more }] });
const withBilled = (more) => inMay({ usage: [], billed: [{ ...json(chargesOf(start()))[0], ...more }] });
const stored = (more) =>
  Subscription.fromJSON({
    ...start().toJSON(),
    changes: [{ kind: 'change', at: '2025-04-02', effective: 'now', ...more }],
  });

// Each row has the code, the path, words of the message, the call, and what a form shows if that is worded for it.
it.each([
  ['CURRENCY_MISMATCH', 'discount.amount', 'Expected USD', () => start({ discount: { amount: euro } })],
  [
    'INVALID_ARGUMENT',
    'discount.amount',
    'an amount of zero or more',
    () => change({ discount: { amount: usd(-1) } }),
    'must not be negative',
  ],
  [
    'OUT_OF_RANGE',
    'discount.percent',
    'A discount is from 0% to 100%, but got 120%.',
    () => start({ discount: { percent: '120%' } }),
    'must be from 0% to 100%',
  ],
  [
    'INVALID_ARGUMENT',
    'discount',
    'either a percent or an amount',
    () => start({ discount: {} }),
    'must have a percent or an amount',
  ],
  [
    'INVALID_ARGUMENT',
    'discount',
    'either a percent or an amount',
    () => start({ discount: { percent: '5%', amount: usd(1) } }),
  ],
  ['INVALID_ARGUMENT', 'discount', '"months" is not known', () => start({ discount: { percent: '5%', months: 3 } })],
  [
    'INVALID_DURATION',
    'discount.duration',
    'longer than zero',
    () => start({ discount: { percent: '5%', duration: 'P0D' } }),
  ],
  ['INVALID_DURATION', 'discount.duration', 'days', () => start({ discount: { percent: '5%', duration: 'PT1H' } })],
  [
    'INVALID_ARGUMENT',
    'addOns',
    'Expected an object of add-ons by name',
    () => start({ addOns: [{ price: usd(1) }] }),
    'must be an object',
  ],
  ['CURRENCY_MISMATCH', 'addOns.sso.price', 'Expected USD', () => start({ addOns: { sso: { price: euro } } })],
  [
    'NEGATIVE_PRICE',
    'addOns.sso.price',
    'An add-on cannot cost Money(USD -1.00).',
    () => start({ addOns: { sso: { price: usd(-1) } } }),
  ],
  [
    'INVALID_ARGUMENT',
    'addOns.sso.quantity',
    'a quantity of zero or more',
    () => start({ addOns: { sso: { price: usd(1), quantity: -1 } } }),
  ],
  [
    'INVALID_ARGUMENT',
    'addOns.sso',
    'Expected an object with price, quantity',
    () => start({ addOns: { sso: undefined } }),
  ],
  [
    'INVALID_ARGUMENT',
    'addOns. ',
    'An add-on needs a name for its charges.',
    () => start({ addOns: { ' ': { price: usd(1) } } }),
    'must not be empty',
  ],
  [
    'INVALID_ARGUMENT',
    'addOns.ssso',
    'never had an add-on named "ssso"',
    () => withSso.change(now('04-02', { addOns: { ssso: null } })),
    'must be an add-on of the subscription',
  ],
  [
    'INVALID_ARGUMENT',
    'addOns',
    'The add-on "sso" is priced for Duration(P1M), but the plan "Yearly" renews every Duration(P1Y). The change to that plan must name it again',
    () => withSso.change(now('04-02', { plan: yearly })),
    'must price every add-on for the new period',
  ],
  [
    'INVALID_ARGUMENT',
    'addOns',
    'must name it again',
    () =>
      start()
        .change(atEnd('04-02', { plan: yearly }))
        .change(now('04-03', { addOns: withSso.start.addOns })),
  ],
  [
    'INVALID_ARGUMENT',
    '',
    'A change needs a plan or a quantity, or one of addOns',
    () => change({ addOns: {} }),
    'must have a plan or a quantity',
  ],
  ['INVALID_ARGUMENT', 'plan.billing', 'billing must be one of advance, arrears', () => withPlan({ billing: 'later' })],
  ['CURRENCY_MISMATCH', 'plan.minimum', 'Expected USD', () => withPlan({ minimum: euro })],
  [
    'INVALID_ARGUMENT',
    'plan.meters.1.name',
    'already has a meter named "api"',
    () => withPlan({ meters: [api, api] }),
    'must differ from that of the other meters',
  ],
  [
    'INVALID_ARGUMENT',
    'plan.meters.0.name',
    'A meter needs a name',
    () => withPlan({ meters: [{ ...api, name: '' }] }),
  ],
  [
    'INVALID_ARGUMENT',
    'plan.meters.0.name',
    'Expected text',
    () => withPlan({ meters: [{ ...api, name: 5 }] }),
    'must be text',
  ],
  ['CURRENCY_MISMATCH', 'plan.meters.0.price', 'Expected USD', () => withPlan({ meters: [{ ...api, price: euro }] })],
  [
    'NEGATIVE_PRICE',
    'plan.meters.0.price',
    'A meter cannot cost',
    () => withPlan({ meters: [{ ...api, price: usd(-1) }] }),
  ],
  [
    'INVALID_ARGUMENT',
    'plan.meters.0.aggregate',
    'aggregate must be one of sum, max, latest',
    () => withPlan({ meters: [{ ...api, aggregate: 'mean' }] }),
  ],
  ['INVALID_ARGUMENT', 'prorate', 'true or false for prorate', () => change({ quantity: 2, prorate: 'no' })],
  [
    'INVALID_ARGUMENT',
    'notBefore',
    'cannot wait. Pass effective',
    () => change({ quantity: 2, notBefore: day('05-01') }),
    'must be empty for a change that takes effect at once',
  ],
  [
    'INVALID_ARGUMENT',
    'notBefore',
    'Expected a PlainDate',
    () => start().cancel(atEnd('04-02', { notBefore: paris('05-01') })),
    'must be a date',
  ],
  [
    'INVALID_ARGUMENT',
    'notBefore',
    'is cancelled',
    () =>
      start()
        .cancel(atEnd('04-02'))
        .change(atEnd('04-03', { plan: basic, notBefore: day('05-02') })),
    'must not be after 2025-05-01',
  ],
  [
    'INVALID_ARGUMENT',
    'plan',
    'To renew it, pass a plan too.',
    () =>
      start()
        .cancel(atEnd('04-02'))
        .change(atEnd('04-03', { quantity: 2 })),
    'is required to renew a cancelled subscription',
  ],
  ['INVALID_ARGUMENT', 'anchor', 'Expected a PlainDate', () => change({ anchor: paris('05-01') })],
  [
    'INVALID_ARGUMENT',
    'at',
    'Expected a moment',
    () => start({ at: paris('04-01') }).cancel(now('04-02')),
    'must have a time',
  ],
  [
    'INVALID_ARGUMENT',
    'at',
    'but got "2025-04-01".',
    () => start({ at: '2025-04-01' }),
    'must be a date, or a time with a zone',
  ],
  [
    'INVALID_ARGUMENT',
    'at',
    'To change or cancel it before it begins, pass its start.',
    () => start().cancel(now('03-31')),
    'must not be before 2025-04-01',
  ],
  [
    'INVALID_ARGUMENT',
    'at',
    'Changes come in time order.',
    () => change({ quantity: 2 }).cancel(now('04-01')),
    'must not be before 2025-04-02',
  ],
  [
    'INVALID_ARGUMENT',
    'at',
    'Start a new one.',
    () =>
      start()
        .cancel(now('04-02'))
        .resume({ at: day('04-02') }),
    'must be before 2025-04-02',
  ],
  [
    'INVALID_DURATION',
    'trial',
    'A trial cannot last Duration(-P1D).',
    () => start({ trial: '-P1D' }),
    'must not be negative',
  ],
  [
    'INVALID_ARGUMENT',
    'trialEndsAt',
    'There is no trial at PlainDate(2025-04-15)',
    () => inTrial.change(now('04-15', { trialEndsAt: day('04-20') })),
    'can only be changed during the trial',
  ],
  [
    'INVALID_ARGUMENT',
    'trialEndsAt',
    'PlainDate(2025-04-09) is before the change',
    () => inTrial.change(now('04-10', { trialEndsAt: day('04-09') })),
    'must not be before 2025-04-10',
  ],
  [
    'INVALID_ARGUMENT',
    'trialEndsAt',
    'The end of a trial moves at once.',
    () => inTrial.change(atEnd('04-10', { trialEndsAt: day('04-20') })),
    'cannot wait for the end of the period',
  ],
  [
    'INVALID_ARGUMENT',
    'trialEndsAt',
    'Expected a PlainDate',
    () => inTrial.change(now('04-10', { trialEndsAt: '2025-04-20' })),
  ],
  [
    'INVALID_ARGUMENT',
    'at',
    'is not paused at PlainDate(2025-04-02)',
    () =>
      start()
        .change(atEnd('04-02', { quantity: 2 }))
        .resume({ at: day('04-02') }),
    'must be in a pause',
  ],
  [
    'INVALID_ARGUMENT',
    'at',
    'paused since PlainDate(2025-04-02)',
    () =>
      start()
        .pause(now('04-02'))
        .change(now('04-03', { quantity: 2 }))
        .pause(now('04-04')),
    'must not be in a pause',
  ],
  [
    'INVALID_ARGUMENT',
    'effective',
    'To pause instead',
    () =>
      start()
        .cancel({ at: day('04-02'), effective: 'periodEnd' })
        .pause({ at: day('04-03'), effective: 'periodEnd' }),
    'cannot wait for the end of a cancelled subscription',
  ],
  ['INVALID_ARGUMENT', '', '"quantity" is not known', () => start().pause(now('04-02', { quantity: 2 }))],
  [
    'INVALID_ARGUMENT',
    '',
    '"effective" is not known here. Use at, anchor, prorate.',
    () => start().resume(now('04-02')),
  ],
  [
    'INVALID_ARGUMENT',
    '',
    'Expected an object with plan, quantity, addOns, discount, anchor, trialEndsAt, at, effective, notBefore, prorate, but',
    () => start().change(),
  ],
  [
    'INVALID_ARGUMENT',
    'usage',
    'Usage of the plan "Basic" falls due at PlainDate(2025-05-01).',
    () => inMay({}),
    'is required',
  ],
  ['INVALID_ARGUMENT', '', '"biled" is not known here. Use usage, billed.', () => inMay({ biled: [] })],
  ['INVALID_ARGUMENT', 'usage', 'Expected a list of usage', () => inMay({ usage: null })],
  ['INVALID_ARGUMENT', 'usage.0', 'Expected an object with meter, at, quantity', () => inMay({ usage: [null] })],
  [
    'INVALID_ARGUMENT',
    'usage.1.meter',
    'has a meter named "apj"',
    () => withRecord({ meter: 'apj' }),
    'must be a meter of the plan',
  ],
  [
    'INVALID_ARGUMENT',
    'usage.1.quantity',
    'a quantity of zero or more',
    () => withRecord({ quantity: -1, at: day('01-01') }),
    'must not be negative',
  ],
  ['INVALID_ARGUMENT', 'usage.1.at', 'Expected a PlainDate', () => withRecord({ at: paris('04-02') })],
  [
    'INVALID_ARGUMENT',
    '',
    'as the subscription started on one',
    () => start().usagePeriods(Interval.parse('2025-04-01T00:00Z/PT1H')),
  ],
  [
    'INVALID_ARGUMENT',
    'billed.0',
    'Expected an object with at, kind, plan, quantity, period, amount',
    () => withBilled({ period: undefined }),
  ],
  ['INVALID_ARGUMENT', 'billed.0.at', 'Expected a PlainDate', () => withBilled({ at: '2025-04-01T00:00Z' })],
  [
    'INVALID_ARGUMENT',
    'billed.0.kind',
    'kind must be one of period, proration, credit',
    () => withBilled({ kind: 'refund' }),
  ],
  ['INVALID_ARGUMENT', 'billed.0.plan', 'A plan needs a name', () => withBilled({ plan: '' })],
  ['INVALID_ARGUMENT', 'billed.0.quantity', 'zero or more', () => withBilled({ quantity: '-1' })],
  [
    'INVALID_ARGUMENT',
    'billed.0.period',
    'Expected a PlainDate',
    () => withBilled({ period: '2025-04-01T00:00Z/PT1H' }),
  ],
  ['CURRENCY_MISMATCH', 'billed.0.amount', 'Expected USD', () => withBilled({ amount: euro })],
  ['CURRENCY_MISMATCH', 'billed.0.discount', 'Expected USD', () => withBilled({ discount: euro })],
  [
    'INVALID_ARGUMENT',
    'billed.0.amount',
    'A charge of the kind "credit" cannot come to Money(USD 30.00).',
    () => withBilled({ kind: 'credit' }),
    'must be negative for a credit, and only then',
  ],
  ['INVALID_ARGUMENT', 'billed.0.amount', 'of the kind "period" cannot', () => withBilled({ amount: usd(-1) })],
  [
    'INVALID_ARGUMENT',
    'billed.0.item',
    'type must be one of addOn, meter, minimum',
    () => withBilled({ item: { type: 'fee', name: 'a' } }),
  ],
  [
    'INVALID_ARGUMENT',
    'billed.0.item.name',
    'A billed item needs a name',
    () => withBilled({ item: { type: 'meter', name: '' } }),
  ],
  ['INVALID_DATE_TIME', 'changes.0.anchor', '"soon"', () => stored({ anchor: 'soon' })],
  ['INVALID_DATE_TIME', 'changes.0.trialEndsAt', '"soon"', () => stored({ trialEndsAt: 'soon' })],
  ['INVALID_DATE_TIME', 'changes.0.notBefore', '"soon"', () => stored({ kind: 'cancel', notBefore: 'soon' })],
  ['INVALID_ARGUMENT', 'changes.0', '"paused" is not known', () => stored({ kind: 'cancel', paused: true })],
  ['INVALID_ARGUMENT', 'changes.0', 'true or false for paused', () => stored({ paused: 'yes' })],
  ['INVALID_ARGUMENT', 'changes.0', 'true or false for keepsWaiting', () => stored({ quantity: '2', keepsWaiting: 1 })],
  ['INVALID_ARGUMENT', 'changes.0.discount.amount', 'Expected an object', () => stored({ discount: { amount: 5 } })],
  ['INVALID_ARGUMENT', 'changes.0.addOns.sso', 'Expected an object with price', () => stored({ addOns: { sso: {} } })],
  [
    'INVALID_ARGUMENT',
    'changes.0.addOns.sso.price',
    'Expected an object',
    () => stored({ addOns: { sso: { price: 5 } } }),
  ],
  [
    'INVALID_ARGUMENT',
    'changes.0.plan.minimum',
    'Expected an object',
    () => stored({ plan: { ...json(basic), minimum: 5 } }),
  ],
  [
    'INVALID_ARGUMENT',
    'changes.0.plan.meters.0',
    'Expected an object with name, price',
    () => stored({ plan: { ...json(basic), meters: [{}] } }),
  ],
  [
    'INVALID_ARGUMENT',
    'changes.0.plan',
    'priceType must be one of Money, Price, TieredPrice',
    () => stored({ plan: { ...json(basic), priceType: 'Fee' } }),
  ],
])('refuses with %s at "%s": %s', (code, path, words, action, wording = expect.any(String)) => {
  const { error } = attempt(action);
  expect([error?.code, error?.message]).toEqual([code, expect.stringContaining(words)]);
  const [issue] = issuesOf(error);
  expect([issue.path.join('.'), issue.message]).toEqual([path, wording]);
});

it('gives a form the point that a change must not pass', () => {
  expect(issuesOf(attempt(() => start().cancel(now('03-31'))).error)[0].params).toEqual({ limit: '2025-04-01' });
});

it('quotes and shortens every name in a message', () => {
  const name = `\n${'x'.repeat(5000)}`;
  const messages = [
    () => start({ addOns: { [name]: { price: euro } } }),
    () => change({ addOns: { [name]: null } }),
    () => start({ addOns: { [name]: { price: usd(1) } } }).change(now('04-02', { plan: { ...yearly, name } })),
    () =>
      withPlan({
        meters: [
          { ...api, name },
          { ...api, name },
        ],
      }),
    () => chargesOf(withPlan({ name, meters: [api] })),
    () => withRecord({ meter: name }),
  ].map((action) => attempt(action).error.message);
  for (const message of messages) expect(message).toMatch(/^.{20,400}$/);
});

it.each([0, 'key', null, day('04-01'), { id: 7, customer: { name: 'Ada' }, note: null }])(
  'ignores %j after the interval, as a callback gets it',
  (extra) => {
    const april = Interval.of(day('04-01'), day('05-01'));
    expect(
      start()
        .charges(april, extra)
        .map(({ kind }) => kind),
    ).toEqual(['period']);
  },
);

it.each([[[]], [{ already: new Set() }], [{ billed: [], id: 7 }], [{ rounding: 'floor' }], [Promise.resolve({})]])(
  'refuses %j after the interval, since it may be meant as options',
  (extra) => {
    const april = Interval.of(day('04-01'), day('05-01'));
    expect(() => start().charges(april, extra)).toThrow('usage, billed');
  },
);
