// Follows the imports between built files, which are modules (.js) or declarations (.d.ts).
import { readFileSync, rmdirSync, rmSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { filesIn } from './files.js';

/** What a file imports from the package itself, each as the `specifier` it writes and the `path` that this names. */
export function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  const ending = file.endsWith('.d.ts') ? '.d.ts' : '.js';
  return importedFiles
    .map(({ fileName }) => fileName)
    .filter((specifier) => specifier.startsWith('.'))
    .map((specifier) => ({ specifier, path: posix.join(posix.dirname(file), specifier).replace(/\.js$/, ending) }));
}

/** The given files, and all that they lead to. */
export function reachedFrom(files) {
  const reached = new Set(files);
  for (const file of reached) for (const { path } of importsOf(file)) reached.add(path);
  return reached;
}

function removeEmptyFolders(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) removeEmptyFolders(`${folder}/${entry.name}`);
  }
  if (readdirSync(folder).length === 0) rmdirSync(folder);
}

/** Deletes each file with this ending below a folder, and its map, unless one of `roots` leads to it. */
export function keepOnlyReached(folder, ending, roots) {
  const reached = reachedFrom(roots);
  for (const file of filesIn(folder, ending).map((path) => `${folder}/${path}`)) {
    if (reached.has(file)) continue;
    rmSync(file);
    rmSync(`${file}.map`, { force: true });
  }
  removeEmptyFolders(folder);
}
