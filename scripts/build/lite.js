// Makes centime/lite: a copy of the root entry's modules, with stand-ins for decimal.js and the polyfill.
import { copyFileSync, readFileSync } from 'node:fs';
import { editFile, filesIn, writeFile } from './files.js';
import { importsOf, reachedFrom } from './imports.js';
import { copyDeclarations } from './types.js';

const NEEDS_DECIMAL = /^( +(?:toDecimal|ratioTo))\((\)?)/gm;
/** No caller has this type, so a call fails to compile and shows the reason. The method still fits the root's. */
const NOT_IN_LITE = `this: 'centime/lite has no decimal.js'`;

function withoutDecimal(code) {
  return code.replace(NEEDS_DECIMAL, (_, method, end) => `${method}(${NOT_IN_LITE}${end || ', '}`);
}

/** The declarations that lead to `toDecimal` or `ratioTo`. Lite shares all others, so that those types are the same. */
function declarationsThatDiffer() {
  const files = [...reachedFrom(['dist/cjs/index.d.ts'])].map((path) => ({ path, imports: importsOf(path) }));
  const differing = new Set(
    files.map(({ path }) => path).filter((path) => readFileSync(path, 'utf8').match(NEEDS_DECIMAL)),
  );
  for (const target of differing) {
    for (const { path, imports } of files)
      if (imports.some((imported) => imported.path === target)) differing.add(path);
  }
  return [...differing];
}

/** Copies more modules than lite loads. The build deletes those afterwards. */
export function buildLite() {
  for (const file of filesIn('dist/esm', '.js')) writeFile(`dist/esm/lite/${file}`, readFileSync(`dist/esm/${file}`));
  copyFileSync('dist/esm/money/base/no-decimal.js', 'dist/esm/lite/money/base/decimal-bridge.js');
  editFile('dist/esm/lite/time/base/temporal.js', (code) => code.replace('#temporal-polyfill', './no-polyfill.js'));
  copyDeclarations(declarationsThatDiffer(), { from: 'dist/cjs', to: 'dist/cjs/lite', edit: withoutDecimal });
}
