import { abs } from '../../money/base/numeric.js';
import type { Pool } from './pool.js';
import { Split } from './split.js';

/** A pool with the size of what it had left when it was queued. It may have less by now, but never more. */
interface Queued {
  readonly pool: Pool;
  readonly size: bigint;
}

/**
 * Pools of one sign, those with the most left first. Only they get a part of a small amount, so a refund of one need
 * not look at the others.
 */
export class PoolQueue {
  /** A binary heap: each comes before the two at twice its position plus one and plus two. */
  private readonly heap: Queued[] = [];

  constructor(pools: readonly Pool[]) {
    for (const pool of pools) this.push(pool);
  }

  /**
   * Splits an amount by what the pools have left, by largest remainder. Pools that get nothing may be left out.
   *
   * @param whole The size of what they have left between them.
   */
  split(amount: bigint, whole: bigint): [Pool, bigint][] {
    const chosen: Queued[] = [];
    // What is left over after rounding down goes to pools that were chosen already, or else to the next largest.
    let leftOver = abs(amount);
    let spare = 0n;
    while (spare < leftOver) {
      const next = this.popLargest();
      if (!next) break;
      chosen.push(next);
      const roundedDown = (abs(amount) * next.size) / whole;
      leftOver -= roundedDown;
      if (roundedDown === 0n) spare++;
    }
    for (const { pool } of chosen) this.push(pool);
    chosen.sort((a, b) => a.pool.position - b.pool.position);
    const sizes = chosen.map(({ size }) => size);
    const split = new Split(amount, sizes, whole);
    return chosen.map(({ pool }, index) => [pool, split.partAt(index)]);
  }

  private popLargest(): Queued | undefined {
    for (;;) {
      const first = this.pop();
      if (!first || first.size === abs(first.pool.grossLeft())) return first;
      this.push(first.pool);
    }
  }

  private push(pool: Pool): void {
    const queued = { pool, size: abs(pool.grossLeft()) };
    let position = this.heap.length;
    while (position > 0) {
      const above = Math.floor((position - 1) / 2);
      if (!comesBefore(queued, this.heap[above])) break;
      this.heap[position] = this.heap[above] as Queued;
      position = above;
    }
    this.heap[position] = queued;
  }

  private pop(): Queued | undefined {
    const [first] = this.heap;
    const last = this.heap.pop();
    if (last === first) return first;
    let position = 0;
    for (;;) {
      const left = 2 * position + 1;
      const below = comesBefore(this.heap[left + 1], this.heap[left]) ? left + 1 : left;
      if (!comesBefore(this.heap[below], last)) break;
      this.heap[position] = this.heap[below] as Queued;
      position = below;
    }
    this.heap[position] = last as Queued;
    return first;
  }
}

function comesBefore(a: Queued | undefined, b: Queued | undefined): boolean {
  if (!a || !b) return false;
  return a.size === b.size ? a.pool.position < b.pool.position : a.size > b.size;
}
