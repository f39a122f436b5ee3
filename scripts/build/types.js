// The last touches to the declarations that tsc wrote, and their copies.
import { readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { ENTRIES } from './entries.js';
import { editFile, filesIn, specifier, writeFile } from './files.js';
import { importsOf } from './imports.js';

const POLYFILL = 'node_modules/@js-temporal/polyfill';

/**
 * The polyfill's `Temporal` namespace alone. The rest of its declarations extend `Intl` in a way that does not compile
 * beside TypeScript's own Temporal types, so no published file may import them.
 */
function temporalNamespace() {
  const [namespace] = /^export namespace Temporal \{$[^]*?^\}$/m.exec(readFileSync(`${POLYFILL}/index.d.ts`, 'utf8'));
  const licence = readFileSync(`${POLYFILL}/LICENSE`, 'utf8');
  return `/*\nFrom @js-temporal/polyfill.\n\n${licence}*/\n${namespace}\n`;
}

const PRIVATE_MEMBER = /^(?: +\/\*\*(?:(?!\*\/)[^])*\*\/\n)? +(?:private|protected) (?!constructor).*;$/gm;

/**
 * TypeScript tells two copies of a class apart by their private members, though values of two copies mix at run time.
 * The lines stay, empty, since the declaration maps count them.
 */
function withoutPrivateMembers(code) {
  return code.replace(PRIVATE_MEMBER, (member) => member.replace(/.+/g, ''));
}

/** The CommonJS declarations of date-fns do not compile before TypeScript 5.8, so ours always take the ESM ones. */
function withDateFnsAsModule(code) {
  return code.replace("from 'date-fns/locale';", "from 'date-fns/locale' with { 'resolution-mode': 'import' };");
}

export function finishTypes(build) {
  for (const file of filesIn(build, '.d.ts')) {
    const ownCopy = specifier(file, 'time/base/temporal-types.js');
    editFile(`${build}/${file}`, (code) =>
      withDateFnsAsModule(withoutPrivateMembers(code)).replace(
        /#temporal-polyfill(?=['"])|@js-temporal\/polyfill(?=['"])/g,
        ownCopy,
      ),
    );
  }
  writeFileSync(`${build}/time/base/temporal-types.d.ts`, temporalNamespace());
}

const asModule = (declaration) => declaration.replace(/\.d\.ts$/, '.js');

/** Copies declarations with their maps from one folder to another. The copies import each other, or else originals. */
export function copyDeclarations(files, { from, to, edit = (code) => code }) {
  const copyOf = (file) => to + file.slice(from.length);
  for (const file of files) {
    const copy = copyOf(file);
    let code = edit(readFileSync(file, 'utf8'));
    for (const imported of importsOf(file).filter(({ path }) => !files.includes(path))) {
      const original = specifier(copy, asModule(imported.path));
      for (const quote of [`'`, '"']) code = code.replaceAll(quote + imported.specifier + quote, `'${original}'`);
    }
    writeFile(copy, code);

    const map = JSON.parse(readFileSync(`${file}.map`, 'utf8'));
    const sources = map.sources.map((source) => specifier(copy, posix.join(posix.dirname(file), source)));
    writeFile(`${copy}.map`, JSON.stringify({ ...map, sources }));
  }
}

/**
 * An ES module may import CommonJS declarations, so most exist only once, in dist/cjs. Three kinds are copied:
 * - the entries';
 * - the adapters', since the packages that they adapt have other types for `import` than for `require`;
 * - those of centime/common, which lead to the entry centime/value, so that a user's declarations can name its types.
 */
export function declareForImport() {
  const entries = ENTRIES.map(({ module }) => `${module}.d.ts`);
  const isCopied = (file) => entries.includes(file) || /^(?:adapters|common)\//.test(file);
  const files = filesIn('dist/cjs', '.d.ts').filter(isCopied);
  copyDeclarations(
    files.map((file) => `dist/cjs/${file}`),
    { from: 'dist/cjs', to: 'dist/esm' },
  );
}
