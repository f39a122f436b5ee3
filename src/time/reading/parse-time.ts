// Reads a typed time of day, such as "15:05", "3.05 pm", "15 h 05" or "午後3時5分".
import { readText } from '../../core/arguments.js';
import { ambiguousInput } from '../../core/errors.js';
import { type Locale, readLocale } from '../../core/intl.js';
import { show } from '../../core/show.js';
import { invalidDateTime } from '../base/errors.js';
import type { TimeOfDay } from '../base/time-of-day.js';
import { writtenTime } from '../text/written-fields.js';
import { STRAY_PUNCTUATION, unknownWordsIn } from './dictionary.js';
import { findNamedTime, requireNamedTime } from './named-times.js';
import { type TimePhrase, type TimeVocabulary, timeVocabularyOf } from './time-vocabulary.js';

/** A time whose words and punctuation are in place. Its numbers may still be out of range. */
export interface TimeShape {
  /** The hour, and then any of the minute, the second and its decimals. */
  readonly numbers: readonly string[];
  /** The hours of the period of the day that it names. */
  readonly periodHours: readonly number[] | undefined;
}

const CLOCK_MARK = /^[:.]$/;
const DECIMAL_MARK = /^[.,\u066b]$/;
const DECIMALS_AT = 3;
/** What parts two times. A dash before a letter belongs to a word, as in Esperanto's "9-a horo". */
const RANGE_MARK = /[/()]|-(?!\p{L})/u;
/** Dashes on both sides of the word for the hour stand for spaces, as in "9-h-05". */
const WORD_IN_DASHES = /^-\p{L}+-$/u;
const LAST_HOUR = 24;
/** In Japan, opening hours count on past midnight. */
const LAST_HOUR_OF_RANGE = 29;

/** Reads a time as people type it, or as `format` prints it. Without a period such as "PM", the clock has 24 hours. */
export function parseLocaleTime(input: unknown, locale: Locale): TimeOfDay {
  const vocabulary = timeVocabularyOf(readLocale(locale));
  const text = vocabulary.fold(readText(input, 'INVALID_DATE_TIME')).trim();
  if (STRAY_PUNCTUATION.test(text)) throw notATime(input, text, vocabulary);
  const direct = timeShapeOf(text, vocabulary);
  if (direct) return timeOfShape(input, direct);
  const named = findNamedTime(text, vocabulary.tag);
  const shape = named && timeShapeOf(named.text, vocabulary);
  if (!shape) throw notATime(input, text, vocabulary);
  const time = timeOfShape(input, shape);
  requireNamedTime(input, named, time[0]);
  return time;
}

/** Gives undefined for text that is no time of day. */
export function timeShapeOf(text: string, vocabulary: TimeVocabulary): TimeShape | undefined {
  const { phrases } = vocabulary;
  const written = text.match(/\d+/g) ?? [];
  const [before = '', ...joins] = text.split(/\d+/);
  const after = joins.pop() ?? '';
  const numbers = written.length === 1 ? splitPacked(written[0]) : written;
  if (numbers.length === 0 || numbers.slice(0, DECIMALS_AT).some((digits) => digits.length > 2)) return undefined;
  if (!joins.every((join, index) => canJoin(join, index + 1, numbers[index + 1] as string, vocabulary)))
    return undefined;
  // "15:05.09" may be minutes, seconds and their decimals.
  if (joins[0] === ':' && joins[1] === '.') return undefined;

  // Where a word after the time can be a period of the day, it is one.
  const tails = phrases(after).filter((tail) => canEnd(tail, written, joins));
  const periodTails = tails.filter(({ hours }) => hours);
  for (const lead of phrases(before).filter(({ place }) => !place)) {
    for (const tail of periodTails.length > 0 ? periodTails : tails) {
      const periodHours = lead.hours ?? tail.hours;
      // "100 h" is more likely a duration than a time.
      const isBareNumber = written.length === 1 && !periodHours && (!tail.place || written[0].length === 3);
      if (!isBareNumber && !(lead.hours && tail.hours)) return { numbers, periodHours };
    }
  }
  return undefined;
}

/** The hour and the minute of "930" or "1530". Other numbers stay whole. */
function splitPacked(digits: string): string[] {
  return digits.length === 3 || digits.length === 4 ? [digits.slice(0, -2), digits.slice(-2)] : [digits];
}

/** Whether text may stand between a time's number at `place`, counted from 1, and the next. */
function canJoin(join: string, place: number, next: string, { phrases, padsMinutes }: TimeVocabulary): boolean {
  if (place >= DECIMALS_AT) return place === DECIMALS_AT && DECIMAL_MARK.test(join);
  if (CLOCK_MARK.test(join)) return next.length === 2 || !padsMinutes;
  if (place > 1 && RANGE_MARK.test(join)) return false;
  return phrases(join.replace(':', '')).some((it) => it.place === place && !it.hours && !it.hasSeveralPlaces);
}

/** Whether words may end a time, and do not make its last number a second hour, as in "9h 19h" or "9h, 19". */
function canEnd({ place = 0 }: TimePhrase, numbers: readonly string[], joins: readonly string[]): boolean {
  if (place >= numbers.length) return place === numbers.length;
  const [hour, minute] = numbers.map(Number) as [number, number];
  const [join = ':'] = joins;
  if (CLOCK_MARK.test(join)) return true;
  if (RANGE_MARK.test(join)) return place !== 1 && (minute > LAST_HOUR_OF_RANGE || WORD_IN_DASHES.test(join));
  const canBeHour = minute > 0 && minute <= LAST_HOUR;
  if (place !== 1) return !(canBeHour && join.includes(','));
  // In Brazil, "19h30h" is one time.
  return minute === 0 || (/^h$/i.test(join) && (!canBeHour || minute <= hour));
}

/** Checks the numbers of a time, and applies its period of the day. */
export function timeOfShape(input: unknown, { numbers, periodHours }: TimeShape): TimeOfDay {
  const [written, minute, second, decimals] = numbers;
  const hour = periodHours ? String(hourInPeriod(input, Number(written), periodHours)) : written;
  return writtenTime(input, { hour, minute, second, decimals });
}

function hourInPeriod(input: unknown, written: number, periodHours: readonly number[]): number {
  const [hour, other] = periodHours.filter((it) => (written > 12 ? it === written : it % 12 === written % 12));
  if (hour === undefined)
    throw invalidDateTime(input, `has hour ${written}, which is not in the part of the day that it names.`);
  if (other === undefined) return hour;
  throw ambiguousInput(`${show(input)} can be at hour ${hour} or ${other}. Write the time with a 24-hour clock.`);
}

/** The error for text without the shape of a time. */
export function notATime(input: unknown, text: string, { tag, phrases }: TimeVocabulary): Error {
  const [word] = unknownWordsIn(text.split(/[\d:]+/), phrases);
  if (word)
    return invalidDateTime(input, `has ${show(word)}, which is no part of a time of day without a zone in ${tag}.`);
  const period = /\d/.test(text)
    ? undefined
    : [...text.split(' '), text].find((it) => phrases(it).some(({ hours }) => hours));
  if (period) return invalidDateTime(input, `has ${show(period)}, but no time in digits, such as "15:05".`);
  return invalidDateTime(input, 'has no time of day such as "15:05".');
}
