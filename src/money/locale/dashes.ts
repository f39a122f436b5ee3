// A dash beside a number is usually a minus, but in two places people write one only to fill a space.
import { doubtfulInput } from '../../core/doubt.js';
import { show } from '../../core/show.js';
import type { CurrencyState } from '../currency/currency-state.js';
import type { Pieces } from './pieces.js';
import type { NumberContext } from './typed-number.js';

/** What a dash that can be either is taken for. */
export type Dash = 'minus' | 'filler';

/** Where a dash after the amount keeps anyone from adding digits, as in "¥31,000-". */
const CLOSING_LANGUAGES = /^(?:ja|ko|zh)\b/;
const CLOSED_CURRENCIES = /^(?:JPY|KRW|CNY|TWD)$/;
/** Where a dash before the decimal comma stands for no whole units: "–,80". It does so before Swiss francs in any language. */
const OPENING_LANGUAGES = /^(?:de|gsw|lb|nl)\b/;
const CENTS_ALONE = /^[.,]\d\d$/;

/**
 * Whether the only sign of an amount is a dash that fills a space.
 *
 * @param amount The plain decimal that the digits gave.
 * @throws `AMBIGUOUS_INPUT` where people write the same text for either, unless `dash` says which.
 */
export function isFiller(
  pieces: Pieces,
  amount: string,
  currency: CurrencyState,
  { input, tag, conventions }: NumberContext,
  dash: Dash | undefined,
): boolean {
  if (pieces.signs !== '-' || dash === 'minus') return false;
  const { number, previous, signFollows } = pieces;
  const isWhole = !amount.includes('.');
  const opens = previous === '-' && /^[.,]/.test(number);
  const closes = signFollows && (isWhole || CLOSED_CURRENCIES.test(currency.code));
  if (dash === 'filler') return opens || closes;

  const isOpenedHere = OPENING_LANGUAGES.test(tag) && conventions.some(({ decimal }) => decimal === ',');
  const mayOpen = opens && CENTS_ALONE.test(number) && (currency.code === 'CHF' || isOpenedHere);
  const mayClose = closes && isWhole && CLOSING_LANGUAGES.test(tag) && looksLikeReceipt(pieces, currency);
  if (!mayOpen && !mayClose) return false;
  const digits = opens ? `0${number}` : number;
  throw doubtfulInput(
    'meaning',
    `The dash in ${show(input)} can be a minus or a filler. Pass { dash: 'minus' } or { dash: 'filler' }, ` +
      `or change the text. Write -${digits} or ${digits}.`,
  );
}

/** A receipt has the currency's sign or word. A ledger, whose minus trails, has the code or nothing. */
function looksLikeReceipt({ before, after }: Pieces, { code }: CurrencyState): boolean {
  const label = before + after;
  return CLOSED_CURRENCIES.test(code) && label !== '' && label.toUpperCase() !== code;
}
