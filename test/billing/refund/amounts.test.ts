import { attempt, CreditNote, embed, Invoice, Money } from 'centime';
import { anyCreditNote } from 'centime/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, gives, rows } from '../../support/index.js';
import { breakdown, eur, figures, invoice, invoices, issueOf, line, minorSum, MODES } from '../invoice/support.js';
import { amount, grosses, notesOf, refunded, units, whole } from './support.js';

const part = (reference, figure) => ({ lines: [{ line: reference, amount: eur(figure) }] });
const together = (...refunds) => ({ lines: refunds.flatMap(({ lines }) => lines) });
const itemized = (made, ...refunds) =>
  notesOf(made, ...refunds.map((what) => ({ ...what, itemize: true })))
    .at(-1)
    .lines.map(figures);

const cart = [line('50', 2, '19%', { id: 'lamp' }), line('100', 1, '7%')];
const order = invoice(cart);
const mugs = invoice([line('9.99', 3, '19%'), line('5', 1, '7%')]);
const upgrade = invoice([line('10', -1, []), line('30', 2, [])]);
/** They pay 11.89 and 17.84, which is a cent more than two and a half mugs are worth. */
const unaware = [mugs.refund(units(0, 1)), mugs.refund(units(0, '1.5'))];

it.each(
  rows(
    ['at its tax', () => breakdown(order.refund(part('lamp', '11.90'))), '19% of -10.00 is -1.90'],
    [
      'and then its units at less',
      () => grosses(order, part(0, '11.90'), units(0, 1), units(1), units(0)),
      '-11.90 | -53.55 | -107.00 | -53.55',
    ],
    [
      'and not its neighbours',
      () => grosses(invoice([cart[0], line('10', 2, '19%')]), part(0, '100'), units(1, 1)),
      '-100.00 | -11.90',
    ],
    ['after a unit', () => grosses(order, units(0, 1), part(0, '9.50'), units(0, '0.5')), '-59.50 | -9.50 | -25.00'],
    [
      'after an amount of the invoice',
      () => grosses(order, amount('113'), part(0, '9.50'), units(0, 1)),
      '-113.00 | -9.50 | -25.00',
    ],
    [
      'before an amount of the invoice',
      () => grosses(order, part(0, '19'), amount('103.50'), units(0, 1)),
      '-19.00 | -103.50 | -25.00',
    ],
    [
      'in full, and then its units for nothing',
      () => grosses(order, part(0, '119'), units(0), part(1, '107')),
      '-119.00 | 0.00 | -107.00',
    ],
    [
      'in full, and then units of the last',
      () => grosses(order, part(0, '119'), part(1, '107'), units(1)),
      '-119.00 | -107.00 | 0.00',
    ],
    [
      'of all that the units left',
      () => refunded(mugs, units(0, 1), part(0, '23.77')),
      '-9.99 + -1.90 = -11.89 | -19.98 + -3.79 = -23.77',
    ],
    [
      'of two lines',
      () => breakdown(order.refund(together(part(1, '10.70'), part(0, '11.90')))),
      '19% of -10.00 is -1.90 | 7% of -10.00 is -0.70',
    ],
    [
      'together with a unit, which comes first',
      () => grosses(order, together(part(0, '9.50'), units(0, 1)), units(0)),
      '-69.00 | -50.00',
    ],
    ['beside a credit', () => grosses(upgrade, part(1, '30'), units(1, 1)), '-30.00 | -15.00'],
    [
      'with what it carries',
      () => breakdown(invoice(cart, { allowances: [{ amount: eur('22.60'), tax: '0%' }] }).refund(part(1, '48.15'))),
      '7% of -50.00 is -3.50 | 0% of 5.35 is 0.00',
    ],
    [
      'after notes that paid a cent too much tax',
      () => figures(mugs.refund({ ...together(part(0, '1.19'), part(1, '1.07')), after: unaware })),
      '-2.01 + -0.25 = -2.26',
    ],
  ),
)('refunds an amount of a line %s: %s', gives);

it.each(
  rows(
    [
      'a cent too much',
      () => order.refund(together(units(1), part(0, '119.01'))),
      'OUT_OF_RANGE: lines[1].amount: Cannot refund EUR 119.01, since the line has only EUR 119.00 left',
    ],
    [
      'too much, in a form',
      () => issueOf(() => notesOf(order, part(0, '100'), part(0, '20'))),
      'lines.0.amount must be at most EUR 19.00 {"max":"19.00","maximum":"19.00","currency":"EUR"}',
    ],
    [
      'a line that is used up',
      () => notesOf(order, part(0, '119'), part(0, '0.01')),
      'OUT_OF_RANGE: has only EUR 0.00 left',
    ],
    [
      'what unaware notes paid already',
      () => mugs.refund({ ...part(0, '5.94'), after: unaware }),
      'OUT_OF_RANGE: has only EUR 5.93 left',
    ],
    [
      'a line that has come back',
      () => notesOf(order, units(0), part(0, '1')),
      'OUT_OF_RANGE: Line 0 has been refunded already',
    ],
    ['more than a credit leaves', () => upgrade.refund(part(1, '50.01')), 'OUT_OF_RANGE: has only EUR 50.00 left'],
    [
      'more than a credit at another rate leaves',
      () => invoice([line('10', -1, '0%'), line('60', 1, [])]).refund(part(1, '51')),
      'OUT_OF_RANGE: has only EUR 50.00 left',
    ],
    ['a credit', () => upgrade.refund(part(0, '1')), 'OUT_OF_RANGE: has only EUR 0.00 left'],
    ['zero', () => issueOf(() => order.refund(part(0, '0'))), 'lines.0.amount must be above zero'],
    [
      'dollars',
      () => order.refund({ lines: [{ line: 0, amount: Money.of(1, 'USD') }] }),
      'CURRENCY_MISMATCH: lines[0].amount: ',
    ],
    [
      'a quantity too',
      () => order.refund({ lines: [{ line: 0, quantity: 1, amount: eur('1') }] }),
      'INVALID_ARGUMENT: lines[0].amount: Give either a quantity or an amount',
    ],
    [
      'a quantity too, in a form',
      () => issueOf(() => order.refund({ lines: [{ line: 0, quantity: 1, amount: eur('1') }] })),
      'lines.0.amount cannot be combined with a quantity',
    ],
  ),
)('refuses as an amount of a line %s: %s', gives);

it('pays exactly the amounts, until the line has given exactly its share', () => {
  const rules = fc.record({ pricesIncludeTax: fc.boolean(), taxRounding: fc.constantFrom(...MODES) });
  check(rules, fc.nat(5000), fc.array(fc.integer({ min: 1, max: 999 }), { maxLength: 6 }), (chosen, cents, amounts) => {
    const made = invoice([line('3.33', 1, '19%'), line((6000 + cents) / 100, 3, '19%'), line('1', 1, '7%')], chosen);
    const share = made.shares()[1];
    const rest = amounts.reduce((left, minor) => left - minor, Number(share.gross.minor));
    const notes = notesOf(made, ...[...amounts, rest].map((minor) => part(1, minor / 100)));
    expect(notes.map(({ gross }) => Number(-gross.minor))).toEqual([...amounts, rest]);
    expect(-minorSum(notes, 'tax')).toBe(share.tax.minor);
  });
});

it.each(
  rows(
    [
      'units',
      () => itemized(order, together(units(1), units(0, 1))),
      '-100.00 + -7.00 = -107.00 | -50.00 + -9.50 = -59.50',
    ],
    ['all of an invoice', () => itemized(order, whole(0, 1)), '-100.00 + -19.00 = -119.00 | -100.00 + -7.00 = -107.00'],
    [
      'an amount and units',
      () => itemized(order, together(part(0, '11.90'), units(1))),
      '-10.00 + -1.90 = -11.90 | -100.00 + -7.00 = -107.00',
    ],
    [
      'halves that round once',
      () => itemized(invoice([line('0.01', 1, []), line('0.01', 1, [])]), together(units(0, '0.5'), units(1, '0.5'))),
      '-0.01 + 0.00 = -0.01 | 0.00 + 0.00 = 0.00',
    ],
    [
      'a credit',
      () => itemized(upgrade, together(units(0), units(1, 1))),
      '10.00 + 0.00 = 10.00 | -30.00 + 0.00 = -30.00',
    ],
    [
      'a free line',
      () => itemized(invoice([line('0', 1, '7%'), ...cart]), whole(0, 2)),
      '0.00 + 0.00 = 0.00 | -100.00 + -7.00 = -107.00',
    ],
    [
      'a line beside a charge',
      () => itemized(invoice(cart, { charges: [{ amount: eur('5'), tax: '7%' }] }), { ...units(1), charges: [0] }),
      '-100.00 + -7.00 = -107.00',
    ],
    ['after an amount', () => itemized(order, amount('113'), units(1)), '-50.00 + -3.50 = -53.50'],
    [
      'without withheld tax',
      () => itemized(invoice([line('10', 2, [{ name: 'IRPF', rate: '15%', withheld: true }])]), units(0, 1)),
      '-10.00 + 0.00 = -10.00',
    ],
    [
      'with the cent of earlier notes in the units',
      () =>
        mugs
          .refund({ ...together(part(1, '5.35'), units(0, '0.25')), after: unaware, itemize: true })
          .lines.map(({ gross }) => gross),
      'EUR -5.35 | EUR -2.96',
    ],
    ['nothing unless asked', () => Object.keys(order.refund(units(0)).lines[0]), 'line | id | quantity'],
    ['no lines of an amount', () => order.refund({ ...amount('1'), itemize: true }).lines.length, '0'],
    [
      'with a flag only',
      () => order.refund({ ...units(0), itemize: 1 }),
      'INVALID_ARGUMENT: itemize: Expected true or false for itemize',
    ],
  ),
)('itemizes %s: %s', gives);

it('itemizes all of an invoice as its shares, and any part so that it adds up', () => {
  const sales = invoices.filter(
    (made) =>
      made.gross.isPositive() &&
      made.allowances.every(({ spread }) => spread) &&
      made.shares().every(({ gross }) => !gross.isZero()),
  );
  check(sales, fc.integer({ min: 1, max: 9 }), (made, tenths) => {
    const charges = made.charges.flatMap(({ spread }, index) => (spread ? [] : [index]));
    const all = made.refund({ ...whole(...made.lines.keys()), charges, itemize: true });
    const shares = made.shares().slice(0, made.lines.length);
    expect(all.lines.map(({ net, tax }) => [-net.minor, -tax.minor])).toEqual(
      shares.map(({ net, tax }) => [net.minor, tax.minor]),
    );

    const lines = made.lines.map(({ quantity }, index) => ({
      line: index,
      quantity: ((quantity * tenths) / 10).toFixed(9),
    }));
    const { ok, value: note } = attempt(() => made.refund({ lines, itemize: true }));
    if (!ok) return;
    expect([minorSum(note.lines, 'net'), minorSum(note.lines, 'tax')]).toEqual([note.net.minor, note.tax.minor]);
    expect(made.refund({ lines }).taxBreakdown).toEqual(note.taxBreakdown);
  });
});

const cashLines = [line('3.76', 2, '0%'), line('0', 1, '0%')];
const cash = invoice(cashLines, { roundDueTo: '0.05' });
const dues = (...args) =>
  notesOf(...args).map(({ due, roundingAmount }) => [due.amount, roundingAmount?.amount].join(' ').trim());

it.each(
  rows(
    ['with all of it', () => dues(cash, whole(0, 1)), '-7.50 0.02'],
    [
      'with the last of the money, once',
      () => dues(cash, units(0, 1), units(0, 1), units(1)),
      '-3.76 | -3.74 0.02 | 0.00',
    ],
    ['with the last amount', () => dues(cash, amount('7'), amount('0.52')), '-7.00 | -0.50 0.02'],
    ['with the last amount of a line', () => dues(cash, part(0, '7.52')), '-7.50 0.02'],
    [
      'that another system made',
      () => dues(invoice(cashLines, { roundingAmount: eur('0.03') }), units(0)),
      '-7.55 -0.03',
    ],
    [
      'of an invoice that comes to nothing',
      () => dues(invoice([cashLines[1], cashLines[1]], { roundingAmount: eur('0.03') }), units(0), units(1)),
      '-0.03 -0.03 | 0.00',
    ],
    [
      'before more is paid back than was paid',
      () => dues(cash, amount('7.51'), amount('0.01')),
      '-7.50 0.01 | 0.00 0.01',
    ],
    [
      'in parts, where a large step rounded down',
      () =>
        dues(
          invoice([line('10.20', 1, '0%'), line('0.10', 2, '0%')], { roundDueTo: '1' }),
          units(0),
          units(1, 1),
          units(1, 1),
        ),
      '-10.00 0.20 | 0.00 0.10 | 0.00 0.10',
    ],
    ['only where there was any', () => dues(invoice(cashLines, { roundDueTo: '0.01' }), units(0)), '-7.52'],
  ),
)('gives back the rounding %s: %s', gives);

const paid = (figure) => invoice([line('9.99', 3, '19%')], { prepaid: eur(figure) });

it.each([
  ['0', '35.66'],
  ['10', '35.66'],
  ['10', '0'],
])('keeps a note when prepaid goes from %s to %s', (before, after) => {
  expect(paid(after).refund({ ...units(0, 1), after: [paid(before).refund(units(0, 1))] }).gross).toEqual(
    eur('-11.88'),
  );
});

const ROW = { name: null, taxCategory: null, rate: '0%', withheld: false, taxable: '-3.76', tax: '0.00' };
const HALF = {
  currency: 'EUR',
  invoiceFingerprint: 'f5032405c045cdab',
  sequence: 1,
  lines: [{ line: 0, id: null, quantity: '1' }],
  charges: [],
  taxBreakdown: [ROW],
  net: '-3.76',
  tax: '0.00',
  gross: '-3.76',
  withheld: '0.00',
};

describe('notes that 0.2.0 stored', () => {
  const [first, last] = [HALF, { ...HALF, sequence: 2 }].map(CreditNote.fromJSON);
  const ofMug = (invoiceFingerprint) =>
    CreditNote.fromJSON({
      ...HALF,
      invoiceFingerprint,
      taxBreakdown: [{ ...ROW, rate: '19%', taxable: '-9.99', tax: '-1.90' }],
      net: '-9.99',
      tax: '-1.90',
      gross: '-11.89',
    });

  it('keep their due and their columns where they completed a cash refund', () => {
    const { toRow, fromRow, columns } = embed(CreditNote, 'x');
    expect([last.due.amount, `${last}`, columns.length]).toEqual([
      '-3.76',
      JSON.stringify({ ...HALF, sequence: 2 }),
      10,
    ]);
    expect(fromRow(toRow(last))).toEqual(last);
    expect(cash.refund({ ...units(1), after: [first, last] }).due.amount).toBe('0.00');
  });

  it('are completed by a note that gives back the rounding', () => {
    expect(cash.refund({ ...units(0), after: [first] }).due.amount).toBe('-3.74');
  });

  it.each([
    ['while it was prepaid', '8c7dbcc4f4d2a7aa'],
    ['before it was', 'f29036e456b4b15a'],
  ])('serve an invoice if made %s', (_when, fingerprint) => {
    expect(paid('10').refund({ ...units(0, 1), after: [ofMug(fingerprint)] }).gross.amount).toBe('-11.88');
  });
});

describe('a stored note with an amount, itemized lines and rounding', () => {
  const LINE = { line: 0, id: null, quantity: '0', amount: '3.76', net: '-3.76', tax: '0.00', gross: '-3.76' };
  const STORED = { ...HALF, sequence: 2, lines: [LINE], roundingAmount: '0.02' };
  const stored = CreditNote.fromJSON(STORED);
  const edited = (changes) => CreditNote.fromJSON({ ...STORED, ...changes });
  const withLine = (changes) => edited({ lines: [{ ...LINE, ...changes }] });
  const json = (figure) => ({ amount: figure, currency: 'EUR' });

  it('is what a refund makes, and keeps its text', () => {
    const made = Invoice.parse(`${cash}`).refund({
      ...part(0, '3.76'),
      itemize: true,
      after: [CreditNote.fromJSON(HALF)],
    });
    expect([`${made}`, made.equals(stored), stored.due.amount]).toEqual([JSON.stringify(STORED), true, '-3.74']);
    expect([made.lines, made.lines[0], stored.lines[0]].map(Object.isFrozen)).toEqual([true, true, true]);
  });

  it('has them in its summary', () => {
    expect(stored.summary()).toMatchObject({
      lines: [{ ...LINE, amount: json('3.76'), net: json('-3.76'), tax: json('0.00'), gross: json('-3.76') }],
      roundingAmount: json('0.02'),
      due: json('-3.74'),
    });
    expect(CreditNote.fromJSON(HALF).summary()).not.toHaveProperty('roundingAmount');
  });

  it('fits the ten default columns, with its rounding at the end of the lines', () => {
    const { toRow, fromRow } = embed(CreditNote, 'x');
    const row = toRow(stored);
    expect(Object.keys(row)).toHaveLength(10);
    expect(JSON.parse(row.x_lines)).toEqual([LINE, { roundingAmount: '0.02' }]);
    expect(fromRow({ ...row, x_lines: Object.freeze(JSON.parse(row.x_lines)) }).due.amount).toBe('-3.74');
    const ofAmount = cash.refund({ amount: cash.gross });
    expect(toRow(ofAmount).x_lines).toBe('[{"roundingAmount":"0.02"}]');
    const notes = [stored, ofAmount, ...fc.sample(anyCreditNote({ features: 'all' }), 40)];
    for (const note of notes) expect(`${fromRow(toRow(note))}`).toBe(`${note}`);
  });

  it.each([
    [[{ roundingAmount: '0.02' }, LINE]],
    [[{ ...LINE, roundingAmount: '0.02' }]],
    [[LINE, { roundingAmount: '0.001' }]],
    [{ roundingAmount: '0.02' }],
  ])('refuses the lines column %j', (lines) => {
    const { toRow, fromRow } = embed(CreditNote, 'x');
    expect(() => fromRow({ ...toRow(stored), x_lines: JSON.stringify(lines) })).toThrow('row for CreditNote');
  });

  it.each(
    rows(
      ['a rounding of zero', () => 'roundingAmount' in edited({ roundingAmount: '0' }), 'false'],
      ['a rounding that is too fine', () => edited({ roundingAmount: '0.001' }), 'EXCESS_PRECISION: roundingAmount: '],
      ['an amount that is no number', () => withLine({ amount: 'x' }), 'INVALID_AMOUNT: lines[0].amount: '],
      [
        'an amount of zero',
        () => withLine({ amount: '0' }),
        "INVALID_AMOUNT: lines[0].amount: A line's amount is above zero",
      ],
      [
        'an amount and units',
        () => issueOf(() => withLine({ quantity: '1' })),
        'lines.0.amount must agree with the other amounts',
      ],
      [
        'a gross that does not add up',
        () => withLine({ gross: '-3.75' }),
        'INVALID_AMOUNT: lines[0].gross: An itemized line has a net and a tax',
      ],
      ['a net alone', () => withLine({ tax: undefined, gross: undefined }), 'INVALID_AMOUNT: lines[0].gross: '],
      ['a tax alone', () => withLine({ net: undefined, gross: undefined }), 'INVALID_AMOUNT: lines[0].gross: '],
      ['a gross alone', () => withLine({ net: undefined, tax: undefined }), 'INVALID_AMOUNT: lines[0].gross: '],
      [
        'another net than the note',
        () => withLine({ net: '-1', gross: '-1' }),
        'INVALID_AMOUNT: lines: The itemized lines do not add up',
      ],
      [
        'another tax than the note',
        () => withLine({ tax: '-1', gross: '-4.76' }),
        'INVALID_AMOUNT: lines: The itemized lines do not add up',
      ],
      [
        'the rest in a charge',
        () => edited({ lines: [{ ...LINE, net: '-1', gross: '-1' }], charges: [0] }).gross,
        'EUR -3.76',
      ],
      [
        'only some lines itemized',
        () => edited({ lines: [LINE, ...HALF.lines] }),
        'INVALID_AMOUNT: lines: Either all lines are itemized, or none',
      ],
    ),
  )('read with %s gives %s', gives);
});
