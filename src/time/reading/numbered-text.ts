// Typed text, parted into its numbers and all the rest.
import { shapeOf } from '../../core/digit-template.js';

export interface NumberedText {
  readonly text: string;
  /** The text with 0 for each digit. The cells of a column have few shapes, so what is learnt of one can be kept. */
  readonly shape: string;
  /** Each run of digits. */
  readonly numbers: readonly string[];
}

/** Finds the numbers and the shape of folded text. */
export function numbered(text: string): NumberedText {
  return { text, shape: shapeOf(text), numbers: text.match(/\d+/g) ?? [] };
}
