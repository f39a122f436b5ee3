// Installs the tarball and the git URL (of the last commit), and runs and type-checks programs against each.
import { deepStrictEqual } from 'node:assert';
import { copyFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { install, installTools, pack, run } from './consumer.js';
import { deadLinks } from './links.js';

const tool = installTools();
const tarball = pack();
run('npx', ['publint', '--strict', tarball]);
run('npx', ['attw', '--format', 'ascii', tarball]);

const TYPESCRIPT = resolve('node_modules/typescript/bin/tsc');
const OLDEST_TYPESCRIPT = resolve('tools/runtimes/node_modules/typescript/bin/tsc');
const STRICT = ['--strict', '--declaration', '--module', 'nodenext', '--outDir', 'out'];
const PROGRAMS = ['typed.ts', 'typed.cts', 'lite.ts', 'lite.cts'];

for (const source of [tarball, `git+${pathToFileURL('.').href.replace(/\/$/, '')}`]) {
  const cwd = install(source);
  const node = (...args) => run(process.execPath, args, { cwd });
  deepStrictEqual(deadLinks(join(cwd, 'node_modules/centime')), []);

  for (const name of ['typed', 'lite']) copyFileSync(join(cwd, `${name}.ts`), join(cwd, `${name}.cts`));
  if (source === tarball) {
    node(OLDEST_TYPESCRIPT, ...STRICT, '--noEmit', '--target', 'es2022', ...PROGRAMS);
    // With this target, TypeScript has Temporal types of its own.
    node(TYPESCRIPT, ...STRICT, '--noEmit', '--target', 'esnext', ...PROGRAMS);
    node(TYPESCRIPT, ...STRICT, '--skipLibCheck', 'one-entry.ts');
  }
  node(TYPESCRIPT, ...STRICT, ...PROGRAMS, 'temporal.ts');
  for (const program of ['typed.js', 'typed.cjs', 'lite.js', 'lite.cjs', 'temporal.js']) node(`out/${program}`);
  node('broad.js');
  node('--eval', "import('centime').then((esm) => assert.equal(esm.Money, require('centime').Money))");
  node(tool('jest'), '--testMatch', '**/jest.spec.cjs');
}
