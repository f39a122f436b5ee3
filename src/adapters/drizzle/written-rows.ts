// A column sees only its own cell. Here the cells of a group are read together, before they are written.
import { type Column, getTableColumns, is, isSQLWrapper, Param, type Table } from 'drizzle-orm';
import { cellFor } from '../../value/columns/mapping.js';
import type { ColumnDefinition } from '../../value/columns/types.js';
import { roleOf } from './column-builder.js';
import { checkCells, type Row } from './written-group.js';

/** @param rest What becomes of a column that a row leaves out: an insert fills it, and an update keeps it. */
export function checkRows(table: Table, rows: readonly Row[], rest: 'filled' | 'kept'): void {
  const entries = Object.entries<Column>(getTableColumns(table));
  for (const group of new Set(entries.flatMap(([, column]) => roleOf(column)?.group ?? []))) {
    const members = group.mapping.tree.columns.map((definition) => ({
      definition,
      entry: entries.find(([, column]) => column.name === definition.name),
    }));
    for (const row of rows) {
      const cells = members.map(({ definition, entry }) => [
        definition.name,
        entry && knownCell(definition, entry[1], row[entry[0]], rest),
      ]);
      if (cells.every(([, cell]) => cell !== undefined)) checkCells(group, Object.fromEntries(cells) as Row);
    }
  }
}

/** Undefined where only the database knows the cell. */
function knownCell(definition: ColumnDefinition, column: Column, given: unknown, rest: 'filled' | 'kept'): unknown {
  const input: unknown = is(given, Param) ? given.value : given;
  const becomesNull = rest === 'filled' && !column.hasDefault && !column.generated && !column.notNull;
  if (input === undefined) return becomesNull ? null : undefined;
  if (isSQLWrapper(input)) return undefined;
  const cell: unknown = cellFor(definition, input);
  if (typeof cell === 'object' && cell !== null) return undefined;
  const isNumber = typeof cell === 'number' || typeof cell === 'bigint';
  return definition.type === 'decimal' && isNumber ? String(cell) : cell;
}
