// From the stored form of Money to what the machinery takes, and back.
import { isFields } from '../../core/arguments.js';
import { tagOf } from '../../core/brand.js';
import type { ReadOptions } from '../../core/value.js';
import { type MoneyState, requireMinorInRange } from '../../money/arithmetic/whole-amounts.js';
import { writeDecimal } from '../../money/base/numeric.js';
import { type MoneyJSON, splitJSON } from '../../money/currency/amount-forms.js';
import {
  type CurrencyState,
  findOwnCurrency,
  readCurrencyState,
  requireSameCurrency,
} from '../../money/currency/currency-state.js';
import type { CodeOf } from '../../money/currency/currency.js';
import { amountToMinor } from '../../money/currency/minor-units.js';

/** `{ amount, currency }`, or Money from any entry. */
export interface MoneyInput<Code extends string = string> {
  readonly amount: string;
  readonly currency: Code | { readonly code: Code };
  /** Keeps out a Price and ExactMoney, whose arithmetic does not round. */
  readonly [Symbol.toStringTag]?: 'centime.Money';
}

/** The stored form that a {@link MoneyInput} has, or for a union of them, that each has. */
export type StoredMoney<Input> = Input extends MoneyInput<infer Code> ? MoneyJSON<CodeOf<Code>> : never;

/** What a stored amount needs if its currency is not in ISO 4217. Money brings its own. */
export interface CurrenciesOptions {
  /** Currencies from `Currency.define` that the amounts may name. */
  readonly currencies?: ReadOptions['currencies'];
}

const NOT_A_PRICE = 'centime/fn takes amounts that can be paid. Read a finer unit price with Price.fromJSON.';

/** Reads an amount as `Money.fromJSON` does, and lets Money through. */
export function readAmount(input: MoneyInput, options: CurrenciesOptions | undefined): MoneyState {
  if (tagOf(input) === 'centime.Money') return input as unknown as MoneyState;
  const [amount, currency] = splitJSON(input, readCode, options);
  return { minor: amountToMinor(amount, currency, 'exact', NOT_A_PRICE), currency };
}

function readCode(code: unknown, options: CurrenciesOptions | undefined): CurrencyState {
  return findOwnCurrency(code, options?.currencies) ?? readCurrencyState(code);
}

/** The minor units of an operand, which must be in this currency. */
export function readOperand(
  currency: CurrencyState,
  input: MoneyInput,
  options: CurrenciesOptions | undefined,
): bigint {
  const operand = readAmount(input, options);
  requireSameCurrency(currency, operand.currency);
  return operand.minor;
}

/** The stored form of a result, which must be within the limit. */
export function writeAmount<Code extends string>(minor: bigint, currency: CurrencyState): MoneyJSON<Code> {
  requireMinorInRange(minor, currency);
  return { amount: writeDecimal(minor, currency.digits), currency: currency.code as Code };
}

/** The options that are left for the machinery. Those that are not valid are left for it to refuse. */
export function withoutCurrencies<Options>(options: (Options & CurrenciesOptions) | undefined): Options | undefined {
  if (!isFields(options) || !Object.hasOwn(options, 'currencies')) return options;
  const rest: Options & { currencies?: unknown } = { ...options };
  delete rest.currencies;
  return rest;
}
