// Marks that have one meaning by the locale's rules, and another as people use them.
import { ambiguousInput, CentimeError } from '../../core/errors.js';
import { numberFormat } from '../../core/intl.js';
import { show } from '../../core/show.js';
import { keepDecimalsAdvice } from '../base/errors.js';
import type { CurrencyState } from '../currency/currency-state.js';
import type { Pieces } from './pieces.js';
import {
  type NumberContext,
  THOUSANDS_OR_DECIMALS,
  thousandsAdvice,
  unclearMark,
  writesBothWays,
} from './typed-number.js';
import { everydayLabelsOf, labelKey } from './vocabulary.js';

/** An amount, with how it was read. */
export interface Reading {
  /** A plain decimal, with its sign. */
  readonly amount: string;
  readonly currency: CurrencyState;
  readonly pieces: Pieces;
  /** The digits and separators that gave the amount. */
  readonly number: string;
  readonly context: NumberContext;
}

/** The digits in a group of thousands. */
const GROUP_SIZE = 3;
const DISPLAYS = ['symbol', 'narrowSymbol', 'code', 'name'] as const;

/**
 * The number without the dot that ends its label, as in "kr.50" and "S/.1800". The dot of "$.50" starts the decimals.
 *
 * @param printedSymbols The symbols that the locale prints, or the caller gave.
 * @throws `AMBIGUOUS_INPUT` where the dot can do either.
 */
export function withoutLabelDot(
  { number, before, previous }: Pieces,
  currency: CurrencyState,
  printedSymbols: readonly string[],
  context: NumberContext,
): string {
  if (before.endsWith('.') && /[\p{Sc} ]\.$/u.test(before)) throw unclearDot(context.input);
  if (!number.startsWith('.') || previous === '' || !before.endsWith(previous)) return number;
  const digits = number.slice(1);
  if (printedSymbols.includes(`${before}.`)) return digits;
  // Without the look-behind, V8 14 misses a last letter that takes two code units.
  if (!/(?<=[\p{L}\p{M}/])$/u.test(before)) return number;
  const { decimalMark, conventions } = context;
  const dotIsDecimal = decimalMark ? decimalMark === '.' : conventions.some(({ decimal }) => decimal === '.');
  if (dotIsDecimal && mayBeDecimals(digits, before, currency)) throw unclearDot(context.input);
  return digits;
}

/** Only an abbreviation before a long whole number, as in "Rs.1500", is sure to own the dot. */
function mayBeDecimals(digits: string, label: string, currency: CurrencyState): boolean {
  if (/\D/.test(digits)) return false;
  if (digits.startsWith('0') || label.toUpperCase() === currency.code) return true;
  const takesDot = everydayLabelsOf(currency.code).some(
    (own) => own.endsWith('.') && labelKey(own) === labelKey(label),
  );
  return digits.length <= (takesDot ? currency.digits : Math.max(GROUP_SIZE, currency.digits));
}

function unclearDot(input: string): CentimeError {
  return ambiguousInput(
    `The dot in ${show(input)} can end the currency or start the decimals. Leave it out, or put a 0 before it.`,
  );
}

/**
 * For Money with too many decimals: refuses them after a sign and a dot, where people are used to a dot after
 * its abbreviation. Those who write "Rs.500" also write "₹.500" for 500.
 */
export function refuseDotAfterSign({ number, pieces, currency, context }: Reading): void {
  const isLong = /^\.[1-9]\d{2,}$/.test(number);
  if (!isLong || context.decimalMark || !/\p{Sc}/u.test(pieces.previous)) return;
  if (everydayLabelsOf(currency.code).some((label) => label.endsWith('.'))) throw unclearDot(context.input);
}

/**
 * For Money with too many decimals: refuses three that may well be thousands. Where they are merely too many, it explains both ways
 * out, unless the caller rounds.
 */
export function refuseThousandsAsDecimals(
  { amount, number, pieces, currency, context }: Reading,
  { rounds }: { readonly rounds: boolean },
): void {
  const { code, digits } = currency;
  if (context.decimalMark || !THOUSANDS_OR_DECIMALS.test(number)) return;
  // A program may print a column with three decimals, but not beside an everyday label, as in "15,000 руб.".
  const isRoundByHand = number.endsWith(',000') && pieces.before + pieces.after !== '' && !context.printed;
  if (isUsedWhole(currency) || writesBothWays(context) || isRoundByHand) throw unclearMark(context.input, number);
  if (rounds || number.endsWith('0'.repeat(GROUP_SIZE - digits))) return;
  throw new CentimeError(
    'EXCESS_PRECISION',
    `${code} has ${digits} decimals, but ${show(context.input)} has ${GROUP_SIZE}. ${thousandsAdvice(number)}. ` +
      `Otherwise pass { rounding } to round it, or ${keepDecimalsAdvice(amount)}.`,
  );
}

/**
 * For a Price, which often has three decimals: refuses those after a comma whose zeros give them away as thousands, as
 * in "450,000 ₫", unless the text is just what `format` prints.
 */
export function refuseThousandsAsZeros({ number, currency, context }: Reading): void {
  if (context.decimalMark || !isUsedWhole(currency) || !THOUSANDS_OR_DECIMALS.test(number)) return;
  const looksRound = number.includes(',') && number.endsWith(currency.digits === 0 ? '0' : '000');
  if (looksRound && !isPrinted(number.replace(',', '.'), currency, context)) throw unclearMark(context.input, number);
}

/** Whether Intl prints an amount of three decimals as this very text, down to the kind of space. */
function isPrinted(amount: string, { code, definedSymbol }: CurrencyState, { input, tag }: NumberContext): boolean {
  const prints = (options: Intl.NumberFormatOptions): boolean =>
    numberFormat(tag, { ...options, minimumFractionDigits: GROUP_SIZE }).format(Number(amount)) === input;
  // Intl cannot print a defined currency, so the locale is taken at its word.
  if (definedSymbol !== null || prints({})) return true;
  return DISPLAYS.some((currencyDisplay) => prints({ style: 'currency', currency: code, currencyDisplay }));
}

/** Where there are no coins below one unit, prices have no decimals. */
function isUsedWhole({ cashStep }: CurrencyState): boolean {
  return Number(cashStep) >= 1;
}
