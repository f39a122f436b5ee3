import { outOfRange, worded } from '../../core/errors.js';
import { type Money, moneyOf } from '../../money/money.js';
import { upperLimit } from '../internal/field-errors.js';
import { greater, lesser, sumOf, unlessExact } from './arithmetic.js';
import type { CheckedCoupon } from './coupons.js';
import { forItems } from './field-readers.js';
import type { Billable } from './invoice-fields.js';
import { type Spreadable, spreadOver } from './spread.js';
import { type LineAmounts, TaxLedger } from './tax-ledger.js';
import type { Entry, TaxPlans } from './tax-plans.js';

/** Each takes a pass over all the lines. */
const MAX_SPREAD = 100;

/** What was left for a coupon to come off, and what it came to: as priced, and without tax. */
export type BookedCoupon = Record<'base' | 'amount' | 'net', bigint>;

/** The lines of an invoice, while allowances, coupons and charges are spread over them one by one. */
export class Spreading {
  /** The lines' nets so far. Null if nothing is spread, since they are then those that the ledger gives. */
  declare nets: readonly bigint[] | null;
  declare private readonly invoice: Billable;
  declare private readonly amounts: readonly LineAmounts[];
  declare private readonly plans: TaxPlans;
  declare private readonly own: readonly bigint[];
  declare private priced: readonly bigint[];

  constructor(invoice: Billable, amounts: readonly LineAmounts[], plans: TaxPlans) {
    const count = [...invoice.allowances, ...invoice.charges].filter(({ spread }) => spread).length;
    if (count > MAX_SPREAD) {
      const error = outOfRange(
        `At most ${MAX_SPREAD} allowances and charges can be spread over the lines, but got ${count}.`,
      );
      throw worded(
        error,
        `must have at most ${MAX_SPREAD} allowances and charges without a tax`,
        upperLimit(MAX_SPREAD),
      );
    }
    this.invoice = invoice;
    this.amounts = amounts;
    this.plans = plans;
    this.own = amounts.map(({ total }) => total);
    this.priced = this.own;
    this.nets = count > 0 || invoice.coupons ? this.currentNets() : null;
  }

  /** Spreads an allowance or a charge, and gives what it adds to the invoice's net. */
  add(item: Spreadable): bigint {
    return this.addParts(spreadOver(item, this.own, this.priced));
  }

  /** @param unspread What the other allowances and charges add. If they take something off, that is not left either. */
  addCoupons(coupons: readonly CheckedCoupon[], unspread: bigint): readonly BookedCoupon[] {
    return forItems('coupons', coupons, (coupon) => {
      const left = this.leftOf(coupon.lines);
      const ofItsLines = sumOf(left);
      const room = greater(ofItsLines, sumOf(this.priced)) + unspread;
      const base = greater(0n, lesser(ofItsLines, room));
      const amount = this.amountOf(coupon, base);
      if (amount === 0n) return { base, amount, net: 0n };
      // A percentage of less than its lines is spread as the amount that it comes to.
      const percent = base === ofItsLines ? coupon.percent : null;
      return {
        base,
        amount,
        net: -this.addParts(spreadOver({ change: -amount, direction: -1n, percent }, left, left)),
      };
    });
  }

  bookLines(ledger: TaxLedger): readonly Entry[] {
    return forItems('lines', this.invoice.lines, (line, index) => {
      const amounts = this.amounts[index] as LineAmounts;
      return ledger.bookLine(line, amounts, (this.priced[index] as bigint) - amounts.total);
    });
  }

  /** What is left of each line, with zero for those that are not named. */
  private leftOf(ids: readonly string[] | null): readonly bigint[] {
    if (ids === null) return this.priced;
    const named = new Set<string | null>(ids);
    return this.invoice.lines.map(({ id }, index) => (named.has(id) ? (this.priced[index] as bigint) : 0n));
  }

  private amountOf({ percent, faceValue }: CheckedCoupon, base: bigint): bigint {
    const { currency, rounding } = this.invoice;
    if (percent) return moneyOf(base, currency).percent(percent, { rounding }).minor;
    return lesser((faceValue as Money).minor, base);
  }

  private addParts(parts: readonly bigint[]): bigint {
    const netBefore = sumOf(this.nets as readonly bigint[]);
    this.priced = this.priced.map((amount, index) => amount + (parts[index] as bigint));
    this.nets = this.currentNets();
    return sumOf(this.nets) - netBefore;
  }

  /** Where prices include tax, the nets come from taxing the lines as they stand, in a ledger that is thrown away. */
  private currentNets(): readonly bigint[] {
    const { pricesIncludeTax, taxRounding, rounding, taxRoundingMode } = this.invoice;
    if (!pricesIncludeTax) return this.priced;
    const rules = { pricesIncludeTax, taxRounding, rounding, taxRoundingMode: unlessExact(taxRoundingMode) };
    return this.bookLines(new TaxLedger(rules, this.plans)).map(({ net }) => net);
  }
}
