import { Instant, Interval, Invoice, Money, PlainDate, Subscription, type SubscriptionChargeJSON } from 'centime';
import { expectTypeOf } from 'vitest';

const euros = Money.of(1, 'EUR');
const dollars = Money.of(1, 'USD');
const at = PlainDate.of(2025, 4, 1);
const april = Interval.of(at, at.plus('P1M'));
const plan = { name: 'Basic', price: euros, every: 'P1M' };
const now = { at, effective: 'now' } as const;
declare const stored: SubscriptionChargeJSON[];

const subscription = Subscription.start({
  plan: { ...plan, billing: 'arrears', meters: [{ name: 'api', price: euros, aggregate: 'max' }], minimum: euros },
  at,
  addOns: { sso: { price: euros } },
  discount: { percent: '10%', duration: 'once' },
});
expectTypeOf(subscription).toEqualTypeOf<Subscription<'EUR', PlainDate>>();
expectTypeOf(subscription.pause(now).resume({ at })).toEqualTypeOf<typeof subscription>();
expectTypeOf(subscription.waitingChange(at)?.from).toEqualTypeOf<PlainDate | undefined>();
expectTypeOf(subscription.usagePeriods(april)[0]?.period).toEqualTypeOf<Interval<PlainDate> | undefined>();
expectTypeOf(Subscription.start(subscription.start)).toEqualTypeOf<typeof subscription>();

const charges = [april].flatMap(subscription.charges, subscription);
const owed = subscription.charges(april, {
  billed: [...stored, ...charges],
  usage: [{ meter: 'api', at, quantity: 1 }],
});
expectTypeOf(owed[0]?.discount).toEqualTypeOf<Money<'EUR'> | undefined>();
void Invoice.of({ currency: 'EUR', lines: owed.map((charge) => ({ ...charge, tax: '19%' })) });

// @ts-expect-error: a discount in another currency
void Subscription.start({ plan, at, discount: { amount: dollars } });
// @ts-expect-error: an add-on in another currency
void subscription.change({ ...now, addOns: { sso: { price: dollars } } });
// @ts-expect-error: both a percent and an amount
void subscription.change({ ...now, discount: { percent: '5%', amount: euros } });
// @ts-expect-error: a moment among dates
void subscription.charges(april, { usage: [{ meter: 'api', at: Instant.now(), quantity: 1 }] });
