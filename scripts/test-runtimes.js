// The suite on Node 26, with the host in New York and in Swiss German. Then a broad program from the packed package on
// Bun, Deno, Chromium and Firefox, and what the two browsers read in every locale against what Node reads.
//   node scripts/test-runtimes.js [part of a test file's path …]
import { testInBrowsers } from '../tools/runtimes/browsers.js';
import { install, installTools, pack, run } from './consumer.js';
import { HOSTS, repeatSuite } from './repeat-suite.js';

const tool = installTools();
const cwd = install(pack());
repeatSuite({ host: HOSTS.newYork, node: tool('node') });
run(tool('node'), ['--conditions', 'native-temporal', 'broad.js'], { cwd });
run(tool('bun'), ['broad.js'], { cwd });
run(tool('deno'), ['run', 'broad.js'], { cwd, env: { ...process.env, DENO_NO_UPDATE_CHECK: '1' } });
await testInBrowsers(cwd);
