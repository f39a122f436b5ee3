// npm run bench                  everything
// npm run bench -- 'plus|Price'  the sections, groups, jobs and operations whose name matches this regular expression
// npm run bench -- jobs --write  also rewrites, in docs/, the figures and the chart of each section that ran whole
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { drawJobs, drawOperations } from './charts.js';
import { checkSummary, checkTables, jobTable, operationTable } from './tables.js';

const PAGE = 'docs/performance.md';
const MACHINE = `Node ${process.versions.node} on ${process.platform}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`;

const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
const filter = new RegExp(positionals[0] ?? '');

/** Each section lists its parts: the names that choose one, and a function that gives its rows. */
const SECTIONS = {
  jobs: {
    async parts() {
      const { JOBS, timeJob } = await import('./jobs.js');
      return JOBS.map((job) => ({ names: [job.name], run: () => [timeJob(job)] }));
    },
    describe: jobTable,
    chart: { path: 'docs/jobs.svg', draw: drawJobs },
  },
  operations: {
    async parts() {
      const { OPERATIONS, timeOperation } = await import('./operations.js');
      return OPERATIONS.map((operation) => ({
        names: [operation.group, operation.name],
        run: async () => [await timeOperation(operation)],
      }));
    },
    describe: operationTable,
    chart: { path: 'docs/performance.svg', draw: drawOperations },
  },
  checks: {
    async parts() {
      const { SCALE_CHECKS } = await import('./scale.js');
      return Object.entries(SCALE_CHECKS).map(([name, run]) => ({ names: [name], run }));
    },
    describe: checkTables,
    summarise: checkSummary,
  },
};

const tidy = async (markdown) => format(markdown, { ...(await resolveConfig(PAGE)), parser: 'markdown' });

async function record(name, { describe, summarise = describe, chart }, rows) {
  const page = readFileSync(PAGE, 'utf8');
  const place = new RegExp(`<!-- ${name} -->[^]*?<!-- end -->`);
  if (!place.test(page)) throw new Error(`${PAGE} has no place marked <!-- ${name} -->.`);
  const figures = `<!-- ${name} -->\n\n${summarise(rows)}\n\n${MACHINE}\n\n<!-- end -->`;
  writeFileSync(PAGE, await tidy(page.replace(place, () => figures)));
  if (chart) writeFileSync(chart.path, chart.draw(rows));
}

/** A check fails over its limit, and a central operation when it has lost its lead. */
function failureOf({ name, value, limit, ours, allowed }) {
  if (value > limit) return `${name}: ${value.toFixed(1)} is over the limit of ${limit}.`;
  if (ours > allowed) return `${name} has lost its lead: ${ours.toFixed(0)} ns, and ${allowed.toFixed(0)} are allowed.`;
  return undefined;
}

const failures = [];
let hasRun = false;
// A filter that is the name of a section need not load the others.
const asked = Object.hasOwn(SECTIONS, filter.source) ? [filter.source] : Object.keys(SECTIONS);
for (const name of asked) {
  const section = SECTIONS[name];
  const parts = await section.parts();
  const chosen = parts.filter(({ names }) => [name, ...names].some((each) => filter.test(each)));
  if (chosen.length === 0) continue;
  hasRun = true;

  const rows = [];
  for (const { run } of chosen) rows.push(...(await run()));
  console.log(await tidy(section.describe(rows)));
  failures.push(...rows.map(failureOf).filter(Boolean));
  if (!values.write) continue;
  if (chosen.length === parts.length) await record(name, section, rows);
  else console.log(`Only some of the ${name} ran, so their figures were not written.\n`);
}
if (!hasRun) failures.push(`Nothing matches ${filter}. The sections are ${Object.keys(SECTIONS).join(', ')}.`);
for (const failure of failures) console.error(failure);
process.exitCode = failures.length > 0 ? 1 : 0;
