import { attempt, invalidArgument } from '../../core/errors.js';
import { show } from '../../core/show.js';

/** How one input is read and filled. `Held` is what the record holds for it. */
export interface Control<Held = unknown> {
  /** Gives what the field's type takes, or throws a CentimeError. The text is not blank. */
  read(text: string): unknown;
  /** For the number that `valueAsNumber` gives. Only a control of a number has it. */
  readNumber?(number: number): unknown;
  write(held: Held): string | boolean;
  /** A text that `read` takes, in the locale's way. */
  example?(): string;
  /** A checkbox sends nothing when it is not ticked. In a secret, spaces are not a blank. */
  readonly kind?: 'checkbox' | 'secret';
  /** What the field's type is given for a blank, where that is not undefined. */
  readonly whenBlank?: false | null;
}

/** The first of the ways to write something that is read back as the same. */
export function firstReadBack(texts: readonly string[], readsBack: (text: string) => boolean): string {
  const found = texts.find((text) => {
    const result = attempt(() => readsBack(text));
    return result.ok && result.value;
  });
  if (found !== undefined) return found;
  throw invalidArgument(`${show(texts[0])} would not be read back in this locale. Pass { decimalMark }.`);
}
