import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

it('compiles the type tests, each expected error included', () => {
  const { stdout, status } = spawnSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '--project', 'test/types'],
    { encoding: 'utf8' },
  );
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
