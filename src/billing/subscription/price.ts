// The price and the name that plans, add-ons and meters each have.
import { CentimeError, invalidArgument, worded } from '../../core/errors.js';
import type { Rounding } from '../../core/rounding.js';
import { expected, show } from '../../core/show.js';
import { type Currency, requireSameCurrency } from '../../money/currency/currency.js';
import { Money } from '../../money/money.js';
import { Price } from '../../money/price.js';
import { TieredPrice } from '../tiers/tiered-price.js';

/** What one period costs: so much for each unit, or by tiers. */
export type PlanPrice<Code extends string = string> = Money<Code> | Price<Code> | TieredPrice<Code>;

/** What is priced, as a message calls it. */
type Owner = 'A plan' | 'An add-on' | 'A meter' | 'A billed item';

export function readName(owner: Owner, name: unknown): string {
  if (typeof name !== 'string') throw worded(expected('text', name), 'must be text');
  if (name.trim() === '') throw worded(invalidArgument(`${owner} needs a name for its charges.`), 'must not be empty');
  return name;
}

/** A price that is not negative, in the given currency if there is one. */
export function readPlanPrice<Code extends string>(
  owner: Owner,
  price: PlanPrice<Code>,
  currency: Currency | null,
): PlanPrice<Code> {
  if (Money.is(price)) {
    if (price.isNegative()) throw new CentimeError('NEGATIVE_PRICE', `${owner} cannot cost ${show(price)}.`);
  } else if (!Price.is(price) && !TieredPrice.is(price)) {
    throw expected('Money, a Price or a TieredPrice', price);
  }
  if (currency) requireSameCurrency(currency, price.currency);
  return price;
}

export function costOf(price: PlanPrice, quantity: string, rounding: Rounding): Money {
  return Money.is(price) ? price.times(quantity, { rounding }) : price.total(quantity, { rounding });
}
