// Marks that people use in two ways are refused only in the very forms where both are in use.
import { Currency, Price } from 'centime';
import { at, describeTexts } from './texts.js';

const FILLER = { dash: 'filler' };

describeTexts('a dash that is a minus', [
  ["a ledger's, after decimals", '1,500.00-', at('zh-CN', 'CNY'), 'CNY -1500.00'],
  ['the same with a symbol', '¥1,500.00-', at('zh-CN'), 'CNY -1500.00'],
  ["a ledger's, after a bare number", '31,000-', at('ja', 'JPY'), 'JPY -31000'],
  ["a ledger's, beside the code", 'krw 31,000-', at('ko'), 'KRW -31000'],
  ['after dollars in Japanese', '$500-', at('ja'), 'USD -500.00'],
  ['after yen in English', '¥500-', at('en-US'), 'JPY -500'],
  ['before an amount that has a filler', '-¥1,500.-', at('ja'), 'JPY -1500'],
  ['before one decimal', '-,5', at('fr-FR', 'EUR'), 'EUR -0.50'],
  ['the same in German', '-,5', at('de', 'EUR'), 'EUR -0.50'],
  ['the same in francs', '-.5', at('de-CH', 'CHF'), 'CHF -0.50'],
  ['before cents, where nobody fills', '-,80 €', at('fr-FR'), 'EUR -0.80'],
]);

describeTexts('the option dash', [
  ['fills before cents', '-,80', at('de-DE', 'EUR', FILLER), 'EUR 0.80'],
  ['the same in any language', '-,80', at('da', 'DKK', FILLER), 'DKK 0.80'],
  ['fills after a whole number', '$500-', at('en-AU', 'AUD', FILLER), 'AUD 500.00'],
  ['fills after the decimals of yuan', '¥1,500.00-', at('zh', 'CNY', FILLER), 'CNY 1500.00'],
  ['leaves a leading minus', '-5,80', at('de', 'EUR', FILLER), 'EUR -5.80'],
  ['leaves a minus before the symbol', '-€,80', at('de', 'EUR', FILLER), 'EUR -0.80'],
  ['leaves a minus after decimals', '1.234,56-', at('de', 'EUR', FILLER), 'EUR -1234.56'],
  ['leaves a minus after a filler', '12,- -', at('de', 'EUR', FILLER), 'EUR -12.00'],
  ['leaves a triangle', '▲2,000', at('ja', 'JPY', FILLER), 'JPY -2000'],
  ['leaves a dash for no cents', '12,-', at('de', 'EUR', { dash: 'minus' }), 'EUR 12.00'],
  ['is checked', '5', at('de', 'EUR', { dash: true }), 'INVALID_ARGUMENT: dash must be one of'],
]);

describeTexts('surplus decimals that are zeros', [
  ['in a column of three decimals', '15,000', at('de', 'EUR'), 'EUR 15.00'],
  ['the same with its symbol', '15,000 €', at('fr'), 'EUR 15.00'],
  ['after a sign and a point', '$.500', at('en-US'), 'USD 0.50'],
  ['after a symbol of wide letters', '𞤅𞤊𞤀.1800', at('ff-Adlm-SN', 'XOF'), 'XOF 1800'],
]);

describeTexts('the symbol of a withdrawn currency', [
  ['marks', '5 DM', at('de'), 'DEM 5.00'],
  ['leva', '5,00 лв.', at('bg'), 'BGN 5.00'],
  ['kunas', '5,00 kn', at('hr'), 'HRK 5.00'],
  ['francs in France', '5,00 F', at('fr-FR'), 'FRF 5.00'],
  ['escudos in Portugal', '12$00', at('pt-PT'), 'PTE 12.00'],
]);

describeTexts('a locale that only numbers its months', [
  ['has its marks', '1,250', at('vai-Latn', 'USD'), 'USD 1250.00'],
]);

const POINTS = Currency.define({ code: 'PTS', digits: 0 });

describeTexts(
  'three decimals in a price',
  [
    ['after a point', '￥150.250', at('ja-JP'), 'JPY 150.25'],
    ['as format prints them', '7,200\u00a0₫', at('vi'), 'VND 7.2'],
    ['in a bare number', '7,200', at('vi', 'VND'), 'VND 7.2'],
    ['in a defined currency', '7,200 PTS', at('de', POINTS), 'PTS 7.2'],
    ['with a filler', '-,125', at('de', 'EUR', FILLER), 'EUR 0.125'],
  ],
  Price,
);
