import { readText } from '../core/arguments.js';
import { tagOf } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { invalidArgument, worded } from '../core/errors.js';
import { readJSON } from '../core/json.js';
import { refuseOptions } from '../core/options.js';
import { objectSchema, type Schema, schemaOf } from '../core/schema.js';
import { type FromJSON, KEY, type Key, type Parse, type ReadOptions, Value } from '../core/value.js';
import { invalidAmount } from './base/errors.js';
import { type Fraction, fraction, readFraction, toFloat, writeFraction } from './base/fraction.js';
import type { BsonNumber, Numeric } from './base/numeric.js';
import type { RoundingOptions } from './base/options.js';
import {
  type CodeOf,
  type Currency,
  type CurrencyLike,
  readCurrency,
  requireSameCurrency,
  storedCurrency,
} from './currency/currency.js';
import type { ExactMoney } from './exact-money.js';
import { convertAt, type Convertible, type ConvertPriceOptions, readConvertible } from './internal/conversion.js';
import type { Money } from './money.js';
import type { Price } from './price.js';

/** The JSON form of an `ExchangeRate`. */
export interface ExchangeRateJSON {
  from: string;
  to: string;
  /** A decimal such as `'1.1794'`, or a fraction such as `'1/3'`. */
  rate: string;
}

/**
 * How many units of `to` one unit of `from` buys, as an exact fraction.
 *
 * @example
 * ExchangeRate.of('EUR', 'JPY', '185.26').convert(Money.of('19.99', 'EUR')); // JPY 3703
 */
export class ExchangeRate<From extends string = string, To extends string = string> extends Value {
  /** The currency that `convert` takes. */
  declare readonly from: Currency<From>;
  /** The currency that `convert` gives. */
  declare readonly to: Currency<To>;
  /** With `denominator`, the rate in lowest terms. */
  declare readonly numerator: bigint;
  /** Always above zero, as the numerator is. */
  declare readonly denominator: bigint;
  /** @hidden Only a type, from which rows get theirs. */
  declare readonly '~columns': { sortKeys: { rateNumber: 'number' } };

  /** @internal */
  constructor(key: Key, from: Currency<From>, to: Currency<To>, rate: Fraction) {
    super(key);
    this.from = from;
    this.to = to;
    this.numerator = rate.numerator;
    this.denominator = rate.denominator;
    Object.freeze(this);
  }

  /**
   * Takes how many units of `to` one unit of `from` buys: a number, or a fraction such as `'1/3'`.
   *
   * @throws `INVALID_AMOUNT` unless the rate is above zero.
   */
  static of<From extends CurrencyLike, To extends CurrencyLike>(
    this: void,
    from: From,
    to: To,
    rate: Numeric,
  ): ExchangeRate<CodeOf<From>, CodeOf<To>>;
  static of(
    this: void,
    from: CurrencyLike,
    to: CurrencyLike,
    rate: Numeric | BsonNumber,
    options?: unknown,
  ): ExchangeRate {
    refuseOptions('ExchangeRate.of', options, 'A rate is exact. Pass { rounding } to convert.');
    const source = readCurrency(from);
    const target = readCurrency(to);
    return new ExchangeRate(KEY, source, target, readRate(rate, source.code, target.code));
  }

  /** Reads the text form, such as `'EUR/USD 1.1794'`. */
  static readonly parse: Parse<ExchangeRate> = (text, options?: ReadOptions) => {
    const match = /^(\w+)\/(\w+)\s+(\S+)$/.exec(readText(text, 'INVALID_AMOUNT'));
    if (!match) throw invalidAmount(text, 'is not of the form "EUR/USD 1.1794".');
    return ExchangeRate.fromJSON({ from: match[1], to: match[2], rate: match[3] }, options);
  };

  /** Reads `{ from, to, rate }`, whose rate is a decimal or a fraction. */
  static readonly fromJSON: FromJSON<ExchangeRate> = (json, options?: ReadOptions) => {
    const { from, to, rate } = readJSON<ExchangeRateJSON>(json, 'from', 'to', 'rate');
    return ExchangeRate.of(storedCurrency(from, options), storedCurrency(to, options), rate);
  };

  /** Whether this is an ExchangeRate, also one from another copy of the package. */
  static is(this: void, input: unknown): input is ExchangeRate {
    return tagOf(input) === 'centime.ExchangeRate';
  }

  /** A Standard Schema that reads `{ from, to, rate }` into an ExchangeRate. */
  static get schema(): Schema<ExchangeRateJSON, ExchangeRate> {
    return schemaOf(ExchangeRate, () =>
      objectSchema(
        'ExchangeRate',
        'How many units of one currency a unit of another buys',
        { from: 'EUR', to: 'USD', rate: '1.1794' },
        { from: { type: 'string' }, to: { type: 'string' }, rate: { type: 'string' } },
      ),
    );
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<ExchangeRate> {
    return {
      ordering: { kind: 'number', cellOf: (value) => toFloat(value.toJSON().rate) },
      sortKeys: { rateNumber: { kind: 'number', partOf: (value) => value } },
    };
  }

  get [Symbol.toStringTag](): 'centime.ExchangeRate' {
    return 'centime.ExchangeRate';
  }

  /** A decimal such as `'1.1794'`, or a fraction such as `'1/3'` where no decimal is exact. */
  get rate(): string {
    return writeFraction(this);
  }

  /** Converts a unit price, and rounds it once, to `decimals`. */
  convert(price: Price<From>, options: ConvertPriceOptions): Price<To>;
  /** Converts without rounding, as a step in a longer calculation. */
  convert(amount: ExactMoney<From>): ExactMoney<To>;
  /**
   * Converts, and rounds once to a minor unit, by default with ties away from zero.
   *
   * @throws `CURRENCY_MISMATCH` unless the amount is in `from`. For the other way, use `inverse()`.
   */
  convert(money: Money<From>, options?: RoundingOptions): Money<To>;
  convert(amount: Convertible, options?: RoundingOptions): Convertible {
    requireSameCurrency(this.from, readConvertible(amount).currency);
    return convertAt(this, amount, this.to, options);
  }

  /** The rate the other way. It is exact, so the inverse of 3 is 1/3. */
  inverse(): ExchangeRate<To, From> {
    return new ExchangeRate(KEY, this.to, this.from, fraction(this.denominator, this.numerator));
  }

  /** The text form, such as `'EUR/USD 1.1794'`, which `parse` reads. */
  toString(): string {
    return `${this.from.code}/${this.to.code} ${this.rate}`;
  }

  /** `{ from, to, rate }`, with the rate as text so that it stays exact. */
  toJSON(): ExchangeRateJSON {
    return { from: this.from.code, to: this.to.code, rate: this.rate };
  }
}

/** Reads a rate between two currency codes. */
export function readRate(input: unknown, from: string, to: string): Fraction {
  const rate = readFraction(input);
  if (rate.numerator <= 0n) {
    const error = invalidAmount(input, `is not a rate from ${from} to ${to}: it must be above zero.`);
    throw worded(error, `must have a rate above zero from ${from} to ${to}`, { from, to });
  }
  if (from === to && rate.numerator !== rate.denominator) {
    const error = invalidArgument(`The rate from ${from} to ${to} can only be 1, but got ${writeFraction(rate)}.`);
    throw worded(error, `must have a rate of 1 from ${from} to ${to}`, { from, to });
  }
  return rate;
}
