import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { withoutDocComments } from './doc-comments.js';
import { ENTRIES } from './entries.js';
import { editFile, filesIn } from './files.js';
import { keepOnlyReached } from './imports.js';
import { joinModules } from './join.js';
import { buildLite } from './lite.js';
import { declareForImport, finishTypes } from './types.js';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');
/** Only the import map of package.json leads to this module. */
const NO_POLYFILL = 'dist/esm/time/base/no-polyfill.js';

const entryFiles = (folder, ending) => ENTRIES.map(({ module }) => `${folder}/${module}${ending}`);

export async function build() {
  rmSync('dist', { recursive: true, force: true });
  // The modules go to dist/esm, and the declarations to dist/cjs.
  execFileSync(process.execPath, [TSC], { stdio: 'inherit' });
  writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects: false }));

  for (const file of filesIn('dist/esm', '.js')) editFile(`dist/esm/${file}`, withoutDocComments);
  finishTypes('dist/cjs');
  buildLite();
  keepOnlyReached('dist/esm', '.js', [...entryFiles('dist/esm', '.js'), NO_POLYFILL]);
  keepOnlyReached('dist/cjs', '.d.ts', entryFiles('dist/cjs', '.d.ts'));
  declareForImport();
  await joinModules();
}
