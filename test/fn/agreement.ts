import { attempt } from 'centime';
import fc from 'fast-check';
import { expect } from 'vitest';

/** The JSON of what an action gives, or the code of its error. */
function resultOf(action) {
  const result = attempt(action);
  return result.ok ? { json: JSON.parse(JSON.stringify(result.value)) } : { code: result.error.code };
}

/** Checks a function against its method, on arguments among which some must pass and some must be refused. */
export function expectAgreement(arbitraries, viaFunction, viaMethod) {
  const seen = new Set();
  const property = fc.property(...arbitraries, (...args) => {
    const expected = resultOf(() => viaMethod(...args));
    const actual = attempt(() => viaFunction(...args));
    expect(actual.ok ? { json: actual.value } : { code: actual.error.code }).toStrictEqual(expected);
    seen.add(actual.ok ? 'a result' : 'an error');
  });
  fc.assert(property, { numRuns: Math.max(200, fc.readConfigureGlobal().numRuns ?? 0) });
  expect([...seen].sort()).toEqual(['a result', 'an error']);
}

/** Good input, and now and then one of the bad. */
export function orBad(good, ...bad) {
  return fc.oneof({ arbitrary: good, weight: 6 }, { arbitrary: fc.constantFrom(...bad), weight: 1 });
}

/** A value, or as often its stored form. */
export function storedOrNot(values) {
  return fc.tuple(values, fc.boolean()).map(([value, isStored]) => (isStored ? value.toJSON() : value));
}

/** What a method is called on: the value itself, or what the type reads from the stored form. */
export function valueOf(type, input) {
  return type.is(input) ? input : type.fromJSON(input);
}

export const anyLocale = orBad(fc.constantFrom('en-US', 'de-DE', 'ar-EG', 'ja', ['xx', 'fr']), 'xx', undefined);
