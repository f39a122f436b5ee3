// How to tax an amount, worked out once for all the items of an invoice that are taxed alike.
import { tenTo } from '../../money/base/numeric.js';
import { percentFactor } from '../../money/base/percent-text.js';
import type { Percent } from '../../money/percent.js';
import type { InvoiceTax, Taxed } from './taxes.js';

/** What tells the rows of a breakdown apart. The plans of an invoice share one such object for each row. */
export interface TaxIdentity {
  readonly name: string | null;
  readonly taxCategory: string | null;
  readonly rate: Percent;
  readonly withheld: boolean;
}

/** One tax of a {@link TaxPlan}. */
export interface TaxStep {
  readonly identity: TaxIdentity;
  /** The positions in the plan of the taxes that join its base. */
  readonly on: readonly number[];
  /** The share of its base that is this tax. Where prices include tax, the base is the price. */
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export type TaxPlan = readonly TaxStep[];

/** An amount and its taxes, in minor units. */
export interface Entry {
  readonly plan: TaxPlan;
  readonly net: bigint;
  /** One for each step of the plan. */
  readonly taxes: readonly bigint[];
}

type PlannedTax = Omit<InvoiceTax, 'name'> & Pick<TaxIdentity, 'name'>;

/** Gives the items of one invoice that are taxed alike the same plan. */
export class TaxPlans {
  private readonly identities: Map<string, TaxIdentity> = new Map();
  private readonly plans: Map<string | readonly InvoiceTax[], TaxPlan> = new Map();
  declare private readonly pricesIncludeTax: boolean;

  constructor(pricesIncludeTax: boolean) {
    this.pricesIncludeTax = pricesIncludeTax;
  }

  of({ tax, taxCategory, taxes }: Taxed): TaxPlan {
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
        identity: this.shared({ name, rate, taxCategory: category, withheld }),
        on: on.map((earlier) => taxes.findIndex((tax) => tax.name === earlier)),
        numerator: units,
        denominator: tenTo(scale),
      };
    });
    return this.pricesIncludeTax ? asSharesOfGross(plan) : plan;
  }

  private shared(identity: TaxIdentity): TaxIdentity {
    // A tax without a name is alone in its plan, and no other plan has it.
    if (identity.name === null) return identity;
    const key = keyOfRow(identity);
    const shared = this.identities.get(key) ?? identity;
    this.identities.set(key, shared);
    return shared;
  }
}

/** Taxes a net on which no tax needs rounding, and takes each tax as a share of the gross that results. */
function asSharesOfGross(plan: TaxPlan): TaxPlan {
  const net = plan.reduce((product, { denominator }) => product * denominator, 1n);
  const taxes: bigint[] = [];
  for (const step of plan) taxes.push(((net + taxesInBase(step, taxes)) * step.numerator) / step.denominator);
  const gross = net + chargedTax(plan, taxes);
  return plan.map(({ identity, on }, index) => ({
    identity,
    on,
    numerator: taxes[index] as bigint,
    denominator: gross,
  }));
}

/** The sum of the earlier taxes that a tax is charged on. */
export function taxesInBase({ on }: TaxStep, taxes: readonly bigint[]): bigint {
  return on.reduce((sum, index) => sum + (taxes[index] as bigint), 0n);
}

/** The sum of the taxes that are not withheld. */
export function chargedTax(plan: TaxPlan, taxes: readonly bigint[]): bigint {
  return plan.reduce((sum, { identity }, index) => (identity.withheld ? sum : sum + (taxes[index] as bigint)), 0n);
}

export function grossOf({ plan, net, taxes }: Entry): bigint {
  return net + chargedTax(plan, taxes);
}

export function keyOfRow({ name, taxCategory, rate, withheld }: TaxIdentity): string {
  return JSON.stringify([name, taxCategory, rate.value, withheld]);
}
