// Builds dist, unless it is up to date. docs/design.md says who loads which build, and why.
import { hashInputs, isBuiltFrom, markBuiltFrom } from './build/freshness.js';

const inputs = hashInputs();
if (!isBuiltFrom(inputs)) {
  // Loaded only now, since the compiler and the bundler take a while to load.
  const { build } = await import('./build/steps.js');
  await build();
  markBuiltFrom(inputs);
}
