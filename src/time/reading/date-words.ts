// The words of a locale's dates: months, weekdays, eras and fillers.
import { memoize } from '../../core/cache.js';
import { foldTyped } from '../../core/typed-text.js';
import { isMonthName, type Sample, samplesOf } from './date-samples.js';
import { accentedKey, Dictionary, wordKey } from './dictionary.js';
import { DATE_FILLERS, keysIn, languageOf, MONTH_SPELLINGS, MONTH_VARIANTS } from './everyday-words.js';
import { showsWeekYear } from '../printing/week-year-guard.js';
import { partText } from '../printing/zone-formatter.js';

/** What a stretch of text between numbers says. */
export interface Phrase {
  readonly month?: number | undefined;
  /** Whether only English has this name for the month. */
  readonly isEnglish?: boolean | undefined;
  readonly weekday?: number | undefined;
  readonly era?: 'buddhist' | 'common' | 'beforeCommon' | undefined;
  /** Words such as "年", which carry no value but tell what the number beside them is. */
  readonly markers: readonly string[];
}

type Words = Dictionary<Phrase>;
type MonthName = readonly [key: string, month: number];

const SHORTEST_ABBREVIATION = 3;
const YEAR_BEFORE_COMMON_ERA = -1e14;
const NAME_STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { month: 'long', calendar: 'gregory' },
  { month: 'short', calendar: 'gregory' },
  { month: 'long', day: 'numeric', weekday: 'long', calendar: 'gregory' },
];

/** Combines what two stretches say, unless both name a month, a weekday or an era. */
export function joinPhrases(a: Phrase, b: Phrase, ...between: string[]): Phrase | undefined {
  if ((a.month && b.month) || (a.weekday && b.weekday) || (a.era && b.era)) return undefined;
  return {
    month: a.month ?? b.month,
    isEnglish: a.isEnglish ?? b.isEnglish,
    weekday: a.weekday ?? b.weekday,
    era: a.era ?? b.era,
    markers: [...a.markers, ...between, ...b.markers],
  };
}

/** Learns a locale's words. The result gives every way to read a stretch of text, and none if it has an unknown word. */
export function learnDateWords(tag: string, calendar: string, samples: readonly Sample[]): (text: string) => Phrase[] {
  const language = languageOf(tag);
  const words: Words = new Dictionary<Phrase>({ markers: [] }, joinPhrases);
  addPrintedWords(words, samples, calendar, keysIn(DATE_FILLERS[language]));
  // No layout has this marker, so it goes only with a month's name: "3 of 4 2024" is not March 4.
  if (language === 'en') words.add('of', { markers: ['of'] });
  addEras(words, tag);
  const own = monthNamesIn(samples);
  const english = namesOf('en');
  const variants = variantMonthNames(language).filter((name) => !startsOtherMonth(name, own));
  for (const [key, month] of variants) words.add(key, { month, markers: [] });
  addAbbreviations(words, [...own, ...variants], monthNamesIn(english));
  addEnglish(words, english, own);

  const byAccents = new Map(monthNamesIn(samples, accentedKey));
  return memoize(256, (text: string) => {
    // Accents may be left out, but where they alone tell two months apart, they count.
    const month = byAccents.get(accentedKey(text));
    return words.read(wordKey(text)).filter((phrase) => !month || !phrase.month || phrase.month === month);
  });
}

function addPrintedWords(words: Words, samples: readonly Sample[], calendar: string, fillers: string[]): void {
  for (const key of fillers) words.add(key, { markers: [] });
  for (const { parts, month, weekday } of samples) {
    for (const part of parts) {
      const key = wordKey(part.value);
      if (part.type === 'weekday') words.add(key, { weekday, markers: [] });
      else if (part.type === 'era') words.add(key, { era: calendar === 'buddhist' ? calendar : 'common', markers: [] });
      else if (isMonthName(part)) words.add(key, { month, markers: [] });
      else for (const word of key.split(/\d+/)) words.add(word, { markers: fillers.includes(word) ? [] : [word] });
    }
  }
}

function addEras(words: Words, tag: string): void {
  const intl = new Intl.DateTimeFormat(tag, { era: 'short', calendar: 'gregory', timeZone: 'UTC' });
  if (showsWeekYear(intl)) return;
  const eraAt = (time: number): string => wordKey(foldTyped(partText(intl.formatToParts(time), 'era')));
  words.add(eraAt(0), { era: 'common', markers: [] });
  words.add(eraAt(YEAR_BEFORE_COMMON_ERA), { era: 'beforeCommon', markers: [] });
}

const namesOf = /* @__PURE__ */ memoize(32, (tag: string) => samplesOf(tag, NAME_STYLES, foldTyped));

function monthNamesIn(samples: readonly Sample[], keyOf = wordKey): MonthName[] {
  const names = samples.flatMap(({ parts, month }) =>
    parts.filter(isMonthName).map(({ value }): MonthName => [keyOf(value), month]),
  );
  return [...new Map(names.map((name) => [name.join(), name])).values()];
}

/** The names of a language's other regions, and its other spellings. */
function variantMonthNames(language: string): MonthName[] {
  const variants = [language, ...(MONTH_VARIANTS[language] ?? []).map((variant) => `${language}-${variant}`)];
  // Given a tag that it lacks, Intl would use the host's.
  const printed = monthNamesIn(Intl.DateTimeFormat.supportedLocalesOf(variants).flatMap(namesOf));
  const spelt = (MONTH_SPELLINGS[language] ?? []).flatMap((names) =>
    keysIn(names).map((key, index): MonthName => [key, index + 1]),
  );
  return [...printed, ...spelt].filter(([key]) => key !== '');
}

/** Whether a name is, or could be short for, that of another month. */
function startsOtherMonth([key, month]: MonthName, names: readonly MonthName[]): boolean {
  const canAbbreviate = key.length >= SHORTEST_ABBREVIATION;
  return names.some(([name, other]) => other !== month && (canAbbreviate ? name.startsWith(key) : name === key));
}

/** A name cut to each length from three letters on, and whole. */
function startsOf(name: string): string[] {
  const count = Math.max(name.length - SHORTEST_ABBREVIATION + 1, 0);
  return Array.from({ length: count }, (_, index) => name.slice(0, SHORTEST_ABBREVIATION + index));
}

/** Lets a name be cut short: a month only where no other starts so, not even in English. */
function addAbbreviations(words: Words, months: readonly MonthName[], english: readonly MonthName[]): void {
  for (const [name, meanings] of [...words]) {
    for (const meaning of meanings) if (meaning.weekday) startsOf(name).forEach((start) => words.add(start, meaning));
  }
  const rivals = [...months, ...english];
  for (const [name, month] of months) {
    for (const start of startsOf(name))
      if (!startsOtherMonth([start, month], rivals)) words.add(start, { month, markers: [] });
  }
}

/** Programs print English names in any locale. They count where they cannot be taken for the locale's own. */
function addEnglish(words: Words, english: readonly Sample[], own: readonly MonthName[]): void {
  for (const [name, month] of monthNamesIn(english)) {
    for (const start of startsOf(name)) {
      const isTaken = words.get(start)?.some((meaning) => meaning.month) || startsOtherMonth([start, month], own);
      if (!isTaken) words.add(start, { month, isEnglish: true, markers: [] });
    }
  }
  for (const { parts, weekday } of english) {
    for (const start of startsOf(wordKey(partText(parts, 'weekday')))) {
      if (!words.has(start)) words.add(start, { weekday, markers: [] });
    }
  }
}
