import { PlainDate, PlainDateTime, PlainTime } from 'centime';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check, gives, outcome } from '../../support/index.js';

it.each([
  ['fr', '9h-19h', 'INVALID_DATE_TIME'],
  ['fr', '9h à 19h', 'INVALID_DATE_TIME'],
  ['fr', '9h à 19', 'INVALID_DATE_TIME'],
  ['fr', '9h 19h', 'INVALID_DATE_TIME'],
  ['fr', '9h19h', 'INVALID_DATE_TIME'],
  ['fr', '9h/19h', 'INVALID_DATE_TIME'],
  ['fr', '9h, 19h', 'INVALID_DATE_TIME'],
  ['fr', '9h, 19', 'INVALID_DATE_TIME'],
  ['fr', '9h, 24', 'INVALID_DATE_TIME'],
  ['fr', '9h-19', 'INVALID_DATE_TIME'],
  ['fr', '9h (19h)', 'INVALID_DATE_TIME'],
  ['fr', '19h-00h', 'INVALID_DATE_TIME'],
  ['fr', '21h-05', 'INVALID_DATE_TIME'],
  ['fr', '9h-19h30', 'INVALID_DATE_TIME'],
  ['fr', '9h-19h30min', 'INVALID_DATE_TIME'],
  ['fr', '9-h-19-h', 'INVALID_DATE_TIME'],
  ['ja', '22時-29', 'INVALID_DATE_TIME'],
  ['fr', '22h 2h', 'INVALID_DATE_TIME'],
  ['de', '10 Uhr - 12 Uhr', 'INVALID_DATE_TIME'],
  ['de', '10 Uhr 12 Uhr', 'INVALID_DATE_TIME'],
  ['ja', '10時-12時', 'INVALID_DATE_TIME'],
  ['ja', '22時-25時', 'INVALID_DATE_TIME'],
  ['ja', '22時2時', 'INVALID_DATE_TIME'],
  ['ko', '10시 12시', 'INVALID_DATE_TIME'],
  ['pt', '9h às 19h', 'INVALID_DATE_TIME'],
  ['en', "9 o'clock - 11", 'INVALID_DATE_TIME'],
])('two hours: %s %j gives %s', (locale, text, expected) =>
  gives('', expected, () => PlainTime.parseLocale(text, { locale })),
);

it.each([
  ['fr', '9h15', '09:15:00'],
  ['fr', '9 h 15 min', '09:15:00'],
  ['fr', '9h, 15 min', '09:15:00'],
  ['fr', '9h.15', '09:15:00'],
  ['fr', '9h, 30', '09:30:00'],
  ['fr', '9h-30', '09:30:00'],
  ['fr', '9h-05min', '09:05:00'],
  ['fr', '9-h-05', '09:05:00'],
  ['de', '10 Uhr 12', '10:12:00'],
  ['de', '10.12 Uhr', '10:12:00'],
  ['pt', '19h30h', '19:30:00'],
  ['pt', '19h19h', '19:19:00'],
  ['pt', '19h00h', '19:00:00'],
  ['pt', '19 h 00 h', '19:00:00'],
])('one time: %s %j gives %s', (locale, text, expected) =>
  gives('', expected, () => PlainTime.parseLocale(text, { locale })),
);

it.each([
  ['de', '10./12. März', 'INVALID_DATE_TIME'],
  ['de', '10/12 März', 'INVALID_DATE_TIME'],
  ['de', '10., 12. März', 'INVALID_DATE_TIME'],
  ['de', '10. 12. März', 'INVALID_DATE_TIME'],
  ['de', '10./12.03.', 'INVALID_DATE_TIME'],
  ['de', '10/12.03.', 'INVALID_DATE_TIME'],
  ['de', 'März 10./12.', 'INVALID_DATE_TIME'],
  ['en-US', '3/14-15', 'INVALID_DATE_TIME'],
  ['en-US', '3/14, 15', 'INVALID_DATE_TIME'],
  ['en-US', '10, 12 March', 'INVALID_DATE_TIME'],
  ['en-GB', '10,12/03', 'INVALID_DATE_TIME'],
  ['es', '10 de 12 de marzo', 'INVALID_DATE_TIME'],
  ['ja', '10/11-12', 'INVALID_DATE_TIME'],
  ['ja', '3月10-12日', 'INVALID_DATE_TIME'],
  ['hu', 'márc. 10/12', 'INVALID_DATE_TIME'],
  ['lv', '10/12 marts', 'INVALID_DATE_TIME'],
])('two days: %s %j gives %s', (locale, text, expected) =>
  gives('', expected, () => PlainDate.parseLocale(text, { locale })),
);

it.each([
  ['de', '10. März 12', '2012-03-10'],
  ['de', '10.03.12', '2012-03-10'],
  ['de', '10./03./12', '2012-03-10'],
  ['de', '10 2012 März', '2012-03-10'],
  ['en-US', 'March 10, 12', '2012-03-10'],
  ['en-US', 'Mar/10/12', '2012-03-10'],
  ['en-US', '3/10-2012', '2012-03-10'],
  ['nqo', '߁߂ / ߁߁ ߞߏ߲ߓ', '2012-10-11'],
  ['da', '10/3-12', '2012-03-10'],
  ['lv', '12. g. 10. marts', '2012-03-10'],
])('one day: %s %j gives %s', (locale, text, expected) =>
  gives('', expected, () => PlainDate.parseLocale(text, { locale })),
);

it.each([
  ['de', '4.3.2024 10 Uhr - 12 Uhr', 'INVALID_DATE_TIME'],
  ['de', '4. März 10 - 12 Uhr', 'INVALID_DATE_TIME: range of hours'],
  ['de', '4.3. 10 - 12 Uhr', 'INVALID_DATE_TIME: range of hours'],
  ['en-US', 'March 4, 10 - 2 pm', 'INVALID_DATE_TIME: range of hours'],
  ['fr', '4 mars 2024 9h-19h', 'INVALID_DATE_TIME'],
  ['ja', '2024年3月4日 10時-12時', 'INVALID_DATE_TIME'],
  ['de', '4.3.10 - 12 Uhr', '2010-03-04T12:00:00'],
  ['de', '4. März 10 - 12:00', '2010-03-04T12:00:00'],
  ['de', '4. März 10, 12 Uhr', '2010-03-04T12:00:00'],
  ['de', '4. März 21 - 12 Uhr', '2021-03-04T12:00:00'],
  ['en-US', 'March 4, 21 - 2 pm', '2021-03-04T14:00:00'],
])('a day with hours: %s %j gives %s', (locale, text, expected) =>
  gives('', expected, () => PlainDateTime.parseLocale(text, { locale })),
);

it.each([
  ['ja', '2024年3-4月', 'INVALID_DATE_TIME'],
  ['ja', '2024年3月-4月', 'INVALID_DATE_TIME'],
  ['ko', '2024년 3-4월', 'INVALID_DATE_TIME'],
  ['ja', '2024年3月4日月', '2024-03-04'],
  ['ja', '2024/3/4 月', '2024-03-04'],
])('two months are no Monday: %s %j gives %s', (locale, text, expected) =>
  gives('', expected, () => PlainDate.parseLocale(text, { locale })),
);

it('never reads two hours, as Intl prints them, as one time', () => {
  const locales = fc.constantFrom('de', 'en-US', 'fi', 'fr', 'fr-CA', 'ja', 'ko', 'nl', 'pt', 'vi', 'zh');
  const hours = fc.uniqueArray(fc.integer({ min: 1, max: 23 }), { minLength: 2, maxLength: 2 });
  check(locales, hours, fc.constantFrom('-', ' – ', '/', ', ', ' '), (locale, pair, mark) => {
    const text = pair.map((hour) => PlainTime.of(hour, 0).format(locale, { hour: 'numeric' })).join(mark);
    expect(outcome(() => PlainTime.parseLocale(text, { locale }))).toBe('INVALID_DATE_TIME');
  });
});
