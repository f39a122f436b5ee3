// Signing up, changing the plan, cancelling, and finding out what runs out.
import { Expiry, type Interval, PlainDate, Subscription } from 'centime';
import { and, eq, gte, lt, or } from 'drizzle-orm';
import { planFor, PROMOTIONS, SHOP_ZONE, TRIAL } from './catalog.js';
import type { Database } from './database.js';
import type { PlanChange, SignUp } from './forms.js';
import { Refusal } from './refusal.js';
import { customers, subscriptionColumns, trialColumns } from './schema.js';

export type Customer = ReturnType<typeof customerFrom>;

/** A trial or a cancelled subscription, and the first day without it. */
export interface Ending {
  readonly customer: Customer;
  readonly what: 'trial' | 'subscription';
  readonly on: PlainDate;
}

function customerFrom(row: typeof customers.$inferSelect) {
  const { id, name, email, market } = row;
  return { id, name, email, market, trial: trialColumns.fromRow(row), subscription: subscriptionColumns.fromRow(row) };
}

export async function allCustomers(db: Database): Promise<Customer[]> {
  const rows = await db.select().from(customers).orderBy(customers.id);
  return rows.map(customerFrom);
}

export async function findCustomer(db: Database, id: number): Promise<Customer | undefined> {
  const [row] = await db.select().from(customers).where(eq(customers.id, id));
  return row && customerFrom(row);
}

export async function signUp(db: Database, today: PlainDate, form: SignUp): Promise<Customer> {
  const { name, email, market, plan, seats, promotion } = form;
  const trial = Expiry.after(today.atStartOfDay(SHOP_ZONE), TRIAL);
  const subscription = Subscription.start({
    plan: planFor(plan, market),
    quantity: seats,
    at: today,
    trial: TRIAL,
    discount: PROMOTIONS.get(promotion),
  });
  const [row] = await db
    .insert(customers)
    .values({ name, email, market, ...trialColumns.toRow(trial), ...subscriptionColumns.toRow(subscription) })
    .onConflictDoNothing({ target: customers.email })
    .returning();
  if (!row) throw new Refusal({ email: 'belongs to another customer' });
  return customerFrom(row);
}

export async function changePlan(
  db: Database,
  today: PlainDate,
  customer: Customer,
  form: PlanChange,
): Promise<Customer> {
  if (customer.subscription.status(today) === 'ended') throw new Refusal({ form: 'This subscription has ended.' });
  const plan = planFor(form.plan, customer.market);
  const changed = customer.subscription.change({ plan, quantity: form.seats, at: today, effective: form.effective });
  await db.update(customers).set(subscriptionColumns.toRow(changed)).where(eq(customers.id, customer.id));
  return { ...customer, subscription: changed };
}

export async function cancel(db: Database, today: PlainDate, { id, subscription }: Customer): Promise<void> {
  if (subscription.endsAt) return;
  const cancelled = subscription.cancel({ at: today, effective: 'periodEnd' });
  await db.update(customers).set(subscriptionColumns.toRow(cancelled)).where(eq(customers.id, id));
}

/** One query, which the indexes on the two sortable columns answer. */
export function selectRunningOut(db: Database, { start, end }: Interval<PlainDate>) {
  const { trial_expires_at: trialEnd, subscription_ends_on: subscriptionEnd } = customers;
  return db
    .select()
    .from(customers)
    .where(
      or(
        and(gte(trialEnd, start.atStartOfDay(SHOP_ZONE)), lt(trialEnd, end.atStartOfDay(SHOP_ZONE))),
        and(gte(subscriptionEnd, start), lt(subscriptionEnd, end)),
      ),
    );
}

/** What runs out in these days, earliest first. A subscription that ends with its trial is listed once. */
export async function runningOut(db: Database, days: Interval<PlainDate>): Promise<Ending[]> {
  const rows = await selectRunningOut(db, days);
  return rows
    .map(customerFrom)
    .flatMap((customer): Ending[] => {
      const { endsAt, trialEndsAt } = customer.subscription;
      if (endsAt && days.contains(endsAt)) return [{ customer, what: 'subscription', on: endsAt }];
      return trialEndsAt ? [{ customer, what: 'trial', on: trialEndsAt }] : [];
    })
    .sort((a, b) => PlainDate.compare(a.on, b.on));
}
