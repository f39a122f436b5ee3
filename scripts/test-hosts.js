// The suite under host settings that have broken date and money libraries before. Needs a build.
import { run } from './consumer.js';

for (const host of [
  { TZ: 'Pacific/Apia', LC_ALL: 'tr_TR.UTF-8' },
  { TZ: 'America/New_York', LC_ALL: 'de_CH.UTF-8' },
]) {
  const env = { ...process.env, ...host };
  // Stops here if the runtime ignores the settings, since the run would then prove nothing.
  const wanted = JSON.stringify([host.TZ, host.LC_ALL.slice(0, 5).replace('_', '-')]);
  const probe = `const { timeZone, locale } = new Intl.DateTimeFormat().resolvedOptions(); assert.deepEqual([timeZone, locale], ${wanted})`;
  run(process.execPath, ['--eval', probe], { env });
  run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run'], { env });
}
