// Gets cells past TypeORM's own conversions, in both directions.
import { type ColumnOptions, type ColumnType as TypeOrmType, InstanceChecker, type ValueTransformer } from 'typeorm';
import { readChoice, readFields } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { invalidArgument } from '../../core/errors.js';
import type { ValueType } from '../../core/value.js';
import { Instant } from '../../time/instant.js';
import { type Mapping, MAPPING_OPTIONS, mapToColumns } from '../../value/columns/mapping.js';
import { sqlType, toDriver } from '../../value/columns/sql.js';
import { exactTextOf } from '../../value/columns/time-cells.js';
import type { Cell, ColumnDefinition, ColumnLayout, Dialect } from '../../value/columns/types.js';
import type { TypeOrmOptions } from './types.js';

export type AnyOptions = TypeOrmOptions<boolean, ColumnLayout>;

export function mapForTypeOrm(type: ValueType<unknown>, prefix: string, options: AnyOptions): [Dialect, Mapping] {
  const { dialect: given, ...rest } = readFields(options, ['dialect', ...MAPPING_OPTIONS]);
  const dialect = readChoice('dialect', given, ['postgres', 'sqlite']);
  return [dialect, mapToColumns(type, prefix, dialect, rest)];
}

export function columnOptions(dialect: Dialect, { type, nullable }: ColumnDefinition): ColumnOptions {
  return { type: sqlType(dialect, type) as TypeOrmType, nullable };
}

/** TypeORM 0.3 hands a transformer each operator inside `And` and `Or` as if it were a value. */
export function transformerOf(conversions: {
  to(this: void, input: unknown): unknown;
  from(this: void, stored: unknown): unknown;
}): ValueTransformer {
  const transformer: ValueTransformer = {
    to(input: unknown): unknown {
      if (!InstanceChecker.isFindOperator(input)) return conversions.to(input);
      input.transformValue(transformer);
      return input;
    },
    from: conversions.from,
  };
  return transformer;
}

/**
 * TypeORM leaves an object alone, and `pg` asks it for its text. One object for one text shows a column unchanged. Its
 * JSON is part of the key of a cached query.
 */
const exactTimestamp = /* @__PURE__ */ memoize(1024, (text: string) =>
  Object.freeze({ toPostgres: () => text, toString: () => text, toJSON: () => text }),
);

export function goesThroughDate(dialect: Dialect, { type }: ColumnDefinition): boolean {
  return dialect === 'postgres' && (type === 'timestamp' || type === 'datetime');
}

export function toTypeOrm(dialect: Dialect, column: ColumnDefinition, cell: Cell): unknown {
  const ready = toDriver(dialect, column, cell);
  return typeof ready === 'string' && goesThroughDate(dialect, column) ? exactTimestamp(ready) : ready;
}

export function fromTypeOrm(dialect: Dialect, column: ColumnDefinition, cell: unknown): unknown {
  if (cell === undefined || cell === null) return cell;
  if (dialect === 'postgres' && column.type === 'json') return JSON.stringify(cell);
  if (!goesThroughDate(dialect, column) || typeof cell !== 'object') return cell;
  const text = exactTextOf(cell);
  if (text === undefined) {
    throw invalidArgument(
      `${column.name} came without its microseconds. Give the driver postgresParsers from centime/typeorm.`,
    );
  }
  if (column.type === 'timestamp') return Instant.parse(text).toString();
  // An Instant knows PostgreSQL's years and eras, so it turns the text into ISO's.
  return Instant.parse(text.replace(/( BC)?$/, 'Z$1'))
    .toString()
    .replace('Z', '');
}
