// Two faults in a few of CLDR's patterns, which would make a date read as another, and printers that mend them.
import { digitsOf, joinParts } from '../../core/intl.js';
import { folderFor } from '../../core/typed-text.js';
import { DAY_MS } from '../base/iso-calendar.js';
import type { Zone } from '../zone/zone.js';
import { inSingleFields, type Settings } from './format-settings.js';
import { showsWeekYear, yearNamer } from './week-year-guard.js';
import { type Part, partText, type Printer, ZoneFormatter } from './zone-formatter.js';

/**
 * - `'weekYear'`: the pattern has the year of the week.
 * - `'dayAndMonthSwapped'`: its numbers look like an ISO date or like the locale's short style, but are in another order.
 */
export type PatternFault = 'weekYear' | 'dayAndMonthSwapped';

const WEEK_MS = 7 * DAY_MS;
const FIELD_ORDER = /^(?:year|month|day)$/;

/** What is wrong with the pattern of a formatter in UTC, if anything. */
export function faultOf(locale: string, settings: Settings, intl: Intl.DateTimeFormat): PatternFault | undefined {
  if (showsWeekYear(intl)) return 'weekYear';
  const { month, weekday } = settings;
  return !weekday && (month === 'numeric' || month === '2-digit') && swapsDayAndMonth(locale, intl)
    ? 'dayAndMonthSwapped'
    : undefined;
}

/** A printer that mends a fault. */
export function mendingPrinter(fault: PatternFault, locale: string, settings: Settings, zone: Zone): Printer {
  const parts = (fault === 'weekYear' ? withCalendarYear : withDayAndMonthInOrder)(locale, settings, zone);
  return { parts, text: (time) => joinParts(parts(time)) };
}

function orderOf(intl: Intl.DateTimeFormat): string {
  return intl
    .formatToParts(0)
    .flatMap(({ type }) => (FIELD_ORDER.test(type) ? [type] : []))
    .join();
}

function swapsDayAndMonth(locale: string, intl: Intl.DateTimeFormat): boolean {
  const order = orderOf(intl);
  if (order === 'year,day,month') return true;
  const swapped = { 'day,month,year': 'month,day,year', 'month,day,year': 'day,month,year' }[order];
  if (!swapped) return false;
  const short = new Intl.DateTimeFormat(locale, { dateStyle: 'short', calendar: 'gregory', timeZone: 'UTC' });
  return intl.resolvedOptions().calendar === 'gregory' && !showsWeekYear(short) && orderOf(short) === swapped;
}

/** With two digits for each, most locales switch to their short style's pattern. In the rest, the two change places. */
function withDayAndMonthInOrder(locale: string, settings: Settings, zone: Zone): Printer['parts'] {
  const padded: Settings = { ...settings, month: '2-digit', day: '2-digit' };
  const formatter = new ZoneFormatter(locale, padded, zone);
  const isSwapped = swapsDayAndMonth(locale, new Intl.DateTimeFormat(locale, { ...padded, timeZone: 'UTC' }));
  return (time) => {
    const parts = formatter.parts(time);
    return parts.map((part) => {
      if (!isSwapped || (part.type !== 'day' && part.type !== 'month')) return part;
      const type = part.type === 'day' ? 'month' : 'day';
      return { type, value: partText(parts, type) };
    });
  };
}

/** Intl cannot be asked for these parts. They are found in its text, and the year is taken from a day clear of New Year. */
function withCalendarYear(locale: string, settings: Settings, zone: Zone): Printer['parts'] {
  const formatter = new ZoneFormatter(locale, settings, zone);
  const withoutYear: Settings = { ...inSingleFields(settings), year: undefined, era: undefined };
  const inUtc = new Intl.DateTimeFormat(locale, { ...withoutYear, timeZone: 'UTC' });
  const otherFields = showsWeekYear(inUtc) ? undefined : new ZoneFormatter(locale, withoutYear, zone);
  const { calendar, numberingSystem } = inUtc.resolvedOptions();
  const digits = digitsOf(locale, numberingSystem);
  const partsAt = (time: number): Part[] => findParts(formatter.text(time), otherFields?.parts(time) ?? [], digits);
  const yearAt = (time: number): string => yearNamer(calendar).format(zone.wallAt(time));

  return (time) => {
    const awayFromNewYear = [-WEEK_MS, WEEK_MS].find((step) => yearAt(time - step) !== yearAt(time)) ?? 0;
    const year = partText(partsAt(time + awayFromNewYear), 'year');
    return partsAt(time).map((part) => (part.type === 'year' && year ? { type: 'year', value: year } : part));
  };
}

/** Splits text at the known fields. The number that is none of them is the year. */
function findParts(text: string, known: readonly Part[], digits: readonly string[]): Part[] {
  const fold = folderFor(digits);
  const unpadded = (value: string): string => fold(value).replace(/^0+/, '');
  const fields = known.filter(({ type }) => type !== 'literal');
  const names = fields.map(({ value }) => value.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const pieces = text.split(new RegExp(`(${[`[${digits.join('')}]+`, ...names].join('|')})`, 'u'));
  const parts = pieces.map((value, index): Part => {
    if (index % 2 === 0) return { type: 'literal', value };
    const found = fields.findIndex((field) => unpadded(field.value) === unpadded(value));
    const [field] = found < 0 ? [] : fields.splice(found, 1);
    return { type: field?.type ?? 'year', value };
  });
  return parts.filter(({ value }) => value !== '');
}
