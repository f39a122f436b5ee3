// How to order by a column whose text would sort wrongly, as "19%" comes before "7%".
import { descriptorOf } from '../../core/descriptor.js';
import { columnAt, partsOf } from './column-tree.js';
import type { Mapping } from './mapping.js';
import { sqlType } from './sql.js';
import type { ColumnDefinition, Dialect } from './types.js';

export interface TextOrder {
  /** The columns that the layout `'sortable'` has added for it, if any. */
  readonly keys: readonly string[];
  /** Whether some values have no sort key, as an Expiry that never comes. */
  readonly mayLackKey: boolean;
  /** The SQL around the column that makes a number of it, where SQL can. */
  readonly cast: { readonly before: string; readonly after: string } | undefined;
}

/** Undefined for a column that sorts rightly as it is, and for one that nothing can sort. */
export function textOrderOf(dialect: Dialect, mapping: Mapping, column: ColumnDefinition): TextOrder | undefined {
  const isAmountAsText = column.type === 'decimal' && dialect === 'sqlite';
  if (column.type !== 'text' && !isAmountAsText) return undefined;
  const part = partsOf(mapping.type, mapping.tree).find(({ tree }) => tree.columns.includes(column));
  if (!part) return undefined;

  const { sortKeys = {}, ordering } = descriptorOf(part.type);
  // Where a value has several columns, each of its amounts may have a float beside it.
  const suffixes = part.tree.children ? ['number'] : Object.keys(sortKeys);
  const keys = suffixes
    .map((suffix) => columnAt({ path: `${column.name}_${suffix}`, optional: false, nullable: false }, 'text').name)
    .filter((key) => mapping.columns.slice(mapping.tree.columns.length).some(({ name }) => name === key));

  const mayLackKey = Object.values(sortKeys).some(({ nullable }) => nullable);
  const order = { keys, mayLackKey, cast: undefined };
  const asFloat = ` AS ${sqlType(dialect, 'number')})`;
  if (isAmountAsText) return { ...order, cast: { before: 'CAST(', after: asFloat } };
  if (ordering?.kind === 'percent')
    return { ...order, cast: { before: 'CAST(REPLACE(', after: `, '%', '')${asFloat}` } };
  return keys.length > 0 ? order : undefined;
}

/** A column and those of its sort keys that are within a query's reach, as an ORM names them. */
interface OrderedColumn<Sql> {
  readonly column: Sql;
  readonly keys: readonly Sql[];
  readonly isGrouped: boolean;
}

/**
 * What to order by in place of a column. Values without a key come last. The text settles ties, since a float or a
 * timestamp can be the same for two values.
 *
 * @param join Makes one expression of SQL text and other expressions.
 */
export function orderTerms<Sql>(
  { cast, mayLackKey }: TextOrder,
  { column, keys, isGrouped }: OrderedColumn<Sql>,
  join: (...parts: (string | Sql)[]) => Sql,
): Sql[] {
  // A sort key is the same throughout a group of its column.
  const terms = keys.map((key) => (isGrouped ? join('MIN(', key, ')') : key));
  const [first] = terms;
  if (first === undefined) return cast ? [join(cast.before, column, cast.after), column] : [column];
  const lacking = mayLackKey ? [join('CASE WHEN ', column, ' IS NOT NULL THEN ', first, ' IS NULL END')] : [];
  return [...lacking, ...terms, column];
}
