// Reads a typed date: finds every way to read its words and numbers, and accepts it when they all give one date.
import { readInteger } from '../../core/arguments.js';
import { ambiguousInput, invalidArgument } from '../../core/errors.js';
import { type Locale, readLocale } from '../../core/intl.js';
import { show } from '../../core/show.js';
import { invalidDateTime } from '../base/errors.js';
import { daysInMonth, epochDayOf, fromEpochDay, type IsoDate, toEpochDay, weekdayOf } from '../base/iso-calendar.js';
import { writeDate } from '../text/iso-write.js';
import { yearEndingIn } from '../text/two-digit-year.js';
import { writtenDay } from '../text/written-fields.js';
import { arrangementsOf, DAY_RANGE, withoutOrdinals } from './date-shape.js';
import type { Phrase } from './date-words.js';
import { unknownWordsIn } from './dictionary.js';
import { ISO_DATE, type Vocabulary, vocabularyOf } from './vocabulary.js';

/** What one call reads by. */
export interface DateContext {
  /** The caller's whole text, for errors. */
  readonly input: unknown;
  readonly vocabulary: Vocabulary;
  readonly twoDigitYearsFrom: number;
}

interface Reading extends IsoDate {
  readonly weekday: number | undefined;
}

const WEEK_DATE = /^(\d{4})(-?)W(\d\d)\2([1-7])$/i;
const BUDDHIST_OFFSET = 543;
/** Below this, a year in a Buddhist locale may well be Gregorian. */
const FIRST_BUDDHIST_YEAR = 2400;
/** Four digits from here on cannot be a month and a day. */
const FIRST_COMPACT_YEAR = '1300';

/** Checks the options of `parseLocale`. */
export function readDateContext(input: unknown, locale: Locale, twoDigitYearsFrom: unknown = 1970): DateContext {
  const firstYear = readInteger('twoDigitYearsFrom', twoDigitYearsFrom);
  if (firstYear < 1000 || firstYear > 9900) {
    throw invalidArgument(`twoDigitYearsFrom must be a year from 1000 to 9900, such as 1930, but got ${firstYear}.`);
  }
  return { input, vocabulary: vocabularyOf(readLocale(locale)), twoDigitYearsFrom: firstYear };
}

/** The epoch day of text that has been folded and trimmed. */
export function readTypedDate(text: string, context: DateContext): number {
  const { input, vocabulary } = context;
  const [, weekYear, , week, weekday] = WEEK_DATE.exec(text) ?? [];
  if (weekYear) return readWeekDate(input, Number(weekYear), Number(week), Number(weekday));
  if (isIsoDate(text, context)) {
    return writtenDay(input, ...(text.split('-').map(Number) as [year: number, month: number, day: number]));
  }
  const spaced = /^\d{8}$/.test(text) ? splitEightDigits(text, vocabulary) : text;
  const readings = readingsOf(spaced, context);
  if (readings.length === 0) throw notADate(text, context);
  return onlyDay(readings, context);
}

function readWeekDate(input: unknown, year: number, week: number, weekday: number): number {
  const fourthOfJanuary = toEpochDay(year, 1, 4);
  const monday = fourthOfJanuary - (weekdayOf(fourthOfJanuary) - 1) + (week - 1) * 7;
  // A week belongs to the year of its Thursday.
  if (fromEpochDay(monday + 3).year !== year) throw invalidDateTime(input, `has week ${week}, which ${year} lacks.`);
  return monday + weekday - 1;
}

/** Whether text is an ISO date. Throws for whatever may be a date of a calendar that cannot be read. */
function isIsoDate(text: string, { input, vocabulary }: DateContext): boolean {
  const { calendar, readable, looksIso, tag } = vocabulary;
  const shaped = ISO_DATE.test(text);
  if (readable && !(calendar === 'buddhist' && shaped)) return shaped;
  // Other calendars are now in their years 1400 to 1500, or 2500 to 5800.
  if (shaped && !looksIso && text > '1800' && (text < '2400' || text > '7000')) return true;
  throw ambiguousInput(
    `${show(input)} may be in the ${calendar} calendar of ${tag}, in a form that Centime does not read. ` +
      'If it is Gregorian, add "-u-ca-gregory" to the locale, or use parse for ISO text.',
  );
}

/** "20020715" starts with its year, and "15072002" ends with it. No text is both. */
function splitEightDigits(text: string, { layouts }: Vocabulary): string {
  if (text.slice(4) < FIRST_COMPACT_YEAR) {
    return text >= FIRST_COMPACT_YEAR ? text.replace(/(....)(..)(..)/, '$1-$2-$3') : text;
  }
  const join = layouts[0]?.joins[0] ?? ' ';
  return [text.slice(0, 2), text.slice(2, 4), text.slice(4)].join(join);
}

/** Every date that the text can stand for, whether it exists or not. */
function readingsOf(text: string, context: DateContext): Reading[] {
  const numbers = text.match(/\d+/g) ?? [];
  const readings: Reading[] = [];
  for (const { phrase, yearAt, monthAt, dayAt } of arrangementsOf(text, context.vocabulary)) {
    const month = phrase.month ?? Number(numbers[monthAt]);
    for (const year of possibleYears(numbers[yearAt] as string, phrase, context)) {
      readings.push({ year, month, day: Number(numbers[dayAt]), weekday: phrase.weekday });
    }
  }
  return readings;
}

function possibleYears(digits: string, { era }: Phrase, context: DateContext): number[] {
  const { input, vocabulary, twoDigitYearsFrom } = context;
  const written = Number(digits);
  if (era === 'beforeCommon') return written > 0 ? [1 - written] : [];
  const shift = (era ?? vocabulary.calendar) === 'buddhist' ? BUDDHIST_OFFSET : 0;
  if (digits.length === 2) {
    const year = yearEndingIn(written - shift, twoDigitYearsFrom);
    // "44 AD" may mean just that, unless the era is there to rule out the Buddhist one.
    return era === 'common' && vocabulary.calendar !== 'buddhist' ? [year, written] : [year];
  }
  if (shift && !era && written < FIRST_BUDDHIST_YEAR) {
    throw ambiguousInput(`The year in ${show(input)} can be Buddhist or Gregorian. Add the era, or write an ISO date.`);
  }
  return [written - shift];
}

function exists({ year, month, day }: IsoDate): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

/** The one day on which the possible readings agree. */
function onlyDay(readings: readonly Reading[], { input, vocabulary: { tag } }: DateContext): number {
  const existing = readings.filter(exists);
  const [date, ...others] = existing.filter((it) => !it.weekday || it.weekday === weekdayOf(epochDayOf(it)));
  if (!date) {
    if (existing[0]) throw invalidDateTime(input, `names a weekday that ${writeDate(existing[0])} does not fall on.`);
    const { year, month, day } = readings[0] as Reading;
    throw invalidDateTime(input, `reads in ${tag} as day ${day} of month ${month} in ${year}, which does not exist.`);
  }
  if (others.every((other) => epochDayOf(other) === epochDayOf(date))) return epochDayOf(date);
  const choices = [...new Set([date, ...others].map((reading) => writeDate(reading)))].join(' or ');
  throw ambiguousInput(
    `${show(input)} can be ${choices} in ${tag}. Write it as year-month-day, such as ${writeDate(date)}.`,
  );
}

/** The runs of words in text that no date has, such as "Marhc" or "at noon". */
export function wordsForeignToDates(text: string, vocabulary: Vocabulary): string[] {
  const stretches = withoutOrdinals(text.split(/\d+/), vocabulary);
  return unknownWordsIn(stretches, vocabulary.phrases).filter((words) => /\p{L}/u.test(words));
}

function notADate(text: string, { input, vocabulary }: DateContext): Error {
  const { tag } = vocabulary;
  const [word] = wordsForeignToDates(text, vocabulary);
  if (word)
    return invalidDateTime(input, `has ${show(word)}, which is not the name of a month or a weekday in ${tag}.`);
  if (DAY_RANGE.test(text)) return invalidDateTime(input, 'looks like a range of days, not like one date.');
  const odd = text.match(/\d+/g)?.find((digits) => digits.length === 3 || digits.length > 4);
  if (odd) return invalidDateTime(input, `has ${odd}, which is no day, month, or year of two or four digits.`);
  return invalidDateTime(input, `is not a date with a day, a month and a year as ${tag} writes them.`);
}
