import * as centime from 'centime';
import { formatPattern } from 'centime/pattern';
import * as any from 'centime/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseIso } from '../../../src/time/text/iso-read.js';
import { scanIso, scanTime } from '../../../src/time/text/iso-scan.js';
import { describeParsers, mutated } from '../../support/fuzz.js';
import { check, gives, Oracle, rows } from '../../support/index.js';
import { readTimeAlone } from '../../../src/time/text/iso-time.js';

const { attempt } = centime;
const text = (values) => values.map(String);

describe('ISO text', () => {
  const iso = mutated(text(fc.oneof(any.anyInstant(), any.anyZonedDateTime(), any.anyPlainDate())));

  const times = fc
    .tuple(
      fc.oneof(
        text(any.anyPlainTime()),
        any.anyPlainTime().map((time) => time.toString({ smallestUnit: 'minute' })),
      ),
      fc.constantFrom('', '', 'Z', '+02', '-03:30', '[Europe/Paris]', '+01:00[Europe/Paris]'),
    )
    .map((parts) => parts.join(''));

  it('has its time read by the fast path as by the general one', () => {
    let scanned = 0;
    check(fc.oneof(times, mutated(times)), (input) => {
      const fast = scanTime(input, 0, 0);
      if (fast) expect(fast).toEqual(readTimeAlone(input, input));
      scanned += fast ? 1 : 0;
    });
    expect(scanned).toBeGreaterThan(20);
  });

  it('is read by the fast path as by the general one', () => {
    let scanned = 0;
    check(fc.oneof(iso, mutated(times.map((time) => `2024-03-10T${time}`))), (input) => {
      const fast = scanIso(input);
      if (fast) expect(fast).toEqual(parseIso(input));
      scanned += fast ? 1 : 0;
    });
    expect(scanned).toBeGreaterThan(20);
  });

  it('means to Temporal what it means here, wherever both read it', () => {
    check(iso, fc.constantFrom('Instant', 'ZonedDateTime', 'PlainDate'), (input, type) => {
      const ours = attempt(() => centime[type].parse(input));
      const isOtherProgram = /^\s*(?:[1-9]\d{4,6}|[+-]\d{4,5})-\d\d-|\d [Z+-]/.test(input);
      if (ours.ok && !isOtherProgram) expect(Oracle[type].from(input.trim()).toString()).toBe(ours.value.toString());
    });
  });
});

const { Instant, PlainDate, ZonedDateTime } = centime;

describe('what other programs print', () => {
  it.each([
    ['SQL Server', '2021-06-17 01:00:00.0000000 -07:00'],
    ['SQL Server in words', 'Jun 17 2021  1:00PM +05:00'],
    ['SQL Server with milliseconds', 'Jun 17 2021  1:00:00:000PM +05:00'],
    ['.NET with the year first', '2021/06/17 17:00:00 +09:00'],
    ['BigQuery and Ruby', '2021-06-17 08:00:00 UTC'],
    ['Go', '2021-06-17 10:00:00 +0200 CEST'],
    ['Go with its monotonic clock', '2021-06-17 11:00:00 +0300 +03 m=+0.000012'],
    ['.NET', '6/17/2021 10:00:00 AM +02:00'],
    ['java.util.Date', 'Thu Jun 17 08:00:00 UTC 2021'],
    ['JavaScript', 'Thu Jun 17 2021 10:00:00 GMT+0200 (Central European Summer Time)'],
    ['OFX', '20210617030000.000[-5:EST]'],
    ['OFX without a sign', '20210617080000[0:GMT]'],
    ['OFX without seconds or a name', '202106171700[+9]'],
    ['OFX with minutes', '20210617133000[+5.30:IST]'],
    ['OFX with decimals of an hour', '20210617043000:000[-3.5:NST]'],
    ['OFX with quarters of an hour', '20210617134500[5.75:NPT]'],
    ['OFX without a time', '20210617[-8:PST]'],
    ['LDAP', '20210617080000.0Z'],
    ['HL7', '20210617100000+0200'],
    ['an access log', '17/Jun/2021:01:00:00 -0700'],
    ['an access log with its brackets', '[17/Jun/2021:01:00:00 -0700]'],
    ["PHP's error log", '[17-Jun-2021 08:00:00 UTC]'],
    ['Intl', 'Thursday, June 17, 2021 at 8:00:00\u202fAM Coordinated Universal Time'],
    ['Intl with a short offset', '17 June 2021 at 13:30 GMT+5:30'],
    ['Intl with numbers', '6/17/2021, 8:00:00 AM UTC'],
    ['a status page', 'Jun. 17th, 2021 - 08:00 UTC'],
    ['an invitation', '17th of June 2021, 3 p.m. (UTC+7)'],
    ['UTC in brackets', '17 Jun 2021 08:00 (UTC)'],
    ['Wikipedia', '08:00, 17 June 2021 (UTC)'],
    ['Git', 'Thu Jun 17 10:00:00 2021 +0200'],
    ['PostgreSQL in its own style, day first', 'Thu 17 Jun 13:45:00 2021 +0545'],
    ['PostgreSQL in the SQL style, day first', '17/06/2021 08:00:00 UTC'],
    ['PostgreSQL in the German style', '17.06.2021 08:00:00.00 UTC'],
  ])('%s: %s', (_program, text) => expect(Instant.parse(text).toString()).toBe('2021-06-17T08:00:00Z'));

  it.each(
    rows(
      [
        'the years of java.time',
        () => ['+10000-01-01', '-0001-01-01'].map(PlainDate.parse),
        '+010000-01-01 | -000001-01-01',
      ],
      ['14 digits', () => centime.PlainDateTime.parse('20240304101500'), '2024-03-04T10:15:00'],
      ["the date of a bank's entry", () => PlainDate.parse('20240304230000[0:GMT]'), '2024-03-04'],
      [
        'a log without a zone',
        () => centime.PlainDateTime.parse('06/Feb/2009:12:14:14.655'),
        '2009-02-06T12:14:14.655',
      ],
      ['a zone of RFC 9557 after a date', () => ZonedDateTime.parse('20240304[-05]').timeZone, '-05:00'],
      ['a zone of java.time', () => ZonedDateTime.parse('2021-06-01T08:00+02:00[GMT+02:00]').timeZone, '+02:00'],
      ['a day and a month that are equal', () => Instant.parse('06/06/2021 08:00:00 UTC'), '2021-06-06T08:00:00Z'],
    ),
  )('%s gives %s', gives);
});

describe('an error names what is at fault', () => {
  it.each([
    ['2024-13-01T00:00Z', 'INVALID_DATE_TIME: month 13'],
    ['2023-02-29T00:00Z', 'INVALID_DATE_TIME: day 29'],
    ['2024-01-01T24:00Z', 'INVALID_DATE_TIME: hour 24'],
    ['2024-01-01T00:60Z', 'INVALID_DATE_TIME: minute 60'],
    ['2024-01-01T00:00:61Z', 'INVALID_DATE_TIME: second 61'],
    ['2024-01-01T00:00:00.123456789012345Z', 'INVALID_DATE_TIME: 15 decimals of a second'],
    ['-000000-01-01T00:00Z', 'INVALID_DATE_TIME: the year -000000'],
    ['2024-01-01T00:00+24:00', 'INVALID_DATE_TIME: has "+24:00"'],
    ['2021-06-01 08:00:00 CST', 'INVALID_DATE_TIME: has "CST"'],
    ['2021-06-01 08:00:00 +0200 UTC', 'INVALID_DATE_TIME: two offsets'],
    ['0044-03-15 12:00:00+00 BCE', 'INVALID_DATE_TIME: has "+00 BCE"'],
    ['6/17/2021 13:00:00 PM +02:00', 'INVALID_DATE_TIME: hour 13'],
    ['06/07/2021 08:00:00 UTC', 'AMBIGUOUS_INPUT: its day or its month first'],
    ['12/06/2021 10:00 +02:00', 'AMBIGUOUS_INPUT: its day or its month first'],
    ['06/12/2021 10:00 +02:00', 'AMBIGUOUS_INPUT: its day or its month first'],
    ['20241304101500Z', 'INVALID_DATE_TIME: month 13'],
    ['20240304101500[+5.20:IST]', 'INVALID_DATE_TIME: 5.20 hours'],
    ['20240304101500[-:EST]', 'INVALID_DATE_TIME: is not ISO 8601'],
    ['240304101500Z', 'INVALID_DATE_TIME: is not ISO 8601'],
    ['March 4, 2024 at 10:15 AM EST', 'INVALID_DATE_TIME: is not ISO 8601'],
    ['March 4, 2024 at 10 UTC', 'INVALID_DATE_TIME: is not ISO 8601'],
    ['Marhc 4, 2024 at 10:15 UTC', 'INVALID_DATE_TIME: has "Marhc"'],
    ['Friday, March 4, 2024 at 10:15 UTC', 'INVALID_DATE_TIME: is a Monday'],
    ['45355', 'INVALID_DATE_TIME: fromExcelSerial'],
    ['1700000000', 'INVALID_DATE_TIME: fromEpochSeconds'],
    ['2024-W05-3', 'INVALID_DATE_TIME: parseLocale'],
    ['2024-01-01T00:00Z[!foo=bar]', 'INVALID_DATE_TIME: annotation "[!foo=bar]"'],
    ['2024-01-01T00:00Z[U-CA=iso8601]', 'INVALID_DATE_TIME: annotation "[U-CA=iso8601]"'],
    ['2024-01-01T00:00Z[UTC][UTC]', 'INVALID_DATE_TIME: annotation "[UTC]"'],
    ['2024-01-01T00:00Z[-07:00:01]', 'INVALID_DATE_TIME: annotation "[-07:00:01]"'],
    ['2024-01-01T00:00Z[u-ca=iso8601][!u-ca=gregory]', 'INVALID_DATE_TIME: more than one calendar'],
  ])('in %s', (text, expected) => gives('', expected, () => Instant.parse(text)));
});

it('takes the first calendar, and ignores annotations that are not critical', () => {
  const text = '2024-01-01T00:00[!Asia/Tokyo][foo=bar][u-ca=iso8601][u-ca=hebrew]';
  expect(ZonedDateTime.parse(text).toString()).toBe('2024-01-01T00:00:00+09:00[Asia/Tokyo]');
});

describe('a moment in the form of another program', () => {
  const PATTERNS = ["yyyyMMddHHmmss.SSS'[0:GMT]'", "yyyyMMddHHmmss'Z'", '[dd/MMM/yyyy:HH:mm:ss xx]', "PPPPpp 'UTC'"];
  const moments = any.anyPlainDateTime().map((wall) => wall.inZone('UTC').toInstant());
  const print = (moment, pattern) => formatPattern(moment, pattern, { timeZone: 'UTC' });

  it('is read back to the second', () => {
    check(moments, fc.constantFrom(...PATTERNS), (moment, pattern) => {
      expect(Instant.parse(print(moment, pattern)).epochSeconds).toBe(moment.epochSeconds);
    });
  });

  it('is read back from what format prints in English', () => {
    const zones = fc.constantFrom('UTC', 'Asia/Kolkata', 'Asia/Tokyo');
    const styles = fc.constantFrom('medium', 'long', 'full');
    check(moments, zones, fc.constantFrom('en-US', 'en-GB'), styles, (moment, timeZone, locale, dateStyle) => {
      const printed = moment.format(locale, { timeZone, dateStyle, timeStyle: 'long' });
      expect(Instant.parse(printed).epochSeconds).toBe(moment.epochSeconds);
    });
  });

  const printed = fc.tuple(moments, fc.constantFrom(...PATTERNS)).map((pair) => print(...pair));
  describeParsers([['Instant.parse', Instant.parse, printed]]);
});
