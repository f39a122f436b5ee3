import { Duration } from 'centime';
import { anyDuration } from 'centime/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, gives, rows } from '../../support/index.js';
import { LOCALES } from '../../support/locales.js';

describe('Duration#format', () => {
  const words = (duration, locale, style) => Duration.of(duration).format(locale, { style });
  it.each(
    rows(
      [
        () => ['long', undefined, 'narrow', 'digital'].map((style) => words('PT2H5M', 'en', style)),
        '2 hours, 5 minutes | 2 hr, 5 min | 2h 5m | 2:05:00',
      ],
      [() => words('P1Y2M', 'de', 'long'), '1 Jahr, 2 Monate'],
      [() => [words('-P1DT2H', 'en', 'long'), words('PT0S', 'en', 'long')], '-1 day, 2 hours | 0 seconds'],
      [
        () => [words('-PT90.5S', 'en', 'digital'), words('-P1DT1H', 'en', 'digital'), words('PT1H', 'fi', 'digital')],
        '-0:01:30.5 | -1 day, 1:00:00 | 1.00.00',
      ],
      ['a sign where the locale prints no number', () => words('-P1D', 'ar', 'long'), '-يوم'],
      [() => words('P1D', 'en', 'tiny'), 'INVALID_ARGUMENT: style must be one of'],
    ),
  )('%s gives %s', gives);

  it.runIf(Intl.DurationFormat)('prints what Intl.DurationFormat prints', () => {
    check(
      anyDuration(),
      fc.constantFrom(...Intl.ListFormat.supportedLocalesOf(LOCALES)),
      fc.constantFrom('long', 'short', 'narrow'),
      (duration, locale, style) => {
        fc.pre(duration.sign > 0 || (duration.sign < 0 && /^(en|de|fi|ja)/.test(locale)));
        expect(duration.format(locale, { style })).toBe(
          new Intl.DurationFormat(locale, { style }).format({ ...duration }),
        );
      },
    );
  });
});

describe('Duration#formatToParts', () => {
  it('tells the unit of each piece', () => {
    expect(Duration.of('PT2H5M').formatToParts('en', { style: 'long' })).toEqual([
      { type: 'integer', value: '2', unit: 'hour' },
      { type: 'literal', value: ' ', unit: 'hour' },
      { type: 'unit', value: 'hours', unit: 'hour' },
      { type: 'literal', value: ', ' },
      { type: 'integer', value: '5', unit: 'minute' },
      { type: 'literal', value: ' ', unit: 'minute' },
      { type: 'unit', value: 'minutes', unit: 'minute' },
    ]);
  });

  it('joins to what format prints', () => {
    const style = fc.constantFrom('long', 'short', 'narrow', 'digital');
    check(anyDuration(), fc.constantFrom('en', 'ar', 'fi', 'es', 'ja'), style, (duration, locale, style) => {
      const parts = duration.formatToParts(locale, { style });
      expect(parts.map(({ value }) => value).join('')).toBe(duration.format(locale, { style }));
    });
  });
});
