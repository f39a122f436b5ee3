import { execFileSync } from 'node:child_process';
import { measure } from 'mitata';

/** The same pseudo-random whole numbers below a limit, on every run. */
export function randomInts(count, limit, seed = 1) {
  return Array.from({ length: count }, () => (seed = (seed * 48_271) % 2_147_483_647) % limit);
}

/** The median nanoseconds of a function that is run for about this long. */
export async function nanosecondsPerRun(run, milliseconds) {
  // A run already covers all the inputs, so mitata need not repeat it in batches.
  const { p50 } = await measure(run, {
    min_cpu_time: milliseconds * 1e6,
    min_samples: 3,
    batch_threshold: 0,
    gc: false,
  });
  return p50;
}

/** The median nanoseconds for one call. Every result is kept, so that none can be optimised away. */
export async function timePerCall(inputs, action) {
  return (await nanosecondsPerRun(() => inputs.map(action), 150)) / inputs.length;
}

export function milliseconds(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** Processor time, which other work on the machine disturbs less than the clock. */
export function cpuMilliseconds(action) {
  const start = process.cpuUsage();
  action();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Runs the source of a module in a new process. Gives its processor time, and the `text` that it may have set. */
export function inNewProcess(program) {
  const script = `
    let text;
    const start = process.cpuUsage();
    ${program};
    const { user, system } = process.cpuUsage(start);
    console.log(JSON.stringify({ text, milliseconds: (user + system) / 1000 }));`;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '--eval', script]));
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** The bytes that are live after a full collection. Needs `--expose-gc`. */
export function liveHeap() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

export const MEGABYTE = 1e6;

/** A line of the table of checks. */
export const row = (name, value, unit, limit) => ({ name, value, unit, limit });

/** A line of the table of growth: the milliseconds for some work, and their ratio to those for a tenth of it. */
export const growthRow = (name, whole, tenth, limit = 15) => ({
  name,
  milliseconds: whole,
  value: whole / tenth,
  limit,
});
