import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { deadLinks } from '../build/links.js';
import { copyPages } from '../build/pages.js';
import { sidebarFaults } from '../build/sidebar.js';

function folderWith(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'centime-site-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

describe('copying the pages', () => {
  function copy(files) {
    const pages = folderWith({});
    copyPages(folderWith({ 'README.md': '', 'CHANGELOG.md': '', 'CONTRIBUTING.md': '', ...files }), pages);
    return (path) => readFileSync(join(pages, path), 'utf8');
  }

  it('follows links out of docs/ and back', () => {
    const read = copy({
      'docs/index.md': '[Shop](../examples/shop#run)',
      'examples/shop/README.md': '[Start](../../docs/index.md) [Code](main.ts)',
      'examples/shop/main.ts': 'const fence = "```";\n',
    });
    expect(read('getting-started.md')).toBe('[Shop](./project/examples/shop/README.md#run)');
    expect(read('project/examples/shop/README.md')).toBe('[Start](./../../../getting-started.md) [Code](./main.ts.md)');
    expect(read('project/examples/shop/main.ts.md')).toBe(
      '# examples/shop/main.ts\n\n````ts\nconst fence = "```";\n````\n',
    );
  });

  it('makes the README the front page, with its chart', () => {
    const read = copy({
      'README.md': '[Start](docs/index.md#install) ![Chart](docs/jobs.svg)',
      'docs/index.md': '[Limits](../README.md#limits)',
      'docs/jobs.svg': '<svg/>',
    });
    expect(read('index.md')).toBe('[Start](./getting-started.md#install) ![Chart](./jobs.svg)');
    expect(read('getting-started.md')).toBe('[Limits](./index.md#limits)');
    expect(read('jobs.svg')).toBe('<svg/>');
  });

  it.each([
    ['inline code', '`list[0](../CHANGELOG.md)`'],
    ['a code block', '```ts\nconst tick = "`";\nlist[0](../CHANGELOG.md);\n```'],
    ['a link to another site', '[Example](https://example.com/CHANGELOG.md)'],
    ['a link to a missing file', '[Gone](../gone.md)'],
  ])('leaves %s as it is', (_, text) => {
    expect(copy({ 'docs/money.md': text })('money.md')).toBe(text);
  });
});

describe('the check of links', () => {
  it.each([
    ['a page', './guide.html', []],
    ['an anchor', '/guide.html#r%C3%A9sum%C3%A9', []],
    ['a folder with an index', '/', []],
    ['another site', 'https://example.com/gone.html', []],
    ['a missing page', './gone.html', ['Dead link to /gone.html on /index.html.']],
    ['a missing anchor', './guide.html#gone', ['Dead link to /guide.html#gone on /index.html.']],
    ['a missing anchor on the same page', '#gone', ['Dead link to /index.html#gone on /index.html.']],
    ['a missing file', './../examples/gone.js', ['Dead link to /examples/gone.js on /index.html.']],
  ])('judges a link to %s', (_, link, faults) => {
    const site = folderWith({ 'index.html': `<a class="x" href="${link}">`, 'guide.html': '<h2 id="résumé">' });
    expect(deadLinks(site)).toEqual(faults);
  });
});

it('reports a page that the sidebar lacks, and an entry without a page', () => {
  const faults = sidebarFaults(folderWith({ 'money.md': '# Money', 'taxes.md': '# Taxes' })).join('\n');
  expect(faults).toContain('docs/taxes.md is not in the sidebar');
  expect(faults).toContain('lists time.md, which does not exist');
  expect(faults).not.toMatch(/[ /]money\.md/);
});
