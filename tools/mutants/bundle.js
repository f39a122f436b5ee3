// Compiles the tests and the mutated source into one function. Each call of it makes fresh modules, with empty caches.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import config from '../../vitest.config.js';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** Points the suite's aliases at Stryker's copy of the checkout, which is the working directory. */
const aliases = {
  name: 'aliases',
  setup(bundler) {
    for (const { find, replacement } of config.resolve.alias) {
      const target = resolve(replacement.slice(CHECKOUT.length));
      bundler.onResolve({ filter: new RegExp(find) }, ({ path }) => ({ path: path.replace(find, target) }));
    }
  },
};

/** A bundle has no `import.meta`, by which tests find their data. */
const ownUrls = {
  name: 'own URLs',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))),
      loader: 'ts',
    }));
  },
};

/** Sweeps over every locale would take minutes for each mutant. */
const fewLocales = {
  name: 'few locales',
  setup(bundler) {
    const locales = ['en', 'de', 'fr', 'ja', 'ar-EG', 'de-CH', 'en-IN'];
    bundler.onLoad({ filter: /test.support.locales\.ts$/ }, () => ({
      contents: `export const LOCALES = ${JSON.stringify(locales)};`,
    }));
  },
};

/** Stryker asks of every expression whether it is the mutant, and counts it. Those calls take most of a test's time. */
function withoutIdleCalls(code) {
  return code
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, '(__mutantId === $1 && $&)')
    .replace(/stryCov_\w+\(\s*"[^)]*\)/g, '(__countsCoverage ? $& : __step())');
}

/** Gives a function that starts afresh, and returns for each file a function that runs it. Packages load only once. */
export async function bundle(files, vitest) {
  const loaders = files.map((file) => JSON.stringify(resolve(file))).map((path) => `() => require(${path})`);
  const { outputFiles } = await build({
    stdin: { contents: `module.exports = [${loaders.join()}];`, resolveDir: process.cwd() },
    bundle: true,
    write: false,
    format: 'cjs',
    platform: 'node',
    packages: 'external',
    keepNames: true,
    plugins: [aliases, fewLocales, ownUrls],
  });
  const evaluate = compileFunction(`'use strict';${withoutIdleCalls(outputFiles[0].text)}`, [
    'module',
    'require',
    '__mutantId',
    '__countsCoverage',
    '__step',
  ]);
  const requirePackage = createRequire(resolve('package.json'));

  return ({ mutantId = -1, countsCoverage = false, step = () => {} } = {}) => {
    const module = {};
    evaluate(module, (name) => (name === 'vitest' ? vitest : requirePackage(name)), mutantId, countsCoverage, step);
    return new Map(files.map((file, index) => [file, module.exports[index]]));
  };
}
