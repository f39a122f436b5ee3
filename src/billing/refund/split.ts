import { order } from '../../core/order.js';
import { abs } from '../../money/base/numeric.js';

/** After so many, what is left of an ordinary list is short. */
const MAX_PIVOTS = 10;

/**
 * A split by largest remainder, as `allocate` makes it, that keeps none of its parts. It knows which remainders are
 * rounded up, and so works out any one part at once. Many splits by the same weights then take little memory.
 */
export class Split {
  declare private readonly total: bigint;
  declare private readonly weights: readonly bigint[];
  declare private readonly whole: bigint;
  /** The smallest remainder that is rounded up, and the last part with just that remainder that is. */
  declare private readonly threshold: bigint;
  private readonly lastTie: number = -1;

  /** @param whole The sum of all weights. The list may leave out those whose parts are known to be zero. */
  constructor(total: bigint, weights: readonly bigint[], whole: bigint) {
    this.total = total;
    this.weights = weights;
    this.whole = whole;
    const size = abs(total);
    let leftOver = size;
    const remainders = weights.map((weight) => {
      const share = size * weight;
      leftOver -= share / whole;
      return share % whole;
    });
    this.threshold = leftOver === 0n ? whole : nthLargest(remainders, Number(leftOver));
    const above = remainders.filter((remainder) => remainder > this.threshold).length;
    for (let ties = Number(leftOver) - above; ties > 0; ties--) {
      this.lastTie = remainders.indexOf(this.threshold, this.lastTie + 1);
    }
  }

  partAt(index: number): bigint {
    const share = abs(this.total) * (this.weights[index] as bigint);
    const remainder = share % this.whole;
    const isRoundedUp = remainder > this.threshold || (remainder === this.threshold && index <= this.lastTie);
    const size = share / this.whole + (isRoundedUp ? 1n : 0n);
    return this.total < 0n ? -size : size;
  }
}

/** Quickselect, with a rank from 1. A list whose pivots keep falling badly is sorted, so that no input is slow. */
function nthLargest(numbers: readonly bigint[], rank: number, pivotsLeft: number = MAX_PIVOTS): bigint {
  if (pivotsLeft === 0) return [...numbers].sort((a, b) => order(b, a))[rank - 1] as bigint;
  const pivot = numbers[Math.floor(numbers.length / 2)] as bigint;
  const larger = numbers.filter((number) => number > pivot);
  if (rank <= larger.length) return nthLargest(larger, rank, pivotsLeft - 1);
  const smaller = numbers.filter((number) => number < pivot);
  const notSmaller = numbers.length - smaller.length;
  return rank <= notSmaller ? pivot : nthLargest(smaller, rank - notSmaller, pivotsLeft - 1);
}
