import { Instant, PlainDate } from 'centime';
import { formatPattern, parsePattern } from 'centime/pattern';
import { de } from 'date-fns/locale/de';
import { describe, it } from 'vitest';
import { gives, rows } from '../support/index.js';

const moment = Instant.parse('2024-03-10T02:30:05.123456789Z');
const print = (pattern, options) => formatPattern(moment, pattern, { timeZone: 'UTC', ...options });
const read = (text, pattern, options) => parsePattern(text, pattern, { timeZone: 'UTC', ...options });
const NO_DATE = 'INVALID_ARGUMENT: it lacks the year, the month or the day';

describe('reading', () => {
  it.each([
    ['10 Mar 2024 09:30 +05', 'd MMM yyyy HH:mm x', '2024-03-10T04:30:00Z'],
    ['10 Mar 2024 09:30 +0500', 'd MMM yyyy HH:mm x', '2024-03-10T04:30:00Z'],
    ['10 Mar 2024 09:30 +00:00', 'd MMM yyyy HH:mm XXX', '2024-03-10T09:30:00Z'],
    ['10 Mar 2024 09:30 -00:44:30', 'd MMM yyyy HH:mm xxxxx', '2024-03-10T10:14:30Z'],
    ['10 Mar 2024 09:30:15.5', 'd MMM yyyy HH:mm:ss.S', '2024-03-10T09:30:15.5Z'],
    ['01 Mar 2024', 'd MMM yyyy', '2024-03-01T00:00:00Z'],
    ['10 Mar 2024', ' d MMM yyyy ', '2024-03-10T00:00:00Z'],
    ['2024-070', 'yyyy-DDD', '2024-03-10T00:00:00Z'],
    ['2024/70', 'yyyy/D', '2024-03-10T00:00:00Z'],
    ['2024 11 Sun', 'YYYY w EEE', '2024-03-10T00:00:00Z'],
    ['10 Mar 2024 MMMMM', "d MMM yyyy 'MMMMM'", '2024-03-10T00:00:00Z'],
    ['10 Mar 2024 zone', "d MMM yyyy 'zone'", '2024-03-10T00:00:00Z'],
    ['10 Mar 2024 (20)', "d MMM yyyy '(20)'", '2024-03-10T00:00:00Z'],
    ['10 Mar 024', 'd MMM yyyy', 'INVALID_DATE_TIME'],
    ['10 Mar 2024 9:5', 'd MMM yyyy H:mm', 'INVALID_DATE_TIME'],
    ['1Mar2024', 'ddMMMyyyy', 'INVALID_DATE_TIME'],
    ['2024111', 'yyyyMd', 'AMBIGUOUS_INPUT: can be 2024-11-01 or 2024-01-11. Use a pattern with two-digit'],
    ['2024-03', 'yyyy-MM', NO_DATE],
    ['2024 10', 'yyyy dd', NO_DATE],
    ['2024 Sun', 'yyyy EEE', NO_DATE],
    ['2024 10', 'RRRR II', NO_DATE],
    ['10 Sun', 'II EEE', NO_DATE],
    ['11 Sun', 'ww EEE', NO_DATE],
    ['2024-03-10 09:30 5', 'yyyy-MM-dd HH:mm S', 'INVALID_ARGUMENT: part of the time lacks the larger units'],
    [20240310, 'yyyyMMdd', 'INVALID_DATE_TIME'],
  ])('%s by "%s" gives %s', (text, pattern, expected) => gives('', expected, () => read(text, pattern).toInstant()));

  // In Havana, the clocks skip midnight on 10 March 2024, and repeat it on 3 November.
  const inHavana = (text, pattern, disambiguation) =>
    read(text, pattern, { timeZone: 'America/Havana', disambiguation });

  it.each(
    rows(
      [() => inHavana('2024-03-10', 'yyyy-MM-dd', 'earlier'), '2024-03-10T01:00:00-04:00[America/Havana]'],
      [() => inHavana('2024-11-03', 'yyyy-MM-dd', 'later'), '2024-11-03T00:00:00-04:00[America/Havana]'],
      [() => inHavana('2024-11-03 00', 'yyyy-MM-dd HH', 'later'), '2024-11-03T00:00:00-05:00[America/Havana]'],
    ),
  )('takes a date for the start of its day, and lets the option choose for a time: %s', gives);
});

describe('printing', () => {
  it.each([
    ['WW', 'INVALID_ARGUMENT: Use I for the ISO week'],
    ['ss.fff', 'INVALID_ARGUMENT: Use S for a fraction of a second'],
    ['H:M', 'INVALID_ARGUMENT: has the month (M) in a time'],
    ['HH:mm:sos', 'INVALID_ARGUMENT: has the seconds twice'],
    ['HH.mm.SS', 'INVALID_ARGUMENT: has a fraction of a second (SS) after the minutes'],
    ['THH:mm', 'INVALID_ARGUMENT: has a timestamp (T) against another token'],
    ['YYYY ww d', 'INVALID_ARGUMENT: has the year of the week'],
    ['RRRR II d', 'INVALID_ARGUMENT: has the year of the week'],
    ['RRRR', 'INVALID_ARGUMENT: has the year of the week'],
    ['HH:MMM', '02:Mar'],
    ['HH, MM', '02, 03'],
    ['HH: MM', '02: 03'],
    ['MM ss', '03 05'],
    ['HH i', '02 7'],
    ['HH:iii', '02:Sun'],
    ['HH mm yyyy', '02 30 2024'],
    ['yyyy mm:ss', '2024 30:05'],
    ['HH-MM-dd MMM', '02-03-10 Mar'],
    ['DDD', '070'],
    ['yyyy D', '2024 70'],
    ['yyyy-MM T', '2024-03 1710037805123'],
    ['yyyyT', '20241710037805123'],
    ['-yyyyT', '-20241710037805123'],
    ['yyyyT-1', '20241710037805123-1'],
    ['ss.SSSSSSSSSS', '05.1234567890'],
    ["'HH24' 'ddd' HH", 'HH24 ddd 02'],
    ['d%H', '10%2'],
  ])('by "%s" gives %s', (pattern, expected) => gives('', expected, () => print(pattern)));

  it.each(
    rows(
      ['the weeks of the locale', () => [print('w'), print('w', { locale: de })], '11 | 10'],
      ['the year 1', () => formatPattern(PlainDate.of(1, 1, 1), 'yyyy'), '0001'],
      ['the epoch', () => formatPattern(Instant.fromEpochMilliseconds(0), 't ttt', { timeZone: 'UTC' }), '0 000'],
      ['a UTC that is not next to the time', () => print("HH:mm 'not UTC'", { timeZone: '+01:00' }), '03:30 not UTC'],
      ['a Z that is not next to the time', () => print("HH:mm 'gate Z'", { timeZone: '+01:00' }), '03:30 gate Z'],
      [() => print('d', { locale: null }), 'INVALID_ARGUMENT: import { de } from "date-fns/locale/de"'],
      [() => print('d', { strict: 'yes' }), 'INVALID_ARGUMENT: strict'],
      [() => formatPattern(new Date(0), 'd'), 'INVALID_ARGUMENT: an Instant, a ZonedDateTime'],
    ),
  )('%s gives %s', gives);
});
