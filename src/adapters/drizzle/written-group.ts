// Whether the cells of one value could be read back.
import { attempt } from '../../core/errors.js';
import { type Issue, issuesOf } from '../../core/schema.js';
import type { Mapping } from '../../value/columns/mapping.js';
import type { Cell, ColumnDefinition, ColumnType, Dialect } from '../../value/columns/types.js';
import { ValidationError } from '../../value/validation-error.js';

export type Row = Readonly<Record<string, unknown>>;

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
