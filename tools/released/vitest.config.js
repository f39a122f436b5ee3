// For a folder that check-out.js has laid out, which is the working directory.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const { exports: entries } = JSON.parse(readFileSync('package.json', 'utf8'));

const alias = Object.entries(entries)
  .filter(([, files]) => files.import)
  .map(([entry, files]) => ({
    find: new RegExp(`^centime${entry.slice(1)}$`),
    replacement: resolve(files.import.default),
  }));

export default {
  root: process.cwd(),
  resolve: { alias },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    // Node loads the build as it does for a user, untouched by Vite.
    server: { deps: { external: [/\/dist\/node\//] } },
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
};
