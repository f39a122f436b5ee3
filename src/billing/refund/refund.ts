// A credit note is the rounded share of everything refunded so far, less the earlier notes.
import { readFields } from '../../core/arguments.js';
import { invalidArgument, outOfRange, worded } from '../../core/errors.js';
import { expected } from '../../core/show.js';
import { KEY } from '../../core/value.js';
import { minorIn, type Money, moneyOf, readMoney } from '../../money/money.js';
import { errorAt, inField, mapItems } from '../internal/field-errors.js';
import { sumOf } from '../invoice/arithmetic.js';
import { bookInvoice } from '../invoice/booking.js';
import { breakdownOf, breakdownRow, type HeldTaxRow, totalsOf } from '../invoice/breakdown.js';
import { writeInvoice } from '../invoice/invoice-json.js';
import { grossOf, keyOfRow } from '../invoice/tax-plans.js';
import type { InvoiceState } from '../invoice/totals.js';
import type { CreditNoteState } from './credit-note-state.js';
import { CreditNote } from './credit-note.js';
import { fingerprintOf } from './fingerprint.js';
import { RefundLedger } from './ledger.js';
import { type Refund, type ReturnedItems, Returns } from './request.js';

type Figures = Pick<CreditNoteState, 'net' | 'taxBreakdown'>;

export function refundInvoice(invoice: InvoiceState, what: Refund): CreditNote {
  const { lines, charges, amount, after = [] } = readFields(what, ['lines', 'charges', 'amount', 'after']);
  if (amount !== undefined && (lines !== undefined || charges !== undefined)) {
    throw invalidArgument('Refund either an amount, or lines and charges. For both, make two credit notes.');
  }
  if (invoice.gross.isNegative()) {
    throw outOfRange(`The invoice comes to ${invoice.gross.toString()}, so there is nothing to refund.`);
  }
  const invoiceFingerprint = fingerprintOf(JSON.stringify(writeInvoice(invoice)));
  const notes = readNotes(after, invoiceFingerprint);
  const history = new RefundHistory(invoice, notes);
  const refunded =
    amount === undefined ? history.refundItems(lines ?? [], charges ?? []) : history.refundAmount(amount);
  return new CreditNote(KEY, { invoiceFingerprint, sequence: notes.length + 1, ...refunded });
}

/** Checks the earlier notes, and puts them in the order in which they were made. */
function readNotes(after: Iterable<CreditNote>, invoiceFingerprint: string): CreditNote[] {
  const texts = new Set<string>();
  const notes = mapItems('after', after, (note) => {
    if (!CreditNote.is(note)) throw expected('a CreditNote', note, 'Read a stored one with CreditNote.fromJSON.');
    if (note.invoiceFingerprint !== invoiceFingerprint) {
      throw invalidArgument('This credit note is of another invoice, or the invoice has been changed since.');
    }
    const text = note.toString();
    if (texts.has(text)) {
      throw invalidArgument(
        'This credit note is listed twice. If it is a second refund, make it again after the first.',
      );
    }
    texts.add(text);
    return note;
  });
  // Notes that were made without knowing of each other have the same number. Those of items then count first.
  const sorted = [...notes].sort((a, b) => a.sequence - b.sequence || Number(isOfAmount(a)) - Number(isOfAmount(b)));
  const afterGap = sorted.findIndex(({ sequence }, index) => sequence > index + 1);
  if (afterGap < 0) return sorted;
  throw errorAt(
    ['after'],
    invalidArgument(`Credit note ${afterGap + 1} is missing. Pass every earlier note of the invoice.`),
  );
}

function isOfAmount({ lines, charges }: CreditNote): boolean {
  return lines.length === 0 && charges.length === 0;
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

  refundItems(...items: Parameters<Returns['take']>): Figures & Omit<ReturnedItems, 'portions'> {
    const { lines, charges, portions } = this.returns.take(...items);
    if (portions.length === 0) throw invalidArgument('Say what to refund: lines, charges or an amount.');
    if (this.paidOut === this.invoice.gross.minor && this.paidOut > 0n && this.notes.some(isOfAmount)) {
      throw outOfRange(`The earlier notes have refunded all of the invoice's ${this.invoice.gross.toString()}.`);
    }
    this.ledger.refundItems(portions);
    if (this.bookedGross() < this.paidOut) {
      throw outOfRange('The earlier notes have refunded more than these items are worth. Refund an amount instead.');
    }
    return { lines, charges, ...this.figuresSinceNotes() };
  }

  refundAmount(input: Money): Figures & Omit<ReturnedItems, 'portions'> {
    const amount = inField('amount', () => this.readRefundable(input));
    this.bookUpTo(this.paidOut + amount.minor);
    const { net, taxBreakdown } = this.figuresSinceNotes();
    const none = Object.freeze([]);
    return { lines: none, charges: none, net: amount.negated().minus(totalsOf(net, taxBreakdown).tax), taxBreakdown };
  }

  private readRefundable(input: Money): Money {
    const { currency, gross } = this.invoice;
    const amount = readMoney(input).as(currency);
    if (!amount.isPositive()) throw worded(expected('an amount above zero', amount), 'must be above zero');
    const left = moneyOf(gross.minor - this.paidOut, currency);
    if (!amount.greaterThan(left)) return amount;
    const error = outOfRange(`Cannot refund ${amount.toString()}, since the invoice has only ${left.toString()} left.`);
    throw worded(error, `must be at most ${left.toString()}`, { maximum: left.amount, currency: currency.code });
  }

  private replay(note: CreditNote): void {
    const { currency, gross } = this.invoice;
    this.paidOut -= minorIn(currency, note.gross);
    if (this.paidOut > gross.minor) throw outOfRange(`These notes refund more than the invoice's ${gross.toString()}.`);
    if (isOfAmount(note)) return this.bookUpTo(this.paidOut);
    const lines = note.lines.map(({ line, quantity }) => ({ line, quantity }));
    this.ledger.refundItems(this.returns.take(lines, note.charges).portions);
  }

  private bookUpTo(gross: bigint): void {
    this.ledger.refundAmount(gross - this.bookedGross());
  }

  private bookedGross(): bigint {
    return sumOf(this.ledger.refunded().map(grossOf));
  }

  /** What the ledger has refunded beyond the notes, as negative amounts. */
  private figuresSinceNotes(): Figures {
    const { currency } = this.invoice;
    const refunded = this.ledger.refunded();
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
