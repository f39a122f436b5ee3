import { expect, it } from 'vitest';
import { amended, judge, readTypeErrors } from '../../tools/released/judge.js';
import { RELEASES } from '../../tools/released/releases.js';

const passing = { file: 'a.test.ts', name: 'adds' };
const failing = { file: 'a.test.ts', name: 'rounds up', failure: 'expected 1 to be 2' };

it.each([
  ['its name', 'rounds up'],
  ['a pattern', /^rounds/],
])('excuses a failure by %s', (_name, test) => {
  const verdict = judge([passing, failing], [{ file: 'a.test.ts', test }]);
  expect(verdict).toEqual({ passed: 1, excused: 1, broken: [], needless: [] });
});

it.each([
  ['another file', { file: 'b.test.ts', test: 'rounds up' }],
  ['a part of the name', { file: 'a.test.ts', test: 'rounds' }],
  ['a test that passes', { file: 'a.test.ts', test: 'adds' }],
])('takes no excuse for %s', (_name, excuse) => {
  expect(judge([passing, failing], [excuse])).toEqual({ passed: 1, excused: 0, broken: [failing], needless: [excuse] });
});

it('reads each type error as a failure of its line', () => {
  const output = "test/types/a.test-d.ts(12,3): error TS2322: Type '1' is not assignable.\n  More about it.\n";
  expect(readTypeErrors(output)).toEqual([
    { file: 'test/types/a.test-d.ts', name: 'line 12', failure: "TS2322: Type '1' is not assignable." },
  ]);
});

it('amends one place, and refuses to amend none or several', () => {
  const amend = (from) => amended('a b b', { file: 'a.test.ts', from, to: '$&' });
  expect(amend('a')).toBe('$& b b');
  expect(() => amend('b')).toThrow('fits 2 places in a.test.ts');
  expect(() => amend('c')).toThrow('fits 0 places in a.test.ts');
});

it('has a reason for every excuse and amendment', () => {
  const all = RELEASES.flatMap(({ excuses, amendments }) => [...excuses, ...amendments]);
  expect(all.filter(({ reason }) => !reason)).toEqual([]);
});
