import { readChoice, readOptions } from '../../core/arguments.js';
import type { ReadOptions, ValueType } from '../../core/value.js';
import type { InstanceOf } from '../fields.js';
import { type Mapping, MAPPING_OPTIONS, mapToColumns } from './mapping.js';
import type { ColumnName, EmbeddedRow } from './row-types.js';
import { DIALECTS, sqlType, toDriver } from './sql.js';
import type { Cell, ColumnDefinition, ColumnLayout, Dialect } from './types.js';

/** The options of {@link embed}. `currencies` and `offset` are passed on to the type when a row is read. */
export interface EmbedOptions<
  Nullable extends boolean = boolean,
  Layout extends ColumnLayout = 'default',
  D extends Dialect | undefined = undefined,
> extends ReadOptions {
  /** Whether the value may be null, which makes all its columns null. */
  readonly nullable?: Nullable | undefined;
  /** `'sortable'` adds columns that SQL can compare and index. `'json'` is one column for the whole value. */
  readonly layout?: Layout | undefined;
  /** Makes the cells what this database's drivers take and give, and refuses a value that it would alter. */
  readonly dialect?: D;
}

/** A value's columns, and the way to a row and back. */
export interface Embedding<T, Name extends string = string, Row = Record<Name, Cell>, Definition = ColumnDefinition> {
  readonly columns: readonly Name[];
  /** The same columns with what each holds, for creating a table. */
  readonly definitions: readonly Definition[];
  /**
   * The cells of a value, in the order of `columns`.
   *
   * @throws `INVALID_ARGUMENT` for a value of another type, or one with more in it than the columns hold. With a
   * dialect, `EXCESS_PRECISION` or `OUT_OF_RANGE` for one that the database would round or cannot hold.
   */
  toRow(this: void, value: T): Row;
  /**
   * Reads a value from a row, which may have other columns too. The columns that `'sortable'` adds are not needed.
   *
   * @throws `VALIDATION_FAILED`, with the column as each issue's path.
   */
  fromRow(this: void, row: object): T;
}

/** The values of a type, and null if the column is nullable. */
export type Stored<Type, Nullable extends boolean> = InstanceOf<Type> | (true extends Nullable ? null : never);

/** The row that an embedding writes, such as `RowOf<typeof price>`, for a query builder's table types. */
export type RowOf<Columns extends { toRow(value: never): unknown }> = ReturnType<Columns['toRow']>;

/**
 * Flattens a value to prefixed snake_case columns, for any database driver.
 *
 * @example
 * embed(Money, 'price').columns; // price_amount, price_currency
 * embed(Expiry, 'trial', { layout: 'sortable' }).columns; // trial, trial_expires_at
 * @param prefix The name of a scalar's column. It may be empty for a record that fills a row.
 */
export function embed<
  Type extends ValueType<unknown>,
  Prefix extends string,
  Nullable extends boolean = false,
  Layout extends ColumnLayout = 'default',
  D extends Dialect | undefined = undefined,
>(
  type: Type,
  prefix: Prefix,
  options?: EmbedOptions<Nullable, Layout, D>,
): Embedding<
  Stored<Type, Nullable>,
  ColumnName<Type, Prefix, Layout, D>,
  EmbeddedRow<Type, Prefix, Nullable, Layout, D>,
  D extends Dialect ? Required<ColumnDefinition> : ColumnDefinition
>;
export function embed(
  type: ValueType<unknown>,
  prefix: string,
  options?: EmbedOptions<boolean, ColumnLayout, Dialect | undefined>,
): Embedding<unknown, string, unknown> {
  const { dialect: given, ...rest } = readOptions(options, ['dialect', ...MAPPING_OPTIONS]);
  const dialect = given === undefined ? undefined : readChoice('dialect', given, DIALECTS);
  const mapping = mapToColumns(type, prefix, dialect, rest);
  const definitions = mapping.columns.map((column) =>
    dialect ? Object.freeze({ ...column, sqlType: sqlType(dialect, column.type) }) : column,
  );
  return Object.freeze({
    columns: Object.freeze(definitions.map(({ name }) => name)),
    definitions: Object.freeze(definitions),
    toRow: dialect ? (value: unknown) => driverRow(dialect, mapping, value) : mapping.toRow,
    fromRow: mapping.fromRow,
  });
}

function driverRow(dialect: Dialect, { columns, toRow }: Mapping, value: unknown): unknown {
  const row = toRow(value);
  return Object.fromEntries(
    columns.map((column) => [column.name, toDriver(dialect, column, row[column.name] as Cell)]),
  );
}
