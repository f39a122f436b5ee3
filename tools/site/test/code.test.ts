// The playground's tab in which a visitor runs code.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PROJECT } from '../build/folders.js';
import { expectTexts, PHONE, sidewaysOverflow, useSite } from './browser.js';

const open = useSite();

async function openEditor(options?) {
  const page = await open('/playground.html#code', options);
  const panel = page.locator('#code-panel');
  const editor = panel.getByRole('textbox', { name: 'Code' });
  const press = (name) => panel.getByRole('button', { name, exact: true }).click();
  async function run(...lines) {
    await editor.fill(lines.join('\n'));
    await press('Run');
  }
  return { page, panel, editor, press, run, status: panel.getByRole('status'), outputs: panel.getByRole('listitem') };
}

it('runs each of its examples', async () => {
  const { press, outputs } = await openEditor();
  await press('Run');
  await expectTexts(outputs).toEqual([
    'Line 6 53,97 €',
    'Line 7 [ Money(EUR 26.99), Money(EUR 26.98) ]',
    expect.stringMatching(/^Line 8 CURRENCY_MISMATCH: /),
  ]);
  await press('Trial');
  await expectTexts(outputs).toEqual(['Line 6 28 February 2025', 'Line 7 8']);
  await press('Upgrade');
  await expectTexts(outputs).toEqual([
    'Line 10 2025-04-01 period USD 20.00',
    'Line 10 2025-04-16 credit USD -10.00',
    'Line 10 2025-04-16 proration USD 25.00',
  ]);
});

it('runs the examples of the front page as they stand', async () => {
  const { run, outputs, status } = await openEditor();
  const blocks = readFileSync(join(PROJECT, 'README.md'), 'utf8').matchAll(/^```ts\n([^]*?)^```/gm);
  await run(...Array.from(blocks, ([, code]) => code));
  await expectTexts(status).toEqual(['Finished.']);
  expect(await outputs.last().innerText()).toContain('[ Money(USD 20.00), Money(USD -10.00), Money(USD 20.00) ]');
});

it('takes types, every form of named import, and await, and runs from the keyboard', async () => {
  const { editor, outputs } = await openEditor();
  const lines = [
    "import { Money as Amount, type MoneyJSON } from 'centime/lite';",
    "import * as fn from 'centime/fn';",
    "let price: MoneyJSON = Amount.of('1', 'USD').toJSON()",
    'price = await Promise.resolve(fn.times(price, 3))',
    "fn.formatMoney(price, 'en-US') // A comment ends the program.",
  ];
  await editor.fill(lines.join('\n'));
  await editor.press('Control+Enter');
  await expectTexts(outputs).toEqual(['Line 5 $3.00']);
});

it('goes on after an expression that throws, and stops at any other error', async () => {
  const { run, outputs, status } = await openEditor();
  await run('missing;', '1 + 1;', 'const broken = alsoMissing;', '2 + 2;');
  await expectTexts(status).toEqual(['Stopped by an error.']);
  await expectTexts(outputs).toEqual([
    'Line 1 ReferenceError: missing is not defined',
    'Line 2 2',
    'Line 3 ReferenceError: alsoMissing is not defined',
  ]);
});

it.each([
  ['a syntax error', '1;\nconst = 2;', /^SyntaxError: .*\(2:\d+\)$/],
  ['an unknown package', "import { z } from 'zod'; z;", /^Line 1 Error: The playground has no "zod". It has centime, /],
  ['an unknown export', "import { Mony } from 'centime'; Mony;", /^Line 1 Error: "centime" has no export named Mony.$/],
  ['an error in a timer', 'await new Promise(() => setTimeout(() => late));', /late is not defined$/],
])('explains %s', async (_, code, message) => {
  const { run, outputs, status } = await openEditor();
  await run(code);
  await expectTexts(status).toEqual(['Stopped by an error.']);
  await expectTexts(outputs).toEqual([expect.stringMatching(message)]);
});

it('stops a program that runs too long, keeps its output, and runs the next afresh', async () => {
  const { page, run, outputs, status } = await openEditor();
  await run('globalThis.left = 1;', "console.log('before');", 'while (true) {}');
  await expectTexts(status).toEqual(['Stopped after 5 seconds.']);
  await expectTexts(outputs).toEqual(['Line 2 before']);
  await expect.poll(() => page.workers().length).toBe(0);
  await run('[typeof left, typeof document];');
  await expectTexts(outputs).toEqual(["Line 1 [ 'undefined', 'undefined' ]"]);
});

it('stops a program that prints without end', async () => {
  const { run, outputs, status } = await openEditor();
  await run("while (true) console.log('again');");
  await expectTexts(status).toEqual(['Stopped after 500 results.']);
  expect(await outputs.count()).toBe(500);
});

it('shows markup as text, in a result and in an error', async () => {
  const { panel, run, outputs } = await openEditor();
  const markup = '<img src=x><b>{{ 6 * 7 }}</b>';
  await run(`'${markup}';`, `throw new Error('${markup}');`);
  await expectTexts(outputs).toEqual([`Line 1 ${markup}`, `Line 2 Error: ${markup}`]);
  expect(await panel.locator('img, b').count()).toBe(0);
});

it('cuts a long result short, and fits it on a phone', async () => {
  const { page, run, outputs } = await openEditor(PHONE);
  await run("'x'.repeat(6000);");
  await expectTexts(outputs).toEqual([`Line 1 ${'x'.repeat(5000)}… and 1000 more characters`]);
  expect(await sidewaysOverflow(page)).toBe(0);
});
