import { readText } from '../core/arguments.js';
import { tagOf } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { invalidArgument, worded } from '../core/errors.js';
import { clamped, greatest, least } from '../core/extremes.js';
import { type Locale, localeOrHost } from '../core/intl.js';
import { readJSON } from '../core/json.js';
import { refuseOptions } from '../core/options.js';
import type { Order } from '../core/order.js';
import { divideAndRound } from '../core/rounding.js';
import { decimalSchema, objectSchema, type Schema, schemaOf } from '../core/schema.js';
import { expected } from '../core/show.js';
import { type FromJSON, KEY, type Key, type Parse, type ReadOptions } from '../core/value.js';
import { invalidAmount } from './base/errors.js';
import type { Fraction } from './base/fraction.js';
import { abs, type Numeric, tenTo } from './base/numeric.js';
import { roundingOf, type RoundingOptions } from './base/options.js';
import { percentFactor } from './base/percent-text.js';
import { jsonAmount } from './currency/amount-forms.js';
import {
  type CodeOf,
  type Currency,
  type CurrencyLike,
  currencyOf,
  requireSameCurrency,
  storedCurrency,
} from './currency/currency.js';
import { type AllocateOptions, allocateUnits, equalWeights, inShapeOf, readWeights } from './arithmetic/allocation.js';
import { Comparable } from './internal/comparable.js';
import type { AmountFormatOptions } from './locale/format-options.js';
import { narrowToCurrency, type OneCurrency, type SingleCurrencyType, sumOf } from './internal/one-currency.js';
import { Money, moneyOf, type Ratio, readMoney } from './money.js';
import { type Percent, type PercentLike, readPercent } from './percent.js';

/** The JSON form of `TaxedMoney`. */
export interface TaxedMoneyJSON<Code extends string = string> {
  net: string;
  tax: string;
  gross: string;
  currency: Code;
}

/**
 * An amount with its tax. Net plus tax is always gross. It is compared and formatted by its gross, which is what is paid.
 *
 * @example
 * TaxedMoney.fromGross(Money.of('9.99', 'EUR'), '19%').tax; // EUR 1.60
 */
export class TaxedMoney<Code extends string = string> extends Comparable<TaxedMoney<Code>> {
  /** The amount before tax. */
  declare readonly net: Money<Code>;
  /** The tax as an amount. The rate is not kept, since a sum may mix several. */
  declare readonly tax: Money<Code>;
  /** The amount with tax. */
  declare readonly gross: Money<Code>;
  /** @hidden Only a type, from which rows get theirs. */
  declare readonly '~columns': { sortKeys: { netNumber: 'amount'; taxNumber: 'amount'; grossNumber: 'amount' } };

  /** @internal */
  constructor(key: Key, net: Money<Code>, tax: Money<Code>) {
    super(key);
    this.net = net;
    this.tax = tax;
    this.gross = net.plus(tax);
    Object.freeze(this);
  }

  /** Takes a net amount and a tax that is already known, such as one from a tax service. For a rate, use `fromNet`. */
  static of<Code extends string>(this: void, net: Money<Code>, tax: Money<NoInfer<Code>>): TaxedMoney<Code>;
  static of(this: void, net: Money, tax: Money, options?: unknown): TaxedMoney {
    refuseOptions('TaxedMoney.of', options);
    if (!Money.is(tax)) throw expected('the tax as Money', tax, 'For a rate, use TaxedMoney.fromNet or fromGross.');
    return new TaxedMoney(KEY, readMoney(net), tax);
  }

  /** No amount and no tax, as the start of a running total. */
  static zero<T extends CurrencyLike>(this: void, currency: T): TaxedMoney<CodeOf<T>>;
  static zero(this: void, currency: CurrencyLike, options?: unknown): TaxedMoney {
    refuseOptions('TaxedMoney.zero', options);
    return new TaxedMoney(KEY, Money.zero(currency), Money.zero(currency));
  }

  /** Adds tax to an amount. `rounding` applies to the tax. */
  static fromNet<Code extends string>(
    this: void,
    net: Money<Code>,
    rate: PercentLike,
    options?: RoundingOptions,
  ): TaxedMoney<Code> {
    return new TaxedMoney(KEY, net, taxOn(readMoney(net), taxShareOfNet(readTaxRate(rate)), options));
  }

  /** Finds the tax within an amount. `rounding` applies to the tax, and the rest is net. */
  static fromGross<Code extends string>(
    this: void,
    gross: Money<Code>,
    rate: PercentLike,
    options?: RoundingOptions,
  ): TaxedMoney<Code> {
    const tax = taxOn(readMoney(gross), taxShareOfGross(readTaxRate(rate)), options);
    return withGross(gross, tax);
  }

  /** Reads the text form, such as `'EUR 8.39 + 1.60 tax'`. */
  static readonly parse: Parse<TaxedMoney> = (text, options?: ReadOptions) => {
    const match = /^(\S+ \S+) \+ (\S+) tax$/.exec(readText(text, 'INVALID_AMOUNT'));
    if (!match) throw invalidAmount(text, 'is not of the form "EUR 8.39 + 1.60 tax".');
    const net = Money.parse(match[1] as string, options);
    return new TaxedMoney(KEY, net, Money.of(match[2] as string, net.currency));
  };

  /** Reads `{ net, tax, gross, currency }`, and throws `INVALID_AMOUNT` unless net plus tax is gross. */
  static readonly fromJSON: FromJSON<TaxedMoney> = (json, options?: ReadOptions) => {
    const { net, tax, gross, currency } = readJSON<TaxedMoneyJSON>(json, 'net', 'tax', 'gross', 'currency');
    const unit = storedCurrency(currency, options);
    const money = (amount: string): Money => Money.of(jsonAmount(amount, unit), unit);
    const taxed = new TaxedMoney(KEY, money(net), money(tax));
    if (taxed.gross.equals(money(gross))) return taxed;
    const error = invalidAmount(gross, `is not the gross of ${taxed.toString()}.`);
    throw worded(error, `must have a gross of ${taxed.gross.amount}, which is net plus tax`, {
      gross: taxed.gross.amount,
    });
  };

  /** The type of a record field or a column that holds taxed amounts in one currency, and refuses any other. */
  static in<T extends CurrencyLike>(
    this: void,
    currency: T,
  ): SingleCurrencyType<TaxedMoney<CodeOf<T>>, TaxedMoneyJSON<CodeOf<T>>>;
  static in(this: void, currency: CurrencyLike, options?: unknown): SingleCurrencyType<TaxedMoney, TaxedMoneyJSON> {
    refuseOptions('TaxedMoney.in', options);
    const unit = currencyOf(currency);
    return narrowToCurrency(TaxedMoney, unit, TaxedMoney.zero(unit).toJSON());
  }

  /** Adds up the nets and the taxes of amounts in `currency`. An empty list gives zero. */
  static sum<T extends CurrencyLike>(
    this: void,
    amounts: Iterable<TaxedMoney<NoInfer<CodeOf<T> | (T & string)>>>,
    currency: T,
  ): TaxedMoney<CodeOf<T>>;
  /** Adds up the nets and the taxes of amounts in one currency. An empty list throws, since it has no currency. */
  static sum<M extends TaxedMoney>(this: void, amounts: Iterable<M> & OneCurrency<M>): M;
  static sum(this: void, amounts: Iterable<TaxedMoney>, currency?: CurrencyLike, options?: unknown): TaxedMoney {
    refuseOptions('TaxedMoney.sum', options);
    return sumOf<TaxedMoney>(TaxedMoney, readTaxed, amounts, currency);
  }

  /** The amount with the least gross, of some in one currency. */
  static min<Code extends string>(
    this: void,
    first: TaxedMoney<Code>,
    ...rest: TaxedMoney<NoInfer<Code>>[]
  ): TaxedMoney<Code>;
  /** The amount with the least gross, of a spread list in one currency. An empty list throws. */
  static min<M extends TaxedMoney>(this: void, ...amounts: M[] & { 0?: never } & OneCurrency<M>): M;
  static min(this: void, ...amounts: TaxedMoney[]): TaxedMoney {
    return least(amounts.map(readTaxed), TaxedMoney.compare);
  }

  /** The amount with the greatest gross, of some in one currency. */
  static max<Code extends string>(
    this: void,
    first: TaxedMoney<Code>,
    ...rest: TaxedMoney<NoInfer<Code>>[]
  ): TaxedMoney<Code>;
  /** The amount with the greatest gross, of a spread list in one currency. An empty list throws. */
  static max<M extends TaxedMoney>(this: void, ...amounts: M[] & { 0?: never } & OneCurrency<M>): M;
  static max(this: void, ...amounts: TaxedMoney[]): TaxedMoney {
    return greatest(amounts.map(readTaxed), TaxedMoney.compare);
  }

  /** Whether this is TaxedMoney, also from another copy of the package. */
  static is(this: void, input: unknown): input is TaxedMoney {
    return tagOf(input) === 'centime.TaxedMoney';
  }

  /** Orders by gross, for `sort`. So 0 does not mean `equals`: the taxes may differ. */
  static compare<Code extends string>(this: void, a: TaxedMoney<Code>, b: TaxedMoney<NoInfer<Code>>): Order {
    return readTaxed(a).compareTo(b);
  }

  /** A Standard Schema that reads `{ net, tax, gross, currency }` into TaxedMoney. */
  static get schema(): Schema<TaxedMoneyJSON, TaxedMoney> {
    return schemaOf(TaxedMoney, () =>
      objectSchema(
        'TaxedMoney',
        'An amount with its tax',
        { net: '8.39', tax: '1.60', gross: '9.99', currency: 'EUR' },
        { net: decimalSchema(), tax: decimalSchema(), gross: decimalSchema(), currency: { type: 'string' } },
      ),
    );
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<TaxedMoney> {
    return {
      currencyOf: ({ currency }) => currency,
      fixedDecimals: true,
      sortKeys: {
        netNumber: { kind: 'amount', partOf: ({ net }) => net },
        taxNumber: { kind: 'amount', partOf: ({ tax }) => tax },
        grossNumber: { kind: 'amount', partOf: ({ gross }) => gross },
      },
    };
  }

  get [Symbol.toStringTag](): 'centime.TaxedMoney' {
    return 'centime.TaxedMoney';
  }

  /** The currency of net, tax and gross alike. */
  get currency(): Currency<Code> {
    return this.net.currency;
  }

  /** The sign of the gross: -1 below zero, 0 at zero, and 1 above. */
  get sign(): -1 | 0 | 1 {
    return this.gross.sign;
  }

  /** Adds net to net and tax to tax, whatever their rates. */
  plus(other: TaxedMoney<Code>): TaxedMoney<Code> {
    const { net, tax } = readTaxed(other);
    return new TaxedMoney(KEY, this.net.plus(net), this.tax.plus(tax));
  }

  /** Subtracts net from net and tax from tax. */
  minus(other: TaxedMoney<Code>): TaxedMoney<Code> {
    const { net, tax } = readTaxed(other);
    return new TaxedMoney(KEY, this.net.minus(net), this.tax.minus(tax));
  }

  /** Multiplies gross and tax, each rounded once, and leaves the rest as net. */
  times(factor: Numeric, options?: RoundingOptions): TaxedMoney<Code> {
    return withGross(this.gross.times(factor, options), this.tax.times(factor, options));
  }

  /** Divides gross and tax, each rounded once, and leaves the rest as net. To lose no cent, use `split`. */
  dividedBy(divisor: Numeric, options?: RoundingOptions): TaxedMoney<Code> {
    return withGross(this.gross.dividedBy(divisor, options), this.tax.dividedBy(divisor, options));
  }

  /** A percentage of gross and of tax, each rounded once, with the rest as net. */
  percent(percent: PercentLike, options?: RoundingOptions): TaxedMoney<Code> {
    return withGross(this.gross.percent(percent, options), this.tax.percent(percent, options));
  }

  /** Takes a percentage off gross and tax, as `Money#discountedBy` does, and leaves the rest as net. */
  discountedBy(percent: PercentLike, options?: RoundingOptions): TaxedMoney<Code> {
    return withGross(this.gross.discountedBy(percent, options), this.tax.discountedBy(percent, options));
  }

  /** Adds a percentage to gross and tax, as `Money#increasedBy` does, and leaves the rest as net. */
  increasedBy(percent: PercentLike, options?: RoundingOptions): TaxedMoney<Code> {
    return withGross(this.gross.increasedBy(percent, options), this.tax.increasedBy(percent, options));
  }

  /** Net and tax with the other sign, as for a refund. */
  negated(): TaxedMoney<Code> {
    return new TaxedMoney(KEY, this.net.negated(), this.tax.negated());
  }

  /** The amount, negated if its gross is below zero. */
  abs(): TaxedMoney<Code> {
    return this.isNegative() ? this.negated() : this;
  }

  /** This amount, or the bound that its gross is beyond. Throws if `min` is above `max`. */
  clamp(min: TaxedMoney<Code>, max: TaxedMoney<Code>): TaxedMoney<Code> {
    return clamped<TaxedMoney<Code>>(this, readTaxed(min), readTaxed(max), TaxedMoney.compare);
  }

  /** Splits the gross as `Money#allocate` does, and the tax in proportion to it. Net, tax and gross all add up. */
  allocate<Ratios extends readonly Ratio[] | [] | (object & { readonly [K in keyof Ratios]: Ratio })>(
    ratios: Ratios,
    options?: AllocateOptions,
  ): { -readonly [K in keyof Ratios]: TaxedMoney<Code> };
  allocate(ratios: object, options?: AllocateOptions): object {
    return inShapeOf(ratios, allocateTaxed(this, readWeights(ratios), options));
  }

  /** Splits into parts whose gross differs by at most one minor unit. Net, tax and gross all add up. */
  split(count: number, options?: AllocateOptions): TaxedMoney<Code>[] {
    return allocateTaxed(this, equalWeights(count), options);
  }

  /** Whether net and tax are both zero. */
  isZero(): boolean {
    return this.net.isZero() && this.tax.isZero();
  }

  /** Whether the gross is above zero. */
  isPositive(): boolean {
    return this.gross.isPositive();
  }

  /** Whether the gross is below zero. */
  isNegative(): boolean {
    return this.gross.isNegative();
  }

  /** @internal */
  compareTo(other: TaxedMoney<Code>): Order {
    return Money.compare(this.gross, readTaxed(other).gross);
  }

  /** Checks the currency, and narrows the type to it. */
  as<T extends CurrencyLike>(currency: T): TaxedMoney<CodeOf<T>> {
    requireSameCurrency(currencyOf(currency), this.currency);
    return this as TaxedMoney as TaxedMoney<CodeOf<T>>;
  }

  /** Formats the gross, which is what is paid. For the others, use `net.format` and `tax.format`. */
  format(locale: Locale, options?: AmountFormatOptions): string {
    return this.gross.format(locale, options);
  }

  /** The pieces of what `format` prints, for styling the symbol or the decimals. */
  formatToParts(locale: Locale, options?: AmountFormatOptions): Intl.NumberFormatPart[] {
    return this.gross.formatToParts(locale, options);
  }

  /** Like `format`, in the host's locale where none is given. */
  override toLocaleString(locale?: Locale, options?: AmountFormatOptions): string {
    return this.format(localeOrHost(locale), options);
  }

  /** The text form, such as `'EUR 8.39 + 1.60 tax'`, which `parse` reads. */
  toString(): string {
    return `${this.net.toString()} + ${this.tax.amount} tax`;
  }

  /** `{ net, tax, gross, currency }`, with the amounts as text. */
  toJSON(): TaxedMoneyJSON<Code> {
    return { net: this.net.amount, tax: this.tax.amount, gross: this.gross.amount, currency: this.currency.code };
  }
}

function withGross<Code extends string>(gross: Money<Code>, tax: Money<Code>): TaxedMoney<Code> {
  return new TaxedMoney(KEY, gross.minus(tax), tax);
}

function readTaxed<Code extends string>(input: TaxedMoney<Code>): TaxedMoney<Code> {
  if (input instanceof TaxedMoney) return input;
  if (!TaxedMoney.is(input)) throw expected('TaxedMoney', input, 'Make it with fromNet or fromGross.');
  // One from another copy of the package may be of a release that lacks some methods.
  const { net, tax } = input as TaxedMoney<Code>;
  return new TaxedMoney(KEY, net, tax);
}

function allocateTaxed<Code extends string>(
  { gross, tax, currency }: TaxedMoney<Code>,
  weights: readonly bigint[],
  options: AllocateOptions | undefined,
): TaxedMoney<Code>[] {
  const grosses = allocateUnits(gross.minor, weights, options);
  // The tax follows the rounded parts, so that a part which got no cent gets no tax.
  const taxes = allocateUnits(tax.minor, gross.isZero() ? weights : grosses.map(abs), options);
  return grosses.map((part, index) => withGross(moneyOf(part, currency), moneyOf(taxes[index] as bigint, currency)));
}

/** Reads a percent parameter that must not be negative. */
export function readTaxRate(input: unknown): Percent {
  const rate = readPercent(input);
  if (!rate.isNegative()) return rate;
  const error = invalidArgument(`A tax rate cannot be negative, but got ${rate.toString()}.`);
  throw worded(error, 'must not have a negative tax rate');
}

/** The tax on top of a net amount, as a share of it: the rate itself. Not in lowest terms. */
function taxShareOfNet(rate: Percent): Fraction {
  const { units, scale } = percentFactor(rate);
  return { numerator: units, denominator: tenTo(scale) };
}

/** The tax within a gross amount, as a share of it: r / (1 + r). Not in lowest terms. */
function taxShareOfGross(rate: Percent): Fraction {
  const { units, scale } = percentFactor(rate);
  return { numerator: units, denominator: tenTo(scale) + units };
}

function taxOn<Code extends string>(
  amount: Money<Code>,
  share: Fraction,
  options: RoundingOptions | undefined,
): Money<Code> {
  return moneyOf(
    divideAndRound(amount.minor * share.numerator, share.denominator, roundingOf(options)),
    amount.currency,
  );
}
