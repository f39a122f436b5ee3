// The functions that make columns, for each of Drizzle's dialects.
import { type MySqlCustomColumnBuilder, customType as mysqlType } from 'drizzle-orm/mysql-core';
import { type PgCustomColumnBuilder, customType as pgType } from 'drizzle-orm/pg-core';
import { type SQLiteCustomColumnBuilder, customType as sqliteType } from 'drizzle-orm/sqlite-core';
import type { ValueType } from '../../core/value.js';
import type { EmbedOptions, Stored } from '../../value/columns/embed.js';
import type { AdapterRow, ColumnName } from '../../value/columns/row-types.js';
import type { Cell, ColumnLayout, Dialect } from '../../value/columns/types.js';
import type { InstanceOf } from '../../value/fields.js';
import type { Database } from './column-builder.js';
import { columnGroup, valueColumn } from './columns.js';
import type { ColumnConfig, ColumnGroup, GroupData, ValueColumnOptions } from './types.js';

/** A Drizzle column builder for PostgreSQL. */
export type PgBuilder<Data> = PgCustomColumnBuilder<ColumnConfig<Data> & { columnType: 'PgCustomColumn' }>;

/** A Drizzle column builder for SQLite. */
export type SqliteBuilder<Data> = SQLiteCustomColumnBuilder<ColumnConfig<Data> & { columnType: 'SQLiteCustomColumn' }>;

/** A Drizzle column builder for MySQL. */
export type MysqlBuilder<Data> = MySqlCustomColumnBuilder<ColumnConfig<Data> & { columnType: 'MySqlCustomColumn' }>;

/** The Drizzle column builder of a dialect. */
export type DialectBuilder<D extends Dialect, Data> = D extends 'postgres'
  ? PgBuilder<Data>
  : D extends 'sqlite'
    ? SqliteBuilder<Data>
    : MysqlBuilder<Data>;

/** The signature of {@link pgValue} and its siblings. */
export type ValueColumnFunction<D extends Dialect> = <Type extends ValueType<unknown>>(
  type: Type,
  name: string,
  options?: ValueColumnOptions,
) => DialectBuilder<D, InstanceOf<Type>>;

/** The signature of {@link pgEmbed} and its siblings. */
export type ColumnGroupFunction<D extends Dialect> = <
  Type extends ValueType<unknown>,
  Prefix extends string,
  Nullable extends boolean = false,
  Layout extends ColumnLayout = 'default',
>(
  type: Type,
  prefix: Prefix,
  options?: EmbedOptions<Nullable, Layout>,
) => ColumnGroup<
  Stored<Type, Nullable>,
  ColumnName<Type, Prefix, Layout, D>,
  DialectBuilder<D, Cell>,
  AdapterRow<Type, Prefix, Nullable, Layout, D>,
  { [Name in ColumnName<Type, Prefix, Layout, D>]: DialectBuilder<D, GroupData<Type, Prefix, Layout, D, Name>> }
>;

const POSTGRES = { dialect: 'postgres', customType: pgType, groupFunction: 'pgEmbed' } as const;
const SQLITE = { dialect: 'sqlite', customType: sqliteType, groupFunction: 'sqliteEmbed' } as const;
const MYSQL = { dialect: 'mysql', customType: mysqlType, groupFunction: 'mysqlEmbed' } as const;

function valueColumnIn<D extends Dialect>(database: Database & { dialect: D }): ValueColumnFunction<D> {
  return (type, name, options) => valueColumn(database, type, name, options) as never;
}

function columnGroupIn<D extends Dialect>(database: Database & { dialect: D }): ColumnGroupFunction<D> {
  return (type, prefix, options) => columnGroup(database, type, prefix, options) as never;
}

/**
 * A PostgreSQL column that takes and gives values of a one-column type, such as an Instant, a scalar or an enum. With
 * `{ layout: 'json' }` it takes any type.
 */
export const pgValue: ValueColumnFunction<'postgres'> = /* @__PURE__ */ valueColumnIn(POSTGRES);

/** The PostgreSQL columns of a type that needs several: Money, a record, or a type in the layout `'sortable'`. */
export const pgEmbed: ColumnGroupFunction<'postgres'> = /* @__PURE__ */ columnGroupIn(POSTGRES);

/** Like {@link pgValue}, for SQLite. */
export const sqliteValue: ValueColumnFunction<'sqlite'> = /* @__PURE__ */ valueColumnIn(SQLITE);

/** Like {@link pgEmbed}, for SQLite. */
export const sqliteEmbed: ColumnGroupFunction<'sqlite'> = /* @__PURE__ */ columnGroupIn(SQLITE);

/** Like {@link pgValue}, for MySQL. */
export const mysqlValue: ValueColumnFunction<'mysql'> = /* @__PURE__ */ valueColumnIn(MYSQL);

/** Like {@link pgEmbed}, for MySQL. */
export const mysqlEmbed: ColumnGroupFunction<'mysql'> = /* @__PURE__ */ columnGroupIn(MYSQL);
