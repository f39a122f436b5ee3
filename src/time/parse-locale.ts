// Reads a typed date: finds every way to read its words, and accepts it when they all give one date.
import { ambiguousInput } from '../core/errors.js';
import { type Locale, readLocale } from '../core/intl.js';
import { readText } from '../core/limits.js';
import { show } from '../core/show.js';
import { daysInMonth, fromEpochDay, toEpochDay, weekdayOf } from './calendar.js';
import {
  FIELDS,
  ISO_DATE,
  joinPhrases,
  type Layout,
  type Phrase,
  type Vocabulary,
  vocabularyOf,
} from './date-vocabulary.js';
import { invalidDateTime } from './errors.js';
import { writeDate } from './iso-write.js';

type Digits = readonly [year: string, month: string | number, day: string];

const NUMBER = '#';
const ORDINAL_SUFFIX = /^(?:st|nd|rd|th|er|re|ste|de|:?[ea]|[oºª°]|-?го|-?е)(?![\p{L}\p{M}])/iu;
const BUDDHIST_OFFSET = 543;

/** @returns The epoch day. */
export function parseLocaleDate(input: unknown, locale: Locale): number {
  const tag = readLocale(locale);
  const vocabulary = vocabularyOf(tag);
  const text = vocabulary.fold(readText(input, 'INVALID_DATE_TIME')).trim();
  const { calendar, looksIso } = vocabulary;
  const gregorian = calendar === 'gregory' || calendar === 'iso8601';
  const isIso = ISO_DATE.test(text) && (gregorian || (!looksIso && text > '1800' && text < '2400'));
  if (!isIso && !gregorian && calendar !== 'buddhist') {
    throw ambiguousInput(
      `${tag} uses the ${calendar} calendar, which Centime does not read. ` +
        `Give ${show(input)} as an ISO date, or add "-u-ca-gregory" to the locale if it is Gregorian.`,
    );
  }

  const pieces = text.split(/(\d+)/);
  const numbers = pieces.filter((_, index) => index % 2 === 1);
  const phrases = numbers.length > 3 || /^[-/.,]|[-/,]$/.test(text) ? [] : readWords(pieces, vocabulary);
  let problem = `is not a date with a day, a month and a year as ${tag} writes them.`;
  let found: number | undefined;
  for (const phrase of phrases) {
    for (const [yearText, monthText, dayText] of isIso
      ? [numbers as unknown as Digits]
      : arrange(numbers, phrase, vocabulary)) {
      if ((yearText.length !== 2 && yearText.length !== 4) || dayText.length > 2 || String(monthText).length > 2)
        continue;
      const [year, month, day] = [
        isIso ? +yearText : readYear(yearText, phrase, calendar, input),
        +monthText,
        +dayText,
      ];
      if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) {
        problem = `reads in ${tag} as day ${day} of month ${month} in ${year}, which does not exist.`;
        continue;
      }
      const epochDay = toEpochDay(year, month, day);
      if (phrase.weekday && phrase.weekday !== weekdayOf(epochDay)) {
        problem = `names a weekday that ${writeDate({ year, month, day })} does not fall on.`;
      } else if (found !== undefined && found !== epochDay) {
        const choices = `${writeDate(fromEpochDay(found))} or ${writeDate({ year, month, day })}`;
        throw ambiguousInput(`${show(input)} can be ${choices} in ${tag}. Write it as an ISO date.`);
      } else {
        found = epochDay;
      }
    }
  }
  if (found === undefined) throw invalidDateTime(input, problem);
  return found;
}

/** Every reading of the text between the numbers. Its fillers mark where the numbers stand. */
function readWords(pieces: readonly string[], vocabulary: Vocabulary): readonly Phrase[] {
  let readings = vocabulary.phrases(pieces[0] as string);
  for (let index = 2; index < pieces.length; index += 2) {
    const piece = pieces[index] as string;
    let next = vocabulary.phrases(piece);
    if (next.length === 0 && (pieces[index - 1] as string).length <= 2)
      next = vocabulary.phrases(piece.replace(ORDINAL_SUFFIX, ''));
    const joined: Phrase[] = [];
    for (const reading of readings) {
      for (const phrase of next) {
        const both = joinPhrases(reading, phrase, NUMBER);
        if (both) joined.push(both);
      }
    }
    readings = joined;
  }
  return readings;
}

/** The ways in which the numbers can be the year, month and day. */
function arrange(numbers: readonly string[], phrase: Phrase, vocabulary: Vocabulary): Digits[] {
  const [a = '', b = '', c = ''] = numbers;
  if (numbers.length !== (phrase.month ? 2 : 3)) return [];
  if (phrase.month)
    return [a.length > 2 || (b.length <= 2 && vocabulary.yearFirst) ? [a, phrase.month, b] : [b, phrase.month, a]];
  const yearAt = numbers.findIndex((digits) => digits.length > 2);
  for (const layout of vocabulary.layouts) {
    const fields = layout.filter((item) => FIELDS.includes(item));
    if ((yearAt < 0 || fields[yearAt] === 'year') && follows(phrase.fillers, layout)) {
      return [FIELDS.map((field) => numbers[fields.indexOf(field)]) as unknown as Digits];
    }
  }
  // The locale has no layout with the year in this place. After a year comes the month; before one, either may lead.
  if (phrase.fillers.length > 3) return [];
  if (yearAt === 0) return [[a, b, c]];
  return yearAt === 2
    ? [
        [c, b, a],
        [c, a, b],
      ]
    : [];
}

/** Whether the numbers and fillers come in the layout's order. Fillers may be left out. */
function follows(items: readonly string[], layout: Layout): boolean {
  let next = 0;
  for (const item of layout) if (items[next] === (FIELDS.includes(item) ? NUMBER : item)) next++;
  return next === items.length;
}

function readYear(digits: string, { era }: Phrase, calendar: string, input: unknown): number {
  const shift = (era ?? calendar) === 'buddhist' ? BUDDHIST_OFFSET : 0;
  if (digits.length === 2) return 1970 + ((+digits - shift - 1970 + 3000) % 100);
  if (shift && !era && +digits < 2400) {
    throw ambiguousInput(`The year in ${show(input)} can be Buddhist or Gregorian. Add the era, or write an ISO date.`);
  }
  return +digits - shift;
}
