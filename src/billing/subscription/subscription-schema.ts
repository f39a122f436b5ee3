// The JSON Schema of a stored subscription.
import { ROUNDING_MODES } from '../../core/rounding.js';
import { decimalSchema, type JsonSchema, jsonSchemaOf, objectSchema, orNull } from '../../core/schema.js';
import { Money } from '../../money/money.js';
import { Price } from '../../money/price.js';
import { array, choice, flag, partSchema, text } from '../internal/schema-parts.js';
import { TieredPrice } from '../tiers/tiered-price.js';
import { CHANGE_KINDS, CHANGE_TIMINGS } from './history.js';
import { METER_AGGREGATES, PLAN_BILLINGS } from './plan.js';
import { PRICE_TYPES } from './terms-json.js';

export function subscriptionSchema(target: string): JsonSchema {
  const start = partSchema(['plan', 'at'], {
    plan: planSchema(target),
    at: text(),
    quantity: decimalSchema(),
    trial: orNull(text()),
    anchor: orNull(text()),
    rounding: choice(ROUNDING_MODES),
    addOns: addOnsSchema(target),
    discount: orNull(discountSchema(target)),
  });
  const change = partSchema(['kind', 'at', 'effective'], {
    kind: choice(CHANGE_KINDS),
    at: text(),
    effective: choice(CHANGE_TIMINGS),
    plan: orNull(planSchema(target)),
    quantity: orNull(decimalSchema()),
    addOns: addOnsSchema(target),
    discount: orNull(discountSchema(target)),
    anchor: text(),
    trialEndsAt: text(),
    paused: flag(),
    notBefore: text(),
    prorate: flag(),
    keepsWaiting: flag(),
  });
  const basic = { name: 'Basic', priceType: 'Money', price: { amount: '20.00', currency: 'USD' }, every: 'P1M' };
  const defaults = { quantity: '1', trial: null, anchor: null, rounding: 'halfExpand' };
  const example = { start: { plan: basic, at: '2025-01-17', ...defaults }, changes: [] };
  return objectSchema('Subscription', 'The start of a subscription, and its changes since', example, {
    start,
    changes: array(change),
  });
}

function planSchema(target: string): JsonSchema {
  const meter = partSchema(['name', 'price'], {
    name: text(),
    ...priceFields(target),
    aggregate: choice(METER_AGGREGATES),
  });
  return partSchema(['name', 'price', 'every'], {
    name: text(),
    ...priceFields(target),
    every: text(),
    billing: choice(PLAN_BILLINGS),
    meters: array(meter),
    minimum: jsonSchemaOf(Money, target),
  });
}

function addOnsSchema(target: string): JsonSchema {
  const addOn = partSchema(['price'], { ...priceFields(target), quantity: decimalSchema() });
  return { type: 'object', additionalProperties: orNull(addOn) };
}

function discountSchema(target: string): JsonSchema {
  return partSchema([], { percent: text(), amount: jsonSchemaOf(Money, target), duration: text() });
}

function priceFields(target: string): Record<string, JsonSchema> {
  return {
    priceType: choice(PRICE_TYPES),
    price: { anyOf: [jsonSchemaOf(Price, target), jsonSchemaOf(TieredPrice, target)] },
  };
}
