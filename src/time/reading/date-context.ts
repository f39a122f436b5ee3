// What one call of a date's parseLocale reads by.
import { readInteger } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import { type Locale, readLocale } from '../../core/intl.js';
import { type Vocabulary, vocabularyOf } from './vocabulary.js';

export interface DateContext {
  /** The caller's whole text, for errors. */
  readonly input: unknown;
  readonly vocabulary: Vocabulary;
  readonly twoDigitYearsFrom: number;
}

/** Checks the options of `parseLocale`. */
export function readDateContext(input: unknown, locale: Locale, twoDigitYearsFrom: unknown = 1970): DateContext {
  const firstYear = readInteger('twoDigitYearsFrom', twoDigitYearsFrom);
  if (firstYear < 1000 || firstYear > 9900) {
    throw invalidArgument(`twoDigitYearsFrom must be a year from 1000 to 9900, such as 1930, but got ${firstYear}.`);
  }
  return { input, vocabulary: vocabularyOf(readLocale(locale)), twoDigitYearsFrom: firstYear };
}
