// An update may name a cell without the sort keys that follow from it, or with old ones.
import { type Column, getTableColumns, is, isSQLWrapper, Param, Placeholder, sql, SQL, type Table } from 'drizzle-orm';
import { staleKeys, type TextOrder } from '../../value/columns/text-order.js';
import type { Cell, Dialect } from '../../value/columns/types.js';
import { roleOf } from './column-builder.js';
import { joinChunks } from './order.js';
import type { Row } from './written-group.js';

/** @throws `INVALID_ARGUMENT` if a sort key is left out and cannot be worked out. */
export function withSortKeys(dialect: Dialect, table: Table, changes: Row): Row {
  const entries = Object.entries<Column>(getTableColumns(table));
  const complete: Record<string, unknown> = { ...changes };
  for (const [property, column] of entries) {
    const order = roleOf(column)?.order;
    if (!order || changes[property] === undefined) continue;
    for (const [keyProperty, key] of entries) {
      const index = order.keys.indexOf(key.name);
      if (index < 0 || key.generated || key.onUpdateFn) continue;
      const change = changes[property];
      const input: unknown = is(change, Param) ? change.value : change;
      const cell = keyCellOf(order, index, input);
      if (cell !== undefined) complete[keyProperty] = sql`${sql.param(cell)}`;
      else complete[keyProperty] ??= lateKey(dialect, order, index, input);
    }
  }
  return complete;
}

function keyCellOf(order: TextOrder, index: number, input: unknown): Cell | undefined {
  return input === null ? null : order.keyParametersOf(input)?.[index];
}

/** The sort key for a cell that is not known until the query runs. */
function lateKey(dialect: Dialect, order: TextOrder, index: number, input: unknown): SQL {
  if (is(input, Placeholder)) {
    const mapToDriverValue = (given: unknown): Cell => {
      const cell = keyCellOf(order, index, given);
      if (cell === undefined) throw staleKeys(order);
      return cell;
    };
    return new SQL([new Param(input, { mapToDriverValue })]);
  }
  // In MySQL, a later assignment sees the result of an earlier one, so the SQL would give something else.
  if (!isSQLWrapper(input) || !order.cast || dialect === 'mysql') throw staleKeys(order);
  return joinChunks(order.cast.before, input, order.cast.after);
}
