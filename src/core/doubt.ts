// `AMBIGUOUS_INPUT` says either that text is foreign to a locale, or that its people write it with two meanings. Only the
// first rules the locale out as that of a column, so errors of the second kind carry a mark.
import { ambiguousInput, type CentimeError } from './errors.js';

/** The order of a date's numbers, which another cell of the column may show, or a meaning that none can. */
export type Doubt = 'order' | 'meaning';

/** An `AMBIGUOUS_INPUT` for text that may well be the locale's own. */
export function doubtfulInput(doubt: Doubt, message: string): CentimeError {
  return Object.defineProperty(ambiguousInput(message), 'doubt', { value: doubt });
}

export function doubtOf(error: CentimeError | undefined): Doubt | undefined {
  return (error as { readonly doubt?: Doubt } | undefined)?.doubt;
}
