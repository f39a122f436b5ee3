// What has been refunded of all the items that are taxed alike. Amounts are positive here, and in minor units.
import type { RoundingMode } from '../../core/rounding.js';
import type { Fraction } from '../../money/base/fraction.js';
import { greater, lesser, proportionOf, sumOf, unlessExact } from '../invoice/arithmetic.js';
import { ExactSum } from '../invoice/exact-sum.js';
import type { TaxRules } from '../invoice/tax-ledger.js';
import { type Entry, grossOf, type TaxPlan } from '../invoice/tax-plans.js';

/** A gross amount, and the tax that is in it. */
export interface Worth {
  readonly gross: bigint;
  readonly tax: bigint;
}

/** The fraction of their first worth that units still have, after refunds of amounts. */
interface Kept {
  readonly part: bigint;
  readonly whole: bigint;
}

/** The net, the gross or one tax of a {@link Pool}. */
class Figure {
  /** Its exact part in the units that have not come back, at their first worth. */
  readonly outstanding: ExactSum = new ExactSum();
  /** What has not been refunded. */
  declare left: bigint;
  declare private readonly total: bigint;
  declare private readonly rounding: RoundingMode;

  constructor(total: bigint, rounding: RoundingMode) {
    this.total = total;
    this.left = total;
    this.rounding = rounding;
    this.outstanding.add(total, 1n);
  }

  refunded(): bigint {
    return this.total - this.left;
  }

  /** The rounded share of everything that has come back by now. */
  share(kept: Kept): bigint {
    return this.outstanding.decide((numerator, denominator) => {
      const whole = denominator * kept.whole;
      return proportionOf(this.total * whole - numerator * kept.part, 1n, whole, this.rounding);
    });
  }

  /** That share, less what earlier refunds took, and never more than is left. */
  owed(kept: Kept): bigint {
    return within(this.share(kept) - this.refunded(), this.left);
  }
}

export class Pool {
  /** Among the invoice's pools, in the order of first appearance. */
  declare readonly position: number;
  private kept: Kept = { part: 1n, whole: 1n };
  declare private readonly plan: TaxPlan;
  declare private readonly pricesIncludeTax: boolean;
  declare private readonly net: Figure;
  declare private readonly gross: Figure;
  declare private readonly taxes: readonly Figure[];
  /** The taxes that are part of the gross, and the others. */
  declare private readonly charged: readonly Figure[];
  declare private readonly withheld: readonly Figure[];

  constructor(total: Entry, position: number, rules: TaxRules) {
    this.position = position;
    this.plan = total.plan;
    this.pricesIncludeTax = rules.pricesIncludeTax;
    this.net = new Figure(total.net, unlessExact(rules.rounding));
    this.gross = new Figure(grossOf(total), unlessExact(rules.rounding));
    this.taxes = total.taxes.map((tax) => new Figure(tax, unlessExact(rules.taxRoundingMode)));
    this.charged = this.taxes.filter((_, index) => !total.plan[index]?.identity.withheld);
    this.withheld = this.taxes.filter((tax) => !this.charged.includes(tax));
  }

  refunded(): Entry {
    return { plan: this.plan, net: this.net.refunded(), taxes: this.taxes.map((tax) => tax.refunded()) };
  }

  grossLeft(): bigint {
    return this.gross.left;
  }

  taxLeft(): bigint {
    return sumOf(this.charged.map(({ left }) => left));
  }

  grossOutstanding(): ExactSum {
    return this.gross.outstanding;
  }

  /** Counts a fraction of an item as having come back. */
  takeBack(entry: Entry, { numerator, denominator }: Fraction): void {
    this.net.outstanding.add(-entry.net * numerator, denominator);
    this.gross.outstanding.add(-grossOf(entry) * numerator, denominator);
    for (const [index, tax] of this.taxes.entries()) {
      tax.outstanding.add(-(entry.taxes[index] as bigint) * numerator, denominator);
    }
  }

  /** Lowers the worth of the units that have not come back, to what will be left after a refund of this gross. */
  writeDown(gross: bigint): void {
    if (gross === 0n) return;
    const { numerator, denominator } = this.gross.outstanding.toFraction();
    if (numerator !== 0n) this.kept = { part: (this.gross.left - gross) * denominator, whole: numerator };
  }

  /** What all that has come back is worth, whether it has been refunded or not. */
  share(): Worth {
    const share = (figure: Figure): bigint => figure.share(this.kept);
    return { gross: this.grossBy(share), tax: sumOf(this.charged.map(share)) };
  }

  grossOwed(): bigint {
    const owed = this.grossBy((figure) => figure.owed(this.kept));
    return within(owed, this.gross.left);
  }

  /** Gives each tax what it is owed and the net the rest, unless the net has no room. Says whether anything changed. */
  refund(gross: bigint): boolean {
    if (gross !== 0n && gross === this.gross.left) {
      this.refundAll();
      return true;
    }
    const owed = (figure: Figure): bigint => figure.owed(this.kept);
    const ofGross = [this.net, ...this.charged];
    const limits = ofGross.map(({ left }) => left);
    const parts = [...fit(ofGross.map(owed), limits, gross), ...this.withheld.map(owed)];
    for (const [index, figure] of [...ofGross, ...this.withheld].entries()) figure.left -= parts[index] as bigint;
    this.gross.left -= gross;
    return parts.some((part) => part !== 0n);
  }

  refundAll(): void {
    for (const figure of [this.net, this.gross, ...this.taxes]) figure.left = 0n;
  }

  /** As on the invoice, it is the prices that are rounded: the gross where they include tax, and otherwise the net. */
  private grossBy(amountOf: (figure: Figure) => bigint): bigint {
    return this.pricesIncludeTax ? amountOf(this.gross) : amountOf(this.net) + sumOf(this.charged.map(amountOf));
  }
}

/** The nearest amount from zero to a limit, which may be negative. */
export function within(amount: bigint, limit: bigint): bigint {
  return greater(lesser(limit, 0n), lesser(amount, greater(limit, 0n)));
}

/** Changes wishes so that they add up to a total, the first as far as its limit lets it, and then the next. */
export function fit(wishes: readonly bigint[], limits: readonly bigint[], total: bigint): bigint[] {
  let missing = total - sumOf(wishes);
  return wishes.map((wish, index) => {
    const part = within(wish + missing, limits[index] as bigint);
    missing -= part - wish;
    return part;
  });
}
