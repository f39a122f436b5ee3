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
  /** Three letters, or digits. */
  readonly month: string;
  readonly year: string;
  readonly hour: string;
  /** "AM" or "PM". */
  readonly half?: string | undefined;
  readonly zone?: string | undefined;
}

const forms = /* @__PURE__ */ lazy((): RegExp[] => {
  const weekday = '(?:(?<weekday>[a-z]{3,9})(?:, ?| ))?';
  const day = '(?<day>\\d\\d?)';
  const month = '(?<month>[a-z]{3})';
  const year = '(?<year>\\d{4}|\\d\\d)';
  // SQL Server puts a colon before milliseconds.
  const time =
    '(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:(?:\\.|:(?=\\d{3}))(?<decimals>\\d+))?)?(?: ?(?<half>[AP]M))?';
  const zone = ' (?<zone>[a-z]{1,5}|(?:GMT|UTC)?[+-][\\d:]+)';
  const comment = '(?: \\([^()]*\\))?';
  return [
    // HTTP, cookies and e-mail.
    `${weekday}${day}[ -]${month}[ -]${year} ${time}(?:${zone})?${comment}`,
    // JavaScript's Date, and SQL Server.
    `${weekday}${month} ${day} ${year} ${time}(?:${zone})?${comment}`,
    // C's asctime, OpenSSL, Git, and PostgreSQL's "Postgres" style in both of its orders.
    `${weekday}${month} ${day} ${time} ${year}(?:${zone})?`,
    `${weekday}${day} ${month} ${time} ${year}(?:${zone})?`,
    // The date command, and java.util.Date.
    `${weekday}${month} ${day} ${time}${zone} ${year}`,
    // .NET, and PostgreSQL's "German" and "SQL" styles. After slashes, the day and the month may be the other way round.
    `${day}[./](?<month>\\d\\d?)[./]${year} ${time}${zone}`,
    // .NET where the culture starts with the year.
    `${year}/(?<month>\\d\\d)/${day} ${time}${zone}`,
  ].map((form) => new RegExp(`^${form}$`, 'i'));
});

/** The fields of text in any of the known forms. They are not checked yet. */
export function matchPrintedFields(text: string): PrintedFields | undefined {
  const spaced = text.replace(/\s+/g, ' ');
  const form = forms().find((candidate) => candidate.test(spaced));
  return form?.exec(spaced)?.groups as PrintedFields | undefined;
}

/** Reads a printed moment whose year has four digits. Gives undefined for other text. */
export function readPrintedMoment(input: unknown, text: string): IsoParts | undefined {
  const fields = matchPrintedFields(text);
  if (fields?.year.length !== 4) return undefined;
  const hasSlashes = /^\d\d?\//.test(text);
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
