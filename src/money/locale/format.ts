import { cachedFormatter } from '../../core/formatter-cache.js';
import { joinParts, type Locale, readLocale } from '../../core/intl.js';
import { decimalsOf } from '../base/numeric.js';
import type { CurrencyState } from '../currency/currency-state.js';
import { printByTemplate } from './format-template.js';
import { createPrinter, currencyPrinter, type DecimalText, print, printParts, relabel } from './printer.js';

type Options = Intl.NumberFormatOptions;

/** Formats a plain decimal with every digit, at any size, unless the options ask for fewer. */
export function formatAmount(
  amount: string,
  currency: CurrencyState,
  locale: Locale,
  options: Options | undefined,
): string {
  const tag = readLocale(locale);
  const text = options === undefined ? printByTemplate(amount, currency, tag) : undefined;
  return text ?? print(currencyPrinter(amount, currency, tag, options), amount);
}

/** The text of {@link formatAmount} in Intl's parts. */
export function formatAmountToParts(
  amount: string,
  currency: CurrencyState,
  locale: Locale,
  options: Options | undefined,
): Intl.NumberFormatPart[] {
  return printParts(currencyPrinter(amount, currency, readLocale(locale), options), amount);
}

/** Formats two plain decimals as a range. Both ends are printed in full wherever Intl would lose something. */
export function formatAmountRange(
  start: string,
  end: string,
  currency: CurrencyState,
  locale: Locale,
  options: Options | undefined,
): string {
  const finer = decimalsOf(end) > decimalsOf(start) ? end : start;
  const printer = currencyPrinter(finer, currency, readLocale(locale), options);
  const parts = printer.wide ? [] : printer.intl.formatRangeToParts(start as DecimalText, end as DecimalText);
  const from = formatAmount(start, currency, locale, options);
  const to = formatAmount(end, currency, locale, options);
  // Intl takes two ends for one when they are the same float.
  const isMerged = parts.every(({ source }) => source === 'shared');
  // It also prints one sign for both ends, so that -5 to -3 reads as -5 to 3.
  const sharesSign = parts.some(({ source, value }) => source === 'shared' && /[-−()]/.test(value));
  const losesSomething = from !== to && (isMerged || (end.startsWith('-') && sharesSign));
  return losesSomething ? `${from} – ${to}` : joinParts(relabel(parts, printer.label));
}

/** Formats the number before a percent sign with every digit, unless the options ask for fewer. */
export function formatPercent(value: string, locale: Locale, options: Options | undefined): string {
  return joinParts(formatPercentToParts(value, locale, options));
}

/** The text of {@link formatPercent} in Intl's parts. */
export function formatPercentToParts(
  value: string,
  locale: Locale,
  options: Options | undefined,
): Intl.NumberFormatPart[] {
  const tag = readLocale(locale);
  const decimals = decimalsOf(value);
  const printer = cachedFormatter(['percent', tag, decimals], options, () =>
    createPrinter(tag, { ...options, style: 'percent' }, decimals),
  );
  return printParts(printer, value, 'e-2');
}
