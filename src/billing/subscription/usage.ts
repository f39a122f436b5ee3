// Adds up records of usage in one pass, and keeps only a figure for each meter and period.
import { isFields, readIterable } from '../../core/arguments.js';
import { invalidArgument, worded } from '../../core/errors.js';
import { countWhile } from '../../core/search.js';
import { expected, show } from '../../core/show.js';
import type { Numeric } from '../../money/base/numeric.js';
import { type ComparableWith, comparePoints, type TimePoint } from '../../time/time-point.js';
import type { Interval } from '../../time/interval.js';
import { readQuantity } from '../internal/amounts.js';
import { errorAt, inField } from '../internal/field-errors.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import { fromSteps, toSteps } from '../internal/steps.js';
import type { SubscriptionChange, SubscriptionStart } from './history.js';
import type { MeteredPeriod } from './metering.js';
import type { MeterAggregate } from './plan.js';
import { isBefore, readPointLike } from './points.js';

/** So much of a meter's units, used at a point. Other fields, such as a row's id, are passed over. */
export interface UsageRecord<T extends BillingPoint = BillingPoint> {
  /** The name of a meter. */
  readonly meter: string;
  readonly at: ComparableWith<T>;
  readonly quantity: Numeric;
}

/** A meter, and a time for which its usage is billed. */
export interface UsagePeriod<T extends BillingPoint = BillingPoint> {
  /** The name of the meter. */
  readonly meter: string;
  readonly period: Interval<T>;
}

interface Reading {
  readonly at: TimePoint;
  /** The quantity, in the steps of `toSteps`. */
  readonly steps: bigint;
}

interface Tally {
  readonly aggregate: MeterAggregate;
  reading: Reading | null;
}

const larger = (a: Reading, b: Reading): Reading => (b.steps > a.steps ? b : a);

/** None depends on the order of the records, so of two that are the latest, the larger holds. */
const COMBINE: Record<MeterAggregate, (a: Reading, b: Reading) => Reading> = {
  sum: (a, b) => ({ at: b.at, steps: a.steps + b.steps }),
  max: larger,
  latest: (a, b) => {
    const order = comparePoints(a.at, b.at);
    if (order === 0) return larger(a, b);
    return order < 0 ? b : a;
  },
};

/**
 * What each meter counted in each period, as decimal text.
 *
 * @param periods In time order.
 */
export function tallyUsage(
  usage: Iterable<UsageRecord>,
  periods: readonly MeteredPeriod[],
  history: { readonly start: SubscriptionStart; readonly changes: readonly SubscriptionChange[] },
): Map<string, string>[] {
  const plans = [history.start, ...history.changes].map(({ plan }) => plan);
  const names = new Set(plans.flatMap((plan) => plan?.meters ?? []).map(({ name }) => name));
  const tallies = periods.map(
    ({ plan }) =>
      new Map<string, Tally>(plan.meters?.map(({ name, aggregate }) => [name, { aggregate, reading: null }])),
  );
  let count = 0;
  for (const record of inField('usage', () => readIterable('usage', usage))) {
    try {
      const reading = readRecord(record, names, history.start.at);
      const index = countWhile(periods, ({ to }) => !isBefore(reading.at, to));
      const period = periods[index];
      const tally = period && !isBefore(reading.at, period.from) && tallies[index]?.get(record.meter);
      if (tally) tally.reading = tally.reading ? COMBINE[tally.aggregate](tally.reading, reading) : reading;
    } catch (error) {
      throw errorAt(['usage', count], error);
    }
    count++;
  }
  return tallies.map(
    (byName) => new Map([...byName].map(([name, { reading }]) => [name, fromSteps(reading?.steps ?? 0n)])),
  );
}

function readRecord(record: UsageRecord, names: ReadonlySet<string>, started: BillingPoint): Reading {
  if (!isFields(record)) throw expected('an object with meter, at, quantity', record);
  if (!names.has(record.meter)) {
    const error = invalidArgument(`No plan of this subscription has a meter named ${show(record.meter)}.`);
    throw errorAt(['meter'], worded(error, 'must be a meter of the plan'));
  }
  return {
    at: inField('at', () => readPointLike(started, record.at)),
    steps: inField('quantity', () => toSteps(readQuantity(record.quantity))),
  };
}

/** Billing no usage for want of records would lose it silently. */
export function requireNoUsageDue(periods: readonly MeteredPeriod[]): void {
  const due = periods.find(({ plan }) => plan.meters);
  if (!due) return;
  const message = `Usage of the plan ${show(due.plan.name)} falls due at ${show(due.to)}. Pass its records, or [] if there are none.`;
  throw errorAt(['usage'], worded(invalidArgument(message), 'is required'));
}
