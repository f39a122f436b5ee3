// The `ts stack` blocks of a page form one program, which is type-checked and run. It finds new databases at
// DATABASE_URL and MYSQL_URL. The page's `sql stack` blocks have run in the first, and its `prisma` block is generated.
// A block that starts with a file's name, as in `// worker.ts`, is a module beside the program. Redis is at REDIS_URL.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { toProgram } from '../../test/support/doc-examples.js';
import { newMariaDbDatabase, newPostgresDatabase, queryPostgres } from './support/databases.js';
import { node, scratchFolder } from './support/scratch.js';

const TSC = resolve('node_modules/typescript/bin/tsc');
const PRISMA = resolve('tools/stacks/node_modules/.bin/prisma');
const compilerOptions = {
  strict: true,
  module: 'NodeNext',
  target: 'ES2022',
  types: ['node'],
  skipLibCheck: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

function blocksOf(page, fence) {
  const blocks = readFileSync(`docs/${page}`, 'utf8').matchAll(new RegExp(`^\`\`\`${fence}\\n([^]*?)^\`\`\``, 'gm'));
  return Array.from(blocks, ([, code]) => code);
}

const fileNameOf = (block) => /^\/\/ ([\w-]+\.ts)\n/.exec(block)?.[1];

const pages = readdirSync('docs').filter((page) => page.endsWith('.md') && blocksOf(page, 'ts stack').length > 0);

it('finds the recipes', () => {
  expect(pages).toContain('databases.md');
});

it.each(pages)('runs the recipes of %s', async (page) => {
  const blocks = blocksOf(page, 'ts stack');
  const { source, claims } = toProgram(blocks.filter((block) => !fileNameOf(block)).join('\n'));
  const prismaSchema = blocksOf(page, 'prisma').join('\n');
  const cwd = scratchFolder('current', {
    ...Object.fromEntries(blocks.filter(fileNameOf).map((block) => [fileNameOf(block), block])),
    'program.ts': source,
    'schema.prisma': prismaSchema,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  // Prisma downloads its migration engine unless it is told of one, and `generate` never starts it.
  if (prismaSchema) await node([PRISMA, 'generate'], { cwd, env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath } });
  await node([TSC], { cwd });

  const env = {
    DATABASE_URL: await newPostgresDatabase(),
    MYSQL_URL: await newMariaDbDatabase(),
    TZ: 'America/Chicago',
  };
  await queryPostgres(
    env.DATABASE_URL,
    `alter database ${new URL(env.DATABASE_URL).pathname.slice(1)} set timezone = 'Asia/Tokyo'`,
  );
  await queryPostgres(env.DATABASE_URL, blocksOf(page, 'sql stack').join('\n'));
  expect(claims).toBeGreaterThan(0);
  expect(await node(['program.js'], { cwd, env })).toBe('ok\n'.repeat(claims));
});
