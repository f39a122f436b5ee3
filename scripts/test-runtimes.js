// The suite on Node 26, and a broad program from the packed package on Bun, Deno and Chromium.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { install, installTools, pack, run } from './consumer.js';

function findChromium() {
  const find = () => execFileSync('sh', ['-c', 'command -v chromium || true'], { encoding: 'utf8' }).trim();
  const found = process.env.CHROMIUM || find();
  if (found) return found;
  if (process.getuid?.() !== 0) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium']);
  return find();
}

async function runInChromium(program) {
  const { outputFiles } = buildSync({ entryPoints: [program], bundle: true, minify: true, write: false });
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] });
  try {
    const page = await browser.newPage();
    page.on('console', (message) => console.log(`Chromium ${browser.version()}: ${message.text()}`));
    await page.evaluate(outputFiles[0].text);
  } finally {
    await browser.close();
  }
}

const tool = installTools();
const cwd = install(pack());
run(tool('node'), ['node_modules/vitest/vitest.mjs', 'run']);
run(tool('node'), ['--conditions', 'native-temporal', 'broad.js'], { cwd });
run(tool('bun'), ['broad.js'], { cwd });
run(tool('deno'), ['run', 'broad.js'], { cwd, env: { ...process.env, DENO_NO_UPDATE_CHECK: '1' } });
await runInChromium(join(cwd, 'broad.js'));
