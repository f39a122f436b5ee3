// Marks the tables that are too wide for a phone, where the theme shows each row as a list of labelled cells.
import type { MarkdownRenderer } from 'vitepress';

type Token = ReturnType<MarkdownRenderer['parse']>[number];

/** About how many characters fit across a phone, and how many of them a cell's padding takes. */
const PHONE_WIDTH = 36;
const CELL_PADDING = 4;

const textOf = (inline: Token | undefined): string => (inline?.children ?? []).map(({ content }) => content).join('');

/** Takes the tokens of one table, from its opening tag on. */
function markTable(tokens: Token[]): void {
  const cells = tokens.flatMap((token, index) =>
    ['th_open', 'td_open'].includes(token.type) ? [{ token, text: textOf(tokens[index + 1]) }] : [],
  );
  const headings = cells.filter(({ token }) => token.type === 'th_open');
  const columns = headings.map((_, column) => cells.filter((_, index) => index % headings.length === column));
  const widths = columns.map((column) => Math.max(...column.map(({ text }) => text.length)) + CELL_PADDING);
  if (widths.reduce((sum, width) => sum + width, 0) <= PHONE_WIDTH) return;

  tokens[0]?.attrJoin('class', 'wide');
  for (const [heading, ...body] of columns) {
    if (heading?.text) for (const { token } of body) token.attrSet('data-label', heading.text);
  }
}

export function markWideTables(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('wide-tables', ({ tokens }) => {
    let start = 0;
    for (const [index, token] of tokens.entries()) {
      if (token.type === 'table_open') start = index;
      if (token.type === 'table_close') markTable(tokens.slice(start, index));
    }
  });
  // VitePress's own rule writes the tabindex, and drops every other attribute.
  markdown.renderer.rules.table_open = (tokens, index, options, _env, renderer) => {
    tokens[index]?.attrSet('tabindex', '0');
    return renderer.renderToken(tokens, index, options);
  };
}
