import { PlainTime } from 'centime';
import { it } from 'vitest';
import { gives } from '../../support/index.js';

it.each([
  ['3:05 pm', 'en-US', '15:05:00'],
  ['3.05P.M.', 'en-GB', '15:05:00'],
  ['12 am', 'en-US', '00:00:00'],
  ['12:30 PM', 'en-US', '12:30:00'],
  ['15:05 PM', 'en-US', '15:05:00'],
  ['3:05', 'en-US', '03:05:00'],
  ["at 8 o'clock in the evening", 'en-GB', '20:00:00'],
  ['15:05:09,25', 'de', '15:05:09.25'],
  ['um 15.05 Uhr', 'de', '15:05:00'],
  ['15 Uhr', 'de', '15:00:00'],
  ['15h05', 'fr', '15:05:00'],
  ['15 h 05 min 09 s', 'fr-CA', '15:05:09'],
  ['午後３時５分', 'ja', '15:05:00'],
  ['下午3点', 'zh', '15:00:00'],
  ['오후 3:05', 'ko', '15:05:00'],
  ['٣:٠٥ م', 'ar-EG', '15:05:00'],
  ['3:05 PM', 'ru', '15:05:00'],

  ['15', 'en', 'INVALID_DATE_TIME: no time of day'],
  ['1505', 'en', 'INVALID_DATE_TIME: no time of day'],
  ['3:5', 'en', 'INVALID_DATE_TIME: no time of day'],
  ['-3:05', 'en', 'INVALID_DATE_TIME: no time of day'],
  ['10-11', 'en', 'INVALID_DATE_TIME: no time of day'],
  ['15:05.09', 'en', 'INVALID_DATE_TIME: no time of day'],
  ['am 3:05 pm', 'en', 'INVALID_DATE_TIME: no time of day'],
  ['5 min', 'fr-CA', 'INVALID_DATE_TIME: no time of day'],
  ['15 h 09 s', 'fr-CA', 'INVALID_DATE_TIME: no time of day'],
  ['15:05 am', 'en', 'INVALID_DATE_TIME: hour 15'],
  ['24:00', 'en', 'INVALID_DATE_TIME: hour 24'],
  ['3:60', 'en', 'INVALID_DATE_TIME: minute 60'],
  ['in the morning', 'en', 'INVALID_DATE_TIME: has "in the morning", but no time in digits'],
  ['3 in the evening sharp', 'en', 'INVALID_DATE_TIME: has "sharp"'],
  ['3 in the evning', 'en', 'INVALID_DATE_TIME: has "in the evning"'],
  ['3:05 PM EST', 'en', 'INVALID_DATE_TIME: has "EST"'],
])('reads %j in %s as %s', (text, locale, expected) =>
  gives('', expected, () => PlainTime.parseLocale(text, { locale })),
);
