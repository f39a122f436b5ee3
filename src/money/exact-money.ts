import { readOptions } from '../core/arguments.js';
import { tagOf } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { clamped, greatest, least } from '../core/extremes.js';
import { type Locale, localeOrHost } from '../core/intl.js';
import { refuseOptions } from '../core/options.js';
import { order, type Order } from '../core/order.js';
import { divideAndRound, roundingIn } from '../core/rounding.js';
import { type Schema, schemaOf } from '../core/schema.js';
import { type FromJSON, KEY, type Key, type Parse, type ReadOptions } from '../core/value.js';
import { divisionByZero } from './base/errors.js';
import { wholeNumber } from './base/fixed-point.js';
import {
  add,
  divide,
  type Fraction,
  fraction,
  fractionOf,
  multiply,
  readFraction,
  toFloat,
  writeFraction,
} from './base/fraction.js';
import { type BsonNumber, type Numeric, tenTo } from './base/numeric.js';
import { type DecimalsOptions, roundingOf, type RoundingOptions } from './base/options.js';
import { discountFactor, percentFactor } from './base/percent-text.js';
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
import { Comparable } from './internal/comparable.js';
import { narrowToCurrency, type OneCurrency, type SingleCurrencyType, sumOf } from './internal/one-currency.js';
import { type AmountFormatOptions, forIntl, printableAmount } from './locale/format-options.js';
import { formatAmount, formatAmountToParts } from './locale/format.js';
import { type ParseLocaleOptions, parseLocalePrice } from './locale/parse-amount.js';
import { type Money, moneyOf, readMoney, readStep } from './money.js';
import { type Percent, type PercentLike, shareOf } from './percent.js';

/** The options of {@link ExactMoney.round}. */
export interface StepOptions<Code extends string = string> extends RoundingOptions {
  /** The result is a multiple of this amount, such as `'0.05'`. The default is one minor unit. */
  readonly step?: Numeric | Money<Code> | undefined;
}

const ROUND_ADVICE = 'ExactMoney is rounded once, by round({ rounding }).';

/**
 * An amount as an exact fraction of the major unit, for a calculation that should round only once.
 *
 * @example
 * Money.of('10', 'USD').exact().dividedBy(3).times(3).round(); // USD 10.00
 */
export class ExactMoney<Code extends string = string> extends Comparable<ExactMoney<Code> | Money<Code>> {
  /** With `denominator`, the amount in major units and in lowest terms. It carries the sign. */
  declare readonly numerator: bigint;
  /** Always above zero. */
  declare readonly denominator: bigint;
  /** Its `code` is in the type too, so that two currencies cannot be mixed. */
  declare readonly currency: Currency<Code>;
  /** @hidden Only a type, from which rows get theirs. */
  declare readonly '~columns': { sortKeys: { amountNumber: 'number' } };

  /** @internal */
  constructor(key: Key, amount: Fraction, currency: Currency<Code>) {
    super(key);
    this.numerator = amount.numerator;
    this.denominator = amount.denominator;
    this.currency = currency;
    Object.freeze(this);
  }

  /**
   * Takes a number with any decimals, or a fraction as text.
   *
   * @example
   * ExactMoney.of('20/6', 'USD'); // USD 10/3
   */
  static of<T extends CurrencyLike>(this: void, amount: Numeric | BsonNumber, currency: T): ExactMoney<CodeOf<T>>;
  static of(this: void, amount: Numeric | BsonNumber, currency: CurrencyLike, options?: unknown): ExactMoney {
    refuseOptions('ExactMoney.of', options, ROUND_ADVICE);
    return new ExactMoney(KEY, readFraction(amount), currencyOf(currency));
  }

  /** The same as `money.exact()`, for use with `map`. */
  static fromMoney<Code extends string>(this: void, money: Money<Code>): ExactMoney<Code>;
  static fromMoney(this: void, money: Money, options?: unknown): ExactMoney {
    refuseOptions('ExactMoney.fromMoney', options, ROUND_ADVICE);
    const { minor, currency } = readMoney(money);
    return new ExactMoney(KEY, fraction(minor, tenTo(currency.digits)), currency);
  }

  /** Nothing in a currency, as the start of a running total. */
  static zero<T extends CurrencyLike>(this: void, currency: T): ExactMoney<CodeOf<T>>;
  static zero(this: void, currency: CurrencyLike, options?: unknown): ExactMoney {
    refuseOptions('ExactMoney.zero', options);
    return ExactMoney.of(0, currency);
  }

  /** Reads the text form, such as `'USD 10/3'` or `'USD 0.125'`. */
  static readonly parse: Parse<ExactMoney> = (text, options?: ReadOptions) =>
    ExactMoney.of(...splitText(text, storedCurrency, options));

  /**
   * Reads an amount as people type it, by the rules of `Price.parseLocale`. It keeps every decimal, and may be negative.
   *
   * @example
   * ExactMoney.parseLocale('-0,005 €', { locale: 'de-DE' }); // EUR -0.005
   */
  static parseLocale<T extends CurrencyLike = string>(
    this: void,
    text: string,
    options: ParseLocaleOptions<T>,
  ): ExactMoney<CodeOf<T>> {
    const [amount, currency] = parseLocalePrice(text, options);
    return ExactMoney.of(amount, currencyFrom(currency) as T);
  }

  /** Reads `{ amount, currency }`, whose amount is a decimal or a fraction. */
  static readonly fromJSON: FromJSON<ExactMoney> = (json, options?: ReadOptions) =>
    ExactMoney.of(...splitJSON(json, storedCurrency, options));

  /** The type of a record field or a column that holds exact amounts in one currency, and refuses any other. */
  static in<T extends CurrencyLike>(
    this: void,
    currency: T,
  ): SingleCurrencyType<ExactMoney<CodeOf<T>>, MoneyJSON<CodeOf<T>>>;
  static in(this: void, currency: CurrencyLike, options?: unknown): SingleCurrencyType<ExactMoney, MoneyJSON> {
    refuseOptions('ExactMoney.in', options);
    const unit = currencyOf(currency);
    return narrowToCurrency(ExactMoney, unit, ExactMoney.zero(unit).toJSON());
  }

  /** Adds up amounts in `currency`, without rounding. They may be Money too. An empty list gives zero. */
  static sum<T extends CurrencyLike>(
    this: void,
    amounts: Iterable<ExactMoney<NoInfer<CodeOf<T> | (T & string)>> | Money<NoInfer<CodeOf<T> | (T & string)>>>,
    currency: T,
  ): ExactMoney<CodeOf<T>>;
  /** Adds up amounts of one currency, without rounding. An empty list throws, since it has no currency. */
  static sum<E extends ExactMoney>(this: void, amounts: Iterable<E> & OneCurrency<E>): E;
  static sum(
    this: void,
    amounts: Iterable<ExactMoney | Money>,
    currency?: CurrencyLike,
    options?: unknown,
  ): ExactMoney {
    refuseOptions('ExactMoney.sum', options);
    return sumOf<ExactMoney>(ExactMoney, readExact, amounts as Iterable<ExactMoney>, currency);
  }

  /** The least of some amounts in one currency. They may be Money too. */
  static min<Code extends string>(
    this: void,
    first: ExactMoney<Code> | Money<Code>,
    ...rest: (ExactMoney<NoInfer<Code>> | Money<NoInfer<Code>>)[]
  ): ExactMoney<Code>;
  /** The least of a spread list of amounts in one currency. An empty list throws. */
  static min<E extends ExactMoney>(this: void, ...amounts: E[] & { 0?: never } & OneCurrency<E>): E;
  static min(this: void, ...amounts: (ExactMoney | Money)[]): ExactMoney {
    return least(amounts.map(readExact), ExactMoney.compare);
  }

  /** The greatest of some amounts in one currency. They may be Money too. */
  static max<Code extends string>(
    this: void,
    first: ExactMoney<Code> | Money<Code>,
    ...rest: (ExactMoney<NoInfer<Code>> | Money<NoInfer<Code>>)[]
  ): ExactMoney<Code>;
  /** The greatest of a spread list of amounts in one currency. An empty list throws. */
  static max<E extends ExactMoney>(this: void, ...amounts: E[] & { 0?: never } & OneCurrency<E>): E;
  static max(this: void, ...amounts: (ExactMoney | Money)[]): ExactMoney {
    return greatest(amounts.map(readExact), ExactMoney.compare);
  }

  /** Whether this is ExactMoney, also from another copy of the package. Money is not. */
  static is(this: void, input: unknown): input is ExactMoney {
    return tagOf(input) === 'centime.ExactMoney';
  }

  /** Orders by exact size, for `sort`. Two currencies throw `CURRENCY_MISMATCH`. */
  static compare<Code extends string>(this: void, a: ExactMoney<Code>, b: ExactMoney<NoInfer<Code>>): Order {
    return readExact(a).compareTo(b);
  }

  /** A Standard Schema that reads `{ amount, currency }` into ExactMoney. */
  static get schema(): Schema<MoneyJSON, ExactMoney> {
    return schemaOf(ExactMoney, () => amountSchema('ExactMoney', 'An unrounded amount', '10/3', { type: 'string' }));
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<ExactMoney> {
    return {
      typed: { kind: 'amount', read: ExactMoney.parseLocale },
      currencyOf: ({ currency }) => currency,
      ordering: { kind: 'number', cellOf: (value) => toFloat(value.toJSON().amount) },
      sortKeys: { amountNumber: { kind: 'number', partOf: (value) => value } },
    };
  }

  get [Symbol.toStringTag](): 'centime.ExactMoney' {
    return 'centime.ExactMoney';
  }

  /** A decimal such as `'0.125'`, or a fraction such as `'10/3'` where no decimal is exact. */
  get amount(): string {
    return writeFraction(this, this.currency.digits);
  }

  /** -1 below zero, 0 at zero, and 1 above. */
  get sign(): -1 | 0 | 1 {
    return order(this.numerator, 0n);
  }

  /** Adds without rounding. Another currency throws `CURRENCY_MISMATCH`. */
  plus(other: ExactMoney<Code> | Money<Code>): ExactMoney<Code> {
    return new ExactMoney(KEY, add(this, exactIn(this.currency, other)), this.currency);
  }

  /** Subtracts without rounding. Another currency throws `CURRENCY_MISMATCH`. */
  minus(other: ExactMoney<Code> | Money<Code>): ExactMoney<Code> {
    return this.plus(exactIn(this.currency, other).negated());
  }

  /** Multiplies without rounding. A chain whose fraction outgrows 115 digits throws `OUT_OF_RANGE`. */
  times(factor: Numeric): ExactMoney<Code>;
  times(factor: Numeric, options?: unknown): ExactMoney<Code> {
    refuseOptions('times', options, ROUND_ADVICE);
    return scaled(this, fractionOf(factor));
  }

  /** Divides without rounding. Zero throws `DIVISION_BY_ZERO`. */
  dividedBy(divisor: Numeric): ExactMoney<Code>;
  dividedBy(divisor: Numeric, options?: unknown): ExactMoney<Code> {
    refuseOptions('dividedBy', options, ROUND_ADVICE);
    const by = fractionOf(divisor);
    if (by.numerator === 0n) throw divisionByZero(this);
    return new ExactMoney(KEY, divide(this, by), this.currency);
  }

  /** A percentage of this amount, without rounding. */
  percent(percent: PercentLike): ExactMoney<Code>;
  percent(percent: PercentLike, options?: unknown): ExactMoney<Code> {
    refuseOptions('percent', options, ROUND_ADVICE);
    const { units, scale } = percentFactor(percent);
    return scaled(this, { numerator: units, denominator: tenTo(scale) });
  }

  /** Takes a percentage off, without rounding. Less than 0% or more than 100% throws `OUT_OF_RANGE`. */
  discountedBy(percent: PercentLike): ExactMoney<Code>;
  discountedBy(percent: PercentLike, options?: unknown): ExactMoney<Code> {
    refuseOptions('discountedBy', options, ROUND_ADVICE);
    const { units, scale } = discountFactor(percent);
    return scaled(this, { numerator: tenTo(scale) - units, denominator: tenTo(scale) });
  }

  /** Adds a percentage, without rounding. */
  increasedBy(percent: PercentLike): ExactMoney<Code>;
  increasedBy(percent: PercentLike, options?: unknown): ExactMoney<Code> {
    refuseOptions('increasedBy', options, ROUND_ADVICE);
    return this.plus(this.percent(percent));
  }

  /** What share of `whole` this amount is, rounded to two decimals unless `decimals` says otherwise. */
  percentOf(whole: ExactMoney<Code> | Money<Code>, options?: DecimalsOptions): Percent {
    const { numerator, denominator } = exactIn(this.currency, whole);
    return shareOf(this, wholeNumber(this.numerator * denominator), wholeNumber(numerator * this.denominator), options);
  }

  /** The amount with the other sign. Zero stays zero. */
  negated(): ExactMoney<Code> {
    return new ExactMoney(KEY, { numerator: -this.numerator, denominator: this.denominator }, this.currency);
  }

  /** The amount without its minus sign. */
  abs(): ExactMoney<Code> {
    return this.isNegative() ? this.negated() : this;
  }

  /** This amount, or the bound that it is beyond. Throws if `min` is above `max`. */
  clamp(min: ExactMoney<Code> | Money<Code>, max: ExactMoney<Code> | Money<Code>): ExactMoney<Code> {
    return clamped<ExactMoney<Code>>(this, readExact(min), readExact(max), ExactMoney.compare);
  }

  /**
   * Ends the chain, by rounding once: to a minor unit, or straight to a multiple of `step`.
   *
   * @example
   * ExactMoney.of('0.499', 'NOK').round(); // NOK 0.50
   * ExactMoney.of('0.499', 'NOK').round({ step: 1 }); // NOK 0.00
   */
  round(options?: StepOptions<Code>): Money<Code> {
    const given = readOptions(options, ['step', 'rounding', 'roundingMode']);
    const step = given.step === undefined ? 1n : readStep(given.step, this.currency);
    const steps = divideAndRound(
      this.numerator * tenTo(this.currency.digits),
      this.denominator * step,
      roundingIn(given),
    );
    return moneyOf(steps * step, this.currency);
  }

  /** Whether this is exactly zero, not merely less than a minor unit. */
  isZero(): boolean {
    return this.numerator === 0n;
  }

  /** Whether this is above zero, by however little. */
  isPositive(): boolean {
    return this.numerator > 0n;
  }

  /** Whether this is below zero, by however little. */
  isNegative(): boolean {
    return this.numerator < 0n;
  }

  /** @internal */
  compareTo(other: ExactMoney<Code> | Money<Code>): Order {
    const { numerator, denominator } = exactIn(this.currency, other);
    return order(this.numerator * denominator, numerator * this.denominator);
  }

  /** Checks the currency, and narrows the type to it. */
  as<T extends CurrencyLike>(currency: T): ExactMoney<CodeOf<T>> {
    requireSameCurrency(currencyOf(currency), this.currency);
    return this as ExactMoney as ExactMoney<CodeOf<T>>;
  }

  /**
   * Formats the amount rounded to the currency's decimals, unless the options ask for more or fewer.
   *
   * @example
   * ExactMoney.of('10/3', 'USD').format('en-US', { maximumFractionDigits: 4 }); // $3.3333
   */
  format(locale: Locale, options?: AmountFormatOptions): string {
    return formatAmount(printableAmount(this, this.currency, options), this.currency, locale, forIntl(options));
  }

  /** The pieces of what `format` prints, for styling the symbol or the decimals. */
  formatToParts(locale: Locale, options?: AmountFormatOptions): Intl.NumberFormatPart[] {
    return formatAmountToParts(printableAmount(this, this.currency, options), this.currency, locale, forIntl(options));
  }

  /** Like `format`, in the host's locale where none is given. */
  override toLocaleString(locale?: Locale, options?: AmountFormatOptions): string {
    return this.format(localeOrHost(locale), options);
  }

  /** The text form, such as `'USD 10/3'`, which `parse` reads. */
  toString(): string {
    return `${this.currency.code} ${this.amount}`;
  }

  /** `{ amount, currency }`. The amount is a fraction such as `'10/3'` where no decimal is exact. */
  toJSON(): MoneyJSON<Code> {
    return { amount: this.amount, currency: this.currency.code };
  }
}

function readExact<Code extends string>(input: ExactMoney<Code> | Money<Code>): ExactMoney<Code> {
  if (input instanceof ExactMoney) return input;
  // One from another copy of the package may be of a release that lacks some methods.
  if (tagOf(input) === 'centime.ExactMoney') return new ExactMoney(KEY, input as unknown as Fraction, input.currency);
  return ExactMoney.fromMoney(input);
}

/** An operand, which must be ExactMoney or Money in this currency. */
function exactIn<Code extends string>(
  currency: Currency<Code>,
  input: ExactMoney<Code> | Money<Code>,
): ExactMoney<Code> {
  const exact = readExact(input);
  requireSameCurrency(currency, exact.currency);
  return exact;
}

function scaled<Code extends string>(amount: ExactMoney<Code>, factor: Fraction): ExactMoney<Code> {
  return new ExactMoney(KEY, multiply(amount, factor), amount.currency);
}

/** Rounds an amount of major units, which need not be in lowest terms. */
export function roundToMoney<Code extends string>(
  { numerator, denominator }: Fraction,
  currency: Currency<Code>,
  options: RoundingOptions | undefined,
): Money<Code> {
  return moneyOf(divideAndRound(numerator * tenTo(currency.digits), denominator, roundingOf(options)), currency);
}
