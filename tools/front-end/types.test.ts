import { spawnSync } from 'node:child_process';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { filesOfPage } from '../../test/support/doc-files.js';

const RECIPES = filesOfPage('docs/front-end.md');

it('has recipes that type-check', () => {
  const tsc = ['node_modules/typescript/bin/tsc', '--project', import.meta.dirname];
  const { stdout, status } = spawnSync(process.execPath, tsc, { encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
});

function firstCastIn(node) {
  const isCast = ts.isAssertionExpression(node) || ts.isNonNullExpression(node);
  return isCast || node.kind === ts.SyntaxKind.AnyKeyword ? node.parent.getText() : node.forEachChild(firstCastIn);
}

it.each(Object.entries(RECIPES))('needs no cast in %s', (path, code) => {
  expect(firstCastIn(ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true))).toBeUndefined();
});
