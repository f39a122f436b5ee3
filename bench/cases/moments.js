import * as adobe from '@internationalized/date';
import * as joda from '@js-joda/core';
import { Expiry, Instant, ZonedDateTime } from 'centime';
import * as fns from 'date-fns';
import { fromZonedTime, toDate, toZonedTime } from 'date-fns-tz';
import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import { operationsOn } from './operation.js';
import * as inputs from './time-inputs.js';

const { ADOBE, asCount, asDate, asMoment, asOrder, INSTANTS, JODA_PARIS, jodaZoneAt, PARIS, ZONED, zoneAt } = inputs;
const { ChronoUnit } = joda;
const onInstants = operationsOn(INSTANTS, asMoment);
const onZoned = operationsOn(ZONED, asMoment);
const expiries = ZONED.Centime.map((moment) => Expiry.at(moment));
/** From 04:00 on, since Luxon settles a repeated hour by the offset that the zone has today. */
const zonedFields = ZONED.Centime.map(({ year, month, day, hour }) => ({ year, month, day, hour: Math.max(hour, 4) }));
const zonedTexts = ZONED.Centime.map(String);

export const MOMENT_CASES = [
  operationsOn(inputs.instantTexts, asMoment)(
    'Instant.parse',
    {
      Centime: (text) => Instant.parse(text),
      'js-joda': (text) => joda.Instant.parse(text),
      Luxon: (text) => DateTime.fromISO(text, { zone: 'utc' }),
      dayjs: (text) => dayjs(text),
      'date-fns': (text) => fns.parseISO(text),
      'date-fns-tz': (text) => toDate(text),
      [ADOBE]: (text) => adobe.parseAbsolute(text, 'UTC'),
      Temporal: (text, _other, _index, Temporal) => Temporal.Instant.from(text),
    },
    { lead: 10 },
  ),
  operationsOn(inputs.epochMilliseconds, asMoment)('Instant.fromEpochMilliseconds', {
    Centime: (time) => Instant.fromEpochMilliseconds(time),
    'js-joda': (time) => joda.Instant.ofEpochMilli(time),
    Luxon: (time) => DateTime.fromMillis(time, { zone: 'utc' }),
    dayjs: (time) => dayjs(time),
    [ADOBE]: (time) => adobe.fromAbsolute(time, 'UTC'),
    Temporal: (time, _other, _index, Temporal) => Temporal.Instant.fromEpochMilliseconds(time),
  }),
  operationsOn(INSTANTS['date-fns'], asMoment)('Instant.fromDate', {
    Centime: (date) => Instant.fromDate(date),
    'js-joda': (date) => joda.Instant.ofEpochMilli(date.getTime()),
    Luxon: (date) => DateTime.fromJSDate(date, { zone: 'utc' }),
    dayjs: (date) => dayjs(date),
    [ADOBE]: (date) => adobe.fromDate(date, 'UTC'),
  }),
  onInstants(
    'Instant.now',
    {
      Centime: () => Instant.now(),
      'js-joda': () => joda.Instant.now(),
      Luxon: () => DateTime.utc(),
      dayjs: () => dayjs(),
      Temporal: (_a, _b, _index, Temporal) => Temporal.Now.instant(),
    },
    { answer: (now) => Math.abs(asMoment(now) - Date.now()) < 5000 },
  ),
  onInstants('Instant#toDate', {
    Centime: (a) => a.toDate(),
    'js-joda': (a) => joda.convert(a).toDate(),
    Luxon: (a) => a.toJSDate(),
    dayjs: (a) => a.toDate(),
    [ADOBE]: (a) => a.toDate(),
  }),
  onInstants(
    'Instant#toString',
    {
      Centime: (a) => a.toString(),
      'js-joda': (a) => a.toString(),
      Luxon: (a) => a.toISO(),
      dayjs: (a) => a.toISOString(),
      [ADOBE]: (a) => a.toAbsoluteString(),
      Temporal: (a) => a.toString(),
    },
    { lead: 1, answer: Date.parse },
  ),
  onInstants('Instant#equals', {
    Centime: (a, b) => a.equals(b),
    'js-joda': (a, b) => a.equals(b),
    Luxon: (a, b) => a.equals(b),
    dayjs: (a, b) => a.isSame(b),
    'date-fns': (a, b) => fns.isEqual(a, b),
    Temporal: (a, b) => a.equals(b),
  }),
  onInstants('Instant#isBefore', {
    Centime: (a, b) => a.isBefore(b),
    'js-joda': (a, b) => a.isBefore(b),
    Luxon: (a, b) => a < b,
    dayjs: (a, b) => a.isBefore(b),
    'date-fns': (a, b) => fns.isBefore(a, b),
  }),
  onInstants(
    'Instant.compare',
    {
      Centime: (a, b) => Instant.compare(a, b),
      'js-joda': (a, b) => a.compareTo(b),
      'date-fns': (a, b) => fns.compareAsc(a, b),
      [ADOBE]: (a, b) => a.compare(b),
      Temporal: (a, b, _index, Temporal) => Temporal.Instant.compare(a, b),
    },
    { answer: asOrder },
  ),
  onInstants('Instant.min', {
    Centime: (a, b) => Instant.min(a, b),
    Luxon: (a, b) => DateTime.min(a, b),
    dayjs: (a, b) => dayjs.min(a, b),
    'date-fns': (a, b) => fns.min([a, b]),
    [ADOBE]: (a, b) => adobe.minDate(a, b),
  }),
  onInstants('Instant#plus hours', {
    Centime: (a) => a.plus({ hours: 5 }),
    'js-joda': (a) => a.plus(5, ChronoUnit.HOURS),
    Luxon: (a) => a.plus({ hours: 5 }),
    dayjs: (a) => a.add(5, 'hour'),
    'date-fns': (a) => fns.addHours(a, 5),
    [ADOBE]: (a) => a.add({ hours: 5 }),
    Temporal: (a) => a.add({ hours: 5 }),
  }),
  onInstants(
    'Instant#until',
    {
      Centime: (a, b) => a.until(b),
      'js-joda': (a, b) => a.until(b, ChronoUnit.SECONDS),
      Luxon: (a, b) => b.diff(a, 'seconds'),
      dayjs: (a, b) => b.diff(a, 'second'),
      'date-fns': (a, b) => fns.differenceInSeconds(b, a),
      Temporal: (a, b) => a.until(b),
    },
    { answer: asCount('seconds') },
  ),
  onInstants('Instant#round', {
    Centime: (a) => a.round({ smallestUnit: 'minute', roundingMode: 'floor' }),
    'js-joda': (a) => a.truncatedTo(ChronoUnit.MINUTES),
    Luxon: (a) => a.startOf('minute'),
    dayjs: (a) => a.startOf('minute'),
    'date-fns': (a) => fns.startOfMinute(a),
    Temporal: (a) => a.round({ smallestUnit: 'minute', roundingMode: 'floor' }),
  }),
  onInstants('Instant#inZone', {
    Centime: (a, _b, index) => a.inZone(zoneAt(index)),
    'js-joda': (a, _b, index) => a.atZone(jodaZoneAt(index)),
    Luxon: (a, _b, index) => a.setZone(zoneAt(index)),
    [ADOBE]: (a, _b, index) => adobe.toTimeZone(a, zoneAt(index)),
    Temporal: (a, _b, index) => a.toZonedDateTimeISO(zoneAt(index)),
  }),
  onInstants(
    'A month later in a zone',
    {
      Centime: (a, _b, index) => a.inZone(zoneAt(index)).plus({ months: 1 }).toInstant(),
      'js-joda': (a, _b, index) => a.atZone(jodaZoneAt(index)).plusMonths(1).toInstant(),
      Luxon: (a, _b, index) => a.setZone(zoneAt(index)).plus({ months: 1 }).toMillis(),
      'date-fns-tz': (a, _b, index) => fromZonedTime(fns.addMonths(toZonedTime(a, zoneAt(index)), 1), zoneAt(index)),
      [ADOBE]: (a, _b, index) => adobe.toTimeZone(a, zoneAt(index)).add({ months: 1 }),
      Temporal: (a, _b, index) => a.toZonedDateTimeISO(zoneAt(index)).add({ months: 1 }).toInstant(),
    },
    { lead: 2 },
  ),
  operationsOn(zonedFields, asMoment)('ZonedDateTime.of', {
    Centime: ({ year, month, day, hour }) => ZonedDateTime.of({ year, month, day, hour, timeZone: PARIS }),
    'js-joda': ({ year, month, day, hour }) =>
      joda.ZonedDateTime.of(joda.LocalDateTime.of(year, month, day, hour, 0), JODA_PARIS),
    Luxon: (fields) => DateTime.fromObject(fields, { zone: PARIS }),
    [ADOBE]: ({ year, month, day, hour }) => adobe.toZoned(new adobe.CalendarDateTime(year, month, day, hour), PARIS),
    Temporal: ({ year, month, day, hour }, _other, _index, Temporal) =>
      Temporal.ZonedDateTime.from({ year, month, day, hour, timeZone: PARIS }),
  }),
  operationsOn(zonedTexts, asMoment)('ZonedDateTime.parse', {
    Centime: (text) => ZonedDateTime.parse(text),
    'js-joda': (text) => joda.ZonedDateTime.parse(text),
    Luxon: (text) => DateTime.fromISO(text, { setZone: true }),
    [ADOBE]: (text) => adobe.parseZonedDateTime(text),
    Temporal: (text, _other, _index, Temporal) => Temporal.ZonedDateTime.from(text),
  }),
  onZoned(
    'ZonedDateTime#toString',
    {
      Centime: (a) => a.toString(),
      'js-joda': (a) => a.toString(),
      Luxon: (a) => a.toISO({ extendedZone: true }),
      [ADOBE]: (a) => a.toString(),
      Temporal: (a) => a.toString(),
    },
    { answer: (text) => String(ZonedDateTime.parse(text)) },
  ),
  onZoned('ZonedDateTime#equals', {
    Centime: (a, b) => a.equals(b),
    'js-joda': (a, b) => a.equals(b),
    Luxon: (a, b) => a.equals(b),
    Temporal: (a, b) => a.equals(b),
  }),
  onZoned(
    'ZonedDateTime.compare',
    {
      Centime: (a, b) => ZonedDateTime.compare(a, b),
      'js-joda': (a, b) => a.compareTo(b),
      [ADOBE]: (a, b) => a.compare(b),
      Temporal: (a, b, _index, Temporal) => Temporal.ZonedDateTime.compare(a, b),
    },
    { answer: asOrder },
  ),
  onZoned('ZonedDateTime#dayOfWeek', {
    Centime: (a) => a.dayOfWeek,
    'js-joda': (a) => a.dayOfWeek().value(),
    Luxon: (a) => a.weekday,
    Temporal: (a) => a.dayOfWeek,
  }),
  onZoned('ZonedDateTime#hour', {
    Centime: (a) => a.hour,
    'js-joda': (a) => a.hour(),
    Luxon: (a) => a.hour,
    [ADOBE]: (a) => a.hour,
    Temporal: (a) => a.hour,
  }),
  onZoned('ZonedDateTime#plus days', {
    Centime: (a) => a.plus({ days: 14 }),
    'js-joda': (a) => a.plusDays(14),
    Luxon: (a) => a.plus({ days: 14 }),
    [ADOBE]: (a) => a.add({ days: 14 }),
    Temporal: (a) => a.add({ days: 14 }),
  }),
  onZoned('ZonedDateTime#with', {
    Centime: (a) => a.with({ hour: 9 }),
    'js-joda': (a) => a.withHour(9),
    Luxon: (a) => a.set({ hour: 9 }),
    [ADOBE]: (a) => a.set({ hour: 9 }),
    Temporal: (a) => a.with({ hour: 9 }),
  }),
  onZoned('ZonedDateTime#round', {
    Centime: (a) => a.round({ smallestUnit: 'hour', roundingMode: 'floor' }),
    'js-joda': (a) => a.truncatedTo(ChronoUnit.HOURS),
    Luxon: (a) => a.startOf('hour'),
    Temporal: (a) => a.round({ smallestUnit: 'hour', roundingMode: 'floor' }),
  }),
  onZoned('ZonedDateTime#startOf day', {
    Centime: (a) => a.startOf('day'),
    'js-joda': (a) => a.truncatedTo(ChronoUnit.DAYS),
    Luxon: (a) => a.startOf('day'),
    Temporal: (a) => a.startOfDay(),
  }),
  onZoned(
    'ZonedDateTime#until in hours',
    {
      Centime: (a, b) => a.until(b),
      'js-joda': (a, b) => a.until(b, ChronoUnit.HOURS),
      Luxon: (a, b) => b.diff(a, 'hours'),
      Temporal: (a, b) => a.until(b),
    },
    { answer: asCount('hours') },
  ),
  onZoned(
    'ZonedDateTime#until in days',
    {
      Centime: (a, b) => a.until(b, { largestUnit: 'day' }),
      'js-joda': (a, b) => a.until(b, ChronoUnit.DAYS),
      Luxon: (a, b) => b.diff(a, 'days'),
      Temporal: (a, b) => a.until(b, { largestUnit: 'day' }),
    },
    { answer: asCount('days') },
  ),
  onZoned(
    'ZonedDateTime#toPlainDate',
    {
      Centime: (a) => a.toPlainDate(),
      'js-joda': (a) => a.toLocalDate(),
      [ADOBE]: (a) => adobe.toCalendarDate(a),
      Temporal: (a) => a.toPlainDate(),
    },
    { answer: asDate },
  ),
  onZoned('Expiry.after', {
    Centime: (a) => Expiry.after(a, 'P1M').expiresAt,
    'js-joda': (a) => a.plusMonths(1),
    Luxon: (a) => a.plus({ months: 1 }),
    [ADOBE]: (a) => a.add({ months: 1 }),
    Temporal: (a) => a.add({ months: 1 }),
  }),
  onInstants('Expiry#isExpired', {
    Centime: (_a, now, index) => expiries[index].isExpired(now),
    'js-joda': (end, now) => !now.isBefore(end),
    Luxon: (end, now) => now >= end,
    dayjs: (end, now) => !now.isBefore(end),
    'date-fns': (end, now) => !fns.isBefore(now, end),
  }),
];
