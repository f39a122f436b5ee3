// A program that has to compile with each project's TypeScript and Drizzle, without a cast.
import { defineRecord, defineScalar, embed, Expiry, Instant, Money, optional, type RowOf } from 'centime';
import { mysqlValue, pgEmbed, pgValue, sqliteEmbed, withValues } from 'centime/drizzle';
import { lt } from 'drizzle-orm';
import { mysqlTable } from 'drizzle-orm/mysql-core';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable } from 'drizzle-orm/pg-core';
import { sqliteTable } from 'drizzle-orm/sqlite-core';
import type { Kysely } from 'kysely';
import type { Connection } from 'mysql2/promise';

const Paid = defineScalar('Paid', { type: 'boolean' });
class Order extends defineRecord('Order', { total: Money, paid: Paid, paidAt: optional(Instant) }) {}

const order = embed(Order, '', { dialect: 'postgres' });
const trial = embed(Expiry, 'trial', { dialect: 'postgres', layout: 'sortable' });

interface Tables {
  orders: { total_amount: string; total_currency: string; paid: boolean; paid_at: string | null };
  trials: RowOf<typeof trial>;
}

export function withKysely(db: Kysely<Tables>, value: Order): void {
  db.insertInto('orders').values(order.toRow(value));
  db.updateTable('trials').set(trial.toRow(Expiry.never()));
  // @ts-expect-error: the row of another table
  db.insertInto('orders').values(trial.toRow(Expiry.never()));
}

const expiry = pgEmbed(Expiry, 'trial', { layout: 'sortable' });
const accounts = pgTable('accounts', { joinedAt: pgValue(Instant, 'joined_at').notNull(), ...expiry.columns });
export const prices = sqliteTable('prices', sqliteEmbed(Money, 'price', { layout: 'sortable' }).columns);
export const mails = mysqlTable('mails', { at: mysqlValue(Instant, 'at').default(Instant.now()) });

export async function withDrizzle(url: string, friday: Instant): Promise<[Instant, Expiry][]> {
  const db = withValues(drizzle(url));
  await db.insert(accounts).values({ joinedAt: friday, ...expiry.toRow(Expiry.never()) });
  // @ts-expect-error: text is no Instant
  await db.insert(accounts).values({ joinedAt: 'today' });
  const rows = await db.select().from(accounts).where(lt(accounts.trial_expires_at, friday));
  return rows.map((row) => [row.joinedAt, expiry.fromRow(row)]);
}

export async function withMysql2(connection: Connection, at: Instant): Promise<void> {
  await connection.execute('select ?', [embed(Instant, 'at', { dialect: 'mysql' }).toRow(at).at]);
  // @ts-expect-error: it would send the value's JSON, quotes included
  await connection.execute('select ?', [at]);
}
