// What each database calls a column's type, and which cells it takes.
import { CentimeError, invalidArgument, outOfRange } from '../../core/errors.js';
import { expected } from '../../core/show.js';
import { holdsTime, timeCell } from './time-cells.js';
import type { Cell, ColumnDefinition, ColumnType, Dialect, JsonCell } from './types.js';

export const DIALECTS: readonly Dialect[] = ['postgres', 'sqlite', 'mysql'];

/** MySQL's widest decimal. */
const MYSQL_DECIMAL = { wholeDigits: 35, decimals: 30 };

/** Spelt as the databases report them, so that a migration tool sees no difference. */
const SQL_TYPES: Record<ColumnType, Record<Dialect, string>> = {
  text: { postgres: 'text', sqlite: 'text', mysql: 'text' },
  // In SQLite, a numeric column would turn an amount into a float.
  decimal: { postgres: 'numeric', sqlite: 'text', mysql: 'decimal(65,30)' },
  date: { postgres: 'date', sqlite: 'text', mysql: 'date' },
  time: { postgres: 'time', sqlite: 'text', mysql: 'time(6)' },
  datetime: { postgres: 'timestamp', sqlite: 'text', mysql: 'datetime(6)' },
  timestamp: { postgres: 'timestamp with time zone', sqlite: 'text', mysql: 'datetime(6)' },
  number: { postgres: 'double precision', sqlite: 'real', mysql: 'double' },
  boolean: { postgres: 'boolean', sqlite: 'integer', mysql: 'boolean' },
  json: { postgres: 'jsonb', sqlite: 'text', mysql: 'json' },
  anyJson: { postgres: 'text', sqlite: 'text', mysql: 'longtext' },
};

export function sqlType(dialect: Dialect, type: ColumnType): string {
  return SQL_TYPES[type][dialect];
}

/** Readies a cell for a database, and refuses what the database would alter. JSON stays text. */
export function toDatabase(dialect: Dialect, column: ColumnDefinition, cell: Cell): Cell {
  if (typeof cell === 'boolean') return dialect === 'postgres' ? cell : Number(cell);
  if (typeof cell !== 'string') return cell;
  if (/[\0\p{Surrogate}]/u.test(cell)) {
    throw invalidArgument(
      `The text for ${column.name} has a NUL or half a surrogate pair, which a database cannot keep.`,
    );
  }
  requireReadable(dialect, column, cell);
  if (column.type === 'decimal' && dialect === 'mysql') requireMysqlDecimal(column, cell);
  return holdsTime(column.type) ? timeCell(dialect, column, cell) : cell;
}

/** Like {@link toDatabase}, for a cell that goes straight to a driver. */
export function toDriver(dialect: Dialect, column: ColumnDefinition, cell: Cell): Cell | JsonCell {
  const ready = toDatabase(dialect, column, cell);
  return dialect === 'postgres' && column.type === 'json' && typeof ready === 'string' ? new JsonText(ready) : ready;
}

/** A number as SQL reads one. */
export const SQL_NUMBER: RegExp = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** SQLite stores any text in any column, MySQL may make 0 of it, and PostgreSQL takes "NaN" for an amount. */
function requireReadable(dialect: Dialect, { name, type }: ColumnDefinition, text: string): void {
  const isChecked = type === 'decimal' || (type === 'number' && dialect !== 'postgres');
  if (isChecked && !SQL_NUMBER.test(text)) throw expected(`a number for ${name}`, text, 'Make the row with toRow.');
}

function requireMysqlDecimal({ name }: ColumnDefinition, amount: string): void {
  const [whole = '', fraction = ''] = amount.replace('-', '').split('.');
  if (whole.length > MYSQL_DECIMAL.wholeDigits) {
    throw outOfRange(`${name} holds ${MYSQL_DECIMAL.wholeDigits} whole digits in MySQL, but got ${amount}.`);
  }
  if (/[1-9]/.test(fraction.slice(MYSQL_DECIMAL.decimals))) {
    throw new CentimeError(
      'EXCESS_PRECISION',
      `${name} holds ${MYSQL_DECIMAL.decimals} decimals in MySQL, but got ${amount}. Round it, or pass { layout: 'json' }.`,
    );
  }
}

export class JsonText implements JsonCell {
  declare private readonly text: string;

  constructor(text: string) {
    this.text = text;
    Object.freeze(this);
  }

  toJSON(): unknown {
    return JSON.parse(this.text);
  }

  toPostgres(): string {
    return this.text;
  }

  toString(): string {
    return this.text;
  }
}
