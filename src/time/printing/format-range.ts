// A stretch of time in a locale. Intl leaves out what both ends share, and overlooks that the clocks may have changed.
import { memoize } from '../../core/cache.js';
import { joinParts, type Locale } from '../../core/intl.js';
import { DAY_MS } from '../base/iso-calendar.js';
import type { Zone } from '../zone/zone.js';
import { showsTime, type Subject } from './format-settings.js';
import { formatFrom, type PreparedFormat, prepareFormat, type TimeFormatOptions } from './prepared-format.js';
import { spaced, spacedParts } from './spaces.js';
import { yearNamer } from './week-year-guard.js';
import { type Part, partText, type RangePart } from './zone-formatter.js';
import { zoneName } from './zone-name.js';

/** A stretch of time, with `subject` and `timeZone` as `formatTime` takes them. */
export interface PrintedRange {
  readonly subject: Subject;
  readonly timeZone: string | undefined;
  /** In epoch milliseconds. A date is its midnight in UTC. */
  readonly first: number;
  readonly last: number;
}

/** The text of a range. */
export function formatRange(
  { subject, timeZone, first, last }: PrintedRange,
  locale: Locale,
  options: TimeFormatOptions | undefined,
): string {
  const format = formatFrom(prepareFormat(subject, timeZone, locale, options), first);
  const own = ownRange(format, first, last);
  return spaced(own ? joinParts(own) : format.formatter().rangeText(first, last), format.hasPlainSpaces);
}

/** The same text in parts. */
export function formatRangeToParts(
  { subject, timeZone, first, last }: PrintedRange,
  locale: Locale,
  options: TimeFormatOptions | undefined,
): RangePart[] {
  const format = formatFrom(prepareFormat(subject, timeZone, locale, options), first);
  const parts = ownRange(format, first, last) ?? format.formatter().rangeParts(first, last);
  return spacedParts(parts, format.hasPlainSpaces);
}

/** Both ends in full, where Intl's range would mislead or cannot be trusted. */
function ownRange(format: PreparedFormat, start: number, end: number): RangePart[] | undefined {
  const ends = endsAroundClockChange(format, start, end);
  if (ends) return joinEnds(format.locale, ...ends);
  if (!format.pattern.hasFaultyRanges() && !crossesEras(format, start, end)) return undefined;
  return joinEnds(format.locale, format.printer().parts(start), format.printer().parts(end));
}

/** Intl's patterns for a range of two eras cannot be checked for the year of the week. */
function crossesEras({ pattern, settings, zone }: PreparedFormat, start: number, end: number): boolean {
  if (!settings.era && pattern.calendar !== 'japanese' && pattern.calendar !== 'roc') return false;
  const eraAt = (time: number): string => yearNamer(pattern.calendar).format(zone.wallAt(time)).replace(/\d+/, '');
  return eraAt(start) !== eraAt(end);
}

/** Each end with its own zone name, where one name would be wrong or the bare times would not show the length. */
function endsAroundClockChange(format: PreparedFormat, start: number, end: number): [Part[], Part[]] | undefined {
  const { locale, settings, zone } = format;
  const dayAt = (time: number): number => Math.floor(zone.wallAt(time) / DAY_MS);
  // Over several days, Intl prints both ends in full itself.
  if (zone.offsetAt(start) === zone.offsetAt(end) || dayAt(start) < dayAt(end)) return undefined;

  const [first, last] = [format.printer().parts(start), format.printer().parts(end)];
  const shownName = partText(first, 'timeZoneName');
  if (shownName !== partText(last, 'timeZoneName')) return [first, last];
  if (!showsTime(settings) || !(isRepeated(zone, start) || isRepeated(zone, end))) return undefined;

  const namesDiffer = zoneName(zone.id, locale, 'short', start) !== zoneName(zone.id, locale, 'short', end);
  const width = namesDiffer && !shownName ? 'short' : 'shortOffset';
  const named = (parts: Part[], time: number): Part[] => [
    ...parts,
    { type: 'literal', value: ' ' },
    { type: 'timeZoneName', value: zoneName(zone.id, locale, width, time) },
  ];
  return [named(first, start), named(last, end)];
}

/** Whether the zone's clocks show the same at another moment. */
function isRepeated(zone: Zone, time: number): boolean {
  const wall = zone.wallAt(time);
  return [time - DAY_MS, time + DAY_MS].some((near) => {
    const other = wall - zone.offsetAt(near) * 1000;
    return other !== time && zone.wallAt(other) === wall;
  });
}

function joinEnds(locale: string, first: Part[], last: Part[]): RangePart[] {
  const from = (source: RangePart['source'], parts: Part[]): RangePart[] => parts.map((part) => ({ ...part, source }));
  if (joinParts(first) === joinParts(last)) return from('shared', first);
  const dash = from('shared', [{ type: 'literal', value: dashOf(locale) }]);
  return [...from('startRange', first), ...dash, ...from('endRange', last)];
}

/** What a locale puts between two ends. No locale has a pattern of its own for a range of seconds. */
const dashOf = /* @__PURE__ */ memoize(256, (locale: string): string => {
  const intl = new Intl.DateTimeFormat(locale, { second: 'numeric', numberingSystem: 'latn', timeZone: 'UTC' });
  return /[^\p{L}\d]+(?=22)/u.exec(intl.formatRange(11_000, 22_000))?.[0] ?? ' – ';
});
