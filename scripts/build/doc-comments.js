// Editors read doc comments from the declarations, so the six builds of each module need not repeat them.
// tsc's `removeComments` would also take the /* @__PURE__ */ marks that bundlers need.
import ts from 'typescript';

export function withoutDocComments(code) {
  const comments = new Map();
  function visit(node) {
    for (const { pos, end } of ts.getLeadingCommentRanges(code, node.pos) ?? []) {
      if (code.startsWith('/**', pos)) comments.set(pos, end);
    }
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest));

  const kept = [];
  let start = 0;
  for (const [pos, end] of [...comments].sort(([a], [b]) => a - b)) {
    kept.push(code.slice(start, pos));
    start = end;
  }
  kept.push(code.slice(start));
  // What follows a comment moves up into its place.
  return kept.map((part) => part.trimStart()).join('');
}
