// The manual, the playground and the API reference as one site, made by tools/site.
//   node scripts/site.js build|serve|test [--no-build]
// With --no-build, test uses the site that is there already.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { isInstalled, run } from './consumer.js';

const SITE = 'tools/site';

const node = (...args) => run(process.execPath, args);

function installSiteTools() {
  if (isInstalled(SITE)) return;
  run('npm', ['ci', '--no-audit', '--no-fund', '--ignore-scripts'], { cwd: SITE });
}

const { values: flags, positionals } = parseArgs({
  options: { 'no-build': { type: 'boolean' } },
  allowPositionals: true,
});

function makeSite(...args) {
  // The playground runs on the built package.
  node('scripts/build.js');
  node('--import', 'tsx', join(SITE, 'build/main.ts'), ...args);
}

const COMMANDS = {
  build: () => makeSite(),
  serve: () => makeSite('--serve'),
  test() {
    if (!flags['no-build']) makeSite();
    node(join(SITE, 'node_modules/vue-tsc/bin/vue-tsc.js'), '--project', SITE);
    node('node_modules/vitest/vitest.mjs', 'run', '--config', join(SITE, 'vitest.config.js'));
  },
};

try {
  const [command] = positionals;
  if (positionals.length !== 1 || !Object.hasOwn(COMMANDS, command))
    throw new Error('Name one of build, serve or test.');
  installSiteTools();
  COMMANDS[command]();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
