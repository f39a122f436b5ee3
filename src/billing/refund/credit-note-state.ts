// What a credit note is made from. Its other totals follow from this.
import type { Money } from '../../money/money.js';
import type { HeldTaxRow } from '../invoice/breakdown.js';

/** A line of the invoice that a credit note refunds. */
export interface RefundedLine {
  /** Its index in the invoice's `lines`. */
  readonly line: number;
  readonly id: string | null;
  /** How many of its units the note refunds. Never negative. */
  readonly quantity: string;
}

/** A {@link RefundedLine} with the amounts that it may have. It has `net`, `tax` and `gross` after `itemize`. */
export interface CreditNoteLine<Amount = Money> extends RefundedLine {
  /** The gross that was asked for in place of units. It is above zero, and `quantity` is `'0'`. */
  readonly amount?: Amount;
  /** Negative, as the note's is. */
  readonly net?: Amount;
  /** Without withheld taxes. */
  readonly tax?: Amount;
  readonly gross?: Amount;
}

export const LINE_AMOUNTS = ['amount', 'net', 'tax', 'gross'] as const;

/** A copy of a line, with the amounts that it has in another form. */
export function mapAmounts<From, To>(
  line: CreditNoteLine<From>,
  convert: (amount: From, name: (typeof LINE_AMOUNTS)[number]) => To,
): CreditNoteLine<To> {
  const names = LINE_AMOUNTS.filter((name) => line[name] !== undefined);
  const amounts = Object.fromEntries(names.map((name) => [name, convert(line[name] as From, name)]));
  return { line: line.line, id: line.id, quantity: line.quantity, ...amounts };
}

export interface CreditNoteState {
  readonly invoiceFingerprint: string;
  readonly sequence: number;
  readonly lines: readonly CreditNoteLine[];
  readonly charges: readonly number[];
  readonly net: Money;
  readonly taxBreakdown: readonly HeldTaxRow[];
  readonly roundingAmount?: Money;
}
