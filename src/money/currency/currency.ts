import { readFields, readOptions, unlessIndex } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import { type Locale, readLocale } from '../../core/intl.js';
import { refuseOptions } from '../../core/options.js';
import type { Rounding } from '../../core/rounding.js';
import { type Schema, schemaOf, textSchema } from '../../core/schema.js';
import { expected } from '../../core/show.js';
import { type FromJSON, KEY, type Key, type Parse, READ_OPTIONS, type ReadOptions, Value } from '../../core/value.js';
import { unknownCurrency } from '../base/errors.js';
import { canonicalDecimal, type Numeric, readDecimalCount, readNumeric, writeDecimal } from '../base/numeric.js';
import {
  allIsoStates,
  CODE_PATTERN,
  type CurrencyState,
  findIsoState,
  findOwnCurrency,
  isCurrency,
  isSameCurrency,
  listedIsoStates,
  readCurrencyState,
  symbolIn,
} from './currency-state.js';
import type { CurrencyCode } from './iso-4217.js';

export { requireSameCurrency } from './currency-state.js';

/** A currency, or its ISO 4217 code in any letter case. */
export type CurrencyLike = CurrencyCode | (string & {}) | Currency;

/**
 * The code that a {@link CurrencyLike} stands for: `'USD'` for `'usd'`, and `string` where it is not known.
 *
 * Leave out `Given`. A code that needs no change is taken from it, because it stays whole while `T` is looked at member
 * by member. That tells the compiler that the code of a `C extends string` is a `C`, so generic code can return `Money<C>`.
 */
export type CodeOf<T extends CurrencyLike, Given = T> =
  T extends Currency<infer Code>
    ? Code
    : string extends T
      ? Extract<Given, string> & string
      : T extends Uppercase<T & string>
        ? Extract<Given, string> & T
        : Uppercase<T & string>;

/** What {@link Currency.define} takes. */
export interface CurrencyDefinition<Code extends string = string> {
  /** 2 to 12 letters and digits, with at least one letter. */
  readonly code: Code;
  /** The number of decimals, from 0 to 40. */
  readonly digits: number;
  /** What `format` prints in place of the code: 1 to 12 characters, without digits, spaces or signs. */
  readonly symbol?: string | undefined;
  /** The smallest cash amount, such as `'0.05'`. */
  readonly cashStep?: Numeric | undefined;
}

const SYMBOL_PATTERN: RegExp = /^(?=.*[^.,'])[^\s\p{Nd}\p{C}()+-]{1,12}$/u;

/** An ISO 4217 currency, or one of your own from {@link Currency.define}. */
export class Currency<Code extends string = string> extends Value {
  /** The code in capitals, such as `'USD'`. */
  declare readonly code: Code;
  /** The ISO number, such as 840. Null for a defined currency and for the few withdrawn ones that had none. */
  declare readonly numericCode: number | null;
  /** The number of decimals. */
  declare readonly digits: number;
  /** Whether ISO 4217 lists it as no longer in use. Amounts in it still work. */
  declare readonly withdrawn: boolean;
  /** The smallest cash amount, such as `'0.05'`. It is one minor unit where Centime knows of no other rule. */
  declare readonly cashStep: string;
  /** What a defined currency is printed with: its symbol, or else its code. Null for an ISO currency. */
  declare readonly definedSymbol: string | null;

  /** @internal */
  constructor(key: Key, state: CurrencyState) {
    super(key);
    this.code = state.code as Code;
    this.numericCode = state.numericCode;
    this.digits = state.digits;
    this.withdrawn = state.withdrawn;
    this.cashStep = state.cashStep;
    this.definedSymbol = state.definedSymbol;
    Object.freeze(this);
  }

  /**
   * Finds a currency by its code, in any letter case.
   *
   * @example
   * Currency.of('jpy').digits; // 0
   * @throws `UNKNOWN_CURRENCY` for a code that is not in ISO 4217.
   */
  static of<T extends CurrencyLike>(this: void, currency: T): Currency<CodeOf<T>>;
  static of(this: void, currency: CurrencyLike, options?: unknown): Currency {
    refuseOptions('Currency.of', options, 'For a currency of your own, use Currency.define.');
    return currencyOf(currency);
  }

  /** Finds a currency by its ISO number. Where a number was reused, the latest holder wins. */
  static fromNumericCode(this: void, numericCode: number | string): Currency {
    const isDigits = typeof numericCode === 'string' && /^\d{1,3}$/.test(numericCode);
    const wanted = isDigits ? Number(numericCode) : numericCode;
    for (const state of listedIsoStates()) {
      if (state.numericCode !== null && state.numericCode === wanted) return currencyFrom(state);
    }
    throw unknownCurrency(numericCode);
  }

  /**
   * Makes a currency that ISO 4217 lacks. It is registered nowhere: pass it wherever a code goes, and in
   * `{ currencies }` to `parse` and `fromJSON`.
   *
   * @example
   * Money.of('0.5', Currency.define({ code: 'BTC', digits: 8 })); // BTC 0.50000000
   */
  static define<Code extends string>(
    this: void,
    definition: CurrencyDefinition<Code>,
  ): Currency<NoInfer<CodeOf<Code>>> {
    const fields = readFields(definition, ['code', 'digits', 'symbol', 'cashStep']);
    const code = readOwnCode(fields.code);
    const digits = readDecimalCount('digits', fields.digits);
    return new Currency(KEY, {
      code,
      numericCode: null,
      digits,
      withdrawn: false,
      definedSymbol: fields.symbol === undefined ? code : readSymbol(fields.symbol),
      cashStep: readCashStep(fields.cashStep ?? writeDecimal(1n, digits), digits),
    });
  }

  /** Every ISO 4217 currency, withdrawn ones too, ordered by code. */
  static all(this: void): Currency[] {
    return allIsoStates().map(currencyFrom);
  }

  /** Reads a code. One from `Currency.define` is found only if it is in `{ currencies }`. */
  static readonly parse: Parse<Currency> = (code, options?: ReadOptions) => storedCurrency(code, options);

  /** Reads the JSON form, which is the code, as `parse` does. */
  static readonly fromJSON: FromJSON<Currency> = (json, options?: ReadOptions) => storedCurrency(json, options);

  /** Whether this is a Currency, also one from another copy of the package. A code is not. */
  static is(this: void, input: unknown): input is Currency {
    return isCurrency(input);
  }

  /** A Standard Schema that reads a code into a Currency. It knows the ISO 4217 codes only. */
  static get schema(): Schema<string, Currency> {
    return schemaOf(Currency, () => textSchema('Currency', 'A currency code', 'USD'));
  }

  get [Symbol.toStringTag](): 'centime.Currency' {
    return 'centime.Currency';
  }

  /** The name in a locale, such as "US Dollar". A defined currency gives its code. */
  name(locale: Locale): string {
    const tag = readLocale(locale);
    if (this.definedSymbol !== null) return this.code;
    return new Intl.DisplayNames(tag, { type: 'currency' }).of(this.code) as string;
  }

  /** The symbol in a locale: USD is "$" in en-US and "US$" in en-CA. */
  symbol(locale: Locale): string {
    return symbolIn(readLocale(locale), this);
  }

  /** Whether `other` is the same ISO currency, or was defined in the same way. Never throws. */
  override equals(other: unknown): boolean {
    return other === this || (isCurrency(other) && isSameCurrency(this, other));
  }

  /** The code, which `parse` reads. */
  toString(): Code {
    return this.code;
  }

  /** The code alone, so reading a defined currency back needs `{ currencies }`. */
  toJSON(): Code {
    return this.code;
  }
}

function readOwnCode(input: unknown): string {
  if (typeof input !== 'string' || !CODE_PATTERN.test(input)) {
    throw expected('a code of 2 to 12 letters or digits', input);
  }
  const code = input.toUpperCase();
  if (findIsoState(code)) {
    throw invalidArgument(`${code} is an ISO 4217 code, and stored amounts would be read as that. Pick another.`);
  }
  return code;
}

function readSymbol(input: unknown): string {
  if (typeof input === 'string' && SYMBOL_PATTERN.test(input)) return input;
  throw expected('a symbol of 1 to 12 characters without digits, spaces or signs', input);
}

function readCashStep(input: Numeric, digits: number): string {
  const { units, scale } = readNumeric(input);
  if (units <= 0n || scale > digits) throw expected('a cashStep of whole minor units', input);
  return canonicalDecimal(input, digits);
}

/** The ISO currencies that have been asked for, by code. */
const isoCurrencies = /* @__PURE__ */ new Map<string, Currency>();

/** The Currency for what the machinery gives, which is either a Currency or a row of the ISO table. */
export function currencyFrom(state: CurrencyState): Currency {
  if (isCurrency(state)) return state as Currency;
  const { code } = state as CurrencyState;
  if (!isoCurrencies.has(code)) isoCurrencies.set(code, new Currency(KEY, state));
  return isoCurrencies.get(code) as Currency;
}

/** Reads a currency parameter: a Currency, or an ISO 4217 code. */
export function readCurrency(input: unknown): Currency {
  if (typeof input === 'string') return isoCurrencies.get(input) ?? currencyFrom(readCurrencyState(input));
  return readCurrencyState(input) as Currency;
}

/** {@link readCurrency}, typed with the code that was given. */
export function currencyOf<T extends CurrencyLike>(input: T): Currency<CodeOf<T>> {
  return readCurrency(input) as Currency<CodeOf<T>>;
}

/** Reads a code from stored data, where it may name one of the caller's own currencies. */
export function storedCurrency(code: unknown, options: ReadOptions | undefined): Currency {
  const { currencies } = readOptions(unlessIndex(options), READ_OPTIONS);
  return (findOwnCurrency(code, currencies) as Currency | undefined) ?? readCurrency(code);
}

/** How an amount is rounded to its `cashStep`. In Chile, the law has a tie go to the lower amount. */
export function cashRounding({ code }: Currency): Rounding {
  return code === 'CLP' ? 'halfTrunc' : 'halfExpand';
}
