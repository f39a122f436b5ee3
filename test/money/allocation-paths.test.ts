import { Money } from 'centime';
import { expect, it } from 'vitest';
import { allocateSmall } from '../../src/money/arithmetic/allocation.js';

// The general path takes over whatever the fast one gives up on, so only a direct call shows that it works at all.
it('shares an everyday amount by whole ratios on the fast path', () => {
  expect(allocateSmall(100n, [2, 0, 3, 1])).toEqual([33n, 0n, 50n, 17n]);
});

it('leaves to the general path what floats cannot hold', () => {
  expect(allocateSmall(2n ** 50n, [100, 1])).toBeUndefined();
});

it('compares ratios with different numbers of decimals', () => {
  expect(Money.of('3', 'USD').allocate(['0.5', '0.25']).map(String)).toEqual(['USD 2.00', 'USD 1.00']);
});
