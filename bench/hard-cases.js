// Measures inputs that are within the limits, but tempt code to walk one list for each item of another. Each case has a
// `size`, a `make` that gives the action for a size, and perhaps `growth`, its limit for ten times the size.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { row } from './measure.js';

/** The best of three turns. */
function cpuMilliseconds(action, repeats) {
  const turns = Array.from({ length: 3 }, () => {
    const start = process.cpuUsage();
    for (let turn = 0; turn < repeats; turn++) action();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000 / repeats;
  });
  return Math.min(...turns);
}

/**
 * For a module of cases to call. Run as `node MODULE NAME`, it prints the CPU milliseconds of that case at its size and
 * at a tenth of it. Imported, it gives a function that runs each case so, under a 256 MB heap, and returns the rows.
 */
export function hardCases(moduleUrl, cases) {
  const path = fileURLToPath(moduleUrl);
  if (process.argv[1] === path) {
    const { size, make } = cases[process.argv[2]];
    // A first turn warms the code up, so that the whole does not pay for compiling it.
    cpuMilliseconds(make(size / 10), 10);
    const whole = cpuMilliseconds(make(size), 1);
    console.log(JSON.stringify({ whole, tenth: cpuMilliseconds(make(size / 10), 10) }));
  }
  return () =>
    Object.entries(cases).flatMap(([name, { growth = 15 }]) => {
      const { whole, tenth } = JSON.parse(execFileSync(process.execPath, ['--max-old-space-size=256', path, name]));
      return [row(name, whole, 'ms'), row('That, against a tenth of it', whole / tenth, '×', growth)];
    });
}
