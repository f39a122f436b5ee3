// Which Gregorian year a typed one is, and whether it may belong to another calendar.
import { doubtfulInput } from '../../core/doubt.js';
import { ambiguousInput } from '../../core/errors.js';
import { missingData } from '../../core/intl.js';
import { show } from '../../core/show.js';
import { yearEndingIn } from '../text/two-digit-year.js';
import type { DateContext } from './date-context.js';
import type { Phrase } from './date-words.js';
import { ISO_DATE } from './vocabulary.js';

const BUDDHIST_OFFSET = 543;
/** Below this, a year in a Buddhist locale may well be Gregorian. */
const FIRST_BUDDHIST_YEAR = 2400;
/** From 1300 to 1799, or from 2400 to 6999. */
const YEAR_OF_OTHER_CALENDAR = /(?<!\d)(?:1[3-7]|2[4-9]|[3-6]\d)\d\d(?!\d)/;

/** Whether text is an ISO date. Throws for whatever may be a date of a calendar that cannot be read. */
export function isIsoDate(text: string, context: DateContext): boolean {
  const { calendar, readable, looksIso } = context.vocabulary;
  const shaped = ISO_DATE.test(text);
  if (readable && !(calendar === 'buddhist' && shaped)) return shaped;
  // Other calendars are now in their years 1400 to 1500, or 2500 to 5800.
  if (shaped && !looksIso && text > '1800' && (text < '2400' || text > '7000')) return true;
  throw inOwnCalendar(text, context);
}

/** The error for text that may be in the calendar that Intl prints for the locale. */
export function inOwnCalendar(text: string, { input, vocabulary: { calendar, tag } }: DateContext): Error {
  const message =
    `${show(input)} may be in the ${calendar} calendar of ${tag}, in a form that Centime does not read. ` +
    'If it is Gregorian, add "-u-ca-gregory" to the locale, or use parse for ISO text.';
  return YEAR_OF_OTHER_CALENDAR.test(text) ? doubtfulInput('meaning', message) : ambiguousInput(message);
}

/** Where the runtime lacks a locale's order of fields, only a year that comes first is sure. */
export function requireKnownOrder(text: string, { input, vocabulary }: DateContext): void {
  if (vocabulary.lacksData && !/^\d{4}/.test(text)) {
    throw missingData(input, vocabulary.tag, 'Write it with the year first, in four digits.');
  }
}

/** Refuses a year that the locale's other calendar is now in, such as 1445 in Saudi Arabia. */
export function refuseOtherCalendar(year: number, { input, vocabulary }: DateContext): void {
  for (const { name, firstYear, lastYear } of vocabulary.otherCalendars) {
    if (year < firstYear || year > lastYear) continue;
    throw doubtfulInput(
      'meaning',
      `The year in ${show(input)} may be of the ${name} calendar, which Centime does not read in ${vocabulary.tag}. ` +
        'If it is Gregorian, add "-u-ca-gregory" to the locale.',
    );
  }
}

/** The years that digits can stand for, given one reading of the words around them. */
export function possibleYears(digits: string, { era }: Phrase, context: DateContext): number[] {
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
  if (!era) refuseOtherCalendar(written, context);
  return [written - shift];
}
