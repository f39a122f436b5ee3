import { readChoice, readFields } from '../../core/arguments.js';
import { tagOf } from '../../core/brand.js';
import type { Descriptor } from '../../core/descriptor.js';
import { parseJSON } from '../../core/json.js';
import type { NarrowedType } from '../../core/narrowing.js';
import { type Schema, schemaOf } from '../../core/schema.js';
import { type FromJSON, KEY, type Key, type Parse, type ReadOptions, Value } from '../../core/value.js';
import type { Numeric } from '../../money/base/numeric.js';
import {
  type CodeOf,
  type Currency,
  type CurrencyLike,
  readCurrency,
  requireSameCurrency,
} from '../../money/currency/currency.js';
import { roundingOf, type RoundingOptions } from '../../money/base/options.js';
import { narrowToCurrency } from '../../money/internal/one-currency.js';
import { type Money, moneyOf } from '../../money/money.js';
import { readAmount, readQuantity, requireOrderedLimits, withinLimits } from '../internal/amounts.js';
import { inOptionalField } from '../internal/field-errors.js';
import { fromSteps } from '../internal/steps.js';
import { roundedParts, roundedSum, tierCosts } from './tier-costs.js';
import { readTiers, type Tier, TIER_MODES, type TierMode } from './tier.js';
import type { TieredPriceFields, TieredPriceState } from './tiered-price-fields.js';
import { readTieredPrice, type TieredPriceJSON, tieredPriceSchema, writeTieredPrice } from './tiered-price-json.js';

/** A row of `TieredPrice#breakdown`. */
export interface TierBreakdownRow<Code extends string = string> {
  /** A tier's cost, what raises the total to the minimum, or the negative amount that lowers it to the maximum. */
  readonly kind: 'tier' | 'minimum' | 'maximum';
  /** Null on the row of a minimum or a maximum. */
  readonly tier: Tier<Code> | null;
  /** The units billed in the tier, as decimal text. It is `'0'` on the row of a minimum or a maximum. */
  readonly quantity: string;
  /** With the tier's flat fee. */
  readonly amount: Money<Code>;
}

const FIELD_NAMES = ['currency', 'mode', 'tiers', 'free', 'minimum', 'maximum'] as const;

/**
 * A price that depends on the quantity, as for seats or metered usage.
 *
 * @example
 * const tiers = [{ upTo: 5, price: Price.of('7', 'USD') }, { upTo: null, price: Price.of('6.50', 'USD') }];
 * TieredPrice.of({ currency: 'USD', mode: 'graduated', tiers }).total(6); // USD 41.50
 * TieredPrice.of({ currency: 'USD', mode: 'volume', tiers }).total(6); // USD 39.00
 */
export class TieredPrice<Code extends string = string> extends Value {
  declare readonly currency: Currency<Code>;
  declare readonly mode: TierMode;
  declare readonly tiers: readonly Tier<Code>[];
  /** The units that cost nothing, as decimal text. */
  declare readonly free: string;
  declare readonly minimum: Money<Code> | null;
  declare readonly maximum: Money<Code> | null;

  /** @internal */
  constructor(key: Key, fields: TieredPriceState<Code>) {
    super(key);
    this.currency = fields.currency;
    this.mode = fields.mode;
    this.tiers = fields.tiers;
    this.free = fields.free;
    this.minimum = fields.minimum;
    this.maximum = fields.maximum;
    Object.freeze(this);
  }

  /**
   * Each tier includes its `upTo`, and the last has `upTo: null`.
   *
   * @throws `INVALID_ARGUMENT` for tiers out of order, and `CURRENCY_MISMATCH` for an amount in another currency.
   */
  static of<T extends CurrencyLike>(this: void, fields: TieredPriceFields<T>): TieredPrice<CodeOf<T>> {
    const { mode, tiers, free, minimum, maximum } = readFields(fields, FIELD_NAMES);
    const currency = readCurrency(fields.currency) as Currency<CodeOf<T>>;
    const checked = {
      currency,
      mode: readChoice('mode', mode, TIER_MODES),
      tiers: readTiers(tiers, currency),
      free: inOptionalField('free', free, readQuantity) ?? '0',
      minimum: inOptionalField('minimum', minimum, (amount) => readAmount(amount, currency)),
      maximum: inOptionalField('maximum', maximum, (amount) => readAmount(amount, currency)),
    };
    requireOrderedLimits(checked);
    return new TieredPrice(KEY, checked);
  }

  /** Reads the text form, which is the JSON. */
  static readonly parse: Parse<TieredPrice> = (text, options?: ReadOptions) =>
    TieredPrice.fromJSON(parseJSON(text), options);

  /** Reads what `toJSON` wrote, and checks it as `of` does. What is optional there may be left out. */
  static readonly fromJSON: FromJSON<TieredPrice> = (json, options?: ReadOptions) =>
    TieredPrice.of(readTieredPrice(json, options));

  /** The type of a record field or a column that holds tiered prices in one currency, and refuses any other. */
  static in<T extends CurrencyLike>(this: void, currency: T): NarrowedType<TieredPrice<CodeOf<T>>, TieredPriceJSON> {
    return narrowToCurrency(TieredPrice, readCurrency(currency));
  }

  /** Whether this is a TieredPrice, also one from another copy of the package. */
  static is(this: void, input: unknown): input is TieredPrice {
    return tagOf(input) === 'centime.TieredPrice';
  }

  /** A Standard Schema that reads the JSON form. */
  static get schema(): Schema<TieredPriceJSON, TieredPrice> {
    return schemaOf(TieredPrice, tieredPriceSchema);
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<TieredPrice> {
    return { currencyOf: ({ currency }) => currency };
  }

  get [Symbol.toStringTag](): 'centime.TieredPrice' {
    return 'centime.TieredPrice';
  }

  /**
   * What a quantity costs, rounded once. The quantity may have decimals. Zero units cost the first tier's flat fee.
   *
   * @throws `INVALID_ARGUMENT` for a negative quantity.
   */
  total(quantity: Numeric, options?: RoundingOptions): Money<Code> {
    const sum = roundedSum(this, readQuantity(quantity), roundingOf(options));
    return moneyOf(withinLimits(sum, this), this.currency);
  }

  /** A row for each tier used, and one for a minimum or maximum that applies. Their amounts add up to `total`. */
  breakdown(quantity: Numeric, options?: RoundingOptions): TierBreakdownRow<Code>[] {
    const { currency, tiers } = this;
    const count = readQuantity(quantity);
    const costs = tierCosts(this, count);
    const sum = roundedSum(this, count, roundingOf(options));
    const parts = roundedParts(costs, currency, sum);
    const rows = costs.map(({ index, units }, place): TierBreakdownRow<Code> => ({
      kind: 'tier',
      tier: tiers[index] as Tier<Code>,
      quantity: fromSteps(units),
      amount: moneyOf(parts[place] as bigint, currency),
    }));
    const correction = withinLimits(sum, this) - sum;
    if (correction !== 0n) {
      const kind = correction > 0n ? 'minimum' : 'maximum';
      rows.push({ kind, tier: null, quantity: '0', amount: moneyOf(correction, currency) });
    }
    return rows.map((row) => Object.freeze(row));
  }

  /** Checks the currency, and narrows the type to it. */
  as<T extends CurrencyLike>(currency: T): TieredPrice<CodeOf<T>> {
    requireSameCurrency(readCurrency(currency), this.currency);
    return this as TieredPrice as TieredPrice<CodeOf<T>>;
  }

  /** The JSON form, as text. */
  toString(): string {
    return JSON.stringify(this);
  }

  /** What `of` was given, with its defaults filled in and every number as decimal text. */
  toJSON(): TieredPriceJSON<Code> {
    return writeTieredPrice(this);
  }
}
