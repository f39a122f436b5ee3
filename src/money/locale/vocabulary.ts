// What a locale calls currencies, learnt from Intl's output on first use.
import { lazy, memoize } from '../../core/cache.js';
import { digitsOf } from '../../core/intl.js';
import { folderFor } from '../../core/typed-text.js';
import { allIsoStates, type CurrencyState } from '../currency/currency-state.js';
import { EVERYDAY_LABELS } from './everyday-labels.js';
import {
  type Convention,
  conventionOf,
  distinctConventions,
  type NumberContext,
  plainConventions,
} from './typed-number.js';

/** How a locale writes one currency. */
export interface CurrencyFacts {
  readonly conventions: NumberContext['conventions'];
  /** Whether a {@link labelKey} is the currency's code, or one of its symbols or names. */
  readonly isLabel: (key: string) => boolean;
  /** Whether a {@link labelKey} is its name without the country, such as "pesos", which others may share. */
  readonly isUnit: (key: string) => boolean;
  /** The convention that Intl prints a {@link labelKey} with. Undefined for a label that it does not print. */
  readonly conventionFor: (key: string) => Convention | undefined;
  /** The symbols that Intl prints. */
  readonly symbols: readonly string[];
}

/** The currencies that a {@link labelKey} stands for. Each index is built when it is first asked. */
type Index = (key: string) => readonly CurrencyState[];

/** How a locale writes amounts. */
export interface Vocabulary {
  readonly tag: string;
  readonly fold: (text: string) => string;
  readonly about: (currency: CurrencyState) => CurrencyFacts;
  readonly bySymbol: Index;
  readonly byName: Index;
  /** By narrow symbols and everyday labels. */
  readonly byOtherLabel: Index;
}

type Display = 'symbol' | 'narrowSymbol' | 'code' | 'name';

/** Asks Intl for the labels of ISO currencies in one locale. */
interface Labels {
  readonly symbolOf: (code: string, display: Display) => string;
  /** A name for each plural form. */
  readonly namesOf: (code: string) => string[];
  /** The word for the unit in each name: the "pesos" of "pesos mexicanos". */
  readonly unitsOf: (code: string) => string[];
}

const NUMBER_PARTS = /integer|group|decimal|fraction/;
const FIRST = 0;
const LAST = -1;
/** Units of account, which share a country, and often a word, with the money that people use. */
const FUNDS = /^(?:BOV|CHE|CHW|CLF|COU|MXV|USN|UYI|UYW|VED)$/;

/** Stands for the label of text that has none. Only Cape Verde prints money so: its escudo sign is the decimal mark. */
export const NO_LABEL = '';

/** Reduces a currency's symbol or name to what identifies it. A single letter keeps its case: "5k" is not kyat. */
export const labelKey: (label: string) => string = /* @__PURE__ */ memoize(1024, (label: string) => {
  const bare = label.replace(/[ .]/g, '');
  return bare.length > 1 ? bare.normalize('NFC').replace(/[İı]/g, 'i').toLowerCase() : bare;
});

/** The vocabulary of a locale that `readLocale` has checked. */
export const vocabularyOf: (tag: string) => Vocabulary = /* @__PURE__ */ memoize(256, (tag: string) => {
  const fold = folderFor(digitsOf(tag));
  const labels = labelsIn(tag, fold);
  return {
    tag,
    fold,
    about: memoize(64, (currency: CurrencyState) => learnCurrency(currency, tag, labels, fold)),
    bySymbol: indexBy((code) => [labels.symbolOf(code, 'symbol')]),
    byName: indexBy(labels.namesOf),
    byOtherLabel: indexBy((code) => otherLabelsOf(code, labels.symbolOf(code, 'narrowSymbol'))),
  };
});

/** The labels of a currency that people use and Intl lacks. */
export function everydayLabelsOf(code: string): string[] {
  return EVERYDAY_LABELS[code]?.split(' ') ?? [];
}

function otherLabelsOf(code: string, narrowSymbol: string): string[] {
  const labels = [narrowSymbol, ...everydayLabelsOf(code)];
  if (narrowSymbol.trim() === '$') labels.push(`${code.slice(0, 2)}$`);
  // The country may as well follow the sign, as in "$14 US".
  return [...labels, ...labels.map((label) => label.replace(/^(\w{2,})\$$/, '$$$1'))];
}

function currencyFormat(tag: string, currency: string, currencyDisplay: Display): Intl.NumberFormat {
  const digits = { minimumFractionDigits: 0, maximumFractionDigits: 3 };
  return new Intl.NumberFormat(tag, { style: 'currency', currency, currencyDisplay, ...digits });
}

function labelsIn(tag: string, fold: Vocabulary['fold']): Labels {
  const labelOf = (formatter: Intl.NumberFormat, amount: number): string => {
    const parts = formatter.formatToParts(amount).filter((part) => !NUMBER_PARTS.test(part.type));
    return fold(parts.map((part) => part.value).join(''));
  };
  const samples = lazy(() => pluralSamples(tag));
  const namesOf = (code: string): string[] => {
    const formatter = currencyFormat(tag, code, 'name');
    // Turkish prints the symbol as well as the name, but people write the name alone.
    const [, nameAfterSymbol] = formatter.formatToParts(1).filter((part) => part.type === 'currency');
    const names = samples().map((amount) => labelOf(formatter, amount));
    return nameAfterSymbol ? [...names, fold(nameAfterSymbol.value)] : names;
  };
  const place = lazy(() => placesOfUnit(namesOf('CAD')[0] as string, namesOf('AUD')[0] as string));
  return {
    symbolOf: (code, display) => labelOf(currencyFormat(tag, code, display), 1),
    namesOf,
    unitsOf: (code) => namesOf(code).flatMap((name) => place().flatMap((index) => wordsOf(name).at(index) ?? [])),
  };
}

/** Whether a language puts the unit first or last in a name, as the word that the names of two dollars share shows. */
function placesOfUnit(oneDollar: string, another: string): number[] {
  return [FIRST, LAST].filter((index) => wordsOf(oneDollar).at(index) === wordsOf(another).at(index));
}

/** The words of a name, without a remark in parentheses. */
function wordsOf(name: string): string[] {
  return name.replace(/\(.*/, '').match(/[\p{L}\p{M}']{2,}/gu) ?? [];
}

/** One amount for each plural form, since names inflect. */
function pluralSamples(tag: string): number[] {
  const rules = new Intl.PluralRules([tag, 'en']);
  const amounts = [...Array(25).keys(), 100, 1e6, 0.1, 0.2, 0.5, 1.5];
  return [...new Map(amounts.map((amount) => [rules.select(amount), amount])).values()];
}

function indexBy(labelsOf: (code: string) => string[]): Index {
  const table = lazy(() => {
    const byKey = new Map<string, CurrencyState[]>();
    for (const currency of allIsoStates()) {
      for (const key of new Set(labelsOf(currency.code).map(labelKey))) {
        byKey.set(key, [...(byKey.get(key) ?? []), currency]);
      }
    }
    return byKey;
  });
  return (key) => table().get(key) ?? [];
}

function learnCurrency(currency: CurrencyState, tag: string, labels: Labels, fold: Vocabulary['fold']): CurrencyFacts {
  const { code, definedSymbol } = currency;
  const isIso = definedSymbol === null;
  // XTS, the code for testing, stands in for a defined currency.
  const conventionWith = (display: Display): Convention =>
    conventionOf(currencyFormat(tag, isIso ? code : 'XTS', display));
  const [withSymbol, withCode, withName] = [conventionWith('symbol'), conventionWith('code'), conventionWith('name')];

  const narrowSymbol = isIso ? labels.symbolOf(code, 'narrowSymbol') : fold(definedSymbol);
  const symbols = [isIso ? labels.symbolOf(code, 'symbol') : narrowSymbol, narrowSymbol].map((text) => text.trim());
  const short = new Map(symbols.map((symbol) => [labelKey(symbol), withSymbol])).set(labelKey(code), withCode);
  const others = new Set(isIso ? otherLabelsOf(code, narrowSymbol).map(labelKey) : []);
  const names = lazy(() => new Set(isIso ? labels.namesOf(code).map(labelKey) : []));
  const units = lazy(() => new Set(isIso && !FUNDS.test(code) ? labels.unitsOf(code).map(labelKey) : []));
  const conventionFor = (key: string): Convention | undefined =>
    short.get(key) ?? (key !== NO_LABEL && names().has(key) ? withName : undefined);
  return {
    conventions: distinctConventions(withSymbol, withCode, withName, ...plainConventions(tag)),
    isLabel: (key) => others.has(key) || conventionFor(key) !== undefined,
    isUnit: (key) => units().has(key),
    conventionFor,
    symbols,
  };
}
