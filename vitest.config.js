import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const src = fileURLToPath(new URL('src', import.meta.url));

/** With LITE=1, the suite runs on the modules that centime/lite is made of. */
const STAND_INS = [
  { find: /^.*\/decimal-bridge\.js$/, replacement: `${src}/money/base/no-decimal.ts` },
  { find: '#temporal-polyfill', replacement: `${src}/time/base/no-polyfill.ts` },
];

export default defineConfig({
  resolve: {
    alias: [
      ...(process.env.LITE ? STAND_INS : []),
      { find: /^centime(\/lite)?$/, replacement: `${src}/index.ts` },
      { find: /^centime\/(money|time|billing|value|common)$/, replacement: `${src}/$1/index.ts` },
      { find: /^centime\/([\w-]+)$/, replacement: `${src}/adapters/$1/index.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['src/**'],
      reporter: ['text-summary', 'html', 'json'],
      thresholds: { branches: 95, lines: 95 },
    },
  },
});
