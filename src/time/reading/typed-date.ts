// Reads a typed date: finds every way to read its words and numbers, and accepts it when they all give one date.
import { doubtfulInput } from '../../core/doubt.js';
import { show } from '../../core/show.js';
import { invalidDateTime } from '../base/errors.js';
import { daysInMonth, epochDayOf, fromEpochDay, type IsoDate, toEpochDay, weekdayOf } from '../base/iso-calendar.js';
import { writeDate } from '../text/iso-write.js';
import { adviceForNumber } from '../text/number-advice.js';
import { writtenDay } from '../text/written-fields.js';
import type { DateContext } from './date-context.js';
import { looksLikeTwoDays } from './day-ranges.js';
import { arrangementsOf, withoutOrdinals } from './date-shape.js';
import { unknownWordsIn } from './dictionary.js';
import { numbered, type NumberedText } from './numbered-text.js';
import { isIsoDate, possibleYears, refuseOtherCalendar, requireKnownOrder } from './typed-year.js';
import type { Vocabulary } from './vocabulary.js';

interface Reading extends IsoDate {
  readonly weekday: number | undefined;
}

const WEEK_DATE = /^(\d{4})(-?)W(\d\d)\2([1-7])$/i;
const EIGHT_DIGITS = '00000000';
/** Four digits from here on cannot be a month and a day. */
const FIRST_COMPACT_YEAR = '1300';

/** The epoch day of text that has been folded and trimmed. */
export function readTypedDate(typed: NumberedText, context: DateContext): number {
  const { text, shape } = typed;
  const { input, vocabulary } = context;
  const weekDate = WEEK_DATE.exec(text);
  if (weekDate) return readWeekDate(input, Number(weekDate[1]), Number(weekDate[3]), Number(weekDate[4]));
  if (isIsoDate(text, context)) {
    const [year, month, day] = typed.numbers.map(Number) as [number, number, number];
    refuseOtherCalendar(year, context);
    return writtenDay(input, year, month, day);
  }
  const spaced = shape === EIGHT_DIGITS ? numbered(splitEightDigits(text, vocabulary)) : typed;
  requireKnownOrder(spaced.text, context);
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

/** "20020715" starts with its year, and "15072002" ends with it. No text is both. */
function splitEightDigits(text: string, { layouts }: Vocabulary): string {
  if (text.slice(4) < FIRST_COMPACT_YEAR) {
    return text >= FIRST_COMPACT_YEAR ? text.replace(/(....)(..)(..)/, '$1-$2-$3') : text;
  }
  const join = layouts({ withWeekday: false })[0]?.joins[0] ?? ' ';
  return [text.slice(0, 2), text.slice(2, 4), text.slice(4)].join(join);
}

/** Every date that the text can stand for, whether it exists or not. */
function readingsOf({ shape, numbers }: NumberedText, context: DateContext): Reading[] {
  const readings: Reading[] = [];
  for (const { phrase, yearAt, monthAt, dayAt } of arrangementsOf(shape, context.vocabulary)) {
    const month = phrase.month ?? Number(numbers[monthAt]);
    for (const year of possibleYears(numbers[yearAt] as string, phrase, context)) {
      readings.push({ year, month, day: Number(numbers[dayAt]), weekday: phrase.weekday });
    }
  }
  return readings;
}

/** Whether the calendar has such a month and day. */
export function exists({ year, month, day }: IsoDate): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

function isPossible(reading: Reading): boolean {
  return exists(reading) && (!reading.weekday || reading.weekday === weekdayOf(epochDayOf(reading)));
}

/** The one day on which the possible readings agree. */
function onlyDay(readings: readonly Reading[], { input, vocabulary: { tag } }: DateContext): number {
  const possible = readings.filter(isPossible);
  const date = possible[0];
  if (!date) {
    const existing = readings.find(exists);
    if (existing) throw invalidDateTime(input, `names a weekday that ${writeDate(existing)} does not fall on.`);
    const { year, month, day } = readings[0] as Reading;
    throw invalidDateTime(input, `reads in ${tag} as day ${day} of month ${month} in ${year}, which does not exist.`);
  }
  const epochDay = epochDayOf(date);
  if (possible.every((other) => other === date || epochDayOf(other) === epochDay)) return epochDay;
  const choices = [...new Set(possible.map((reading) => writeDate(reading)))].join(' or ');
  throw doubtfulInput(
    'order',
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
  if (looksLikeTwoDays(text)) return invalidDateTime(input, 'looks like a range of days, not like one date.');
  const advice = adviceForNumber(text);
  if (advice) return invalidDateTime(input, advice);
  const odd = text.match(/\d+/g)?.find((digits) => digits.length === 3 || digits.length > 4);
  if (odd) return invalidDateTime(input, `has ${odd}, which is no day, month, or year of two or four digits.`);
  return invalidDateTime(input, `is not a date with a day, a month and a year as ${tag} writes them.`);
}
