// Keeps the rounded share of an invoice that has been refunded so far. Amounts are positive here, and in minor units.
import { outOfRange, worded } from '../../core/errors.js';
import type { RoundingMode } from '../../core/rounding.js';
import type { Fraction } from '../../money/base/fraction.js';
import { proportionOf, splitBySign, sumOf, unlessExact } from '../invoice/arithmetic.js';
import type { Booking } from '../invoice/booking.js';
import { ExactSum } from '../invoice/exact-sum.js';
import type { TaxRules } from '../invoice/tax-ledger.js';
import { type Entry, grossOf, type TaxPlan } from '../invoice/tax-plans.js';
import type { Portion } from './request.js';
import { type Item, itemsOf, sumByPlan } from './worth.js';

/** How many negative items a message lists. */
const MAX_NAMED = 10;

export class RefundLedger {
  /** The items that are worth something and have not come back in full, by {@link keyOfItem}. */
  declare private readonly itemsLeft: Map<string, Item>;
  declare private readonly creditsLeft: Set<Item>;
  declare private readonly pools: ReadonlyMap<TaxPlan, Pool>;
  /** The exact gross of all the units that have not come back, at their first worth. */
  private readonly outstanding: ExactSum = new ExactSum();

  constructor(booking: Booking, rules: TaxRules) {
    const items = itemsOf(booking);
    this.itemsLeft = new Map(items.map((item) => [keyOfItem(item), item]));
    this.creditsLeft = new Set(items.filter(({ isCredit }) => isCredit));
    this.pools = new Map(sumByPlan(booking.entries).map((total) => [total.plan, new Pool(total, rules)]));
    this.outstanding.add(sumOf(booking.entries.map(grossOf)), 1n);
  }

  /** What has been refunded, for each way in which items are taxed. */
  refunded(): Entry[] {
    return [...this.pools.values()].map((pool) => pool.refunded());
  }

  /** @throws `OUT_OF_RANGE` if negative items keep the portions from being refunded at their worth. */
  refundItems(portions: readonly Portion[]): void {
    const pools = [...this.pools.values()];
    // Without a credit, the items cannot come to more than is left, nor to less than nothing.
    const sums = this.creditsLeft.size > 0 ? [this.outstanding, ...pools.map((pool) => pool.grossOutstanding())] : [];
    const before = sums.map((sum) => sum.toFraction());
    for (const portion of portions) this.takeBack(portion);
    if (this.itemsLeft.size === 0) return this.refundAll();
    for (const [index, sum] of sums.entries()) this.requireTowardsZero(before[index] as Fraction, sum.toFraction());

    const limits = pools.map((pool) => pool.grossLeft());
    const wishes = pools.map((pool) => within(pool.grossOwed(), pool.grossLeft()));
    const gross = within(sumOf(wishes), sumOf(limits));
    // Positive and negative pools may cancel out. The note that takes the last of the money settles them all.
    if (gross > 0n && gross === sumOf(limits)) return this.refundAll();
    const parts = fit(wishes, limits, gross);
    for (const [index, pool] of pools.entries()) pool.refund(parts[index] as bigint);
  }

  /** Spreads a gross amount over what is left, which makes every unit that is left worth less. */
  refundAmount(amount: bigint): void {
    const pools = [...this.pools.values()];
    const limits = pools.map((pool) => pool.grossLeft());
    const left = sumOf(limits);
    if (amount <= 0n) return;
    if (amount >= left) return this.refundAll();
    const negatives = sumOf(limits.filter((limit) => limit < 0n));
    const parts = splitBySign(amount, limits, proportionOf(negatives, amount, left, 'halfExpand'));
    for (const [index, pool] of pools.entries()) {
      pool.writeDown(parts[index] as bigint);
      pool.refund(parts[index] as bigint);
    }
  }

  private takeBack(portion: Portion): void {
    const item = this.itemsLeft.get(keyOfItem(portion));
    if (!item) return;
    for (const entry of item.entries) {
      (this.pools.get(entry.plan) as Pool).takeBack(entry, portion.part, portion.whole);
      this.outstanding.add(-grossOf(entry) * portion.part, portion.whole);
    }
    if (!portion.isLast) return;
    this.itemsLeft.delete(keyOfItem(item));
    this.creditsLeft.delete(item);
  }

  /** A refund may use up what is outstanding, but neither pass it nor add to it. */
  private requireTowardsZero(before: Fraction, after: Fraction): void {
    const change = after.numerator * before.denominator - before.numerator * after.denominator;
    if (after.numerator < 0n && change < 0n) {
      const credits = [...this.creditsLeft].slice(0, MAX_NAMED).map(keyOfItem);
      const error = outOfRange(
        'These items come to more than the invoice has left, in all or for their taxes. ' +
          `Set its negative items off against them (${credits.join(', ')}), or refund an amount.`,
      );
      throw worded(error, 'must not come to more than the invoice has left');
    }
    if (after.numerator > 0n && change > 0n) {
      const error = outOfRange(
        'A negative item takes back more than the other items of this refund give, in all or for its taxes. ' +
          'Refund it with items that cover it, or refund an amount.',
      );
      throw worded(error, 'must not take back more than it refunds');
    }
  }

  private refundAll(): void {
    for (const pool of this.pools.values()) pool.refundAll();
  }
}

/** Such as `lines[2]`. */
function keyOfItem({ kind, index }: Pick<Item, 'kind' | 'index'>): string {
  return `${kind}[${index}]`;
}

/** The net, the gross or one tax of a {@link Pool}. */
class Figure {
  /** Its exact part in the units that have not come back, at their first worth. */
  readonly outstanding: ExactSum = new ExactSum();
  /** What has not been refunded. */
  declare left: bigint;
  declare readonly total: bigint;
  declare readonly rounding: RoundingMode;

  constructor(total: bigint, rounding: RoundingMode) {
    this.total = total;
    this.left = total;
    this.rounding = rounding;
    this.outstanding.add(total, 1n);
  }

  /** The rounded share of everything refunded by now, less what earlier refunds took, and never more than is left. */
  owed(kept: Kept): bigint {
    const { numerator, denominator } = this.outstanding.toFraction();
    const whole = denominator * kept.whole;
    const refunded = this.total * whole - numerator * kept.part;
    return within(proportionOf(refunded, 1n, whole, this.rounding) - (this.total - this.left), this.left);
  }
}

/** The fraction of their first worth that units still have, after refunds of amounts. */
interface Kept {
  readonly part: bigint;
  readonly whole: bigint;
}

/** All the items of an invoice that are taxed alike. */
class Pool {
  private kept: Kept = { part: 1n, whole: 1n };
  declare private readonly plan: TaxPlan;
  declare private readonly pricesIncludeTax: boolean;
  declare private readonly net: Figure;
  declare private readonly gross: Figure;
  declare private readonly taxes: readonly Figure[];
  /** The taxes that are part of the gross. */
  declare private readonly charged: readonly Figure[];

  constructor(total: Entry, rules: TaxRules) {
    this.plan = total.plan;
    this.pricesIncludeTax = rules.pricesIncludeTax;
    this.net = new Figure(total.net, unlessExact(rules.rounding));
    this.gross = new Figure(grossOf(total), unlessExact(rules.rounding));
    this.taxes = total.taxes.map((tax) => new Figure(tax, unlessExact(rules.taxRoundingMode)));
    this.charged = this.taxes.filter((_, index) => !total.plan[index]?.identity.withheld);
  }

  refunded(): Entry {
    const refundedOf = ({ total, left }: Figure): bigint => total - left;
    return { plan: this.plan, net: refundedOf(this.net), taxes: this.taxes.map(refundedOf) };
  }

  grossLeft(): bigint {
    return this.gross.left;
  }

  grossOutstanding(): ExactSum {
    return this.gross.outstanding;
  }

  /** Counts `part / whole` of an item as having come back. */
  takeBack(entry: Entry, part: bigint, whole: bigint): void {
    this.net.outstanding.add(-entry.net * part, whole);
    this.gross.outstanding.add(-grossOf(entry) * part, whole);
    for (const [index, tax] of this.taxes.entries()) tax.outstanding.add(-(entry.taxes[index] as bigint) * part, whole);
  }

  /** Lowers the worth of the units that have not come back, to what will be left after a refund of this gross. */
  writeDown(gross: bigint): void {
    const { numerator, denominator } = this.gross.outstanding.toFraction();
    if (gross !== 0n && numerator !== 0n)
      this.kept = { part: (this.gross.left - gross) * denominator, whole: numerator };
  }

  /** As on the invoice, it is the prices that are rounded: the gross where they include tax, and otherwise the net. */
  grossOwed(): bigint {
    if (this.pricesIncludeTax) return this.gross.owed(this.kept);
    return sumOf([this.net, ...this.charged].map((figure) => figure.owed(this.kept)));
  }

  /** Gives each tax what it is owed and the net the rest, unless the net has no room for that. */
  refund(gross: bigint): void {
    if (gross !== 0n && gross === this.gross.left) return this.refundAll();
    const withheld = this.taxes.filter((tax) => !this.charged.includes(tax));
    for (const tax of withheld) tax.left -= tax.owed(this.kept);
    const figures = [this.net, ...this.charged];
    const wishes = figures.map((figure) => figure.owed(this.kept));
    const parts = fit(
      wishes,
      figures.map(({ left }) => left),
      gross,
    );
    for (const [index, figure] of figures.entries()) figure.left -= parts[index] as bigint;
    this.gross.left -= gross;
  }

  refundAll(): void {
    for (const figure of [this.net, this.gross, ...this.taxes]) figure.left = 0n;
  }
}

/** The nearest amount from zero to a limit, which may be negative. */
function within(amount: bigint, limit: bigint): bigint {
  const [least, most] = limit < 0n ? [limit, 0n] : [0n, limit];
  return amount < least ? least : amount > most ? most : amount;
}

/** Changes wishes so that they add up to a total, the first as far as its limit lets it, and then the next. */
function fit(wishes: readonly bigint[], limits: readonly bigint[], total: bigint): bigint[] {
  let missing = total - sumOf(wishes);
  return wishes.map((wish, index) => {
    const part = within(wish + missing, limits[index] as bigint);
    missing -= part - wish;
    return part;
  });
}
