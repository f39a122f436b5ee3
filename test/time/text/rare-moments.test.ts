import { Expiry, Instant, Interval, PlainDate, PlainDateTime, PlainTime } from 'centime';
import { describe, expect, it } from 'vitest';
import { told } from '../../support/form-issues.js';
import { gives, messageOf, rows } from '../../support/index.js';

const REFUSED = 'INVALID_DATE_TIME';

function describeReader(title, read, table) {
  describe(title, () => it.each(table)('reads %j as %s', (text, expected) => gives('', expected, () => read(text))));
}

describeReader('Instant.parse', Instant.parse, [
  ['20240304101500.123Z', '2024-03-04T10:15:00.123Z'],
  ['20240304101500[-10:HST]', '2024-03-04T20:15:00Z'],
  ['20240304101500[+1.00]', '2024-03-04T09:15:00Z'],
  ['20240304101500[+5.50]', '2024-03-04T04:45:00Z'],
  ['20240304101500[+5.45]', '2024-03-04T04:30:00Z'],
  ['20240304101500[-5:EST]x', REFUSED],
  ['20240304x101500Z', REFUSED],
  ['20240304x[-5:EST]', REFUSED],
  ['2024-03-10T09:30 UT', '2024-03-10T09:30:00Z'],
  ['2024-03-10 09:30:00 +0100 CET m=+12.5', '2024-03-10T08:30:00Z'],
  ['2024-03-10T09:30 EST', `${REFUSED}: has "EST" for its zone, which is no sure offset`],
  ['2024-03-10T09:30Z[UT+01:00]', '2024-03-10T09:30:00Z'],
  ['2024-03-10T09:30Z[+2300]', '2024-03-10T09:30:00Z'],
  ['2024-03-10T09:30Z[key2=a-b12]', '2024-03-10T09:30:00Z'],
  ['2024-03-10T09:30Z[UTC]x[a=b]', REFUSED],
  ['2024-03-10T09:30Z[+01:00]x[a=b]', REFUSED],
  ['2024-03-10T09:30Z[a=b]x[a=b]', REFUSED],
  ['March 10, 2024 at 9:30 AM GMT+10', '2024-03-09T23:30:00Z'],
  ['10 Mar 2024 09:30 (GMT+10)', '2024-03-09T23:30:00Z'],
  ['10 Mar 2024 09:30 (not UTC)', REFUSED],
  ['10 Mar 2024 09:30 (UTC or so)', REFUSED],
  ['2024-00-10T09:30Z', `${REFUSED}: has month 0`],
  ['2024-03-00T09:30Z', `${REFUSED}: has day 0`],
  ['0000-03-10 09:30Z BC', `${REFUSED}: has the year 0000 BC, which`],
  ['-000000-03-10T09:30Z', `${REFUSED}: has the year -000000, which`],
]);

describeReader('PlainDateTime.parse', PlainDateTime.parse, [
  ['Mar 10 2024 9:30AM', '2024-03-10T09:30:00'],
  ['9999-12-31T23:59', '9999-12-31T23:59:00'],
]);

describeReader('PlainTime.parse', PlainTime.parse, [
  ['20240304101500', '10:15:00'],
  ['20240304[-5:EST]', `${REFUSED}: has no time of day`],
  ['20240304T1015', '10:15:00'],
  ['-000001-03-04T10:15', '10:15:00'],
  ['10:15:30.12345678', '10:15:30.12345678'],
  ['T101530.12345678', '10:15:30.12345678'],
  ['T10', '10:00:00'],
  ['at 10:15', REFUSED],
  ['202103', `${REFUSED}: can be part of a date`],
  ['0305', `${REFUSED}: can be part of a date`],
  ['0229', `${REFUSED}: can be part of a date`],
  ['0230', '02:30:00'],
  [1015, REFUSED],
]);

describeReader(
  'Instant.fromHttpDate',
  (text) => Instant.fromHttpDate(text, { now: Instant.parse('2026-06-01T00:00Z') }),
  [
    ['1 Jun 2021 08:00 EST', '2021-06-01T13:00:00Z'],
    ['1 Jun 2021 08:00 CDT', '2021-06-01T13:00:00Z'],
    ['1 Jun 2021 08:00 CST', '2021-06-01T14:00:00Z'],
    ['1 Jun 2021 08:00 MDT', '2021-06-01T14:00:00Z'],
    ['1 Jun 2021 08:00 MST', '2021-06-01T15:00:00Z'],
    ['1 Jun 2021 08:00 PDT', '2021-06-01T15:00:00Z'],
    ['Tue,15 Jun 2021 08:00 PST', '2021-06-15T16:00:00Z'],
    ['1 Jun 2021(a comment)08 :00: 00 GMT', '2021-06-01T08:00:00Z'],
    ['1 Jun 102 08:00 GMT', '2002-06-01T08:00:00Z'],
    ['1 Jun 170 08:00 GMT', '2070-06-01T08:00:00Z'],
    ['Sun, 06 Nov 1894 08:49:37 GMT', `${REFUSED}: names the wrong weekday`],
    ['1 Jun 1894 08:00 GMT', '1894-06-01T08:00:00Z'],
    ['1 Jun 2021 08:00:00.123 GMT', '2021-06-01T08:00:00.123Z'],
    ['1 Jun 2021 08:00:00.1234 GMT', `${REFUSED}: is not an HTTP date`],
    ['Wed Nov 16 08:49:37 1994', '1994-11-16T08:49:37Z'],
    ['Wednesday Nov 16 08:49:37 1994', `${REFUSED}: has no zone`],
    ['Wednesday, 02-Jun-76 00:00:00 GMT', '1976-06-02T00:00:00Z'],
    ['Tuesday, 02-Jun-76 00:00:00 GMT', `${REFUSED}: names the wrong weekday`],
    [0, REFUSED],
  ],
);

describeReader('Expiry.parse', Expiry.parse, [
  ['nevertheless', `${REFUSED}: is not an expiry`],
  ['day 5', `${REFUSED}: is not an expiry`],
  ['/2025-01-31T09:00[UTC]', `${REFUSED}: is not an expiry`],
  ['+012025-01-31T09:00[UTC]', '+012025-01-31T09:00:00+00:00[UTC]'],
  [5, REFUSED],
]);

describeReader('Interval.parse', Interval.parse, [
  ['/2025-04-01/2025-05-01', `${REFUSED}: is not an interval such as`],
  ['x[2025-04-01,2025-05-01)', `${REFUSED}: is not an interval such as`],
  ['[2025-04-01,2025-05-01)x', `${REFUSED}: is not an interval, which has both ends`],
  [5, REFUSED],
]);

it.each(
  rows(
    [
      () => ['0000', '9999'].map((year) => Instant.parse(`${year}-01-01T00:00Z`).toHttpDate()),
      'Sat, 01 Jan 0000 00:00:00 GMT | Fri, 01 Jan 9999 00:00:00 GMT',
    ],
    [() => Instant.parse('-000001-01-01T00:00Z').toHttpDate(), 'OUT_OF_RANGE: four-digit year'],
    [() => PlainDate.of(9999, 12, 31), '9999-12-31'],
    [() => PlainTime.parse('10:15:30.123456789').toString({ fractionalSecondDigits: 9 }), '10:15:30.123456789'],
  ),
)('%s gives %s', gives);

it.each([
  ['2024-W10-7', 'parseLocale'],
  ['2024W107', 'parseLocale'],
  ['10.03.2024', 'parseLocale'],
  ['3/4/24 at noon', 'parseLocale'],
  ['1710037805123', 'looks like a Unix time'],
  ['45361.25', "looks like a spreadsheet's serial"],
])('points from %s to the call that reads it', (text, advice) => {
  expect(messageOf(() => PlainDate.parse(text))).toContain(advice);
});

it.each(['on 10.03.2024', '2024-W10-7x', 'no. 1710037805', 'no. 45361'])('has no advice for %s', (text) => {
  expect(messageOf(() => PlainDate.parse(text))).toMatch(/is not ISO 8601 text .*Z"\.$/);
});

it.each([
  ['12/06/2021 10:00 +02:00', 'must have its date in a form such as 2024-03-10'],
  ['2024-03-10T09:30:00.1234567890Z', 'must have at most 9 decimals of a second'],
  ['2024-03-10T09:30 EST', 'must have an offset such as -06:00, not the abbreviation of a time zone'],
])('tells a form with %s: %s', (text, expected) => {
  expect(told(() => Instant.parse(text))).toEqual([expected]);
});
