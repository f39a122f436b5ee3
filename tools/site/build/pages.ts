// Copies the README and the pages of docs/ to where VitePress reads them, with every file that they link to.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';

const IMAGE = /\.(?:svg|png|jpe?g|gif|webp)$/;
const HAS_NO_FILE = /^(?:[a-z][a-z+.-]*:|\/\/|#)/i;

const FENCED_CODE = /^ *(?<fence>`{3,})[^]*?^ *\k<fence>$/;
const INLINE_CODE = /(?<ticks>`+)[^]*?\k<ticks>/;
const LINK_TARGET = /(?<=\]\(|^\[[^\]\n]+\]: )(?<target>[^)\s]+)/;
/** Code is matched too, so that what looks like a link inside it is passed over. */
const CODE_OR_LINK = new RegExp([FENCED_CODE, INLINE_CODE, LINK_TARGET].map(({ source }) => source).join('|'), 'gm');

/** The README is the front page, so the manual's own index moves aside. */
const RENAMED = new Map([
  ['README.md', 'index.md'],
  ['docs/index.md', 'getting-started.md'],
]);

/** Where a file of the project stands in the site. Source code becomes a page that shows it. */
function sitePathOf(file: string): string {
  const renamed = RENAMED.get(file);
  if (renamed) return renamed;
  const path = file.startsWith('docs/') ? posix.relative('docs', file) : `project/${file}`;
  return file.endsWith('.md') || IMAGE.test(file) ? path : `${path}.md`;
}

/** The file that a path means, which for a folder is its README. It is null if the project has none. */
function findFile(project: string, path: string): string | null {
  if (path.startsWith('../') || !existsSync(join(project, path))) return null;
  return statSync(join(project, path)).isDirectory() ? findFile(project, posix.join(path, 'README.md')) : path;
}

function mapLinks(markdown: string, change: (target: string) => string): string {
  return markdown.replace(CODE_OR_LINK, (match, _fence, _ticks, target?: string) => (target ? change(target) : match));
}

function listingOf(file: string, code: string): string {
  const longestRun = Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  return `# ${file}\n\n${fence}${posix.extname(file).slice(1)}\n${code.trimEnd()}\n${fence}\n`;
}

/** The file names of the manual's pages, such as `money.md`. */
export function manualPages(project: string): string[] {
  return readdirSync(join(project, 'docs')).filter((name) => name.endsWith('.md'));
}

/** A link to a file that does not exist is left as it is, and the check of the built site reports it. */
export function copyPages(project: string, destination: string): void {
  // The loop below also reaches the files that are added while it runs.
  const files = new Set([
    'README.md',
    ...manualPages(project).map((name) => `docs/${name}`),
    'CHANGELOG.md',
    'CONTRIBUTING.md',
  ]);

  function follow(link: string, from: string): string {
    if (HAS_NO_FILE.test(link)) return link;
    const [path = '', anchor] = link.split('#');
    const file = findFile(project, posix.join(posix.dirname(from), decodeURI(path)));
    if (file === null) return link;
    files.add(file);
    const target = encodeURI(posix.relative(posix.dirname(sitePathOf(from)), sitePathOf(file)));
    return anchor ? `./${target}#${anchor}` : `./${target}`;
  }

  for (const file of files) {
    const source = join(project, file);
    const copy = join(destination, sitePathOf(file));
    mkdirSync(dirname(copy), { recursive: true });
    if (IMAGE.test(file)) {
      copyFileSync(source, copy);
      continue;
    }
    const text = readFileSync(source, 'utf8');
    const page = file.endsWith('.md') ? mapLinks(text, (link) => follow(link, file)) : listingOf(file, text);
    // The development server reloads each page that is written.
    if (!existsSync(copy) || readFileSync(copy, 'utf8') !== page) writeFileSync(copy, page);
  }
}
