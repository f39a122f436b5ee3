import { ROUNDINGS } from '../../core/rounding.js';
import { decimalSchema, type JsonSchema, objectSchema } from '../../core/schema.js';
import { array, choice, flag, label, objects, text } from '../internal/schema-parts.js';
import { TAX_ROUNDINGS } from './tax-ledger.js';

function taxProperties(): Record<string, JsonSchema> {
  const tax = { name: text(), rate: text(), category: label(), on: array(text()), withheld: flag() };
  return { tax: text(), taxCategory: label(), taxes: objects(tax, ['name', 'rate']) };
}

function lines(): JsonSchema {
  const properties = {
    id: label(),
    description: label(),
    price: decimalSchema(),
    quantity: decimalSchema(),
    per: decimalSchema(),
    discount: label(),
    allowances: array(decimalSchema()),
    charges: array(decimalSchema()),
  };
  return objects({ ...properties, ...taxProperties() }, ['price', 'quantity']);
}

function adjustments(): JsonSchema {
  const properties = { description: label(), amount: decimalSchema(), percent: label(), base: decimalSchema() };
  return objects({ ...properties, ...taxProperties(), spread: flag() }, []);
}

function coupons(): JsonSchema {
  return objects({ description: label(), amount: decimalSchema(), percent: label(), lines: array(text()) }, []);
}

export function invoiceSchema(): JsonSchema {
  const example = { currency: 'EUR', lines: [{ price: '3.60', quantity: '10', tax: '5.5%' }] };
  const schema = objectSchema('Invoice', 'The lines of an invoice, and how to total them', example, {
    currency: text(),
    lines: lines(),
    allowances: adjustments(),
    charges: adjustments(),
    pricesIncludeTax: flag(),
    taxRounding: choice(TAX_ROUNDINGS),
    rounding: choice(ROUNDINGS),
    prepaid: decimalSchema(),
    roundDueTo: text(),
    dueRoundingMode: choice(ROUNDINGS),
    roundingAmount: decimalSchema(),
    taxRoundingMode: choice(ROUNDINGS),
    coupons: coupons(),
  });
  return { ...schema, required: ['currency', 'lines'] };
}
