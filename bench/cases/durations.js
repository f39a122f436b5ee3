import * as adobe from '@internationalized/date';
import * as joda from '@js-joda/core';
import { Duration, Interval } from 'centime';
import * as fns from 'date-fns';
import dayjs from 'dayjs';
import * as luxon from 'luxon';
import { randomInts } from '../measure.js';
import { operationsOn } from './operation.js';
import { ADOBE, asCount, asMoment, asOrder, INSTANTS } from './time-inputs.js';

const fields = randomInts(256, 86_400).map((seconds) => ({
  hours: 1 + Math.floor(seconds / 3600),
  minutes: 1 + (seconds % 59),
  seconds: 1 + (seconds % 53),
}));
const texts = fields.map(({ hours, minutes, seconds }) => `PT${hours}H${minutes}M${seconds}S`);

/** A duration as seconds. A number, a boolean or text stays as it is. */
function asSeconds(result) {
  if (typeof result !== 'object') return result;
  if (result instanceof joda.Duration) return result.seconds();
  return result.asSeconds?.() ?? result.hours * 3600 + result.minutes * 60 + result.seconds;
}

const onDurations = operationsOn(
  {
    Centime: texts.map((text) => Duration.parse(text)),
    'js-joda': texts.map((text) => joda.Duration.parse(text)),
    Luxon: texts.map((text) => luxon.Duration.fromISO(text, { locale: 'en-US' })),
    'date-fns': fields,
    dayjs: texts.map((text) => dayjs.duration(text)),
    Temporal: (Temporal) => texts.map((text) => Temporal.Duration.from(text)),
  },
  asSeconds,
);

const intervalsOf = (days) => ({
  Centime: INSTANTS.Centime.map((start) => Interval.of(start, start.plus({ days }))),
  Luxon: INSTANTS.Luxon.map((start) => luxon.Interval.after(start, { days })),
  'date-fns': INSTANTS['date-fns'].map((start) => ({ start, end: fns.addDays(start, days) })),
});
const asEnds = (interval) => interval && [asMoment(interval.start), asMoment(interval.end)];
const onIntervals = operationsOn(intervalsOf(1000), String);
/** These are longer than the decade in which they start, so any two have a union. */
const onOverlapping = operationsOn(intervalsOf(4000), asEnds);

export const DURATION_CASES = [
  operationsOn(texts, asSeconds)('Duration.parse', {
    Centime: (text) => Duration.parse(text),
    'js-joda': (text) => joda.Duration.parse(text),
    Luxon: (text) => luxon.Duration.fromISO(text),
    dayjs: (text) => dayjs.duration(text),
    [ADOBE]: (text) => adobe.parseDuration(text),
    Temporal: (text, _other, _index, Temporal) => Temporal.Duration.from(text),
  }),
  operationsOn(fields, asSeconds)('Duration.of', {
    Centime: (given) => Duration.of(given),
    'js-joda': ({ hours, minutes, seconds }) => joda.Duration.ofHours(hours).plusMinutes(minutes).plusSeconds(seconds),
    Luxon: (given) => luxon.Duration.fromObject(given),
    dayjs: (given) => dayjs.duration(given),
    Temporal: (given, _other, _index, Temporal) => Temporal.Duration.from(given),
  }),
  onDurations('Duration#toString', {
    Centime: (a) => a.toString(),
    'js-joda': (a) => a.toString(),
    Luxon: (a) => a.toISO(),
    dayjs: (a) => a.toISOString(),
    Temporal: (a) => a.toString(),
  }),
  onDurations('Duration#plus', {
    Centime: (a, b) => a.plus(b),
    'js-joda': (a, b) => a.plus(b),
    Luxon: (a, b) => a.plus(b),
    dayjs: (a, b) => a.add(b),
    Temporal: (a, b) => a.add(b),
  }),
  onDurations('Duration#equals', {
    Centime: (a, b) => a.equals(b),
    'js-joda': (a, b) => a.equals(b),
    Luxon: (a, b) => a.equals(b),
  }),
  onDurations('Duration#format', {
    Centime: (a) => a.format('en-US', { style: 'long' }),
    Luxon: (a) => a.toHuman(),
    'date-fns': (a) => fns.formatDuration(a, { delimiter: ', ' }),
  }),
  onDurations('Duration#times', {
    Centime: (a) => a.times(3),
    'js-joda': (a) => a.multipliedBy(3),
    Luxon: (a) => a.mapUnits((count) => count * 3),
  }),
  onDurations('Duration#negated', {
    Centime: (a) => a.negated(),
    'js-joda': (a) => a.negated(),
    Luxon: (a) => a.negate(),
    Temporal: (a) => a.negated(),
  }),
  onDurations(
    'Duration#total',
    {
      Centime: (a) => a.total('minutes'),
      Luxon: (a) => a.as('minutes'),
      dayjs: (a) => a.asMinutes(),
      Temporal: (a) => a.total('minutes'),
    },
    { answer: (minutes) => minutes.toFixed(6) },
  ),
  onDurations('Duration#round', {
    Centime: (a) => a.round('minutes'),
    Temporal: (a) => a.round('minutes'),
  }),
  onDurations(
    'Duration.compare',
    {
      Centime: (a, b) => Duration.compare(a, b),
      'js-joda': (a, b) => a.compareTo(b),
      Temporal: (a, b, _index, Temporal) => Temporal.Duration.compare(a, b),
    },
    { answer: asOrder },
  ),
  onOverlapping('Interval.of', {
    Centime: ({ start, end }) => Interval.of(start, end),
    Luxon: ({ start, end }) => luxon.Interval.fromDateTimes(start, end),
    'date-fns': ({ start, end }) => fns.interval(start, end, { assertPositive: true }),
  }),
  onIntervals(
    'Interval#duration',
    { Centime: (a) => a.duration(), Luxon: (a) => a.toDuration('hours') },
    { answer: asCount('hours') },
  ),
  onIntervals('Interval#contains', {
    Centime: (a, b) => a.contains(b.start),
    Luxon: (a, b) => a.contains(b.start),
    'date-fns': (a, b) => fns.isWithinInterval(b.start, a),
  }),
  onIntervals('Interval#overlaps', {
    Centime: (a, b) => a.overlaps(b),
    Luxon: (a, b) => a.overlaps(b),
    'date-fns': (a, b) => fns.areIntervalsOverlapping(a, b),
  }),
  onIntervals(
    'Interval#intersection',
    { Centime: (a, b) => a.intersection(b), Luxon: (a, b) => a.intersection(b) },
    { answer: asEnds },
  ),
  onOverlapping('Interval#union', { Centime: (a, b) => a.union(b), Luxon: (a, b) => a.union(b) }),
  onIntervals(
    'Interval#difference',
    { Centime: (a, b) => a.difference(b), Luxon: (a, b) => a.difference(b) },
    { answer: (pieces) => pieces.map(asEnds) },
  ),
  onIntervals(
    'Interval#splitBy',
    { Centime: (a) => [...a.splitBy({ days: 100 })], Luxon: (a) => a.splitBy({ days: 100 }) },
    { answer: (parts) => parts.length },
  ),
];
