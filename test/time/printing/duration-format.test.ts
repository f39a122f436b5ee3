import { Duration } from 'centime';
import { anyDuration } from 'centime/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, codeOf, expectError, gives, rows } from '../../support/index.js';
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

describe("Duration#format with Intl.DurationFormat's options", () => {
  const countdown = { style: 'digital', hoursDisplay: 'auto', fractionalDigits: 0 };
  it.each([
    ['PT14M56.826S', countdown, '14:56'],
    ['PT59.999S', countdown, '00:59'],
    ['PT90M', countdown, '1:30:00'],
    ['-PT4M', countdown, '-04:00'],
    ['PT4M5S', { minutes: 'numeric' }, '4:05'],
    ['PT1H245S', { minutes: 'numeric' }, '1 hr, 4:05'],
    ['PT2H5M', { style: 'digital', hours: '2-digit', secondsDisplay: 'auto' }, '02:05'],
    ['PT2H5S', { style: 'digital', minutesDisplay: 'auto' }, '2:00:05'],
    ['PT1.05S', { style: 'digital', fractionalDigits: 3 }, '0:00:01.050'],
    ['-PT0.0456S', { style: 'long', milliseconds: 'numeric', fractionalDigits: 2 }, '-0.04 seconds'],
    ['PT1.002003S', { microseconds: 'numeric' }, '1 sec, 2.003 ms'],
    ['PT9007199254740991.000000001S', { seconds: 'numeric' }, '9007199254740991.000000001'],
    ['-PT5M', { style: 'long', daysDisplay: 'always' }, '-0 days, 5 minutes'],
    ['P1Y', { years: 'long', months: 'narrow' }, '1 year, 0m'],
    ['PT0S', { seconds: 'numeric', secondsDisplay: 'auto' }, '0'],
    ['PT1H2M', { style: 'digital', numberingSystem: 'deva' }, '१:०२:००'],
  ])('prints %s with %j as %s', (duration, options, text) => {
    expect(Duration.of(duration).format('en', options)).toBe(text);
    expect(
      Duration.of(duration)
        .formatToParts('en', options)
        .map(({ value }) => value)
        .join(''),
    ).toBe(text);
  });

  it.each([
    [{ hours: 'numeric', minutes: 'long' }, 'minutes, after a numeric unit, must be one of numeric, 2-digit'],
    [{ days: 'numeric' }, 'days must be one of long, short, narrow,'],
    [{ style: 'digital', millisecondsDisplay: 'always' }, 'millisecondsDisplay must be one of auto,'],
    [{ hoursDisplay: 'never' }, 'hoursDisplay must be one of auto, always'],
    [{ fractionalDigits: 10 }, '0 to 9 for fractionalDigits'],
    [{ hourDisplay: 'auto' }, '"hourDisplay" is not known'],
    [{ numberingSystem: 'x' }, 'Intl refused'],
  ])('refuses %j', (options, words) => {
    expectError(() => Duration.of('PT1H').format('en', options), 'INVALID_ARGUMENT', words);
  });

  it.runIf(Intl.DurationFormat)('prints and refuses what Intl.DurationFormat does', () => {
    const units = Object.keys(Duration.of('PT0S'));
    const rarely = (...choices) =>
      fc.oneof({ arbitrary: fc.constant(undefined), weight: 6 }, fc.constantFrom(...choices));
    const anyOptions = fc.record({
      style: fc.constantFrom('long', 'short', 'narrow', 'digital'),
      fractionalDigits: fc.constantFrom(undefined, 0, 2, 9),
      ...Object.fromEntries(
        units.map((unit, rank) => [unit, rarely('long', 'narrow', ...(rank > 3 ? ['numeric'] : []))]),
      ),
      ...Object.fromEntries(units.map((unit) => [`${unit}Display`, rarely('auto', 'always')])),
    });
    // V8 adds the decimals up as floats, so they are kept to those that a float holds exactly.
    const counts = Object.fromEntries(units.slice(0, -3).map((unit) => [unit, fc.constantFrom(0, 0, 1, 7, 59)]));
    const anyFields = fc.record({ ...counts, milliseconds: fc.constantFrom(0, 125, 500) });
    check(anyFields, anyOptions, fc.constantFrom('en', 'de', 'ja'), (fields, options, locale) => {
      const ours = () => Duration.of(fields).format(locale, options);
      let intl;
      try {
        intl = new Intl.DurationFormat(locale, options);
      } catch {
        return expect(codeOf(ours)).toBe('INVALID_ARGUMENT');
      }
      // Intl prints nothing for zero, and V8 joins a clock without hours to a worded unit, as in "1 day:00:00".
      fc.pre(!/^$|\D:|^:/.test(intl.format(fields)));
      expect(ours()).toBe(intl.format(fields));
    });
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
