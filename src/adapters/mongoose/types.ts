// The parts of Mongoose that the adapter uses. Only the shapes are named, so nothing needs importing.

/** In a path, this stands for every key of a Map. */
export const ANY_KEY = '$*';

/** How one path turns a value into what is stored, and back. */
export interface Cells {
  readonly write: (input: unknown) => unknown;
  readonly read: (cell: unknown) => unknown;
  /** Whether MongoDB orders the stored form rightly, or the part of it that the keys lead to. */
  readonly isOrdered: (keys: readonly string[]) => boolean;
}

export interface SchemaType {
  readonly path: string;
  readonly options: { readonly cells?: Cells };
  /** Set on a subdocument, and on a list of them. */
  readonly schema?: Schema;
  /** Set on a list. */
  readonly $embeddedSchemaType?: SchemaType;
  default(given: unknown): unknown;
  castForQuery(operator: string | null, input: unknown, context: unknown): unknown;
}

export type SchemaTypeClass = new (path: string, options: unknown, name: string) => SchemaType;

export interface Schema {
  readonly paths: Readonly<Record<string, SchemaType>>;
  readonly options: { readonly discriminatorKey: string };
  readonly discriminators?: Readonly<Record<string, Schema>>;
  readonly discriminatorMapping?: { readonly value: unknown };
  pathType(path: string): string;
  pre(operations: readonly string[], hook: (this: Query) => void): void;
  post(operations: readonly string[], hook: (this: Query, result: unknown) => void): void;
}

export interface Query {
  readonly model: { readonly schema: Schema };
  mongooseOptions(): { readonly lean?: unknown };
  getOptions(): { readonly includeResultMetadata?: boolean; readonly sort?: unknown };
  getFilter(): unknown;
  getUpdate(): unknown;
}

export interface Document {
  readonly $__schema: Schema;
}

export interface Mongoose {
  readonly Document: { readonly prototype: Document };
  readonly Model: object;
  readonly Query: { readonly prototype: Query };
  readonly Schema: { readonly prototype: Schema; readonly Types: Record<string, unknown> };
  readonly SchemaType: SchemaTypeClass;
  readonly CastError: new (kind: string, input: unknown, path: string, reason: unknown) => Error;
  plugin(plugin: (schema: Schema) => void, options: { readonly deduplicate: boolean }): void;
}
