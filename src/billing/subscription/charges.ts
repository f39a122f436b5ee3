// What the phases of a subscription bill. Each bills in advance, and gives back what it billed beyond its end.
import { outOfRange } from '../../core/errors.js';
import { MAX_PARTS } from '../../core/limits.js';
import { countWhile } from '../../core/search.js';
import { show } from '../../core/show.js';
import type { Money } from '../../money/money.js';
import { comparePoints, earlier, later, type TimePoint } from '../../time/time-point.js';
import { Interval } from '../../time/interval.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import { prorate } from '../proration.js';
import type { Phase, Schedule } from './schedule.js';

/** Something that falls due. With a tax, it is an invoice line: `{ ...charge, tax: '19%' }`. */
export interface SubscriptionCharge<Code extends string = string, T extends BillingPoint = BillingPoint> {
  /** When it falls due, which is the start of its `period`. */
  readonly at: T;
  /** A whole period, the rest of one, or the unused rest of one given back. */
  readonly kind: 'period' | 'proration' | 'credit';
  /** The name of the plan. */
  readonly plan: string;
  /** Decimal text. */
  readonly quantity: string;
  /** The time that it pays for, or gives back. */
  readonly period: Interval<T>;
  /** For the whole quantity. It is negative for a credit. */
  readonly amount: Money<Code>;
}

/** The time in which a phase is billed. It has no end while the subscription runs on. */
interface BilledPhase extends Phase {
  readonly to: BillingPoint | null;
}

/** The charges from the start of an interval up to but not including its end. */
export function chargesWithin(schedule: Schedule, within: Interval): SubscriptionCharge[] {
  const charges: SubscriptionCharge[] = [];
  for (const phase of billedPhases(schedule, within.start)) {
    const { from, to, cycle } = phase;
    if (comparePoints(from, within.end) >= 0) break;
    if (within.contains(from)) charges.push(...restOfPeriod(schedule, phase, 'proration', from));

    const first = later<TimePoint>(from, within.start);
    const end = earlier<TimePoint>(to ?? within.end, within.end);
    const firstIndex = cycle.indexAt(first);
    const lastIndex = cycle.indexAt(end);
    if (charges.length + lastIndex - firstIndex > MAX_PARTS) {
      throw outOfRange(`${show(within)} holds more than ${MAX_PARTS} charges. Ask for a shorter interval.`);
    }
    for (let index = firstIndex; index <= lastIndex; index++) {
      const period = cycle.period(index);
      const startsInTime = comparePoints(period.start, first) >= 0 && comparePoints(period.start, end) < 0;
      // A daily period is empty where a zone skipped a whole day.
      if (startsInTime && !period.isEmpty()) charges.push(chargeOf(phase, 'period', period, phase.price));
    }

    if (to && within.contains(to)) charges.push(...restOfPeriod(schedule, phase, 'credit', to));
  }
  return charges;
}

/** When the first charge after a point falls due. */
export function firstChargeAfter(schedule: Schedule, after: TimePoint): BillingPoint | null {
  for (const { from, to, cycle } of billedPhases(schedule, after)) {
    const isEmpty = to !== null && comparePoints(from, to) === 0;
    if (comparePoints(from, after) > 0) {
      if (!isEmpty || !startsPeriod(cycle, from)) return from;
    } else if (to === null || comparePoints(to, after) > 0) {
      const renewal = cycle.periodAt(after).end;
      if (to === null || comparePoints(renewal, to) < 0) return renewal;
      if (!startsPeriod(cycle, to)) return to;
    }
  }
  return null;
}

/** The phases that can bill anything from a point on, without their time in the trial. */
function* billedPhases({ phases, billedFrom, endsAt }: Schedule, since: TimePoint): Generator<BilledPhase, void> {
  const begunBefore = countWhile(phases, ({ from }) => comparePoints(from, since) < 0);
  for (let index = Math.max(begunBefore - 1, 0); index < phases.length; index++) {
    const { from, plan, quantity, price, cycle } = phases[index] as Phase;
    const to = phases[index + 1]?.from ?? endsAt;
    const isOverBeforeBilling = to !== null && comparePoints(to, billedFrom) <= 0;
    if (!isOverBeforeBilling) yield { from: later(billedFrom, from), to, plan, quantity, price, cycle };
  }
}

function startsPeriod(cycle: Phase['cycle'], point: BillingPoint): boolean {
  return comparePoints(cycle.periodAt(point).start, point) === 0;
}

/** The charge or credit from a point to the end of its period. At the very start of a period there is none. */
function restOfPeriod(
  { start }: Schedule,
  phase: Phase,
  kind: 'proration' | 'credit',
  point: BillingPoint,
): SubscriptionCharge[] {
  const period = phase.cycle.periodAt(point);
  if (comparePoints(period.start, point) === 0) return [];
  const rest = Interval.of(point, period.end);
  const amount = prorate(phase.price, { period, used: rest, rounding: start.rounding });
  return [chargeOf(phase, kind, rest, kind === 'credit' ? amount.negated() : amount)];
}

function chargeOf(
  { plan, quantity }: Phase,
  kind: SubscriptionCharge['kind'],
  period: Interval<BillingPoint>,
  amount: Money,
): SubscriptionCharge {
  return Object.freeze({ at: period.start, kind, plan: plan.name, quantity, period, amount });
}
