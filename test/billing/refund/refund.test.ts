import { attempt, CreditNote, Invoice, Money } from 'centime';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check, gives, rows } from '../../support/index.js';
import { breakdown, eur, figures, invoice, invoices, line, minorSum, throughJSON } from '../invoice/support.js';
import { amount, grosses, notesOf, refunded, units, whole } from './support.js';

const mugs = invoice([line('9.99', 3, '19%', { id: 'mug' })]);
const cart = [line('20', 2, '19%'), line('10', 1, '7%')];
const shipping = { amount: eur('5'), tax: '19%' };
const shipped = invoice(cart, { charges: [shipping] });
const freelancer = invoice([
  line('50', 2, [
    { name: 'Income', rate: '20%', withheld: true },
    { name: 'Fund', rate: '4%' },
    { name: 'VAT', rate: '22%', on: ['Fund'] },
  ]),
]);
const upgrade = invoice([line('6.67', -1, '19%'), line('16.67', 1, '19%')]);
const renewal = invoice([line('30', -1, '10%'), line('90', 1, '10%'), line('49', 3, '10%')]);
const oneMug = units('mug', 1);
const [first, second] = notesOf(mugs, oneMug, oneMug);
const edited = (note, changes) => CreditNote.fromJSON({ ...note.toJSON(), ...changes });

it.each(
  rows(
    [
      'unit by unit',
      () => refunded(mugs, oneMug, oneMug, oneMug),
      '-9.99 + -1.90 = -11.89 | -9.99 + -1.89 = -11.88 | -9.99 + -1.90 = -11.89',
    ],
    ['all that is left of a line', () => grosses(mugs, oneMug, units(0)), '-11.89 | -23.77'],
    ['a unit at its own price beside a credit', () => grosses(renewal, units(2, 1)), '-53.90'],
    ['a line together with a credit', () => grosses(renewal, whole(0, 1)), '-66.00'],
    [
      'a unit at its own price beside a credit at another rate',
      () => breakdown(invoice([line('50', 2, '19%'), line('10', -1, '7%')]).refund(units(0, 1))),
      '19% of -50.00 is -9.50',
    ],
    ['a part of a unit', () => refunded(mugs, units(0, '0.5')), '-5.00 + -0.95 = -5.95'],
    [
      'discounted shelf prices',
      () =>
        grosses(
          invoice([line('23.90', 10, '20%', { discount: '25%' })], { pricesIncludeTax: true }),
          ...Array(3).fill(units(0, 1)),
        ),
      '-17.93 | -17.92 | -17.93',
    ],
    [
      'halves of many lines are rounded once',
      () =>
        refunded(invoice(Array(4).fill(line('0.005', 2, []))), {
          lines: [0, 1, 2, 3].map((index) => ({ line: index, quantity: 1 })),
        }),
      '-0.02 + 0.00 = -0.02',
    ],
    [
      'tax in its own rounding mode',
      () => refunded(invoice([line('9.99', 3, '19%')], { taxRoundingMode: 'trunc' }), units(0, 1)),
      '-9.99 + -1.89 = -11.88',
    ],
    [
      "the net in the invoice's rounding",
      () =>
        ['floor', 'ceil'].flatMap((rounding) =>
          grosses(invoice([line('10', 3, [], { per: 3 })], { rounding }), units(0, 1), units(0, 1)),
        ),
      '-3.33 | -3.33 | -3.34 | -3.33',
    ],
    [
      "a shelf price in the invoice's rounding",
      () =>
        ['floor', 'ceil'].flatMap((rounding) =>
          refunded(
            invoice([line('10', 3, '25%', { per: 3 })], {
              rounding,
              taxRoundingMode: 'halfExpand',
              pricesIncludeTax: true,
            }),
            units(0, 1),
          ),
        ),
      '-2.66 + -0.67 = -3.33 | -2.67 + -0.67 = -3.34',
    ],
    [
      'shipping in full after an allowance that covers all the lines',
      () =>
        grosses(
          invoice([cart[0]], { allowances: [{ amount: eur('40'), tax: '19%' }], charges: [shipping] }),
          units(0),
          { charges: [0] },
        ),
      '0.00 | -5.95',
    ],
    [
      'shipping in full, and first, after such an allowance',
      () =>
        grosses(
          invoice([cart[0]], { allowances: [{ amount: eur('40'), tax: '19%' }], charges: [shipping, shipping] }),
          { charges: [0] },
        ),
      '-5.95',
    ],
    [
      'shipping in full after a coupon that covers all the lines',
      () =>
        grosses(
          invoice(cart, { coupons: [{ amount: eur('99') }], charges: [shipping, shipping] }),
          { charges: [0] },
          units(0),
        ),
      '-5.95 | 0.00',
    ],
    [
      'shipping less what the lines are too small to carry',
      () =>
        grosses(
          invoice([line('10', 1, [])], {
            allowances: [{ amount: eur('12'), tax: '0%' }],
            charges: [{ amount: eur('30'), taxes: [] }],
          }),
          { charges: [0] },
          units(0),
        ),
      '-21.00 | -7.00',
    ],
    [
      "a third under 'exact'",
      () => grosses(invoice([line('10', 3, [], { per: 3 })], { rounding: 'exact' }), units(0, 1)),
      '-3.33',
    ],
    [
      'a line and a charge',
      () => breakdown(shipped.refund({ ...units(1), charges: [0] })),
      '19% of -5.00 is -0.95 | 7% of -10.00 is -0.70',
    ],
    ['only the taxes that it touches', () => breakdown(shipped.refund(units(1))), '7% of -10.00 is -0.70'],
    [
      'compound and withheld taxes',
      () => breakdown(freelancer.refund(units(0, 1))),
      'Income 20% of -50.00 is -10.00 withheld | Fund 4% of -50.00 is -2.00 | VAT 22% of -52.00 is -11.44',
    ],
    [
      'what is paid back without the withheld tax',
      () => notesOf(freelancer, amount('63.44')).flatMap(({ withheld, due }) => [withheld, due]),
      'EUR -10.00 | EUR -53.44',
    ],
    ['an amount', () => refunded(invoice([line('100', 1, '19%')]), amount('11.90')), '-10.00 + -1.90 = -11.90'],
    [
      'an amount over two rates',
      () => breakdown(invoice(cart).refund(amount('5.83'))),
      '19% of -4.00 is -0.76 | 7% of -1.00 is -0.07',
    ],
    [
      'an amount over what is left',
      () => breakdown(notesOf(invoice(cart), units(0), amount('5.35'))[1]),
      '7% of -5.00 is -0.35',
    ],
    [
      'tiny amounts get their tax in time',
      () => minorSum(notesOf(mugs, ...Array(50).fill(amount('0.01'))), 'tax'),
      '-8',
    ],
    [
      'an amount makes the units worth less',
      () => grosses(invoice([line('50', 2, '19%')]), amount('11.90'), units(0, 1), units(0, 1)),
      '-11.90 | -53.55 | -53.55',
    ],
    [
      'a line less its part of a coupon',
      () => grosses(invoice(cart, { allowances: [{ amount: eur('5') }] }), units(1)),
      '-9.63',
    ],
    [
      'an allowance stays with the lines of its tax',
      () =>
        grosses(
          invoice(cart, { allowances: [{ amount: eur('10'), tax: '19%' }], charges: [shipping] }),
          units(1),
          { charges: [0] },
          units(0, 1),
        ),
      '-10.70 | -5.95 | -17.85',
    ],
    [
      'or with a charge, where no line has that tax',
      () => grosses(invoice([cart[1]], { allowances: [shipping], charges: [shipping] }), { charges: [0] }, units(0)),
      '0.00 | -10.70',
    ],
    [
      'or else with all the lines',
      () => grosses(invoice(cart, { allowances: [{ amount: eur('5.83'), taxes: [] }] }), units(1), units(0)),
      '-9.63 | -42.84',
    ],
    [
      'half a line with half a credit, named with its sign, and then the rest',
      () =>
        grosses(
          upgrade,
          {
            lines: [
              { line: 0, quantity: '-0.5' },
              { line: 1, quantity: '0.5' },
            ],
          },
          whole(1, 0),
        ),
      '-5.95 | -5.95',
    ],
    [
      'a line together with a negative charge',
      () => grosses(invoice(cart, { charges: [{ ...shipping, amount: eur('-5') }] }), { ...units(0), charges: [0] }),
      '-41.65',
    ],
    [
      'a unit beside a credit, after a tenth as an amount',
      () => grosses(renewal, amount('22.77'), units(2, 1)),
      '-22.77 | -48.51',
    ],
    [
      'a line of no units but a charge',
      () => grosses(invoice([line('1', 0, [], { charges: [eur('2')] }), cart[1]]), units(0)),
      '-2.00',
    ],
    [
      'what was prepaid or rounded plays no part',
      () => grosses(invoice([cart[1]], { prepaid: eur('5'), roundDueTo: 1 }), units(0)),
      '-10.70',
    ],
    [
      'earlier notes in any order',
      () => mugs.refund({ ...oneMug, after: new Set([second, first]) }).gross,
      'EUR -11.89',
    ],
    [
      'earlier notes that did not know of each other',
      () => mugs.refund({ ...units(0), after: [first, mugs.refund(units(0, '1.5'))] }).gross,
      'EUR -5.93',
    ],
    [
      'the invoice and its notes read back',
      () =>
        Invoice.parse(`${mugs}`)
          .refund({ ...oneMug, after: [CreditNote.parse(`${first}`)] })
          .equals(second),
      'true',
    ],
  ),
)('refunds %s: %s', gives);

it.each(
  rows(
    [
      'more units than were sold',
      () => mugs.refund(units(0, 4)),
      'OUT_OF_RANGE: lines[0].quantity: Cannot refund 4, since the line has only 3 left',
    ],
    ['more than are left', () => notesOf(mugs, oneMug, units(0, '2.5')), 'OUT_OF_RANGE: has only 2 left'],
    [
      'too many within one note',
      () =>
        mugs.refund({
          lines: [
            { line: 0, quantity: 2 },
            { line: 'mug', quantity: 2 },
          ],
        }),
      'OUT_OF_RANGE: lines[1].quantity',
    ],
    [
      'a line twice',
      () => notesOf(mugs, units('mug'), units('mug')),
      'OUT_OF_RANGE: Line "mug" has been refunded already',
    ],
    [
      'a charge twice',
      () => notesOf(shipped, { charges: [0] }, { charges: [0] }),
      'OUT_OF_RANGE: charges[0]: Charge 0 has been refunded already',
    ],
    [
      'a cent too much',
      () => notesOf(mugs, oneMug, amount('23.78')),
      'OUT_OF_RANGE: amount: Cannot refund EUR 23.78, since the invoice has only EUR 23.77 left',
    ],
    [
      'a line once all the money is back',
      () => notesOf(mugs, amount('35.66'), oneMug),
      'OUT_OF_RANGE: have refunded all',
    ],
    [
      'a line without the credit that offsets it',
      () => upgrade.refund(units(1)),
      'OUT_OF_RANGE: Set its negative items off against them (lines[0]), or refund an amount',
    ],
    [
      'the last line without the credit',
      () => notesOf(renewal, units(2), units(1)),
      'OUT_OF_RANGE: come to more than the invoice has left',
    ],
    [
      'more of one tax than a credit has left',
      () => invoice([...cart, line('5', -1, '7%')]).refund(units(1)),
      'OUT_OF_RANGE: off against them (lines[2])',
    ],
    [
      'more than a credit at another rate has left',
      () => invoice([cart[0], line('5', -1, '7%')]).refund(units(0)),
      'OUT_OF_RANGE: off against them (lines[1])',
    ],
    ['a credit alone', () => renewal.refund(units(0)), 'OUT_OF_RANGE: A negative item takes back more'],
    [
      'a credit with less than covers it',
      () => renewal.refund({ lines: [{ line: 0 }, { line: 1, quantity: '0.25' }] }),
      'OUT_OF_RANGE: A negative item takes back more',
    ],
    ['an invoice that credits', () => invoice([line('1', -1, [])]).refund(units(0)), 'OUT_OF_RANGE: nothing to refund'],
    ['an unknown id', () => mugs.refund(units('0', 1)), 'INVALID_ARGUMENT: lines[0].line: No line has the id "0"'],
    ['an index beyond the lines', () => mugs.refund(units(1, 1)), 'OUT_OF_RANGE: There is no line 1'],
    ['null as an id', () => shipped.refund(units(null, 1)), "INVALID_ARGUMENT: a line's id or index"],
    ['a charge that is not there', () => shipped.refund({ charges: [-1] }), 'OUT_OF_RANGE: There is no charge -1'],
    [
      'a spread charge',
      () => invoice(cart, { charges: [amount('1')] }).refund({ charges: [0] }),
      'INVALID_ARGUMENT: is refunded with them',
    ],
    ['no units', () => mugs.refund(units(0, 0)), 'INVALID_ARGUMENT: a quantity above zero'],
    ['negative units', () => mugs.refund(units(0, -1)), 'INVALID_ARGUMENT: a quantity above zero'],
    ['a negative amount', () => mugs.refund(amount('-1')), 'INVALID_ARGUMENT: an amount above zero'],
    ['dollars', () => mugs.refund({ amount: Money.of(1, 'USD') }), 'CURRENCY_MISMATCH: amount: '],
    ['nothing', () => mugs.refund({ lines: [] }), 'INVALID_ARGUMENT: Say what to refund'],
    [
      'lines and an amount',
      () => mugs.refund({ ...oneMug, ...amount('1') }),
      'INVALID_ARGUMENT: make two credit notes',
    ],
    [
      'charges and an amount',
      () => shipped.refund({ charges: [0], ...amount('1') }),
      'INVALID_ARGUMENT: make two credit notes',
    ],
    [
      'a line without its many credits',
      () => invoice([line('20', 1, []), ...Array(11).fill(line('1', -1, []))]).refund(units(0)),
      'OUT_OF_RANGE: lines[9], lines[10]), or refund an amount',
    ],
    ['a misspelt field', () => mugs.refund({ ...oneMug, before: [first] }), 'INVALID_ARGUMENT: "before" is not known'],
    [
      'after a note of another invoice with the same totals',
      () => invoice([line('9.99', 3, '19%', { id: 'cup' })]).refund({ ...units(0, 1), after: [first] }),
      'INVALID_ARGUMENT: after[0]: This credit note is of another invoice',
    ],
    ['after JSON', () => mugs.refund({ ...oneMug, after: [first.toJSON()] }), 'INVALID_ARGUMENT: CreditNote.fromJSON'],
    [
      'after one note twice',
      () => mugs.refund({ ...oneMug, after: [first, first] }),
      'INVALID_ARGUMENT: after[1]: This credit note is listed twice',
    ],
    [
      'after the last note alone',
      () => mugs.refund({ ...oneMug, after: [second] }),
      'INVALID_ARGUMENT: after: Credit note 1 is missing',
    ],
    [
      'after notes that pass the invoice',
      () => mugs.refund({ ...amount('1'), after: [mugs.refund(amount('30')), first] }),
      'OUT_OF_RANGE: These notes refund more',
    ],
    [
      'after a note that paid more than its items',
      () => mugs.refund({ ...oneMug, after: [edited(first, { net: '-30.00', gross: '-31.90' })] }),
      'OUT_OF_RANGE: more than these items are worth',
    ],
    [
      'after a note with a foreign tax',
      () =>
        mugs.refund({
          ...oneMug,
          after: [edited(first, { taxBreakdown: [{ ...first.toJSON().taxBreakdown[0], rate: '7%' }] })],
        }),
      'INVALID_ARGUMENT: a tax that the invoice does not have',
    ],
  ),
)('refuses to refund %s with %s', gives);

it('gives the same note for any order of the earlier ones, also of those that did not know of each other', () => {
  const made = invoice([line('9.99', 30, '19%'), line('3.33', 30, '7%'), line('0.07', 30, [])]);
  const step = fc.oneof(
    fc.tuple(fc.nat(2), fc.integer({ min: 1, max: 3 })).map(([index, quantity]) => units(index, quantity)),
    fc.integer({ min: 1, max: 3000 }).map((cents) => amount(cents / 100)),
    fc.integer({ min: 1, max: 1000 }).map((cents) => ({ lines: [{ line: 0, amount: eur(cents / 100) }] })),
  );
  check(fc.array(fc.tuple(step, fc.boolean(), fc.nat()), { minLength: 2, maxLength: 5 }), (chosen) => {
    const after = [];
    for (const [what, isUnaware] of chosen) {
      const { ok, value: note } = attempt(() =>
        made.refund({ ...what, after: isUnaware ? after.slice(0, -1) : after }),
      );
      if (ok && !after.some((other) => other.equals(note))) after.push(note);
    }
    const shuffled = after.toSorted((a, b) => chosen[after.indexOf(a)][2] - chosen[after.indexOf(b)][2]);
    const next = (notes) => made.refund({ ...whole(0), after: notes });
    expect([next(shuffled), next(after.toReversed())]).toEqual([next(after), next(after)]);
  });
});

it('replays notes in the order in which they were made', () => {
  const made = invoice([line('50', 2, []), line('100', 1, '0%')]);
  const notes = notesOf(made, amount('100'), units(1), amount('10'));
  expect(made.refund({ ...units(0, 1), after: notes.toReversed() }).gross).toEqual(eur('-20'));
});

it('counts the units of two notes with one number before an amount', () => {
  const made = invoice([line('50', 2, []), line('100', 1, '0%')]);
  const after = [made.refund(amount('20')), made.refund(units(1))];
  expect(made.refund({ ...units(0, 1), after }).gross).toEqual(eur('-40'));
});

it('settles taxes that cancel out with the note that takes the last cent', () => {
  const made = invoice([line('0.50', 4, '19%')], { allowances: [{ amount: eur('2.37'), taxes: [] }] });
  const notes = notesOf(made, units(0, 3));
  expect([figures(made), ...notes.map(figures)]).toEqual(['-0.37 + 0.38 = 0.01', '0.37 + -0.38 = -0.01']);
});

it('refunds one unit each of lines with hundreds of different quantities', () => {
  const lines = Array.from({ length: 400 }, (_, index) => line('1', index + 1, '19%'));
  const note = invoice(lines).refund({ lines: lines.map((_, index) => ({ line: index, quantity: 1 })) });
  expect(figures(note)).toBe('-400.00 + -76.00 = -476.00');
});

/** Every figure of an invoice or a note, by name, in minor units. */
function figuresByName({ net, tax, gross, withheld, taxBreakdown }) {
  const ofRows = taxBreakdown.flatMap(({ taxable, tax: rowTax, ...row }) => [
    [`taxable ${JSON.stringify(row)}`, taxable],
    [`tax ${JSON.stringify(row)}`, rowTax],
  ]);
  return [...Object.entries({ net, tax, gross, withheld }), ...ofRows].map(([name, { minor }]) => [name, minor]);
}

/** Refunds random pieces in a random order, and then all that is left. It calls back with what is left after each. */
function refundInPieces(made, steps, inspect) {
  const left = new Map(figuresByName(made));
  const eighthsLeft = made.lines.map(() => 8);
  const chargesLeft = new Set(made.charges.flatMap(({ spread }, index) => (spread ? [] : [index])));
  const linesLeft = new Set(made.lines.keys());
  const hasNegatives = made.shares().some(({ gross }) => gross.isNegative());
  const after = [];
  /** Whether the refund was made. Only negative items, or the end of the money, may keep a piece from it. */
  const refund = (what) => {
    const {
      ok,
      value: note,
      error,
    } = attempt(() => made.refund({ ...what, after: after.toReversed(), itemize: after.length % 2 === 0 }));
    if (!ok) {
      const isExcused = left.get('gross') === 0n || (hasNegatives && /negative item/.test(error.message));
      expect([error.code, isExcused], error.message).toEqual(['OUT_OF_RANGE', true]);
      return false;
    }
    const asked = what.amount ?? what.lines?.[0]?.amount;
    if (asked) expect(note.gross).toEqual(asked.negated());
    for (const [name, minor] of figuresByName(note)) left.set(name, left.get(name) + minor);
    after.push(CreditNote.fromJSON(throughJSON(note)));
    inspect(note, left);
    return true;
  };
  for (const [kind, pick, size] of steps) {
    const index = pick % made[kind === 'charge' ? 'charges' : 'lines'].length;
    if (kind === 'amount' && left.get('gross') > 0n) {
      const minor = size === 1 ? 1n : (left.get('gross') * BigInt(size)) / 8n || 1n;
      refund({ amount: Money.fromMinor(minor, made.currency) });
    } else if (kind === 'part' && eighthsLeft[index] > 0) {
      const rest = attempt(() => made.refund({ ...units(index), after }));
      const minor = rest.ok ? (-rest.value.gross.minor * BigInt(size)) / 16n : 0n;
      // The rest of a line may be a few cents that other lines are owed.
      if (minor > 20n && !hasNegatives)
        refund({ lines: [{ line: index, amount: Money.fromMinor(minor, made.currency) }] });
    } else if (kind === 'charge' && chargesLeft.has(index)) {
      if (refund({ charges: [index] })) chargesLeft.delete(index);
    } else if (kind === 'line' && eighthsLeft[index] > size && made.lines[index].quantity !== '0') {
      eighthsLeft[index] -= size;
      refund(units(made.lines[index].id ?? index, ((made.lines[index].quantity * size) / 8).toFixed(9)));
    }
  }
  for (const index of linesLeft) if (refund(units(index))) linesLeft.delete(index);
  for (const index of chargesLeft) if (refund({ charges: [index] })) chargesLeft.delete(index);
  if (linesLeft.size + chargesLeft.size > 0) refund({ ...whole(...linesLeft), charges: chargesLeft });
  return left;
}

const steps = fc.array(
  fc.tuple(fc.constantFrom('line', 'line', 'charge', 'amount', 'part'), fc.nat(), fc.integer({ min: 1, max: 8 })),
  { maxLength: 8 },
);

it('has notes that add up to the invoice tax by tax, in any order and pieces, and never pass it', () => {
  const refundable = invoices.filter(({ gross, lines }) => !gross.isNegative() && lines.length > 0);
  check(refundable, steps, (made, chosen) => {
    const left = refundInPieces(made, chosen, (note, leftNow) => {
      expect([note.gross.isPositive(), leftNow.get('gross') < 0n]).toEqual([false, false]);
    });
    expect([...left].filter(([, minor]) => minor !== 0n)).toEqual([]);
  });
});

/** The same lines with nothing negative about them, and without the document's allowances. */
const sales = invoices
  .filter(({ lines }) => lines.length > 0)
  .map(({ currency, lines, pricesIncludeTax, taxRounding }) => {
    const sold = lines.map((item) => ({ ...item, quantity: item.quantity.replace('-', ''), allowances: [] }));
    return Invoice.of({ currency, lines: sold, pricesIncludeTax, taxRounding });
  })
  .filter((made) => made.shares().every(({ net }) => !net.isNegative()));

it('never passes any one figure of a sale, nor gives any back', () => {
  check(sales, steps, (made, chosen) => {
    refundInPieces(made, chosen, (note, left) => {
      expect(figuresByName(note).filter(([, minor]) => minor > 0n)).toEqual([]);
      expect([...left].filter(([, minor]) => minor < 0n)).toEqual([]);
    });
  });
});

it('refunds a whole line of a sale at its share', () => {
  check(sales, fc.nat(), (made, pick) => {
    const index = pick % made.lines.length;
    const { net, tax } = made.refund(units(index));
    expect([net.negated(), tax.negated()]).toEqual([made.shares()[index].net, made.shares()[index].tax]);
  });
});

it('refunds a whole line beside negative lines at its share, or not at all', () => {
  let besideNegatives = 0;
  const withoutAllowances = invoices
    .map(({ currency, lines, pricesIncludeTax, taxRounding }) =>
      Invoice.of({ currency, lines, pricesIncludeTax, taxRounding }),
    )
    .filter((made) => made.gross.isPositive() && made.shares().some(({ gross }) => gross.isNegative()));
  check(withoutAllowances, (made) => {
    for (const [index, share] of made.shares().entries()) {
      const { ok, value: note, error } = attempt(() => made.refund(units(index)));
      if (ok) besideNegatives++;
      expect(ok ? note.gross.negated() : error.code).toEqual(ok ? share.gross : 'OUT_OF_RANGE');
    }
  });
  expect(besideNegatives).toBeGreaterThan(20);
});
