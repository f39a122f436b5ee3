import { execFileSync } from 'node:child_process';
import { run } from './consumer.js';

/**
 * The path of a program, which an environment variable may give. As root on Debian, the package of the same name is
 * installed where the program is missing.
 */
export function findOrInstall(program, variable) {
  const find = () => execFileSync('sh', ['-c', `command -v ${program} || true`], { encoding: 'utf8' }).trim();
  const found = process.env[variable] || find();
  if (found) return found;
  if (process.getuid?.() !== 0) throw new Error(`Install ${program}, or set ${variable} to its path.`);
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', program]);
  return find();
}
