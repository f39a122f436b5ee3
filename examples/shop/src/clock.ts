// The shop's date stands still until a visitor moves it. A real shop would move it from a job that runs every night.
import { Interval, type PlainDate } from 'centime';
import { billDays } from './billing.js';
import type { Database } from './database.js';
import { Refusal } from './refusal.js';
import { clock } from './schema.js';

/** A database that has a date already keeps it. */
export async function startClock(db: Database, today: PlainDate): Promise<void> {
  await db.insert(clock).values({ today }).onConflictDoNothing();
}

export async function readToday(db: Database): Promise<PlainDate> {
  return todayFrom(await db.select().from(clock));
}

/** Holds the date until the transaction ends. Every write starts here, so writes happen one after the other. */
export async function lockToday(db: Database): Promise<PlainDate> {
  return todayFrom(await db.select().from(clock).for('update'));
}

function todayFrom([row]: (typeof clock.$inferSelect)[]): PlainDate {
  if (!row) throw new Error('The clock has not been started.');
  return row.today;
}

/** Invoices the days from today up to and including the new date. Billing today again repeats nothing. */
export async function moveClock(db: Database, today: PlainDate, date: PlainDate): Promise<void> {
  if (!date.isAfter(today)) throw new Refusal({ date: 'must be after today' });
  if (date.isAfter(today.plus({ years: 1 }))) throw new Refusal({ date: 'must be at most a year ahead' });
  await billDays(db, Interval.of(today, date.plus({ days: 1 })));
  await db.update(clock).set({ today: date });
}
