import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { runSteps, selectSteps } from '../../scripts/run-steps.js';

const STEPS = [
  { name: 'build' },
  { name: 'test', needs: ['build'], isQuickCheck: true },
  { name: 'tools', needs: ['build'] },
  { name: 'site', needs: ['tools'] },
  { name: 'size', needs: ['build'] },
];

/** Runs STEPS two at a time. Gives the steps by their outcomes, and how many ran as each one started. */
async function runFailing(failing) {
  const atOnce = [];
  let running = 0;
  const execute = async ({ name }) => {
    atOnce.push(++running);
    await setImmediate();
    running--;
    return name !== failing;
  };
  const outcomes = await runSteps(STEPS, execute, 2);
  return { outcomes: [...outcomes.values()].join(', '), atOnce };
}

it('runs a step after what it needs, and two at a time', async () => {
  expect(await runFailing('none')).toEqual({
    outcomes: 'passed, passed, passed, passed, passed',
    atOnce: [1, 1, 2, 2, 2],
  });
});

it.each([
  ['build', 'failed, not run, not run, not run, not run'],
  ['test', 'passed, failed, passed, not run, not run'],
  ['tools', 'passed, passed, failed, not run, passed'],
])('goes on as far as is useful when %s fails', async (failing, expected) => {
  expect((await runFailing(failing)).outcomes).toBe(expected);
});

it('selects steps with all that they need', () => {
  expect(selectSteps(STEPS, ['site']).map(({ name }) => name)).toEqual(['build', 'tools', 'site']);
  expect(selectSteps(STEPS, [])).toEqual(STEPS);
  expect(() => selectSteps(STEPS, ['sight'])).toThrow('There is no step "sight". The steps are: build, test,');
});
