// The periods for which usage and minimums are billed, and their charges.
import type { RoundingMode } from '../../core/rounding.js';
import { Money } from '../../money/money.js';
import { earlier } from '../../time/time-point.js';
import type { Interval } from '../../time/interval.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import { type ChargeItem, chargeOf, type SubscriptionCharge } from './charge.js';
import { billedBetween, kindOf, partOf, shareOf } from './fees.js';
import type { Piece } from './ledger.js';
import type { Plan } from './plan.js';
import { isSamePeriod } from './points.js';
import { costOf } from './price.js';
import { isSamePlan } from './same-plan.js';
import { isEmpty, type Stretch } from './stretches.js';

/** A period, or the part of one, that ran on one plan without a break. It falls due at its end. */
export interface MeteredPeriod {
  readonly plan: Plan;
  readonly whole: Interval<BillingPoint>;
  readonly from: BillingPoint;
  to: BillingPoint;
  /** The times in it for which the plan's fee is billed, which count towards a minimum. */
  readonly paid: { readonly piece: Piece; readonly from: BillingPoint; to: BillingPoint }[];
}

/** Joins the stretches of a subscription into metered periods, where its plan has meters or a minimum. */
export class Metering {
  private current: MeteredPeriod | null = null;

  /** Moves on to the next stretch, and gives the period that ends where it starts, if one does. */
  enter(stretch: Stretch, planPiece: Piece | undefined): MeteredPeriod | null {
    const { from, to, period, phase } = stretch;
    const { plan } = phase;
    if (isEmpty(stretch)) return null;
    const before = this.current;
    const runsOn = before !== null && isSamePeriod(period, before.whole) && isSamePlan(plan, before.plan);
    if (!period || !to || !(plan.meters ?? plan.minimum)) {
      this.current = null;
      return before;
    }
    this.current = runsOn ? before : { plan, whole: period, from, to, paid: [] };
    this.current.to = to;
    if (planPiece) addPaidTime(this.current, planPiece, from, earlier(to, planPiece.fee.period.end));
    return runsOn ? null : before;
  }
}

function addPaidTime({ paid }: MeteredPeriod, piece: Piece, from: BillingPoint, to: BillingPoint): void {
  const last = paid.at(-1);
  if (last?.piece === piece) last.to = to;
  else paid.push({ piece, from, to });
}

export function timeOf({ whole, from, to }: MeteredPeriod): Interval<BillingPoint> {
  return partOf(whole, from, to);
}

/**
 * A charge for each meter, and one for what they and the fee fall short of the minimum.
 *
 * @param used What each meter counted. One that is missing counted nothing.
 */
export function meteredCharges(
  metered: MeteredPeriod,
  used: ReadonlyMap<string, string> | undefined,
  rounding: RoundingMode,
): SubscriptionCharge[] {
  const { plan, whole, paid } = metered;
  const period = timeOf(metered);
  const charge = (item: ChargeItem, quantity: string, amount: Money): SubscriptionCharge =>
    chargeOf({ at: period.end, kind: kindOf(whole, period), plan: plan.name, quantity, period, amount }, item, null);
  const charges = (plan.meters ?? []).map(({ name, price }) => {
    const quantity = used?.get(name) ?? '0';
    return charge({ type: 'meter', name }, quantity, costOf(price, quantity, rounding));
  });
  if (!plan.minimum) return charges;
  const fees = paid.map(({ piece, from, to }) => billedBetween(piece.fee, from, to, rounding));
  const billed = Money.sum([...fees, ...charges.map(({ amount }) => amount)], plan.minimum.currency);
  const shortfall = shareOf(plan.minimum, whole, period, rounding).minus(billed);
  return shortfall.isPositive() ? [...charges, charge({ type: 'minimum', name: plan.name }, '1', shortfall)] : charges;
}
