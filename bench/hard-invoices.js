// Invoices and refunds that are within the limits, but tempt code to walk one list for each item of another.
//
// `node bench/hard-invoices.js NAME` prints the CPU milliseconds of one case, at its size and at a tenth of it.
// scale-invoice.js runs each in a process of its own, with a small heap.
import { fileURLToPath } from 'node:url';
import { CreditNote, Invoice, Money } from 'centime';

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

/** Each case has a size, and makes the action for a size. `growth` is the limit for ten times the size. */
export const HARD_INVOICES = {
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
    make: (count) => afterNotes(count, { lines: [{ line: 0 }] }, (index) => [{ line: index, id: null, quantity: '1' }]),
  },
  'A refund after 2,000 notes of a cent, over as many tax categories': {
    size: 2000,
    make: (count) => afterNotes(count, { amount: Money.of('0.01', 'EUR') }, () => []),
  },
  'A refund of one unit each of 10,000 lines with long quantities': {
    size: 10_000,
    make(count) {
      const invoice = read({ lines: times(count, (index) => line({ quantity: `2.${decimals(index)}` })) });
      return () => invoice.refund({ lines: times(count, (index) => ({ line: index, quantity: 1 })), itemize: true });
    },
  },
};

/** The best of three turns. */
function cpuMilliseconds(action, repeats) {
  const turns = times(3, () => {
    const start = process.cpuUsage();
    for (let turn = 0; turn < repeats; turn++) action();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000 / repeats;
  });
  return Math.min(...turns);
}

export const HARD_INVOICES_PATH = fileURLToPath(import.meta.url);

if (process.argv[1] === HARD_INVOICES_PATH) {
  const { size, make } = HARD_INVOICES[process.argv[2]];
  const measureTenth = () => cpuMilliseconds(make(size / 10), 10);
  // The first measure only warms the engine up.
  measureTenth();
  console.log(JSON.stringify({ whole: cpuMilliseconds(make(size), 1), tenth: measureTenth() }));
}
