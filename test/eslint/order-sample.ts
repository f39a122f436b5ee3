// Input for plugin.test.ts. Each line that the plugin must report ends in the rule's name.
import { embed, Expiry, Money, Percent, type RowOf } from 'centime';
import { sqliteEmbed } from 'centime/drizzle';
import { between, desc, eq, gt } from 'drizzle-orm';
import { integer, QueryBuilder, sqliteTable } from 'drizzle-orm/sqlite-core';

const items = sqliteTable('items', {
  ...sqliteEmbed(Percent, 'vat', { layout: 'sortable' }).columns,
  ...sqliteEmbed(Money, 'fee', { layout: 'sortable' }).columns,
  invoice: integer(),
  invoice_number: integer(),
});
const select = () => new QueryBuilder().select().from(items);

export const trial = embed(Expiry, 'trial', { layout: 'sortable' });
type Account = RowOf<typeof trial> & { discount: string; discount_percent: number };

/** Knex's builder is typed by a row, and Kysely's by a table of tables. */
interface Query<Tables> {
  tables?: Tables;
  orderBy(column: string, direction?: string): void;
  where(column: string, operator: string, cell: string): void;
  whereBetween(column: string, cells: string[]): void;
}

export function sample(byRow: Query<Account>, byTables: Query<{ accounts: Account }>) {
  select().orderBy(items.vat); // no-text-order
  select().orderBy(desc(items.fee_amount)); // no-text-order
  select().orderBy(items.vat_percent, items.fee_currency, items.invoice);
  byRow.orderBy('trial', 'desc'); // no-text-order
  byTables.orderBy('accounts.trial desc'); // no-text-order
  byTables.orderBy('trial_expires_at');
  byTables.orderBy('discount');
  select().where(gt(items.vat, '10%')); // no-text-order
  select().where(between(items.fee_amount, '5', '20')); // no-text-order
  select().where(gt(items.vat_percent, 10));
  select().where(eq(items.vat, '10%'));
  byTables.where('accounts.trial', '<', 'never'); // no-text-order
  byRow.whereBetween('trial', ['never', 'never']); // no-text-order
  byRow.where('trial', '=', 'never');
}
