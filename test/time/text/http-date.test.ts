import { Instant } from 'centime';
import { anyInstant } from 'centime/testing';
import { expect, it } from 'vitest';
import { check, gives, rows } from '../../support/index.js';

const read = (text) => Instant.fromHttpDate(text, { now: Instant.parse('2026-06-01T00:00Z') });

it.each([
  ['HTTP', 'Sun, 06 Nov 1994 08:49:37 GMT', '1994-11-06T08:49:37Z'],
  ['old HTTP', 'Sunday, 06-Nov-94 08:49:37 GMT', '1994-11-06T08:49:37Z'],
  ['asctime', 'Sun Nov  6 08:49:37 1994', '1994-11-06T08:49:37Z'],
  ['fifty years ahead', 'Monday, 01-Jun-76 00:00:00 GMT', '2076-06-01T00:00:00Z'],
  ['a second more', 'Tuesday, 01-Jun-76 00:00:01 GMT', '1976-06-01T00:00:01Z'],
  ['a leap second', 'Sat, 31 Dec 2016 23:59:60 GMT', '2016-12-31T23:59:59Z'],
  ['a cookie', 'Tue, 01-Jun-2021 08:00:00 GMT', '2021-06-01T08:00:00Z'],
  ['a deleted cookie', 'Thu, 01-Jan-70 00:00:01 GMT', '1970-01-01T00:00:01Z'],
  ['a deleted cookie in the old form', 'Thursday, 01-Jan-70 00:00:00 GMT', '1970-01-01T00:00:00Z'],
  ['the last year of a cookie', '01-jan-69 00:00:00 utc', '2069-01-01T00:00:00Z'],
  ['OpenSSL', 'Jun  1 08:00:00 2021 GMT', '2021-06-01T08:00:00Z'],
  ['e-mail', 'Tue,  1 Jun 2021 08:00:00 +0300 (MSK)', '2021-06-01T05:00:00Z'],
  ['a comment against the zone', 'Tue, 1 Jun 2021 08:00:00 +0000(UTC)', '2021-06-01T08:00:00Z'],
  ['nested comments', 'Tue, 1 Jun 2021 08:00:00 +0200 (W. Europe (summer \\)))', '2021-06-01T06:00:00Z'],
  ['comments and spaces anywhere', 'Tue (day) , 1(st) Jun 2021\r\n 08 : 00 : 00 EDT', '2021-06-01T12:00:00Z'],
  ['a name after the offset', 'Tue, 1 Jun 2021 08:00:00 -0700 PDT', '2021-06-01T15:00:00Z'],
  ['a year since 1900', 'Fri, 1 Jun 101 08:00:00 GMT', '2001-06-01T08:00:00Z'],
  ['three digits for another year', '1 Jun 202 08:00:00 GMT', 'INVALID_DATE_TIME: not an HTTP date'],
  ['three digits outside e-mail', 'Jun 1 08:00:00 101 GMT', 'INVALID_DATE_TIME: not an HTTP date'],
  ['a comment left open', 'Tue, 1 Jun 2021 08:00:00 +0000 (UTC', 'INVALID_DATE_TIME: not an HTTP date'],
  ['old e-mail', '1 Jun 69 08:00 EDT', '1969-06-01T12:00:00Z'],
  ['an abbreviation outside e-mail', 'Tue Jun 01 08:00:00 CST 2021', 'INVALID_DATE_TIME: has "CST"'],
  ['an abbreviation that e-mail lacks', 'Tue, 1 Jun 2021 08:00:00 IST', 'INVALID_DATE_TIME: has "IST"'],
  ['no zone', 'Tue, 1 Jun 2021 08:00:00', 'INVALID_DATE_TIME: has no zone'],
  ['a wrong weekday', 'Mon, 06 Nov 1994 08:49:37 GMT', 'INVALID_DATE_TIME: is a Sunday'],
  ['no month', 'Sun, 06 Nob 1994 08:49:37 GMT', 'INVALID_DATE_TIME: has "Nob"'],
  ['no such day', 'Thu, 31 Nov 1994 08:49:37 GMT', 'INVALID_DATE_TIME: day 31'],
  ['no such hour', 'Sun, 06 Nov 1994 24:49:37 GMT', 'INVALID_DATE_TIME: hour 24'],
  ['numbers alone', '06/07/2021 08:00:00 GMT', 'INVALID_DATE_TIME: not an HTTP date'],
])('%s: %j gives %s', (_label, text, expected) => gives('', expected, () => read(text)));

it.each(
  rows(
    [() => Instant.parse('0099-01-01T00:00:00.9Z').toHttpDate(), 'Thu, 01 Jan 0099 00:00:00 GMT'],
    [() => Instant.parse('+010000-01-01T00:00Z').toHttpDate(), 'OUT_OF_RANGE: four-digit year'],
    ['the reader works unbound', () => ['Sun Nov  6 08:49:37 1994'].map(Instant.fromHttpDate), '1994-11-06T08:49:37Z'],
  ),
)('%s gives %s', gives);

it('reads back what it writes, and what Date prints, to the second', () => {
  check(anyInstant(), (instant) => {
    expect(read(instant.toHttpDate()).epochSeconds).toBe(instant.epochSeconds);
    // Date leaves out the seconds of an old offset.
    if (instant.epochSeconds > 1e8) expect(read(instant.toDate().toString()).epochSeconds).toBe(instant.epochSeconds);
  });
});
