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

export interface CreditNoteState {
  readonly invoiceFingerprint: string;
  readonly sequence: number;
  readonly lines: readonly RefundedLine[];
  readonly charges: readonly number[];
  readonly net: Money;
  readonly taxBreakdown: readonly HeldTaxRow[];
}
