// Cuts the billed time of a subscription at every change and every renewal. All charges arise at those cuts.
import { spanOf } from '../../time/base/duration-fields.js';
import { earlier, later, stepFrom, type TimePoint } from '../../time/time-point.js';
import { Interval } from '../../time/interval.js';
import type { BillingCycle } from '../billing-cycle.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import { isRunning, type Phase } from './phase.js';
import { coincide, isBefore } from './points.js';
import { countBegun, countBegunBefore, type Schedule } from './schedule.js';

/** A time in one phase and one period. A pause is one stretch, and so is all the time after the end. */
export interface Stretch {
  readonly phase: Phase;
  readonly from: BillingPoint;
  /** It is `from` between two changes at one moment, and null where nothing follows. */
  readonly to: BillingPoint | null;
  /** The whole period that it lies in, or null in a pause and after the end. */
  readonly period: Interval<BillingPoint> | null;
  /** Whether a period starts with it, or billing does. */
  readonly renews: boolean;
  /** Whether it starts with a change that is prorated. */
  readonly prorate: boolean;
}

/** A point at which a walk can begin, since nothing before it bears on what follows. */
interface Renewal {
  readonly phaseIndex: number;
  readonly from: BillingPoint;
  /** Of the period that starts there. It is null at the start of billing, which may lie within a period. */
  readonly periodIndex: number | null;
}

export function isEmpty({ from, to }: Stretch): boolean {
  return to !== null && coincide(from, to);
}

/** The stretches that bear on what falls due from a point on, for ever if the subscription runs on. */
export function* stretchesSince(schedule: Schedule, since: TimePoint): Generator<Stretch, void> {
  const { phases, billedFrom } = schedule;
  let { phaseIndex, from, periodIndex } = pastIdlePeriod(schedule, lastRenewalBefore(schedule, since));
  for (let phase = phases[phaseIndex]; phase; phase = phases[++phaseIndex]) {
    const phaseEnd = phases[phaseIndex + 1]?.from ?? null;
    let { prorate } = phase;
    if (isRunning(phase)) {
      let index = periodIndex ?? phase.cycle.indexAt(from);
      let start = periodIndex === null ? periodStart(phase.cycle, index) : from;
      for (;;) {
        const end = periodStart(phase.cycle, ++index);
        // A daily period is empty where a zone skipped a whole day.
        if (coincide(start, end)) continue;
        const renews = coincide(from, start) || coincide(from, billedFrom);
        const endsPhase = phaseEnd !== null && !isBefore(end, phaseEnd);
        yield { phase, from, to: endsPhase ? phaseEnd : end, period: Interval.of(start, end), renews, prorate };
        if (endsPhase) break;
        from = start = end;
        prorate = false;
      }
    } else {
      yield { phase, from, to: phaseEnd, period: null, renews: false, prorate };
    }
    from = phaseEnd as BillingPoint;
    periodIndex = null;
  }
}

/** Nothing more falls due for a period that is all paid in advance and has no change, so a walk can begin after it. */
function pastIdlePeriod({ phases }: Schedule, renewal: Renewal): Renewal {
  const { phaseIndex, periodIndex } = renewal;
  const { plan, cycle } = phases[phaseIndex] as Phase;
  if (periodIndex === null || plan.billing || plan.meters || plan.minimum) return renewal;
  const from = periodStart(cycle, periodIndex + 1);
  const next = phases[phaseIndex + 1];
  return next && !isBefore(from, next.from) ? renewal : { phaseIndex, from, periodIndex: periodIndex + 1 };
}

/** The start of the last period that was billed before a point, or else the start of billing. */
function lastRenewalBefore(schedule: Schedule, point: TimePoint): Renewal {
  const { phases, billedFrom } = schedule;
  const first = countBegun(schedule, billedFrom) - 1;
  for (let phaseIndex = countBegunBefore(schedule, point) - 1; phaseIndex >= first; phaseIndex--) {
    const phase = phases[phaseIndex] as Phase;
    if (!isRunning(phase)) continue;
    const until = earlier<TimePoint>(point, phases[phaseIndex + 1]?.from ?? point);
    let periodIndex = phase.cycle.indexAt(until);
    let from = periodStart(phase.cycle, periodIndex);
    while (!isBefore(from, until)) from = periodStart(phase.cycle, --periodIndex);
    if (!isBefore(from, later(phase.from, billedFrom))) return { phaseIndex, from, periodIndex };
  }
  return { phaseIndex: first, from: billedFrom, periodIndex: null };
}

function periodStart({ anchor, every }: BillingCycle, index: number): BillingPoint {
  return stepFrom(anchor, spanOf(every), index);
}
