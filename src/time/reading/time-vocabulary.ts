// How a locale writes a time of day, learnt from Intl's output on first use.
import { memoize } from '../../core/cache.js';
import { digitsOf } from '../../core/intl.js';
import { folderFor } from '../../core/typed-text.js';
import { HOUR_MS } from '../base/iso-calendar.js';
import { Dictionary, wordKey } from './dictionary.js';
import { CLOCK_WORDS, DATE_FILLERS, keysIn, languageOf, TIME_LEADS } from './everyday-words.js';

/** What a stretch of text beside a time's numbers says. */
export interface TimePhrase {
  /** The hours from 0 to 23 that a period of the day covers, such as "PM" or "in the evening". */
  readonly hours?: readonly number[] | undefined;
  /** How many numbers come before its words: 0 for "at", 1 for "o'clock", 2 for "min". Undefined without such words. */
  readonly place?: number | undefined;
  /** Whether more than one of its words has a place, as in the "h à" of "9h à 19h". */
  readonly hasSeveralPlaces?: boolean | undefined;
}

export interface TimeVocabulary {
  readonly tag: string;
  readonly fold: (text: string) => string;
  /** Whether the locale writes the time before the date. */
  readonly timeFirst: boolean;
  readonly padsMinutes: boolean;
  /** Every way to read a stretch of text. None if it has an unknown word. */
  readonly phrases: (text: string) => readonly TimePhrase[];
}

type Options = Intl.DateTimeFormatOptions;
type Words = Dictionary<TimePhrase>;
type Print = (options: Options) => Intl.DateTimeFormat;

const DAY_HOURS = /* @__PURE__ */ Array.from({ length: 24 }, (_, hour) => hour);
/** On the half hour, and at midnight and noon, which have names of their own. */
const SAMPLE_HOURS = /* @__PURE__ */ DAY_HOURS.map((hour) => hour + 0.5).concat(0, 12);
const CLOCK_STYLES: readonly Options[] = [
  { timeStyle: 'short' },
  { timeStyle: 'medium' },
  { timeStyle: 'full' },
  { hour: 'numeric' },
  { hour: 'numeric', minute: 'numeric', second: 'numeric', hourCycle: 'h23' },
];
const PERIOD_STYLES: readonly Options[] = [
  { timeStyle: 'short', hourCycle: 'h12' },
  { hour: 'numeric', minute: 'numeric', hourCycle: 'h12' },
  { hour: 'numeric', minute: 'numeric', hourCycle: 'h12', dayPeriod: 'short' },
  { hour: 'numeric', minute: 'numeric', hourCycle: 'h12', dayPeriod: 'long' },
];

function learnTimeVocabulary(tag: string): TimeVocabulary {
  const print: Print = (options) => new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC' });
  const fold = folderFor(digitsOf(tag, print({}).resolvedOptions().numberingSystem));
  const keyOf = (text: string): string => wordKey(fold(text));
  const withPeriods = PERIOD_STYLES.map(print);
  const clocks = [...CLOCK_STYLES.map(print), ...withPeriods];

  const words: Words = new Dictionary<TimePhrase>({}, joinTimePhrases);
  // The links go first, so that the Welsh "am" before a time is read as "at".
  for (const link of linksOf(print, fold)) words.add(link, { place: 0 });
  for (const [key, hours] of periodsOf(withPeriods, keyOf)) words.add(key, { hours });
  for (const clock of clocks) addUnitWords(words, clock.formatToParts(HOUR_MS), keyOf);
  addEverydayWords(words, languageOf(tag));

  const example = fold(print({ dateStyle: 'short', timeStyle: 'short' }).format(Date.UTC(2024, 0, 20, 1, 59)));
  const padsMinutes = fold(print({ timeStyle: 'short' }).format(5 * 60_000)).includes('05');
  const timeFirst = example.indexOf('59') < example.indexOf('20');
  return { tag, fold, timeFirst, padsMinutes, phrases: memoize(256, (text: string) => words.read(wordKey(text))) };
}

/** Combines two words, unless both name a period of the day. */
function joinTimePhrases(a: TimePhrase, b: TimePhrase): TimePhrase | undefined {
  if (a.hours && b.hours) return undefined;
  const place = a.place === undefined ? b.place : Math.max(a.place, b.place ?? 0);
  const hasSeveralPlaces = b.hasSeveralPlaces || (a.place !== undefined && b.place !== undefined);
  return { hours: a.hours ?? b.hours, place, hasSeveralPlaces };
}

/** The hours for which each period's name is printed. */
function periodsOf(formatters: readonly Intl.DateTimeFormat[], keyOf: (text: string) => string): Map<string, number[]> {
  const periods = new Map<string, number[]>();
  for (const intl of formatters) {
    for (const time of SAMPLE_HOURS) {
      const key = keyOf(intl.formatToParts(time * HOUR_MS).find(({ type }) => type === 'dayPeriod')?.value ?? '');
      periods.set(key, [...new Set(periods.get(key)).add(Math.floor(time))]);
    }
  }
  return periods;
}

function addUnitWords(words: Words, parts: readonly Intl.DateTimeFormatPart[], keyOf: (text: string) => string): void {
  let place = 0;
  for (const { type, value } of parts) {
    if (type === 'hour' || type === 'minute' || type === 'second') place++;
    else if (type === 'literal') words.add(keyOf(value).replaceAll(':', ''), { place });
  }
}

/** The words that join a date and a time, such as "at": what is left of both, without either. */
function linksOf(print: Print, fold: (text: string) => string): string[] {
  const keyAt = (options: Options): string => wordKey(fold(print(options).format(HOUR_MS)));
  const time = keyAt({ timeStyle: 'short' });
  return (['short', 'medium', 'long', 'full'] as const).flatMap((dateStyle) => {
    const both = keyAt({ dateStyle, timeStyle: 'short' });
    return both.replace(keyAt({ dateStyle }), ' ').replace(time, ' ').split(' ');
  });
}

function addEverydayWords(words: Words, language: string): void {
  // "T" is ISO 8601's.
  for (const key of ['at', 't', ...keysIn(TIME_LEADS[language])]) words.add(key, { place: 0 });
  words.add('h', { place: 1 });
  CLOCK_WORDS[language]?.forEach((unitWords, index) => {
    for (const key of keysIn(unitWords)) words.add(key, { place: index + 1 });
  });
  for (const [key, hours] of Object.entries({ am: DAY_HOURS.slice(0, 12), pm: DAY_HOURS.slice(12) })) {
    // In German, "am" leads to a date.
    if (!words.has(key) && !keysIn(DATE_FILLERS[language]).includes(key)) words.add(key, { hours });
  }
}

/** The time vocabulary of a locale whose tag has been checked. */
export const timeVocabularyOf: (tag: string) => TimeVocabulary = /* @__PURE__ */ memoize(256, learnTimeVocabulary);
