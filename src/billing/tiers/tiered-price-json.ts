// A tiered price is stored as what it was made from, with its currency named once.
import { readFields } from '../../core/arguments.js';
import { readJSON } from '../../core/json.js';
import { decimalSchema, type JsonSchema, objectSchema, orNull } from '../../core/schema.js';
import type { ReadOptions } from '../../core/value.js';
import { jsonAmount } from '../../money/currency/amount-forms.js';
import { storedCurrency } from '../../money/currency/currency.js';
import { Money } from '../../money/money.js';
import { Price } from '../../money/price.js';
import { inField, mapItems, inOptionalField } from '../internal/field-errors.js';
import { array, choice, partSchema, text } from '../internal/schema-parts.js';
import { TIER_KEYS, TIER_MODES, type TierFields, type TierMode } from './tier.js';
import type { TieredPriceFields, TieredPriceState } from './tiered-price-fields.js';

/** The JSON form of a `TieredPrice`. */
export interface TieredPriceJSON<Code extends string = string> {
  currency: Code;
  mode: TierMode;
  tiers: { upTo: string | null; price: string; flat: string; packageSize: string | null }[];
  free: string;
  minimum: string | null;
  maximum: string | null;
}

export function writeTieredPrice<Code extends string>(tiered: TieredPriceState<Code>): TieredPriceJSON<Code> {
  return {
    currency: tiered.currency.code,
    mode: tiered.mode,
    tiers: tiered.tiers.map(({ upTo, price, flat, packageSize }) => ({
      upTo,
      price: price.amount,
      flat: flat.amount,
      packageSize,
    })),
    free: tiered.free,
    minimum: tiered.minimum?.amount ?? null,
    maximum: tiered.maximum?.amount ?? null,
  };
}

export function readTieredPrice(input: unknown, options: ReadOptions | undefined): TieredPriceFields {
  const json = readJSON<TieredPriceJSON>(input, 'currency', 'mode', 'tiers');
  const currency = storedCurrency(json.currency, options);
  const money = (amount: string): Money => Money.of(jsonAmount(amount, currency), currency);
  const tier = (item: TieredPriceJSON['tiers'][number]): TierFields => ({
    ...readFields(item, TIER_KEYS),
    price: inField('price', () => Price.of(jsonAmount(item.price, currency), currency)),
    flat: inOptionalField('flat', item.flat, money),
  });
  return {
    ...json,
    currency,
    tiers: mapItems('tiers', json.tiers, tier),
    minimum: inOptionalField('minimum', json.minimum, money),
    maximum: inOptionalField('maximum', json.maximum, money),
  };
}

export function tieredPriceSchema(): JsonSchema {
  const example: TieredPriceJSON = {
    currency: 'USD',
    mode: 'graduated',
    tiers: [
      { upTo: '5', price: '7.00', flat: '0.00', packageSize: null },
      { upTo: null, price: '6.50', flat: '0.00', packageSize: null },
    ],
    free: '0',
    minimum: null,
    maximum: null,
  };
  const tier = partSchema(['upTo', 'price'], {
    upTo: orNull(decimalSchema()),
    price: decimalSchema(),
    flat: decimalSchema(),
    packageSize: orNull(decimalSchema()),
  });
  return objectSchema('TieredPrice', 'A price that depends on the quantity', example, {
    currency: text(),
    mode: choice(TIER_MODES),
    tiers: array(tier),
    free: decimalSchema(),
    minimum: orNull(decimalSchema()),
    maximum: orNull(decimalSchema()),
  });
}
