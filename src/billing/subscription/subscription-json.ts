// A subscription is stored as its history. Everything else follows from that.
import { readChoice } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import { readJSON } from '../../core/json.js';
import { ROUNDING_MODES, type RoundingMode } from '../../core/rounding.js';
import { decimalSchema, type JsonSchema, jsonSchemaOf, objectSchema, orNull } from '../../core/schema.js';
import type { ReadOptions } from '../../core/value.js';
import type { MoneyJSON } from '../../money/currency/amount-forms.js';
import { Money } from '../../money/money.js';
import { Price } from '../../money/price.js';
import { parsePoint } from '../../time/time-point.js';
import { inField, inOptionalField } from '../internal/field-errors.js';
import { partSchema } from '../internal/json-schemas.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import type { TieredPriceJSON } from '../tiers/tiered-price-json.js';
import { TieredPrice } from '../tiers/tiered-price.js';
import {
  type ChangeTiming,
  CHANGE_TIMINGS,
  readCancellation,
  readChange,
  readStart,
  type SubscriptionChange,
  type SubscriptionStart,
} from './history.js';
import type { Plan, PlanFields, PlanPrice } from './plan.js';

/** A plan in the JSON of a `Subscription`. */
export interface PlanJSON {
  name: string;
  /** Tells Money from a Price, whose JSON is alike. */
  priceType: 'Money' | 'Price' | 'TieredPrice';
  price: MoneyJSON | TieredPriceJSON;
  every: string;
}

/** The JSON form of a `Subscription`. */
export interface SubscriptionJSON {
  start: {
    plan: PlanJSON;
    at: string;
    quantity: string;
    trial: string | null;
    anchor: string | null;
    rounding: RoundingMode;
  };
  changes: {
    kind: 'change' | 'cancel';
    at: string;
    effective: ChangeTiming;
    plan: PlanJSON | null;
    quantity: string | null;
  }[];
}

const PRICE_TYPES = ['Money', 'Price', 'TieredPrice'] as const;
const KINDS = ['change', 'cancel'] as const;

export function writeHistory(start: SubscriptionStart, changes: readonly SubscriptionChange[]): SubscriptionJSON {
  return {
    start: {
      plan: writePlan(start.plan),
      at: start.at.toJSON(),
      quantity: start.quantity,
      trial: start.trial?.toString() ?? null,
      anchor: start.anchor?.toJSON() ?? null,
      rounding: start.rounding,
    },
    changes: changes.map(({ kind, at, effective, plan, quantity }) => ({
      kind,
      at: at.toJSON(),
      effective,
      plan: plan && writePlan(plan),
      quantity,
    })),
  };
}

function writePlan({ name, price, every }: Plan): PlanJSON {
  return { name, priceType: priceTypeOf(price), price: price.toJSON(), every: every.toString() };
}

function priceTypeOf(price: PlanPrice): PlanJSON['priceType'] {
  if (Money.is(price)) return 'Money';
  return Price.is(price) ? 'Price' : 'TieredPrice';
}

export function startFromJSON(input: unknown, options: ReadOptions | undefined): SubscriptionStart {
  const json = readJSON<SubscriptionJSON['start']>(input, 'plan', 'at');
  // The type of each point is checked with the other fields.
  const point = (text: string): BillingPoint => parsePoint(text, options) as BillingPoint;
  return readStart({
    ...json,
    plan: inField('plan', () => planFromJSON(json.plan, options)),
    at: inField('at', () => point(json.at)),
    anchor: inOptionalField('anchor', json.anchor, point),
  });
}

export function changeFromJSON(
  input: unknown,
  start: SubscriptionStart,
  options: ReadOptions | undefined,
): SubscriptionChange {
  const { kind, plan, quantity, ...rest } = readJSON<SubscriptionJSON['changes'][number]>(input, 'kind', 'at');
  const timing = { ...rest, at: inField('at', () => parsePoint(rest.at, options)) };
  if (readChoice('kind', kind, KINDS) === 'change') {
    const next = inOptionalField('plan', plan, (json) => planFromJSON(json, options));
    return readChange({ ...timing, plan: next, quantity }, start);
  }
  if ((plan ?? quantity ?? null) !== null) throw invalidArgument('A cancellation has no plan and no quantity.');
  return readCancellation(timing, start);
}

function planFromJSON(input: unknown, options: ReadOptions | undefined): PlanFields {
  const { priceType = 'Money', price, ...rest } = readJSON<PlanJSON>(input, 'name', 'price', 'every');
  const type = { Money, Price, TieredPrice }[readChoice('priceType', priceType, PRICE_TYPES)];
  return { ...rest, price: inField('price', () => type.fromJSON(price, options)) };
}

export function subscriptionSchema(target: string): JsonSchema {
  const text = (): JsonSchema => ({ type: 'string' });
  const choice = (choices: readonly string[]): JsonSchema => ({ type: 'string', enum: [...choices] });
  const plan = (): JsonSchema =>
    partSchema(['name', 'price', 'every'], {
      name: text(),
      priceType: choice(PRICE_TYPES),
      price: { anyOf: [jsonSchemaOf(Price, target), jsonSchemaOf(TieredPrice, target)] },
      every: text(),
    });
  const start = partSchema(['plan', 'at'], {
    plan: plan(),
    at: text(),
    quantity: decimalSchema(),
    trial: orNull(text()),
    anchor: orNull(text()),
    rounding: choice(ROUNDING_MODES),
  });
  const change = partSchema(['kind', 'at', 'effective'], {
    kind: choice(KINDS),
    at: text(),
    effective: choice(CHANGE_TIMINGS),
    plan: orNull(plan()),
    quantity: orNull(decimalSchema()),
  });
  const basic = { name: 'Basic', price: { amount: '20.00', currency: 'USD' }, every: 'P1M' };
  const example = { start: { plan: basic, at: '2025-01-17' }, changes: [] };
  return objectSchema('Subscription', 'The start of a subscription, and its changes since', example, {
    start,
    changes: { type: 'array', items: change },
  });
}
