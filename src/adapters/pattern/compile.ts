// Checks a pattern once, and prepares what prints it.
import type { Locale } from 'date-fns/locale';
import { enUS } from 'date-fns/locale/en-US';
import { readText } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { invalidArgument } from '../../core/errors.js';
import { expected, show } from '../../core/show.js';
import { findMistake } from './mistakes.js';
import { expandLongTokens, letterTest, type Part, splitPattern } from './parts.js';
import { type Printer, printerFor, type Settings, type Subject } from './tokens.js';
import { isLabelledUtc } from './utc-label.js';

/** A pattern that has been checked, in one locale. */
export interface Pattern {
  /** As the caller wrote it. */
  readonly source: string;
  readonly parts: readonly Part[];
  /** Whether any token has one of these letters. */
  readonly has: (letters: string) => boolean;
  /** Whether its literal text says that the time is in UTC. */
  readonly saysUtc: boolean;
  /** The token that would give its week the right year, where it has only the calendar year. */
  readonly weekYear: string | undefined;
  readonly settings: Settings;
  /** One printer for each part. */
  readonly printers: (subject: Subject) => readonly (Printer | string)[];
}

/** What to write for the letters of Moment, Java and .NET that date-fns lacks. */
const FOREIGN_TOKENS: Readonly<Record<string, string>> = {
  A: 'a for AM or PM',
  W: 'I for the ISO week',
  Z: 'XXX for an offset',
  f: 'S for a fraction of a second',
};

const compilers = /* @__PURE__ */ new WeakMap<Locale, (pattern: string) => Pattern>();

/**
 * The checked form of a pattern, which is cached.
 *
 * @throws `INVALID_ARGUMENT` for an unknown token, or one that cannot be what was meant.
 */
export function compile(pattern: string, locale: Locale = enUS): Pattern {
  if (typeof (locale as Partial<Locale> | null)?.localize !== 'object') {
    throw expected('a date-fns locale', locale, 'Import one, as in: import { de } from "date-fns/locale/de".');
  }
  let compiler = compilers.get(locale);
  if (!compiler) {
    compiler = memoize(256, (source: string) => build(source, locale));
    compilers.set(locale, compiler);
  }
  return compiler(pattern);
}

function build(source: string, locale: Locale): Pattern {
  if (readText(source, 'INVALID_ARGUMENT') === '') throw invalidArgument('The pattern is empty.');
  const { weekStartsOn = 0, firstWeekContainsDate = 1 } = locale.options ?? {};
  const settings = { locale, weekStartsOn, firstWeekContainsDate };
  const parts = splitPattern(expandLongTokens(source, locale));
  const printers = printersFor(source, parts, settings);
  const mistake = findMistake(source, parts);
  if (mistake) throw invalidArgument(`${show(source)} ${mistake}`);
  const has = letterTest(parts);
  return { source, parts, has, saysUtc: isLabelledUtc(parts), weekYear: missingWeekYear(has), settings, printers };
}

/** The token for the year that a pattern's week belongs to, if only the calendar year stands beside that week. */
function missingWeekYear(has: Pattern['has']): string | undefined {
  if (!has('yu') || !has('wI') || has('YRMLdD')) return undefined;
  return has('I') ? 'RRRR' : 'YYYY';
}

function printersFor(source: string, parts: Part[], settings: Settings): Pattern['printers'] {
  const printerOf = memoize(256, (token: string): Printer => {
    const printer = printerFor(token, settings);
    if (printer) return printer;
    const meant = FOREIGN_TOKENS[token.charAt(0)];
    const advice = meant ? `Use ${meant}, or put` : 'Put';
    throw invalidArgument(`${show(token)} in ${show(source)} is not a token. ${advice} literal text in 'quotes'.`);
  });
  const printersOf = (list: Part[]): (Printer | string)[] =>
    list.map(({ isToken, value }) => (isToken ? printerOf(value) : value));
  const fixed = printersOf(parts);
  // French, for one, turns "do" into "d" before a month's name, except on the first.
  const { preprocessor } = settings.locale.localize;
  return (subject) => {
    const own = preprocessor?.(subject.toUTCDate(), parts) ?? parts;
    return own === parts ? fixed : printersOf(own);
  };
}

/** The text of each part. */
export function printParts({ printers }: Pattern, subject: Subject): string[] {
  return printers(subject).map((print) => (typeof print === 'string' ? print : print(subject)));
}
