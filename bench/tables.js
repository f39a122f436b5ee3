// The figures as Markdown.
import { median } from './measure.js';

function number(value) {
  const decimals = value < 20 ? 1 : 0;
  return value.toLocaleString('en-US', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    signDisplay: 'negative',
  });
}

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const timesFaster = ({ ours, theirs }) => (theirs / ours).toFixed(ours > theirs ? 2 : 1);
const duration = (microseconds) =>
  microseconds < 1000 ? `${number(microseconds)} µs` : `${number(microseconds / 1000)} ms`;

export function jobTable(jobs) {
  const rows = jobs.map((job) => [job.name, duration(job.ours), job.peer, duration(job.theirs), timesFaster(job)]);
  return table(['Job', 'Centime', 'Fastest peers', 'Theirs', 'Times faster'], rows);
}

export function operationTable(speeds) {
  const ratios = speeds.map(({ ours, theirs }) => theirs / ours);
  const wins = ratios.filter((ratio) => ratio > 1).length;
  const rows = speeds.map((row) => [row.name, number(row.ours), row.peer, timesFaster(row)]);
  return (
    `Of ${speeds.length} operations, Centime is faster on ${wins} and slower on ${speeds.length - wins}. ` +
    `The median is ${number(median(ratios))} times the fastest peer's speed.\n\n` +
    table(['Operation', 'Centime, ns', 'Fastest peer', 'Times faster'], rows)
  );
}

export function checkTables(checks) {
  const result = ({ value, unit, limit }) => `${number(value)} ${unit}${value > limit ? ' (over)' : ''}`;
  const growths = checks
    .filter((check) => 'milliseconds' in check)
    .map((check) => [check.name, number(check.milliseconds), result({ ...check, unit: '' }), check.limit]);
  const others = checks
    .filter((check) => !('milliseconds' in check))
    .map((check) => [check.name, result(check), check.limit ?? '']);
  return [
    growths.length > 0 ? table(['Work', 'ms', 'Growth', 'Limit'], growths) : '',
    others.length > 0 ? table(['Check', 'Result', 'Limit'], others) : '',
  ].join('\n\n');
}

/** For the page, where the hard inputs that are within their limits get one sentence between them. */
export function checkSummary(checks) {
  const isQuiet = ({ isHard, value, limit }) => isHard && value <= limit;
  const hard = checks.filter(({ isHard }) => isHard);
  const slowest = Math.max(...hard.map(({ milliseconds }) => milliseconds));
  return (
    `${checkTables(checks.filter((check) => !isQuiet(check)))}\n\n` +
    `Of ${hard.length} inputs made to tempt quadratic work (\`bench/hard-*.js\`), ${hard.filter(isQuiet).length} are ` +
    `within their limits of growth. All run in a heap of 256 MB, the slowest in ${number(slowest)} ms.`
  );
}
