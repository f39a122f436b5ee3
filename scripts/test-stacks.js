// Runs the tests of tools/stacks: the built package with real database servers, drivers and frameworks.
//   node scripts/test-stacks.js [--no-build] [part of a test file's path …]
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installServers, startMariaDb, startPostgres, startRedis } from '../tools/stacks/support/servers.js';
import { isInstalled, run } from './consumer.js';

const STACKS = 'tools/stacks';

function installStacks() {
  if (isInstalled(STACKS)) return;
  // Prisma's install script would download an engine that these tests do not use.
  run('npm', ['ci', '--no-audit', '--no-fund', '--ignore-scripts'], { cwd: STACKS });
}

/** A copy and not a link, so that it finds the project's own Drizzle and TypeORM. */
function copyPackageTo(project) {
  const target = join(project, 'node_modules/centime');
  rmSync(target, { recursive: true, force: true });
  for (const path of ['package.json', 'dist']) cpSync(path, join(target, path), { recursive: true });
}

const { values: flags, positionals: filters } = parseArgs({
  options: { 'no-build': { type: 'boolean' } },
  allowPositionals: true,
});

installServers();
installStacks();
if (!flags['no-build']) run('npm', ['run', '--silent', 'build']);
for (const project of [STACKS, join(STACKS, 'other-versions')]) copyPackageTo(project);

// Ctrl-C reaches the tests too. They fail, and the servers are stopped below.
process.on('SIGINT', () => {});
const servers = [];
try {
  for (const start of [startPostgres, startMariaDb, startRedis]) servers.push(await start());
  const [postgres, mariaDb, redis] = servers;
  const env = {
    ...process.env,
    POSTGRES_SERVER: postgres.url,
    MARIADB_SERVER: mariaDb.url,
    REDIS_URL: redis.url,
    NEXT_TELEMETRY_DISABLED: '1',
    CHECKPOINT_DISABLE: '1',
  };
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config', join(STACKS, 'vitest.config.js')];
  run(process.execPath, [...vitest, ...filters], { env });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await Promise.all(servers.map(({ stop }) => stop()));
}
