// Runtimes disagree on where they print a thin or a narrow space, so a server's text can differ from a browser's.
import { readChoice } from '../../core/arguments.js';

/** What every format of time takes. */
export interface SpacesOptions {
  /** `'plain'` prints U+2009 and U+202F as a space, so that a server and a browser agree. */
  readonly spaces?: 'plain' | undefined;
}

/** Checks the option, and says whether spaces are to be plain. */
export function readSpaces(spaces: unknown): boolean {
  return spaces !== undefined && readChoice('spaces', spaces, ['plain']) === 'plain';
}

/** The text, with its spaces made plain if they are to be. */
export function spaced(text: string, isPlain: boolean): string {
  return isPlain ? text.replace(/[\u2009\u202f]/g, ' ') : text;
}

/** {@link spaced} for each part of a text. */
export function spacedParts<Part extends { readonly value: string }>(parts: Part[], isPlain: boolean): Part[] {
  return isPlain ? parts.map((part) => ({ ...part, value: spaced(part.value, isPlain) })) : parts;
}
