// Compares the charges that are due with those that were billed, so that billing can be repeated.
import { readChoice, readFields } from '../../core/arguments.js';
import { invalidArgument, worded } from '../../core/errors.js';
import { readJSON } from '../../core/json.js';
import { show } from '../../core/show.js';
import type { ReadOptions } from '../../core/value.js';
import { distance, parsePoint, type TimePoint } from '../../time/time-point.js';
import { Interval } from '../../time/interval.js';
import { readChargedAmount, readQuantity } from '../internal/amounts.js';
import { errorAt, inField, inOptionalField, mapItems } from '../internal/field-errors.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import {
  CHARGE_ITEM_TYPES,
  CHARGE_KINDS,
  type ChargeItem,
  chargeOf,
  reversalOf,
  type SubscriptionCharge,
  type SubscriptionChargeJSON,
} from './charge.js';
import type { SubscriptionStart } from './history.js';
import { inBillingZone, readPointLike } from './points.js';
import { readName } from './price.js';

/** A charge that was billed, as `charges` gave it or as its JSON. Other fields, such as a tax, are passed over. */
export type BilledCharge<Code extends string = string, T extends BillingPoint = BillingPoint> =
  SubscriptionCharge<Code, T> | SubscriptionChargeJSON;

/** The charges and the credits that are for the same thing, and so cancel each other out. */
interface Account {
  readonly due: Record<Side, number>;
  readonly billed: Record<Side, number>;
}

type Side = 'charges' | 'credits';

/** A moment that was billed stays that moment, also if its zone's rules have changed since. */
const STORED_POINTS: ReadOptions = { offset: 'use' };

/** A reversal of each billed charge that no longer stands, and then each charge that is missing. */
export function stillOwed(
  due: readonly SubscriptionCharge[],
  billed: readonly SubscriptionCharge[],
  origin: TimePoint,
): SubscriptionCharge[] {
  const accounts = new Map<string, Account>();
  const enter = (charge: SubscriptionCharge, list: keyof Account): [SubscriptionCharge, Account, Side] => {
    const key = keyOf(charge, origin);
    const account = accounts.get(key) ?? { due: { charges: 0, credits: 0 }, billed: { charges: 0, credits: 0 } };
    const side = charge.kind === 'credit' ? 'credits' : 'charges';
    accounts.set(key, account);
    account[list][side]++;
    return [charge, account, side];
  };
  const billedEntries = billed.map((charge) => enter(charge, 'billed'));
  const dueEntries = due.map((charge) => enter(charge, 'due'));
  for (const account of accounts.values()) strikeOutReversed(account);

  const owed: SubscriptionCharge[] = [];
  for (const [charge, account, side] of billedEntries) {
    if (account.billed[side] <= account.due[side]) continue;
    account.billed[side]--;
    owed.push(reversalOf(charge));
  }
  for (const [charge, account, side] of dueEntries) {
    if (account.billed[side] > 0) account.billed[side]--;
    else owed.push(charge);
  }
  return owed;
}

/** An earlier run's reversal and what it reversed are settled. A pair that the history itself gives is not one of those. */
function strikeOutReversed({ due, billed }: Account): void {
  const reversed = Math.min(billed.charges, billed.credits) - Math.min(due.charges, due.credits);
  if (reversed <= 0) return;
  billed.charges -= reversed;
  billed.credits -= reversed;
}

/** The same for a charge and its reversal, and in every zone. */
function keyOf({ at, period, plan, item, quantity, amount }: SubscriptionCharge, origin: TimePoint): string {
  const times = [at, period.start, period.end].map((point) => distance(origin, point).toString());
  return JSON.stringify([times, plan, item?.type, item?.name, quantity, amount.abs().amount]);
}

/** The billed charges that fell due in an interval. */
export function readBilled(
  input: Iterable<BilledCharge>,
  start: SubscriptionStart,
  within: Interval,
): SubscriptionCharge[] {
  return mapItems('billed', input, (item) => readCharge(item, start)).filter(({ at }) => within.contains(at));
}

function readCharge(input: BilledCharge, start: SubscriptionStart): SubscriptionCharge {
  const given = readJSON<BilledCharge>(input, 'at', 'kind', 'plan', 'quantity', 'period', 'amount');
  const { currency } = start.plan.price;
  const point = (at: TimePoint): BillingPoint => inBillingZone(readPointLike(start.at, at), start);
  const at = inField('at', () => point(typeof given.at === 'string' ? parsePoint(given.at, STORED_POINTS) : given.at));
  const kind = inField('kind', () => readChoice('kind', given.kind, CHARGE_KINDS));
  const plan = inField('plan', () => readName('A plan', given.plan));
  const quantity = inField('quantity', () => readQuantity(given.quantity));
  const period = inField('period', () => {
    const interval = Interval.is(given.period) ? given.period : Interval.fromJSON(given.period, STORED_POINTS);
    return Interval.of(point(interval.start), point(interval.end));
  });
  const amount = inField('amount', () => readChargedAmount(given.amount, currency));
  if (kind === 'credit' ? amount.isPositive() : amount.isNegative()) {
    const error = invalidArgument(`A charge of the kind ${show(kind)} cannot come to ${show(amount)}.`);
    throw errorAt(['amount'], worded(error, 'must be negative for a credit, and only then'));
  }
  return chargeOf(
    { at, kind, plan, quantity, period, amount },
    inOptionalField('item', given.item, readItem),
    inOptionalField('discount', given.discount, (discount) => readChargedAmount(discount, currency)),
  );
}

function readItem(input: ChargeItem): ChargeItem {
  const { type, name } = readFields(input, ['type', 'name']);
  return {
    type: readChoice('type', type, CHARGE_ITEM_TYPES),
    name: inField('name', () => readName('A billed item', name)),
  };
}
