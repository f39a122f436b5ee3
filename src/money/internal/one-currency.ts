// What holds the amounts of a list, or of a field, to one currency.
import { readIterable, unlessIndex } from '../../core/arguments.js';
import { descriptorOf } from '../../core/descriptor.js';
import { type NarrowedType, narrowType, type WideType } from '../../core/narrowing.js';
import type { Value, ValueType } from '../../core/value.js';
import { emptySum } from '../base/errors.js';
import { type Currency, type CurrencyLike, readCurrency, requireSameCurrency } from '../currency/currency.js';

/** The members of a union that do not stand for all of it. */
type Mixed<Member, Union> = Member extends unknown ? ([Union] extends [Member] ? never : Member) : never;

/** Turns a list of amounts in different currencies into a compile error that says so. */
export type OneCurrency<Amount> = [Mixed<Amount, Amount>] extends [never]
  ? unknown
  : { readonly 'The amounts must be in one currency. Convert them, or use a MoneyBag.': never };

/** What `Money.in` and its siblings return: the type of a record field or a column, for one currency only. */
export type SingleCurrencyType<T, Json> = NarrowedType<T, Json>;

interface Amount {
  readonly currency: Currency;
}

/** The static side of Money, Price, ExactMoney and TaxedMoney. */
interface AmountType<T extends Amount> extends ValueType<T> {
  zero(currency: CurrencyLike): T;
}

/** What `in` gives for any type whose descriptor has `currencyOf`. */
export function narrowToCurrency<Wide, T, Json>(
  type: WideType<Wide>,
  currency: Currency,
  example?: unknown,
): NarrowedType<T, Json> {
  const descriptor = descriptorOf(type);
  const check = (value: Wide): void =>
    requireSameCurrency(currency, (descriptor.currencyOf?.(value as Value) as Currency | null) ?? currency);
  return narrowType(type, { check, example, descriptor: { currency } });
}

/** The currency that `sum` was given, if any. `lists.map(Money.sum)` passes an index in its place. */
export function currencyOfSum(currency: CurrencyLike | undefined): Currency | undefined {
  const given = unlessIndex(currency);
  return given === undefined ? undefined : readCurrency(given);
}

/** Adds up a list of one type. `read` checks an item. */
export function sumOf<T extends Amount & { plus(other: T): T }>(
  type: AmountType<T>,
  read: (item: T) => T,
  amounts: Iterable<T>,
  currency: CurrencyLike | undefined,
): T {
  const unit = currencyOfSum(currency);
  let total = unit && type.zero(unit);
  for (const amount of readIterable('amounts', amounts)) total = total ? total.plus(amount) : read(amount);
  if (!total) throw emptySum(`${type.meta.name}.sum`);
  return total;
}
