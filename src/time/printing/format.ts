// Dates, times and moments in a locale, through cached Intl formatters.
import type { Locale } from '../../core/intl.js';
import { writeOffset } from '../base/offset.js';
import { rangeParts, rangeText } from './format-range.js';
import type { Settings, Subject } from './format-settings.js';
import { formatFrom, prepareFormat } from './prepared-format.js';

export type { Subject } from './format-settings.js';
export { zoneName } from './zone-name.js';

/** Intl's options, for a value that has its own zone or needs none. */
export type DateFormatOptions = Omit<Intl.DateTimeFormatOptions, 'timeZone'>;

/** Intl's options. The zone is required, since the host's is never used. */
export type InstantFormatOptions = Intl.DateTimeFormatOptions & { readonly timeZone: string };

/**
 * Formats an epoch millisecond, or a range of two.
 *
 * @param timeZone The value's own zone, or UTC for a wall time. An Instant has none, and takes it from the options.
 */
export function formatTime(
  subject: Subject,
  timeZone: string | undefined,
  locale: Locale,
  options: Settings | undefined,
  start: number,
  end?: number,
): string {
  const format = prepareFormat(subject, timeZone, locale, options);
  if (end !== undefined) return rangeText(format, start, end);
  return format.pattern.templates?.format(format.zone.wallAt(start)) ?? formatFrom(format, start).printer().text(start);
}

/** What {@link formatTime} prints for one time, in parts. */
export function formatTimeToParts(
  subject: Subject,
  timeZone: string | undefined,
  locale: Locale,
  options: Settings | undefined,
  time: number,
): Intl.DateTimeFormatPart[] {
  return formatFrom(prepareFormat(subject, timeZone, locale, options), time)
    .printer()
    .parts(time);
}

/** What {@link formatTime} prints for a range, in parts. */
export function formatRangeToParts(
  subject: Subject,
  timeZone: string | undefined,
  locale: Locale,
  options: Settings | undefined,
  start: number,
  end: number,
): Intl.DateTimeRangeFormatPart[] {
  return rangeParts(prepareFormat(subject, timeZone, locale, options), start, end);
}

/** The options for `toLocaleString`, which alone falls back to the host's zone. */
export function withHostZone(options: Settings | undefined, time: number): InstantFormatOptions {
  return { ...options, timeZone: options?.timeZone ?? hostZoneAt(time) };
}

/** The host's zone has no name under a setting such as TZ=:/etc/localtime, but Date still knows its offset. */
function hostZoneAt(time: number): string {
  const name = new Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  return name && name !== 'Etc/Unknown' ? name : writeOffset(Math.round(-new Date(time).getTimezoneOffset()) * 60);
}
