import { isDate, isPlainObject } from '../../core/plain-data.js';
import { isValue } from '../../core/value.js';

type Pair = readonly [unknown, unknown];

/**
 * Whether two arrays, plain objects or Dates are equal, with the values in them compared by `equals`. Anything else,
 * such as a Map, equals only itself. It suits a store or a memo, and it never throws, not even for circular data.
 *
 * @example
 * deepEquals({ total: Money.of('5', 'EUR') }, { total: Money.of('5.00', 'EUR') }); // true
 */
export function deepEquals(a: unknown, b: unknown): boolean {
  const waiting: Pair[] = [[a, b]];
  const opened = new Map<object, Set<unknown>>();
  for (let pair = waiting.pop(); pair; pair = waiting.pop()) {
    const [left, right] = pair;
    if (left === right || Object.is(left, right)) continue;
    if (!Array.isArray(left) && !isPlainObject(left)) {
      if (!leavesAreEqual(left, right)) return false;
    } else if (!opened.get(left)?.has(right)) {
      if (!haveOneShape(left, right)) return false;
      opened.set(left, (opened.get(left) ?? new Set()).add(right));
      for (const [key, item] of Object.entries(left)) waiting.push([item, Reflect.get(right, key)]);
    }
  }
  return true;
}

function leavesAreEqual(left: unknown, right: unknown): boolean {
  if (isValue(left)) return left.equals(right);
  return isDate(left) && isDate(right) && Object.is(left.getTime(), right.getTime());
}

function haveOneShape(left: object, right: unknown): right is object {
  const isOfOneKind = Array.isArray(left) ? Array.isArray(right) && left.length === right.length : isPlainObject(right);
  if (!isOfOneKind) return false;
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right as object).length && keys.every((key) => Object.hasOwn(right as object, key))
  );
}
