// Reads ISO 8601 and RFC 9557, and the variants that databases and other languages print.
import { readText } from '../../core/arguments.js';
import { invalidDateTime } from '../base/errors.js';
import { DAY_MS } from '../base/iso-calendar.js';
import { readCompactMoment } from './compact-moment.js';
import { readAnnotations } from './iso-annotations.js';
import type { IsoParts } from './iso-parts.js';
import { scanIso } from './iso-scan.js';
import { adviceForNumber } from './number-advice.js';
import { readPrintedMoment } from './printed-moment.js';
import { writtenDay, writtenOffset, writtenTime } from './written-fields.js';

/** Splits the text of a date or a moment into its parts. Every field is checked, and none is clamped. */
export function readIso(input: unknown): IsoParts {
  return (typeof input === 'string' ? scanIso(input) : undefined) ?? parseIso(input);
}

/** Like {@link readIso}, for a type whose fields depend on the calendar. */
export function readIsoCalendar(input: unknown): IsoParts {
  const parts = readIso(input);
  if (parts.calendar !== undefined && parts.calendar.toLowerCase() !== 'iso8601') {
    throw invalidDateTime(input, 'names another calendar. Only the ISO calendar is supported.');
  }
  return parts;
}

/** Beyond 9999, PostgreSQL leaves out the sign, and java.time does not pad a year to six digits. */
const DATE = /^([+-]\d{6}|(?:[1-9]\d{4,6}|\+[1-9]\d{4}|-\d{4,5})(?=-\d\d-\d\d)|\d{4})(-?)(\d\d)\2(\d\d)/;
/** What may follow the date: a time with its offset, annotations, and PostgreSQL's era. */
const AFTER_DATE =
  /^(?:[T ](\d\d)(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?)?(?: ?(?!BC$)([a-z+-][\w:.,+= -]*?))?)?(\[.*\])?( BC)?$/i;

/** The general path, which reads all that the fast path does. */
export function parseIso(input: unknown): IsoParts {
  const text = readText(input, 'INVALID_DATE_TIME');
  const compact = readCompactMoment(input, text);
  if (compact) return compact;
  const [date, yearDigits, , month, day] = DATE.exec(text) ?? [];
  const rest = date && AFTER_DATE.exec(text.slice(date.length));
  if (!rest) return readPrintedMoment(input, text) ?? refuse(input, text);

  const [, hour, , minute, second, decimals, offset, annotations, beforeChrist] = rest;
  const year = Number(yearDigits);
  if (Object.is(year, -0) || (beforeChrist && !/^0*[1-9]/.test(date))) {
    throw invalidDateTime(input, `has the year ${yearDigits}${beforeChrist ?? ''}, which does not exist.`);
  }
  const epochDay = writtenDay(input, beforeChrist ? 1 - year : year, Number(month), Number(day));
  const [time, nanosecondOfMillisecond] = writtenTime(input, { hour, minute, second, decimals });
  const { zone, calendar } = readAnnotations(input, annotations);
  return {
    wall: epochDay * DAY_MS + time,
    nanosecondOfMillisecond,
    hasTime: hour !== undefined,
    offset: writtenOffset(input, offset),
    zone,
    calendar,
  };
}

function refuse(input: unknown, text: string): never {
  const numberAdvice = adviceForNumber(text);
  if (numberAdvice) throw invalidDateTime(input, numberAdvice);
  const looksTyped = /^(?:\d{4}-?W\d\d-?\d|\d\d?([./-])\d\d?\1\d{2,4}\b.*)$/.test(text);
  const advice = looksTyped ? ' Read it with parseLocale of PlainDate or PlainDateTime.' : '';
  throw invalidDateTime(input, `is not ISO 8601 text such as "2024-03-10" or "2024-03-10T09:30:00Z".${advice}`);
}
