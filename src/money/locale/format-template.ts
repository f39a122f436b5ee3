// The fast path of formatting. With default options, where the symbol and separators go depends only on the sign and
// the number of digits, so one result from Intl is a template for every amount of that shape.
import { memoize } from '../../core/cache.js';
import { decimalsOf } from '../base/numeric.js';
import type { CurrencyState } from '../currency/currency-state.js';
import { currencyPrinter, print } from './printer.js';

/** Text to copy, or the start and end of a run of digits in the amount. */
type Template = readonly (string | readonly [start: number, end: number])[];

/** A currency's templates by the length of the amount. Null where the locale's digits are not ASCII. */
type Templates = Readonly<Record<'positive' | 'negative', (Template | null)[]>>;

const MAX_AMOUNT_LENGTH = 24;

/** By locale, and then by ISO code. */
const templatesIn = /* @__PURE__ */ memoize(256, (): Map<string, Templates> => new Map());

/** What Intl prints with default options, or undefined for an amount, currency or locale that has no template. */
export function printByTemplate(amount: string, currency: CurrencyState, locale: string): string | undefined {
  const isOrdinary =
    currency.definedSymbol === null && amount.length <= MAX_AMOUNT_LENGTH && decimalsOf(amount) === currency.digits;
  const template = isOrdinary ? templateFor(amount, currency, locale) : null;
  if (template === null) return undefined;
  let text = '';
  for (const piece of template) text += typeof piece === 'string' ? piece : amount.slice(piece[0], piece[1]);
  return text;
}

function templateFor(amount: string, currency: CurrencyState, locale: string): Template | null {
  const byCode = templatesIn(locale);
  let templates = byCode.get(currency.code);
  if (!templates) {
    templates = { positive: [], negative: [] };
    byCode.set(currency.code, templates);
  }
  const byLength = amount[0] === '-' ? templates.negative : templates.positive;
  let template = byLength[amount.length];
  if (template === undefined) {
    template = learnTemplate(amount, print(currencyPrinter(amount, currency, locale), amount));
    byLength[amount.length] = template;
  }
  return template;
}

function learnTemplate(amount: string, printed: string): Template | null {
  if (printed.replace(/\D/g, '') !== amount.replace(/\D/g, '')) return null;
  let end = 0;
  return Array.from(printed.matchAll(/(\d+)|\D+/g), ([text, digits]) => {
    if (digits === undefined) return text;
    const start = amount.indexOf(digits, end);
    end = start + digits.length;
    return [start, end];
  });
}
