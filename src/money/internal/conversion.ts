// Converts an amount at a rate, for ExchangeRate and RateTable.
import { invalidArgument } from '../../core/errors.js';
import { refuseOptions } from '../../core/options.js';
import { divideAndRound } from '../../core/rounding.js';
import { expected } from '../../core/show.js';
import { KEY } from '../../core/value.js';
import { product, quotient, wholeNumber } from '../base/fixed-point.js';
import { type Fraction, multiply } from '../base/fraction.js';
import { readFixedPoint, tenTo } from '../base/numeric.js';
import { type DecimalsOptions, readDecimalsOptions, roundingOf, type RoundingOptions } from '../base/options.js';
import type { Currency } from '../currency/currency.js';
import { ExactMoney } from '../exact-money.js';
import { Money, moneyOf } from '../money.js';
import { Price, priceOf } from '../price.js';

/** How to round a converted Price, which has no number of decimals of its own. */
export interface ConvertPriceOptions extends RoundingOptions {
  /** How many decimals to keep, from 0 to 40. */
  readonly decimals: number;
}

export type Convertible = Money | Price | ExactMoney;

/** Checks that a parameter is an amount that a rate can convert. */
export function readConvertible(input: Convertible): Convertible {
  if (input instanceof Money || Money.is(input) || Price.is(input) || ExactMoney.is(input)) return input;
  throw expected('Money, a Price or ExactMoney', input, 'Make it with Money.of(amount, currency).');
}

/** An amount in another currency, and of the same type. The rate need not be in lowest terms. */
export function convertAt(
  rate: Fraction,
  amount: Convertible,
  to: Currency,
  options: DecimalsOptions | undefined,
): Convertible {
  if (amount instanceof Money || Money.is(amount)) return convertMoney(rate, amount, to, options);
  if (Price.is(amount)) return convertPrice(rate, amount, to, options);
  refuseOptions('converting ExactMoney', options, 'Round the result with round({ rounding }).');
  return new ExactMoney(KEY, multiply(amount, rate), to);
}

function convertMoney(rate: Fraction, money: Money, to: Currency, options: RoundingOptions | undefined): Money {
  const extraDigits = to.digits - money.currency.digits;
  const numerator = extraDigits > 0 ? rate.numerator * tenTo(extraDigits) : rate.numerator;
  const denominator = extraDigits < 0 ? rate.denominator * tenTo(-extraDigits) : rate.denominator;
  return moneyOf(divideAndRound(money.minor * numerator, denominator, roundingOf(options)), to);
}

function convertPrice(rate: Fraction, price: Price, to: Currency, options: DecimalsOptions | undefined): Price {
  const { decimals, rounding } = readDecimalsOptions(options);
  if (decimals === undefined) {
    throw invalidArgument('A Price has no fixed number of decimals. Pass { decimals } to say how many to keep.');
  }
  const dividend = product(readFixedPoint(price.amount), wholeNumber(rate.numerator));
  return priceOf(quotient(dividend, wholeNumber(rate.denominator), decimals, rounding), to);
}
