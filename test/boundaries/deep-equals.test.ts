import { isDeepStrictEqual } from 'node:util';
import { deepEquals, Money, Price } from 'centime';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../support/index.js';

const eur = (amount) => Money.of(amount, 'EUR');
function circle(total) {
  const node = { total };
  return Object.assign(node, { next: [node] });
}

it.each([
  [{ totals: [eur(5)] }, { totals: [eur('5.00')] }, true],
  [{ a: 1, b: NaN }, { b: NaN, a: 1 }, true],
  [[new Date(0)], [new Date(0)], true],
  [[new Date(0)], [new Date(1)], false],
  [eur(5), Price.of(5, 'EUR'), false],
  [eur(5), { ...eur(5) }, false],
  [{ a: undefined }, { b: undefined }, false],
  [{}, { a: undefined }, false],
  [[], {}, false],
  [[], Array(1), false],
  [new Map([[1, 2]]), new Map([[1, 3]]), false],
  [circle(eur(1)), circle(eur(1)), true],
  [circle(eur(1)), circle(eur(2)), false],
])('compares %o with %o', (a, b, equal) => {
  expect([deepEquals(a, b), deepEquals(b, a)]).toEqual([equal, equal]);
});

it("agrees with Node's deep equality", () => {
  const leaf = fc.oneof(fc.nat(1), fc.nat(1).map(eur));
  const data = fc.array(fc.oneof(leaf, fc.record({ a: leaf }, { noNullPrototype: true })), { maxLength: 2 });
  check(data, data, (a, b) => deepEquals(a, b) === isDeepStrictEqual(a, b));
});

it('compares data of any depth', () => {
  const deep = () => Array.from({ length: 50_000 }).reduce((inner) => [inner], eur(1));
  expect(deepEquals(deep(), deep())).toBe(true);
});
