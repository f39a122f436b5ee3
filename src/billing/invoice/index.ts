export type { AdjustmentFields, AdjustmentInput, HeldAdjustment, InvoiceAdjustment } from './adjustments.js';
export type { InvoiceFields, InvoiceInput } from './invoice-fields.js';
export type { InvoiceAdjustmentJSON, InvoiceJSON, InvoiceLineJSON, InvoiceTaxJSON } from './invoice-json.js';
export { Invoice } from './invoice.js';
export type { ChargeLineFields, HeldLine, InvoiceLine, LineDetails, LineFields, LineInput } from './lines.js';
export type {
  AdjustmentSummary,
  InvoiceSummary,
  LineSummary,
  ShareSummary,
  TaxRowSummary,
  TotalsSummary,
} from './summary.js';
export type { HeldTaxRow, TaxBreakdownRow, TaxRounding } from './tax-ledger.js';
export type { InvoiceTax, Taxed, TaxFields } from './taxes.js';
export type { InvoiceShare } from './totals.js';
export * from '../refund/index.js';
