import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { node, scratchFolder } from '../support/scratch.js';

/** The project's own TypeScript, and the oldest that Centime supports. */
const COMPILERS = { current: 'node_modules/typescript', 'other-versions': 'tools/stacks/node_modules/typescript' };

it('compiles a program that uses Kysely, Drizzle and mysql2', async ({ task }) => {
  const { projectName } = task.file;
  const compilerOptions = {
    strict: true,
    module: 'NodeNext',
    target: 'ES2022',
    types: ['node'],
    skipLibCheck: true,
    noEmit: true,
  };
  const cwd = scratchFolder(projectName, {
    'shop.ts': readFileSync(new URL('samples/shop.ts', import.meta.url), 'utf8'),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  expect(await node([resolve(COMPILERS[projectName], 'bin/tsc')], { cwd })).toBe('');
});
