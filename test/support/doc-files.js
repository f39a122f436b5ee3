// Some examples are whole files of an application, which a test builds or imports.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The code of each `tsx` block of a page, by the path that the comment on its first line gives. */
export function filesOfPage(page) {
  const blocks = readFileSync(page, 'utf8').matchAll(/^```tsx\n(.*)\n([^]*?)^```/gm);
  return Object.fromEntries(
    Array.from(blocks, ([, comment, code]) => {
      if (!comment.startsWith('// ')) throw new Error(`A tsx block of ${page} does not name its file: ${comment}`);
      return [comment.slice('// '.length), code];
    }),
  );
}

export function writeFiles(folder, files) {
  for (const [path, code] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }
}
