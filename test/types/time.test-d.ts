import {
  BillingCycle,
  Instant,
  Interval,
  Money,
  Percent,
  PlainDate,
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
