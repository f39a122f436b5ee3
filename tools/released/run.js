// Runs the tests, type tests and manual of each release, taken from its commit, against today's build.
//   npm run test:released -- [--release 0.2.0] [part of a test file's path …]
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { checkOut } from './check-out.js';
import { judge, readTypeErrors } from './judge.js';
import { RELEASES } from './releases.js';

const VITEST = resolve('node_modules/vitest/vitest.mjs');
const TSC = resolve('node_modules/typescript/bin/tsc');

const { values: flags, positionals: filters } = parseArgs({
  options: { release: { type: 'string' } },
  allowPositionals: true,
});
const isWanted = (file) => filters.length === 0 || filters.some((filter) => file.includes(filter));

/** Some tests are named for their source text, as Vite has rewritten it. */
const withoutViteNames = (name) => name.replace(/\(0,\s*__vi\w+__\.(\w+)\)|__vi\w+__\./g, '$1');

function runTests(folder, files) {
  if (files.length === 0) return [];
  const report = join(folder, 'report.json');
  const options = ['--config', resolve('tools/released/vitest.config.js'), '--reporter=json', `--outputFile=${report}`];
  const { status } = spawnSync(process.execPath, [VITEST, 'run', ...options, ...files], {
    cwd: folder,
    // With CI set, a snapshot that is missing fails, and is not written.
    env: { ...process.env, CI: 'true' },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  if (!existsSync(report)) throw new Error('Vitest stopped without a report.');

  const results = JSON.parse(readFileSync(report, 'utf8')).testResults.flatMap((suite) => {
    const file = relative(folder, suite.name).replaceAll('\\', '/');
    const tests = suite.assertionResults
      .filter(({ status }) => status === 'passed' || status === 'failed')
      .map(({ fullName, failureMessages }) => ({
        file,
        name: withoutViteNames(fullName),
        failure: failureMessages[0],
      }));
    const failedOutsideTests = suite.message || (suite.status === 'failed' && !tests.some(({ failure }) => failure));
    if (failedOutsideTests)
      tests.push({ file, name: '(outside its tests)', failure: suite.message || 'A hook failed.' });
    return tests;
  });
  if (status !== 0 && !results.some(({ failure }) => failure)) throw new Error('Vitest failed, though no test did.');
  return results;
}

function runTypeTests(folder, files) {
  if (files.length === 0) return [];
  const options = ['--project', 'test/types', '--pretty', 'false'];
  const { stdout, status } = spawnSync(process.execPath, [TSC, ...options], { cwd: folder, encoding: 'utf8' });
  const errors = readTypeErrors(stdout);
  if (status !== 0 && errors.length === 0) throw new Error(`tsc failed: ${stdout}`);
  const clean = files.filter((file) => !errors.some((error) => error.file === file));
  const isInOtherTypeTest = ({ file }) => file.endsWith('.test-d.ts') && !files.includes(file);
  return [...errors.filter((error) => !isInOtherTypeTest(error)), ...clean.map((file) => ({ file, name: 'compiles' }))];
}

/** The start of a failure, and the line of the test that it came from. */
function excerpt(failure) {
  const [message] = failure.split(/\n +at /);
  const place = /test\/[\w/.-]+\.test\.ts:\d+/.exec(failure)?.[0];
  return [...message.slice(0, 600).split('\n'), ...(place ? [`at ${place}`] : [])].join('\n    ');
}

/** Prints what fails, and gives the number of tests that ran. */
function testRelease(release) {
  const { version, commit, leftOut, excuses } = release;
  const { folder, files: allFiles } = checkOut(release);
  const files = allFiles.filter((file) => isWanted(file) && !Object.hasOwn(leftOut, file));
  const ending = (end) => files.filter((file) => file.endsWith(end));
  let results;
  try {
    results = [...runTypeTests(folder, ending('.test-d.ts')), ...runTests(folder, ending('.test.ts'))];
  } finally {
    rmSync(folder, { recursive: true });
  }

  const { passed, excused, broken, needless } = judge(
    results,
    excuses.filter(({ file }) => isWanted(file)),
  );
  for (const { file, name, failure } of broken) console.log(`✗ ${version} ${file}: ${name}\n    ${excerpt(failure)}`);
  for (const { file, test } of needless) console.log(`✗ ${version} ${file}: remove the needless excuse for ${test}`);
  console.log(`${version} (${commit.slice(0, 7)}): ${passed} passed, ${excused} excused, ${broken.length} broken`);
  if (broken.length > 0 || needless.length > 0) process.exitCode = 1;
  return results.length;
}

try {
  const releases = RELEASES.filter(({ version }) => version === (flags.release ?? version));
  if (releases.length === 0) throw new Error(`Name one of ${RELEASES.map(({ version }) => version).join(', ')}.`);
  const counts = releases.map(testRelease);
  if (counts.every((count) => count === 0)) throw new Error(`No released test file matches ${filters.join(' or ')}.`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
