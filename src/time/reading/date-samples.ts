// Dates as a locale prints them, from which its words and layouts are learnt.
import { showsWeekYear } from '../printing/week-year-guard.js';
import { languageOf, WRITTEN_DATES } from './everyday-words.js';

/** A printed date, with its digits and punctuation folded into ASCII. */
export interface Sample {
  readonly options: Intl.DateTimeFormatOptions;
  readonly month: number;
  readonly weekday: number;
  readonly parts: readonly Intl.DateTimeFormatPart[];
}

/**
 * The 20th of each month of 2024, which covers every weekday too. A style that brings no new words is printed
 * for January alone.
 */
export function samplesOf(
  tag: string,
  styles: readonly Intl.DateTimeFormatOptions[],
  fold: (text: string) => string,
): Sample[] {
  return styles.flatMap((options) => {
    const intl = new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC' });
    if (showsWeekYear(intl)) return [];
    return Array.from({ length: bringsWords(options) ? 12 : 1 }, (_, monthIndex): Sample => {
      const date = new Date(Date.UTC(2024, monthIndex, 20));
      const parts = intl.formatToParts(date).map(({ type, value }) => ({ type, value: fold(value) }));
      return { options, month: monthIndex + 1, weekday: date.getUTCDay() || 7, parts };
    });
  });
}

/** Two digits for the year change no name, and a month in numbers has none. */
function bringsWords({ year, month, weekday }: Intl.DateTimeFormatOptions): boolean {
  return year !== '2-digit' && (month !== 'numeric' || weekday !== undefined);
}

/** 20 January 2024 in the ways that people write it with words between its numbers, and Intl does not. */
export function writtenSamplesOf(tag: string): Sample[] {
  const types: Readonly<Record<string, Intl.DateTimeFormatPartTypes>> = { 2024: 'year', 1: 'month', 20: 'day' };
  return (WRITTEN_DATES[languageOf(tag)] ?? []).map((text) => ({
    options: {},
    month: 1,
    weekday: 6,
    parts: text.split(/(\d+)/).map((value) => ({ type: types[value] ?? 'literal', value })),
  }));
}

/** Whether a part is a month in words. "tháng 3" is not: it is a filler and a number. */
export function isMonthName({ type, value }: Intl.DateTimeFormatPart): boolean {
  return type === 'month' && !/\d/.test(value);
}
