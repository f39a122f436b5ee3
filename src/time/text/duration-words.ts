// Reads durations with words, letters or colons, as people, databases and other languages write them.
import { show } from '../../core/show.js';
import type { FieldName } from '../base/duration-fields.js';
import type { DurationTerms } from './duration-terms.js';

const UNIT_WORDS: readonly (readonly [FieldName, RegExp])[] = [
  ['years', /^(?:y|yrs?|years?)$/i],
  ['months', /^(?:mos?|mons?|mths?|months?)$/i],
  ['weeks', /^(?:w|wks?|weeks?)$/i],
  ['days', /^(?:d|days?)$/i],
  ['hours', /^(?:h|hrs?|hours?)$/i],
  ['minutes', /^(?:m|mins?|minutes?)$/i],
  ['seconds', /^(?:s|secs?|seconds?)$/i],
  ['milliseconds', /^(?:ms|msecs?|millisec(?:ond)?s?)$/i],
  ['microseconds', /^(?:[uµ]s|[uµ]secs?|microsec(?:ond)?s?)$/i],
  ['nanoseconds', /^(?:ns|nsecs?|nanosec(?:ond)?s?)$/i],
];

/** A clock, with .NET's days before it, or a number and its unit. Then a gap, unless another number follows at once. */
const TERM =
  /([+-]?)(?:(?:(\d+)\.)?(\d+):([0-5]\d):([0-5]\d)(?:\.(\d+))?(?!\d)|(\d+)(?:\.(\d+))? ?([a-zµ]+))(,? +(?:and +)?(?=.)|(?=[\d.]+[a-zµ])|$)/iy;
/** Thousands before a unit. "1,500 s" is left alone: those who write a unit so may well write a decimal comma. */
const GROUPED = /(?<![\d.,:])[1-9]\d{0,2}(?:,\d\d)*(?:,\d{3})+(?=[a-zµ]| [a-zµ]{2}|:)/gi;
/** Go may leave out the digits on one side of a point, as in ".5s" and "1.s". */
const GO_DURATION = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[nuµμm]?s|[mh]))+$/;
/** .NET's general formats, with a colon after the days and the culture's decimal mark. */
const DOTNET_GENERAL = /^(-?)(?:(0|[1-9]\d*):(?=(?:[01]?\d|2[0-3]):))?(\d\d?:\d\d:\d\d)(?:[.,](\d+))?$/;
/** Hours, minutes, seconds and frames of a video look like those. */
const TIMECODE = /^\d\d(?::\d\d){3}$/;
/** In Python's "-1 day, 23:00:00", the clock is positive. */
const PYTHON_NEGATIVE = /^-\d+ days?, \d+:/;
/** An "m" in the place of months: after years, as in "1y 6m", or before weeks or days. */
const M_AS_MONTHS = /\d ?y[a-z]*[, +-]*(?:and +)?[\d.]+ ?m(?![a-z])|\d ?m[, +-]*(?:and +)?\d+ ?[wd]/i;
/** PostgreSQL's verbose style, in which "ago" is the sign. */
const VERBOSE = /^@ (.+?)( ago)?$/;
/** The SQL standard's years-months, or days and a clock. One sign covers both of their parts. */
const SQL_YEARS_AND_MONTHS = /^([+-]?)(0|[1-9]\d{0,2})-(\d|1[01])(?= |$)/;
const SQL_DAYS = /(^|months )([+-]?)(\d+) ([+-]?)(?=\d+:)/;

/**
 * Reads "1 month 3 days", "1h30m", "2.03:04:05", and PostgreSQL's intervals, such as "1 mon 04:05:06".
 *
 * @returns Whether the text is well formed.
 */
export function readWordedDuration(text: string, terms: DurationTerms): boolean {
  const [, verbose, ago] = VERBOSE.exec(text) ?? [];
  const worded = verbose ?? inPlainTerms(text);
  if (/^[+-]?0$/.test(worded)) return true;

  const seen = new Set<FieldName>();
  let sign = 1;
  const add = (unit: FieldName, whole: string | undefined, decimals?: string): void => {
    if (whole === undefined) return;
    if (seen.has(unit)) throw terms.error(`has ${unit} twice.`);
    seen.add(unit);
    terms.add(unit, ago ? -sign : sign, Number(whole), decimals);
  };
  if (M_AS_MONTHS.test(worded)) throw monthsOrMinutes(terms);
  const isList = !PYTHON_NEGATIVE.test(worded);
  let keepsSign = false;
  for (TERM.lastIndex = 0; TERM.lastIndex < worded.length;) {
    const match = TERM.exec(worded);
    if (!match) return false;
    const [, signText, days, hours, minutes, seconds, secondDecimals, whole, decimals, word, gap] = match;
    if (signText || !keepsSign) sign = signText === '-' ? -1 : 1;
    if (word !== undefined) add(unitOf(word, terms), whole, decimals);
    add('days', days);
    add('hours', hours);
    add('minutes', minutes);
    add('seconds', seconds, secondDecimals);
    // A sign covers the terms that adjoin it, as in Go's "-1h30m", and the rest of a list, as in "-1 hr, 30 min".
    keepsSign = gap === '' || (isList && terms.isNegative() && /,|and/i.test(gap as string));
  }
  return seen.size > 0;
}

/** Rewrites other spellings as the terms that they stand for. */
function inPlainTerms(text: string): string {
  if (GO_DURATION.test(text)) return text.replace(/(?<!\d)\./g, '0.').replace(/\.(?!\d)/g, '');
  const [, sign, days, clock, decimals = '0'] = DOTNET_GENERAL.exec(text) ?? [];
  if (clock && !TIMECODE.test(text)) return `${sign}${days ?? 0}.${clock}.${decimals}`;
  return sqlInWords(text).replace(GROUPED, (number) => number.replaceAll(',', ''));
}

/** Turns "-1-2" and "3 4:05:06" into words. Other text stays as it is. */
function sqlInWords(text: string): string {
  return text
    .replace(SQL_YEARS_AND_MONTHS, '$1$2 years $1$3 months')
    .replace(SQL_DAYS, (_, before: string, sign: string, days: string, clockSign: string) => {
      return `${before}${sign}${days} days ${clockSign || sign}`;
    });
}

function unitOf(word: string, terms: DurationTerms): FieldName {
  if (word === 'M') throw monthsOrMinutes(terms);
  const [unit] = UNIT_WORDS.find(([, pattern]) => pattern.test(word)) ?? [];
  if (!unit) throw terms.error(`has ${show(word)}, which is no unit. Use one such as "days", "hours" or "min".`);
  return unit;
}

function monthsOrMinutes(terms: DurationTerms): Error {
  return terms.error('has an "m" that can be months or minutes. Write "months" or "min".');
}
