import { Invoice, Money, Price } from 'centime';
import { anyInvoice } from 'centime/testing';
import { Decimal } from 'decimal.js';
import { expect, it } from 'vitest';
import { check, expectError, gives, rows } from '../../support/index.js';
import { breakdown, eur, figures, invoice, invoices, line, minorSum, MODES } from './support.js';

const teas = [line('3.60', 1, '5.5%'), line('3.60', 9, '5.5%'), line('3.60', 1, '5.5%'), line('3.60', 1, '5.5%')];
const mixed = invoice(
  [
    line('15.24', 132, '25%', { per: 12, taxCategory: 'S', allowances: [eur('7.64')], charges: [eur('1')] }),
    line('10', 1, '0%', { taxCategory: 'E' }),
    line('5', 1, '0%', { taxCategory: 'Z' }),
  ],
  {
    allowances: [{ amount: eur('11'), tax: '25.0%', taxCategory: 'S' }],
    charges: [{ amount: eur('4.99'), tax: '10%' }],
  },
);

const inCurrency = (currency, price, quantity, more) =>
  Invoice.of({ currency, lines: [{ price: Price.of(price, currency), quantity, tax: '10%' }], ...more });
const payment = ({ gross, roundingAmount, due }) => `${gross.amount} ${roundingAmount.amount} ${due.amount}`;
const inDollars = Money.of('1', 'USD');

it.each(
  rows(
    [
      'rounding tax on the unit multiplies the error',
      () => MODES.map((taxRounding) => invoice([line('3.60', 10, '5.5%')], { taxRounding }).gross),
      'EUR 37.98 | EUR 37.98 | EUR 38.00',
    ],
    [
      'each mode over unequal lines',
      () => MODES.map((taxRounding) => invoice(teas, { taxRounding }).tax),
      'EUR 2.38 | EUR 2.38 | EUR 2.40',
    ],
    [
      'only the category rounds ten lines once',
      () => MODES.map((taxRounding) => invoice(Array(10).fill(teas[0]), { taxRounding }).tax),
      'EUR 1.98 | EUR 2.00 | EUR 2.00',
    ],
    [
      'shelf prices add up to the gross',
      () => figures(invoice([line('1.96', 2, '13%'), line('0.04', 2, '24%')], { pricesIncludeTax: true })),
      '3.53 + 0.47 = 4.00',
    ],
    [
      'equal shelf prices differ by a cent of net',
      () => invoice(Array(3).fill(line('9.99', 1, '19%')), { pricesIncludeTax: true }).lines.map(({ net }) => net),
      'EUR 8.39 | EUR 8.40 | EUR 8.39',
    ],
    [
      'allowances and charges',
      () => [mixed.lineTotal, figures(mixed), mixed.due],
      'EUR 176.00 | 169.99 + 38.00 = 207.99 | EUR 207.99',
    ],
    [
      'a row for each category and rate',
      () => breakdown(mixed),
      'S 25% of 150.00 is 37.50 | E 0% of 10.00 is 0.00 | Z 0% of 5.00 is 0.00 | 10% of 4.99 is 0.50',
    ],
    ['a negative tie in yen', () => figures(inCurrency('JPY', 105, -3)), '-315 + -32 = -347'],
    ['three decimals', () => figures(inCurrency('BHD', '0.1235', 1)), '0.124 + 0.012 = 0.136'],
    ['no lines', () => figures(invoice([])), '0.00 + 0.00 = 0.00'],
    [
      'a negative price becomes a negative quantity',
      () =>
        invoice([{ price: eur('-10'), quantity: 2, tax: '10%' }]).lines.flatMap(({ price, quantity, net }) => [
          price,
          quantity,
          net,
        ]),
      'EUR 10.00 | -2 | EUR -20.00',
    ],
    [
      'rounding applies to lines and tax',
      () => invoice([line('0.999', 1, '19%')], { rounding: 'floor' }).gross,
      'EUR 1.17',
    ],
    ['roundingMode is rounding', () => invoice([line('0.999', 1, '19%')], { roundingMode: 'floor' }).gross, 'EUR 1.17'],
    ['both names, agreeing', () => invoice([], { roundingMode: 'ceil', rounding: 'ceil' }).rounding, 'ceil'],
    [
      'both names, differing',
      () => invoice([], { roundingMode: 'floor', rounding: 'ceil' }),
      'INVALID_ARGUMENT: Pass only one',
    ],
    [
      'tax is cut off while the line is rounded',
      () => figures(inCurrency('JPY', 1237, '1.5', { taxRoundingMode: 'trunc' })),
      '1856 + 185 = 2041',
    ],
    [
      "'exact' looks at a category's total only",
      () => invoice([line('0.25', 1, '10%'), line('0.25', 1, '10%')], { rounding: 'exact' }).tax,
      'EUR 0.05',
    ],
    [
      "'exact' refuses a tax that needs rounding",
      () => invoice([line('0.25', 1, '10%')], { rounding: 'exact' }),
      'EXCESS_PRECISION: The tax at 10% needs rounding',
    ],
    [
      "'exact' lines with rounded tax",
      () => invoice([line('0.25', 1, '10%')], { rounding: 'exact', taxRoundingMode: 'ceil' }).tax,
      'EUR 0.03',
    ],
  ),
)('%s gives %s', gives);

it.each(
  rows(
    ['a prepaid amount', () => payment(inCurrency('EUR', '100', 1, { prepaid: eur('30') })), '110.00 0.00 80.00'],
    [
      'more prepaid than billed',
      () => payment(inCurrency('EUR', '10', 1, { prepaid: eur('30') })),
      '11.00 0.00 -19.00',
    ],
    ['cash francs', () => payment(inCurrency('CHF', '10.03', 1, { roundDueTo: 'cash' })), '11.03 0.02 11.05'],
    [
      'rounding after what is prepaid',
      () => payment(inCurrency('EUR', '10', 1, { roundDueTo: '0.05', prepaid: eur('0.03') })),
      '11.00 -0.02 10.95',
    ],
    ['a step as Money', () => payment(inCurrency('EUR', '10.50', 1, { roundDueTo: eur('1') })), '11.55 0.45 12.00'],
    [
      "the invoice's rounding mode",
      () => payment(inCurrency('EUR', '10.50', 1, { roundDueTo: 1, rounding: 'floor' })),
      '11.55 -0.55 11.00',
    ],
    [
      "a step under 'exact'",
      () => payment(inCurrency('EUR', '10.50', 1, { roundDueTo: 1, rounding: 'exact' })),
      '11.55 0.45 12.00',
    ],
    ['a tie in Chilean cash', () => payment(inCurrency('CLP', 950, 1, { roundDueTo: 'cash' })), '1045 -5 1040'],
    [
      'cash, whatever the lines do',
      () => payment(inCurrency('CHF', '10.03', 1, { roundDueTo: 'cash', rounding: 'floor' })),
      '11.03 0.02 11.05',
    ],
    [
      'a mode of its own',
      () => payment(inCurrency('CHF', '10.03', 1, { roundDueTo: 'cash', dueRoundingMode: 'floor' })),
      '11.03 -0.03 11.00',
    ],
    ['a mode but no step', () => invoice([], { dueRoundingMode: 'floor' }), 'INVALID_ARGUMENT: Pass roundDueTo too'],
    [
      'a given rounding amount',
      () => payment(inCurrency('EUR', '10', 1, { roundingAmount: eur('-0.01') })),
      '11.00 -0.01 10.99',
    ],
  ),
)('is due with %s: %s', gives);

it.each(
  rows(
    ['a price in dollars', () => invoice([{ ...teas[0], price: inDollars }]), 'CURRENCY_MISMATCH: lines[0].price: '],
    [
      "a line's charge in dollars",
      () => invoice([line('1', 1, '0%', { charges: [inDollars] })]),
      'CURRENCY_MISMATCH: lines[0].charges[0]: ',
    ],
    [
      'a charge in dollars',
      () => invoice([], { charges: [{ amount: inDollars, tax: '0%' }] }),
      'CURRENCY_MISMATCH: charges[0].amount: ',
    ],
    ['prepaid dollars', () => invoice([], { prepaid: inDollars }), 'CURRENCY_MISMATCH: prepaid: '],
    [
      'a gross that would be ignored',
      () => invoice([line('10', 1, '10%', { gross: eur('5') })]),
      'INVALID_ARGUMENT: lines[0]: "gross" is not known',
    ],
    [
      'a bare number as a rate',
      () => invoice([line('1', 1, 19)]),
      'INVALID_ARGUMENT: lines[0].tax: Expected a Percent',
    ],
    ['no tax', () => invoice([line('1', 1)]), 'INVALID_ARGUMENT: For no tax at all, pass taxes: []'],
    [
      'no quantity',
      () => invoice([line('1', undefined, '19%')]),
      'INVALID_ARGUMENT: lines[0].quantity: Expected a quantity',
    ],
    [
      'a quantity in words',
      () => invoice([teas[0], line('1', 'two', '0%')]),
      'INVALID_AMOUNT: lines[1].quantity: "two" is not a decimal',
    ],
    ['a price for no units', () => invoice([line('1', 1, '0%', { per: 0 })]), 'DIVISION_BY_ZERO: lines[0]'],
    [
      'a number as a description',
      () => invoice([line('1', 1, '0%', { description: 5 })]),
      'INVALID_ARGUMENT: lines[0].description: Expected text',
    ],
    [
      'a number as an id',
      () => invoice([line('1', 1, '0%', { id: 5 })]),
      'INVALID_ARGUMENT: lines[0].id: Expected text',
    ],
    [
      'an id twice',
      () => invoice(Array(2).fill(line('1', 1, '0%', { id: 'a' }))),
      'INVALID_ARGUMENT: lines[1].id: An earlier line has the id "a"',
    ],
    ['a line that is null', () => invoice([null]), 'INVALID_ARGUMENT: lines[0]: Expected an object'],
    ['text as a flag', () => invoice([], { pricesIncludeTax: 'false' }), 'INVALID_ARGUMENT: true or false'],
    [
      'an unknown tax mode',
      () => invoice([], { taxRounding: 'total' }),
      'INVALID_ARGUMENT: taxRounding must be one of',
    ],
    ['an unknown field', () => invoice([], { paid: eur('1') }), 'INVALID_ARGUMENT: "paid" is not known'],
    [
      'a step of zero',
      () => invoice([], { roundDueTo: 0 }),
      'INVALID_ARGUMENT: roundDueTo: Expected a step above zero',
    ],
    ['a step below a cent', () => invoice([], { roundDueTo: '0.005' }), 'EXCESS_PRECISION: roundDueTo: '],
    [
      'two ways to round what is due',
      () => invoice([], { roundDueTo: 1, roundingAmount: eur('0.01') }),
      'INVALID_ARGUMENT: Give either roundDueTo',
    ],
  ),
)('refuses %s with %s', gives);

it("does not change with the caller's arrays", () => {
  const charges = [eur('1')];
  const made = invoice([line('1', 1, '0%', { charges })]);
  charges.push(eur('2'));
  expect(made.lines[0].charges).toEqual([eur('1')]);
});

it('reads each line of a generator before the next is made', () => {
  function* reusingOneTax() {
    const taxes = [{ name: 'VAT', rate: '' }];
    for (const rate of ['19%', '7%']) {
      taxes[0].rate = rate;
      yield line('100', 1, taxes);
    }
  }
  expect(breakdown(invoice(reusingOneTax()))).toEqual(['VAT 19% of 100.00 is 19.00', 'VAT 7% of 100.00 is 7.00']);
});

it('comes to the sum of its prices, in every tax mode', () => {
  check(invoices, ({ lines, allowances, coupons = [], charges, lineTotal, net, gross, pricesIncludeTax, rounding }) => {
    const priced = lines.map(({ price, quantity, per, discount, ...item }) => {
      const amount = price.total(quantity, { per, rounding });
      const reductions = [...item.allowances, amount.percent(discount ?? '0%', { rounding })];
      return { amount: Money.sum([amount, ...item.charges]).minus(Money.sum(reductions)) };
    });
    const total =
      minorSum(priced, 'amount') - minorSum([...allowances, ...coupons], 'amount') + minorSum(charges, 'amount');
    expect((pricesIncludeTax ? gross : net).minor).toBe(total);
    expect(minorSum(lines, 'net')).toBe(lineTotal.minor);
    expect(lineTotal.minor - minorSum([...allowances, ...coupons], 'net') + minorSum(charges, 'net')).toBe(net.minor);
  });
});

it("taxes each category's total as decimal.js does", () => {
  const Exact = Decimal.clone({ precision: 50 });
  check(invoices, ({ currency, lines, charges }) => {
    const taxed = charges.filter(({ spread }) => !spread);
    for (const { taxable, rate, tax } of Invoice.of({ currency, lines, charges: taxed, pricesIncludeTax: false })
      .taxBreakdown) {
      const exact = new Exact(taxable.amount).times(rate.value).div(100);
      expect(tax).toEqual(Money.of(exact.toFixed(currency.digits, Decimal.ROUND_HALF_UP), currency));
    }
  });
});

it('puts all of the net into the breakdown where each item has one tax', () => {
  check(anyInvoice(), ({ taxBreakdown, net }) => minorSum(taxBreakdown, 'taxable') === net.minor);
});

it('is mirrored by an invoice of the negated amounts', () => {
  const negated = (amounts) => amounts.map((amount) => amount.negated());
  const reversed = (items) => items.map((item) => ({ ...item, amount: item.amount.negated() }));
  const amountsOf = ({ lines, taxBreakdown, net, gross }) => [
    net,
    gross,
    ...lines.map((item) => item.net),
    ...taxBreakdown.map((row) => row.tax),
  ];
  check(anyInvoice(), (original) => {
    const { currency, pricesIncludeTax, taxRounding } = original;
    const lines = original.lines.map((item) => ({
      ...item,
      quantity: -item.quantity,
      allowances: negated(item.allowances),
      charges: negated(item.charges),
    }));
    const credit = Invoice.of({
      currency,
      pricesIncludeTax,
      taxRounding,
      lines,
      allowances: reversed(original.allowances),
      charges: reversed(original.charges),
    });
    expect(amountsOf(credit)).toEqual(negated(amountsOf(original)));
  });
});

it('does not tax the lines of a receipt again unless told to', () => {
  const lines = invoice([line('11.90', 1, '19%')], { pricesIncludeTax: true }).lines;
  expectError(() => invoice(lines), 'INVALID_ARGUMENT', /^lines\[0\]: .* Pass pricesIncludeTax/);
  expect([true, false].map((pricesIncludeTax) => invoice(lines, { pricesIncludeTax }).gross.amount)).toEqual([
    '11.90',
    '14.16',
  ]);
});

it('gives the same invoice from the lines, allowances, coupons and charges that it holds', () => {
  check(invoices, (original) => {
    const { currency, lines, allowances, charges, pricesIncludeTax, taxRounding, rounding, taxRoundingMode } = original;
    const { prepaid, roundDueTo, dueRoundingMode, roundingAmount } = original;
    const rules = { pricesIncludeTax, taxRounding, rounding, taxRoundingMode };
    const payments = { prepaid, ...(roundDueTo ? { roundDueTo, dueRoundingMode } : { roundingAmount }) };
    expect(
      Invoice.of({ currency, lines, allowances, charges, coupons: original.coupons, ...rules, ...payments }),
    ).toEqual(original);
  });
});
