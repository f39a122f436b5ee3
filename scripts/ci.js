// Builds once, and runs the checks two at a time. Each one's output is printed when it ends, and then its time.
//   node scripts/ci.js [step …]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { runSteps, selectSteps } from './run-steps.js';

const AT_ONCE = 2;

/**
 * The steps start in this order, each once those that it `needs` have passed. After the quick check the long ones come
 * first, so that both cores stay busy to the end. When a step of the quick check fails, no other starts.
 */
const STEPS = [
  { name: 'build', command: 'npm run build' },
  { name: 'test', command: `npm test${process.env.CI ? ' -- --coverage' : ''}`, needs: ['build'], isQuickCheck: true },
  { name: 'lint', command: 'npm run lint', needs: ['build'], isQuickCheck: true },
  { name: 'tools', command: 'node scripts/install-tools.js', needs: ['build'] },
  { name: 'stacks', command: 'npm run test:stacks', needs: ['build', 'tools'] },
  { name: 'released', command: 'npm run test:released', needs: ['build'] },
  { name: 'site', command: 'npm run test:site', needs: ['build', 'tools'] },
  { name: 'runtimes', command: 'npm run test:runtimes', needs: ['build', 'tools'] },
  { name: 'lite', command: 'npm run test:lite', needs: ['build'] },
  { name: 'package', command: 'npm run test:package', needs: ['build', 'tools'] },
  { name: 'shop', command: 'npm run test:shop', needs: ['build', 'tools'] },
  { name: 'front-end', command: 'npm run test:front-end', needs: ['build', 'tools'] },
  { name: 'start', command: 'npm start', needs: ['build'] },
  { name: 'size', command: 'npm run size', needs: ['build'] },
];

function timeSince(start) {
  const seconds = Math.round((performance.now() - start) / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

const times = new Map();

async function execute({ name, command }) {
  console.log(`▶ ${name}: ${command}`);
  const start = performance.now();
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  times.set(name, timeSince(start));
  console.log(`${Buffer.concat(output)}${status === 0 ? '✓' : '✗'} ${name} (${times.get(name)})\n`);
  return status === 0;
}

try {
  const start = performance.now();
  const outcomes = await runSteps(selectSteps(STEPS, process.argv.slice(2)), execute, AT_ONCE);
  for (const [name, outcome] of outcomes) {
    console.log(`${name.padEnd(10)}${(times.get(name) ?? '').padStart(6)}  ${outcome}`);
    if (outcome !== 'passed') process.exitCode = 1;
  }
  console.log(`${'in all'.padEnd(10)}${timeSince(start).padStart(6)}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
