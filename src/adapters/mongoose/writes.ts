// Mongoose copies an update or a default before it casts it, with valueOf, and reads a nested path from an object's own
// fields. Neither suits a value, so these wrappers hand it the JSON.
import { isPlainObject } from '../../core/plain-data.js';
import { isValue } from '../../core/value.js';
import { type Method, requireMethods, wrapMethods } from '../../value/columns/wrap-method.js';
import { checkBulk, checkChange } from './guard-queries.js';
import type { Document, Mongoose, Schema } from './types.js';

export function wrapWrites({ Document, Model, Query, Schema }: Mongoose): void {
  const modelMethods = ['updateOne', 'updateMany', 'replaceOne', 'findOneAndUpdate', 'bulkWrite'];
  const queryMethods = ['_mergeUpdate', 'set', 'setUpdate'];
  const wrappersOf = (names: string[]): Record<string, typeof callWithJSON> =>
    Object.fromEntries(names.map((name) => [name, callWithJSON]));
  requireMethods('Mongoose', Model, modelMethods);
  requireMethods('Mongoose', Query.prototype, queryMethods);
  wrapMethods('Mongoose', Document.prototype, { $set: setPath, set: setPath });
  wrapMethods('Mongoose', Schema.prototype, wrappersOf(['path']));
  wrapMethods('Mongoose', Model, { ...wrappersOf(modelMethods), bulkWrite });
  wrapMethods('Mongoose', Query.prototype, wrappersOf(queryMethods));
}

function callWithJSON(original: Method, _owner: object, ...args: unknown[]): unknown {
  return original(...args.map(withJSON));
}

async function bulkWrite(original: Method, model: object, ...args: unknown[]): Promise<unknown> {
  checkBulk((model as { readonly schema: Schema }).schema, args[0]);
  return await callWithJSON(original, model, ...args);
}

/** Copies only what has a value in it. A spread keeps the symbol that `mongoose.trusted` adds. */
export function withJSON(data: unknown): unknown {
  if (isValue(data)) return data.toBSON();
  if (!Array.isArray(data) && !isPlainObject(data)) return data;
  const entries = Object.entries(data).map(([key, item]): [string, unknown] => [key, withJSON(item)]);
  if (entries.every(([key, item]) => Object.is(item, Reflect.get(data, key)))) return data;
  return Array.isArray(data) ? entries.map(([, item]) => item) : { ...data, ...Object.fromEntries(entries) };
}

/** The value is the first argument when it fills a whole subdocument. */
function setPath(original: Method, document: Document, path: unknown, input: unknown, ...rest: unknown[]): unknown {
  if (isValue(path)) return original(path.toBSON(), input, ...rest);
  if (typeof path === 'string') checkChange(document.$__schema, path, '$set');
  const fillsNested = isValue(input) && document.$__schema.pathType(String(path)) === 'nested';
  return original(path, fillsNested ? input.toBSON() : input, ...rest);
}
