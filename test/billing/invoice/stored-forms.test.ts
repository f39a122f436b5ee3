import { Ajv } from 'ajv';
import { CreditNote, Currency, embed, Invoice, Money } from 'centime';
import { anyCreditNote, anyInvoice } from 'centime/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeParsers } from '../../support/fuzz.js';
import { check, expectError, gives, rows } from '../../support/index.js';
import { asJSON, describeStoredForms } from '../../support/stored-forms.js';
import { eur, figures, invoice, invoices, line, throughJSON } from './support.js';

const TAXES = [
  { name: 'Fund', rate: '4%', category: null, on: [], withheld: false },
  { name: 'VAT', rate: '22%', category: 'S', on: ['Fund'], withheld: false },
  { name: 'Income', rate: '20%', category: null, on: [], withheld: true },
];
const INVOICE = {
  currency: 'EUR',
  lines: [
    {
      description: 'Café',
      price: '50.00',
      quantity: '4',
      per: '1',
      tax: '4%',
      taxCategory: null,
      allowances: [],
      charges: [],
      id: 'work',
      discount: '50%',
      taxes: TAXES,
    },
  ],
  allowances: [
    {
      amount: '10.00',
      tax: '0%',
      taxCategory: null,
      description: 'Coupon',
      percent: '10%',
      base: '100.00',
      spread: true,
    },
  ],
  charges: [{ amount: '2.00', tax: '0%', taxCategory: null, taxes: [] }],
  pricesIncludeTax: false,
  taxRounding: 'category',
  rounding: 'halfExpand',
  prepaid: '20.00',
  roundDueTo: '0.05',
  dueRoundingMode: 'halfExpand',
  taxRoundingMode: 'trunc',
};

/** FNV-1a, as its definition gives it. */
function fnv1a(text) {
  let hash = 0xcbf29ce484222325n;
  for (let index = 0; index < text.length; index++) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(index))) * 0x100000001b3n);
  }
  return hash.toString(16).padStart(16, '0');
}

const NOTE = {
  currency: 'EUR',
  invoiceFingerprint: '12eb614f619d86af',
  sequence: 1,
  lines: [{ line: 0, id: 'work', quantity: '1' }],
  charges: [0],
  taxBreakdown: [
    { name: 'Fund', taxCategory: null, rate: '4%', withheld: false, taxable: '-22.50', tax: '-0.90' },
    { name: 'VAT', taxCategory: 'S', rate: '22%', withheld: false, taxable: '-23.40', tax: '-5.14' },
    { name: 'Income', taxCategory: null, rate: '20%', withheld: true, taxable: '-22.50', tax: '-4.50' },
  ],
  net: '-24.50',
  tax: '-6.04',
  gross: '-30.54',
  withheld: '-4.50',
};

describeStoredForms([
  asJSON(CreditNote, NOTE, {
    x_currency: 'EUR',
    x_invoice_fingerprint: NOTE.invoiceFingerprint,
    x_sequence: 1,
    x_lines: JSON.stringify(NOTE.lines),
    x_charges: '[0]',
    x_tax_breakdown: JSON.stringify(NOTE.taxBreakdown),
    x_net: '-24.50',
    x_tax: '-6.04',
    x_gross: '-30.54',
    x_withheld: '-4.50',
  }),
]);

const asTexts = (values) => fc.constantFrom(...fc.sample(values, 20).map(String));
describeParsers([
  ['Invoice.parse', Invoice.parse, asTexts(invoices)],
  ['CreditNote.parse', CreditNote.parse, asTexts(anyCreditNote({ features: 'all' }))],
]);

describe('a stored invoice with every feature', () => {
  const stored = Invoice.fromJSON(INVOICE);

  it('keeps its text and its totals', () => {
    expect(`${stored}`).toBe(JSON.stringify(INVOICE));
    expect([figures(stored), stored.withheld.amount, stored.due.amount]).toEqual([
      '92.00 + 24.19 = 116.19',
      '18.00',
      '78.20',
    ]);
  });

  it('gives the stored note, and takes it back', () => {
    expect(stored.refund({ lines: [{ line: 'work', quantity: 1 }], charges: [0] }).toJSON()).toEqual({
      ...NOTE,
      invoiceFingerprint: fnv1a(JSON.stringify({ ...INVOICE, prepaid: '0.00' })),
    });
    expect(figures(stored.refund({ lines: [{ line: 'work' }], after: [CreditNote.fromJSON(NOTE)] }))).toBe(
      '-67.50 + -18.15 = -85.65',
    );
  });

  it('goes into one JSON column', () => {
    const { toRow, fromRow } = embed(Invoice, 'x', { layout: 'json' });
    expect(fromRow(toRow(stored))).toEqual(stored);
  });
});

it("fingerprints an invoice's text with FNV-1a", () => {
  check(fc.string({ unit: 'binary' }), (description) => {
    const made = invoice([line('1', 1, '0%', { description })]);
    return made.refund({ amount: eur('1') }).invoiceFingerprint === fnv1a(`${made}`);
  });
});

describe('the seven columns', () => {
  const { toRow, fromRow, columns } = embed(Invoice, 'x');
  const tea = line('1', 1, '7%');

  it('hold every invoice that anyInvoice gives by default', () => {
    expect(columns).toHaveLength(7);
    check(anyInvoice(), (made) => fromRow(toRow(made)).equals(made));
  });

  it('hold an invoice whose further options change nothing', () => {
    const made = invoice([tea], {
      prepaid: eur(0),
      roundingAmount: eur(0),
      taxRoundingMode: 'halfExpand',
      coupons: [],
    });
    expect(toRow(made)).toEqual(toRow(invoice([tea])));
  });

  it.each([
    ['an id', { lines: [{ ...tea, id: 'tea' }] }],
    ['a discount', { lines: [{ ...tea, discount: '5%' }] }],
    ['taxes', { lines: [line('1', 1, [])] }],
    ['a spread allowance', { allowances: [{ amount: eur('1') }] }],
    ['a percentage', { allowances: [{ percent: '1%', tax: '7%' }] }],
    ["a charge's description", { charges: [{ amount: eur('1'), tax: '7%', description: '' }] }],
    ["a charge's taxes", { charges: [{ amount: eur('1'), taxes: [] }] }],
    ['a prepaid amount', { prepaid: eur('1') }],
    ['cash rounding', { roundDueTo: 'cash' }],
    ['a rounding amount', { roundingAmount: eur('0.01') }],
    ['a coupon', { coupons: [{ percent: '0%' }] }],
    ['a mode for tax', { taxRoundingMode: 'trunc' }],
  ])('refuse %s', (_label, more) => {
    expectError(() => toRow(invoice([tea], more)), 'INVALID_ARGUMENT', "layout: 'json'");
  });
});

it.each([
  ['Invoice', Invoice, invoices],
  ['CreditNote', CreditNote, anyCreditNote({ features: 'all' })],
])('lists in the JSON Schema of %s all that it writes', (_name, type, values) => {
  const ajv = new Ajv({ removeAdditional: 'all' });
  const validate = ajv.compile(type.schema['~standard'].jsonSchema.output({ target: 'draft-07' }));
  for (const value of fc.sample(values, 60)) {
    const json = throughJSON(value);
    expect([validate(json), json]).toEqual([true, value.toJSON()]);
  }
});

it('leads an issue to its field, in words for a form', () => {
  const taxes = [TAXES[0], { name: 'VAT', rate: '22%', on: ['Fnud'] }];
  const { issues } = Invoice.schema['~standard'].validate({
    currency: 'EUR',
    lines: [{ price: '1', quantity: '1', taxes }],
  });
  expect(issues).toEqual([
    {
      path: ['lines', 0, 'taxes', 1, 'on'],
      code: 'INVALID_ARGUMENT',
      message: 'must name only taxes that come earlier',
      params: { earlier: ['Fund'] },
    },
  ]);
});

it('reads a note in a currency of your own', () => {
  const points = Currency.define({ code: 'PTS', digits: 1 });
  const note = Invoice.of({ currency: points, lines: [{ price: Money.of(5, points), quantity: 1, taxes: [] }] }).refund(
    { lines: [{ line: 0 }] },
  );
  expect(CreditNote.parse(`${note}`, { currencies: [points] })).toEqual(note);
});

it('summarises a note with amounts as Money', () => {
  expect(CreditNote.fromJSON(NOTE).summary()).toMatchObject({
    sequence: 1,
    lines: NOTE.lines,
    charges: [0],
    gross: { amount: '-30.54', currency: 'EUR' },
    due: { amount: '-26.04', currency: 'EUR' },
  });
});

const readInvoice = (changes) => Invoice.fromJSON({ ...INVOICE, ...changes });
const readNote = (changes) => CreditNote.fromJSON({ ...NOTE, ...changes });

it.each(
  rows(
    [
      'only what was given',
      () =>
        readInvoice({
          lines: [{ price: '30', quantity: '1', taxes: [] }],
          allowances: [{ percent: '10%' }, { amount: '1' }],
          charges: [],
        }).net,
      'EUR 26.00',
    ],
    [
      'a stored percentage over other lines',
      () => readInvoice({ lines: [{ price: '30', quantity: '1', tax: '0%' }] }).allowances[0].amount,
      'EUR 3.00',
    ],
    [
      'an edited amount beside its percentage',
      () => readInvoice({ allowances: [{ ...INVOICE.allowances[0], amount: '11.00' }] }),
      'INVALID_ARGUMENT: Give either amount or percent',
    ],
    ['a prepaid amount with too many decimals', () => readInvoice({ prepaid: '1.001' }), 'EXCESS_PRECISION: prepaid: '],
    ['a summary as an invoice', () => Invoice.fromJSON(invoice([]).summary()), 'INVALID_AMOUNT: prepaid: '],
    [
      'a note whose totals do not add up',
      () => readNote({ gross: '-30.55' }),
      'INVALID_AMOUNT: gross: It says EUR -30.55',
    ],
    ['a note that charges', () => readNote({ net: '7.04', gross: '1.00' }), 'OUT_OF_RANGE: never positive'],
    [
      'a note with a tax twice',
      () => readNote({ taxBreakdown: [...NOTE.taxBreakdown, NOTE.taxBreakdown[0]] }),
      'INVALID_ARGUMENT: taxBreakdown[3]: This tax has a row already',
    ],
    [
      'a note without a fingerprint',
      () => readNote({ invoiceFingerprint: '' }),
      'INVALID_ARGUMENT: 16 hexadecimal digits',
    ],
    ['a note numbered zero', () => readNote({ sequence: 0 }), 'OUT_OF_RANGE: sequence: Expected 1 or more'],
    [
      'a note of negative units',
      () => readNote({ lines: [{ line: 0, id: null, quantity: '-1' }] }),
      'OUT_OF_RANGE: lines[0].quantity',
    ],
    ['a note with an unknown field', () => readNote({ reason: 'Broken' }), 'INVALID_ARGUMENT: "reason" is not known'],
  ),
)('reading %s gives %s', gives);
