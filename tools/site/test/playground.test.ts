import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { OUTPUT } from '../build/folders.js';
import { expectTexts, PHONE, sidewaysOverflow, useSite } from './browser.js';

const open = useSite();

const TABS = ['locales', 'invoice', 'subscription'];
const MARKUP = '<img src=x onerror=alert(1)>{{ 6 * 7 }}';

async function openPanel(tab, options?) {
  const page = await open(`/playground.html#${tab}`, options);
  const panel = page.locator(`#${tab}-panel`);
  const status = panel.getByRole('status');
  await status.waitFor();
  const control = (label, row?) =>
    (row ? panel.getByRole('group', { name: row, exact: true }) : panel).getByLabel(label, { exact: true });
  const press = (name) => panel.getByRole('button', { name, exact: true }).click();
  const rowsOf = (name) => panel.getByRole('table', { name }).locator('tbody tr');
  const problems = panel.locator('input[aria-invalid] + .problem');
  return { page, panel, status, control, press, rowsOf, problems };
}

describe('locales', () => {
  const cellsOf = (panel, locale) => panel.getByRole('row', { name: new RegExp(`^${locale}`) }).getByRole('cell');

  it('reads one amount as each locale does', async () => {
    const { panel, control } = await openPanel('locales');
    await control('Text').fill('2,750');
    await expectTexts(cellsOf(panel, 'en-US')).toEqual(['EUR 2750.00', '€2,750.00']);
    await expectTexts(cellsOf(panel, 'de-DE')).toEqual(['EUR 2.75', '2,75 €']);
  });

  it('settles an ambiguous amount with the decimal mark that the error asks for', async () => {
    const { panel, control } = await openPanel('locales');
    await control('Text').fill('1234.7');
    await expectTexts(cellsOf(panel, 'de-DE')).toEqual([expect.stringMatching(/^AMBIGUOUS_INPUT .*decimalMark/)]);
    await control('Decimal mark').selectOption('Point');
    await expectTexts(cellsOf(panel, 'de-DE')).toEqual(['EUR 1234.70', '1.234,70 €']);
  });

  it('takes the currency from the text', async () => {
    const { panel, press } = await openPanel('locales');
    await press('($14.50)');
    await expectTexts(cellsOf(panel, 'en-US')).toEqual(['USD -14.50', '-$14.50']);
    await expectTexts(cellsOf(panel, 'es-MX')).toEqual(['MXN -14.50', '-$14.50']);
  });

  it('reads a date, and gives the error where a locale refuses it', async () => {
    const { panel, control } = await openPanel('locales');
    await control('Text').fill('13/4/2024');
    await control('Read it as').selectOption('A date');
    await expectTexts(cellsOf(panel, 'fr-FR')).toEqual(['2024-04-13', '13 avril 2024']);
    await expectTexts(cellsOf(panel, 'en-US')).toEqual([expect.stringMatching(/^INVALID_DATE_TIME .*13/)]);
  });

  it('offers an example of the kind that is chosen', async () => {
    const { panel, control } = await openPanel('locales');
    await control('Read it as').selectOption('A time of day');
    await expectTexts(cellsOf(panel, 'en-GB')).toEqual(['15:05:00', '15:05']);
  });

  it('keeps markup as text', async () => {
    const { panel, control, status } = await openPanel('locales');
    await control('Text').fill(MARKUP);
    await expectTexts(status).toEqual(['All 20 locales refuse this text.']);
    await expectTexts(cellsOf(panel, 'en-US')).toEqual([expect.stringContaining('<img src=x')]);
    expect(await panel.locator('img').count()).toBe(0);
  });
});

describe('an invoice', () => {
  it('spreads a coupon over prices that include tax', async () => {
    const { status, rowsOf } = await openPanel('invoice');
    await expectTexts(status).toEqual(['Amount due 64,87 €']);
    await expectTexts(rowsOf('Tax breakdown')).toEqual(['VAT 19 % 31,13 € 5,91 €', 'Reduced VAT 7 % 26,01 € 1,82 €']);
    await expectTexts(rowsOf('Each line’s share')).toEqual([
      'Desk lamp 31,13 € 5,91 € 37,04 €',
      'Paperback 26,01 € 1,82 € 27,83 €',
      'Invoice 57,14 € 7,73 € 64,87 €',
    ]);
  });

  it('follows edits to lines, taxes and the coupon', async () => {
    const { status, control, press, rowsOf } = await openPanel('invoice');
    await press('Two taxes in Quebec');
    await expectTexts(status).toEqual(['Amount due $11.62']);

    await press('Add a line');
    await control('Price', 'Line 2').fill('100');
    await control('Quantity', 'Line 2').fill('2');
    await control('QST', 'Line 2').check();
    await press('Remove line 1');
    await control('Rate in %', 'Tax 2').fill('10');
    await control('Charged', 'Tax 2').selectOption('On taxes too');
    await control('Coupon').fill('50%');
    await expectTexts(rowsOf('Tax breakdown')).toEqual(['GST 5% $100.00 $5.00', 'QST 10% $105.00 $10.50']);
    await expectTexts(status).toEqual(['Amount due $115.50']);

    await control('Prices include tax').check();
    await expectTexts(status).toEqual(['Amount due $100.00']);
  });

  it('takes a withheld tax off the amount due', async () => {
    const { press, rowsOf } = await openPanel('invoice');
    await press('Withholding in Spain');
    await expectTexts(rowsOf('Totals')).toEqual([
      'Lines before tax 1620,00 €',
      'Net 1620,00 €',
      'Tax 340,20 €',
      'Gross 1960,20 €',
      'Withheld -243,00 €',
      'Due 1717,20 €',
    ]);
  });

  it('marks each field that is refused, and shows no figures until it is mended', async () => {
    const { panel, status, control, problems } = await openPanel('invoice');
    await control('Quantity', 'Line 1').fill('');
    await control('Price', 'Line 2').fill('nine');
    await expectTexts(problems).toEqual(['Quantity is required.', 'Price must be written like 1234.50.']);
    await expectTexts(status).toEqual(['Correct the marked fields to see the figures.']);
    expect(await control('Price', 'Line 2').getAttribute('aria-invalid')).toBe('true');
    await control('Quantity', 'Line 1').fill('1');
    expect(await panel.getByRole('table').count()).toBe(0);
    await control('Price', 'Line 2').fill('9');
    await expectTexts(status).toEqual(['Amount due 61,90 €']);
  });

  it('marks the field of what the invoice itself refuses', async () => {
    const { control, problems } = await openPanel('invoice');
    await control('Rate in %', 'Tax 2').fill('-7');
    await expectTexts(problems).toEqual([expect.stringMatching(/^Rate in % must /)]);
    expect(await control('Rate in %', 'Tax 2').getAttribute('aria-invalid')).toBe('true');
  });

  it('keeps markup as text', async () => {
    const { panel, problems, control, rowsOf } = await openPanel('invoice');
    await control('Description', 'Line 1').fill(MARKUP);
    await control('Name', 'Tax 1').fill(MARKUP);
    await expectTexts(rowsOf('Each line’s share').first()).toEqual([`${MARKUP} 31,13 € 5,91 € 37,04 €`]);
    await expectTexts(rowsOf('Tax breakdown').first()).toEqual([`${MARKUP} 19 % 31,13 € 5,91 €`]);
    expect(JSON.parse(await panel.locator('pre').textContent()).lines[0].description).toBe(MARKUP);
    expect(await panel.locator('img').count()).toBe(0);
    await control('Coupon').fill(MARKUP);
    await expectTexts(problems).toEqual(['Coupon must be written like 1234.50.']);
    expect(await panel.locator('img').count()).toBe(0);
  });
});

describe('a subscription', () => {
  const itemsOf = (panel, name) => panel.getByRole('list', { name }).getByRole('listitem');

  it('bills a trial, an upgrade at once, and more seats from the next period', async () => {
    const { panel, status } = await openPanel('subscription');
    await expectTexts(itemsOf(panel, 'Charges')).toEqual([
      'Period: Basic Jan 31 – Feb 27, 2025 $20.00',
      'Period: Basic Feb 28 – Mar 30, 2025 $20.00',
      'Credit: Basic Mar 12 – 30, 2025 -$12.26',
      'Proration: Pro Mar 12 – 30, 2025 $30.65',
      'Period: Pro Mar 31 – Apr 29, 2025 $50.00',
      'Period: Pro × 3 Apr 30 – May 30, 2025 $150.00',
      'Period: Pro × 3 May 31 – Jun 29, 2025 $150.00',
      'Period: Pro × 3 Jun 30 – Jul 30, 2025 $150.00',
    ]);
    await expectTexts(itemsOf(panel, 'Plans')).toEqual([
      'Basic : Jan 17 – Mar 11, 2025',
      'Pro : Mar 12 – Apr 29, 2025',
      'Pro × 3 : Apr 30 – Jul 30, 2025',
    ]);
    await expectTexts(status).toEqual(['Billed Jan 1 – Jun 30, 2025 $558.39']);
  });

  it('draws a period where its days lie', async () => {
    const { panel } = await openPanel('subscription');
    const track = await panel.getByRole('list', { name: 'Periods' }).boundingBox();
    const trial = await itemsOf(panel, 'Periods').first().boundingBox();
    const dayWidth = track.width / 181;
    expect((trial.x - track.x) / dayWidth).toBeCloseTo(16, 0);
    expect(trial.width / dayWidth).toBeCloseTo(14, 0);
  });

  it('credits the rest of the period on a cancellation at once', async () => {
    const { panel, control, press } = await openPanel('subscription');
    await press('Remove change 2');
    await control('First day').fill('2025-04-01');
    await control('Trial').selectOption('None');
    await control('Day', 'Change 1').fill('2025-04-16');
    await control('Action', 'Change 1').selectOption('Cancel');
    await expectTexts(itemsOf(panel, 'Charges')).toEqual([
      'Period: Basic Apr 1 – 30, 2025 $20.00',
      'Credit: Basic Apr 16 – 30, 2025 -$10.00',
    ]);
    await expectTexts(itemsOf(panel, 'Periods')).toEqual(['Apr 1 : Apr 1 – 15, 2025']);
    expect(await panel.innerText()).toContain('The first day without the subscription is Apr 16, 2025.');
  });

  it('marks a change that is out of order', async () => {
    const { problems, control } = await openPanel('subscription');
    await control('Day', 'Change 2').fill('2025-02-01');
    await expectTexts(problems).toEqual([expect.stringMatching(/^Day must .*2025-03-12/)]);
    expect(await control('Day', 'Change 2').getAttribute('aria-invalid')).toBe('true');
  });

  it('keeps markup as text', async () => {
    const { panel, problems, control } = await openPanel('subscription');
    await control('Seats').fill(MARKUP);
    await expectTexts(problems).toEqual(['Seats must be written like 3.']);
    expect(await panel.locator('img').count()).toBe(0);
  });
});

describe('the page', () => {
  it('works from the keyboard', async () => {
    const { page } = await openPanel('locales');
    const invoice = page.locator('#invoice-panel');
    await page.getByRole('tab', { name: 'Locales' }).focus();
    await page.keyboard.press('ArrowRight');
    expect(page.url()).toMatch(/#invoice$/);

    await invoice.getByRole('button', { name: 'Add a line' }).press('Enter');
    await page.keyboard.type('Bulb');
    await page.keyboard.press('Tab');
    await page.keyboard.type('2');
    await expectTexts(invoice.getByRole('status')).toEqual(['Amount due 84,87 €']);
    await invoice.getByRole('button', { name: 'Remove line 3' }).press('Enter');
    await expectTexts(page.locator(':focus')).toEqual(['Add a line']);
  });

  it.each(TABS)('labels every control of the %s panel, and fits it on a phone', async (tab) => {
    const { page, panel } = await openPanel(tab, PHONE);
    const labels = await panel
      .locator('input, select')
      .evaluateAll((controls) => controls.map((control) => control.labels[0]?.textContent.trim() ?? ''));
    expect(labels.length).toBeGreaterThan(2);
    expect(labels).not.toContain('');
    expect(await sidewaysOverflow(page)).toBe(0);
  });

  it('follows a preference for dark colours', async () => {
    const { control } = await openPanel('locales', { colorScheme: 'dark' });
    const colours = await control('Text').evaluate((input) => {
      const { backgroundColor, color } = getComputedStyle(input);
      return [backgroundColor, color].map((rgb) => (Number(/\d+/.exec(rgb)[0]) < 128 ? 'dark' : 'light'));
    });
    expect(colours).toEqual(['dark', 'light']);
  });

  it('runs on centime/lite, without decimal.js or the polyfill', () => {
    const folder = join(OUTPUT, 'assets/chunks');
    const code = readdirSync(folder)
      .filter((name) => !name.includes('localSearchIndex'))
      .map((name) => readFileSync(join(folder, name), 'utf8'))
      .join('\n');
    const has = (text) => code.includes(text);
    expect(['centime.Invoice', '[DecimalError]', 'JSBI'].map(has)).toEqual([true, false, false]);
  });
});
