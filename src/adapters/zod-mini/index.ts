import { codec, unknown, type ZodMiniCodec, type ZodMiniType } from 'zod/mini';
import type { ReadOptions, ValueType } from '../../core/value.js';
import type { Field, FieldValue, ListField } from '../../value/fields.js';
import type { FieldJSON } from '../../value/record.js';
import { codecParts } from '../zod/codec.js';

export { type Attempt, attempt, CentimeError, type ErrorCode } from '../../core/errors.js';

/**
 * What `zodOf` in `centime/zod` gives, as a schema of Zod Mini, so that the rest of Zod stays out of a bundle.
 *
 * @param options What `fromJSON` takes, such as `currencies`.
 */
export function zodOf<Type extends ValueType<unknown> | ListField<Field>>(
  type: Type,
  options?: ReadOptions,
): ZodMiniCodec<ZodMiniType<FieldJSON<Type>, FieldJSON<Type>>, ZodMiniType<FieldValue<Type>, FieldValue<Type>>> {
  return codec(...codecParts(type, options, unknown)) as never;
}
