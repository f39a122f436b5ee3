// How a locale writes a month with its year, learnt from Intl's output on first use.
import { memoize } from '../../core/cache.js';
import { type DateLayout, layoutsOf, orderOf } from './date-layouts.js';
import { isMonthName, samplesOf } from './date-samples.js';
import { learnDateWords } from './date-words.js';
import { type Vocabulary, vocabularyOf } from './vocabulary.js';

export interface MonthVocabulary {
  readonly layouts: readonly DateLayout[];
  /** Whether a day comes after its month's name, as in "March 24". */
  readonly dayFollowsMonth: boolean;
  /** Whether a year comes before a month's name, and a day does not. */
  readonly yearLeadsMonth: boolean;
  /** Every way to read a stretch of text. It knows none of the words that mark a day. */
  readonly phrases: Vocabulary['phrases'];
}

type Options = Intl.DateTimeFormatOptions;

const MONTH_STYLES: readonly Options[] = [
  { year: 'numeric', month: 'long' },
  { year: 'numeric', month: 'short' },
  { year: 'numeric', month: 'numeric' },
  { year: '2-digit', month: '2-digit' },
];
/** Beside a day, many languages inflect the name. */
const NAME_STYLES: readonly Options[] = [{ month: 'long', day: 'numeric' }, { month: 'long' }, { month: 'short' }];

function learnMonthVocabulary(tag: string): MonthVocabulary {
  const { fold, readable, calendar: ownCalendar } = vocabularyOf(tag);
  const calendar = readable ? ownCalendar : 'gregory';
  const [samples = [], named = []] = [MONTH_STYLES, NAME_STYLES].map((styles) =>
    samplesOf(
      tag,
      styles.map((options) => ({ ...options, calendar })),
      fold,
    ),
  );
  const names = named.map((sample) => ({ ...sample, parts: sample.parts.filter(isMonthName) }));
  const dayFollowsMonth = orderOf(named[0])[0] === 'month';
  return {
    layouts: layoutsOf(samples, 2),
    dayFollowsMonth,
    yearLeadsMonth: dayFollowsMonth && orderOf(samples[0])[0] === 'year',
    phrases: learnDateWords(tag, calendar, [...samples, ...names]),
  };
}

/** The vocabulary of months for a locale whose tag has been checked. */
export const monthVocabularyOf: (tag: string) => MonthVocabulary = /* @__PURE__ */ memoize(256, learnMonthVocabulary);
