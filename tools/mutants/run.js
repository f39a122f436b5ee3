// Runs Stryker on one folder, with only the tests that are about it.
//   node tools/mutants/run.js <folder> [--only part-of-a-path]… [--sample files] [--workers count] [--incremental]
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import fc from 'fast-check';
import { globSync } from 'tinyglobby';
import { FOLDERS } from './folders.js';

const LEAST_SCORE = 90;
const SAMPLE_SEED = Number(process.env.SEED ?? 4217);

function sampleOf(files, count) {
  const size = Math.min(count, files.length);
  const subsets = fc.subarray(files, { minLength: size, maxLength: size });
  return fc.sample(subsets, { seed: SAMPLE_SEED, numRuns: 1, unbiased: true })[0];
}

function refuse(message) {
  console.error(message);
  process.exit(1);
}

const { values: flags, positionals } = parseArgs({
  options: {
    only: { type: 'string', multiple: true, default: [''] },
    incremental: { type: 'boolean', default: false },
    sample: { type: 'string' },
    workers: { type: 'string', default: '1' },
  },
  allowPositionals: true,
});
const [name] = positionals;
if (positionals.length !== 1 || !Object.hasOwn(FOLDERS, name)) {
  refuse(`Name one folder: ${Object.keys(FOLDERS).join(', ')}.`);
}
for (const flag of ['sample', 'workers']) {
  if (!/^[1-9]\d*$/.test(flags[flag] ?? '1')) refuse(`--${flag} takes a whole number above zero.`);
}

const folder = FOLDERS[name];
const sources = globSync(folder.sources)
  .filter((file) => flags.only.some((part) => file.includes(part)))
  .sort();
if (sources.length === 0) refuse(`No file of ${name} matches.`);
const mutate = flags.sample ? sampleOf(sources, Number(flags.sample)) : sources;
console.log(`Mutating ${mutate.join(', ')}`);

// A property runs once for each mutant that it reaches, so it gets few cases.
process.env.RUNS ??= String(folder.runs ?? 10);

const report = `reports/mutants/${name.replaceAll('/', '-')}`;

await new Stryker({
  mutate,
  testFiles: globSync(folder.tests).filter((file) => file.endsWith('.test.ts')),
  testRunner: 'bundle',
  plugins: ['./tools/mutants/bundle-runner.js', './tools/mutants/quoted-names.js'],
  ignorers: ['quoted-names'],
  ignorePatterns: ['/*', '!/src', '!/test', '!/package.json', '!/tsconfig.json'],
  disableTypeChecks: false,
  concurrency: Number(flags.workers),
  // A timeout counts as a kill, so a busy machine must not cause one. Long loops end sooner, at a limit of CPU time.
  timeoutMS: 60_000,
  timeoutFactor: 10,
  dryRunTimeoutMinutes: 15,
  testRunnerNodeArgs: ['--max-old-space-size=2048', '--max-semi-space-size=64'],
  reporters: ['progress', 'clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: `${report}.json` },
  // With --incremental, a verdict stands while its lines and its tests are unchanged.
  incremental: true,
  force: !flags.incremental,
  incrementalFile: `${report}.incremental.json`,
  thresholds: { high: LEAST_SCORE, low: LEAST_SCORE, break: LEAST_SCORE },
}).runMutationTest();
