// What a quantity costs in each tier: exactly, and then in minor units that add up.
import { MAX_DECIMALS } from '../../core/limits.js';
import { order } from '../../core/order.js';
import { divideAndRound, type Rounding } from '../../core/rounding.js';
import { tenTo } from '../../money/base/numeric.js';
import type { Currency } from '../../money/currency/currency.js';
import { type Tier, toSteps } from './tier.js';
import type { TieredPriceState } from './tiered-price-fields.js';

export interface TierCost {
  readonly index: number;
  /** The units that are billed in the tier, in the steps of `toSteps`. */
  readonly units: bigint;
  /** A product of two numbers in steps, and so with twice their decimals. */
  readonly cost: bigint;
}

/** The tiers that a quantity uses. Zero units use the first. */
export function tierCosts({ mode, tiers, free }: TieredPriceState, quantity: string): TierCost[] {
  const beyondFree = toSteps(quantity) - toSteps(free);
  const billed = beyondFree > 0n ? beyondFree : 0n;
  const costs: TierCost[] = [];
  let below = 0n;
  for (const [index, tier] of tiers.entries()) {
    const bound = tier.upTo === null ? billed : toSteps(tier.upTo);
    if (billed <= bound) {
      costs.push(costIn(tier, index, mode === 'volume' ? billed : billed - below));
      break;
    }
    if (mode === 'graduated') costs.push(costIn(tier, index, bound - below));
    below = bound;
  }
  return costs;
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

/** The sum of the costs in minor units, rounded once. */
export function roundedSum(costs: readonly TierCost[], currency: Currency, rounding: Rounding): bigint {
  let sum = 0n;
  for (const { cost } of costs) sum += cost;
  return divideAndRound(sum, minorUnitOf(currency), rounding);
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
