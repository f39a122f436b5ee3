import { YearMonth } from 'centime';
import { anyYearMonth } from 'centime/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeParsers } from '../../support/fuzz.js';
import { check, gives } from '../../support/index.js';
import { LOCALES } from '../../support/locales.js';

it.each([
  ['en-US', 'March 2024', '2024-03'],
  ['en-US', 'Mar-24', '2024-03'],
  ['en-US', "Mar '24", '2024-03'],
  ['en-US', '3/2024', '2024-03'],
  ['en-US', '03/24', '2024-03'],
  ['en-US', '2024/3', '2024-03'],
  ['en-US', '2024-03', '2024-03'],
  ['en-US', '202403', '2024-03'],
  ['en-US', '032024', '2024-03'],
  ['en-US', '99.03', '1999-03'],
  ['ja', '24.03', '2024-03'],
  ['de', '24.03.', 'AMBIGUOUS_INPUT: a day or a year'],
  ['en-GB', '25 12', 'AMBIGUOUS_INPUT: a day or a year'],
  ['de', '12,50', 'INVALID_DATE_TIME'],
  ['en-US', '240301', 'INVALID_DATE_TIME'],
  ['en-US', '251201', 'INVALID_DATE_TIME'],
  ['en-US', 'Mar 99', '1999-03'],
  ['en-US', 'March 44 BC', '-000043-03'],
  ['en-US', '10/12', '2012-10'],
  ['en-US', 'March 24', 'AMBIGUOUS_INPUT: a day or a year'],
  ['en-US', '24-Mar', 'AMBIGUOUS_INPUT: a day or a year'],
  ['en-US', '24 March', 'AMBIGUOUS_INPUT: a day or a year'],
  ['en-US', '10-12', 'AMBIGUOUS_INPUT: 2010-12 or 2012-10'],
  ['en-US', 'March 4, 2024', 'INVALID_DATE_TIME: no day'],
  ['en-US', '3/4/2024', 'INVALID_DATE_TIME: no day'],
  ['en-US', 'March', 'INVALID_DATE_TIME: no day'],
  ['en-US', '2024', 'INVALID_DATE_TIME: no day'],
  ['en-US', 'March 4', 'INVALID_DATE_TIME: no day'],
  ['en-US', 'March 202', 'INVALID_DATE_TIME: no day'],
  ['en-US', 'Monday March 2024', 'INVALID_DATE_TIME: no day'],
  ['en-US', '-3/2024', 'INVALID_DATE_TIME: no day'],
  ['en-US', '003/2024', 'INVALID_DATE_TIME: no day'],
  ['en-US', '2024/003', 'INVALID_DATE_TIME: no day'],
  ['en-US', '13/2024', 'INVALID_DATE_TIME: month 13'],
  ['en-US', '2024-13', 'INVALID_DATE_TIME: month 13'],
  ['en-US', 'Marhc 2024', 'INVALID_DATE_TIME: "Marhc"'],
  ['de', 'März 2024', '2024-03'],
  ['de', 'März 24', '2024-03'],
  ['de', '03.2024', '2024-03'],
  ['de', 'Mrz. 2024', '2024-03'],
  ['de', 'March 2024', '2024-03'],
  ['es', 'marzo de 2024', '2024-03'],
  ['ru', 'март 2024 г.', '2024-03'],
  ['ru', 'марта 2024 года', '2024-03'],
  ['hu', '24. márc.', '2024-03'],
  ['ja', '2024年3月', '2024-03'],
  ['ja', '24年3月', '2024-03'],
  ['ja', '24/03', '2024-03'],
  ['ja', '3月24日', 'INVALID_DATE_TIME'],
  ['ja', '3月2024年', 'INVALID_DATE_TIME'],
  ['vi', 'tháng 3 năm 2024', '2024-03'],
  ['vi', 'tháng 3/2024', '2024-03'],
  ['th', 'มีนาคม 2567', '2024-03'],
  ['th', '3/2024', 'AMBIGUOUS_INPUT: Buddhist or Gregorian'],
  ['fa', '2024-03', '2024-03'],
  ['fa', 'مارس ۲۰۲۴', '2024-03'],
  ['fa', '1403/02', 'AMBIGUOUS_INPUT: persian'],
  ['fa', '1403-02', 'AMBIGUOUS_INPUT: persian'],
  ['ar-SA', '08/1445', 'AMBIGUOUS_INPUT: Hijri'],
  ['ar-SA', '1445-08', 'AMBIGUOUS_INPUT: Hijri'],
])('a month: %s %j gives %s', (locale, text, expected) =>
  gives('', expected, () => YearMonth.parseLocale(text, { locale })),
);

it('takes another century for two digits', () => {
  expect(YearMonth.parseLocale('3/58', { locale: 'en-US', twoDigitYearsFrom: 1930 }).toString()).toBe('1958-03');
});

it('reads back what format prints', () => {
  const isReadable = (locale) => /gregory|buddhist/.test(new Intl.DateTimeFormat(locale).resolvedOptions().calendar);
  const locales = fc.constantFrom(...LOCALES.filter((locale) => !locale.includes('hanidec') && isReadable(locale)));
  check(anyYearMonth(), locales, fc.constantFrom('short', 'medium', 'long'), (month, locale, dateStyle) => {
    expect(YearMonth.parseLocale(month.format(locale, { dateStyle }), { locale })).toEqual(month);
  });
});

describeParsers([
  [
    'YearMonth.parseLocale',
    (text) => YearMonth.parseLocale(text, { locale: 'de' }),
    anyYearMonth().map((month) => month.format('de')),
  ],
]);
