import { CentimeError } from '../../core/errors.js';
import { divideAndRound, type Rounding } from '../../core/rounding.js';
import { show } from '../../core/show.js';
import { readFactor, tenTo } from '../../money/base/numeric.js';
import { percentFactor } from '../../money/base/percent-text.js';
import type { Currency } from '../../money/currency/currency.js';
import { type Money, moneyOf } from '../../money/money.js';
import type { Percent } from '../../money/percent.js';
import { ExactSum, proportionOf, sumOf, unlessExact } from './arithmetic.js';
import type { CheckedLine } from './lines.js';
import type { InvoiceTax, Taxed } from './taxes.js';

/** Where tax is rounded: once for each name, category and rate (as EN 16931), on each line, or on each unit price. */
export type TaxRounding = 'category' | 'line' | 'unit';

export const TAX_ROUNDINGS: readonly TaxRounding[] = ['category', 'line', 'unit'];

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

export interface TaxRules {
  readonly pricesIncludeTax: boolean;
  readonly taxRounding: TaxRounding;
  readonly rounding: Rounding;
  readonly taxRoundingMode: Rounding;
}

/** What tells the rows of a breakdown apart. */
export type TaxIdentity = Omit<HeldTaxRow, 'taxable' | 'tax'>;

/** One tax of a {@link TaxPlan}. */
export interface TaxStep {
  readonly account: Account;
  /** The positions in the plan of the taxes that join its base. */
  readonly on: readonly number[];
  /** The share of its base that is this tax. Where prices include tax, the base is the price. */
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** How to tax an amount. Within a ledger, items that are taxed alike have the same plan. */
export type TaxPlan = readonly TaxStep[];

/** An amount and its taxes, in minor units. */
export interface Entry {
  readonly plan: TaxPlan;
  readonly net: bigint;
  /** One for each step of the plan. */
  readonly taxes: readonly bigint[];
}

/** A line's figures as priced: with tax where prices include it. */
export interface LineAmounts {
  /** Price times quantity, rounded. */
  readonly amount: bigint;
  readonly discount: bigint;
  /** The line's charges, less its allowances. */
  readonly adjustments: bigint;
  readonly total: bigint;
}

interface Account extends TaxIdentity {
  /** The tax so far, unrounded and as booked. Both are kept only where tax is rounded by category. */
  readonly exactTax: ExactSum;
  bookedTax: bigint;
}

type PlannedTax = Omit<InvoiceTax, 'name'> & Pick<TaxIdentity, 'name'>;

/** Taxes the items of one invoice, in their order. */
export class TaxLedger {
  private readonly accounts: Map<string, Account> = new Map();
  private readonly plans: Map<string | readonly InvoiceTax[], TaxPlan> = new Map();
  declare private readonly rules: TaxRules;

  constructor(rules: TaxRules) {
    this.rules = rules;
  }

  /** Books a line, together with its part of what is spread over the lines. */
  bookLine(line: CheckedLine, amounts: LineAmounts, spread: bigint): Entry {
    const priced = amounts.total + spread;
    if (this.rules.taxRounding !== 'unit') return this.book(line, priced);
    const plan = this.planFor(line);
    return this.entryOf(plan, priced, this.taxesByUnit(plan, line, amounts, spread));
  }

  /** Books an amount as priced. */
  book(item: Taxed, priced: bigint): Entry {
    const plan = this.planFor(item);
    const byCategory = this.rules.taxRounding === 'category';
    return this.entryOf(plan, priced, byCategory ? this.taxesByCategory(plan, priced) : this.taxesOn(plan, priced));
  }

  /** Under `'exact'`, throws if the tax of a category had to be rounded. */
  requireExactTotals(): void {
    if (this.rules.taxRoundingMode !== 'exact') return;
    for (const { exactTax, name, rate } of this.accounts.values()) {
      if (exactTax.numerator % exactTax.denominator === 0n) continue;
      const message = `The tax ${name === null ? '' : `${show(name)} `}at ${rate.toString()} needs rounding, but its mode is 'exact'.`;
      throw new CentimeError('EXCESS_PRECISION', `${message} Pass another taxRoundingMode.`);
    }
  }

  /** Each item takes what it adds to the category's rounded tax, so the items' taxes sum to the category's. */
  private taxesByCategory(plan: TaxPlan, priced: bigint): bigint[] {
    const rounding = unlessExact(this.rules.taxRoundingMode);
    const taxes: bigint[] = [];
    for (const step of plan) {
      const { account, numerator, denominator } = step;
      account.exactTax.add((priced + this.addedToBase(step, taxes)) * numerator, denominator);
      const bookedTax = account.exactTax.round(rounding);
      taxes.push(bookedTax - account.bookedTax);
      account.bookedTax = bookedTax;
    }
    return taxes;
  }

  /** The taxes on `priced / divisor` minor units, each rounded by itself. */
  private taxesOn(plan: TaxPlan, priced: bigint, divisor = 1n): bigint[] {
    const taxes: bigint[] = [];
    for (const step of plan) {
      const base = priced + this.addedToBase(step, taxes) * divisor;
      taxes.push(divideAndRound(base * step.numerator, divisor * step.denominator, this.rules.taxRoundingMode));
    }
    return taxes;
  }

  /**
   * Multiplies the rounded taxes of one unit. A discount, or a spread allowance, takes off the same share of the tax as
   * of the amount, so that a line that they make free has no tax left.
   */
  private taxesByUnit(plan: TaxPlan, line: CheckedLine, amounts: LineAmounts, spread: bigint): bigint[] {
    const { amount, discount, adjustments, total } = amounts;
    const scaled = (taxes: bigint[], part: bigint, whole: bigint): bigint[] =>
      taxes.map((tax) => proportionOf(tax, part, whole, this.rules.taxRoundingMode));
    const withTaxesOn = (taxes: bigint[], priced: bigint): bigint[] =>
      this.taxesOn(plan, priced).map((tax, index) => tax + (taxes[index] as bigint));

    const price = readFactor(line.price.amount);
    const quantity = readFactor(line.quantity);
    const per = readFactor(line.per);
    const ofOneUnit = this.taxesOn(plan, price.units * tenTo(line.price.currency.digits), tenTo(price.scale));
    const ofAllUnits = scaled(ofOneUnit, quantity.units * tenTo(per.scale), per.units * tenTo(quantity.scale));
    const discounted = discount === 0n ? ofAllUnits : scaled(ofAllUnits, amount - discount, amount);
    const adjusted = withTaxesOn(discounted, adjustments);
    const spreadShrinksLine = spread * total < 0n;
    return spreadShrinksLine ? scaled(adjusted, total + spread, total) : withTaxesOn(adjusted, spread);
  }

  /** A price that includes tax holds the earlier taxes already, and the step's share allows for them. */
  private addedToBase(step: TaxStep, taxes: readonly bigint[]): bigint {
    return this.rules.pricesIncludeTax ? 0n : taxesInBase(step, taxes);
  }

  private entryOf(plan: TaxPlan, priced: bigint, taxes: readonly bigint[]): Entry {
    return { plan, taxes, net: this.rules.pricesIncludeTax ? priced - chargedTax(plan, taxes) : priced };
  }

  private planFor({ tax, taxCategory, taxes }: Taxed): TaxPlan {
    const key = taxes ?? (taxCategory === null ? tax.value : `${tax.value} ${taxCategory}`);
    let plan = this.plans.get(key);
    if (!plan) {
      plan = this.plan(taxes ?? [{ name: null, rate: tax, category: taxCategory, on: [], withheld: false }]);
      this.plans.set(key, plan);
    }
    return plan;
  }

  private plan(taxes: readonly PlannedTax[]): TaxPlan {
    const plan = taxes.map(({ name, rate, category, on, withheld }) => {
      const { units, scale } = percentFactor(rate);
      return {
        account: this.accountFor({ name, rate, taxCategory: category, withheld }),
        on: on.map((earlier) => taxes.findIndex((tax) => tax.name === earlier)),
        numerator: units,
        denominator: tenTo(scale),
      };
    });
    return this.rules.pricesIncludeTax ? asSharesOfGross(plan) : plan;
  }

  private accountFor(identity: TaxIdentity): Account {
    const key = keyOfRow(identity);
    const { name, taxCategory, rate, withheld } = identity;
    const account = this.accounts.get(key) ?? {
      name,
      taxCategory,
      rate,
      withheld,
      exactTax: new ExactSum(),
      bookedTax: 0n,
    };
    this.accounts.set(key, account);
    return account;
  }
}

/** Taxes a net on which no tax needs rounding, and takes each tax as a share of the gross that results. */
function asSharesOfGross(plan: TaxPlan): TaxPlan {
  const net = plan.reduce((product, { denominator }) => product * denominator, 1n);
  const taxes: bigint[] = [];
  for (const step of plan) taxes.push(((net + taxesInBase(step, taxes)) * step.numerator) / step.denominator);
  const gross = net + chargedTax(plan, taxes);
  return plan.map((step, index) => ({ ...step, numerator: taxes[index] as bigint, denominator: gross }));
}

function taxesInBase({ on }: TaxStep, taxes: readonly bigint[]): bigint {
  return on.length === 0 ? 0n : sumOf(on.map((index) => taxes[index] as bigint));
}

/** The sum of the taxes that are not withheld. */
export function chargedTax(plan: TaxPlan, taxes: readonly bigint[]): bigint {
  return plan.reduce((sum, { account }, index) => (account.withheld ? sum : sum + (taxes[index] as bigint)), 0n);
}

export function grossOf({ plan, net, taxes }: Entry): bigint {
  return net + chargedTax(plan, taxes);
}

export function keyOfRow({ name, taxCategory, rate, withheld }: TaxIdentity): string {
  return JSON.stringify([name, taxCategory, rate.value, withheld]);
}

export function breakdownRow(identity: TaxIdentity, taxable: Money, tax: Money): HeldTaxRow {
  const { taxCategory, rate, name, withheld } = identity;
  return Object.freeze({ taxCategory, rate, taxable, tax, name, withheld });
}

/** Sums the entries of one ledger into a row for each tax, in the order of first appearance. */
export function breakdownOf(entries: Iterable<Entry>, currency: Currency): HeldTaxRow[] {
  const sums = new Map<Account, { taxable: bigint; tax: bigint }>();
  for (const { plan, net, taxes } of entries) {
    for (const [index, step] of plan.entries()) {
      const sum = sums.get(step.account) ?? { taxable: 0n, tax: 0n };
      sum.taxable += net + taxesInBase(step, taxes);
      sum.tax += taxes[index] as bigint;
      sums.set(step.account, sum);
    }
  }
  return [...sums].map(([account, { taxable, tax }]) =>
    breakdownRow(account, moneyOf(taxable, currency), moneyOf(tax, currency)),
  );
}

/** The totals that follow from a net and a breakdown. */
export function totalsOf(net: Money, rows: readonly HeldTaxRow[]): Record<'net' | 'tax' | 'gross' | 'withheld', Money> {
  const taxOf = (chosen: HeldTaxRow[]): Money => moneyOf(sumOf(chosen.map((row) => row.tax.minor)), net.currency);
  const tax = taxOf(rows.filter((row) => !row.withheld));
  return { net, tax, gross: net.plus(tax), withheld: taxOf(rows.filter((row) => row.withheld)) };
}
