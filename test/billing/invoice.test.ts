import { Invoice, Money, Price } from 'centime';
import { anyInvoice } from 'centime/testing';
import { Decimal } from 'decimal.js';
import { expect, it } from 'vitest';
import { check, gives, messageOf, rows } from '../support/index.js';

const eur = (amount) => Money.of(amount, 'EUR');
const line = (price, quantity, tax, more) => ({ price: Price.of(price, 'EUR'), quantity, tax, ...more });
const invoice = (lines, more) => Invoice.of({ currency: 'EUR', lines, ...more });
const totals = ({ lineTotal, net, tax, gross }) => [lineTotal, net, tax, gross].map(({ amount }) => amount).join(' ');
const breakdown = ({ taxBreakdown }) => taxBreakdown.map((row) => Object.values(row).map(String).join(' '));
const MODES = ['category', 'line', 'unit'];
const twoLines = [line('3.60', 1, '5.5%'), line('3.60', 9, '5.5%'), line('3.60', 1, '5.5%'), line('3.60', 1, '5.5%')];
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

it.each(
  rows(
    [
      () => MODES.map((taxRounding) => invoice([line('3.60', 10, '5.5%')], { taxRounding }).gross),
      'EUR 37.98 | EUR 37.98 | EUR 38.00',
    ],
    [() => MODES.map((taxRounding) => invoice(twoLines, { taxRounding }).tax), 'EUR 2.38 | EUR 2.38 | EUR 2.40'],
    [
      () => MODES.map((taxRounding) => invoice(Array(10).fill(twoLines[0]), { taxRounding }).tax),
      'EUR 1.98 | EUR 2.00 | EUR 2.00',
    ],
    [
      () => totals(invoice([line('1.96', 2, '13%'), line('0.04', 2, '24%')], { pricesIncludeTax: true })),
      '3.53 3.53 0.47 4.00',
    ],
    [
      () => invoice(Array(3).fill(line('9.99', 1, '19%')), { pricesIncludeTax: true }).lines.map(({ net }) => net),
      'EUR 8.39 | EUR 8.40 | EUR 8.39',
    ],
    [() => totals(mixed), '176.00 169.99 38.00 207.99'],
    [
      () => breakdown(mixed),
      'S 25% EUR 150.00 EUR 37.50 | E 0% EUR 10.00 EUR 0.00 | Z 0% EUR 5.00 EUR 0.00 | null 10% EUR 4.99 EUR 0.50',
    ],
    [
      () => totals(Invoice.of({ currency: 'JPY', lines: [{ price: Money.of(105, 'JPY'), quantity: -3, tax: '10%' }] })),
      '-315 -315 -32 -347',
    ],
    [
      () =>
        totals(Invoice.of({ currency: 'BHD', lines: [{ price: Price.of('0.1235', 'BHD'), quantity: 1, tax: '10%' }] })),
      '0.124 0.124 0.012 0.136',
    ],
    [() => invoice([line('0.999', 1, '19%')], { rounding: 'floor' }).gross, 'EUR 1.17'],
    [() => invoice([line('0.25', 1, '10%'), line('0.25', 1, '10%')], { rounding: 'exact' }).tax, 'EUR 0.05'],
    [() => invoice([line('0.25', 1, '10%')], { rounding: 'exact' }), 'EXCESS_PRECISION'],
    [() => totals(invoice([])), '0.00 0.00 0.00 0.00'],
    [() => invoice([{ ...twoLines[0], price: Price.of('1', 'USD') }]), 'CURRENCY_MISMATCH'],
    [() => invoice([line('1', 1, '0%', { charges: [Money.of('1', 'USD')] })]), 'CURRENCY_MISMATCH'],
    [() => invoice([], { charges: [{ amount: Money.of('1', 'USD'), tax: '0%' }] }), 'CURRENCY_MISMATCH'],
    [() => invoice([line('10', 1, '10%', { gross: eur('5') })]), 'INVALID_ARGUMENT'],
    [
      () =>
        invoice([{ price: eur('-10'), quantity: 2, tax: '10%' }]).lines.flatMap(({ price, quantity, net }) => [
          price,
          quantity,
          net,
        ]),
      'EUR 10.00 | -2 | EUR -20.00',
    ],
    [() => invoice([line('1', 1, 19)]), 'INVALID_ARGUMENT'],
    [() => invoice([line('1', 1)]), 'INVALID_ARGUMENT'],
    [() => invoice([line('1', 1, '0%', { discount: eur('1') })]), 'INVALID_ARGUMENT'],
    [() => invoice([line('1', 1, '0%', { description: 5 })]), 'INVALID_ARGUMENT'],
    [() => invoice([], { pricesIncludeTax: 'false' }), 'INVALID_ARGUMENT'],
    [() => invoice([], { taxRounding: 'total' }), 'INVALID_ARGUMENT'],
  ),
)('%s gives %s', gives);

it('names the line that is wrong', () => {
  expect(messageOf(() => invoice([twoLines[0], line('1', 'two', '0%')]))).toMatch(
    /^lines\[1\]: "two" is not a decimal number/,
  );
});

it("does not change with the caller's arrays", () => {
  const charges = [eur('1')];
  const made = invoice([line('1', 1, '0%', { charges })]);
  charges.push(eur('2'));
  expect(made.lines[0].charges).toEqual([eur('1')]);
});

it('adds up in every tax mode', () => {
  check(
    anyInvoice(),
    ({ currency, lines, allowances, charges, lineTotal, net, tax, gross, taxBreakdown, ...rules }) => {
      const sum = (items, key) =>
        Money.sum(
          items.map((item) => item[key]),
          currency,
        );
      expect(net.plus(tax)).toEqual(gross);
      expect(lineTotal.minus(sum(allowances, 'net')).plus(sum(charges, 'net'))).toEqual(net);
      expect([sum(lines, 'net'), sum(taxBreakdown, 'taxable'), sum(taxBreakdown, 'tax')]).toEqual([
        lineTotal,
        net,
        tax,
      ]);

      const priced = lines.map((item) => ({
        amount: Money.sum([
          item.price.total(item.quantity, { per: item.per }),
          ...item.charges,
          ...item.allowances.map((amount) => amount.negated()),
        ]),
      }));
      expect(sum(priced, 'amount').minus(sum(allowances, 'amount')).plus(sum(charges, 'amount'))).toEqual(
        rules.pricesIncludeTax ? gross : net,
      );
      if (rules.pricesIncludeTax || rules.taxRounding !== 'category') return;
      for (const row of taxBreakdown) {
        const exact = new (Decimal.clone({ precision: 50 }))(row.taxable.amount).times(row.rate.value).div(100);
        expect(row.tax).toEqual(Money.of(exact.toFixed(currency.digits, Decimal.ROUND_HALF_UP), currency));
      }
    },
  );
});

it('is mirrored by its credit note', () => {
  const negated = (amounts) => amounts.map((amount) => amount.negated());
  const reversed = (items) => items.map((item) => ({ ...item, amount: item.amount.negated() }));
  const figures = ({ lines, taxBreakdown, net, gross }) => [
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
    expect(figures(credit)).toEqual(negated(figures(original)));
  });
});

it('does not tax the lines of a receipt again unless told to', () => {
  const lines = invoice([line('11.90', 1, '19%')], { pricesIncludeTax: true }).lines;
  expect(messageOf(() => invoice(lines))).toMatch(/^lines\[0\]: .* Pass pricesIncludeTax/);
  expect([true, false].map((pricesIncludeTax) => invoice(lines, { pricesIncludeTax }).gross.amount)).toEqual([
    '11.90',
    '14.16',
  ]);
});

it('names a missing quantity', () => {
  expect(messageOf(() => invoice([line('1', undefined, '19%')]))).toBe(
    'lines[0]: Expected a quantity, but got undefined.',
  );
});
