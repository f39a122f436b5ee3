import type { Locale } from '../../core/intl.js';
import { invalidDateTime } from '../base/errors.js';
import { DAY_MS } from '../base/iso-calendar.js';
import { readDateContext } from './date-context.js';
import { readNumericDate } from './numeric-date.js';
import { parseLocaleDateTime } from './parse-date-time.js';

/** The epoch day of a typed date. A time of midnight, which spreadsheets add, is ignored, and any other is refused. */
export function parseLocaleDate(input: unknown, locale: Locale, twoDigitYearsFrom?: number): number {
  const epochDay = readNumericDate(input, readDateContext(input, locale, twoDigitYearsFrom).vocabulary);
  if (epochDay !== undefined) return epochDay;
  const [wall, nanoseconds] = parseLocaleDateTime(input, locale, twoDigitYearsFrom);
  if (wall % DAY_MS === 0 && nanoseconds === 0) return wall / DAY_MS;
  throw invalidDateTime(input, 'has a time of day, which a date would lose. Use PlainDateTime.parseLocale.');
}
