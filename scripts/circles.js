import { posix } from 'node:path';
import ts from 'typescript';

function importsOf(file, source) {
  return ts
    .preProcessFile(source)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/\.js$/, '.ts'));
}

function classesOf(file, source) {
  const { statements } = ts.createSourceFile(file, source, ts.ScriptTarget.Latest);
  return statements.filter(ts.isClassDeclaration).map(({ name, heritageClauses }) => {
    const base = heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0].expression;
    return { file, name: name?.text, base: base?.text };
  });
}

/** The files that declare `Value` or a class that descends from it. */
function valueClassFiles(sources) {
  const classes = [...sources].flatMap(([file, source]) => classesOf(file, source));
  const values = classes.filter(({ name }) => name === 'Value');
  for (const { name } of values) values.push(...classes.filter(({ base }) => base === name));
  return new Set(values.map(({ file }) => file));
}

/** The shortest chain of imports from a file back to itself, if there is one. */
function shortestCircle(start, imports) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    for (const next of imports.get(file) ?? []) {
      if (next === start) return [...chain, start];
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}

/** A circle for each file that is in one and is no value class. `sources` maps paths to their TypeScript. */
export function findCircles(sources) {
  const imports = new Map([...sources].map(([file, source]) => [file, importsOf(file, source)]));
  const values = valueClassFiles(sources);
  return [...sources.keys()]
    .filter((file) => !values.has(file))
    .map((file) => shortestCircle(file, imports))
    .filter(Boolean);
}
