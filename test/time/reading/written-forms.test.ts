import { PlainDate, PlainDateTime, PlainTime } from 'centime';
import { formatPattern } from 'centime/pattern';
import { anyPlainDateTime } from 'centime/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeParsers } from '../../support/fuzz.js';
import { check, gives } from '../../support/index.js';

it.each([
  ['en-US', 'noon', '12:00:00'],
  ['en-US', 'at Noon', '12:00:00'],
  ['en-US', '12 noon', '12:00:00'],
  ['en-US', 'midday', '12:00:00'],
  ['en-US', 'midnight', '00:00:00'],
  ['en-US', '12:00 midnight', '00:00:00'],
  ['en-US', '12:30 noon', '12:30:00'],
  ['en-US', '930PM', '21:30:00'],
  ['en-US', '0930 p.m.', '21:30:00'],
  ['en-US', '1230 am', '00:30:00'],
  ['en-US', '930', 'INVALID_DATE_TIME'],
  ['en-US', '1530', 'INVALID_DATE_TIME'],
  ['en-US', '960pm', 'INVALID_DATE_TIME'],
  ['en-US', '12345pm', 'INVALID_DATE_TIME'],
  ['en-US', 'afternoon', 'INVALID_DATE_TIME'],
  ['en-US', '3 noon', 'INVALID_DATE_TIME'],
  ['en-US', 'noon - 2pm', 'INVALID_DATE_TIME'],
  ['fr', 'midi', '12:00:00'],
  ['fr', 'noon', '12:00:00'],
  ['de', '12 Uhr Mittag', '12:00:00'],
  ['de', '12 Uhr Mitternacht', '00:00:00'],
  ['en-US', "12 o'clock midnight", '00:00:00'],
  ['de', '1 Uhr Mittag', 'INVALID_DATE_TIME: names noon, and another time'],
  ['fr', '10h minuit', 'INVALID_DATE_TIME: names midnight, and another time'],
  ['en-US', 'midnight-noon', 'INVALID_DATE_TIME'],
  ['en-US', 'noon am', 'INVALID_DATE_TIME'],
  ['fr', 'à minuit', '00:00:00'],
  ['fr', '1530h', '15:30:00'],
  ['fr', 'après-midi', 'INVALID_DATE_TIME'],
  ['fr', 'midi et demi', 'INVALID_DATE_TIME'],
  ['fr', '100h', 'INVALID_DATE_TIME'],
  ['de', 'um Mitternacht', '00:00:00'],
  ['es', 'al mediodia', '12:00:00'],
  ['pt', 'à meia-noite', '00:00:00'],
  ['ja', '正午', '12:00:00'],
  ['ko', '자정', '00:00:00'],
])('a time: %s %j gives %s', (locale, text, expected) =>
  gives('', expected, () => PlainTime.parseLocale(text, { locale })),
);

it.each([
  ['vi', 'ngày 4 tháng 3 năm 2024', '2024-03-04'],
  ['vi', 'Thứ Hai, ngày 04 tháng 03 năm 2024', '2024-03-04'],
  ['vi', 'năm 24 tháng 3 ngày 10', 'INVALID_DATE_TIME'],
  ['bn', '৪ঠা মার্চ ২০২৪', '2024-03-04'],
  ['bn', '৪ মার্চ, ২০২৪ খ্রিস্টাব্দ', '2024-03-04'],
  ['bn', '২১শে মার্চ ২০২৪', '2024-03-21'],
  ['ka', '2024 წლის 4 მარტი', '2024-03-04'],
  ['ka', '2024 წლის 4 მარტს', '2024-03-04'],
  ['ka', '4 მარტი 2024 წ.', '2024-03-04'],
  ['hy', '2024 թվականի մարտի 4-ին', '2024-03-04'],
  ['kk', '2024 жылғы 4 наурыз', '2024-03-04'],
  ['lv', '2024. gada 4. martā', '2024-03-04'],
  ['et', '4. märtsil 2024. a', '2024-03-04'],
  ['ms', '4hb Mac 2024', '2024-03-04'],
  ['en-US', '20240304000000', '2024-03-04'],
  ['en-US', 'March 4, 2024, midnight', '2024-03-04'],
  ['en-US', '45355', 'INVALID_DATE_TIME: fromExcelSerial'],
  ['en-US', '45355.5', 'INVALID_DATE_TIME: fromExcelSerial'],
  ['en-US', '1700000000', 'INVALID_DATE_TIME: fromEpochSeconds'],
])('a date: %s %j gives %s', (locale, text, expected) =>
  gives('', expected, () => PlainDate.parseLocale(text, { locale })),
);

it.each([
  ['ar-SA', '23/08/1445', 'AMBIGUOUS_INPUT: Hijri'],
  ['ar-SA', '١٤٤٥/٠٨/٢٣', 'AMBIGUOUS_INPUT: Hijri'],
  ['ar-SA', '1445-08-23', 'AMBIGUOUS_INPUT: Hijri'],
  ['ar-SA', '14450823', 'AMBIGUOUS_INPUT: Hijri'],
  ['en-SA', '23 Aug 1445', 'AMBIGUOUS_INPUT: Hijri'],
  ['he', '3.4.5784', 'AMBIGUOUS_INPUT: Hebrew'],
  ['ne', '2081/03/15', 'AMBIGUOUS_INPUT: Bikram Sambat'],
  ['lo', '4/3/2567', 'AMBIGUOUS_INPUT: Buddhist'],
  ['ar-SA', '23/08/2024', '2024-08-23'],
  ['ar-SA', '23/08/1445 م', '1445-08-23'],
  ['ar-SA-u-ca-gregory', '23/08/1445', '1445-08-23'],
  ['en-GB', '23/08/1445', '1445-08-23'],
])('another calendar: %s %j gives %s', (locale, text, expected) =>
  gives('', expected, () => PlainDate.parseLocale(text, { locale })),
);

it.each([
  ['en-US', '20240304101500', '2024-03-04T10:15:00'],
  ['en-US', '03042024101500', '2024-03-04T10:15:00'],
  ['en-US', '20240304T1015', '2024-03-04T10:15:00'],
  ['en-US', '20240304_101500', '2024-03-04T10:15:00'],
  ['en-US', '3/4/2024 1015AM', '2024-03-04T10:15:00'],
  ['de', '04032024101500,5', '2024-03-04T10:15:00.5'],
  ['en-US', 'November 19, 2014 at noon', '2014-11-19T12:00:00'],
  ['en-US', 'noon, November 19, 2014', '2014-11-19T12:00:00'],
  ['en-US', '3/4/12 noon', '2012-03-04T12:00:00'],
  ['fr', '4 mars 2024 à minuit', '2024-03-04T00:00:00'],
  ['en-US', 'Feb 30, 2024 at noon', 'INVALID_DATE_TIME: does not exist'],
  ['en-US', '202403041015', 'INVALID_DATE_TIME'],
  ['en-US', '20240304251500', 'INVALID_DATE_TIME'],
])('a date with a time: %s %j gives %s', (locale, text, expected) =>
  gives('', expected, () => PlainDateTime.parseLocale(text, { locale })),
);

const PATTERNS = ['yyyyMMddHHmmss', "yyyyMMdd'T'HHmm", 'M/d/yyyy hmma'];
const printed = fc.tuple(anyPlainDateTime(), fc.constantFrom(...PATTERNS));
const read = (text) => PlainDateTime.parseLocale(text, { locale: 'en-US' });

it('reads back times without separators, to the minute', () => {
  const toMinute = (value) => value.toString({ smallestUnit: 'minute' });
  check(printed, ([value, pattern]) => {
    expect(toMinute(read(formatPattern(value, pattern)))).toBe(toMinute(value));
  });
});

describeParsers([
  ['a time without separators', read, printed.map((pair) => formatPattern(...pair))],
  ['a time in words', read, fc.constantFrom('November 19, 2014 at noon', '3/4/24 12 midnight')],
]);
