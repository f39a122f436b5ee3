// Each item has a timeline of pieces: times that are billed at one fee. A piece begins at a renewal or at a prorated
// change, and runs to the end of its period unless another prorated change cuts it short. In advance, it is charged when
// it begins and credited when it is cut. In arrears, it is charged when it ends. A change without proration leaves the
// pieces alone, so every credit is a share of what was really billed.
import { order } from '../../core/order.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import { reversalOf, type SubscriptionCharge } from './charge.js';
import { chargeFor, type Fee, feesIn, isInArrears, isSameFee, type ItemName, partOf } from './fees.js';
import { isBefore, isSamePeriod } from './points.js';
import type { Schedule } from './schedule.js';
import { isEmpty, type Stretch } from './stretches.js';

export interface Piece {
  readonly fee: Fee;
  readonly from: BillingPoint;
}

/** The charges at and in a stretch. */
export interface FeeCharges {
  /** For time that has passed. */
  readonly past: SubscriptionCharge[];
  /** Payments and credits for time to come. */
  readonly ahead: SubscriptionCharge[];
}

/** Follows the pieces of all items through the stretches of a subscription. */
export class Ledger {
  declare private readonly schedule: Schedule;
  private readonly pieces = new Map<ItemName, Piece>();
  /** What the last stretch asked for, which differs from the pieces after a change without proration. */
  private asked: ReadonlyMap<ItemName, Fee> | null = null;
  private period: Stretch['period'] = null;

  constructor(schedule: Schedule) {
    this.schedule = schedule;
  }

  /** Moves on to the next stretch. Also gives the piece at which the plan is billed in it, if it is. */
  enter(stretch: Stretch): FeeCharges & { readonly planPiece: Piece | undefined } {
    const { from, to, phase, period, prorate } = stretch;
    // Of several changes at a renewal, only the terms after the last are billed.
    const isSuperseded = stretch.renews && isEmpty(stretch);
    const renews = stretch.renews && !isSuperseded;
    const charges: FeeCharges = { past: [], ahead: [] };
    const asked = feesIn(stretch, this.schedule);
    const touchesAll = phase.isEnd || !isSamePeriod(period, this.period);
    const isProrated = (item: ItemName): boolean =>
      prorate && (touchesAll || !isSameFee(this.asked?.get(item), asked.get(item)));

    for (const piece of this.piecesInOrder()) {
      const item = piece.fee.addOn;
      const runsOn = isBefore(from, piece.fee.period.end);
      const isCut = runsOn && isProrated(item) && !isSameFee(piece.fee, asked.get(item));
      if (isCut && !isInArrears(piece.fee)) charges.ahead.push(reversalOf(this.chargeForRest(piece.fee, from)));
      if (isCut || renews || !runsOn) this.end(piece, from, charges);
    }
    if (!isSuperseded) {
      for (const fee of asked.values()) {
        if (!this.pieces.has(fee.addOn) && (renews || isProrated(fee.addOn))) this.begin({ fee, from }, charges);
      }
    }
    const planPiece = this.pieces.get(null);
    if (!renews) this.endBefore(to, charges);
    this.asked = asked;
    this.period = period;
    return { past: charges.past, ahead: charges.ahead, planPiece };
  }

  /** A piece that an unprorated change left running can end in the middle of a stretch, such as a pause. */
  private endBefore(to: BillingPoint | null, charges: FeeCharges): void {
    for (const piece of this.piecesInOrder()) {
      const { end } = piece.fee.period;
      if (to === null || isBefore(end, to)) this.end(piece, end, charges);
    }
  }

  /** The plan's, and then those of the add-ons by name. */
  private piecesInOrder(): Iterable<Piece> {
    if (this.pieces.size <= 1) return this.pieces.values();
    return [...this.pieces.values()].sort((a, b) => order(a.fee.addOn ?? '', b.fee.addOn ?? ''));
  }

  private begin(piece: Piece, charges: FeeCharges): void {
    this.pieces.set(piece.fee.addOn, piece);
    if (!isInArrears(piece.fee)) charges.ahead.push(this.chargeForRest(piece.fee, piece.from));
  }

  private end({ fee, from }: Piece, to: BillingPoint, charges: FeeCharges): void {
    this.pieces.delete(fee.addOn);
    if (!isInArrears(fee) || !isBefore(from, to)) return;
    charges.past.push(chargeFor(fee, partOf(fee.period, from, to), to, this.schedule.start.rounding));
  }

  private chargeForRest(fee: Fee, from: BillingPoint): SubscriptionCharge {
    return chargeFor(fee, partOf(fee.period, from, fee.period.end), from, this.schedule.start.rounding);
  }
}
