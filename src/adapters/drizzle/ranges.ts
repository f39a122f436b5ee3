// Makes `gt(items.vat, Percent.of(10))` compare values, where the column's text would find 7%.
import { Column, is, Param, Placeholder, SQL, sql, type SQLChunk } from 'drizzle-orm';
import { isValue } from '../../core/value.js';
import { type Bound, rangeCondition, type RangeOperator } from '../../value/columns/text-range.js';
import { roleOf } from './column-builder.js';
import { joinChunks, type Select, sortKeysIn, sourcesOf, textOf } from './order.js';

/** Where a condition stands, which decides whether it can name sort keys. */
interface Scope {
  readonly sources: readonly unknown[];
  readonly isGrouped?: boolean;
}

/** By the words between a column and its bounds. */
const OPERATORS: ReadonlyMap<string, readonly RangeOperator[]> = /* @__PURE__ */ new Map([
  ['<', ['<']],
  ['<=', ['<=']],
  ['>', ['>']],
  ['>=', ['>=']],
  ['between and', ['>=', '<=']],
  ['not between and', ['>=', '<=']],
]);

/** How the SQL of `$count` begins. It is not built as a select is, and names its table itself. */
const COUNT = /^\(?select count\(\*\)/;

/** SQL that has opened a function's parentheses, once the closed ones are taken out. */
const OPEN_CALL = /\b(?!(?:and|or|not)\b)\w+\s*\(/i;
const CLOSED_PARENTHESES = /\w*\s*\([^()]*\)/g;

export function selectComparedByValue(select: Select): Select {
  const scope = { sources: sourcesOf(select) };
  return {
    ...select,
    where: comparedByValue(select.where, scope),
    having: select.groupBy?.length ? comparedByValue(select.having, { ...scope, isGrouped: true }) : select.having,
    joins: select.joins?.map((join) => ({ ...join, on: comparedByValue(join.on, scope) })),
  };
}

/** Drizzle turns the columns of a selected condition into bare names, after which they cannot be recognised. */
export function selectedByValue(selected: { readonly field: unknown }): object {
  const { field } = selected;
  if (!is(field, SQL.Aliased)) return { ...selected, field: comparedByValue(field) };
  const copy = new SQL.Aliased(field.sql, field.fieldAlias);
  return { ...selected, field: Object.assign(copy, field, { sql: comparedByValue(field.sql) }) };
}

/** Rewrites the range conditions at any depth. What it is given stays as it is, since a program may use that again. */
export function comparedByValue(chunk: unknown, outer: Scope = { sources: [] }): unknown {
  if (!is(chunk, SQL)) return chunk;
  const { queryChunks } = chunk;
  const isCount = COUNT.test(textOf(queryChunks[0]) ?? '');
  const scope = isCount ? { sources: [...queryChunks, ...outer.sources] } : outer;
  const range = rangeIn(queryChunks, scope);
  const chunks = range
    ? [range]
    : queryChunks.map((inner, index) => comparedByValue(inner, scopeAt(queryChunks, index, scope)));
  if (chunks.every((inner, index) => inner === queryChunks[index])) return chunk;
  return Object.assign(new SQL([]), chunk, { queryChunks: chunks });
}

/** Inside an aggregate, such as `count(*) filter (where …)`, a condition is on single rows again. */
function scopeAt(chunks: readonly SQLChunk[], index: number, scope: Scope): Scope {
  if (!scope.isGrouped) return scope;
  let before = chunks
    .slice(0, index)
    .map((chunk) => textOf(chunk) ?? '?')
    .join('');
  while (before.search(CLOSED_PARENTHESES) >= 0) before = before.replace(CLOSED_PARENTHESES, '?');
  return OPEN_CALL.test(before) ? { sources: scope.sources } : scope;
}

function rangeIn(chunks: readonly SQLChunk[], { sources, isGrouped }: Scope): SQL | undefined {
  const column = chunks.find((chunk) => textOf(chunk) !== '');
  if (!is(column, Column)) return undefined;
  const order = roleOf(column)?.order;
  if (!order) return undefined;

  const rest = chunks.slice(chunks.indexOf(column) + 1);
  const words = rest.flatMap((chunk) => textOf(chunk)?.toLowerCase().match(/\S+/g) ?? []).join(' ');
  const operands = rest.filter((chunk) => textOf(chunk) === undefined);
  const operators = OPERATORS.get(words);
  if (operators?.length !== operands.length || !operands.every((operand) => isBoundFor(column, operand))) {
    return undefined;
  }
  const inScope = (key: Column): SQLChunk => (isGrouped ? sql`MIN(${key})` : key);
  const ownKeys = sortKeysIn(sources, column, order);
  const bounds = operators.map((operator, index): Bound<SQLChunk> => {
    const operand = operands[index];
    const cell: unknown = is(operand, Param) ? operand.value : operand;
    const bound = { operator, sql: new SQL([operand]), cell };
    if (is(cell, Placeholder)) {
      return { ...bound, derive: (mapToDriverValue) => new SQL([new Param(cell, { mapToDriverValue })]) };
    }
    return is(cell, Column) ? { ...bound, keys: keysLike(ownKeys, cell, sources)?.map(inScope) } : bound;
  });
  const compared = { column, keys: ownKeys.map(inScope), join: joinChunks, parameter: sql.param };
  const condition = rangeCondition<SQLChunk>(order, compared, bounds);
  return condition && joinChunks(words.startsWith('not') ? 'NOT ' : '', condition);
}

/** The sort keys of another column, if they can be compared with these. */
function keysLike(ownKeys: readonly Column[], other: Column, sources: readonly unknown[]): Column[] | undefined {
  const order = roleOf(other)?.order;
  const keys = order ? sortKeysIn(sources, other, order) : [];
  const typesOf = (columns: readonly Column[]): string => columns.map((key) => key.getSQLType()).join();
  return typesOf(keys) === typesOf(ownKeys) ? keys : undefined;
}

/** A parameter, or a column of the same kind. What other SQL gives is not known. */
function isBoundFor(column: Column, operand: unknown): boolean {
  if (is(operand, Column)) return roleOf(operand)?.order?.cast?.before === roleOf(column)?.order?.cast?.before;
  if (is(operand, Param) || is(operand, Placeholder) || isValue(operand)) return true;
  return typeof operand === 'string' || typeof operand === 'number';
}
