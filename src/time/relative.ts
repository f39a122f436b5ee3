// "in 3 days", "yesterday".
import { readChoice, readOptions } from '../core/arguments.js';
import { cachedFormatter } from '../core/formatter-cache.js';
import { createFormatter, type Locale, readLocale } from '../core/intl.js';
import { DAY_MS, epochDayOf, fromEpochDay, type IsoDate } from './calendar.js';
import { dateUntil } from './difference.js';
import type { Moment } from './moment.js';

export interface RelativeOptions<Now> {
  /** What the value is seen from. */
  readonly now?: Now | undefined;
  /** The default is the largest unit of which a whole one has passed. */
  readonly unit?: 'year' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second' | undefined;
  readonly style?: 'long' | 'short' | 'narrow' | undefined;
  /** The default uses words such as "tomorrow" only where they are sure to be true: for calendar days, and "now". */
  readonly numeric?: 'always' | 'auto' | undefined;
}

type Unit = NonNullable<RelativeOptions<never>['unit']>;
type Counts = Partial<Record<Unit, number>>;

export function readRelativeOptions<Now>(options: RelativeOptions<Now> | undefined): RelativeOptions<Now> {
  return readOptions(options, ['now', 'unit', 'style', 'numeric']);
}

function dateCounts(from: IsoDate, days: number): Counts {
  const { months } = dateUntil(from, epochDayOf(from) + days, 'months');
  return { year: months / 12, month: months, week: days / 7, day: days };
}

export function formatRelativeDate(
  date: IsoDate,
  today: IsoDate,
  locale: Locale,
  options: RelativeOptions<unknown>,
): string {
  return word(dateCounts(today, epochDayOf(date) - epochDayOf(today)), locale, options, (unit) => unit === 'day');
}

export function formatRelativeMoment(
  moment: Moment,
  now: Moment,
  locale: Locale,
  options: RelativeOptions<unknown>,
): string {
  const seconds = Number((moment.epochNanoseconds - now.epochNanoseconds) / 1_000_000_000n);
  const days = dateCounts(fromEpochDay(Math.floor(now.epochMilliseconds / DAY_MS)), Math.trunc(seconds / 86_400));
  const counts = { ...days, hour: seconds / 3600, minute: seconds / 60, second: seconds };
  return word(counts, locale, options, (unit) => unit === 'second');
}

function word(
  counts: Counts,
  locale: Locale,
  options: RelativeOptions<unknown>,
  inWords: (unit: Unit) => boolean,
): string {
  const tag = readLocale(locale);
  const units = Object.keys(counts) as Unit[];
  const largest = units.find((name) => Math.abs(counts[name] as number) >= 1) ?? units.at(-1);
  const unit = readChoice('unit', options.unit ?? largest, units);
  const settings = { style: options.style, numeric: options.numeric ?? (inWords(unit) ? 'auto' : 'always') };
  const intl = cachedFormatter(['relative', tag], settings, () =>
    createFormatter(Intl.RelativeTimeFormat, tag, settings),
  );
  return intl.format(Math.trunc(counts[unit] as number), unit);
}
