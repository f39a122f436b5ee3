// The general reader takes over whatever the fast one gives up on, so only a direct call shows that it reads at all.
import { expect, it } from 'vitest';
import { numericReader } from '../../src/adapters/pattern/numeric-reader.js';
import { splitPattern } from '../../src/adapters/pattern/parts.js';

const readerOf = (pattern) => numericReader(splitPattern(pattern));

it.each([
  ['yyyy-MM-dd', '2024-02-29', '2024-02-29T00:00Z', 0],
  ['yyyy-MM-dd', '1000-01-01', '1000-01-01T00:00Z', 0],
  ['M/d/y H:mm', '12/9/1999 7:05', '1999-12-09T07:05Z', 0],
  ['dd.MM.yy', '31.12.00', '2000-12-31T00:00Z', 0],
  ['yyyyMMddHHmmss', '20240310235958', '2024-03-10T23:59:58Z', 0],
  ['yyyy-MM-dd HH:mm:ss.SSS', '2024-03-10 09:30:15.000', '2024-03-10T09:30:15Z', 0],
  ['yyyy-MM-dd HH:mm:ss.S', '2024-03-10 09:30:15.7', '2024-03-10T09:30:15Z', 700_000_000],
  ['yyyy-MM-dd HH:mmXXX', '2024-03-10 09:30Z', '2024-03-10T09:30Z', 0],
  ['yyyy-MM-dd HH:mmXXX', '2024-03-10 09:30+05:45', '2024-03-10T03:45Z', 0],
  ['yyyy-MM-dd HH:mm xx', '2024-03-10 09:30 -0330', '2024-03-10T13:00Z', 0],
])('reads by %s the text %s', (pattern, text, moment, nanoseconds) => {
  expect(readerOf(pattern)(text)).toEqual({ milliseconds: Date.parse(moment), nanoseconds });
});

it.each([
  ['yyyy-MM-dd', '2024-0310'],
  ['yyyy-MM-dd', '2024-03-1:'],
  ['yyyy-MM-dd', '2024-03-1/'],
  ['yyyy-MM-dd', '2024-03-010'],
  ['dd.MM.yy', '31.12.5'],
  ['yyyy-MM-dd HH:mm xxx', '2024-03-10 09:30 Z'],
  ['yyyy-MM-dd HH:mm xxx', '2024-03-10 09:30 '],
  ['yyyy-MM-dd HH:mm xxx', '2024-03-10 09:30 +0530'],
  ['yyyy-MM-dd HH:mm xx', '2024-03-10 09:30 +2400'],
])('gives up, by %s, on the text "%s"', (pattern, text) => {
  expect(readerOf(pattern)(text)).toBeUndefined();
});

it.each([
  'yyyyMd',
  'yyyy-MM-dd x',
  'yyyy-MM-dd xxxx',
  'yyyy-MM-dd d',
  'yyyy-MM-dd xx XXX',
  'yyyy-MM-dd 0',
  'yyyy-MMM-dd',
])('leaves the pattern %s to the general reader', (pattern) => {
  expect(readerOf(pattern)).toBeUndefined();
});
