import {
  type AdjustmentFields,
  CreditNote,
  type HeldAdjustment,
  type HeldLine,
  type HeldTaxRow,
  Invoice,
  type CreditNoteLine,
  type HeldCoupon,
  type RefundedLine,
  type Settlement,
  type SubscriptionChargeJSON,
  type TieredPrice,
  type InvoiceAdjustment,
  type InvoiceLine,
  type InvoiceTax,
  type Price,
  type TaxBreakdownRow,
  type Taxed,
  type InvoiceFields,
  type LineFields,
  Money,
  type Percent,
  type PercentLike,
  PlainDate,
  Subscription,
  Interval,
} from 'centime';
import { expectTypeOf } from 'vitest';

const eur = Money.of('10', 'EUR');
const usd = Money.of('10', 'USD');
const taxes = [{ name: 'GST', rate: '5%' }];
const invoice = Invoice.of({
  currency: 'EUR',
  lines: [
    { id: 'mug', price: eur, quantity: 1, discount: '10%', tax: '19%' },
    { price: eur, quantity: 1, taxes },
  ],
  allowances: [{ percent: '10%' }, { amount: eur, description: 'Coupon' }],
  charges: [{ amount: eur, taxes: [] }],
  prepaid: eur,
  roundDueTo: 'cash',
});

expectTypeOf(invoice.due).toEqualTypeOf<Money<'EUR'>>();
expectTypeOf(invoice.shares()[0]!.gross).toEqualTypeOf<Money<'EUR'>>();
expectTypeOf(invoice.summary().due.currency).toEqualTypeOf<'EUR'>();
expectTypeOf(invoice.refund({ amount: eur })).toEqualTypeOf<CreditNote<'EUR'>>();
expectTypeOf(invoice).toExtend<Invoice>();
expectTypeOf(invoice.refund({ lines: [{ line: 'mug' }], after: [] })).toExtend<CreditNote>();

// What an invoice holds goes onto another.
Invoice.of({ currency: 'EUR', lines: invoice.lines, allowances: invoice.allowances, charges: invoice.charges });
expectTypeOf(invoice.lines[0]!).toExtend<LineFields<'EUR'>>();
expectTypeOf(invoice.charges[0]!).toExtend<AdjustmentFields<'EUR'>>();

// Code that knows of one tax only reads what it always did.
declare const fields: InvoiceFields<'EUR'>;
expectTypeOf([...fields.lines][0]!.tax).toEqualTypeOf<PercentLike>();
expectTypeOf(Invoice.of(fields)).toEqualTypeOf<Invoice<'EUR'>>();
expectTypeOf(invoice.lines[0]!.tax).toEqualTypeOf<Percent>();
expectTypeOf(invoice.toJSON().allowances[0]!.amount).toEqualTypeOf<string>();

// A line, an allowance or a row can be written by hand without the fields that few invoices use.
declare const rate: Percent;
declare const price: Price<'EUR'>;
const taxed = { tax: rate, taxCategory: null };
const ownRow: TaxBreakdownRow<'EUR'> = { taxCategory: null, rate, taxable: eur, tax: eur };
const ownAllowance: InvoiceAdjustment<'EUR'> = { ...taxed, amount: eur, net: eur };
const ownLine: InvoiceLine<'EUR'> = {
  ...taxed,
  description: null,
  price,
  quantity: '1',
  per: '1',
  allowances: [],
  charges: [],
  net: eur,
  gross: null,
};
Invoice.of({ currency: 'EUR', lines: [ownLine], allowances: [ownAllowance] });
expectTypeOf([ownRow, ...invoice.taxBreakdown]).toExtend<TaxBreakdownRow<'EUR'>[]>();

// What is read from an invoice has them all.
expectTypeOf(invoice.lines[0]!).toEqualTypeOf<HeldLine<'EUR'>>();
expectTypeOf(invoice.lines[0]!).toExtend<InvoiceLine<'EUR'> & Taxed>();
expectTypeOf(invoice.lines[0]!.id).toEqualTypeOf<string | null>();
expectTypeOf(invoice.lines[0]!.discount).toEqualTypeOf<Percent | null>();
expectTypeOf(invoice.lines[0]!.taxes).toEqualTypeOf<readonly InvoiceTax[] | null>();
expectTypeOf(invoice.charges[0]!).toEqualTypeOf<HeldAdjustment<'EUR'>>();
expectTypeOf(invoice.charges[0]!.spread).toEqualTypeOf<boolean>();
expectTypeOf(invoice.charges[0]!.base).toEqualTypeOf<Money<'EUR'> | null>();
expectTypeOf(invoice.taxBreakdown[0]!.name).toEqualTypeOf<string | null>();
expectTypeOf(invoice.refund({ amount: eur }).taxBreakdown[0]!).toEqualTypeOf<HeldTaxRow<'EUR'>>();

const at = PlainDate.of(2025, 1, 1);
const subscription = Subscription.start({ plan: { name: 'Team', price: eur, every: 'P1M' }, at });
const charges = subscription.charges(Interval.of(at, at.plus({ months: 1 })));
Invoice.of({ currency: 'EUR', lines: charges.map((charge) => ({ ...charge, tax: '19%' })) });
Invoice.of({ currency: 'EUR', lines: charges.map((charge) => ({ ...charge, taxes })) });

declare const storedCharge: SubscriptionChargeJSON<'EUR'>;
declare const tiered: TieredPrice<'EUR'>;
Invoice.of({
  currency: 'EUR',
  lines: [
    { ...storedCharge, tax: '19%' },
    { price: tiered, quantity: 5, taxes },
  ],
});

Invoice.of({ currency: 'EUR', lines: [], coupons: [{ percent: '10%', lines: ['mug'] }, { amount: eur }] });
Invoice.of({ currency: 'EUR', lines: invoice.lines, coupons: invoice.coupons });
expectTypeOf(invoice.coupons).toEqualTypeOf<readonly HeldCoupon<'EUR'>[] | undefined>();
expectTypeOf(invoice.settle(eur)).toEqualTypeOf<Settlement<'EUR'>>();

const note = invoice.refund({ lines: [{ line: 0, amount: eur }], itemize: true });
expectTypeOf(note.lines[0]!).toEqualTypeOf<CreditNoteLine<Money<'EUR'>>>();
expectTypeOf(note.lines[0]!).toExtend<RefundedLine>();
expectTypeOf(note.summary().lines).toExtend<RefundedLine[]>();
expectTypeOf(Invoice.in('EUR').parse('')).toEqualTypeOf<Invoice<'EUR'>>();
expectTypeOf(CreditNote.parse('').as('EUR')).toEqualTypeOf<CreditNote<'EUR'>>();

// @ts-expect-error: two currencies
Invoice.of({ currency: 'USD', lines: [{ price: tiered, quantity: 5, taxes }] });
// @ts-expect-error: two currencies
Invoice.of({ currency: 'EUR', lines: [], coupons: [{ amount: usd }] });
// @ts-expect-error: two currencies
void invoice.settle(usd);
// @ts-expect-error: two currencies
void invoice.refund({ lines: [{ line: 0, amount: usd }] });
// @ts-expect-error: a charge needs a tax
Invoice.of({ currency: 'EUR', lines: charges });
// @ts-expect-error: two currencies
Invoice.of({ currency: 'USD', lines: charges.map((charge) => ({ ...charge, tax: '19%' })) });
// @ts-expect-error: a line needs a tax
Invoice.of({ currency: 'EUR', lines: [{ price: eur, quantity: 1 }] });
// @ts-expect-error: two currencies
Invoice.of({ currency: 'EUR', lines: [], prepaid: usd });
// @ts-expect-error: two currencies
void invoice.refund({ amount: usd });
// @ts-expect-error: an amount, or lines
void invoice.refund({ amount: eur, lines: [{ line: 0 }] });
