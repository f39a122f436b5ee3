// How the cost of an invoice grows with its lines. Each check gives a row: what, the figure, and its limit.
//
// An invoice holds its lines, so its memory cannot be flat. What can be: the bytes for each line, whatever their number;
// what is held while a generator is read, beyond the lines themselves; and the heap over a stream of invoices.
import { Invoice, Money, Price } from 'centime';
import { hardInvoices } from './hard-invoices.js';
import { growthRow, liveHeap, MEGABYTE, milliseconds, row } from './measure.js';

const LARGE = 100_000;
const SMALL = LARGE / 10;

/** The best of three. Each turn does the same number of lines, so that both sizes meet the garbage collector alike. */
function timeOf(count, action) {
  const repeats = LARGE / count;
  const turn = () => {
    globalThis.gc();
    return milliseconds(() => Array.from({ length: repeats }, action)) / repeats;
  };
  return Math.min(...Array.from({ length: 3 }, turn));
}

/** Lines that are all made afresh, their taxes too, as if they came from a database. */
function* linesOf(count, whenRead = () => {}) {
  for (let index = 0; index < count; index++) {
    yield {
      price: Price.of((100 + ((index * 7919) % 99_900)) / 100, 'CAD'),
      quantity: 1 + (index % 3),
      taxes: [
        { name: 'GST', rate: '5%' },
        { name: 'QST', rate: '9.975%' },
      ],
    };
  }
  whenRead();
}

function invoiceOf(lines) {
  return Invoice.of({ currency: 'CAD', lines, allowances: [{ description: 'Coupon', amount: Money.of('25', 'CAD') }] });
}

function timesOf(count) {
  const lines = [...linesOf(count)];
  const invoice = invoiceOf(lines);
  return {
    total: timeOf(count, () => invoiceOf(lines)),
    refund: timeOf(count, () => invoice.refund({ lines: [{ line: 0, quantity: 1 }] })),
  };
}

/** The bytes that invoices of this many lines hold for each. Both sizes are weighed over the same number of lines. */
function bytesPerLine(count) {
  const before = liveHeap();
  const held = Array.from({ length: LARGE / count }, () => invoiceOf(linesOf(count)));
  return (liveHeap() - before) / (held.length * count);
}

/** The bytes for each line at the moment when the generator has given its last. */
function bytesPerLineRead(count) {
  const before = liveHeap();
  let grown;
  invoiceOf(linesOf(count, () => (grown = liveHeap() - before)));
  return grown / count;
}

function heapGrowthOverInvoices(invoices, linesEach) {
  const before = liveHeap();
  for (let index = 0; index < invoices; index++) invoiceOf(linesOf(linesEach));
  return (liveHeap() - before) / MEGABYTE;
}

export function invoices() {
  const [large, small] = [timesOf(LARGE), timesOf(SMALL)];
  const [largeBytes, smallBytes] = [bytesPerLine(LARGE), bytesPerLine(SMALL)];
  return [
    growthRow('Invoice of 100,000 lines with two taxes and a coupon', large.total, small.total),
    growthRow('A refund of it', large.refund, small.refund),
    row('Bytes per invoice line', largeBytes, 'B', 400),
    row('That, at 100,000 lines against 10,000', largeBytes / smallBytes, '×', 1.2),
    row('Heap after reading a generator of lines, against the invoice', bytesPerLineRead(LARGE) / largeBytes, '×', 1),
    row('Heap growth over 3,000 invoices of 100 lines', heapGrowthOverInvoices(3000, 100), 'MB', 5),
    ...hardInvoices(),
  ];
}
