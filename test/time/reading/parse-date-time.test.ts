import { PlainDateTime } from 'centime';
import { expect, it } from 'vitest';
import { gives } from '../../support/index.js';

it.each([
  ['27.10.2016 11:15:40', 'ru-RU', '2016-10-27T11:15:40'],
  ['March 4, 2024 at 3 pm', 'en-US', '2024-03-04T15:00:00'],
  ['3:05 pm on Monday, 4 March 2024', 'en-GB', '2024-03-04T15:05:00'],
  ['4/3/24 - 15:05', 'en-GB', '2024-03-04T15:05:00'],
  ['10.11.12 10.11.12', 'fi', '2012-11-10T10:11:12'],
  ['12:30 am 4.3.2024', 'de', '2024-03-04T12:30:00'],
  ['le 4 mars 2024 à 15h05', 'fr', '2024-03-04T15:05:00'],
  ['2024年3月4日午後3時5分', 'ja', '2024-03-04T15:05:00'],
  ['2024年3月4号 下午3点05分', 'zh', '2024-03-04T15:05:00'],
  ['2024-03-04T15:05:09.123456789', 'en', '2024-03-04T15:05:09.123456789'],
  ['3/4/2024', 'en-US', '2024-03-04T00:00:00'],

  ['15:05', 'en', 'INVALID_DATE_TIME: a day, a month and a year'],
  ['March 4 10:30', 'en', 'INVALID_DATE_TIME: a day, a month and a year'],
  ['2/30/2024 10:00', 'en-US', 'INVALID_DATE_TIME: day 30 of month 2'],
  ['3/4/2024 25:00', 'en-US', 'INVALID_DATE_TIME: hour 25'],
  ['3/4/2024 10:00 EST', 'en-US', 'INVALID_DATE_TIME: has "EST"'],
  ['March 4, 2025 in the morning', 'en-US', 'INVALID_DATE_TIME: has "in the morning", but no time in digits'],
  ['in the morning on 3/4/2025', 'en-US', 'INVALID_DATE_TIME: has "in the morning", but no time in digits'],
  ['4 mars 2025 soir', 'fr', 'INVALID_DATE_TIME: has "soir", but no time in digits'],
  ['March 4th, 2025 at teatime', 'en-US', 'INVALID_DATE_TIME: has "teatime", which is no part of a time'],
  ['March 4, 2025 at 3 pm sharp', 'en-US', 'INVALID_DATE_TIME: has "sharp", which is no part of a time'],
  ['March 4, 2025 at 3', 'en-US', 'INVALID_DATE_TIME: no time of day such as'],
  ['Marhc 4, 2025 at noon', 'en-US', 'INVALID_DATE_TIME: has "Marhc", which is not the name of a month'],
  ['4.3.2025 12 Uhr Mittag', 'de', '2025-03-04T12:00:00'],
  ['4.3.1925 Mittag', 'de', '1925-03-04T12:00:00'],
  ['4 mars 2025 22h minuit', 'fr', 'INVALID_DATE_TIME: names midnight, and another time'],
  ['March 4, 2025 at 12 noon', 'en-US', '2025-03-04T12:00:00'],
  ['3/4/2025', 'ja-JP', 'AMBIGUOUS_INPUT: 2025-03-04 in ja-JP. Write it as year-month-day, such as 2025-04-03.'],
  ['2025-04-03', 'ja-JP', '2025-04-03T00:00:00'],
  ['2024-03-04 10:00-05', 'en-US', 'INVALID_DATE_TIME: no time of day'],
  ['3/4/2024 10:00 - 11:00', 'en-US', 'INVALID_DATE_TIME: no time of day'],
  ['14/02/22 10:00', 'en-CA', 'AMBIGUOUS_INPUT: 2014-02-22 or 2022-02-14'],
])('reads %j in %s as %s', (text, locale, expected) =>
  gives('', expected, () => PlainDateTime.parseLocale(text, { locale })),
);

it('moves the century of a two-digit year', () => {
  expect(PlainDateTime.parseLocale('2/18/58 9:30', { locale: 'en-US', twoDigitYearsFrom: 1930 }).year).toBe(1958);
});
