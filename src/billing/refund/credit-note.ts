import { tagOf } from '../../core/brand.js';
import type { Descriptor } from '../../core/descriptor.js';
import { parseJSON } from '../../core/json.js';
import type { NarrowedType } from '../../core/narrowing.js';
import { type Schema, schemaOf } from '../../core/schema.js';
import { type FromJSON, KEY, type Key, type Parse, type ReadOptions, Value } from '../../core/value.js';
import type { MoneyJSON } from '../../money/currency/amount-forms.js';
import {
  type CodeOf,
  type Currency,
  type CurrencyLike,
  readCurrency,
  requireSameCurrency,
} from '../../money/currency/currency.js';
import { narrowToCurrency } from '../../money/internal/one-currency.js';
import type { Money } from '../../money/money.js';
import { type HeldTaxRow, totalsOf } from '../invoice/breakdown.js';
import { summariseTotals, type TotalsSummary } from '../invoice/summary.js';
import { type CreditNoteJSON, readCreditNote, writeCreditNote } from './credit-note-json.js';
import { creditNoteSchema } from './credit-note-schema.js';
import { type CreditNoteLine, type CreditNoteState, mapAmounts } from './credit-note-state.js';

/** What `CreditNote#summary` gives. */
export interface CreditNoteSummary<Code extends string = string> extends TotalsSummary<Code> {
  sequence: number;
  lines: CreditNoteLine<MoneyJSON<Code>>[];
  charges: number[];
  /** Only on a note that has one. */
  roundingAmount?: MoneyJSON<Code>;
}

/**
 * A refund of an invoice or of a part of it, made by `Invoice#refund`. Its amounts are negative. Store it, since the
 * next refund of the same invoice needs it.
 */
export class CreditNote<Code extends string = string> extends Value {
  declare readonly currency: Currency<Code>;
  /** A checksum of the invoice's contents but `prepaid`, by which `refund` tells a note of another invoice. */
  declare readonly invoiceFingerprint: string;
  /** 1 for the first note of an invoice, and otherwise one more than the notes that it was made after. */
  declare readonly sequence: number;
  /** The lines that it refunds. Empty, like `charges`, for an amount of the whole invoice. */
  declare readonly lines: readonly CreditNoteLine<Money<Code>>[];
  /** The indexes of the invoice's charges that it refunds. */
  declare readonly charges: readonly number[];
  /** One row for each of the invoice's taxes that it touches. */
  declare readonly taxBreakdown: readonly HeldTaxRow<Code>[];
  declare readonly net: Money<Code>;
  /** The sum of the taxes that are not withheld. */
  declare readonly tax: Money<Code>;
  /** `net` plus `tax`. */
  declare readonly gross: Money<Code>;
  /** The sum of the withheld taxes. */
  declare readonly withheld: Money<Code>;
  /** Reverses the invoice's `roundingAmount`, in a note that completes the refund or would pay back more than was paid. */
  declare readonly roundingAmount?: Money<Code>;
  /** `gross` less `withheld`, plus any `roundingAmount`: what the note changes the customer's debt by. */
  declare readonly due: Money<Code>;

  /** @internal */
  constructor(key: Key, state: CreditNoteState) {
    super(key);
    const totals = totalsOf(state.net, state.taxBreakdown);
    const unrounded = totals.gross.minus(totals.withheld);
    const due = state.roundingAmount ? unrounded.plus(state.roundingAmount) : unrounded;
    Object.freeze(Object.assign(this, { currency: state.net.currency, ...state, ...totals, due }));
  }

  /** Reads the text form, which is the JSON. */
  static readonly parse: Parse<CreditNote> = (text, options?: ReadOptions) =>
    CreditNote.fromJSON(parseJSON(text), options);

  /** Reads what `toJSON` wrote, and checks that its totals add up. The result serves in a refund's `after`. */
  static readonly fromJSON: FromJSON<CreditNote> = (json, options?: ReadOptions) =>
    new CreditNote(KEY, readCreditNote(json, options));

  /** The type of a record field or a column that holds credit notes in one currency, and refuses any other. */
  static in<T extends CurrencyLike>(this: void, currency: T): NarrowedType<CreditNote<CodeOf<T>>, CreditNoteJSON> {
    return narrowToCurrency(CreditNote, readCurrency(currency));
  }

  /** Whether this is a CreditNote, also one from another copy of the package. */
  static is(this: void, input: unknown): input is CreditNote {
    return tagOf(input) === 'centime.CreditNote';
  }

  /** A Standard Schema that reads a credit note's JSON. */
  static get schema(): Schema<CreditNoteJSON, CreditNote> {
    return schemaOf(CreditNote, creditNoteSchema);
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<CreditNote> {
    return {
      currencyOf: ({ currency }) => currency,
      fixedDecimals: true,
      listTail: { key: 'roundingAmount', list: 'lines' },
    };
  }

  get [Symbol.toStringTag](): 'centime.CreditNote' {
    return 'centime.CreditNote';
  }

  /** What it refunds and its totals, with amounts as Money's JSON, for an API or a template. To store it, use `toJSON`. */
  summary(): CreditNoteSummary<Code> {
    return {
      sequence: this.sequence,
      lines: this.lines.map((line) => mapAmounts(line, (amount) => amount.toJSON())),
      charges: [...this.charges],
      ...(summariseTotals(this) as TotalsSummary<Code>),
      ...(this.roundingAmount && { roundingAmount: this.roundingAmount.toJSON() }),
    };
  }

  /** Checks the currency, and narrows the type to it. */
  as<T extends CurrencyLike>(currency: T): CreditNote<CodeOf<T>> {
    requireSameCurrency(readCurrency(currency), this.currency);
    return this as CreditNote as CreditNote<CodeOf<T>>;
  }

  /** The JSON as text. */
  toString(): string {
    return JSON.stringify(this);
  }

  /** What it refunds, and its figures. Unlike an invoice's, they are stored, since they depend on the earlier notes. */
  toJSON(): CreditNoteJSON {
    return writeCreditNote(this);
  }
}
