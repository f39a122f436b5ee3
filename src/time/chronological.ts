import type { Order } from '../core/order.js';
import { Value } from '../core/value.js';

/** The comparisons that every value with a place in time shares. Each refuses a value of another kind. */
export abstract class Chronological<Other> extends Value {
  /** @internal */
  protected abstract compareTo(other: Other): Order;

  /** Whether this is earlier than `other`. Moments are compared on the time line, whatever their zones. */
  isBefore(other: Other): boolean {
    return this.compareTo(other) < 0;
  }

  /** Whether this is later than `other`. Moments are compared on the time line, whatever their zones. */
  isAfter(other: Other): boolean {
    return this.compareTo(other) > 0;
  }

  /** Whether this is earlier than `other`, or level with it. */
  isOnOrBefore(other: Other): boolean {
    return this.compareTo(other) <= 0;
  }

  /** Whether this is later than `other`, or level with it. */
  isOnOrAfter(other: Other): boolean {
    return this.compareTo(other) >= 0;
  }
}
