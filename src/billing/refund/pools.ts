import { proportionOf, sumOf } from '../invoice/arithmetic.js';
import type { TaxRules } from '../invoice/tax-ledger.js';
import type { Entry, TaxPlan } from '../invoice/tax-plans.js';
import { PoolQueue } from './pool-queue.js';
import { fit, Pool, within } from './pool.js';

/**
 * Pays refunds out of all the pools of an invoice. Every refund replays the earlier ones, so each looks only at the
 * pools that it can change, and not at all of them.
 */
export class Pools {
  declare private readonly byPlan: ReadonlyMap<TaxPlan, Pool>;
  /** The gross that is left in the pools of each sign, and those pools. */
  declare private readonly positive: Side;
  declare private readonly negative: Side;
  /** The pools that may be owed something. All others are owed nothing. */
  private readonly owing: Set<Pool> = new Set();
  /** The pools whose net and taxes may still shift against each other in a refund that gives them nothing. */
  private readonly shifting: Set<Pool> = new Set();
  private isAllRefunded: boolean = false;

  /** @param totals One for each way in which items are taxed. */
  constructor(totals: readonly Entry[], rules: TaxRules) {
    this.byPlan = new Map(totals.map((total, position) => [total.plan, new Pool(total, position, rules)]));
    const pools = [...this.byPlan.values()];
    this.positive = sideOf(pools.filter((pool) => pool.grossLeft() > 0n));
    this.negative = sideOf(pools.filter((pool) => pool.grossLeft() < 0n));
  }

  /** The pool of a plan, for a caller that is about to take something back. */
  open(plan: TaxPlan): Pool {
    const pool = this.byPlan.get(plan) as Pool;
    this.owing.add(pool);
    return pool;
  }

  refunded(): Entry[] {
    return [...this.byPlan.values()].map((pool) => pool.refunded());
  }

  grossLeft(): bigint {
    return this.positive.left + this.negative.left;
  }

  /** Refunds what has come back, but no more than is left, and no less than nothing. */
  refundOwed(): void {
    const owed = sumOf([...this.owing].map((pool) => pool.grossOwed()));
    const gross = within(owed, this.grossLeft());
    this.refundFrom(gross === owed ? this.owing : this.byPlan.values(), gross);
  }

  /** Refunds what some pools are owed. The first of them make up any difference from the gross. */
  refundFrom(chosen: Iterable<Pool>, gross: bigint): void {
    // Positive and negative pools may cancel out. The note that takes the last of the money settles them all.
    if (gross > 0n && gross === this.grossLeft()) return this.refundAll();
    const pools = inOrder(chosen);
    const wishes = pools.map((pool) => pool.grossOwed());
    const limits = pools.map((pool) => pool.grossLeft());
    const parts = fit(wishes, limits, gross);
    for (const [index, pool] of pools.entries()) this.pay(pool, parts[index] as bigint);
  }

  /** Spreads a gross amount over what is left, which makes every unit that is left worth less. */
  refundAmount(amount: bigint): void {
    const { positive, negative } = this;
    if (amount <= 0n) return;
    if (amount >= this.grossLeft()) return this.refundAll();
    const ofNegatives = proportionOf(negative.left, amount, this.grossLeft(), 'halfExpand');
    const parts = new Map([
      ...[...this.shifting].map((pool) => [pool, 0n] as const),
      ...positive.queue.split(amount - ofNegatives, positive.left),
      ...negative.queue.split(ofNegatives, -negative.left),
    ]);
    for (const [pool, part] of parts) {
      pool.writeDown(part);
      this.pay(pool, part);
    }
  }

  refundAll(): void {
    if (this.isAllRefunded) return;
    for (const pool of this.byPlan.values()) pool.refundAll();
    this.positive.left = 0n;
    this.negative.left = 0n;
    this.isAllRefunded = true;
  }

  private pay(pool: Pool, gross: bigint): void {
    (gross < 0n ? this.negative : this.positive).left -= gross;
    const hasChanged = pool.refund(gross) || gross !== 0n;
    keepIf(hasChanged, this.shifting, pool);
    keepIf(hasChanged || pool.grossOwed() !== 0n, this.owing, pool);
  }
}

interface Side {
  left: bigint;
  readonly queue: PoolQueue;
}

function sideOf(pools: readonly Pool[]): Side {
  return { left: sumOf(pools.map((pool) => pool.grossLeft())), queue: new PoolQueue(pools) };
}

function keepIf(isKept: boolean, pools: Set<Pool>, pool: Pool): void {
  if (isKept) pools.add(pool);
  else pools.delete(pool);
}

export function inOrder(pools: Iterable<Pool>): Pool[] {
  return [...pools].sort((a, b) => a.position - b.position);
}
