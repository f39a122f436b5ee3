// Types for a record field or a column that hold a billing value with one type of point.
import { descriptorOf } from '../../core/descriptor.js';
import { CentimeError, worded } from '../../core/errors.js';
import { type NarrowedType, narrowType, type WideType } from '../../core/narrowing.js';
import { expected, show } from '../../core/show.js';
import type { Value, ValueType } from '../../core/value.js';
import type { PlainDate } from '../../time/plain-date.js';
import type { ZonedDateTime } from '../../time/zoned-date-time.js';

/** What billing periods are counted in: PlainDates to bill by days, or ZonedDateTimes to bill by exact time. */
export type BillingPoint = PlainDate | ZonedDateTime;

/** What `holding` gives for any type whose descriptor has `pointOf`. */
export function narrowToPoint<Wide, T, Json>(
  type: WideType<Wide>,
  pointType: ValueType<BillingPoint>,
): NarrowedType<T, Json> {
  const name = (pointType as Partial<ValueType> | undefined)?.meta?.name;
  if (name !== 'PlainDate' && name !== 'ZonedDateTime')
    throw expected('the class PlainDate or ZonedDateTime', pointType);
  const descriptor = descriptorOf(type);
  return narrowType(type, {
    check(value) {
      const point = descriptor.pointOf?.(value as Value);
      if (pointType.is(point)) return;
      const error = new CentimeError(
        'INVALID_DATE_TIME',
        `Expected it to count from a ${name}, but got ${show(point)}.`,
      );
      throw worded(error, name === 'PlainDate' ? 'must count from a date' : 'must count from a time with a zone');
    },
  });
}
