import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

const isHeavy = (path) => !path.startsWith('src/') || /Symbol\.toStringTag\]\(\)/.test(readFileSync(path, 'utf8'));

/** The files of other packages and of value classes: those that an entry loads, and those that stay in its bundle. */
function heavyFilesOf(entry) {
  const { metafile } = buildSync({ entryPoints: [entry], bundle: true, format: 'esm', metafile: true, write: false });
  const { inputs } = Object.values(metafile.outputs)[0];
  const loaded = Object.keys(metafile.inputs).filter(isHeavy);
  return { loaded, bundled: loaded.filter((path) => inputs[path]?.bytesInOutput > 0) };
}

it('bundles no value class and no other package, and loads none but the base class', () => {
  expect(heavyFilesOf('src/adapters/fn/index.ts')).toEqual({ loaded: ['src/core/value.ts'], bundled: [] });
});

it('would notice them, as in the root entry', () => {
  const bundled = heavyFilesOf('src/index.ts').bundled.join(' ');
  const heavy = [
    'core/value.ts',
    'currency/currency.ts',
    'money/money.ts',
    'time/instant.ts',
    'decimal.js',
    'polyfill',
  ];
  expect(heavy.filter((name) => !bundled.includes(name))).toEqual([]);
});
