// Replays a history into phases.
import { invalidArgument, outOfRange, worded } from '../../core/errors.js';
import { countWhile } from '../../core/search.js';
import { show } from '../../core/show.js';
import { comparePoints, type TimePoint } from '../../time/time-point.js';
import { errorAt, inField } from '../internal/field-errors.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import type { ChangeKind, SubscriptionChange, SubscriptionStart } from './history.js';
import { endPhase, firstPhase, nextPhase, type Phase } from './phase.js';
import { coincide, inBillingZone, isBefore } from './points.js';
import { mergeTerms, stillWaiting, termsOf, type Wait, type Waiting } from './waiting.js';

/** Each change lays out anew all that waits, so without a limit a history would cost the square of its length. */
const MAX_WAITING = 50;

/** What follows from a history. It is only written to while its subscription is being made. */
export interface Schedule {
  readonly start: SubscriptionStart;
  /** The end of the trial, or the start if there is none. */
  billedFrom: BillingPoint;
  /** In time order, and never empty. Those that begin after `lastChangeAt` come from `waiting` and `cancellation`. */
  readonly phases: Phase[];
  lastChangeAt: BillingPoint;
  waiting: readonly Waiting[];
  /** One that waits for the end of a period. */
  cancellation: Wait | null;
}

export function startSchedule(start: SubscriptionStart): Schedule {
  const { at, trial, anchor } = start;
  const trialEnd = trial && inField('trial', () => at.plus(trial));
  const billedFrom = anchor ? inBillingZone(trialEnd ?? at, start) : (trialEnd ?? at);
  const phases = [firstPhase(start, billedFrom)];
  return { start, billedFrom, phases, lastChangeAt: at, waiting: [], cancellation: null };
}

/** A copy to which changes can be applied. */
export function copySchedule(schedule: Schedule): Schedule {
  return { ...schedule, phases: [...schedule.phases] };
}

const APPLY: Record<ChangeKind, (schedule: Schedule, change: SubscriptionChange) => void> = {
  change: changeTerms,
  cancel,
};

export function applyChange(schedule: Schedule, change: SubscriptionChange): void {
  requireInOrder(schedule, change.at);
  schedule.lastChangeAt = change.at;
  schedule.waiting = schedule.waiting.filter(({ from }) => isBefore(change.at, from));
  APPLY[change.kind](schedule, change);
  layOutWaiting(schedule);
}

function cancel(schedule: Schedule, change: SubscriptionChange): void {
  dropFuturePhases(schedule);
  const wait = waitOf(change);
  schedule.cancellation = change.effective === 'now' ? null : wait;
  if (schedule.cancellation) return;
  schedule.waiting = [];
  schedule.phases.push(endPhase(lastPhase(schedule), change.at, wait.prorate));
}

function changeTerms(schedule: Schedule, change: SubscriptionChange): void {
  const { at, effective, trialEndsAt } = change;
  const wait = waitOf(change);
  const terms = termsOf(change);
  const from = effective === 'now' ? at : periodEndFor(schedule, wait);
  takeBackCancellation(schedule, change, from);
  dropFuturePhases(schedule);
  requirePauseFits(schedule, change);
  const waiting = stillWaiting(schedule.waiting, change, from);
  if (effective === 'periodEnd') {
    if (waiting.length === MAX_WAITING) throw outOfRange(`At most ${MAX_WAITING} changes can wait at a time.`);
    schedule.waiting = [...waiting, { ...wait, terms, from }].sort((a, b) => comparePoints(a.notBefore, b.notBefore));
    return;
  }
  schedule.waiting = waiting;
  const inTrial = isInTrial(schedule, at);
  if (trialEndsAt) moveTrialEnd(schedule, trialEndsAt);
  const onset = {
    from,
    prorate: wait.prorate,
    inTrial,
    billedFrom: schedule.billedFrom,
    rounding: schedule.start.rounding,
  };
  schedule.phases.push(nextPhase(lastPhase(schedule), terms, onset));
}

function waitOf({ at, notBefore = at, prorate }: SubscriptionChange): Wait {
  return { notBefore, prorate: prorate ?? true };
}

function dropFuturePhases(schedule: Schedule): void {
  while (isBefore(schedule.lastChangeAt, lastPhase(schedule).from)) schedule.phases.pop();
}

/** Adds a phase for each point at which changes wait, and one for the end. What would wait beyond the end is dropped. */
function layOutWaiting(schedule: Schedule): void {
  const { billedFrom, cancellation, phases, start } = schedule;
  const laidOut: Waiting[] = [];
  let rest = schedule.waiting;
  while (rest[0]) {
    const from = periodEndFor(schedule, rest[0]);
    if (cancellation && !isBefore(from, cancellation.notBefore)) break;
    const together = rest.filter(({ notBefore }) => !isBefore(from, notBefore));
    const terms = together.map((waiting) => waiting.terms).reduce(mergeTerms);
    const prorate = together.every((waiting) => waiting.prorate);
    const onset = { from, prorate, inTrial: coincide(from, billedFrom), billedFrom, rounding: start.rounding };
    phases.push(nextPhase(lastPhase(schedule), terms, onset));
    laidOut.push(...together.map((waiting) => ({ ...waiting, from })));
    rest = rest.slice(together.length);
  }
  schedule.waiting = laidOut;
  if (cancellation)
    phases.push(endPhase(lastPhase(schedule), periodEndFor(schedule, cancellation), cancellation.prorate));
}

/** The first end of a period or of the trial that is after the last change, and not before `notBefore`. */
function periodEndFor(schedule: Schedule, { notBefore }: Wait): BillingPoint {
  const { phases, lastChangeAt, billedFrom } = schedule;
  if (!isBefore(lastChangeAt, notBefore)) {
    if (isInTrial(schedule, lastChangeAt)) return billedFrom;
    return (phases[countBegun(schedule, lastChangeAt) - 1] as Phase).cycle.periodAt(lastChangeAt).end;
  }
  if (!isBefore(billedFrom, notBefore)) return billedFrom;
  const { start, end } = (phases[countBegunBefore(schedule, notBefore) - 1] as Phase).cycle.periodAt(notBefore);
  return coincide(start, notBefore) ? start : end;
}

/** A customer who has cancelled and then drops a seat has still cancelled. Only a plan for the period after undoes it. */
function takeBackCancellation(schedule: Schedule, { plan, paused }: SubscriptionChange, from: BillingPoint): void {
  const endsAt = endOf(schedule);
  if (!endsAt || isBefore(from, endsAt)) return;
  const cancelled = `The subscription is cancelled, and has no period after ${show(endsAt)}.`;
  if (isBefore(endsAt, from)) throw beyondLimit('notBefore', cancelled, 'must not be after', endsAt);
  if (paused) {
    const error = invalidArgument(`${cancelled} To pause instead, first renew it with a change that names a plan.`);
    throw errorAt(['effective'], worded(error, 'cannot wait for the end of a cancelled subscription'));
  }
  if (!plan) {
    const error = invalidArgument(`${cancelled} To renew it, pass a plan too.`);
    throw errorAt(['plan'], worded(error, 'is required to renew a cancelled subscription'));
  }
  schedule.cancellation = null;
}

/** Resuming also takes back a pause that still waits. */
function requirePauseFits(schedule: Schedule, { at, paused }: SubscriptionChange): void {
  const { pausedAt } = lastPhase(schedule);
  if (paused === true && pausedAt) {
    const error = invalidArgument(`The subscription has been paused since ${show(pausedAt)}.`);
    throw errorAt(['at'], worded(error, 'must not be in a pause'));
  }
  if (paused === false && !pausedAt && !schedule.waiting.some(({ terms }) => terms.paused)) {
    const error = invalidArgument(`The subscription is not paused at ${show(at)}, so it cannot resume.`);
    throw errorAt(['at'], worded(error, 'must be in a pause'));
  }
}

function moveTrialEnd(schedule: Schedule, trialEndsAt: BillingPoint): void {
  const { lastChangeAt: at, billedFrom } = schedule;
  if (!isInTrial(schedule, at)) {
    const error = invalidArgument(`There is no trial at ${show(at)}, since billing began at ${show(billedFrom)}.`);
    throw errorAt(['trialEndsAt'], worded(error, 'can only be changed during the trial'));
  }
  if (isBefore(trialEndsAt, at)) {
    const message = `${show(trialEndsAt)} is before the change, ${show(at)}. To end the trial at once, pass that.`;
    throw beyondLimit('trialEndsAt', message, 'must not be before', at);
  }
  schedule.billedFrom = trialEndsAt;
}

function requireInOrder(schedule: Schedule, at: BillingPoint): void {
  const { start, lastChangeAt } = schedule;
  if (isBefore(at, start.at)) {
    const advice = 'To change or cancel it before it begins, pass its start.';
    const message = `${show(at)} is before the start, ${show(start.at)}. ${advice}`;
    throw beyondLimit('at', message, 'must not be before', start.at);
  }
  if (isBefore(at, lastChangeAt)) {
    const message = `${show(at)} is before the last change, ${show(lastChangeAt)}. Changes come in time order.`;
    throw beyondLimit('at', message, 'must not be before', lastChangeAt);
  }
  const endsAt = endOf(schedule);
  if (endsAt && !isBefore(at, endsAt)) {
    const message = `${show(at)} is too late, since the subscription ended at ${show(endsAt)}. Start a new one.`;
    throw beyondLimit('at', message, 'must be before', endsAt);
  }
}

function beyondLimit(field: string, message: string, wording: string, point: BillingPoint): unknown {
  const limit = point.toString();
  return errorAt([field], worded(invalidArgument(message), `${wording} ${limit}`, { limit }));
}

function lastPhase({ phases }: Schedule): Phase {
  return phases.at(-1) as Phase;
}

export function endOf(schedule: Schedule): BillingPoint | null {
  const { isEnd, from } = lastPhase(schedule);
  return isEnd ? from : null;
}

export function isInTrial({ billedFrom }: Schedule, point: TimePoint): boolean {
  return isBefore(point, billedFrom);
}

/** How many phases have begun by a point. */
export function countBegun({ phases }: Schedule, point: TimePoint): number {
  return countWhile(phases, ({ from }) => !isBefore(point, from));
}

export function countBegunBefore({ phases }: Schedule, point: TimePoint): number {
  return countWhile(phases, ({ from }) => isBefore(from, point));
}
