// Keeps count of what has come back of each line and charge. Amounts are positive here, and in minor units.
import { outOfRange, worded } from '../../core/errors.js';
import { MAX_DECIMALS } from '../../core/limits.js';
import { type Fraction, greatestCommonDivisor } from '../../money/base/fraction.js';
import { tenTo } from '../../money/base/numeric.js';
import { greater, lesser, proportionOf, sumOf } from '../invoice/arithmetic.js';
import type { Booking } from '../invoice/booking.js';
import { ExactSum } from '../invoice/exact-sum.js';
import type { TaxRules } from '../invoice/tax-ledger.js';
import { type Entry, grossOf } from '../invoice/tax-plans.js';
import type { Pool, Worth } from './pool.js';
import { inOrder, Pools } from './pools.js';
import type { Portion } from './request.js';
import { type Item, itemsOf, sumByPlan } from './worth.js';

/** How many negative items a message lists. */
const MAX_NAMED = 10;

const ALL: Fraction = { numerator: 1n, denominator: 1n };
const NOTHING: Worth = { gross: 0n, tax: 0n };

/** An item, and the fraction of its first worth that has not come back. */
interface OpenItem {
  readonly item: Item;
  left: Fraction;
  /**
   * Whether an amount of it has been refunded. From then on `left` keeps one denominator, which is fine enough for 40
   * decimals of a minor unit. An exact one would grow with every note.
   */
  isReduced: boolean;
}

/** A fraction of an item that comes back. */
interface Return {
  readonly item: Item;
  readonly fraction: Fraction;
}

export class RefundLedger {
  declare readonly pools: Pools;
  /** The items that are worth something and have not come back in full, by {@link keyOfItem}. */
  declare private readonly itemsLeft: Map<string, OpenItem>;
  declare private readonly creditsLeft: Set<Item>;
  /** The exact gross of all the units that have not come back, at their first worth. */
  private readonly outstanding: ExactSum = new ExactSum();

  constructor(booking: Booking, rules: TaxRules) {
    const items = itemsOf(booking);
    this.itemsLeft = new Map(items.map((item) => [keyOfItem(item), { item, left: ALL, isReduced: false }]));
    this.creditsLeft = new Set(items.filter(({ isCredit }) => isCredit));
    this.pools = new Pools(sumByPlan(booking.entries), rules);
    this.outstanding.add(this.pools.grossLeft(), 1n);
  }

  /**
   * Refunds units of lines, and charges. With `itemize`, it gives what each portion adds to the rounded share so far.
   *
   * @throws `OUT_OF_RANGE` if negative items keep the portions from being refunded at their worth.
   */
  refundItems(portions: readonly Portion[], { itemize }: { readonly itemize: boolean }): Worth[] {
    // Without a credit, the items cannot come to more than is left, nor to less than nothing.
    const changes = this.creditsLeft.size > 0 ? new Changes() : undefined;
    const returns = portions.map((portion) => this.countAsReturned(portion));
    const isComplete = this.itemsLeft.size === 0;
    const worths: Worth[] = [];
    if (itemize || !isComplete) {
      for (const returned of returns) {
        const entries = returned?.item.entries() ?? [];
        const takeBack = (): void => this.takeBack(entries, returned?.fraction ?? ALL, changes);
        if (itemize) worths.push(this.weigh(entries, takeBack));
        else takeBack();
      }
    }
    if (isComplete) {
      this.pools.refundAll();
    } else {
      if (changes) this.requireAllTowardsZero(changes);
      this.pools.refundOwed();
    }
    return worths;
  }

  /**
   * Refunds a gross amount of one line, which makes its units worth less, and gives the tax in it.
   *
   * @param requireAtMost Is told the most that the line can give, and throws if the amount is more.
   */
  refundOfLine(index: number, amount: bigint, requireAtMost: (most: bigint) => void): bigint {
    const open = this.itemsLeft.get(keyOfItem({ kind: 'lines', index }));
    if (!open || open.item.isCredit) {
      requireAtMost(0n);
      return 0n;
    }
    const entries = open.item.entries();
    const pools = new Set(entries.map(({ plan }) => this.pools.open(plan)));

    // To learn what the line has left, all of it is taken back. What the amount leaves of it is then put back.
    const { gross } = this.weigh(entries, () => this.takeBack(entries, open.left));
    const most = lesser(sumOf([...pools].map((pool) => pool.grossOwed())), this.pools.grossLeft());
    requireAtMost(most);
    if (amount > 0n) {
      const worth = greater(gross, most);
      const denominator = open.isReduced ? open.left.denominator : worth * tenTo(MAX_DECIMALS);
      open.left = lessShare(open.left, { part: amount, whole: worth }, denominator);
      open.isReduced = true;
    }
    this.takeBack(entries, { numerator: -open.left.numerator, denominator: open.left.denominator });
    if (open.left.numerator === 0n) this.itemsLeft.delete(keyOfItem(open.item));

    const taxLeft = (): bigint => sumOf([...pools].map((pool) => pool.taxLeft()));
    const taxBefore = taxLeft();
    this.pools.refundFrom(pools, greater(amount, 0n));
    return taxBefore - taxLeft();
  }

  /** Gives nothing for an item that is worth nothing. */
  private countAsReturned(portion: Portion): Return | undefined {
    const open = this.itemsLeft.get(keyOfItem(portion));
    if (!open) return undefined;
    const { item, left } = open;
    const { part, whole } = portion;
    if (part === whole) {
      this.itemsLeft.delete(keyOfItem(item));
      this.creditsLeft.delete(item);
    }
    if (open.isReduced) {
      open.left = lessShare(left, portion, left.denominator);
      return { item, fraction: { numerator: left.numerator - open.left.numerator, denominator: left.denominator } };
    }
    open.left = inLowestTerms(left.numerator * (whole - part), left.denominator * whole);
    return { item, fraction: inLowestTerms(left.numerator * part, left.denominator * whole) };
  }

  private takeBack(entries: readonly Entry[], fraction: Fraction, changes?: Changes): void {
    for (const entry of entries) {
      const pool = this.pools.open(entry.plan);
      const change = -grossOf(entry) * fraction.numerator;
      pool.takeBack(entry, fraction);
      this.outstanding.add(change, fraction.denominator);
      changes?.add(pool, change, fraction.denominator);
    }
  }

  /** What taking back some of these entries adds to the rounded shares of their pools. */
  private weigh(entries: readonly Entry[], takeBack: () => void): Worth {
    const pools = [...new Set(entries.map(({ plan }) => this.pools.open(plan)))];
    const shareNow = (): Worth => pools.map((pool) => pool.share()).reduce(addWorths, NOTHING);
    const before = shareNow();
    takeBack();
    const after = shareNow();
    return { gross: after.gross - before.gross, tax: after.tax - before.tax };
  }

  private requireAllTowardsZero({ total, byPool }: Changes): void {
    this.requireTowardsZero(this.outstanding, total);
    for (const pool of inOrder(byPool.keys())) {
      this.requireTowardsZero(pool.grossOutstanding(), byPool.get(pool) as ExactSum);
    }
  }

  /** A refund may use up what is outstanding, but neither pass it nor add to it. */
  private requireTowardsZero(after: ExactSum, change: ExactSum): void {
    const sign = after.decide(signOf);
    if (sign === 0n || sign !== change.decide(signOf)) return;
    if (sign < 0n) {
      const credits = [...this.creditsLeft].slice(0, MAX_NAMED).map(keyOfItem);
      const error = outOfRange(
        'These items come to more than the invoice has left, in all or for their taxes. ' +
          `Set its negative items off against them (${credits.join(', ')}), or refund an amount.`,
      );
      throw worded(error, 'must not come to more than the invoice has left');
    }
    const error = outOfRange(
      'A negative item takes back more than the other items of this refund give, in all or for its taxes. ' +
        'Refund it with items that cover it, or refund an amount.',
    );
    throw worded(error, 'must not take back more than it refunds');
  }
}

/** What one refund changes the outstanding gross by: in all, and in each pool that it touches. */
class Changes {
  readonly total: ExactSum = new ExactSum();
  readonly byPool: Map<Pool, ExactSum> = new Map();

  add(pool: Pool, numerator: bigint, denominator: bigint): void {
    const ofPool = this.byPool.get(pool) ?? new ExactSum();
    this.byPool.set(pool, ofPool);
    ofPool.add(numerator, denominator);
    this.total.add(numerator, denominator);
  }
}

/** Such as `lines[2]`. */
function keyOfItem({ kind, index }: Pick<Item, 'kind' | 'index'>): string {
  return `${kind}[${index}]`;
}

function signOf(integer: bigint): bigint {
  return greater(-1n, lesser(integer, 1n));
}

function addWorths(a: Worth, b: Worth): Worth {
  return { gross: a.gross + b.gross, tax: a.tax + b.tax };
}

function inLowestTerms(numerator: bigint, denominator: bigint): Fraction {
  const common = greatestCommonDivisor(numerator, denominator);
  return { numerator: numerator / common, denominator: denominator / common };
}

/** A fraction less `part / whole` of it, as near as this denominator can say. */
function lessShare(
  fraction: Fraction,
  { part, whole }: Pick<Portion, 'part' | 'whole'>,
  denominator: bigint,
): Fraction {
  const numerator = proportionOf(
    fraction.numerator * denominator,
    whole - part,
    fraction.denominator * whole,
    'halfExpand',
  );
  return { numerator, denominator };
}
