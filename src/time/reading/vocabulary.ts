// How a locale writes dates, learnt from Intl's output on first use.
import { memoize } from '../../core/cache.js';
import { digitsOf, lacksData } from '../../core/intl.js';
import { folderFor } from '../../core/typed-text.js';
import { type DateLayout, layoutsOf, orderOf } from './date-layouts.js';
import { isMonthName, type Sample, samplesOf, writtenSamplesOf } from './date-samples.js';
import { learnDateWords, type Phrase } from './date-words.js';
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
  /** The shortest style first. */
  readonly layouts: readonly DateLayout[];
  /** Whether the year comes before the day, next to a month's name. */
  readonly yearFirst: boolean;
  /** Whether some options print a two-digit year on the other side of the day. */
  readonly shortYearVaries: boolean;
  /** The words that follow the year at the end of a written date, such as "г." */
  readonly yearSuffixes: readonly string[];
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

function learnVocabulary(tag: string): Vocabulary {
  const { calendar, numberingSystem } = new Intl.DateTimeFormat(tag).resolvedOptions();
  const fold = folderFor(digitsOf(tag, numberingSystem));
  const readable = READABLE_CALENDARS.test(calendar);
  const samples = readable
    ? [...samplesOf(tag, [...DATE_STYLES, { month: 'long' }, { month: 'short' }], fold), ...writtenSamplesOf(tag)]
    : [];
  const written = samples.filter((sample) => orderOf(sample).length === 3 && sample.parts.some(isMonthName));
  const yearFirst = hasYearBeforeDay(written[0] ?? samples[0]);
  const phrases = learnDateWords(tag, calendar, samples);
  return {
    tag,
    calendar,
    readable,
    otherCalendars: calendar === 'gregory' ? otherCalendarsOf(tag) : [],
    lacksData: lacksData(tag),
    fold,
    layouts: layoutsOf(samples),
    yearFirst,
    shortYearVaries: written.some(
      (sample) => sample.options.year === '2-digit' && hasYearBeforeDay(sample) !== yearFirst,
    ),
    yearSuffixes: written.flatMap((sample) => phrases(textAfterYear(sample))[0]?.markers ?? []),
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
  return parts.at(-2)?.type === 'year' ? (parts.at(-1)?.value ?? '') : '';
}

/** The vocabulary of a locale whose tag has been checked. */
export const vocabularyOf: (tag: string) => Vocabulary = /* @__PURE__ */ memoize(256, learnVocabulary);
