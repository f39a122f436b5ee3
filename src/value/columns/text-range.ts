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
  const { join } = compared;
  const list = (items: readonly Sql[], separator: string): Sql =>
    join('(', ...items.flatMap((item) => [separator, item]).slice(1), ')');
  const conditions: Sql[] = [];
  for (const bound of bounds) {
    const pairs = order.cast ? castPairs(order, compared, bound) : keyPairs(order, compared, bound);
    if (!pairs) return undefined;
    const owns = pairs.map(([own]) => own);
    const givens = pairs.map(([, given]) => given);
    // SQL compares two lists as it orders rows: the first difference decides.
    conditions.push(join(list(owns, ', '), ` ${bound.operator} `, list(givens, ', ')));
  }
  return list(conditions, ' AND ');
}

/** A term of the column, and the same term of the bound. */
type Pair<Sql> = readonly [own: Sql, given: Sql];

/** The text settles ties between floats. An amount's goes without its last zeros, since 10 is also 10.00. */
function castPairs<Sql>(
  order: TextOrder,
  { column, join }: ComparedColumn<Sql>,
  bound: Bound<Sql>,
): Pair<Sql>[] | undefined {
  // Other text can only be meant as text, such as '' for a cursor before the first row.
  if (typeof bound.cell === 'string' && !SQL_NUMBER.test(bound.cell.replace('%', ''))) return undefined;
  const { before, after } = order.cast as NonNullable<TextOrder['cast']>;
  const asNumber = (sql: Sql): Sql => join(before, sql, after);
  const asText = (sql: Sql): Sql => (order.isAmount ? join('RTRIM(', sql, `, '0.')`) : sql);
  return [asNumber, asText].map((term) => [term(column), term(bound.sql)]);
}

function keyPairs<Sql>(
  order: TextOrder,
  { column, keys, join, parameter }: ComparedColumn<Sql>,
  bound: Bound<Sql>,
): Pair<Sql>[] | undefined {
  const [first] = keys;
  const cells = order.keyParametersOf(bound.cell);
  if (first === undefined || cells?.length !== keys.length) return undefined;
  const hasKey = cells[0] !== null;
  const pairs: Pair<Sql>[] = [];
  if (order.mayLackKey) pairs.push([lacksKey(column, first, join), join(hasKey ? 'FALSE' : 'TRUE')]);
  if (hasKey) pairs.push(...keys.map((key, index): Pair<Sql> => [key, parameter(cells[index] as Cell)]));
  if (!order.isAmount) pairs.push([column, bound.sql]);
  return pairs;
}
