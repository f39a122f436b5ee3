// A column sees only its own cell. Here the cells of a group are read together, before they are written.
import { type Column, getTableColumns, is, isSQLWrapper, Param, type Table } from 'drizzle-orm';
import { attempt } from '../../core/errors.js';
import { type Issue, issuesOf } from '../../core/schema.js';
import { cellFor, type Mapping } from '../../value/columns/mapping.js';
import type { Cell, ColumnDefinition, ColumnType, Dialect } from '../../value/columns/types.js';
import { ValidationError } from '../../value/validation-error.js';
import { roleOf } from './column-builder.js';

type Row = Readonly<Record<string, unknown>>;

/** A server turns other spellings of these, such as "today" or "t", into the one that is read back. */
const RESPELT: readonly ColumnType[] = ['date', 'boolean'];

/** A value's group of columns, with the currencies that its `toRow` has written. */
export class WrittenGroup {
  declare readonly mapping: Mapping;
  declare private readonly dialect: Dialect;
  /** A program that only writes need not list its own currencies. */
  private readonly currencies = new Set<unknown>();

  constructor(dialect: Dialect, mapping: Mapping) {
    this.dialect = dialect;
    this.mapping = mapping;
  }

  toRow(value: unknown): Record<string, Cell> {
    const row = this.mapping.toRow(value);
    for (const [name, cell] of Object.entries(row)) if (name.endsWith('currency')) this.currencies.add(cell);
    return row;
  }

  /** @throws `VALIDATION_FAILED` if `fromRow` would refuse these cells once they are stored. */
  check(cells: Row): void {
    const result = attempt(() => this.mapping.fromRow(cells));
    const issues = result.ok ? [] : issuesOf(result.error).filter((issue) => !this.mayBeRight(issue, cells));
    if (issues.length > 0) throw new ValidationError(`row for ${this.mapping.type.meta.name}`, issues);
  }

  private mayBeRight({ code, path: [name] }: Issue, cells: Row): boolean {
    const { type } = this.mapping.columns.find((column) => column.name === name) as ColumnDefinition;
    if (code === 'UNKNOWN_CURRENCY') return type !== 'text' || this.currencies.has(cells[name as string]);
    return this.dialect !== 'sqlite' && RESPELT.includes(type);
  }
}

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
      if (cells.every(([, cell]) => cell !== undefined)) group.check(Object.fromEntries(cells) as Row);
    }
  }
}

/** Undefined where only the database knows the cell. */
function knownCell(definition: ColumnDefinition, column: Column, given: unknown, rest: 'filled' | 'kept'): unknown {
  const input: unknown = is(given, Param) ? given.value : given;
  if (input === undefined) return rest === 'filled' && !column.hasDefault && !column.notNull ? null : undefined;
  if (isSQLWrapper(input)) return undefined;
  const cell: unknown = cellFor(definition, input);
  if (typeof cell === 'object' && cell !== null) return undefined;
  return definition.type === 'decimal' && cell !== null ? String(cell as Cell) : cell;
}
