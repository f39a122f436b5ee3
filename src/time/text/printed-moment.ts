// Moments that programs print in another order than ISO 8601's, most of them with English names.
import { lazy } from '../../core/cache.js';
import { ambiguousInput, worded } from '../../core/errors.js';
import { show } from '../../core/show.js';
import { invalidDateTime } from '../base/errors.js';
import { DAY_MS } from '../base/iso-calendar.js';
import { abbreviates, MONTH_NAMES, weekdayNameOf } from './english-names.js';
import type { IsoParts } from './iso-parts.js';
import { hourOfDay, type TimeDigits, writtenDay, writtenOffset, writtenTime } from './written-fields.js';

/** The fields of a printed moment, as text. */
export interface PrintedFields extends TimeDigits {
  readonly weekday?: string | undefined;
  readonly day: string;
  /** A name or its start, or digits. */
  readonly month: string;
  readonly year: string;
  readonly hour: string;
  /** "AM", "PM", "a.m." or "p.m.". */
  readonly half?: string | undefined;
  readonly zone?: string | undefined;
}

/** UTC, or an offset from it whose hours may have one digit, as Intl and people write it. */
const NAMED_OFFSET = /^(?:UTC|GMT)(?:([+-])(\d\d?)(:\d\d)?)?$/i;
const UTC_IN_WORDS = / (?:Coordinated Universal|Greenwich Mean) Time$/i;

const forms = /* @__PURE__ */ lazy((): RegExp[] => {
  const weekday = '(?:(?<weekday>[a-z]{3,9})(?: ?, ?| ))?';
  const day = '(?<day>\\d\\d?)';
  const month = '(?<month>[a-z]{3})';
  const year = '(?<year>\\d{2,4})';
  // SQL Server puts a colon before milliseconds.
  const minutes = ':(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:(?:\\.|:(?=\\d{3}))(?<decimals>\\d+))?)?';
  const half = '(?: ?(?<half>[AP]M|[AP]\\.M\\.))?';
  const time = `(?<hour>\\d\\d?)${minutes}${half}`;
  const zone = ' (?![AP]M$)(?<zone>[a-z]{1,5}|(?:GMT|UTC)?[+-][\\d:]+(?: [a-z]{3,5})?)';
  const comment = '(?: ?\\((?<comment>[^()]*)\\))?';
  const ending = `(?:${zone})?${comment}`;

  const writtenDay = `${day}(?:st|nd|rd|th)?`;
  const writtenMonth = '(?<month>[a-z]{3,9})\\.?';
  const writtenDates = [`${writtenDay} (?:of )?${writtenMonth}`, `${writtenMonth} ${writtenDay}`].map(
    (dayAndMonth) => `${weekday}${dayAndMonth},? ${year}`,
  );
  const writtenTime = `(?<hour>\\d\\d?)(?:${minutes}|(?= ?[AP]\\.?M))${half}`;
  const writtenEnding = `(?= ?\\(?(?:UTC|GMT|Z$|[+-]))${ending}`;
  return [
    // HTTP, cookies and e-mail.
    `${weekday}${day}[ -]${month}[ -]${year} ${time}${ending}`,
    // JavaScript's Date, and SQL Server.
    `${weekday}${month} ${day} ${year} ${time}${ending}`,
    // C's asctime, OpenSSL, Git, and PostgreSQL's "Postgres" style in both of its orders.
    `${weekday}${month} ${day} ${time} ${year}(?:${zone})?`,
    `${weekday}${day} ${month} ${time} ${year}(?:${zone})?`,
    // The date command, and java.util.Date.
    `${weekday}${month} ${day} ${time}${zone} ${year}`,
    // .NET, Intl, and PostgreSQL's "German" and "SQL" styles. After slashes, the month may come first.
    `${day}[./](?<month>\\d\\d?)[./]${year},? ${time}${zone}`,
    // .NET where the culture starts with the year.
    `${year}/(?<month>\\d\\d)/${day} ${time}${zone}`,
    // The access logs of web servers.
    `${day}/${month}/${year}[: ]${time}(?:${zone})?`,
    // English as people and Intl write it. Without a zone, it is for parseLocale.
    ...writtenDates.map((date) => `${date}(?:,? at|,| -)? ${writtenTime}${writtenEnding}`),
    ...writtenDates.map((date) => `${writtenTime}, ${date}${writtenEnding}`),
  ].map((form) => new RegExp(`^${form}$`, 'i'));
});

/** The fields of text in any of the known forms, also within a log's brackets. They are not checked yet. */
export function matchPrintedFields(text: string): PrintedFields | undefined {
  const plain = text
    .replace(/\s+/g, ' ')
    .replace(/^\[(.*)\]$/, '$1')
    .replace(UTC_IN_WORDS, ' UTC');
  const groups = forms()
    .find((form) => form.test(plain))
    ?.exec(plain)?.groups;
  return groups && ({ ...groups, zone: zoneOf(groups['zone'], groups['comment']) } as PrintedFields);
}

/** Writes "GMT+1" as "+01". Without a zone, a comment such as "(UTC)" gives the offset. */
function zoneOf(zone: string | undefined, comment = ''): string | undefined {
  const [named, sign, hours = '', minutes = ''] = NAMED_OFFSET.exec(zone ?? comment) ?? [];
  if (sign) return sign + hours.padStart(2, '0') + minutes;
  return zone ?? (named && '+00');
}

/** Reads a printed moment whose year has four digits. Gives undefined for other text. */
export function readPrintedMoment(input: unknown, text: string): IsoParts | undefined {
  const fields = matchPrintedFields(text);
  if (fields?.year.length !== 4) return undefined;
  const hasSlashes = /^\[?\d\d?\/\d/.test(text);
  return partsOfPrinted(input, hasSlashes ? inPossibleOrder(input, fields) : fields, [Number(fields.year)]);
}

function inPossibleOrder(input: unknown, fields: PrintedFields): PrintedFields {
  const { day, month } = fields;
  if (Number(month) > 12) return { ...fields, day: month, month: day };
  if (Number(day) > 12 || Number(day) === Number(month)) return fields;
  const error = ambiguousInput(`${show(input)} can have its day or its month first. Write the date as "2024-03-10".`);
  throw worded(error, 'must have its date in a form such as 2024-03-10');
}

/**
 * Checks the fields of a printed moment.
 *
 * @param years What its year can mean. The first is taken in which the date falls on the weekday named.
 */
export function partsOfPrinted(input: unknown, fields: PrintedFields, years: readonly number[]): IsoParts {
  const month = Number(fields.month) || MONTH_NAMES.findIndex((name) => abbreviates(fields.month, name)) + 1;
  if (month === 0) throw invalidDateTime(input, `has "${fields.month}" where a month belongs.`);
  const days = years.map((year) => writtenDay(input, year, month, Number(fields.day)));
  const epochDay = days.find((day) => abbreviates(fields.weekday ?? '', weekdayNameOf(day)));
  if (epochDay === undefined) {
    throw invalidDateTime(
      input,
      `names the wrong weekday: that date in ${years[0]} is a ${weekdayNameOf(days[0] as number)}.`,
    );
  }
  const hour = hourOfDay(input, fields.hour, fields.half);
  const [time, nanosecondOfMillisecond] = writtenTime(input, { ...fields, hour });
  return {
    wall: epochDay * DAY_MS + time,
    nanosecondOfMillisecond,
    hasTime: true,
    offset: writtenOffset(input, fields.zone),
    zone: undefined,
    calendar: undefined,
  };
}
