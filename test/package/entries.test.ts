// Every entry point, in each of the three builds.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';

const require = createRequire(import.meta.url);
const load = (path) => require(`../../${path}`);

const entries = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(([, files]) => files.module)
  .map(([entry, files]) => [entry, [files.module, files.import.default, files.require]]);
const buildsOf = (entry) => new Map(entries).get(entry);

it('lists every adapter, as `npm run api` does', () => {
  const adapters = readdirSync('src/adapters', { recursive: true })
    .map((path) => /^([\w-]+)[\\/]index\.ts$/.exec(path)?.[1])
    .filter(Boolean);
  expect(adapters).toContain('zod');
  expect(adapters.filter((name) => !buildsOf(`./${name}`))).toEqual([]);
});

it.each(entries)('exports the same names from each build of %s', (_entry, builds) => {
  const [forBundlers, ...others] = builds.map((path) =>
    Object.keys(load(path))
      .filter((name) => name !== '__esModule')
      .sort(),
  );
  expect(others).toEqual([forBundlers, forBundlers]);
});

describe.each([...buildsOf('.'), ...buildsOf('./lite')])('an error from %s', (path) => {
  const { attempt, Money } = load(path);
  const { error } = attempt(() => Money.of('x', 'USD'));

  it('is an instance of the CentimeError of every entry and build', () => {
    const everyBuild = entries.flatMap(([, builds]) => builds);
    expect(everyBuild.filter((other) => !(error instanceof load(other).CentimeError))).toEqual([]);
  });

  it('is no instance of a subclass, as other errors are none of CentimeError', () => {
    const { CentimeError, ValidationError } = load(path);
    class OwnError extends CentimeError {}
    expect([error instanceof OwnError, error instanceof ValidationError]).toEqual([false, false]);
    expect([new Error('No.'), null, 'No.'].some((other) => other instanceof CentimeError)).toBe(false);
  });
});
