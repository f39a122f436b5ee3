import { PlainDate } from 'centime';
import { expect, it } from 'vitest';
import { outcome } from '../support/index.js';

const INVALID = 'INVALID_DATE_TIME';

it.each([
  ['3/4/2024', 'en-US', '2024-03-04'],
  ['3/4/2024', 'en-GB', '2024-04-03'],
  ['31.1.24', 'de-DE', '2024-01-31'],
  ['1.1.70', 'de-DE', '1970-01-01'],
  ['31-12-69', 'de-DE', '2069-12-31'],
  ['4. Marz 2024', 'de-DE', '2024-03-04'],
  ['1er FEVRIER 2024', 'fr-FR', '2024-02-01'],
  ['mar. 5 mars 2024', 'fr-FR', '2024-03-05'],
  ['mar, 5 mar 2024', 'es-ES', '2024-03-05'],
  ['1º de março de 2024', 'pt-BR', '2024-03-01'],
  ['04-Mar-24', 'en-US', '2024-03-04'],
  ['Sept. 3rd, 2024', 'en-US', '2024-09-03'],
  ['22nd Sep 2024', 'en-GB', '2024-09-22'],
  ['2024 March 4', 'en-US', '2024-03-04'],
  ['Mon, March 4, 2024\r\n', 'en-US', '2024-03-04'],
  ['4 марта 2024 г.', 'ru-RU', '2024-03-04'],
  ['4 Март 2024', 'ru-RU', '2024-03-04'],
  ['4 NİSAN 2024', 'tr-TR', '2024-04-04'],
  ['4 ΜΑΡΤΙΟΥ 2024', 'el-GR', '2024-03-04'],
  ['2024年3月4日', 'ja-JP', '2024-03-04'],
  ['２０２４／３／４', 'ja-JP', '2024-03-04'],
  ['24/3/4', 'ja-JP', '2024-03-04'],
  ['٤\u200f/٣\u200f/٢٠٢٤', 'ar-EG', '2024-03-04'],
  ['2024-03-04', 'en-GB', '2024-03-04'],
  ['2024/3/4', 'en-GB', '2024-03-04'],
  ['2024-03-04', 'th-TH', '2024-03-04'],
  ['2024-03-04', 'fa-IR', '2024-03-04'],
  ['10/3/2567', 'th-TH', '2024-03-10'],
  ['10/3/67', 'th-TH', '2024-03-10'],
  ['10 มีนาคม ค.ศ. 2024', 'th-TH', '2024-03-10'],
  ['9999-12-31', 'th-TH', '9999-12-31'],
  ['2567-03-10', 'th-TH', 'AMBIGUOUS_INPUT'],
  ['2023-02-29', 'en-US', INVALID],
  ['3rd of March 2024', 'en-GB', '2024-03-03'],
  ["Tues, Mar 5, '24", 'en-US', '2024-03-05'],
  ["'24 March 15", 'en-US', INVALID],
  ['24 March 15th', 'en-US', INVALID],
  ['3rd/4/2024', 'en-US', INVALID],
  ['25/12/2024', 'sv-SE', '2024-12-25'],
  ['3/4/2024', 'sv-SE', 'AMBIGUOUS_INPUT'],
  ['10/3/2024', 'th-TH', 'AMBIGUOUS_INPUT'],
  ['1402-12-14', 'fa-IR', 'AMBIGUOUS_INPUT'],
  ['13/4/2024', 'en-US', INVALID],
  ['29.2.2023', 'de-DE', INVALID],
  ['Tuesday, March 4, 2024', 'en-US', INVALID],
  ['04-Mar-24', 'fi-FI', INVALID],
  ['4 jui 2024', 'fr-FR', INVALID],
  ['2024年4日3月', 'ja-JP', INVALID],
  ...[
    '',
    'March 2024',
    '3/4',
    '3/4/202',
    '3/4/20245',
    '3/4/2024 10:00',
    '3/4/2024x',
    '-3/4/2024',
    'March April 4 2024',
    '3:4:24',
    'today',
  ].map((text) => [text, 'en-US', INVALID]),
])('reads %j in %s as %s', (text, locale, expected) => {
  expect(outcome(() => PlainDate.parseLocale(text, { locale }))).toEqual(expected);
});

it.each([
  ['10–12 March', 'en-GB', 'INVALID_DATE_TIME'],
  ['March 10 - 12', 'en-US', 'INVALID_DATE_TIME'],
  ['10.–12. März', 'de', 'INVALID_DATE_TIME'],
  ['10.-12.03.', 'de', 'INVALID_DATE_TIME'],
  ['10-Mar-12', 'en-GB', '2012-03-10'],
  ['Mar-10-12', 'en-US', '2012-03-10'],
  ['10/3-12', 'da', '2012-03-10'],
])('tells a range of days from a date: %s in %s is %s', (text, locale, expected) => {
  expect(outcome(() => PlainDate.parseLocale(text, { locale }))).toBe(expected);
});
