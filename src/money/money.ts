import type { Decimal } from 'decimal.js';
import { readIterable, readList, unlessIndex } from '../core/arguments.js';
import { hasType } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { invalidArgument } from '../core/errors.js';
import { clamped, greatest, least } from '../core/extremes.js';
import { type Locale, localeOrHost } from '../core/intl.js';
import { MAX_DECIMALS } from '../core/limits.js';
import { refuseOptions } from '../core/options.js';
import { order, type Order } from '../core/order.js';
import { divideAndRound, roundingIn } from '../core/rounding.js';
import { type Schema, schemaOf } from '../core/schema.js';
import { expected } from '../core/show.js';
import { type FromJSON, KEY, type Key, type Parse, type ReadOptions } from '../core/value.js';
import {
  type AllocateOptions,
  allocateSmall,
  allocateUnits,
  equalWeights,
  inShapeOf,
  readWeights,
} from './arithmetic/allocation.js';
import { discountedMinor, requireMinorInRange, scaledMinor } from './arithmetic/whole-amounts.js';
import { decimalForCaller } from './base/decimal-bridge.js';
import { divisionByZero, emptySum } from './base/errors.js';
import { quotient, wholeNumber } from './base/fixed-point.js';
import { abs, type BsonNumber, type Numeric, readFactor, tenTo, writeCanonical, writeDecimal } from './base/numeric.js';
import { type DecimalsOptions, roundingOf, type RoundingOptions } from './base/options.js';
import { percentFactor } from './base/percent-text.js';
import { amountSchema, type MoneyJSON, splitJSON, splitText } from './currency/amount-forms.js';
import {
  cashRounding,
  type CodeOf,
  type Currency,
  type CurrencyLike,
  currencyFrom,
  currencyOf,
  requireSameCurrency,
  storedCurrency,
} from './currency/currency.js';
import { amountToMinor, exportMinor, importMinor, type MinorOptions } from './currency/minor-units.js';
import { ExactMoney } from './exact-money.js';
import { Comparable } from './internal/comparable.js';
import { currencyOfSum, narrowToCurrency, type OneCurrency, type SingleCurrencyType } from './internal/one-currency.js';
import { type AmountFormatOptions, forIntl } from './locale/format-options.js';
import { formatAmount, formatAmountRange, formatAmountToParts } from './locale/format.js';
import { type ParseLocaleOptions, parseLocaleMoney } from './locale/parse-amount.js';
import { type Percent, type PercentLike, shareOf } from './percent.js';

/** A weight for `allocate`: a numeric or an amount, never negative. */
export type Ratio = Numeric | Money;

/**
 * An amount that can be paid: a whole number of a currency's minor units.
 *
 * A generic function that takes a currency code can return `Money` of that code. Pass it codes in capitals, since the
 * amount's own code always is. A running total there needs its type written out:
 * `let total: Money<Code> = Money.zero(code)`.
 *
 * @example
 * Money.of('0.10', 'USD').plus(Money.of('0.20', 'USD')); // USD 0.30
 */
export class Money<Code extends string = string> extends Comparable<Money<Code>> {
  /** The amount in minor units: `1999n` for USD 19.99. */
  declare readonly minor: bigint;
  /** Its `code` is in the type too, so that two currencies cannot be mixed. */
  declare readonly currency: Currency<Code>;
  /** @hidden Only a type, from which rows get theirs. */
  declare readonly '~columns': { sortKeys: { amountNumber: 'amount' } };

  /** @internal */
  constructor(key: Key, minor: bigint, currency: Currency<Code>) {
    super(key);
    this.minor = minor;
    this.currency = currency;
    Object.freeze(this);
  }

  /**
   * Takes an amount in major units, such as dollars. A number means the decimal that it prints as.
   *
   * @example
   * Money.of('19.9', 'USD'); // USD 19.90
   * Money.of('1.005', 'USD', { rounding: 'halfEven' }); // USD 1.00
   * @throws `EXCESS_PRECISION` if the amount has more decimals than the currency, unless `rounding` is given.
   */
  static of<T extends CurrencyLike>(
    this: void,
    amount: Numeric | BsonNumber,
    currency: T,
    options?: RoundingOptions,
  ): Money<CodeOf<T>> {
    const unit = currencyOf(currency);
    return moneyOf(amountToMinor(amount, unit, roundingOf(options, 'exact')), unit);
  }

  /**
   * Takes a whole number of minor units, such as cents, as payment APIs give them.
   *
   * @example
   * Money.fromMinor(1999, 'USD'); // USD 19.99
   * Money.fromMinor(50000, 'ISK', { provider: 'stripe' }); // ISK 500
   */
  static fromMinor<T extends CurrencyLike>(
    this: void,
    minor: Numeric | BsonNumber,
    currency: T,
    options?: MinorOptions,
  ): Money<CodeOf<T>> {
    const unit = currencyOf(currency);
    return moneyOf(importMinor(minor, unit, options), unit);
  }

  /** Nothing in a currency, as the start of a running total. */
  static zero<T extends CurrencyLike>(this: void, currency: T): Money<CodeOf<T>>;
  static zero(this: void, currency: CurrencyLike, options?: unknown): Money {
    refuseOptions('Money.zero', options);
    return moneyOf(0n, currencyOf(currency));
  }

  /** Reads the text form, such as `'USD 19.99'`. */
  static readonly parse: Parse<Money> = (text, options?: ReadOptions) =>
    storedMoney(...splitText(text, storedCurrency, options));

  /**
   * Reads an amount as people type it, or as `format` prints it.
   *
   * @example
   * Money.parseLocale('1.234,50 €', { locale: 'de-DE' }); // EUR 1234.50
   * @throws `AMBIGUOUS_INPUT` if the separators contradict the locale or may mean thousands, as in "450,000 ₫", or if the
   * currency cannot be told.
   */
  static parseLocale<T extends CurrencyLike = string>(
    this: void,
    text: string,
    options: ParseLocaleOptions<T> & RoundingOptions,
  ): Money<CodeOf<T>> {
    const [amount, currency] = parseLocaleMoney(text, options);
    return Money.of(amount, currencyFrom(currency) as T, { rounding: roundingIn(options, 'exact') });
  }

  /** Reads `{ amount, currency }`. The amount is text, or a number too short for JSON to have rounded it. */
  static readonly fromJSON: FromJSON<Money> = (json, options?: ReadOptions) =>
    storedMoney(...splitJSON(json, storedCurrency, options));

  /**
   * The type of a record field or a column that holds Money in one currency, and refuses any other.
   *
   * @example
   * Money.in('EUR').fromJSON({ amount: '5', currency: 'EUR' }); // EUR 5.00
   */
  static in<T extends CurrencyLike>(
    this: void,
    currency: T,
  ): SingleCurrencyType<Money<CodeOf<T>>, MoneyJSON<CodeOf<T>>>;
  static in(this: void, currency: CurrencyLike, options?: unknown): SingleCurrencyType<Money, MoneyJSON> {
    refuseOptions('Money.in', options);
    const unit = currencyOf(currency);
    return narrowToCurrency(Money, unit, Money.zero(unit).toJSON());
  }

  /**
   * Adds up amounts in `currency`. An empty list gives zero.
   *
   * @example
   * Money.sum([], 'EUR'); // EUR 0.00
   */
  static sum<T extends CurrencyLike>(
    this: void,
    amounts: Iterable<Money<NoInfer<CodeOf<T> | (T & string)>>>,
    currency: T,
  ): Money<CodeOf<T>>;
  /** Adds up amounts of one currency. An empty list throws, since it has no currency. */
  static sum<M extends Money>(this: void, amounts: Iterable<M> & OneCurrency<M>): M;
  static sum(this: void, amounts: Iterable<Money>, currency?: CurrencyLike, options?: unknown): Money {
    refuseOptions('Money.sum', options);
    let unit = currencyOfSum(currency);
    let total = 0n;
    for (const amount of readIterable('Money', amounts)) {
      unit ??= readMoney(amount).currency;
      total += minorIn(unit, amount);
    }
    if (!unit) throw emptySum('Money.sum');
    return moneyOf(total, unit);
  }

  /**
   * The mean of amounts in one currency, rounded once. An empty list throws.
   *
   * @example
   * Money.average([Money.of('1', 'EUR'), Money.of('2.05', 'EUR')]); // EUR 1.53
   */
  static average<M extends Money>(
    this: void,
    amounts: Iterable<M> & OneCurrency<M>,
    options: RoundingOptions | undefined,
  ): M;
  /** The mean of amounts in one currency, rounded once, with ties away from zero. An empty list throws. */
  static average<M extends Money>(this: void, amounts: Iterable<M> & OneCurrency<M>): M;
  static average(this: void, amounts: Iterable<Money>, options?: RoundingOptions): Money {
    const list = readList('Money', amounts);
    if (list.length === 0) throw invalidArgument('An empty list has no average.');
    return Money.sum(list).dividedBy(list.length, unlessIndex(options));
  }

  /** The least of some amounts in one currency. */
  static min<Code extends string>(this: void, first: Money<Code>, ...rest: Money<NoInfer<Code>>[]): Money<Code>;
  /** The least of a spread list of amounts in one currency. An empty list throws. */
  static min<M extends Money>(this: void, ...amounts: M[] & { 0?: never } & OneCurrency<M>): M;
  static min(this: void, ...amounts: Money[]): Money {
    return least(amounts, Money.compare);
  }

  /** The greatest of some amounts in one currency. */
  static max<Code extends string>(this: void, first: Money<Code>, ...rest: Money<NoInfer<Code>>[]): Money<Code>;
  /** The greatest of a spread list of amounts in one currency. An empty list throws. */
  static max<M extends Money>(this: void, ...amounts: M[] & { 0?: never } & OneCurrency<M>): M;
  static max(this: void, ...amounts: Money[]): Money {
    return greatest(amounts, Money.compare);
  }

  /** Whether this is Money, also from another copy of the package. A Price is not. */
  static is(this: void, input: unknown): input is Money {
    return hasType(input, Money, 'centime.Money');
  }

  /** Orders by size, for `sort`. Two currencies throw `CURRENCY_MISMATCH`. */
  static compare<Code extends string>(this: void, a: Money<Code>, b: Money<NoInfer<Code>>): Order {
    return order(readMoney(a).minor, minorIn(a.currency, b));
  }

  /** A Standard Schema that reads `{ amount, currency }` into Money. */
  static get schema(): Schema<MoneyJSON, Money> {
    return schemaOf(Money, () => amountSchema('Money', 'An amount of money', '19.99'));
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<Money> {
    return {
      typed: { kind: 'amount', read: Money.parseLocale },
      currencyOf: ({ currency }) => currency,
      fixedDecimals: true,
      ordering: { kind: 'amount', cellOf: ({ amount }) => Number(amount) },
      sortKeys: { amountNumber: { kind: 'amount', partOf: (value) => value } },
    };
  }

  get [Symbol.toStringTag](): 'centime.Money' {
    return 'centime.Money';
  }

  /** The amount with all of the currency's decimals, such as `'19.90'`. */
  get amount(): string {
    return writeDecimal(this.minor, this.currency.digits);
  }

  /** -1 below zero, 0 at zero, and 1 above. */
  get sign(): -1 | 0 | 1 {
    return order(this.minor, 0n);
  }

  /** Adds exactly. Another currency throws `CURRENCY_MISMATCH`. */
  plus(other: Money<Code>): Money<Code> {
    return moneyOf(this.minor + minorIn(this.currency, other), this.currency);
  }

  /** Subtracts exactly. The result may be negative. Another currency throws `CURRENCY_MISMATCH`. */
  minus(other: Money<Code>): Money<Code> {
    return moneyOf(this.minor - minorIn(this.currency, other), this.currency);
  }

  /**
   * Multiplies, and rounds once to a minor unit, by default with ties away from zero.
   *
   * @example
   * Money.of('0.25', 'USD').times('0.5'); // USD 0.13
   * Money.of('0.25', 'USD').times('0.5', { rounding: 'halfEven' }); // USD 0.12
   */
  times(factor: Numeric, options?: RoundingOptions): Money<Code> {
    return moneyOf(scaledMinor(this.minor, readFactor(factor), options), this.currency);
  }

  /** Divides and rounds. To share an amount without losing a cent, use `split` or `allocate`. */
  dividedBy(divisor: Numeric, options?: RoundingOptions): Money<Code> {
    const { units, scale } = readFactor(divisor);
    if (units === 0n) throw divisionByZero(this);
    const dividend = (units < 0n ? -this.minor : this.minor) * tenTo(scale);
    return moneyOf(divideAndRound(dividend, abs(units), roundingOf(options)), this.currency);
  }

  /**
   * A percentage of this amount, rounded once, by default with ties away from zero.
   *
   * @example
   * Money.of('80', 'EUR').percent('19%'); // EUR 15.20
   */
  percent(percent: PercentLike, options?: RoundingOptions): Money<Code> {
    return moneyOf(scaledMinor(this.minor, percentFactor(percent), options), this.currency);
  }

  /**
   * Takes a percentage off. It is the discount that is rounded, as on an invoice, so this and `percent` add up to the
   * amount.
   *
   * @example
   * Money.of('19.99', 'EUR').discountedBy('15%'); // EUR 16.99
   * @throws `OUT_OF_RANGE` for less than 0% or more than 100%.
   */
  discountedBy(percent: PercentLike, options?: RoundingOptions): Money<Code> {
    return moneyOf(discountedMinor(this.minor, percent, options), this.currency);
  }

  /**
   * Adds a percentage. It is the increase that is rounded, as by `percent`.
   *
   * @example
   * Money.of('19.99', 'EUR').increasedBy('15%'); // EUR 22.99
   */
  increasedBy(percent: PercentLike, options?: RoundingOptions): Money<Code> {
    return moneyOf(this.minor + scaledMinor(this.minor, percentFactor(percent), options), this.currency);
  }

  /**
   * What share of `whole` this amount is, rounded to two decimals unless `decimals` says otherwise.
   *
   * @example
   * Money.of('10', 'EUR').percentOf(Money.of('30', 'EUR'), { decimals: 1 }); // 33.3%
   * @throws `DIVISION_BY_ZERO` if `whole` is zero.
   */
  percentOf(whole: Money<Code>, options?: DecimalsOptions): Percent {
    return shareOf(this, wholeNumber(this.minor), wholeNumber(minorIn(this.currency, whole)), options);
  }

  /** The amount with the other sign. Zero stays zero. */
  negated(): Money<Code> {
    return moneyOf(-this.minor, this.currency);
  }

  /** The amount without its minus sign. */
  abs(): Money<Code> {
    return moneyOf(abs(this.minor), this.currency);
  }

  /** This amount divided by another, rounded to 40 decimals where it has more. */
  ratioTo(other: Money<Code>, options?: RoundingOptions): Decimal {
    const divisor = minorIn(this.currency, other);
    if (divisor === 0n) throw divisionByZero(this);
    const ratio = quotient(wholeNumber(this.minor), wholeNumber(divisor), MAX_DECIMALS, roundingOf(options));
    return decimalForCaller(writeCanonical(ratio));
  }

  /** This amount, or the bound that it is beyond. Throws if `min` is above `max`. */
  clamp(min: Money<Code>, max: Money<Code>): Money<Code> {
    return clamped<Money<Code>>(this, min, max, Money.compare);
  }

  /**
   * Splits this amount by ratios, given as an array or an object. The parts always add up to it.
   *
   * @example
   * Money.of('1.00', 'USD').allocate([2, 3, 1]); // USD 0.33, USD 0.50, USD 0.17
   * @throws `INVALID_RATIOS` if a ratio is negative, or all are zero.
   */
  allocate<Ratios extends readonly Ratio[] | [] | (object & { readonly [K in keyof Ratios]: Ratio })>(
    ratios: Ratios,
    options?: AllocateOptions,
  ): { -readonly [K in keyof Ratios]: Money<Code> };
  allocate(ratios: object, options?: AllocateOptions): object {
    const small = options === undefined ? allocateSmall(this.minor, ratios) : undefined;
    const parts = small ?? allocateUnits(this.minor, readWeights(ratios), options);
    return inShapeOf(
      ratios,
      parts.map((part) => moneyOf(part, this.currency)),
    );
  }

  /** Splits into parts that differ by at most one minor unit, the larger ones first. */
  split(count: number, options?: AllocateOptions): Money<Code>[] {
    return allocateUnits(this.minor, equalWeights(count), options).map((part) => moneyOf(part, this.currency));
  }

  /**
   * Rounds to a multiple of a step.
   *
   * @example
   * Money.of('12.34', 'EUR').roundTo('0.50'); // EUR 12.50
   * @throws `EXCESS_PRECISION` for a step with more decimals than the currency has.
   */
  roundTo(step: Numeric | Money<Code>, options?: RoundingOptions): Money<Code> {
    const size = readStep(step, this.currency);
    return moneyOf(divideAndRound(this.minor, size, roundingOf(options)) * size, this.currency);
  }

  /**
   * Rounds to the currency's `cashStep`, the smallest amount that can be paid in cash. Ties go away from zero, but
   * towards it in CLP. An amount in a currency without one rule, such as EUR, stays as it is: use `roundTo` for that.
   *
   * @example
   * Money.of('1.03', 'CHF').roundToCash(); // CHF 1.05
   */
  roundToCash(options?: RoundingOptions): Money<Code> {
    return this.roundTo(this.currency.cashStep, { rounding: roundingOf(options, cashRounding(this.currency)) });
  }

  /** Whether this is zero, which is neither positive nor negative. */
  isZero(): boolean {
    return this.minor === 0n;
  }

  /** Whether this is above zero. */
  isPositive(): boolean {
    return this.minor > 0n;
  }

  /** Whether this is below zero. */
  isNegative(): boolean {
    return this.minor < 0n;
  }

  /** @internal */
  compareTo(other: Money<Code>): Order {
    return order(this.minor, minorIn(this.currency, other));
  }

  /** Whether `other` is Money of the same size and currency. Never throws, not even for another currency. */
  override equals(other: unknown): boolean {
    return Money.is(other) && this.minor === other.minor && this.currency.equals(other.currency);
  }

  /** Checks the currency, and narrows the type to it. */
  as<T extends CurrencyLike>(currency: T): Money<CodeOf<T>> {
    requireSameCurrency(currencyOf(currency), this.currency);
    return this as Money as Money<CodeOf<T>>;
  }

  /** Starts a chain of arithmetic that rounds once, at its end. */
  exact(): ExactMoney<Code> {
    return ExactMoney.fromMoney(this);
  }

  /** The amount as a decimal.js value with a precision of 210 digits, whatever `Decimal.set` was told. */
  toDecimal(): Decimal {
    return decimalForCaller(this.amount);
  }

  /**
   * The minor units as a number, for a payment API. Name the `provider`, since some count a few currencies their own way.
   *
   * @throws `OUT_OF_RANGE` beyond a safe integer, and `EXCESS_PRECISION` if `digits` would drop a decimal.
   */
  toMinorNumber(options?: MinorOptions): number {
    return exportMinor(this.minor, this.currency, options);
  }

  /**
   * Formats with every digit, at any size, unless the options ask for fewer.
   *
   * @example
   * Money.of('1234.5', 'USD').format('en-US'); // $1,234.50
   */
  format(locale: Locale, options?: AmountFormatOptions): string {
    return formatAmount(this.amount, this.currency, locale, forIntl(options));
  }

  /** The pieces of what `format` prints, for styling the symbol or the decimals. */
  formatToParts(locale: Locale, options?: AmountFormatOptions): Intl.NumberFormatPart[] {
    return formatAmountToParts(this.amount, this.currency, locale, forIntl(options));
  }

  /**
   * Formats from this amount to `end`. Equal ends print as one amount.
   *
   * @example
   * Money.of('3', 'USD').formatRange(Money.of('5', 'USD'), 'en-US'); // $3.00 – $5.00
   */
  formatRange(end: Money<Code>, locale: Locale, options?: AmountFormatOptions): string {
    if (this.compareTo(end) === 0) return this.format(locale, options);
    return formatAmountRange(this.amount, end.amount, this.currency, locale, forIntl(options));
  }

  /** Like `format`, in the host's locale where none is given. */
  override toLocaleString(locale?: Locale, options?: AmountFormatOptions): string {
    return this.format(localeOrHost(locale), options);
  }

  /** The text form, such as `'USD 19.99'`, which `parse` reads. */
  toString(): string {
    return `${this.currency.code} ${this.amount}`;
  }

  /** `{ amount, currency }`, with the amount as text so that no digit is lost. */
  toJSON(): MoneyJSON<Code> {
    return { amount: this.amount, currency: this.currency.code };
  }
}

/** Makes Money from minor units, checking only the limit. */
export function moneyOf<Code extends string>(minor: bigint, currency: Currency<Code>): Money<Code> {
  requireMinorInRange(minor, currency);
  return new Money(KEY, minor, currency);
}

/** Checks that a parameter is Money. */
export function readMoney<Code extends string>(input: Money<Code> | undefined): Money<Code> {
  if (input instanceof Money || Money.is(input)) return input;
  throw expected('Money', input, 'Make it with Money.of(amount, currency).');
}

/** The minor units of an operand, which must be Money in this currency. */
export function minorIn(currency: Currency, input: Money): bigint {
  const money = readMoney(input);
  requireSameCurrency(currency, money.currency);
  return money.minor;
}

/** The minor units of a step to round to, which must be a whole number of them, above zero. */
export function readStep(step: Numeric | Money, currency: Currency): bigint {
  const size = Money.is(step) ? minorIn(currency, step) : amountToMinor(step, currency, 'exact', 'Use fewer decimals.');
  if (size <= 0n) throw expected('a step above zero', step);
  return size;
}

/** For `parse` and `fromJSON`, which take no rounding. */
function storedMoney(amount: unknown, currency: Currency): Money {
  return moneyOf(amountToMinor(amount, currency, 'exact', 'Pass { rounding } to Money.of.'), currency);
}
