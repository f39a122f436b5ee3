import { BusinessCalendar, PlainDate } from 'centime';
import { anyBusinessCalendar } from 'centime/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check, gives, rows } from '../support/index.js';

const day = PlainDate.parse;
const weekdays = BusinessCalendar.of({});
const newYearInLieu = (year) => [PlainDate.of(year, 1, 1), weekdays.adjust(PlainDate.of(year, 1, 1), 'preceding')];
const everyDay = (year) => Array.from({ length: 366 }, (_, days) => PlainDate.of(year, 1, 1).plus({ days }));
const ruled = BusinessCalendar.of({ holidays: newYearInLieu });

it.each(
  rows(
    [
      'one, no and minus one day from a Saturday',
      () => [1, 0, -1].map((count) => weekdays.plusBusinessDays(day('2024-06-01'), count)),
      '2024-06-03 | 2024-06-01 | 2024-05-31',
    ],
    [
      'a weekend of Friday and Saturday',
      () => BusinessCalendar.of({ weekend: [5, 6] }).plusBusinessDays(day('2024-05-30'), 1),
      '2024-06-02',
    ],
    [
      'fifty million days at once',
      () =>
        weekdays.plusBusinessDays(day('2024-06-03'), 50_000_000).equals(day('2024-06-03').plus({ weeks: 10_000_000 })),
      'true',
    ],
    [
      'a count beyond every date',
      () => weekdays.plusBusinessDays(day('2024-06-03'), 1e15),
      'OUT_OF_RANGE: dates run from',
    ],
    [
      'a count that is not safe',
      () => weekdays.plusBusinessDays(day('2024-06-03'), 1e17),
      'OUT_OF_RANGE: beyond a safe integer',
    ],
    [
      'a holiday function past the last date',
      () => ruled.plusBusinessDays(day('+275760-09-01'), 100),
      'OUT_OF_RANGE: dates run from',
    ],
    [
      'a fraction of a day',
      () => weekdays.plusBusinessDays(day('2024-06-03'), 1.5),
      'INVALID_ARGUMENT: a whole number for count',
    ],
    [
      "a Saturday at the month's end, by each convention",
      () => [undefined, 'modifiedFollowing', 'preceding'].map((way) => weekdays.adjust(day('2024-08-31'), way)),
      '2024-09-02 | 2024-08-30 | 2024-08-30',
    ],
    [
      "modifiedPreceding at the month's start, within it and on a Monday",
      () => ['2024-09-01', '2024-09-08', '2024-09-09'].map((date) => weekdays.adjust(day(date), 'modifiedPreceding')),
      '2024-09-02 | 2024-09-06 | 2024-09-09',
    ],
    [() => weekdays.adjust(day('2024-09-02'), 'nearest'), 'INVALID_ARGUMENT: convention must be one of'],
    [
      'a day in lieu in the year before',
      () => [ruled.isBusinessDay(day('2021-12-31')), ruled.plusBusinessDays(day('2021-12-30'), 1)],
      'false | 2022-01-03',
    ],
    [
      'equality by the function itself',
      () => [
        ruled.equals(BusinessCalendar.of({ holidays: newYearInLieu })),
        ruled.equals(BusinessCalendar.of({ holidays: everyDay })),
        ruled.equals(weekdays),
      ],
      'true | false | false',
    ],
    [
      'cloning and printing a calendar with a function',
      // eslint-disable-next-line centime/no-mangled-value -- The bare fields are what is tested.
      () => [structuredClone(ruled).weekend.length, /"function \d+"/.test(ruled.toString())],
      '2 | true',
    ],
    [() => JSON.stringify(ruled), 'INVALID_ARGUMENT: has no JSON form'],
    [
      'a function that closes every day',
      () => BusinessCalendar.of({ holidays: everyDay }).adjust(day('2024-01-01')),
      'INVALID_ARGUMENT: no business day within ten years',
    ],
    [
      'a function that ignores its year',
      () => BusinessCalendar.of({ holidays: () => ['2030-06-01'] }).isBusinessDay(day('2024-06-03')),
      'INVALID_ARGUMENT: The holidays for 2024 include 2030-06-01',
    ],
    [() => BusinessCalendar.of({ weekend: [1, 2, 3, 4, 5, 6, 7] }), 'INVALID_ARGUMENT: leaves no business day'],
    [
      "Date's number for Sunday",
      () => BusinessCalendar.of({ weekend: [0, 6] }),
      'INVALID_ARGUMENT: from 1 (Monday) to 7 (Sunday)',
    ],
    [() => BusinessCalendar.of({ holidays: [new Date()] }), 'INVALID_ARGUMENT: Expected a PlainDate'],
    [
      'unsorted and repeated fields',
      () => BusinessCalendar.of({ weekend: [7, 6, 7], holidays: ['2024-12-26', day('2024-12-25'), '2024-12-25'] }),
      '{"weekend":[6,7],"holidays":["2024-12-25","2024-12-26"]}',
    ],
  ),
)('%s gives %s', gives);

it('agrees with a day-by-day count, with listed holidays and with a function', () => {
  check(
    anyBusinessCalendar(),
    fc.integer({ min: -20, max: 40 }),
    fc.integer({ min: -30, max: 30 }),
    (listed, shift, count) => {
      const { weekend, holidays } = listed;
      const start = (holidays[0] ?? day('2024-01-01')).plus({ days: shift });
      const isOpen = (date) => !weekend.includes(date.dayOfWeek) && !holidays.some((holiday) => holiday.equals(date));
      let end = start;
      for (let left = Math.abs(count); left > 0; left -= +isOpen(end)) end = end.plus({ days: Math.sign(count) });
      let open = 0;
      for (let date = start; date.isBefore(start.plus({ days: 45 })); date = date.plus('P1D')) open += +isOpen(date);

      for (const calendar of [
        listed,
        BusinessCalendar.of({ weekend, holidays: (year) => holidays.filter((date) => date.year === year) }),
      ]) {
        expect(calendar.isBusinessDay(start)).toBe(isOpen(start));
        expect(calendar.plusBusinessDays(start, count)).toEqual(end);
        expect(calendar.businessDaysBetween(start, start.plus({ days: 45 }))).toBe(open);
        expect(calendar.businessDaysBetween(start.plus({ days: 45 }), start)).toBe(0 - open);
      }
    },
  );
});
