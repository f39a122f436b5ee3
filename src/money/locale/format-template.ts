// The fast path of formatting. With default options, where the symbol and separators go depends only on the sign and
// the number of digits, so one result from Intl is a template for every amount of that shape.
import { memoize } from '../../core/cache.js';
import { type DigitTemplate, templateBetween } from '../../core/digit-template.js';
import { decimalsOf } from '../base/numeric.js';
import type { CurrencyState } from '../currency/currency-state.js';
import { currencyPrinter, print } from './printer.js';

/** A currency's templates by the length of the amount. Null where the locale's digits are not ASCII. */
type Templates = Readonly<Record<'positive' | 'negative', (DigitTemplate | null)[]>>;

const MAX_AMOUNT_LENGTH = 24;

/** By locale, and then by ISO code. */
const templatesIn = /* @__PURE__ */ memoize(256, (): Map<string, Templates> => new Map());

/** What Intl prints with default options, or undefined for an amount, currency or locale that has no template. */
export function printByTemplate(amount: string, currency: CurrencyState, locale: string): string | undefined {
  const isOrdinary =
    currency.definedSymbol === null && amount.length <= MAX_AMOUNT_LENGTH && decimalsOf(amount) === currency.digits;
  return isOrdinary ? templateFor(amount, currency, locale)?.withDigitsOf(amount) : undefined;
}

function templateFor(amount: string, currency: CurrencyState, locale: string): DigitTemplate | null {
  const byCode = templatesIn(locale);
  let templates = byCode.get(currency.code);
  if (!templates) {
    templates = { positive: [], negative: [] };
    byCode.set(currency.code, templates);
  }
  const byLength = amount[0] === '-' ? templates.negative : templates.positive;
  let template = byLength[amount.length];
  if (template === undefined) {
    template = templateBetween(amount, print(currencyPrinter(amount, currency, locale), amount));
    byLength[amount.length] = template;
  }
  return template;
}
