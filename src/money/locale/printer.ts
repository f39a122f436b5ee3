// Intl's number formatter, made to print every digit and currencies that it does not know.
import { invalidArgument } from '../../core/errors.js';
import { cachedFormatter } from '../../core/formatter-cache.js';
import { createFormatter, digitsOf, inDigits, joinParts } from '../../core/intl.js';
import { show } from '../../core/show.js';
import { currencyMismatch } from '../base/errors.js';
import { decimalsOf } from '../base/numeric.js';
import type { CurrencyState } from '../currency/currency-state.js';

type Options = Intl.NumberFormatOptions;

/** Decimal text, which Intl prints without turning it into a float. */
export type DecimalText = `${number}`;

/** The most decimals that Intl takes on Node 20. */
const INTL_MAX_DECIMALS = 20;

/** An Intl formatter, with what has to be mended in its output. */
export interface Printer {
  readonly intl: Intl.NumberFormat;
  /** Replaces the stand-in currency that Intl was given. */
  readonly label?: string | undefined;
  /** Whether there are more decimals to show than Intl takes. */
  readonly wide: boolean;
}

/** A printer that shows all of a number's `decimals`, unless the options ask for fewer. */
export function createPrinter(locale: string, options: Options, decimals: number): Printer {
  const { signDisplay = 'auto', notation = 'standard', maximumFractionDigits } = options;
  // With 'auto', an amount that rounds to zero would keep its minus.
  const settings: Options = { ...options, signDisplay: signDisplay === 'auto' ? 'negative' : signDisplay };
  if (setsOwnPrecision(options)) return { intl: soundFormatter(locale, settings), wide: false };
  return {
    intl: soundFormatter(locale, { ...settings, ...fractionDigits(options, decimals) }),
    wide: decimals > INTL_MAX_DECIMALS && maximumFractionDigits === undefined && notation === 'standard',
  };
}

function setsOwnPrecision({ minimumSignificantDigits, maximumSignificantDigits, notation }: Options): boolean {
  return (minimumSignificantDigits ?? maximumSignificantDigits) !== undefined || notation === 'compact';
}

function fractionDigits(options: Options, decimals: number): Options {
  const { minimumFractionDigits: min, maximumFractionDigits: max, notation = 'standard' } = options;
  const all = Math.min(decimals, INTL_MAX_DECIMALS);
  return {
    minimumFractionDigits: min ?? Math.min(all, max ?? all),
    // An exponent turns whole digits into decimals.
    maximumFractionDigits: max ?? (notation === 'standard' ? Math.max(all, min ?? 0) : INTL_MAX_DECIMALS),
  };
}

/** The formatter for some options, with the currency's code wherever its name would split the number. */
function soundFormatter(locale: string, options: Options): Intl.NumberFormat {
  const intl = createFormatter(Intl.NumberFormat, locale, options);
  if (options.currencyDisplay !== 'name' || !splitsNumber(intl)) return intl;
  return new Intl.NumberFormat(locale, { ...options, currencyDisplay: 'code' });
}

/** In en-BE and its kin, ICU puts some names inside the number: "KWD 1,234.56 Kuwaiti dinars7". */
function splitsNumber(intl: Intl.NumberFormat): boolean {
  const types = intl.formatToParts(1234).map((part) => part.type);
  return /integer.*currency.*(?:integer|fraction)/.test(types.join());
}

/** The cached printer for amounts with as many decimals as this one. */
export function currencyPrinter(amount: string, currency: CurrencyState, locale: string, options?: Options): Printer {
  const decimals = decimalsOf(amount);
  return cachedFormatter(['money', locale, currency.code, currency.definedSymbol, decimals], options, () =>
    createCurrencyPrinter(currency, locale, options ?? {}, decimals),
  );
}

function createCurrencyPrinter(currency: CurrencyState, locale: string, options: Options, decimals: number): Printer {
  const { code, definedSymbol } = currency;
  const { style = 'currency', currency: named = code, currencyDisplay = 'symbol' } = options;
  if (style !== 'currency' && style !== 'decimal') throw invalidArgument(`Money cannot have the style ${show(style)}.`);
  if (String(named).toUpperCase() !== code) throw currencyMismatch(code, String(named));
  if (definedSymbol === null) return createPrinter(locale, { ...options, style, currency: code }, decimals);
  // Intl takes only three-letter codes. It spaces letters and signs differently, so the stand-in is of the same kind.
  const label = currencyDisplay === 'code' || currencyDisplay === 'name' ? code : definedSymbol;
  const isSign = !/[\p{L}\d]/u.test(label) && ['symbol', 'narrowSymbol'].includes(currencyDisplay);
  const standIn: Options = isSign ? { currency: 'KRW', currencyDisplay: 'narrowSymbol' } : { currency: 'XTS' };
  return { ...createPrinter(locale, { ...options, style, ...standIn }, decimals), label };
}

/** Puts a defined currency's label in place of its stand-in. It changes the parts that it is given. */
export function relabel<Part extends { type: string; value: string }>(parts: Part[], label?: string): Part[] {
  for (const part of parts) if (part.type === 'currency') part.value = label ?? part.value;
  return parts;
}

/** The parts of a plain decimal. An `exponent` such as "e-2" undoes the scaling that the printer's style applies. */
export function printParts({ intl, label, wide }: Printer, amount: string, exponent = ''): Intl.NumberFormatPart[] {
  if (!wide) return relabel(intl.formatToParts((amount + exponent) as DecimalText), label);
  // Intl lays out a number with one decimal of the same kind, zero or not, and the real decimals take its place.
  const [whole, decimals = ''] = amount.split('.');
  const parts = intl.formatToParts(`${whole}.${/[1-9]/.test(decimals) ? 1 : 0}${exponent}` as DecimalText);
  const { locale, numberingSystem } = intl.resolvedOptions();
  for (const part of parts) {
    if (part.type === 'fraction') part.value = inDigits(decimals, digitsOf(locale, numberingSystem));
  }
  return relabel(parts, label);
}

/** The text of a plain decimal. It goes through parts only where Intl's output has to be mended. */
export function print(printer: Printer, amount: string): string {
  const needsMending = printer.label !== undefined || printer.wide;
  return needsMending ? joinParts(printParts(printer, amount)) : printer.intl.format(amount as DecimalText);
}
