import { isFields } from '../../core/arguments.js';
import { MAX_DECIMALS } from '../../core/limits.js';
import { divideAndRound, roundingIn, type RoundingMode } from '../../core/rounding.js';
import type { Fraction } from '../base/fraction.js';
import { tenTo, writeCanonical } from '../base/numeric.js';
import type { CurrencyState } from '../currency/currency-state.js';

/** The options of `Intl.NumberFormat`, for formatting an amount or a percentage. */
export interface AmountFormatOptions extends Intl.NumberFormatOptions {
  /** Another name for Intl's `roundingMode`. It matters where the options ask for fewer digits than there are. */
  readonly rounding?: RoundingMode | undefined;
}

/** The options as Intl takes them. Those that are not valid are left for the formatter to refuse. */
export function forIntl(options: AmountFormatOptions | undefined): Intl.NumberFormatOptions | undefined {
  if (!isFields(options) || !Object.hasOwn(options, 'rounding')) return options;
  const { rounding, ...rest } = options as AmountFormatOptions;
  return rounding === undefined ? rest : { ...rest, roundingMode: roundingIn(options) as RoundingMode };
}

/** A fraction as decimal text, rounded once to the decimals that the options will show. */
export function printableAmount(
  { numerator, denominator }: Fraction,
  { digits }: CurrencyState,
  options: AmountFormatOptions | undefined,
): string {
  const given: AmountFormatOptions = isFields(options) ? options : {};
  const decimals = decimalsShown(given, digits);
  const units = divideAndRound(numerator * tenTo(decimals), denominator, roundingIn(given));
  return writeCanonical({ units, scale: decimals }, Math.min(digits, decimals));
}

function decimalsShown(options: Intl.NumberFormatOptions, digits: number): number {
  const {
    minimumFractionDigits: min = 0,
    maximumFractionDigits: max,
    notation = 'standard',
    roundingIncrement = 1,
  } = options;
  const significant = options.minimumSignificantDigits ?? options.maximumSignificantDigits;
  // These round to another place than a number of decimals, so Intl gets all that there are.
  if (significant !== undefined || notation !== 'standard' || roundingIncrement !== 1) return MAX_DECIMALS;
  const decimals = max ?? Math.max(min, digits);
  return Number.isInteger(decimals) && decimals >= 0 && decimals <= MAX_DECIMALS ? decimals : digits;
}
