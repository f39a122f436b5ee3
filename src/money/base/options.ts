// The options that say how a result is rounded.
import { readOptions } from '../../core/arguments.js';
import { CentimeError } from '../../core/errors.js';
import { MAX_DECIMALS } from '../../core/limits.js';
import { type Rounding, roundingIn } from '../../core/rounding.js';
import { show } from '../../core/show.js';
import { divisionByZero } from './errors.js';
import { quotient, signOf } from './fixed-point.js';
import { type FixedPoint, readDecimalCount, readFixedPoint } from './numeric.js';

/** How to round a result. */
export interface RoundingOptions {
  /** The default is `'halfExpand'` in arithmetic, and `'exact'` in constructors and conversions. */
  readonly rounding?: Rounding | undefined;
  /** Another name for `rounding`, as Intl and Temporal call it. */
  readonly roundingMode?: Rounding | undefined;
}

/** How to round a result that has no fixed number of decimals: a Price or a Percent. */
export interface DecimalsOptions extends RoundingOptions {
  /** How many decimals to keep, from 0 to 40. */
  readonly decimals?: number | undefined;
}

const ROUNDING_KEYS = ['rounding', 'roundingMode'] as const;
const DECIMALS_KEYS = ['decimals', 'rounding', 'roundingMode'] as const;

/** Reads options that hold nothing but the rounding. */
export function roundingOf(options: RoundingOptions | undefined, fallback: Rounding = 'halfExpand'): Rounding {
  return options === undefined ? fallback : roundingIn(readOptions(options, ROUNDING_KEYS), fallback);
}

/** Reads {@link DecimalsOptions}. `decimals` is undefined where it was left out. */
export function readDecimalsOptions(options: DecimalsOptions | undefined): {
  decimals: number | undefined;
  rounding: Rounding;
} {
  const given = readOptions(options, DECIMALS_KEYS);
  const decimals = given.decimals === undefined ? undefined : readDecimalCount('decimals', given.decimals);
  return { decimals, rounding: roundingIn(given) };
}

/**
 * Divides a Price or a Percent: to `decimals` where they are given, and otherwise exactly or not at all.
 *
 * @param owner What is divided, for a message.
 */
export function divideDecimal(
  owner: unknown,
  dividend: FixedPoint,
  divisor: unknown,
  options: DecimalsOptions | undefined,
): FixedPoint {
  const { decimals, rounding } = readDecimalsOptions(options);
  const by = readFixedPoint(divisor);
  if (signOf(by) === 0) throw divisionByZero(owner);
  if (decimals !== undefined) return quotient(dividend, by, decimals, rounding);
  return quotient(dividend, by, MAX_DECIMALS, 'exact', () => {
    const message = `${show(owner)} divided by ${show(divisor)} has no exact decimal. Pass { decimals } to round it.`;
    return new CentimeError('EXCESS_PRECISION', message);
  });
}
