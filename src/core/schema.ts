import { readChoice } from './arguments.js';
import { attempt, type CentimeError } from './errors.js';

/** A JSON Schema, in the subset that draft-07 and draft 2020-12 share. */
export type JsonSchema = Record<string, unknown>;

/** One problem in a payload. `path` leads from the payload's root to the field. */
export interface Issue {
  readonly path: readonly (string | number)[];
  readonly code: string;
  readonly message: string;
}

/** A synchronous Standard Schema v1 that reads JSON into a value, and describes that JSON. */
export interface Schema<Json, T> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      json: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly jsonSchema: {
      readonly input: (options: { readonly target: string }) => JsonSchema;
      readonly output: (options: { readonly target: string }) => JsonSchema;
    };
    readonly types?: { readonly input: Json; readonly output: T } | undefined;
  };
}

interface Readable<T> {
  is(input: unknown): boolean;
  fromJSON(json: unknown): T;
}

/** Marks decimal text in a JSON Schema. `embed` gives such a field a numeric column. */
export const DECIMAL_PATTERN = '^-?\\d+(\\.\\d+)?$';

const schemas = /* @__PURE__ */ new WeakMap<object, Schema<unknown, unknown>>();

/** The schema of a value type, built once. `describe` must return a new object on every call. */
export function schemaOf<Json, T>(type: Readable<T>, describe: (target: string) => JsonSchema): Schema<Json, T> {
  if (!schemas.has(type)) {
    const convert = (options?: { readonly target: string }): JsonSchema =>
      describe(readChoice('target', options?.target, ['draft-2020-12', 'draft-07']));
    const standard: Schema<unknown, unknown>['~standard'] = {
      version: 1,
      vendor: 'centime',
      validate: (json) => {
        const result = attempt(() => (type.is(json) ? json : type.fromJSON(json)));
        return result.ok ? { value: result.value } : { issues: issuesOf(result.error) };
      },
      jsonSchema: Object.freeze({ input: convert, output: convert }),
    };
    schemas.set(type, Object.freeze({ '~standard': Object.freeze(standard) }));
  }
  return schemas.get(type) as Schema<Json, T>;
}

export function jsonSchemaOf(
  type: { readonly schema: Schema<unknown, unknown> },
  target: string = 'draft-2020-12',
): JsonSchema {
  return type.schema['~standard'].jsonSchema.input({ target });
}

export function issuesOf(error: CentimeError & { issues?: readonly Issue[] }): readonly Issue[] {
  return error.issues ?? [{ path: [], code: error.code, message: error.message }];
}

export function textSchema(title: string, description: string, example: string, format?: string): JsonSchema {
  return { title, description, type: 'string', ...(format && { format }), examples: [example] };
}

export function objectSchema(
  title: string,
  description: string,
  example: unknown,
  properties: Record<string, JsonSchema>,
): JsonSchema {
  return { title, description, type: 'object', properties, required: Object.keys(properties), examples: [example] };
}

export function decimalSchema(): JsonSchema {
  return { type: 'string', pattern: DECIMAL_PATTERN };
}
