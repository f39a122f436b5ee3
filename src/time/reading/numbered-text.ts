// Typed text, parted into its numbers and all the rest.
import { isDigitCode, ZERO } from '../../core/char-codes.js';

export interface NumberedText {
  readonly text: string;
  /** The text with 0 for each digit. The cells of a column have few shapes, so what is learnt of one can be kept. */
  readonly shape: string;
  /** Each run of digits. */
  readonly numbers: readonly string[];
}

/** Finds the numbers and the shape of folded text, in one pass. */
export function numbered(text: string): NumberedText {
  const numbers: string[] = [];
  const codes = new Array<number>(text.length);
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const isDigit = isDigitCode(code);
    codes[index] = isDigit ? ZERO : code;
    if (isDigit) continue;
    if (start < index) numbers.push(text.slice(start, index));
    start = index + 1;
  }
  if (start < text.length) numbers.push(text.slice(start));
  return { text, shape: String.fromCharCode(...codes), numbers };
}
