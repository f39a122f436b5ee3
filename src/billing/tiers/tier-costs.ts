// What a quantity costs in each tier: exactly, and then in minor units that add up.
import { MAX_DECIMALS } from '../../core/limits.js';
import { order } from '../../core/order.js';
import { divideAndRound, type Rounding } from '../../core/rounding.js';
import { countWhile } from '../../core/search.js';
import { tenTo } from '../../money/base/numeric.js';
import type { Currency } from '../../money/currency/currency.js';
import { toSteps } from '../internal/steps.js';
import type { Tier } from './tier.js';
import type { TieredPriceState } from './tiered-price-fields.js';

export interface TierCost {
  readonly index: number;
  /** The units that are billed in the tier, in the steps of `toSteps`. */
  readonly units: bigint;
  /** A product of two numbers in steps, and so with twice their decimals. */
  readonly cost: bigint;
}

/** A tier that has an end, used up. */
interface FullTier extends TierCost {
  /** Its `upTo`, in steps. */
  readonly bound: bigint;
  /** What it and all the tiers before it cost, where each is priced by itself. */
  readonly costSoFar: bigint;
}

/** Worked out once for each list of tiers, so that pricing many quantities does not walk the list for each. */
const fullTiersByList = /* @__PURE__ */ new WeakMap<readonly Tier[], readonly FullTier[]>();

function fullTiersOf(tiers: readonly Tier[]): readonly FullTier[] {
  const known = fullTiersByList.get(tiers);
  if (known) return known;
  const fullTiers: FullTier[] = [];
  for (const [index, tier] of tiers.entries()) {
    if (tier.upTo === null) break;
    const before = fullTiers.at(-1);
    const bound = toSteps(tier.upTo);
    const { units, cost } = costIn(tier, index, bound - (before?.bound ?? 0n));
    fullTiers.push({ index, units, cost, bound, costSoFar: cost + (before?.costSoFar ?? 0n) });
  }
  fullTiersByList.set(tiers, fullTiers);
  return fullTiers;
}

/** The cost in the tier that a quantity ends in, and the tier before that if it is billed too. */
function lastTierUsed({ mode, tiers, free }: TieredPriceState, quantity: string): [TierCost, FullTier | undefined] {
  const beyondFree = toSteps(quantity) - toSteps(free);
  const billed = beyondFree > 0n ? beyondFree : 0n;
  const fullTiers = fullTiersOf(tiers);
  const index = countWhile(fullTiers, ({ bound }) => bound < billed);
  const before = mode === 'graduated' ? fullTiers[index - 1] : undefined;
  return [costIn(tiers[index] as Tier, index, billed - (before?.bound ?? 0n)), before];
}

/** The tiers that a quantity uses. Zero units use the first. */
export function tierCosts(price: TieredPriceState, quantity: string): TierCost[] {
  const [last, before] = lastTierUsed(price, quantity);
  return before ? [...fullTiersOf(price.tiers).slice(0, last.index), last] : [last];
}

function costIn({ price, flat, packageSize }: Tier, index: number, units: bigint): TierCost {
  const one = tenTo(MAX_DECIMALS);
  const count = packageSize === null ? units : divideAndRound(units, toSteps(packageSize), 'ceil') * one;
  return { index, units, cost: count * toSteps(price.amount) + flat.minor * minorUnitOf(flat.currency) };
}

/** The size of a minor unit, on the scale of a cost. */
function minorUnitOf(currency: Currency): bigint {
  return tenTo(2 * MAX_DECIMALS - currency.digits);
}

/** The sum of a quantity's costs in minor units, rounded once. */
export function roundedSum(price: TieredPriceState, quantity: string, rounding: Rounding): bigint {
  const [last, before] = lastTierUsed(price, quantity);
  return divideAndRound(last.cost + (before?.costSoFar ?? 0n), minorUnitOf(price.currency), rounding);
}

/**
 * Each cost in minor units, so that they add up to their rounded sum. All are rounded down, and then those that lost
 * the most are rounded up, so a cost that needs no rounding stays as it is.
 */
export function roundedParts(costs: readonly TierCost[], currency: Currency, sum: bigint): bigint[] {
  const unit = minorUnitOf(currency);
  let missing = sum;
  for (const { cost } of costs) missing -= cost / unit;
  const byLoss = [...costs].sort((a, b) => order(b.cost % unit, a.cost % unit));
  const roundedUp = new Set(byLoss.slice(0, Number(missing)));
  return costs.map((part) => part.cost / unit + (roundedUp.has(part) ? 1n : 0n));
}
