// Runs the suite again in other surroundings. One run changes several of them, since a fault that depends on any one
// shows all the same.
import { run } from './consumer.js';

/** Host settings that have broken date and money libraries before. */
export const HOSTS = {
  apia: { TZ: 'Pacific/Apia', LC_ALL: 'tr_TR.UTF-8' },
  newYork: { TZ: 'America/New_York', LC_ALL: 'de_CH.UTF-8' },
};

/** These read declarations, source text or the project's own scripts, and run none of the library. */
const STATIC_TESTS = ['test/types/**', 'test/package/{api,doc-comments,editor-help,layers,released,run-steps}.test.ts'];

export function repeatSuite({ host, node = process.execPath, env: settings, without = [] }) {
  const env = { ...process.env, ...host, ...settings };
  // Stops here if the runtime ignores the settings, since the run would then prove nothing.
  const wanted = JSON.stringify([host.TZ, host.LC_ALL.split('.')[0].replace('_', '-')]);
  const probe = `const { timeZone, locale } = new Intl.DateTimeFormat().resolvedOptions(); assert.deepEqual([timeZone, locale], ${wanted})`;
  run(node, ['--eval', probe], { env });

  const excluded = [...STATIC_TESTS, ...without].flatMap((files) => ['--exclude', files]);
  const filters = process.argv.slice(2);
  run(node, ['node_modules/vitest/vitest.mjs', 'run', ...excluded, ...filters], { env });
}
