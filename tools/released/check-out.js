// Lays out a release's files around today's package, so that `centime` and `dist` mean today's build.
// A test that imports from `src` gets the release's own source: internals are no part of the promise.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { editFile, filesIn } from '../../scripts/build/files.js';
import { amended } from './judge.js';

const git = (...args) => spawnSync('git', args, { encoding: 'utf8' });

function requireCommit(version, commit) {
  if (git('cat-file', '-e', `${commit}^{commit}`).status === 0) return;
  const isShallow = git('rev-parse', '--is-shallow-repository').stdout?.trim() === 'true';
  const remedy = isShallow ? 'This clone is shallow: run `git fetch --unshallow`.' : 'Run this in a full git clone.';
  throw new Error(`The tests of ${version} are in commit ${commit}, which is not here. ${remedy}`);
}

/** Without `paths`, TypeScript finds the published declarations through package.json. */
function unmapSource(tsconfig) {
  const config = JSON.parse(readFileSync(tsconfig, 'utf8'));
  delete config.compilerOptions.paths;
  writeFileSync(tsconfig, JSON.stringify(config));
}

/** Gives the new folder, and the paths in it of the release's test files. */
export function checkOut({ version, commit, amendments }) {
  requireCommit(version, commit);
  mkdirSync('.released', { recursive: true });
  const folder = resolve(mkdtempSync(`.released/${version}-`));
  const archive = execFileSync('git', ['archive', commit], { maxBuffer: Infinity });
  execFileSync('tar', ['-xf', '-', '-C', folder], { input: archive });

  for (const path of ['package.json', 'dist']) cpSync(path, join(folder, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  for (const amendment of amendments) editFile(join(folder, amendment.file), (text) => amended(text, amendment));
  unmapSource(join(folder, 'test/tsconfig.json'));
  return { folder, files: filesIn(join(folder, 'test'), '.ts').map((file) => `test/${file}`) };
}
