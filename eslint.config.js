import js from '@eslint/js';
import centime from 'centime/eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers } from './scripts/lint-layers.js';

export default defineConfig(
  {
    ignores: [
      'dist',
      'coverage',
      'reports',
      'tools/site/.generated',
      'tools/site/dist',
      '.stryker-tmp',
      '.released',
      '**/.examples',
      '**/.next',
    ],
  },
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
    plugins: { project: { rules: { layers } } },
    rules: {
      'project/layers': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'PropertyDefinition[value=null][declare=false][key.type="Identifier"]',
          message: 'Write `declare`, or the field is first set to undefined, which slows every construction.',
        },
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  // These projects have dependencies of their own, so they are linted without type information.
  { files: ['tools/**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  // The shop shows that an application needs no cast and no arithmetic of its own.
  {
    files: ['examples/shop/src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':matches(BinaryExpression, AssignmentExpression, UnaryExpression, UpdateExpression)[operator=/^[-+*%\\u002F]/]',
          message: 'Let Centime calculate.',
        },
      ],
    },
  },
  // Breaks the rules on purpose, and its test checks which.
  {
    files: ['test/eslint/*sample.ts'],
    rules: {
      ...Object.fromEntries(Object.keys(centime.rules).map((name) => [`centime/${name}`, 'off'])),
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
  { files: ['test/types/*.test-d.ts'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
);
