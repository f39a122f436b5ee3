// Runs the tests of tools/stacks: the built package with real database servers, drivers and frameworks.
//   node scripts/test-stacks.js [--no-build] [part of a test file's path …]
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installServers, startMariaDb, startPostgres, startRedis } from '../tools/stacks/support/servers.js';
import { copyPackageTo, installProject, run } from './consumer.js';

const STACKS = 'tools/stacks';

const { values: flags, positionals: filters } = parseArgs({
  options: { 'no-build': { type: 'boolean' } },
  allowPositionals: true,
});

installServers();
installProject(STACKS);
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
