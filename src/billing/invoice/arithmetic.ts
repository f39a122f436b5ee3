// Arithmetic on minor units, for totals and refunds.
import { divideAndRound, type Rounding, type RoundingMode } from '../../core/rounding.js';
import { allocateUnits } from '../../money/arithmetic/allocation.js';

export function sumOf(amounts: readonly bigint[]): bigint {
  let sum = 0n;
  for (const amount of amounts) sum += amount;
  return sum;
}

export function lesser(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function greater(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

/** The mode for a figure that has to be rounded even under `'exact'`, such as a running total. */
export function unlessExact(rounding: Rounding): RoundingMode {
  return rounding === 'exact' ? 'halfExpand' : rounding;
}

/** An amount times `part / whole`. The whole may be negative, but not zero. */
export function proportionOf(amount: bigint, part: bigint, whole: bigint, rounding: Rounding): bigint {
  return whole < 0n ? divideAndRound(-amount * part, -whole, rounding) : divideAndRound(amount * part, whole, rounding);
}

/**
 * Splits a total over amounts of both signs, by largest remainder. The negative amounts get `forNegatives` between them,
 * and the positive ones the rest.
 */
export function splitBySign(total: bigint, amounts: readonly bigint[], forNegatives: bigint): bigint[] {
  const parts = splitOverPositives(total - forNegatives, amounts);
  if (forNegatives === 0n) return parts;
  const negativeParts = splitOverPositives(
    forNegatives,
    amounts.map((amount) => -amount),
  );
  return parts.map((part, index) => part + (negativeParts[index] as bigint));
}

/** Splits a total in proportion to the positive amounts, by largest remainder. If none is positive, it splits equally. */
export function splitOverPositives(total: bigint, amounts: readonly bigint[]): bigint[] {
  if (amounts.length === 0) return [];
  return allocateUnits(total, positiveWeights(amounts));
}

/** The amounts, with zero for those that are negative. If none is positive, the weights are equal. */
export function positiveWeights(amounts: readonly bigint[]): bigint[] {
  const hasPositives = amounts.some((amount) => amount > 0n);
  return amounts.map((amount) => (hasPositives ? greater(amount, 0n) : 1n));
}
