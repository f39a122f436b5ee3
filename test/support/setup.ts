import fc from 'fast-check';

// The seed is fixed, so a failure repeats. For a longer search: SEED=7 RUNS=20000 npx vitest run
fc.configureGlobal({ seed: Number(process.env.SEED ?? 4217), numRuns: Number(process.env.RUNS ?? 300) });
