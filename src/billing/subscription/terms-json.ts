// Plans, add-ons and discounts as they are stored. Each has a key only for what it uses.
import { readChoice } from '../../core/arguments.js';
import { readJSON } from '../../core/json.js';
import type { ReadOptions } from '../../core/value.js';
import type { MoneyJSON } from '../../money/currency/amount-forms.js';
import { Money } from '../../money/money.js';
import { Price } from '../../money/price.js';
import { inField, inOptionalField, mapItems } from '../internal/field-errors.js';
import type { TieredPriceJSON } from '../tiers/tiered-price-json.js';
import { TieredPrice } from '../tiers/tiered-price.js';
import { type AddOn, type AddOnFields, mapAddOns } from './add-ons.js';
import type { SubscriptionDiscount, SubscriptionDiscountFields } from './discount.js';
import type { Meter, MeterAggregate, MeterFields, Plan, PlanBilling, PlanFields } from './plan.js';
import type { PlanPrice } from './price.js';

export const PRICE_TYPES = ['Money', 'Price', 'TieredPrice'] as const;

/** The price of a plan, an add-on or a meter in the JSON of a `Subscription`. */
export interface PlanPriceJSON {
  /** Tells Money from a Price, whose JSON is alike. */
  priceType: 'Money' | 'Price' | 'TieredPrice';
  price: MoneyJSON | TieredPriceJSON;
}

/** A plan in the JSON of a `Subscription`. */
export interface PlanJSON extends PlanPriceJSON {
  name: string;
  every: string;
  billing?: PlanBilling;
  meters?: MeterJSON[];
  minimum?: MoneyJSON;
}

/** A meter in the JSON of a `Subscription`. */
export interface MeterJSON extends PlanPriceJSON {
  name: string;
  aggregate: MeterAggregate;
}

/** An add-on in the JSON of a `Subscription`. */
export interface AddOnJSON extends PlanPriceJSON {
  quantity: string;
}

/** A discount in the JSON of a `Subscription`. It has either `percent` or `amount`. */
export interface SubscriptionDiscountJSON {
  percent?: string;
  amount?: MoneyJSON;
  duration?: string;
}

type Options = ReadOptions | undefined;

export function writePlan({ name, price, every, billing, meters, minimum }: Plan): PlanJSON {
  return {
    name,
    ...writePrice(price),
    every: every.toString(),
    ...(billing && { billing }),
    ...(meters && { meters: meters.map(writeMeter) }),
    ...(minimum && { minimum: minimum.toJSON() }),
  };
}

function writeMeter({ name, price, aggregate }: Meter): MeterJSON {
  return { name, ...writePrice(price), aggregate };
}

export function writeAddOn({ price, quantity }: AddOn): AddOnJSON {
  return { ...writePrice(price), quantity };
}

export function writeDiscount({ percent, amount, duration }: SubscriptionDiscount): SubscriptionDiscountJSON {
  return {
    ...(percent && { percent: percent.toJSON() }),
    ...(amount && { amount: amount.toJSON() }),
    ...(duration && { duration: duration.toString() }),
  };
}

function writePrice(price: PlanPrice): PlanPriceJSON {
  if (Money.is(price)) return { priceType: 'Money', price: price.toJSON() };
  return { priceType: Price.is(price) ? 'Price' : 'TieredPrice', price: price.toJSON() };
}

export function planFromJSON(input: unknown, options: Options): PlanFields {
  const { meters, minimum, ...plan } = withPrice(readJSON<PlanJSON>(input, 'name', 'price', 'every'), options);
  const meter = (json: unknown): MeterFields => withPrice(readJSON<MeterJSON>(json, 'name', 'price'), options);
  return {
    ...plan,
    meters: meters === undefined || meters === null ? null : mapItems('meters', meters, meter),
    minimum: inOptionalField('minimum', minimum, (json) => Money.fromJSON(json, options)),
  };
}

export function addOnsFromJSON(input: Record<string, unknown>, options: Options): Record<string, AddOnFields | null> {
  return mapAddOns(input, (json) => (json === null ? null : withPrice(readJSON<AddOnJSON>(json, 'price'), options)));
}

export function discountFromJSON(input: unknown, options: Options): SubscriptionDiscountFields {
  const json = readJSON<SubscriptionDiscountJSON>(input);
  const amount = inOptionalField('amount', json.amount, (money) => Money.fromJSON(money, options));
  // Whether it has just one of the percent and the amount is checked with the other fields.
  return { ...json, amount } as SubscriptionDiscountFields;
}

function withPrice<Json extends PlanPriceJSON>(
  { priceType = 'Money', price, ...rest }: Json,
  options: Options,
): Omit<Json, keyof PlanPriceJSON> & { price: PlanPrice } {
  const type = { Money, Price, TieredPrice }[readChoice('priceType', priceType, PRICE_TYPES)];
  return { ...rest, price: inField('price', () => type.fromJSON(price, options)) };
}
