// Earlier notes are replayed, so how a refund places every odd cent is part of the stored form.
import { createHash } from 'node:crypto';
import { attempt, Invoice, Money } from 'centime';
import { expect, it } from 'vitest';

/** A small invoice with awkward cents, and a dozen refunds of it. Gives each note's text, or its error's code. */
function story(seed) {
  let state = seed;
  const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const pick = (...choices) => choices[below(choices.length)];
  const some = (most, make) => Array.from({ length: below(most + 1) }, make);
  const largest = pick(4, 30, 900);
  const cents = () => (below(largest) / 100).toFixed(2);
  const rate = () => pick('0%', '7%', '19%', '50%');
  const tax = (name) => ({ name, rate: rate(), withheld: pick(false, false, false, true) });
  const taxed = () => pick({ tax: rate() }, { tax: rate() }, { taxes: [tax('A'), tax('B')] });
  const adjustment = () => ({ amount: cents(), ...taxed() });
  const line = () => ({ price: cents(), quantity: pick('1', '2', '3', '7', '3', '0', '-1'), ...taxed() });
  const made = Invoice.fromJSON({
    currency: 'EUR',
    lines: [line(), ...some(5, line)],
    allowances: some(2, adjustment),
    charges: some(1, adjustment),
    pricesIncludeTax: pick(false, true),
    rounding: pick('halfExpand', 'halfEven', 'ceil', 'floor'),
    taxRoundingMode: pick('halfExpand', 'ceil', 'floor'),
  });
  const after = [];
  return Array.from({ length: 12 }, () => {
    const returned = () => ({ line: below(made.lines.length), quantity: pick(undefined, 1, '0.5', '0.3', 0) });
    const amount = Money.fromMinor(pick(1n, 2n, 5n, made.gross.minor / 3n), 'EUR');
    const what = pick(
      { amount },
      { amount },
      { charges: [0] },
      ...some(4, () => ({ lines: [returned(), ...some(1, returned)] })),
    );
    const { ok, value: note, error } = attempt(() => made.refund({ ...what, after }));
    if (ok) after.push(note);
    return ok ? `${note}` : error.code;
  });
}

const digestOf = (seed) => createHash('sha256').update(story(seed).join()).digest('hex').slice(0, 12);

// The digests are of what 0.2.0 gives. Each seed is one in which some rare rule decides a cent.
it.each([
  [1, '6b0e1a185e0e'],
  [3, '363ef8b01c2f'],
  [7, '859cae3e19be'],
  [9, 'b2d546a9520b'],
  [16, 'b573f497da13'],
  [19, 'd2ca2fd5dfc1'],
  [24, '7b0e1f879718'],
  [46, 'cc8540347c04'],
  [93, '505802ef09ef'],
])('makes the notes of story %i as they were released', (seed, digest) => {
  expect(digestOf(seed), story(seed).join('\n')).toBe(digest);
});
