// What each line and charge is worth in a refund. An allowance cannot be refunded by itself, so other items carry it.
import { splitOverPositives, sumOf } from '../invoice/arithmetic.js';
import type { Booking } from '../invoice/booking.js';
import { type Entry, grossOf, type TaxPlan } from '../invoice/tax-plans.js';

/** A line or a charge that comes to more or less than nothing. */
export interface Item {
  readonly kind: 'lines' | 'charges';
  readonly index: number;
  /** Whether it is negative, as a plan change's credit is. It then carries nothing. */
  readonly isCredit: boolean;
  /** Its own entry, and its parts of those that it carries. */
  readonly entries: Entry[];
}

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
  for (const { carriers, carried } of covered) carry(sumByPlan(carried), carriers);
  const carriers = covered.flatMap((group) => group.carriers);
  carry(uncovered, carriers);
  return [...carriers, ...groups.flatMap((group) => group.credits)];
}

/** All but the credits, which stand by themselves. */
function entriesOf({ carriers, carried }: Group): Entry[] {
  return [...carriers.flatMap(({ entries }) => entries), ...carried];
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
      else if (gross > 0n) group.carriers.push({ kind, index, isCredit: false, entries: [entry] });
      else group.credits.push({ kind, index, isCredit: true, entries: [entry] });
    }
  }
  return groups.values();
}

/** Shares entries out by the carriers' gross. Charges carry them only where the lines are too small. */
function carry(entries: readonly Entry[], candidates: readonly Item[]): void {
  const grossOfCarrier = (carrier: Item): bigint => sumOf(carrier.entries.map(grossOf));
  const lines = candidates.filter(({ kind }) => kind === 'lines');
  const linesSuffice = lines.length > 0 && sumOf(lines.map(grossOfCarrier)) + sumOf(entries.map(grossOf)) >= 0n;
  const carriers = linesSuffice ? lines : candidates;
  const weights = carriers.map(grossOfCarrier);
  for (const { plan, net, taxes } of entries) {
    const nets = splitOverPositives(net, weights);
    const taxParts = taxes.map((tax) => splitOverPositives(tax, weights));
    for (const [index, carrier] of carriers.entries()) {
      carrier.entries.push({
        plan,
        net: nets[index] as bigint,
        taxes: taxParts.map((parts) => parts[index] as bigint),
      });
    }
  }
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
