import { decimalSchema, type JsonSchema, objectSchema } from '../../core/schema.js';
import { array, count, flag, label, objects, text } from '../internal/schema-parts.js';

export function creditNoteSchema(): JsonSchema {
  const example = {
    currency: 'EUR',
    invoiceFingerprint: '0123456789abcdef',
    sequence: 1,
    lines: [{ line: 0, id: 'mug', quantity: '1' }],
    charges: [],
    taxBreakdown: [{ name: null, taxCategory: null, rate: '19%', withheld: false, taxable: '-9.99', tax: '-1.90' }],
    net: '-9.99',
    tax: '-1.90',
    gross: '-11.89',
    withheld: '0.00',
  };
  const line = { line: count(), id: label(), quantity: decimalSchema() };
  const amounts = { amount: decimalSchema(), net: decimalSchema(), tax: decimalSchema(), gross: decimalSchema() };
  const schema = objectSchema('CreditNote', 'A refund of an invoice, or of a part of it', example, {
    currency: text(),
    invoiceFingerprint: text(),
    sequence: { type: 'integer', minimum: 1 },
    lines: objects({ ...line, ...amounts }, Object.keys(line)),
    charges: array(count()),
    taxBreakdown: objects({
      name: label(),
      taxCategory: label(),
      rate: text(),
      withheld: flag(),
      taxable: decimalSchema(),
      tax: decimalSchema(),
    }),
    net: decimalSchema(),
    tax: decimalSchema(),
    gross: decimalSchema(),
    withheld: decimalSchema(),
    roundingAmount: decimalSchema(),
  });
  return { ...schema, required: Object.keys(example) };
}
