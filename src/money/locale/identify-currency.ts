// Tells which currency the label around a typed number means.
import { memoize } from '../../core/cache.js';
import { ambiguousInput } from '../../core/errors.js';
import { show } from '../../core/show.js';
import { currencyMismatch, invalidAmount } from '../base/errors.js';
import { allIsoStates, type CurrencyState, findIsoState, symbolIn } from '../currency/currency-state.js';
import type { Pieces } from './pieces.js';
import { labelKey, NO_LABEL, type Vocabulary } from './vocabulary.js';

/** What a label is judged by. */
export interface LabelContext {
  /** The whole text, for messages. */
  readonly input: string;
  readonly vocabulary: Vocabulary;
  readonly wanted: CurrencyState | undefined;
  /** The caller's own labels for `wanted`. */
  readonly symbols: readonly string[];
}

const CODE_LENGTH = 3;
/** Where one label may end and another start: at a space, beside a currency sign, or after the sign of the yuan. */
const BETWEEN_LABELS = / |(?<=[\p{Sc}元])|(?=\p{Sc})/gu;
/** Thousand, million and billion. */
const MAGNITUDE = /^[KMB]$/i;
/** Regions that use a neighbour's francs or crowns. */
const CURRENCY_REGIONS: Readonly<Record<string, string>> = { LI: 'CH', FO: 'DK', GL: 'DK', SJ: 'NO' };

/**
 * The currency that the text around a number names, or undefined if it names none.
 *
 * @throws `CURRENCY_MISMATCH` if it is not the wanted one, and `AMBIGUOUS_INPUT` if it cannot be told.
 */
export function identifyCurrency(pieces: Pieces, context: LabelContext): CurrencyState | undefined {
  const { wanted, vocabulary } = context;
  const label = pieces.before + pieces.after;
  if (label === '') return wanted ?? unlabelledCurrency(pieces, context);
  if (labelKey(label) === NO_LABEL) return undefined;
  refuseMagnitude(pieces, context);
  if (wanted && namesCurrency(pieces, wanted, context)) return wanted;

  const codes = [label.slice(0, CODE_LENGTH), label.slice(-CODE_LENGTH)].map(findIsoState);
  const coded = codes.find((currency) => currency && namesCurrency(pieces, currency, context));
  const meanings = coded ? [coded] : meaningsOfAll(pieces, context);
  const [first, second] = meanings;
  if (!first) return undefined;
  if (wanted) throw currencyMismatch(wanted.code, second ? show(label) : first.code);
  if (second) {
    const choices = meanings.map(({ code }) => code).join(', ');
    throw ambiguousInput(`${show(label)} can be any of ${choices} in ${vocabulary.tag}. Pass { currency }.`);
  }
  // "F" is the French franc in all French locales, but most of their countries have a franc of their own.
  if (first.withdrawn && /^[A-Z]$/.test(label) && !first.code.startsWith(countryOf(vocabulary.tag))) {
    throw ambiguousInput(`${show(label)} stood for ${first.code}, which is withdrawn. Pass { currency }.`);
  }
  return first;
}

function unlabelledCurrency({ number }: Pieces, { vocabulary, input }: LabelContext): CurrencyState {
  const escudos = number.includes('$') ? vocabulary.bySymbol(NO_LABEL) : [];
  const escudo = escudos.find(isCurrent) ?? escudos[0];
  if (!escudo) throw ambiguousInput(`${show(input)} names no currency. Pass { currency }.`);
  return escudo;
}

/** K is also the sign of the kwacha and the kyat, but not in "5K" or "ZMW 5 K". */
function refuseMagnitude({ before, after, next }: Pieces, { symbols, input }: LabelContext): void {
  if (MAGNITUDE.test(after) && (before !== '' || next === after) && !symbols.includes(after)) {
    throw invalidAmount(input, `is shortened with "${after}". Write every digit.`);
  }
}

function namesCurrency(pieces: Pieces, currency: CurrencyState, context: LabelContext): boolean {
  const { isLabel, isUnit } = context.vocabulary.about(currency);
  const names = (label: string): boolean => {
    const key = labelKey(label);
    return isLabel(key) || context.symbols.some((symbol) => labelKey(symbol) === key) || isUnit(key);
  };
  // A few languages put the number inside a name, so the two sides may be one label.
  const label = pieces.before + pieces.after;
  return (
    names(label) || names(withoutCode(label, currency.code)) || pairsOfLabels(pieces).some((pair) => pair.every(names))
  );
}

function withoutCode(label: string, code: string): string {
  if (label.slice(0, code.length).toUpperCase() === code) return label.slice(code.length);
  return label.slice(-code.length).toUpperCase() === code ? label.slice(0, -code.length) : label;
}

/** The ways to take the text around a number for two labels, as in "￥25,960 円" and "RMB ¥100". */
function pairsOfLabels({ before, after }: Pieces): [string, string][] {
  if (before !== '' && after !== '') return [[before, after]];
  const label = before + after;
  if (label.search(BETWEEN_LABELS) < 0) return [];
  const pairs = Array.from(label.matchAll(BETWEEN_LABELS), ({ index }): [string, string] => [
    label.slice(0, index).trim(),
    label.slice(index).trim(),
  ]);
  // "5 K kwacha" is five thousand.
  return pairs.filter((pair) => pair.every((half) => half !== '' && (after === '' || !MAGNITUDE.test(half))));
}

/** The meanings of the text around a number as one label, or else those on which two labels agree. */
function meaningsOfAll(pieces: Pieces, context: LabelContext): readonly CurrencyState[] {
  const { vocabulary } = context;
  const whole = meaningsOf(pieces.before + pieces.after, vocabulary);
  if (whole.length > 0) return whole;
  const either = pairsOfLabels(pieces).flatMap((pair) => pair.flatMap((label) => meaningsOf(label, vocabulary)));
  return [...new Set(either)].filter((currency) => namesCurrency(pieces, currency, context));
}

/** The likeliest meanings of a label. Withdrawn currencies come only where no current one fits. */
function meaningsOf(label: string, vocabulary: Vocabulary): readonly CurrencyState[] {
  const key = labelKey(label);
  const printed = vocabulary.bySymbol(key).filter(isCurrent);
  if (printed.length === 1) return printed;
  const own = ownCurrencies(vocabulary.tag).filter((currency) => vocabulary.about(currency).isLabel(key));
  if (own.length > 0) return own;
  // Spaces rarely matter, but "FCFA" and "F CFA" are two currencies.
  const exact = printed.filter((currency) => vocabulary.fold(symbolIn(vocabulary.tag, currency)) === label);
  if (printed.length > 0) return exact.length > 0 ? exact : printed;

  const named = vocabulary.byName(key);
  if (named.some(isCurrent)) return named.filter(isCurrent);
  // A foreign label in plain letters, such as the Ft of the forint, is too easily something else.
  const others = /^[a-z]+$/i.test(key) ? [] : vocabulary.byOtherLabel(key);
  if (others.some(isCurrent)) return others.filter(isCurrent);
  if (named.length > 0) return named;
  const withdrawn = [...new Set([...vocabulary.bySymbol(key), ...others])];
  if (withdrawn.length > 0) return withdrawn;
  return ownCurrencies(vocabulary.tag).filter((currency) => vocabulary.about(currency).isUnit(key));
}

/** The current currencies of a locale's country. ISO 4217 starts a code with that of its country. */
const ownCurrencies = /* @__PURE__ */ memoize(256, (tag: string): CurrencyState[] => {
  const country = countryOf(tag);
  return allIsoStates().filter((currency) => isCurrent(currency) && currency.code.startsWith(country));
});

function countryOf(tag: string): string {
  const { region = 'ZZ' } = new Intl.Locale(tag).maximize();
  return CURRENCY_REGIONS[region] ?? region;
}

function isCurrent(currency: CurrencyState): boolean {
  return !currency.withdrawn;
}
