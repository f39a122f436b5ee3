import { readFields } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { digitsOf, type Locale, readLocale } from '../../core/intl.js';
import { show } from '../../core/show.js';
import { folderFor } from '../../core/typed-text.js';
import { invalidAmount } from '../base/errors.js';
import { canonicalDecimal } from '../base/numeric.js';
import { findPieces, notOneNumber, readSign, readTyped, refuseSpreadsheetError } from './pieces.js';
import { conventionOf, distinctConventions, plainConventions, readDecimalMark, readNumber } from './typed-number.js';

/** How to read a percentage that a person typed. */
export interface ParsePercentOptions {
  /** The locale whose separators the text uses. */
  readonly locale: Locale;
  /** The mark before the decimals, in place of the locale's. The other of the two then separates thousands. */
  readonly decimalMark?: '.' | ',' | undefined;
}

/** The usual sign, the Arabic one and the small one. */
const PERCENT_SIGN = /^[%٪﹪]$/;

const percentStyleOf = /* @__PURE__ */ memoize(256, (tag: string) => {
  const printed = conventionOf(new Intl.NumberFormat(tag, { style: 'percent', minimumFractionDigits: 1 }));
  const conventions = distinctConventions(printed, ...plainConventions(tag));
  return { fold: folderFor(digitsOf(tag)), printed, conventions };
});

/**
 * Reads a typed percentage into the canonical number before its sign: "5,50 %" in French gives "5.5".
 *
 * @throws `INVALID_AMOUNT` without a percent sign, and `AMBIGUOUS_INPUT` if the separators contradict the locale.
 */
export function parseLocalePercent(input: string, options: ParsePercentOptions): string {
  const tag = readLocale(readFields(options, ['locale', 'decimalMark']).locale);
  const decimalMark = readDecimalMark(options.decimalMark);
  const { fold, printed, conventions } = percentStyleOf(tag);
  const found = findPieces(readTyped(input, tag, fold));
  refuseSpreadsheetError(input);
  const [pieces] = found;
  if (!pieces || found.length > 1) throw notOneNumber(input, found);
  const label = pieces.before + pieces.after;
  if (label === '') throw invalidAmount(input, 'is not a percentage such as "19%". Add the sign.');
  if (!PERCENT_SIGN.test(label)) throw invalidAmount(input, `has ${show(label)} where only "%" belongs.`);
  const sign = readSign(pieces.signs, input);
  const number = readNumber(pieces.number, { input, tag, conventions, printed, decimalMark });
  return canonicalDecimal(sign + number);
}
