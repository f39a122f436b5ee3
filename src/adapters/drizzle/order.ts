// Makes `orderBy(items.vat)` order by the value, where the column's text would put 19% before 7%.
import { Column, getTableColumns, getTableName, is, SQL, sql, type SQLChunk, StringChunk, Table } from 'drizzle-orm';
import { orderTerms, type TextOrder } from '../../value/columns/text-order.js';
import { roleOf } from './column-builder.js';

/** The part of a select that is used here. */
export interface Select {
  readonly table: unknown;
  readonly joins?: readonly { readonly table: unknown; readonly on?: unknown }[] | undefined;
  readonly where?: unknown;
  readonly having?: unknown;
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

/** Drizzle 1.0 writes a relational query as one flat list, in which a column and its direction are two chunks. */
export function relationalOrderedByValue(query: SQL): SQL {
  let isInOrder = false;
  const chunks = query.queryChunks.map((chunk, index) => {
    const text = textOf(chunk);
    if (text !== undefined) {
      isInOrder = text.endsWith('order by ') || (isInOrder && (text === ', ' || DIRECTION.test(text)));
    }
    if (text !== undefined || !isInOrder) return chunk;
    const next = textOf(query.queryChunks[index + 1]) ?? '';
    const direction = DIRECTION.test(next) ? next : '';
    // The last term gets its direction from the next chunk. A view may lack the sort keys, so only casts are used.
    return sql.join(termsFor(chunk, { table: undefined }) as SQLChunk[], sql.raw(`${direction}, `));
  });
  return new SQL(chunks);
}

/**
 * In PostgreSQL, Drizzle 0.45 orders nested rows once more as it gathers them. This changes that order in place.
 *
 * @returns Whether it was found. Any further one belongs to a deeper query, which has been seen to.
 */
export function gatherByValue(chunk: unknown): boolean {
  if (!is(chunk, SQL)) return false;
  const [opening, , clause] = chunk.queryChunks.filter((part) => textOf(part) !== '');
  if (textOf(opening) !== 'coalesce(json_agg(') return chunk.queryChunks.some(gatherByValue);
  const list = is(clause, SQL) ? clause.queryChunks[1] : undefined;
  if (!is(list, SQL)) return true;
  for (const [index, term] of list.queryChunks.entries()) {
    const column = (is(term, SQL) ? term.queryChunks : [term]).find((part) => is(part, Column));
    if (column) list.queryChunks[index] = sql.join(termsFor(term, { table: column.table }) as SQLChunk[], sql`, `);
  }
  return true;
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
  const keys = sortKeysIn(sourcesOf(select), column, order);
  return orderTerms<SQLChunk>(order, { column, keys, isGrouped: Boolean(select.groupBy?.length) }, joinChunks);
}

export function sourcesOf({ table, joins = [] }: Select): unknown[] {
  return [table, ...joins.map((join) => join.table)];
}

/** None unless the column's table is among the sources, since a subquery may not have selected them. */
export function sortKeysIn(sources: readonly unknown[], column: Column, { keys }: TextOrder): Column[] {
  const table = sources.find((source) => is(source, Table) && getTableName(source) === getTableName(column.table));
  const siblings = table ? Object.values<Column>(getTableColumns(table as Table)) : [];
  return keys.flatMap((key) => siblings.filter(({ name }) => name === key));
}

export function joinChunks(...parts: (string | SQLChunk)[]): SQL {
  return new SQL(parts.map((part) => (typeof part === 'string' ? sql.raw(part) : part)));
}

/** Drizzle 0.45 keeps a list of texts, and 1.0 one text. */
export function textOf(chunk: SQLChunk): string | undefined {
  return is(chunk, StringChunk) ? [chunk.value].flat().join('') : undefined;
}
