// Reads a typed date with a time of day before or after it, by finding the place at which the two divide.
import { readText } from '../../core/arguments.js';
import { attempt } from '../../core/errors.js';
import type { Locale } from '../../core/intl.js';
import { invalidDateTime } from '../base/errors.js';
import { DAY_MS, modulo } from '../base/iso-calendar.js';
import { type DateContext, readDateContext } from './date-context.js';
import { findNamedTime, requireNamedTime } from './named-times.js';
import { numbered } from './numbered-text.js';
import { notATime, type TimeShape, timeOfShape, timeShapeOf } from './parse-time.js';
import { timeVocabularyOf } from './time-vocabulary.js';
import { readTypedDate, wordsForeignToDates } from './typed-date.js';

type WallTime = [wall: number, nanosecondOfMillisecond: number];

interface Division {
  readonly date: string;
  readonly time: string;
}

/** Text between two numbers that is more than the punctuation within a date or a time. */
const GAP = /(?<=\d)(?![.:-]\d|\/\d+(?![\d:]))\D+(?=\d)/g;
/** In a script with capitals, words have spaces between them. */
const WITHIN_WORD = /^[\p{Lu}\p{Ll}]{2}$/u;
/** A date has three numbers at most, and a time four. */
const MAX_NUMBERS = 7;
const CLOCK = /\d:\d\d/;
const LONE_FOUR_DIGITS = /^\D*\d{4}\D*$/;
/** Eight digits of a date, and six of a time. After a separator, four will do. */
const PACKED = /^(\d{8})(?:[T _-]|(?=\d{6}))(\d\d)(\d\d)(?:(\d\d)([.,]\d+)?)?$/i;
/** A number on its own, a dash and another number, as in "4 March 10 - 12 pm". */
const DASH_BETWEEN_HOURS = / ([01]\d|2[0-3]) ?- ?(\d\d?)(?!\d)\D*$/;

/** Reads a date and a time as people type them, or as `format` prints them. A date alone is at midnight. */
export function parseLocaleDateTime(input: unknown, locale: Locale, twoDigitYearsFrom?: number): WallTime {
  const context = readDateContext(input, locale, twoDigitYearsFrom);
  const text = context.vocabulary.fold(readText(input, 'INVALID_DATE_TIME')).trim();
  const direct = attempt(() => readWallTime(withTimeUnpacked(text), context));
  if (direct.ok) return direct.value;
  // Only now, since such a word can also be the period of a time in digits, as in "12:30 noon".
  const named = findNamedTime(text, context.vocabulary.tag);
  if (!named) throw direct.error;
  const both = readWallTime(named.text, context);
  requireNamedTime(input, named, modulo(both[0], DAY_MS));
  return both;
}

/** Turns "20240304101500" into "20240304 10:15:00". Other text stays as it is. */
function withTimeUnpacked(text: string): string {
  const match = PACKED.exec(text);
  if (!match) return text;
  const [, date, hour, minute, second = '00', decimals = ''] = match;
  return `${date} ${hour}:${minute}:${second}${decimals}`;
}

function readWallTime(text: string, context: DateContext): WallTime {
  const typed = numbered(text);
  const count = typed.numbers.length;
  // Most text shows at a glance whether it has a time, which saves reading it both ways.
  const likelyHasTime = count > 3 && count <= MAX_NUMBERS;
  const both = likelyHasTime ? readDateAndTime(text, context) : undefined;
  if (both) return both;
  const date = attempt(() => readTypedDate(typed, context));
  if (date.ok) return [date.value * DAY_MS, 0];
  const short = count <= 3 ? readDateAndTime(text, context) : undefined;
  if (short) return short;
  throw (date.error.code === 'INVALID_DATE_TIME' ? unreadableTime(text, context) : undefined) ?? date.error;
}

/** Where the first word that no date has belongs to a time, as the "at" of "at teatime" does, the time is at fault. */
function unreadableTime(text: string, { input, vocabulary }: DateContext): Error | undefined {
  const runs = wordsForeignToDates(text, vocabulary);
  const [first] = runs;
  if (first === undefined) return undefined;
  const timeVocabulary = timeVocabularyOf(vocabulary.tag);
  const isOfTime = [first, ...first.split(' ', 1)].some((words) => timeVocabulary.phrases(words).length > 0);
  return isOfTime ? notATime(input, runs.join(' '), timeVocabulary) : undefined;
}

/** Gives undefined where no part of the text looks like a time. Otherwise it throws for the part at fault. */
function readDateAndTime(text: string, context: DateContext): WallTime | undefined {
  const { input } = context;
  const vocabulary = timeVocabularyOf(context.vocabulary.tag);
  const cuts = cutsOf(text);
  // In the locale's order the longest time comes first, so that it gets the words that lead to it. Otherwise a leading
  // time is as short as can be, so that the German "12:30 am 4.3.2024" leaves "am" to its date.
  const timeLast = cuts.map((cut) => ({ date: text.slice(0, cut), time: text.slice(cut) }));
  const timeFirst = cuts.map((cut) => ({ time: text.slice(0, cut), date: text.slice(cut) }));
  const divisions = vocabulary.timeFirst ? [...timeFirst.reverse(), ...timeLast] : [...timeLast, ...timeFirst];
  const readDate = ({ date }: Division): number => readTypedDate(numbered(date.trim()), context);

  let dateError: Error | undefined;
  for (const division of divisions) {
    const shape = timeShapeOf(division.time, vocabulary);
    if (!shape) continue;
    const date = attempt(() => readDate(division));
    if (date.ok) {
      if (endsInRangeOfHours(text, shape)) {
        throw invalidDateTime(input, 'looks like a day with a range of hours. Write the year with four digits.');
      }
      const [time, nanoseconds] = timeOfShape(input, shape);
      return [date.value * DAY_MS + time, nanoseconds];
    }
    // Four digits that leave no date behind were its year.
    if (LONE_FOUR_DIGITS.test(division.time)) continue;
    if (!dateError || date.error.code === 'AMBIGUOUS_INPUT') dateError = date.error;
  }
  const badTime = divisions.find((division) => CLOCK.test(division.time) && attempt(() => readDate(division)).ok);
  if (badTime) throw notATime(input, badTime.time, vocabulary);
  if (dateError) throw dateError;
  return undefined;
}

/** Whether what was taken for a year of two digits is rather the hour at which a range starts. */
function endsInRangeOfHours(text: string, { numbers, periodHours }: TimeShape): boolean {
  const [, start, end] = DASH_BETWEEN_HOURS.exec(text) ?? [];
  if (numbers.length > 1 || end !== numbers[0] || /\d{3}/.test(text)) return false;
  return Number(start) < Number(end) || (periodHours !== undefined && Number(start) <= 12);
}

/** Every index at which a date could end and a time begin, or the other way round. */
function cutsOf(text: string): number[] {
  const cuts = [...text.matchAll(GAP)].flatMap(({ 0: gap, index }) =>
    Array.from({ length: gap.length + 1 }, (_, offset) => index + offset),
  );
  return cuts.filter((cut) => !WITHIN_WORD.test(text.slice(cut - 1, cut + 1)));
}
