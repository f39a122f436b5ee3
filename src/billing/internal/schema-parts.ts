// Parts of the JSON Schemas of billing's types. Each is a new object, since callers may change them.
import type { JsonSchema } from '../../core/schema.js';

export const text = (): JsonSchema => ({ type: 'string' });
export const label = (): JsonSchema => ({ type: ['string', 'null'] });
export const flag = (): JsonSchema => ({ type: 'boolean' });
export const count = (): JsonSchema => ({ type: 'integer', minimum: 0 });
export const choice = (choices: readonly string[]): JsonSchema => ({ type: 'string', enum: [...choices] });
export const array = (items: JsonSchema): JsonSchema => ({ type: 'array', items });

/** An object inside the JSON of a value. OpenAPI 3.0 allows no empty list of required keys. */
export function partSchema(required: string[], properties: Record<string, JsonSchema>): JsonSchema {
  return { type: 'object', properties, ...(required.length > 0 && { required }) };
}

export function objects(properties: Record<string, JsonSchema>, required = Object.keys(properties)): JsonSchema {
  return array(partSchema(required, properties));
}
