// Finding invoices, and refunding them.
import { attempt, type CreditNote, Money, type PlainDate } from 'centime';
import { desc, eq } from 'drizzle-orm';
import type { Customer } from './customers.js';
import type { Database } from './database.js';
import { blaming, Refusal } from './refusal.js';
import { creditNotes, invoices } from './schema.js';

export type IssuedInvoice = typeof invoices.$inferSelect & { creditNotes: (typeof creditNotes.$inferSelect)[] };

export function invoicesOf(db: Database, customer: Customer): Promise<IssuedInvoice[]> {
  return db.query.invoices.findMany({
    where: eq(invoices.customerId, customer.id),
    orderBy: desc(invoices.id),
    with: { creditNotes: { orderBy: creditNotes.id } },
  });
}

export function findInvoice(db: Database, id: number): Promise<IssuedInvoice | undefined> {
  return db.query.invoices.findFirst({ where: eq(invoices.id, id), with: { creditNotes: true } });
}

function notesOf(issued: IssuedInvoice): CreditNote[] {
  return issued.creditNotes.map(({ note }) => note);
}

function creditNoteFor(issued: IssuedInvoice, line: number, seats: string): CreditNote {
  return issued.invoice.refund({ lines: [{ line, quantity: seats }], after: notesOf(issued) });
}

/** False for a credit, for a line with no seat left, and where a seat is worth more than is left of the invoice. */
export function canRefundSeat(issued: IssuedInvoice, line: number): boolean {
  const result = attempt(() => creditNoteFor(issued, line, '1'));
  if (!result.ok && result.error.code !== 'OUT_OF_RANGE') throw result.error;
  return result.ok;
}

/** The invoice's total after its credit notes, whose amounts are negative. */
export function leftToRefund(issued: IssuedInvoice): Money {
  return Money.sum([issued.invoice, ...notesOf(issued)].map(({ gross }) => gross));
}

export async function refundLine(
  db: Database,
  today: PlainDate,
  issued: IssuedInvoice,
  { line, seats }: { line: number; seats: string },
): Promise<void> {
  if (!canRefundSeat(issued, line)) throw new Refusal({ form: 'Nothing of that line is left to refund.' });
  const note = blaming('seats', () => creditNoteFor(issued, line, seats));
  await db.insert(creditNotes).values({ invoiceId: issued.id, issuedOn: today, note });
}

export async function refundAmount(
  db: Database,
  today: PlainDate,
  issued: IssuedInvoice,
  amount: Money,
): Promise<void> {
  if (!leftToRefund(issued).isPositive()) throw new Refusal({ form: 'Nothing of that invoice is left to refund.' });
  const note = blaming('amount', () => issued.invoice.refund({ amount, after: notesOf(issued) }));
  await db.insert(creditNotes).values({ invoiceId: issued.id, issuedOn: today, note });
}
