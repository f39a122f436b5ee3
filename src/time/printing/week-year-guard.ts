// A few of CLDR's patterns show the year of the week by mistake, which is wrong around New Year. On those, V8's
// formatToParts and formatRangeToParts abort the process, so ask here first.
import { memoize } from '../../core/cache.js';
import { digitsOf } from '../../core/intl.js';
import { folderFor } from '../../core/typed-text.js';
import { DAY_MS } from '../base/iso-calendar.js';

/** Years far enough apart to start on different weekdays, and mostly to end in digits that are no day of a month. */
const SAMPLE_YEARS = [2000, 2015, 2030, 2045, 2060, 2075, 2090];
const WELL_INSIDE_YEAR_MS = 100 * DAY_MS;
/** The last day is sampled in its evening, so that a range of hours that ends then lies within it. */
const EVENING_TO_MIDNIGHT_MS = 4 * 3_600_000;
/** Intl has a pattern for each field in which a range's ends can first differ: from the minute to the year. */
const RANGE_LENGTHS_MS = [60_000, 3_600_000, 46_800_000, 86_400_000, 3_456_000_000, 34_560_000_000];

/** Names the year of a time in UTC, with its era, in a calendar. */
export const yearNamer: (calendar: string) => Intl.DateTimeFormat = /* @__PURE__ */ memoize(
  32,
  (calendar) => new Intl.DateTimeFormat('en', { calendar, era: 'short', year: 'numeric', timeZone: 'UTC' }),
);

const newYearsDays = /* @__PURE__ */ memoize(32, (calendar: string): number[] =>
  SAMPLE_YEARS.map((year) => {
    const namer = yearNamer(calendar);
    let time = Date.UTC(year - 1, 11, 31);
    const oldYear = namer.format(time);
    while (namer.format(time) === oldYear) time += DAY_MS;
    return time;
  }),
);

/** Whether a formatter in UTC shows the year of the week. */
export function showsWeekYear(intl: Intl.DateTimeFormat): boolean {
  return yearChangesOffNewYear(intl, (time) => intl.format(time));
}

/** Whether a formatter in UTC shows the year of the week at either end of some range. */
export function showsWeekYearInRanges(intl: Intl.DateTimeFormat): boolean {
  return RANGE_LENGTHS_MS.some((length) =>
    yearChangesOffNewYear(intl, (time, edge) =>
      edge === 'first' ? intl.formatRange(time, time + length) : intl.formatRange(time - length, time),
    ),
  );
}

/** Whether the first or the last day of some year is printed with another year than a day well inside it. */
function yearChangesOffNewYear(
  intl: Intl.DateTimeFormat,
  print: (time: number, edge: 'first' | 'last') => string,
): boolean {
  const { calendar, locale, numberingSystem } = intl.resolvedOptions();
  const fold = numberingSystem === 'latn' ? String : folderFor(digitsOf(locale, numberingSystem));
  const yearsIn = (text: string): string =>
    [...new Set(fold(text).match(/\d+/g))].filter((digits) => Number(digits) > 31).join();
  return newYearsDays(calendar).some((first) => {
    const last = first - EVENING_TO_MIDNIGHT_MS;
    return (
      yearsIn(print(first, 'first')) !== yearsIn(print(first + WELL_INSIDE_YEAR_MS, 'first')) ||
      yearsIn(print(last, 'last')) !== yearsIn(print(last - WELL_INSIDE_YEAR_MS, 'last'))
    );
  });
}
