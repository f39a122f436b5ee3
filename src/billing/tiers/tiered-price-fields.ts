// A tiered price as callers give it, and as plain state for the functions that calculate and store it.
import type { Numeric } from '../../money/base/numeric.js';
import type { CodeOf, Currency, CurrencyLike } from '../../money/currency/currency.js';
import type { Money } from '../../money/money.js';
import type { Tier, TierFields, TierMode } from './tier.js';

/** What `TieredPrice.of` takes. */
export interface TieredPriceFields<T extends CurrencyLike = CurrencyLike> {
  readonly currency: T;
  readonly mode: TierMode;
  /** In rising order of `upTo`. */
  readonly tiers: Iterable<TierFields<NoInfer<CodeOf<T>>>>;
  /** Units that come off the quantity before the tiers apply. */
  readonly free?: Numeric | undefined;
  /** The least that any quantity costs, zero included. */
  readonly minimum?: Money<NoInfer<CodeOf<T>>> | null | undefined;
  /** The most that any quantity costs. */
  readonly maximum?: Money<NoInfer<CodeOf<T>>> | null | undefined;
}

export interface TieredPriceState<Code extends string = string> {
  readonly currency: Currency<Code>;
  readonly mode: TierMode;
  readonly tiers: readonly Tier<Code>[];
  readonly free: string;
  readonly minimum: Money<Code> | null;
  readonly maximum: Money<Code> | null;
}
