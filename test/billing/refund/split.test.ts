import { Money } from 'centime';
import { afterEach, expect, it, vi } from 'vitest';
import { Split } from '../../../src/billing/refund/split.js';

const SIZE = 300;
const indexes = Array.from({ length: SIZE }, (_, index) => index);

afterEach(() => vi.restoreAllMocks());

it.each([
  ['rising', (index) => index + 1],
  ['scattered', (index) => ((index * 7919) % 101) + 1],
  ['largest in the middle, where the pivots are taken', (index) => SIZE - Math.abs(2 * index - SIZE + 0.5) + 0.5],
])('splits as allocate does, and asks for no random number, with weights that are %s', (_, weightAt) => {
  // Next.js refuses to prerender a page that asks for one.
  const random = vi.spyOn(Math, 'random');
  const weights = indexes.map((index) => BigInt(weightAt(index)));
  const whole = weights.reduce((sum, weight) => sum + weight);
  for (const total of [1n, 75n, 150n, -151n, 12_345n]) {
    const split = new Split(total, weights, whole);
    const expected = Money.fromMinor(total, 'EUR').allocate(weights);
    expect(indexes.map((index) => split.partAt(index))).toEqual(expected.map(({ minor }) => minor));
  }
  expect(random).not.toHaveBeenCalled();
});
