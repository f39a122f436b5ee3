// Texts that differ only in their digits. The rows of a table have few such shapes, so what is worked out for one text,
// in printing it or in reading it, can serve all the others.
import { isDigitCode, ZERO } from './char-codes.js';

/** The text with 0 for each ASCII digit. */
export function shapeOf(text: string): string {
  const codes = new Array<number>(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    codes[index] = isDigitCode(code) ? ZERO : code;
  }
  return String.fromCharCode(...codes);
}

/** A text whose digits can be replaced. Making it from character codes is quicker than joining pieces. */
export class DigitTemplate {
  /** Each call overwrites the digits. */
  declare private readonly codes: number[];
  /** The indexes of the digits. */
  declare private readonly places: readonly number[];

  constructor(sample: string) {
    this.codes = sample.split('').map((character) => character.charCodeAt(0));
    this.places = this.codes.flatMap((code, index) => (isDigitCode(code) ? [index] : []));
  }

  /** The sample with the digits of a text that has as many. */
  withDigitsOf(text: string): string {
    const { codes, places } = this;
    let filled = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (isDigitCode(code)) codes[places[filled++] as number] = code;
    }
    return this.text();
  }

  /** Writes the last digits of a whole number over those from `start` to `end`. */
  write(number: number, start: number, end: number): void {
    let rest = number;
    for (let index = end - 1; index >= start; index--) {
      this.codes[index] = ZERO + (rest % 10);
      rest = (rest / 10) | 0;
    }
  }

  /** The sample, with the digits that were last written. */
  text(): string {
    return String.fromCharCode(...this.codes);
  }
}

/** The template that turns one text into another, or null if they do not have the same digits in the same order. */
export function templateBetween(from: string, to: string): DigitTemplate | null {
  return from.replace(/\D/g, '') === to.replace(/\D/g, '') ? new DigitTemplate(to) : null;
}
