// Checks the earlier notes that a refund is given.
import { invalidArgument } from '../../core/errors.js';
import { order } from '../../core/order.js';
import { expected } from '../../core/show.js';
import { Money } from '../../money/money.js';
import { errorAt, mapItems } from '../internal/field-errors.js';
import { writeInvoice } from '../invoice/invoice-json.js';
import type { InvoiceState } from '../invoice/totals.js';
import { CreditNote } from './credit-note.js';
import { fingerprintOf } from './fingerprint.js';

export interface EarlierNotes {
  /** In the order in which they were made. */
  readonly notes: readonly CreditNote[];
  /** What the next note holds. */
  readonly invoiceFingerprint: string;
}

export function readNotes(after: Iterable<CreditNote>, invoice: InvoiceState): EarlierNotes {
  // A payment may be recorded later, so `prepaid` is left out. Notes of 0.2.0 have it in their checksum.
  const invoiceFingerprint = fingerprintOfInvoice({ ...invoice, prepaid: Money.zero(invoice.currency) });
  const withPrepaid = invoice.prepaid.isZero() ? invoiceFingerprint : fingerprintOfInvoice(invoice);
  const texts = new Set<string>();
  const listed = mapItems('after', after, (note) => {
    if (!CreditNote.is(note)) throw expected('a CreditNote', note, 'Read a stored one with CreditNote.fromJSON.');
    if (note.invoiceFingerprint !== invoiceFingerprint && note.invoiceFingerprint !== withPrepaid) {
      throw invalidArgument('This credit note is of another invoice, or the invoice has been changed since.');
    }
    const text = note.toString();
    if (texts.has(text)) {
      throw invalidArgument(
        'This credit note is listed twice. If it is a second refund, make it again after the first.',
      );
    }
    texts.add(text);
    return { note, text };
  });
  const notes = [...listed].sort(byMaking).map(({ note }) => note);
  const afterGap = notes.findIndex(({ sequence }, index) => sequence > index + 1);
  if (afterGap < 0) return { notes, invoiceFingerprint };
  const error = invalidArgument(`Credit note ${afterGap + 1} is missing. Pass every earlier note of the invoice.`);
  throw errorAt(['after'], error);
}

/** Whether a note is for an amount of the whole invoice. */
export function isOfAmount({ lines, charges }: CreditNote): boolean {
  return lines.length === 0 && charges.length === 0;
}

function fingerprintOfInvoice(invoice: InvoiceState): string {
  return fingerprintOf(JSON.stringify(writeInvoice(invoice)));
}

interface ListedNote {
  readonly note: CreditNote;
  readonly text: string;
}

/**
 * Notes that were made without knowing of each other have the same number. Those of items then count first, and the
 * text decides the rest, so that the order of the list never does.
 */
function byMaking(a: ListedNote, b: ListedNote): number {
  const byKind = Number(isOfAmount(a.note)) - Number(isOfAmount(b.note));
  return a.note.sequence - b.note.sequence || byKind || order(a.text, b.text);
}
