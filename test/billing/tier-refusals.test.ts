import { Money, TieredPrice } from 'centime';
import { expect, it } from 'vitest';
import { told } from '../support/form-issues.js';
import { expectError } from '../support/index.js';

const open = { upTo: null, price: '1' };
const stored = { currency: 'USD', mode: 'volume', tiers: [open] };

it.each([
  [{ tiers: [] }, 'tiers must not be empty'],
  [{ tiers: [open, open] }, 'tiers.0.upTo is required on all but the last tier'],
  [{ tiers: [{ ...open, upTo: '5' }] }, 'tiers.0.upTo must be empty on the last tier'],
  [{ tiers: [{ ...open, upTo: '0' }, open] }, 'tiers.0.upTo must be above zero'],
  [{ tiers: [{ ...open, price: 'free' }] }, 'tiers.0.price must be a valid number'],
  [{ tiers: [{ ...open, flat: 'none' }] }, 'tiers.0.flat must be a valid number'],
  [{ minimum: 'none' }, 'minimum must be a valid number'],
  [{ maximum: 'none' }, 'maximum must be a valid number'],
  [{ minimum: '-1' }, 'minimum must not be negative'],
  [{ maximum: '-1' }, 'maximum must not be negative'],
])('tells a form with %j: %s', (fields, expected) => {
  expect(told(() => TieredPrice.fromJSON({ ...stored, ...fields }))).toEqual([expected]);
});

it('refuses Infinity as the end of a tier', () => {
  const tiers = [{ upTo: Infinity, price: Money.of('1', 'USD') }];
  expectError(() => TieredPrice.of({ ...stored, tiers }), 'INVALID_ARGUMENT', 'a finite number');
});
