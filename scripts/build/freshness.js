// Lets every command ask for a build, while only the first after a change pays for one.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { filesIn } from './files.js';

const STAMP = 'dist/.inputs';

/** A hash of everything that the build is made from. */
export function hashInputs() {
  const inputs = [
    ...filesIn('src', '.ts').map((file) => `src/${file}`),
    ...filesIn('scripts/build', '.js').map((file) => `scripts/build/${file}`),
    'scripts/build.js',
    'tsconfig.json',
    'package.json',
    'node_modules/typescript/package.json',
    'node_modules/rollup/package.json',
    'node_modules/@js-temporal/polyfill/package.json',
  ];
  const hash = createHash('sha256');
  for (const path of inputs.sort()) hash.update(`${path}\0`).update(readFileSync(path));
  return hash.digest('hex');
}

export function isBuiltFrom(hash) {
  return existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hash;
}

export function markBuiltFrom(hash) {
  writeFileSync(STAMP, hash);
}
