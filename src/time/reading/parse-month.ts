// Reads a typed month of a year, such as "März 2024", "3/2024" or "2024年3月".
import { readText } from '../../core/arguments.js';
import { doubtfulInput } from '../../core/doubt.js';
import type { Locale } from '../../core/intl.js';
import { show } from '../../core/show.js';
import { twoDigits } from '../base/digits.js';
import { invalidDateTime } from '../base/errors.js';
import { writeYear } from '../text/iso-write.js';
import { type DateContext, readDateContext } from './date-context.js';
import { joinsOf } from './date-layouts.js';
import { follows } from './date-order.js';
import { readWords } from './date-shape.js';
import type { Phrase } from './date-words.js';
import { STRAY_PUNCTUATION, unknownWordsIn } from './dictionary.js';
import { type MonthVocabulary, monthVocabularyOf } from './month-vocabulary.js';
import { inOwnCalendar, isIsoDate, possibleYears, refuseOtherCalendar, requireKnownOrder } from './typed-year.js';

type Month = [year: number, month: number];
/** The year's digits, and the month. */
type Fields = readonly [year: string, month: number];

const ISO_MONTH = /^\d{4}-\d\d$/;
/** No text is both, since no month is 19 or more. What looks like a later year starts a short date: "240301". */
const PACKED_YEAR_FIRST = /^((?:19|20)\d\d)(\d\d)$/;
const PACKED_YEAR_LAST = /^([01]\d)((?:19|2\d)\d\d)$/;
/** An amount, such as "12,50". */
const DECIMAL_COMMA = /^\d\d?,\d\d?$/;
const LAST_MONTH = 12;
const LAST_DAY = 31;

/** Reads a month as people type it, or as `format` prints it. */
export function parseLocaleMonth(input: unknown, locale: Locale, twoDigitYearsFrom?: number): Month {
  const context = readDateContext(input, locale, twoDigitYearsFrom);
  const folded = context.vocabulary.fold(readText(input, 'INVALID_DATE_TIME')).trim();
  const text = folded.replace(PACKED_YEAR_FIRST, '$1-$2').replace(PACKED_YEAR_LAST, '$1/$2');
  if (ISO_MONTH.test(text) && isIsoDate(`${text}-01`, context)) {
    const month = text.split('-').map(Number) as Month;
    refuseOtherCalendar(month[0], context);
    return onlyMonth([month], context);
  }
  requireKnownOrder(text, context);
  const vocabulary = monthVocabularyOf(context.vocabulary.tag);
  const phrases =
    STRAY_PUNCTUATION.test(text) || DECIMAL_COMMA.test(text) ? [] : readWords(text.split(/\d+/), vocabulary.phrases);
  const readings = phrases.flatMap((phrase) => readingsOf(text, phrase, vocabulary, context));
  if (readings.length === 0) throw notAMonth(text, vocabulary, context);
  return onlyMonth(readings, context);
}

function readingsOf(text: string, phrase: Phrase, vocabulary: MonthVocabulary, context: DateContext): Month[] {
  if (phrase.weekday) return [];
  const arranged = phrase.month
    ? besideName(text, phrase.month, phrase, vocabulary, context)
    : inNumbers(text, phrase, vocabulary, context);
  return arranged.flatMap(([digits, month]) => {
    if (digits.length !== 2 && digits.length !== 4 && phrase.era !== 'beforeCommon') return [];
    // Where the locale has another calendar, only a Gregorian name with a whole year is sure.
    if (!context.vocabulary.readable && !(phrase.month && digits.length === 4)) throw inOwnCalendar(text, context);
    return possibleYears(digits, phrase, context).map((year): Month => [year, month]);
  });
}

/** A short number beside a name is the year, unless it stands as the day of "March 24" or "24 March" does. */
function besideName(
  text: string,
  month: number,
  { era }: Phrase,
  vocabulary: MonthVocabulary,
  { input }: DateContext,
): Fields[] {
  const [digits, ...others] = text.match(/\d+/g) ?? [];
  if (digits === undefined || others.length > 0) return [];
  if (digits.length !== 2 || era || Number(digits) > LAST_DAY || text.includes(`'${digits}`)) return [[digits, month]];
  const isAfterName = vocabulary.phrases(text.slice(0, text.indexOf(digits))).some((phrase) => phrase.month);
  // Spreadsheets write a month as "Mar-24", and a day as "24-Mar".
  const mayBeDay = isAfterName
    ? vocabulary.dayFollowsMonth && !text.includes('-')
    : !vocabulary.yearLeadsMonth || text.includes('-');
  if (!mayBeDay) return [[digits, month]];
  throw dayOrYear(digits, input);
}

function inNumbers(text: string, { markers }: Phrase, { layouts }: MonthVocabulary, { input }: DateContext): Fields[] {
  const [first, second, ...others] = text.match(/\d+/g) ?? [];
  if (first === undefined || second === undefined || others.length > 0) return [];
  const yearFirst: Fields[] = second.length <= 2 ? [[first, Number(second)]] : [];
  const yearLast: Fields[] = first.length <= 2 ? [[second, Number(first)]] : [];
  const hasWords = markers.length > 2;
  const isShort = first.length <= 2 && second.length <= 2;
  const fitting = layouts.filter((layout) =>
    hasWords ? follows(markers, layout) : isShort && layout.markers.length === 2 && layout.joins === joinsOf(text),
  );
  if (fitting.length > 0) return fitting.flatMap(({ order }) => (order[0] === 'year' ? yearFirst : yearLast));
  if (hasWords) return [];
  // Where the year does not come first, "24.03." is a day and its month.
  const mayBeDay = isShort && Number(first) > LAST_MONTH && Number(first) <= LAST_DAY && Number(second) <= LAST_MONTH;
  if (mayBeDay && !layouts.some(({ order }) => order[0] === 'year')) throw dayOrYear(first, input);
  return [...yearFirst, ...yearLast];
}

function dayOrYear(digits: string, input: unknown): Error {
  return doubtfulInput(
    'meaning',
    `The ${digits} in ${show(input)} can be a day or a year. Write the year with four digits.`,
  );
}

/** The one month on which the possible readings agree. */
function onlyMonth(readings: readonly Month[], { input }: DateContext): Month {
  const existing = readings.filter(([, month]) => month >= 1 && month <= LAST_MONTH);
  const [first] = existing;
  if (!first) throw invalidDateTime(input, `has month ${readings[0]?.[1]}, but months run from 1 to 12.`);
  const choices = new Set(existing.map(([year, month]) => `${writeYear(year)}-${twoDigits(month)}`));
  if (choices.size === 1) return first;
  throw doubtfulInput('order', `${show(input)} can be ${[...choices].join(' or ')}. Write the year with four digits.`);
}

function notAMonth(text: string, { phrases }: MonthVocabulary, { input, vocabulary: { tag } }: DateContext): Error {
  const [word] = unknownWordsIn(text.split(/\d+/), phrases);
  if (word) return invalidDateTime(input, `has ${show(word)}, which is not the name of a month in ${tag}.`);
  return invalidDateTime(input, `is not a month with its year, and no day, as ${tag} writes them.`);
}
