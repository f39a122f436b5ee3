// The kinds of field that lines, allowances, coupons, charges and credit notes share. Each names itself in an error.
import { worded } from '../../core/errors.js';
import { expected } from '../../core/show.js';
import { abs } from '../../money/base/numeric.js';
import { jsonAmount } from '../../money/currency/amount-forms.js';
import type { Currency } from '../../money/currency/currency.js';
import { Money, readMoney } from '../../money/money.js';
import type { Percent } from '../../money/percent.js';
import { readPercentOff } from '../internal/amounts.js';
import { errorAt, inField } from '../internal/field-errors.js';

/** Calculates something for each item of a list that has been read already, and names the item in any error. */
export function forItems<Item, Result>(
  name: string,
  items: readonly Item[],
  calculate: (item: Item, index: number) => Result,
): Result[] {
  const results: Result[] = [];
  try {
    for (let index = 0; index < items.length; index++) results.push(calculate(items[index] as Item, index));
  } catch (error) {
    throw errorAt([name, results.length], error);
  }
  return results;
}

/** Whether an optional field has something in it. A held item says null where a caller leaves the field out. */
export function isGiven<T>(input: T | null | undefined): input is T {
  return input !== undefined && input !== null;
}

export function readLabel(name: string, input: unknown = null): string | null {
  if (input === null || typeof input === 'string') return input;
  throw errorAt([name], worded(expected('text', input), 'must be text'));
}

/** Reads text that something is known by, and which therefore cannot be blank. */
export function readName(name: string, input: unknown): string {
  if (typeof input === 'string' && input.trim() !== '') return input;
  throw errorAt([name], worded(expected('text that is not blank', input), 'must be text that is not blank'));
}

/** Reads an amount of JSON in which the currency is written only once. */
export function readStoredAmount(amount: string, currency: Currency): Money {
  return Money.of(jsonAmount(amount, currency), currency);
}

/** Reads a percentage that comes off an amount. */
export function readDiscount(name: string, input: unknown): Percent {
  return inField(name, () => readPercentOff(input));
}

/** Whether the amount is only what the percentage came to on another invoice, in any rounding and of either sign. */
export function cameFromPercent(
  { amount, base }: { readonly amount?: Money | undefined; readonly base?: Money | null },
  percent: Percent,
): boolean {
  if (!isGiven(base)) return false;
  const whole = inField('base', () => readMoney(base)).abs();
  const size = abs(inField('amount', () => readMoney(amount).as(whole.currency)).minor);
  return (['floor', 'ceil'] as const).some((rounding) => whole.percent(percent, { rounding }).minor === size);
}
