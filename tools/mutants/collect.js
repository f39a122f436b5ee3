// The part of Vitest's API that the tests use, without its workers. `expect` is Vitest's own.
import { expect, vi } from 'vitest';

let suite;
let collected;
const realEnvironment = new Map();

function describe(name, body) {
  const outer = suite;
  suite = { ...outer, names: [...outer.names, name], before: [...outer.before], after: [...outer.after] };
  body();
  suite = outer;
}

function it(name, ...optionsAndBody) {
  const body = optionsAndBody.find((argument) => typeof argument === 'function');
  const { names, before, after, needsOwnModules } = suite;
  async function run() {
    try {
      for (const hook of before) await hook();
      await body();
    } finally {
      for (const hook of after) await hook();
    }
  }
  collected.push({ name: [...names, name].join(' '), run, needsOwnModules });
}

function withModifiers(define) {
  const skip = Object.assign(() => {}, { each: () => () => {} });
  const each = (table) => (name, body) => {
    const spreads = table.every(Array.isArray);
    table.forEach((row, index) => define(`${name} (row ${index + 1})`, () => (spreads ? body(...row) : body(row))));
  };
  return Object.assign(define, {
    each,
    skipIf: (condition) => (condition ? skip : define),
    runIf: (condition) => (condition ? define : skip),
  });
}

function stubEnv(name, value) {
  if (!realEnvironment.has(name)) realEnvironment.set(name, process.env[name]);
  process.env[name] = value;
}

function unstubAllEnvs() {
  for (const [name, value] of realEnvironment) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
  realEnvironment.clear();
}

export const vitest = {
  describe: withModifiers(describe),
  it: withModifiers(it),
  // Tests run singly here, so these run around each. What they stub must not reach other files through the caches.
  beforeAll(hook) {
    suite.needsOwnModules = true;
    suite.before.push(hook);
  },
  afterAll: (hook) => suite.after.push(hook),
  beforeEach: (hook) => suite.before.push(hook),
  afterEach: (hook) => suite.after.push(hook),
  expect,
  vi: { ...vi, stubEnv, unstubAllEnvs },
};

/** The tests that a file defines as it loads, each with its `name` and a function to `run` it. */
export function collect(loadFile) {
  suite = { names: [], before: [], after: [] };
  collected = [];
  loadFile();
  return collected;
}
