import { readList, readOptions, unlessIndex } from '../core/arguments.js';
import { tagOf } from '../core/brand.js';
import { type Locale, localeOrHost, numberFormat, readLocale } from '../core/intl.js';
import { order } from '../core/order.js';
import { divideAndRound } from '../core/rounding.js';
import { jsonSchemaOf, type Schema, schemaOf } from '../core/schema.js';
import { expected } from '../core/show.js';
import { type FromJSON, KEY, type Key, type Parse, READ_OPTIONS, type ReadOptions, Value } from '../core/value.js';
import { type Numeric, readFactor, tenTo } from './base/numeric.js';
import { roundingOf, type RoundingOptions } from './base/options.js';
import type { MoneyJSON } from './currency/amount-forms.js';
import { type CodeOf, type CurrencyLike, currencyOf, readCurrency } from './currency/currency.js';
import { roundToMoney } from './exact-money.js';
import type { AmountFormatOptions } from './locale/format-options.js';
import { Money, moneyOf, readMoney } from './money.js';
import { crossRate, RateTable } from './rate-table.js';

/**
 * Amounts in several currencies, kept apart.
 *
 * @example
 * MoneyBag.of(Money.of('5', 'USD'), Money.of('2', 'EUR')).plus(Money.of('1', 'USD')); // EUR 2.00, USD 6.00
 */
export class MoneyBag extends Value implements Iterable<Money> {
  /** One amount for each currency, ordered by code. Zero amounts are left out. */
  declare readonly amounts: readonly Money[];

  /** @internal */
  constructor(key: Key, amounts: readonly Money[]) {
    super(key);
    const totals = new Map<string, Money>();
    for (const amount of amounts) {
      const { code } = readMoney(amount).currency;
      totals.set(code, totals.get(code)?.plus(amount) ?? amount);
    }
    const kept = [...totals.values()].filter((total) => !total.isZero());
    this.amounts = Object.freeze(kept.sort((a, b) => order(a.currency.code, b.currency.code)));
    Object.freeze(this);
  }

  /** Adds up the amounts, each currency by itself. For an array, use `sum`. */
  static of(this: void, ...amounts: Money[]): MoneyBag {
    if (Array.isArray(amounts[0])) throw expected('Money', amounts[0], 'For a list, use MoneyBag.sum(amounts).');
    return new MoneyBag(KEY, amounts);
  }

  /** The empty bag, as the start of a running total. */
  static zero(this: void): MoneyBag {
    return new MoneyBag(KEY, []);
  }

  /** Adds up a list of amounts and bags in any currencies, each currency by itself. */
  static sum(this: void, amounts: Iterable<Money | MoneyBag>): MoneyBag;
  static sum(this: void, amounts: Iterable<Money | MoneyBag>, currency?: unknown): MoneyBag {
    if (unlessIndex(currency) !== undefined) {
      throw expected('only a list', currency, 'For a total in one currency, call convert on the bag.');
    }
    return new MoneyBag(KEY, readList('amounts', amounts).flatMap(amountsOf));
  }

  /** Reads the text form, such as `'EUR 2.00, USD 6.00'` or `'empty'`. */
  static readonly parse: Parse<MoneyBag> = (text, options?: ReadOptions) => {
    if (typeof text !== 'string') throw expected('text', text);
    const given = readOptions(unlessIndex(options), READ_OPTIONS);
    const parts = text.trim() === 'empty' ? [] : text.split(',');
    return MoneyBag.sum(parts.map((part) => Money.parse(part, given)));
  };

  /** Reads an array of `{ amount, currency }`. Amounts in one currency are added up. */
  static readonly fromJSON: FromJSON<MoneyBag> = (json, options?: ReadOptions) => {
    const given = readOptions(unlessIndex(options), READ_OPTIONS);
    return MoneyBag.sum(readList('amounts', json as unknown[]).map((amount) => Money.fromJSON(amount, given)));
  };

  /** Whether this is a MoneyBag, also one from another copy of the package. */
  static is(this: void, input: unknown): input is MoneyBag {
    return tagOf(input) === 'centime.MoneyBag';
  }

  /** A Standard Schema that reads an array of `{ amount, currency }` into a MoneyBag. */
  static get schema(): Schema<MoneyJSON[], MoneyBag> {
    return schemaOf(MoneyBag, () => ({
      title: 'MoneyBag',
      description: 'Amounts in several currencies',
      type: 'array',
      items: jsonSchemaOf(Money),
      examples: [[Money.meta.example]],
    }));
  }

  get [Symbol.toStringTag](): 'centime.MoneyBag' {
    return 'centime.MoneyBag';
  }

  /** Adds an amount in any currency, or another bag. */
  plus(other: Money | MoneyBag): MoneyBag {
    return new MoneyBag(KEY, [...this.amounts, ...amountsOf(other)]);
  }

  /** Subtracts an amount in any currency, or another bag. A currency's amount may go below zero. */
  minus(other: Money | MoneyBag): MoneyBag {
    return new MoneyBag(KEY, [...this.amounts, ...amountsOf(other).map((amount) => amount.negated())]);
  }

  /** Multiplies each amount, and rounds each once, as `Money#times` does. */
  times(factor: Numeric, options?: RoundingOptions): MoneyBag {
    const { units, scale } = readFactor(factor);
    const rounding = roundingOf(options);
    const scaled = ({ minor, currency }: Money): Money =>
      moneyOf(divideAndRound(minor * units, tenTo(scale), rounding), currency);
    return new MoneyBag(KEY, this.amounts.map(scaled));
  }

  /** The bag with the other sign on each amount. */
  negated(): MoneyBag {
    return MoneyBag.sum(this.amounts.map((amount) => amount.negated()));
  }

  /** The bag with no minus sign on any amount. */
  abs(): MoneyBag {
    return MoneyBag.sum(this.amounts.map((amount) => amount.abs()));
  }

  /** Whether the bag is empty: every currency's amount is zero. */
  isZero(): boolean {
    return this.amounts.length === 0;
  }

  /** The amount in a currency, which is zero if the bag has none. */
  get<T extends CurrencyLike>(currency: T): Money<CodeOf<T>> {
    const { code } = readCurrency(currency);
    return this.amounts.find((amount) => amount.currency.code === code)?.as(currency) ?? Money.zero(currency);
  }

  /** The worth of the whole bag in one currency: every amount is converted exactly, and the sum is rounded once. */
  convert<T extends CurrencyLike>(to: T, table: RateTable, options?: RoundingOptions): Money<CodeOf<T>> {
    if (!RateTable.is(table)) throw expected('a RateTable', table);
    const target = currencyOf(to);
    // The sum is not reduced on the way, so that a bag of many currencies stays within the limit on fractions.
    let numerator = 0n;
    let denominator = 1n;
    for (const { minor, currency } of this.amounts) {
      const rate = crossRate(table, currency, target);
      const divisor = rate.denominator * tenTo(currency.digits);
      numerator = numerator * divisor + minor * rate.numerator * denominator;
      denominator *= divisor;
    }
    return roundToMoney({ numerator, denominator }, target, options);
  }

  /**
   * Formats each amount, and joins them as the locale joins a list. An empty bag has no currency, and prints as 0.
   *
   * @example
   * MoneyBag.of(Money.of('6', 'USD'), Money.of('2', 'EUR')).format('en-US'); // €2.00 and $6.00
   */
  format(locale: Locale, options?: AmountFormatOptions): string {
    const tag = readLocale(locale);
    if (this.isZero()) return numberFormat(tag, {}).format(0);
    return new Intl.ListFormat(tag).format(this.amounts.map((amount) => amount.format(tag, options)));
  }

  /** Like `format`, in the host's locale where none is given. */
  override toLocaleString(locale?: Locale, options?: AmountFormatOptions): string {
    return this.format(localeOrHost(locale), options);
  }

  /** Goes through `amounts`, in the order of their codes. */
  [Symbol.iterator](): IterableIterator<Money> {
    return this.amounts.values();
  }

  /** The text form, such as `'EUR 2.00, USD 6.00'` or `'empty'`, which `parse` reads. */
  toString(): string {
    return this.isZero() ? 'empty' : this.amounts.join(', ');
  }

  /** An array of `{ amount, currency }`, in the order of the codes. */
  toJSON(): MoneyJSON[] {
    return this.amounts.map((amount) => amount.toJSON());
  }
}

function amountsOf(input: Money | MoneyBag): readonly Money[] {
  return MoneyBag.is(input) ? input.amounts : [readMoney(input)];
}
