// Makes `MoreThan(Percent.of(10))` compare values, where the column's text would find 7%.
import { type EntityMetadata, type FindOperator, InstanceChecker, QueryBuilder, SelectQueryBuilder } from 'typeorm';
import { lazy } from '../../core/cache.js';
import type { TextOrder } from '../../value/columns/text-order.js';
import { rangeCondition, type RangeOperator } from '../../value/columns/text-range.js';
import { requireMethods, wrapMethods } from '../../value/columns/wrap-method.js';
import { orderAt } from './order.js';

interface Query extends Pick<QueryBuilder<object>, 'expressionMap'> {
  createParameter(value: unknown): string;
}

const OPERATORS: Partial<Record<FindOperator<unknown>['type'], readonly RangeOperator[]>> = {
  lessThan: ['<'],
  lessThanOrEqual: ['<='],
  moreThan: ['>'],
  moreThanOrEqual: ['>='],
  between: ['>=', '<='],
};

/** The entity of each alias in a `find`, which writes the conditions on a relation before it joins that. */
const FOUND_ENTITIES = /* @__PURE__ */ new WeakMap<object, Map<string, EntityMetadata>>();

/** Wraps the methods, once. */
export const compareByValue = /* @__PURE__ */ lazy(() => {
  requireMethods('TypeORM', QueryBuilder.prototype, ['createParameter']);
  wrapMethods<object>('TypeORM', SelectQueryBuilder.prototype, {
    buildWhere(original, query, where: unknown, entity: EntityMetadata, alias: string, ...rest) {
      const entities = FOUND_ENTITIES.get(query) ?? new Map<string, EntityMetadata>();
      FOUND_ENTITIES.set(query, entities.set(alias, entity));
      return original(where, entity, alias, ...rest);
    },
  });
  wrapMethods<object>('TypeORM', QueryBuilder.prototype, {
    getWherePredicateCondition: (original, query, path: string, given: unknown) =>
      rangeFor(query as Query, path, given) ?? original(path, given),
  });
  return true;
});

function rangeFor(query: Query, path: string, given: unknown): string | undefined {
  if (!InstanceChecker.isFindOperator(given) || given.child) return undefined;
  const operators = OPERATORS[given.type];
  const order = operators && orderOf(query, path);
  if (!order) return undefined;
  const cells: unknown[] = [given.value].flat();
  const parameter = (cell: unknown): string => query.createParameter(cell);
  const bounds = operators.map((operator, index) => ({ operator, sql: parameter(cells[index]), cell: cells[index] }));
  const keys = order.keys.map((key) => path.replace(/[^.]+$/, key));
  return rangeCondition(order, { column: path, keys, join: (...parts) => parts.join(''), parameter }, bounds);
}

function orderOf(query: Query, path: string): TextOrder | undefined {
  const { aliases, mainAlias, aliasNamePrefixingEnabled } = query.expressionMap;
  // An update and a delete name a column without an alias.
  if (!aliasNamePrefixingEnabled) return mainAlias?.hasMetadata ? orderAt(mainAlias.metadata, path) : undefined;
  const [aliasName = '', ...properties] = path.split('.');
  // Inside Brackets, only the main alias is known.
  const alias = [mainAlias, ...aliases].find((known) => known?.name === aliasName);
  const entity = alias?.hasMetadata ? alias.metadata : FOUND_ENTITIES.get(query)?.get(aliasName);
  return entity && orderAt(entity, properties.join('.'));
}
