// Turns what a subscription still owes into an invoice, and carries the customer's credit from one to the next.
import { Interval, Invoice, Money, type PlainDate, type Settlement, type SubscriptionCharge } from 'centime';
import { and, desc, eq } from 'drizzle-orm';
import { detailsOf, type MarketDetails, TERMS } from './catalog.js';
import { allCustomers, type Customer } from './customers.js';
import type { Database } from './database.js';
import { invoices } from './schema.js';
import { usageDue } from './usage.js';

/** Invoices whatever of a day's charges has not been invoiced yet, so it is safe to call after every change. */
export async function bill(db: Database, day: PlainDate, customer: Customer): Promise<void> {
  const { id: customerId, subscription } = customer;
  const within = Interval.of(day, day.plus({ days: 1 }));
  const earlier = await db
    .select({ charges: invoices.charges })
    .from(invoices)
    .where(and(eq(invoices.customerId, customerId), eq(invoices.issuedOn, day)));
  const billed = earlier.flatMap(({ charges }) => charges);
  const owed = subscription.charges(within, { billed, usage: await usageDue(db, customer, within) });
  const charges = owed.filter(({ item, quantity }) => item?.type !== 'meter' || quantity !== '0');
  if (charges.length === 0) return;

  const market = detailsOf(customer.market);
  const lines = charges.map((charge) => ({ ...charge, description: describe(charge, market), taxes: market.taxes }));
  const [last] = await db
    .select()
    .from(invoices)
    .where(eq(invoices.customerId, customerId))
    .orderBy(desc(invoices.id))
    .limit(1);
  await db.insert(invoices).values({
    customerId,
    issuedOn: day,
    dueOn: TERMS.dueDate(day),
    invoice: Invoice.of({ currency: subscription.currency, lines }),
    charges,
    openingBalance: last && settlementOf(last).balance,
  });
}

/** Bills each of these days on which something falls due, for every customer. */
export async function billDays(db: Database, days: Interval<PlainDate>): Promise<void> {
  const customers = await allCustomers(db);
  for (const { start: day } of days.splitBy({ days: 1 })) {
    for (const customer of customers) {
      if (customer.subscription.nextChargeAt(day.minus({ days: 1 }))?.equals(day)) await bill(db, day, customer);
    }
  }
}

/** What of an invoice the customer's credit pays, and what credit is left. */
export function settlementOf({ invoice, openingBalance }: typeof invoices.$inferSelect): Settlement {
  return invoice.settle(openingBalance ?? Money.zero(invoice.currency));
}

function describe(
  { plan, kind, item, period, discount }: SubscriptionCharge,
  { locale, words }: MarketDetails,
): string {
  const parts = [plan, item ? words.exports : words[kind], period.format(locale)];
  if (discount) parts.push(`${words.discount} ${discount.abs().format(locale)}`);
  return parts.join(' · ');
}
