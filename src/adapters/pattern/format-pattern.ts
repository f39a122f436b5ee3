import type { Locale } from 'date-fns/locale';
import { readFlag, readOptions } from '../../core/arguments.js';
import { tagOf } from '../../core/brand.js';
import { invalidArgument } from '../../core/errors.js';
import { expected, show } from '../../core/show.js';
import { DAY_MS, epochDayOf, MAX_EPOCH_DAY, toEpochDay } from '../../time/base/iso-calendar.js';
import { isMoment } from '../../time/moment.js';
import { millisecondOfDay, nanosecondOfMillisecond, wallOfFields } from '../../time/base/time-of-day.js';
import type { TimePoint } from '../../time/time-point.js';
import type { PlainDateTime } from '../../time/plain-date-time.js';
import type { PlainDate } from '../../time/plain-date.js';
import type { PlainTime } from '../../time/plain-time.js';
import type { YearMonth } from '../../time/year-month.js';
import { readZone } from '../../time/zone/zone.js';
import type { ZonedDateTime } from '../../time/zoned-date-time.js';
import { compile, type Pattern } from './compile.js';
import { refuseMisleading } from './doubts.js';
import { DATE_LETTERS, DAY_LETTERS, isTokenOf, TIME_LETTERS, ZONE_LETTERS } from './parts.js';
import { Subject, wallSubject } from './tokens.js';

/** How to format by a pattern. */
export interface FormatPatternOptions {
  /**
   * Required for an Instant. A ZonedDateTime is shown in its own zone unless this names another. The plain types read
   * the same in every zone.
   */
  readonly timeZone?: string | undefined;
  /** A date-fns locale. The default is American English. */
  readonly locale?: Locale | undefined;
  /**
   * Also refuses patterns that are right only sometimes: a 12-hour clock without AM or PM, a week beside the calendar
   * year, and a year before 1 without the token for its era.
   */
  readonly strict?: boolean | undefined;
}

/**
 * Formats by a pattern of Unicode tokens, as date-fns knows them.
 *
 * @example
 * formatPattern(Instant.parse('2024-03-10T02:30Z'), 'yyyy-MM-dd HH:mm', { timeZone: 'Asia/Tokyo' }); // 2024-03-10 11:30
 * @throws `INVALID_ARGUMENT` for a token that the value has no field for, or that cannot be what was meant, such as the
 *   minutes in `yyyy-mm-dd`.
 */
export function formatPattern(
  value: TimePoint | PlainDateTime | PlainTime | YearMonth,
  pattern: string,
  options?: FormatPatternOptions,
): string {
  const { timeZone, locale, strict } = readOptions(options, ['timeZone', 'locale', 'strict']);
  const compiled = compile(pattern, locale);
  const subject = isMoment(value) ? momentSubject(value, timeZone) : plainSubject(value, compiled);
  refuseMisleading(value, subject, compiled, readFlag('strict', strict));
  // At least twice as fast as joining printParts.
  let text = '';
  for (const print of compiled.printers(subject)) text += typeof print === 'string' ? print : print(subject);
  return text;
}

function momentSubject(value: Exclude<TimePoint, PlainDate>, timeZone: string | undefined): Subject {
  const name = timeZone ?? (value as Partial<ZonedDateTime>).timeZone;
  if (name === undefined) throw invalidArgument(`${show(value)} has no zone to be shown in. Pass { timeZone }.`);
  const zone = readZone(name);
  return new Subject(value, zone.id, zone.offsetAt(value.epochMilliseconds));
}

function plainSubject(value: PlainDate | PlainDateTime | PlainTime | YearMonth, pattern: Pattern): Subject {
  switch (tagOf(value)) {
    case 'centime.PlainDate':
      refuseTokens(pattern, TIME_LETTERS + ZONE_LETTERS, 'A PlainDate has no time or zone');
      return wallSubject(epochDayOf(value as PlainDate) * DAY_MS, 0);
    case 'centime.PlainDateTime':
      refuseTokens(pattern, ZONE_LETTERS, 'A PlainDateTime has no zone');
      return wallSubject(wallOfFields(value as PlainDateTime), nanosecondOfMillisecond(value as PlainDateTime));
    case 'centime.PlainTime':
      refuseTokens(pattern, DATE_LETTERS + ZONE_LETTERS, 'A PlainTime has no date or zone');
      return wallSubject(millisecondOfDay(value as PlainTime), nanosecondOfMillisecond(value as PlainTime));
    case 'centime.YearMonth': {
      refuseTokens(pattern, DAY_LETTERS + TIME_LETTERS + ZONE_LETTERS, 'A YearMonth has no day, time or zone');
      const { year, month } = value as YearMonth;
      // The first month of all starts before the first date.
      return wallSubject(Math.max(toEpochDay(year, month, 1), -MAX_EPOCH_DAY) * DAY_MS, 0);
    }
    default:
      throw expected('an Instant, a ZonedDateTime, a PlainDate, a PlainDateTime, a PlainTime or a YearMonth', value);
  }
}

function refuseTokens({ parts, source }: Pattern, letters: string, lack: string): void {
  const token = parts.find((part) => isTokenOf(part, letters));
  if (token) throw invalidArgument(`${lack} for the ${token.value} in ${show(source)}.`);
}
