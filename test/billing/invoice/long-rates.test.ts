// A sum of long fractions is estimated first. These compare it with fractions that are added up in full.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check, expectError } from '../../support/index.js';
import { invoice, line } from './support.js';

const ONE = 10n ** 42n;
const withVat = (cents, quantity, otherRate) =>
  line(cents / 100, quantity, [
    { name: 'VAT', rate: '20%' },
    { name: 'Other', rate: `${otherRate}e-40%` },
  ]);
const vatOf = (lines, taxRoundingMode) =>
  invoice(lines, { pricesIncludeTax: true, taxRoundingMode }).taxBreakdown[0].tax.minor;

const floor = (numerator, denominator) => numerator / denominator - (numerator % denominator < 0n ? 1n : 0n);
const ROUND = {
  floor,
  ceil: (numerator, denominator) => -floor(-numerator, denominator),
  halfCeil: (numerator, denominator) => floor(2n * numerator + denominator, 2n * denominator),
  halfFloor: (numerator, denominator) => -floor(denominator - 2n * numerator, 2n * denominator),
};

it('rounds the exact sum, also where long terms cancel out or come close to a tie', () => {
  // With no other tax, the VAT in 3 cents is half a cent. The smallest rates put it just below that.
  const rate = fc.oneof(fc.constantFrom(0n, 1n, 2n, ONE / 7n), fc.bigInt({ min: 0n, max: ONE }));
  const item = fc.tuple(fc.oneof(fc.constantFrom(3, 6), fc.nat(9999)), fc.constantFrom(1, -1), rate);
  check(
    fc.array(item, { minLength: 1, maxLength: 8 }),
    fc.nat(8),
    fc.constantFrom(...Object.keys(ROUND)),
    (some, undone, mode) => {
      const items = [...some, ...some.slice(0, undone).map(([cents, sign, other]) => [cents, -sign, other]), some[0]];
      let [numerator, denominator] = [0n, 1n];
      for (const [cents, sign, other] of items) {
        const gross = ONE + ONE / 5n + other;
        numerator = numerator * gross + BigInt(cents * sign) * (ONE / 5n) * denominator;
        denominator *= gross;
      }
      expect(
        vatOf(
          items.map((fields) => withVat(...fields)),
          mode,
        ),
      ).toBe(ROUND[mode](numerator, denominator));
    },
  );
});

it("quotes the name of a tax that 'exact' would round, and shortens it", () => {
  const taxes = [{ name: 'x'.repeat(500), rate: '10%' }];
  expectError(
    () => invoice([line('0.01', 1, taxes)], { rounding: 'exact' }),
    'EXCESS_PRECISION',
    /^The tax "x{80}…" at 10% needs rounding.* Pass another taxRoundingMode\.$/,
  );
});
