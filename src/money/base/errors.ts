import { CentimeError, invalidArgument, outOfRange, worded } from '../../core/errors.js';
import { MAX_DECIMALS, MAX_INTEGER_DIGITS } from '../../core/limits.js';
import { show } from '../../core/show.js';

/** @param cause Reads on from the input: "is not a number." */
export function invalidAmount(input: unknown, cause: string): CentimeError {
  return new CentimeError('INVALID_AMOUNT', `${show(input)} ${cause}`);
}

/** For a number with more digits than the limits allow, before or after the point. */
export function numberOutOfRange(what: string): CentimeError {
  return worded(
    outOfRange(
      `${what} is out of range: numbers are below 10^${MAX_INTEGER_DIGITS}, with at most ${MAX_DECIMALS} decimals.`,
    ),
    `must have at most ${MAX_INTEGER_DIGITS} digits before the decimal point and ${MAX_DECIMALS} after it`,
    { integerDigits: MAX_INTEGER_DIGITS, decimals: MAX_DECIMALS },
  );
}

/** Names the type that keeps every decimal of an amount. A Price cannot be negative. */
export function keepDecimalsAdvice(amount: string): string {
  return amount.trimStart().startsWith('-') ? 'use ExactMoney to keep every decimal' : 'use Price for a unit price';
}

/** For an amount with more `decimals` than its currency has `digits`. */
export function excessPrecision(
  input: unknown,
  decimals: number,
  code: string,
  digits: number,
  advice = `Pass { rounding } to round it, or ${keepDecimalsAdvice(String(input))}.`,
): CentimeError {
  return worded(
    new CentimeError(
      'EXCESS_PRECISION',
      `${code} has ${digits} decimals, but ${show(input)} has ${decimals}. ${advice}`,
    ),
    digits === 0 ? 'must be a whole number' : `must have at most ${digits} ${digits === 1 ? 'decimal' : 'decimals'}`,
    { currency: code, decimals: digits },
  );
}

/** For a code that is neither in ISO 4217 nor among the caller's own. */
export function unknownCurrency(input: unknown): CentimeError {
  return new CentimeError(
    'UNKNOWN_CURRENCY',
    `${show(input)} is not an ISO 4217 currency. Make your own with Currency.define, and pass it, ` +
      'or { currencies } when reading.',
  );
}

/** The codes are equal where one currency was defined twice, in different ways. */
export function currencyMismatch(expectedCode: string, actualCode: string): CentimeError {
  const actual = actualCode === expectedCode ? `another definition of ${actualCode}` : actualCode;
  return worded(
    new CentimeError(
      'CURRENCY_MISMATCH',
      `Expected ${expectedCode}, but got ${actual}. Convert it with an ExchangeRate, or hold both in a MoneyBag.`,
    ),
    `must be in ${expectedCode}`,
    { currency: expectedCode },
  );
}

/** For a sum of nothing, in no currency. */
export function emptySum(call: string): CentimeError {
  return invalidArgument(`An empty list has no currency. Pass one: ${call}(amounts, "USD").`);
}

/** Names what was to be divided. */
export function divisionByZero(dividend: unknown): CentimeError {
  const error = new CentimeError('DIVISION_BY_ZERO', `${show(dividend)} cannot be divided by zero.`);
  return worded(error, 'must not be divided by zero');
}

/** For ratios or a count that no amount can be split by. */
export function invalidRatios(cause: string): CentimeError {
  return new CentimeError('INVALID_RATIOS', cause);
}
