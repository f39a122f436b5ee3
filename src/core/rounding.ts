import { readChoice } from './arguments.js';
import { CentimeError, invalidArgument } from './errors.js';
import { show } from './show.js';

/** The nine rounding modes of Intl and Temporal. */
export type RoundingMode =
  'ceil' | 'floor' | 'expand' | 'trunc' | 'halfCeil' | 'halfFloor' | 'halfExpand' | 'halfTrunc' | 'halfEven';

/** A rounding mode, or `'exact'` to throw `EXCESS_PRECISION` where rounding would be needed. */
export type Rounding = RoundingMode | 'exact';

export const ROUNDING_MODES: readonly RoundingMode[] = [
  'halfExpand',
  'halfEven',
  'halfTrunc',
  'halfCeil',
  'halfFloor',
  'ceil',
  'floor',
  'expand',
  'trunc',
];
export const ROUNDINGS: readonly Rounding[] = /* @__PURE__ */ (ROUNDING_MODES as readonly Rounding[]).concat('exact');

/** Options with a rounding under our name for it, or under that of Intl and Temporal. */
interface EitherName {
  readonly rounding?: unknown;
  readonly roundingMode?: unknown;
}

/** The rounding in options whose keys have been checked, under either of its names. */
export function roundingIn(options: EitherName, fallback: Rounding = 'halfExpand'): Rounding {
  return choiceIn(options, ROUNDINGS) ?? fallback;
}

/** Like {@link roundingIn}, for a call that has no use for `'exact'`. */
export function roundingModeIn(options: EitherName, fallback: RoundingMode): RoundingMode {
  return choiceIn(options, ROUNDING_MODES) ?? fallback;
}

function choiceIn<T extends string>({ rounding, roundingMode }: EitherName, choices: readonly T[]): T | undefined {
  if (roundingMode === undefined) return rounding === undefined ? undefined : readChoice('rounding', rounding, choices);
  if (rounding !== undefined && rounding !== roundingMode) {
    throw invalidArgument(`rounding is ${show(rounding)}, but roundingMode is ${show(roundingMode)}. Pass only one.`);
  }
  return readChoice('roundingMode', roundingMode, choices);
}

/**
 * Divides by a positive divisor and rounds the quotient.
 *
 * @param inexact Makes the error for an inexact quotient under `'exact'`.
 */
export function divideAndRound(
  dividend: bigint,
  divisor: bigint,
  rounding: Rounding,
  inexact: () => CentimeError = inexactResult,
): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n) return quotient;
  if (rounding === 'exact') throw inexact();
  const negative = remainder < 0n;
  const twiceRemainder = negative ? remainder * -2n : remainder * 2n;
  if (!roundsAway(rounding, negative, twiceRemainder, divisor, quotient)) return quotient;
  return negative ? quotient - 1n : quotient + 1n;
}

/** Whether an inexact quotient moves away from zero. It is a tie where twice the remainder is the divisor. */
function roundsAway(
  mode: RoundingMode,
  negative: boolean,
  twiceRemainder: bigint,
  divisor: bigint,
  quotient: bigint,
): boolean {
  switch (mode) {
    case 'halfExpand':
      return twiceRemainder >= divisor;
    case 'halfEven':
      return quotient % 2n === 0n ? twiceRemainder > divisor : twiceRemainder >= divisor;
    case 'halfTrunc':
      return twiceRemainder > divisor;
    case 'halfCeil':
      return negative ? twiceRemainder > divisor : twiceRemainder >= divisor;
    case 'halfFloor':
      return negative ? twiceRemainder >= divisor : twiceRemainder > divisor;
    case 'ceil':
      return !negative;
    case 'floor':
      return negative;
    case 'expand':
      return true;
    case 'trunc':
      return false;
  }
}

function inexactResult(): CentimeError {
  return new CentimeError('EXCESS_PRECISION', "The result needs rounding, but rounding is 'exact'. Pass another mode.");
}
