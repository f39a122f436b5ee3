// Checks the fields that a reader has found in text, and names the one at fault.
import { worded } from '../../core/errors.js';
import { MAX_SECOND_DECIMALS } from '../../core/limits.js';
import { invalidDateTime } from '../base/errors.js';
import { daysInMonth, toEpochDay } from '../base/iso-calendar.js';
import { type Offset, parseOffset } from '../base/offset.js';
import type { TimeOfDay } from '../base/time-of-day.js';

/** The digits of a time of day. Those that are left out are zero. */
export type TimeDigits = Partial<Record<'hour' | 'minute' | 'second' | 'decimals', string | undefined>>;

const LEAP_SECOND = 60;

/** The epoch day of a date that was read from `input`. */
export function writtenDay(input: unknown, year: number, month: number, day: number): number {
  if (month < 1 || month > 12) throw invalidDateTime(input, `has month ${month}, but months run from 1 to 12.`);
  const last = daysInMonth(year, month);
  if (day < 1 || day > last) {
    throw invalidDateTime(input, `has day ${day}, but the days of that month run from 1 to ${last}.`);
  }
  return toEpochDay(year, month, day);
}

/** The time of day that was read from `input`. The time line has no leap seconds, so second 60 is read as 59. */
export function writtenTime(input: unknown, digits: TimeDigits): TimeOfDay {
  const read = (field: keyof TimeDigits, last: number): number => {
    const value = Number(digits[field] ?? 0);
    if (value > last) throw invalidDateTime(input, `has ${field} ${value}, but ${field}s run from 0 to ${last}.`);
    return value;
  };
  const minutes = read('hour', 23) * 60 + read('minute', 59);
  const second = Number(digits.second) === LEAP_SECOND ? 59 : read('second', 59);
  const { decimals = '' } = digits;
  if (decimals.length > MAX_SECOND_DECIMALS) {
    const error = invalidDateTime(
      input,
      `has ${decimals.length} decimals of a second, but the limit is ${MAX_SECOND_DECIMALS}.`,
    );
    throw worded(error, `must have at most ${MAX_SECOND_DECIMALS} decimals of a second`, {
      decimals: MAX_SECOND_DECIMALS,
    });
  }
  const nanoseconds = Number(decimals.padEnd(MAX_SECOND_DECIMALS, '0'));
  return [(minutes * 60 + second) * 1000 + Math.floor(nanoseconds / 1e6), nanoseconds % 1e6];
}

/** The hour from 0 to 23 that goes with "AM" or "PM". */
export function hourOfDay(input: unknown, hour: string, half: string | undefined): string {
  if (half === undefined) return hour;
  if (Number(hour) > 12) throw invalidDateTime(input, `has hour ${hour}, which does not go with "${half}".`);
  return String((Number(hour) % 12) + (/^p/i.test(half) ? 12 : 0));
}

const UTC = /^(?:Z|UTC?|GMT)$/i;
/** An offset, which Go follows with the zone's abbreviation and a reading of its monotonic clock. */
const NUMERIC_OFFSET = /^(?:UTC|GMT)?([+-][\d:.,]+)(?: ((?!BC)[a-z]{3,5}|[+-]\d{2,4})(?: m=[+-]\d+\.\d+)?)?$/i;

/** Reads what follows a time: "Z", "+02:00", "UTC", "GMT+0200" or "+0200 CEST". */
export function writtenOffset(input: unknown, text: string | undefined): Offset | 'Z' | undefined {
  if (!text) return undefined;
  if (UTC.test(text)) return 'Z';
  if (/^[a-z]{3,5}$/i.test(text)) {
    const error = invalidDateTime(
      input,
      `has "${text}" for its zone, which is no sure offset. Write one such as "-06:00".`,
    );
    throw worded(error, 'must have an offset such as -06:00, not the abbreviation of a time zone');
  }
  const [, numbers = '', name = ''] = NUMERIC_OFFSET.exec(text) ?? [];
  const offset = parseOffset(numbers);
  if (!offset) throw invalidDateTime(input, `has "${text}" where an offset such as "Z" or "+01:00" belongs.`);
  const named = UTC.test(name) ? 0 : parseOffset(name)?.nanoseconds;
  if (named !== undefined && named !== offset.nanoseconds) {
    throw invalidDateTime(input, `has two offsets, "${numbers}" and "${name}".`);
  }
  return offset;
}
