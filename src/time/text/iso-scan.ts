// The fast path for RFC 3339 text. It reads character codes at fixed places, and gives up on anything unusual.
import { COLON, LETTER_T, LETTER_Z, MINUS, PLUS, POINT, SPACE, ZERO } from '../../core/char-codes.js';
import { DAY_MS, daysInMonth, toEpochDay } from '../base/iso-calendar.js';
import type { IsoParts } from './iso-parts.js';

/** The length of "2024-03-10". */
const DATE_END = 10;
/** Too large for any field, so the check of a field's range also refuses what is not digits. */
const NOT_DIGITS = 10_000;
const ZONE_NAME = /^\[[A-Za-z][\w+-]{0,40}(?:\/[A-Za-z][\w+-]{0,40}){0,2}\]$/;

function twoDigitsAt(text: string, index: number): number {
  const tens = text.charCodeAt(index) - ZERO;
  const ones = text.charCodeAt(index + 1) - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NOT_DIGITS;
}

/** Reads "2024-03-10", "2024-03-10T09:30" and "2024-03-10T09:30:00.5+01:00[Europe/Paris]". Gives undefined for other forms. */
export function scanIso(text: string): IsoParts | undefined {
  if (text.length < DATE_END) return undefined;
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  const month = twoDigitsAt(text, 5);
  const day = twoDigitsAt(text, 8);
  if (text.charCodeAt(4) !== MINUS || text.charCodeAt(7) !== MINUS || year > 9999) return undefined;
  if (month < 1 || month > 12 || day < 1 || (day > 28 && day > daysInMonth(year, month))) return undefined;
  const wall = toEpochDay(year, month, day) * DAY_MS;
  if (text.length === DATE_END) {
    return {
      wall,
      nanosecondOfMillisecond: 0,
      hasTime: false,
      offset: undefined,
      zone: undefined,
      calendar: undefined,
    };
  }
  const separator = text.charCodeAt(DATE_END);
  return separator === LETTER_T || separator === SPACE ? scanTime(text, DATE_END + 1, wall) : undefined;
}

/**
 * Reads "09:30" or "09:30:15.5", and any offset and zone after it, from `start` to the end of the text.
 *
 * @param midnight The wall time at which the day starts.
 */
export function scanTime(text: string, start: number, midnight: number): IsoParts | undefined {
  const { length } = text;
  let index = start + 'HH:mm'.length;
  if (index > length || text.charCodeAt(start + 2) !== COLON) return undefined;
  const hour = twoDigitsAt(text, start);
  const minute = twoDigitsAt(text, start + 3);
  let second = 0;
  let nanoseconds = 0;
  if (index + ':ss'.length <= length && text.charCodeAt(index) === COLON) {
    second = twoDigitsAt(text, index + 1);
    index += ':ss'.length;
    if (index < length && text.charCodeAt(index) === POINT) {
      const firstDecimal = ++index;
      for (let scale = 100_000_000; index < length && scale > 0; index++, scale = (scale / 10) | 0) {
        const digit = text.charCodeAt(index) - ZERO;
        if (digit < 0 || digit > 9) break;
        nanoseconds += digit * scale;
      }
      if (index === firstDecimal) return undefined;
    }
  }
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  const wall = midnight + ((hour * 60 + minute) * 60 + second) * 1000 + ((nanoseconds / 1_000_000) | 0);

  let offset: IsoParts['offset'];
  const sign = index < length ? text.charCodeAt(index) : 0;
  if (sign === LETTER_Z) {
    offset = 'Z';
    index++;
  } else if ((sign === PLUS || sign === MINUS) && index + '+HH'.length <= length) {
    const hasMinutes = index + '+HH:mm'.length <= length && text.charCodeAt(index + 3) === COLON;
    const hours = twoDigitsAt(text, index + 1);
    const minutes = hasMinutes ? twoDigitsAt(text, index + 4) : 0;
    if (hours > 23 || minutes > 59) return undefined;
    const size = (hours * 60 + minutes) * 60e9;
    offset = { nanoseconds: sign === MINUS && size > 0 ? -size : size, hasSeconds: false };
    index += hasMinutes ? '+HH:mm'.length : '+HH'.length;
  }

  let zone: string | undefined;
  if (index < length) {
    if (!ZONE_NAME.test(text.slice(index))) return undefined;
    zone = text.slice(index + 1, -1);
  }
  return { wall, nanosecondOfMillisecond: nanoseconds % 1_000_000, hasTime: true, offset, zone, calendar: undefined };
}
