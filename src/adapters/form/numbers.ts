// Plain numbers as a locale writes them. Amounts and percentages are shown for editing in the same way.
import { memoize } from '../../core/cache.js';
import { CentimeError } from '../../core/errors.js';
import { digitsOf } from '../../core/intl.js';
import { show } from '../../core/show.js';
import { folderFor } from '../../core/typed-text.js';
import { invalidAmount } from '../../money/base/errors.js';
import { findPieces, notOneNumber, readSign, readTyped } from '../../money/locale/pieces.js';
import { distinctConventions, plainConventions, readNumber } from '../../money/locale/typed-number.js';
import { type Control, firstReadBack } from './control.js';
import type { Settings } from './settings.js';

/** As a number input may send it, and as JavaScript prints a very large or very small number. */
const EXPONENT = /(?<=\d)e[+-]?\d+$/i;

const numberStyleOf = /* @__PURE__ */ memoize(256, (tag: string) => {
  const [own, ascii] = plainConventions(tag);
  return { fold: folderFor(digitsOf(tag)), conventions: distinctConventions(own, ascii), mark: ascii.decimal };
});

/** The mark that the form writes before decimals. */
export function decimalMarkOf({ locale, decimalMark }: Settings): string {
  return decimalMark ?? numberStyleOf(locale).mark;
}

/**
 * The ways to show a plain decimal for editing, the best first. They have no groups, which would get in the way of
 * typing. Where three decimals could be taken for thousands, a fourth settles it.
 */
export function spellingsOf(decimal: string, settings: Settings): string[] {
  const padded = decimal.replace(/\.\d{3}(?!\d)/, '$&0');
  return [decimal, padded].map((text) => text.replace('.', decimalMarkOf(settings)));
}

/** The control of a field that holds a JavaScript number. */
export function numberControl(example: number, settings: Settings): Control<number> {
  const read = (text: string): number => readPlainNumber(text, settings);
  const write = (number: number): string =>
    firstReadBack(spellingsOf(String(number), settings), (text) => read(text) === number);
  return { read, readNumber: (number) => number, write, example: () => write(example) };
}

function readPlainNumber(input: string, { locale: tag, decimalMark }: Settings): number {
  const { fold, conventions } = numberStyleOf(tag);
  const text = readTyped(input, tag, fold).trim();
  const exponent = EXPONENT.exec(text)?.[0] ?? '';
  const found = findPieces(text.slice(0, text.length - exponent.length));
  const [pieces] = found;
  if (!pieces || found.length > 1) throw notOneNumber(input, found);
  const label = pieces.before + pieces.after;
  if (label !== '') throw invalidAmount(input, `has ${show(label)} beside its number.`);
  const size = readNumber(pieces.number, { input, tag, conventions, printed: undefined, decimalMark });
  const number = Number(readSign(pieces.signs, input) + size + exponent);
  if (significantDigits(size) === significantDigits(String(number).replace(EXPONENT, ''))) return number;
  throw new CentimeError('OUT_OF_RANGE', `${show(input)} has more digits than a JavaScript number holds.`);
}

function significantDigits(decimal: string): string {
  return decimal.replace(/[-.]/g, '').replace(/^0+|0+$/g, '');
}
