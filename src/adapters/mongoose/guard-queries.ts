// MongoDB sees only a value's JSON. This plugin refuses a query that would order it wrongly, or change it unchecked.
import { invalidArgument } from '../../core/errors.js';
import { isPlainObject } from '../../core/plain-data.js';
import { show } from '../../core/show.js';
import { RANGE_OPERATORS, textOrder } from './order.js';
import { ANY_KEY, type Cells, type Query, type Schema, type SchemaType } from './types.js';

const QUERIES = [
  ...['find', 'findOne', 'findOneAndUpdate', 'findOneAndReplace', 'findOneAndDelete', 'countDocuments', 'distinct'],
  ...['updateOne', 'updateMany', 'replaceOne', 'deleteOne', 'deleteMany'],
];

/** The operators of an update that put a whole value in place, or take it away. */
const REPLACING = ['$set', '$setOnInsert', '$unset', '$rename'];
const COMPARING = ['$min', '$max'];

/** A step into a list, such as `0`, `$` or `$[line]`. */
const POSITION = /^(\d+|\$.*)$/;

export function guardQueries(schema: Schema): void {
  schema.pre(QUERIES, function (this: Query): void {
    const { schema } = this.model;
    checkFilter(schema, this.getFilter());
    checkUpdate(schema, this.getUpdate());
    for (const [path] of entriesOf(this.getOptions().sort)) checkOrder(schema, path, 'sort');
  });
}

/** The operations of `bulkWrite`, which are no queries. */
export function checkBulk(schema: Schema, operations: unknown): void {
  for (const [, operation] of (Array.isArray(operations) ? operations : []).flatMap(entriesOf)) {
    if (!isPlainObject(operation)) continue;
    checkFilter(schema, operation.filter);
    checkUpdate(schema, operation.update);
  }
}

/** @param path The path that the condition is about. Empty for a whole filter. */
function checkFilter(schema: Schema, condition: unknown, path = ''): void {
  if (Array.isArray(condition)) return condition.forEach((one) => checkFilter(schema, one, path));
  for (const [key, inner] of entriesOf(condition)) {
    if (RANGE_OPERATORS.includes(key)) checkOrder(schema, path, key);
    else if (key.startsWith('$')) checkFilter(schema, inner, path);
    else checkFilter(schema, inner, path ? `${path}.${key}` : key);
  }
}

function checkUpdate(schema: Schema, update: unknown): void {
  for (const [key, changes] of entriesOf(update)) {
    if (key.startsWith('$')) for (const [path] of entriesOf(changes)) checkChange(schema, path, key);
    else checkChange(schema, key, '$set');
  }
}

export function checkChange(schema: Schema, path: string, operator: string): void {
  const place = placeOf(schema, path.split('.'));
  if (!place) return;
  if (place.inside.length > 0 || ![...REPLACING, ...COMPARING].includes(operator)) {
    throw invalidArgument(`${operator} on ${show(path)} would change a value unchecked. Set the whole value.`);
  }
  if (COMPARING.includes(operator)) checkOrder(schema, path, operator);
}

function checkOrder(schema: Schema, path: string, operator: string): void {
  const place = placeOf(schema, path.split('.'));
  if (place && !place.cells.isOrdered(place.inside)) throw textOrder(operator, path);
}

/** The value that a path leads to, with the keys that go on inside it. */
function placeOf(schema: Schema, keys: readonly string[]): { cells: Cells; inside: readonly string[] } | undefined {
  const { paths } = schema;
  for (let length = 1; length <= keys.length; length++) {
    const path = keys.slice(0, length).join('.');
    const own = Object.hasOwn(paths, path) ? paths[path] : undefined;
    if (!own) continue;
    const ofMap = paths[`${path}.${ANY_KEY}`];
    const type = ofMap ?? own;
    const rest = keys.slice(ofMap ? length + 1 : length);
    if (type.options.cells) return { cells: type.options.cells, inside: rest };
    const inner = schemaOf(type);
    const named = rest.findIndex((key) => !POSITION.test(key));
    return inner && named >= 0 ? placeOf(inner, rest.slice(named)) : undefined;
  }
  return undefined;
}

function schemaOf({ schema, $embeddedSchemaType: item }: SchemaType): Schema | undefined {
  return schema ?? (item && schemaOf(item));
}

function entriesOf(data: unknown): [string, unknown][] {
  return isPlainObject(data) ? Object.entries(data) : [];
}
