import type { Order } from '../../core/order.js';
import { Value } from '../../core/value.js';

/** The comparisons that the amounts and Percent share. */
export abstract class Comparable<Other> extends Value {
  /** @internal Checks the operand, and compares with it. */
  abstract compareTo(other: Other): Order;

  /** Whether this is below `other`. An amount in another currency throws `CURRENCY_MISMATCH`. */
  lessThan(other: Other): boolean {
    return this.compareTo(other) < 0;
  }

  /** Whether this is at most `other`. An amount in another currency throws `CURRENCY_MISMATCH`. */
  lessThanOrEqual(other: Other): boolean {
    return this.compareTo(other) <= 0;
  }

  /** Whether this is above `other`. An amount in another currency throws `CURRENCY_MISMATCH`. */
  greaterThan(other: Other): boolean {
    return this.compareTo(other) > 0;
  }

  /** Whether this is at least `other`. An amount in another currency throws `CURRENCY_MISMATCH`. */
  greaterThanOrEqual(other: Other): boolean {
    return this.compareTo(other) >= 0;
  }
}
