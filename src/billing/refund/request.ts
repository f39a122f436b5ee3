// What a refund asks for, and the check that the invoice still has it.
import { readFields, readInteger } from '../../core/arguments.js';
import { type CentimeError, invalidArgument, outOfRange, worded } from '../../core/errors.js';
import { expected, show } from '../../core/show.js';
import { abs, type Numeric } from '../../money/base/numeric.js';
import type { Currency } from '../../money/currency/currency.js';
import { type Money, moneyOf, readMoney } from '../../money/money.js';
import { errorAt, inField, mapItems, upperLimit } from '../internal/field-errors.js';
import { fromSteps, toSteps } from '../internal/steps.js';
import type { HeldLine } from '../invoice/lines.js';
import type { InvoiceState } from '../invoice/totals.js';
import type { CreditNoteLine } from './credit-note-state.js';
import type { CreditNote } from './credit-note.js';

/** What to refund of one line: units, or else an amount. */
export interface LineRefund<Code extends string = string> {
  /** The line's id, or its index in `lines`. */
  readonly line: string | number;
  /** The default is all that has not been refunded. */
  readonly quantity?: Numeric | undefined;
  /** A gross amount above zero, taxed as the line is. No units come back, and those that are left are worth less. */
  readonly amount?: Money<Code> | undefined;
}

/** What `Invoice#refund` takes: lines and charges, or else an amount. */
export type Refund<Code extends string = string> = {
  /** Every earlier credit note of this invoice, in any order. */
  readonly after?: Iterable<CreditNote> | undefined;
  /** Whether the note's lines say their `net`, `tax` and `gross`. */
  readonly itemize?: boolean | undefined;
} & (
  | {
      readonly lines?: Iterable<LineRefund<Code>> | undefined;
      /** Indexes into the invoice's `charges`. Each is refunded whole. */
      readonly charges?: Iterable<number> | undefined;
      readonly amount?: undefined;
    }
  | {
      /** A gross amount above zero. It is spread over what is left of the invoice. */
      readonly amount: Money<Code>;
      readonly lines?: undefined;
      readonly charges?: undefined;
    }
);

/** The fraction `part / whole` of what is left of a line or a charge. */
export interface Portion {
  readonly kind: 'lines' | 'charges';
  readonly index: number;
  readonly part: bigint;
  readonly whole: bigint;
}

export interface ReturnedItems {
  readonly lines: readonly CreditNoteLine[];
  readonly charges: readonly number[];
  /** For the lines that name no amount, and then for the charges. */
  readonly portions: readonly Portion[];
}

/** Keeps count of the lines and charges of an invoice that have been refunded. */
export class Returns {
  /** By the line's index, for those lines that have been refunded at all. */
  private readonly unitsLeft: Map<number, bigint> = new Map();
  private readonly refundedCharges: Set<number> = new Set();
  declare private readonly indexById: ReadonlyMap<string | null, number>;
  declare private readonly invoice: InvoiceState;

  constructor(invoice: InvoiceState) {
    this.invoice = invoice;
    this.indexById = new Map(invoice.lines.map(({ id }, index) => [id, index]));
  }

  /** Checks what a refund or an earlier note names, and counts it as refunded. */
  take(lines: Iterable<LineRefund>, charges: Iterable<number>): ReturnedItems {
    const ofLines = mapItems('lines', lines, (line) => this.takeLine(line));
    const ofCharges = mapItems('charges', charges, (index) => this.takeCharge(index));
    return {
      lines: Object.freeze(ofLines.map(({ refunded }) => refunded)),
      charges: Object.freeze(ofCharges.map(({ index }) => index)),
      portions: [...ofLines.flatMap(({ portion }) => portion ?? []), ...ofCharges],
    };
  }

  private takeLine(input: LineRefund): { refunded: CreditNoteLine; portion?: Portion } {
    const { line: reference, quantity, amount } = readFields(input, ['line', 'quantity', 'amount']);
    const index = inField('line', () => this.indexOfLine(reference));
    const line = this.invoice.lines[index] as HeldLine;
    if (this.unitsLeft.get(index) === 0n) throw refundedAlready(`Line ${show(reference)}`);
    if (amount !== undefined) {
      if (quantity !== undefined) throw errorAt(['amount'], amountWithQuantity());
      const gross = inField('amount', () => readRefundedAmount(amount, this.invoice.currency));
      return { refunded: Object.freeze({ line: index, id: line.id, quantity: '0', amount: gross }) };
    }
    const left = this.unitsLeft.get(index) ?? abs(toSteps(line.quantity));
    const part = quantity === undefined ? left : inField('quantity', () => readUnits(quantity, line, left));
    this.unitsLeft.set(index, left - part);
    // A line of no units can still have charges of its own, and is refunded whole.
    const fraction = left === 0n ? { part: 1n, whole: 1n } : { part, whole: left };
    return {
      refunded: Object.freeze({ line: index, id: line.id, quantity: fromSteps(part) }),
      portion: { kind: 'lines', index, ...fraction },
    };
  }

  private indexOfLine(reference: unknown): number {
    if (typeof reference === 'number') return readIndex('line', reference, this.invoice.lines.length);
    if (typeof reference !== 'string') throw expected("a line's id or index", reference);
    const index = this.indexById.get(reference);
    if (index === undefined)
      throw invalidArgument(`No line has the id ${show(reference)}. For an index, pass a number.`);
    return index;
  }

  private takeCharge(input: number): Portion {
    const index = readIndex('charge', input, this.invoice.charges.length);
    if (this.invoice.charges[index]?.spread) {
      throw invalidArgument(`Charge ${index} was spread over the lines, and is refunded with them. Leave it out.`);
    }
    if (this.refundedCharges.has(index)) throw refundedAlready(`Charge ${index}`);
    this.refundedCharges.add(index);
    return { kind: 'charges', index, part: 1n, whole: 1n };
  }
}

function readIndex(name: string, input: unknown, length: number): number {
  const index = readInteger(`the index of a ${name}`, input);
  if (index >= 0 && index < length) return index;
  throw outOfRange(`There is no ${name} ${index}. The invoice has ${length}, counted from 0.`);
}

/** A negative line may be named with its own sign, or without. */
function readUnits(quantity: Numeric, line: HeldLine, left: bigint): bigint {
  const units = line.quantity.startsWith('-') ? abs(toSteps(quantity)) : toSteps(quantity);
  if (units < 0n || (units === 0n && left > 0n))
    throw worded(expected('a quantity above zero', quantity), 'must be above zero');
  if (units <= left) return units;
  const maximum = fromSteps(left);
  const error = outOfRange(`Cannot refund ${fromSteps(units)}, since the line has only ${maximum} left.`);
  throw worded(error, `must be at most ${maximum}`, upperLimit(maximum));
}

export function readRefundedAmount(input: Money, currency: Currency): Money {
  const amount = readMoney(input).as(currency);
  if (amount.isPositive()) return amount;
  throw worded(expected('an amount above zero', amount), 'must be above zero');
}

export function tooMuch(amount: Money, source: 'invoice' | 'line', minorLeft: bigint): CentimeError {
  const left = moneyOf(minorLeft, amount.currency);
  const error = outOfRange(`Cannot refund ${amount.toString()}, since the ${source} has only ${left.toString()} left.`);
  return worded(error, `must be at most ${left.toString()}`, {
    ...upperLimit(left.amount),
    currency: left.currency.code,
  });
}

function amountWithQuantity(): CentimeError {
  const error = invalidArgument('Give either a quantity or an amount. For both, name the line twice.');
  return worded(error, 'cannot be combined with a quantity');
}

function refundedAlready(item: string): Error {
  return worded(outOfRange(`${item} has been refunded already.`), 'has been refunded already');
}
