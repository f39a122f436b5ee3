// drizzle-kit pastes the text of a default or of a generated column into SQL as it is. So it is handed a quoted literal.
import { isSQLWrapper, sql } from 'drizzle-orm';
import { attempt, invalidArgument } from '../../core/errors.js';
import { isDate } from '../../core/plain-data.js';
import { toDatabase } from '../../value/columns/sql.js';
import { holdsTime } from '../../value/columns/time-cells.js';
import type { Cell, ColumnDefinition, Dialect } from '../../value/columns/types.js';
import { requireMethods } from '../../value/columns/wrap-method.js';

/** The part of a Drizzle column builder that is used here. */
export interface Builder {
  notNull(): Builder;
  default: (value: unknown) => Builder;
  generatedAlwaysAs: (value: unknown, ...rest: unknown[]) => Builder;
  array?: (...size: unknown[]) => Builder;
}

export interface ConstantReader {
  /** The cell for a value, or for something that is a cell already, such as the text of a date. */
  readonly constantCell: (input: unknown) => Cell;
  /** What text means to `generatedAlwaysAs`. It is SQL to Drizzle, but a column of a group holds text. */
  readonly generatedText: 'sql' | 'constant';
}

/** Drizzle cuts a migration into statements at this mark, even inside quotes. */
const BREAKPOINT = '--> statement-breakpoint';

/** Text for a time that a server reads the same on any day, unlike "now" and "today". */
const FIXED_TIME = /^(?:\d|epoch$|-?infinity$)/;

export function quoteConstants(
  builder: Builder,
  dialect: Dialect,
  column: ColumnDefinition,
  reader: ConstantReader,
  isArray = false,
): Builder {
  const cellsOf = (input: unknown): unknown =>
    isArray && Array.isArray(input) ? input.map(cellsOf) : constantFor(dialect, column, reader, input);
  const quoted = (input: unknown): unknown => {
    if (!isConstant(input)) return input;
    const isArrayText = isArray && typeof input === 'string';
    return sql.raw(isArrayText ? quote(dialect, column, input) : sqlLiteral(dialect, column, cellsOf(input)));
  };
  // `push` would take the SQL `true` for a change from the boolean that PostgreSQL reports.
  const staysPlain = dialect === 'postgres' && (column.type === 'boolean' || column.type === 'number');
  const asDefault = (input: unknown): unknown => (staysPlain && isConstant(input) ? cellsOf(input) : quoted(input));
  const asGenerated = (input: unknown): unknown =>
    typeof input === 'string' && reader.generatedText === 'sql' ? input : quoted(input);

  const own = Object.getPrototypeOf(builder) as Builder;
  requireMethods('Drizzle', own, ['default', 'generatedAlwaysAs']);
  builder.default = (value) => own.default.call(builder, asDefault(value));
  builder.generatedAlwaysAs = (value, ...rest) => own.generatedAlwaysAs.call(builder, asGenerated(value), ...rest);
  const { array } = own;
  if (array) builder.array = (...size) => quoteConstants(array.apply(builder, size), dialect, column, reader, true);
  return builder;
}

function constantFor(dialect: Dialect, column: ColumnDefinition, reader: ConstantReader, input: unknown): Cell {
  const given = isDate(input) ? dateText(column, input) : input;
  const cell = attempt(() => toDatabase(dialect, column, reader.constantCell(given)));
  if (cell.ok) return cell.value;
  // A server has more spellings than we write, such as a date alone for a timestamp.
  const isServers = dialect !== 'sqlite' && holdsTime(column.type) && typeof given === 'string';
  if (isServers && FIXED_TIME.test(given)) return given;
  throw cell.error;
}

/** As drizzle-kit writes a Date. */
function dateText({ type }: ColumnDefinition, date: Date): string {
  return type === 'date' ? date.toISOString().replace(/T.*/, '') : date.toISOString();
}

function isConstant(input: unknown): boolean {
  return input !== null && input !== undefined && typeof input !== 'function' && !isSQLWrapper(input);
}

/** The SQL for a cell, or for a PostgreSQL array of cells. It is spelt as the database prints it, which `push` compares. */
function sqlLiteral(dialect: Dialect, column: ColumnDefinition, constant: unknown): string {
  if (Array.isArray(constant)) return quote(dialect, column, arrayText(constant));
  if (typeof constant !== 'string') return String(constant);
  const literal = quote(dialect, column, dialect === 'postgres' ? asPostgresPrints(column, constant) : constant);
  if (dialect === 'postgres' && column.type === 'json') return `${literal}::jsonb`;
  // MySQL takes a default for text and JSON only as an expression.
  return dialect === 'mysql' && ['text', 'json', 'anyJson'].includes(column.type) ? `(${literal})` : literal;
}

function quote(dialect: Dialect, { name }: ColumnDefinition, text: string): string {
  if (text.includes(BREAKPOINT)) {
    throw invalidArgument(`The default of ${name} has the text at which Drizzle cuts a migration. Use $defaultFn.`);
  }
  const quoted = `'${text.replaceAll("'", "''")}'`;
  return dialect === 'mysql' ? quoted.replaceAll('\\', '\\\\') : quoted;
}

function arrayText(items: unknown[]): string {
  const itemText = (item: unknown): string => {
    if (Array.isArray(item)) return arrayText(item);
    return typeof item === 'string' ? `"${item.replace(/["\\]/g, '\\$&')}"` : JSON.stringify(item);
  };
  return `{${items.map(itemText).join(',')}}`;
}

function asPostgresPrints({ type }: ColumnDefinition, text: string): string {
  if (type !== 'timestamp' && type !== 'datetime') return text;
  return text.replace('T', ' ').replace(/(?:Z|\+00)(?=$| BC)/, type === 'timestamp' ? '+00' : '');
}
