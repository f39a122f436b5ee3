// A credit note is the rounded share of everything refunded so far, less the earlier notes.
import { readFields, readFlag } from '../../core/arguments.js';
import { invalidArgument, outOfRange } from '../../core/errors.js';
import { KEY } from '../../core/value.js';
import { minorIn, type Money, moneyOf } from '../../money/money.js';
import { errorAt, inField } from '../internal/field-errors.js';
import { greater, lesser, sumOf } from '../invoice/arithmetic.js';
import { bookInvoice } from '../invoice/booking.js';
import { breakdownOf, breakdownRow, type HeldTaxRow, totalsOf } from '../invoice/breakdown.js';
import { keyOfRow } from '../invoice/tax-plans.js';
import type { InvoiceState } from '../invoice/totals.js';
import type { CreditNoteState } from './credit-note-state.js';
import { CreditNote } from './credit-note.js';
import { itemize } from './itemize.js';
import { RefundLedger } from './ledger.js';
import { isOfAmount, readNotes } from './notes.js';
import type { Worth } from './pool.js';
import { type LineRefund, readRefundedAmount, type Refund, type ReturnedItems, Returns, tooMuch } from './request.js';

type Figures = Pick<CreditNoteState, 'net' | 'taxBreakdown'>;
type Refunded = Figures & Pick<CreditNoteState, 'lines' | 'charges'>;

interface Detail {
  readonly itemize: boolean;
}

export function refundInvoice(invoice: InvoiceState, what: Refund): CreditNote {
  const { lines, charges, amount, after = [] } = readFields(what, ['lines', 'charges', 'amount', 'after', 'itemize']);
  const detail = { itemize: inField('itemize', () => readFlag('itemize', what.itemize)) };
  if (amount !== undefined && (lines !== undefined || charges !== undefined)) {
    throw invalidArgument('Refund either an amount, or lines and charges. For both, make two credit notes.');
  }
  if (invoice.gross.isNegative()) {
    throw outOfRange(`The invoice comes to ${invoice.gross.toString()}, so there is nothing to refund.`);
  }
  const { notes, invoiceFingerprint } = readNotes(after, invoice);
  const history = new RefundHistory(invoice, notes);
  const refunded =
    amount === undefined ? history.refundItems(lines ?? [], charges ?? [], detail) : history.refundAmount(amount);
  const rounding = history.roundingIn(refunded);
  return new CreditNote(KEY, {
    invoiceFingerprint,
    sequence: notes.length + 1,
    ...refunded,
    ...(rounding !== 0n && { roundingAmount: moneyOf(rounding, invoice.currency) }),
  });
}

/** An invoice with its earlier notes, ready for one more refund. */
class RefundHistory {
  /** The gross that the notes have refunded, as a positive amount. */
  private paidOut: bigint = 0n;
  declare private readonly invoice: InvoiceState;
  declare private readonly notes: readonly CreditNote[];
  declare private readonly ledger: RefundLedger;
  declare private readonly returns: Returns;

  constructor(invoice: InvoiceState, notes: readonly CreditNote[]) {
    this.invoice = invoice;
    this.notes = notes;
    this.ledger = new RefundLedger(bookInvoice(invoice), invoice);
    this.returns = new Returns(invoice);
    for (const note of notes) inField('after', () => this.replay(note));
  }

  refundItems(lineRefunds: Iterable<LineRefund>, chargeIndexes: Iterable<number>, detail: Detail): Refunded {
    const items = this.returns.take(lineRefunds, chargeIndexes);
    const { lines, charges } = items;
    if (lines.length + charges.length === 0) throw invalidArgument('Say what to refund: lines, charges or an amount.');
    if (this.unpaid() === 0n && this.paidOut > 0n && this.notes.some(isOfAmount)) {
      throw outOfRange(`The earlier notes have refunded all of the invoice's ${this.invoice.gross.toString()}.`);
    }
    const worths = this.book(items, detail);
    const ofAmounts = sumOf(lines.map(({ amount }) => amount?.minor ?? 0n));
    if (this.unbooked() + ofAmounts > 0n) {
      throw outOfRange('The earlier notes have refunded more than these items are worth. Refund an amount instead.');
    }
    const figures = items.portions.length > 0 ? this.figuresSinceNotes() : this.figuresOfGross(ofAmounts);
    return { lines: detail.itemize ? itemize({ lines, ...figures }, worths) : lines, charges, ...figures };
  }

  refundAmount(input: Money): Refunded {
    const amount = inField('amount', () => readRefundedAmount(input, this.invoice.currency));
    if (amount.minor > this.unpaid()) throw errorAt(['amount'], tooMuch(amount, 'invoice', this.unpaid()));
    this.ledger.pools.refundAmount(this.unbooked() + amount.minor);
    const none = Object.freeze([]);
    return { lines: none, charges: none, ...this.figuresOfGross(amount.minor) };
  }

  /**
   * How much of the invoice's rounding a note reverses. The note that takes the last of the money reverses all that is
   * left, and of an invoice that comes to nothing, the first note does. An earlier note reverses only as much as it
   * would otherwise pay back beyond what was paid.
   */
  roundingIn({ net, taxBreakdown }: Figures): bigint {
    const isOpen = this.unpaid() > 0n || this.notes.length === 0;
    if (!isOpen || this.invoice.roundingAmount.isZero()) return 0n;
    const reversed = sumOf(this.notes.map(({ roundingAmount }) => roundingAmount?.minor ?? 0n));
    const left = -this.invoice.roundingAmount.minor - reversed;
    const gross = -totalsOf(net, taxBreakdown).gross.minor;
    const unpaidAfter = this.unpaid() - gross;
    return unpaidAfter === 0n ? left : greater(lesser(left - unpaidAfter, gross), 0n);
  }

  /** The gross that no note has refunded. */
  private unpaid(): bigint {
    return this.invoice.gross.minor - this.paidOut;
  }

  /** What the notes have refunded beyond the ledger. Notes that did not know of each other can be a cent off. */
  private unbooked(): bigint {
    return this.ledger.pools.grossLeft() - this.unpaid();
  }

  private replay(note: CreditNote): void {
    const { currency, gross } = this.invoice;
    const paid = -minorIn(currency, note.gross);
    if (paid > this.unpaid()) throw outOfRange(`These notes refund more than the invoice's ${gross.toString()}.`);
    if (isOfAmount(note)) {
      this.ledger.pools.refundAmount(this.unbooked() + paid);
    } else {
      const lines = note.lines.map(({ line, quantity, amount }) => (amount ? { line, amount } : { line, quantity }));
      this.book(this.returns.take(lines, note.charges), { itemize: false });
    }
    this.paidOut += paid;
  }

  /** Books the units and charges, and then the amounts. With `itemize`, it gives the worth of each line and charge. */
  private book({ lines, portions }: ReturnedItems, detail: Detail): Worth[] {
    const ofPortions = portions.length > 0 ? this.ledger.refundItems(portions, detail) : [];
    // Units make up for any difference between the earlier notes and the ledger. Without units, the first amount does.
    const difference = portions.length > 0 ? 0n : this.unbooked();
    let next = 0;
    const ofLines = lines.map(({ line, amount }, position) => {
      if (!amount) return ofPortions[next++] as Worth;
      const extra = position === 0 ? difference : 0n;
      const tax = this.ledger.refundOfLine(line, amount.minor + extra, (most) => {
        const left = greater(most - extra, 0n);
        if (amount.minor > left) throw errorAt(['lines', position, 'amount'], tooMuch(amount, 'line', left));
      });
      return { gross: amount.minor, tax };
    });
    return [...ofLines, ...ofPortions.slice(next)];
  }

  /** The taxes that the ledger has refunded beyond the notes, with the net that makes up exactly this gross. */
  private figuresOfGross(gross: bigint): Figures {
    const { net, taxBreakdown } = this.figuresSinceNotes();
    return { net: moneyOf(-gross, net.currency).minus(totalsOf(net, taxBreakdown).tax), taxBreakdown };
  }

  /** What the ledger has refunded beyond the notes, as negative amounts. */
  private figuresSinceNotes(): Figures {
    const { currency } = this.invoice;
    const refunded = this.ledger.pools.refunded();
    const rows = new Map(breakdownOf(refunded, currency).map((row) => [keyOfRow(row), row]));
    for (const earlier of this.notes.flatMap((note) => note.taxBreakdown)) {
      const row = rows.get(keyOfRow(earlier));
      if (!row) throw errorAt(['after'], invalidArgument('A credit note has a tax that the invoice does not have.'));
      rows.set(keyOfRow(row), breakdownRow(row, row.taxable.plus(earlier.taxable), row.tax.plus(earlier.tax)));
    }
    const isTouched = ({ taxable, tax }: HeldTaxRow): boolean => !taxable.isZero() || !tax.isZero();
    const negated = (row: HeldTaxRow): HeldTaxRow => breakdownRow(row, row.taxable.negated(), row.tax.negated());
    const net = sumOf(refunded.map((entry) => entry.net)) + sumOf(this.notes.map((note) => note.net.minor));
    return {
      net: moneyOf(-net, currency),
      taxBreakdown: Object.freeze([...rows.values()].filter(isTouched).map(negated)),
    };
  }
}
