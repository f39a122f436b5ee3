// Measures inputs that are within the limits, but tempt code to walk one list for each item of another. Each case has a
// `size`, a `make` that gives the action for a size, and perhaps `growth`, its limit for ten times the size.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { cpuMilliseconds, growthRow } from './measure.js';

/** The processor milliseconds for one run of an action, in the best of three turns. */
function bestTurn(action, repeats) {
  const turn = () =>
    cpuMilliseconds(() => {
      for (let count = 0; count < repeats; count++) action();
    });
  return Math.min(turn(), turn(), turn()) / repeats;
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
    const tenth = make(size / 10);
    bestTurn(tenth, 5);
    const whole = bestTurn(make(size), 1);
    console.log(JSON.stringify({ whole, tenth: bestTurn(tenth, 10) }));
  }
  return () =>
    Object.entries(cases).map(([name, { growth }]) => {
      const { whole, tenth } = JSON.parse(execFileSync(process.execPath, ['--max-old-space-size=256', path, name]));
      return { ...growthRow(name, whole, tenth, growth), isHard: true };
    });
}
