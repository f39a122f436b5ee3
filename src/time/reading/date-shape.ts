// What can be told of a typed date without the values of its digits. All the dates of one column share that work.
import { memoize } from '../../core/cache.js';
import { type DateField, NUMBER } from './date-layouts.js';
import { arrange, type Order } from './date-order.js';
import { joinPhrases, type Phrase } from './date-words.js';
import {
  isTwoDaysBesideName,
  isTwoDaysInOrder,
  looksLikeTwoDays,
  looksLikeTwoMonths,
  type NamePlace,
} from './day-ranges.js';
import { STRAY_PUNCTUATION } from './dictionary.js';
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
  /^(?:(?:st|nd|rd|th)(?: of)?|er|re|ste|de|:?[ea]|[oºª°]|e?ro|ης?|-?(?:го|go|о?е)|-j?[áé]n|লা|রা|ঠা|ই|শে|hb|-ին)(?![\p{L}\p{M}])/iu;
const NAME_PLACES: readonly NamePlace[] = ['first', 'between', 'last'];
/** Enough for every month with every weekday, and days of one digit or two. */
const MAX_SHAPES = 256;

const readers = /* @__PURE__ */ new WeakMap<Vocabulary, (shape: string) => Arrangement[]>();

/** Every way to read text of some shape as a date, whatever its digits are. */
export function arrangementsOf(shape: string, vocabulary: Vocabulary): readonly Arrangement[] {
  let read = readers.get(vocabulary);
  if (!read) {
    read = memoize(MAX_SHAPES, (key: string) => readShape(key, vocabulary));
    readers.set(vocabulary, read);
  }
  return read(shape);
}

function readShape(shape: string, vocabulary: Vocabulary): Arrangement[] {
  const numbers = shape.match(/\d+/g) ?? [];
  if (numbers.length > 3 || STRAY_PUNCTUATION.test(shape)) return [];
  if (looksLikeTwoDays(shape) || looksLikeTwoMonths(shape)) return [];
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

  function isTwoDays(order: Order, { month, era }: Phrase): boolean {
    if (!month) return isTwoDaysInOrder(shape, order);
    const nameAt = bare.findIndex((text) => vocabulary.phrases(text).some((phrase) => phrase.month === month));
    return !era && isTwoDaysBesideName(shape, NAME_PLACES[nameAt] as NamePlace, order, vocabulary);
  }

  return readWords(bare, vocabulary.phrases).flatMap((phrase) =>
    arrange(shape, numbers, phrase, vocabulary)
      .filter((order) => order.every((field, index) => canBe(field, index, phrase)) && !isTwoDays(order, phrase))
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
export function readWords(
  [first = '', ...others]: readonly string[],
  phrases: Vocabulary['phrases'],
): readonly Phrase[] {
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
