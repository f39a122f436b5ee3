// A released signature is kept for good. `npm run api` rewrites the pins: in their diff, every line that goes must
// come back as one that accepts the same programs.
import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ENTRIES } from '../support/public-api.js';
import { apiReports } from './api-report.js';

const entries = ENTRIES.map(([entry, file]) => [entry === '.' ? 'index' : entry.slice(2), file]);
// These two gather the others, and come last so that a declaration is pinned with its own area.
const gathers = ([name]) => name === 'index' || name === 'lite';
const reports = apiReports([...entries.filter((entry) => !gathers(entry)), ...entries.filter(gathers)], 'dist');

it.each(reports)('has the pinned signatures in %s', async (name, report) => {
  await expect(report).toMatchFileSnapshot(`expected/api/${name}.txt`);
});

it('still has every entry point that has a pin', () => {
  const pinned = readdirSync('test/package/expected/api').map((file) => file.replace('.txt', ''));
  expect(entries.map(([name]) => name)).toEqual(expect.arrayContaining(pinned));
});

it('reports signatures, with the types behind them that are not exported', () => {
  const [[, report]] = apiReports([['sample', 'test/package/samples/api.d.ts']], 'test/package/samples');
  expect(report.split('\n').filter(Boolean)).toEqual([
    'export Till',
    'export type Drawer',
    'type Coin = 1 | 2;',
    'class Drawer {',
    '}',
    'class Till {',
    '    static open(): Till;',
    '    add(coin: string): void;',
    '    add(coin: Coin, count?: number): void;',
    '    readonly total: bigint;',
    '}',
  ]);
});
