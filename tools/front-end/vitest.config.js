// scripts/test-front-end.js runs this, once it has written the recipes of docs/front-end.md into .examples.
export default {
  test: { include: ['*.test.{ts,tsx}'], maxWorkers: 1, testTimeout: 240_000, hookTimeout: 240_000 },
};
