// Turns documentation into programs. In an example, `expression; // text` claims that the expression prints as that
// text, and `expression; // throws CODE` that it throws that error.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const PRELUDE = `
import { strictEqual as $equal } from 'node:assert';
function $claim(expected: string, action: () => unknown): void {
  let actual: string;
  try {
    actual = [action()].flat().map(String).join(', ').replace(/\\s/g, ' ');
  } catch (error) {
    if (!expected.startsWith('throws ')) throw error;
    actual = 'throws ' + (error as { code: string }).code;
  }
  $equal(actual, expected);
  console.log('ok');
}
`;

export function toProgram(code) {
  let claims = 0;
  const visit = (node) => {
    const comment = ts.isExpressionStatement(node) && /^ \/\/ (.*)/.exec(code.slice(node.end))?.[1];
    if (comment) claims++;
    return comment
      ? `$claim(${JSON.stringify(comment.replace(/\s/g, ' '))}, () => (${node.expression.getText()}));`
      : node.getText();
  };
  const statements = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true).statements.map(visit);
  return { source: PRELUDE + statements.join('\n'), claims };
}

/** The `ts` blocks of a page form one program. */
export function pagePrograms() {
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  return pages
    .map((page) => [
      page,
      Array.from(readFileSync(page, 'utf8').matchAll(/^```ts\n([^]*?)^```/gm), (match) => match[1]),
    ])
    .filter(([, blocks]) => blocks.length > 0)
    .map(([name, blocks]) => ({ name, ...toProgram(blocks.join('\n')) }));
}

/** Each `@example` in the source, with the given names in scope. */
export function commentPrograms(names) {
  const imports = `import { ${names} } from 'centime';\nimport { formatPattern, parsePattern } from 'centime/pattern';\n`;
  // These have everyday names, which the examples of the classes use for variables.
  const functions = `import { formatDate, formatDuration, formatMoney, formatRelative, parseMoney, remaining, times } from 'centime/fn';\n`;
  const importsFor = (path) => (/^adapters[\\/]fn[\\/]/.test(path) ? functions : imports);
  return readdirSync('src', { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) =>
      Array.from(
        readFileSync(`src/${path}`, 'utf8').matchAll(/@example\n((?: *\* [^@].*\n)+)/g),
        ([, lines], index) => ({
          name: `src/${path} ${index + 1}`,
          ...toProgram(importsFor(path) + lines.replace(/^ *\* /gm, '')),
        }),
      ),
    );
}
