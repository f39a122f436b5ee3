import * as time from 'centime/time';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { check, expectError, gives, rows } from '../support/index.js';

const { Duration, Instant, Interval, PlainDate, PlainDateTime, PlainTime, YearMonth, ZonedDateTime } = time;
const TYPES = [...Object.values(time).filter((type) => type.fromJSON), Interval.holding(PlainDate)];

describe.each(TYPES.map((type) => [type.meta.name, type]))('%s', (_name, type) => {
  const json = type.meta.example;
  const value = type.fromJSON(json);

  it('refuses an option that it would not honour when it reads', () => {
    expectError(() => type.parse(`${value}`, { locale: 'de' }), 'INVALID_ARGUMENT', '"locale" is not known');
    expectError(() => type.fromJSON(json, { timeZone: 'UTC' }), 'INVALID_ARGUMENT', '"timeZone" is not known');
  });

  // A ZonedDateTime has options of its own, and so it refuses unknown ones.
  it.runIf(type !== ZonedDateTime)('reads as a callback that is given the row', () => {
    expect(type.parse(`${value}`, { id: 7, due: json, provider: 'stripe', step: 2, weekStart: 7 })).toEqual(value);
    expect(type.fromJSON(json, { currencies: [], nullable: true })).toEqual(value);
  });

  it("takes a container's options, and the index that map passes", () => {
    expect(type.fromJSON(json, { currencies: [], offset: 'use' })).toEqual(value);
    expect([`${value}`, `${value}`].map(type.parse)).toEqual([value, value]);
  });
});

describe.each([Instant, PlainDate, YearMonth, Duration, Interval].map((type) => [type.meta.name, type]))(
  '%s.parse as a callback',
  (_name, { parse, meta: { example } }) => {
    it('serves as a Zod transform', () => {
      expect(`${z.string().transform(parse).parse(example)}`).toBe(example);
    });

    it.each([
      ["the key that lodash's mapValues passes", 'dueOn'],
      ['the previous value that commander passes', parse(example)],
      ['null', null],
    ])('ignores %s', (_label, second) => {
      expect(`${parse(example, second)}`).toBe(example);
    });
  },
);

describe('rounding, as another name for roundingMode', () => {
  const early = PlainTime.of(9, 1);
  it.each(
    rows(
      ['in round', () => early.round({ smallestUnit: 'hour', rounding: 'ceil' }), '10:00:00'],
      ['in until', () => early.until(PlainTime.of(10), { smallestUnit: 'hour', rounding: 'ceil' }), 'PT1H'],
      ["in a Duration's round", () => Duration.of('PT1M').round({ smallestUnit: 'hour', rounding: 'expand' }), 'PT1H'],
      [
        'both names, agreeing',
        () => early.round({ smallestUnit: 'hour', rounding: 'ceil', roundingMode: 'ceil' }),
        '10:00:00',
      ],
      [
        'both names, differing',
        () => early.round({ smallestUnit: 'hour', rounding: 'ceil', roundingMode: 'floor' }),
        'INVALID_ARGUMENT: rounding is "ceil", but roundingMode is "floor"',
      ],
      [
        'an unknown mode',
        () => early.round({ smallestUnit: 'hour', rounding: 'up' }),
        'INVALID_ARGUMENT: rounding must be one of',
      ],
    ),
  )('%s gives %s', gives);
});

describe('a further argument', () => {
  const exampleOf = (type) => type.parse(type.meta.example);
  const named = (calls) => calls.map(([type, method, ...rest]) => [type.meta.name, method, exampleOf(type), ...rest]);
  const DATED = [PlainDate, PlainDateTime, ZonedDateTime];
  const adding = (types, ...rest) => types.flatMap((type) => ['plus', 'minus'].map((name) => [type, name, ...rest]));

  // A type, a method, its arguments, an option that says what it does anyway, and one that it would not honour.
  const CALLS = [
    ...adding(DATED, ['P1M'], { overflow: 'constrain' }, { overflow: 'reject' }),
    ...adding(DATED, ['P1D'], { overflow: 'reject' }, { disambiguation: 'reject' }),
    ...adding([YearMonth], ['P1M'], { overflow: 'reject' }, { rounding: 'ceil' }),
    ...adding([Instant, PlainTime], ['PT1H'], { overflow: 'constrain' }, { timeZone: 'UTC' }),
    ...adding([Duration], ['P1M'], { overflow: 'constrain' }, { relativeTo: exampleOf(PlainDate) }),
    ...[PlainDate, PlainDateTime, YearMonth].map((type) => [
      type,
      'with',
      [{ month: 2 }],
      { overflow: 'reject' },
      { overflow: 'constrain' },
    ]),
    [PlainTime, 'with', [{ hour: 2 }], { overflow: 'reject' }, { overflow: 'constrain' }],
    [Instant, 'inZone', ['UTC'], { disambiguation: 'reject' }, { calendar: 'hebrew' }],
    [ZonedDateTime, 'inZone', ['UTC'], { disambiguation: 'reject' }, { calendar: 'hebrew' }],
    [PlainDate, 'atStartOfDay', ['UTC'], { disambiguation: 'compatible' }, { disambiguation: 'reject' }],
    ...[...DATED, YearMonth, Instant, PlainTime, Duration].map((type) => [
      type,
      'toString',
      [],
      { calendarName: 'never' },
      { calendarName: 'always' },
    ]),
    [PlainDate, 'toString', [], { smallestUnit: 'minute' }, { timeZone: 'UTC' }],
    [Instant, 'toString', [], { timeZoneName: 'never' }, { offset: 'never' }],
    [ZonedDateTime, 'toString', [], { offset: 'auto' }, { offset: 'never' }],
    ...DATED.map((type) => [type, 'startOf', ['week'], { weekStart: 1 }, { weekStartsOn: 0 }]),
    [PlainDate, 'endOf', ['year'], { yearStart: 1 }, { timeZone: 'UTC' }],
    [PlainDate, 'intervalOf', ['year'], { yearStart: 1 }, { timeZone: 'UTC' }],
    [ZonedDateTime, 'intervalOf', ['year'], { yearStart: 1 }, { timeZone: 'UTC' }],
  ];

  it.each(named(CALLS))(
    'to %s#%s is refused only where it would not be honoured',
    (_name, method, value, args, doneAnyway, decisive) => {
      const answer = value[method](...args);
      for (const extra of [doneAnyway, {}, 10, 'key', null, [1, 2]]) {
        expect(value[method](...args, extra)).toEqual(answer);
      }
      expectError(
        () => value[method](...args, decisive),
        'INVALID_ARGUMENT',
        `"${Object.keys(decisive)[0]}" is not known`,
      );
    },
  );

  it("to a ZonedDateTime's with may say that it rejects", () => {
    const moment = exampleOf(ZonedDateTime);
    expect(moment.with({ day: 1 }, { overflow: 'reject', offset: 'prefer' }).day).toBe(1);
    expectError(
      () => moment.with({ day: 1 }, { overflow: 'constrain' }),
      'INVALID_ARGUMENT',
      '"overflow" is not known',
    );
  });

  it('is the index where a method is a callback', () => {
    const due = PlainDate.of(2024, 5, 31);
    expect(['month', 'year'].map(due.startOf, due).join()).toBe('2024-05-01,2024-01-01');
  });
});

describe('yearStart', () => {
  const day = PlainDate.parse;
  const paris = ZonedDateTime.parse('2025-02-10T12:00[Europe/Paris]');
  it.each(
    rows(
      [() => day('2025-03-31').startOf('year', { yearStart: 4 }), '2024-04-01'],
      [() => day('2025-04-01').startOf('year', { yearStart: 4 }), '2025-04-01'],
      [() => day('2023-03-01').endOf('year', { yearStart: 3 }), '2024-02-29'],
      [() => day('2025-01-10').intervalOf('quarter', { yearStart: 2 }), '2024-11-01/2025-02-01'],
      [() => day('2025-12-31').intervalOf('quarter', { yearStart: 12 }), '2025-12-01/2026-03-01'],
      [() => day('2025-01-10').startOf('month', { yearStart: 7, weekStart: 7 }), '2025-01-01'],
      [() => paris.toPlainDateTime().startOf('year', { yearStart: 10 }), '2024-10-01T00:00:00'],
      [() => paris.startOf('year', { yearStart: 7 }), '2024-07-01T00:00:00+02:00[Europe/Paris]'],
      [() => paris.intervalOf('quarter', { yearStart: 2 }).end, '2025-05-01T00:00:00+02:00[Europe/Paris]'],
    ),
  )('%s gives %s', gives);

  it.each([0, 13, 1.5, '4', null])('refuses %j', (yearStart) => {
    expectError(() => paris.startOf('year', { yearStart }), 'INVALID_ARGUMENT', 'a month from 1 (January) to 12');
  });

  it('gives a year that holds the date, and that its quarters fill', () => {
    check(fc.integer({ min: 0, max: 3000 }), fc.integer({ min: 1, max: 12 }), (days, yearStart) => {
      const date = day('2020-01-01').plus({ days });
      const year = date.intervalOf('year', { yearStart });
      expect([year.start.month, year.start.day, year.contains(date)]).toEqual([yearStart, 1, true]);
      expect(year.splitBy('P3M')).toContainEqual(date.intervalOf('quarter', { yearStart }));
      expect(year.end).toEqual(year.start.plus('P1Y'));
    });
  });
});
