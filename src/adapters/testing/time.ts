import fc, { type Arbitrary } from 'fast-check';
import { DAY_MS, daysInMonth } from '../../time/base/iso-calendar.js';
import { FIELD_NAMES } from '../../time/base/duration-fields.js';
import { BusinessCalendar, Duration, Expiry, Instant, Interval, PlainDate, YearMonth } from '../../time/index.js';
import type { PlainDateTime, PlainTime, TimePoint, ZonedDateTime } from '../../time/index.js';
import { comparePoints } from '../../time/time-point.js';
import { readZone } from '../../time/zone/zone.js';
import { plainTimeOf } from '../../time/plain-time.js';

const HALF_HOUR_NS = 1800e9;
const DAY_NS = 86_400e9;

/** Zones that change clocks at midnight, by half an hour or by a whole day, or that have odd offsets. */
// prettier-ignore
const ZONES = [
  'UTC', 'America/New_York', 'Europe/Paris', 'Europe/Dublin', 'America/Sao_Paulo', 'America/St_Johns', 'America/Havana',
  'Australia/Lord_Howe', 'Pacific/Apia', 'Pacific/Chatham', 'Asia/Tehran', 'Africa/Casablanca', 'Antarctica/Troll',
  'Asia/Tokyo', '+05:30', '-03:00',
];

/** One of sixteen zones, most of them with awkward clock changes or offsets. */
export function anyTimeZone(): Arbitrary<string> {
  return fc.constantFrom(...ZONES);
}

/** From 1970 to 2069. */
export function anyYearMonth(): Arbitrary<YearMonth> {
  const year = fc.oneof(fc.constantFrom(2000, 2011, 2023, 2024), fc.integer({ min: 1970, max: 2069 }));
  const month = fc.oneof(fc.constantFrom(1, 2, 12), fc.integer({ min: 1, max: 12 }));
  return fc.tuple(year, month).map((fields) => YearMonth.of(...fields));
}

/** From 1970 to 2069, half of them at the turn of a month. */
export function anyPlainDate(): Arbitrary<PlainDate> {
  return fc
    .tuple(anyYearMonth(), fc.oneof(fc.constantFrom(1, 28, 29, 30, 31), fc.integer({ min: 1, max: 31 })))
    .map(([{ year, month }, day]) => PlainDate.of(year, month, Math.min(day, daysInMonth(year, month))));
}

/** Whole half hours, the last nanosecond of the day, and any other. */
export function anyPlainTime(): Arbitrary<PlainTime> {
  const nanosecondOfDay = fc.oneof(
    fc.nat(47).map((halves) => halves * HALF_HOUR_NS),
    fc.constant(DAY_NS - 1),
    fc.maxSafeNat().map((nanoseconds) => nanoseconds % DAY_NS),
  );
  return nanosecondOfDay.map((nanoseconds) => plainTimeOf(0, nanoseconds));
}

/** The dates of {@link anyPlainDate} at the times of {@link anyPlainTime}. */
export function anyPlainDateTime(): Arbitrary<PlainDateTime> {
  return fc.tuple(anyPlainDate(), anyPlainTime()).map(([date, time]) => date.toPlainDateTime(time));
}

/** The values of {@link anyPlainDateTime}, taken as UTC. */
export function anyInstant(): Arbitrary<Instant> {
  return anyPlainDateTime().map((dateTime) => dateTime.inZone('UTC').toInstant());
}

/** The zone's first clock change in the year after a time, or that time if there is none. */
function nextTransition(timeZone: string, from: number): number {
  const zone = readZone(timeZone);
  for (let time = from; time < from + 366 * DAY_MS; time += DAY_MS) {
    if (zone.offsetAt(time) !== zone.offsetAt(time + DAY_MS)) return zone.transitionNear(time + DAY_MS / 2);
  }
  return from;
}

/** Half of them within two hours of a clock change, or a day or a month from one. */
export function anyZonedDateTime(options?: { readonly timeZone?: string | undefined }): Arbitrary<ZonedDateTime> {
  const zone = options?.timeZone === undefined ? anyTimeZone() : fc.constant(options.timeZone);
  const near = fc.tuple(fc.integer({ min: -8, max: 8 }), fc.constantFrom('P0D', 'P0D', 'P1D', '-P1D', '-P1M'));
  return fc.tuple(anyInstant(), zone, fc.option(near, { freq: 2 })).map(([instant, timeZone, offset]) => {
    if (!offset) return instant.inZone(timeZone);
    const transition = Instant.fromEpochMilliseconds(nextTransition(timeZone, instant.epochMilliseconds));
    return transition
      .plus({ minutes: offset[0] * 15 })
      .inZone(timeZone)
      .plus(offset[1]);
  });
}

/** Of either sign, with about a third of the fields set. */
export function anyDuration(): Arbitrary<Duration> {
  // prettier-ignore
  const limits = {
    years: 5, months: 30, weeks: 10, days: 70,
    hours: 50, minutes: 130, seconds: 130, milliseconds: 999, microseconds: 999, nanoseconds: 999,
  };
  const field = (max: number): Arbitrary<number> => fc.oneof({ weight: 2, arbitrary: fc.constant(0) }, fc.nat(max));
  const fields = fc.record(Object.fromEntries(FIELD_NAMES.map((name) => [name, field(limits[name])])));
  return fc.tuple(fields, fc.constantFrom(1, -1)).map(([values, sign]) => Duration.of(values).times(sign));
}

/** Intervals whose ends are drawn from `points`. The default is {@link anyPlainDate}. */
export function anyInterval<T extends TimePoint = PlainDate>(points?: Arbitrary<T>): Arbitrary<Interval<T>> {
  const ends = points ?? (anyPlainDate() as Arbitrary<T>);
  return fc.tuple(ends, ends).map((pair) => Interval.of(...pair.sort(comparePoints)));
}

/** With and without a grace. One in ten never runs out. */
export function anyExpiry(): Arbitrary<Expiry> {
  const dated = fc
    .tuple(anyZonedDateTime(), anyDuration(), fc.constantFrom('PT0S', 'PT1H', 'P3D'))
    .map(([start, duration, grace]) => Expiry.after(start, duration.abs()).withGrace(grace));
  return fc.oneof({ weight: 9, arbitrary: dated }, fc.constant(Expiry.never()));
}

/** With up to six weekend days, and holidays that cluster. */
export function anyBusinessCalendar(): Arbitrary<BusinessCalendar> {
  const weekend = fc.oneof(fc.constant([6, 7]), fc.subarray([1, 2, 3, 4, 5, 6, 7], { maxLength: 6 }));
  return fc
    .tuple(weekend, anyPlainDate(), fc.array(fc.nat(40), { maxLength: 15 }))
    .map(([days, first, offsets]) =>
      BusinessCalendar.of({ weekend: days, holidays: offsets.map((n) => first.plus({ days: n })) }),
    );
}
