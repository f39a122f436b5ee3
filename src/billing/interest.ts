import { readChoice, readFields } from '../core/arguments.js';
import { CentimeError } from '../core/errors.js';
import { divideAndRound, roundingIn } from '../core/rounding.js';
import { expected } from '../core/show.js';
import { add, type Fraction, fraction } from '../money/base/fraction.js';
import { tenTo } from '../money/base/numeric.js';
import { percentFactor } from '../money/base/percent-text.js';
import type { RoundingOptions } from '../money/base/options.js';
import { type Money, moneyOf, readMoney } from '../money/money.js';
import type { PercentLike } from '../money/percent.js';
import { type Interval, readInterval } from '../time/interval.js';
import { PlainDate } from '../time/plain-date.js';
import { DAY_COUNTS, type DayCount } from './internal/day-count.js';
import { inField } from './internal/field-errors.js';
import { Timeline, type TimelineSegment } from './timeline.js';

/** What `interest` takes. */
export interface InterestOptions extends RoundingOptions {
  /** An interval of PlainDates. Its first day earns interest, and its end does not. */
  readonly period: Interval;
  /** The rate for a year, or a timeline of them that takes effect on dates. It may be negative. */
  readonly rate: PercentLike | Timeline<PercentLike | null>;
  /** There is no default, since the contract or the law decides. */
  readonly dayCount: DayCount;
}

const OPTION_NAMES = ['period', 'rate', 'dayCount', 'rounding', 'roundingMode'] as const;

/**
 * Simple interest on an amount, rounded once however often the rate changes.
 *
 * Under `'30/360'` with a timeline, each rate's days are counted from the start of the whole period, so that they add
 * up to the period's days.
 *
 * @example
 * const period = Interval.parse('2025-01-01/2025-04-01');
 * interest(Money.of('1000', 'EUR'), { period, rate: '8%', dayCount: 'ACT/360' }); // EUR 20.00
 * @throws `RATE_NOT_FOUND` if a timeline has no rate for a day of the period.
 */
export function interest<Code extends string>(money: Money<Code>, options: InterestOptions): Money<Code> {
  const { minor, currency } = readMoney(money);
  const { period, rate, dayCount } = readFields(options, OPTION_NAMES);
  const dates = inField('period', () => readDates(period));
  const { ticksPerYear, ticksBetween } =
    DAY_COUNTS[readChoice('dayCount', dayCount, Object.keys(DAY_COUNTS) as DayCount[])];
  let share: Fraction = fraction(0n, 1n);
  for (const { interval, value } of inField('rate', () => ratesDuring(dates, rate))) {
    // Both ends are counted from the period's start, or under '30/360' the pieces would not add up to the whole.
    const ticks = ticksBetween(dates.start, interval.end) - ticksBetween(dates.start, interval.start);
    share = add(share, fraction(value.numerator * BigInt(ticks), value.denominator * BigInt(ticksPerYear)));
  }
  return moneyOf(divideAndRound(minor * share.numerator, share.denominator, roundingIn(options)), currency);
}

function readDates(period: Interval): Interval<PlainDate> {
  if (PlainDate.is(readInterval(period).start)) return period as Interval<PlainDate>;
  throw expected('an interval of PlainDates', period, 'Interest counts days, so take each end with toPlainDate.');
}

/** The rates that together cover a period. */
function ratesDuring(
  period: Interval<PlainDate>,
  rate: InterestOptions['rate'],
): TimelineSegment<Fraction, PlainDate>[] {
  if (!Timeline.is(rate)) return [{ interval: period, value: factorOf(rate) }];
  if (!period.isEmpty() && rate.at(period.start) === undefined) throw noRateOn(period.start);
  return rate.segments(period).map(({ interval, value }) => {
    if (value === null) throw noRateOn(interval.start);
    return { interval, value: factorOf(value) };
  });
}

function factorOf(percent: PercentLike): Fraction {
  const { units, scale } = percentFactor(percent);
  return fraction(units, tenTo(scale));
}

function noRateOn(date: PlainDate): CentimeError {
  return new CentimeError(
    'RATE_NOT_FOUND',
    `The timeline has no rate on ${date.toString()}. Add one, which may be 0%.`,
  );
}
