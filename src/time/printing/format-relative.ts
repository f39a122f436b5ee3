// "in 3 days", "yesterday".
import { readChoice, readOptions, withoutNegativeZero } from '../../core/arguments.js';
import { BoundedCache } from '../../core/cache.js';
import { cachedFormatter } from '../../core/formatter-cache.js';
import { createFormatter, type Locale, readLocale } from '../../core/intl.js';
import type { Epoch } from '../base/epoch.js';
import { DAY_MS, DAY_SECONDS, epochDayOf, fromEpochDay, type IsoDate } from '../base/iso-calendar.js';
import { readWeekday } from '../base/periods.js';
import { dateUntil } from '../zone/difference.js';

/** How `formatRelative` words a time. */
export interface RelativeOptions<Now> {
  /** What the value is seen from. */
  readonly now?: Now | undefined;
  /** The default is the largest unit of which a whole one has passed. */
  readonly unit?: 'year' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second' | undefined;
  readonly style?: 'long' | 'short' | 'narrow' | undefined;
  /**
   * The default uses words such as "tomorrow" only for calendar days, and "now". `'auto'` also uses "last year" and the
   * like, where they are true by the calendar.
   */
  readonly numeric?: 'always' | 'auto' | undefined;
  /** The day on which "this week" starts, from 1 for Monday, the default, to 7 for Sunday. */
  readonly weekStart?: number | undefined;
}

type Options = RelativeOptions<unknown>;
type Unit = NonNullable<Options['unit']>;

const OPTION_NAMES = ['now', 'unit', 'style', 'numeric', 'weekStart'] as const;
const DATE_UNITS: readonly Unit[] = ['year', 'month', 'week', 'day'];
const ALL_UNITS: readonly Unit[] = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'];
const SHORTEST_MONTH_DAYS = 28;
/** 1970-01-01, epoch day 0, was a Thursday. */
const EPOCH_WEEKDAY = 4;
const QUARTER_HOUR_MS = 900_000;
const WESTMOST_OFFSET_MS = -12 * 3_600_000;
const EASTMOST_OFFSET_MS = 14 * 3_600_000;
const MAX_KEPT_TEXTS = 512;

/** Checks the options of `formatRelative`, apart from `now`. */
export function readRelativeOptions<Now>(options: RelativeOptions<Now> | undefined): RelativeOptions<Now> {
  const given = readOptions(options, OPTION_NAMES);
  return given.weekStart === undefined ? given : { ...given, weekStart: readWeekday(given.weekStart) };
}

/** Words the calendar days from `today` to a date. */
export function formatRelativeDate(date: IsoDate, today: IsoDate, locale: Locale, options: Options): string {
  const from = epochDayOf(today) * DAY_MS;
  const to = epochDayOf(date) * DAY_MS;
  const seconds = (to - from) / 1000;
  const months = wholeMonths(from, seconds);
  const unit = readChoice('unit', options.unit ?? largestWholeUnit(seconds, months, 'day'), DATE_UNITS);
  // "Last year" is about the calendar, not about how long ago it was.
  const count =
    options.numeric === 'auto' ? periodsBetween(from, to, unit, options) : wholeUnits(seconds, months, unit);
  return wordingFor(locale, options.style, options.numeric ?? (unit === 'day' ? 'auto' : 'always')).word(count, unit);
}

/** Words the time that passes from `now` to a moment. */
export function formatRelativeMoment(moment: Epoch, now: Epoch, locale: Locale, options: Options): string {
  const seconds = wholeSecondsBetween(now, moment);
  const months = wholeMonths(now.epochMilliseconds, seconds);
  const unit = readChoice('unit', options.unit ?? largestWholeUnit(seconds, months, 'second'), ALL_UNITS);
  const count = wholeUnits(seconds, months, unit);
  let numeric = options.numeric ?? (unit === 'second' ? 'auto' : 'always');
  if (numeric === 'auto' && unit !== 'second' && !holdsInEveryZone(count, now, moment, unit, options))
    numeric = 'always';
  return wordingFor(locale, options.style, numeric).word(count, unit);
}

/** Rounded towards zero. */
function wholeSecondsBetween(from: Epoch, to: Epoch): number {
  let milliseconds = to.epochMilliseconds - from.epochMilliseconds;
  const nanoseconds = to.nanosecondOfMillisecond - from.nanosecondOfMillisecond;
  if (milliseconds * nanoseconds < 0) milliseconds += Math.sign(nanoseconds);
  return withoutNegativeZero(Math.trunc(milliseconds / 1000));
}

/** How many whole months fit in the whole days of so many seconds, from the day of a time in UTC. Never negative. */
function wholeMonths(from: number, seconds: number): number {
  const days = Math.trunc(seconds / DAY_SECONDS);
  if (Math.abs(days) < SHORTEST_MONTH_DAYS) return 0;
  const firstDay = Math.floor(from / DAY_MS);
  return Math.abs(dateUntil(fromEpochDay(firstDay), fromEpochDay(firstDay + days), 'months').months);
}

function largestWholeUnit(seconds: number, months: number, smallest: 'day' | 'second'): Unit {
  if (months > 0) return months >= 12 ? 'year' : 'month';
  const size = Math.abs(seconds);
  if (size >= 7 * DAY_SECONDS) return 'week';
  if (size >= DAY_SECONDS || smallest === 'day') return 'day';
  if (size >= 3600) return 'hour';
  return size >= 60 ? 'minute' : 'second';
}

const SECONDS_IN = { week: 604_800, day: DAY_SECONDS, hour: 3600, minute: 60, second: 1 };

/** Less than one unit ago is -0, which Intl words as the past. */
function wholeUnits(seconds: number, months: number, unit: Unit): number {
  if (unit !== 'year' && unit !== 'month') return Math.trunc(seconds / SECONDS_IN[unit]);
  return Math.sign(seconds) * (unit === 'year' ? Math.floor(months / 12) : months);
}

/** How often a new year, month or other unit starts from one wall time to another. */
function periodsBetween(from: number, to: number, unit: Unit, { weekStart = 1 }: Options): number {
  const periodAt = (wall: number): number => {
    const epochDay = Math.floor(wall / DAY_MS);
    if (unit === 'week') return Math.floor((epochDay + EPOCH_WEEKDAY - weekStart) / 7);
    if (unit !== 'year' && unit !== 'month') return Math.floor(wall / 1000 / SECONDS_IN[unit]);
    const { year, month } = fromEpochDay(epochDay);
    return unit === 'year' ? year : year * 12 + month;
  };
  return periodAt(to) - periodAt(from);
}

/** An Instant has no zone, so it is "yesterday" or "last year" only if it is so wherever the reader may be. */
function holdsInEveryZone(count: number, from: Epoch, to: Epoch, unit: Unit, options: Options): boolean {
  for (let offset = WESTMOST_OFFSET_MS; offset <= EASTMOST_OFFSET_MS; offset += QUARTER_HOUR_MS) {
    const periods = periodsBetween(from.epochMilliseconds + offset, to.epochMilliseconds + offset, unit, options);
    if (periods !== count) return false;
  }
  return true;
}

/** An Intl formatter that keeps its texts. Few counts ever come up, and Intl takes a microsecond for each. */
class Wording {
  declare private readonly intl: Intl.RelativeTimeFormat;
  private readonly texts: BoundedCache<number, string> = new BoundedCache(MAX_KEPT_TEXTS);

  constructor(intl: Intl.RelativeTimeFormat) {
    this.intl = intl;
  }

  word(count: number, unit: Unit): string {
    // A Map does not tell -0 from 0.
    if (Object.is(count, -0)) return this.intl.format(count, unit);
    const key = count * ALL_UNITS.length + ALL_UNITS.indexOf(unit);
    return this.texts.get(key) ?? this.texts.keep(key, this.intl.format(count, unit));
  }
}

function wordingFor(locale: Locale, style: Options['style'], numeric: Options['numeric']): Wording {
  const tag = readLocale(locale);
  return cachedFormatter(
    ['relative', tag, style, numeric],
    undefined,
    () => new Wording(createFormatter(Intl.RelativeTimeFormat, tag, { style, numeric })),
  );
}
