// What each line and charge is worth in a refund. An allowance cannot be refunded by itself, so other items carry it.
import { lazy } from '../../core/cache.js';
import { outOfRange } from '../../core/errors.js';
import { positiveWeights, sumOf } from '../invoice/arithmetic.js';
import type { Booking } from '../invoice/booking.js';
import { type Entry, grossOf, type TaxPlan } from '../invoice/tax-plans.js';
import { Split } from './split.js';

/** The most parts that carried nets and taxes are split into. It is their number times that of their carriers. */
const MAX_CARRIED_PARTS = 10_000_000;

/** A line or a charge that comes to more or less than nothing. */
export interface Item {
  readonly kind: 'lines' | 'charges';
  readonly index: number;
  /** Whether it is negative, as a plan change's credit is. It then carries nothing. */
  readonly isCredit: boolean;
  /** Its own entry, and its parts of those that it carries. */
  entries(): readonly Entry[];
}

/** What a list of carriers has to carry. It gives the parts of one of them. */
type Load = (carrier: Item) => Entry[];

interface Group {
  readonly carriers: Item[];
  readonly credits: Item[];
  readonly carried: Entry[];
}

/** The items that are worth something. Their entries add up to the invoice. */
export function itemsOf(booking: Booking): Item[] {
  // Items that are taxed alike are grouped, since a tax can only be refunded as far as it was charged.
  const groups = [...groupByPlan(booking)];
  const covered = groups.filter(isCovered);
  const uncovered = groups.filter((group) => !isCovered(group)).flatMap((group) => sumByPlan(entriesOf(group)));
  const carriers = covered.flatMap((group) => carrying(sumByPlan(group.carried), group.carriers));
  return [...carrying(uncovered, carriers), ...groups.flatMap((group) => group.credits)];
}

/** All but the credits, which stand by themselves. */
function entriesOf({ carriers, carried }: Group): Entry[] {
  return [...carriers.flatMap((carrier) => carrier.entries()), ...carried];
}

/** Whether a group's positive items come to at least as much as its allowances. */
function isCovered(group: Group): boolean {
  return group.carriers.length > 0 && sumOf(entriesOf(group).map(grossOf)) >= 0n;
}

function groupByPlan(booking: Booking): Iterable<Group> {
  const groups = new Map<TaxPlan, Group>();
  for (const kind of ['lines', 'allowances', 'charges'] as const) {
    for (const [index, { entry }] of booking[kind].entries()) {
      if (entry === null) continue;
      const group = groups.get(entry.plan) ?? { carriers: [], credits: [], carried: [] };
      groups.set(entry.plan, group);
      const gross = grossOf(entry);
      if (kind === 'allowances' || gross === 0n) group.carried.push(entry);
      else if (gross > 0n) group.carriers.push({ kind, index, isCredit: false, entries: () => [entry] });
      else group.credits.push({ kind, index, isCredit: true, entries: () => [entry] });
    }
  }
  return groups.values();
}

/** The same items, with entries shared out among them. Their parts are worked out only when a refund asks. */
function carrying(entries: readonly Entry[], items: readonly Item[]): readonly Item[] {
  if (entries.length === 0) return items;
  const load = lazy(() => loadOf(entries, items));
  return items.map((item) => ({ ...item, entries: () => [...item.entries(), ...load()(item)] }));
}

/** Shares entries out by the carriers' gross. Charges carry them only where the lines are too small. */
function loadOf(entries: readonly Entry[], candidates: readonly Item[]): Load {
  const grossOfCarrier = (carrier: Item): bigint => sumOf(carrier.entries().map(grossOf));
  const lines = candidates.filter(({ kind }) => kind === 'lines');
  const linesSuffice = lines.length > 0 && sumOf(lines.map(grossOfCarrier)) + sumOf(entries.map(grossOf)) >= 0n;
  const carriers = linesSuffice ? lines : candidates;
  requireFewParts(entries, carriers.length);

  const split = splitterBy(positiveWeights(carriers.map(grossOfCarrier)));
  const splits = entries.map(({ plan, net, taxes }) => ({ plan, net: split(net), taxes: taxes.map(split) }));
  const positions = new Map(carriers.map((carrier, position) => [carrier, position]));
  return (carrier) => {
    const position = positions.get(carrier);
    if (position === undefined) return [];
    return splits.map(({ plan, net, taxes }) => ({
      plan,
      net: net.partAt(position),
      taxes: taxes.map((tax) => tax.partAt(position)),
    }));
  };
}

/** Splits totals by one list of weights, and equal totals only once. */
function splitterBy(weights: readonly bigint[]): (total: bigint) => Split {
  const whole = sumOf(weights);
  const splits = new Map<string, Split>();
  return (total) => {
    const split = splits.get(`${total}`) ?? new Split(total, weights, whole);
    splits.set(`${total}`, split);
    return split;
  };
}

/** Any one part depends on how all the others round, so the work is that of all the parts. One entry is no burden. */
function requireFewParts(entries: readonly Entry[], carriers: number): void {
  const parts = entries.reduce((count, { taxes }) => count + 1 + taxes.length, 0) * carriers;
  if (entries.length === 1 || parts <= MAX_CARRIED_PARTS) return;
  throw outOfRange(
    `The allowances that no lines of their own taxes cover would be split into ${parts} parts, ` +
      `but the limit is ${MAX_CARRIED_PARTS}. Refund an amount, or all of the invoice.`,
  );
}

/** One entry for each plan, in the order of first appearance. */
export function sumByPlan(entries: Iterable<Entry>): Entry[] {
  const sums = new Map<TaxPlan, Entry>();
  for (const entry of entries) {
    const sum = sums.get(entry.plan);
    sums.set(entry.plan, sum ? addEntries(sum, entry) : entry);
  }
  return [...sums.values()];
}

function addEntries({ plan, net, taxes }: Entry, other: Entry): Entry {
  return { plan, net: net + other.net, taxes: taxes.map((tax, index) => tax + (other.taxes[index] as bigint)) };
}
