import { readChoice, readFields, readList } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import { type Locale, readLocale } from '../../core/intl.js';
import { expected } from '../../core/show.js';
import { decimalsOf } from '../base/numeric.js';
import { type CurrencyState, readCurrencyState } from '../currency/currency-state.js';
import type { CurrencyLike } from '../currency/currency.js';
import { type Dash, isFiller } from './dashes.js';
import {
  type Reading,
  refuseDotAfterSign,
  refuseThousandsAsDecimals,
  refuseThousandsAsZeros,
  withoutLabelDot,
} from './doubts.js';
import { identifyCurrency, type LabelContext } from './identify-currency.js';
import { type KnownShapes, knownShapes, suitsShapes } from './known-shapes.js';
import { findPieces, type Pieces, readSign, readTyped, withSignAfterCents } from './pieces.js';
import { findSide, signOfSide } from './sides.js';
import { readDecimalMark, readNumber } from './typed-number.js';
import { unreadable } from './unreadable.js';
import { labelKey, NO_LABEL, type Vocabulary, vocabularyOf } from './vocabulary.js';

/** How to read an amount that a person typed. */
export interface ParseLocaleOptions<T extends CurrencyLike = CurrencyLike> {
  /** The locale whose separators, symbols and names the text uses. */
  readonly locale: Locale;
  /** The currency to expect. Without it, the text must name one. */
  readonly currency?: T | undefined;
  /** The mark before the decimals, in place of the locale's. The other of the two then separates thousands. */
  readonly decimalMark?: '.' | ',' | undefined;
  /** More labels that stand for `currency`, such as `['bucks']`. */
  readonly symbols?: readonly string[] | undefined;
  /**
   * The sign of an amount marked as a debit: `DR`, or the mark of the locale's language, such as the German `S`. A credit
   * (`CR`, `H`) gets the other. Without it, such marks are refused.
   */
  readonly debit?: 'negative' | 'positive' | undefined;
  /**
   * What a dash is where it can be either: before the decimal mark, as in `-,80`, or after a whole number or an amount
   * of yen, won or yuan, as in `¥31,000-`. A filler only fills a space, so the amount is positive.
   */
  readonly dash?: 'minus' | 'filler' | undefined;
}

/** The options that Money has on top. It applies them itself. */
interface MoneyOptions extends ParseLocaleOptions {
  readonly rounding?: unknown;
  readonly roundingMode?: unknown;
}

/** Text in which the number and the currency have been found. */
interface Found {
  readonly pieces: Pieces;
  readonly currency: CurrencyState;
}

const PRICE_KEYS = ['locale', 'currency', 'decimalMark', 'symbols', 'debit', 'dash'] as const;
const MONEY_KEYS = [
  'locale',
  'currency',
  'decimalMark',
  'symbols',
  'debit',
  'dash',
  'rounding',
  'roundingMode',
] as const;

/** Zero in a spreadsheet's accounting format: a dash in place of the digits, as in "$ -" and "- €". */
const DASH_FOR_ZERO = /^(?=.*[\p{L}\p{Sc}])(?:[^-\d]+-|- [^-\d]+)$/u;
/** The same without a currency. Only its padding tells it from a dash for "no value". */
const PADDED_DASH = /^ +- {2,}$/;

/** Reads typed text into a plain decimal and its currency, for a Price or ExactMoney, which keep every decimal. */
export function parseLocalePrice(
  input: string,
  options: ParseLocaleOptions,
): [amount: string, currency: CurrencyState] {
  const reading = readAmount(input, readFields(options, PRICE_KEYS));
  if (reading.amount.includes('.')) refuseThousandsAsZeros(reading);
  return [reading.amount, reading.currency];
}

/** Like {@link parseLocalePrice}, but for Money, where surplus decimals suggest that a mark means something else. */
export function parseLocaleMoney(input: string, options: MoneyOptions): [amount: string, currency: CurrencyState] {
  const known = knownShapesFor(input, readFields(options, MONEY_KEYS));
  const recalled = known?.read(input);
  if (recalled) return recalled;
  const reading = readAmount(input, options);
  if (decimalsOf(reading.amount) > reading.currency.digits) {
    const rounds = (options.rounding ?? options.roundingMode ?? 'exact') !== 'exact';
    refuseDotAfterSign(reading);
    refuseThousandsAsDecimals(reading, { rounds });
  } else {
    known?.learn(input, reading);
  }
  return [reading.amount, reading.currency];
}

/** Undefined where anything but a locale and an ISO currency has a say in the reading. */
function knownShapesFor(input: unknown, options: ParseLocaleOptions): KnownShapes | undefined {
  const { currency, decimalMark, symbols, debit, dash } = options;
  const isPlain = decimalMark === undefined && symbols === undefined && debit === undefined && dash === undefined;
  if (!isPlain || !suitsShapes(input)) return undefined;
  const tag = readLocale(options.locale);
  const wanted = currency === undefined ? undefined : readCurrencyState(currency);
  return wanted?.definedSymbol ? undefined : knownShapes(tag, wanted);
}

function readAmount(input: string, options: ParseLocaleOptions): Reading {
  const vocabulary = vocabularyOf(readLocale(options.locale));
  const wanted = options.currency === undefined ? undefined : readCurrencyState(options.currency);
  const labels = { input, vocabulary, wanted, symbols: readSymbols(options, vocabulary) };
  const decimalMark = readDecimalMark(options.decimalMark);
  const debit = options.debit === undefined ? undefined : readChoice('debit', options.debit, ['negative', 'positive']);
  const dash = options.dash === undefined ? undefined : readChoice<Dash>('dash', options.dash, ['minus', 'filler']);

  const typed = readTyped(input, vocabulary.tag, vocabulary.fold);
  const isZero = typed.includes('-') && (DASH_FOR_ZERO.test(typed) || PADDED_DASH.test(input));
  const text = isZero ? typed.replace('-', ' 0 ') : withSignAfterCents(typed, vocabulary.tag, decimalMark);
  // "Dr" is a currency's symbol in a few locales, and that comes first.
  const unmarked = findAmount(text, labels);
  const side = unmarked ? undefined : findSide(text, vocabulary.tag);
  const found = side ? findAmount(side.rest, labels) : unmarked;
  if (!found) throw unreadable(isZero ? typed : (side?.rest ?? text), input, vocabulary.tag);
  const { pieces, currency } = found;
  const sign = side ? signOfSide(side, pieces.signs, currency, debit, input) : readSign(pieces.signs, input);

  const { conventions, conventionFor, symbols } = vocabulary.about(currency);
  const key = labelKey(pieces.before + pieces.after);
  const printed = key === NO_LABEL ? undefined : conventionFor(key);
  const context = { input, tag: vocabulary.tag, conventions, printed, decimalMark };
  const number = withoutLabelDot(pieces, currency, [...symbols, ...labels.symbols], context);
  const size = readNumber(number, context);
  const amount = isFiller(pieces, size, currency, context, dash) ? size : sign + size;
  return { pieces, currency, number, context, amount };
}

function readSymbols({ symbols, currency }: ParseLocaleOptions, { fold }: Vocabulary): string[] {
  if (symbols === undefined) return [];
  if (currency === undefined) throw invalidArgument('symbols are labels of one currency. Pass { currency } too.');
  return readList('symbols', symbols).map((symbol) => {
    const label = typeof symbol === 'string' ? fold(symbol).trim() : '';
    if (/\d/.test(label) || !/[^ .,'()+-]/.test(label)) throw expected('a label without digits in symbols', symbol);
    return label;
  });
}

/** Codes and names can hold digits too, so the amount is the run of digits that leaves a known label. */
function findAmount(text: string, labels: LabelContext): Found | undefined {
  const { wanted } = labels;
  for (const pieces of findPieces(text, wanted?.definedSymbol ? wanted.code : undefined)) {
    const currency = identifyCurrency(pieces, labels);
    if (currency) return { pieces, currency };
  }
  return undefined;
}
