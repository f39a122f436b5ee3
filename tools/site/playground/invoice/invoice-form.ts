// The invoice as it is typed, and how it becomes an Invoice.
import {
  defineRecord,
  defineScalar,
  Invoice,
  type Issue,
  list,
  Money,
  optional,
  Percent,
  Price,
  type TaxFields,
  type TaxRounding,
} from 'centime/lite';
import { keyed } from '../controls/rows.js';
import { blaming, Quantity, readForm } from '../form.js';

export const TAX_KINDS = { plain: 'On the price', compound: 'On taxes too', withheld: 'Withheld' };
export const TAX_ROUNDINGS: Record<TaxRounding, string> = {
  category: 'Per tax',
  line: 'Per line',
  unit: 'Per unit',
};

export interface TaxRow {
  key: number;
  name: string;
  rate: string;
  kind: keyof typeof TAX_KINDS;
}

export interface LineRow {
  key: number;
  description: string;
  quantity: string;
  price: string;
  /** The keys of the taxes that apply. */
  taxes: number[];
}

export interface InvoiceForm {
  currency: string;
  locale: string;
  pricesIncludeTax: boolean;
  taxRounding: TaxRounding;
  /** An amount, a percentage with its sign, or nothing. */
  coupon: string;
  taxes: TaxRow[];
  lines: LineRow[];
}

export function taxRow(name: string, rate: string, kind: TaxRow['kind'] = 'plain'): TaxRow {
  return keyed({ name, rate, kind });
}

export function lineRow(description: string, quantity: string, price: string, taxes: readonly TaxRow[]): LineRow {
  return keyed({ description, quantity, price, taxes: taxes.map(({ key }) => key) });
}

class Name extends defineScalar('Name', { type: 'string', normalize: (text) => text.trim() }) {}
class Tax extends defineRecord('Tax', { name: Name, rate: Percent }) {}

/** What is typed. Its amounts are in the currency that is chosen. */
function typedPartOf({ currency, coupon }: InvoiceForm) {
  const Line = defineRecord('Line', { description: optional(Name), quantity: Quantity, price: Price.in(currency) });
  return defineRecord('TypedInvoice', {
    lines: list(Line),
    taxes: list(Tax),
    coupon: optional(coupon.includes('%') ? Percent : Money.in(currency)),
  });
}

/** The places in `form.taxes` of the taxes that apply to a line. */
function taxesOn(form: InvoiceForm, line: number): number[] {
  return form.taxes.flatMap(({ key }, index) => (form.lines[line]?.taxes.includes(key) ? [index] : []));
}

function taxFieldsOf(form: InvoiceForm, typed: readonly Tax[], line: number): TaxFields[] {
  const places = taxesOn(form, line);
  const taxes = typed
    .map(({ name, rate }, index) => ({ name: name.value, rate, kind: form.taxes[index]?.kind }))
    .filter((_, index) => places.includes(index));
  return taxes.map(({ name, rate, kind }, index) => {
    const earlier = taxes.slice(0, index).filter((tax) => tax.kind !== 'withheld');
    return { name, rate, on: kind === 'compound' ? earlier.map((tax) => tax.name) : [], withheld: kind === 'withheld' };
  });
}

/** The control behind a path in what `Invoice.of` takes. */
function controlOf(form: InvoiceForm, [part, line, field, tax, taxField]: Issue['path']): string | undefined {
  if (part === 'allowances') return 'coupon';
  if (part !== 'lines') return undefined;
  if (field === 'description' || field === 'quantity' || field === 'price') return `lines.${line}.${field}`;
  const place = taxesOn(form, Number(line))[Number(tax)];
  return place !== undefined && (taxField === 'name' || taxField === 'rate') ? `taxes.${place}.${taxField}` : undefined;
}

/** @throws A `ValidationError` that names the controls that are refused, or an error that is no one control's. */
export function readInvoice(form: InvoiceForm): Invoice {
  const { currency, pricesIncludeTax, taxRounding } = form;
  const typed = readForm(typedPartOf(form), form);
  const lines = typed.lines.map(({ description, quantity, price }, index) => ({
    description: description?.value ?? `Line ${index + 1}`,
    quantity: quantity.value,
    price,
    taxes: taxFieldsOf(form, typed.taxes, index),
  }));
  const { coupon } = typed;
  const allowances = coupon ? [Percent.is(coupon) ? { percent: coupon } : { amount: coupon }] : [];
  return blaming(
    (path) => controlOf(form, path),
    () => Invoice.of({ currency, pricesIncludeTax, taxRounding, lines, allowances }),
  );
}
