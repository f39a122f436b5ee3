// A later TypeORM may lack a method that the adapter wraps.
import { Instant, Money, Percent, PlainDate } from 'centime';
import { embeddedValue, valueColumn } from 'centime/typeorm';
import { EntityMetadata, QueryBuilder, SelectQueryBuilder, UpdateQueryBuilder } from 'typeorm';
import { expect, it, onTestFinished } from 'vitest';
import { expectError } from '../support/index.js';

const options = { dialect: 'postgres' };
const embedMoney = () => embeddedValue(Money, 'price', options);

it.each([
  ['createPropertiesMap', EntityMetadata, embedMoney],
  ['getValueSet', UpdateQueryBuilder, embedMoney],
  ['getPredicates', QueryBuilder, embedMoney],
  ['buildWhere', SelectQueryBuilder, embedMoney],
  ['buildSelect', SelectQueryBuilder, embedMoney],
  ['buildOrder', SelectQueryBuilder, embedMoney],
  ['loadRawResults', SelectQueryBuilder, () => valueColumn(Instant, 'at', options)],
  ['createOrderByExpression', SelectQueryBuilder, () => valueColumn(Percent, 'vat', options)],
  ['createOrderByCombinedWithSelectExpression', SelectQueryBuilder, () => valueColumn(Percent, 'vat', options)],
])('names a missing %s when the column is defined, and wraps nothing', (name, { prototype }, define) => {
  const { [name]: method } = prototype;
  const { createPropertiesMap } = EntityMetadata.prototype;
  delete prototype[name];
  onTestFinished(() => void (prototype[name] = method));

  expectError(define, 'INVALID_ARGUMENT', `This version of TypeORM has no ${name}`);
  expect([createPropertiesMap, undefined]).toContain(EntityMetadata.prototype.createPropertiesMap);
  expect(valueColumn(PlainDate, 'day', options).type).toBe('date');
});
