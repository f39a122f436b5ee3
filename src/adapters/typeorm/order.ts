// Makes `orderBy('item.vat')` order by the value, where the column's text would put 19% before 7%.
import { type EntityMetadata, type OrderByCondition, SelectQueryBuilder, type ValueTransformer } from 'typeorm';
import { lazy } from '../../core/cache.js';
import { orderTerms, type TextOrder } from '../../value/columns/text-order.js';
import { wrapMethods } from '../../value/columns/wrap-method.js';

type Query = Pick<SelectQueryBuilder<object>, 'expressionMap'>;

/** By the transformer of each such column. */
const ORDERS = /* @__PURE__ */ new WeakMap<object, TextOrder>();

export function orderByValue(transformer: ValueTransformer, order: TextOrder): void {
  wrapOrder();
  ORDERS.set(transformer, order);
}

const wrapOrder = /* @__PURE__ */ lazy(() => {
  wrapMethods<Query>('TypeORM', SelectQueryBuilder.prototype, {
    createOrderByExpression(original, query) {
      const terms = termsOf(query, (path) => path, { isGrouped: query.expressionMap.groupBys.length > 0 });
      return withOrder(query, terms, original);
    },
    // With `take` and a join, an outer query picks the page. It has to select whatever it orders by.
    createOrderByCombinedWithSelectExpression(original, query, outerAlias: string) {
      const outerOrder = (): [selection: string, order: OrderByCondition] => original(outerAlias) as never;
      const outerName = (path: string): string =>
        Object.keys(withOrder(query, { [path]: 'ASC' }, outerOrder)[1]).join();
      const [selection, order] = outerOrder();
      const terms = termsOf(query, outerName, { isGrouped: false });
      return [[selection, ...Object.keys(terms).filter((sql) => !(sql in order))].join(', '), terms];
    },
  });
  return true;
});

/** @param nameOf How the query names the column at a path. */
function termsOf(
  query: Query,
  nameOf: (path: string) => string,
  { isGrouped }: { isGrouped: boolean },
): OrderByCondition {
  const terms: OrderByCondition = {};
  for (const [path, direction] of Object.entries(query.expressionMap.allOrderBys)) {
    const column = nameOf(path);
    const order = orderOf(query, path);
    const siblings = (order?.keys ?? []).map((key) => path.replace(/[^.]+$/, key));
    const keys = siblings.filter((sibling) => isWithinReach(query, sibling)).map(nameOf);
    const expressions = order ? orderTerms(order, { column, keys, isGrouped }, (...parts) => parts.join('')) : [column];
    // The query may name a sort key itself, and the first mention decides.
    for (const sql of expressions) terms[sql] ??= direction;
  }
  return terms;
}

/** The outer query of a page sees only the columns that are selected. */
function isWithinReach({ expressionMap: { skip, take, joinAttributes, selects } }: Query, path: string): boolean {
  const hasOuterQuery = (Boolean(skip) || take !== undefined) && joinAttributes.length > 0;
  const [alias] = path.split('.');
  return !hasOuterQuery || selects.some(({ selection }) => selection === alias || selection === path);
}

function orderOf({ expressionMap }: Query, path: string): TextOrder | undefined {
  // SQL lets a distinct select order only by what it selects.
  if (expressionMap.selectDistinct || expressionMap.selectDistinctOn.includes(path)) return undefined;
  const [aliasName, ...properties] = path.split('.');
  const alias = expressionMap.aliases.find(({ name }) => name === aliasName);
  return alias?.hasMetadata ? orderAt(alias.metadata, properties.join('.')) : undefined;
}

export function orderAt(entity: EntityMetadata, propertyPath: string): TextOrder | undefined {
  const column = entity.findColumnWithPropertyPath(propertyPath);
  return column?.transformer && ORDERS.get(column.transformer);
}

function withOrder<Result>({ expressionMap }: Query, terms: OrderByCondition, action: () => Result): Result {
  const { orderBys } = expressionMap;
  expressionMap.orderBys = terms;
  try {
    return action();
  } finally {
    expressionMap.orderBys = orderBys;
  }
}
