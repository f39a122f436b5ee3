// The allowances and charges of a whole invoice: as callers give them, and as an invoice holds them.
import { readFields, readFlag } from '../../core/arguments.js';
import { invalidArgument, outOfRange, worded } from '../../core/errors.js';
import type { Currency } from '../../money/currency/currency.js';
import { type Money, readMoney } from '../../money/money.js';
import { type Percent, type PercentLike, readPercent } from '../../money/percent.js';
import { errorAt, inField } from '../internal/field-errors.js';
import { cameFromPercent, isGiven, readDiscount, readLabel } from './field-readers.js';
import { TAX_KEYS, type Taxed, type TaxFields, type TaxInput, type TaxReader } from './taxes.js';

/**
 * An allowance (an amount off) or a charge (an amount on top) on the whole invoice, with one tax.
 * {@link AdjustmentInput} has the other forms too.
 */
export interface AdjustmentFields<Code extends string = string> {
  readonly description?: string | null | undefined;
  readonly amount: Money<Code>;
  readonly tax: PercentLike;
  readonly taxCategory?: string | null | undefined;
}

/**
 * An allowance or a charge in any form: an `amount`, or a `percent` of the lines. With neither `tax` nor `taxes`, it is
 * spread over the lines by their amounts, and so is taxed as they are.
 */
export type AdjustmentInput<Code extends string = string> = {
  readonly description?: string | null | undefined;
  readonly tax?: PercentLike | undefined;
  readonly taxCategory?: string | null | undefined;
  readonly taxes?: Iterable<TaxFields> | null | undefined;
} & ({ readonly amount: Money<Code> } | { readonly percent: PercentLike });

/** An allowance or a charge with its net. Those of an invoice have the optional fields too: see {@link HeldAdjustment}. */
export interface InvoiceAdjustment<Code extends string = string> extends Pick<Taxed, 'tax' | 'taxCategory'> {
  readonly description?: string | null;
  /** As given, or what `percent` came to. It includes tax where prices do. */
  readonly amount: Money<Code>;
  readonly percent?: Percent | null;
  /** The sum of the lines that `percent` was taken of. Null without `percent`. */
  readonly base?: Money<Code> | null;
  /** Whether it is spread over the lines. It then has no tax of its own, and `tax` is 0%. */
  readonly spread?: boolean;
  /** Null unless the item was given `taxes`. */
  readonly taxes?: Taxed['taxes'];
  /** The amount without tax. */
  readonly net: Money<Code>;
}

/** An allowance or a charge as an invoice holds it, with every field. It can be passed to another invoice. */
export type HeldAdjustment<Code extends string = string> = Required<InvoiceAdjustment<Code>>;

/** `amount` counts only where there is no `percent`. */
export interface CheckedAdjustment extends Omit<HeldAdjustment, 'amount' | 'base' | 'net'> {
  readonly amount: Money | null;
}

export type AdjustmentKind = 'allowances' | 'charges';

/** Every field that any form has. One from another invoice comes back with its net, which is calculated again. */
interface LooseAdjustment extends TaxInput {
  readonly description?: string | null | undefined;
  readonly amount?: Money | undefined;
  readonly percent?: PercentLike | null | undefined;
  readonly base?: Money | null;
  readonly spread?: boolean;
  readonly net?: Money;
}

const KEYS = ['description', 'amount', 'percent', ...TAX_KEYS, 'spread', 'base', 'net'] as const;

export function readAdjustment(
  kind: AdjustmentKind,
  input: AdjustmentInput,
  currency: Currency,
  taxReader: TaxReader,
): CheckedAdjustment {
  const item = readFields<LooseAdjustment>(input, KEYS);
  const percent = isGiven(item.percent) ? readItsPercent(kind, item) : null;
  const spread = isSpread(item);
  const description = readLabel('description', item.description);
  const amount = percent ? null : inField('amount', () => readMoney(item.amount).as(currency));
  const { tax, taxCategory, taxes } = taxReader.read(spread ? { tax: '0%' } : item);
  return { description, amount, percent, tax, taxCategory, taxes, spread };
}

function readItsPercent(kind: AdjustmentKind, item: LooseAdjustment): Percent {
  const percent = kind === 'allowances' ? readDiscount('percent', item.percent) : readSurcharge(item.percent);
  if (!isGiven(item.amount) || cameFromPercent(item, percent)) return percent;
  const error = invalidArgument(
    'Give either amount or percent. On an item from another invoice, set the one that you do not want to undefined.',
  );
  throw errorAt(['percent'], worded(error, 'cannot be combined with an amount'));
}

function readSurcharge(input: unknown): Percent {
  const percent = inField('percent', () => readPercent(input));
  if (!percent.value.startsWith('-')) return percent;
  const error = outOfRange(`A charge cannot be ${percent.toString()}. For a discount, use allowances.`);
  throw errorAt(['percent'], worded(error, 'must not be negative'));
}

function isSpread({ tax, taxCategory, taxes, spread }: LooseAdjustment): boolean {
  const hasOtherTaxFields = isGiven(taxes) || isGiven(taxCategory);
  if (spread === undefined) return tax === undefined && !hasOtherTaxFields;
  if (!inField('spread', () => readFlag('spread', spread))) return false;
  // A held or stored item that is spread says 0% for its tax.
  if (!hasOtherTaxFields && (tax === undefined || inField('tax', () => readPercent(tax)).value === '0')) return true;
  const error = invalidArgument(
    'What is spread over the lines has no tax of its own. Pass spread: false to give it one.',
  );
  throw errorAt(['spread'], worded(error, 'cannot be combined with a tax'));
}
