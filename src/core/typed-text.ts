/** Text with nothing to fold but no-break spaces. */
const ORDINARY = /^[ -~\u00a0-\u00ac\u00ae-\u024f\u20a0-\u20c0]*$/;
const DIGIT = /\p{Nd}/u;
const FOLDED =
  /((?!\u00ad)\p{Cf})|(\s)|([\u2010-\u2015\u2212\ufe63])|([\u2018\u2019\u02bc])|([\uff01-\uff5e\uffe0-\uffe6])|(?!\d)\p{Nd}/gu;

/**
 * Folds the many ways to type one character into ASCII: spaces, dashes, apostrophes, full-width forms and the digits
 * of every script. Invisible marks go, but not the soft hyphen, which can show as a minus. NFKC would do more and
 * too much: it turns "5²" into "52".
 */
export function foldTyped(text: string): string {
  return ORDINARY.test(text) ? text.replaceAll('\u00a0', ' ') : text.replace(FOLDED, foldCharacter);
}

function foldCharacter(character: string, ...[mark, space, dash, apostrophe, wide]: unknown[]): string {
  if (mark) return '';
  if (space) return ' ';
  if (dash) return '-';
  if (apostrophe) return "'";
  if (wide) return character.normalize('NFKC');
  // Unicode encodes each script's digits in a run from 0 to 9, and some runs adjoin.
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
