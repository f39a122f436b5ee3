export type { AdjustmentFields, AdjustmentInput, HeldAdjustment, InvoiceAdjustment } from './adjustments.js';
export type { CouponInput, HeldCoupon } from './coupons.js';
export type { InvoiceFields, InvoiceInput } from './invoice-fields.js';
export type {
  InvoiceAdjustmentJSON,
  InvoiceCouponJSON,
  InvoiceJSON,
  InvoiceLineJSON,
  InvoiceTaxJSON,
} from './invoice-json.js';
export { Invoice } from './invoice.js';
export type {
  AnyChargeLineFields,
  ChargeLineFields,
  HeldLine,
  InvoiceLine,
  LineDetails,
  LineFields,
  LineInput,
  TieredLineFields,
} from './lines.js';
export type { Settlement } from './settlement.js';
export type {
  AdjustmentSummary,
  CouponSummary,
  InvoiceSummary,
  LineSummary,
  ShareSummary,
  TaxRowSummary,
  TotalsSummary,
} from './summary.js';
export type { HeldTaxRow, TaxBreakdownRow } from './breakdown.js';
export type { TaxRounding } from './tax-ledger.js';
export type { InvoiceTax, Taxed, TaxFields } from './taxes.js';
export type { InvoiceShare } from './totals.js';
export * from '../refund/index.js';
