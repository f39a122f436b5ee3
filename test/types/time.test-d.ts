import {
  BillingCycle,
  defineRecord,
  type Duration,
  Expiry,
  Instant,
  Interval,
  Money,
  Percent,
  PlainDate,
  PlainDateTime,
  PlainTime,
  prorate,
  Timeline,
  type ZonedDateTime,
} from 'centime';
import { expectTypeOf } from 'vitest';

const date = PlainDate.of(2025, 1, 1);
const instant = Instant.now();
const cycle = BillingCycle.of({ anchor: instant.inZone('UTC'), every: 'P1M' });
const vat = Timeline.of([[date, Percent.of(19)]]);

expectTypeOf(cycle.periodAt(instant)).toEqualTypeOf<Interval<ZonedDateTime>>();
expectTypeOf(vat.at(date)).toEqualTypeOf<Percent | undefined>();
expectTypeOf(vat.segments(Interval.of(date, date))[0]!.interval.start).toEqualTypeOf<PlainDate>();
expectTypeOf(Timeline.fromJSON([], Percent).at(date)).toEqualTypeOf<Percent | undefined>();
expectTypeOf(Interval.of(date, date)).toExtend<Interval>();
prorate(Money.zero('USD'), { period: cycle.period(0), used: Interval.of(instant, instant) });
const parsed = Interval.parse('');
prorate(Money.zero('USD'), { period: parsed, used: Interval.of(date, date) });
prorate(Money.zero('USD'), { period: Interval.parse(''), used: Interval.parse('') });

const trial = Expiry.after(instant, 'P14D').withGrace('P1D').renewedBy('P1M');
expectTypeOf(Expiry.after(trial.expiresAt, 'P1M').daysLeft()).toEqualTypeOf<number>();
expectTypeOf(trial.remaining()).toEqualTypeOf<Duration>();
expectTypeOf(Expiry.parse('never').expiresAt).toEqualTypeOf<ZonedDateTime | null>();
expectTypeOf(trial).toExtend<Expiry>();

const Stay = defineRecord('Stay', { nights: Interval.holding(PlainDate) });
expectTypeOf(Stay.fromJSON({}).nights).toEqualTypeOf<Interval<PlainDate>>();
expectTypeOf([''].map(Interval.holding(Instant).parse)).toEqualTypeOf<Interval<Instant>[]>();
expectTypeOf(PlainDate.max(...[''].map(PlainDate.parse))).toEqualTypeOf<PlainDate>();
expectTypeOf([45322].map((serial) => PlainDate.fromExcelSerial(serial))).toEqualTypeOf<PlainDate[]>();
expectTypeOf(date.intervalOf('months')).toEqualTypeOf<Interval<PlainDate>>();

// @ts-expect-error: the ends of an interval are dates or moments
Interval.holding(PlainTime);
// @ts-expect-error: the nights are dates
Stay.of({ nights: Interval.of(instant, instant) });
// @ts-expect-error: a date and time in no zone is no moment
instant.isOnOrBefore(PlainDateTime.of(2025, 1, 1));
// @ts-expect-error: nor is it a date
date.isBefore(PlainDateTime.of(2025, 1, 1));
// @ts-expect-error: a date is no moment
instant.isBefore(date);
// @ts-expect-error: a date is no moment
Interval.of(date, instant);
// @ts-expect-error: a date is no moment
void cycle.periodAt(date);
// @ts-expect-error: a date is no moment
void vat.at(instant);
// @ts-expect-error: the field is hours
void instant.plus({ hour: 1 });
// @ts-expect-error: an Instant needs a zone
instant.format('en');
// @ts-expect-error: a cycle needs a calendar
BillingCycle.of({ anchor: instant, every: 'P1M' });

// A method serves as a callback, which is also given an index.
const zoned = instant.inZone('UTC');
const periods = ['month', 'year'] as const;
expectTypeOf(['UTC'].map(instant.inZone, instant)).toEqualTypeOf<ZonedDateTime[]>();
expectTypeOf(['UTC'].map(date.atStartOfDay, date)).toEqualTypeOf<ZonedDateTime[]>();
expectTypeOf(['P1D'].map(date.plus, date)).toEqualTypeOf<PlainDate[]>();
expectTypeOf(periods.map(date.startOf, date)).toEqualTypeOf<PlainDate[]>();
expectTypeOf(periods.map(date.endOf, date)).toEqualTypeOf<PlainDate[]>();
expectTypeOf(periods.map(zoned.startOf, zoned)).toEqualTypeOf<ZonedDateTime[]>();
// `call` and `Parameters` see only the last signature.
expectTypeOf(date.startOf.call(date, 'week', { weekStart: 7 })).toEqualTypeOf<PlainDate>();
expectTypeOf<{ smallestUnit: 'minute' }>().toExtend<Parameters<Instant['toString']>[0]>();
expectTypeOf(instant).toExtend<{ toString(radix?: number): string }>();
