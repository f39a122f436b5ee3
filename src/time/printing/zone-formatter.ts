// An Intl formatter for any zone, including the offsets that Node 20's Intl does not take as zones.
import { createFormatter, digitsOf, inDigits } from '../../core/intl.js';
import { twoDigits } from '../base/digits.js';
import { MAX_EPOCH_MS } from '../base/epoch.js';
import { timeOutOfRange } from '../base/errors.js';
import type { Zone } from '../zone/zone.js';
import type { Settings } from './format-settings.js';

export type Part = Intl.DateTimeFormatPart;
export type RangePart = Intl.DateTimeRangeFormatPart;

/** Prints an epoch millisecond. The parts always join to the text. */
export interface Printer {
  text(time: number): string;
  parts(time: number): Part[];
}

/** What the stand-in zone is called, and what to print in its place. */
type Rename = readonly [standIn: string, own: string];

const HOUR_SECONDS = 3600;
/** The hours of the stand-in for an offset that has no Etc zone. Its digits are easy to find in the zone's name. */
const STAND_IN_HOURS = 11;

/**
 * An offset is printed through one of the Etc zones, which cover the whole hours. For any other offset, the time is
 * shifted and the zone's name is rewritten. Ask `showsWeekYear` before calling for parts.
 */
export class ZoneFormatter implements Printer {
  declare private readonly intl: Intl.DateTimeFormat;
  /** Milliseconds from the real time to the time that Intl is given. */
  declare private readonly shift: number;
  declare private readonly renames: readonly Rename[];

  constructor(locale: string, settings: Settings, zone: Zone) {
    const offset = zone.fixed ?? 0;
    const hours = offset / HOUR_SECONDS;
    const hasEtcZone = Number.isInteger(hours) && hours >= -12 && hours <= 14;
    const etcHours = hasEtcZone ? hours : Math.sign(offset) * STAND_IN_HOURS;
    const timeZone = zone.fixed === undefined ? zone.id : etcZone(etcHours);
    this.intl = createFormatter(Intl.DateTimeFormat, locale, { ...settings, timeZone });
    this.shift = (offset - etcHours * HOUR_SECONDS) * 1000;
    this.renames = hasEtcZone ? [] : renamesFor(locale, this.intl, offset);
  }

  text(time: number): string {
    return this.renamed(this.intl.format(this.shifted(time)));
  }

  parts(time: number): Part[] {
    const shifted = this.shifted(time);
    const parts = partsOf(this.intl, shifted);
    return parts.map((part) => ({ ...part, value: this.renamed(part.value) }));
  }

  rangeText(start: number, end: number): string {
    return this.renamed(this.intl.formatRange(this.shifted(start), this.shifted(end)));
  }

  rangeParts(start: number, end: number): RangePart[] {
    const times = [this.shifted(start), this.shifted(end)] as const;
    const parts = cutFrom(this.intl.formatRange(...times), this.intl.formatRangeToParts(...times));
    return parts.map((part) => ({ ...part, value: this.renamed(part.value) }));
  }

  private shifted(time: number): number {
    if (Math.abs(time + this.shift) > MAX_EPOCH_MS) throw timeOutOfRange();
    return time + this.shift;
  }

  private renamed(text: string): string {
    const rename = this.renames.find(([standIn]) => text.includes(standIn));
    return rename ? text.replaceAll(...rename) : text;
  }
}

/** Intl's parts, with the spaces of its text. On Node 20, the two differ. */
export function partsOf(intl: Intl.DateTimeFormat, time: number): Part[] {
  return cutFrom(intl.format(time), intl.formatToParts(time));
}

function cutFrom<T extends Part>(text: string, parts: readonly T[]): T[] {
  let end = 0;
  return parts.map((part) => {
    const start = end;
    end += part.value.length;
    return { ...part, value: text.slice(start, end) };
  });
}

/** The text of the first part of a type, or nothing. */
export function partText(parts: readonly Part[], type: Part['type']): string {
  return parts.find((part) => part.type === type)?.value ?? '';
}

/** The signs of the Etc zones are inverted. */
function etcZone(hours: number): string {
  return hours === 0 ? 'UTC' : `Etc/GMT${hours < 0 ? '+' : '-'}${Math.abs(hours)}`;
}

/** The long and the short name of an offset, written as the locale writes those of the stand-in. */
function renamesFor(locale: string, standIn: Intl.DateTimeFormat, offset: number): Rename[] {
  const { numberingSystem, timeZone } = standIn.resolvedOptions();
  const standInName = (timeZoneName: 'longOffset' | 'shortOffset'): string => {
    const intl = new Intl.DateTimeFormat(locale, { second: 'numeric', timeZone, timeZoneName, numberingSystem });
    return partText(intl.formatToParts(0), 'timeZoneName');
  };
  const local = (text: string): string => inDigits(text, digitsOf(locale, numberingSystem));
  const longName = standInName('longOffset');
  const [beforeHours = '', afterHours = ''] = longName.split(local(`${STAND_IN_HOURS}`));
  const minutes = Math.abs(offset) / 60;
  const hours = Math.floor(minutes / 60);
  const withMinutes = afterHours.replace(local('00'), local(twoDigits(minutes % 60)));
  return [
    [longName, beforeHours + local(twoDigits(hours)) + withMinutes],
    [standInName('shortOffset'), beforeHours + local(`${hours}`) + withMinutes],
  ];
}
