// The checks that invoices, tiers, fees and plans share.
import { isFields } from '../../core/arguments.js';
import { type CentimeError, invalidArgument, outOfRange, worded } from '../../core/errors.js';
import { expected, show } from '../../core/show.js';
import { canonicalDecimal, type Numeric } from '../../money/base/numeric.js';
import { isShare, notAShare, percentFactor } from '../../money/base/percent-text.js';
import { type Currency, requireSameCurrency } from '../../money/currency/currency.js';
import { Money, readMoney } from '../../money/money.js';
import { type Percent, readPercent } from '../../money/percent.js';
import { errorAt, upperLimit } from './field-errors.js';

/** The least and the most that is charged. Null is no limit. */
export interface Limits<Code extends string> {
  readonly minimum: Money<Code> | null;
  readonly maximum: Money<Code> | null;
}

function belowZero(what: string, input: unknown): CentimeError {
  return worded(expected(`${what} of zero or more`, input), 'must not be negative');
}

/** A number of units, which need not be whole, as decimal text. */
export function readQuantity(input: Numeric): string {
  const quantity = canonicalDecimal(input);
  if (quantity.startsWith('-')) throw belowZero('a quantity', input);
  return quantity;
}

/** Money of zero or more, in the given currency if there is one. */
export function readAmount<Code extends string>(input: Money<Code>, currency: Currency | null): Money<Code> {
  const money = readMoney(input);
  if (currency) requireSameCurrency(currency, money.currency);
  if (money.isNegative()) throw belowZero('an amount', money);
  return money;
}

/** An amount of a subscription's charge, which may have been through JSON. */
export function readChargedAmount(input: unknown, currency: Currency): Money {
  const money = isFields(input) ? Money.fromJSON(input, { currencies: [currency] }) : readMoney(input as Money);
  requireSameCurrency(currency, money.currency);
  return money;
}

export function requireOrderedLimits({ minimum, maximum }: Limits<string>): void {
  if (!minimum || !maximum || minimum.lessThanOrEqual(maximum)) return;
  const error = invalidArgument(`${show(minimum)} is above the maximum ${show(maximum)}.`);
  throw errorAt(['minimum'], worded(error, `must be at most ${maximum.amount}`, upperLimit(maximum.amount)));
}

/** Raises minor units to the minimum, or lowers them to the maximum. */
export function withinLimits(minor: bigint, { minimum, maximum }: Limits<string>): bigint {
  if (minimum && minor < minimum.minor) return minimum.minor;
  return maximum && minor > maximum.minor ? maximum.minor : minor;
}

/** Reads a percentage that comes off an amount. */
export function readPercentOff(input: unknown): Percent {
  const percent = readPercent(input);
  if (isShare(percentFactor(percent))) return percent;
  throw notAShare(outOfRange(`A discount is from 0% to 100%, but got ${percent.toString()}.`));
}
