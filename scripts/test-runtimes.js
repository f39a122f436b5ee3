// The suite on Node 26, with the host in New York and in Swiss German. Then a broad program from the packed package on
// Bun, Deno and Chromium.
//   node scripts/test-runtimes.js [part of a test file's path …]
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { launchChromium } from './chromium.js';
import { install, installTools, pack, run } from './consumer.js';
import { HOSTS, repeatSuite } from './repeat-suite.js';

async function runInChromium(program) {
  const { outputFiles } = buildSync({ entryPoints: [program], bundle: true, minify: true, write: false });
  const browser = await launchChromium();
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
repeatSuite({ host: HOSTS.newYork, node: tool('node') });
run(tool('node'), ['--conditions', 'native-temporal', 'broad.js'], { cwd });
run(tool('bun'), ['broad.js'], { cwd });
run(tool('deno'), ['run', 'broad.js'], { cwd, env: { ...process.env, DENO_NO_UPDATE_CHECK: '1' } });
await runInChromium(join(cwd, 'broad.js'));
