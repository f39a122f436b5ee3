import { readIterable, unlessIndex } from '../../core/arguments.js';
import { refuseOptions } from '../../core/options.js';
import { order, type Order } from '../../core/order.js';
import { type AllocateOptions, allocateUnits, equalWeights } from '../../money/arithmetic/allocation.js';
import { discountedMinor, scaledMinor } from '../../money/arithmetic/whole-amounts.js';
import { emptySum } from '../../money/base/errors.js';
import { type Numeric, readFactor } from '../../money/base/numeric.js';
import type { RoundingOptions } from '../../money/base/options.js';
import { percentFactor } from '../../money/base/percent-text.js';
import type { MoneyJSON } from '../../money/currency/amount-forms.js';
import { isCurrency, readCurrencyState } from '../../money/currency/currency-state.js';
import type { CodeOf, CurrencyLike } from '../../money/currency/currency.js';
import type { OneCurrency } from '../../money/internal/one-currency.js';
import type { PercentLike } from '../../money/percent.js';
import {
  type CurrenciesOptions,
  type MoneyInput,
  readAmount,
  readOperand,
  type StoredMoney,
  withoutCurrencies,
  writeAmount,
} from './stored-money.js';

/** Adds exactly, in a currency of your own. */
export function plus<Code extends string>(
  a: MoneyInput<Code>,
  b: MoneyInput<NoInfer<Code>>,
  options: CurrenciesOptions | undefined,
): MoneyJSON<CodeOf<Code>>;
/** Adds exactly. Two currencies throw `CURRENCY_MISMATCH`. */
export function plus<Code extends string>(a: MoneyInput<Code>, b: MoneyInput<NoInfer<Code>>): MoneyJSON<CodeOf<Code>>;
export function plus(a: MoneyInput, b: MoneyInput, options?: CurrenciesOptions): MoneyJSON {
  const { minor, currency } = readAmount(a, options);
  return writeAmount(minor + readOperand(currency, b, options), currency);
}

/** Subtracts exactly, in a currency of your own. */
export function minus<Code extends string>(
  a: MoneyInput<Code>,
  b: MoneyInput<NoInfer<Code>>,
  options: CurrenciesOptions | undefined,
): MoneyJSON<CodeOf<Code>>;
/** Subtracts exactly. The result may be negative. Two currencies throw `CURRENCY_MISMATCH`. */
export function minus<Code extends string>(a: MoneyInput<Code>, b: MoneyInput<NoInfer<Code>>): MoneyJSON<CodeOf<Code>>;
export function minus(a: MoneyInput, b: MoneyInput, options?: CurrenciesOptions): MoneyJSON {
  const { minor, currency } = readAmount(a, options);
  return writeAmount(minor - readOperand(currency, b, options), currency);
}

/**
 * Multiplies, and rounds once to a minor unit, by default with ties away from zero.
 *
 * @example
 * times({ amount: '19.99', currency: 'EUR' }, 3).amount; // 59.97
 */
export function times<Code extends string>(
  amount: MoneyInput<Code>,
  factor: Numeric,
  options?: RoundingOptions & CurrenciesOptions,
): MoneyJSON<CodeOf<Code>> {
  const { minor, currency } = readAmount(amount, options);
  return writeAmount(scaledMinor(minor, readFactor(factor), withoutCurrencies(options)), currency);
}

/** A percentage of an amount, such as `'19%'`, rounded once, by default with ties away from zero. */
export function percent<Code extends string>(
  amount: MoneyInput<Code>,
  percentage: PercentLike,
  options?: RoundingOptions & CurrenciesOptions,
): MoneyJSON<CodeOf<Code>> {
  const { minor, currency } = readAmount(amount, options);
  return writeAmount(scaledMinor(minor, percentFactor(percentage), withoutCurrencies(options)), currency);
}

/**
 * Takes a percentage off. It is the discount that is rounded, so this and `percent` add up to the amount.
 *
 * @throws `OUT_OF_RANGE` for less than 0% or more than 100%.
 */
export function discountedBy<Code extends string>(
  amount: MoneyInput<Code>,
  percentage: PercentLike,
  options?: RoundingOptions & CurrenciesOptions,
): MoneyJSON<CodeOf<Code>> {
  const { minor, currency } = readAmount(amount, options);
  return writeAmount(discountedMinor(minor, percentage, withoutCurrencies(options)), currency);
}

/** Adds up amounts in `currency`, which may be one from `Currency.define`. An empty list gives zero. */
export function sum<T extends CurrencyLike>(
  amounts: Iterable<MoneyInput<NoInfer<CodeOf<T> | (T & string)>>>,
  currency: T,
): MoneyJSON<CodeOf<T>>;
/** Adds up amounts of one currency. An empty list throws, since it has no currency. */
export function sum<M extends MoneyInput>(amounts: Iterable<M> & OneCurrency<StoredMoney<M>>): StoredMoney<M>;
export function sum(amounts: Iterable<MoneyInput>, currency?: CurrencyLike, options?: unknown): MoneyJSON {
  refuseOptions('sum', options);
  let unit = unlessIndex(currency) === undefined ? undefined : readCurrencyState(currency);
  const known = isCurrency(unit) ? { currencies: [unit] } : undefined;
  let total = 0n;
  for (const amount of readIterable('amounts', amounts)) {
    unit ??= readAmount(amount, known).currency;
    total += readOperand(unit, amount, known);
  }
  if (!unit) throw emptySum('sum');
  return writeAmount(total, unit);
}

/** Splits into parts that add up to the amount and differ by at most one minor unit, the larger ones first. */
export function split<Code extends string>(
  amount: MoneyInput<Code>,
  count: number,
  options?: AllocateOptions & CurrenciesOptions,
): MoneyJSON<CodeOf<Code>>[] {
  const { minor, currency } = readAmount(amount, options);
  const parts = allocateUnits(minor, equalWeights(count), withoutCurrencies(options));
  return parts.map((part) => writeAmount(part, currency));
}

/** Gives -1 if `a` is less, 0 if the two are equal, and 1 if it is more. Two currencies throw `CURRENCY_MISMATCH`. */
export function compare<Code extends string>(
  a: MoneyInput<Code>,
  b: MoneyInput<NoInfer<Code>>,
  options?: CurrenciesOptions,
): Order {
  const { minor, currency } = readAmount(a, options);
  return order(minor, readOperand(currency, b, options));
}
