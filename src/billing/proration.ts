import { readFields, readList } from '../core/arguments.js';
import { CentimeError, invalidArgument } from '../core/errors.js';
import { MAX_PARTS, tooManyParts } from '../core/limits.js';
import { divideAndRound, type Rounding, roundingIn } from '../core/rounding.js';
import { show } from '../core/show.js';
import { allocateUnits } from '../money/arithmetic/allocation.js';
import type { RoundingOptions } from '../money/base/options.js';
import { type Money, moneyOf, readMoney } from '../money/money.js';
import { type Interval, readInterval } from '../time/interval.js';
import { type ComparableWith, comparePoints, distance, earlier, later, type TimePoint } from '../time/time-point.js';

/** What `prorate` takes. */
export interface ProrateOptions<T extends TimePoint> extends RoundingOptions {
  /** What the whole amount pays for. */
  readonly period: Interval<T>;
  /** What is charged for. It is cut to the period. */
  readonly used: Interval<NoInfer<ComparableWith<T>>>;
}

/** What `changePlan` takes. */
export interface PlanChange<Code extends string, T extends TimePoint> extends RoundingOptions {
  /** The old plan's price for the whole period. */
  readonly from: Money<Code>;
  /** The new plan's price for the whole period. */
  readonly to: Money<NoInfer<Code>>;
  /** The period in which the plan changes. */
  readonly period: Interval<T>;
  /** The first day or moment of the new plan. */
  readonly at: ComparableWith<NoInfer<T>>;
}

const PLAN_CHANGE_KEYS = ['from', 'to', 'period', 'at', 'rounding', 'roundingMode'] as const;

/** What `changePlan` gives. */
export interface PlanChangeLines<Code extends string> {
  /** The unused part of the old plan, as a negative amount. */
  readonly credit: Money<Code>;
  /** The rest of the period on the new plan. */
  readonly charge: Money<Code>;
  /** Credit plus charge. */
  readonly net: Money<Code>;
}

/**
 * The share of an amount for part of a period: by days for dates, and by exact time for moments. It is rounded once.
 *
 * @example
 * const period = Interval.parse('2025-04-01/2025-05-01');
 * prorate(Money.of('30', 'USD'), { period, used: Interval.parse('2025-04-21/2025-06-01') }); // USD 10.00
 * @throws `DIVISION_BY_ZERO` if the period is empty.
 */
export function prorate<Code extends string, T extends TimePoint>(
  money: Money<Code>,
  options: ProrateOptions<T>,
): Money<Code> {
  const { period, used } = readFields(options, ['period', 'used', 'rounding', 'roundingMode']);
  const { start, end } = readPeriod(period);
  const overlap = distance(later<TimePoint>(start, readInterval(used).start), earlier<TimePoint>(end, used.end));
  return shareOf(money, overlap > 0n ? overlap : 0n, period, roundingIn(options));
}

/**
 * Shares an amount among the pieces that cuts make of a period. The parts always add up to it.
 *
 * @param cuts In order, and within the period.
 */
export function prorateAcross<Code extends string, T extends TimePoint>(
  money: Money<Code>,
  period: Interval<T>,
  cuts: Iterable<ComparableWith<NoInfer<T>>>,
): Money<Code>[] {
  const { minor, currency } = readMoney(money);
  const points: TimePoint[] = [readPeriod(period).start, ...readList('cuts', cuts), period.end];
  if (points.length > MAX_PARTS + 1) throw tooManyParts();
  const lengths = points.slice(1).map((point, index) => {
    const previous = points[index] as TimePoint;
    requireWithin(period, point);
    if (comparePoints(previous, point) > 0) {
      throw invalidArgument(`The cuts must be in order, but ${show(point)} comes after ${show(previous)}.`);
    }
    return distance(previous, point);
  });
  return allocateUnits(minor, lengths).map((part) => moneyOf(part, currency));
}

/**
 * The invoice lines for changing plans within a period. Each is rounded by itself.
 *
 * @throws `INVALID_ARGUMENT` if `at` is outside the period. It may be the period's end.
 */
export function changePlan<Code extends string, T extends TimePoint>(
  change: PlanChange<Code, T>,
): PlanChangeLines<Code> {
  const { from, to, period, at } = readFields(change, PLAN_CHANGE_KEYS);
  requireWithin(readPeriod(period), at);
  const restOf = (price: Money<Code>): Money<Code> =>
    shareOf(price, distance(at, period.end), period, roundingIn(change));
  const credit = restOf(from).negated();
  const charge = restOf(to);
  return Object.freeze({ credit, charge, net: credit.plus(charge) });
}

/** The part of an amount that pays for some nanoseconds of its period. */
function shareOf<Code extends string>(
  money: Money<Code>,
  nanoseconds: bigint,
  period: Interval,
  rounding: Rounding,
): Money<Code> {
  const { minor, currency } = readMoney(money);
  return moneyOf(divideAndRound(minor * nanoseconds, distance(period.start, period.end), rounding), currency);
}

function readPeriod<T extends TimePoint>(period: Interval<T>): Interval<T> {
  if (!readInterval(period).isEmpty()) return period;
  throw new CentimeError('DIVISION_BY_ZERO', `${show(period)} is empty, so nothing can be prorated over it.`);
}

function requireWithin(period: Interval, point: TimePoint): void {
  if (comparePoints(period.start, point) > 0 || comparePoints(period.end, point) < 0) {
    throw invalidArgument(`${show(point)} is outside ${show(period)}. Take the period from periodAt.`);
  }
}
