// A later Drizzle may lack a method that the adapter wraps.
import { Instant } from 'centime';
import { pgValue, withValues } from 'centime/drizzle';
import { ColumnBuilder } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/pg-proxy';
import { expect, it, onTestFinished } from 'vitest';
import { columnBuilder } from '../../src/adapters/drizzle/column-builder.js';
import { expectError } from '../support/index.js';

it.each(['sqlToQuery', 'buildSelectQuery', 'buildInsertQuery', 'buildUpdateSet', 'buildRelationalQueryWithoutPK'])(
  'names a missing %s, and wraps nothing',
  (name) => {
    const db = drizzle(async () => ({ rows: [] }));
    db.dialect[name] = undefined;
    expectError(() => withValues(db), 'INVALID_ARGUMENT', `This version of Drizzle has no ${name}`);
    expect(Object.values(db.dialect).filter((member) => typeof member === 'function')).toEqual([]);
  },
);

it('names what is missing from a column builder', () => {
  const database = { dialect: 'postgres', customType: () => () => ({}) };
  const column = { name: 'at', type: 'text', nullable: false };
  expectError(() => columnBuilder(database, column, { role: {} }), 'INVALID_ARGUMENT', 'has no customTypeParams');

  const method = ColumnBuilder.prototype.default;
  delete ColumnBuilder.prototype.default;
  onTestFinished(() => void (ColumnBuilder.prototype.default = method));
  expectError(() => pgValue(Instant, 'at'), 'INVALID_ARGUMENT', 'This version of Drizzle has no default');
});
