// The tax breakdown of an invoice or a credit note, and the totals that follow from it.
import type { Currency } from '../../money/currency/currency.js';
import { type Money, moneyOf } from '../../money/money.js';
import type { Percent } from '../../money/percent.js';
import { type Entry, taxesInBase, type TaxIdentity, type TaxStep } from './tax-plans.js';

/** The tax of one name, category and rate. The rows of an invoice have the optional fields too: see {@link HeldTaxRow}. */
export interface TaxBreakdownRow<Code extends string = string> {
  readonly taxCategory: string | null;
  readonly rate: Percent;
  /** What the tax is charged on: the net, and any taxes that it is `on`. */
  readonly taxable: Money<Code>;
  readonly tax: Money<Code>;
  /** Null for a rate that was given as `tax`. */
  readonly name?: string | null;
  /** Whether this row counts towards `withheld` instead of `tax`. */
  readonly withheld?: boolean;
}

/** A row of the breakdown as an invoice or a credit note holds it, with every field. */
export type HeldTaxRow<Code extends string = string> = Required<TaxBreakdownRow<Code>>;

export function breakdownRow(identity: TaxIdentity, taxable: Money, tax: Money): HeldTaxRow {
  const { taxCategory, rate, name, withheld } = identity;
  return Object.freeze({ taxCategory, rate, taxable, tax, name, withheld });
}

/** Sums the entries of one invoice into a row for each tax, in the order of first appearance. */
export function breakdownOf(entries: Iterable<Entry>, currency: Currency): HeldTaxRow[] {
  const sums = new Map<TaxIdentity, { taxable: bigint; tax: bigint }>();
  for (const { plan, net, taxes } of entries) {
    for (let index = 0; index < plan.length; index++) {
      const step = plan[index] as TaxStep;
      const sum = sums.get(step.identity) ?? { taxable: 0n, tax: 0n };
      sum.taxable += net + taxesInBase(step, taxes);
      sum.tax += taxes[index] as bigint;
      sums.set(step.identity, sum);
    }
  }
  return [...sums].map(([identity, { taxable, tax }]) =>
    breakdownRow(identity, moneyOf(taxable, currency), moneyOf(tax, currency)),
  );
}

/** The totals that follow from a net and a breakdown. */
export function totalsOf(net: Money, rows: readonly HeldTaxRow[]): Record<'net' | 'tax' | 'gross' | 'withheld', Money> {
  let tax = 0n;
  let withheld = 0n;
  for (const row of rows) {
    if (row.withheld) withheld += row.tax.minor;
    else tax += row.tax.minor;
  }
  const { currency, minor } = net;
  return {
    net,
    tax: moneyOf(tax, currency),
    gross: moneyOf(minor + tax, currency),
    withheld: moneyOf(withheld, currency),
  };
}
