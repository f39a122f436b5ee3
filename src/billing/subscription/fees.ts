// A fee is what an item, which is the plan or an add-on, costs for one period.
import type { RoundingMode } from '../../core/rounding.js';
import type { Money } from '../../money/money.js';
import { Interval } from '../../time/interval.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import { prorate } from '../proration.js';
import { type ChargeKind, chargeOf, type SubscriptionCharge } from './charge.js';
import { sharesOff } from './discount.js';
import { discountIn } from './phase.js';
import type { Plan } from './plan.js';
import { coincide, isSamePeriod } from './points.js';
import { isSamePlan } from './same-plan.js';
import type { Schedule } from './schedule.js';
import type { Stretch } from './stretches.js';

/** The name of an add-on, or null for the plan itself. */
export type ItemName = string | null;

export interface Fee {
  readonly addOn: ItemName;
  readonly plan: Plan;
  readonly quantity: string;
  /** The whole period. */
  readonly period: Interval<BillingPoint>;
  /** After the discount. */
  readonly price: Money;
  readonly discount: Money | null;
}

/** The fees that the terms of a stretch ask for: the plan's, and then those of the add-ons. */
export function feesIn({ phase, period }: Stretch, { billedFrom, start }: Schedule): Map<ItemName, Fee> {
  const fees = new Map<ItemName, Fee>();
  if (!period) return fees;
  const { plan, quantity, cost, addOns } = phase;
  const discount = discountIn(phase, period, billedFrom);
  const shares = discount && sharesOff(discount, [cost, ...addOns.map((addOn) => addOn.cost)], start.rounding);
  const add = (addOn: ItemName, quantity: string, cost: Money): void => {
    const share = shares?.[fees.size] ?? null;
    fees.set(addOn, { addOn, plan, quantity, period, price: share ? cost.minus(share) : cost, discount: share });
  };
  add(null, quantity, cost);
  for (const { name, addOn, cost } of addOns) add(name, addOn.quantity, cost);
  return fees;
}

/** Whether there is nothing to prorate between two fees of an item. Undefined stands for not having the item. */
export function isSameFee(a: Fee | undefined, b: Fee | undefined): boolean {
  if (!a || !b) return a === b;
  if (!a.price.equals(b.price) || !isSamePeriod(a.period, b.period) || isInArrears(a) !== isInArrears(b)) return false;
  return a.addOn !== null || (a.quantity === b.quantity && isSamePlan(a.plan, b.plan));
}

export function isInArrears({ plan }: Fee): boolean {
  return plan.billing === 'arrears';
}

/** The share of an amount for part of a whole period. */
export function shareOf(
  amount: Money,
  period: Interval<BillingPoint>,
  part: Interval<BillingPoint>,
  rounding: RoundingMode,
): Money {
  return isSamePeriod(part, period) ? amount : prorate(amount, { period, used: part, rounding });
}

/** The part of a period between two points. */
export function partOf(period: Interval<BillingPoint>, from: BillingPoint, to: BillingPoint): Interval<BillingPoint> {
  return coincide(from, period.start) && coincide(to, period.end) ? period : Interval.of(from, to);
}

export function kindOf(period: Interval<BillingPoint>, part: Interval<BillingPoint>): ChargeKind {
  return isSamePeriod(part, period) ? 'period' : 'proration';
}

/** The charge for a part of a fee's period. */
export function chargeFor(
  fee: Fee,
  part: Interval<BillingPoint>,
  at: BillingPoint,
  rounding: RoundingMode,
): SubscriptionCharge {
  const { addOn, plan, quantity, period, price, discount } = fee;
  const amount = shareOf(price, period, part, rounding);
  return chargeOf(
    { at, kind: kindOf(period, part), plan: plan.name, quantity, period: part, amount },
    addOn === null ? null : { type: 'addOn', name: addOn },
    // So the amount and the discount add up to what the same time costs without one.
    discount && shareOf(price.plus(discount), period, part, rounding).minus(amount),
  );
}

/** What is billed in the end for the time between two points at a fee: in advance, that is a charge less a credit. */
export function billedBetween(fee: Fee, from: BillingPoint, to: BillingPoint, rounding: RoundingMode): Money {
  const { price, period } = fee;
  const share = (start: BillingPoint, end: BillingPoint): Money =>
    shareOf(price, period, partOf(period, start, end), rounding);
  return isInArrears(fee) ? share(from, to) : share(from, period.end).minus(share(to, period.end));
}
