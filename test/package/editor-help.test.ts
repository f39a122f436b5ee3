import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve as resolvePath } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { ENTRIES, isNonPublic, loadDeclarations } from '../support/public-api.js';

/** The public functions that show nothing on hover, and the types that a user can see but not name. */
function findGaps(files, folder) {
  const { checker, resolve, exportsOf } = loadDeclarations(files);
  const exported = new Set(files.flatMap(exportsOf).map(resolve));
  const undocumented = new Set();
  const unexported = new Set();
  const pathOf = (node) => relative(folder, node.getSourceFile().fileName);
  const isOurs = (node) => !pathOf(node).startsWith('..') && !pathOf(node).endsWith('temporal-types.d.ts');

  const isCallable = (node) =>
    ts.isFunctionDeclaration(node) ||
    ts.isMethodDeclaration(node) ||
    ts.isGetAccessor(node) ||
    (ts.isMethodSignature(node) && ts.isInterfaceDeclaration(node.parent)) ||
    (ts.isPropertyDeclaration(node) && checker.getTypeAtLocation(node).getCallSignatures().length > 0);
  // The checker also finds a comment that an overriding method inherits.
  const hasComment = (node) =>
    (ts.isPropertyDeclaration(node)
      ? checker.getSymbolAtLocation(node.name)
      : checker.getSignatureFromDeclaration(node)
    ).getDocumentationComment(checker).length > 0;

  function visit(node) {
    if (ts.isClassElement(node) && (isNonPublic(node) || (node.name && ts.isComputedPropertyName(node.name)))) return;
    // What a conditional type is worked out from is not part of any signature.
    if (ts.isConditionalTypeNode(node)) return;
    if (isCallable(node) && !ts.isComputedPropertyName(node.name) && !hasComment(node)) {
      undocumented.add(`${pathOf(node)}: ${node.name.getText()}`);
    }
    const name = node.typeName ?? node.qualifier ?? (ts.isExpressionWithTypeArguments(node) && node.expression);
    if (name) visitNamed(resolve(checker.getSymbolAtLocation(name)));
    ts.forEachChild(node, visit);
  }

  const seen = new Set();
  function visitNamed(symbol) {
    if (seen.has(symbol) || symbol.flags & ts.SymbolFlags.TypeParameter) return;
    seen.add(symbol);
    for (const declaration of symbol.declarations?.filter(isOurs) ?? []) {
      // A class that extends a call, as the kit's do, is declared with a variable for its base.
      if (!exported.has(symbol) && symbol.flags & ts.SymbolFlags.Type)
        unexported.add(`${pathOf(declaration)}: ${symbol.name}`);
      visit(declaration);
    }
  }

  exported.forEach(visitNamed);
  return { undocumented: [...undocumented].sort(), unexported: [...unexported].sort() };
}

describe('the published declarations', () => {
  const files = ENTRIES.filter(([entry]) => entry !== './lite').map(([, file]) => file);
  const { undocumented, unexported } = findGaps(files, 'dist');

  it('have a doc comment on every public function and method', () => {
    expect(undocumented).toEqual([]);
  });

  it('export every type that a public signature names', () => {
    expect(unexported).toEqual([]);
  });

  it.each([
    ['dist/cjs/money/money.d.ts', 'src/money/money.ts'],
    ['dist/cjs/lite/money/money.d.ts', 'src/money/money.ts'],
    ['dist/esm/adapters/zod/index.d.ts', 'src/adapters/zod/index.ts'],
  ])('lead from %s to a source file that is in the package', (file, source) => {
    const [, mapName] = /sourceMappingURL=(.*)/.exec(readFileSync(file, 'utf8'));
    const { sources } = JSON.parse(readFileSync(join(dirname(file), mapName), 'utf8'));
    expect(resolvePath(dirname(file), sources[0])).toBe(resolvePath(source));
    expect(JSON.parse(readFileSync('package.json', 'utf8')).files).toContain('src');
  });
});

it('finds the gaps in a sample that has some', () => {
  expect(findGaps(['test/package/samples/gaps.d.ts'], 'test/package/samples')).toEqual({
    undocumented: ['gaps.d.ts: bare', 'gaps.d.ts: parse', 'gaps.d.ts: total'],
    unexported: ['gaps.d.ts: Hidden'],
  });
});

it.each(ENTRIES)('exports CentimeError and attempt from %s', async (entry) => {
  const { attempt, CentimeError } = await import(`centime${entry.slice(1)}`);
  const refusal = attempt(() => {
    throw new CentimeError('OUT_OF_RANGE', 'Too many.');
  });
  expect(refusal.error.code).toBe('OUT_OF_RANGE');
});
