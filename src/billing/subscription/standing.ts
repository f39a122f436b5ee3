// Where a subscription stands at a point.
import { earlier, later, type TimePoint } from '../../time/time-point.js';
import { Interval } from '../../time/interval.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import type { SubscriptionChange, WaitingChange } from './history.js';
import { discountIn, isRunning, type Phase } from './phase.js';
import { isBefore } from './points.js';
import { applyChange, countBegun, endOf, isInTrial, type Schedule, startSchedule } from './schedule.js';

/** Where a subscription stands: before its start or paused, in its trial, being billed, or over. */
export type SubscriptionStatus = 'pending' | 'trial' | 'active' | 'ended';

export function phaseAt(schedule: Schedule, point: TimePoint): Phase | undefined {
  return schedule.phases[countBegun(schedule, point) - 1];
}

/** The phase at a point, or undefined before the start, in a pause and from the end on. */
export function runningPhaseAt(schedule: Schedule, point: TimePoint): Phase | undefined {
  const phase = phaseAt(schedule, point);
  return phase && isRunning(phase) ? phase : undefined;
}

export function statusAt(schedule: Schedule, point: TimePoint): SubscriptionStatus {
  const phase = phaseAt(schedule, point);
  if (phase?.isEnd) return 'ended';
  if (!phase || phase.pausedAt) return 'pending';
  return isInTrial(schedule, point) ? 'trial' : 'active';
}

export function isPausedAt(schedule: Schedule, point: TimePoint): boolean {
  const phase = phaseAt(schedule, point);
  return phase !== undefined && !phase.isEnd && phase.pausedAt !== null;
}

/** The trial or the period around a point, cut to the time for which it really ran. */
export function periodAround(schedule: Schedule, point: TimePoint): Interval<BillingPoint> | null {
  const { start, billedFrom, phases } = schedule;
  const phase = runningPhaseAt(schedule, point);
  if (!phase) return null;
  if (isInTrial(schedule, point)) return Interval.of(start.at, earlier(billedFrom, endOf(schedule) ?? billedFrom));
  const whole = phase.cycle.periodAt(point);
  const laterPhases = phases.slice(countBegun(schedule, point), countBegun(schedule, whole.end));
  const cut = laterPhases.find((next) => !isRunning(next) || isBefore(point, next.runsFrom));
  return Interval.of(later(later(whole.start, billedFrom), phase.runsFrom), earlier(whole.end, cut?.from ?? whole.end));
}

/** The schedule as it stood at a point, before the changes that were asked for after it. */
export function scheduleAsOf(schedule: Schedule, changes: readonly SubscriptionChange[], point: TimePoint): Schedule {
  if (!isBefore(point, schedule.lastChangeAt)) return schedule;
  const then = startSchedule(schedule.start);
  for (const change of changes) if (!isBefore(point, change.at)) applyChange(then, change);
  return then;
}

/** The first phase after a point that changes anything. Every change in the schedule must have been asked for by then. */
export function waitingChangeAt(schedule: Schedule, point: TimePoint): WaitingChange | null {
  const { phases, billedFrom } = schedule;
  for (let index = Math.max(countBegun(schedule, point), 1); index < phases.length; index++) {
    const phase = phases[index] as Phase;
    const before = phases[index - 1] as Phase;
    const change = termsFrom(phase.from, phase, billedFrom);
    const unchanged = termsFrom(phase.from, before, billedFrom);
    if (isBefore(before.cycleFrom, phase.cycleFrom) || JSON.stringify(change) !== JSON.stringify(unchanged))
      return change;
  }
  return null;
}

function termsFrom(from: BillingPoint, phase: Phase, billedFrom: BillingPoint): WaitingChange {
  const { plan, quantity, addOns, cycle, pausedAt } = phase;
  const discount = discountIn(phase, cycle.periodAt(from), billedFrom);
  const byName = Object.freeze(Object.fromEntries(addOns.map(({ name, addOn }) => [name, addOn])));
  return Object.freeze({
    from,
    plan,
    quantity,
    ...(addOns.length > 0 && { addOns: byName }),
    ...(discount && { discount }),
    ...(pausedAt && { paused: true as const }),
  });
}
