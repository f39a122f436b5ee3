// Refunds over many taxes take short cuts. These compare them with `allocate`, which takes none.
import { Money } from 'centime';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check, expectError } from '../../support/index.js';
import { eur, invoice, line } from '../invoice/support.js';
import { amount, units, whole } from './support.js';

const allocated = (cents, weights) =>
  Money.fromMinor(cents, 'EUR')
    .allocate(weights)
    .map(({ minor }) => Number(minor));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const sizes = fc.oneof(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 900 }));
const inCategories = (prices) =>
  prices.map((cents, index) => line(Math.abs(cents) / 100, Math.sign(cents), '0%', { taxCategory: `${index}` }));
const byCategory = (note, count) =>
  Array.from({ length: count }, (_, index) =>
    Number(-(note.taxBreakdown.find(({ taxCategory }) => taxCategory === `${index}`)?.taxable.minor ?? 0n)),
  );

it('spreads each amount over what every tax has left', () => {
  check(
    fc.array(sizes, { minLength: 1, maxLength: 30, size: 'max' }),
    fc.array(sizes, { maxLength: 6 }),
    (prices, amounts) => {
      const made = invoice(inCategories(prices));
      const after = [];
      let left = prices;
      for (const cents of amounts) {
        if (cents > sum(left)) continue;
        const parts = allocated(cents, left);
        after.push(made.refund({ ...amount(cents / 100), after }));
        expect(byCategory(after.at(-1), prices.length)).toEqual(parts);
        left = left.map((minor, index) => minor - parts[index]);
      }
    },
  );
});

it('takes their share of an amount back from taxes that are negative', () => {
  const made = invoice(inCategories([-100, 600, -300, 400]));
  const first = made.refund(amount('3'));
  expect(byCategory(first, 4)).toEqual([-50, 300, -150, 200]);
  expect(byCategory(made.refund({ ...amount('0.06'), after: [first] }), 4)).toEqual([-1, 6, -3, 4]);
});

it('gives each line its part of every allowance that has no line of its tax', () => {
  check(
    fc.array(sizes, { minLength: 2, maxLength: 12 }),
    fc.array(sizes, { minLength: 1, maxLength: 5 }),
    fc.nat(),
    (prices, amounts, pick) => {
      const weights = prices.map((cents) => cents * 5000);
      const made = invoice(
        weights.map((cents) => line(cents / 100, 1, [])),
        {
          allowances: amounts.map((cents, index) => ({ amount: eur(cents / 100), tax: '0%', taxCategory: `${index}` })),
        },
      );
      const index = pick % prices.length;
      expect(byCategory(made.refund(units(index)), amounts.length)).toEqual(
        amounts.map((cents) => allocated(-cents, weights)[index]),
      );
    },
  );
});

it('limits the parts of such allowances, but not a refund that needs none', () => {
  const make = (lines) =>
    invoice(Array(lines).fill(line('10', 1, [])), {
      allowances: Array.from({ length: 2000 }, (_, index) => ({
        amount: eur('1'),
        tax: '0%',
        taxCategory: `${index}`,
      })),
    });
  const tooLarge = make(2501);
  expect(make(2500).refund(units(2499)).gross).toEqual(eur('-10'));
  expectError(
    () => tooLarge.refund(units(0)),
    'OUT_OF_RANGE',
    /^The allowances .* 10004000 parts, but the limit is 10000000\. Refund an amount/,
  );
  expect(tooLarge.refund(amount('1')).gross).toEqual(eur('-1'));
  expect(tooLarge.refund(whole(...tooLarge.lines.keys())).gross).toEqual(eur('-23010'));
});
