import { CreditNote, embed, Invoice, Money } from 'centime';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, gives, rows } from '../../support/index.js';
import { breakdown, eur, figures, invoice, invoices, issueOf, line, MODES, throughJSON } from './support.js';

const cart = [line('20', 1, '19%', { id: 'lamp' }), line('10', 1, '7%', { id: 'book' })];
const downgrade = [line('50', -1, '19%', { id: 'credit' }), line('23', 1, '19%', { id: 'plan' })];
const off = (figure, ...lines) => ({
  ...(figure.endsWith('%') ? { percent: figure } : { amount: eur(figure) }),
  ...(lines.length > 0 && { lines }),
});
const order = (coupons, more) => invoice(cart, { coupons, ...more });
const took = ({ coupons }) => coupons.map(({ amount, base }) => `${amount.amount} of ${base.amount}`);
const nets = (made) => made.shares().map(({ net }) => net.amount);
const taxed = (figure) => ({ amount: eur(figure), tax: '19%' });
const [heldAmount, heldPercent] = order([off('50', 'book'), off('10%')]).coupons;

it.each(
  rows(
    [
      'each of what is left',
      () => took(order([off('10'), off('15%'), off('20%')])),
      '10.00 of 30.00 | 3.00 of 20.00 | 3.40 of 17.00',
    ],
    [
      'no more than is left',
      () => took(order([off('25'), off('25'), off('50%')])),
      '25.00 of 30.00 | 5.00 of 5.00 | 0.00 of 0.00',
    ],
    ['from each tax', () => breakdown(order([off('5')])), '19% of 16.67 is 3.17 | 7% of 8.33 is 0.58'],
    ['from its own lines', () => nets(order([off('50%', 'book')])), '20.00 | 5.00'],
    ['no more than its own lines', () => nets(order([off('15', 'book')])), '20.00 | 0.00'],
    ['by what earlier ones left', () => nets(order([off('15', 'lamp'), off('3')])), '4.00 | 8.00'],
    ['once for a line that is named twice', () => took(order([off('50%', 'book', 'book')])), '5.00 of 10.00'],
    ['nothing for no lines', () => took(order([{ percent: '10%', lines: [] }])), '0.00 of 0.00'],
    ['nothing of an empty invoice', () => took(invoice([], { coupons: [off('5')] })), '0.00 of 0.00'],
    ['nothing of a credit', () => invoice(downgrade, { coupons: [off('5'), off('10%')] }).gross, 'EUR -32.13'],
    [
      'from a line beside a credit',
      () => nets(invoice(downgrade, { coupons: [off('50%', 'plan')] })),
      '-50.00 | 11.50',
    ],
    [
      'a percentage of credits too',
      () => nets(invoice([line('10', -1, []), line('30', 1, [])], { coupons: [off('10%')] })),
      '-9.00 | 27.00',
    ],
    [
      'an amount from what is charged',
      () => nets(invoice([line('10', -1, []), line('30', 1, [])], { coupons: [off('25')] })),
      '-10.00 | 10.00',
    ],
    [
      'a percentage of less than the lines as an amount',
      () =>
        nets(invoice([line('10', -1, []), line('30', 1, [])], { coupons: [off('10%')], allowances: [taxed('10')] })),
      '-10.00 | 29.00 | -10.00',
    ],
    ['after a spread allowance', () => took(order([off('100%')], { allowances: [off('10%')] })), '27.00 of 27.00'],
    ['after an allowance with a tax', () => took(order([off('99')], { allowances: [taxed('12')] })), '18.00 of 18.00'],
    [
      'a line in full where others cover that allowance',
      () => took(order([off('99', 'book')], { allowances: [taxed('12')] })),
      '10.00 of 10.00',
    ],
    [
      'all the lines beside free shipping',
      () => order([off('100%')], { allowances: [taxed('5')], charges: [taxed('5')] }).gross,
      'EUR 0.00',
    ],
    ['nothing of the charges', () => order([off('99')], { charges: [taxed('5'), off('3')] }).net, 'EUR 8.00'],
    ['in the rounding of the invoice', () => took(order([off('0.05%')], { rounding: 'floor' })), '0.01 of 30.00'],
    [
      'with tax where prices have it',
      () =>
        order([off('11.90', 'lamp')], { pricesIncludeTax: true }).coupons.flatMap(({ amount, net }) => [amount, net]),
      'EUR 11.90 | EUR 10.00',
    ],
    [
      'all the tax with all the price',
      () => MODES.map((taxRounding) => order([off('99')], { taxRounding }).gross),
      'EUR 0.00 | EUR 0.00 | EUR 0.00',
    ],
    [
      "nothing from a line's own net",
      () => [order([off('5')]).lineTotal, order([off('5')], { pricesIncludeTax: true }).lines[1].net],
      'EUR 30.00 | EUR 9.35',
    ],
    ['from a refund', () => order([off('50%', 'book')]).refund({ lines: [{ line: 'book' }] }).gross, 'EUR -5.35'],
    [
      'its face value on another invoice',
      () => took(invoice([line('80', 1, [], { id: 'book' })], { coupons: [heldAmount, heldPercent] })),
      '50.00 of 80.00 | 3.00 of 30.00',
    ],
    ['a hundred times', () => order(Array(100).fill(off('0.01'))).net, 'EUR 29.00'],
  ),
)('takes %s: %s', gives);

it.each(
  rows(
    [
      'an unknown line',
      () => order([off('1'), off('1', 'lamp', 'vase')]),
      'INVALID_ARGUMENT: coupons[1].lines[1]: No line has the id "vase"',
    ],
    ['an index', () => issueOf(() => order([off('1', 0)])), 'coupons.0.lines.0 must be the id of a line'],
    [
      'one id for a list',
      () => order([{ percent: '1%', lines: 'lamp' }]),
      'INVALID_ARGUMENT: coupons[0].lines: Expected a list',
    ],
    ['neither size', () => order([{}]), 'INVALID_ARGUMENT: coupons[0]: Give a coupon either amount or percent'],
    [
      'both sizes',
      () => issueOf(() => order([{ ...off('1'), ...off('1%') }])),
      'coupons.0 must have either an amount or a percentage',
    ],
    ['a negative amount', () => issueOf(() => order([off('-1')])), 'coupons.0.amount must not be negative'],
    ['dollars', () => order([{ amount: Money.of(1, 'USD') }]), 'CURRENCY_MISMATCH: coupons[0].amount: '],
    [
      '120%',
      () => issueOf(() => order([off('120%')])),
      'coupons.0.percent must be from 0% to 100% {"min":0,"max":100,"minimum":"0%","maximum":"100%"}',
    ],
    ['a tax', () => order([taxed('1')]), 'INVALID_ARGUMENT: coupons[0]: "tax" is not known'],
    ['a face value of its own', () => order([{ faceValue: eur('1') }]), 'INVALID_ARGUMENT: "faceValue" is not known'],
    ['null', () => order([null]), 'INVALID_ARGUMENT: coupons[0]: Expected an object'],
    [
      'a description that is no text',
      () => order([{ ...off('1'), description: 1 }]),
      'INVALID_ARGUMENT: coupons[0].description: ',
    ],
    [
      "a cent that 'exact' would round",
      () => order([off('0.05%')], { rounding: 'exact' }),
      'EXCESS_PRECISION: coupons[0]: ',
    ],
    [
      'a held amount that was edited',
      () => order([{ ...heldAmount, amount: eur('3') }]),
      'INVALID_ARGUMENT: coupons[0].amount: This coupon is from another invoice',
    ],
    [
      'a held percentage that was edited',
      () => issueOf(() => order([{ ...heldPercent, percent: '20%' }])),
      'coupons.0.amount must agree with the other amounts',
    ],
    ['a held base that is no amount', () => order([{ ...heldAmount, base: 1 }]), 'INVALID_ARGUMENT: coupons[0].base: '],
    [
      'too many',
      () => order(Array(101).fill(off('1'))),
      'OUT_OF_RANGE: coupons[100]: An invoice can have at most 100 coupons',
    ],
    [
      'too many, in a form',
      () => issueOf(() => order(Array(101).fill(off('1')))),
      'coupons.100 is beyond the limit of 100 coupons {"max":100,"maximum":100}',
    ],
  ),
)('refuses a coupon with %s: %s', gives);

describe('a stored invoice with coupons', () => {
  const plain = { per: '1', tax: '19%', taxCategory: null, allowances: [], charges: [] };
  const STORED = {
    currency: 'EUR',
    lines: [
      { description: null, price: '20.00', quantity: '1', ...plain },
      { description: null, price: '11.90', quantity: '1', ...plain, id: 'book' },
    ],
    allowances: [],
    charges: [],
    pricesIncludeTax: true,
    taxRounding: 'category',
    rounding: 'halfExpand',
    prepaid: '0.00',
    coupons: [{ description: 'GIFT', amount: '15.00', lines: ['book'] }, { percent: '10%' }],
  };
  const stored = Invoice.fromJSON(STORED);
  const json = (amount) => ({ amount, currency: 'EUR' });

  it('keeps its text and its totals', () => {
    expect([`${stored}`, figures(stored)]).toEqual([JSON.stringify(STORED), '15.13 + 2.87 = 18.00']);
    expect(stored.toJSON()).toStrictEqual(STORED);
    const { toRow, fromRow } = embed(Invoice, 'x', { layout: 'json' });
    expect(fromRow(toRow(stored))).toEqual(stored);
  });

  it('lists them in its summary', () => {
    const { coupons, couponTotal, allowanceTotal } = stored.summary();
    expect([couponTotal, allowanceTotal]).toEqual([json('11.68'), json('0.00')]);
    expect(coupons).toStrictEqual([
      {
        description: 'GIFT',
        percent: null,
        faceValue: json('15.00'),
        lines: ['book'],
        base: json('11.90'),
        amount: json('11.90'),
        net: json('10.00'),
      },
      {
        description: null,
        percent: '10%',
        faceValue: null,
        lines: null,
        base: json('20.00'),
        amount: json('2.00'),
        net: json('1.68'),
      },
    ]);
  });

  it.each(
    rows(
      [() => Invoice.fromJSON({ ...STORED, coupons: [{ amount: '1.001' }] }), 'EXCESS_PRECISION: coupons[0].amount: '],
      [
        () => Invoice.fromJSON({ ...STORED, coupons: [{ percent: '1%', base: '1' }] }),
        'INVALID_ARGUMENT: "base" is not known',
      ],
      [() => Invoice.fromJSON({ ...STORED, coupons: 5 }), 'INVALID_ARGUMENT: coupons: Expected a list of coupons'],
    ),
  )('%s gives %s', gives);
});

it('has no trace of coupons where there are none', () => {
  const made = order([]);
  expect(
    [made, made.toJSON(), made.summary()].filter((fields) => 'coupons' in fields || 'couponTotal' in fields),
  ).toEqual([]);
});

it('takes what a till would, coupon by coupon', () => {
  const coupon = fc.record({
    size: fc.nat(100),
    isPercent: fc.boolean(),
    chosen: fc.option(fc.subarray([0, 1, 2, 3])),
  });
  check(
    fc.array(fc.nat(3000), { minLength: 4, maxLength: 4 }),
    fc.array(coupon, { maxLength: 4 }),
    (prices, coupons) => {
      let left = prices;
      for (const { size, isPercent, chosen } of coupons) {
        const weights = left.map((cents, index) => (chosen === null || chosen.includes(index) ? cents : 0));
        const base = weights.reduce((sum, cents) => sum + cents);
        const taken = isPercent ? Decimal(base).times(size).div(100).round().toNumber() : Math.min(base, size * 70);
        if (taken === 0) continue;
        const parts = Money.fromMinor(taken, 'EUR').allocate(weights);
        left = left.map((cents, index) => cents - Number(parts[index].minor));
      }
      const made = invoice(
        prices.map((cents, index) => line(cents / 100, 1, `${index}%`, { id: `${index}` })),
        {
          coupons: coupons.map(({ size, isPercent, chosen }) => ({
            ...off(isPercent ? `${size}%` : `${(size * 70) / 100}`),
            lines: chosen?.map(String),
          })),
        },
      );
      expect(made.shares().map(({ net }) => Number(net.minor))).toEqual(left);
    },
  );
});

it('never takes more than is left, and keeps its coupons in JSON', () => {
  let used = 0;
  check(invoices, (made) => {
    const { coupons = [] } = made;
    used += coupons.filter(({ amount }) => amount.isPositive()).length;
    expect(coupons.filter(({ amount, base }) => amount.isNegative() || amount.greaterThan(base))).toEqual([]);
    return Invoice.fromJSON(throughJSON(made)).equals(made);
  });
  expect(used).toBeGreaterThan(fc.readConfigureGlobal().numRuns / 10);
});

const settled = (due, balance) => {
  const result = invoice([{ price: eur(due), quantity: 1, taxes: [] }]).settle(eur(balance));
  return `${result.applied.amount} applied, ${result.due.amount} due, ${result.balance.amount} kept`;
};

it.each(
  rows(
    ['a part', () => settled('50', '30'), '30.00 applied, 20.00 due, 0.00 kept'],
    ['all', () => settled('60', '85.72'), '60.00 applied, 0.00 due, 25.72 kept'],
    ['a credit', () => settled('-50', '10'), '-50.00 applied, 0.00 due, 60.00 kept'],
    ['a debt', () => settled('50', '-0.50'), '-0.50 applied, 50.50 due, 0.00 kept'],
    ['a debt against a credit', () => settled('-50', '-0.50'), '-50.00 applied, 0.00 due, 49.50 kept'],
    ['what is not prepaid', () => order([], { prepaid: eur('30') }).settle(eur('9')).applied, 'EUR 4.50'],
    ['for good', () => Object.isFrozen(order([]).settle(eur('9'))), 'true'],
    ['dollars', () => order([]).settle(Money.of(1, 'USD')), 'CURRENCY_MISMATCH: balance: '],
    ['a number', () => order([]).settle(5), 'INVALID_ARGUMENT: balance: Expected Money'],
  ),
)('settles %s: %s', gives);

const note = order([]).refund({ amount: eur('1') });

it.each(
  rows(
    [
      () =>
        Invoice.in('EUR')
          .parse(`${order([])}`)
          .as('EUR').gross,
      'EUR 34.50',
    ],
    [() => Invoice.in('USD').fromJSON(order([]).toJSON()), 'CURRENCY_MISMATCH'],
    [() => order([]).as('USD'), 'CURRENCY_MISMATCH'],
    [() => CreditNote.in('EUR').parse(`${note}`).as('EUR').gross, 'EUR -1.00'],
    [() => CreditNote.in('USD').is(note), 'false'],
    [() => note.as('USD'), 'CURRENCY_MISMATCH'],
  ),
)('narrows to a currency: %s gives %s', gives);
