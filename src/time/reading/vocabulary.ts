// How a locale writes dates, learnt from Intl's output. Each of Intl's formatters is slow to make, so what only text
// with words needs is learnt when such text first comes.
import { lazy, memoize } from '../../core/cache.js';
import { digitsOf, lacksData } from '../../core/intl.js';
import { folderFor } from '../../core/typed-text.js';
import { type DateLayout, layoutsOf, orderOf } from './date-layouts.js';
import { isMonthName, type Sample, samplesOf, writtenSamplesOf } from './date-samples.js';
import { learnDateWords, type Phrase } from './date-words.js';
import { wordKey } from './dictionary.js';
import { type OtherCalendar, otherCalendarsOf } from './other-calendars.js';

export interface Vocabulary {
  readonly tag: string;
  readonly calendar: string;
  /** Whether the calendar has the ISO months and days. No layouts are learnt for another. */
  readonly readable: boolean;
  readonly otherCalendars: readonly OtherCalendar[];
  /** Whether the runtime claims the locale, but prints it as it would any unknown one. */
  readonly lacksData: boolean;
  readonly fold: (text: string) => string;
  /** The shortest style first. Those that are printed only beside a weekday are left out unless asked for. */
  readonly layouts: (options: { readonly withWeekday: boolean }) => readonly DateLayout[];
  /** Whether the year comes before the day, next to a month's name. */
  readonly yearFirst: () => boolean;
  /** Whether some options print a two-digit year on the other side of the day. */
  readonly shortYearVaries: () => boolean;
  /** The words that follow the year at the end of a written date, such as "г." */
  readonly yearSuffixes: () => readonly string[];
  /** Whatever follows the year in a written date, at its end or not. */
  readonly textsAfterYear: () => readonly string[];
  /** Whether dates of another calendar than the Gregorian look like ISO dates. */
  readonly looksIso: boolean;
  /** Every way to read a stretch of text. None if it has an unknown word. */
  readonly phrases: (text: string) => readonly Phrase[];
}

export const ISO_DATE: RegExp = /^\d{4}-\d\d-\d\d$/;

const READABLE_CALENDARS = /^(?:gregory|iso8601|buddhist)$/;
const DATE_STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'short' },
  { year: 'numeric', month: 'numeric', day: 'numeric' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  { dateStyle: 'full' },
  { year: 'numeric', month: 'long', day: 'numeric', weekday: 'long' },
  { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' },
  { year: '2-digit', month: '2-digit', day: '2-digit' },
  { year: '2-digit', month: 'numeric', day: 'numeric' },
  { year: 'numeric', month: 'numeric', day: 'numeric', weekday: 'short' },
  { year: '2-digit', month: 'numeric', day: 'numeric', weekday: 'short' },
  { year: '2-digit', month: 'long', day: 'numeric' },
  { year: '2-digit', month: 'short', day: 'numeric' },
  { year: '2-digit', month: 'long', day: 'numeric', weekday: 'short' },
  { year: '2-digit', month: 'short', day: 'numeric', weekday: 'short' },
];
const ALL_STYLES: readonly Intl.DateTimeFormatOptions[] = /* @__PURE__ */ DATE_STYLES.concat(
  { month: 'long' },
  { month: 'short' },
);
const NO_WORDS: readonly Phrase[] = [{ markers: [] }];

function learnVocabulary(tag: string): Vocabulary {
  const { calendar, numberingSystem } = new Intl.DateTimeFormat(tag, { timeZone: 'UTC' }).resolvedOptions();
  const fold = folderFor(digitsOf(tag, numberingSystem));
  const readable = READABLE_CALENDARS.test(calendar);
  const samplesOfStyle = memoize(ALL_STYLES.length, (style: Intl.DateTimeFormatOptions) =>
    samplesOf(tag, [style], fold),
  );
  const samplesIn = (styles: readonly Intl.DateTimeFormatOptions[]): Sample[] =>
    readable ? [...styles.flatMap(samplesOfStyle), ...writtenSamplesOf(tag)] : [];

  const plainLayouts = lazy(() => layoutsOf(samplesIn(DATE_STYLES.filter(({ weekday }) => !weekday))));
  const allLayouts = lazy(() => layoutsOf(samplesIn(DATE_STYLES)));
  const written = lazy(() =>
    samplesIn(DATE_STYLES).filter((sample) => sample.parts.some(isMonthName) && orderOf(sample).length === 3),
  );
  const yearFirst = lazy(() => hasYearBeforeDay(written()[0] ?? samplesIn(DATE_STYLES)[0]));
  const words = lazy(() => learnDateWords(tag, calendar, samplesIn(ALL_STYLES)));
  const phrases = (text: string): readonly Phrase[] => (wordKey(text) === '' ? NO_WORDS : words()(text));
  return {
    tag,
    calendar,
    readable,
    otherCalendars: calendar === 'gregory' ? otherCalendarsOf(tag) : [],
    lacksData: lacksData(tag),
    fold,
    layouts: ({ withWeekday }) => (withWeekday ? allLayouts() : plainLayouts()),
    yearFirst,
    shortYearVaries: lazy(() =>
      written().some((sample) => sample.options.year === '2-digit' && hasYearBeforeDay(sample) !== yearFirst()),
    ),
    yearSuffixes: lazy(() =>
      written()
        .filter(({ parts }) => parts.at(-2)?.type === 'year')
        .flatMap((sample) => phrases(textAfterYear(sample))[0]?.markers ?? []),
    ),
    textsAfterYear: lazy(() => written().map(textAfterYear)),
    looksIso: calendar !== 'gregory' && printsLikeIso(tag, fold),
    phrases,
  };
}

function printsLikeIso(tag: string, fold: (text: string) => string): boolean {
  return DATE_STYLES.some((options) => {
    const intl = new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC' });
    return ISO_DATE.test(fold(intl.format(Date.UTC(2024, 11, 20))));
  });
}

function hasYearBeforeDay(sample: Sample | undefined): boolean {
  const order = orderOf(sample);
  return order.indexOf('year') < order.indexOf('day');
}

function textAfterYear({ parts }: Sample): string {
  return parts[parts.findIndex(({ type }) => type === 'year') + 1]?.value ?? '';
}

/** The vocabulary of a locale whose tag has been checked. */
export const vocabularyOf: (tag: string) => Vocabulary = /* @__PURE__ */ memoize(256, learnVocabulary);
