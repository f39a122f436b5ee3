// A plan as callers give it, and as a subscription holds it.
import { readFields } from '../../core/arguments.js';
import { CentimeError, invalidArgument, worded } from '../../core/errors.js';
import type { Rounding } from '../../core/rounding.js';
import { expected, show } from '../../core/show.js';
import { Money } from '../../money/money.js';
import { Price } from '../../money/price.js';
import { spanOf } from '../../time/base/duration-fields.js';
import type { Duration, DurationLike } from '../../time/duration.js';
import { readStep } from '../../time/time-point.js';
import { inField } from '../internal/field-errors.js';
import { TieredPrice } from '../tiers/tiered-price.js';

/** What one period costs: so much for each unit, or by tiers. */
export type PlanPrice<Code extends string = string> = Money<Code> | Price<Code> | TieredPrice<Code>;

/** A plan, as `Subscription.start` and `change` take it. */
export interface PlanFields<Code extends string = string> {
  /** Stands on each of the plan's charges. */
  readonly name: string;
  readonly price: PlanPrice<Code>;
  /** The length of a period, such as `'P1M'` or `{ years: 1 }`. */
  readonly every: DurationLike;
}

/** A plan, as a subscription holds it. */
export interface Plan<Code extends string = string> extends PlanFields<Code> {
  readonly every: Duration;
}

export function readPlan<Code extends string>(plan: PlanFields<Code>): Plan<Code> {
  const { name, price, every } = readFields(plan, ['name', 'price', 'every']);
  return Object.freeze({
    name: inField('name', () => readName(name)),
    price: inField('price', () => readPlanPrice(price)),
    every: inField('every', () => readStep(every)),
  });
}

function readName(name: unknown): string {
  if (typeof name !== 'string') throw worded(expected('text', name), 'must be text');
  if (name.trim() === '') throw worded(invalidArgument('A plan needs a name for its charges.'), 'must not be empty');
  return name;
}

function readPlanPrice<Code extends string>(price: PlanPrice<Code>): PlanPrice<Code> {
  if (Price.is(price) || TieredPrice.is(price)) return price;
  if (!Money.is(price)) throw expected('Money, a Price or a TieredPrice', price);
  if (price.isNegative()) throw new CentimeError('NEGATIVE_PRICE', `A plan cannot cost ${show(price)}.`);
  return price;
}

/** What a whole period costs. */
export function periodPrice<Code extends string>(
  { price }: Plan<Code>,
  quantity: string,
  rounding: Rounding,
): Money<Code> {
  return Money.is(price) ? price.times(quantity, { rounding }) : price.total(quantity, { rounding });
}

/** Whether two plans renew alike, as `'P1Y'` and `'P12M'` do. */
export function renewAlike(first: Plan, second: Plan): boolean {
  const a = spanOf(first.every);
  const b = spanOf(second.every);
  return a.months === b.months && a.days === b.days && a.seconds === b.seconds && a.nanoseconds === b.nanoseconds;
}

export function isSamePlan(a: Plan, b: Plan): boolean {
  return a.name === b.name && a.price.equals(b.price) && a.every.equals(b.every);
}
