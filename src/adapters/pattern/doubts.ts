// Patterns that are right for some values or some callers, and mislead for others.
import { invalidArgument } from '../../core/errors.js';
import { show } from '../../core/show.js';
import type { Pattern } from './compile.js';
import { DAY_PERIOD_LETTERS, letterTest, splitPattern } from './parts.js';
import { type Printer, printerFor, type Subject } from './tokens.js';

/**
 * Refuses to print text that would be wrong for this value.
 *
 * @param strict Also refuses what is right only on other days, or only if more is shown beside the text.
 */
export function refuseMisleading(value: unknown, subject: Subject, pattern: Pattern, strict: boolean): void {
  const { source, has, weekYear } = pattern;
  if (subject.date.year < 1 && has('yY') && !has('G') && (strict || !expectsEra(pattern))) {
    throw invalidArgument(
      `${show(value)} is before the year 1, which ${show(source)} cannot show. Add G for the era, or use uuuu.`,
    );
  }
  if (pattern.saysUtc && subject.offsetSeconds !== 0) {
    throw invalidArgument(
      `${show(source)} labels the time as UTC, but it is shown in ${subject.timeZone}. Pass { timeZone: 'UTC' }, or use XXX for the offset.`,
    );
  }
  if (weekYear && (strict || isInWeekOfOtherYear(subject, weekYear, pattern))) {
    throw invalidArgument(
      `${show(source)} has a week beside the calendar year, which is off around New Year. Use ${weekYear} for the year of the week.`,
    );
  }
  // A locale's own time may lack them, as the Uzbek one does.
  if (strict && !has(`Hk${DAY_PERIOD_LETTERS}`) && letterTest(splitPattern(source))('hK')) {
    throw invalidArgument(`${show(source)} has a 12-hour clock without AM or PM. Use HH for 24 hours, or add "a".`);
  }
}

/** Whether a pattern spells the era out, or has the bare `y` that goes with one. */
function expectsEra({ source, settings }: Pattern): boolean {
  const names = ['BC', 'B.C.', settings.locale.localize.era(0, { width: 'abbreviated' })];
  return splitPattern(source).some(({ isToken, value }) =>
    isToken ? /^yo?$/.test(value) : names.some((name) => value.includes(name)),
  );
}

function isInWeekOfOtherYear(subject: Subject, weekYear: string, { settings }: Pattern): boolean {
  const print = printerFor(weekYear, settings) as Printer;
  return Number(print(subject)) !== subject.date.year;
}
