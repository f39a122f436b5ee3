// Invoices and refunds that are within the limits, but tempt code to do the square of their work.
import { CreditNote, Invoice, Money } from 'centime';
import { hardCases } from './hard-cases.js';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const read = (fields) => Invoice.fromJSON({ currency: 'EUR', ...fields });
const cents = (count) => (count / 100).toFixed(2);
const line = (more) => ({ price: '10.00', quantity: '1', tax: '19%', ...more });

/** Forty decimals that differ with the number. */
const decimals = (number) => `${(BigInt(number + 2) * 7919n) ** 13n}`.slice(-40);

/** Every line and every allowance has a rate of its own, so that all the lines carry each allowance. */
function ownRates(count, amountAt) {
  return read({
    lines: times(count, (index) => line({ price: cents(100_000 + 37 * index), tax: `${10 + index / 1000}%` })),
    allowances: times(count, (index) => ({ amount: amountAt(index), tax: `${20 + index / 1000}%` })),
  });
}

/** Refunds after as many notes as there are tax categories. Each note is the first's JSON, moved to another line. */
function afterNotes(count, firstRefund, moveTo) {
  const invoice = read({ lines: times(count + 1, (index) => line({ taxCategory: `${index}` })) });
  const first = invoice.refund(firstRefund).toJSON();
  const after = times(count, (index) =>
    CreditNote.fromJSON({
      ...first,
      sequence: index + 1,
      lines: moveTo(index),
      taxBreakdown: [{ ...first.taxBreakdown[0], taxCategory: `${index}` }],
    }),
  );
  return () => invoice.refund({ lines: [{ line: count }], after });
}

/** A limit between linear and square growth, for cases in which only the larger size meets the garbage collector. */
const WITH_COLLECTIONS = 30;

export const hardInvoices = hardCases(import.meta.url, {
  'A refund on 1,500 lines and 1,500 equal allowances, each with its own rate': {
    size: 1500,
    // The allowances' taxes come to ten times as many different amounts.
    growth: 100,
    make(count) {
      const invoice = ownRates(count, () => '1.00');
      return () => invoice.refund({ lines: [{ line: 0 }] });
    },
  },
  'The same with 1,500 different amounts': {
    size: 1500,
    // One line's part of an allowance depends on how every other line's rounds. A limit bounds this.
    growth: 150,
    make(count) {
      const invoice = ownRates(count, (index) => cents(10_000 + 11 * index));
      return () => invoice.refund({ lines: [{ line: 0 }] });
    },
  },
  'Reading 100 lines whose prices include 20 taxes with long rates, under 100 allowances': {
    size: 100,
    make(count) {
      const taxesAt = (index) =>
        times(20, (place) => ({ name: `T${place}`, rate: `1.${decimals(place === 0 ? 100 + index : place)}%` }));
      const json = {
        pricesIncludeTax: true,
        lines: times(count, (index) => ({ price: '100.00', quantity: '1', taxes: taxesAt(index) })),
        allowances: times(100, () => ({ amount: '1.00' })),
      };
      return () => read(json);
    },
  },
  'A refund after 2,000 notes of lines, over as many tax categories': {
    size: 2000,
    growth: WITH_COLLECTIONS,
    make: (count) => afterNotes(count, { lines: [{ line: 0 }] }, (index) => [{ line: index, id: null, quantity: '1' }]),
  },
  'A refund after 2,000 notes of a cent, over as many tax categories': {
    size: 2000,
    growth: WITH_COLLECTIONS,
    make: (count) => afterNotes(count, { amount: Money.of('0.01', 'EUR') }, () => []),
  },
  'A refund after 300 notes of one line: of a unit, of an amount of it, and of an amount of the invoice': {
    size: 300,
    make(count) {
      const invoice = read({ lines: [line({ price: '9.97', quantity: '9973' })] });
      const amount = Money.of('1.01', 'EUR');
      const kinds = [{ lines: [{ line: 0, quantity: 1 }] }, { lines: [{ line: 0, amount }] }, { amount }];
      const after = [];
      while (after.length < count) after.push(invoice.refund({ ...kinds[after.length % kinds.length], after }));
      return () => invoice.refund({ amount, after });
    },
  },
  'A refund of one unit each of 10,000 lines with long quantities': {
    size: 10_000,
    make(count) {
      const invoice = read({ lines: times(count, (index) => line({ quantity: `2.${decimals(index)}` })) });
      return () => invoice.refund({ lines: times(count, (index) => ({ line: index, quantity: 1 })), itemize: true });
    },
  },
});
