// Works out the net and the taxes of every line, allowance and charge. Totals, shares and refunds all start from here.
import { type CentimeError, outOfRange, worded } from '../../core/errors.js';
import type { Rounding } from '../../core/rounding.js';
import { type Money, moneyOf } from '../../money/money.js';
import { errorAt, upperLimit } from '../internal/field-errors.js';
import type { AdjustmentKind, CheckedAdjustment } from './adjustments.js';
import { sumOf } from './arithmetic.js';
import { forItems } from './field-readers.js';
import type { Billable } from './invoice-fields.js';
import type { CheckedLine } from './lines.js';
import type { Spreadable } from './spread.js';
import { type BookedCoupon, Spreading } from './spreading.js';
import { type LineAmounts, TaxLedger } from './tax-ledger.js';
import { type Entry, TaxPlans } from './tax-plans.js';

export interface BookedLine {
  readonly amounts: LineAmounts;
  /** Its net before anything was spread over it. */
  readonly ownNet: bigint;
  /** With its part of what was spread. */
  readonly entry: Entry;
}

export interface BookedAdjustment {
  /** The amount as priced, and without tax. Both are positive for an ordinary allowance. */
  readonly amount: bigint;
  readonly net: bigint;
  /** Negative for an ordinary allowance, and null if it was spread. */
  readonly entry: Entry | null;
}

export interface Booking extends Record<AdjustmentKind, readonly BookedAdjustment[]> {
  readonly lines: readonly BookedLine[];
  readonly coupons: readonly BookedCoupon[];
  /** The sum of the lines as priced, which percentages are taken of. */
  readonly base: Money;
  /** Those of the lines, then of the allowances, then of the charges. They add up to the invoice. */
  readonly entries: readonly Entry[];
}

interface PricedAdjustment extends Spreadable {
  readonly item: CheckedAdjustment;
}

export function bookInvoice(invoice: Billable): Booking {
  const amounts = forItems('lines', invoice.lines, (line) => priceLine(line, invoice.rounding));
  const base = moneyOf(sumOf(amounts.map(({ total }) => total)), invoice.currency);
  const priced = {
    allowances: forItems('allowances', invoice.allowances, (item) =>
      priceAdjustment(item, -1n, base, invoice.rounding),
    ),
    charges: forItems('charges', invoice.charges, (item) => priceAdjustment(item, 1n, base, invoice.rounding)),
  };
  requireWithinLines(priced.allowances, base);

  const plans = new TaxPlans(invoice.pricesIncludeTax);
  const spreading = new Spreading(invoice, amounts, plans);
  const ownNets = spreading.nets;
  const spreadAll = (kind: AdjustmentKind): readonly bigint[] =>
    forItems(kind, priced[kind], (one) => (one.item.spread ? spreading.add(one) : 0n));
  const allowanceNets = spreadAll('allowances');
  const coupons = invoice.coupons ? spreading.addCoupons(invoice.coupons, sumOfUnspread(priced)) : [];
  const spreadNets = { allowances: allowanceNets, charges: spreadAll('charges') };

  const ledger = new TaxLedger(invoice, plans);
  const lines = spreading.bookLines(ledger).map((entry, index) => ({
    amounts: amounts[index] as LineAmounts,
    ownNet: ownNets?.[index] ?? entry.net,
    entry,
  }));
  const bookAll = (kind: AdjustmentKind): readonly BookedAdjustment[] =>
    forItems(kind, priced[kind], ({ item, change, direction }, index) => {
      const entry = item.spread ? null : ledger.book(item, change);
      const net = entry ? entry.net : (spreadNets[kind][index] as bigint);
      return { amount: change * direction, net: net * direction, entry };
    });
  const allowances = bookAll('allowances');
  const charges = bookAll('charges');
  ledger.requireExactTotals();
  const entries = [...lines, ...allowances, ...charges].map(({ entry }) => entry).filter((entry) => entry !== null);
  return { lines, allowances, coupons, charges, base, entries };
}

function priceLine(line: CheckedLine, rounding: Rounding): LineAmounts {
  const amount = line.price.total(line.quantity, { per: line.per, rounding });
  const discount = line.discount ? amount.percent(line.discount, { rounding }).minor : 0n;
  const adjustments = minorSum(line.charges) - minorSum(line.allowances);
  return { amount: amount.minor, discount, adjustments, total: amount.minor - discount + adjustments };
}

function minorSum(amounts: readonly Money[]): bigint {
  return amounts.length === 0 ? 0n : sumOf(amounts.map(({ minor }) => minor));
}

function priceAdjustment(
  item: CheckedAdjustment,
  direction: bigint,
  base: Money,
  rounding: Rounding,
): PricedAdjustment {
  const amount = item.percent ? base.percent(item.percent, { rounding }) : (item.amount as Money);
  return { item, percent: item.percent, direction, change: amount.minor * direction };
}

/** A fixed allowance with a tax of its own stands by itself, and may make an invoice negative. The others may not. */
function requireWithinLines(allowances: readonly PricedAdjustment[], base: Money): void {
  let left = base.minor;
  for (const [index, { item, percent, change }] of allowances.entries()) {
    if (!item.spread && percent === null) continue;
    if (base.isNegative() ? change < 0n : change > 0n) throw errorAt(['allowances', index], wrongSign(base));
    const before = moneyOf(left, base.currency);
    left += change;
    if (base.isNegative() ? left <= 0n : left >= 0n) continue;
    const discount = moneyOf(-change, base.currency).toString();
    const error = outOfRange(
      `A discount of ${discount} is more than the ${before.toString()} that is left of the lines.`,
    );
    const params = { ...upperLimit(before.amount), currency: base.currency.code };
    throw errorAt(['allowances', index], worded(error, 'must not be more than the lines', params));
  }
}

function wrongSign(base: Money): CentimeError {
  const error = outOfRange(`An allowance comes off the lines' ${base.toString()}, so give its amount the same sign.`);
  return worded(error, 'must have the same sign as the lines');
}

/** What the allowances and charges with a tax of their own add to the invoice between them. */
function sumOfUnspread({ allowances, charges }: Record<AdjustmentKind, readonly PricedAdjustment[]>): bigint {
  return sumOf([...allowances, ...charges].map(({ item, change }) => (item.spread ? 0n : change)));
}
