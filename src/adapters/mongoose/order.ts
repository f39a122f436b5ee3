// Which parts of a value's JSON MongoDB puts in the right order.
import { descriptorOf } from '../../core/descriptor.js';
import { type CentimeError, invalidArgument } from '../../core/errors.js';
import { show } from '../../core/show.js';
import { fieldsOf } from '../../value/columns/column-tree.js';
import { isValueType } from '../../value/defined.js';
import { describeField, type Field, isOptional } from '../../value/fields.js';

export const RANGE_OPERATORS: readonly unknown[] = ['$gt', '$gte', '$lt', '$lte'];

/** The kinds whose text sorts as they do. An instant's does not: `00Z` comes after `00.5Z`. */
const ORDERED_AS_TEXT: readonly unknown[] = ['date', 'time', 'datetime'];

/** @param keys The way to a part of the field's JSON. Empty for the whole. */
export function isOrdered(field: Field, keys: readonly string[]): boolean {
  if (isOptional(field)) return isOrdered(field.optional, keys);
  // Another library's field is plain data, and a list has no order.
  if (!isValueType(field)) return '~standard' in field;
  const [key, ...rest] = keys;
  const fields = fieldsOf(field);
  if (fields) return fields.some(([name, inner]) => name === key && isOrdered(inner, rest));
  if (field.meta.kind !== 'builtin') return true;
  if (key !== undefined) return key === 'currency';
  const { column, ordering, sortKeys } = descriptorOf(field);
  if (ordering ?? sortKeys) return ORDERED_AS_TEXT.includes(column);
  return describeField(field, 'draft-2020-12').type === 'string';
}

export function textOrder(operator: string, path: string): CentimeError {
  return invalidArgument(
    `${operator} would compare ${show(path)} as text. Keep a number or a Date beside it, and compare that.`,
  );
}
