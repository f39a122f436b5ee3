// Takes typed text apart into a number, its signs, and the label around it.
import { readText } from '../../core/arguments.js';
import type { CentimeError } from '../../core/errors.js';
import { invalidAmount } from '../base/errors.js';
import { plainConventions } from './typed-number.js';

/** Text taken apart around one run of digits. */
export interface Pieces {
  /** Digits and separators. */
  readonly number: string;
  /** The text before and after the number, without signs and parentheses. */
  readonly before: string;
  readonly after: string;
  readonly signs: string;
  /** Whether the signs come after the number, with no filler such as the ",-" of "12,-" before them. */
  readonly signFollows: boolean;
  /** The characters on either side of the number, or empty text where it starts or ends the text. */
  readonly previous: string;
  readonly next: string;
}

/** Digits with separators between them. A decimal mark may lead, and a filler or a bare decimal mark may follow. */
const NUMBER = /[.,٫]?\d+(?:(?:[.,'٫٬،⹁]| +)\d+)*(?:[.,٫:/](?:--?|=)(?!\d)|[.,٫](?![\p{L}\d]))?/gu;
/** Portuguese writes escudos with their sign as the decimal mark. */
const ESCUDOS = /\d+(?:[., ]\d+)*\$\d+/g;
/** A currency sign in place of the decimal mark. */
const SIGN_BEFORE_CENTS = /\d[€$]\d\d$/;
/** What stands for "no cents" in "12,-", "250:-" and "500/=". After groups, a decimal mark stays: it tells what they are. */
const FILLER = /(?:[:/]|(?<=^\d+)[.,])?(?:--?|=)$/;
const SPREADSHEET_ERROR = /^(?:#+|#[¡¿]?\p{Lu}[\p{Lu}/_.0]*[!?]?|Err:\d+)$/u;

/** Checks typed text, and gives it in the characters that {@link findPieces} knows. */
export function readTyped(input: string, tag: string, fold: (text: string) => string): string {
  let text = fold(readText(input, 'INVALID_AMOUNT'));
  if (/[\t-\r]/.test(input) && /\p{Nd}[\t-\r]+\p{Nd}/u.test(input)) {
    throw invalidAmount(input, 'has a tab or line break between digits.');
  }
  // A spreadsheet marks a cell as text with an apostrophe.
  if (text.startsWith("'")) text = text.slice(1);
  // Japanese accounts write a triangle for a minus. Elsewhere it means "up".
  return /^ja\b/.test(tag) ? text.replace(/[▲△]/, '-') : text;
}

/** Spells "12€50" as "12,50€". A dollar sign in that place means dollars in French, and otherwise escudos. */
export function withSignAfterCents(text: string, tag: string, decimalMark: string | undefined): string {
  const signAt = text.length - '€50'.length;
  const sign = text.charAt(signAt);
  const isMark = sign === '€' || (sign === '$' && /^fr\b/.test(tag));
  if (!isMark || !SIGN_BEFORE_CENTS.test(text)) return text;
  return text.slice(0, signAt) + (decimalMark ?? plainConventions(tag)[0].decimal) + text.slice(signAt + 1) + sign;
}

/**
 * The text taken apart around each of its numbers.
 *
 * @param code A currency code such as 1INCH, whose digit would pass for one more group.
 */
export function findPieces(text: string, code?: string): Pieces[] {
  const pattern = text.includes('$', 1) && /\d\$\d/.test(text) ? ESCUDOS : NUMBER;
  const searched = code ? text.replace(new RegExp(`(?<!\\d)${code}`, 'i'), 'x'.repeat(code.length)) : text;
  const found: Pieces[] = [];
  for (let run = pattern.exec(searched); run; run = pattern.exec(searched)) {
    found.push(takeApart(text, run.index, pattern.lastIndex));
  }
  return found;
}

function takeApart(text: string, start: number, end: number): Pieces {
  let signs = '';
  const strip = (from: number, to: number, marks: string): string => {
    for (; from < to && marks.includes(text.charAt(from)); from++) signs += text.charAt(from).trim();
    for (; from < to && marks.includes(text.charAt(to - 1)); to--) signs += text.charAt(to - 1).trim();
    return text.slice(from, to);
  };
  const before = strip(0, start, ' +-(');
  const signLeads = signs !== '';
  let after = strip(end, text.length, signs.includes('(') && !text.includes('(', end) ? ' +-)' : ' +-');
  // A name may have parentheses of its own, as in "(5 Afghan afghanis (1927–2002))".
  if (signs.includes('(') && !signs.includes(')') && /^\)|\)$/.test(after)) {
    after = after.replace(/^\)|\)$/, '');
    signs += ')';
  }
  const run = text.slice(start, end);
  const number = run.endsWith('-') || run.endsWith('=') ? run.replace(FILLER, '') : run;
  const signFollows = signs !== '' && !signLeads && number === run;
  return { number, before, after, signs, signFollows, previous: text.charAt(start - 1), next: text.charAt(end) };
}

/** The sign to put before the number: a minus, or nothing. */
export function readSign(signs: string, input: string): '-' | '' {
  if (signs === '' || signs === '+') return '';
  if (signs === '-' || signs === '()') return '-';
  throw invalidAmount(input, `has signs that do not go together: "${signs}". Use one minus, or a pair of parentheses.`);
}

/** Names what a spreadsheet shows in place of a number, such as "#DIV/0!" or "#N/A". */
export function refuseSpreadsheetError(input: string): void {
  if (SPREADSHEET_ERROR.test(input.trim())) throw invalidAmount(input, "is a spreadsheet's error, not a number.");
}

/** The error for text that has no number, or several. */
export function notOneNumber(input: string, found: readonly Pieces[]): CentimeError {
  const [first, second] = found;
  if (!first || !second) return invalidAmount(input, 'has no digits.');
  if (/\de[+-]?\d/i.test(input)) return invalidAmount(input, 'has an exponent. Write every digit.');
  return invalidAmount(input, `has more than one number: "${first.number}" and "${second.number}".`);
}
