// TypeORM maps a property to one column, and has no hook for a property that stands for several. It would drop `price`
// from `save({ id, price })` without a word. So some of its methods are wrapped here. They act as before on every
// column that is not part of a ColumnGroup.
import { EntityMetadata, InstanceChecker, QueryBuilder, SelectQueryBuilder, UpdateQueryBuilder } from 'typeorm';
import { lazy } from '../../core/cache.js';
import { type Method, requireMethods, wrapMethods } from '../../value/columns/wrap-method.js';
import { type ColumnGroup, GROUPS } from './column-group.js';
import {
  CHANGES,
  type ColumnMetadata,
  CONDITIONS,
  expand,
  expandDeep,
  type Expansion,
  ORDER,
  SELECTION,
  valuePropertyOf,
} from './expansion.js';
import type { Fields } from './holders.js';
import { withSortKeys } from './updated-keys.js';

type Query = Pick<QueryBuilder<object>, 'expressionMap'>;

/** Wraps the methods, once. */
export const teachTypeOrm = /* @__PURE__ */ lazy(() => {
  const wrappers: [object, Record<string, (original: Method, instance: never, ...args: never[]) => unknown>][] = [
    [EntityMetadata.prototype, { createPropertiesMap: teachColumns, create: createEntity }],
    [UpdateQueryBuilder.prototype, { getValueSet: expandChanges }],
    [QueryBuilder.prototype, { getPredicates: expandConditions }],
    [
      SelectQueryBuilder.prototype,
      { buildWhere: expandOption(CONDITIONS), buildSelect: expandOption(SELECTION), buildOrder: expandOption(ORDER) },
    ],
  ];
  for (const [prototype, methods] of wrappers) requireMethods('TypeORM', prototype, Object.keys(methods));
  for (const [prototype, methods] of wrappers) wrapMethods('TypeORM', prototype as never, methods);
  return true;
});

/** This method runs when an entity's columns are complete. */
function teachColumns(original: Method, entity: EntityMetadata): unknown {
  entity.columns.forEach(teachColumn);
  return original();
}

/**
 * An entity that a row is loaded into loses its initial values. One that a `select` left out would pass for what is
 * stored, and the next `save` would write it over that.
 */
function createEntity(original: Method, metadata: EntityMetadata, runner: unknown, options?: object): unknown {
  const entity = original(runner, options);
  // Only TypeORM's reader of rows passes this option.
  if (!options || !('pojo' in options)) return entity;
  for (const column of metadata.columns) {
    const place = placeIn(entity, column);
    place?.group.clear(place.holder, place.property);
  }
  return entity;
}

/** The changes of update. */
function expandChanges(original: Method, { expressionMap: { mainAlias } }: Query): unknown {
  const changes = original() as Fields;
  if (!mainAlias?.hasMetadata) return changes;
  return withSortKeys(expandDeep(changes, mainAlias.metadata, undefined, CHANGES), mainAlias.metadata);
}

/** The conditions of update, delete and a query builder. */
function expandConditions(original: Method, { expressionMap: { mainAlias } }: Query, where: Fields): unknown {
  return original(mainAlias?.hasMetadata ? expandDeep(where, mainAlias.metadata, undefined, CONDITIONS) : where);
}

/** An option of find. TypeORM calls its method again for each relation and embedded entity. */
function expandOption(expansion: Expansion) {
  return (original: Method, _query: Query, fields: Fields, entity: EntityMetadata, alias: string, parent?: string) =>
    original(expand(fields, entity, parent, expansion), entity, alias, parent);
}

/** A value's property, and the object that has it: the entity, or one of TypeORM's own embedded entities in it. */
interface Place {
  readonly group: ColumnGroup;
  readonly holder: Fields;
  readonly property: string;
}

function placeIn(entity: unknown, column: ColumnMetadata): Place | undefined {
  const property = valuePropertyOf(column);
  const holder = property?.parents.reduce((outer, key) => (outer as Fields | undefined)?.[key], entity);
  return property && typeof holder === 'object' && holder !== null
    ? { group: property.group, holder: holder as Fields, property: property.name }
    : undefined;
}

/** save, insert, upsert, create, merge, preload and find ask each column for its cell in an object, or have it write one. */
function teachColumn(column: ColumnMetadata): void {
  const member = column.transformer && GROUPS.get(column.transformer);
  if (!member || Object.hasOwn(column, 'getEntityValue')) return;
  const { group, columnName } = member;

  requireMethods('TypeORM', column, ['createValueMap']);
  wrapMethods('TypeORM', column, {
    getEntityValue(original, _column, entity: unknown, transform: boolean | undefined) {
      const place = placeIn(entity, column);
      if (!place) return original(entity, transform);
      group.holders.takeOverField(place.holder, place.property);
      const value = group.valueIn(place.holder, place.property);
      if (value === undefined || InstanceChecker.isFindOperator(value)) return original(entity, transform);
      return original(column.createValueMap(group.spread(value, place.property)[columnName]), transform);
    },
    setEntityValue(original, _column, entity: unknown, cell: unknown) {
      const result = original(entity, cell);
      const place = placeIn(entity, column);
      if (place && !group.hasColumn(place.property)) group.holders.afterCellWritten(place.holder, place.property);
      return result;
    },
  });
}
