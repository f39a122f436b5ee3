// The built centime/lite, in each of its three builds, beside the root entry.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { expectError } from '../support/index.js';

const require = createRequire(import.meta.url);
const root = require('../../dist/node/index.js');

describe.each(['dist/node/lite.js', 'dist/esm/lite/index.js', 'dist/cjs/lite/index.js'])('%s', (file) => {
  const lite = require(`../../${file}`);

  it('exports what the root does', () => {
    const names = (entry) => Object.keys(entry).filter((name) => name !== '__esModule');
    expect(names(lite).sort()).toEqual(names(root).sort());
  });

  it('loads no other package', () => {
    const { metafile } = buildSync({ entryPoints: [file], bundle: true, metafile: true, write: false });
    expect(Object.keys(metafile.inputs).filter((path) => path.includes('node_modules'))).toEqual([]);
  });

  it('has values that mix with those of the root', () => {
    expect(`${lite.Money.of('1', 'USD').plus(root.Money.of('2', 'USD'))}`).toBe('USD 3.00');
    expect(`${root.Price.of('1.799', 'EUR').discountedBy(lite.Percent.of(10))}`).toBe('EUR 1.6191');
    expect(root.Instant.parse('2024-03-10T04:00Z').isBefore(lite.Instant.parse('2024-03-10T05:00Z'))).toBe(true);
    const types = Object.entries(root).filter(([name, type]) => type.meta && name !== 'Timeline');
    for (const [name, { meta }] of types) {
      const [ours, theirs] = [lite, root].map((entry) => entry[name].fromJSON(meta.example));
      expect([name, ours.equals(theirs), theirs.equals(ours), root[name].is(ours)]).toEqual([name, true, true, true]);
    }
  });

  it('reads annotations and zone aliases', () => {
    const zoned = lite.ZonedDateTime.parse('20240310T0930+0530[asia/kolkata][u-ca=iso8601]');
    expect(`${zoned}`).toBe('2024-03-10T09:30:00+05:30[Asia/Kolkata]');
  });

  it('has parseLocale on each type that reads typed text', () => {
    const readers = (entry) =>
      Object.keys(entry)
        .filter((name) => entry[name].parseLocale)
        .sort();
    expect(readers(lite)).toEqual(readers(root));
    expect(readers(lite)).toEqual(expect.arrayContaining(['Money', 'Percent', 'PlainDate', 'PlainTime']));
    const date = lite.PlainDate.parseLocale('7. März 2019', { locale: 'de-DE' });
    expect([date.toString(), date instanceof lite.PlainDate]).toEqual(['2019-03-07', true]);
  });

  it('says why it has no toDecimal or ratioTo', () => {
    const money = lite.Money.of('1', 'USD');
    expectError(() => money.toDecimal(), 'INVALID_ARGUMENT', 'leaves decimal.js out');
    expectError(() => money.ratioTo(money), 'INVALID_ARGUMENT', 'leaves decimal.js out');
  });

  it("has toTemporal only with the runtime's Temporal", () => {
    const convert = () => lite.PlainDate.of(2024, 3, 10).toTemporal();
    if (globalThis.Temporal) expect(convert()).toBeInstanceOf(globalThis.Temporal.PlainDate);
    else expectError(convert, 'INVALID_ARGUMENT', 'no Temporal');
  });
});

it('is one file for Node', () => {
  expect(readFileSync('dist/node/lite.js', 'utf8')).not.toMatch(/^import /m);
});

it('keeps one copy of each class across the other entries', () => {
  expect(require('../../dist/node/money.js').Money).toBe(root.Money);
  expect(require('../../dist/node/time.js').Instant).toBe(root.Instant);
  expect(require('../../dist/node/pattern.js').CentimeError).toBe(root.CentimeError);
});
