// The entry points, as package.json lists them. scripts/list-entries.js writes that list.
import { readFileSync } from 'node:fs';

const { exports: exported } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Each entry's `name`, such as 'zod', and its `module` in a build, such as 'adapters/zod/index'. */
export const ENTRIES = Object.entries(exported)
  .filter(([, files]) => files.module)
  .map(([path, files]) => ({
    name: path === '.' ? 'index' : path.slice('./'.length),
    module: files.module.slice('./dist/esm/'.length, -'.js'.length),
  }));
