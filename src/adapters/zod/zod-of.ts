import { codec, unknown, type ZodCodec, type ZodType } from 'zod';
import type { ReadOptions, ValueType } from '../../core/value.js';
import type { Field, FieldValue, ListField } from '../../value/fields.js';
import type { FieldJSON } from '../../value/record.js';
import { codecParts } from './codec.js';

/**
 * A Zod codec for a value type, or for a `list` of one. Parsing gives the value, `z.encode` gives its JSON, and
 * `z.toJSONSchema` describes that JSON. Each problem is a `custom` issue, with Centime's own code in `params.code`.
 *
 * @param options What `fromJSON` takes, such as `currencies`.
 */
export function zodOf<Type extends ValueType<unknown> | ListField<Field>>(
  type: Type,
  options?: ReadOptions,
): ZodCodec<ZodType<FieldJSON<Type>, FieldJSON<Type>>, ZodType<FieldValue<Type>, FieldValue<Type>>> {
  return codec(...codecParts(type, options, unknown)) as never;
}
