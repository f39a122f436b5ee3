// The ways from a caller's number to whole minor units.
import { readOptions } from '../../core/arguments.js';
import { CentimeError, outOfRange } from '../../core/errors.js';
import { divideAndRound, type Rounding, roundingIn } from '../../core/rounding.js';
import { show } from '../../core/show.js';
import type { CurrencyState } from './currency-state.js';
import { excessPrecision } from '../base/errors.js';
import { abs, readNumeric, tenTo, writeDecimal } from '../base/numeric.js';
import type { RoundingOptions } from '../base/options.js';
import { floatToUnits, scanDecimal, shiftLeft, toBigInt } from '../base/small-decimal.js';
import { digitsIn, type PaymentProvider } from './providers.js';

export { roundingOf, type RoundingOptions } from '../base/options.js';

/** How to count minor units for another system, such as a payment API. */
export interface MinorOptions extends RoundingOptions {
  /** The decimals that the other system counts in, where they differ from the currency's. */
  readonly digits?: number | undefined;
  /** In place of `digits`: counts as this provider does, which for a few currencies is not as ISO 4217 does. */
  readonly provider?: PaymentProvider | undefined;
}

function rescale(units: bigint, from: number, to: number, rounding: Rounding, inexact: () => CentimeError): bigint {
  return from <= to ? units * tenTo(to - from) : divideAndRound(units, tenTo(from - to), rounding, inexact);
}

/**
 * The minor units of an amount of major units.
 *
 * @param advice What to do about surplus decimals, where the caller cannot pass a rounding.
 */
export function amountToMinor(amount: unknown, currency: CurrencyState, rounding: Rounding, advice?: string): bigint {
  const small = smallMinorUnits(amount, currency.digits);
  return small === undefined ? numericToMinor(amount, currency, rounding, advice) : toBigInt(small);
}

/** The fast path: the minor units of an everyday amount, where they fit a safe integer and need no rounding. */
function smallMinorUnits(amount: unknown, digits: number): number | undefined {
  if (typeof amount === 'number') return floatToUnits(amount, digits);
  const scanned = typeof amount === 'string' ? scanDecimal(amount) : undefined;
  if (scanned === undefined || scanned.scale > digits) return undefined;
  const minor = shiftLeft(scanned.units, digits - scanned.scale);
  return Number.isSafeInteger(minor) ? minor : undefined;
}

function numericToMinor(amount: unknown, { code, digits }: CurrencyState, rounding: Rounding, advice?: string): bigint {
  const { units, scale } = readNumeric(amount, 'Money');
  return rescale(units, scale, digits, rounding, () => excessPrecision(amount, scale, code, digits, advice));
}

function readMinorOptions(options: MinorOptions | undefined, currency: CurrencyState): [digits: number, Rounding] {
  const given = readOptions(options, ['digits', 'provider', 'rounding', 'roundingMode']);
  return [digitsIn(given, currency), roundingIn(given, 'exact')];
}

/** The currency's minor units for a count of another system's. */
export function importMinor(count: unknown, currency: CurrencyState, options: MinorOptions | undefined): bigint {
  const [digits, rounding] = readMinorOptions(options, currency);
  // A bigint skips the limit on numerics: the minor units of a valid amount can have more digits than the amount.
  const { units, scale } = typeof count === 'bigint' ? { units: count, scale: 0 } : readNumeric(count);
  if (scale > 0 && rounding === 'exact') {
    throw new CentimeError('EXCESS_PRECISION', `Minor units are whole, but got ${show(count)}. Did you mean Money.of?`);
  }
  return rescale(units, scale + digits, currency.digits, rounding, () =>
    excessPrecision(writeDecimal(units, digits), digits, currency.code, currency.digits),
  );
}

/** Another system's count of minor units, as a safe integer. */
export function exportMinor(minor: bigint, currency: CurrencyState, options: MinorOptions | undefined): number {
  const [digits, rounding] = readMinorOptions(options, currency);
  const amount = (): string => `${currency.code} ${writeDecimal(minor, currency.digits)}`;
  const inexact = (): CentimeError =>
    new CentimeError('EXCESS_PRECISION', `${amount()} does not fit ${digits} decimals. Pass { rounding } to round it.`);
  const count = rescale(minor, currency.digits, digits, rounding, inexact);
  if (abs(count) > Number.MAX_SAFE_INTEGER) {
    throw outOfRange(`The minor units of ${amount()} are beyond a safe integer. Use the bigint in .minor.`);
  }
  return Number(count);
}
