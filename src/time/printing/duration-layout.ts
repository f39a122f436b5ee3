// From the options of Intl.DurationFormat to how each unit is shown, by the rules of ECMA-402.
import { readChoice, readOptions } from '../../core/arguments.js';
import { lazy } from '../../core/cache.js';
import { cachedFormatter } from '../../core/formatter-cache.js';
import { type Locale, numberFormat, readLocale } from '../../core/intl.js';
import { MAX_SECOND_DECIMALS } from '../../core/limits.js';
import { expected } from '../../core/show.js';
import { FIELD_NAMES, type FieldName, rankOf } from '../base/duration-fields.js';
import { readSpaces, type SpacesOptions } from './spaces.js';

/** "2 hours", "2 hr" or "2h". */
export type UnitWidth = 'long' | 'short' | 'narrow';

/** `'auto'` leaves out a unit that is zero. */
export type UnitDisplay = 'auto' | 'always';

/** How `Duration#format` words a duration. These are the options of `Intl.DurationFormat`, on any runtime. */
export interface DurationFormatOptions extends SpacesOptions {
  /** "2 hours, 5 minutes", "2 hr, 5 min" (the default), "2h 5m" or "2:05:00". */
  readonly style?: UnitWidth | 'digital' | undefined;
  /** How many decimals are shown, from 0 to 9, on a clock or before a `'numeric'` unit. The rest is cut off. */
  readonly fractionalDigits?: number | undefined;
  readonly numberingSystem?: string | undefined;
  readonly localeMatcher?: 'lookup' | 'best fit' | undefined;
  /** How this unit is worded, in place of `style`. Naming a unit shows it even at zero. */
  readonly years?: UnitWidth | undefined;
  readonly months?: UnitWidth | undefined;
  readonly weeks?: UnitWidth | undefined;
  readonly days?: UnitWidth | undefined;
  /** `'numeric'` and `'2-digit'` start a clock such as 2:05:00 at this unit. */
  readonly hours?: UnitWidth | 'numeric' | '2-digit' | undefined;
  readonly minutes?: UnitWidth | 'numeric' | '2-digit' | undefined;
  readonly seconds?: UnitWidth | 'numeric' | '2-digit' | undefined;
  /** `'numeric'` prints this unit and the smaller ones as decimals of the unit above. */
  readonly milliseconds?: UnitWidth | 'numeric' | undefined;
  readonly microseconds?: UnitWidth | 'numeric' | undefined;
  readonly nanoseconds?: UnitWidth | 'numeric' | undefined;
  /** Whether this unit is shown at zero. `hoursDisplay: 'auto'` turns 0:14:56 into 14:56. */
  readonly yearsDisplay?: UnitDisplay | undefined;
  readonly monthsDisplay?: UnitDisplay | undefined;
  readonly weeksDisplay?: UnitDisplay | undefined;
  readonly daysDisplay?: UnitDisplay | undefined;
  readonly hoursDisplay?: UnitDisplay | undefined;
  readonly minutesDisplay?: UnitDisplay | undefined;
  readonly secondsDisplay?: UnitDisplay | undefined;
  readonly millisecondsDisplay?: UnitDisplay | undefined;
  readonly microsecondsDisplay?: UnitDisplay | undefined;
  readonly nanosecondsDisplay?: UnitDisplay | undefined;
}

/** One unit that may be shown. */
export interface UnitLayout {
  readonly name: FieldName;
  readonly isOnClock: boolean;
  readonly isAlwaysShown: boolean;
  /** Whether the smaller units are its decimals. */
  readonly hasDecimals: boolean;
  readonly intl: () => Intl.NumberFormat;
}

/** All that is kept for one locale and set of options. */
export interface DurationLayout {
  /** From the largest down, without those that are shown as decimals. */
  readonly units: readonly UnitLayout[];
  readonly fractionalDigits: number | undefined;
  readonly hasPlainSpaces: boolean;
  readonly list: Intl.ListFormat;
  /** What stands between the numbers of a clock. */
  readonly separator: () => string;
}

type UnitStyle = UnitWidth | 'numeric' | '2-digit';

const WIDTHS: readonly UnitWidth[] = ['long', 'short', 'narrow'];

/** Checks the options. */
export function durationLayout(locale: Locale, options: DurationFormatOptions | undefined): DurationLayout {
  const tag = readLocale(locale);
  return cachedFormatter(['duration', tag], options, () => createLayout(tag, readOptions(options, optionNames())));
}

/** "hour" for "hours", as Intl names a unit. */
export function singular(name: FieldName): string {
  return name.slice(0, -1);
}

function optionNames(): (keyof DurationFormatOptions)[] {
  const ofUnits = FIELD_NAMES.flatMap((name) => [name, `${name}Display`] as const);
  return ['style', 'fractionalDigits', 'spaces', 'numberingSystem', 'localeMatcher', ...ofUnits];
}

function createLayout(tag: string, options: DurationFormatOptions): DurationLayout {
  const { style: given = 'short', fractionalDigits, numberingSystem, localeMatcher } = options;
  const style = readChoice('style', given, [...WIDTHS, 'digital']);
  if (
    fractionalDigits !== undefined &&
    !(Number.isInteger(fractionalDigits) && fractionalDigits >= 0 && fractionalDigits <= MAX_SECOND_DECIMALS)
  ) {
    throw expected('0 to 9 for fractionalDigits', fractionalDigits);
  }
  const decimals = { minimumFractionDigits: fractionalDigits ?? 0, maximumFractionDigits: MAX_SECOND_DECIMALS };
  const styles = readStyles(options, style);
  const firstDecimal = styles.findIndex((unitStyle, rank) => isNumeric(unitStyle) && rank > rankOf('seconds'));
  const units = FIELD_NAMES.flatMap((name, rank): UnitLayout[] => {
    const unitStyle = styles[rank] as UnitStyle;
    const isDecimal = firstDecimal >= 0 && rank >= firstDecimal;
    const isAlwaysShown = readDisplay(options, name, unitStyle, isDecimal) === 'always';
    if (isDecimal) return [];
    const hasDecimals = rank === firstDecimal - 1;
    const settings = {
      numberingSystem,
      localeMatcher,
      ...numberSettings(name, unitStyle),
      ...(hasDecimals && decimals),
    };
    return [
      {
        name,
        isOnClock: isNumeric(unitStyle),
        isAlwaysShown,
        hasDecimals,
        intl: lazy(() => numberFormat(tag, settings)),
      },
    ];
  });
  return {
    units,
    fractionalDigits,
    hasPlainSpaces: readSpaces(options.spaces),
    // Intl has lists for fewer locales than numbers, and would fall back to the host's.
    list: new Intl.ListFormat([tag, 'en'], { type: 'unit', style: style === 'digital' ? 'short' : style }),
    separator: lazy(() => clockSeparator(tag)),
  };
}

function isNumeric(style: UnitStyle | undefined): style is 'numeric' | '2-digit' {
  return style === 'numeric' || style === '2-digit';
}

/** The style of each unit. Once one is a bare number, so are all smaller ones, and minutes and seconds have two digits. */
function readStyles(options: DurationFormatOptions, base: UnitWidth | 'digital'): UnitStyle[] {
  const styles: UnitStyle[] = [];
  for (const name of FIELD_NAMES) {
    const isDateUnit = rankOf(name) < rankOf('hours');
    const isClockUnit = !isDateUnit && rankOf(name) <= rankOf('seconds');
    const numbers: UnitStyle[] = isClockUnit ? ['numeric', '2-digit'] : ['numeric'];
    const followsNumber = isNumeric(styles.at(-1));
    let style: UnitStyle = base === 'digital' ? 'short' : base;
    if (followsNumber || (base === 'digital' && !isDateUnit)) style = 'numeric';
    if (options[name] !== undefined) {
      const choices = followsNumber ? numbers : [...WIDTHS, ...(isDateUnit ? [] : numbers)];
      style = readChoice(followsNumber ? `${name}, after a numeric unit,` : name, options[name], choices);
    }
    styles.push(followsNumber && isClockUnit ? '2-digit' : style);
  }
  return styles;
}

/** A unit is shown at zero if the caller named its style, or if it is on a clock. */
function readDisplay(
  options: DurationFormatOptions,
  name: FieldName,
  style: UnitStyle,
  isDecimal: boolean,
): UnitDisplay {
  const given = options[`${name}Display`];
  if (given !== undefined) return readChoice(`${name}Display`, given, isDecimal ? ['auto'] : ['auto', 'always']);
  return options[name] !== undefined || isNumeric(style) ? 'always' : 'auto';
}

function numberSettings(name: FieldName, style: UnitStyle): Intl.NumberFormatOptions {
  if (!isNumeric(style)) return { style: 'unit', unit: singular(name), unitDisplay: style };
  return { useGrouping: false, minimumIntegerDigits: style === '2-digit' ? 2 : 1 };
}

function clockSeparator(tag: string): string {
  const clock = new Intl.DateTimeFormat(tag, { timeStyle: 'medium', timeZone: 'UTC' });
  return /\p{Nd}\.\p{Nd}/u.test(clock.format(0)) ? '.' : ':';
}
