// Builds dist, unless it is up to date. docs/design.md says who loads which build, and why.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { editFile } from './build/files.js';
import { hashInputs, isBuiltFrom, markBuiltFrom } from './build/freshness.js';
import { buildLite } from './build/lite.js';
import { buildForNode } from './build/node.js';
import { detachTypedTextReaders } from './build/typed-text.js';
import { finishTypes } from './build/types.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const compile = (project) => execFileSync(process.execPath, [tsc, '--project', project], { stdio: 'inherit' });

const inputs = hashInputs();
if (isBuiltFrom(inputs)) process.exit();

rmSync('dist', { recursive: true, force: true });
compile('tsconfig.json');
compile('tsconfig.cjs.json');
writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects: false }));

for (const build of ['dist/esm', 'dist/cjs']) {
  finishTypes(build);
  buildLite(build);
}

// dist/cjs/package.json starts a new package scope, out of reach of the import map, so it always has the polyfill.
editFile('dist/cjs/time/base/temporal.js', (code) => code.replace('#temporal-polyfill', '@js-temporal/polyfill'));

await buildForNode();
for (const build of ['dist/esm', 'dist/esm/lite']) detachTypedTextReaders(build);
markBuiltFrom(inputs);
