// Splits a Unicode pattern into tokens and literal text.
import { longFormatters } from 'date-fns/format';
import type { Locale } from 'date-fns/locale';
import { invalidArgument } from '../../core/errors.js';
import { show } from '../../core/show.js';

/** A token such as `yyyy`, or literal text without its quotes. */
export interface Part {
  readonly isToken: boolean;
  readonly value: string;
}

// The letters of tokens, by what they print.
export const DATE_LETTERS = 'GyYuRQqMLwIdDEeci';
/** Those that tell the days of one month apart. */
export const DAY_LETTERS = 'YRwIdDEeci';
export const HOUR_LETTERS = 'hHKk';
/** Morning or afternoon. */
export const DAY_PERIOD_LETTERS = 'abB';
export const TIME_LETTERS = 'abBhHKkmsS';
/** Offsets, zone names and timestamps, which all need a place on the time line. */
export const ZONE_LETTERS = 'xXOztT';

const LONG_TOKENS = /'[^']*'|P+p*|p+/g;
/** An ordinal or a run of one letter, an apostrophe, quoted text, other literal text, or a quote left open. */
const PIECES = /([yYQqMLwIdDecihHKkms]o|([a-zA-Z])\2*)|''|'((?:''|[^'])+)'(?!')|[^a-zA-Z']+|(')/g;

/** Replaces `P` and `p` with the locale's own patterns for a date and a time. */
export function expandLongTokens(pattern: string, locale: Locale): string {
  return pattern.replace(LONG_TOKENS, (text) => longFormatters[text.charAt(0)]?.(text, locale.formatLong) ?? text);
}

/** The parts of a pattern. Every run of a letter outside quotes counts as a token, known or not. */
export function splitPattern(pattern: string): Part[] {
  return Array.from(pattern.matchAll(PIECES), ([text, token, , quoted, openQuote]): Part => {
    if (openQuote)
      throw invalidArgument(`${show(pattern)} has a quote that is not closed. Write '' for an apostrophe.`);
    return { isToken: token !== undefined, value: (quoted ?? text).replaceAll("''", "'") };
  });
}

/** Whether a part is a token of one of these letters. */
export function isTokenOf(part: Part | undefined, letters: string): boolean {
  return part !== undefined && part.isToken && letters.includes(part.value.charAt(0));
}

/** Whether a part touches a token, as all those of "yyyyMMdd" do. */
export function isPacked(parts: readonly Part[], index: number): boolean {
  return parts[index - 1]?.isToken === true || parts[index + 1]?.isToken === true;
}

/** Gives a test for whether any of the parts is a token of some letters. */
export function letterTest(parts: readonly Part[]): (letters: string) => boolean {
  const used = parts.filter((part) => part.isToken).map((part) => part.value.charAt(0));
  return (letters) => used.some((letter) => letters.includes(letter));
}
