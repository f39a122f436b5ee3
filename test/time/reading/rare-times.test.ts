import { parseColumn, PlainDate, PlainDateTime, PlainTime } from 'centime';
import { describe, it } from 'vitest';
import { gives } from '../../support/index.js';

const INVALID = 'INVALID_DATE_TIME';
const AMBIGUOUS = 'AMBIGUOUS_INPUT';
const HOURS = `${INVALID}: a range of hours`;

function describeTexts(type, table) {
  describe(`${type.meta.name}.parseLocale`, () => {
    it.each(table)('in %s reads %j as %s', (locale, text, expected) =>
      gives('', expected, () => type.parseLocale(text, { locale })),
    );
  });
}

describeTexts(PlainTime, [
  ['en', '\u200f -3:05', INVALID],
  ['en', '3 :05', INVALID],
  ['en', '3: 05', INVALID],
  ['en', '15:05:09 .5', INVALID],
  ['en', '15:05:09. 5', INVALID],
  ['en', '15:05:09:5', INVALID],
  ['en', '15:05:09.5.5', INVALID],
  ['en', '003:05', INVALID],
  ['fr', '9-h-05', '09:05:00'],
  ['fr', '9-heures-05', '09:05:00'],
  ['fr', '9h:05', '09:05:00'],
  ['fr', '9h05min-09s', INVALID],
  ['fr', 'h 9:05', INVALID],
  ['fr', '9h, 00', '09:00:00'],
  ['zh', '3:05 pm', '15:05:00'],
  ['zh', '3:05 am', '03:05:00'],
  ['zh', '15:05 am', `${INVALID}: has hour 15`],
  ['yo', '3:5', '03:05:00'],
  ['fr', '9 -h-05', INVALID],
  ['fr', '9-h- 05', INVALID],
  ['fr', '19 h 10 h', INVALID],
  ['ko', '3:05 pm', '15:05:00'],
  ['ko', '3:05 am', '03:05:00'],
  ['ko', '3:05 pm am', INVALID],
  ['ko', 'at 15:05', '15:05:00'],
  ['ko', '오후 3시 5분 9초', '15:05:09'],
  ['de', '12:30 am', '00:30:00'],
  ['en', 'at in the evening', `${INVALID}: but no time in digits`],
  ['fr', 'le soir', INVALID],
  ['fr', 'à soir', `${INVALID}: has "soir", but no time`],
  ['en', 1505, INVALID],
]);

describeTexts(PlainDateTime, [
  ['en-US', '\u200f 20240304101500', '2024-03-04T10:15:00'],
  ['en-US', '20240304101500.25', '2024-03-04T10:15:00.25'],
  ['en-US', 'x20240304101500', INVALID],
  ['en-US', '20240304101500x', INVALID],
  ['en-GB', '4/3/2024/15:05', '2024-03-04T15:05:00'],
  ['vi', '15:05 4/3/2024', '2024-03-04T15:05:00'],
  ['vi', '4/3/2024 15:05', '2024-03-04T15:05:00'],
  ['vi', '10.11.12 04.03.24', '2024-03-04T10:11:12'],
  ['en-GB', '4 March 20 - 21 h', HOURS],
  ['en-GB', '4 March 10- 12 pm', HOURS],
  ['en-GB', '4 March 10 -12 pm', HOURS],
  ['en-US', 'March 4, 2024 ADat 3 pm', INVALID],
  ['en-GB', '4/3/2024/3 pm', INVALID],
  ['en-GB', '10:30 4 March 10 - 12', INVALID],
  ['ja', '3/4/2025 10:00', AMBIGUOUS],
  ['en-GB', '4 March 12 - 2 pm', HOURS],
  ['en-GB', '4 March 10 - 12:30', '2010-03-04T12:30:00'],
  ['en-GB', '4 March 10 - 9 h', '2010-03-04T09:00:00'],
  ['en-GB', '4 March 10 - 10 h', '2010-03-04T10:00:00'],
  ['en-GB', '4 March 2024 10h 10h', INVALID],
  ['de', '4.3.2024 15 Uhram', INVALID],
  ['en-US', 'March 4, 2024at3pm', '2024-03-04T15:00:00'],
  ['en-US', 'noon, March 4, 2024', '2024-03-04T12:00:00'],
  ['en-US', 'March 4, 2024 at tea 5 time', `${INVALID}: has "tea time"`],
  ['en-US', 20240304, INVALID],
]);

describeTexts(PlainDate, [
  ['en-US', '3/4/2024 00:00:00.000000001', `${INVALID}: has a time of day`],
  ['en-US', 'March 15, 753 BC', '-000752-03-15'],
  ['en-US', 'March 15, 100000 BC', '-099999-03-15'],
  ['en-US', 'March 15, 1000000 BC', INVALID],
  ['en-US', 'March 15, 0 BC', INVALID],
  ['en-US', '12 March 11 BC', AMBIGUOUS],
  ['en-US', '3/4/11 BC', AMBIGUOUS],
  ['en-US', '3/2024/4', INVALID],
  ['en-US', '2024/003/4', INVALID],
  ['ja', '4 March 2024', '2024-03-04'],
  ['ja', '24.3.4', '2024-03-04'],
  ['ja', '2024年11-12月', INVALID],
  ['ja', '2024年3-4月曜日', '2024-03-04'],
  ['sv', '24-03-04', '2024-03-04'],
  ['sv', '2024/03/04', '2024-03-04'],
  ['ru', '04.03.2024 г.', '2024-03-04'],
  ['tt', '04.03.2024 ел', '2024-03-04'],
  ['os', '04.03.2024 аз', '2024-03-04'],
  ['vi', '4/3/2024 tháng', INVALID],
  ['gsw', '24 Dez 20', AMBIGUOUS],
  ['fur', '24 Dic 20', AMBIGUOUS],
  ['oc', '20 de decembre 24', AMBIGUOUS],
  ['de', '24 Dez 20', '2020-12-24'],
  ['hu', '4 március 2024', '2024-03-04'],
  ['ja', '2018年11-12月', INVALID],
  ['en-US', 'Sat 3/14-15', INVALID],
  ['en-US', '3/14-15 Sat', '2015-03-14'],
  ['en-GB', '4/3,24 Mon', '2024-03-04'],
  ['ky', '24-ж., 20-декабрь', '2024-12-20'],
  ['hu', '24, 20 december', INVALID],
  ['lv', '24. g. 20. dec.', '2024-12-20'],
  ['de', 'Mo. 4.3.24', '2024-03-04'],
  ['ru', '4 март 2024', '2024-03-04'],
  ['fi', '4 maaliskuu 2024', '2024-03-04'],
  ['cs', '4 březen 2024', '2024-03-04'],
  ['uk', '04.03.2024 р.', '2024-03-04'],
  ['th', '4 มีนาคม ค.ศ. 24', '2024-03-04'],
  ['th', '4 มีนาคม 2400', '1857-03-04'],
  ['sv', '2:a mars 2024', '2024-03-02'],
  ['sv', '4e mars 2024', '2024-03-04'],
  ['es', '1ro de marzo de 2024', '2024-03-01'],
  ['el', '4η Μαρτίου 2024', '2024-03-04'],
  ['tr', '4 MAYIS 2024', '2024-05-04'],
  ['ru', '4е марта 2024', '2024-03-04'],
  ['hu', '2024. március 4-én', '2024-03-04'],
  ['en-US', 'th March 4, 2024', INVALID],
  ['en-US', 'the the the the the the the the the March 4, 2024', INVALID],
  ['en-US', 'the the the the the the the March 4, 2024', '2024-03-04'],
  ['en-US', 'the the the the the the the the March 4, 2024', INVALID],
  ['en-US', 'Mon 3/14-15', INVALID],
  ['de', 'Mi 10/12.03.', INVALID],
  ['ar-SA-u-nu-latn', '1300-03-04', AMBIGUOUS],
  ['bn', '4/3/1300', `${AMBIGUOUS}: add "-u-ca-gregory" to the locale`],
  ['bn', '4/3/1500', AMBIGUOUS],
  ['fa', '1403/1/4', `${AMBIGUOUS}: or use parse for ISO text`],
]);

describe('a column in English or in a locale with another calendar', () => {
  const readColumn = (locale, year) => parseColumn(PlainDate, [`3/3/${year}`], { locales: ['en-US', locale] });

  it.each([
    ['fa', 1403, AMBIGUOUS],
    ['fa', 2567, AMBIGUOUS],
    ['fa', 5784, AMBIGUOUS],
    ['bn', 1430, AMBIGUOUS],
    ['fa', 2024, '2024-03-03'],
    ['fa', 1999, '1999-03-03'],
    ['fa', 7000, '7000-03-03'],
  ])('with %s and the year %i gives %s', (locale, year, expected) =>
    gives('', expected, () => readColumn(locale, year)),
  );
});

it.each([
  [999, 'INVALID_ARGUMENT: from 1000 to 9900'],
  [1000, '1024-03-04'],
  [9900, '9924-03-04'],
  [9901, 'INVALID_ARGUMENT: from 1000 to 9900'],
])('with two-digit years from %i, reads 3/4/24 as %s', (twoDigitYearsFrom, expected) =>
  gives('', expected, () => PlainDate.parseLocale('3/4/24', { locale: 'en-US', twoDigitYearsFrom })),
);
