import { attempt } from 'centime';
import fc from 'fast-check';
import { Temporal as SecondPolyfill } from 'temporal-polyfill/implementation';
import { expect } from 'vitest';

/** Never the Temporal that Centime falls back to: the runtime's own, or else a second polyfill. */
export const Oracle = globalThis.Temporal ?? SecondPolyfill;

export { SecondPolyfill };

/** The code of the CentimeError that an action throws. */
export function codeOf(action) {
  const result = attempt(action);
  return result.ok ? `no error, but ${String(result.value)}` : result.error.code;
}

export function messageOf(action) {
  const result = attempt(action);
  return result.ok ? 'no error' : result.error.message;
}

/** A result as text, or the code of its error, so that one table can hold both. */
export function outcome(action) {
  const result = attempt(action);
  return result.ok ? plain([result.value].flat().map(String).join(' | ')) : result.error.code;
}

/** With ordinary spaces, since Intl's choice of space varies with its version. */
export function plain(text) {
  return text.replace(/[\u00a0\u202f\u2009]/g, ' ');
}

export function check(...args) {
  const predicate = args.pop();
  fc.assert(fc.property(...args, (...values) => void predicate(...values)));
}

/** Rows for `it.each`, named for their source text. */
export function rows(...cases) {
  const name = (action) =>
    String(action)
      .replace(/\(0,\s*__vi_import_\d+__\.(\w+)\)|__vi_import_\d+__\.|^\(\) => /g, '$1')
      .replace(/\s+/g, ' ');
  return cases.map(([action, expected]) => [name(action), expected, action]);
}

/** The body of a table test over {@link rows}. */
export function gives(_name, expected, action) {
  expect(outcome(action)).toBe(expected);
}
