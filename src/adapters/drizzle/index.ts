export { type Attempt, attempt, CentimeError, type ErrorCode } from '../../core/errors.js';
export { mysqlEmbed, mysqlValue, pgEmbed, pgValue, sqliteEmbed, sqliteValue } from './dialects.js';
export type {
  ColumnGroupFunction,
  DialectBuilder,
  MysqlBuilder,
  PgBuilder,
  SqliteBuilder,
  ValueColumnFunction,
} from './dialects.js';
export type { ColumnConfig, ColumnGroup, GroupData, ValueColumnOptions } from './types.js';
export { withValues } from './with-values.js';
