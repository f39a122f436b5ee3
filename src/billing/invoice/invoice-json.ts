// An invoice is stored as what it was made from. Its totals follow from that.
import { readFields } from '../../core/arguments.js';
import { readJSON } from '../../core/json.js';
import type { Rounding } from '../../core/rounding.js';
import type { ReadOptions } from '../../core/value.js';
import { jsonAmount } from '../../money/currency/amount-forms.js';
import { type Currency, storedCurrency } from '../../money/currency/currency.js';
import type { Money } from '../../money/money.js';
import { Price } from '../../money/price.js';
import { inField, mapItems } from '../internal/field-errors.js';
import type { AdjustmentInput, HeldAdjustment } from './adjustments.js';
import { COUPON_KEYS, type CouponInput, type HeldCoupon } from './coupons.js';
import { isGiven, readStoredAmount } from './field-readers.js';
import type { InvoiceInput } from './invoice-fields.js';
import type { HeldLine, LineInput } from './lines.js';
import type { TaxRounding } from './tax-ledger.js';
import type { InvoiceTax } from './taxes.js';
import type { InvoiceState } from './totals.js';

/** One of an item's `taxes`, in JSON. */
export interface InvoiceTaxJSON {
  name: string;
  rate: `${string}%`;
  category: string | null;
  on: string[];
  withheld: boolean;
}

/** A line in an invoice's JSON. An optional field is written only where it is used. */
export interface InvoiceLineJSON {
  description: string | null;
  price: string;
  quantity: string;
  per: string;
  tax: `${string}%`;
  taxCategory: string | null;
  allowances: string[];
  charges: string[];
  id?: string;
  discount?: `${string}%`;
  taxes?: InvoiceTaxJSON[];
}

/** An allowance or a charge in an invoice's JSON. An optional field is written only where it is used. */
export interface InvoiceAdjustmentJSON {
  amount: string;
  tax: `${string}%`;
  taxCategory: string | null;
  description?: string;
  percent?: `${string}%`;
  base?: string;
  taxes?: InvoiceTaxJSON[];
  spread?: boolean;
}

/** A coupon in an invoice's JSON, as it was given: with `amount` or `percent`, and not with what it came to. */
export interface InvoiceCouponJSON {
  description?: string;
  amount?: string;
  percent?: `${string}%`;
  lines?: string[];
}

/** What an invoice was made from. For its totals as JSON, use `summary`. */
export interface InvoiceJSON {
  currency: string;
  lines: InvoiceLineJSON[];
  allowances: InvoiceAdjustmentJSON[];
  charges: InvoiceAdjustmentJSON[];
  pricesIncludeTax: boolean;
  taxRounding: TaxRounding;
  rounding: Rounding;
  /** Written whenever any optional field is, here or in an item. The default columns refuse an invoice that has it. */
  prepaid?: string;
  roundDueTo?: string;
  dueRoundingMode?: Rounding;
  roundingAmount?: string;
  taxRoundingMode?: Rounding;
  coupons?: InvoiceCouponJSON[];
}

export function writeInvoice(invoice: InvoiceState): InvoiceJSON {
  const { rounding, taxRoundingMode, roundDueTo, dueRoundingMode, roundingAmount } = invoice;
  return {
    currency: invoice.currency.code,
    lines: invoice.lines.map(writeLine),
    allowances: invoice.allowances.map(writeAdjustment),
    charges: invoice.charges.map(writeAdjustment),
    pricesIncludeTax: invoice.pricesIncludeTax,
    taxRounding: invoice.taxRounding,
    rounding,
    ...(usesOptionalFields(invoice) && { prepaid: invoice.prepaid.amount }),
    ...(roundDueTo && { roundDueTo: roundDueTo.amount }),
    ...(dueRoundingMode && { dueRoundingMode }),
    ...(!roundDueTo && !roundingAmount.isZero() && { roundingAmount: roundingAmount.amount }),
    ...(taxRoundingMode !== rounding && { taxRoundingMode }),
    ...(invoice.coupons && { coupons: invoice.coupons.map(writeCoupon) }),
  };
}

function usesOptionalFields(invoice: InvoiceState): boolean {
  const inLine = ({ id, discount, taxes }: HeldLine): boolean => id !== null || discount !== null || taxes !== null;
  const inAdjustment = ({ description, percent, taxes, spread }: HeldAdjustment): boolean =>
    description !== null || percent !== null || taxes !== null || spread;
  return (
    !invoice.prepaid.isZero() ||
    !invoice.roundingAmount.isZero() ||
    invoice.roundDueTo !== null ||
    invoice.taxRoundingMode !== invoice.rounding ||
    invoice.coupons !== undefined ||
    invoice.lines.some(inLine) ||
    invoice.allowances.some(inAdjustment) ||
    invoice.charges.some(inAdjustment)
  );
}

function writeLine(line: HeldLine): InvoiceLineJSON {
  return {
    description: line.description,
    price: line.price.amount,
    quantity: line.quantity,
    per: line.per,
    tax: line.tax.toString(),
    taxCategory: line.taxCategory,
    allowances: line.allowances.map(({ amount }) => amount),
    charges: line.charges.map(({ amount }) => amount),
    ...(line.id !== null && { id: line.id }),
    ...(line.discount && { discount: line.discount.toString() }),
    ...(line.taxes && { taxes: line.taxes.map(writeTax) }),
  };
}

function writeAdjustment(item: HeldAdjustment): InvoiceAdjustmentJSON {
  return {
    amount: item.amount.amount,
    tax: item.tax.toString(),
    taxCategory: item.taxCategory,
    ...(item.description !== null && { description: item.description }),
    ...(item.percent && { percent: item.percent.toString() }),
    ...(item.base && { base: item.base.amount }),
    ...(item.taxes && { taxes: item.taxes.map(writeTax) }),
    ...(item.spread && { spread: true }),
  };
}

function writeCoupon({ description, faceValue, percent, lines }: HeldCoupon): InvoiceCouponJSON {
  return {
    ...(description !== null && { description }),
    ...(faceValue && { amount: faceValue.amount }),
    ...(percent && { percent: percent.toString() }),
    ...(lines && { lines: [...lines] }),
  };
}

export function writeTax({ name, rate, category, on, withheld }: InvoiceTax): InvoiceTaxJSON {
  return { name, rate: rate.toString(), category, on: [...on], withheld };
}

/** Turns the amounts into values. `Invoice.of` checks the rest. */
export function readInvoice(input: unknown, options: ReadOptions | undefined): InvoiceInput {
  const json = readJSON<InvoiceJSON>(input, 'currency', 'lines');
  const currency = inField('currency', () => storedCurrency(json.currency, options));
  return {
    ...json,
    currency,
    lines: mapItems('lines', json.lines, (line) => readLine(line, currency)),
    allowances: mapItems('allowances', json.allowances ?? [], (item) => readAdjustment(item, currency)),
    charges: mapItems('charges', json.charges ?? [], (item) => readAdjustment(item, currency)),
    coupons: mapItems('coupons', json.coupons ?? [], (coupon) => readCoupon(coupon, currency)),
    prepaid: readOptionalAmount('prepaid', json.prepaid, currency),
    roundingAmount: readOptionalAmount('roundingAmount', json.roundingAmount, currency),
  };
}

function readLine(input: unknown, currency: Currency): LineInput {
  const { price, allowances = [], charges = [], ...rest } = readJSON<InvoiceLineJSON>(input, 'price', 'quantity');
  return {
    ...rest,
    price: inField('price', () => Price.of(jsonAmount(price, currency), currency)),
    allowances: mapItems('allowances', allowances, (amount) => readStoredAmount(amount, currency)),
    charges: mapItems('charges', charges, (amount) => readStoredAmount(amount, currency)),
  };
}

function readAdjustment(input: unknown, currency: Currency): AdjustmentInput {
  const hasPercent = isGiven((input as Partial<InvoiceAdjustmentJSON> | null | undefined)?.percent);
  const json = readJSON<InvoiceAdjustmentJSON>(input, hasPercent ? 'percent' : 'amount');
  const amount = readOptionalAmount('amount', json.amount, currency);
  return { ...json, amount, base: readOptionalAmount('base', json.base, currency) } as AdjustmentInput;
}

function readCoupon(input: InvoiceCouponJSON, currency: Currency): CouponInput {
  const json = readFields(input, COUPON_KEYS);
  return { ...json, amount: readOptionalAmount('amount', json.amount, currency) } as CouponInput;
}

function readOptionalAmount(name: string, amount: string | undefined, currency: Currency): Money | undefined {
  return isGiven(amount) ? inField(name, () => readStoredAmount(amount, currency)) : undefined;
}
