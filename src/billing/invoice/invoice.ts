import { tagOf } from '../../core/brand.js';
import type { Descriptor } from '../../core/descriptor.js';
import { parseJSON } from '../../core/json.js';
import type { NarrowedType } from '../../core/narrowing.js';
import type { Rounding } from '../../core/rounding.js';
import { type Schema, schemaOf } from '../../core/schema.js';
import { type FromJSON, KEY, type Key, type Parse, type ReadOptions, Value } from '../../core/value.js';
import {
  type CodeOf,
  type Currency,
  type CurrencyLike,
  readCurrency,
  requireSameCurrency,
} from '../../money/currency/currency.js';
import { narrowToCurrency } from '../../money/internal/one-currency.js';
import { type Money, readMoney } from '../../money/money.js';
import { inField } from '../internal/field-errors.js';
import type { CreditNote } from '../refund/credit-note.js';
import { refundInvoice } from '../refund/refund.js';
import type { Refund } from '../refund/request.js';
import type { HeldAdjustment } from './adjustments.js';
import type { HeldTaxRow } from './breakdown.js';
import type { HeldCoupon } from './coupons.js';
import { type InvoiceInput, readInvoiceFields } from './invoice-fields.js';
import { type InvoiceJSON, readInvoice, writeInvoice } from './invoice-json.js';
import { invoiceSchema } from './invoice-schema.js';
import type { HeldLine } from './lines.js';
import { settle, type Settlement } from './settlement.js';
import { type InvoiceSummary, summariseInvoice } from './summary.js';
import type { TaxRounding } from './tax-ledger.js';
import { type InvoiceShare, type InvoiceState, sharesOf, totalInvoice } from './totals.js';

/**
 * Lines with their totals and tax, calculated as EN 16931 does. Net plus tax is always gross.
 *
 * @example
 * const lines = [{ price: Price.of('3.60', 'EUR'), quantity: 10, tax: '5.5%' }];
 * Invoice.of({ currency: 'EUR', lines }).gross; // EUR 37.98
 */
export class Invoice<Code extends string = string> extends Value {
  declare readonly currency: Currency<Code>;
  /** Whether prices, allowances and charges were given with their tax in them. */
  declare readonly pricesIncludeTax: boolean;
  /** Where tax is rounded. */
  declare readonly taxRounding: TaxRounding;
  /** How amounts are rounded. */
  declare readonly rounding: Rounding;
  /** How tax is rounded. */
  declare readonly taxRoundingMode: Rounding;
  declare readonly lines: readonly HeldLine<Code>[];
  /** What comes off the whole invoice. */
  declare readonly allowances: readonly HeldAdjustment<Code>[];
  /** What each coupon came to. An invoice without coupons does not have this field. */
  declare readonly coupons?: readonly HeldCoupon<Code>[];
  /** What is added to the whole invoice. */
  declare readonly charges: readonly HeldAdjustment<Code>[];
  /** One row for each name, category and rate, in the order of first appearance. Withheld taxes are among them. */
  declare readonly taxBreakdown: readonly HeldTaxRow<Code>[];
  /** The sum of the lines' nets. */
  declare readonly lineTotal: Money<Code>;
  /** `lineTotal`, less the document's allowances and coupons, plus its charges. */
  declare readonly net: Money<Code>;
  /** The sum of the taxes that are not withheld. */
  declare readonly tax: Money<Code>;
  /** `net` plus `tax`. */
  declare readonly gross: Money<Code>;
  /** The sum of the taxes that the customer pays to the state instead of to you. */
  declare readonly withheld: Money<Code>;
  /** What has been paid already. */
  declare readonly prepaid: Money<Code>;
  /** The step that `due` is rounded to, if any. */
  declare readonly roundDueTo: Money<Code> | null;
  /** How `due` is rounded to that step. Null without one. */
  declare readonly dueRoundingMode: Rounding | null;
  /** What rounding adds to `due`. It is negative where that was rounded down. */
  declare readonly roundingAmount: Money<Code>;
  /** What the customer has to pay: `gross`, less `withheld` and `prepaid`, plus `roundingAmount`. */
  declare readonly due: Money<Code>;

  /** @internal */
  constructor(key: Key, state: InvoiceState) {
    super(key);
    Object.freeze(Object.assign(this, state));
  }

  /**
   * Totals lines. Each line is rounded once, and by default each tax once for the whole invoice. An error names its
   * field, as in `lines[2].taxes[1].on`.
   *
   * @example
   * const taxes = [{ name: 'GST', rate: '5%' }, { name: 'QST', rate: '9.975%' }];
   * Invoice.of({ currency: 'CAD', lines: [{ price: Money.of('10.10', 'CAD'), quantity: 1, taxes }] }).due; // CAD 11.62
   * @throws `CURRENCY_MISMATCH` for an amount in another currency, and `OUT_OF_RANGE` for a discount above the lines.
   */
  static of<T extends CurrencyLike>(this: void, fields: InvoiceInput<T>): Invoice<CodeOf<T>> {
    return new Invoice(KEY, totalInvoice(readInvoiceFields(fields as unknown as InvoiceInput)));
  }

  /** Reads the text form, which is the JSON. */
  static readonly parse: Parse<Invoice> = (text, options?: ReadOptions) => Invoice.fromJSON(parseJSON(text), options);

  /** Reads what `toJSON` wrote, and calculates the totals again. Fields with a default may be left out. */
  static readonly fromJSON: FromJSON<Invoice> = (json, options?: ReadOptions) => Invoice.of(readInvoice(json, options));

  /** The type of a record field or a column that holds invoices in one currency, and refuses any other. */
  static in<T extends CurrencyLike>(this: void, currency: T): NarrowedType<Invoice<CodeOf<T>>, InvoiceJSON> {
    return narrowToCurrency(Invoice, readCurrency(currency));
  }

  /** Whether this is an Invoice, also one from another copy of the package. */
  static is(this: void, input: unknown): input is Invoice {
    return tagOf(input) === 'centime.Invoice';
  }

  /** A Standard Schema that reads an invoice's JSON. The path of an issue leads to the field at fault. */
  static get schema(): Schema<InvoiceJSON, Invoice> {
    return schemaOf(Invoice, invoiceSchema);
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<Invoice> {
    return {
      currencyOf: ({ currency }) => currency,
      withoutColumn: ['prepaid', 'roundDueTo', 'dueRoundingMode', 'roundingAmount', 'taxRoundingMode', 'coupons'],
    };
  }

  get [Symbol.toStringTag](): 'centime.Invoice' {
    return 'centime.Invoice';
  }

  /**
   * The part of the totals that falls to each line, after what was spread over the lines, and then to each allowance
   * and charge that was not spread. They add up exactly to the invoice's, so equal lines can differ by a cent.
   *
   * @example
   * const mug = { price: Money.of('9.99', 'EUR'), quantity: 1, tax: '19%' };
   * Invoice.of({ currency: 'EUR', lines: [mug, mug, mug] }).shares().map(({ tax }) => tax); // EUR 1.90, EUR 1.90, EUR 1.89
   */
  shares(): InvoiceShare<Code>[] {
    return sharesOf(this) as InvoiceShare<Code>[];
  }

  /** Every line and total as plain JSON, for an API or a template. To store an invoice, use `toJSON`. */
  summary(): InvoiceSummary<Code> {
    return summariseInvoice(this) as InvoiceSummary<Code>;
  }

  /**
   * A credit note for lines and charges, or for a gross amount. Pass every earlier note of this invoice as `after`:
   * notes that cover the invoice then add up to it exactly, tax by tax, and the last gives back any `roundingAmount`.
   *
   * An allowance with its own tax is not refunded by itself. It lowers what the lines with the same taxes give back, or
   * else what all the lines do. Where the lines are too small, charges carry it too. Each net and each tax that all the
   * lines carry is split among them, into at most ten million parts in all. Beyond that, refund an amount or
   * everything.
   *
   * @example
   * const mugs = { id: 'mug', price: Money.of('9.99', 'EUR'), quantity: 3, tax: '19%' };
   * const order = Invoice.of({ currency: 'EUR', lines: [mugs] });
   * const first = order.refund({ lines: [{ line: 'mug', quantity: 1 }] });
   * first.gross; // EUR -11.89
   * order.refund({ lines: [{ line: 'mug', quantity: 1 }], after: [first] }).gross; // EUR -11.88
   * @throws `OUT_OF_RANGE` for more than is left, or for a negative line without lines that cover it, and
   * `INVALID_ARGUMENT` for a note of another invoice.
   */
  refund(what: Refund<Code>): CreditNote<Code> {
    return refundInvoice(this, what) as CreditNote<Code>;
  }

  /**
   * Pays what it can of `due` from a customer's credit. A negative invoice adds to that credit, and a negative balance
   * is a debt, which is added to what is due. Neither changes the invoice or its tax.
   *
   * @example
   * const lines = [{ price: Money.of('50', 'USD'), quantity: 1, taxes: [] }];
   * Invoice.of({ currency: 'USD', lines }).settle(Money.of('30', 'USD')).due; // USD 20.00
   * @throws `CURRENCY_MISMATCH` for a balance in another currency.
   */
  settle(balance: Money<Code>): Settlement<Code> {
    inField('balance', () => requireSameCurrency(this.currency, readMoney(balance).currency));
    return settle(this.due, balance);
  }

  /** Checks the currency, and narrows the type to it. */
  as<T extends CurrencyLike>(currency: T): Invoice<CodeOf<T>> {
    requireSameCurrency(readCurrency(currency), this.currency);
    return this as Invoice as Invoice<CodeOf<T>>;
  }

  /** The JSON as text. */
  toString(): string {
    return JSON.stringify(this);
  }

  /** What the invoice was made from. `fromJSON` calculates the totals again, and `summary` lists them. */
  toJSON(): InvoiceJSON {
    return writeInvoice(this);
  }
}
