import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DefaultTheme } from 'vitepress';

/** The pages in reading order. Their titles are their first headings. */
const SECTIONS: Record<string, string[]> = {
  Start: ['index', 'getting-started', 'playground', 'cookbook'],
  'Money and time': ['money', 'time', 'expiry'],
  'Showing and reading': ['formatting-money', 'formatting-time', 'patterns'],
  Billing: ['invoices', 'subscriptions', 'pricing'],
  'In your application': ['values', 'validation', 'databases', 'boundaries', 'front-end', 'linting'],
  Background: ['errors', 'design', 'performance', 'comparison'],
  Project: ['upgrading', 'project/CHANGELOG', 'project/CONTRIBUTING'],
};

const LISTED = Object.values(SECTIONS).flat();

function titleOf(file: string): string {
  const title = /^# (.+)$/m.exec(readFileSync(file, 'utf8'))?.[1];
  if (!title) throw new Error(`${file} needs a title: a line that starts with "# ".`);
  return title.replaceAll('`', '');
}

/** One sentence for each page that the sidebar lacks, and for each entry that has no page. */
export function sidebarFaults(pages: string): string[] {
  const unlisted = readdirSync(pages).filter((file) => file.endsWith('.md') && !LISTED.includes(file.slice(0, -3)));
  const absent = LISTED.filter((name) => !existsSync(join(pages, `${name}.md`)));
  return [
    ...unlisted.map((file) => `docs/${file} is not in the sidebar. Add it to tools/site/build/sidebar.ts.`),
    ...absent.map((name) => `tools/site/build/sidebar.ts lists ${name}.md, which does not exist.`),
  ];
}

export function manualSidebar(pages: string): DefaultTheme.SidebarItem[] {
  return Object.entries(SECTIONS).map(([text, names]) => ({
    text,
    items: names
      .filter((name) => existsSync(join(pages, `${name}.md`)))
      .map((name) => ({ text: titleOf(join(pages, `${name}.md`)), link: name === 'index' ? '/' : `/${name}` })),
  }));
}
