// A phase is a time in which all the terms of a subscription stay the same. Each change begins one.
import { invalidArgument, outOfRange, worded } from '../../core/errors.js';
import { order } from '../../core/order.js';
import type { RoundingMode } from '../../core/rounding.js';
import { show } from '../../core/show.js';
import type { Money } from '../../money/money.js';
import { later } from '../../time/time-point.js';
import type { Interval } from '../../time/interval.js';
import { BillingCycle } from '../billing-cycle.js';
import { errorAt, inField } from '../internal/field-errors.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import type { AddOn } from './add-ons.js';
import { coversPeriod, type SubscriptionDiscount } from './discount.js';
import type { SubscriptionStart } from './history.js';
import { type Plan, renewAlike } from './plan.js';
import { coincide, isBefore, isSamePeriod } from './points.js';
import { costOf } from './price.js';

/** Every phase lists its add-ons, so without a limit a history would cost its changes times its add-ons. */
const MAX_ADD_ONS = 100;

/** The terms that a change names. The others stay as they are. */
export interface Terms {
  readonly plan?: Plan;
  readonly quantity?: string;
  readonly addOns?: Readonly<Record<string, AddOn | null>>;
  readonly discount?: SubscriptionDiscount | null;
  readonly anchor?: BillingPoint;
  readonly paused?: boolean;
}

export interface PricedAddOn {
  readonly name: string;
  readonly addOn: AddOn;
  /** What a whole period costs, before any discount. */
  readonly cost: Money;
}

/** It lasts until the next one. Two changes at one moment leave an empty one, and the end is a last one. */
export interface Phase {
  readonly from: BillingPoint;
  /** Whether the rest of the period in which it begins is billed anew. */
  readonly prorate: boolean;
  readonly isEnd: boolean;
  /** When the pause began that it belongs to. */
  readonly pausedAt: BillingPoint | null;
  readonly plan: Plan;
  readonly quantity: string;
  /** What the plan costs for a whole period, before any discount. */
  readonly cost: Money;
  /** In the order of their names. */
  readonly addOns: readonly PricedAddOn[];
  /** The last discount given, which may have run out. It counts from `from`, or from the trial's end if that is later. */
  readonly discount: { readonly terms: SubscriptionDiscount; readonly from: BillingPoint } | null;
  readonly cycle: BillingCycle;
  /** Whether a caller chose the anchor. Otherwise it follows the end of the trial. */
  readonly isAnchored: boolean;
  /** Since when the periods have been those of `cycle`. */
  readonly cycleFrom: BillingPoint;
  /** The later of `cycleFrom` and the last resume. */
  readonly runsFrom: BillingPoint;
}

/** When and how a phase begins. */
export interface Onset {
  readonly from: BillingPoint;
  readonly prorate: boolean;
  /** Whether nothing has been billed yet, because the trial lasts or only now ends. */
  readonly inTrial: boolean;
  readonly billedFrom: BillingPoint;
  readonly rounding: RoundingMode;
}

const NO_ADD_ONS: readonly PricedAddOn[] = [];

export function isRunning({ isEnd, pausedAt }: Phase): boolean {
  return !isEnd && pausedAt === null;
}

export function firstPhase(start: SubscriptionStart, billedFrom: BillingPoint): Phase {
  const { plan, at, quantity, anchor, rounding, addOns, discount } = start;
  return {
    from: at,
    prorate: true,
    isEnd: false,
    pausedAt: null,
    plan,
    quantity,
    cost: costOf(plan.price, quantity, rounding),
    addOns: addOns ? changeAddOns(NO_ADD_ONS, addOns, rounding) : NO_ADD_ONS,
    discount: discount ? { terms: discount, from: at } : null,
    cycle: cycleOf(plan, anchor ?? billedFrom),
    isAnchored: anchor !== null,
    cycleFrom: at,
    runsFrom: at,
  };
}

export function endPhase(previous: Phase, from: BillingPoint, prorate: boolean): Phase {
  return { ...previous, from, prorate, isEnd: true };
}

export function nextPhase(previous: Phase, terms: Terms, onset: Onset): Phase {
  const { from, prorate, rounding } = onset;
  const { plan = previous.plan, quantity = previous.quantity, paused = previous.pausedAt !== null } = terms;
  if (!renewAlike(plan, previous.plan)) requireRepriced(previous, plan, terms);
  const cycle = nextCycle(previous, plan, terms.anchor, onset);
  const restarts = !cycle.equals(previous.cycle) && !isSamePeriod(cycle.periodAt(from), previous.cycle.periodAt(from));
  const resumes = !paused && previous.pausedAt !== null;
  return {
    from,
    prorate,
    isEnd: false,
    pausedAt: paused ? (previous.pausedAt ?? from) : null,
    plan,
    quantity,
    cost: costOf(plan.price, quantity, rounding),
    addOns: terms.addOns ? changeAddOns(previous.addOns, terms.addOns, rounding) : previous.addOns,
    discount: nextDiscount(previous, terms, cycle, onset),
    cycle,
    isAnchored: previous.isAnchored || terms.anchor !== undefined,
    cycleFrom: restarts ? from : previous.cycleFrom,
    runsFrom: restarts || resumes ? from : previous.runsFrom,
  };
}

function nextCycle(previous: Phase, plan: Plan, anchor: BillingPoint | undefined, onset: Onset): BillingCycle {
  if (anchor) return cycleOf(plan, anchor);
  // Nothing has been billed in the trial, so there the new plan's periods count from where the old one's would have.
  if (onset.inTrial) return cycleOf(plan, previous.isAnchored ? previous.cycle.anchor : onset.billedFrom);
  return renewAlike(plan, previous.plan) ? previous.cycle : cycleOf(plan, onset.from);
}

function cycleOf({ every }: Plan, anchor: BillingPoint): BillingCycle {
  return inField('plan', () => inField('every', () => BillingCycle.of({ anchor, every })));
}

/** A monthly add-on would otherwise cost the same for a year. */
function requireRepriced(previous: Phase, plan: Plan, { addOns = {} }: Terms): void {
  const left = previous.addOns.find(({ name }) => !Object.hasOwn(addOns, name));
  if (!left) return;
  const error = invalidArgument(
    `The add-on ${show(left.name)} is priced for ${show(previous.plan.every)}, but the plan ${show(plan.name)} renews ` +
      `every ${show(plan.every)}. The change to that plan must name it again, with a new price or with null.`,
  );
  throw errorAt(['addOns'], worded(error, 'must price every add-on for the new period'));
}

function changeAddOns(
  before: readonly PricedAddOn[],
  named: NonNullable<Terms['addOns']>,
  rounding: RoundingMode,
): readonly PricedAddOn[] {
  const addOns = before.filter(({ name }) => !Object.hasOwn(named, name));
  for (const [name, addOn] of Object.entries(named)) {
    if (addOn) addOns.push({ name, addOn, cost: costOf(addOn.price, addOn.quantity, rounding) });
  }
  if (addOns.length > MAX_ADD_ONS) {
    throw errorAt(['addOns'], outOfRange(`A subscription can have at most ${MAX_ADD_ONS} add-ons at a time.`));
  }
  return addOns.sort((a, b) => order(a.name, b.name));
}

/** A discount for one period is not spent on time that is never billed: it waits out a pause, or an unprorated rest. */
function nextDiscount(previous: Phase, terms: Terms, cycle: BillingCycle, onset: Onset): Phase['discount'] {
  const given = terms.discount && { terms: terms.discount, from: onset.from };
  const discount = given === undefined ? previous.discount : given;
  if (discount?.terms.duration !== 'once') return discount;
  const { pausedAt } = previous;
  const isUnspent = given || (pausedAt && !isBefore(later(discount.from, onset.billedFrom), pausedAt));
  return isUnspent ? { terms: discount.terms, from: firstBilledPoint(cycle, onset) } : discount;
}

function firstBilledPoint(cycle: BillingCycle, { from, prorate, billedFrom }: Onset): BillingPoint {
  if (prorate || !isBefore(billedFrom, from)) return from;
  const { start, end } = cycle.periodAt(from);
  return coincide(start, from) ? from : end;
}

/** The discount on one of the whole periods of a phase. */
export function discountIn(
  { discount, cycle, cycleFrom }: Phase,
  period: Interval<BillingPoint>,
  billedFrom: BillingPoint,
): SubscriptionDiscount | null {
  if (!discount) return null;
  const billed = { start: later(period.start, cycleFrom), end: period.end };
  return coversPeriod(discount.terms, later(discount.from, billedFrom), billed, cycle) ? discount.terms : null;
}
