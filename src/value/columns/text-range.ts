// How to compare a column whose text would sort wrongly with a bound, so that a range agrees with the column's order.
import { SQL_NUMBER } from './sql.js';
import { type JoinSql, lacksKey, type TextOrder } from './text-order.js';
import type { Cell } from './types.js';

export type RangeOperator = '<' | '<=' | '>' | '>=';

export interface Bound<Sql> {
  readonly operator: RangeOperator;
  readonly sql: Sql;
  /** Undefined where only the database knows it. */
  readonly cell: unknown;
  /** For another column: its sort keys. */
  readonly keys?: readonly Sql[] | undefined;
  /** For a placeholder: makes a parameter that is worked out from its cell when the query runs. */
  readonly derive?: (convert: (cell: unknown) => Cell) => Sql;
}

/** A column and those of its sort keys that are within a query's reach, and how its ORM writes SQL. */
interface ComparedColumn<Sql> {
  readonly column: Sql;
  readonly keys: readonly Sql[];
  readonly join: JoinSql<Sql>;
  readonly parameter: (cell: Cell) => Sql;
}

/** The condition that a column is within all the bounds. Undefined if nothing but its text can be compared. */
export function rangeCondition<Sql>(
  order: TextOrder,
  compared: ComparedColumn<Sql>,
  bounds: readonly Bound<Sql>[],
): Sql | undefined {
  const conditions: Sql[] = [];
  for (const bound of bounds) {
    const condition = order.cast ? byCast(order, compared, bound) : byKeys(order, compared, bound);
    if (condition === undefined) return undefined;
    conditions.push(condition);
  }
  return list(conditions, ' AND ', compared.join);
}

function list<Sql>(items: readonly Sql[], separator: string, join: JoinSql<Sql>): Sql {
  return join('(', ...items.flatMap((item) => [separator, item]).slice(1), ')');
}

/** A term of the column, and the same term of the bound. */
type Pair<Sql> = readonly [own: Sql, given: Sql];

/** SQL compares two lists as it orders rows: the first difference decides. */
function comparison<Sql>(pairs: readonly Pair<Sql>[], operator: RangeOperator, join: JoinSql<Sql>): Sql {
  const owns = pairs.map(([own]) => own);
  const givens = pairs.map(([, given]) => given);
  return join(list(owns, ', ', join), ` ${operator} `, list(givens, ', ', join));
}

/** A cell that cannot be read can only be meant as text, such as '' for a cursor before the first row. */
function unlessText<Sql>(
  byValue: Sql,
  isReadable: (cell: unknown) => boolean,
  { column, join }: ComparedColumn<Sql>,
  { operator, sql, cell, derive }: Bound<Sql>,
): Sql | undefined {
  if (!derive) return isReadable(cell) ? byValue : undefined;
  const meaning = derive((given) => (isReadable(given) ? 'value' : 'text'));
  return join('CASE ', meaning, ` WHEN 'value' THEN `, byValue, ' ELSE ', column, ` ${operator} `, sql, ' END');
}

/** The text settles ties between floats. An amount's goes without its last zeros, since 10 is also 10.00. */
function byCast<Sql>(order: TextOrder, compared: ComparedColumn<Sql>, bound: Bound<Sql>): Sql | undefined {
  const { column, join } = compared;
  const { before, after } = order.cast as NonNullable<TextOrder['cast']>;
  const asNumber = (sql: Sql): Sql => join(before, sql, after);
  const asText = (sql: Sql): Sql => (order.isAmount ? join('RTRIM(', sql, `, '0.')`) : sql);
  const pairs = [asNumber, asText].map((term): Pair<Sql> => [term(column), term(bound.sql)]);
  const isNumber = (cell: unknown): boolean => typeof cell !== 'string' || SQL_NUMBER.test(cell.replace('%', ''));
  return unlessText(comparison(pairs, bound.operator, join), isNumber, compared, bound);
}

function byKeys<Sql>(order: TextOrder, compared: ComparedColumn<Sql>, bound: Bound<Sql>): Sql | undefined {
  const { keys, join, parameter } = compared;
  if (keys.length === 0 || keys.length !== order.keys.length) return undefined;
  const against = (givenKeys: readonly Sql[]): Sql =>
    comparison(keyPairs(order, compared, bound, givenKeys), bound.operator, join);
  const againstUnknown = (givenKeys: readonly Sql[], probe: Sql): Sql =>
    order.mayLackKey
      ? join('CASE WHEN ', probe, ' IS NULL THEN ', against([]), ' ELSE ', against(givenKeys), ' END')
      : against(givenKeys);

  const { derive } = bound;
  if (bound.keys) return againstUnknown(bound.keys, bound.keys[0] as Sql);
  if (!derive) {
    const cells = order.keyParametersOf(bound.cell);
    return cells && against(cells[0] === null ? [] : cells.map((cell) => parameter(cell)));
  }
  const givenKeys = keys.map((_key, index) => derive((cell) => order.keyParametersOf(cell)?.[index] ?? null));
  // PostgreSQL cannot tell the type of a parameter that is only tested for null.
  const hasKey = derive((cell) => (order.keyCellsOf(cell)?.[0] === null ? 'no' : 'yes'));
  const byValue = againstUnknown(givenKeys, join('NULLIF(', hasKey, `, 'no')`));
  return unlessText(byValue, (cell) => order.keyCellsOf(cell) !== undefined, compared, bound);
}

/** @param givenKeys None for a bound that lacks them, as an Expiry that never comes. */
function keyPairs<Sql>(
  order: TextOrder,
  { column, keys, join }: ComparedColumn<Sql>,
  bound: Bound<Sql>,
  givenKeys: readonly Sql[],
): Pair<Sql>[] {
  const pairs = givenKeys.map((given, index): Pair<Sql> => [keys[index] as Sql, given]);
  if (order.mayLackKey) {
    const [otherKey] = bound.keys ?? [];
    const isLacking = otherKey ? lacksKey(bound.sql, otherKey, join) : join(givenKeys.length > 0 ? 'FALSE' : 'TRUE');
    pairs.unshift([lacksKey(column, keys[0] as Sql, join), isLacking]);
  }
  if (!order.isAmount) pairs.push([column, bound.sql]);
  return pairs;
}
