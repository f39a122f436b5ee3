// npm run bench              everything
// npm run bench -- plus      the operations or groups whose name has this text
// npm run bench -- --write   everything, and rewrites the figures and the chart in docs/
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { drawChart } from './chart.js';
import { comparePeers } from './peers.js';
import { SCALE_CHECKS } from './scale.js';

const PAGE = 'docs/performance.md';
const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
const filter = values.write ? '' : (positionals[0] ?? '');

const number = (value) =>
  value.toLocaleString('en-US', {
    minimumFractionDigits: value < 20 ? 1 : 0,
    maximumFractionDigits: value < 20 ? 1 : 0,
    signDisplay: 'negative',
  });
const table = (head, ...rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const miss = (missed) => (missed ? ' (missed)' : '');

const speeds = await comparePeers(filter);
const checks = [];
for (const [group, run] of Object.entries(SCALE_CHECKS)) if (group.includes(filter)) checks.push(...(await run()));

const report = [
  `Node ${process.versions.node} on ${process.platform}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`,
  table(
    ['Operation', 'Centime, ns', 'Fastest peer, ns', 'Times faster', 'Floor', 'Platform, ns'],
    ...speeds.map(({ name, times, fastest, speedup, required, platform }) => [
      name,
      number(times.Centime),
      `${fastest} ${number(times[fastest])}`,
      number(speedup) + miss(speedup < required),
      required,
      platform ? `${platform} ${number(times[platform])}` : '',
    ]),
  ),
  table(
    ['Check', 'Result', 'Limit'],
    ...checks.map(({ name, value, unit, limit }) => [
      name,
      `${number(value)} ${unit}${miss(value > limit)}`,
      limit ? `${limit} ${unit}` : '',
    ]),
  ),
].join('\n\n');

const tidy = async (markdown) => format(markdown, { ...(await resolveConfig(PAGE)), parser: 'markdown' });
console.log(await tidy(report));
if (values.write) {
  writeFileSync('docs/performance.svg', drawChart(speeds));
  writeFileSync(
    PAGE,
    await tidy(
      readFileSync(PAGE, 'utf8').replace(/(?<=<!-- figures -->)[^]*(?=<!-- end -->)/, () => `\n\n${report}\n\n`),
    ),
  );
}
process.exitCode = report.includes('(missed)') ? 1 : 0;
