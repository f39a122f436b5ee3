// What an invoice holds and reports, from its booking.
import type { Currency } from '../../money/currency/currency.js';
import { type Money, moneyOf } from '../../money/money.js';
import type { AdjustmentKind, CheckedAdjustment, HeldAdjustment } from './adjustments.js';
import { sumOf } from './arithmetic.js';
import { type BookedAdjustment, type BookedLine, bookInvoice } from './booking.js';
import { breakdownOf, type HeldTaxRow, totalsOf } from './breakdown.js';
import type { CheckedCoupon, HeldCoupon } from './coupons.js';
import type { Billable, CheckedInvoice } from './invoice-fields.js';
import type { CheckedLine, HeldLine } from './lines.js';
import type { BookedCoupon } from './spreading.js';
import { type Entry, grossOf } from './tax-plans.js';

/** The part of an invoice's totals that falls to one line, allowance or charge. An allowance's is negative. */
export interface InvoiceShare<Code extends string = string> {
  /** The line's id. Null for a line without one, an allowance or a charge. */
  readonly id: string | null;
  readonly net: Money<Code>;
  /** Without withheld taxes. */
  readonly tax: Money<Code>;
  readonly gross: Money<Code>;
}

export interface InvoiceState
  extends CheckedInvoice, Record<'lineTotal' | 'net' | 'tax' | 'gross' | 'withheld' | 'due', Money> {
  readonly lines: readonly HeldLine[];
  readonly allowances: readonly HeldAdjustment[];
  readonly coupons?: readonly HeldCoupon[];
  readonly charges: readonly HeldAdjustment[];
  readonly taxBreakdown: readonly HeldTaxRow[];
}

export function totalInvoice(invoice: CheckedInvoice): InvoiceState {
  const { currency, prepaid, roundDueTo, dueRoundingMode } = invoice;
  const booking = bookInvoice(invoice);
  const hold = (kind: AdjustmentKind): readonly HeldAdjustment[] =>
    Object.freeze(
      invoice[kind].map((item, index) => holdAdjustment(item, booking[kind][index] as BookedAdjustment, booking.base)),
    );
  const taxBreakdown = Object.freeze(breakdownOf(booking.entries, currency));
  const { net, tax, gross, withheld } = totalsOf(
    moneyOf(sumOf(booking.entries.map((entry) => entry.net)), currency),
    taxBreakdown,
  );
  const unrounded = gross.minus(withheld).minus(prepaid);
  const due =
    roundDueTo && dueRoundingMode
      ? unrounded.roundTo(roundDueTo, { rounding: dueRoundingMode })
      : unrounded.plus(invoice.roundingAmount);
  return {
    currency,
    pricesIncludeTax: invoice.pricesIncludeTax,
    taxRounding: invoice.taxRounding,
    rounding: invoice.rounding,
    taxRoundingMode: invoice.taxRoundingMode,
    lines: Object.freeze(
      invoice.lines.map((line, index) => holdLine(line, booking.lines[index] as BookedLine, invoice)),
    ),
    allowances: hold('allowances'),
    charges: hold('charges'),
    taxBreakdown,
    lineTotal: moneyOf(sumOf(booking.lines.map(({ ownNet }) => ownNet)), currency),
    net,
    tax,
    gross,
    withheld,
    prepaid,
    roundDueTo,
    dueRoundingMode,
    roundingAmount: due.minus(unrounded),
    due,
    ...(invoice.coupons && {
      coupons: Object.freeze(
        invoice.coupons.map((coupon, index) => holdCoupon(coupon, booking.coupons[index] as BookedCoupon, currency)),
      ),
    }),
  };
}

/** The fields are listed one by one, because a spread object is slower to make and larger. */
function holdLine(
  line: CheckedLine,
  { amounts, ownNet }: BookedLine,
  { currency, pricesIncludeTax }: Billable,
): HeldLine {
  return Object.freeze({
    id: line.id,
    description: line.description,
    price: line.price,
    quantity: line.quantity,
    per: line.per,
    discount: line.discount,
    tax: line.tax,
    taxCategory: line.taxCategory,
    taxes: line.taxes,
    allowances: line.allowances,
    charges: line.charges,
    net: moneyOf(ownNet, currency),
    gross: pricesIncludeTax ? moneyOf(amounts.total, currency) : null,
  });
}

function holdAdjustment(item: CheckedAdjustment, { amount, net }: BookedAdjustment, base: Money): HeldAdjustment {
  const { currency } = base;
  return Object.freeze({
    description: item.description,
    amount: moneyOf(amount, currency),
    percent: item.percent,
    tax: item.tax,
    taxCategory: item.taxCategory,
    taxes: item.taxes,
    spread: item.spread,
    base: item.percent && base,
    net: moneyOf(net, currency),
  });
}

function holdCoupon(coupon: CheckedCoupon, { base, amount, net }: BookedCoupon, currency: Currency): HeldCoupon {
  return Object.freeze({
    description: coupon.description,
    percent: coupon.percent,
    faceValue: coupon.faceValue,
    lines: coupon.lines,
    base: moneyOf(base, currency),
    amount: moneyOf(amount, currency),
    net: moneyOf(net, currency),
  });
}

export function sharesOf(invoice: Billable): InvoiceShare[] {
  return bookInvoice(invoice).entries.map((entry, index) =>
    Object.freeze({ id: invoice.lines[index]?.id ?? null, ...amountsOf(entry, invoice.currency) }),
  );
}

export function amountsOf(entry: Entry, currency: Currency): Omit<InvoiceShare, 'id'> {
  const gross = grossOf(entry);
  return {
    net: moneyOf(entry.net, currency),
    tax: moneyOf(gross - entry.net, currency),
    gross: moneyOf(gross, currency),
  };
}
