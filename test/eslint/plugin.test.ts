import { readFileSync } from 'node:fs';
import centime from 'centime/eslint';
import { ESLint, Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, it } from 'vitest';

const SAMPLE = 'test/eslint/sample.ts';

it('reports discarded results and identity comparisons, and nothing else', async () => {
  const languageOptions = { parser: typescript.parser, parserOptions: { projectService: true } };
  const eslint = new ESLint({
    overrideConfigFile: true,
    overrideConfig: [{ ...centime.configs.recommended, languageOptions }],
  });
  const [{ messages }] = await eslint.lintFiles(SAMPLE);
  const marked = readFileSync(SAMPLE, 'utf8')
    .split('\n')
    .flatMap((text, index) => {
      const rule = / \/\/ (no-[\w-]+)$/.exec(text)?.[1];
      return rule ? [`${index + 1} centime/${rule}`] : [];
    });
  expect(marked).toHaveLength(11);
  expect(messages.map(({ line, ruleId }) => `${line} ${ruleId}`)).toEqual(marked);
});

it('says so when it has no type information', () => {
  expect(() => new Linter().verify('a === b;', [centime.configs.recommended], 'a.ts')).toThrow(
    /needs type information/,
  );
});
