import { Money, Percent } from 'centime';
import { expect, it } from 'vitest';
import { suitsShapes } from '../../../src/money/locale/known-shapes.js';
import { at, describeTexts } from './texts.js';

const INVALID = 'INVALID_AMOUNT';
const UNCLEAR = 'AMBIGUOUS_INPUT';
const dollars = at('en-US', 'USD');
const euros = at('de-DE', 'EUR');

describeTexts('a dash', [
  [
    'before cents in German',
    '-,80 €',
    euros,
    `${UNCLEAR}: Pass { dash: 'minus' } or { dash: 'filler' }, or change the text. Write -0,80 or 0,80.`,
  ],
  ['after yen', '¥31,000-', at('ja-JP', 'JPY'), `${UNCLEAR}: Write -31,000 or 31,000.`],
  ['after the code of yen', 'jpy 500-', at('ja-JP', 'JPY'), 'JPY -500'],
  ['after dollars in Japanese', '$500-', at('ja-JP', 'USD'), 'USD -500.00'],
  ['before three decimals', '-,800 €', at('de-DE', 'EUR', { decimalMark: ',' }), 'EUR -0.80'],
  ['before cents, in French', '-,80 €', at('fr-BE', 'EUR'), 'EUR -0.80'],
  ['before cents, where the decimal mark is a point', '-.80 €', at('de-CH', 'EUR'), 'EUR -0.80'],
  ['before whole units, though called a filler', '-1,80 €', { ...euros, dash: 'filler' }, 'EUR -1.80'],
  ['apart from the cents, though called a filler', '- ,80 €', { ...euros, dash: 'filler' }, 'EUR -0.80'],
  ['after cents, though called a filler', '1,80-', { ...euros, dash: 'filler' }, 'EUR -1.80'],
  ['of no known kind', '5', { ...euros, dash: 'long' }, 'INVALID_ARGUMENT: dash'],
  ['for zero', '$ -', dollars, 'USD 0.00'],
  ['for zero, padded', '  -   ', dollars, 'USD 0.00'],
  ['for zero, before a word', '- euros', at('en-US', 'EUR'), 'EUR 0.00'],
  ['with text after it', '$ - x', dollars, INVALID],
  ['padded after text', '( -  ', dollars, INVALID],
  ['padded before text', ' -  )', dollars, INVALID],
  ['twice, for no cents', '12,--', euros, 'EUR 12.00'],
  ['after a colon, for no cents', '250:-', at('sv-SE', 'SEK'), 'SEK 250.00'],
]);

describeTexts('text around a number', [
  ['a tab between digits', '1\t\t234', dollars, `${INVALID}: has a tab or line break between digits`],
  ['a tab after them', '1234\t', dollars, 'USD 1234.00'],
  ['a tab before them', '$\t1234', dollars, 'USD 1234.00'],
  ['a triangle outside Japan', '▲500', at('en-US', 'JPY'), INVALID],
  ['a sign for the decimal mark', '12€50', at('fr-FR'), 'EUR 12.50'],
  ['that, with a point by option', '1,212€50', at('fr-FR', 'EUR', { decimalMark: '.' }), 'EUR 1212.50'],
  ['a sign before two digits', '€50', at('fr-FR'), 'EUR 50.00'],
  ['escudos in groups', '1 234 567$50', at('pt-CV', 'CVE'), 'CVE 1234567.50'],
  ['an exponent', '1e-5', dollars, `${INVALID}: has an exponent`],
  ['two numbers', '5 or 6', dollars, `${INVALID}: has more than one number: "5" and "6"`],
  ['two signs', '+-5', dollars, `${INVALID}: has signs that do not go together: "+-"`],
  ['hashes', ' #### ', dollars, `${INVALID}: a spreadsheet's error`],
  ["LibreOffice's error", 'Err:502', dollars, `${INVALID}: a spreadsheet's error`],
  ['a Spanish error', '#¡DIV/0!', dollars, `${INVALID}: a spreadsheet's error`],
  ['an error without its mark', '#N/A', dollars, `${INVALID}: a spreadsheet's error`],
  ['a hash after a word', 'no#', dollars, `${INVALID}: has no digits`],
  ['a hash before a word', '#no', dollars, `${INVALID}: has no digits`],
  ['a side of no known kind', '5', { ...dollars, debit: 'red' }, 'INVALID_ARGUMENT: debit'],
  ['symbols that are no list', '5', { ...dollars, symbols: 5 }, 'INVALID_ARGUMENT: symbols'],
  ['a symbol that is no text', '5', { ...dollars, symbols: [5] }, 'INVALID_ARGUMENT: a label without digits'],
  ['a number in place of text', 5, dollars, INVALID],
]);

describeTexts('separators', [
  ['of no known kind', '5', { ...dollars, decimalMark: ';' }, 'INVALID_ARGUMENT: decimalMark'],
  [
    'of another locale',
    '1.234,56',
    dollars,
    `${UNCLEAR}: contradict en-US, which writes 12,345.67. If the "," starts the decimals, pass { decimalMark: ',' }.`,
  ],
  ['of its thousands', '1.234.567', dollars, `${UNCLEAR}: If the "." separates thousands, pass { decimalMark: ',' }.`],
  [
    'against the option',
    '1,234.56',
    { ...dollars, decimalMark: ',' },
    `${UNCLEAR}: contradict { decimalMark: ',' }, which writes 12.345,67.`,
  ],
  ['of two kinds between groups', "1,234'567", dollars, UNCLEAR],
  ['after a leading zero', '0,234,567', dollars, UNCLEAR],
  ['after four digits', '1234,567,890', dollars, UNCLEAR],
]);

describeTexts(
  'a percentage',
  [
    ['with more after its sign', '5%x', { locale: 'en' }, `${INVALID}: where only "%" belongs`],
    ['with more before its sign', '5x%', { locale: 'en' }, `${INVALID}: where only "%" belongs`],
    ['with two numbers', '5 or 6%', { locale: 'en' }, `${INVALID}: more than one number`],
  ],
  Percent,
);

it('reads a second amount of one shape by its own digits', () => {
  const texts = ['$1,234.50', '$9,876.05', '-$5', '-$7', '$0.50', '$0.75'];
  const amounts = texts.map((text) => Money.parseLocale(text, dollars).amount);
  expect(amounts).toEqual(['1234.50', '9876.05', '-5.00', '-7.00', '0.50', '0.75']);
});

// The general reader takes over whatever the fast one declines, so only a direct call shows what that takes.
it('keeps the shapes of short texts whose first digit is not zero', () => {
  expect(['5', '$10', '1'.repeat(40)].map(suitsShapes)).toEqual([true, true, true]);
  expect(['$0.5', '$', '1'.repeat(41), null].map(suitsShapes)).toEqual([false, false, false, false]);
});

describeTexts('parentheses for a minus', [
  ['around a name that has its own', '(5 Afghan afghanis (1927–2002))', at('en-US', 'AFA'), 'AFA -5.00'],
  ['before a name that has its own', '(5) Afghan afghanis (1927–2002)', at('en-US', 'AFA'), 'AFA -5.00'],
  ['with spaces inside', '( 5 USD )', dollars, 'USD -5.00'],
  ['closed twice', '(5 USD))', dollars, INVALID],
]);

it("does not keep what it read with the caller's symbols for a call without them", () => {
  expect(Money.parseLocale('5 clams', { ...dollars, symbols: ['clams'] }).amount).toBe('5.00');
  expect(() => Money.parseLocale('6 clams', dollars)).toThrow(/"clams" is not a currency/);
});
