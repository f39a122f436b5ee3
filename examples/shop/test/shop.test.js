// One visit to the shop, on each kind of database. Each step goes on from the one before.
// `npm run test:shop` at the root runs this file, with a throwaway server in POSTGRES_SERVER.
import { deepEqual, doesNotMatch, equal, match, ok } from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { PlainDate } from 'centime';
import { drizzle } from 'drizzle-orm/node-postgres';
import { launchChromium } from '../../../scripts/chromium.js';
import { selectRunningOut } from '../src/customers.js';
import { capture, fill, formIn, press, problemsOf, startShop, submit, textsOf } from './support.js';

ok(process.env.POSTGRES_SERVER, 'Run these tests with `npm run test:shop` at the root.');
const SERVER_URL = `${process.env.POSTGRES_SERVER}/postgres`;
const MARKUP = `<b>O'Neil</b> & "Sons"; --`;
const REDIRECTED = 303;
const REFUSED = 422;

let browser;
let shop;
let page;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

const form = (name) => formIn(page, name);
const card = (name) => page.getByRole('article', { name, exact: true });
const totalsOf = (scope) => textsOf(scope.locator('> table > tfoot > tr'));
const creditNoteTotals = (invoice = 'Rechnung 1') =>
  textsOf(card(invoice).locator('.credit-note tfoot tr:last-child td'));
const latest = () => page.getByRole('article').first();
const amountsOf = (scope) => textsOf(scope.locator('> table > tbody td:last-child'));
const customers = () => textsOf(page.getByRole('navigation').getByRole('listitem'));
const endings = () => textsOf(page.getByRole('region', { name: 'Runs out this week' }).getByRole('listitem'));
const moveTo = (date) => submit(form('Move the clock'), { Date: date });
const signUp = (fields) => submit(form('New customer'), { Plan: 'Basic', Seats: '3', ...fields });

async function show(name) {
  const address = await page.getByRole('navigation').getByRole('link', { name }).getAttribute('href');
  await page.goto(shop.url + address);
}

/** Chromium may drop one request of a double click, so this makes sure that both arrive, and at once. */
async function submitTwice(target, fields) {
  await fill(target, fields);
  const send = await capture(target);
  deepEqual(await Promise.all([send(), send()]), [REDIRECTED, REDIRECTED]);
  await page.goto(shop.url + new URL(page.url()).search);
}

function visit(database, databaseUrl) {
  const consoleErrors = [];
  before(async () => {
    shop = await startShop(databaseUrl);
    page = await browser.newPage();
    page.on('console', (message) => message.type() === 'error' && consoleErrors.push(message.text()));
    await page.goto(shop.url);
  });
  after(() => shop.stop());

  it('opens on the database that was asked for', () => match(shop.line, new RegExp(`on ${database}\\.$`)));

  it('shows each problem by its field, and keeps what was typed', async () => {
    await signUp({ Name: ' ', Email: MARKUP, Market: 'JP', Seats: '1.5' });
    deepEqual(await problemsOf(form('New customer')), {
      name: 'Name is required.',
      email: 'Email must be an address such as ada@example.com.',
      seats: 'Seats must be a whole number from 1 to 999.',
    });
    equal(await page.getByLabel('Email').inputValue(), MARKUP);
    equal(await page.getByLabel('Market').inputValue(), 'JP');
    deepEqual(await customers(), []);
  });

  it('signs a customer up once, with a trial', async () => {
    await submitTwice(form('New customer'), { Name: 'Greta', Email: 'greta@example.com', Market: 'DE', Seats: '3' });
    deepEqual(await customers(), ['Greta trial, 14 days left']);
    await signUp({ Name: 'Greta again', Email: 'greta@EXAMPLE.com' });
    deepEqual(await problemsOf(form('New customer')), { email: 'Email belongs to another customer.' });
  });

  it('shows a name as text', async () => {
    await moveTo('2025-03-09');
    await signUp({ Name: MARKUP, Email: 'oneil@example.com', Market: 'CA-QC', Plan: 'Pro', Seats: '1' });
    deepEqual(await customers(), ['Greta trial, 8 days left', `${MARKUP} trial, 14 days left`]);
    equal(await page.locator('b').count(), 0);
  });

  it('lists the trials that end from Monday to Sunday, and no others', async () => {
    await press(page.getByRole('button', { name: '+1 day' }));
    await signUp({ Name: 'Haru', Email: 'haru@example.com', Market: 'JP' });
    deepEqual(await endings(), []);
    await press(page.getByRole('button', { name: '+1 week' }));
    deepEqual(await endings(), ['Greta trial ends today', `${MARKUP} trial ends in 6 days`]);
  });

  it('invoices a renewal on its day, and only once', async () => {
    await show('Greta');
    deepEqual(await totalsOf(card('Rechnung 1')), ['Netto 29,97 €', 'USt. 19 % 5,69 €', 'Gesamt 35,66 €']);
    await submitTwice(form('Move the clock'), { Date: '2025-03-27' });
    deepEqual(await textsOf(page.getByRole('article').locator('h3')), ['Rechnung 1']);
    deepEqual(await textsOf(card('Rechnung 1').locator('> p')), ['17. März 2025 · Fällig am 27. März 2025']);
    deepEqual(await totalsOf(card('Rechnung 1')), ['Netto 29,97 €', 'USt. 19 % 5,69 €', 'Gesamt 35,66 €']);
  });

  it("writes each invoice in its customer's locale, currency and taxes", async () => {
    await show('Neil');
    deepEqual(await totalsOf(card('Facture 2')), [
      'Sous-total 36,50 $',
      'TPS 5 % 1,83 $',
      'TVQ 9,975 % 3,64 $',
      'Total 41,97 $',
    ]);
    await show('Haru');
    deepEqual(await totalsOf(card('請求書 3')), ['小計 ￥4,440', '消費税 10% ￥444', '合計 ￥4,884']);
  });

  it('prorates a change of plan: 21 of 31 days are left', async () => {
    await show('Greta');
    await submitTwice(form('Change the plan'), { Plan: 'Pro' });
    deepEqual(await textsOf(card('Rechnung 4').locator('tbody td:last-child')), ['-20,30 €', '50,79 €']);
    deepEqual(await totalsOf(card('Rechnung 4')), ['Netto 30,49 €', 'USt. 19 % 5,79 €', 'Gesamt 36,28 €']);
    equal(await formIn(card('Rechnung 4'), 'Refund').count(), 1, 'A credit has nothing to refund.');
  });

  it('refunds a line seat by seat, once for each double click, and never more than was invoiced', async () => {
    const refund = formIn(card('Rechnung 1'), 'Refund');
    await submitTwice(refund, { 'Quantity to refund': '1' });
    deepEqual(await creditNoteTotals(), ['-11,89 €']);
    await fill(refund, { 'Quantity to refund': '1' });
    await press(refund.getByRole('button'), { clickCount: 2 });
    deepEqual(await creditNoteTotals(), ['-11,89 €', '-11,88 €']);

    await submit(refund, { 'Quantity to refund': '2' });
    deepEqual(await problemsOf(refund), { seats: 'Quantity to refund must be at most 1.' });

    // Two tabs have different tokens, and ask for the last seat at once.
    const send = await capture(refund);
    const statuses = await Promise.all(['one', 'other'].map((token) => send({ token, seats: '1' })));
    deepEqual(statuses.sort(), [REDIRECTED, REFUSED]);
    await submit(refund, { 'Quantity to refund': '1' });
    deepEqual(await textsOf(page.getByRole('alert')), ['Nothing of that line is left to refund.']);
    deepEqual(await creditNoteTotals(), ['-11,89 €', '-11,88 €', '-11,89 €']);
  });

  it('refunds a seat beside a credit, and then what is left of the invoice', async () => {
    const refund = formIn(card('Rechnung 4'), 'Refund');
    await submit(refund, { 'Quantity to refund': '2' });
    deepEqual(await problemsOf(refund), {
      seats: 'Quantity to refund must not come to more than the invoice has left.',
    });
    await submit(refund, { 'Quantity to refund': '1' });
    equal(await refund.count(), 0, 'A second seat is worth more than is left.');
    const byAmount = formIn(card('Rechnung 4'), 'Refund an amount');
    for (const [typed, problem] of [
      ['', 'Amount to refund is required.'],
      ['6,13', 'Amount to refund can be read in several ways.'],
      ['£6.13', 'Amount to refund must be in EUR.'],
      ['1,000', 'Amount to refund must be at most EUR 16.13.'],
    ]) {
      await submit(byAmount, { 'Amount to refund': typed });
      deepEqual(await problemsOf(byAmount), { amount: problem });
    }
    await submit(byAmount, { 'Amount to refund': '€6.13' });
    await submitTwice(byAmount, {});
    deepEqual(await creditNoteTotals('Rechnung 4'), ['-20,15 €', '-6,13 €', '-10,00 €']);
    equal(await card('Rechnung 4').getByRole('form').count(), 0);
  });

  it('lists a cancelled subscription in its last week, and then stops invoicing it', async () => {
    await submit(form('Cancel'));
    const changeLater = await capture(form('Change the plan'));
    const exportLater = await capture(form('Record exports'));
    await moveTo('2025-04-16');
    deepEqual(await endings(), ['Greta subscription ends tomorrow']);
    await moveTo('2025-06-01');
    deepEqual(await textsOf(page.getByRole('article').locator('h3')), ['Rechnung 4', 'Rechnung 1']);
    deepEqual(await customers(), ['Greta ended', `${MARKUP} active`, 'Haru active']);
    deepEqual([await changeLater(), await exportLater()], [REFUSED, REFUSED]);
  });

  it('moves the clock only forward, and by a year at most', async () => {
    for (const [date, problem] of [
      ['2025-06-01', 'Date must be after today.'],
      ['2026-06-02', 'Date must be at most a year ahead.'],
      ['', 'Date must be a valid date or time.'],
    ]) {
      await moveTo(date);
      deepEqual(await problemsOf(form('Move the clock')), { date: problem });
    }
  });

  it('refuses what its own forms cannot send', async () => {
    const send = await capture(form('New customer'));
    const valid = { name: 'Ada', email: 'ada@example.com' };
    for (const bad of [{ name: 'A\0da' }, { market: 'toString' }, { plan: 'Free' }, { seats: '-1' }]) {
      equal(await send({ ...valid, ...bad }), REFUSED, JSON.stringify(bad));
    }
    equal(await send({ ...valid, name: 'A'.repeat(20_000) }), 413);
    equal(await send(valid, 'null'), 403, 'A page of another origin cannot send a form.');
    equal(await send(valid), REDIRECTED);
  });

  it("has no page at an unknown address, and leads from a form's address to the front", async () => {
    const answerTo = async (path) => {
      const response = await fetch(shop.url + path);
      await response.arrayBuffer();
      return [response.status, new URL(response.url).pathname];
    };
    for (const path of ['/nothing', '/customers/1', '/customers/one/plan', '/style.css/more'])
      deepEqual(await answerTo(path), [404, path]);
    deepEqual(await answerTo('/?customer=999'), [404, '/']);
    for (const path of ['/?customer=1', '/customers', '/clock', '/invoices/1/lines/0/refunds'])
      deepEqual(await answerTo(path), [200, '/']);
  });

  it('takes a promotion code off the price', async () => {
    const mia = { Name: 'Mia', Email: 'mia@example.com', Market: 'GB', Plan: 'Pro', Seats: '2' };
    await signUp({ ...mia, 'Promotion code': 'constructor' });
    deepEqual(await problemsOf(form('New customer')), { promotion: 'Promotion code is not known.' });
    await signUp({ ...mia, 'Promotion code': ' welcome ' });
    await submit(form('Record exports'), { Exports: '5000' });
    await moveTo('2025-06-15');
    match(await latest().innerText(), /Discount £19\.99/);
    deepEqual(await totalsOf(latest()), ['Net £19.99', 'VAT 20% £4.00', 'Total £23.99']);
  });

  it('takes back the invoice of the same day after a downgrade, and keeps the credit', async () => {
    await submitTwice(form('Change the plan'), { Plan: 'Basic', Seats: '1' });
    deepEqual(await amountsOf(latest()), ['-£19.99', '£3.99']);
    deepEqual((await totalsOf(latest())).slice(2), ['Total -£19.20', 'Credit balance £19.20', 'To pay £0.00']);
    await submit(form('Change the plan'), { Plan: 'Basic', Seats: '1' });
    equal(await page.getByRole('article').count(), 2);
  });

  it('bills the exports since the trial, and pays from the credit until it is used up', async () => {
    await submit(form('Record exports'), { Exports: '-1' });
    deepEqual(await problemsOf(form('Record exports')), {
      exports: 'Exports must be a whole number from 1 to 999,999.',
    });
    await submitTwice(form('Record exports'), { Exports: '100' });
    await submit(form('Record exports'), { Exports: '50' });
    await moveTo('2025-07-15');
    deepEqual(await amountsOf(latest()), ['£3.00', '£3.99']);
    deepEqual((await totalsOf(latest())).slice(2), ['Total £8.39', 'Credit balance -£8.39', 'To pay £0.00']);
    match(await page.getByRole('region', { name: 'Account' }).innerText(), /Credit\s+£10\.81/i);
    await moveTo('2025-09-15');
    deepEqual((await totalsOf(latest())).slice(2), ['Total £9.59', 'Credit balance -£1.22', 'To pay £8.37']);
  });

  it('fits a phone, and logs no error but the refusals', async () => {
    await page.setViewportSize({ width: 340, height: 700 });
    await show('Greta');
    equal(await page.locator('html').evaluate((root) => root.scrollWidth), 340);
    deepEqual(
      consoleErrors.filter((text) => !text.includes(`status of ${REFUSED}`)),
      [],
    );
  });
}

describe('on PGlite', () => visit('PGlite', ''));

describe('on PostgreSQL', () => {
  visit('PostgreSQL', SERVER_URL);

  it('keeps its date and its credit notes over a restart', async () => {
    await shop.stop();
    shop = await startShop(SERVER_URL);
    await page.goto(shop.url);
    equal(await page.locator('time').getAttribute('datetime'), '2025-09-15');
    deepEqual(await creditNoteTotals(), ['-11,89 €', '-11,88 €', '-11,89 €']);
  });

  it('finds what runs out through the indexes, among 10,000 customers', async (t) => {
    const db = drizzle(SERVER_URL);
    t.after(() => db.$client.end());
    await db.execute(`
      insert into customers (name, email, market, trial, trial_expires_at, subscription_start, subscription_changes)
      select name, n || email, market, trial, trial_expires_at - n * interval '1 hour', subscription_start, '[]'
      from customers, generate_series(1, 10000) as n where name = 'Greta';
      analyze customers`);
    const { sql, params } = selectRunningOut(db, PlainDate.of(2025, 4, 16).intervalOf('week')).toSQL();
    const plan = JSON.stringify((await db.$client.query(`explain ${sql}`, params)).rows);
    match(plan, /customers_trial_expires_at_index.*customers_subscription_ends_on_index/);
    doesNotMatch(plan, /Seq Scan/);
  });
});
