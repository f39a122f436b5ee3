// An invoice with all its figures as plain JSON, for an API or a template.
import type { MoneyJSON } from '../../money/currency/amount-forms.js';
import { type Money, moneyOf } from '../../money/money.js';
import type { AdjustmentKind, HeldAdjustment } from './adjustments.js';
import { sumOf } from './arithmetic.js';
import { type BookedAdjustment, type BookedLine, bookInvoice } from './booking.js';
import type { HeldTaxRow } from './breakdown.js';
import type { HeldCoupon } from './coupons.js';
import { type InvoiceTaxJSON, writeTax } from './invoice-json.js';
import type { HeldLine } from './lines.js';
import type { Entry } from './tax-plans.js';
import type { Taxed } from './taxes.js';
import { amountsOf, type InvoiceState } from './totals.js';

/** An item's part of the invoice's totals, as `shares` gives it. */
export type ShareSummary<Code extends string = string> = Record<'net' | 'tax' | 'gross', MoneyJSON<Code>>;

/** A line in an {@link InvoiceSummary}. It has the fields of a held line, and three more. */
export interface LineSummary<Code extends string = string> {
  id: string | null;
  description: string | null;
  price: MoneyJSON<Code>;
  quantity: string;
  per: string;
  /** Price times quantity, before the discount. */
  amount: MoneyJSON<Code>;
  discount: `${string}%` | null;
  /** What `discount` came to. */
  discountAmount: MoneyJSON<Code>;
  allowances: MoneyJSON<Code>[];
  charges: MoneyJSON<Code>[];
  tax: `${string}%`;
  taxCategory: string | null;
  taxes: InvoiceTaxJSON[] | null;
  net: MoneyJSON<Code>;
  gross: MoneyJSON<Code> | null;
  /** After what was spread over the lines. */
  share: ShareSummary<Code>;
}

/** An allowance or a charge in an {@link InvoiceSummary}. */
export interface AdjustmentSummary<Code extends string = string> {
  description: string | null;
  amount: MoneyJSON<Code>;
  percent: `${string}%` | null;
  base: MoneyJSON<Code> | null;
  spread: boolean;
  tax: `${string}%`;
  taxCategory: string | null;
  taxes: InvoiceTaxJSON[] | null;
  net: MoneyJSON<Code>;
  /** Null if it was spread, since it is then in the shares of the lines. */
  share: ShareSummary<Code> | null;
}

/** A coupon in an {@link InvoiceSummary}. It has the fields of a held coupon. */
export interface CouponSummary<Code extends string = string> {
  description: string | null;
  percent: `${string}%` | null;
  faceValue: MoneyJSON<Code> | null;
  lines: string[] | null;
  base: MoneyJSON<Code>;
  amount: MoneyJSON<Code>;
  net: MoneyJSON<Code>;
}

/** A row of the tax breakdown in a summary. */
export interface TaxRowSummary<Code extends string = string> {
  name: string | null;
  taxCategory: string | null;
  rate: `${string}%`;
  withheld: boolean;
  taxable: MoneyJSON<Code>;
  tax: MoneyJSON<Code>;
}

/** The totals that the summaries of an invoice and of a credit note share. */
export interface TotalsSummary<Code extends string = string> {
  currency: Code;
  taxBreakdown: TaxRowSummary<Code>[];
  net: MoneyJSON<Code>;
  tax: MoneyJSON<Code>;
  gross: MoneyJSON<Code>;
  withheld: MoneyJSON<Code>;
  due: MoneyJSON<Code>;
}

/** What `Invoice#summary` gives. `Money.fromJSON` reads each amount, and `Price.fromJSON` a line's price. */
export interface InvoiceSummary<Code extends string = string> extends TotalsSummary<Code> {
  pricesIncludeTax: boolean;
  lines: LineSummary<Code>[];
  allowances: AdjustmentSummary<Code>[];
  charges: AdjustmentSummary<Code>[];
  lineTotal: MoneyJSON<Code>;
  /** The sum of the allowances' nets. */
  allowanceTotal: MoneyJSON<Code>;
  /** The sum of the charges' nets. */
  chargeTotal: MoneyJSON<Code>;
  prepaid: MoneyJSON<Code>;
  roundingAmount: MoneyJSON<Code>;
  /** Only on an invoice with coupons. */
  coupons?: CouponSummary<Code>[];
  /** The sum of the coupons' nets, which are not in `allowanceTotal`. Only on an invoice with coupons. */
  couponTotal?: MoneyJSON<Code>;
}

export function summariseInvoice(invoice: InvoiceState): InvoiceSummary {
  const booking = bookInvoice(invoice);
  const adjustments = (kind: AdjustmentKind): AdjustmentSummary[] =>
    invoice[kind].map((item, index) => summariseAdjustment(item, booking[kind][index] as BookedAdjustment));
  const total = (items: readonly { readonly net: bigint }[]): MoneyJSON =>
    moneyOf(sumOf(items.map(({ net }) => net)), invoice.currency).toJSON();
  return {
    pricesIncludeTax: invoice.pricesIncludeTax,
    lines: invoice.lines.map((line, index) => summariseLine(line, booking.lines[index] as BookedLine)),
    allowances: adjustments('allowances'),
    charges: adjustments('charges'),
    lineTotal: invoice.lineTotal.toJSON(),
    allowanceTotal: total(booking.allowances),
    chargeTotal: total(booking.charges),
    prepaid: invoice.prepaid.toJSON(),
    roundingAmount: invoice.roundingAmount.toJSON(),
    ...summariseTotals(invoice),
    ...(invoice.coupons && { coupons: invoice.coupons.map(summariseCoupon), couponTotal: total(booking.coupons) }),
  };
}

export function summariseTotals(document: Pick<InvoiceState, keyof TotalsSummary>): TotalsSummary {
  return {
    currency: document.currency.code,
    taxBreakdown: document.taxBreakdown.map(summariseRow),
    net: document.net.toJSON(),
    tax: document.tax.toJSON(),
    gross: document.gross.toJSON(),
    withheld: document.withheld.toJSON(),
    due: document.due.toJSON(),
  };
}

function summariseRow({ name, taxCategory, rate, withheld, taxable, tax }: HeldTaxRow): TaxRowSummary {
  return { name, taxCategory, rate: rate.toJSON(), withheld, taxable: taxable.toJSON(), tax: tax.toJSON() };
}

function summariseLine(line: HeldLine, { amounts, entry }: BookedLine): LineSummary {
  const { currency } = line.net;
  return {
    id: line.id,
    description: line.description,
    price: line.price.toJSON(),
    quantity: line.quantity,
    per: line.per,
    amount: moneyOf(amounts.amount, currency).toJSON(),
    discount: line.discount?.toJSON() ?? null,
    discountAmount: moneyOf(amounts.discount, currency).toJSON(),
    allowances: line.allowances.map((amount) => amount.toJSON()),
    charges: line.charges.map((amount) => amount.toJSON()),
    ...summariseTaxes(line),
    net: line.net.toJSON(),
    gross: line.gross?.toJSON() ?? null,
    share: summariseShare(entry, currency),
  };
}

function summariseAdjustment(item: HeldAdjustment, { entry }: BookedAdjustment): AdjustmentSummary {
  return {
    description: item.description,
    amount: item.amount.toJSON(),
    percent: item.percent?.toJSON() ?? null,
    base: item.base?.toJSON() ?? null,
    spread: item.spread,
    ...summariseTaxes(item),
    net: item.net.toJSON(),
    share: entry && summariseShare(entry, item.net.currency),
  };
}

function summariseCoupon(coupon: HeldCoupon): CouponSummary {
  return {
    description: coupon.description,
    percent: coupon.percent?.toJSON() ?? null,
    faceValue: coupon.faceValue?.toJSON() ?? null,
    lines: coupon.lines && [...coupon.lines],
    base: coupon.base.toJSON(),
    amount: coupon.amount.toJSON(),
    net: coupon.net.toJSON(),
  };
}

function summariseTaxes({ tax, taxCategory, taxes }: Taxed): Pick<LineSummary, keyof Taxed> {
  return { tax: tax.toJSON(), taxCategory, taxes: taxes?.map(writeTax) ?? null };
}

function summariseShare(entry: Entry, currency: Money['currency']): ShareSummary {
  const { net, tax, gross } = amountsOf(entry, currency);
  return { net: net.toJSON(), tax: tax.toJSON(), gross: gross.toJSON() };
}
