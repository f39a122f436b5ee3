import { Duration, Instant, Interval, PlainDate, PlainDateTime, PlainTime, YearMonth } from 'centime';
import { anyZonedDateTime } from 'centime/testing';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { check, gives, plain, rows } from '../../support/index.js';
import { LOCALES } from '../../support/locales.js';

const day = PlainDate.parse;
const night = Instant.parse('2024-03-10T02:30Z');
const zoneName = (zone, timeZoneName, locale = 'en') =>
  night.inZone(zone).format(locale, { year: 'numeric', timeZoneName });

describe('format', () => {
  it.each(
    rows(
      [() => day('2017-01-23').format('fr-FR', { dateStyle: 'full' }), 'lundi 23 janvier 2017'],
      [
        'the default style, also before the Gregorian reform and with an era',
        () => [
          day('2017-01-23').format('en-US'),
          day('1500-03-01').format('en-US'),
          day('2017-01-23').format('en-US', { era: 'short' }),
        ],
        'Jan 23, 2017 | Mar 1, 1500 | Jan 23, 2017 AD',
      ],
      [() => night.format('de-DE', { timeZone: 'UTC' }), '10.03.2024, 02:30'],
      [() => night.format('en-US', { timeZone: 'Europe/Paris', timeZoneName: 'short' }), 'Mar 10, 2024, 3:30 AM GMT+1'],
      [() => night.format('en-US', { timeZone: '-02:00', timeStyle: 'short', hour12: false }), '00:30'],
      ['noon on a 12-hour clock', () => PlainTime.of(12, 5).format('en-GB', { hour12: true }), '12:05 pm'],
      ['midnight on a 12-hour clock', () => PlainTime.of(0, 5).format('en-GB', { hour12: true }), '12:05 am'],
      ['a cycle in the locale', () => PlainTime.of(12, 5).format('en-US-u-hc-h11', { hour12: true }), '0:05 PM'],
      ['noon on the Japanese 12-hour clock', () => PlainTime.of(12, 5).format('ja', { hour12: true }), '午後0:05'],
      [
        'a cycle beside hour12',
        () => PlainTime.of(12, 5).format('ja', { hour12: true, hourCycle: 'h12' }),
        '午後12:05',
      ],
      [
        'the halves of the day in a locale that may lack AM and PM',
        () =>
          [{ hour12: true }, { hourCycle: 'h12' }].map(
            (options) => PlainTime.of(3).format('fr-CM', options) === PlainTime.of(15).format('fr-CM', options),
          ),
        'false | false',
      ],
      [() => night.inZone('+05:30').format('de-DE'), '10.03.2024, 08:00'],
      [
        'the names of offsets',
        () => [
          zoneName('+05:30', 'short'),
          zoneName('-03:30', 'long'),
          zoneName('+09:00', 'short'),
          zoneName('+20:00', 'longOffset'),
        ],
        '2024, GMT+5:30 | 2024, GMT-03:30 | 2024, GMT+9 | 2024, GMT+20:00',
      ],
      [
        'an offset in other digits',
        () => zoneName('+05:30', 'longOffset', 'ar-EG') === zoneName('Asia/Kolkata', 'longOffset', 'ar-EG'),
        'true',
      ],
      [
        'a month in each style',
        () =>
          [undefined, { dateStyle: 'long' }, { dateStyle: 'short' }, { month: 'long' }].map((options) =>
            YearMonth.of(2024, 3).format('en-US', options),
          ),
        'Mar 2024 | March 2024 | 3/2024 | March',
      ],
      ['a month in a calendar with other months', () => YearMonth.of(2024, 3).format('en-u-ca-persian'), 'Mar 2024'],
      [() => night.format('en'), 'INVALID_ARGUMENT: Pass { timeZone }'],
      [() => night.format('en', { timeZone: 'Mars/Olympus' }), 'UNKNOWN_TIME_ZONE'],
      [() => night.inZone('UTC').format('en', { timeZone: 'Asia/Tokyo' }), 'INVALID_ARGUMENT: Use inZone first'],
      [() => day('2024-01-01').format('en', { timeZone: 'Asia/Tokyo' }), 'INVALID_ARGUMENT: takes no timeZone'],
      [() => day('2024-01-01').format('en', { hour: 'numeric' }), 'INVALID_ARGUMENT: nothing to show for hour'],
      [() => day('2024-01-01').format('en', { datestyle: 'long' }), 'INVALID_ARGUMENT: "datestyle" is not an option'],
      [() => YearMonth.of(2024, 3).format('en', { day: 'numeric' }), 'INVALID_ARGUMENT: nothing to show for day'],
      ['a date that Intl cannot print', () => day('-271821-04-19').format('en'), 'OUT_OF_RANGE'],
    ),
  )('%s gives %s', gives);

  it('prints what Intl prints', () => {
    const style = fc.constantFrom('short', 'medium', 'long', 'full');
    check(
      anyZonedDateTime({ timeZone: 'America/St_Johns' }),
      fc.constantFrom(...LOCALES),
      style,
      style,
      (moment, locale, dateStyle, timeStyle) => {
        const intl = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle, timeZone: moment.timeZone });
        expect(moment.format(locale, { dateStyle, timeStyle })).toBe(intl.format(moment.epochMilliseconds));
      },
    );
  });

  it('fills templates as Intl would, in every locale, around noon and midnight, and in any year', () => {
    const styles = [
      { dateStyle: 'short', timeStyle: 'medium' },
      { dateStyle: 'long', timeStyle: 'short' },
      { month: 'short', day: 'numeric', hour: 'numeric', dayPeriod: 'long' },
    ];
    const times = [
      '2024-04-01T12:00:00',
      '2024-04-11T12:00:01',
      '1000-08-08T00:30:09',
      '0999-12-31T23:59:59',
      '9999-10-21T01:01:00',
    ];
    const moments = times.map((time) => Instant.parse(`${time}Z`).inZone('UTC'));
    for (const locale of LOCALES) {
      for (const options of styles) {
        const intl = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
        expect(moments.map((moment) => moment.format(locale, options))).toEqual(
          moments.map((moment) => intl.format(moment.toDate())),
        );
      }
    }
  });

  it('fills templates as Intl would, at any moment', () => {
    const locale = fc.constantFrom('en-US', 'de', 'fr', 'ja', 'ko', 'zh-Hant', 'fi', 'en-u-hc-h24');
    const options = fc.constantFrom(
      { dateStyle: 'medium', timeStyle: 'short' },
      { dateStyle: 'short', timeStyle: 'medium' },
      { year: '2-digit', month: '2-digit', day: '2-digit', hour: '2-digit' },
      { minute: 'numeric' },
      { day: 'numeric', dayPeriod: 'long' },
    );
    const times = fc.array(fc.integer({ min: 0, max: 2_000_000_000 }), { minLength: 5 });
    check(locale, options, times, (tag, given, all) => {
      const inUtc = { ...given, timeZone: 'UTC' };
      const intl = new Intl.DateTimeFormat(tag, inUtc);
      for (const time of all) expect(Instant.fromEpochSeconds(time).format(tag, inUtc)).toBe(intl.format(time * 1000));
    });
  });

  it("follows the host's locale and zone in toLocaleString only", () => {
    const host = (options) => new Intl.DateTimeFormat(undefined, options).format(night.epochMilliseconds);
    const moment = { dateStyle: 'medium', timeStyle: 'short' };
    expect(night.toLocaleString()).toBe(host(moment));
    expect(Interval.of(night, night).toLocaleString(undefined, { dateStyle: 'long' })).toBe(
      host({ dateStyle: 'long' }),
    );
    expect(night.inZone('Asia/Tokyo').toLocaleString()).toBe(host({ ...moment, timeZone: 'Asia/Tokyo' }));
    expect(day('2024-03-10').toLocaleString()).toBe(host({ dateStyle: 'medium', timeZone: 'UTC' }));
    expect([YearMonth.of(2024, 3).toLocaleString('en'), Duration.of('P1D').toLocaleString('en')]).toEqual([
      'Mar 2024',
      '1 day',
    ]);
  });
});

describe('a wall time', () => {
  const time = PlainTime.parse('15:05:09');
  const dateTime = PlainDateTime.parse('2024-03-10T02:30');
  it.each(
    rows(
      [() => time.format('en-US'), '3:05 PM'],
      ['the long styles name no zone', () => time.format('de', { timeStyle: 'full' }), '15:05:09'],
      [() => dateTime.format('de'), '10.03.2024, 02:30'],
      [() => dateTime.format('en-US', { weekday: 'long' }), 'Sunday'],
      [() => time.format('en', { dateStyle: 'short' }), 'INVALID_ARGUMENT: nothing to show for dateStyle'],
      [() => dateTime.format('en', { timeZoneName: 'short' }), 'INVALID_ARGUMENT: nothing to show for timeZoneName'],
      [() => dateTime.format('en', { timeZone: 'UTC' }), 'INVALID_ARGUMENT: Use inZone first'],
    ),
  )('%s gives %s', gives);
});

describe('a year before 1', () => {
  const ides = day('-000043-03-15');
  it.each(
    rows(
      [() => ides.format('en-US'), 'Mar 15, 44 BC'],
      [() => ides.format('en-US', { dateStyle: 'full' }), 'Friday, March 15, 44 BC'],
      [
        () => ides.atTime('12:00', 'UTC').format('en-US', { dateStyle: 'medium', timeStyle: 'long' }),
        'Mar 15, 44 BC, 12:00:00 PM UTC',
      ],
      [() => YearMonth.of(0, 12).format('en-US'), 'Dec 1 BC'],
      ['is not shown where no year is', () => ides.format('en-US', { month: 'long' }), 'March'],
      ['ends with year 1', () => day('0001-01-01').format('en-US'), 'Jan 1, 1'],
    ),
  )('%s gives %s', gives);
});

describe('formatToParts', () => {
  const described = (parts) =>
    parts.map(({ type, value }) => (type === 'literal' ? plain(value) : `<${type} ${value}>`)).join('');
  it.each(
    rows(
      [() => described(day('2024-03-10').formatToParts('en-US')), '<month Mar> <day 10>, <year 2024>'],
      [() => described(YearMonth.of(2024, 3).formatToParts('en-US')), '<month Mar> <year 2024>'],
      [() => described(PlainTime.parse('15:05').formatToParts('en-US')), '<hour 3>:<minute 05> <dayPeriod PM>'],
      [
        'an offset that Intl has no zone for',
        () =>
          described(
            night.formatToParts('en-GB', {
              timeZone: '+05:45',
              hour: '2-digit',
              minute: '2-digit',
              timeZoneName: 'short',
            }),
          ),
        '<hour 08>:<minute 15> <timeZoneName GMT+5:45>',
      ],
    ),
  )('%s gives %s', gives);

  it('joins to what format prints', () => {
    const style = fc.constantFrom('short', 'medium', 'full');
    check(anyZonedDateTime(), fc.constantFrom(...LOCALES), style, style, (moment, locale, dateStyle, timeStyle) => {
      const parts = moment.formatToParts(locale, { dateStyle, timeStyle });
      expect(parts.map(({ value }) => value).join('')).toBe(moment.format(locale, { dateStyle, timeStyle }));
    });
  });
});

describe('toLocaleString', () => {
  afterEach(() => vi.unstubAllEnvs());

  it("keeps a locale's calendar and hour cycle", () => {
    expect(day('2024-03-04').toLocaleString('th-TH-u-ca-gregory')).toContain('2024');
    expect(Instant.parse('2024-03-04T15:00Z').inZone('UTC').toLocaleString('en-US-u-hc-h23')).toContain('15:00');
  });

  it.each(['UTC+3', '', ':/etc/localtime'])('follows Date where TZ=%s gives the zone no name', (zone) => {
    vi.stubEnv('TZ', zone);
    const date = night.toDate();
    const clock = [date.getHours(), date.getMinutes()].map((part) => String(part).padStart(2, '0')).join(':');
    expect(night.toLocaleString('en-GB', { timeStyle: 'short' })).toBe(clock);
  });
});
