import { readFields, readFlag, readInteger } from '../../core/arguments.js';
import { CentimeError, invalidArgument, outOfRange, worded } from '../../core/errors.js';
import { readJSON } from '../../core/json.js';
import { expected } from '../../core/show.js';
import type { ReadOptions } from '../../core/value.js';
import { canonicalDecimal } from '../../money/base/numeric.js';
import { type Currency, storedCurrency } from '../../money/currency/currency.js';
import type { Money } from '../../money/money.js';
import { readTaxRate } from '../../money/taxed-money.js';
import { errorAt, inField, inOptionalField, mapItems } from '../internal/field-errors.js';
import { sumOf } from '../invoice/arithmetic.js';
import { breakdownRow, type HeldTaxRow, totalsOf } from '../invoice/breakdown.js';
import { readLabel, readStoredAmount } from '../invoice/field-readers.js';
import { keyOfRow } from '../invoice/tax-plans.js';
import { type CreditNoteLine, type CreditNoteState, LINE_AMOUNTS, mapAmounts } from './credit-note-state.js';
import { isFingerprint } from './fingerprint.js';

/** The stored form of a credit note. */
export interface CreditNoteJSON {
  currency: string;
  invoiceFingerprint: string;
  sequence: number;
  lines: {
    line: number;
    id: string | null;
    quantity: string;
    amount?: string;
    net?: string;
    tax?: string;
    gross?: string;
  }[];
  charges: number[];
  taxBreakdown: {
    name: string | null;
    taxCategory: string | null;
    rate: `${string}%`;
    withheld: boolean;
    taxable: string;
    tax: string;
  }[];
  net: string;
  tax: string;
  gross: string;
  withheld: string;
  /** Written only where the note has one. The default columns hold it as a last item of `lines`. */
  roundingAmount?: string;
}

const TOTALS = ['net', 'tax', 'gross', 'withheld'] as const;
const KEYS = ['currency', 'invoiceFingerprint', 'sequence', 'lines', 'charges', 'taxBreakdown', ...TOTALS] as const;

export function writeCreditNote(note: CreditNoteState): CreditNoteJSON {
  const totals = totalsOf(note.net, note.taxBreakdown);
  return {
    currency: note.net.currency.code,
    invoiceFingerprint: note.invoiceFingerprint,
    sequence: note.sequence,
    lines: note.lines.map((line) => mapAmounts(line, ({ amount }) => amount)),
    charges: [...note.charges],
    taxBreakdown: note.taxBreakdown.map(({ name, taxCategory, rate, withheld, taxable, tax }) => ({
      name,
      taxCategory,
      rate: rate.toString(),
      withheld,
      taxable: taxable.amount,
      tax: tax.amount,
    })),
    net: note.net.amount,
    tax: totals.tax.amount,
    gross: totals.gross.amount,
    withheld: totals.withheld.amount,
    ...(note.roundingAmount && { roundingAmount: note.roundingAmount.amount }),
  };
}

export function readCreditNote(input: unknown, options: ReadOptions | undefined): CreditNoteState {
  const json = readFields(readJSON<CreditNoteJSON>(input, ...KEYS), [...KEYS, 'roundingAmount']);
  const currency = inField('currency', () => storedCurrency(json.currency, options));
  if (!isFingerprint(json.invoiceFingerprint)) {
    throw errorAt(['invoiceFingerprint'], expected('16 hexadecimal digits', json.invoiceFingerprint));
  }
  const state = {
    invoiceFingerprint: json.invoiceFingerprint,
    sequence: inField('sequence', () => readCount('sequence', json.sequence, 1)),
    lines: mapItems('lines', json.lines, (line) => readLine(line, currency)),
    charges: mapItems('charges', json.charges, (index) => readCount('a charge', index, 0)),
    taxBreakdown: readRows(json.taxBreakdown, currency),
    net: inField('net', () => readStoredAmount(json.net, currency)),
  };
  requireTotals(state, json);
  requireItemized(state);
  const roundingAmount = inOptionalField('roundingAmount', json.roundingAmount, (amount) =>
    readStoredAmount(amount, currency),
  );
  return roundingAmount && !roundingAmount.isZero() ? { ...state, roundingAmount } : state;
}

function readCount(name: string, input: unknown, minimum: number): number {
  const count = readInteger(name, input);
  if (count >= minimum) return count;
  throw worded(outOfRange(`Expected ${minimum} or more, but got ${count}.`), `must be at least ${minimum}`, {
    min: minimum,
    minimum,
  });
}

function readLine(input: CreditNoteJSON['lines'][number], currency: Currency): CreditNoteLine {
  const json = readFields(input, ['line', 'id', 'quantity', ...LINE_AMOUNTS]);
  const quantity = inField('quantity', () => canonicalDecimal(json.quantity));
  if (quantity.startsWith('-')) {
    throw errorAt(
      ['quantity'],
      worded(outOfRange(`A refunded quantity cannot be ${quantity}.`), 'must not be negative'),
    );
  }
  const line = inField('line', () => readCount('line', json.line, 0));
  const checked = { ...json, line, id: readLabel('id', json.id), quantity };
  const held = mapAmounts(checked, (amount, name) => inField(name, () => readStoredAmount(amount, currency)));
  requireLineAmounts(held);
  return Object.freeze(held);
}

function requireLineAmounts({ quantity, amount, net, tax, gross }: CreditNoteLine): void {
  if (amount && (!amount.isPositive() || quantity !== '0')) {
    throw disagreement(['amount'], "A line's amount is above zero, and its quantity is then 0.");
  }
  if (!net && !tax && !gross) return;
  if (!net || !tax || !net.plus(tax).equals(gross)) {
    throw disagreement(['gross'], 'An itemized line has a net and a tax, which add up to its gross.');
  }
}

/** Where a note refunds no charges, its itemized lines are all of it. */
function requireItemized({ lines, charges, net, taxBreakdown }: CreditNoteState): void {
  const itemized = lines.filter(({ gross }) => gross);
  if (itemized.length === 0) return;
  if (itemized.length < lines.length) throw disagreement(['lines'], 'Either all lines are itemized, or none.');
  const totals = totalsOf(net, taxBreakdown);
  const addsUp = (name: 'net' | 'tax'): boolean =>
    sumOf(lines.map((line) => (line[name] as Money).minor)) === totals[name].minor;
  if (charges.length > 0 || (addsUp('net') && addsUp('tax'))) return;
  throw disagreement(['lines'], 'The itemized lines do not add up to the note.');
}

function disagreement(path: readonly string[], message: string): unknown {
  return errorAt(path, worded(new CentimeError('INVALID_AMOUNT', message), 'must agree with the other amounts'));
}

function readRows(rows: CreditNoteJSON['taxBreakdown'], currency: Currency): readonly HeldTaxRow[] {
  const keys = new Set<string>();
  return mapItems('taxBreakdown', rows, (input) => {
    const json = readFields(input, ['name', 'taxCategory', 'rate', 'withheld', 'taxable', 'tax']);
    const identity = {
      name: readLabel('name', json.name),
      taxCategory: readLabel('taxCategory', json.taxCategory),
      rate: inField('rate', () => readTaxRate(json.rate)),
      withheld: inField('withheld', () => readFlag('withheld', json.withheld)),
    };
    if (keys.has(keyOfRow(identity)))
      throw worded(invalidArgument('This tax has a row already.'), 'repeats an earlier tax');
    keys.add(keyOfRow(identity));
    const taxable = inField('taxable', () => readStoredAmount(json.taxable, currency));
    return breakdownRow(
      identity,
      taxable,
      inField('tax', () => readStoredAmount(json.tax, currency)),
    );
  });
}

function requireTotals({ net, taxBreakdown }: CreditNoteState, json: CreditNoteJSON): void {
  const totals = totalsOf(net, taxBreakdown);
  for (const name of TOTALS) {
    const stated = inField(name, () => readStoredAmount(json[name], net.currency));
    if (stated.equals(totals[name])) continue;
    const message = `It says ${stated.toString()}, but the net and the taxes give ${totals[name].toString()}.`;
    throw disagreement([name], message);
  }
  if (totals.gross.isPositive()) {
    const error = outOfRange(`A credit note's gross is never positive, but got ${totals.gross.toString()}.`);
    throw errorAt(['gross'], worded(error, 'must not be positive'));
  }
}
