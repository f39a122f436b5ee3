// One Drizzle column, on Drizzle 0.45 and 1.0.
import type { Column } from 'drizzle-orm';
import { sqlType, toDatabase, toDriver } from '../../value/columns/sql.js';
import type { TextOrder } from '../../value/columns/text-order.js';
import type { Cell, ColumnDefinition, ColumnType, Dialect } from '../../value/columns/types.js';
import { missingInternal } from '../../value/columns/wrap-method.js';
import { type Builder, type ConstantReader, quoteConstants } from './constants.js';
import type { WrittenGroup } from './written-group.js';

export interface Database {
  readonly dialect: Dialect;
  /** The dialect's `customType`. Its signature differs between dialects and versions. */
  readonly customType: unknown;
  /** The name of the function that makes a group of columns, for an error's advice. */
  readonly groupFunction: string;
}

const ROLE: unique symbol = /* @__PURE__ */ Symbol('centime.role');

/** What `withValues` needs to know of a column. */
interface Role {
  readonly order: TextOrder | undefined;
  readonly group?: WrittenGroup;
}

/** Drizzle keeps what a custom column was made from, on the builder and on the column. */
interface Configured {
  readonly config?: { readonly customTypeParams?: { readonly [ROLE]?: Role } };
}

interface Conversions extends ConstantReader {
  /** The name in the database. A value column keeps the spelling that it was given. */
  readonly columnName: string;
  readonly toCell: (input: unknown) => Cell;
  readonly fromDriver?: (cell: unknown) => unknown;
  readonly role: Role;
}

type CustomType = (params: {
  dataType(): string;
  codec: string | undefined;
  toDriver(input: unknown): unknown;
  fromDriver: Conversions['fromDriver'];
  [ROLE]: Role;
}) => (name: string) => Builder;

/** Drizzle 1.0 moves a cell to the driver and through a relational query by a codec. These keep it exact. */
const CODECS: Record<Dialect, Partial<Record<ColumnType, string>>> = {
  postgres: {
    decimal: 'numeric',
    date: 'date:string',
    datetime: 'timestamp:string',
    timestamp: 'timestamptz:string',
    json: 'jsonb',
  },
  mysql: { decimal: 'decimal', time: 'time', datetime: 'datetime:string', timestamp: 'datetime:string' },
  sqlite: {},
};

export function columnBuilder(
  { dialect, customType }: Database,
  column: ColumnDefinition,
  conversions: Conversions,
): Builder {
  const { columnName, toCell, fromDriver, role } = conversions;
  const builder = (customType as CustomType)({
    dataType: () => sqlType(dialect, column.type),
    codec: CODECS[dialect][column.type],
    toDriver(this: object | undefined, input) {
      // `this` is Drizzle's column. One with a codec writes the JSON text itself, and one without has to be given it.
      const convert = this && 'codec' in this ? toDriver : toDatabase;
      return convert(dialect, column, toCell(input));
    },
    fromDriver,
    [ROLE]: role,
  })(columnName);
  if (!roleOf(builder)) throw missingInternal('Drizzle', 'customTypeParams');
  return quoteConstants(builder, dialect, column, conversions);
}

/** Undefined for a column that is not ours. */
export function roleOf(column: Column | Builder): Role | undefined {
  return (column as Configured).config?.customTypeParams?.[ROLE];
}
