import {
  attempt,
  ExactMoney,
  issuesOf,
  Money,
  parseColumn,
  Percent,
  PlainDate,
  PlainDateTime,
  PlainTime,
  Price,
  YearMonth,
} from 'centime';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, expectError } from '../support/index.js';

const locales = ['en-US', 'en-GB', 'de-DE'];
const EUROS = { locales, currency: 'EUR' };

describe('a column with one reading', () => {
  it.each([
    [PlainDate, ['03/04/2024', '', '25/04/2024'], { locales }, '2024-04-03 | null | 2024-04-25'],
    [PlainDate, ['05/05/2024', '2024-01-02'], { locales }, '2024-05-05 | 2024-01-02'],
    [PlainDateTime, ['4/25/2024 1:00 PM'], { locales }, '2024-04-25T13:00:00'],
    [PlainTime, ['13:05', ' \u00a0'], { locales }, '13:05:00 | null'],
    [Money, ['41.500', null, '1.234,50', undefined], EUROS, 'EUR 41500.00 | null | EUR 1234.50 | null'],
    [Money, ['41,500'], { ...EUROS, decimalMark: '.' }, 'EUR 41500.00'],
    [Money, ['1,50 S'], { ...EUROS, debit: 'negative' }, 'EUR -1.50'],
    [Price, ['1,799', '0,5'], EUROS, 'EUR 1.799 | EUR 0.50'],
    [ExactMoney, ['-0.005'], EUROS, 'EUR -0.005'],
    [Percent, ['1,125%', '5,5%'], { locales }, '1.125% | 5.5%'],
    [Money, [], EUROS, ''],
  ])('%#: gives its values', (type, cells, options, expected) => {
    expect(parseColumn(type, cells, options).map(String).join(' | ')).toBe(expected);
  });

  it('takes any iterable, and a type of your own', () => {
    const Length = { parseLocale: (text, { locale, unit }) => ({ size: text.length, unit, known: Boolean(locale) }) };
    expect(parseColumn(Length, new Set(['ab']), { locales, unit: 'm' })).toEqual([{ size: 2, unit: 'm', known: true }]);
  });
});

describe('a column with two readings', () => {
  it('is refused, with a row and both', () => {
    const cells = ['01/01/2024', '', '02/02/2024', '01/03/2024'];
    const words = /"01\/03\/2024" in row 3.*2024-01-03\) in en-US.*2024-03-01\) in en-GB/;
    expectError(() => parseColumn(PlainDate, cells, { locales }), 'AMBIGUOUS_INPUT', words);
  });

  it('may differ by a factor of 1,000', () => {
    const words = /41500\.00\) in en-US.*41\.50\) in de-DE/;
    expectError(() => parseColumn(Money, ['41,500', '52,500'], EUROS), 'AMBIGUOUS_INPUT', words);
  });

  it('may differ in the currency', () => {
    expectError(() => parseColumn(Money, ['$5'], { locales: ['en-US', 'en-CA'] }), 'AMBIGUOUS_INPUT', /USD.*CAD/);
  });

  it.each([
    ['05/05/2024', '05/06/2024'],
    ['05052024', '05062024'],
  ])('is found behind many cells like %s, which hide it', (alike, telling) => {
    const cells = [...Array(500).fill(alike), telling];
    expectError(() => parseColumn(PlainDate, cells, { locales }), 'AMBIGUOUS_INPUT', 'row 500');
  });
});

describe('a cell with two meanings in one locale', () => {
  const read = (type, cells, locales, options) => parseColumn(type, cells, { locales, ...options }).join(' | ');

  it.each([
    [Money, ['1,50', '-,80'], ['fr-FR', 'de-DE'], { currency: 'EUR' }, /de-DE, row 1.*dash: 'filler'/],
    [Money, ['¥1,234,567', '¥1,031,000-'], ['ja-JP', 'en-US'], { currency: 'JPY' }, /ja-JP, row 1/],
    [PlainDate, ['23/08/2024', '23/08/1445'], ['en-GB', 'ar-SA'], {}, /ar-SA, row 1.*Hijri/],
    [PlainDate, ['1403/02/05'], ['fa-IR', 'en-US'], {}, /persian/],
    [PlainDate, ['2567-03-04'], ['th-TH', 'en-US'], {}, /buddhist/],
    [PlainDate, ['05/05/2024', '03/04/2024'], ['en-US', 'en-CA'], {}, /en-CA, row 1/],
    [PlainDate, ['2024-04-25', '03/04/2024'], ['en-US', 'sv-SE'], {}, /sv-SE, row 1/],
    [PlainDate, ['14/02/22'], ['ja-JP', 'en-CA'], {}, /en-CA, row 0/],
    [YearMonth, ['Mar 24'], ['de-DE', 'en-US'], {}, /a day or a year/],
  ])('%#: does not leave the column to another', (type, cells, locales, options, words) => {
    expectError(() => read(type, cells, locales, options), 'AMBIGUOUS_INPUT', words);
    expectError(() => read(type, cells, [...locales].reverse(), options), 'AMBIGUOUS_INPUT', words);
  });

  it.each([
    [Money, ['-,80'], ['fr-FR', 'de-DE'], { currency: 'EUR', dash: 'filler' }, 'EUR 0.80'],
    [Money, ['-,80', '1.50'], ['fr-FR', 'de-DE'], { currency: 'EUR' }, 'EUR -0.80 | EUR 1.50'],
    [PlainDate, ['3/4/2024', '4/25/2024'], ['en-CA', 'en-US'], {}, '2024-03-04 | 2024-04-25'],
    [PlainDate, ['03/04/2024 0:00:00', '25/04/2024'], ['en-GB', 'ja-JP'], {}, '2024-04-03 | 2024-04-25'],
    [PlainDate, ['25/04/2024'], ['en-GB', 'fa-IR', 'th-TH'], {}, '2024-04-25'],
  ])('%#: is settled by an option or by another cell', (type, cells, locales, options, expected) => {
    expect(read(type, cells, locales, options)).toBe(expected);
  });
});

describe('a column that no locale reads', () => {
  const refusedRows = (cells) => issuesOf(attempt(() => parseColumn(Money, cells, EUROS)).error);

  it('names the rows that the best one refuses', () => {
    const cells = ['1,50', 'n/a', '', '1.234,50', 5, '2.50', '9'.repeat(300), '1 '.repeat(40)];
    expectError(() => parseColumn(Money, cells, EUROS), 'VALIDATION_FAILED', /de-DE.*fewest: 1: "n\/a" has no digits/);
    expect(refusedRows(cells).map(({ path, code }) => `${path} ${code}`)).toEqual([
      '1 INVALID_AMOUNT',
      '4 INVALID_AMOUNT',
      '5 AMBIGUOUS_INPUT',
      '6 OUT_OF_RANGE',
      '7 AMBIGUOUS_INPUT',
    ]);
  });

  it('counts cells, and not their layouts', () => {
    const cells = [...Array(5).fill('1,50'), '1.50', '22.50', '333.50'];
    expect(refusedRows(cells).map(({ path }) => path)).toEqual([[5], [6], [7]]);
  });

  it('stops listing at 1,000', () => {
    const issues = refusedRows(Array(1500).fill('x'));
    expect([issues.length, issues.at(-1).code]).toEqual([1000, 'tooManyIssues']);
  });
});

it.each([
  [{}, ['5'], EUROS, 'a type with parseLocale'],
  [null, ['5'], EUROS, 'a type with parseLocale'],
  [Money, '5', EUROS, 'a list of cells'],
  [Money, ['5'], undefined, 'an object with locales'],
  [Money, ['5'], { locale: 'de' }, 'List the candidates in locales'],
  [Money, ['5'], { locales: 'de' }, 'a list of locales'],
  [Money, ['5'], { locales: [] }, 'locales is empty'],
  [Money, ['5'], { locales: ['de', 'xx'] }, '"xx" is not a locale'],
  [Money, ['5'], { locales, curency: 'EUR' }, '"curency" is not known'],
])('%#: refuses a bad argument', (type, cells, options, words) => {
  expectError(() => parseColumn(type, cells, options), 'INVALID_ARGUMENT', words);
});

const MANY = ['en-US', 'en-GB', 'en-CA', 'en-ZA', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'ja-JP', 'sv-SE', 'ky', 'th'];

it('reads each cell about once, however many locales agree', () => {
  let calls = 0;
  const counting = { parseLocale: (text, options) => (calls++, Money.parseLocale(text, options)) };
  const cells = Array.from({ length: 5000 }, (_, index) => Money.fromMinor(index * 37, 'EUR').amount);
  parseColumn(counting, cells, { locales: MANY, currency: 'EUR' });
  expect(calls).toBeLessThan(1.2 * cells.length);
});

it('reads each date about once, though some locales doubt its order', () => {
  let calls = 0;
  const counting = { parseLocale: (text, options) => (calls++, PlainDate.parseLocale(text, options)) };
  const cells = Array.from({ length: 2000 }, (_, days) => {
    const { year, month, day } = PlainDate.of(2020, 1, 1).plus({ days });
    return `${month}/${day}/${year}`;
  });
  expect(String(parseColumn(counting, cells, { locales: MANY })[1])).toBe('2020-01-02');
  expect(calls).toBeLessThan(1.2 * cells.length);
});

describe('against reading every cell in every locale', () => {
  function inFull(type, cells, { locales, ...options }) {
    const readings = locales
      .map((locale) => attempt(() => cells.map((cell) => type.parseLocale(cell, { ...options, locale })).join()))
      .flatMap(({ ok, value }) => (ok ? [value] : []));
    if (readings.length === 0) return 'VALIDATION_FAILED';
    return new Set(readings).size === 1 ? readings[0] : 'AMBIGUOUS_INPUT';
  }

  const columnOf = (layouts, number) =>
    fc
      .tuple(fc.constantFrom(...layouts), fc.array(fc.tuple(number, number, number), { minLength: 1, maxLength: 8 }))
      .map(([layout, rows]) => rows.map((numbers) => layout.replace(/[abc]/g, (name) => numbers['abc'.indexOf(name)])));
  const dateParts = fc.constantFrom('01', '01', '01', '02', '02', '12', '13', '30');
  const dates = columnOf(['a/b/2024', 'a.b.c', 'a/b/c', 'a-b-c', '2024/a/b', 'ab2024', 'a/b/2024 0:00'], dateParts);
  const amounts = columnOf(['a,b0', 'a.b0', 'a.b', 'a,b', '-,a', 'a b0,c'], fc.constantFrom('00', '10', '25', '99'));

  it.each([
    ['dates', PlainDate, dates, {}],
    ['amounts', Money, amounts, { currency: 'EUR' }],
    ['prices', Price, amounts, { currency: 'JPY' }],
  ])('gives the same for %s', (_name, type, column, options) => {
    check(column, fc.shuffledSubarray(MANY, { minLength: 1, maxLength: 4 }), (cells, locales) => {
      const { ok, value, error } = attempt(() => parseColumn(type, cells, { ...options, locales }));
      const expected = inFull(type, cells, { ...options, locales });
      const [, doubter, row] = /In (\S+), row (\d+), counted from 0, has two readings/.exec(error?.message) ?? [];
      if (!doubter) return void expect(ok ? value.join() : error.code).toBe(expected);
      expect(expected).not.toBe('VALIDATION_FAILED');
      expectError(() => type.parseLocale(cells[row], { ...options, locale: doubter }), 'AMBIGUOUS_INPUT');
    });
  });
});
