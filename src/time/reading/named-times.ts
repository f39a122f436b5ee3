// Noon and midnight in words.
import { memoize } from '../../core/cache.js';
import { languageOf, NAMED_TIMES } from './everyday-words.js';

/** A letter of a script that puts spaces between its words. */
const LETTER = '[\\p{Lu}\\p{Ll}]';
/** The "12" or "12:00" of "12 noon", unless it is the end of a date. */
const TWELVE = '(?:(?<![\\d/.:-])12(?:[:.]00)? ?)?';

const namesOf = /* @__PURE__ */ memoize(256, (tag: string): RegExp => {
  const languages = [NAMED_TIMES[languageOf(tag)], NAMED_TIMES['en']].filter((names) => names !== undefined);
  const [noon, midnight] = [0, 1].map((index) => languages.map((names) => names[index]).join('|'));
  return new RegExp(`${TWELVE}(?<!${LETTER})(?:(${noon})|${midnight})(?!${LETTER})`, 'iu');
});

/** The text with a clock in place of the word for noon or midnight, or undefined if it has neither. */
export function withNamedTimeInDigits(text: string, tag: string): string | undefined {
  const rewritten = text.replace(namesOf(tag), (_, noon?: string) => (noon ? ' 12:00 ' : ' 00:00 '));
  return rewritten === text ? undefined : rewritten.trim();
}
