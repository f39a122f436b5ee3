import { expect, it } from 'vitest';
import { withoutDocComments } from '../../scripts/build/doc-comments.js';

it('takes doc comments out of a module', () => {
  const code = '/** A till. */\nclass Till {\n  /**\n   * Opens it.\n   */\n  open() {}\n}\n';
  expect(withoutDocComments(code)).toBe('class Till {\n  open() {}\n}\n');
});

it.each([
  ['a mark for bundlers', 'const till = /* @__PURE__ */ open();'],
  ['a comment on the code', '// Why.\nopen();'],
  ['text that looks like a doc comment', 'const text = `\n/** ${1} */\n` + "/** a */";'],
])('keeps %s', (_name, code) => {
  expect(withoutDocComments(code)).toBe(code);
});
