// Cuts the billed time of a subscription at every change and every renewal. All charges arise at those cuts.
import { spanOf } from '../../time/base/duration-fields.js';
import { earlier, later, stepFrom, type TimePoint } from '../../time/time-point.js';
import type { Interval } from '../../time/interval.js';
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
  readonly periodIndex?: number;
}

export function isEmpty({ from, to }: Stretch): boolean {
  return to !== null && coincide(from, to);
}

/** The stretches from the last renewal before a point, for ever if the subscription runs on. */
export function* stretchesSince(schedule: Schedule, since: TimePoint): Generator<Stretch, void> {
  const { phases, billedFrom } = schedule;
  let { phaseIndex, from, periodIndex } = lastRenewalBefore(schedule, since);
  for (let phase = phases[phaseIndex]; phase; phase = phases[++phaseIndex]) {
    const end = phases[phaseIndex + 1]?.from ?? null;
    let { prorate } = phase;
    if (isRunning(phase)) {
      for (const period of periodsFrom(phase.cycle, periodIndex ?? phase.cycle.indexAt(from))) {
        const renews = coincide(from, period.start) || coincide(from, billedFrom);
        const endsPhase = end !== null && !isBefore(period.end, end);
        yield { phase, from, to: endsPhase ? end : period.end, period, renews, prorate };
        if (endsPhase) break;
        from = period.end;
        prorate = false;
      }
    } else {
      yield { phase, from, to: end, period: null, renews: false, prorate };
    }
    from = end as BillingPoint;
    periodIndex = undefined;
  }
}

function* periodsFrom(cycle: BillingCycle, firstIndex: number): Generator<Interval<BillingPoint>, void> {
  for (let index = firstIndex; ; index++) {
    const period = cycle.period(index);
    // A daily period is empty where a zone skipped a whole day.
    if (!period.isEmpty()) yield period;
  }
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
  return { phaseIndex: first, from: billedFrom };
}

function periodStart({ anchor, every }: BillingCycle, index: number): BillingPoint {
  return stepFrom(anchor, spanOf(every), index);
}
