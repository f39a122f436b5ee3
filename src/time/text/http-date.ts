// The dates of headers: HTTP (RFC 9110, section 5.6.7), cookies (RFC 6265) and e-mail (RFC 5322).
import { readText } from '../../core/arguments.js';
import { outOfRange } from '../../core/errors.js';
import { invalidDateTime } from '../base/errors.js';
import { yearEndingIn } from './two-digit-year.js';
import { matchPrintedFields, partsOfPrinted, type PrintedFields } from './printed-moment.js';
import { twoDigits } from '../base/digits.js';
import { DAY_MS, fromEpochDay } from '../base/iso-calendar.js';
import { MONTH_NAMES, shortName, weekdayNameOf } from './english-names.js';
import { writeTime, writeYear } from './iso-write.js';

/** The abbreviations to which RFC 5322 gives a meaning. They have it only in that standard's form of a date. */
// prettier-ignore
const MAIL_ZONES: Readonly<Record<string, string>> = {
  EDT: '-04', EST: '-05', CDT: '-05', CST: '-06', MDT: '-06', MST: '-07', PDT: '-07', PST: '-08',
};
const MAIL_FORM = /^(?:[a-z]{3} ?, ?)?\d+ /i;
/** A comment with none inside it. A backslash quotes the next character. */
const INNERMOST_COMMENT = /\((?:[^()\\]|\\.)*\)/g;
/** The one form that names no zone. It is in UTC. */
const ASCTIME_FORM = /^[a-z]{3} [a-z]{3} \d?\d [\d:]{8} \d{4}$/i;
const OLD_HTTP_FORM = /^[a-z]+day, \d\d-/i;

const FIRST_COOKIE_YEAR = 1970;
const FIRST_MAIL_YEAR = 1950;
/** Old mail programs printed 2001 as 101. */
const YEAR_ZERO_OF_OLD_MAIL = 1900;
const HTTP_YEARS_AHEAD = 50;

/**
 * Reads the date of a header or a certificate, as epoch milliseconds.
 *
 * @param now Epoch milliseconds. A two-digit year of HTTP is the latest that is at most 50 years after it.
 */
export function parseHttpDate(input: unknown, now: number): number {
  const text = withoutComments(readText(input, 'INVALID_DATE_TIME'));
  const fields = matchPrintedFields(text);
  const hasOddYear = fields?.year.length === 3 && !(MAIL_FORM.test(text) && fields.year.startsWith('1'));
  if (!fields || hasOddYear || /\d/.test(fields.month) || (fields.decimals ?? '').length > 3) {
    throw invalidDateTime(input, 'is not an HTTP date such as "Sun, 06 Nov 1994 08:49:37 GMT".');
  }
  if (!fields.zone && !ASCTIME_FORM.test(text)) throw invalidDateTime(input, 'has no zone, such as "GMT" or "+0100".');
  const mailZone = MAIL_FORM.test(text) ? MAIL_ZONES[fields.zone?.toUpperCase() ?? ''] : undefined;
  const years = possibleYears(text, fields, now);
  const { wall, offset } = partsOfPrinted(input, { ...fields, zone: mailZone ?? fields.zone }, years);
  return typeof offset === 'object' ? wall - offset.nanoseconds / 1e6 : wall;
}

/** E-mail allows comments, which nest, and white space between any two pieces of a date. */
function withoutComments(text: string): string {
  const shorter = text.replace(INNERMOST_COMMENT, ' ');
  if (shorter !== text) return withoutComments(shorter);
  return text.replace(/\s+/g, ' ').replace(/ ?: ?/g, ':').trim();
}

/** Each standard has its own century for a two-digit year, and cookies are written in the forms of both others. */
function possibleYears(text: string, fields: PrintedFields, now: number): number[] {
  const year = Number(fields.year);
  if (fields.year.length === 4) return [year];
  if (fields.year.length === 3) return [YEAR_ZERO_OF_OLD_MAIL + year];
  const inCookie = yearEndingIn(year, FIRST_COOKIE_YEAR);
  if (OLD_HTTP_FORM.test(text)) return [httpYear(text, fields, now), inCookie];
  return MAIL_FORM.test(text) ? [yearEndingIn(year, FIRST_MAIL_YEAR), inCookie] : [inCookie];
}

function httpYear(text: string, fields: PrintedFields, now: number): number {
  const limit = new Date(now);
  limit.setUTCFullYear(limit.getUTCFullYear() + HTTP_YEARS_AHEAD);
  const year = yearEndingIn(Number(fields.year), limit.getUTCFullYear() - 99);
  const { wall } = partsOfPrinted(text, { ...fields, weekday: undefined }, [year]);
  return wall > limit.getTime() ? year - 100 : year;
}

/** Writes the form that HTTP prefers, which has whole seconds. */
export function writeHttpDate(epochMilliseconds: number): string {
  const epochDay = Math.floor(epochMilliseconds / DAY_MS);
  const { year, month, day } = fromEpochDay(epochDay);
  if (year < 0 || year > 9999) throw outOfRange(`An HTTP date has a four-digit year, but got ${year}.`);
  const time = writeTime(epochMilliseconds - epochDay * DAY_MS, 0, 0);
  const date = `${twoDigits(day)} ${shortName(MONTH_NAMES[month - 1] as string)} ${writeYear(year)}`;
  return `${shortName(weekdayNameOf(epochDay))}, ${date} ${time} GMT`;
}
