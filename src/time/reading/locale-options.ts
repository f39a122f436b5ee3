import { readFields } from '../../core/arguments.js';
import type { Locale } from '../../core/intl.js';

/** How to read a date that a person typed. */
export interface DateParseOptions {
  /** Decides the order of day and month, and the language of their names. */
  readonly locale: Locale;
  /** The first of the hundred years that two digits can mean. The default is 1970. For birthdays, pass an earlier one. */
  readonly twoDigitYearsFrom?: number | undefined;
}

/** Refuses unknown options. The parsers check the values. */
export function readDateParseOptions(options: DateParseOptions): DateParseOptions {
  return readFields(options, ['locale', 'twoDigitYearsFrom']);
}
