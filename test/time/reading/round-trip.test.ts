import { PlainDate, PlainDateTime, PlainTime } from 'centime';
import { anyPlainDate, anyPlainTime } from 'centime/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check, outcome } from '../../support/index.js';
import { LOCALES } from '../../support/locales.js';

const STYLES = ['short', 'medium', 'long', 'full'];
const calendarOf = (locale) => new Intl.DateTimeFormat(locale).resolvedOptions().calendar;
// With Chinese numerals, a weekday's name is itself a number, and the full style is refused.
const READABLE = LOCALES.filter((locale) => !locale.includes('hanidec') && /gregory|buddhist/.test(calendarOf(locale)));
// Learning a locale takes some milliseconds, so most tests keep to those with habits of their own, unless ALL_LOCALES is set.
const NOTABLE =
  /^(?:ar-EG|az|bg|cy|da|de|ee|en|en-CA|es|eu|fa|fi|fr|fr-CA|gsw|he|hi|hu|ja|ko|ky|mt|my|nso|pt|ru|rw|so|th|tr|ug|vi|yo|zh|zh-Hant)$/;
const SOME_LOCALES = LOCALES.filter((locale) => process.env.ALL_LOCALES || NOTABLE.test(locale));
const SOME_READABLE = SOME_LOCALES.filter((locale) => READABLE.includes(locale));

it('reads back every month in all four styles, in every locale', () => {
  const dates = Array.from({ length: 12 }, (_, index) =>
    PlainDate.of(1999 + index * 3, index + 1, ((index * 5 + 2) % 28) + 1),
  );
  const failures = [];
  for (const locale of READABLE) {
    for (const dateStyle of STYLES) {
      for (const date of dates) {
        const text = date.format(locale, { dateStyle });
        const read = outcome(() => PlainDate.parseLocale(text, { locale }));
        if (read !== date.toString()) failures.push(`${locale} ${dateStyle} ${JSON.stringify(text)} ${date}: ${read}`);
      }
    }
  }
  expect(READABLE.length).toBeGreaterThan(100);
  expect(failures).toEqual([]);
});

it('reads back any date', () => {
  check(anyPlainDate(), fc.constantFrom(...READABLE), fc.constantFrom(...STYLES), (date, locale, dateStyle) => {
    expect(PlainDate.parseLocale(date.format(locale, { dateStyle }), { locale })).toEqual(date);
  });
});

it('never misreads what other options print', () => {
  const date = PlainDate.of(2012, 10, 11);
  const layouts = ['numeric', '2-digit'].flatMap((year) => [
    { year, month: 'numeric', day: 'numeric' },
    { year, month: 'short', day: 'numeric' },
    { year, month: 'numeric', day: 'numeric', weekday: 'short' },
  ]);
  const misread = SOME_READABLE.flatMap((locale) =>
    layouts.flatMap((options) => {
      const text = date.format(locale, options);
      const read = outcome(() => PlainDate.parseLocale(text, { locale }));
      return ['2012-10-11', 'AMBIGUOUS_INPUT', 'INVALID_DATE_TIME'].includes(read) ? [] : `${locale} ${text}: ${read}`;
    }),
  );
  expect(misread).toEqual([]);
});

it('reads back a time, and a date with a time', () => {
  const values = ['2024-03-04T15:05', '2012-10-11T00:10', '2021-12-31T12:30'].map(PlainDateTime.parse);
  const failures = [];
  const readBack = (type, value, locale, options) => {
    const text = value.format(locale, options);
    const read = outcome(() => type.parseLocale(text, { locale }));
    if (read !== value.toString()) failures.push(`${locale} ${JSON.stringify(text)} ${value}: ${read}`);
  };
  for (const locale of SOME_LOCALES) {
    for (const value of values) {
      readBack(PlainTime, value.toPlainTime(), locale, { timeStyle: 'medium' });
      if (!READABLE.includes(locale)) continue;
      for (const dateStyle of STYLES) readBack(PlainDateTime, value, locale, { dateStyle, timeStyle: 'short' });
    }
  }
  expect(failures).toEqual([]);
});

it('reads back any time to the second', () => {
  check(anyPlainTime(), fc.constantFrom(...SOME_LOCALES), (time, locale) => {
    const read = PlainTime.parseLocale(time.format(locale, { timeStyle: 'medium' }), { locale });
    expect([read.hour, read.minute, read.second]).toEqual([time.hour, time.minute, time.second]);
  });
});

it('refuses dates of other calendars instead of misreading them', () => {
  const locales = [
    'fa',
    'ps',
    'ar-SA-u-ca-islamic-umalqura',
    'he-u-ca-hebrew',
    'ja-u-ca-japanese',
    'sv-u-ca-chinese',
    'zh-TW-u-ca-roc',
  ];
  check(anyPlainDate(), fc.constantFrom(...locales), fc.constantFrom(...STYLES), (date, locale, dateStyle) => {
    expect(outcome(() => PlainDate.parseLocale(date.format(locale, { dateStyle }), { locale }))).toBe(
      'AMBIGUOUS_INPUT',
    );
  });
});
