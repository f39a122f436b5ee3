// What can be told of a typed date without the values of its digits. All the dates of one column share that work.
import { memoize } from '../../core/cache.js';
import { type DateField, NUMBER } from './date-layouts.js';
import { arrange } from './date-order.js';
import { joinPhrases, type Phrase } from './date-words.js';
import type { Vocabulary } from './vocabulary.js';

/** One way to read a date: what its words say, and which of its numbers each field is. */
export interface Arrangement {
  readonly phrase: Phrase;
  readonly yearAt: number;
  /** -1 where the month has a name. */
  readonly monthAt: number;
  readonly dayAt: number;
}

const ORDINAL_SUFFIX =
  /^(?:(?:st|nd|rd|th)(?: of)?|er|re|ste|de|:?[ea]|[oºª°]|e?ro|ης?|-?(?:го|go|о?е)|-j?[áé]n)(?![\p{L}\p{M}])/iu;
/** Short numbers with one dash, between the first two, as in "10-12 March": a range of days, without a year. */
export const DAY_RANGE: RegExp = /^(?!.*\d{3})[^\d-]*\d+[ .]*-[ .]*\d[^-]*$/;
const STRAY_PUNCTUATION = /^[-/.,]|[-/,]$/;
/** Enough for every month with every weekday, and days of one digit or two. */
const MAX_SHAPES = 256;

const readers = /* @__PURE__ */ new WeakMap<Vocabulary, (shape: string) => Arrangement[]>();

/** Every way to read text as a date, whatever its digits are. */
export function arrangementsOf(text: string, vocabulary: Vocabulary): readonly Arrangement[] {
  let read = readers.get(vocabulary);
  if (!read) {
    read = memoize(MAX_SHAPES, (shape: string) => readShape(shape, vocabulary));
    readers.set(vocabulary, read);
  }
  return read(text.replace(/\d/g, '0'));
}

function readShape(shape: string, vocabulary: Vocabulary): Arrangement[] {
  const numbers = shape.match(/\d+/g) ?? [];
  if (numbers.length > 3 || STRAY_PUNCTUATION.test(shape) || DAY_RANGE.test(shape)) return [];
  const stretches = shape.split(/\d+/);
  const bare = withoutOrdinals(stretches, vocabulary);

  function canBe(field: DateField, index: number, { era }: Phrase): boolean {
    const isOrdinal = bare[index + 1] !== stretches[index + 1];
    const isAfterApostrophe = /(?:^| )'$/.test(stretches[index] as string);
    if ((isOrdinal && field !== 'day') || (isAfterApostrophe && field !== 'year')) return false;
    const { length } = numbers[index] as string;
    if (field !== 'year') return length <= 2;
    return length === 2 || length === 4 || (era === 'beforeCommon' && length <= 6);
  }

  return readWords(bare, vocabulary).flatMap((phrase) =>
    arrange(shape, numbers, phrase, vocabulary)
      .filter((order) => order.every((field, index) => canBe(field, index, phrase)))
      .map((order) => ({
        phrase,
        yearAt: order.indexOf('year'),
        monthAt: order.indexOf('month'),
        dayAt: order.indexOf('day'),
      })),
  );
}

/** The text before, between and after the numbers, without the suffixes that make a number an ordinal. */
export function withoutOrdinals(stretches: readonly string[], { phrases }: Vocabulary): string[] {
  return stretches.map((text, index) =>
    index > 0 && phrases(text).length === 0 ? text.replace(ORDINAL_SUFFIX, '') : text,
  );
}

/** Every reading of the text around the numbers. Its markers show where the numbers stand. */
function readWords([first = '', ...others]: readonly string[], { phrases }: Vocabulary): readonly Phrase[] {
  let readings = phrases(first);
  for (const stretch of others) {
    const joined: Phrase[] = [];
    for (const reading of readings) {
      for (const phrase of phrases(stretch)) {
        const both = joinPhrases(reading, phrase, NUMBER);
        if (both) joined.push(both);
      }
    }
    readings = joined;
  }
  return readings;
}
