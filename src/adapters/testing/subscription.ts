import fc, { type Arbitrary } from 'fast-check';
import {
  type AddOnFields,
  type BillingPoint,
  type PlanFields,
  type PlanPrice,
  Subscription,
  type SubscriptionDiscountFields,
} from '../../billing/index.js';
import { attempt } from '../../core/index.js';
import type { CodeOf, CurrencyLike } from '../../money/index.js';
import { PlainDate } from '../../time/index.js';
import { anyAmount, anyTieredPrice } from './billing.js';
import { currencyFor, type InCurrency } from './currency.js';
import { anyFactor, anyPrice } from './money.js';
import { anyPlainDate, anyZonedDateTime } from './time.js';

/** What `anySubscription` takes. */
export interface AnySubscriptionOptions<T extends CurrencyLike> extends InCurrency<T> {
  /**
   * `'all'` adds discounts, add-ons, arrears, minimums, the meters `'calls'` and `'storage'`, pauses, new anchors, trial
   * changes, `notBefore` and `prorate: false`. Its `charges` then need `usage`. The default is `'basic'`.
   */
  readonly features?: 'basic' | 'all' | undefined;
}

/** What happens next to a subscription, at or after a point. */
type Step = (subscription: Subscription, at: BillingPoint) => Subscription;

const ADD_ON_NAMES = ['backup', 'sso'] as const;

/**
 * Subscriptions of dates and of zoned moments, with trials, anchors, up to five changes, several of which may share a
 * moment, and sometimes a cancellation.
 */
export function anySubscription<T extends CurrencyLike = string>(
  options?: AnySubscriptionOptions<T>,
): Arbitrary<Subscription<CodeOf<T>>> {
  const inCurrency = options?.features === 'all' ? anyFullSubscription : anyBasicSubscription;
  return currencyFor(options).chain(inCurrency) as Arbitrary<Subscription<CodeOf<T>>>;
}

function anyBasicSubscription(currency: CurrencyLike): Arbitrary<Subscription> {
  const timing = fc.record({ ...anyWait(), effective: fc.constantFrom('now', 'periodEnd') });
  const history = fc.record({
    start: fc.record(anyStart(anyPlan(currency))),
    daysToAnchor: anyDaysToAnchor(),
    changes: fc.array(fc.tuple(timing, fc.option(anyPlan(currency), { freq: 2 }), anyQuantity()), { maxLength: 5 }),
    cancellation: fc.option(timing, { freq: 2 }),
  });
  return history.map(({ start, daysToAnchor, changes, cancellation }) => {
    let subscription = Subscription.start({ ...start, anchor: daysFrom(start.at, daysToAnchor) });
    let at = start.at;
    for (const [{ effective, ...wait }, plan, quantity] of changes) {
      at = after(at, wait);
      subscription = subscription.change({ plan, quantity, at, effective });
    }
    if (!cancellation) return subscription;
    return subscription.cancel({ at: after(at, cancellation), effective: cancellation.effective });
  });
}

/** A step that does not fit the history, such as a resume without a pause, is left out. */
function anyFullSubscription(currency: CurrencyLike): Arbitrary<Subscription> {
  const history = fc.record({
    start: fc.record({
      ...anyStart(anyFullPlan(currency)),
      addOns: sometimes(anyAddOns(currency)),
      discount: sometimes(anyDiscount(currency)),
    }),
    daysToAnchor: anyDaysToAnchor(),
    steps: fc.array(fc.tuple(fc.record(anyWait()), anyStep(currency)), { maxLength: 10, size: 'max' }),
  });
  return history.map(({ start, daysToAnchor, steps }) => {
    let subscription = Subscription.start({ ...start, anchor: daysFrom(start.at, daysToAnchor) });
    let at = start.at;
    for (const [wait, step] of steps) {
      const next = after(at, wait);
      const taken = attempt(() => step(subscription, next));
      if (taken.ok) [subscription, at] = [taken.value, next];
      else if (taken.error.code !== 'INVALID_ARGUMENT') throw taken.error;
    }
    return subscription;
  });
}

function anyStep(currency: CurrencyLike): Arbitrary<Step> {
  const prorate = fc.constantFrom(true, true, false);
  const timing = fc
    .tuple(fc.constantFrom('now', 'now', 'periodEnd'), sometimes(fc.nat(120)), prorate)
    .map(([effective, days, prorate]) => (at: BillingPoint) => ({
      at,
      effective,
      notBefore: effective === 'now' ? null : daysFrom(at, days),
      prorate,
    }));
  const terms = fc.record({
    plan: sometimes(anyFullPlan(currency)),
    quantity: sometimes(anyQuantity()),
    addOns: sometimes(anyAddOns(currency)),
    discount: sometimes(fc.option(anyDiscount(currency))),
  });
  const daysToAnchor = sometimes(fc.oneof(fc.constant(0), fc.integer({ min: -45, max: 45 })));
  const change = fc.tuple(timing, terms, daysToAnchor).map(([timingAt, named, days]): Step => {
    return (subscription, at) => subscription.change({ ...timingAt(at), ...named, anchor: daysFrom(at, days) });
  });
  const moveTrialEnd = fc.nat(30).map((days): Step => {
    return (subscription, at) => subscription.change({ at, effective: 'now', trialEndsAt: at.plus({ days }) });
  });
  const pauseOrResume = fc.tuple(timing, daysToAnchor).map(([timingAt, days]): Step => {
    return (subscription, at) => {
      if (!subscription.isPaused(at)) return subscription.pause(timingAt(at));
      return subscription.resume({ at, anchor: daysFrom(at, days), prorate: timingAt(at).prorate });
    };
  });
  const cancel = timing.map((timingAt): Step => {
    return (subscription, at) => subscription.cancel(timingAt(at));
  });
  return fc.oneof({ weight: 8, arbitrary: change }, { weight: 3, arbitrary: pauseOrResume }, moveTrialEnd, cancel);
}

function anyStart(plan: Arbitrary<PlanFields>): {
  plan: Arbitrary<PlanFields>;
  at: Arbitrary<BillingPoint>;
  quantity: Arbitrary<number | string>;
  trial: Arbitrary<string | null>;
} {
  const at = fc.oneof(anyPlainDate(), anyZonedDateTime());
  return { plan, at, quantity: anyQuantity(), trial: fc.constantFrom(null, null, 'P14D', 'P1M') };
}

function anyPlanPrice(currency: CurrencyLike): Arbitrary<PlanPrice> {
  return fc.oneof({ weight: 3, arbitrary: anyAmount(currency) }, anyPrice({ currency }), anyTieredPrice({ currency }));
}

function anyPlan(currency: CurrencyLike): Arbitrary<PlanFields> {
  return fc.record({
    name: fc.constantFrom('Basic', 'Pro', 'Team'),
    price: anyPlanPrice(currency),
    every: fc.constantFrom('P1M', 'P1M', 'P1M', 'P3M', 'P1Y', 'P2W'),
  });
}

function anyFullPlan(currency: CurrencyLike): Arbitrary<PlanFields> {
  const meter = fc.record({
    name: fc.constantFrom('calls', 'storage'),
    price: anyPlanPrice(currency),
    aggregate: fc.constantFrom('sum', 'max', 'latest'),
  });
  const extras = fc.record({
    billing: fc.constantFrom('advance', 'advance', 'arrears'),
    meters: fc.uniqueArray(meter, { maxLength: 2, selector: ({ name }) => name }),
    minimum: sometimes(anyAmount(currency)),
  });
  return fc.tuple(anyPlan(currency), extras).map(([plan, more]) => ({ ...plan, ...more }));
}

function anyAddOns(currency: CurrencyLike): Arbitrary<Record<string, AddOnFields | null>> {
  const addOn = fc.option(fc.record({ price: anyPlanPrice(currency), quantity: anyQuantity() }));
  return fc.dictionary(fc.constantFrom(...ADD_ON_NAMES), addOn, { minKeys: 1, maxKeys: ADD_ON_NAMES.length });
}

function anyDiscount(currency: CurrencyLike): Arbitrary<SubscriptionDiscountFields> {
  const duration = fc.constantFrom(null, 'once', 'P10D', 'P2M');
  return fc.oneof(
    fc.record({ percent: fc.constantFrom('10%', '33.3%', '50%', '100%'), duration }),
    fc.record({ amount: anyAmount(currency), duration }),
  );
}

function anyQuantity(): Arbitrary<number | string> {
  return fc.oneof({ weight: 5, arbitrary: fc.nat(30) }, anyFactor());
}

function anyDaysToAnchor(): Arbitrary<number | null> {
  return fc.option(fc.integer({ min: -45, max: 45 }), { freq: 2 });
}

function anyWait(): Record<'days' | 'hours', Arbitrary<number>> {
  return { days: fc.oneof(fc.constant(0), fc.nat(45)), hours: fc.oneof(fc.constant(0), fc.nat(23)) };
}

/** Undefined about two times in three. */
function sometimes<T>(arbitrary: Arbitrary<T>): Arbitrary<T | undefined> {
  return fc.oneof({ weight: 2, arbitrary: fc.constant(undefined) }, arbitrary);
}

function daysFrom(point: BillingPoint, days: number | null | undefined): BillingPoint | null {
  return days === null || days === undefined ? null : point.plus({ days });
}

function after(point: BillingPoint, { days, hours }: { days: number; hours: number }): BillingPoint {
  return PlainDate.is(point) ? point.plus({ days }) : point.plus({ days, hours });
}
