// Ends a test that a mutant has sent into a long loop. It counts CPU time, so a busy machine does not set it off.

const STEPS_BETWEEN_CHECKS = 256;

export function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export class CpuLimit {
  wasPassed = false;
  #deadline = Infinity;
  #steps = 0;

  allow(milliseconds) {
    this.#deadline = cpuMilliseconds() + milliseconds;
  }

  /** The mutated files call this at each expression. */
  step = () => {
    if (++this.#steps % STEPS_BETWEEN_CHECKS !== 0 || cpuMilliseconds() < this.#deadline) return;
    this.wasPassed = true;
    throw new Error('The test has used up its CPU time.');
  };
}
