// Value columns and groups of columns, for any of Drizzle's dialects.
import { readOptions } from '../../core/arguments.js';
import { isValue, type ValueType } from '../../core/value.js';
import {
  cellFor,
  MAPPING_OPTIONS,
  type MappingOptions,
  mapToColumns,
  onlyColumn,
} from '../../value/columns/mapping.js';
import { textOrderOf } from '../../value/columns/text-order.js';
import type { Cell } from '../../value/columns/types.js';
import { columnBuilder, type Database } from './column-builder.js';
import type { Builder } from './constants.js';
import { readNested } from './nested-amounts.js';
import type { ColumnGroup } from './types.js';

export function valueColumn(
  database: Database,
  type: ValueType<unknown>,
  name: string,
  options: MappingOptions | undefined,
): unknown {
  const mapping = mapToColumns(type, name, database.dialect, readOptions(options, MAPPING_OPTIONS));
  const column = onlyColumn(mapping, database.groupFunction);
  // Null comes this way only through a prepared statement's placeholder.
  const toCell = (value: unknown): Cell => (value === null ? null : (mapping.toRow(value)[column.name] as Cell));
  const fromDriver = (cell: unknown): unknown => mapping.fromRow({ [column.name]: cell });
  return columnBuilder(database, column, {
    toCell,
    fromDriver,
    constantCell: (input) => toCell(isValue(input) || input === null ? input : fromDriver(input)),
    generatedText: 'sql',
    columnName: name,
    role: { order: textOrderOf(database.dialect, mapping, column) },
  });
}

export function columnGroup(
  database: Database,
  type: ValueType<unknown>,
  prefix: string,
  options: MappingOptions | undefined,
): ColumnGroup<unknown, string, Builder> {
  const mapping = mapToColumns(type, prefix, database.dialect, readOptions(options, MAPPING_OPTIONS));
  const group = { dialect: database.dialect, mapping, listsCurrencies: options?.currencies !== undefined };
  return Object.freeze({
    get columns() {
      const builders = mapping.columns.map((column) => {
        const toCell = (input: unknown): Cell => cellFor(column, input);
        const builder = columnBuilder(database, column, {
          toCell,
          constantCell: toCell,
          generatedText: 'constant',
          columnName: column.name,
          role: { order: textOrderOf(database.dialect, mapping, column), group },
        });
        return [column.name, column.nullable ? builder : builder.notNull()] as const;
      });
      return Object.fromEntries(builders);
    },
    toRow: mapping.toRow,
    // SQLite's amounts are text, also inside JSON.
    fromRow: database.dialect === 'sqlite' ? mapping.fromRow : (row: object) => readNested(mapping, row),
  });
}
