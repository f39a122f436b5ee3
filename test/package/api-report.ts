// Prints the published declarations without comments, paths or source order, so that only a change of API shows.
import { relative } from 'node:path';
import ts from 'typescript';
import { loadDeclarations } from '../support/public-api.js';

const { factory } = ts;
const printer = ts.createPrinter({ removeComments: true });
const byText = (a, b) => Number(a > b) - Number(a < b);

/** Overloads keep their order, which decides which of them a call gets. */
function sortMembers(members) {
  const isStatic = (member) => member.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.StaticKeyword);
  const keyOf = (member) => (member.name ? `${isStatic(member) ? 1 : 2} ${member.name.getText()}` : '0');
  return [...members].sort((a, b) => byText(keyOf(a), keyOf(b)));
}

function withSortedMembers(node) {
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return node;
  const update = ts.isClassDeclaration(node) ? factory.updateClassDeclaration : factory.updateInterfaceDeclaration;
  return update(node, node.modifiers, node.name, node.typeParameters, node.heritageClauses, sortMembers(node.members));
}

function print(declaration) {
  const text = printer.printNode(ts.EmitHint.Unspecified, withSortedMembers(declaration), declaration.getSourceFile());
  const keyword = ts.isVariableDeclaration(declaration) ? 'const ' : '';
  return keyword + text.replace(/^(export )?(default )?(declare )?/, '').replace(/import\(["']\.[^)]*\)\./g, '');
}

/**
 * A report for each `[name, declaration file]`: the names that it exports, and then every declaration in `folder` that
 * those lead to, exported or not. A declaration is printed in the first report that leads to it.
 */
export function apiReports(entries, folder) {
  const { checker, resolve, exportsOf } = loadDeclarations(entries.map(([, file]) => file));
  const pathOf = (node) => relative(folder, node.getSourceFile().fileName);
  const isOurs = (node) => !pathOf(node).startsWith('..') && !pathOf(node).endsWith('temporal-types.d.ts');
  const isTopLevel = (node) => ts.isVariableDeclaration(node) || (node.parent && ts.isSourceFile(node.parent));
  const seen = new Set();
  const printed = new Set();

  function collect(symbol, found) {
    if (seen.has(symbol)) return;
    seen.add(symbol);
    const declarations = symbol.declarations?.filter((node) => isOurs(node) && isTopLevel(node)) ?? [];
    if (declarations.length > 0) found.push({ name: symbol.name, text: declarations.map(print).join('\n') });
    const visit = (node) => {
      const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (named) collect(resolve(named), found);
      ts.forEachChild(node, visit);
    };
    declarations.forEach(visit);
  }

  function nameOf(exported) {
    const symbol = resolve(exported);
    const isTypeOnly = exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
    const keyword = symbol.flags & ts.SymbolFlags.Value && !isTypeOnly ? 'export' : 'export type';
    return `${keyword} ${symbol.name === exported.name ? '' : `${symbol.name} as `}${exported.name}`;
  }

  return entries.map(([name, file]) => {
    const found = [];
    for (const exported of exportsOf(file)) collect(resolve(exported), found);
    // centime/lite has its own copies, of which only those that differ are news.
    const news = found.filter(({ text }) => !printed.has(text));
    for (const { text } of news) printed.add(text);
    news.sort((a, b) => byText(a.name, b.name) || byText(a.text, b.text));
    const names = exportsOf(file).map(nameOf).sort();
    return [name, `${[names.join('\n'), ...news.map(({ text }) => text)].join('\n\n')}\n`];
  });
}
