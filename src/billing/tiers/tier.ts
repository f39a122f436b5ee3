// A tier as callers give it, and as a TieredPrice holds it.
import { readFields } from '../../core/arguments.js';
import { invalidArgument, worded } from '../../core/errors.js';
import { expected } from '../../core/show.js';
import type { Numeric } from '../../money/base/numeric.js';
import { type Currency, requireSameCurrency } from '../../money/currency/currency.js';
import { Money, moneyOf } from '../../money/money.js';
import { Price, readPrice } from '../../money/price.js';
import { readAmount, readQuantity } from '../internal/amounts.js';
import { errorAt, inField, mapItems, inOptionalField } from '../internal/field-errors.js';
import { toSteps } from '../internal/steps.js';

/** `'graduated'` prices the units in each tier at that tier's price. `'volume'` prices all at the last tier reached. */
export type TierMode = 'graduated' | 'volume';

export const TIER_MODES: readonly TierMode[] = ['graduated', 'volume'];

/** A tier, as `TieredPrice.of` takes it. */
export interface TierFields<Code extends string = string> {
  /** The last unit that belongs to this tier, or null on the last tier. */
  readonly upTo: Numeric | null;
  /** The price of a unit, or of a package where there is a `packageSize`. */
  readonly price: Price<Code> | Money<Code>;
  /** Charged once if the tier is used at all. */
  readonly flat?: Money<Code> | null | undefined;
  /**
   * Sells the tier's units in packages of this size. A started package costs as much as a full one.
   *
   * Packages are counted within each tier, so in graduated mode a part package at the end of a tier is charged in full.
   */
  readonly packageSize?: Numeric | null | undefined;
}

/** A tier of a `TieredPrice`. Its numbers are decimal text. */
export interface Tier<Code extends string = string> {
  readonly upTo: string | null;
  readonly price: Price<Code>;
  /** Zero where none was given. */
  readonly flat: Money<Code>;
  readonly packageSize: string | null;
}

export const TIER_KEYS = ['upTo', 'price', 'flat', 'packageSize'] as const;

export function readTiers<Code extends string>(
  input: Iterable<TierFields<Code>>,
  currency: Currency<Code>,
): readonly Tier<Code>[] {
  const tiers = mapItems('tiers', input, (tier) => readTier(tier, currency));
  inField('tiers', () => requireRisingBounds(tiers));
  return tiers;
}

function readTier<Code extends string>(tier: TierFields<Code>, currency: Currency<Code>): Tier<Code> {
  const { upTo, price, flat, packageSize } = readFields(tier, TIER_KEYS);
  return Object.freeze({
    upTo: inOptionalField('upTo', upTo, readBound),
    price: inField('price', () => readUnitPrice(price, currency)),
    flat: inOptionalField('flat', flat, (amount) => readAmount(amount, currency)) ?? moneyOf(0n, currency),
    packageSize: inOptionalField('packageSize', packageSize, readSize),
  });
}

function readUnitPrice<Code extends string>(input: Price<Code> | Money<Code>, currency: Currency): Price<Code> {
  const price = Money.is(input) ? Price.fromMoney(input) : readPrice(input);
  requireSameCurrency(currency, price.currency);
  return price;
}

function readBound(input: Numeric): string {
  if (input === Infinity) throw expected('a finite number', input, 'Pass null for a tier without an end.');
  return readSize(input);
}

function readSize(input: Numeric): string {
  const size = readQuantity(input);
  if (size === '0') throw worded(expected('a quantity above zero', input), 'must be above zero');
  return size;
}

/** Every quantity must fall into exactly one tier. */
function requireRisingBounds(tiers: readonly Tier[]): void {
  if (tiers.length === 0) throw worded(invalidArgument('At least one tier is needed.'), 'must not be empty');
  let previous = '0';
  for (const [index, { upTo }] of tiers.entries()) {
    const isLast = index === tiers.length - 1;
    const refuse = (message: string, wording: string, params?: { previous: string }): unknown =>
      errorAt([index, 'upTo'], worded(invalidArgument(message), wording, params));
    if (upTo === null) {
      if (isLast) return;
      throw refuse('Only the last tier can be without an end.', 'is required on all but the last tier');
    }
    if (toSteps(upTo) <= toSteps(previous)) {
      const message = `Tiers come in rising order, but ${upTo} follows ${previous}.`;
      throw refuse(message, `must be above ${previous}`, { previous });
    }
    if (isLast) {
      throw refuse(
        `The last tier needs null, or more than ${upTo} units have no price.`,
        'must be empty on the last tier',
      );
    }
    previous = upTo;
  }
}
