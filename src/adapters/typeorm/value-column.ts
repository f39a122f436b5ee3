import type { ValueType } from '../../core/value.js';
import { onlyColumn } from '../../value/columns/mapping.js';
import type { Cell, ColumnLayout } from '../../value/columns/types.js';
import { columnOptions, fromTypeOrm, mapForTypeOrm, toTypeOrm, transformerOf } from './cell-column.js';
import { teachQueries } from './queries.js';
import type { TypeOrmOptions, ValueColumn } from './types.js';

/**
 * The options, transformer included, for a column of a one-column type such as an Instant, a scalar or an enum. With
 * `layout: 'json'` it takes any type.
 */
export function valueColumn(
  type: ValueType<unknown>,
  name: string,
  options: TypeOrmOptions<boolean, ColumnLayout>,
): ValueColumn {
  const [dialect, mapping] = mapForTypeOrm(type, name, options);
  const column = onlyColumn(mapping, 'embeddedValue');
  // Undefined is a column that was not set or not selected, and null can come from an outer join.
  const transformer = transformerOf({
    to: (value: unknown) =>
      value === undefined ? value : toTypeOrm(dialect, column, mapping.toRow(value)[column.name] as Cell),
    from: (cell: unknown) =>
      cell === undefined || cell === null
        ? cell
        : mapping.fromRow({ [column.name]: fromTypeOrm(dialect, column, cell) }),
  });
  teachQueries(dialect, mapping, column, transformer);
  return { ...columnOptions(dialect, column), name, transformer } as ValueColumn;
}
