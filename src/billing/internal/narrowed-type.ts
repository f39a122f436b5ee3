// Types for a record field or a column that hold a billing value in one currency, or with one type of point.
import { readIterable, readOptions, unlessIndex } from '../../core/arguments.js';
import { typeNameOf } from '../../core/brand.js';
import { descriptorOf } from '../../core/descriptor.js';
import { attempt, CentimeError, worded } from '../../core/errors.js';
import { type NarrowedType, narrowType, type WideType } from '../../core/narrowing.js';
import { jsonSchemaOf, schemaOf } from '../../core/schema.js';
import { expected, show } from '../../core/show.js';
import { READ_OPTIONS, type ReadOptions, type Value, type ValueType } from '../../core/value.js';
import type { Currency } from '../../money/currency/currency.js';
import type { PlainDate } from '../../time/plain-date.js';
import type { ZonedDateTime } from '../../time/zoned-date-time.js';

/** What billing periods are counted in: PlainDates to bill by days, or ZonedDateTimes to bill by exact time. */
export type BillingPoint = PlainDate | ZonedDateTime;

export type { NarrowedType };

/**
 * Its schema keeps the title and shape of the wider type, and so it gets the same columns.
 *
 * @param narrow Gives back the value, or throws.
 * @param currency Can then be read without `{ currencies }`, even if it is the caller's own.
 */
export function narrowedType<Wide, T, Json>(
  type: NarrowedType<Wide, unknown>,
  narrow: (value: Wide) => T,
  currency?: Currency,
): NarrowedType<T, Json> {
  const withCurrency = (options: ReadOptions | undefined): ReadOptions | undefined => {
    if (!currency) return options;
    const given = readOptions(unlessIndex(options), READ_OPTIONS);
    return { ...given, currencies: [currency, ...readIterable('currencies', given.currencies ?? [])] };
  };
  const reader = {
    is: (input: unknown): input is T => type.is(input) && attempt(() => narrow(input)).ok,
    parse: (text: string, options?: ReadOptions) => narrow(type.parse(text, withCurrency(options))),
    fromJSON: (json: unknown, options?: ReadOptions) =>
      narrow(type.is(json) ? json : type.fromJSON(json, withCurrency(options))),
  };
  const schema = schemaOf<Json, T>(reader, (target) => {
    // The wider type's example may be just what this one refuses.
    const described = jsonSchemaOf(type, target);
    delete described.examples;
    return described;
  });
  return Object.freeze({ ...reader, schema, meta: Object.freeze({ ...type.meta, example: undefined }) });
}

/** Makes the check that a point is of one of the two classes that periods can be counted in. */
export function pointCheck(pointType: ValueType<BillingPoint>): (point: BillingPoint) => void {
  const name = (pointType as Partial<ValueType> | undefined)?.meta?.name;
  if (name !== 'PlainDate' && name !== 'ZonedDateTime')
    throw expected('the class PlainDate or ZonedDateTime', pointType);
  return (point) => {
    if (typeNameOf(point) === name) return;
    const error = new CentimeError('INVALID_DATE_TIME', `Expected it to count from a ${name}, but got ${show(point)}.`);
    throw worded(error, name === 'PlainDate' ? 'must count from a date' : 'must count from a time with a zone');
  };
}

/** What `holding` gives for any type whose descriptor has `pointOf`. */
export function narrowToPoint<Wide, T, Json>(
  type: WideType<Wide>,
  pointType: ValueType<BillingPoint>,
): NarrowedType<T, Json> {
  const requirePointType = pointCheck(pointType);
  const descriptor = descriptorOf(type);
  return narrowType(type, { check: (value) => requirePointType(descriptor.pointOf?.(value as Value) as BillingPoint) });
}
