// Builds dist/esm, which Node and bundlers load, and dist/cjs for tools that cannot load ESM, such as default Jest.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('dist', { recursive: true, force: true });
for (const project of ['tsconfig.json', 'tsconfig.cjs.json']) {
  execFileSync(process.execPath, [tsc, '--project', project], { stdio: 'inherit' });
}

// This file starts a package scope of its own, so it needs its own copy of the import map.
const { imports } = JSON.parse(readFileSync('package.json', 'utf8').replaceAll('./dist/esm/time/no-', './time/no-'));
writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects: false, imports }));
