// The tables. After a change, `npm run generate` writes the migration.
import {
  CreditNote,
  defineScalar,
  Expiry,
  Invoice,
  matches,
  maxLength,
  minLength,
  Money,
  PlainDate,
  Subscription,
  type SubscriptionCharge,
  type SubscriptionChargeJSON,
} from 'centime';
import { Email } from 'centime/common';
import { pgEmbed, pgValue } from 'centime/drizzle';
import { relations } from 'drizzle-orm';
import { index, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import { Market } from './catalog.js';

export class CustomerName extends defineScalar('CustomerName', {
  type: 'string',
  normalize: (name) => name.trim(),
  rules: [
    minLength(1, { message: 'is required' }),
    maxLength(80),
    matches(/^\P{Cc}*$/u, { message: 'must be one line of text' }),
  ],
}) {}

// The layout 'sortable' adds trial_expires_at and subscription_ends_on, which SQL can compare and index.
export const trialColumns = pgEmbed(Expiry, 'trial', { layout: 'sortable' });
export const subscriptionColumns = pgEmbed(Subscription.holding(PlainDate), 'subscription', { layout: 'sortable' });

export const customers = pgTable(
  'customers',
  {
    id: integer().primaryKey().generatedAlwaysAsIdentity(),
    name: pgValue(CustomerName, 'name').notNull(),
    email: pgValue(Email, 'email').notNull().unique(),
    market: pgValue(Market, 'market').notNull(),
    ...trialColumns.columns,
    ...subscriptionColumns.columns,
  },
  (table) => [index().on(table.trial_expires_at), index().on(table.subscription_ends_on)],
);

export const invoices = pgTable(
  'invoices',
  {
    id: integer().primaryKey().generatedAlwaysAsIdentity(),
    customerId: integer('customer_id')
      .notNull()
      .references(() => customers.id),
    issuedOn: pgValue(PlainDate, 'issued_on').notNull(),
    dueOn: pgValue(PlainDate, 'due_on').notNull(),
    invoice: pgValue(Invoice, 'invoice', { layout: 'json' }).notNull(),
    /** What it bills. They go in as objects and come back as JSON, and `billed` takes both. */
    charges: jsonb().$type<(SubscriptionCharge<string, PlainDate> | SubscriptionChargeJSON)[]>().notNull().default([]),
    /** The credit that the customer had before it. Null on the first invoice. */
    openingBalance: pgValue(Money, 'opening_balance', { layout: 'json' }),
  },
  (table) => [index().on(table.customerId, table.issuedOn)],
);

export const usageRecords = pgTable(
  'usage_records',
  {
    id: integer().primaryKey().generatedAlwaysAsIdentity(),
    customerId: integer('customer_id')
      .notNull()
      .references(() => customers.id),
    usedOn: pgValue(PlainDate, 'used_on').notNull(),
    exports: integer().notNull(),
  },
  (table) => [index().on(table.customerId, table.usedOn)],
);

export const creditNotes = pgTable(
  'credit_notes',
  {
    id: integer().primaryKey().generatedAlwaysAsIdentity(),
    invoiceId: integer('invoice_id')
      .notNull()
      .references(() => invoices.id),
    issuedOn: pgValue(PlainDate, 'issued_on').notNull(),
    note: pgValue(CreditNote, 'note', { layout: 'json' }).notNull(),
  },
  (table) => [index().on(table.invoiceId)],
);

/** Its one row is the shop's date. Every day up to it has been invoiced. */
export const clock = pgTable('clock', {
  id: integer().primaryKey().default(1),
  today: pgValue(PlainDate, 'today').notNull(),
});

/** The forms that have been carried out, and the page that each led to. */
export const submissions = pgTable('submissions', { key: text().primaryKey(), location: text().notNull() });

export const invoiceRelations = relations(invoices, ({ many }) => ({ creditNotes: many(creditNotes) }));
export const creditNoteRelations = relations(creditNotes, ({ one }) => ({
  invoice: one(invoices, { fields: [creditNotes.invoiceId], references: [invoices.id] }),
}));
