// Turns a visitor's module into the body of an async function, which reports what each of its statements gives.
import { type ImportDeclaration, type ModuleDeclaration, parse, type Statement } from 'acorn';
import { transform } from 'sucrase';

/** What the script calls while it runs. */
export interface Host {
  /** The statement on this line is about to run. */
  enter(line: number): void;
  /** The entry point, or with a name, that export of it. */
  load(entry: string, name?: string): unknown;
  result(value: unknown): void;
  error(thrown: unknown): void;
}

/** The script's name for its {@link Host}. */
export const HOST = '$playground';

function rewriteImport({ source, specifiers }: ImportDeclaration): string {
  const constants = specifiers.map((specifier) => {
    const load = (...name: unknown[]): string =>
      `const ${specifier.local.name} = ${HOST}.load(...${JSON.stringify([source.value, ...name])});`;
    if (specifier.type === 'ImportNamespaceSpecifier') return load();
    if (specifier.type === 'ImportDefaultSpecifier') return load('default');
    const { imported } = specifier;
    return load(imported.type === 'Identifier' ? imported.name : imported.value);
  });
  return constants.join(' ');
}

/** An expression that throws does not end the run, since the manual's examples show refusals between results. */
function rewrite(statement: Statement | ModuleDeclaration, code: string): string {
  if (statement.type === 'ImportDeclaration') return rewriteImport(statement);
  if (statement.type !== 'ExpressionStatement' || statement.expression.type === 'AssignmentExpression')
    return code.slice(statement.start, statement.end);
  const expression = code.slice(statement.expression.start, statement.expression.end);
  return `try { ${HOST}.result(await (${expression})); } catch (thrown) { ${HOST}.error(thrown); }`;
}

/**
 * Types are dropped, and not checked.
 *
 * @throws A SyntaxError that names the line and the column.
 */
export function toScript(typeScript: string): string {
  // Sucrase keeps every statement on its line.
  const { code } = transform(typeScript, { transforms: ['typescript'], disableESTransforms: true });
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  const statements = body.map(
    (statement) => `${HOST}.enter(${statement.loc?.start.line}); ${rewrite(statement, code)}`,
  );
  return ["'use strict'", ...statements].join(';\n');
}
