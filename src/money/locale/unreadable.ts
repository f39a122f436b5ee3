// Says why text is no amount. The option `symbols` is offered only where it cannot give a wrong one.
import type { CentimeError } from '../../core/errors.js';
import { show } from '../../core/show.js';
import { invalidAmount, unknownCurrency } from '../base/errors.js';
import { findPieces, notOneNumber, refuseSpreadsheetError } from './pieces.js';
import { languagesMarking } from './sides.js';
import { labelKey } from './vocabulary.js';

/** Words that multiply the number. */
const MULTIPLES =
  'k K m M b B L T bn mn mm mil mln mld mio mrd md mds tsd tys tis thousand million millions billion lakh lakhs lac lacs ' +
  'crore crores rb ribu jt juta tr triệu nghìn ngàn tỷ bin тыс тис млн млрд ألف مليون هزار میلیون लाख करोड़ ' +
  '千 万 萬 億 亿 천 만 억';
/** Words for a part of a currency's unit. */
const SUBUNITS =
  'c p ¢ ct cts cent cents centime centimes centavo centavos céntimos pence paisa paise gr groszy rp rappen ' +
  'öre øre kuruş kobo sen fils коп 角 分 毛';
/** Words for ten rials, in which Iran quotes its prices. */
const TOMANS = 'تومان تومن toman tomans';
const SIGNS = 'minus neg negative OD';

/** Thousands or millions of a currency in one word, as reports have them: "TEUR", "k€" and "Mkr". */
const MULTIPLE_OF_CURRENCY = /^[kKmMtT](?:EUR|USD|CHF|GBP|SEK|NOK|DKK|\p{Sc}|kr\.?)$/u;

const WORD = /^[\p{L}\p{Sc}][\p{L}\p{M}\p{Sc}.]*$/u;
const ONLY_WORDS = /^[\p{L}\p{M}\p{Sc}. ]*$/u;

/** The error for text in which no number has a known label. */
export function unreadable(text: string, input: string, tag: string): CentimeError {
  refuseSpreadsheetError(input);
  const found = findPieces(text);
  const [pieces] = found;
  if (!pieces || found.length > 1) return notOneNumber(input, found);
  const { before, after } = pieces;
  const label = `${before} ${after}`.trim();
  if (before !== '' && after !== '' && !ONLY_WORDS.test(label)) {
    return invalidAmount(input, `is not an amount: ${show(before)} and ${show(after)} are not a currency in ${tag}.`);
  }
  const advice = adviceOnWords(before, after);
  if (!advice && /^[A-Z]{3}$/.test(label)) return unknownCurrency(label);
  const offer = `If it names one, and not a sign, cents or thousands, pass { currency, symbols: [${show(label)}] }.`;
  const cause = `is not an amount: ${show(label)} is not a currency in ${tag}.`;
  return invalidAmount(input, `${cause} ${advice ?? (WORD.test(label) ? offer : '')}`.trim());
}

/** What to do about a word that changes the amount, and so must not be taken for a symbol. */
function adviceOnWords(before: string, after: string): string | undefined {
  const trailing = after.split(' ');
  const words = [...before.split(' '), ...trailing];
  // The "万" of "5万円" has no space after it.
  const multiple =
    findAmong([...trailing, after.replace(/(?<=^[千万萬億亿천만억]).*/, '')], MULTIPLES) ??
    trailing.find((word) => MULTIPLE_OF_CURRENCY.test(word))?.charAt(0);
  if (multiple) return `${show(multiple)} multiplies the number. Write every digit.`;
  const subunit = findAmong(trailing, SUBUNITS);
  if (subunit) return `If ${show(subunit)} is a part of the unit, write the amount with decimals.`;
  if (findAmong(words, TOMANS)) {
    return 'A toman is 10 rials. Write the amount in rials, or make the toman a currency with Currency.define.';
  }
  const sign = findAmong(words, SIGNS);
  if (sign) return `If ${show(sign)} is a sign, write a minus.`;
  const languages = words.flatMap(languagesMarking).join(', ');
  return languages ? `If it marks a debit or a credit, pass { debit } and its locale: ${languages}.` : undefined;
}

function findAmong(words: readonly string[], list: string): string | undefined {
  const keys = list.split(' ').map(labelKey);
  return words.find((word) => keys.includes(labelKey(word)));
}
