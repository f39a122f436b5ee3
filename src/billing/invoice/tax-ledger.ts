import { CentimeError } from '../../core/errors.js';
import { divideAndRound, type Rounding } from '../../core/rounding.js';
import { show } from '../../core/show.js';
import { readFactor, tenTo } from '../../money/base/numeric.js';
import { proportionOf, unlessExact } from './arithmetic.js';
import { ExactSum } from './exact-sum.js';
import type { CheckedLine } from './lines.js';
import {
  chargedTax,
  type Entry,
  taxesInBase,
  type TaxIdentity,
  type TaxPlan,
  type TaxPlans,
  type TaxStep,
} from './tax-plans.js';
import type { Taxed } from './taxes.js';

/**
 * Where tax is rounded: once for each name, category and rate (as EN 16931), on each line, or on each unit price.
 *
 * `'unit'` multiplies its rounding error by the quantity, while a line's `allowances` are taxed as one amount. So a
 * line that they cancel can keep some tax, of either sign. Use `discount`, which takes off the same share of the tax.
 */
export type TaxRounding = 'category' | 'line' | 'unit';

export const TAX_ROUNDINGS: readonly TaxRounding[] = ['category', 'line', 'unit'];

export interface TaxRules {
  readonly pricesIncludeTax: boolean;
  readonly taxRounding: TaxRounding;
  readonly rounding: Rounding;
  readonly taxRoundingMode: Rounding;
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

/** The tax of one row so far, where tax is rounded by category. */
interface Account {
  readonly exactTax: ExactSum;
  bookedTax: bigint;
}

/** Taxes the items of one invoice, in their order. */
export class TaxLedger {
  private readonly accounts: Map<TaxIdentity, Account> = new Map();
  declare private readonly rules: TaxRules;
  declare private readonly plans: TaxPlans;

  constructor(rules: TaxRules, plans: TaxPlans) {
    this.rules = rules;
    this.plans = plans;
  }

  /** Books a line, together with its part of what is spread over the lines. */
  bookLine(line: CheckedLine, amounts: LineAmounts, spread: bigint): Entry {
    const priced = amounts.total + spread;
    if (this.rules.taxRounding !== 'unit') return this.book(line, priced);
    const plan = this.plans.of(line);
    return this.entryOf(plan, priced, this.taxesByUnit(plan, line, amounts, spread));
  }

  /** Books an amount as priced. */
  book(item: Taxed, priced: bigint): Entry {
    const plan = this.plans.of(item);
    const byCategory = this.rules.taxRounding === 'category';
    return this.entryOf(plan, priced, byCategory ? this.taxesByCategory(plan, priced) : this.taxesOn(plan, priced));
  }

  /** Under `'exact'`, throws if the tax of a category had to be rounded. */
  requireExactTotals(): void {
    if (this.rules.taxRoundingMode !== 'exact') return;
    for (const [{ name, rate }, { exactTax }] of this.accounts) {
      if (exactTax.round('floor') === exactTax.round('ceil')) continue;
      const message = `The tax ${name === null ? '' : `${show(name)} `}at ${rate.toString()} needs rounding, but its mode is 'exact'.`;
      throw new CentimeError('EXCESS_PRECISION', `${message} Pass another taxRoundingMode.`);
    }
  }

  /** Each item takes what it adds to the category's rounded tax, so the items' taxes sum to the category's. */
  private taxesByCategory(plan: TaxPlan, priced: bigint): bigint[] {
    const rounding = unlessExact(this.rules.taxRoundingMode);
    const taxes: bigint[] = [];
    for (const step of plan) {
      const { identity, numerator, denominator } = step;
      const account = this.accounts.get(identity) ?? this.open(identity);
      account.exactTax.add((priced + this.addedToBase(step, taxes)) * numerator, denominator);
      const bookedTax = account.exactTax.round(rounding);
      taxes.push(bookedTax - account.bookedTax);
      account.bookedTax = bookedTax;
    }
    return taxes;
  }

  private open(identity: TaxIdentity): Account {
    const account = { exactTax: new ExactSum(), bookedTax: 0n };
    this.accounts.set(identity, account);
    return account;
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
}
