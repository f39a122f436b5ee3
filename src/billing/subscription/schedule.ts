// Replays a history into phases: stretches of time with one plan and one quantity.
import { invalidArgument, worded } from '../../core/errors.js';
import { countWhile } from '../../core/search.js';
import { show } from '../../core/show.js';
import type { Money } from '../../money/money.js';
import { comparePoints, earlier, later, type TimePoint } from '../../time/time-point.js';
import { Interval } from '../../time/interval.js';
import { BillingCycle } from '../billing-cycle.js';
import { errorAt, inField } from '../internal/field-errors.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import { inBillingZone, type SubscriptionChange, type SubscriptionStart } from './history.js';
import { isSamePlan, periodPrice, type Plan, renewAlike } from './plan.js';

/** It lasts until the next one, or until the subscription ends. Two changes at one moment leave an empty one. */
export interface Phase {
  readonly from: BillingPoint;
  readonly plan: Plan;
  readonly quantity: string;
  /** What a whole period costs. */
  readonly price: Money;
  /** Shared with the phase before, unless the cycle restarts here. */
  readonly cycle: BillingCycle;
}

/** What follows from a history. It is only written to while its subscription is being made. */
export interface Schedule {
  readonly start: SubscriptionStart;
  /** The end of the trial, or the start if there is none. */
  readonly billedFrom: BillingPoint;
  /** In time order, and never empty. The last may still wait for the end of a period. */
  readonly phases: Phase[];
  lastChangeAt: BillingPoint;
  endsAt: BillingPoint | null;
}

export function startSchedule(start: SubscriptionStart): Schedule {
  const { plan, at, quantity, trial, anchor, rounding } = start;
  const trialEnd = trial && inField('trial', () => at.plus(trial));
  const billedFrom = anchor ? inBillingZone(trialEnd ?? at, start) : (trialEnd ?? at);
  const cycle = cycleOf(plan, anchor ?? billedFrom);
  const first = { from: at, plan, quantity, price: periodPrice(plan, quantity, rounding), cycle };
  return { start, billedFrom, phases: [first], lastChangeAt: at, endsAt: null };
}

/** A copy to which changes can be applied. */
export function copySchedule(schedule: Schedule): Schedule {
  return { ...schedule, phases: [...schedule.phases] };
}

export function applyChange(schedule: Schedule, change: SubscriptionChange): void {
  const { at, effective } = change;
  requireInOrder(schedule, at);
  schedule.lastChangeAt = at;
  // A change that still waits for the period's end gives way to this one.
  if (comparePoints(lastPhase(schedule).from, at) > 0) schedule.phases.pop();
  const from = effective === 'now' ? at : periodEndAfter(schedule, at);
  if (change.kind === 'cancel') {
    schedule.endsAt = from;
    return;
  }
  beginPhase(schedule, change, from);
  if (schedule.endsAt) schedule.endsAt = endAfterChange(schedule, change);
}

/** A customer who has cancelled and then drops a seat has still cancelled. Only a plan for the next period undoes it. */
function endAfterChange(schedule: Schedule, { at, effective, plan }: SubscriptionChange): BillingPoint | null {
  if (effective === 'now') return periodEndAfter(schedule, at);
  if (plan) return null;
  const error = invalidArgument(
    `The subscription is cancelled, and has no period after ${show(schedule.endsAt)}. To renew it, pass a plan too.`,
  );
  throw errorAt(['plan'], worded(error, 'is required to renew a cancelled subscription'));
}

function requireInOrder({ start, lastChangeAt, endsAt }: Schedule, at: BillingPoint): void {
  const refuse = (message: string, wording: string, limit: BillingPoint): unknown =>
    errorAt(['at'], worded(invalidArgument(message), `${wording} ${limit.toString()}`, { limit: limit.toString() }));
  if (comparePoints(at, start.at) < 0) {
    const advice = 'To change or cancel it before it begins, pass its start.';
    throw refuse(`${show(at)} is before the start, ${show(start.at)}. ${advice}`, 'must not be before', start.at);
  }
  if (comparePoints(at, lastChangeAt) < 0) {
    const message = `${show(at)} is before the last change, ${show(lastChangeAt)}. Changes come in time order.`;
    throw refuse(message, 'must not be before', lastChangeAt);
  }
  if (endsAt && comparePoints(at, endsAt) >= 0) {
    const message = `${show(at)} is too late, since the subscription ended at ${show(endsAt)}. Start a new one.`;
    throw refuse(message, 'must be before', endsAt);
  }
}

function beginPhase(schedule: Schedule, change: SubscriptionChange, from: BillingPoint): void {
  const current = lastPhase(schedule);
  const plan = change.plan ?? current.plan;
  const quantity = change.quantity ?? current.quantity;
  if (quantity === current.quantity && isSamePlan(plan, current.plan)) return;
  // Nothing has been billed in the trial, so there the new plan's periods count from where the old one's would have.
  const anchor = isInTrial(schedule, change.at) ? current.cycle.anchor : from;
  const cycle = renewAlike(plan, current.plan) ? current.cycle : cycleOf(plan, anchor);
  schedule.phases.push({ from, plan, quantity, price: periodPrice(plan, quantity, schedule.start.rounding), cycle });
}

function cycleOf({ every }: Plan, anchor: BillingPoint): BillingCycle {
  return inField('plan', () => inField('every', () => BillingCycle.of({ anchor, every })));
}

function lastPhase({ phases }: Schedule): Phase {
  return phases.at(-1) as Phase;
}

function periodEndAfter(schedule: Schedule, at: BillingPoint): BillingPoint {
  return isInTrial(schedule, at) ? schedule.billedFrom : lastPhase(schedule).cycle.periodAt(at).end;
}

export function isInTrial({ billedFrom }: Schedule, point: TimePoint): boolean {
  return comparePoints(point, billedFrom) < 0;
}

export function hasEnded({ endsAt }: Schedule, point: TimePoint): boolean {
  return endsAt !== null && comparePoints(point, endsAt) >= 0;
}

/** How many phases have begun by a point. */
function countBegun({ phases }: Schedule, point: TimePoint): number {
  return countWhile(phases, ({ from }) => comparePoints(from, point) <= 0);
}

/** The phase at a point, or undefined before the start and from the end on. */
export function phaseAt(schedule: Schedule, point: TimePoint): Phase | undefined {
  return hasEnded(schedule, point) ? undefined : schedule.phases[countBegun(schedule, point) - 1];
}

/** The trial or the period around a point, cut to the time for which it really ran. */
export function periodAround(schedule: Schedule, point: TimePoint): Interval<BillingPoint> | null {
  const { start, billedFrom, endsAt } = schedule;
  const phase = phaseAt(schedule, point);
  if (!phase) return null;
  const untilEnded = (end: BillingPoint): BillingPoint => earlier(end, endsAt ?? end);
  if (isInTrial(schedule, point)) return Interval.of(start.at, untilEnded(billedFrom));
  const whole = phase.cycle.periodAt(point);
  const laterPhases = schedule.phases.slice(countBegun(schedule, point), countBegun(schedule, whole.end));
  const restart = laterPhases.find(({ cycle }) => !cycle.equals(phase.cycle));
  return Interval.of(later(whole.start, billedFrom), untilEnded(restart?.from ?? whole.end));
}
