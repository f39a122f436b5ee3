import { isFields, readList } from '../core/arguments.js';
import { lazy } from '../core/cache.js';
import { doubtOf } from '../core/doubt.js';
import { ambiguousInput, type Attempt, attempt, type CentimeError, invalidArgument } from '../core/errors.js';
import { lacksData, type Locale, readLocale } from '../core/intl.js';
import { MAX_ISSUES } from '../core/limits.js';
import { issueAt, issuesOf } from '../core/schema.js';
import { expected, show } from '../core/show.js';
import { deepEquals } from './boundaries/deep-equals.js';
import { dateMarksOf, sampleTest, showsOrder } from './column-samples.js';
import { ValidationError } from './validation-error.js';

/** A type that reads a person's text, such as Money, Percent or PlainDate. */
export interface LocaleParser<T, Options> {
  readonly parseLocale: (text: string, options: Options) => T;
}

/** The options of a type's `parseLocale`, with the candidates in place of `locale`. */
export type ParseColumnOptions<Options> = Omit<Options, 'locale'> & {
  /** The locales that the column may be in. Their order does not change the values. */
  readonly locales: readonly Locale[];
};

/** One locale's way through the column. No cell is read twice. */
interface Candidate<T> {
  readonly tag: string;
  /** By row, with holes for the cells that it has not read. */
  readonly values: T[];
  readonly refusals: Map<number, CentimeError>;
  /** Whether it reads a row, which is then in `values`, and otherwise in `refusals`. */
  readonly reads: (row: number) => boolean;
}

/**
 * Reads a column whose locale is not known, with null for each blank cell. The values are those on which all locales
 * that read every cell agree.
 *
 * One locale reads the whole column, and the others a few cells of each layout. So a `parseLocale` of your own must take
 * the meaning of a number from the text around it, and not from its size.
 *
 * @example
 * parseColumn(PlainDate, ['03/04/2024', '25/04/2024'], { locales: ['en-US', 'en-GB'] }); // 2024-04-03, 2024-04-25
 * @throws `AMBIGUOUS_INPUT` if two locales read every cell and disagree, or if all that stops a second one is a cell
 * with two meanings there, as `-,80` has in German. A `ValidationError` if none reads them all: its issues are the
 * refusals of the locale with the fewest, and each has the index of its cell as its path.
 */
export function parseColumn<T, Options extends { readonly locale: Locale }>(
  type: LocaleParser<T, Options>,
  cells: Iterable<string | null | undefined>,
  options: NoInfer<ParseColumnOptions<Options>>,
): (T | null)[] {
  const texts = readList('cells', cells);
  const candidates = readCandidates(type, texts, options);
  const { samples, rows } = orderRows(texts);

  // A cell that one locale refuses is likely to stop the next, so those come first.
  const readsAll = ({ reads }: Candidate<T>): boolean => refusedRows(candidates).every(reads) && rows.every(reads);
  const chosen = candidates.find(readsAll);
  if (!chosen) throw noLocaleFits(candidates, samples, rows);
  for (const other of candidates) {
    const allows = (row: number): boolean => other.reads(row) || doubtOf(other.refusals.get(row)) !== undefined;
    if (![...other.refusals.keys()].every(allows)) continue;
    const row = firstDisagreement(chosen, other, texts, samples);
    if (row !== undefined && refusedRows(candidates).every(allows) && rows.every(allows)) {
      throw twoReadings(texts[row], row, chosen, other);
    }
  }
  return texts.map((_, row) => chosen.values[row] ?? null);
}

/** The first sample that another locale does not read alike. Its doubt about an order ends where a cell shows the order. */
function firstDisagreement<T>(
  chosen: Candidate<T>,
  other: Candidate<T>,
  texts: readonly unknown[],
  samples: readonly number[],
): number | undefined {
  const agrees = (row: number): boolean => other.reads(row) && deepEquals(chosen.values[row], other.values[row]);
  const textAt = (row: number): string => texts[row] as string;
  const shown = lazy(() => {
    const telling = samples.filter((row) => showsOrder(textAt(row)) && agrees(row));
    return new Set(telling.map((row) => dateMarksOf(textAt(row))));
  });
  const isSettled = (row: number): boolean =>
    doubtOf(other.refusals.get(row)) === 'order' && shown().has(dateMarksOf(textAt(row)));
  return samples.find((row) => !agrees(row) && !isSettled(row));
}

/** The rows that are not blank, with the samples first. */
function orderRows(texts: readonly unknown[]): { samples: number[]; rows: number[] } {
  const isSample = sampleTest();
  const samples: number[] = [];
  const others: number[] = [];
  texts.forEach((text, row) => {
    if (!isBlank(text)) (isSample(text) ? samples : others).push(row);
  });
  return { samples, rows: samples.concat(others) };
}

function isBlank(cell: unknown): boolean {
  return cell === null || cell === undefined || (typeof cell === 'string' && cell.trim() === '');
}

function readCandidates<T, Options>(
  type: LocaleParser<T, Options>,
  texts: readonly unknown[],
  options: ParseColumnOptions<Options>,
): Candidate<T>[] {
  if (typeof (type as Partial<typeof type> | null)?.parseLocale !== 'function') {
    throw expected('a type with parseLocale, such as Money or PlainDate', type);
  }
  if (!isFields(options)) throw expected('an object with locales', options);
  if ('locale' in options) throw invalidArgument('"locale" is not known here. List the candidates in locales.');
  const { locales, ...others } = options;
  const tags = new Set(readList('locales', locales).map(readLocale));
  if (tags.size === 0) throw invalidArgument('locales is empty. List those that the column may be in.');
  return Array.from(tags, (tag) => {
    // It would refuse the cells that tell it from the others, and one of those would win.
    if (lacksData(tag) && (others as { decimalMark?: unknown }).decimalMark === undefined) {
      throw invalidArgument(`This runtime has no data for ${tag}, so it cannot tell whether a column is in it.`);
    }
    const settings = { ...others, locale: tag } as Options;
    return candidateFor(tag, texts.length, (row) => attempt(() => type.parseLocale(texts[row] as string, settings)));
  });
}

function candidateFor<T>(tag: string, length: number, read: (row: number) => Attempt<T>): Candidate<T> {
  const values = new Array<T>(length);
  const refusals = new Map<number, CentimeError>();
  const reads = (row: number): boolean => {
    if (values[row] !== undefined) return true;
    if (refusals.has(row)) return false;
    const result = read(row);
    if (result.ok) values[row] = result.value;
    // A bad option is no fault of the cell.
    else if (result.error.code === 'INVALID_ARGUMENT') throw result.error;
    else refusals.set(row, result.error);
    return result.ok;
  };
  return { tag, values, refusals, reads };
}

function refusedRows(candidates: readonly Candidate<unknown>[]): number[] {
  return candidates.flatMap(({ refusals }) => [...refusals.keys()]);
}

function twoReadings<T>(text: unknown, row: number, one: Candidate<T>, other: Candidate<T>): CentimeError {
  const doubt = other.refusals.get(row);
  if (doubt) {
    return ambiguousInput(
      `${one.tag} reads the whole column, but it may as well be in ${other.tag}. Leave that out of locales if it is ` +
        `not. In ${other.tag}, row ${row}, counted from 0, has two readings: ${doubt.message}`,
    );
  }
  const readingOf = ({ values, tag }: Candidate<T>): string => `${show(values[row])} in ${tag}`;
  return ambiguousInput(
    `${one.tag} and ${other.tag} both read the whole column, but ${show(text)} in row ${row}, counted from 0, is ` +
      `${readingOf(one)} and ${readingOf(other)}. Find out which is meant, and leave the other out of locales.`,
  );
}

/** Lists the refusals of the locale that has the fewest. Each locale is followed only until it is no better. */
function noLocaleFits<T>(candidates: Candidate<T>[], samples: number[], rows: number[]): ValidationError {
  const count = ({ reads, refusals }: Candidate<T>, list: readonly number[], limit: number): void => {
    for (const row of list) if (refusals.size < limit) reads(row);
  };
  for (const candidate of candidates) count(candidate, samples, MAX_ISSUES);
  const likeliestFirst = [...candidates].sort((one, other) => one.refusals.size - other.refusals.size);
  let best = likeliestFirst[0] as Candidate<T>;
  count(best, rows, MAX_ISSUES + 1);
  for (const other of likeliestFirst.slice(1)) {
    count(other, [...best.refusals.keys(), ...rows], best.refusals.size);
    if (other.refusals.size < best.refusals.size) best = other;
  }
  const issues = [...best.refusals]
    .sort(([one], [other]) => one - other)
    .flatMap(([row, error]) => issuesOf(error).map((issue) => issueAt([row, ...issue.path], issue)));
  return new ValidationError(`rows, counted from 0, in ${best.tag}, the locale that refuses the fewest`, issues);
}
