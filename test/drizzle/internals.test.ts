// A later Drizzle may lack a method that the adapter wraps.
import { Instant, Percent } from 'centime';
import { pgValue, withValues } from 'centime/drizzle';
import { ColumnBuilder, desc, SQL, sql, StringChunk } from 'drizzle-orm';
import { pgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pg-proxy';
import { expect, it, onTestFinished } from 'vitest';
import { columnBuilder } from '../../src/adapters/drizzle/column-builder.js';
import { expectError } from '../support/index.js';

it.each([
  'sqlToQuery',
  'buildSelectQuery',
  'buildSelection',
  'buildInsertQuery',
  'buildUpdateSet',
  'buildUpdateQuery',
  'buildDeleteQuery',
  'buildRelationalQueryWithoutPK',
])('names a missing %s, and wraps nothing', (name) => {
  const db = drizzle(async () => ({ rows: [] }));
  db.dialect[name] = undefined;
  expectError(() => withValues(db), 'INVALID_ARGUMENT', `This version of Drizzle has no ${name}`);
  expect(Object.values(db.dialect).filter((member) => typeof member === 'function')).toEqual([]);
});

it('orders a relational query by the value, in the flat form that Drizzle 1.0 writes', () => {
  const { vat } = pgTable('t', { vat: pgValue(Percent, 'vat') });
  const parts = [vat, ' order by ', vat, ' desc', ', ', desc(vat), ' limit ', sql.raw('1')];
  const flat = new SQL(parts.map((part) => (typeof part === 'string' ? new StringChunk(part) : part)));
  const db = drizzle(async () => ({ rows: [] }));
  Object.assign(db.dialect, { codecs: {}, buildRelationalQuery: () => ({ sql: flat }) });
  const { dialect } = withValues(db);
  const terms = `CAST(REPLACE("t"."vat", '%', '') AS double precision) desc, "t"."vat" desc`;
  expect(dialect.sqlToQuery(dialect.buildRelationalQuery().sql).sql).toBe(
    `"t"."vat" order by ${terms}, ${terms} limit 1`,
  );
});

it('names what is missing from a column builder', () => {
  const database = { dialect: 'postgres', customType: () => () => ({}) };
  const column = { name: 'at', type: 'text', nullable: false };
  expectError(() => columnBuilder(database, column, { role: {} }), 'INVALID_ARGUMENT', 'has no customTypeParams');

  const method = ColumnBuilder.prototype.default;
  delete ColumnBuilder.prototype.default;
  onTestFinished(() => void (ColumnBuilder.prototype.default = method));
  expectError(() => pgValue(Instant, 'at'), 'INVALID_ARGUMENT', 'This version of Drizzle has no default');
});
