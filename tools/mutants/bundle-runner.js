// A test runner for Stryker. Its Vitest runner starts a worker and loads hundreds of modules for each mutant, which
// takes seconds. This one evaluates a compiled bundle again, which takes milliseconds.
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { determineHitLimitReached, TestStatus, toMutantRunResult } from '@stryker-mutator/api/test-runner';
import { bundle } from './bundle.js';
import { collect, vitest } from './collect.js';
import { CpuLimit, cpuMilliseconds } from './cpu-limit.js';
import { shareFormatters } from './shared-formatters.js';

const SETUP = 'test/support/setup.ts';
/** A test that takes more CPU time is a sweep, too slow to run for each mutant. Leaving it out can only lower the score. */
const SLOW_MS = 100;
const LEAST_SHARE_OF_TESTS = 0.9;
/** What a test may take with a mutant: several times its own time, and room for collecting garbage. */
const allowanceFor = (usualMs = 1000) => 5 * usualMs + 500;
const fc = createRequire(import.meta.url)('fast-check');

/** The mutated code reads its orders from this object, and writes what it covers into it. */
const stryker = (globalThis.__stryker__ ??= {});

async function resultOf(test, action) {
  const start = cpuMilliseconds();
  try {
    await action();
    return { ...test, status: TestStatus.Success, timeSpentMs: cpuMilliseconds() - start };
  } catch (error) {
    return { ...test, status: TestStatus.Failed, failureMessage: String(error).slice(0, 500), timeSpentMs: 0 };
  }
}

class BundleRunner {
  static inject = ['options', 'logger'];

  /** The ids of the tests that killed a mutant, the latest first. They are likely to kill its neighbour too. */
  #killers = [];
  #milliseconds = new Map();
  #files;
  #log;
  #freshModules;
  #tests;

  constructor(options, logger) {
    this.#log = logger;
    this.#files = options.testFiles.map((file) => relative('.', file));
  }

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    shareFormatters();
    this.#freshModules = await bundle([SETUP, ...this.#files], vitest);
    const testsOf = this.#startAfresh();
    const tests = this.#files.flatMap((fileName) =>
      testsOf(fileName).map(({ name }, index) => ({
        id: `${fileName}#${index}`,
        name: `${index}: ${name}`,
        fileName,
        index,
      })),
    );
    this.#tests = new Map(tests.map((test) => [test.id, test]));
  }

  /**
   * Runs the tests backwards on shared modules, and then each on its own. One that fails at first is left out, as it
   * would pass for a killer: it may need every locale, or more cases of a property.
   */
  async dryRun() {
    const quickTests = [];
    const testsOf = this.#startAfresh();
    for (const test of [...this.#tests.values()].reverse()) {
      const { run } = testsOf(test.fileName)[test.index];
      let result = await resultOf(test, run);
      // It may have been slow only because it filled a cache.
      if (result.timeSpentMs > SLOW_MS) result = await resultOf(test, run);
      const fault = result.failureMessage ?? (result.timeSpentMs > SLOW_MS ? 'it is slow' : undefined);
      if (fault) this.#log.warn(`Left out ${test.fileName} ${test.name}: ${fault}`);
      else quickTests.unshift(test);
    }
    if (quickTests.length < LEAST_SHARE_OF_TESTS * this.#tests.size) {
      return { status: 'error', errorMessage: 'Too many tests were left out for the score to mean anything.' };
    }

    // On shared modules, the first test to fill a cache would be the only one to cover what fills it.
    stryker.mutantCoverage = { static: {}, perTest: {} };
    const tests = [];
    for (const test of quickTests) {
      stryker.currentTestId = test.id;
      const { run } = this.#startAfresh({ countsCoverage: true })(test.fileName)[test.index];
      tests.push(await resultOf(test, run));
    }
    this.#milliseconds = new Map(tests.map(({ id, timeSpentMs }) => [id, timeSpentMs]));
    return { status: 'complete', tests, mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun({ activeMutant, hitLimit, testFilter }) {
    Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 });
    const costOf = (id) => this.#milliseconds.get(id) ?? 0;
    const covering = new Set(testFilter.toSorted((a, b) => costOf(a) - costOf(b)));
    const likeliestFirst = new Set([...this.#killers.filter((id) => covering.has(id)), ...covering]);
    const limit = new CpuLimit();
    const failures = await this.#firstFailure(likeliestFirst, Number(activeMutant.id), limit);
    if (limit.wasPassed) return { status: 'timeout', reason: 'CPU limit reached' };
    this.#killers = [...new Set([...failures.map(({ id }) => id), ...this.#killers])];
    const endless = determineHitLimitReached(stryker.hitCount, hitLimit);
    return toMutantRunResult(endless ?? { status: 'complete', tests: failures });
  }

  /** Runs tests on one fresh set of modules until one fails. Gives a list of its result, or an empty list. */
  async #firstFailure(ids, mutantId, limit) {
    const testsOf = this.#startAfresh({ mutantId, step: limit.step });
    for (const id of ids) {
      const test = this.#tests.get(id);
      limit.allow(allowanceFor(this.#milliseconds.get(id)));
      const result = await resultOf(test, () => testsOf(test.fileName)[test.index].run());
      if (result.status === TestStatus.Failed) return [result];
    }
    return [];
  }

  /** Gives a function from a file to its tests, which loads the file when it is first asked for. */
  #startAfresh(settings) {
    const loaders = this.#freshModules(settings);
    loaders.get(SETUP)();
    // That a property fails is enough: nobody reads its smallest case.
    fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: true });
    const loaded = new Map();
    return (file) => {
      if (!loaded.has(file)) {
        const tests = collect(loaders.get(file));
        const isApart = tests.some((test) => test.needsOwnModules);
        loaded.set(file, isApart ? collect(this.#freshModules(settings).get(file)) : tests);
      }
      return loaded.get(file);
    };
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'bundle', BundleRunner)];
