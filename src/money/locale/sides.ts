// The marks of a debit and a credit, which statements print in place of a sign.
import { memoize } from '../../core/cache.js';
import { ambiguousInput } from '../../core/errors.js';
import { show } from '../../core/show.js';
import { invalidAmount } from '../base/errors.js';
import type { CurrencyState } from '../currency/currency-state.js';
import { labelKey } from './vocabulary.js';

/** The sign that the caller gives a debit. */
export type Debit = 'negative' | 'positive';

/** Text with the mark of a debit or a credit at one end. */
export interface Side {
  readonly mark: string;
  readonly isDebit: boolean;
  /** The text without the mark. */
  readonly rest: string;
}

type Marks = readonly [debit: string, credit: string];

const IN_ANY_LANGUAGE: Marks = ['DR Debit', 'CR Credit'];
/** A single letter counts only in its own language and as a capital: "D" is a debit in Italian, and a credit in Czech. */
const BY_LANGUAGE: Readonly<Record<string, Marks>> = {
  cs: ['MD', 'D Dal'],
  de: ['S Soll', 'H Haben'],
  en: ['D DB', 'C'],
  es: ['D Debe', 'H Haber'],
  fr: ['D DB Débit', 'C Crédit'],
  id: ['D DB Debet', 'Kredit'],
  it: ['D Dare', 'A Avere'],
  nl: ['D Af Debet', 'C Bij'],
  pl: ['Wn', 'Ma'],
  pt: ['D Débito', 'C Crédito'],
  ru: ['Дт Дебет', 'Кт Кредит'],
  sk: ['MD', 'D Dal'],
  tr: ['Borç', 'Alacak'],
  zh: ['借', '贷 貸'],
};

const FIRST_WORD = /^(\p{L}+)\.? /u;
const LAST_WORD = /(?<!\p{L})(\p{L}+)\.?$/u;
/** Where ten million is a crore, which is shortened to "Cr". */
const COUNTED_IN_CRORES = /^(?:INR|PKR|BDT|NPR|LKR|BTN)$/;

/** The marks of a locale by their `labelKey`, and whether each is that of a debit. */
const marksIn = /* @__PURE__ */ memoize(256, (tag: string): ReadonlyMap<string, boolean> => {
  const [language = ''] = tag.split('-');
  const marks = new Map<string, boolean>();
  for (const [debits, credits] of [IN_ANY_LANGUAGE, BY_LANGUAGE[language] ?? IN_ANY_LANGUAGE]) {
    for (const mark of debits.split(' ')) marks.set(labelKey(mark), true);
    for (const mark of credits.split(' ')) marks.set(labelKey(mark), false);
  }
  return marks;
});

/** Finds a mark of the locale's language, or DR or CR, at either end of text. */
export function findSide(text: string, tag: string): Side | undefined {
  for (const place of [FIRST_WORD, LAST_WORD]) {
    const mark = place.exec(text)?.[1] ?? '';
    const isDebit = marksIn(tag).get(labelKey(mark));
    if (isDebit !== undefined) return { mark, isDebit, rest: text.replace(place, '') };
  }
  return undefined;
}

/** The languages in which a word marks a debit or a credit. */
export function languagesMarking(word: string): string[] {
  return Object.keys(BY_LANGUAGE).filter((language) => marksIn(language).has(labelKey(word)));
}

/**
 * The sign that a mark stands for.
 *
 * @param signs Those that the text has beside the mark.
 * @throws `AMBIGUOUS_INPUT` without `debit`, since a bank's debit is its customer's credit.
 */
export function signOfSide(
  { mark, isDebit }: Side,
  signs: string,
  currency: CurrencyState,
  debit: Debit | undefined,
  input: string,
): '-' | '' {
  const mayBeCrores = labelKey(mark) === 'cr' && COUNTED_IN_CRORES.test(currency.code);
  const crores = mayBeCrores ? ` If ${show(mark)} means crores, write every digit instead.` : '';
  if (signs !== '') throw invalidAmount(input, `has both a sign and ${show(mark)}. Use one of them.${crores}`);
  if (debit === undefined) {
    throw ambiguousInput(
      `The sign of ${show(mark)} in ${show(input)} depends on whose books it is from. If it marks a ` +
        `${isDebit ? 'debit' : 'credit'}, pass { debit: 'negative' } or { debit: 'positive' }.${crores}`,
    );
  }
  const isNegative = isDebit ? debit === 'negative' : debit === 'positive';
  return isNegative ? '-' : '';
}
