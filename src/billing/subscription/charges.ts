// Walks the stretches of a subscription, and collects what falls due.
import { outOfRange } from '../../core/errors.js';
import { MAX_PARTS } from '../../core/limits.js';
import { show } from '../../core/show.js';
import { comparePoints, earlier, type TimePoint } from '../../time/time-point.js';
import type { Interval } from '../../time/interval.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import type { SubscriptionCharge } from './charge.js';
import type { SubscriptionChange } from './history.js';
import { Ledger } from './ledger.js';
import { meteredCharges, type MeteredPeriod, Metering, timeOf } from './metering.js';
import type { Phase } from './phase.js';
import { isBefore } from './points.js';
import { countBegun, type Schedule } from './schedule.js';
import { type Stretch, stretchesSince } from './stretches.js';
import { requireNoUsageDue, tallyUsage, type UsagePeriod, type UsageRecord } from './usage.js';

/** What falls due in an interval, before usage is known. */
interface Due {
  readonly past: SubscriptionCharge[];
  readonly metered: MeteredPeriod[];
  readonly ahead: SubscriptionCharge[];
}

/** From this many charges on, a walk checks how many more a phase will give before it makes them. */
const MANY_CHARGES = 1000;

/** The charges from the start of an interval up to but not including its end. */
export function chargesWithin(
  schedule: Schedule,
  changes: readonly SubscriptionChange[],
  within: Interval,
  usage: Iterable<UsageRecord> | undefined,
): SubscriptionCharge[] {
  const { start } = schedule;
  const { past, metered, ahead } = dueWithin(schedule, within);
  if (usage === undefined) requireNoUsageDue(metered);
  const used = usage === undefined ? [] : tallyUsage(usage, metered, { start, changes });
  if (past.length === 0 && metered.length === 0) return ahead;
  const forUsage = metered.flatMap((period, index) => meteredCharges(period, used[index], start.rounding));
  // The sort is stable, so at one point what is due for the past stays before what pays ahead.
  return [...past, ...forUsage, ...ahead].sort((a, b) => comparePoints(a.at, b.at));
}

export function usagePeriodsWithin(schedule: Schedule, within: Interval): UsagePeriod[] {
  return dueWithin(schedule, within).metered.flatMap((metered) =>
    (metered.plan.meters ?? []).map(({ name }) => Object.freeze({ meter: name, period: timeOf(metered) })),
  );
}

/** When the first charge after a point falls due. A meter has one for every period, whatever it counts. */
export function firstChargeAfter(schedule: Schedule, after: TimePoint): BillingPoint | null {
  const ledger = new Ledger(schedule);
  const metering = new Metering();
  for (const stretch of stretchesSince(schedule, after)) {
    const { past, ahead, planPiece } = ledger.enter(stretch);
    const metered = metering.enter(stretch, planPiece);
    const isToCome = metered !== null && isBefore(after, metered.to);
    const forUsage = isToCome ? meteredCharges(metered, undefined, schedule.start.rounding) : [];
    const points = [...past, ...forUsage, ...ahead].map(({ at }) => at).filter((at) => isBefore(after, at));
    if (points.length > 0) return points.reduce(earlier);
  }
  return null;
}

function dueWithin(schedule: Schedule, within: Interval): Due {
  const due: Due = { past: [], metered: [], ahead: [] };
  const ledger = new Ledger(schedule);
  const metering = new Metering();
  const isDue = (at: BillingPoint): boolean => !isBefore(at, within.start) && isBefore(at, within.end);
  let meterCount = 0;
  let foreseen: Phase | undefined;
  for (const stretch of stretchesSince(schedule, within.start)) {
    const { past, ahead, planPiece } = ledger.enter(stretch);
    const metered = metering.enter(stretch, planPiece);
    for (const charge of past) if (isDue(charge.at)) due.past.push(charge);
    for (const charge of ahead) if (isDue(charge.at)) due.ahead.push(charge);
    if (metered && isDue(metered.to)) {
      due.metered.push(metered);
      meterCount += metered.plan.meters?.length ?? 0;
    }
    const count = due.past.length + meterCount + due.ahead.length;
    const looksAhead = count >= MANY_CHARGES && stretch.renews && stretch.phase !== foreseen;
    if (looksAhead) foreseen = stretch.phase;
    if (count + (looksAhead ? chargesToCome(schedule, stretch, within) : 0) > MAX_PARTS) {
      throw outOfRange(`${show(within)} holds more than ${MAX_PARTS} charges. Ask for a shorter interval.`);
    }
    if (stretch.to === null || !isBefore(stretch.to, within.end)) break;
  }
  return due;
}

/** How many charges the later periods of a stretch's phase give in an interval, at the least. */
function chargesToCome(schedule: Schedule, { phase, from }: Stretch, within: Interval): number {
  const { cycle, addOns, plan } = phase;
  const end = earlier<TimePoint>(schedule.phases[countBegun(schedule, from)]?.from ?? within.end, within.end);
  const periods = Math.max(cycle.indexAt(end) - cycle.indexAt(from) - 1, 0);
  return periods * (1 + addOns.length + (plan.meters?.length ?? 0));
}
