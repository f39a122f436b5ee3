import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PROJECT } from '../build/folders.js';
import { manualPages } from '../build/pages.js';
import { expectTexts, PHONE, sidewaysOverflow, useSite } from './browser.js';

const open = useSite();

const titleOf = (name) => /^# (.+)/.exec(readFileSync(join(PROJECT, 'docs', name), 'utf8'))[1].replaceAll('`', '');
const titleOn = (page) => expect.poll(async () => (await page.locator('h1').innerText()).replace(/\s*\u200b/, ''));

describe('the front page', () => {
  it('has the bug, a subscription and the chart on its first screen, and leads to the manual', async () => {
    const page = await open('/');
    const chart = page.locator('.vp-doc img');
    await expect.poll(() => chart.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    const examples = ['setUTCMonth', 'Subscription.start'].map((hasText) => page.locator('pre', { hasText }));
    for (const part of [...examples, chart, page.getByRole('link', { name: 'full table' })]) {
      const { y, height } = await part.boundingBox();
      expect(y + height).toBeLessThan(page.viewportSize().height);
    }
    await page.locator('.vp-doc').getByRole('link', { name: 'Getting started' }).first().click();
    await titleOn(page).toBe('Getting started');
  });
});

describe('tables on a phone', () => {
  const pages = manualPages(PROJECT).map((name) => (name === 'index.md' ? 'getting-started' : name.slice(0, -3)));

  it.each(['index', ...pages, 'api/centime/billing/index'])('are not clipped on %s', async (name) => {
    const page = await open(`/${name}.html`, PHONE);
    const clipped = await page
      .locator('.vp-doc table')
      .evaluateAll((tables) =>
        tables.filter((table) => table.scrollWidth > table.clientWidth).map((table) => table.textContent),
      );
    expect(clipped).toEqual([]);
    expect(await sidewaysOverflow(page)).toBe(0);
  });

  it('name the column of each cell after the first', async () => {
    const page = await open('/formatting-money.html', PHONE);
    const labels = await page
      .locator('#what-is-accepted ~ table tbody tr')
      .first()
      .locator('td')
      .evaluateAll((cells) => cells.map((cell) => getComputedStyle(cell, '::before').content));
    expect(labels).toEqual(['none', '"Accepted"', '"Refused"']);
  });
});

describe('the manual', () => {
  it('has every page of docs/ in the sidebar, under its own title', async () => {
    const page = await open('/getting-started.html');
    for (const title of manualPages(PROJECT).map(titleOf)) {
      await page.locator('.VPSidebar').getByRole('link', { name: title, exact: true }).click();
      await titleOn(page).toBe(title);
    }
  });

  it('shows a program that a guide links to', async () => {
    const page = await open('/subscriptions.html');
    await page.getByRole('link', { name: 'examples/billing-run.js' }).first().click();
    await titleOn(page).toBe('examples/billing-run.js');
    const program = readFileSync(join(PROJECT, 'examples/billing-run.js'), 'utf8');
    expect(await page.locator('.vp-doc pre').textContent()).toBe(program.trimEnd());
  });

  it('leads from a page outside docs/ back into the manual', async () => {
    const page = await open('/project/CONTRIBUTING.html');
    await page.locator('.vp-doc a[href$="design.html"]').first().click();
    await titleOn(page).toBe('Design');
  });

  it('highlights the examples that need a database like any other', async () => {
    const page = await open('/databases.html');
    const source = readFileSync(join(PROJECT, 'docs/databases.md'), 'utf8');
    expect(await page.locator('.vp-doc .language-ts').count()).toBe(source.match(/^```ts( stack)?$/gm).length);
  });
});

describe('the reference', () => {
  it('shows a method with its signature, its example and links to its types', async () => {
    const page = await open('/api/');
    await page.locator('.vp-doc').getByRole('link', { name: 'centime/billing' }).click();
    await page.locator('.vp-doc').getByRole('link', { name: 'Invoice', exact: true }).first().click();
    await titleOn(page).toBe('Invoice');
    const text = await page.locator('.vp-doc').innerText();
    expect(text).toContain('refund(what: Refund<Code>): CreditNote<Code>');
    expect(text).toContain('first.gross; // EUR -11.89');
    expect(text).not.toContain('this: void');
    await page.locator('.vp-doc').getByRole('link', { name: 'Refund', exact: true }).click();
    await expectTexts(page.locator('h3#refund')).toEqual([expect.stringMatching(/^Refund\b/)]);
  });
});

describe('search', () => {
  it.each([
    ['a guide', 'bill everyone on the first', '/subscriptions.html#bill-everyone-on-the-first'],
    ['the reference', 'nthWeekday', '/api/centime/time/classes/PlainDate.html#nthweekday'],
  ])('finds a section of %s', async (_, words, address) => {
    const page = await open('/money.html');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#localsearch-input').fill(words);
    await page.locator(`.VPLocalSearchBox a[href="${address}"]`).click();
    await expect.poll(() => page.url()).toContain(address);
  });
});

it.each(['/api/', '/api/centime/money/classes/Money.html'])('%s fits a phone', async (path) => {
  expect(await sidewaysOverflow(await open(path, PHONE))).toBe(0);
});
