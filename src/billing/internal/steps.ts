// Quantities and prices as whole numbers of the smallest step that any number can have, so that their sums are exact.
import { MAX_DECIMALS } from '../../core/limits.js';
import { canonicalDecimal, type Numeric, readFactor, tenTo, writeDecimal } from '../../money/base/numeric.js';

export function toSteps(number: Numeric): bigint {
  const { units, scale } = readFactor(number);
  return units * tenTo(MAX_DECIMALS - scale);
}

export function fromSteps(steps: bigint): string {
  return canonicalDecimal(writeDecimal(steps, MAX_DECIMALS));
}
