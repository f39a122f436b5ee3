// The English names of months and weekdays, which programs print whatever their user's language.
import { weekdayOf } from '../base/iso-calendar.js';

// prettier-ignore
export const MONTH_NAMES: readonly string[] = [
  'January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September', 'October', 'November', 'December',
];
// prettier-ignore
const WEEKDAY_NAMES: readonly string[] = [
  'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday',
];

const SHORT_LENGTH = 3;

/** "Mar" for "March". */
export function shortName(name: string): string {
  return name.slice(0, SHORT_LENGTH);
}

/** Whether a word is a name or its start, in any case. */
export function abbreviates(word: string, name: string): boolean {
  return name.toLowerCase().startsWith(word.toLowerCase());
}

/** The name of an epoch day's weekday. */
export function weekdayNameOf(epochDay: number): string {
  return WEEKDAY_NAMES[weekdayOf(epochDay) - 1] as string;
}
