// A discount on a subscription: as callers give it, which periods it covers, and what it takes off.
import { readFields } from '../../core/arguments.js';
import { invalidArgument, worded } from '../../core/errors.js';
import type { Rounding } from '../../core/rounding.js';
import type { Currency } from '../../money/currency/currency.js';
import { Money } from '../../money/money.js';
import type { Percent, PercentLike } from '../../money/percent.js';
import { spanOf } from '../../time/base/duration-fields.js';
import type { Duration, DurationLike } from '../../time/duration.js';
import { PlainDate } from '../../time/plain-date.js';
import { readStep, stepFrom, stepsUpTo } from '../../time/time-point.js';
import type { BillingCycle } from '../billing-cycle.js';
import { readAmount, readPercentOff } from '../internal/amounts.js';
import { inOptionalField } from '../internal/field-errors.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import { coincide, isBefore } from './points.js';

/** A discount, as `Subscription.start` and `change` take it: a percentage, or an amount off each whole period. */
export type SubscriptionDiscountFields<Code extends string = string> = (
  | { readonly percent: PercentLike; readonly amount?: undefined }
  | { readonly amount: Money<Code>; readonly percent?: undefined }
) & {
  /** `'once'` for one period, or a duration such as `'P3M'` for the periods that start in it. The default is for ever. */
  readonly duration?: DurationLike | null | undefined;
};

/** A discount, as a subscription holds it. Without a `duration`, it lasts for ever. */
export type SubscriptionDiscount<Code extends string = string> = (
  | { readonly percent: Percent; readonly amount?: undefined }
  | { readonly amount: Money<Code>; readonly percent?: undefined }
) & { readonly duration?: 'once' | Duration };

/** @param started The start of the subscription, whose type of point the duration must suit. */
export function readDiscount<Code extends string>(
  fields: SubscriptionDiscountFields<Code>,
  currency: Currency,
  started: BillingPoint,
): SubscriptionDiscount<Code> {
  const given = readFields(fields, ['percent', 'amount', 'duration']);
  const percent = inOptionalField('percent', given.percent, readPercentOff);
  const amount = inOptionalField('amount', given.amount, (money) => readAmount(money, currency));
  const duration = inOptionalField('duration', given.duration, (length) => readDuration(length, started));
  const lasting = duration && { duration };
  if (percent && !amount) return Object.freeze({ percent, ...lasting });
  if (amount && !percent) return Object.freeze({ amount, ...lasting });
  throw worded(invalidArgument('A discount has either a percent or an amount.'), 'must have a percent or an amount');
}

function readDuration(input: DurationLike, started: BillingPoint): 'once' | Duration {
  if (input === 'once') return input;
  const duration = readStep(input);
  requireCountable(started, duration);
  return duration;
}

/** Hours cannot be counted from a date. That is refused now, and not in some later billing run. */
function requireCountable(started: BillingPoint, duration: Duration): void {
  void started.plus(duration);
}

/** Whether a discount that counts from a point covers a period. One that starts discounted stays so to its end. */
export function coversPeriod(
  { duration }: SubscriptionDiscount,
  from: BillingPoint,
  period: { readonly start: BillingPoint; readonly end: BillingPoint },
  cycle: BillingCycle,
): boolean {
  if (duration === undefined) return true;
  if (duration === 'once') return !isBefore(from, period.start) && isBefore(from, period.end);
  return isBefore(period.start, endAfter(duration, from, cycle));
}

/** A duration counts on the clocks that the periods follow. An hour too many would discount a whole period more. */
function endAfter(duration: Duration, from: BillingPoint, cycle: BillingCycle): BillingPoint {
  const { anchor, every } = cycle;
  if (PlainDate.is(from) || PlainDate.is(anchor)) return from.plus(duration);
  const start = from.inZone(anchor.timeZone);
  const end = start.plus(duration);
  if (start.toPlainTime().equals(anchor.toPlainTime()) || !coincide(cycle.periodAt(start).start, start)) return end;
  // The clocks skipped the time of this renewal and so moved it, which must not move the later ones.
  const count = stepsUpTo(start, spanOf(every), end);
  const isWholePeriods = coincide(stepFrom(start, spanOf(every), count), end);
  return isWholePeriods ? stepFrom(anchor, spanOf(every), cycle.indexAt(start) + count) : end;
}

/** What comes off each of the prices of a whole period. */
export function sharesOff(discount: SubscriptionDiscount, prices: Money[], rounding: Rounding): Money[] {
  if (discount.percent) return prices.map((price) => price.percent(discount.percent, { rounding }));
  return discount.amount.lessThan(Money.sum(prices)) ? discount.amount.allocate(prices) : prices;
}
