import { readOptions } from '../../core/arguments.js';
import { expected } from '../../core/show.js';
import { READ_OPTIONS, type ReadOptions } from '../../core/value.js';
import { type Field, type FieldValue, requireField } from '../../value/fields.js';
import { guardQueries } from './guard-queries.js';
import { readLeanResults } from './lean.js';
import { cellsOf, defineSchemaType, refuseCollections, SCHEMA_TYPE_NAME } from './schema-type.js';
import type { Mongoose } from './types.js';
import { wrapWrites } from './writes.js';

/** The default export of `mongoose`, or another instance of its class `Mongoose`. */
export type MongooseLike = Readonly<Record<'Document' | 'Model' | 'Query' | 'Schema' | 'SchemaType', unknown>>;

/** A path of a Mongoose schema. Spread it to add Mongoose's own options, such as `required`. */
export interface ValueField<T> {
  /** The adapter's SchemaType. */
  readonly type: new (path: string) => object;
  /** Never there. Mongoose infers the type of the path from it. */
  readonly __typehint: T;
}

/** What `enableValues` returns. */
export interface MongooseValues {
  /**
   * A path that stores a value's JSON, and gives the value back, also from `lean` and `toObject`. Documents, updates
   * and filters take a value or its JSON, and anything else is a `CastError`.
   * For several values pass `list(Money)`, as a model with `[valueField(Money)]` throws.
   */
  valueField<F extends Field>(this: void, field: F, options?: ReadOptions): ValueField<FieldValue<F>>;
}

/**
 * Teaches Mongoose values. Call it before you define a model. Calling it again does no harm.
 *
 * @throws `INVALID_ARGUMENT` if this version of Mongoose lacks a method that the adapter builds on.
 */
export function enableValues(instance: MongooseLike): MongooseValues {
  const mongoose = instance as Mongoose;
  if (typeof (mongoose as Partial<Mongoose> | undefined)?.plugin !== 'function') {
    throw expected('the default export of mongoose', instance);
  }
  const { Types } = mongoose.Schema;
  if (!Types[SCHEMA_TYPE_NAME]) {
    wrapWrites(mongoose);
    Types[SCHEMA_TYPE_NAME] = defineSchemaType(mongoose);
  }
  for (const plugin of [refuseCollections, guardQueries, readLeanResults])
    mongoose.plugin(plugin, { deduplicate: true });
  return {
    valueField<T>(field: Field, options?: ReadOptions): ValueField<T> {
      const cells = cellsOf(requireField('valueField', field), readOptions(options, READ_OPTIONS));
      const path = { type: Types[SCHEMA_TYPE_NAME], cells, get: cells.read, transform: cells.read };
      return path as unknown as ValueField<T>;
    },
  };
}
