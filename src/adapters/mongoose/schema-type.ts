// A document holds a value's JSON, and a getter makes the value, since Mongoose copies what it holds with valueOf.
import { attempt, invalidArgument } from '../../core/errors.js';
import { show } from '../../core/show.js';
import type { ReadOptions } from '../../core/value.js';
import type { Field } from '../../value/fields.js';
import { loneFieldReader } from '../../value/read-field.js';
import { isOrdered, RANGE_OPERATORS, textOrder } from './order.js';
import { ANY_KEY, type Cells, type Mongoose, type Schema, type SchemaTypeClass } from './types.js';
import { withJSON } from './writes.js';

export const SCHEMA_TYPE_NAME = 'CentimeValue';

export function cellsOf(field: Field, options: ReadOptions): Cells {
  const read = loneFieldReader(field, 'value', options);
  return {
    isOrdered: (keys) => isOrdered(field, keys),
    read: (cell) => (cell === undefined || cell === null ? cell : read(cell)),
    write: (input) => withJSON(read(input)),
  };
}

/** Mongoose runs no getter for `map`, `filter` or `values`, so these would give JSON that is typed as values. */
export function refuseCollections(schema: Schema): void {
  for (const [path, { options, $embeddedSchemaType: item }] of Object.entries(schema.paths)) {
    if (item?.options.cells ?? (options.cells && path.endsWith(ANY_KEY))) {
      const advice = 'Use valueField(list(Type)), or put each value in a subdocument.';
      throw invalidArgument(`Mongoose would give the values in ${show(path)} as JSON. ${advice}`);
    }
  }
}

export function defineSchemaType({ CastError, SchemaType }: Mongoose): SchemaTypeClass {
  return class CentimeValue extends SchemaType {
    static get schemaName(): string {
      return SCHEMA_TYPE_NAME;
    }

    constructor(path: string, options: unknown) {
      super(path, options, SCHEMA_TYPE_NAME);
    }

    private get cells(): Cells {
      return this.options.cells as Cells;
    }

    /** Mongoose copies what a default's function gives before it casts it. */
    override default(given: unknown): unknown {
      if (typeof given !== 'function') return super.default(given);
      return super.default((document: unknown) => withJSON(given.call(document, document)));
    }

    /** What is loaded stays as it is, so that reading a bad cell throws. Mongoose would make it undefined. */
    cast(input: unknown, _document: unknown, isLoaded?: boolean): unknown {
      if (isLoaded) return input;
      const result = attempt(() => this.cells.write(input));
      if (!result.ok) throw new CastError(SCHEMA_TYPE_NAME, input, this.path, result.error);
      return result.value;
    }

    override castForQuery(operator: string | null, input: unknown, context: unknown): unknown {
      if (operator === null || !RANGE_OPERATORS.includes(operator)) return super.castForQuery(operator, input, context);
      if (this.cells.isOrdered([])) return super.castForQuery(null, input, context);
      throw textOrder(operator, this.path);
    }
  };
}
