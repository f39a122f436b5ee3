import * as adobe from '@internationalized/date';
import * as joda from '@js-joda/core';
import { BusinessCalendar, PlainDate, PlainDateTime, PlainTime, YearMonth } from 'centime';
import * as fns from 'date-fns';
import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import { operationsOn } from './operation.js';
import * as inputs from './time-inputs.js';

const { ADOBE, asCount, asDate, asMoment, asOrder, DATES, dateTexts, instantTexts, jodaZoneAt, zoneAt } = inputs;
const { ChronoUnit, DayOfWeek, TemporalAdjusters } = joda;
const MONDAY = 1;

const timeTexts = instantTexts.map((text) => text.slice(11, 19));
const dateTimeTexts = instantTexts.map((text) => text.slice(0, 19));
const monthTexts = instantTexts.map((text) => text.slice(0, 7));
const asTime = (time) => (typeof time === 'boolean' ? time : String(PlainTime.parse(time.toString())));
const asDateTime = (dateTime) =>
  typeof dateTime === 'boolean' ? dateTime : String(PlainDateTime.parse(dateTime.toString()));

const onDates = operationsOn(DATES, asDate);
const onTimes = operationsOn(
  {
    Centime: timeTexts.map((text) => PlainTime.parse(text)),
    'js-joda': timeTexts.map((text) => joda.LocalTime.parse(text)),
    [ADOBE]: timeTexts.map(adobe.parseTime),
    Temporal: (Temporal) => timeTexts.map((text) => Temporal.PlainTime.from(text)),
  },
  asTime,
);
const onDateTimes = operationsOn(
  {
    Centime: dateTimeTexts.map((text) => PlainDateTime.parse(text)),
    'js-joda': dateTimeTexts.map((text) => joda.LocalDateTime.parse(text)),
    [ADOBE]: dateTimeTexts.map(adobe.parseDateTime),
    Temporal: (Temporal) => dateTimeTexts.map((text) => Temporal.PlainDateTime.from(text)),
  },
  asDateTime,
);
const onMonths = operationsOn(
  {
    Centime: monthTexts.map((text) => YearMonth.parse(text)),
    'js-joda': monthTexts.map((text) => joda.YearMonth.parse(text)),
    Temporal: (Temporal) => monthTexts.map((text) => Temporal.PlainYearMonth.from(text)),
  },
  String,
);
const weekdays = BusinessCalendar.of({});

export const DATE_CASES = [
  operationsOn(dateTexts, asDate)('PlainDate.parse', {
    Centime: (text) => PlainDate.parse(text),
    'js-joda': (text) => joda.LocalDate.parse(text),
    Luxon: (text) => DateTime.fromISO(text, { zone: 'utc' }),
    dayjs: (text) => dayjs(text),
    'date-fns': (text) => fns.parseISO(text),
    [ADOBE]: (text) => adobe.parseDate(text),
    Temporal: (text, _other, _index, Temporal) => Temporal.PlainDate.from(text),
  }),
  operationsOn(DATES.Centime, asDate)('PlainDate.of', {
    Centime: ({ year, month, day }) => PlainDate.of(year, month, day),
    'js-joda': ({ year, month, day }) => joda.LocalDate.of(year, month, day),
    Luxon: ({ year, month, day }) => DateTime.utc(year, month, day),
    [ADOBE]: ({ year, month, day }) => new adobe.CalendarDate(year, month, day),
    Temporal: ({ year, month, day }, _other, _index, Temporal) => new Temporal.PlainDate(year, month, day),
  }),
  onDates('PlainDate#toString', {
    Centime: (a) => a.toString(),
    'js-joda': (a) => a.toString(),
    Luxon: (a) => a.toISODate(),
    dayjs: (a) => a.format('YYYY-MM-DD'),
    'date-fns': (a) => fns.formatISO(a, { representation: 'date' }),
    [ADOBE]: (a) => a.toString(),
    Temporal: (a) => a.toString(),
  }),
  onDates('PlainDate#equals', {
    Centime: (a, b) => a.equals(b),
    'js-joda': (a, b) => a.equals(b),
    Luxon: (a, b) => a.equals(b),
    'date-fns': (a, b) => fns.isEqual(a, b),
    [ADOBE]: (a, b) => adobe.isEqualDay(a, b),
    Temporal: (a, b) => a.equals(b),
  }),
  onDates(
    'PlainDate.compare',
    {
      Centime: (a, b) => PlainDate.compare(a, b),
      'js-joda': (a, b) => a.compareTo(b),
      'date-fns': (a, b) => fns.compareAsc(a, b),
      [ADOBE]: (a, b) => a.compare(b),
      Temporal: (a, b, _index, Temporal) => Temporal.PlainDate.compare(a, b),
    },
    { answer: asOrder },
  ),
  onDates('PlainDate#plus days', {
    Centime: (a) => a.plus({ days: 30 }),
    'js-joda': (a) => a.plusDays(30),
    Luxon: (a) => a.plus({ days: 30 }),
    dayjs: (a) => a.add(30, 'day'),
    'date-fns': (a) => fns.addDays(a, 30),
    [ADOBE]: (a) => a.add({ days: 30 }),
    Temporal: (a) => a.add({ days: 30 }),
  }),
  onDates('PlainDate#minus months', {
    Centime: (a) => a.minus({ months: 3 }),
    'js-joda': (a) => a.minusMonths(3),
    Luxon: (a) => a.minus({ months: 3 }),
    dayjs: (a) => a.subtract(3, 'month'),
    'date-fns': (a) => fns.subMonths(a, 3),
    [ADOBE]: (a) => a.subtract({ months: 3 }),
    Temporal: (a) => a.subtract({ months: 3 }),
  }),
  onDates('PlainDate#with', {
    Centime: (a) => a.with({ day: 15 }),
    'js-joda': (a) => a.withDayOfMonth(15),
    Luxon: (a) => a.set({ day: 15 }),
    dayjs: (a) => a.date(15),
    'date-fns': (a) => fns.setDate(a, 15),
    [ADOBE]: (a) => a.set({ day: 15 }),
    Temporal: (a) => a.with({ day: 15 }),
  }),
  onDates(
    'PlainDate#until in days',
    {
      Centime: (a, b) => a.until(b),
      'js-joda': (a, b) => a.until(b, ChronoUnit.DAYS),
      Luxon: (a, b) => b.diff(a, 'days'),
      dayjs: (a, b) => b.diff(a, 'day'),
      'date-fns': (a, b) => fns.differenceInCalendarDays(b, a),
      Temporal: (a, b) => a.until(b),
    },
    { answer: asCount('days') },
  ),
  onDates(
    'PlainDate#until in months',
    {
      Centime: (a, b) => a.until(b, { largestUnit: 'month' }),
      'js-joda': (a, b) => a.until(b, ChronoUnit.MONTHS),
      Temporal: (a, b) => a.until(b, { largestUnit: 'month' }),
    },
    { answer: asCount('months') },
  ),
  onDates('PlainDate#startOf week', {
    Centime: (a) => a.startOf('week'),
    'js-joda': (a) => a.with(DayOfWeek.MONDAY),
    Luxon: (a) => a.startOf('week'),
    dayjs: (a) => a.startOf('isoWeek'),
    'date-fns': (a) => fns.startOfISOWeek(a),
    [ADOBE]: (a) => adobe.startOfWeek(a, 'de-DE'),
  }),
  onDates('PlainDate#endOf month', {
    Centime: (a) => a.endOf('month'),
    'js-joda': (a) => a.with(TemporalAdjusters.lastDayOfMonth()),
    Luxon: (a) => a.endOf('month'),
    dayjs: (a) => a.endOf('month'),
    'date-fns': (a) => fns.lastDayOfMonth(a),
    [ADOBE]: (a) => adobe.endOfMonth(a),
  }),
  onDates('PlainDate#next', {
    Centime: (a) => a.next(MONDAY),
    'js-joda': (a) => a.with(TemporalAdjusters.next(DayOfWeek.MONDAY)),
    'date-fns': (a) => fns.nextMonday(a),
  }),
  onDates('PlainDate#nthWeekday', {
    Centime: (a) => a.nthWeekday(3, MONDAY),
    'js-joda': (a) => a.with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.MONDAY)),
  }),
  onDates('PlainDate#dayOfWeek', {
    Centime: (a) => a.dayOfWeek,
    'js-joda': (a) => a.dayOfWeek().value(),
    Luxon: (a) => a.weekday,
    dayjs: (a) => a.isoWeekday(),
    'date-fns': (a) => fns.getISODay(a),
    Temporal: (a) => a.dayOfWeek,
  }),
  onDates('PlainDate#weekOfYear', {
    Centime: (a) => a.weekOfYear,
    'js-joda': (a) => a.isoWeekOfWeekyear(),
    Luxon: (a) => a.weekNumber,
    dayjs: (a) => a.isoWeek(),
    'date-fns': (a) => fns.getISOWeek(a),
    Temporal: (a) => a.weekOfYear,
  }),
  onDates(
    'PlainDate#atStartOfDay',
    {
      Centime: (a, _b, index) => a.atStartOfDay(zoneAt(index)),
      'js-joda': (a, _b, index) => a.atStartOfDay(jodaZoneAt(index)),
      [ADOBE]: (a, _b, index) => adobe.toZoned(a, zoneAt(index)),
      Temporal: (a, _b, index) => a.toZonedDateTime(zoneAt(index)),
    },
    { answer: asMoment },
  ),
  onDates('BusinessCalendar#plusBusinessDays', {
    Centime: (a) => weekdays.plusBusinessDays(a, 12),
    'date-fns': (a) => fns.addBusinessDays(a, 12),
  }),
  onDates('BusinessCalendar#isBusinessDay', {
    Centime: (a) => weekdays.isBusinessDay(a),
    'date-fns': (a) => !fns.isWeekend(a),
    [ADOBE]: (a) => adobe.isWeekday(a, 'de-DE'),
  }),
  operationsOn(monthTexts, String)('YearMonth.parse', {
    Centime: (text) => YearMonth.parse(text),
    'js-joda': (text) => joda.YearMonth.parse(text),
    Temporal: (text, _other, _index, Temporal) => Temporal.PlainYearMonth.from(text),
  }),
  onMonths(
    'YearMonth.compare',
    {
      Centime: (a, b) => YearMonth.compare(a, b),
      'js-joda': (a, b) => a.compareTo(b),

      Temporal: (a, b, _index, Temporal) => Temporal.PlainYearMonth.compare(a, b),
    },
    { answer: asOrder },
  ),
  onMonths(
    'YearMonth#until',
    {
      Centime: (a, b) => a.until(b, { largestUnit: 'month' }),
      'js-joda': (a, b) => a.until(b, ChronoUnit.MONTHS),
      Temporal: (a, b) => a.until(b, { largestUnit: 'month' }),
    },
    { answer: asCount('months') },
  ),
  onMonths('YearMonth#plus', {
    Centime: (a) => a.plus({ months: 5 }),
    'js-joda': (a) => a.plusMonths(5),
    Temporal: (a) => a.add({ months: 5 }),
  }),
  operationsOn(timeTexts, asTime)('PlainTime.parse', {
    Centime: (text) => PlainTime.parse(text),
    'js-joda': (text) => joda.LocalTime.parse(text),
    [ADOBE]: (text) => adobe.parseTime(text),
    Temporal: (text, _other, _index, Temporal) => Temporal.PlainTime.from(text),
  }),
  onTimes('PlainTime#plus', {
    Centime: (a) => a.plus({ minutes: 90 }),
    'js-joda': (a) => a.plusMinutes(90),
    [ADOBE]: (a) => a.add({ minutes: 90 }),
    Temporal: (a) => a.add({ minutes: 90 }),
  }),
  onTimes(
    'PlainTime.compare',
    {
      Centime: (a, b) => PlainTime.compare(a, b),
      'js-joda': (a, b) => a.compareTo(b),
      [ADOBE]: (a, b) => a.compare(b),
      Temporal: (a, b, _index, Temporal) => Temporal.PlainTime.compare(a, b),
    },
    { answer: asOrder },
  ),
  onTimes('PlainTime#equals', {
    Centime: (a, b) => a.equals(b),
    'js-joda': (a, b) => a.equals(b),
    Temporal: (a, b) => a.equals(b),
  }),
  onTimes('PlainTime#toString', {
    Centime: (a) => a.toString(),
    'js-joda': (a) => a.toString(),
    [ADOBE]: (a) => a.toString(),
    Temporal: (a) => a.toString(),
  }),
  onTimes('PlainTime#with', {
    Centime: (a) => a.with({ hour: 9 }),
    'js-joda': (a) => a.withHour(9),
    [ADOBE]: (a) => a.set({ hour: 9 }),
    Temporal: (a) => a.with({ hour: 9 }),
  }),
  onTimes('PlainTime#round', {
    Centime: (a) => a.round({ smallestUnit: 'minute', roundingMode: 'floor' }),
    'js-joda': (a) => a.truncatedTo(ChronoUnit.MINUTES),
    Temporal: (a) => a.round({ smallestUnit: 'minute', roundingMode: 'floor' }),
  }),
  onTimes(
    'PlainTime#until',
    {
      Centime: (a, b) => a.until(b, { largestUnit: 'minute' }),
      'js-joda': (a, b) => a.until(b, ChronoUnit.MINUTES),
      Temporal: (a, b) => a.until(b, { largestUnit: 'minute' }),
    },
    { answer: asCount('minutes') },
  ),
  operationsOn(dateTimeTexts, asDateTime)('PlainDateTime.parse', {
    Centime: (text) => PlainDateTime.parse(text),
    'js-joda': (text) => joda.LocalDateTime.parse(text),
    [ADOBE]: (text) => adobe.parseDateTime(text),
    Temporal: (text, _other, _index, Temporal) => Temporal.PlainDateTime.from(text),
  }),
  onDateTimes('PlainDateTime#toString', {
    Centime: (a) => a.toString(),
    'js-joda': (a) => a.toString(),
    [ADOBE]: (a) => a.toString(),
    Temporal: (a) => a.toString(),
  }),
  onDateTimes('PlainDateTime#equals', {
    Centime: (a, b) => a.equals(b),
    'js-joda': (a, b) => a.equals(b),
    Temporal: (a, b) => a.equals(b),
  }),
  onDateTimes(
    'PlainDateTime.compare',
    {
      Centime: (a, b) => PlainDateTime.compare(a, b),
      'js-joda': (a, b) => a.compareTo(b),
      [ADOBE]: (a, b) => a.compare(b),
      Temporal: (a, b, _index, Temporal) => Temporal.PlainDateTime.compare(a, b),
    },
    { answer: asOrder },
  ),
  onDateTimes('PlainDateTime#with', {
    Centime: (a) => a.with({ hour: 9 }),
    'js-joda': (a) => a.withHour(9),
    [ADOBE]: (a) => a.set({ hour: 9 }),
    Temporal: (a) => a.with({ hour: 9 }),
  }),
  onDateTimes('PlainDateTime#round', {
    Centime: (a) => a.round({ smallestUnit: 'minute', roundingMode: 'floor' }),
    'js-joda': (a) => a.truncatedTo(ChronoUnit.MINUTES),
    Temporal: (a) => a.round({ smallestUnit: 'minute', roundingMode: 'floor' }),
  }),
  onDateTimes(
    'PlainDateTime#until',
    {
      Centime: (a, b) => a.until(b, { largestUnit: 'day' }),
      'js-joda': (a, b) => a.until(b, ChronoUnit.DAYS),
      Temporal: (a, b) => a.until(b, { largestUnit: 'day' }),
    },
    { answer: asCount('days') },
  ),
  onDateTimes('PlainDateTime#plus', {
    Centime: (a) => a.plus({ hours: 36 }),
    'js-joda': (a) => a.plusHours(36),
    [ADOBE]: (a) => a.add({ hours: 36 }),
    Temporal: (a) => a.add({ hours: 36 }),
  }),
  onDateTimes(
    'PlainDateTime#inZone',
    {
      Centime: (a, _b, index) => a.inZone(zoneAt(index)),
      'js-joda': (a, _b, index) => a.atZone(jodaZoneAt(index)),
      [ADOBE]: (a, _b, index) => adobe.toZoned(a, zoneAt(index)),
      Temporal: (a, _b, index) => a.toZonedDateTime(zoneAt(index)),
    },
    { answer: asMoment },
  ),
];
