import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { slug } from 'github-slugger';
import { defineConfig, type MarkdownRenderer } from 'vitepress';
import { CACHE, OUTPUT, PAGES, PROJECT, REFERENCE_SIDEBAR, SITE } from '../build/folders.js';
import { manualSidebar } from '../build/sidebar.js';
import { markWideTables } from '../build/tables.js';

/** VitePress reads a page as a Vue template, in which `{{` would start an expression. */
function keepBracesAsText({ renderer: { rules } }: MarkdownRenderer): void {
  for (const name of ['text', 'code_inline']) {
    const render = rules[name];
    if (render) rules[name] = (...args) => render(...args).replaceAll('{{', '&#123;&#123;');
  }
}

export default defineConfig({
  title: 'Centime',
  description: 'Immutable money and time values for checkouts, subscriptions and invoices',
  lang: 'en',
  head: [['link', { rel: 'icon', type: 'image/svg+xml', href: '/logo.svg' }]],
  srcDir: PAGES,
  outDir: OUTPUT,
  cacheDir: CACHE,
  metaChunk: true,
  useWebFonts: false,
  // build/links.ts checks them, and their anchors too.
  ignoreDeadLinks: true,
  markdown: {
    // The same anchors as on GitHub and in editors, where the pages are read too.
    anchor: { slugify: (heading) => slug(heading) },
    // The reference names its own anchors. With the default delimiter, braces in the manual would be taken for that.
    attrs: { leftDelimiter: '{:' },
    config(markdown) {
      keepBracesAsText(markdown);
      markWideTables(markdown);
    },
  },
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath === 'index.md')
      Object.assign(frontmatter, { pageClass: 'front', sidebar: false, aside: false, outline: false });
    if (relativePath === 'playground.md') Object.assign(frontmatter, { aside: false, outline: false });
    if (relativePath.startsWith('api/'))
      Object.assign(frontmatter, { pageClass: 'reference', prev: false, next: false });
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Manual', link: '/getting-started', activeMatch: '^/(?!api/|playground|$)' },
      { text: 'Playground', link: '/playground' },
      { text: 'Reference', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: { '/api/': JSON.parse(readFileSync(REFERENCE_SIDEBAR, 'utf8')), '/': manualSidebar(PAGES) },
    outline: [2, 3],
    search: { provider: 'local' },
  },
  vite: {
    publicDir: join(SITE, 'public'),
    resolve: {
      alias: {
        'centime/lite': join(PROJECT, 'dist/esm/lite/index.js'),
        'centime/common': join(PROJECT, 'dist/esm/common/index.js'),
        'centime/fn': join(PROJECT, 'dist/esm/adapters/fn/index.js'),
        'centime/form': join(PROJECT, 'dist/esm/adapters/form/index.js'),
      },
    },
    // The search index is one large file, which loads when the search is opened.
    build: { target: 'es2022', chunkSizeWarningLimit: 2000 },
    // The development server would find the worker's packages at the first run, and reload the page.
    optimizeDeps: { include: ['acorn', 'loupe', 'sucrase'] },
    server: { fs: { allow: [SITE, join(PROJECT, 'dist')] } },
  },
});
