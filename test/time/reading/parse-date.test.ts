import { PlainDate } from 'centime';
import { expect, it } from 'vitest';
import { gives, outcome, rows } from '../../support/index.js';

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
    '3/4/2024x',
    '-3/4/2024',
    'March April 4 2024',
    '3:4:24',
    'today',
  ].map((text) => [text, 'en-US', INVALID]),
  // A range of days is no date.
  ['10–12 March', 'en-GB', INVALID],
  ['March 10 - 12', 'en-US', INVALID],
  ['10.–12. März', 'de', INVALID],
  ['10.-12.03.', 'de', INVALID],
  ['10-Mar-12', 'en-GB', '2012-03-10'],
  ['Mar-10-12', 'en-US', '2012-03-10'],
  ['10/3-12', 'da', '2012-03-10'],
])('reads %j in %s as %s', (text, locale, expected) => {
  expect(outcome(() => PlainDate.parseLocale(text, { locale }))).toEqual(expected);
});

const read = (text, locale, options) => PlainDate.parseLocale(text, { locale, ...options });
const each =
  (locale, ...texts) =>
  () => [...new Set(texts.map((text) => `${read(text, locale)}`))];

it.each(
  rows(
    [
      'Canada writes short numbers in every order',
      each('en-CA', '14/02/22'),
      'AMBIGUOUS_INPUT: 2014-02-22 or 2022-02-14',
    ],
    ['so does Sweden', each('sv', '21.04.12'), 'AMBIGUOUS_INPUT: 2021-04-12 or 2012-04-21'],
    ['short numbers joined as the locale joins them', each('sv-SE', '24-01-31'), '2024-01-31'],
    ['short numbers of which one order exists', each('en-CA', '25/12/99'), '1999-12-25'],
    [
      'a locale that puts the day after the year',
      each('ky', '2024/05/03'),
      'AMBIGUOUS_INPUT: 2024-03-05 or 2024-05-03',
    ],
    ['a locale that Intl prints in two orders', each('mt', '3/4/2024'), 'AMBIGUOUS_INPUT: 2024-04-03 or 2024-03-04'],
    [
      'an English month where the year comes first',
      each('ja', '04-Mar-24'),
      'AMBIGUOUS_INPUT: 2004-03-24 or 2024-03-04',
    ],

    ['English fillers', each('en-GB', 'the 6th of March 2024', 'on Wednesday the 6th March 2024'), '2024-03-06'],
    ['"of" before a number', each('en-US', '3 of 4 2024'), 'INVALID_DATE_TIME: is not a date'],
    ['Spanish fillers', each('es-MX', '6 de marzo del 2024', 'el día 6 de marzo de 2024'), '2024-03-06'],
    ['German fillers', each('de', 'Mittwoch, den 6. März 2024', 'am 6.3.2024'), '2024-03-06'],
    ['Russian words for the year', each('ru', '06.03.2024 г.', '6 марта 2024 года'), '2024-03-06'],
    ['Polish words for the year, and Roman months', each('pl', '06.03.2024 r.', 'dnia 6 III 2024 roku'), '2024-03-06'],
    ['a word that a locale prints after the year', each('mk', '6.3.2024 г.'), '2024-03-06'],
    ['older German', each('de', '7. Mrz 2019', '7. Maerz 2019'), '2019-03-07'],
    ['both Hindi spellings', each('hi', '2 अक्तूबर 2024', '2 अक्टूबर 2024'), '2024-10-02'],
    ['the names of Germany in Austria', each('de-AT', '16. Januar 2024'), '2024-01-16'],
    ['the names of Austria in Germany', each('de-DE', '16. Jänner 2024'), '2024-01-16'],
    [
      'Levantine and Algerian names in Egypt',
      each('ar-EG', '6 نيسان 2024', '6 أفريل 2024', '6 ابريل 2024'),
      '2024-04-06',
    ],
    ['English names anywhere', each('de', '12 Dec 2024', 'Thu, December 12th, 2024'), '2024-12-12'],

    ['eight digits, year first or last', each('en-US', '20020715', '07152002'), '2002-07-15'],
    ['eight digits in the order of the locale', each('de', '01022024'), '2024-02-01'],
    ['eight digits without a likely year', each('de', '01021200'), 'INVALID_DATE_TIME: has 01021200'],
    ['week dates', each('en-US', '2024-W05-3', '2024W053'), '2024-01-31'],
    ['a week that ends in the next year', each('en', '2020-W53-7'), '2021-01-03'],
    ['a week that the year lacks', each('en', '2024-W53-1'), 'INVALID_DATE_TIME: week 53'],
    ['midnight', each('en-US', '1/5/2024 12:00:00 AM', '1/5/24 0:00', '2024-01-05T00:00:00.000'), '2024-01-05'],
    ['another time', each('en-US', '1/5/2024 12:00 PM'), 'INVALID_DATE_TIME: Use PlainDateTime.parseLocale'],
    ['midnight in a zone', each('en-US', '2024-01-05T00:00:00Z'), 'INVALID_DATE_TIME: has "Z"'],
    ['an era', each('en-US', 'Mar 15, 44 BC', '3/15/44 BC'), '-000043-03-15'],
    ['a short year with its era', each('en-US', 'Mar 15, 44 AD'), 'AMBIGUOUS_INPUT: 2044-03-15 or 0044-03-15'],

    [
      () => ['2/18/30', '2/18/29'].map((text) => read(text, 'en-US', { twoDigitYearsFrom: 1930 })),
      '1930-02-18 | 2029-02-18',
    ],
    [() => read('2/18/58', 'en-US', { twoDigitYearsFrom: 30 }), 'INVALID_ARGUMENT: a year from 1000 to 9900'],
    [
      () => read('2/18/58', 'en-US', { twoDigitYearsFrom: '1930' }),
      'INVALID_ARGUMENT: a whole number for twoDigitYearsFrom',
    ],

    ['an unknown word is named', each('en', 'Monday 4 Marhc 2024'), 'INVALID_DATE_TIME: has "Marhc"'],
    ['an odd number is named', each('en', '3/4/202'), 'INVALID_DATE_TIME: has 202,'],
    ['a day that does not exist is named', each('de', '30.2.2024'), 'INVALID_DATE_TIME: day 30 of month 2'],
    ['a wrong weekday', each('en', 'Tue 4 March 2024'), 'INVALID_DATE_TIME: weekday that 2024-03-04'],
  ),
)('%s gives %s', gives);
