import * as joda from '@js-joda/core';
import '@js-joda/timezone';
import { Temporal as JsTemporal } from '@js-temporal/polyfill';
import { Instant } from 'centime';
import { formatPattern } from 'centime/pattern';
import { formatInTimeZone, fromZonedTime, toDate, toZonedTime } from 'date-fns-tz';
import { addMonths } from 'date-fns/addMonths';
import { DateTime } from 'luxon';
import { Temporal as Fullcalendar } from 'temporal-polyfill/implementation';
import { randomInts } from './measure.js';

const ZONES = ['America/New_York', 'Europe/Paris', 'Asia/Tokyo', 'Australia/Sydney'];
const zoneOf = (index) => ZONES[index & 3];
const jodaZones = ZONES.map((zone) => joda.ZoneId.of(zone));

// Any millisecond from 2020 to 2029.
const times = randomInts(256, 315_000_000).map(
  (seconds, index) => (1_577_836_800 + seconds) * 1000 + ((index * 37) % 1000),
);
const dates = times.map((time) => new Date(time));
const texts = dates.map((date) => date.toISOString());
const ours = times.map(Instant.fromEpochMilliseconds);
const luxons = times.map((time) => DateTime.fromMillis(time, { zone: 'utc' }));
const jodas = times.map((time) => joda.Instant.ofEpochMilli(time));

const epoch = (moment) => moment.epochMilliseconds;
const spaces = (text) => text.replace(/\s/g, ' ');

/** One contender for each polyfill. */
function polyfills(contender) {
  const of = (Temporal) =>
    contender(
      Temporal,
      times.map((time) => Temporal.Instant.fromEpochMilliseconds(time)),
    );
  return { '@js-temporal/polyfill': of(JsTemporal), 'temporal-polyfill': of(Fullcalendar) };
}

const styles = ZONES.map((timeZone) => ({ timeZone, dateStyle: 'medium', timeStyle: 'short' }));
const formatters = styles.map((options) => new Intl.DateTimeFormat('en-US', options));
const NUMERIC = 'yyyy-MM-dd HH:mm xxx';
const NAMED = 'EEE d MMM yyyy HH:mm zzz';
const jodaPattern = joda.DateTimeFormatter.ofPattern(NUMERIC);

export const TIME_CASES = [
  {
    name: 'Instant.parse',
    required: 10,
    centime: [texts, (text) => Instant.parse(text), epoch],
    peers: {
      ...polyfills((Temporal) => [texts, (text) => Temporal.Instant.from(text), epoch]),
      Luxon: [texts, (text) => DateTime.fromISO(text, { zone: 'utc' }), Number],
      'js-joda': [texts, (text) => joda.Instant.parse(text), (moment) => moment.toEpochMilli()],
      'date-fns-tz': [texts, (text) => toDate(text), Number],
    },
    platform: { Date: [texts, (text) => new Date(text), Number] },
  },
  {
    name: 'Instant#toString',
    required: 1,
    centime: [ours, (moment) => moment.toString(), Date.parse],
    peers: {
      ...polyfills((_, moments) => [moments, (moment) => moment.toString(), Date.parse]),
      Luxon: [luxons, (moment) => moment.toISO(), Date.parse],
      'js-joda': [jodas, (moment) => moment.toString(), Date.parse],
    },
    platform: { Date: [dates, (date) => date.toISOString(), Date.parse] },
  },
  {
    name: 'a month later in a zone',
    required: 2,
    centime: [ours, (moment, index) => moment.inZone(zoneOf(index)).plus({ months: 1 }).toInstant(), epoch],
    peers: {
      ...polyfills((_, moments) => [
        moments,
        (moment, index) => moment.toZonedDateTimeISO(zoneOf(index)).add({ months: 1 }).toInstant(),
        epoch,
      ]),
      Luxon: [luxons, (moment, index) => moment.setZone(zoneOf(index)).plus({ months: 1 }).toMillis(), Number],
      'js-joda': [
        jodas,
        (moment, index) =>
          moment
            .atZone(jodaZones[index & 3])
            .plusMonths(1)
            .toInstant(),
        (moment) => moment.toEpochMilli(),
      ],
      'date-fns-tz': [
        dates,
        (date, index) => fromZonedTime(addMonths(toZonedTime(date, zoneOf(index)), 1), zoneOf(index)),
        Number,
      ],
    },
  },
  {
    name: 'Instant#format in a zone',
    required: 4,
    centime: [ours, (moment, index) => moment.format('en-US', styles[index & 3]), spaces],
    peers: {
      ...polyfills((_, moments) => [
        moments,
        (moment, index) => moment.toLocaleString('en-US', styles[index & 3]),
        spaces,
      ]),
      Luxon: [luxons, (moment, index) => moment.toLocaleString(styles[index & 3], { locale: 'en-US' }), spaces],
      'date-fns-tz': [dates, (date, index) => formatInTimeZone(date, zoneOf(index), 'PP, p'), spaces],
    },
    platform: { 'cached Intl': [times, (time, index) => formatters[index & 3].format(time), spaces] },
  },
  {
    name: 'formatPattern, numbers',
    required: 2,
    centime: [ours, (moment, index) => formatPattern(moment, NUMERIC, { timeZone: zoneOf(index) }), String],
    peers: {
      Luxon: [luxons, (moment, index) => moment.setZone(zoneOf(index)).toFormat('yyyy-MM-dd HH:mm ZZ'), String],
      'js-joda': [jodas, (moment, index) => moment.atZone(jodaZones[index & 3]).format(jodaPattern), String],
      'date-fns-tz': [dates, (date, index) => formatInTimeZone(date, zoneOf(index), NUMERIC), String],
    },
  },
  {
    name: 'formatPattern, names',
    required: 2,
    centime: [ours, (moment, index) => formatPattern(moment, NAMED, { timeZone: zoneOf(index) }), String],
    peers: {
      Luxon: [
        luxons,
        (moment, index) => moment.setZone(zoneOf(index)).toFormat('EEE d MMM yyyy HH:mm ZZZZ', { locale: 'en-US' }),
        String,
      ],
      'date-fns-tz': [dates, (date, index) => formatInTimeZone(date, zoneOf(index), NAMED), String],
    },
  },
];
