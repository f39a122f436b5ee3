import { readFields } from '../core/arguments.js';
import { ambiguousInput, type CentimeError } from '../core/errors.js';
import { type Locale, readLocale } from '../core/intl.js';
import { readText } from '../core/limits.js';
import { show } from '../core/show.js';
import { type Currency, type CurrencyLike, findIsoCurrency, readCurrency } from './currency.js';
import { currencyMismatch, invalidAmount, unknownCurrency } from './errors.js';
import { type Convention, labelKey, localeFacts, type LocaleFacts, NO_LABEL } from './locale-facts.js';

export interface ParseLocaleOptions<T extends CurrencyLike = CurrencyLike> {
  readonly locale: Locale;
  /** The currency to expect. Without it, the text must name one. */
  readonly currency?: T | undefined;
}

/** Text taken apart around one run of digits. */
interface Pieces {
  readonly number: string;
  /** The text before and after the number, without signs and parentheses. */
  readonly before: string;
  readonly after: string;
  readonly signs: string;
  /** Whether nothing stands between `before` and the number. */
  readonly touching: boolean;
}

// Digits with separators between them, a decimal mark before them, or one after them with a dash for "no cents".
const NUMBER = /[.,٫]?\d+(?:(?:[.,'$٫٬،]| +)\d+)*(?:[.,٫$](?:--?(?!\d)|(?![\p{L}\d])))?/gu;
const VALID_SIGNS = ['', '+', '-', '()'];

/** Reads typed text into a plain decimal and its currency. */
export function parseLocaleAmount<Options extends ParseLocaleOptions>(
  input: string,
  options: Options,
  keys: readonly (keyof Options & string)[],
): [amount: string, currency: Currency] {
  const { locale, currency } = readFields(options, keys);
  const facts = localeFacts(readLocale(locale));
  const wanted = currency === undefined ? undefined : readCurrency(currency);
  const text = facts.fold(readText(input, 'INVALID_AMOUNT'));

  // Codes and names can hold digits too, so the amount is the run of digits that leaves a known label.
  let first: Pieces | undefined;
  NUMBER.lastIndex = 0;
  for (let run = NUMBER.exec(text); run; run = NUMBER.exec(text)) {
    const pieces = takeApart(text, run.index, NUMBER.lastIndex);
    first ??= pieces;
    const found = identify(pieces, wanted, facts, input);
    if (!found) continue;
    if (!VALID_SIGNS.includes(pieces.signs)) throw invalidAmount(input, 'has signs that do not go together.');
    const amount = readNumber(pieces, found, facts, input);
    return [pieces.signs === '-' || pieces.signs === '()' ? `-${amount}` : amount, found];
  }
  if (!first) throw invalidAmount(input, 'has no digits.');
  const rest = `${first.before} ${first.after}`.trim();
  if (/^[A-Z]{3}$/.test(rest)) throw unknownCurrency(rest);
  throw invalidAmount(input, `is not an amount: ${show(rest)} is not a currency in ${facts.tag}.`);
}

function takeApart(text: string, start: number, end: number): Pieces {
  let signs = '';
  const strip = (from: number, to: number, marks: string): string => {
    for (; from < to && marks.includes(text[from] as string); from++) signs += text[from];
    for (; from < to && marks.includes(text[to - 1] as string); to--) signs += text[to - 1];
    return text.slice(from, to);
  };
  const before = strip(0, start, ' +-(');
  let after = strip(end, text.length, signs.includes('(') && !text.includes('(', end) ? ' +-)' : ' +-');
  // A name may have parentheses of its own, as in "(5 Afghan afghanis (1927–2002))".
  if (signs.includes('(') && !signs.includes(')') && /^\)|\)$/.test(after)) {
    after = after.replace(/^\)|\)$/, '');
    signs += ')';
  }
  const touching = before !== '' && text.endsWith(before, start);
  return { number: text.slice(start, end), before, after, signs: signs.replaceAll(' ', ''), touching };
}

function identify(
  pieces: Pieces,
  wanted: Currency | undefined,
  facts: LocaleFacts,
  input: string,
): Currency | undefined {
  const { before, after, number } = pieces;
  const key = labelKey(before + after);
  if (key === NO_LABEL) {
    if (before || after) return undefined;
    const found = wanted ?? (number.includes('$') ? facts.meanings(NO_LABEL)[0] : undefined);
    if (!found) throw ambiguousInput(`${show(input)} names no currency. Pass { currency }.`);
    return found;
  }
  const isOwn = (currency: Currency, label: string): boolean => facts.about(currency).isLabel(label);
  // Both sides may name it, as in "$5 CAD".
  const sides = before && after ? [labelKey(before), labelKey(after)] : [];
  if (wanted && (isOwn(wanted, key) || (sides.length > 0 && sides.every((side) => isOwn(wanted, side))))) return wanted;

  const code = sides.map(findIsoCurrency).find(Boolean);
  const whole = sides.length > 0 ? undefined : findIsoCurrency(before + after);
  const meanings = whole ? [whole] : code && sides.every((side) => isOwn(code, side)) ? [code] : facts.meanings(key);
  const [found] = meanings;
  if (!found || (sides.length > 0 && !code && key.length < 8)) return undefined;
  if (wanted) throw currencyMismatch(wanted.code, meanings.length > 1 ? show(before + after) : found.code);
  const live = meanings.filter((currency) => !currency.withdrawn);
  const [only, other] = live.length > 0 ? live : meanings;
  // A narrow symbol of letters, such as the K of the kyat, is too easily something else.
  if (only && !other && (key.length > 3 || /\p{Sc}/u.test(key) || whole || isSymbol(only, key, facts))) return only;
  const choices = meanings.slice(0, 5).join(', ');
  throw ambiguousInput(`${show(before + after)} is not one currency in ${facts.tag} (${choices}?). Pass { currency }.`);
}

function isSymbol(currency: Currency, key: string, facts: LocaleFacts): boolean {
  return labelKey(facts.fold(currency.symbol(facts.tag))) === key;
}

function readNumber(pieces: Pieces, currency: Currency, facts: LocaleFacts, input: string): string {
  const { conventions, dotted } = facts.about(currency);
  let number = pieces.number.replace(/--?$/, '');
  // The dot of "kr.50" ends the symbol, and the dot of "$.50" starts the decimals. After other letters it is unclear.
  if (number[0] === '.' && dotted.includes(`${pieces.before}.`) && pieces.touching) number = number.slice(1);
  else if (number[0] === '.' && pieces.touching && /[\p{L}\p{M}]$/u.test(pieces.before)) {
    if (/^\.\d{1,3}$/.test(number) && conventions.some(({ decimal }) => decimal === '.')) throw unclearDot(input);
    number = number.slice(1);
  }
  let amount: string | undefined;
  for (const convention of conventions) {
    const reading = readBy(convention, number);
    if (reading !== undefined && amount !== undefined && reading !== amount) {
      throw ambiguousInput(`${show(input)} can be ${amount} or ${reading} in ${facts.tag}. Leave out the grouping.`);
    }
    amount ??= reading;
  }
  if (amount !== undefined) return amount;
  const { decimal, group } = conventions[0] as Convention;
  throw ambiguousInput(
    `The separators in ${show(input)} contradict ${facts.tag}, which writes 12${group}345${decimal}67.`,
  );
}

function unclearDot(input: string): CentimeError {
  return ambiguousInput(`The dot in ${show(input)} can end the currency or start the decimals. Add a space or a 0.`);
}

/** The plain decimal that a number is under a convention, or undefined where it breaks the convention. */
function readBy({ decimal, group, groupSize }: Convention, number: string): string | undefined {
  const point = number.indexOf(decimal);
  const whole = point < 0 ? number : number.slice(0, point);
  const decimals = point < 0 ? '' : number.slice(point + 1);
  if (/\D/.test(decimals)) return undefined;
  const tail = decimals && `.${decimals}`;
  const separator = /\D/.exec(whole)?.[0];
  if (separator === undefined) return (whole || '0') + tail;
  if (separator !== group && separator !== ' ' && separator !== "'") return undefined;
  const groups = whole.split(separator);
  return fits(groups, 3) || fits(groups, groupSize) ? groups.join('') + tail : undefined;
}

function fits(groups: readonly string[], size: number): boolean {
  return groups.every((digits, index) =>
    index === 0
      ? digits.length <= size && /^[1-9]\d*$/.test(digits)
      : digits.length === (index === groups.length - 1 ? 3 : size) && !/\D/.test(digits),
  );
}
