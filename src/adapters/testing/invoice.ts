import fc, { type Arbitrary } from 'fast-check';
import {
  type AdjustmentInput,
  type CouponInput,
  type CreditNote,
  Invoice,
  type LineInput,
  type TaxFields,
} from '../../billing/index.js';
import { readChoice, readFlag, readOptions } from '../../core/arguments.js';
import { attempt } from '../../core/errors.js';
import { type CodeOf, type CurrencyLike, Money, type PercentLike, type Price } from '../../money/index.js';
import { currencyFor, type InCurrency } from './currency.js';
import { anyFactor, anyPercent, anyPrice, anyRoundingMode } from './money.js';

/** The options of `anyInvoice`. */
export interface AnyInvoiceOptions<T extends CurrencyLike> extends InCurrency<T> {
  /**
   * `'basic'`, the default, gives invoices with one tax on each item, which fit the default columns. `'all'` adds ids,
   * several, compound and withheld taxes, discounts, spread allowances and charges, prepaid amounts and cash rounding.
   */
  readonly features?: 'basic' | 'all' | undefined;
  /** Whether to add `coupons`. The default columns do not hold them, and `'all'` alone has none. */
  readonly coupons?: boolean | undefined;
}

/** Invoices in every tax mode, with allowances, charges and negative quantities. `{ features: 'all' }` adds the rest. */
export function anyInvoice<T extends CurrencyLike = string>(
  options?: AnyInvoiceOptions<T>,
): Arbitrary<Invoice<CodeOf<T>>> {
  const features = readChoice('features', options?.features ?? 'basic', ['basic', 'all']);
  const invoices = currencyFor(options).chain(features === 'all' ? invoicesWithAllFeatures : basicInvoices);
  return (readFlag('coupons', options?.coupons) ? invoices.chain(withCoupons) : invoices) as Arbitrary<
    Invoice<CodeOf<T>>
  >;
}

/**
 * Credit notes for a line or an amount, of invoices with all features. Some are the second note of their invoice.
 * `{ features: 'all' }` adds amounts of one line, itemized lines, and notes with a `roundingAmount`.
 */
export function anyCreditNote<T extends CurrencyLike = string>(
  options?: Omit<AnyInvoiceOptions<T>, 'coupons'>,
): Arbitrary<CreditNote<CodeOf<T>>> {
  const { currency, features = 'basic' } = readOptions(options, ['currency', 'features']);
  const hasAll = readChoice('features', features, ['basic', 'all']) === 'all';
  const invoices = (anyInvoice({ currency, features: 'all', coupons: hasAll }) as Arbitrary<Invoice>).filter(
    ({ gross, lines }) => gross.minor > 1n && lines.length > 0,
  );
  const choices = fc.record({
    isSecond: fc.boolean(),
    pick: fc.option(fc.nat()),
    isOtherSize: hasAll ? fc.boolean() : fc.constant(false),
    itemize: hasAll ? fc.boolean() : fc.constant(false),
  });
  const notes = fc.tuple(invoices, choices).map(([invoice, chosen]) => noteOf(invoice, chosen));
  return notes.filter(({ roundingAmount }) => hasAll || !roundingAmount) as Arbitrary<CreditNote<CodeOf<T>>>;
}

interface NoteChoices {
  readonly isSecond: boolean;
  /** Picks a line. Null is for an amount of the invoice. */
  readonly pick: number | null;
  /** Refunds an amount of the line in place of its units, or all that is left of the invoice in place of a third. */
  readonly isOtherSize: boolean;
  readonly itemize: boolean;
}

function noteOf(invoice: Invoice, { isSecond, pick, isOtherSize, itemize }: NoteChoices): CreditNote {
  const third = invoice.gross.dividedBy(3, { rounding: 'ceil' });
  const after = isSecond ? [invoice.refund({ amount: third })] : [];
  // Beside a negative item, a line may not be refundable by itself.
  if (pick === null || invoice.shares().some(({ gross }) => gross.isNegative())) {
    const rest = isSecond ? invoice.gross.minus(third) : invoice.gross;
    return invoice.refund({ amount: isOtherSize ? rest : third, after });
  }
  const line = pick % invoice.lines.length;
  const ofUnits = invoice.refund({ lines: [{ line }], after, itemize });
  const amount = ofUnits.gross.dividedBy(-3, { rounding: 'trunc' });
  return isOtherSize && amount.isPositive() ? invoice.refund({ lines: [{ line, amount }], after, itemize }) : ofUnits;
}

/** The same invoice with up to three coupons, of which some are for some of its lines. */
function withCoupons(invoice: Invoice): Arbitrary<Invoice> {
  const { currency } = invoice;
  const ids = invoice.lines.flatMap(({ id }) => id ?? []);
  const details = { description: sometimes(fc.constant('SPRING')), lines: sometimes(fc.subarray(ids)) };
  const coupon: Arbitrary<CouponInput> = fc.oneof(
    fc.record({ ...details, percent: anyPercent() }),
    fc.record({ ...details, amount: basicParts(currency).amount }),
  );
  const { lines, allowances, charges, pricesIncludeTax, taxRounding, rounding, taxRoundingMode, prepaid } = invoice;
  const { roundDueTo, dueRoundingMode, roundingAmount } = invoice;
  const dueRounding = roundDueTo ? { roundDueTo, dueRoundingMode } : { roundingAmount };
  const fields = { currency, lines, allowances, charges, pricesIncludeTax, taxRounding, rounding, taxRoundingMode };
  return fc
    .array(coupon, { maxLength: 3 })
    .map((coupons) => Invoice.of({ ...fields, prepaid, ...dueRounding, coupons }));
}

function few<Item>(item: Arbitrary<Item>): Arbitrary<Item[]> {
  return fc.array(item, { maxLength: 2 });
}

function sometimes<Item>(item: Arbitrary<Item>): Arbitrary<Item | undefined> {
  return fc.oneof(fc.constant(undefined), item);
}

/** An arbitrary for each field of an object, as `fc.record` takes them. */
type Model<Fields> = { [Key in keyof Fields]: Arbitrary<Fields[Key]> };

interface BasicParts {
  amount: Arbitrary<Money>;
  taxed: Model<{ tax: PercentLike; taxCategory: string | null }>;
  priced: Model<{ price: Price; quantity: number | string; per: number }>;
  adjusted: Model<{ allowances: Money[]; charges: Money[] }>;
  modes: Model<Pick<Invoice, 'pricesIncludeTax' | 'taxRounding'>>;
}

function basicParts(currency: CurrencyLike): BasicParts {
  const amount = fc.nat(5000).map((minor) => Money.fromMinor(minor, currency));
  const quantity = fc.oneof(fc.integer({ min: -5, max: 20 }), anyFactor());
  return {
    amount,
    taxed: { tax: fc.oneof(fc.constant('19%'), anyPercent()), taxCategory: fc.constantFrom(null, 'S') },
    priced: { price: anyPrice({ currency }), quantity, per: fc.constantFrom(1, 1, 12) },
    adjusted: { allowances: few(amount), charges: few(amount) },
    modes: { pricesIncludeTax: fc.boolean(), taxRounding: fc.constantFrom('category', 'line', 'unit') },
  };
}

function basicInvoices(currency: CurrencyLike): Arbitrary<Invoice> {
  const { amount, taxed, priced, adjusted, modes } = basicParts(currency);
  return fc
    .record({
      lines: fc.array(fc.record({ ...priced, ...taxed, ...adjusted }), { maxLength: 6 }),
      allowances: few(fc.record({ amount, ...taxed })),
      charges: few(fc.record({ amount, ...taxed })),
      ...modes,
    })
    .map((fields) => Invoice.of({ currency, ...fields }));
}

/** Up to three taxes. Their names and rates recur, so that different lists share rows of the breakdown. */
function taxLists(): Arbitrary<TaxFields[]> {
  const rate = fc.oneof(fc.constantFrom('5%', '9.975%'), anyPercent());
  const tax = fc.record({
    rate,
    category: fc.constantFrom(null, 'S'),
    compound: fc.boolean(),
    withheld: fc.constantFrom(false, false, true),
  });
  return fc.array(tax, { maxLength: 3 }).map((taxes) => {
    const names = ['A', 'B', 'C'];
    return taxes.map(({ compound, ...rest }, index) => ({
      ...rest,
      name: names[index] as string,
      on: compound ? names.slice(0, index) : [],
    }));
  });
}

function invoicesWithAllFeatures(currency: CurrencyLike): Arbitrary<Invoice> {
  const { amount, taxed, priced, adjusted, modes } = basicParts(currency);
  const merged = <A, B>(a: Arbitrary<A>, b: Arbitrary<B>): Arbitrary<A & B> =>
    fc.tuple(a, b).map(([one, other]) => ({ ...one, ...other }));
  const taxes = fc.oneof(fc.record(taxed), fc.record({ taxes: taxLists() }));
  const line = merged(
    fc.record({ ...priced, ...adjusted, discount: sometimes(anyPercent()), hasId: fc.boolean() }),
    taxes,
  );
  const description = sometimes(fc.constantFrom('Coupon', 'Shipping'));
  const size = fc.oneof(fc.record({ description, amount }), fc.record({ description, percent: anyPercent() }));
  const adjustments = few(fc.oneof(size, merged(size, taxes)));
  const dueRounding = fc.oneof(
    fc.record({ roundDueTo: sometimes(fc.constantFrom('cash', 1, 5)) }),
    fc.record({ roundingAmount: fc.integer({ min: -4, max: 4 }).map((minor) => Money.fromMinor(minor, currency)) }),
  );
  const document = fc.record({
    lines: fc.array(line, { maxLength: 6 }),
    allowances: adjustments,
    charges: adjustments,
    ...modes,
    rounding: sometimes(anyRoundingMode()),
    taxRoundingMode: sometimes(anyRoundingMode()),
    prepaid: sometimes(amount),
  });
  return merged(document, dueRounding).map(({ lines, allowances, charges, ...rest }) => {
    const named: LineInput[] = lines.map(({ hasId, ...fields }, index) => ({
      ...fields,
      id: hasId ? `line-${index}` : null,
    }));
    const build = (some: AdjustmentInput[], others: AdjustmentInput[]): Invoice =>
      Invoice.of({ currency, ...rest, lines: named, allowances: some, charges: others });
    // A discount cannot be more than the lines, and nothing can be spread over no lines. Such items are left out.
    const fitting = (items: AdjustmentInput[], tryOut: (chosen: AdjustmentInput[]) => Invoice): AdjustmentInput[] =>
      items.reduce<AdjustmentInput[]>(
        (chosen, item) => (attempt(() => tryOut([...chosen, item])).ok ? [...chosen, item] : chosen),
        [],
      );
    return build(
      fitting(allowances, (chosen) => build(chosen, [])),
      fitting(charges, (chosen) => build([], chosen)),
    );
  });
}
