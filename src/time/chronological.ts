import { invalidArgument } from '../core/errors.js';
import type { Order } from '../core/order.js';
import { show } from '../core/show.js';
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

/** A type's `compare`, which also checks its arguments. */
type Compare<T> = (a: T, b: T) => Order;

/** What `min` does. Of values that are level, it gives the first. */
export function least<T>(values: readonly T[], compare: Compare<T>): T {
  return values.reduce((best, next) => (compare(next, best) < 0 ? next : best), firstOf(values, 'min'));
}

/** What `max` does. Of values that are level, it gives the first. */
export function greatest<T>(values: readonly T[], compare: Compare<T>): T {
  return values.reduce((best, next) => (compare(next, best) > 0 ? next : best), firstOf(values, 'max'));
}

function firstOf<T>(values: readonly T[], method: string): T {
  if (values.length === 0) throw invalidArgument(`${method} needs at least one value.`);
  if (Array.isArray(values[0])) throw invalidArgument(`${method} takes values one by one. Write ${method}(...list).`);
  return values[0] as T;
}

/** What `clamp` does. Both bounds are included. */
export function clamped<T>(value: T, min: T, max: T, compare: Compare<T>): T {
  if (compare(min, max) > 0) throw invalidArgument(`The minimum ${show(min)} is beyond the maximum ${show(max)}.`);
  if (compare(value, min) < 0) return min;
  return compare(value, max) > 0 ? max : value;
}
