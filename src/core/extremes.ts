// `min`, `max` and `clamp` for every ordered type.
import { invalidArgument } from './errors.js';
import type { Order } from './order.js';
import { show } from './show.js';

/** A type's `compare`, which also checks its arguments. */
type Compare<T> = (a: T, b: T) => Order;

/** What `min` does. Of values that are level, it gives the first. */
export function least<T>(values: readonly T[], compare: Compare<T>): T {
  return values.reduce((best, next) => (compare(best, next) > 0 ? next : best), firstOf(values, 'min'));
}

/** What `max` does. Of values that are level, it gives the first. */
export function greatest<T>(values: readonly T[], compare: Compare<T>): T {
  return values.reduce((best, next) => (compare(best, next) < 0 ? next : best), firstOf(values, 'max'));
}

function firstOf<T>(values: readonly T[], method: string): T {
  if (values.length === 0) throw invalidArgument(`${method} needs at least one value.`);
  if (Array.isArray(values[0])) throw invalidArgument(`${method} takes values one by one. Write ${method}(...list).`);
  return values[0] as T;
}

/** What `clamp` does. Both bounds are included. */
export function clamped<T>(value: T, min: T, max: T, compare: Compare<T>): T {
  const isBelow = compare(value, min) < 0;
  const isAbove = compare(value, max) > 0;
  if (compare(min, max) > 0) throw invalidArgument(`The minimum ${show(min)} is beyond the maximum ${show(max)}.`);
  if (isBelow) return min;
  return isAbove ? max : value;
}
