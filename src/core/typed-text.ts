const PRINTABLE_ASCII = /^[ -~]*$/;
/** Text with nothing to fold but no-break spaces. */
const ORDINARY = /^[ -~\u00a0-\u00ac\u00ae-\u024f\u202f\u20a0-\u20c0]*$/;
const NO_BREAK_SPACE = /[\u00a0\u202f]/g;
const DIGIT = /\p{Nd}/u;
const SOFT_HYPHEN = '\u00ad';
const INVISIBLE = /\p{Cf}/u;
const SPACE = /\s/;
const DASH = /[\u2010-\u2015\u2212\ufe63]/;
const APOSTROPHE = /[\u2018\u2019\u02bc]/;
const FULL_WIDTH = /[\uff01-\uff5e\uffe0-\uffe6]/;
const NOT_PRINTABLE_ASCII = /[^ -~]/gu;

/**
 * Folds the many ways to type one character into ASCII: spaces, dashes, apostrophes, full-width forms and the digits
 * of every script. Invisible marks go, but not the soft hyphen, which can show as a minus. NFKC would do more and
 * too much: it turns "5²" into "52".
 */
export function foldTyped(text: string): string {
  if (PRINTABLE_ASCII.test(text)) return text;
  return ORDINARY.test(text) ? text.replace(NO_BREAK_SPACE, ' ') : text.replace(NOT_PRINTABLE_ASCII, foldCharacter);
}

function foldCharacter(character: string): string {
  if (INVISIBLE.test(character) && character !== SOFT_HYPHEN) return '';
  if (SPACE.test(character)) return ' ';
  if (DASH.test(character)) return '-';
  if (APOSTROPHE.test(character)) return "'";
  if (FULL_WIDTH.test(character)) return character.normalize('NFKC');
  return DIGIT.test(character) ? asciiDigit(character) : character;
}

/** Unicode encodes each script's digits in a run from 0 to 9, and some runs adjoin. */
function asciiDigit(character: string): string {
  const point = character.codePointAt(0) as number;
  let zero = point;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((point - zero) % 10);
}

/** Folds like {@link foldTyped}, and also a locale's digits that Unicode counts as letters (〇一二). */
export function folderFor(digits: readonly string[]): (text: string) => string {
  if (DIGIT.test(digits.join(''))) return foldTyped;
  const pattern = new RegExp(digits.join('|'), 'g');
  return (text) => foldTyped(text.replace(pattern, (digit) => String(digits.indexOf(digit))));
}
