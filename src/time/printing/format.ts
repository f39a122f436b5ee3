// Dates, times and moments in a locale, through cached Intl formatters.
import type { Locale } from '../../core/intl.js';
import { DAY_MS, type IsoMonth, toEpochDay } from '../base/iso-calendar.js';
import { writeOffset } from '../base/offset.js';
import type { Subject } from './format-settings.js';
import { formatFrom, prepareFormat, type TimeFormatOptions } from './prepared-format.js';
import { spaced, spacedParts } from './spaces.js';

/** Intl's options, for a value that has its own zone or needs none. */
export type DateFormatOptions = Omit<TimeFormatOptions, 'timeZone'>;

/** Intl's options. The zone is required, since the host's is never used. */
export type InstantFormatOptions = TimeFormatOptions & { readonly timeZone: string };

/**
 * Formats an epoch millisecond.
 *
 * @param timeZone The value's own zone, or UTC for a wall time. An Instant has none, and takes it from the options.
 */
export function formatTime(
  subject: Subject,
  timeZone: string | undefined,
  locale: Locale,
  options: TimeFormatOptions | undefined,
  time: number,
): string {
  const format = prepareFormat(subject, timeZone, locale, options);
  const text =
    format.pattern.templates?.format(format.zone.wallAt(time)) ?? formatFrom(format, time).printer().text(time);
  return spaced(text, format.hasPlainSpaces);
}

/** What {@link formatTime} prints for one time, in parts. */
export function formatTimeToParts(
  subject: Subject,
  timeZone: string | undefined,
  locale: Locale,
  options: TimeFormatOptions | undefined,
  time: number,
): Intl.DateTimeFormatPart[] {
  const format = formatFrom(prepareFormat(subject, timeZone, locale, options), time);
  return spacedParts(format.printer().parts(time), format.hasPlainSpaces);
}

/** The wall time by which a month is printed. Some locales print the year of the week, and 1 January can be in the last year's. */
export function wallOfMonth({ year, month }: IsoMonth): number {
  return toEpochDay(year, month, month === 1 ? 7 : 1) * DAY_MS;
}

/** The options for `toLocaleString`, which alone falls back to the host's zone. */
export function withHostZone(options: TimeFormatOptions | undefined, time: number): InstantFormatOptions {
  return { ...options, timeZone: options?.timeZone ?? hostZoneAt(time) };
}

/** The host's zone has no name under a setting such as TZ=:/etc/localtime, but Date still knows its offset. */
function hostZoneAt(time: number): string {
  const name = new Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  return name && name !== 'Etc/Unknown' ? name : writeOffset(Math.round(-new Date(time).getTimezoneOffset()) * 60);
}
