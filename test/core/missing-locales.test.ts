import { Money, parseColumn, Percent, PlainDate, Price } from 'centime';
import { describe, expect, it } from 'vitest';
import { withChromiumLocales } from '../support/fallback-locales.js';
import { expectError, messageOf, outcome, plain } from '../support/index.js';

withChromiumLocales();

const total = Money.of('1234.5', 'EUR');
const september = PlainDate.of(2024, 9, 5);

describe('a locale with only fallback data', () => {
  it('is passed over in a list', () => {
    expect(plain(total.format(['bs-BA', 'kk', 'de', 'en']))).toBe('1.234,50 €');
    expect(plain(total.toLocaleString(['bs-BA', 'de']))).toBe('1.234,50 €');
    expect(september.format(['az', 'de'], { month: 'long' })).toBe('September');
    expect(outcome(() => Money.parseLocale('1.250', { locale: ['bs-BA', 'hr'], currency: 'BAM' }))).toBe('BAM 1250.00');
  });

  it('still prints where there is no other', () => {
    expect(total.format('bs-BA')).toBe('€1,234.50');
    expect(september.format(['uz', 'kk'], { month: 'long' })).toBe('M09');
  });

  const BOSNIAN = { locale: 'bs-BA', currency: 'BAM' };

  it.each(['1.250', '1,250', 'BAM 1.250', '1.2.3'])('refuses %s, which only its data could settle', (text) => {
    for (const type of [Money, Price]) {
      expectError(() => type.parseLocale(text, BOSNIAN), 'AMBIGUOUS_INPUT', /bs-BA.*no data.*decimalMark/);
    }
  });

  it('is no candidate for a column, unless the decimal mark is given', () => {
    const options = { locales: ['en', 'bs'], currency: 'BAM' };
    expectError(() => parseColumn(Money, ['1.250'], options), 'INVALID_ARGUMENT', 'no data for bs');
    expect(String(parseColumn(Money, ['1.250'], { ...options, decimalMark: ',' }))).toBe('BAM 1250.00');
  });

  it('refuses such a percentage', () => {
    expectError(() => Percent.parseLocale('1.250 %', { locale: 'kk' }), 'AMBIGUOUS_INPUT', 'no data');
  });

  it.each([
    ['1.250', ',', 'BAM 1250.00'],
    ['1.250', '.', 'BAM 1.25'],
    ['1 250', undefined, 'BAM 1250.00'],
    ['12,50', undefined, 'BAM 12.50'],
    ['1.234,50', undefined, 'BAM 1234.50'],
    ['1,234.50', undefined, 'BAM 1234.50'],
    ['1.250.000', undefined, 'BAM 1250000.00'],
  ])('reads %s with the decimal mark %s', (text, decimalMark, expected) => {
    expect(outcome(() => Money.parseLocale(text, { ...BOSNIAN, decimalMark }))).toBe(expected);
  });
});

describe.each(['yo-BJ', 'qu-BO'])('%s, where the runtime lacks its language', (locale) => {
  it('is passed over in a list', () => {
    expect(september.format([locale, 'de'], { month: 'long' })).toBe('September');
  });

  it('refuses a date whose order only the language could settle', () => {
    expectError(() => PlainDate.parseLocale('03/04/11', { locale }), 'AMBIGUOUS_INPUT', 'no data');
    expect(String(PlainDate.parseLocale('2011/03/04', { locale }))).toBe('2011-03-04');
  });
});

describe('a locale that the runtime lacks', () => {
  it.each(['is', 'ka-GE'])('leads from %s to a list that works', (locale) => {
    for (const value of [total, september]) {
      expectError(() => value.format(locale), 'INVALID_ARGUMENT', 'a last resort');
      const [list] = /\[.*\]/.exec(messageOf(() => value.format(locale)));
      expect(value.format(JSON.parse(list))).toBe(value.format('en'));
    }
  });

  it.each(['*', '', undefined])('passes over %j in a list, which names no language', (tag) => {
    for (const value of [total, september]) expect(value.format([tag, 'de', 'en'])).toBe(value.format('de'));
  });

  it('takes the tag that Chromium gives on a system without a locale', () => {
    expect(total.format(['en-US@posix', 'de'])).toBe(total.format('en-US'));
  });

  it('offers no list for a malformed tag', () => {
    for (const locale of ['*', '', ['de_DE', 'en']])
      expect(messageOf(() => total.format(locale))).toMatch(/"en-US"\.$/);
    expect(messageOf(() => total.format('en_US'))).toMatch(/Use a tag such as "en-US"\.$/);
  });
});
