// Installs the tarball and the git URL (of the last commit), and runs and type-checks a program against each.
import { copyFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { install, installTools, pack, run } from './consumer.js';

const tool = installTools();
const tarball = pack();
run('npx', ['publint', '--strict', tarball]);
run('npx', ['attw', '--format', 'ascii', tarball]);

const tsc = [
  resolve('node_modules/typescript/bin/tsc'),
  '--strict',
  '--declaration',
  '--module',
  'nodenext',
  '--outDir',
  'out',
];
for (const source of [tarball, `git+${pathToFileURL('.').href.replace(/\/$/, '')}`]) {
  const cwd = install(source);
  const node = (...args) => run(process.execPath, args, { cwd });
  copyFileSync(join(cwd, 'typed.ts'), join(cwd, 'typed.cts'));
  node(...tsc, 'typed.ts', 'typed.cts');
  node('out/typed.js');
  node('out/typed.cjs');
  node('broad.js');
  node('--eval', "import('centime').then((esm) => assert.equal(esm.Money, require('centime').Money))");
  node(tool('jest'), '--testMatch', '**/jest.spec.cjs');
}
