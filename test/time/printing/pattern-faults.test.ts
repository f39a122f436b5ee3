import { Instant, Interval, PlainDate, YearMonth } from 'centime';
import { describe, expect, it } from 'vitest';
import { gives, rows } from '../../support/index.js';
import { LOCALES } from '../../support/locales.js';

const day = PlainDate.parse;
const night = Instant.parse('2024-03-10T02:30Z');

describe('patterns with the year of the week, on which formatToParts aborts', () => {
  const numeric = { year: 'numeric', month: 'numeric' };
  it.each(
    rows(
      [() => YearMonth.of(2024, 3).format('gd'), 'Màrt 2024'],
      [() => [1, 12].map((month) => YearMonth.of(2021, month).format('sc', numeric)), '01/2021 | 12/2021'],
      [() => night.format('ksh', { ...numeric, timeZone: '+05:30' }), '2024-03'],
      [
        'the days around New Year have the year of the calendar',
        () => ['2024-12-31', '2021-01-01'].map((date) => day(date).format('sc', numeric)),
        '12/2024 | 01/2021',
      ],
      [
        'the parts are found in the text',
        () =>
          day('2024-12-31')
            .formatToParts('gd', { year: 'numeric', month: 'short' })
            .map(({ type, value }) => `${type}=${value}`),
        'month=Dùbh | literal=  | year=2024',
      ],
      [() => PlainDate.parseLocale('4/3/2567', { locale: 'gl-u-ca-buddhist' }), '2024-03-04'],
      [() => PlainDate.parseLocale('4/3/1403', { locale: 'my-u-ca-persian' }), 'AMBIGUOUS_INPUT'],
    ),
  )('%s gives %s', gives);

  it.each(['gd', 'sc', 'ksh', 'gl-u-ca-buddhist', 'my-u-ca-persian', 'de-CH', 'te', 'gd-u-nu-hanidec'])(
    'do not stop the parts of a date or a range in %s',
    (locale) => {
      const range = Interval.parse('2024-12-30/2025-02-03');
      const joined = (parts) => parts.map(({ value }) => value).join('');
      for (const month of ['numeric', 'short', 'long']) {
        for (const more of [{}, { day: 'numeric' }, { day: 'numeric', weekday: 'short', era: 'short' }]) {
          const options = { year: 'numeric', month, ...more };
          expect(joined(range.start.formatToParts(locale, options))).toBe(range.start.format(locale, options));
          expect(joined(range.formatToParts(locale, options))).toBe(range.format(locale, options));
        }
      }
    },
  );

  it('do not stop a month from printing in any locale', () => {
    for (const locale of LOCALES) {
      for (const dateStyle of ['short', 'medium', 'long']) {
        const printed = YearMonth.of(2021, 1).format(`${locale.split('-u-')[0]}-u-ca-gregory-nu-latn`, { dateStyle });
        expect(printed, locale).toContain('2021');
      }
    }
  });
});

describe('patterns that swap the day and the month', () => {
  const numeric = { year: 'numeric', month: 'numeric', day: 'numeric' };
  it.each(
    rows(
      ['Maltese keeps the order of its short style', () => day('2024-03-04').format('mt', numeric), '04/03/2024'],
      ['Kyrgyz prints no false ISO date', () => day('2024-03-04').format('ky', numeric), '2024-03-04'],
      [
        'other locales stay as they are',
        () => ['en-US', 'de'].map((locale) => day('2024-03-04').format(locale, numeric)),
        '3/4/2024 | 4.3.2024',
      ],
    ),
  )('%s gives %s', gives);
});
