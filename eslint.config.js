import js from '@eslint/js';
import centime from 'centime/eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of src may import. */
const LAYERS = {
  core: [],
  money: ['core'],
  time: ['core'],
  billing: ['core', 'money', 'time'],
  value: ['core'],
  common: ['value'],
  pattern: ['core', 'time'],
  drizzle: ['core', 'value'],
  typeorm: ['core', 'time', 'value'],
  testing: ['core', 'money', 'time', 'billing'],
  eslint: [],
};

function layer([folder, allowed]) {
  // The ready-made values show that the public kit is enough.
  const targets = folder === 'common' ? 'value/index\\.js' : `(?:${allowed.join('|')})/`;
  const patterns = [
    {
      regex: `^(?:\\.\\./(?!${targets})|centime)`,
      message: `${folder} may import: ${allowed.join(', ') || 'nothing'}.`,
    },
    ...(folder === 'pattern' ? [] : [{ regex: 'date-fns', message: 'Only centime/pattern loads date-fns.' }]),
  ];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist', 'coverage', 'reports', 'docs/api', '.stryker-tmp', '.examples'] },
  js.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  {
    files: ['test/**/*.ts'],
    extends: [typescript.configs.recommended, centime.configs.recommended],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked, centime.configs.recommended],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  // Breaks the rules on purpose, and its test checks which.
  {
    files: ['test/eslint/sample.ts'],
    rules: {
      'centime/no-discarded-result': 'off',
      'centime/no-identity-comparison': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
  { files: ['test/types/*.test-d.ts'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
  Object.entries(LAYERS).map(layer),
);
