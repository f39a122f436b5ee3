import { Column } from 'typeorm';
import type { ValueType } from '../../core/value.js';
import type { Stored } from '../../value/columns/embed.js';
import type { AdapterRow, ColumnName } from '../../value/columns/row-types.js';
import type { ColumnLayout } from '../../value/columns/types.js';
import { type AnyOptions, columnOptions, mapForTypeOrm } from './cell-column.js';
import { ColumnGroup } from './column-group.js';
import { teachQueries } from './queries.js';
import type { EmbeddedColumns, TypeOrmOptions, ValueColumn } from './types.js';
import { teachTypeOrm } from './value-properties.js';

/**
 * The columns of a type that needs several: Money, a record, or a type in the layout `'sortable'`. TypeORM then takes
 * the value under its property in `save`, `create`, `merge`, `preload`, `insert`, `update` and conditions.
 *
 * For an `EntitySchema`, spread its `columns`, and add the property with `attachTo(Class, property)`.
 *
 * An object may have both a value and its cells. If it is a copy of a loaded row, changed cells win over the value, and
 * unchanged ones do not. For that, a loaded row keeps its cells under a symbol too. In any other object, whichever key
 * comes later wins.
 */
export function embeddedValue<
  Type extends ValueType<unknown>,
  Prefix extends string,
  Nullable extends boolean = false,
  Layout extends ColumnLayout = 'default',
  D extends 'postgres' | 'sqlite' = 'postgres' | 'sqlite',
>(
  type: Type,
  prefix: Prefix,
  options: TypeOrmOptions<Nullable, Layout, D>,
): EmbeddedColumns<
  Stored<Type, Nullable>,
  ColumnName<Type, Prefix, Layout, D>,
  AdapterRow<Type, Prefix, Nullable, Layout, D>
>;
export function embeddedValue(type: ValueType<unknown>, prefix: string, options: AnyOptions): unknown {
  return columnsOf(type, prefix, options);
}

/** {@link embeddedValue} as a decorator. The property's name is the prefix. */
export function EmbeddedValue(
  type: ValueType<unknown>,
  options: TypeOrmOptions<boolean, ColumnLayout>,
): (prototype: object, property: string) => void {
  return (prototype, property) => {
    const { columns, attachTo } = columnsOf(type, property, options);
    for (const [name, column] of Object.entries(columns)) Column(column)(prototype, name);
    attachTo({ prototype }, property);
  };
}

function columnsOf(type: ValueType<unknown>, prefix: string, options: AnyOptions): EmbeddedColumns<unknown, string> {
  const [dialect, mapping] = mapForTypeOrm(type, prefix, options);
  teachTypeOrm();
  const group = new ColumnGroup(dialect, prefix, mapping);
  const columns = mapping.columns.map((column): [string, ValueColumn] => {
    const transformer = group.transformerFor(column);
    teachQueries(dialect, mapping, column, transformer);
    return [column.name, { ...columnOptions(dialect, column), transformer } as ValueColumn];
  });
  return Object.freeze({
    columns: Object.fromEntries(columns),
    toRow: mapping.toRow,
    fromRow: (row: object) => group.read(row),
    attachTo: (entity: { readonly prototype: object }, property: string) => group.attachTo(entity.prototype, property),
  });
}
