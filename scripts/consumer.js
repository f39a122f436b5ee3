// Sets up projects outside the checkout that install the package as a user would.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export function run(command, args, options) {
  console.log(`$ ${command} ${args.join(' ')}`);
  execFileSync(command, args, { stdio: 'inherit', ...options });
}

/** Whether a file exists, and is no older than any that it is made from. */
function isUpToDate(product, sources) {
  return existsSync(product) && sources.every((source) => statSync(source).mtimeMs <= statSync(product).mtimeMs);
}

/** Whether a project's node_modules are no older than its lock file. */
export function isInstalled(project) {
  return isUpToDate(join(project, 'node_modules/.package-lock.json'), [join(project, 'package-lock.json')]);
}

/** Installs a test project's libraries without their scripts. Prisma's would download an engine that no test uses. */
export function installProject(project) {
  if (!isInstalled(project)) run('npm', ['ci', '--no-audit', '--no-fund', '--ignore-scripts'], { cwd: project });
}

/** Puts the built package into a test project. It is a copy and not a link, so that it finds that project's libraries. */
export function copyPackageTo(project) {
  const target = join(project, 'node_modules/centime');
  rmSync(target, { recursive: true, force: true });
  for (const path of ['package.json', 'dist']) cpSync(path, join(target, path), { recursive: true });
}

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'centime-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Builds and packs the package, and gives the tarball's path. */
export function pack() {
  const folder = temporaryFolder();
  const output = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { encoding: 'utf8' });
  return join(folder, output.trim().split('\n').at(-1));
}

/** A new project with the programs of test/package/consumer, and Centime installed from a tarball or a git URL. */
export function install(source) {
  const cwd = temporaryFolder();
  cpSync('test/package/consumer', cwd, { recursive: true });
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  run('npm', ['install', '--no-audit', '--no-fund', source], { cwd });
  return cwd;
}

/** Installs the other runtimes and Jest. They live in a folder of their own, or their node would shadow ours. */
export function installTools() {
  if (!isInstalled('tools/runtimes')) run('npm', ['ci', '--no-audit', '--no-fund'], { cwd: 'tools/runtimes' });
  return (name) => resolve('tools/runtimes/node_modules/.bin', name);
}
