// Arithmetic on whole minor units, which rounds once.
import { MAX_INTEGER_DIGITS } from '../../core/limits.js';
import { divideAndRound } from '../../core/rounding.js';
import { numberOutOfRange } from '../base/errors.js';
import { abs, type Scaled, tenTo } from '../base/numeric.js';
import { roundingOf, type RoundingOptions } from '../base/options.js';
import { discountFactor } from '../base/percent-text.js';
import type { CurrencyState } from '../currency/currency-state.js';

/** What Money holds. */
export interface MoneyState {
  readonly minor: bigint;
  readonly currency: CurrencyState;
}

/** Throws `OUT_OF_RANGE` for an amount with more digits than the limit. */
export function requireMinorInRange(minor: bigint, currency: CurrencyState): void {
  // The first test is all that an everyday amount pays for: V8 does it without allocating.
  if (BigInt.asIntN(64, minor) !== minor && abs(minor) >= tenTo(MAX_INTEGER_DIGITS + currency.digits)) {
    throw numberOutOfRange(`The ${currency.code} amount`);
  }
}

/** Multiplies by a factor. */
export function scaledMinor(minor: bigint, { units, scale }: Scaled, options: RoundingOptions | undefined): bigint {
  return divideAndRound(minor * units, tenTo(scale), roundingOf(options));
}

/** Takes a percentage off. It is the discount that is rounded. */
export function discountedMinor(minor: bigint, percent: unknown, options: RoundingOptions | undefined): bigint {
  return minor - scaledMinor(minor, discountFactor(percent), options);
}
