// How to order by a column whose text would sort wrongly, as "19%" comes before "7%".
import { descriptorOf } from '../../core/descriptor.js';
import { attempt, type CentimeError, invalidArgument } from '../../core/errors.js';
import { isValue, type Value, type ValueType } from '../../core/value.js';
import { columnAt, partsOf } from './column-tree.js';
import type { Mapping } from './mapping.js';
import { sortKeysOf } from './sort-keys.js';
import { SQL_NUMBER, sqlType, toDatabase } from './sql.js';
import type { Cell, ColumnDefinition, Dialect } from './types.js';

export interface TextOrder {
  /** The columns that the layout `'sortable'` has added for it, if any. */
  readonly keys: readonly string[];
  /** Their cells for a cell of the column, as `toRow` gives them. Undefined if that cell cannot be read. */
  readonly keyCellsOf: (cell: unknown) => readonly Cell[] | undefined;
  /** The same, ready for the database. */
  readonly keyParametersOf: (cell: unknown) => readonly Cell[] | undefined;
  /** Whether the column holds a number, which has several spellings, and not a whole value. */
  readonly isAmount: boolean;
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
  const isAmount = isAmountAsText || part.tree.children !== undefined;
  const keyCellsOf = isAmount ? amountKeyCells : (cell: unknown) => valueKeyCells(dialect, part.type, column, cell);
  const keyColumns = keys.flatMap((key) => mapping.columns.filter(({ name }) => name === key));
  const keyParametersOf = (cell: unknown): Cell[] | undefined => {
    const cells = keyCellsOf(cell);
    return cells && keyColumns.map((key, index) => toDatabase(dialect, key, cells[index] as Cell));
  };
  const order = { keys, keyCellsOf, keyParametersOf, isAmount, mayLackKey, cast: undefined };
  const asFloat = ` AS ${sqlType(dialect, 'number')})`;
  if (isAmountAsText) return { ...order, cast: { before: 'CAST(', after: asFloat } };
  if (ordering?.kind === 'percent')
    return { ...order, cast: { before: 'CAST(REPLACE(', after: `, '%', '')${asFloat}` } };
  return keys.length > 0 ? order : undefined;
}

/** An exact amount or a rate may be a fraction. */
function amountKeyCells(cell: unknown): Cell[] | undefined {
  if (typeof cell !== 'string' && typeof cell !== 'number' && typeof cell !== 'bigint') return undefined;
  const [numerator = '', denominator = '1'] = String(cell).split('/');
  const float = Number(numerator) / Number(denominator);
  return SQL_NUMBER.test(numerator) && Number.isFinite(float) ? [float] : undefined;
}

function valueKeyCells(
  dialect: Dialect,
  type: ValueType<unknown>,
  { name }: ColumnDefinition,
  input: unknown,
): Cell[] | undefined {
  const cell = isValue(input) ? input.toJSON() : input;
  if (typeof cell !== 'string') return undefined;
  const keys = sortKeysOf(type, { path: name, optional: false, nullable: false }, dialect);
  const cells = attempt(() => {
    const value = type.fromJSON(cell) as Value;
    return keys.map((key) => key.cellOf(value));
  });
  return cells.ok ? cells.value : undefined;
}

export function staleKeys({ keys }: TextOrder): CentimeError {
  return invalidArgument(`This update would leave ${keys.join(' and ')} out of date. Set all the cells of toRow.`);
}

/** Makes one expression of SQL text and other expressions. */
export type JoinSql<Sql> = (...parts: (string | Sql)[]) => Sql;

/** True for a value without a sort key, and null for no value. */
export function lacksKey<Sql>(column: Sql, key: Sql, join: JoinSql<Sql>): Sql {
  return join('CASE WHEN ', column, ' IS NOT NULL THEN ', key, ' IS NULL END');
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
 */
export function orderTerms<Sql>(
  { cast, mayLackKey }: TextOrder,
  { column, keys, isGrouped }: OrderedColumn<Sql>,
  join: JoinSql<Sql>,
): Sql[] {
  // A sort key is the same throughout a group of its column.
  const terms = keys.map((key) => (isGrouped ? join('MIN(', key, ')') : key));
  const [first] = terms;
  if (first === undefined) return cast ? [join(cast.before, column, cast.after), column] : [column];
  const lacking = mayLackKey ? [lacksKey(column, first, join)] : [];
  return [...lacking, ...terms, column];
}
