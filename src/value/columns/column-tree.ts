// Which columns a value flattens to.
import { type Descriptor, descriptorOf } from '../../core/descriptor.js';
import { invalidArgument } from '../../core/errors.js';
import { DECIMAL_PATTERN, type JsonSchema } from '../../core/schema.js';
import { secretNotStorable } from '../../core/secrets.js';
import { show } from '../../core/show.js';
import type { ValueType } from '../../core/value.js';
import { isValueType } from '../defined.js';
import { describeField, type Field, isOptional, mayBeMissing } from '../fields.js';
import { describeForeign } from '../foreign-fields.js';
import type { ColumnDefinition, ColumnType } from './types.js';

/** A field: one column, or a group of further fields. */
export interface ColumnTree {
  /** Whether null is a value of this field. */
  readonly optional: boolean;
  readonly columns: readonly ColumnDefinition[];
  readonly children?: ReadonlyMap<string, ColumnTree>;
  /** The name of the built-in type whose JSON properties the children are. */
  readonly builtin?: string;
  readonly listTail?: Descriptor['listTail'];
}

/** Where a field sits in the value that is being flattened. */
export interface Place {
  /** The prefix and the keys that lead to the field, joined by underscores. */
  readonly path: string;
  /** Whether null is a value of this field. */
  readonly optional: boolean;
  /** Whether this field or one around it may be null. */
  readonly nullable: boolean;
}

/** The default layout: a column for each field of a record, and for each JSON property of a built-in value. */
export function flatTree(field: Field, place: Place): ColumnTree {
  if (isOptional(field)) return flatTree(field.optional, orNull(place));
  const fields = fieldsOf(field);
  if (fields) {
    return group(
      place,
      fields.map(([key, child]) => [key, flatTree(child, below(place, key))]),
    );
  }
  const schema = storableSchema(field, place);
  if ('~standard' in field) {
    // Another library's formats are not ours, so its text goes into a text column as it is.
    return leaf(mayBeMissing(field) || takesNull(schema) ? orNull(place) : place, generalType(schema));
  }
  // A user's scalar stays text whatever its rules, since a database would rewrite a decimal or a timestamp.
  if (!isValueType(field) || field.meta.kind !== 'builtin') return leaf(place, generalType(schema));
  if (schema.properties) return builtinGroup(field, schema, place);
  return leaf(place, descriptorOf(field).column ?? builtinType(schema));
}

/** The layout `'json'`: one column. */
export function jsonTree(field: Field, place: Place): ColumnTree {
  // Drivers parse a JSON column, and a parsed string could not be told from JSON text.
  return leaf(place, generalType(storableSchema(field, place)) === 'json' ? 'json' : 'anyJson');
}

/** The fields of a record type, or undefined for any other field. */
export function fieldsOf(field: Field): [string, Field][] | undefined {
  const isRecord = isValueType(field) && field.meta.kind === 'record' && 'fields' in field;
  return isRecord ? Object.entries(field.fields as Record<string, Field>) : undefined;
}

/** A value with columns of its own: the whole, or a field of a record. */
interface Part {
  readonly type: ValueType<unknown>;
  readonly tree: ColumnTree;
}

export function partsOf(field: Field, tree: ColumnTree): Part[] {
  if (isOptional(field)) return partsOf(field.optional, tree);
  if (!isValueType(field)) return [];
  const fields = fieldsOf(field);
  if (!fields) return [{ type: field, tree }];
  return fields.flatMap(([key, child]) => {
    const below = tree.children?.get(key);
    return below ? partsOf(child, below) : [];
  });
}

export function below({ path, nullable }: Place, key: string): Place {
  return { path: path === '' ? key : `${path}_${key}`, optional: false, nullable };
}

export function orNull({ path }: Place): Place {
  return { path, optional: true, nullable: true };
}

export function columnAt({ path, nullable }: Place, type: ColumnType): ColumnDefinition {
  const name = path.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})/gu, '_').toLowerCase();
  // Callers put these names into SQL.
  if (!/^\p{L}[\p{L}\d_]*$/u.test(name)) {
    throw invalidArgument(`${show(name)} is no column name. Use letters, digits and _.`);
  }
  return Object.freeze({ name, type, nullable });
}

function leaf(place: Place, type: ColumnType): ColumnTree {
  return { optional: place.optional, columns: [columnAt(place, type)] };
}

function group({ optional }: Place, children: [string, ColumnTree][]): ColumnTree {
  return { optional, children: new Map(children), columns: children.flatMap(([, child]) => child.columns) };
}

function builtinGroup(type: ValueType<unknown>, schema: JsonSchema, place: Place): ColumnTree {
  const { withoutColumn = [], listTail } = descriptorOf(type);
  const children = Object.entries(schema.properties as Record<string, JsonSchema>)
    .filter(([key]) => !withoutColumn.includes(key) && key !== listTail?.key)
    .map(([key, property]): [string, ColumnTree] => {
      const own = below(place, key);
      return [key, leaf(takesNull(property) ? orNull(own) : own, builtinType(property))];
    });
  return { ...group(place, children), builtin: type.meta.name, listTail };
}

function storableSchema(field: Field, { path }: Place): JsonSchema {
  const schema = '~standard' in field ? describeForeign(field, 'draft-2020-12') : describeField(field, 'draft-2020-12');
  if (describesSecret(schema)) throw secretNotStorable(path);
  return schema;
}

function describesSecret(schema: JsonSchema): boolean {
  const { properties = {}, additionalProperties, items, prefixItems, anyOf, oneOf, allOf } = schema;
  const parts = [Object.values(properties as object), additionalProperties, items, prefixItems, anyOf, oneOf, allOf];
  const inner = parts.flat().filter((part): part is JsonSchema => typeof part === 'object');
  return schema.writeOnly === true || inner.some(describesSecret);
}

function alternativesOf(schema: JsonSchema): JsonSchema[] {
  return (schema.anyOf ?? [schema]) as JsonSchema[];
}

/** The JSON types that a schema allows. Undefined stands for any. */
function jsonTypesOf(schema: JsonSchema): unknown[] {
  return alternativesOf(schema).flatMap(({ type }) => type);
}

function takesNull(schema: JsonSchema): boolean {
  return jsonTypesOf(schema).some((type) => type === 'null' || type === undefined);
}

/** The column type that follows from the JSON type alone. */
function generalType(schema: JsonSchema): ColumnType {
  const [type, ...others] = jsonTypesOf(schema).filter((name) => name !== 'null');
  if (others.length > 0) return 'anyJson';
  if (type === 'number' || type === 'integer') return 'number';
  if (type === 'array' || type === 'object') return 'json';
  if (type === 'string') return 'text';
  return type === 'boolean' ? 'boolean' : 'anyJson';
}

/** Like {@link generalType}, but text that SQL has a type for gets that type. */
function builtinType(schema: JsonSchema): ColumnType {
  const general = generalType(schema);
  if (general !== 'text') return general;
  const { pattern, format } = alternativesOf(schema).find(({ type }) => type !== 'null') as JsonSchema;
  if (pattern === DECIMAL_PATTERN) return 'decimal';
  if (format === 'date') return 'date';
  return format === 'date-time' ? 'timestamp' : 'text';
}
