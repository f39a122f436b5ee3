// Orders the steps of scripts/ci.js. A step is listed after those that it needs.

/** The named steps with all that they need, or every step if none is named. */
export function selectSteps(steps, names) {
  const wanted = new Set(names);
  for (const name of wanted) {
    const step = steps.find((step) => step.name === name);
    if (!step)
      throw new Error(`There is no step "${name}". The steps are: ${steps.map(({ name }) => name).join(', ')}.`);
    for (const needed of step.needs ?? []) wanted.add(needed);
  }
  return steps.filter(({ name }) => wanted.size === 0 || wanted.has(name));
}

/** Gives each step's outcome by its name: 'passed', 'failed' or 'not run'. `execute` resolves to whether one passed. */
export async function runSteps(steps, execute, atOnce) {
  const outcomes = new Map(steps.map(({ name }) => [name, 'not run']));
  const running = new Set();
  const isStopped = () => steps.some(({ name, isQuickCheck }) => isQuickCheck && outcomes.get(name) === 'failed');
  const isReady = ({ name, needs = [] }) =>
    outcomes.get(name) === 'not run' && needs.every((needed) => outcomes.get(needed) === 'passed');

  function start(step) {
    outcomes.set(step.name, 'running');
    const run = execute(step).then((passed) => {
      outcomes.set(step.name, passed ? 'passed' : 'failed');
      running.delete(run);
    });
    running.add(run);
  }

  for (;;) {
    const next = running.size < atOnce && !isStopped() && steps.find(isReady);
    if (next) start(next);
    else if (running.size > 0) await Promise.race(running);
    else return outcomes;
  }
}
