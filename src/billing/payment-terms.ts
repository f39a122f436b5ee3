import { readFields, readFlag, readInteger, readText } from '../core/arguments.js';
import { tagOf } from '../core/brand.js';
import { invalidArgument, outOfRange, worded } from '../core/errors.js';
import { passedReadOptions } from '../core/options.js';
import { type Schema, schemaOf, textSchema } from '../core/schema.js';
import { expected, show } from '../core/show.js';
import { foldTyped } from '../core/typed-text.js';
import { type FromJSON, KEY, type Key, type Parse, type ReadOptions, Value } from '../core/value.js';
import type { RoundingOptions } from '../money/base/options.js';
import { isShare, notAShare, percentFactor } from '../money/base/percent-text.js';
import { type Money, readMoney } from '../money/money.js';
import { type Percent, type PercentLike, readPercent } from '../money/percent.js';
import { BusinessCalendar } from '../time/business-calendar.js';
import { earlier } from '../time/time-point.js';
import { type PlainDate, readDate } from '../time/plain-date.js';
import { inOptionalField } from './internal/field-errors.js';

/** What `PaymentTerms.of` takes: either `netDays` or `netMonths`, and the rest as needed. */
export type PaymentTermsFields = (
  | { readonly netDays: number; readonly netMonths?: undefined }
  | { readonly netMonths: number; readonly netDays?: undefined }
) & {
  /** Days then count from the end of the month of issue, and months lead to the end of a month. */
  readonly endOfMonth?: boolean | undefined;
  /** What paying early saves. It needs `discountDays`. */
  readonly discount?: PercentLike | null | undefined;
  /** For how many days the discount holds. */
  readonly discountDays?: number | null | undefined;
};

/** What `PaymentTerms#amountDue` takes. */
export interface AmountDueOptions extends RoundingOptions {
  /** The date of the invoice. */
  readonly issued: PlainDate;
  /** The day of the payment. */
  readonly paid: PlainDate;
  /** Moves the last day for the discount to a business day. */
  readonly calendar?: BusinessCalendar | undefined;
}

const FIELD_NAMES = ['netDays', 'netMonths', 'endOfMonth', 'discount', 'discountDays'] as const;

const TERMS =
  /^(?:(\d{1,2}(?:\.\d{1,6})?)(?:%? ?\/ ?|% )(\d{1,4})(?:, ?| ))?(?:net ?|n\/)(\d{1,4})(?: days?|( months?))?(,? eom)?$/;
// What the text form has room for.
const DISCOUNT = /^\d{1,2}(?:\.\d{1,6})?$/;
const MAX_COUNT = 9999;

const DAYS_IN_LONGEST_MONTH = 31;

/**
 * When an invoice is due, and what paying early saves.
 *
 * @example
 * PaymentTerms.parse('net 30').dueDate(PlainDate.parse('2025-01-15')); // 2025-02-14
 */
export class PaymentTerms extends Value {
  /** The days to pay in. It is 0 for terms in months. */
  declare readonly netDays: number;
  /** The months to pay in. It is 0 for terms in days. */
  declare readonly netMonths: number;
  /** Whether days count from the end of the month of issue, and months lead to the end of a month. */
  declare readonly endOfMonth: boolean;
  /** What paying early saves, or null. */
  declare readonly discount: Percent | null;
  /** For how many days the discount holds, or null without one. */
  declare readonly discountDays: number | null;

  /** @internal */
  constructor(key: Key, terms: Pick<PaymentTerms, (typeof FIELD_NAMES)[number]>) {
    super(key);
    this.netDays = terms.netDays;
    this.netMonths = terms.netMonths;
    this.endOfMonth = terms.endOfMonth;
    this.discount = terms.discount;
    this.discountDays = terms.discountDays;
    Object.freeze(this);
  }

  /**
   * Terms of up to 9,999 days or months.
   *
   * @example
   * PaymentTerms.of({ netMonths: 1, endOfMonth: true }).dueDate(PlainDate.of(2020, 6, 11)); // 2020-07-31
   * @throws `INVALID_ARGUMENT` if the discount outlasts the due date.
   */
  static of(this: void, fields: PaymentTermsFields): PaymentTerms {
    const { netDays, netMonths, endOfMonth } = readFields(fields, FIELD_NAMES);
    if ((netDays === undefined) === (netMonths === undefined)) {
      throw invalidArgument('Payment terms need either netDays or netMonths, and not both.');
    }
    const days = readCount('netDays', netDays);
    const months = readCount('netMonths', netMonths);
    return new PaymentTerms(KEY, {
      netDays: days,
      netMonths: months,
      endOfMonth: readFlag('endOfMonth', endOfMonth),
      ...readDiscount(fields, days + months * DAYS_IN_LONGEST_MONTH),
    });
  }

  /** Reads `'net 30'`, `'2/10 net 30'`, `'net 30 eom'`, `'net 2 months'` or `'due on receipt'`, in any letter case. */
  static readonly parse: Parse<PaymentTerms> = (text, options?: ReadOptions) => {
    void passedReadOptions(options);
    const words = foldTyped(readText(text, 'INVALID_ARGUMENT')).toLowerCase().replace(/ +/g, ' ');
    const match = TERMS.exec(/^due (?:up)?on receipt$/.test(words) ? 'net 0' : words);
    if (!match) {
      const examples = '"net 30", "2/10 net 30", "net 30 eom", "net 1 month" or "due on receipt"';
      throw worded(expected(`terms such as ${examples}`, text), 'must be payment terms such as "net 30"');
    }
    const [, percent = '0', discountDays = '0', count, months, eom] = match;
    return PaymentTerms.of({
      ...(months === undefined ? { netDays: Number(count) } : { netMonths: Number(count) }),
      endOfMonth: eom !== undefined,
      discount: `${percent}%`,
      discountDays: Number(discountDays),
    });
  };

  /** Reads the JSON form, which is the text that `parse` reads. */
  static readonly fromJSON: FromJSON<PaymentTerms> = (json, options?: ReadOptions) =>
    PaymentTerms.parse(json as string, options);

  /** Whether these are PaymentTerms, also from another copy of the package. */
  static is(this: void, input: unknown): input is PaymentTerms {
    return tagOf(input) === 'centime.PaymentTerms';
  }

  /** A Standard Schema that reads the text form. */
  static get schema(): Schema<string, PaymentTerms> {
    return schemaOf(PaymentTerms, () => textSchema('PaymentTerms', 'When an invoice is due', '2/10 net 30'));
  }

  get [Symbol.toStringTag](): 'centime.PaymentTerms' {
    return 'centime.PaymentTerms';
  }

  /**
   * The last day to pay. Months keep the day of issue, or end on the last day of a shorter month. With a calendar, a
   * closed day gives way to the next business day.
   */
  dueDate(issued: PlainDate, calendar?: BusinessCalendar): PlainDate {
    const inMonthDue = readDate(issued).plus({ months: this.netMonths });
    return onBusinessDay(this.daysAfter(inMonthDue, this.netDays), calendar);
  }

  /** The total, less the discount if it is paid by the discount's last day. `rounding` applies to the discount. */
  amountDue<Code extends string>(total: Money<Code>, options: AmountDueOptions): Money<Code> {
    const { issued, paid, calendar, ...roundingOptions } = readFields(options, [
      'issued',
      'paid',
      'calendar',
      'rounding',
      'roundingMode',
    ]);
    // A short month can bring the due date forward, and no discount outlasts that.
    const lastDay = earlier(this.daysAfter(readDate(issued), this.discountDays ?? 0), this.dueDate(issued));
    const discount = readDate(paid).isAfter(onBusinessDay(lastDay, calendar)) ? null : this.discount;
    return readMoney(total).minus(total.percent(discount ?? '0%', roundingOptions));
  }

  /** The terms in their usual short form, such as `'2/10 net 30'` or `'net 1 month eom'`. */
  toString(): string {
    const discount = this.discount ? `${this.discount.value}/${this.discountDays} ` : '';
    const months = this.netMonths === 1 ? '1 month' : `${this.netMonths} months`;
    const text = `${discount}net ${this.netMonths === 0 ? this.netDays : months}${this.endOfMonth ? ' eom' : ''}`;
    return text === 'net 0' ? 'due on receipt' : text;
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  private daysAfter(date: PlainDate, days: number): PlainDate {
    return (this.endOfMonth ? date.endOf('month') : date).plus({ days });
  }
}

function readCount(name: string, input: unknown = 0): number {
  const count = readInteger(name, input);
  if (count < 0 || count > MAX_COUNT) throw outOfRange(`${name} must be from 0 to ${MAX_COUNT}, but got ${count}.`);
  return count;
}

/** A discount of 0% is no discount. */
function readDiscount(fields: PaymentTermsFields, longest: number): Pick<PaymentTerms, 'discount' | 'discountDays'> {
  const discount = inOptionalField('discount', fields.discount, readDiscountRate);
  const { discountDays: days = null } = fields;
  if ((discount === null) !== (days === null)) {
    throw invalidArgument('discount and discountDays go together. Pass both, or neither.');
  }
  const discountDays = readCount('discountDays', days ?? 0);
  if (discountDays > longest) {
    const error = invalidArgument(`With ${discountDays} discountDays, the discount outlasts the due date.`);
    throw worded(error, 'must not have a discount that outlasts the due date');
  }
  return discount && discount.value !== '0' ? { discount, discountDays } : { discount: null, discountDays: null };
}

function readDiscountRate(input: PercentLike): Percent {
  const percent = readPercent(input);
  if (DISCOUNT.test(percent.value)) return percent;
  const error = invalidArgument(
    `A discount is from 0% to below 100%, with at most 6 decimals, but got ${show(percent)}.`,
  );
  throw isShare(percentFactor(percent))
    ? worded(error, 'must be below 100%, with at most 6 decimals', { max: 100, decimals: 6 })
    : notAShare(error);
}

function onBusinessDay(date: PlainDate, calendar: BusinessCalendar | undefined): PlainDate {
  if (calendar === undefined) return date;
  if (!BusinessCalendar.is(calendar)) throw expected('a BusinessCalendar', calendar);
  return calendar.adjust(date, 'following');
}
