// The lines of an invoice: as callers give them, and as an invoice holds them.
import { isFields, readFields } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import type { Rounding } from '../../core/rounding.js';
import type { Numeric } from '../../money/base/numeric.js';
import type { MoneyJSON } from '../../money/currency/amount-forms.js';
import type { Currency } from '../../money/currency/currency.js';
import { Money, readMoney } from '../../money/money.js';
import type { Percent, PercentLike } from '../../money/percent.js';
import type { Price } from '../../money/price.js';
import { readChargedAmount } from '../internal/amounts.js';
import { inField, mapItems } from '../internal/field-errors.js';
import type { TieredPrice } from '../tiers/tiered-price.js';
import { isGiven, readDiscount, readLabel, readName } from './field-readers.js';
import { priceCharge, type PricingInput, readPricing } from './line-pricing.js';
import { TAX_KEYS, type Taxed, type TaxFields, type TaxInput, type TaxReader } from './taxes.js';

/** What any line may have, however it is priced and taxed. */
export interface LineDetails<Code extends string = string> {
  /** Your own name for the line, unique on the invoice. `shares` gives it back, and `refund` takes it. */
  readonly id?: string | null | undefined;
  readonly description?: string | null | undefined;
  /** From 0% to 100% of price times quantity, after that is rounded. */
  readonly discount?: PercentLike | null | undefined;
  /** Amounts that come off this line. */
  readonly allowances?: Iterable<Money<Code>> | undefined;
  /** Amounts that are added to this line. */
  readonly charges?: Iterable<Money<Code>> | undefined;
}

/** A line with a price, a quantity and one tax. {@link LineInput} has the other forms too. */
export interface LineFields<Code extends string = string> extends LineDetails<Code> {
  /** A negative amount, such as a plan change's credit, is held as a price with the quantity negated. */
  readonly price: Price<Code> | Money<Code>;
  /** Negative for something that is credited. */
  readonly quantity: Numeric;
  /** The quantity that the price is for. The default is 1. */
  readonly per?: Numeric | undefined;
  readonly tax: PercentLike;
  /** Keeps apart taxes of one rate, such as "Z" (zero-rated) and "E" (exempt). */
  readonly taxCategory?: string | null | undefined;
}

/** What a subscription charges, as a line. The line comes to exactly `amount`, and keeps no `kind`, `at` or `period`. */
export interface ChargeLineFields<Code extends string = string> extends LineDetails<Code> {
  /** The total for the whole quantity, negative for a credit. */
  readonly amount: Money<Code>;
  readonly quantity: Numeric;
  /** The line's description, unless it is given one. */
  readonly plan: string;
  readonly kind: string;
  readonly at: unknown;
  readonly period: unknown;
}

/** A {@link ChargeLineFields} that may have been through JSON, and may be for an add-on, a meter or a minimum. */
export interface AnyChargeLineFields<Code extends string = string> extends Omit<
  ChargeLineFields<Code>,
  'amount' | 'discount'
> {
  readonly amount: Money<Code> | MoneyJSON<Code>;
  /** An amount is the charge's own discount, which is off its `amount` already. A percentage comes off on top. */
  readonly discount?: PercentLike | Money<Code> | MoneyJSON<Code> | null | undefined;
  /** Its name is the line's description in place of the plan's, unless the line is given one. */
  readonly item?: { readonly type: string; readonly name: string } | null | undefined;
}

/** A line that comes to what tiers charge for its quantity. It is held with that total as its price, and no tiers. */
export interface TieredLineFields<Code extends string = string> extends LineDetails<Code> {
  readonly price: TieredPrice<Code>;
  /** Negative to credit what that many units cost. */
  readonly quantity: Numeric;
}

/** A line in any form: with a price, with tiers or from a subscription's charge, and with one `tax` or a list of `taxes`. */
export type LineInput<Code extends string = string> =
  | LineFields<Code>
  | (Omit<LineFields<Code>, 'tax' | 'taxCategory'> & { readonly taxes: Iterable<TaxFields> })
  | ((ChargeLineFields<Code> | AnyChargeLineFields<Code> | TieredLineFields<Code>) &
      (Pick<LineFields, 'tax' | 'taxCategory'> | { readonly taxes: Iterable<TaxFields> }));

/** A line with its net. Those of an invoice have the optional fields too: see {@link HeldLine}. */
export interface InvoiceLine<Code extends string = string> extends Pick<Taxed, 'tax' | 'taxCategory'> {
  readonly id?: string | null;
  readonly description: string | null;
  readonly price: Price<Code>;
  readonly quantity: string;
  readonly per: string;
  readonly discount?: Percent | null;
  /** Null unless the line was given `taxes`. */
  readonly taxes?: Taxed['taxes'];
  readonly allowances: readonly Money<Code>[];
  readonly charges: readonly Money<Code>[];
  /**
   * Price times quantity, less the line's own discount and allowances, plus its charges, and without tax. What is
   * spread over the lines is not in it: `shares` has that.
   */
  readonly net: Money<Code>;
  /** The same with tax, where prices include it. Otherwise null, since tax belongs to the category. */
  readonly gross: Money<Code> | null;
}

/**
 * A line as an invoice holds it, with every field. It can be passed to another invoice.
 *
 * Its `taxes` is null if it was given one `tax`. Otherwise its `tax` is the first rate, or 0%. To change from one form
 * to the other, set the old field to `undefined`: `{ ...line, tax: undefined, taxes: [] }`.
 */
export type HeldLine<Code extends string = string> = Required<InvoiceLine<Code>>;

export type CheckedLine = Omit<HeldLine, 'net' | 'gross'>;

/** Every field that any form of line has. */
interface LooseLine extends PricingInput, TaxInput, Partial<Omit<AnyChargeLineFields, keyof PricingInput>> {
  readonly net?: Money;
  readonly gross?: Money | null;
}

const NONE: readonly Money[] = /* @__PURE__ */ Object.freeze([]);

const DETAIL_KEYS = ['id', 'description', 'discount', 'allowances', 'charges'] as const;
const LINE_KEYS = ['price', 'quantity', 'per', ...TAX_KEYS, ...DETAIL_KEYS] as const;
const HELD_LINE_KEYS = [...LINE_KEYS, 'net', 'gross'] as const;
const CHARGE_KEYS = [
  'at',
  'kind',
  'plan',
  'item',
  'quantity',
  'period',
  'amount',
  ...TAX_KEYS,
  ...DETAIL_KEYS,
] as const;

export function readLine(input: LineInput, currency: Currency, rounding: Rounding, taxReader: TaxReader): CheckedLine {
  const isCharge = isFields(input) && 'amount' in input && 'kind' in input;
  // A whole line of another invoice may come back. A lone net or gross would be ignored, and so is refused.
  const isHeld = isFields(input) && 'net' in input && 'gross' in input;
  const line = readFields<LooseLine>(input, isCharge ? CHARGE_KEYS : isHeld ? HELD_LINE_KEYS : LINE_KEYS);
  const { price, quantity, per } = isCharge ? priceCharge(line, currency) : readPricing(line, currency, rounding);
  const { tax, taxCategory, taxes } = taxReader.read(line);
  return {
    id: isGiven(line.id) ? readName('id', line.id) : null,
    description: line.description === undefined ? describeCharge(line) : readLabel('description', line.description),
    price,
    quantity,
    per,
    discount: isCharge ? readChargeDiscount(line.discount, currency) : readLineDiscount(line.discount),
    tax,
    taxCategory,
    taxes,
    allowances: readAmounts('allowances', line.allowances, currency),
    charges: readAmounts('charges', line.charges, currency),
  };
}

/** A line that comes back from an invoice of shelf prices would be taxed a second time under the default. */
export function requireUntaxed(line: LineInput): void {
  if (!Money.is((line as LooseLine).gross)) return;
  throw invalidArgument('This line is from an invoice whose prices include tax. Pass pricesIncludeTax too.');
}

/** Null for a line that is not a charge. */
function describeCharge({ item, plan }: LooseLine): string | null {
  return isGiven(item) ? inField('item', () => readName('name', item.name)) : readLabel('plan', plan);
}

function readLineDiscount(discount: LooseLine['discount']): Percent | null {
  return isGiven(discount) ? readDiscount('discount', discount) : null;
}

/** A subscription's own discount is an amount, which has come off the charge already. */
function readChargeDiscount(discount: LooseLine['discount'], currency: Currency): Percent | null {
  if (!Money.is(discount) && !isFields(discount)) return readLineDiscount(discount);
  inField('discount', () => readChargedAmount(discount, currency));
  return null;
}

function readAmounts(name: string, amounts: Iterable<Money> | undefined, currency: Currency): readonly Money[] {
  const checked = amounts === undefined ? NONE : mapItems(name, amounts, (amount) => readMoney(amount).as(currency));
  return checked.length === 0 ? NONE : checked;
}
