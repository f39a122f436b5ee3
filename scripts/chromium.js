import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { run } from './consumer.js';

/** The path of Chromium. As root on Debian, it is installed where it is missing. */
export function findChromium() {
  const find = () => execFileSync('sh', ['-c', 'command -v chromium || true'], { encoding: 'utf8' }).trim();
  const found = process.env.CHROMIUM || find();
  if (found) return found;
  if (process.getuid?.() !== 0) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium']);
  return find();
}

/** Starts headless Chromium. */
export function launchChromium() {
  return chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] });
}
