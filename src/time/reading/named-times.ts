// Noon and midnight in words.
import { memoize } from '../../core/cache.js';
import { twoDigits } from '../base/digits.js';
import { invalidDateTime } from '../base/errors.js';
import { HOUR_MS } from '../base/iso-calendar.js';
import { languageOf, NAMED_TIMES } from './everyday-words.js';

/** A letter of a script that puts spaces between its words. */
const LETTER = '[\\p{Lu}\\p{Ll}]';
/** The "12", "12:00" or "12 o'clock" of "12 noon", unless it is the end of a date. */
const TWELVE = "(?:(?<![\\d/.:-])12(?:[:.]00)? ?(?:(?:o'clock|Uhr|uur) )?)?";
const NOON = 12;

const namesOf = /* @__PURE__ */ memoize(256, (tag: string): RegExp => {
  const languages = [NAMED_TIMES[languageOf(tag)], NAMED_TIMES['en']].filter((names) => names !== undefined);
  const [noon, midnight] = [0, 1].map((index) => languages.map((names) => names[index]).join('|'));
  return new RegExp(`${TWELVE}(?<!${LETTER})(?:(${noon})|${midnight})(?!${LETTER})`, 'iu');
});

/** Text that had a word for noon or midnight. */
export interface NamedTime {
  /** With a clock in place of the word. */
  readonly text: string;
  readonly hour: number;
}

/** Gives undefined for text that has neither word. */
export function findNamedTime(text: string, tag: string): NamedTime | undefined {
  const names = namesOf(tag);
  const match = names.exec(text);
  if (!match) return undefined;
  const hour = match[1] === undefined ? 0 : NOON;
  return { text: text.replace(names, ` ${twoDigits(hour)}:00 `).trim(), hour };
}

/** Refuses a reading that took a neighbour of the word for a part of the clock, as in "10h minuit". */
export function requireNamedTime(input: unknown, { hour }: NamedTime, millisecondOfDay: number): void {
  if (millisecondOfDay === hour * HOUR_MS) return;
  throw invalidDateTime(input, `names ${hour === NOON ? 'noon' : 'midnight'}, and another time beside it.`);
}
