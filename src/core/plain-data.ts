import { isFields, withoutNegativeZero } from './arguments.js';
import { outOfRange, worded } from './errors.js';
import { MAX_NESTING } from './limits.js';
import { expected } from './show.js';
import { isValue } from './value.js';

/**
 * Copies a caller's data into the form that a value can hold: deeply frozen, with sorted keys, without -0 or undefined
 * fields. What would stay mutable or change in JSON, such as a Date, a Map or NaN, is refused.
 */
export function frozenCopy(data: unknown): unknown {
  return frozenCopyAt(0, data);
}

function frozenCopyAt(depth: number, data: unknown): unknown {
  if (data === null || typeof data === 'string' || typeof data === 'boolean') return data;
  if (typeof data === 'number' && Number.isFinite(data)) return withoutNegativeZero(data);
  if (isValue(data)) return data;
  if (depth >= MAX_NESTING) throw tooDeep();
  const copy = (item: unknown): unknown => frozenCopyAt(depth + 1, item);
  if (Array.isArray(data)) return Object.freeze(Array.from(data, copy));
  if (!isPlainObject(data)) {
    throw expected('a value or JSON data', data, 'Use a value type, such as Instant, for it.');
  }
  const keys = Object.keys(data).filter((key) => data[key] !== undefined);
  return Object.freeze(Object.fromEntries(keys.sort().map((key) => [key, copy(data[key])])));
}

/** Goes by the depth of the prototype, and not by Object.prototype, so that objects from Jest or an iframe pass. */
export function isPlainObject(data: unknown): data is Record<string, unknown> {
  if (!isFields(data)) return false;
  const prototype: unknown = Object.getPrototypeOf(data);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether this is a Date, also one from another realm. */
export function isDate(data: unknown): data is Date {
  return Object.prototype.toString.call(data) === '[object Date]';
}

/** Whether this is what `pg` makes of an interval. Its fields have fractions, and none at all for zero, so read its text. */
export function isPostgresInterval(data: unknown): data is { toISOString(): string } {
  return isFields(data) && typeof data.toPostgres === 'function' && typeof data.toISOString === 'function';
}

/** A mutable copy of such data, with each value replaced by its JSON form. */
export function toPlainJSON(data: unknown): unknown {
  if (isValue(data)) return data.toJSON();
  if (Array.isArray(data)) return data.map(toPlainJSON);
  if (typeof data !== 'object' || data === null) return data;
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, toPlainJSON(item)]));
}

export function tooDeep(): Error {
  const error = outOfRange(`The data is nested more than ${MAX_NESTING} levels deep.`);
  return worded(error, 'is nested too deeply', { max: MAX_NESTING });
}

/**
 * How many objects, arrays and other items the data consists of.
 *
 * @throws `OUT_OF_RANGE` if it is nested too deeply, as circular data is.
 */
export function sizeOf(data: unknown, depth: number): number {
  if (typeof data !== 'object' || data === null || isValue(data)) return 1;
  if (depth >= MAX_NESTING) throw tooDeep();
  return Object.values(data).reduce((size: number, item) => size + sizeOf(item, depth + 1), 1);
}
