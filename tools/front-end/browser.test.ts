// What only a real browser shows, since its locale data is not Node's. It gets blank pages, and one from loopback.
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { renderToString } from 'react-dom/server';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { checkout } from './pages/checkout';

const inProject = (path) => join(import.meta.dirname, path);
const [client] = buildSync({
  entryPoints: [inProject('pages/client.tsx')],
  bundle: true,
  write: false,
  globalName: 'client',
  jsx: 'automatic',
}).outputFiles;

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function openPage(html, locale) {
  const page = await browser.newPage({ locale });
  await page.setContent(`<main>${html}</main>`);
  await page.addScriptTag({ content: client.text });
  return page;
}

it('falls back to the last resort for a language that Chromium lacks', async () => {
  const page = await openPage('', 'is-IS');
  expect(await page.evaluate('client.formatPrice()')).toEqual({ withList: '€19.99', worksAlone: false });
});

it('hydrates a range of dates and a countdown without a mismatch', async () => {
  const html = renderToString(checkout);
  expect(html).toBe('<p>Apr 1 – 30, 2025</p><span title="in 15 minutes">14:56</span>');
  const page = await openPage(html, 'en-US');
  expect(await page.evaluate('client.hydrate()')).toEqual([]);
});

it('would see a mismatch of thin spaces', async () => {
  const page = await openPage(renderToString(checkout).replace(' – ', '\u2009–\u2009'), 'en-US');
  expect(await page.evaluate('client.hydrate()')).toEqual([expect.stringContaining('Hydration failed')]);
});

it("carries values from SvelteKit's load to the browser", async () => {
  const root = inProject('.examples');
  cpSync(inProject('pages/sveltekit'), root, { recursive: true });
  const env = { ...process.env, NODE_ENV: 'production' };
  execFileSync(process.execPath, [inProject('node_modules/vite/bin/vite.js'), 'build'], { cwd: root, env });
  // SvelteKit finds its project by the working directory.
  process.chdir(root);
  const server = await preview({ preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());

  const page = await browser.newPage();
  const response = await page.goto(server.resolvedUrls.local[0]);
  expect(await response.text()).toContain('€19.99 by Mar 31, 2025');
  expect(await page.textContent('[data-quantity="3"]')).toBe('€59.97 by Mar 31, 2025');
});
