import { readFileSync } from 'node:fs';
import centime from 'centime/eslint';
import { ESLint, Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, it } from 'vitest';

const languageOptions = { parser: typescript.parser, parserOptions: { projectService: true } };
const eslint = new ESLint({
  overrideConfigFile: true,
  overrideConfig: [{ ...centime.configs.recommended, languageOptions }],
});

it.each([
  ['sample.ts', 13],
  ['operators-sample.ts', 13],
  ['collections-sample.ts', 16],
  ['order-sample.ts', 8],
  ['mangled-sample.ts', 19],
  ['client-sample.ts', 7],
  ['server-sample.ts', 3],
])('reports the marked lines of %s, and nothing else', async (name, count) => {
  const path = `test/eslint/${name}`;
  const [{ messages }] = await eslint.lintFiles(path);
  const marked = readFileSync(path, 'utf8')
    .split('\n')
    .flatMap((text, index) => {
      const rule = / \/\/ ((?:no|require)-[\w-]+)$/.exec(text)?.[1];
      return rule ? [`${index + 1} centime/${rule}`] : [];
    });
  expect(marked).toHaveLength(count);
  expect(messages.map(({ line, ruleId }) => `${line} ${ruleId}`)).toEqual(marked);
});

it('says so when it has no type information', () => {
  expect(() => new Linter().verify('a === b;', [centime.configs.recommended], 'a.ts')).toThrow(
    /needs type information/,
  );
});

it('only warns of what may be right', () => {
  expect(centime.configs.recommended.rules).toMatchObject({
    'centime/no-mangled-value': 'warn',
    'centime/no-operators': 'error',
    'centime/no-text-order': 'warn',
  });
});
