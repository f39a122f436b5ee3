// Makes `orderBy('item.vat')` order by the value, where the column's text would put 19% before 7%.
import { type OrderByCondition, SelectQueryBuilder, type ValueTransformer } from 'typeorm';
import { lazy } from '../../core/cache.js';
import type { TextOrder } from '../../value/columns/text-order.js';
import { type Method, wrapMethods } from '../../value/columns/wrap-method.js';

type Query = Pick<SelectQueryBuilder<object>, 'expressionMap'>;
type Term = [sql: string, direction: OrderByCondition[string]];

/** By the transformer of each such column. */
const ORDERS = /* @__PURE__ */ new WeakMap<object, TextOrder>();

export function orderByValue(transformer: ValueTransformer, order: TextOrder): void {
  wrapOrder();
  ORDERS.set(transformer, order);
}

const wrapOrder = /* @__PURE__ */ lazy(() => {
  wrapMethods<Query>('TypeORM', SelectQueryBuilder.prototype, {
    createOrderByExpression(original, query) {
      const terms = termsOf(query).map(([path, direction]): Term => [asNumber(query, path, path), direction]);
      return withOrder(query, terms, original);
    },
    // With `take` and a join, an outer query picks the page. It has to select whatever it orders by.
    createOrderByCombinedWithSelectExpression(original, query, outerAlias: string) {
      const terms = termsOf(query);
      const [selection, order] = withOrder(query, terms, () => original(outerAlias)) as [string, OrderByCondition];
      const outer = Object.entries(order).map(([sql, direction], index): Term => {
        return [asNumber(query, terms[index]?.[0] ?? '', sql), direction];
      });
      const added = outer.map(([sql]) => sql).filter((sql) => !(sql in order));
      return [[selection, ...added].join(', '), Object.fromEntries(outer)];
    },
  });
  return true;
});

/** The query's order, with sort keys in place of the columns that have some. */
function termsOf(query: Query): Term[] {
  const { allOrderBys, groupBys } = query.expressionMap;
  return Object.entries(allOrderBys).flatMap(([path, direction]): Term[] => {
    const keys = orderOf(query, path)?.keys ?? [];
    if (keys.length === 0) return [[path, direction]];
    const siblings = keys.map((key) => path.replace(/[^.]+$/, key));
    // A sort key is the same throughout a group of its column.
    return siblings.map((sibling) => [groupBys.length > 0 ? `MIN(${sibling})` : sibling, direction]);
  });
}

/** @param sql How the query names the column at this path. */
function asNumber(query: Query, path: string, sql: string): string {
  const cast = orderOf(query, path)?.cast;
  return cast ? `${cast.before}${sql}${cast.after}` : sql;
}

function orderOf({ expressionMap }: Query, path: string): TextOrder | undefined {
  // SQL lets a distinct select order only by what it selects.
  if (expressionMap.selectDistinct || expressionMap.selectDistinctOn.includes(path)) return undefined;
  const [aliasName, ...properties] = path.split('.');
  const alias = expressionMap.aliases.find(({ name }) => name === aliasName);
  const column = alias?.hasMetadata ? alias.metadata.findColumnWithPropertyPath(properties.join('.')) : undefined;
  return column?.transformer && ORDERS.get(column.transformer);
}

function withOrder({ expressionMap }: Query, terms: Term[], action: Method): unknown {
  const { orderBys } = expressionMap;
  expressionMap.orderBys = Object.fromEntries(terms);
  try {
    return action();
  } finally {
    expressionMap.orderBys = orderBys;
  }
}
