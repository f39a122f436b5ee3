// Teaches a Drizzle database what a column cannot know: its place in a query, and the cells beside it.
import { is, Param, Placeholder, type SQL, sql, type Table } from 'drizzle-orm';
import { typeNameOf } from '../../core/brand.js';
import { descriptorOfValue } from '../../core/descriptor.js';
import { invalidArgument } from '../../core/errors.js';
import { holdsSecret, secretNotStorable } from '../../core/secrets.js';
import { expected, show } from '../../core/show.js';
import { isValue, type Value } from '../../core/value.js';
import { toDatabase } from '../../value/columns/sql.js';
import type { Cell, Dialect } from '../../value/columns/types.js';
import { type Method, requireMethods, wrapMethods, type Wrapper } from '../../value/columns/wrap-method.js';
import { selectAmountsAsText } from './nested-amounts.js';
import { gatherByValue, orderedByValue, relationalOrderedByValue, type Select } from './order.js';
import { comparedByValue, selectComparedByValue, selectedByValue } from './ranges.js';
import { withSortKeys } from './updated-keys.js';
import type { Row } from './written-group.js';
import { checkRows } from './written-rows.js';

/** Drizzle leaves its dialect object out of its published types. */
interface QueryWriter {
  sqlToQuery(query: unknown): { sql?: string };
}

/**
 * Lets a Drizzle database take a value in an `sql` template or for a placeholder, order and compare by a value and not
 * by its text, keep sort keys up to date, refuse cells that `fromRow` could not read back, and keep every digit of the
 * amounts in a relational query. It changes the database and returns it:
 * `const db = withValues(drizzle(client))`.
 *
 * A query then throws `INVALID_ARGUMENT` for a value whose cell depends on the column, such as Money or a
 * ZonedDateTime. Write `sql.param(value, column)` for those.
 *
 * A currency that is not known is refused only if the group has `currencies`, which may be `[]`.
 */
export function withValues<Database extends object>(db: Database): Database {
  const writer = (db as { dialect?: unknown } | null | undefined)?.dialect;
  if (typeof writer !== 'object' || writer === null) throw expected('a Drizzle database', db);
  requireMethods('Drizzle', writer, ['sqlToQuery']);
  const dialect = dialectOf(writer as QueryWriter);
  const encoder = { mapToDriverValue: (input: unknown) => toParameter(dialect, input) };

  function convertParameters(original: Method, _writer: object, statement: unknown, ...rest: unknown[]): unknown {
    const query = original(comparedByValue(statement), ...rest) as { params: unknown[] };
    const params = query.params.map((param) =>
      is(param, Placeholder) ? new Param(param, encoder) : toParameter(dialect, param),
    );
    return { ...query, params };
  }

  const wrappers: Record<string, Wrapper<object>> = {
    sqlToQuery: convertParameters,
    buildSelectQuery: (original, _writer, select: Select, ...rest) =>
      // A subquery is out of the reach of the statement around it, so the rest of its SQL is seen to here.
      comparedByValue(original(orderedByValue(selectComparedByValue(select)), ...rest)),
    buildSelection: (original, _writer, fields: { field: unknown }[], ...rest) =>
      original(fields.map(selectedByValue), ...rest),
    buildUpdateQuery: compareInWhere,
    buildDeleteQuery: compareInWhere,
    buildInsertQuery(original, _writer, insert: { table: Table; values: unknown }, ...rest) {
      // The values may also be a select.
      if (Array.isArray(insert.values)) checkRows(insert.table, insert.values as Row[], 'filled');
      return original(insert, ...rest);
    },
    buildUpdateSet(original, _writer, table: Table, changes: Row, ...rest) {
      checkRows(table, [changes], 'kept');
      return original(table, withSortKeys(dialect, table, changes), ...rest);
    },
  };
  // Drizzle 1.0 has this variant, for drivers that take a tagged template.
  if ('_sqlToQuery' in writer) wrappers._sqlToQuery = convertParameters;
  // Drizzle 1.0 keeps nested amounts exact with its codecs.
  if (dialect === 'postgres' && !('codecs' in writer)) wrappers.buildRelationalQueryWithoutPK = keepNestedValues;
  if ('codecs' in writer) wrappers.buildRelationalQuery = orderRelationalQuery;
  wrapMethods('Drizzle', writer, wrappers);
  return db;
}

function compareInWhere(original: Method, _writer: object, statement: Select, ...rest: unknown[]): unknown {
  return original({ ...statement, where: comparedByValue(statement.where, { sources: [statement.table] }) }, ...rest);
}

function orderRelationalQuery(original: Method, _writer: object, ...args: unknown[]): unknown {
  const query = original(...args) as { sql: SQL };
  return { ...query, sql: relationalOrderedByValue(query.sql) };
}

function keepNestedValues(original: Method, _writer: object, config: { nestedQueryRelation?: unknown }): unknown {
  const query = original(config) as { sql: unknown };
  if (!config.nestedQueryRelation) return query;
  selectAmountsAsText(query.sql);
  gatherByValue(query.sql);
  return query;
}

/** Told by how it writes a name and a parameter, which spares importing all three dialects. */
function dialectOf(writer: QueryWriter): Dialect {
  const { sql: text } = writer.sqlToQuery(sql`${sql.identifier('a')} ${1}`);
  if (text === '"a" $1') return 'postgres';
  if (text === '"a" ?') return 'sqlite';
  if (text === '`a` ?') return 'mysql';
  throw invalidArgument('withValues takes a database of PostgreSQL, SQLite or MySQL.');
}

function toParameter(dialect: Dialect, input: unknown): unknown {
  if (!isValue(input)) return input;
  if (holdsSecret(input)) throw secretNotStorable(typeNameOf(input) as string);
  const json = input.toJSON();
  if (typeof json === 'object' || hasTwoForms(input)) {
    throw invalidArgument(`The cell for ${show(input)} depends on the column. Write sql.param(value, column).`);
  }
  const type = descriptorOfValue(input).column ?? 'text';
  return toDatabase(dialect, { name: 'A parameter', type, nullable: false }, json as Cell);
}

/** Whether every value of its type is both a text and a sort key, either of which may be meant. */
function hasTwoForms(value: Value): boolean {
  const { ordering, sortKeys = {} } = descriptorOfValue(value);
  return Object.values(sortKeys).some(({ kind, nullable }) => kind === ordering?.kind && !nullable);
}
