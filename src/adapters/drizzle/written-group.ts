// Whether the cells of one value could be read back.
import { attempt } from '../../core/errors.js';
import { type Issue, issuesOf } from '../../core/schema.js';
import type { Mapping } from '../../value/columns/mapping.js';
import { SQL_NUMBER } from '../../value/columns/sql.js';
import type { ColumnDefinition, ColumnType, Dialect } from '../../value/columns/types.js';
import { ValidationError } from '../../value/validation-error.js';

export type Row = Readonly<Record<string, unknown>>;

/** A value's group of columns. */
export interface WrittenGroup {
  readonly dialect: Dialect;
  readonly mapping: Mapping;
  /** Whether it was given `currencies`. If not, a reader may know some that it does not. */
  readonly listsCurrencies: boolean;
}

/** A server turns other spellings of these, such as "today" or "t", into the one that is read back. */
const RESPELT: readonly ColumnType[] = ['date', 'boolean'];

/** The code of any currency, also of a user's own, has only letters and digits. */
const MAY_BE_CODE = /^\s*[a-z\d]+\s*$/i;

/** @throws `VALIDATION_FAILED` if `fromRow` would refuse these cells once they are stored. */
export function checkCells(group: WrittenGroup, cells: Row): void {
  const result = attempt(() => group.mapping.fromRow(cells));
  const issues = result.ok ? [] : issuesOf(result.error).filter((issue) => !mayBeRight(group, issue, cells));
  if (issues.length > 0) throw new ValidationError(`row for ${group.mapping.type.meta.name}`, issues);
}

function mayBeRight({ dialect, mapping, listsCurrencies }: WrittenGroup, { code, path }: Issue, cells: Row): boolean {
  const { name, type } = mapping.columns.find((column) => column.name === path[0]) as ColumnDefinition;
  const cell = String(cells[name]);
  if (code === 'UNKNOWN_CURRENCY') return !listsCurrencies && (!name.endsWith('currency') || MAY_BE_CODE.test(cell));
  if (dialect === 'sqlite') return false;
  return RESPELT.includes(type) || (code === 'INVALID_AMOUNT' && type === 'decimal' && SQL_NUMBER.test(cell));
}
