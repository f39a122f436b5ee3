import { isFields, readFlag } from '../../core/arguments.js';
import { typeNameOf } from '../../core/brand.js';
import type { Locale } from '../../core/intl.js';
import { refuseOptions } from '../../core/options.js';
import { expected } from '../../core/show.js';
import type { Duration } from '../../time/duration.js';
import type { DatedExpiry, Expiry } from '../../time/expiry.js';
import type { PlainDate } from '../../time/plain-date.js';
import { formatDuration as formatFields } from '../../time/printing/duration-format.js';
import type { DurationFormatOptions } from '../../time/printing/duration-layout.js';
import {
  formatRelativeDate,
  formatRelativeInZone,
  formatRelativeMoment,
  readRelativeOptions,
  type RelativeOptions,
  TIME_LEFT,
} from '../../time/printing/format-relative.js';
import { formatTime } from '../../time/printing/format.js';
import type { TimeFormatOptions } from '../../time/printing/prepared-format.js';
import { isOnlyExpiry, readStoredDuration, readStoredExpiry } from '../../time/stored/stored-spans.js';
import { readStoredTime } from '../../time/stored/stored-time.js';
import { writeDuration } from '../../time/text/duration-text.js';
import { timeRemaining } from '../../time/zone/difference.js';
import { readZone } from '../../time/zone/zone.js';
import {
  dateOf,
  type MomentInput,
  type NowInput,
  readCurrentMoment,
  readToday,
  storedForm,
  type TimeInput,
} from './time-input.js';

/** The options of the method `formatRelative`. For a date, `now` is today's date, and is required. */
export interface FormatRelativeOptions extends RelativeOptions<NowInput | PlainDate> {
  /**
   * Words a moment as an Expiry: "in 2 hours", where a ZonedDateTime says "today". The text of `Expiry.at(moment)` needs
   * this, since it is that of a ZonedDateTime.
   */
  readonly expiry?: boolean | undefined;
}

/**
 * Formats a date, a time or a moment, as `format` of its type does. An Instant, whose text ends in "Z", and a Date need
 * `{ timeZone }`.
 *
 * @example
 * formatDate('2025-02-28', 'en-GB', { dateStyle: 'long' }); // 28 February 2025
 */
export function formatDate(time: TimeInput, locale: Locale, options?: TimeFormatOptions): string {
  const { subject, timeZone, epochMilliseconds } = readStoredTime(storedForm(time));
  return formatTime(subject, timeZone, locale, options, epochMilliseconds);
}

/** Words the time until a date, a moment or an Expiry that runs out, or since, as `formatRelative` of its type does. */
export function formatRelative(
  time: `${number}-${string}` | MomentInput | PlainDate | DatedExpiry,
  locale: Locale,
  options?: FormatRelativeOptions,
): string;
/**
 * Words the time until a date, a moment or an Expiry, or since, as `formatRelative` of its type does. Only the Expiry
 * `'never'` gives null.
 *
 * @example
 * formatRelative('2025-03-01T07:00:00Z', 'en', { now: '2025-03-01T12:00:00Z' }); // 5 hours ago
 */
export function formatRelative(
  time: string | MomentInput | PlainDate | Expiry,
  locale: Locale,
  options?: FormatRelativeOptions,
): string | null;
export function formatRelative(time: unknown, locale: Locale, options?: FormatRelativeOptions): string | null {
  const text = storedForm(time);
  const [asExpiry, rest] = takeExpiryOption(options);
  if (asExpiry || typeNameOf(time) === 'Expiry' || isOnlyExpiry(text)) {
    const end = readStoredExpiry(text);
    const given = readRelativeOptions(rest);
    const now = readCurrentMoment(given.now);
    return end && formatRelativeMoment(end, now, locale, given, TIME_LEFT);
  }
  const stored = readStoredTime(text);
  const given = readRelativeOptions(rest);
  switch (stored.subject) {
    case 'Instant':
      return formatRelativeMoment(stored, readCurrentMoment(given.now), locale, given);
    case 'ZonedDateTime':
      return formatRelativeInZone(stored, readCurrentMoment(given.now), readZone(stored.timeZone), locale, given);
    case 'PlainDate':
      return formatRelativeDate(dateOf(stored), readToday(given.now), locale, given);
    default:
      throw expected('a date, a moment with its offset, or an Expiry', time);
  }
}

/** Options that are not valid are left for `readRelativeOptions` to refuse. */
function takeExpiryOption(
  options: FormatRelativeOptions | undefined,
): [asExpiry: boolean, rest: RelativeOptions<unknown> | undefined] {
  if (!isFields(options)) return [false, options];
  const { expiry, ...rest } = options;
  return [readFlag('expiry', expiry), rest];
}

/** The time until a moment or an Expiry that runs out, as the text of a Duration in hours and below. Zero from then on. */
export function remaining(end: `${number}-${string}` | MomentInput | DatedExpiry, now?: NowInput): string;
/**
 * The time until a moment or an Expiry, as the text of a Duration in hours and below. It is zero from then on. Only the
 * Expiry `'never'` gives null.
 *
 * @example
 * remaining('2025-03-01T14:05:00Z', '2025-03-01T12:00:00Z'); // PT2H5M
 */
export function remaining(end: string | MomentInput | Expiry, now?: NowInput): string | null;
export function remaining(end: unknown, now?: NowInput, options?: unknown): string | null {
  refuseOptions('remaining', options, 'Expiry#remaining does.');
  const expiresAt = readStoredExpiry(storedForm(end));
  const moment = readCurrentMoment(now);
  return expiresAt && writeDuration(timeRemaining(moment, expiresAt));
}

/**
 * Words a duration, with the options of `Intl.DurationFormat`.
 *
 * @example
 * formatDuration('PT14M56S', 'en', { style: 'digital', hoursDisplay: 'auto' }); // 14:56
 */
export function formatDuration(duration: string | Duration, locale: Locale, options?: DurationFormatOptions): string {
  return formatFields(readStoredDuration(storedForm(duration)), locale, options);
}
