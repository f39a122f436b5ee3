import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

/** The files below a folder whose names end so, as paths from that folder. */
export function filesIn(folder, ending) {
  return readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith(ending));
}

export function writeFile(path, text) {
  mkdirSync(posix.dirname(path), { recursive: true });
  writeFileSync(path, text);
}

export function editFile(path, edit) {
  writeFileSync(path, edit(readFileSync(path, 'utf8')));
}

/** How one file names another in an import. */
export function specifier(from, to) {
  const path = posix.relative(posix.dirname(from), to);
  return path.startsWith('.') ? path : `./${path}`;
}
