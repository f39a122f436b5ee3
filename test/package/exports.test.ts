// A released name is kept for good. Add to the snapshot only what is meant to stay, and never take from it.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, it } from 'vitest';

const entries = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports).filter(
  ([, files]) => files.import,
);

it('exports exactly the pinned names and members', async () => {
  const files = entries.map(([, { import: path }]) => path.replace(/\.js$/, '.d.ts'));
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  });
  const checker = program.getTypeChecker();
  const isHidden = ({ name, valueDeclaration: node }) =>
    name === 'prototype' ||
    name.startsWith('__@') ||
    (node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const members = (type) =>
    type
      .getProperties()
      .filter((member) => !isHidden(member))
      .map(({ name }) => name)
      .sort()
      .join(' ');
  const seen = new Set();
  const describe = (exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!(symbol.flags & ts.SymbolFlags.Value)) return `type ${exported.name}`;
    if (!(symbol.flags & ts.SymbolFlags.Class) || seen.has(symbol)) return exported.name;
    seen.add(symbol);
    return `${exported.name}\n    static: ${members(checker.getTypeOfSymbol(symbol))}\n    instance: ${members(checker.getDeclaredTypeOfSymbol(symbol))}`;
  };
  const listing = entries.map(([entry], index) => {
    const names = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[index])));
    return [entry, ...names.map(describe).sort()].join('\n  ');
  });
  await expect(`${listing.join('\n')}\n`).toMatchFileSnapshot('expected/exports.txt');
});
