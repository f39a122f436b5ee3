// Runs the recipes of docs/front-end.md, from the page's own text, with the built package and the real libraries.
//   node scripts/test-front-end.js [part of a test file's path …]
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { filesOfPage, writeFiles } from '../test/support/doc-files.js';
import { copyPackageTo, installProject, run } from './consumer.js';

const PROJECT = 'tools/front-end';
const RECIPES = join(PROJECT, '.examples');

installProject(PROJECT);
copyPackageTo(PROJECT);
rmSync(RECIPES, { recursive: true, force: true });
writeFiles(RECIPES, filesOfPage('docs/front-end.md'));
run(join(PROJECT, 'node_modules/.bin/vitest'), ['run', '--root', PROJECT, ...process.argv.slice(2)]);
