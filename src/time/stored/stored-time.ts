// Reads the text that `toJSON` writes for a date, a time or a moment, and nothing that other programs print.
import { readText } from '../../core/arguments.js';
import { type Epoch, requireWallInRange } from '../base/epoch.js';
import { invalidDateTime } from '../base/errors.js';
import { DAY_MS, fromEpochDay, type IsoMonth, requireDayInRange, requireMonthInRange } from '../base/iso-calendar.js';
import { parseOffset } from '../base/offset.js';
import type { Subject } from '../printing/format-settings.js';
import { wallOfMonth } from '../printing/format.js';
import type { IsoParts } from '../text/iso-parts.js';
import { writtenDay, writtenTime } from '../text/written-fields.js';
import { readZone } from '../zone/zone.js';
import { epochOfParts, epochOfZonedParts } from '../zone/zoned-forms.js';

/**
 * What a stored form says. A type without a zone is at its wall time, counted as if in UTC, so that `formatTime` takes
 * these fields as they are.
 */
export interface StoredTime extends Epoch {
  /** The type that has this form. */
  readonly subject: Subject;
  /** Undefined for an Instant, and UTC for a wall time. */
  readonly timeZone: string | undefined;
}

const DATE = /^(?!-0{6})(\d{4}|[+-]\d{6})-(\d\d)(?:-(\d\d)(?:T(.+))?)?$/;
const TIME = /^(\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(?:(Z|[+-][\d:]+)(?:\[([\w+:/-]+)\])?)?$/;

/** Reads the stored form of a YearMonth, PlainDate, PlainTime, PlainDateTime, Instant or ZonedDateTime. */
export function readStoredTime(input: unknown): StoredTime {
  const text = readText(input, 'INVALID_DATE_TIME');
  const [, year, month, day, time] = DATE.exec(text) ?? [];
  if (year === undefined) return storedTimeOfDay(input, text);
  const epochDay = writtenDay(input, Number(year), Number(month), Number(day ?? 1));
  if (day === undefined) return storedMonth(fromEpochDay(epochDay));
  requireDayInRange(epochDay);
  if (time === undefined) return atWall('PlainDate', epochDay * DAY_MS, 0);
  return storedDateTime(input, partsOf(input, time, epochDay * DAY_MS));
}

/** Reads the stored form of an Instant or a ZonedDateTime. */
export function readStoredMoment(input: unknown): StoredTime {
  const stored = readStoredTime(input);
  if (stored.subject === 'Instant' || stored.subject === 'ZonedDateTime') return stored;
  throw invalidDateTime(
    input,
    'is no moment, since it has no time with an offset. Write one such as "2024-03-10T09:30:00Z".',
  );
}

function storedMonth(month: IsoMonth): StoredTime {
  requireMonthInRange(month);
  return atWall('YearMonth', wallOfMonth(month), 0);
}

function storedTimeOfDay(input: unknown, text: string): StoredTime {
  const { wall, nanosecondOfMillisecond, offset } = partsOf(input, text, 0);
  if (offset !== undefined) throw notStored(input);
  return atWall('PlainTime', wall, nanosecondOfMillisecond);
}

function storedDateTime(input: unknown, parts: IsoParts): StoredTime {
  if (parts.offset === undefined) {
    requireWallInRange(parts.wall, parts.nanosecondOfMillisecond);
    return atWall('PlainDateTime', parts.wall, parts.nanosecondOfMillisecond);
  }
  if (parts.zone === undefined) return { subject: 'Instant', timeZone: undefined, ...epochOfParts(input, parts) };
  const zone = readZone(parts.zone);
  return { subject: 'ZonedDateTime', timeZone: zone.id, ...epochOfZonedParts(parts, zone, {}) };
}

function atWall(subject: Subject, wall: number, nanosecondOfMillisecond: number): StoredTime {
  return { subject, timeZone: 'UTC', epochMilliseconds: wall, nanosecondOfMillisecond };
}

/** Reads a time of day with any offset and zone, on the day that starts at `midnight`. */
function partsOf(input: unknown, text: string, midnight: number): IsoParts {
  const [, hour, minute, second, decimals, offsetText, zone] = TIME.exec(text) ?? [];
  const offset = offsetText === undefined || offsetText === 'Z' ? offsetText : parseOffset(offsetText);
  if (hour === undefined || (offsetText !== undefined && offset === undefined)) throw notStored(input);
  const [time, nanosecondOfMillisecond] = writtenTime(input, { hour, minute, second, decimals });
  return { wall: midnight + time, nanosecondOfMillisecond, hasTime: true, offset, zone, calendar: undefined };
}

function notStored(input: unknown): Error {
  return invalidDateTime(
    input,
    'is not ISO 8601 text of one date, time or moment, such as "2024-03-10" or "2024-03-10T09:30:00Z". The classes read more.',
  );
}
