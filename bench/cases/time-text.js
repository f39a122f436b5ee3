import * as joda from '@js-joda/core';
import { Instant } from 'centime';
import { formatPattern, parsePattern } from 'centime/pattern';
import * as fns from 'date-fns';
import { formatInTimeZone } from 'date-fns-tz';
import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import { operationsOn } from './operation.js';
import { asMoment, DATES, INSTANTS, instantTexts, jodaZoneAt, zoneAt } from './time-inputs.js';

const withPlainSpaces = (text) => text.replace(/\s/g, ' ');
const onInstants = operationsOn(INSTANTS, withPlainSpaces);
const styles = [0, 1, 2, 3].map((index) => ({ timeZone: zoneAt(index), dateStyle: 'medium', timeStyle: 'short' }));
const styleAt = (index) => styles[index % styles.length];
const MEDIUM = { dateStyle: 'medium' };

const NUMERIC = 'yyyy-MM-dd HH:mm xxx';
const NAMED = 'EEE d MMM yyyy HH:mm zzz';
const TYPED = 'yyyy-MM-dd HH:mm:ss';
const JODA_NUMERIC = joda.DateTimeFormatter.ofPattern(NUMERIC);
const JODA_TYPED = joda.DateTimeFormatter.ofPattern(TYPED);
const typedTexts = instantTexts.map((text) => text.slice(0, 19).replace('T', ' '));
const httpTexts = INSTANTS.Centime.map((instant) => instant.toHttpDate());

/** For each input, a moment 2 to 21 hours later, where all libraries word the difference alike. */
const hoursLater = (index) => 2 + (index % 20);
const NOWS = {
  centime: INSTANTS.Centime.map((instant, index) => instant.plus({ hours: hoursLater(index) })),
  luxon: INSTANTS.Luxon.map((instant, index) => instant.plus({ hours: hoursLater(index) })),
  dayjs: INSTANTS.dayjs.map((instant, index) => instant.add(hoursLater(index), 'hour')),
  dates: INSTANTS['date-fns'].map((instant, index) => fns.addHours(instant, hoursLater(index))),
};

export const TEXT_CASES = [
  onInstants(
    'Instant#format in a zone',
    {
      Centime: (a, _b, index) => a.format('en-US', styleAt(index)),
      Luxon: (a, _b, index) => a.toLocaleString(styleAt(index), { locale: 'en-US' }),
      'date-fns-tz': (a, _b, index) => formatInTimeZone(a, zoneAt(index), 'PP, p'),
      Temporal: (a, _b, index) => a.toLocaleString('en-US', styleAt(index)),
    },
    { lead: 4 },
  ),
  operationsOn(DATES, withPlainSpaces)('PlainDate#format', {
    Centime: (a) => a.format('en-US', MEDIUM),
    Luxon: (a) => a.toLocaleString(MEDIUM, { locale: 'en-US' }),
    dayjs: (a) => a.format('MMM D, YYYY'),
    'date-fns': (a) => fns.format(a, 'PP'),
    Temporal: (a) => a.toLocaleString('en-US', MEDIUM),
  }),
  onInstants('Instant#formatRelative', {
    Centime: (a, _b, index) => a.formatRelative('en-US', { now: NOWS.centime[index] }),
    Luxon: (a, _b, index) => a.toRelative({ base: NOWS.luxon[index], locale: 'en-US' }),
    dayjs: (a, _b, index) => a.from(NOWS.dayjs[index]),
    'date-fns': (a, _b, index) => fns.formatDistanceStrict(a, NOWS.dates[index], { addSuffix: true }),
  }),
  onInstants(
    'formatPattern, numbers',
    {
      Centime: (a, _b, index) => formatPattern(a, NUMERIC, { timeZone: zoneAt(index) }),
      'js-joda': (a, _b, index) => a.atZone(jodaZoneAt(index)).format(JODA_NUMERIC),
      Luxon: (a, _b, index) => a.setZone(zoneAt(index)).toFormat('yyyy-MM-dd HH:mm ZZ'),
      'date-fns-tz': (a, _b, index) => formatInTimeZone(a, zoneAt(index), NUMERIC),
    },
    { lead: 2 },
  ),
  onInstants(
    'formatPattern, names',
    {
      Centime: (a, _b, index) => formatPattern(a, NAMED, { timeZone: zoneAt(index) }),
      Luxon: (a, _b, index) => a.setZone(zoneAt(index)).toFormat('EEE d MMM yyyy HH:mm ZZZZ', { locale: 'en-US' }),
      'date-fns-tz': (a, _b, index) => formatInTimeZone(a, zoneAt(index), NAMED),
    },
    { lead: 2 },
  ),
  operationsOn(typedTexts, asMoment)('parsePattern, numbers', {
    Centime: (text) => parsePattern(text, TYPED, { timeZone: 'UTC' }),
    'js-joda': (text) => joda.LocalDateTime.parse(text, JODA_TYPED).atZone(joda.ZoneOffset.UTC),
    Luxon: (text) => DateTime.fromFormat(text, TYPED, { zone: 'utc' }),
    dayjs: (text) => dayjs(text, 'YYYY-MM-DD HH:mm:ss'),
    'date-fns': (text) => fns.parse(text, TYPED, 0),
  }),
  onInstants('Instant#toHttpDate', {
    Centime: (a) => a.toHttpDate(),
    Luxon: (a) => a.toHTTP(),
    dayjs: (a) => a.toString(),
    'date-fns': (a) => fns.formatRFC7231(a),
  }),
  operationsOn(httpTexts, asMoment)('Instant.fromHttpDate', {
    Centime: (text) => Instant.fromHttpDate(text),
    Luxon: (text) => DateTime.fromHTTP(text),
  }),
];
