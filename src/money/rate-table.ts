import { isFields } from '../core/arguments.js';
import { tagOf } from '../core/brand.js';
import { memoize } from '../core/cache.js';
import { attempt, CentimeError, invalidArgument, worded } from '../core/errors.js';
import { parseJSON, readJSON } from '../core/json.js';
import { refuseOptions } from '../core/options.js';
import { order } from '../core/order.js';
import { objectSchema, type Schema, schemaOf } from '../core/schema.js';
import { expected, show } from '../core/show.js';
import { type FromJSON, KEY, type Key, type Parse, type ReadOptions, Value } from '../core/value.js';
import { invalidAmount } from './base/errors.js';
import { fraction, type Fraction, readFraction, writeFraction } from './base/fraction.js';
import type { Numeric } from './base/numeric.js';
import type { RoundingOptions } from './base/options.js';
import {
  type CodeOf,
  type Currency,
  type CurrencyLike,
  currencyOf,
  readCurrency,
  storedCurrency,
} from './currency/currency.js';
import type { ExactMoney } from './exact-money.js';
import { ExchangeRate, readRate } from './exchange-rate.js';
import { convertAt, type Convertible, type ConvertPriceOptions, readConvertible } from './internal/conversion.js';
import type { Money } from './money.js';
import type { Price } from './price.js';

/** The shape that rate APIs return. Their other fields, such as a date, are ignored. */
export interface RateTableFields<Rates = Record<string, Numeric>> {
  readonly base: CurrencyLike;
  /**
   * How many units of each currency one unit of the base buys. Codes outside ISO 4217, such as BTC, are kept. A gap
   * (null, undefined, blank text, `'N/A'` or `'-'`) leaves its currency out.
   */
  readonly rates: { readonly [Code in keyof Rates]: Numeric | (Rates[Code] & (null | undefined)) };
}

/** The JSON form of a `RateTable`. */
export interface RateTableJSON {
  base: string;
  rates: Record<string, string>;
}

const RATE_CODE = /^[a-z\d][\w.-]{0,31}$/i;
/** What a table of rates has in place of one that was not published. */
const GAP = /^(?:n\/a|-)?$/i;
const PAR: Fraction = { numerator: 1n, denominator: 1n };

/** A table holds its rates as text, and a conversion needs them as fractions. */
const fractionOfRate = /* @__PURE__ */ memoize<string, Fraction>(2048, readFraction);

/** Rates against one base currency. Inverse and cross rates are exact, so a conversion rounds once. */
export class RateTable extends Value {
  /** The currency that the `rates` are quoted against. */
  declare readonly base: Currency;
  /** By code, without the base. */
  declare readonly rates: Readonly<Record<string, string>>;

  /** @internal */
  constructor(key: Key, base: Currency, rates: Record<string, string>) {
    super(key);
    this.base = base;
    this.rates = Object.freeze(rates);
    Object.freeze(this);
  }

  /**
   * Takes the response of a rate API, or a row of the European Central Bank's CSV files as `rates`. A currency whose
   * rate is missing is left out, and converting it throws `RATE_NOT_FOUND`.
   *
   * A rate is missing if it is null, undefined, blank, `'N/A'` or `'-'`. A row's date and its empty last column are
   * passed over.
   *
   * @example
   * RateTable.of({ base: 'EUR', rates: { USD: 1.25, CYP: 'N/A' } }).rate('USD', 'EUR'); // USD/EUR 0.8
   */
  static of<Fields extends RateTableFields<Fields['rates']>>(this: void, fields: Fields): RateTable;
  static of(this: void, fields: RateTableFields, options?: unknown): RateTable {
    refuseOptions('RateTable.of', options, 'Its rates are exact. Pass { rounding } to convert.');
    const { base, rates, amount = 1 } = readJSON<RateTableFields & { amount?: unknown }>(fields, 'base', 'rates');
    if (!isFields(rates)) throw expected('an object of rates by currency code', rates);
    // Some APIs scale every rate by an amount that the request named.
    if (amount !== 1 && amount !== '1') {
      const error = invalidArgument(`These rates are for ${show(amount)} units of the base. Request them for 1.`);
      throw worded(error, 'must have rates for one unit of the base currency');
    }
    const currency = readCurrency(base);
    return new RateTable(KEY, currency, readRates(rates, currency.code));
  }

  /** Reads the text form, which is the JSON. */
  static readonly parse: Parse<RateTable> = (text, options?: ReadOptions) =>
    RateTable.fromJSON(parseJSON(text), options);

  /** Reads `{ base, rates }`, by the rules of `of`. */
  static readonly fromJSON: FromJSON<RateTable> = (json, options?: ReadOptions) => {
    const fields = readJSON<RateTableJSON>(json, 'base', 'rates');
    return RateTable.of({ ...fields, base: storedCurrency(fields.base, options) });
  };

  /** Whether this is a RateTable, also one from another copy of the package. */
  static is(this: void, input: unknown): input is RateTable {
    return tagOf(input) === 'centime.RateTable';
  }

  /** A Standard Schema that reads `{ base, rates }` into a RateTable. */
  static get schema(): Schema<RateTableJSON, RateTable> {
    return schemaOf(RateTable, () =>
      objectSchema(
        'RateTable',
        'Exchange rates against one base currency',
        { base: 'EUR', rates: { USD: '1.1794' } },
        { base: { type: 'string' }, rates: { type: 'object', additionalProperties: { type: 'string' } } },
      ),
    );
  }

  get [Symbol.toStringTag](): 'centime.RateTable' {
    return 'centime.RateTable';
  }

  /** Whether the table can convert to and from a currency: it is the base, or has a rate. */
  has(currency: CurrencyLike): boolean {
    const code = typeof currency === 'string' ? currency.trim().toUpperCase() : readCurrency(currency).code;
    return code === this.base.code || Object.hasOwn(this.rates, code);
  }

  /**
   * The exact rate between any two of the table's currencies. From a currency to itself it is always 1.
   *
   * @throws `RATE_NOT_FOUND` if the table lacks either currency.
   */
  rate<From extends CurrencyLike, To extends CurrencyLike>(from: From, to: To): ExchangeRate<CodeOf<From>, CodeOf<To>> {
    const source = currencyOf(from);
    const target = currencyOf(to);
    const { numerator, denominator } = crossRate(this, source, target);
    return new ExchangeRate(KEY, source, target, fraction(numerator, denominator));
  }

  /** Converts a unit price, and rounds it once, to `decimals`. */
  convert<To extends CurrencyLike>(price: Price, to: To, options: ConvertPriceOptions): Price<CodeOf<To>>;
  /** Converts without rounding, as a step in a longer calculation. */
  convert<To extends CurrencyLike>(amount: ExactMoney, to: To): ExactMoney<CodeOf<To>>;
  /**
   * Converts between any two of the table's currencies, and rounds once, by default with ties away from zero.
   *
   * @example
   * RateTable.of({ base: 'EUR', rates: { USD: 1.25 } }).convert(Money.of('5', 'USD'), 'EUR'); // EUR 4.00
   * @throws `RATE_NOT_FOUND` if the table lacks either currency.
   */
  convert<To extends CurrencyLike>(money: Money, to: To, options?: RoundingOptions): Money<CodeOf<To>>;
  convert(amount: Convertible, to: CurrencyLike, options?: RoundingOptions): Convertible {
    const source = readConvertible(amount).currency;
    const target = readCurrency(to);
    return convertAt(crossRate(this, source, target), amount, target, options);
  }

  /** The JSON as text, which `parse` reads. */
  toString(): string {
    return JSON.stringify(this);
  }

  /** `{ base, rates }`, with the rates as text and ordered by code. Gaps are left out. */
  toJSON(): RateTableJSON {
    return { base: this.base.code, rates: { ...this.rates } };
  }
}

/** The rates in canonical form: by code in capitals, in order, and without the base or gaps. */
function readRates(rates: Record<string, unknown>, base: string): Record<string, string> {
  const table = new Map<string, string>();
  for (const [key, rate] of Object.entries(rates)) {
    const code = key.trim().toUpperCase();
    if (isGap(rate) || isDateOfRow(code, rate)) continue;
    if (!RATE_CODE.test(key.trim()))
      throw worded(expected('a currency code', key), 'must name its rates by currency code');
    if (table.has(code)) {
      throw worded(invalidArgument(`The rates name ${code} twice.`), `must have one rate for ${code}`, {
        currency: code,
      });
    }
    table.set(code, writeFraction(readNamedRate(rate, base, code)));
  }
  table.delete(base);
  return Object.fromEntries([...table].sort(([a], [b]) => order(a, b)));
}

function isGap(rate: unknown): boolean {
  return rate === null || rate === undefined || (typeof rate === 'string' && GAP.test(rate.trim()));
}

/** A row of a CSV file has its date among its rates. */
function isDateOfRow(code: string, cell: unknown): boolean {
  return code === 'DATE' && !attempt(() => readFraction(cell)).ok;
}

/** Reads a rate, and says which currency's it is if it is no number. */
function readNamedRate(rate: unknown, base: string, code: string): Fraction {
  const read = attempt(() => readFraction(rate));
  if (read.ok || read.error.code !== 'INVALID_AMOUNT') return readRate(rate, base, code);
  const error = invalidAmount(rate, `is not a rate for ${code}. Pass a decimal such as "1.1794", or null for a gap.`);
  throw worded(error, `must have a number as the rate for ${code}`, { currency: code });
}

/** The rate between two currencies, not in lowest terms. */
export function crossRate(table: RateTable, from: Currency, to: Currency): Fraction {
  if (from.code === to.code) return PAR;
  const target = ratePerBase(table, to);
  const source = ratePerBase(table, from);
  if (source === PAR) return target;
  return { numerator: target.numerator * source.denominator, denominator: target.denominator * source.numerator };
}

function ratePerBase({ base, rates }: RateTable, { code }: Currency): Fraction {
  if (code === base.code) return PAR;
  const rate = rates[code];
  if (rate !== undefined) return fractionOfRate(rate);
  throw new CentimeError('RATE_NOT_FOUND', `The ${base.code} table has no rate for ${code}. Add it to rates.`);
}
