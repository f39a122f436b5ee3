// What is known of a currency, as plain data. A Currency has these fields too, so the machinery takes either.
import { readIterable } from '../../core/arguments.js';
import { tagOf } from '../../core/brand.js';
import { lazy } from '../../core/cache.js';
import { numberFormat } from '../../core/intl.js';
import { order } from '../../core/order.js';
import { expected } from '../../core/show.js';
import { currencyMismatch, unknownCurrency } from '../base/errors.js';
import { writeDecimal } from '../base/numeric.js';
import { CASH_STEPS, CURRENT, WITHDRAWN } from './iso-4217.js';

/** The fields of a Currency, which describes them. */
export interface CurrencyState {
  readonly code: string;
  readonly numericCode: number | null;
  readonly digits: number;
  readonly withdrawn: boolean;
  readonly cashStep: string;
  readonly definedSymbol: string | null;
}

export const CODE_PATTERN: RegExp = /^(?=\d*[a-z])[a-z\d]{2,12}$/i;

/** The ISO currencies that have been asked for. Reading the whole table would slow the start of a program. */
const isoStates = /* @__PURE__ */ new Map<unknown, CurrencyState>();

/** Finds a canonical code in the table, where "USD8402" is the code USD, the number 840 and 2 digits. */
function readIsoState(code: string): CurrencyState | undefined {
  const list = /^[A-Z]{3}$/.test(code) ? [CURRENT, WITHDRAWN].find((words) => words.includes(code)) : undefined;
  if (list === undefined) return undefined;
  const start = list.indexOf(code) + code.length;
  const number = Number(list.slice(start, start + 3));
  const digits = Number.parseInt(list.slice(start + 3), 10);
  const state: CurrencyState = {
    code,
    numericCode: number === 0 ? null : number,
    digits,
    withdrawn: list === WITHDRAWN,
    cashStep: writeDecimal(BigInt(CASH_STEPS[code] ?? 1), digits),
    definedSymbol: null,
  };
  isoStates.set(code, state);
  return state;
}

/** Every ISO 4217 currency: the current ones, and then the most recently withdrawn. */
export const listedIsoStates: () => readonly CurrencyState[] = /* @__PURE__ */ lazy(() =>
  Array.from((CURRENT + WITHDRAWN).matchAll(/[A-Z]{3}/g), ([code]) => findIsoState(code) as CurrencyState),
);

/** Every ISO 4217 currency, ordered by code. */
export function allIsoStates(): CurrencyState[] {
  return [...listedIsoStates()].sort((a, b) => order(a.code, b.code));
}

/** The canonical spelling of a code, or undefined for what cannot be one. */
function canonicalCode(input: unknown): string | undefined {
  return typeof input === 'string' && CODE_PATTERN.test(input.trim()) ? input.trim().toUpperCase() : undefined;
}

/** The ISO 4217 currency with a code in any letter case, or undefined. */
export function findIsoState(code: unknown): CurrencyState | undefined {
  const known = isoStates.get(code);
  if (known) return known;
  const canonical = canonicalCode(code) ?? '';
  return isoStates.get(canonical) ?? readIsoState(canonical);
}

/** Whether this is a Currency, and not only its code or its fields. */
export function isCurrency(input: unknown): input is CurrencyState {
  return tagOf(input) === 'centime.Currency';
}

/** Reads a currency parameter: a Currency, which is given back as it is, or an ISO 4217 code. */
export function readCurrencyState(input: unknown): CurrencyState {
  const listed = typeof input === 'string' ? findIsoState(input) : undefined;
  if (listed) return listed;
  if (isCurrency(input)) return input;
  throw unknownCurrency(input);
}

/** The Currency that a stored code names among those of the option `currencies`, or undefined. */
export function findOwnCurrency(code: unknown, currencies: Iterable<unknown> | undefined): CurrencyState | undefined {
  if (currencies === undefined) return undefined;
  const wanted = canonicalCode(code);
  for (const currency of readIterable('currencies', currencies)) {
    if (!isCurrency(currency)) throw expected('a Currency in currencies', currency);
    if (currency.code === wanted) return currency;
  }
  return undefined;
}

/** Whether two are the same ISO currency, or were defined in the same way. */
export function isSameCurrency(a: CurrencyState, b: CurrencyState): boolean {
  if (a.code !== b.code || a.definedSymbol !== b.definedSymbol) return false;
  // ISO currencies match by code, since another copy of the package may hold a newer table.
  return a.definedSymbol === null || (a.digits === b.digits && a.cashStep === b.cashStep);
}

/** Throws `CURRENCY_MISMATCH` unless the two are one currency. */
export function requireSameCurrency(wanted: CurrencyState, actual: CurrencyState): void {
  // One object is the usual case, and the fast one.
  if (wanted !== actual && !isSameCurrency(wanted, actual)) throw currencyMismatch(wanted.code, actual.code);
}

/** The symbol in a locale that `readLocale` has checked. */
export function symbolIn(tag: string, { code, definedSymbol }: CurrencyState): string {
  if (definedSymbol !== null) return definedSymbol;
  const parts = numberFormat(tag, { style: 'currency', currency: code }).formatToParts(1);
  return parts.find((part) => part.type === 'currency')?.value ?? code;
}
