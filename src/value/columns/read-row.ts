// From a row's cells back to a value.
import { attempt } from '../../core/errors.js';
import { isDate, isPostgresInterval } from '../../core/plain-data.js';
import { type Issue, issueAt, issuesOf } from '../../core/schema.js';
import { expected, show } from '../../core/show.js';
import type { ReadOptions, ValueType } from '../../core/value.js';
import { Reading } from '../reading.js';
import { numberFromText } from '../scalar.js';
import { ValidationError } from '../validation-error.js';
import type { ColumnTree } from './column-tree.js';
import { unpackTail } from './list-tails.js';
import { JsonText } from './sql.js';
import { exactTextOf, instantFromMysql } from './time-cells.js';
import type { ColumnDefinition, Dialect } from './types.js';

/** What is needed to read a row. */
export interface RowSource {
  readonly type: ValueType<unknown>;
  readonly tree: ColumnTree;
  readonly dialect: Dialect | undefined;
  readonly readOptions: ReadOptions;
}

type Row = Record<string, unknown>;

export function readRow({ type, tree, dialect, readOptions }: RowSource, row: object): unknown {
  if (typeof row !== 'object' || (row as unknown) === null) throw expected('a row', row);
  const reading = new Reading(readOptions);
  const subject = `row for ${type.meta.name}`;

  /** The JSON form of a field, from its cells. */
  function gather({ children, columns, optional, listTail }: ColumnTree): unknown {
    if (optional && columns.every(({ name }) => (row as Row)[name] === null)) return null;
    if (children) {
      const properties = Object.fromEntries([...children].map(([key, child]) => [key, gather(child)]));
      return listTail ? unpackTail(properties, listTail) : properties;
    }
    const column = columns[0] as ColumnDefinition;
    return readCell(column, asText((row as Row)[column.name]), dialect, reading);
  }

  const json = reading.finish(gather(tree), () => subject);
  if (json === null) return null;
  const result = attempt(() => type.fromJSON(json, readOptions));
  if (result.ok) return result.value;
  throw new ValidationError(
    subject,
    issuesOf(result.error).map((issue) => byColumn(tree, issue)),
  );
}

/** The exact text of a Date from `postgresParsers`, and of the object that `pg` makes of an interval. */
function asText(cell: unknown): unknown {
  return isPostgresInterval(cell) ? cell.toISOString() : (exactTextOf(cell) ?? cell);
}

/** Gives undefined after reporting what is wrong. */
function readCell(column: ColumnDefinition, cell: unknown, dialect: Dialect | undefined, reading: Reading): unknown {
  const { name, type } = column;
  if (cell === undefined) return reading.report('required', 'is missing from the row', [name]);
  if (cell === null) return reading.report('required', 'is null, but the value needs it', [name]);
  const problem = (message: string): undefined => reading.report('type', message, [name]);
  if (isDate(cell)) {
    return problem('came as a Date, which may have shifted or lost digits. Have the driver return text');
  }
  switch (type) {
    case 'decimal':
      if (typeof cell !== 'number') return cell;
      return problem(
        'came as a number, which may have lost digits. Have the driver return text, and use TEXT in SQLite',
      );
    case 'boolean':
      if (cell === 0 || cell === 0n) return false;
      return cell === 1 || cell === 1n ? true : cell;
    case 'number':
      return typeof cell === 'string' || typeof cell === 'bigint' ? numberFromText(String(cell)) : cell;
    case 'timestamp':
      return dialect === 'mysql' && typeof cell === 'string' ? instantFromMysql(cell) : cell;
    case 'datetime':
      // The cell that was written for PostgreSQL has an offset, which the column drops.
      return dialect === 'postgres' && typeof cell === 'string' ? cell.replace(/(?:Z|\+00)( BC)?$/, '$1') : cell;
    case 'json':
    case 'anyJson':
      if (cell instanceof JsonText) return cell.toJSON();
      try {
        return typeof cell === 'string' ? JSON.parse(cell) : cell;
      } catch {
        return problem(`must be JSON, but is ${show(cell)}`);
      }
    default:
      return cell;
  }
}

/** Moves an issue from its field to the columns that it can be about. */
function byColumn(tree: ColumnTree, issue: Issue): Issue {
  const [key, ...rest] = issue.path;
  const child = tree.children?.get(key as string);
  if (child) return byColumn(child, issueAt(rest, issue));
  const likely = tree.columns.filter((column) => mayCause(column, issue.code));
  const [first = '', ...others] = (likely.length > 0 ? likely : tree.columns).map(({ name }) => name);
  const moved = issueAt([first, ...issue.path], issue);
  if (others.length === 0) return moved;
  // An error's message would show the cause and leave the other columns out, so the cause's words move into the issue.
  const words = issue.cause?.message ?? issue.message;
  return { ...moved, message: `with ${others.join(', ')}: ${words}` };
}

function mayCause({ name, type }: ColumnDefinition, code: string): boolean {
  if (code === 'UNKNOWN_CURRENCY' || code === 'CURRENCY_MISMATCH') return name.endsWith('currency');
  return type === 'decimal' && ['INVALID_AMOUNT', 'EXCESS_PRECISION', 'NEGATIVE_PRICE'].includes(code);
}
