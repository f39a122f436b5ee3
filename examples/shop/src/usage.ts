// Recording exports, and adding them up for a bill.
import type { Interval, PlainDate, UsageRecord } from 'centime';
import { and, eq, gte, lt, sum } from 'drizzle-orm';
import type { Customer } from './customers.js';
import type { Database } from './database.js';
import { Refusal } from './refusal.js';
import { usageRecords } from './schema.js';

export async function recordExports(db: Database, today: PlainDate, customer: Customer, count: number): Promise<void> {
  if (customer.subscription.status(today) === 'ended') throw new Refusal({ form: 'This subscription has ended.' });
  await db.insert(usageRecords).values({ customerId: customer.id, usedOn: today, exports: count });
}

/** One record for each period whose usage falls due in these days. The database does the adding. */
export async function usageDue(
  db: Database,
  customer: Customer,
  days: Interval<PlainDate>,
): Promise<UsageRecord<PlainDate>[]> {
  const { customerId, usedOn, exports } = usageRecords;
  const records = [];
  for (const { meter, period } of customer.subscription.usagePeriods(days)) {
    const [row] = await db
      .select({ total: sum(exports) })
      .from(usageRecords)
      .where(and(eq(customerId, customer.id), gte(usedOn, period.start), lt(usedOn, period.end)));
    records.push({ meter, at: period.start, quantity: row?.total ?? 0 });
  }
  return records;
}
