// What a form shows for each fault: the path of the field, the words, and the figures for a translation.
import { CreditNote, Invoice, Money } from 'centime';
import { expect, it } from 'vitest';
import { gives, rows } from '../../support/index.js';
import { eur, invoice, issueOf, line } from './support.js';

const IN_EUR = 'must be in EUR {"currency":"EUR"}';
const IN_CENTS = 'must have at most 2 decimals {"currency":"EUR","decimals":2}';

const usd = Money.of(1, 'USD');
const tea = line('10', 2, '7%', { id: 'tea' });
const credit = line('5', -1, '7%');
const gst = { name: 'GST', rate: '5%' };
const withFields = (more) => () => invoice([tea], more);
const withLine = (more) => () => invoice([{ ...tea, ...more }]);
const withTaxes =
  (...taxes) =>
  () =>
    invoice([line('1', 1, taxes)]);
const withAllowance = (item) => withFields({ allowances: [item] });
const named = (count) => Array.from({ length: count }, (_, index) => ({ name: `T${index}`, rate: '1%' }));
const spread = (count) =>
  withFields({ allowances: [{ percent: '0%' }], charges: Array(count - 1).fill({ amount: eur('1') }) });

const shipped = invoice([tea], { charges: [{ amount: eur('5'), tax: '7%' }] });
const refund = (what) => () => shipped.refund(what);
const note = shipped.refund({ lines: [{ line: 0, quantity: 1 }], charges: [0] });
const [row] = note.toJSON().taxBreakdown;
const readNote = (changes) => () => CreditNote.fromJSON({ ...note.toJSON(), ...changes });
const readRow = (changes) => readNote({ taxBreakdown: [{ ...row, ...changes }] });
const readLine = (changes) => readNote({ lines: [{ line: 0, id: null, quantity: '1', ...changes }] });
const readInvoice = (changes) => () => Invoice.fromJSON({ ...shipped.toJSON(), ...changes });
const storedLine = (changes) => readInvoice({ lines: [{ price: '1', quantity: '1', tax: '7%', ...changes }] });

it.each([
  ['currency must have a known currency', withFields({ currency: 'ZZZ' })],
  ['rounding is not valid', withFields({ rounding: 'up' })],
  ['taxRounding is not valid', withFields({ taxRounding: 'up' })],
  ['pricesIncludeTax is not valid', withFields({ pricesIncludeTax: 1 })],
  [`prepaid ${IN_EUR}`, withFields({ prepaid: usd })],
  [`roundingAmount ${IN_EUR}`, withFields({ roundingAmount: usd })],
  [`roundDueTo ${IN_EUR}`, withFields({ roundDueTo: usd })],
  ['dueRoundingMode needs a step to round to', withFields({ dueRoundingMode: 'ceil' })],
  ['roundingAmount cannot be combined with a step to round to', withFields({ roundDueTo: 1, roundingAmount: eur(0) })],
  ['lines.1.id must differ from the ids of the other lines', () => invoice([tea, tea])],
  ['lines.0.id must be text that is not blank', withLine({ id: ' ' })],
  ['lines.0.description must be text', withLine({ description: 1 })],
  ['lines.0.taxCategory must be text', withLine({ taxCategory: 1 })],
  [`lines.0.price ${IN_EUR}`, withLine({ price: usd })],
  ['lines.0.quantity must be a valid number', withLine({ quantity: 'x' })],
  ['lines.0.per must be a valid number', withLine({ per: 'x' })],
  [`lines.0.allowances.0 ${IN_EUR}`, withLine({ allowances: [usd] })],
  [`lines.0.charges.0 ${IN_EUR}`, withLine({ charges: [usd] })],
  ['lines.0.tax is required', withLine({ tax: undefined })],
  ['lines.0.taxes cannot be combined with a single tax', withLine({ taxes: [gst] })],
  ['lines.0.taxes.1.name must differ from the names of the other taxes', withTaxes(gst, gst)],
  ['lines.0.taxes.0.name must be text that is not blank', withTaxes({ ...gst, name: '' })],
  ['lines.0.taxes.0.rate must not have a negative tax rate', withTaxes({ ...gst, rate: '-1%' })],
  ['lines.0.taxes.0.category must be text', withTaxes({ ...gst, category: 1 })],
  ['lines.0.taxes.0.withheld is not valid', withTaxes({ ...gst, withheld: 1 })],
  ['lines.0.taxes.0.on must be a list of tax names', withTaxes({ ...gst, on: 'VAT' })],
  ['lines.0.taxes.1.on must name each tax only once', withTaxes(gst, { name: 'QST', rate: '1%', on: ['GST', 'GST'] })],
  ['lines.0.taxes.20 is beyond the limit of 20 taxes {"max":20,"maximum":20}', withTaxes(...named(21))],
  ['allowances.0.description must be text', withAllowance({ percent: '1%', description: 1 })],
  ['allowances.0.percent cannot be combined with an amount', withAllowance({ percent: '1%', amount: eur('1') })],
  ['allowances.0.base is not valid', withAllowance({ percent: '1%', amount: eur('1'), base: 1 })],
  [`allowances.0.amount ${IN_EUR}`, withAllowance({ percent: '1%', amount: usd, base: eur('1') })],
  ['allowances.0.spread cannot be combined with a tax', withAllowance({ percent: '1%', spread: true, tax: '1%' })],
  ['allowances.0.spread is not valid', withAllowance({ percent: '1%', spread: 1 })],
  ['allowances.0.tax is not valid', withAllowance({ percent: '1%', spread: true, tax: 0 })],
  ['allowances.0 must have the same sign as the lines', withAllowance({ amount: eur('-1') })],
  [
    'allowances.0 must not be more than the lines {"max":"20.00","maximum":"20.00","currency":"EUR"}',
    withAllowance({ amount: eur('20.01') }),
  ],
  [
    'allowances.0 must not be more than the lines {"max":"-5.00","maximum":"-5.00","currency":"EUR"}',
    () => invoice([credit], { allowances: [{ amount: eur('-5.01') }] }),
  ],
  ['allowances.0 has too many decimals', withFields({ allowances: [{ percent: '0.01%' }], rounding: 'exact' })],
  ['charges.0 has too many decimals', withFields({ charges: [{ percent: '0.01%' }], rounding: 'exact' })],
  ['charges.0.percent must not be negative', withFields({ charges: [{ percent: '-1%' }] })],
  ['charges.0.percent is not valid', withFields({ charges: [{ percent: 1 }] })],
  ['charges.0 needs a tax where there are no lines', () => invoice([], { charges: [{ amount: eur('1') }] })],
  [
    'lines.1 has too many decimals',
    () => invoice([tea, line('0.01', 1, '7%')], { rounding: 'exact', taxRounding: 'line' }),
  ],
  ['must have at most 100 allowances and charges without a tax {"max":100,"maximum":100}', spread(101)],

  ['currency must have a known currency', readInvoice({ currency: 'ZZZ' })],
  [`roundingAmount ${IN_CENTS}`, readInvoice({ roundingAmount: '0.001' })],
  [`allowances.0.amount ${IN_CENTS}`, readInvoice({ allowances: [{ amount: '0.001' }] })],
  [`charges.0.base ${IN_CENTS}`, readInvoice({ charges: [{ percent: '1%', base: '0.001' }] })],
  ['charges.0 must have the fields amount {"fields":["amount"]}', readInvoice({ charges: [null] })],
  ['lines.0.price must not be negative', storedLine({ price: '-1' })],
  [`lines.0.allowances.0 ${IN_CENTS}`, storedLine({ allowances: ['0.001'] })],
  [`lines.0.charges.0 ${IN_CENTS}`, storedLine({ charges: ['0.001'] })],

  ['lines.0.quantity must be above zero', refund({ lines: [{ line: 0, quantity: 0 }] })],
  ['lines.0.quantity must be at most 2 {"max":"2","maximum":"2"}', refund({ lines: [{ line: 0, quantity: 3 }] })],
  ['charges.1 has been refunded already', refund({ charges: [0, 0] })],
  ['amount must be above zero', refund({ amount: eur(0) })],
  ['amount must be at most EUR 26.75 {"max":"26.75","maximum":"26.75","currency":"EUR"}', refund({ amount: eur(27) })],
  [
    'after.charges.0 has been refunded already',
    refund({ amount: eur(1), after: [note, shipped.refund({ charges: [0] })] }),
  ],
  ['after is not valid', refund({ amount: eur(1), after: [readRow({ rate: '8%' })()] })],
  ['must not come to more than the invoice has left', () => invoice([tea, credit]).refund({ lines: [{ line: 0 }] })],
  ['must not take back more than it refunds', () => invoice([tea, credit]).refund({ lines: [{ line: 1 }] })],

  ['currency must have a known currency', readNote({ currency: 'ZZZ' })],
  ['invoiceFingerprint is not valid', readNote({ invoiceFingerprint: `${note.invoiceFingerprint}0` })],
  ['invoiceFingerprint is not valid', readNote({ invoiceFingerprint: [note.invoiceFingerprint] })],
  ['sequence must be at least 1 {"min":1,"minimum":1}', readNote({ sequence: 0 })],
  ['charges.0 must be at least 0 {"min":0,"minimum":0}', readNote({ charges: [-1] })],
  [`net ${IN_CENTS}`, readNote({ net: '0.001' })],
  ['withheld must agree with the other amounts', readNote({ withheld: '-1' })],
  ['gross must not be positive', readNote({ net: '2.05', gross: '1.00' })],
  ['lines.0.line must be at least 0 {"min":0,"minimum":0}', readLine({ line: -1 })],
  ['lines.0.id must be text', readLine({ id: 1 })],
  ['lines.0.quantity must be a valid number', readLine({ quantity: 'x' })],
  ['lines.0.quantity must not be negative', readLine({ quantity: '-1' })],
  ['taxBreakdown.1 repeats an earlier tax', readNote({ taxBreakdown: [row, row] })],
  ['taxBreakdown.0.name must be text', readRow({ name: 1 })],
  ['taxBreakdown.0.taxCategory must be text', readRow({ taxCategory: 1 })],
  ['taxBreakdown.0.rate is not valid', readRow({ rate: 1 })],
  ['taxBreakdown.0.withheld is not valid', readRow({ withheld: 1 })],
  [`taxBreakdown.0.taxable ${IN_CENTS}`, readRow({ taxable: '0.001' })],
  [`taxBreakdown.0.tax ${IN_CENTS}`, readRow({ tax: '0.001' })],
])('says "%s"', (issue, action) => {
  expect(issueOf(action)).toBe(issue);
});

it.each(
  rows(
    ['100 that are spread', () => spread(100)().net, 'EUR 119.00'],
    ['20 taxes', () => withTaxes(...named(20))().tax, 'EUR 0.20'],
    ['all of a credit', () => invoice([credit], { allowances: [{ amount: eur('-5') }] }).net, 'EUR 0.00'],
    ['none of a credit', () => invoice([credit], { allowances: [{ amount: eur('0') }] }).net, 'EUR -5.00'],
  ),
)('takes %s at the limit: %s', gives);

/** A schema in short: each property with its type, a `?` where it is optional, and `[]` for a list. */
function outline({ type, pattern, enum: choices, minimum, items, properties, required = [] }) {
  if (type === 'array') return `${outline(items)}[]`;
  if (type !== 'object')
    return pattern
      ? 'decimal'
      : [type, choices?.length, minimum]
          .flat()
          .filter((part) => part !== undefined)
          .join('/');
  const fields = Object.entries(properties).map(
    ([key, part]) => `${key}${required.includes(key) ? '' : '?'} ${outline(part)}`,
  );
  return `{${fields.join(', ')}}`;
}

const outlineOf = (type) => outline(type.schema['~standard'].jsonSchema.input({ target: 'draft-07' }));

it('describes the JSON of an invoice', () => {
  const taxes =
    'tax? string, taxCategory? string/null, taxes? {name string, rate string, category? string/null, on? string[], withheld? boolean}[]';
  const size = 'description? string/null, amount? decimal, percent? string/null';
  const adjustments = `{${size}, base? decimal, ${taxes}, spread? boolean}[]`;
  expect(outlineOf(Invoice)).toBe(
    '{currency string, lines {id? string/null, description? string/null, price decimal, quantity decimal, per? decimal, ' +
      `discount? string/null, allowances? decimal[], charges? decimal[], ${taxes}}[], ` +
      `allowances? ${adjustments}, charges? ${adjustments}, pricesIncludeTax? boolean, taxRounding? string/3, ` +
      'rounding? string/10, prepaid? decimal, roundDueTo? string, dueRoundingMode? string/10, roundingAmount? decimal, ' +
      `taxRoundingMode? string/10, coupons? {${size}, lines? string[]}[]}`,
  );
  expect([Invoice.meta.name, Invoice.fromJSON(Invoice.meta.example).gross]).toEqual(['Invoice', eur('37.98')]);
});

it('describes the JSON of a credit note', () => {
  expect(outlineOf(CreditNote)).toBe(
    '{currency string, invoiceFingerprint string, sequence integer/1, lines {line integer/0, id string/null, ' +
      'quantity decimal, amount? decimal, net? decimal, tax? decimal, gross? decimal}[], charges integer/0[], ' +
      'taxBreakdown {name string/null, taxCategory string/null, rate string, withheld boolean, taxable decimal, ' +
      'tax decimal}[], net decimal, tax decimal, gross decimal, withheld decimal, roundingAmount? decimal}',
  );
  expect(CreditNote.fromJSON(CreditNote.meta.example).summary()).toMatchObject({
    lines: [{ id: 'mug', quantity: '1' }],
    charges: [],
    due: { amount: '-11.89' },
  });
});
