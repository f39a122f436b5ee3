// "in 3 days", "yesterday".
import { readChoice, readList, readOptions } from '../../core/arguments.js';
import { BoundedCache } from '../../core/cache.js';
import { invalidArgument } from '../../core/errors.js';
import { cachedFormatter } from '../../core/formatter-cache.js';
import { createFormatter, type Locale, readLocale } from '../../core/intl.js';
import { type RoundingMode, roundingModeIn } from '../../core/rounding.js';
import { compareEpochs, type Epoch } from '../base/epoch.js';
import { DAY_MS, epochDayOf, type IsoDate } from '../base/iso-calendar.js';
import { readWeekday } from '../base/periods.js';
import type { Zone } from '../zone/zone.js';
import {
  countUnits,
  holdsInEveryZone,
  lapseBetween,
  lapseOfDays,
  periodsBetween,
  type RelativeUnit,
} from './relative-count.js';
import { readSpaces, spaced, type SpacesOptions } from './spaces.js';

/** How `formatRelative` words a time. */
export interface RelativeOptions<Now> extends SpacesOptions {
  /** What the value is seen from. */
  readonly now?: Now | undefined;
  /** The default is the largest unit of which a whole one has passed, after rounding. */
  readonly unit?: RelativeUnit | undefined;
  /** The units to choose from, in place of `unit`. */
  readonly units?: readonly RelativeUnit[] | undefined;
  /** What to do with part of a unit. The default, `'trunc'`, drops it. `'halfExpand'` rounds to the nearest. */
  readonly rounding?: RoundingMode | undefined;
  /** Another name for `rounding`, as Temporal calls it. */
  readonly roundingMode?: RoundingMode | undefined;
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

// prettier-ignore
const OPTION_NAMES = [
  'now', 'unit', 'units', 'rounding', 'roundingMode', 'style', 'numeric', 'weekStart', 'spaces',
] as const;
const DATE_UNITS: readonly RelativeUnit[] = ['year', 'month', 'week', 'day'];
const ALL_UNITS: readonly RelativeUnit[] = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'];

/** What is counted in, and how, where the caller does not say. */
export interface RelativeDefaults {
  readonly units: readonly RelativeUnit[];
  readonly rounding: RoundingMode;
}

const TIME_PASSED: RelativeDefaults = { units: ALL_UNITS, rounding: 'trunc' };
/** A second into a trial of 14 days, it still ends "in 14 days". */
export const TIME_LEFT: RelativeDefaults = { units: ['day', 'hour', 'minute', 'second'], rounding: 'halfExpand' };

const MAX_KEPT_TEXTS = 512;

/** Checks the options of `formatRelative`, apart from `now`. */
export function readRelativeOptions<Now>(options: RelativeOptions<Now> | undefined): RelativeOptions<Now> {
  const given = readOptions(options, OPTION_NAMES);
  return given.weekStart === undefined ? given : { ...given, weekStart: readWeekday(given.weekStart) };
}

/** Words the calendar days from `today` to a date. */
export function formatRelativeDate(date: IsoDate, today: IsoDate, locale: Locale, options: Options): string {
  const from = epochDayOf(today);
  return wordDays(from, epochDayOf(date) - from, locale, options);
}

/** Words the calendar days from `now` to a moment, both in a zone. */
export function formatRelativeInZone(moment: Epoch, now: Epoch, zone: Zone, locale: Locale, options: Options): string {
  const today = Math.floor(zone.wallAt(now.epochMilliseconds) / DAY_MS);
  const days = Math.floor(zone.wallAt(moment.epochMilliseconds) / DAY_MS) - today;
  // Earlier today is -0 days away. Where clocks go back across midnight, an earlier moment can have a later date.
  return wordDays(today, compareEpochs(moment, now) < 0 ? Math.min(days, -0) : Math.max(days, 0), locale, options);
}

function wordDays(today: number, days: number, locale: Locale, options: Options): string {
  const from = today * DAY_MS;
  const rounding = roundingModeIn(options, 'trunc');
  const { count, unit } = countUnits(lapseOfDays(today, days), readUnits(options, DATE_UNITS, DATE_UNITS), rounding);
  if (options.numeric !== 'auto')
    return word(count, unit, options.numeric ?? (unit === 'day' ? 'auto' : 'always'), locale, options);
  // "Last year" is about the calendar, not about how long ago it was. A count that was rounded on request stays.
  const periods = periodsBetween(from, from + days * DAY_MS, unit, options.weekStart);
  if (periods === count) return word(count, unit, 'auto', locale, options);
  return rounding === 'trunc'
    ? word(periods, unit, 'auto', locale, options)
    : word(count, unit, 'always', locale, options);
}

/** Words the time that passes from `now` to a moment. */
export function formatRelativeMoment(
  moment: Epoch,
  now: Epoch,
  locale: Locale,
  options: Options,
  defaults: RelativeDefaults = TIME_PASSED,
): string {
  const units = readUnits(options, ALL_UNITS, defaults.units);
  const { count, unit } = countUnits(lapseBetween(now, moment), units, roundingModeIn(options, defaults.rounding));
  let numeric = options.numeric ?? (unit === 'second' ? 'auto' : 'always');
  if (numeric === 'auto' && unit !== 'second' && !holdsInEveryZone(count, now, moment, unit, options.weekStart)) {
    numeric = 'always';
  }
  return word(count, unit, numeric, locale, options);
}

/** The units to choose from, from the largest down. */
function readUnits(
  { unit, units }: Options,
  allowed: readonly RelativeUnit[],
  fallback: readonly RelativeUnit[],
): readonly RelativeUnit[] {
  if (units === undefined) return unit === undefined || unit === null ? fallback : [readChoice('unit', unit, allowed)];
  if (unit !== undefined) throw invalidArgument('Pass unit or units, but not both.');
  const given = readList('units', units).map((each) => readChoice('Each of units', each, allowed));
  if (given.length === 0) throw invalidArgument('units needs at least one unit.');
  return allowed.filter((each) => given.includes(each));
}

function word(
  count: number,
  unit: RelativeUnit,
  numeric: Options['numeric'],
  locale: Locale,
  { style, spaces }: Options,
): string {
  return spaced(wordingFor(locale, style, numeric).word(count, unit), readSpaces(spaces));
}

/** An Intl formatter that keeps its texts. Few counts ever come up, and Intl takes a microsecond for each. */
class Wording {
  declare private readonly intl: Intl.RelativeTimeFormat;
  private readonly texts: BoundedCache<number, string> = new BoundedCache(MAX_KEPT_TEXTS);

  constructor(intl: Intl.RelativeTimeFormat) {
    this.intl = intl;
  }

  word(count: number, unit: RelativeUnit): string {
    // A Map does not tell -0 from 0, so the counts of the past move down by one.
    const place = count < 0 || Object.is(count, -0) ? count - 1 : count;
    const key = place * ALL_UNITS.length + ALL_UNITS.indexOf(unit);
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
