// Builds the recipe of docs/front-end.md with Next.js, which type-checks it and renders it across the client boundary.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { filesOfPage, writeFiles } from '../../../test/support/doc-files.js';

const PROJECT = resolve('tools/stacks/.examples/next');

const RECIPE = Object.entries(filesOfPage('docs/front-end.md')).filter(([path]) => path.startsWith('app/'));

const OTHER_FILES = {
  'package.json': '{ "private": true }',
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "moduleResolution": "bundler", "module": "esnext" } }',
  'next.config.mjs': `export default { turbopack: { root: ${JSON.stringify(resolve('.'))} } };`,
  'app/layout.tsx': `export default function Layout({ children }: { children: React.ReactNode }) {
    return <html><body>{children}</body></html>;
  }`,
  'app/bare/page.tsx': `import { Money } from 'centime';
    import { Received } from './received';
    export default function Page() { return <Received price={Money.of('19.99', 'EUR')} />; }`,
  'app/bare/received.tsx': `'use client';
    import type { Money } from 'centime';
    export function Received({ price }: { price: Money }) { return <p>{typeof price.format}</p>; }`,
};

beforeAll(() => {
  writeFiles(PROJECT, { ...Object.fromEntries(RECIPE), ...OTHER_FILES });
  const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };
  execFileSync(process.execPath, [resolve('tools/stacks/node_modules/next/dist/bin/next'), 'build'], {
    cwd: PROJECT,
    env,
  });
});
afterAll(() => rmSync(PROJECT, { recursive: true, force: true }));

const rendered = (page) =>
  readFileSync(join(PROJECT, `.next/server/app/${page}.html`), 'utf8').replaceAll('\u00a0', ' ');

it('calculates with an amount in a client component', () => {
  expect(rendered('index')).toContain('<button>59,97 €</button>');
});

it('needs the recipe, since a bare value arrives without its methods', () => {
  expect(rendered('bare')).toContain('<p>undefined</p>');
});
