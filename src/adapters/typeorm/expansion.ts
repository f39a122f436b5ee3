// Rewrites the objects that TypeORM takes as changes, conditions and selections: `price` becomes its columns.
import { type EntityMetadata, InstanceChecker, IsNull, Not } from 'typeorm';
import { invalidArgument } from '../../core/errors.js';
import type { ColumnTree } from '../../value/columns/column-tree.js';
import { holdsTime } from '../../value/columns/time-cells.js';
import { type ColumnGroup, GROUPS } from './column-group.js';
import type { Fields } from './holders.js';

export type ColumnMetadata = EntityMetadata['columns'][number];

/** A property of an entity that stands for a group of columns. */
interface ValueProperty {
  readonly group: ColumnGroup;
  readonly name: string;
  /** The properties that lead to its object, where that is one of TypeORM's own embedded entities. */
  readonly parents: readonly string[];
}

export interface Expansion {
  /** What takes the place of a value's property in these fields. */
  columnsFor(fields: Fields, property: ValueProperty): Fields;
  /** What happens to a column that is also given by itself. */
  readonly twice: 'replace' | 'refuse';
}

export const CHANGES: Expansion = {
  columnsFor(fields, { group, name }) {
    const value = group.valueIn(fields, name);
    return value === undefined ? {} : group.spread(value, name);
  },
  // A spread entity brings the cells of its old value.
  twice: 'replace',
};

export const SELECTION: Expansion = {
  columnsFor: (fields, { group, name: property }) =>
    fields[property] === undefined
      ? {}
      : Object.fromEntries(group.mapping.columns.map(({ name }) => [name, fields[property]])),
  twice: 'replace',
};

export const CONDITIONS: Expansion = {
  columnsFor(fields, property) {
    const { group, name } = property;
    if (group.holders.repeatsCells(fields, name)) return {};
    if (fields[name] !== undefined) return conditionsFor(fields[name], property);
    // What undefined means in a condition is a setting of TypeORM's, so a column carries it there.
    const free = group.mapping.tree.columns.find((column) => fields[column.name] === undefined);
    return free ? { [free.name]: undefined } : {};
  },
  twice: 'refuse',
};

export const ORDER: Expansion = {
  columnsFor: (fields, property) =>
    fields[property.name] === undefined ? {} : orderFor(fields[property.name], property),
  twice: 'refuse',
};

export function valuePropertyOf(column: ColumnMetadata): ValueProperty | undefined {
  const group = column.transformer && GROUPS.get(column.transformer)?.group;
  const name = group?.propertyIn(column.embeddedMetadata?.type ?? column.entityMetadata.target);
  return group && name ? { group, name, parents: column.embeddedMetadata?.parentPropertyNames ?? [] } : undefined;
}

/**
 * Gives the same object back if it names no value.
 *
 * @param parent The path of the embedded entity that the fields are of, if any.
 */
export function expand(
  fields: Fields,
  entity: EntityMetadata,
  parent: string | undefined,
  expansion: Expansion,
): Fields {
  if (typeof fields !== 'object' || (fields as unknown) === null) return fields;
  const named = valuePropertiesOf(entity, parent).filter(({ group, name }) => group.isNamedIn(fields, name));
  if (!named.some(({ name }) => Object.hasOwn(fields, name))) return fields;
  // The columns take the property's place, since the keys of an order count from the first.
  const expanded: Fields = {};
  const fromValues: Fields = {};
  for (const [key, given] of Object.entries(fields)) {
    const property = named.find(({ name }) => name === key);
    const columns = property ? expansion.columnsFor(fields, property) : {};
    const twice = Object.keys(columns).find((name) => name !== key && fields[name] !== undefined);
    if (twice && expansion.twice === 'refuse') {
      throw invalidArgument(`${twice} is given twice: by itself, and as a part of ${key}. Leave one out.`);
    }
    Object.assign(expanded, property ? columns : { [key]: given });
    Object.assign(fromValues, columns);
  }
  return Object.assign(expanded, fromValues);
}

/** Like {@link expand}, and also inside embedded entities. */
export function expandDeep(
  fields: Fields,
  entity: EntityMetadata,
  parent: string | undefined,
  expansion: Expansion,
): Fields {
  let expanded = expand(fields, entity, parent, expansion);
  for (const { parentEmbeddedMetadata, propertyName, propertyPath } of entity.allEmbeddeds) {
    const inner = expanded[propertyName] as Fields | null | undefined;
    if (parentEmbeddedMetadata?.propertyPath !== parent || !inner) continue;
    const deep = expandDeep(inner, entity, propertyPath, expansion);
    if (deep !== inner) expanded = { ...expanded, [propertyName]: deep };
  }
  return expanded;
}

function valuePropertiesOf(entity: EntityMetadata, parent: string | undefined): ValueProperty[] {
  const byName = new Map<string, ValueProperty>();
  for (const column of entity.columns) {
    const property = valuePropertyOf(column);
    if (property?.parents.join('.') === (parent ?? '')) byName.set(property.name, property);
  }
  return [...byName.values()];
}

/** A value equals a row where its own columns do. Sort keys follow from those. */
function conditionsFor(given: unknown, property: ValueProperty): Fields {
  const { tree, columns } = property.group.mapping;
  const others = columns.map(({ name }) => name).filter((name) => name !== property.name);
  if (others.length === 0) return { [property.name]: given };

  const each = (condition: (name: string) => unknown): Fields =>
    Object.fromEntries(tree.columns.map(({ name }) => [name, condition(name)]));
  // What null means in a condition is a setting of TypeORM's.
  if (given === null) return each(() => null);
  if (!InstanceChecker.isFindOperator(given)) {
    const row = property.group.spread(given, property.name);
    return each((name) => row[name] ?? IsNull());
  }
  if (given.type === 'isNull') return each(() => IsNull());
  if (given.type === 'equal') return conditionsFor(given.value, property);
  // A column of dates or times compares as its values do.
  if (columns.length === 1 && columns.every(({ type }) => holdsTime(type))) return each(() => given);
  const required = requiredColumn(tree);
  if (given.type === 'not' && given.child?.type === 'isNull' && required) return { [required]: Not(IsNull()) };
  throw invalidArgument(
    `${property.name} takes a value, IsNull() or Not(IsNull()) as a condition. Put other operators on its columns: ${others.join(', ')}.`,
  );
}

/** A column that is null only if the whole value is. */
function requiredColumn({ columns, children }: ColumnTree): string | undefined {
  if (!children) return columns[0]?.name;
  const required = [...children.values()].filter(({ optional }) => !optional);
  return required.map(requiredColumn).find((name) => name !== undefined);
}

/** A value of one column is ordered by its sort keys, if it has any, since its text would sort wrongly. */
function orderFor(direction: unknown, { group, name: property }: ValueProperty): Fields {
  const [own, ...others] = group.mapping.columns.map(({ name }) => name);
  if (group.mapping.tree.children) {
    throw invalidArgument(`${property} has several columns. Order by those: ${[own, ...others].join(', ')}.`);
  }
  const keys = others.length > 0 ? others : [own as string];
  return Object.fromEntries(keys.map((name) => [name, direction]));
}
