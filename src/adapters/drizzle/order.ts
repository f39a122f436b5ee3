// Makes `orderBy(items.vat)` order by the value, where the column's text would put 19% before 7%.
import { Column, getTableColumns, getTableName, is, SQL, sql, type SQLChunk, StringChunk, Table } from 'drizzle-orm';
import { orderTerms } from '../../value/columns/text-order.js';
import { roleOf } from './column-builder.js';

/** The part of a select that is used here. */
export interface Select {
  readonly table: unknown;
  readonly joins?: readonly { readonly table: unknown }[];
  readonly orderBy?: readonly unknown[];
  readonly groupBy?: readonly unknown[];
  readonly distinct?: unknown;
}

/** What follows the column in `asc`, `desc` and a template such as sql`${column} desc nulls last`. */
const DIRECTION = /^(?: +(?:asc|desc|nulls|first|last))* *$/i;

export function orderedByValue(select: Select): Select {
  // SQL lets a distinct select order only by what it selects.
  if (!select.orderBy || select.distinct) return select;
  return { ...select, orderBy: select.orderBy.flatMap((term) => termsFor(term, select)) };
}

function termsFor(term: unknown, select: Select): unknown[] {
  const chunks = is(term, SQL) ? term.queryChunks.filter((chunk) => textOf(chunk) !== '') : [term as SQLChunk];
  const [column, ...direction] = chunks;
  if (!is(column, Column) || !direction.every((chunk) => DIRECTION.test(textOf(chunk) ?? '?'))) return [term];
  const expressions = expressionsFor(column, select);
  return expressions.length > 0 ? expressions.map((expression) => new SQL([expression, ...direction])) : [term];
}

function expressionsFor(column: Column, select: Select): SQLChunk[] {
  const order = roleOf(column)?.order;
  if (!order) return [];
  // A subquery may not have selected the sort keys.
  const sources = [select.table, ...(select.joins ?? []).map(({ table }) => table)];
  const table = sources.find((source) => is(source, Table) && getTableName(source) === getTableName(column.table));
  const siblings = table ? Object.values<Column>(getTableColumns(table as Table)) : [];
  const keys = order.keys.flatMap((key) => siblings.filter(({ name }) => name === key));
  return orderTerms<SQLChunk>(order, { column, keys, isGrouped: Boolean(select.groupBy?.length) }, joinChunks);
}

function joinChunks(...parts: (string | SQLChunk)[]): SQL {
  return new SQL(parts.map((part) => (typeof part === 'string' ? sql.raw(part) : part)));
}

/** Drizzle 0.45 keeps a list of texts, and 1.0 one text. */
function textOf(chunk: SQLChunk): string | undefined {
  return is(chunk, StringChunk) ? [chunk.value].flat().join('') : undefined;
}
