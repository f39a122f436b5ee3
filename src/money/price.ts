import type { Decimal } from 'decimal.js';
import { readOptions } from '../core/arguments.js';
import { hasType } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { CentimeError } from '../core/errors.js';
import { clamped, greatest, least } from '../core/extremes.js';
import { type Locale, localeOrHost } from '../core/intl.js';
import { refuseOptions } from '../core/options.js';
import type { Order } from '../core/order.js';
import { roundingIn } from '../core/rounding.js';
import { type Schema, schemaOf } from '../core/schema.js';
import { expected } from '../core/show.js';
import { type FromJSON, KEY, type Key, type Parse, type ReadOptions } from '../core/value.js';
import { decimalForCaller } from './base/decimal-bridge.js';
import { divisionByZero } from './base/errors.js';
import { compareCanonical, difference, ONE, product, quotient, signOf, sum } from './base/fixed-point.js';
import { fractionOf } from './base/fraction.js';
import {
  type BsonNumber,
  canonicalDecimal,
  type FixedPoint,
  type Numeric,
  readFactor,
  readFixedPoint,
  tenTo,
  writeCanonical,
  decimalsOf,
} from './base/numeric.js';
import { type DecimalsOptions, divideDecimal, readDecimalsOptions, type RoundingOptions } from './base/options.js';
import { percentFixedPoint } from './base/percent-text.js';
import { amountSchema, type MoneyJSON, splitJSON, splitText } from './currency/amount-forms.js';
import {
  type CodeOf,
  type Currency,
  type CurrencyLike,
  currencyFrom,
  currencyOf,
  requireSameCurrency,
  storedCurrency,
} from './currency/currency.js';
import type { MinorOptions } from './currency/minor-units.js';
import { digitsIn } from './currency/providers.js';
import { ExactMoney, roundToMoney } from './exact-money.js';
import { Comparable } from './internal/comparable.js';
import { narrowToCurrency, type OneCurrency, type SingleCurrencyType, sumOf } from './internal/one-currency.js';
import { type AmountFormatOptions, forIntl } from './locale/format-options.js';
import { formatAmount, formatAmountRange, formatAmountToParts } from './locale/format.js';
import { type ParseLocaleOptions, parseLocalePrice } from './locale/parse-amount.js';
import { type Money, readMoney } from './money.js';
import { type Percent, type PercentLike, shareOf } from './percent.js';

/** The options of {@link Price.total}. */
export interface TotalOptions extends RoundingOptions {
  /** The quantity that the price is for, such as 12 for a price per dozen. The default is 1. */
  readonly per?: Numeric | undefined;
}

const ROUND_ADVICE = 'A Price keeps every decimal. To round it, call round({ decimals }).';

/**
 * A unit price: never negative, and of any precision. Its arithmetic is exact; `total` rounds it to Money.
 *
 * @example
 * Price.of('0.00101', 'EUR').total(16000); // EUR 16.16
 */
export class Price<Code extends string = string> extends Comparable<Price<Code>> {
  /** At least the currency's decimals, and no trailing zeros beyond them. */
  declare readonly amount: string;
  /** Its `code` is in the type too, so that two currencies cannot be mixed. */
  declare readonly currency: Currency<Code>;
  /** @hidden Only a type, from which rows get theirs. */
  declare readonly '~columns': { sortKeys: { amountNumber: 'amount' } };

  /** @internal */
  constructor(key: Key, amount: string, currency: Currency<Code>) {
    super(key);
    this.amount = amount;
    this.currency = currency;
    Object.freeze(this);
  }

  /**
   * Keeps every decimal, up to 40.
   *
   * @example
   * Price.of('1.799', 'EUR'); // EUR 1.799
   * @throws `NEGATIVE_PRICE` below zero.
   */
  static of<T extends CurrencyLike>(this: void, amount: Numeric | BsonNumber, currency: T): Price<CodeOf<T>>;
  static of(this: void, amount: Numeric | BsonNumber, currency: CurrencyLike, options?: unknown): Price {
    refuseOptions('Price.of', options, ROUND_ADVICE);
    const unit = currencyOf(currency);
    return priceOfText(canonicalDecimal(amount, unit.digits, 'Price'), unit);
  }

  /**
   * Takes minor units that may have decimals, as some payment APIs give a unit price.
   *
   * @example
   * Price.fromMinor('0.125', 'USD'); // USD 0.00125
   */
  static fromMinor<T extends CurrencyLike>(
    this: void,
    minor: Numeric | BsonNumber,
    currency: T,
    options?: Pick<MinorOptions, 'digits' | 'provider'>,
  ): Price<CodeOf<T>> {
    const unit = currencyOf(currency);
    const digits = digitsIn(readOptions(options, ['digits', 'provider']), unit);
    const { units, scale } = readFixedPoint(minor);
    return priceOf({ units, scale: scale + digits }, unit);
  }

  /** The same amount as a price. A negative one throws `NEGATIVE_PRICE`. */
  static fromMoney<Code extends string>(this: void, money: Money<Code>): Price<Code>;
  static fromMoney(this: void, money: Money, options?: unknown): Price {
    refuseOptions('Price.fromMoney', options);
    const { minor, currency } = readMoney(money);
    return priceOf({ units: minor, scale: currency.digits }, currency);
  }

  /** The price of something free. */
  static zero<T extends CurrencyLike>(this: void, currency: T): Price<CodeOf<T>>;
  static zero(this: void, currency: CurrencyLike, options?: unknown): Price {
    refuseOptions('Price.zero', options);
    return Price.of(0, currency);
  }

  /** Reads the text form, such as `'EUR 1.799'`. */
  static readonly parse: Parse<Price> = (text, options?: ReadOptions) =>
    Price.of(...splitText(text, storedCurrency, options));

  /** Reads a price as people type it, by the rules of `Money.parseLocale`, and keeps every decimal. */
  static parseLocale<T extends CurrencyLike = string>(
    this: void,
    text: string,
    options: ParseLocaleOptions<T>,
  ): Price<CodeOf<T>> {
    const [amount, currency] = parseLocalePrice(text, options);
    return Price.of(amount, currencyFrom(currency) as T);
  }

  /** Reads `{ amount, currency }`. The amount is text, or a number too short for JSON to have rounded it. */
  static readonly fromJSON: FromJSON<Price> = (json, options?: ReadOptions) =>
    Price.of(...splitJSON(json, storedCurrency, options));

  /** The type of a record field or a column that holds prices in one currency, and refuses any other. */
  static in<T extends CurrencyLike>(
    this: void,
    currency: T,
  ): SingleCurrencyType<Price<CodeOf<T>>, MoneyJSON<CodeOf<T>>>;
  static in(this: void, currency: CurrencyLike, options?: unknown): SingleCurrencyType<Price, MoneyJSON> {
    refuseOptions('Price.in', options);
    const unit = currencyOf(currency);
    return narrowToCurrency(Price, unit, Price.zero(unit).toJSON());
  }

  /** Adds up prices in `currency`, exactly. An empty list gives zero. */
  static sum<T extends CurrencyLike>(
    this: void,
    prices: Iterable<Price<NoInfer<CodeOf<T> | (T & string)>>>,
    currency: T,
  ): Price<CodeOf<T>>;
  /** Adds up prices of one currency, exactly. An empty list throws, since it has no currency. */
  static sum<P extends Price>(this: void, prices: Iterable<P> & OneCurrency<P>): P;
  static sum(this: void, prices: Iterable<Price>, currency?: CurrencyLike, options?: unknown): Price {
    refuseOptions('Price.sum', options);
    return sumOf<Price>(Price, readPrice, prices, currency);
  }

  /** The lowest of some prices in one currency. */
  static min<Code extends string>(this: void, first: Price<Code>, ...rest: Price<NoInfer<Code>>[]): Price<Code>;
  /** The lowest of a spread list of prices in one currency. An empty list throws. */
  static min<P extends Price>(this: void, ...prices: P[] & { 0?: never } & OneCurrency<P>): P;
  static min(this: void, ...prices: Price[]): Price {
    return least(prices, Price.compare);
  }

  /** The highest of some prices in one currency. */
  static max<Code extends string>(this: void, first: Price<Code>, ...rest: Price<NoInfer<Code>>[]): Price<Code>;
  /** The highest of a spread list of prices in one currency. An empty list throws. */
  static max<P extends Price>(this: void, ...prices: P[] & { 0?: never } & OneCurrency<P>): P;
  static max(this: void, ...prices: Price[]): Price {
    return greatest(prices, Price.compare);
  }

  /** Whether this is a Price, also one from another copy of the package. Money is not. */
  static is(this: void, input: unknown): input is Price {
    return hasType(input, Price, 'centime.Price');
  }

  /** Orders by size, for `sort`. Two currencies throw `CURRENCY_MISMATCH`. */
  static compare<Code extends string>(this: void, a: Price<Code>, b: Price<NoInfer<Code>>): Order {
    return compareCanonical(readPrice(a).amount, amountIn(a.currency, b));
  }

  /** A Standard Schema that reads `{ amount, currency }` into a Price. */
  static get schema(): Schema<MoneyJSON, Price> {
    return schemaOf(Price, () => amountSchema('Price', 'A unit price, never negative', '1.799'));
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<Price> {
    return {
      typed: { kind: 'amount', read: Price.parseLocale },
      currencyOf: ({ currency }) => currency,
      ordering: { kind: 'amount', cellOf: ({ amount }) => Number(amount) },
      sortKeys: { amountNumber: { kind: 'amount', partOf: (value) => value } },
    };
  }

  get [Symbol.toStringTag](): 'centime.Price' {
    return 'centime.Price';
  }

  /** Adds exactly. Another currency throws `CURRENCY_MISMATCH`. */
  plus(other: Price<Code>): Price<Code> {
    return priceOf(sum(numberIn(this), readFixedPoint(amountIn(this.currency, other))), this.currency);
  }

  /** Subtracts exactly, and throws `NEGATIVE_PRICE` if `other` is the larger. */
  minus(other: Price<Code>): Price<Code> {
    return priceOf(difference(numberIn(this), readFixedPoint(amountIn(this.currency, other))), this.currency);
  }

  /** Multiplies exactly, and gives a Price. For what a quantity costs, use `total`. */
  times(factor: Numeric): Price<Code>;
  times(factor: Numeric, options?: unknown): Price<Code> {
    refuseOptions('times', options, ROUND_ADVICE);
    return scaled(this, readFixedPoint(factor));
  }

  /**
   * Divides exactly, or to `decimals` where they are given.
   *
   * @example
   * Price.of('10', 'EUR').dividedBy(3, { decimals: 4 }); // EUR 3.3333
   * @throws `EXCESS_PRECISION` if no decimal is exact and `decimals` is left out.
   */
  dividedBy(divisor: Numeric, options?: DecimalsOptions): Price<Code> {
    return priceOf(divideDecimal(this, numberIn(this), divisor, options), this.currency);
  }

  /** A percentage of this price, exactly. */
  percent(percent: PercentLike): Price<Code>;
  percent(percent: PercentLike, options?: unknown): Price<Code> {
    refuseOptions('percent', options, ROUND_ADVICE);
    return scaled(this, percentFixedPoint(percent));
  }

  /**
   * Takes a percentage off, exactly. A negative one raises the price, where `Money#discountedBy` throws.
   *
   * @example
   * Price.of('1.799', 'EUR').discountedBy('10%'); // EUR 1.6191
   * @throws `NEGATIVE_PRICE` for more than 100%.
   */
  discountedBy(percent: PercentLike): Price<Code>;
  discountedBy(percent: PercentLike, options?: unknown): Price<Code> {
    refuseOptions('discountedBy', options, ROUND_ADVICE);
    return scaled(this, difference(ONE, percentFixedPoint(percent)));
  }

  /** Adds a percentage, exactly. */
  increasedBy(percent: PercentLike): Price<Code>;
  increasedBy(percent: PercentLike, options?: unknown): Price<Code> {
    refuseOptions('increasedBy', options, ROUND_ADVICE);
    return scaled(this, sum(ONE, percentFixedPoint(percent)));
  }

  /** What share of `whole` this price is, rounded to two decimals unless `decimals` says otherwise. */
  percentOf(whole: Price<Code>, options?: DecimalsOptions): Percent {
    return shareOf(this, numberIn(this), readFixedPoint(amountIn(this.currency, whole)), options);
  }

  /**
   * Rounds to `decimals`, which are by default the currency's, with ties away from zero. For Money, use `total(1)`.
   *
   * @example
   * Price.of('1.6191', 'EUR').round({ decimals: 3 }); // EUR 1.619
   */
  round(options?: DecimalsOptions): Price<Code> {
    const { decimals = this.currency.digits, rounding } = readDecimalsOptions(options);
    return priceOf(quotient(numberIn(this), ONE, decimals, rounding), this.currency);
  }

  /** This price, or the bound that it is beyond. Throws if `min` is above `max`. */
  clamp(min: Price<Code>, max: Price<Code>): Price<Code> {
    return clamped<Price<Code>>(this, min, max, Price.compare);
  }

  /**
   * What a quantity costs, rounded once. A negative quantity gives a negative amount.
   *
   * @example
   * Price.of('1.799', 'EUR').total('42.5'); // EUR 76.46
   */
  total(quantity: Numeric, options?: TotalOptions): Money<Code> {
    const given = readOptions(options, ['per', 'rounding', 'roundingMode']);
    const { per = 1 } = given;
    const price = numberIn(this);
    const count = readFactor(quantity);
    const base = readFactor(per);
    if (base.units === 0n) throw divisionByZero(this);
    if (base.units < 0n) throw expected('a quantity above zero for per', per);
    const numerator = BigInt(price.units) * count.units * tenTo(base.scale);
    const denominator = base.units * tenTo(price.scale + count.scale);
    return roundToMoney({ numerator, denominator }, this.currency, options && { rounding: roundingIn(given) });
  }

  /** Whether this is exactly zero, not merely less than a minor unit. */
  isZero(): boolean {
    return signOf(numberIn(this)) === 0;
  }

  /** Whether this is above zero, by however little. */
  isPositive(): boolean {
    return !this.isZero();
  }

  /** @internal */
  compareTo(other: Price<Code>): Order {
    return compareCanonical(this.amount, amountIn(this.currency, other));
  }

  /** Whether `other` is a Price of the same size and currency. Money is not. Never throws. */
  override equals(other: unknown): boolean {
    return Price.is(other) && this.amount === other.amount && this.currency.equals(other.currency);
  }

  /** Checks the currency, and narrows the type to it. */
  as<T extends CurrencyLike>(currency: T): Price<CodeOf<T>> {
    requireSameCurrency(currencyOf(currency), this.currency);
    return this as Price as Price<CodeOf<T>>;
  }

  /** Starts a chain of arithmetic that can divide or go below zero, and rounds once, at its end. */
  exact(): ExactMoney<Code> {
    return new ExactMoney(KEY, fractionOf(this.amount), this.currency);
  }

  /** The amount as a decimal.js value with a precision of 210 digits, whatever `Decimal.set` was told. */
  toDecimal(): Decimal {
    return decimalForCaller(this.amount);
  }

  /** Formats with every digit, unless the options ask for fewer. */
  format(locale: Locale, options?: AmountFormatOptions): string {
    return formatAmount(this.amount, this.currency, locale, forIntl(options));
  }

  /** The pieces of what `format` prints, for styling the symbol or the decimals. */
  formatToParts(locale: Locale, options?: AmountFormatOptions): Intl.NumberFormatPart[] {
    return formatAmountToParts(this.amount, this.currency, locale, forIntl(options));
  }

  /**
   * Formats from this price to `end`, both with the decimals of the longer. Equal ends print as one price.
   *
   * @example
   * Price.of('0.5', 'USD').formatRange(Price.of('0.755', 'USD'), 'en-US'); // $0.500 – $0.755
   */
  formatRange(end: Price<Code>, locale: Locale, options?: AmountFormatOptions): string {
    if (this.compareTo(end) === 0) return this.format(locale, options);
    const [from, to] = [numberIn(this), numberIn(end)];
    const decimals = Math.max(from.scale, to.scale, this.currency.digits);
    return formatAmountRange(
      writeCanonical(from, decimals),
      writeCanonical(to, decimals),
      this.currency,
      locale,
      forIntl(options),
    );
  }

  /** Like `format`, in the host's locale where none is given. */
  override toLocaleString(locale?: Locale, options?: AmountFormatOptions): string {
    return this.format(localeOrHost(locale), options);
  }

  /** The text form, such as `'EUR 1.799'`, which `parse` reads. */
  toString(): string {
    return `${this.currency.code} ${this.amount}`;
  }

  /** `{ amount, currency }`, with the amount as text so that no digit is lost. */
  toJSON(): MoneyJSON<Code> {
    return { amount: this.amount, currency: this.currency.code };
  }
}

/** Makes a Price from an exact number, which must be within the limits and not negative. */
export function priceOf<Code extends string>(number: FixedPoint, currency: Currency<Code>): Price<Code> {
  return priceOfText(writeCanonical(number, currency.digits), currency);
}

function priceOfText<Code extends string>(amount: string, currency: Currency<Code>): Price<Code> {
  if (amount[0] === '-') throw negativePrice(amount, currency);
  return new Price(KEY, amount, currency);
}

function negativePrice(amount: string, { code, digits }: Currency): CentimeError {
  const signed = decimalsOf(amount) > digits ? 'ExactMoney' : 'Money';
  const message = `A price cannot be ${code} ${amount}. For a refund, use ${signed} or a negative quantity.`;
  return new CentimeError('NEGATIVE_PRICE', message);
}

/** Checks that a parameter is a Price. */
export function readPrice<Code extends string>(input: Price<Code>): Price<Code> {
  if (input instanceof Price || Price.is(input)) return input;
  throw expected('a Price', input, 'Make it with Price.of or Price.fromMoney.');
}

/** The amount of an operand, which must be a Price in this currency. */
function amountIn(currency: Currency, input: Price): string {
  const price = readPrice(input);
  requireSameCurrency(currency, price.currency);
  return price.amount;
}

function numberIn(price: Price): FixedPoint {
  return readFixedPoint(price.amount);
}

function scaled<Code extends string>(price: Price<Code>, factor: FixedPoint): Price<Code> {
  return priceOf(product(numberIn(price), factor), price.currency);
}
