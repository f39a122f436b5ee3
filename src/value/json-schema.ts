// A type's JSON Schema, in the form that validators and serializers accept without any setup.
import { isFields, readChoice, readFlag, readOptions } from '../core/arguments.js';
import type { JsonSchema } from '../core/schema.js';
import { describeField, type Field, requireField } from './fields.js';
import { type JsonSchemaTarget, translate, typesOf } from './schema-dialects.js';

/** What `toJSONSchema` takes. */
export interface JsonSchemaOptions {
  /** The default is `'draft-07'`, which ajv and Fastify use. */
  readonly target?: JsonSchemaTarget | undefined;
  /**
   * Whether `format` stays, as in `format: 'date-time'`, for API documentation. ajv then needs ajv-formats.
   * By default a pattern takes its place.
   */
  readonly keepFormats?: boolean | undefined;
  /**
   * The default is `'request'`. Pass `'response'` for what Fastify writes. Outside a record, it otherwise fails on a value
   * whose JSON is a number, an array or text with a `format`. The schema then describes such a value without checking it.
   */
  readonly use?: 'request' | 'response' | undefined;
}

/**
 * Describes the JSON of a value type, or of any other field of a record, for ajv, Fastify or an OpenAPI document. It has
 * no keyword that ajv's strict mode refuses. Some rules have no keyword, so JSON that passes still needs `fromJSON`.
 *
 * It leaves out what ajv or the target would refuse: the items of a tuple, defaults, and a pattern with a flag such as
 * `i`. A field whose library gives no JSON Schema, or one with references, allows anything.
 *
 * `Type.schema['~standard'].jsonSchema.input({ target })` gives the unabridged schema for either draft. It keeps
 * formats, and lists every rule by code and message under `x-rules`.
 *
 * @example
 * toJSONSchema(Money).required; // amount, currency
 * toJSONSchema(optional(Instant), { target: 'openapi-3.0' }).nullable; // true
 */
export function toJSONSchema(type: Field, options?: JsonSchemaOptions): JsonSchema {
  const { target = 'draft-07', keepFormats, use = 'request' } = readOptions(options, ['target', 'keepFormats', 'use']);
  const dialect = {
    target: readChoice('target', target, ['draft-07', 'draft-2020-12', 'openapi-3.0']),
    keepFormats: readFlag('keepFormats', keepFormats),
  };
  const isResponse = readChoice('use', use, ['request', 'response']) === 'response';
  const draft = target === 'draft-2020-12' ? target : 'draft-07';
  const schema = translate(describeField(requireField('toJSONSchema', type), draft), dialect);
  spellOutBoolean(schema);
  return isResponse ? forFastify(schema) : schema;
}

/** Fastify calls `toJSON` only where it expects an object, or knows of no type. It takes the first branch that fits. */
function forFastify(schema: JsonSchema): JsonSchema {
  // It would find that a value fits a date's format, and then fail because it is no Date.
  if ('format' in schema) return { anyOf: [{}, schema] };
  const needsPlainData = typesOf(schema).some((type) => ['number', 'integer', 'array'].includes(type));
  return needsPlainData ? { anyOf: [schema, {}] } : schema;
}

/** Where it expects the type boolean, Fastify writes any object as true, even a scalar that holds false. */
function spellOutBoolean(schema: JsonSchema): void {
  if (isFields(schema.items)) return spellOutBoolean(schema.items);
  if (!typesOf(schema).includes('boolean')) return;
  const takesNull = typesOf(schema).includes('null') || schema.nullable === true;
  schema.enum ??= takesNull ? [true, false, null] : [true, false];
  delete schema.type;
  delete schema.nullable;
}
