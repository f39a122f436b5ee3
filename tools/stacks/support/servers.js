// Throwaway database servers: each in a temporary folder, on a free port of the loopback interface.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { run } from '../../../scripts/consumer.js';

const HOST = '127.0.0.1';
const START_TIMEOUT_MS = 90_000;
const IS_ROOT = process.getuid?.() === 0;

/** The SQL servers refuse to run as root, so root starts each server as the user nobody. */
const OWNER = IS_ROOT ? { uid: 65534, gid: 65534 } : {};

function find(program) {
  // Debian keeps its servers off an ordinary user's PATH.
  const versions = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql') : [];
  const debian = [...versions.map((version) => `/usr/lib/postgresql/${version}/bin`), '/usr/sbin'];
  return [...debian, ...process.env.PATH.split(delimiter)].map((folder) => join(folder, program)).find(existsSync);
}

/** The programs that are needed from each Debian package. */
const PACKAGES = {
  postgresql: ['initdb', 'postgres'],
  'mariadb-server': ['mariadb-install-db', 'mariadbd'],
  'redis-server': ['redis-server'],
};

export function installServers(wanted = Object.keys(PACKAGES)) {
  const missing = wanted.filter((name) => !PACKAGES[name].every(find));
  if (missing.length === 0) return;
  if (!IS_ROOT || !find('apt-get')) {
    throw new Error(`These tests need database servers. On Debian: sudo apt-get install ${missing.join(' ')}`);
  }
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing], { env });
}

export async function startPostgres() {
  const { port, stop } = await start({
    prepare: (data) => [
      'initdb',
      '-D',
      data,
      '-U',
      'postgres',
      '--auth=trust',
      '-E',
      'UTF8',
      '--no-locale',
      '--no-sync',
    ],
    // A zone whose offsets once had seconds, so that reading has to cope with them.
    serve: (data, port) => [
      'postgres',
      '-D',
      data,
      '-h',
      HOST,
      '-p',
      port,
      '-k',
      data,
      '-F',
      '--timezone=Africa/Monrovia',
    ],
    ready: 'ready to accept connections',
    stopSignal: 'SIGQUIT',
  });
  return { url: `postgres://postgres@${HOST}:${port}`, stop };
}

export async function startMariaDb() {
  const { port, stop } = await start({
    prepare: (data) => ['mariadb-install-db', '--no-defaults', `--datadir=${data}`, '--skip-test-db'],
    serve: (data, port) => [
      'mariadbd',
      '--no-defaults',
      `--datadir=${data}`,
      `--socket=${data}/socket`,
      `--bind-address=${HOST}`,
      `--port=${port}`,
      '--skip-grant-tables',
      '--character-set-server=utf8mb4',
      '--default-time-zone=+05:30',
    ],
    ready: 'ready for connections',
    stopSignal: 'SIGKILL',
  });
  return { url: `mysql://root@${HOST}:${port}`, stop };
}

export async function startRedis() {
  const { port, stop } = await start({
    serve: (_data, port) => ['redis-server', '--bind', HOST, '--port', port, '--save', ''],
    ready: 'Ready to accept connections',
    stopSignal: 'SIGKILL',
  });
  return { url: `redis://${HOST}:${port}`, stop };
}

async function start({ prepare, serve, ready, stopSignal }) {
  const folder = mkdtempSync(join(tmpdir(), 'centime-database-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  if (IS_ROOT) chownSync(folder, OWNER.uid, OWNER.gid);
  const data = join(folder, 'data');
  const options = { ...OWNER, cwd: folder, env: { ...process.env, LC_ALL: 'C' } };

  if (prepare) {
    const [setup, ...setupArgs] = prepare(data);
    execFileSync(find(setup), setupArgs, { ...options, stdio: 'pipe' });
  }

  const port = await freePort();
  const [program, ...args] = serve(data, String(port));
  const log = join(folder, 'log');
  const output = openSync(log, 'w');
  const server = spawn(find(program), args, { ...options, stdio: ['ignore', output, output] });
  const exited = once(server, 'exit');
  const stop = () => {
    server.kill(stopSignal);
    return exited;
  };
  const deadline = Date.now() + START_TIMEOUT_MS;
  while (!readFileSync(log, 'utf8').includes(ready)) {
    if (server.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`${program} did not start:\n${readFileSync(log, 'utf8')}`);
    }
    await setTimeout(100);
  }
  return { port, stop };
}

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
