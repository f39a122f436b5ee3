import { isValueTag, tagOf, typeNameOf } from './brand.js';
import { invalidArgument } from './errors.js';
import { jsonSchemaOf, type Schema } from './schema.js';
import { holdsSecret, secretNotStorable } from './secrets.js';
import { show } from './show.js';

/**
 * Constructors demand this key. No entry point exports it, so `new` cannot make an unchecked value. They are also
 * marked as internal, which leaves them out of the published types.
 */
export const KEY: unique symbol = /* @__PURE__ */ Symbol('centime.key');
export type Key = typeof KEY;

/** What a value type says about itself. */
export interface Meta {
  readonly name: string;
  readonly kind: 'builtin' | 'scalar' | 'secret' | 'enum' | 'record';
  readonly description: string | undefined;
  readonly example: unknown;
}

/** The static side of a value: `Money`, `Instant`, or a class made with the kit. */
export interface ValueType<T = Value> {
  readonly meta: Meta;
  readonly schema: Schema<unknown, unknown>;
  /** Whether the input is a value of this type, also one from another copy of the package. Never throws. */
  is(input: unknown): boolean;
  /** Reads what `toJSON` wrote, and throws a `CentimeError` for anything that is not valid. */
  fromJSON(json: unknown, options?: ReadOptions): T;
}

/** What stored data may need in order to be read. Values that contain other values pass these options on. */
export interface ReadOptions {
  /** Currencies from `Currency.define` that the data may name. */
  readonly currencies?: readonly { readonly code: string; readonly digits: number }[] | undefined;
  /** What to do when a stored offset no longer fits the zone's rules. The default is `'reject'`. */
  readonly offset?: 'use' | 'prefer' | 'ignore' | 'reject' | undefined;
}

/** A type's `parse`. It has a signature without options, so that `texts.map(Money.parse)` compiles. */
export interface Parse<T, Options = ReadOptions> {
  (this: void, text: string, options: Options | undefined): T;
  (this: void, text: string): T;
}

/** A type's `fromJSON`. It has a signature without options, so that `rows.map(Money.fromJSON)` compiles. */
export interface FromJSON<T> {
  (this: void, json: unknown, options: ReadOptions | undefined): T;
  (this: void, json: unknown): T;
}

export const READ_OPTIONS: readonly (keyof ReadOptions)[] = ['currencies', 'offset'];

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/**
 * What every value has. State lives in enumerable data fields, in one canonical form, so that `equals`, test
 * matchers and `structuredClone` all see the same thing.
 */
export abstract class Value {
  protected constructor(key: Key) {
    if (key !== KEY)
      throw invalidArgument('Values are not made with new. Use a named constructor such as of or parse.');
  }

  /** The type's name, a description and an example of its JSON, for tools that list or document types. */
  static get meta(): Meta {
    if (!('schema' in this)) throw invalidArgument(`${this.name} is only a base class. Ask a type such as Money.`);
    const { title, description, examples } = jsonSchemaOf(this as unknown as ValueType);
    return Object.freeze({ name: title, kind: 'builtin', description, example: (examples as unknown[])[0] } as Meta);
  }

  abstract get [Symbol.toStringTag](): `centime.${string}`;

  /** The canonical text: equal values of a type have the same text, so it serves as a Map key. */
  abstract toString(): string;

  /** What `JSON.stringify` writes. The type's `fromJSON` reads it, in this release and every later one. */
  abstract toJSON(): unknown;

  /** Whether `other` has the same type and the same state. Never throws. */
  equals(other: unknown): boolean {
    return other === this || (tagOf(other) === this[Symbol.toStringTag] && sameFields(this, other as Value));
  }

  /**
   * What the `pg` driver, and so Knex, sends for a value that is a parameter: its JSON, but text without the quotes.
   *
   * @throws `INVALID_ARGUMENT` if it holds a secret.
   */
  toPostgres(): string {
    const json = storableJSON(this);
    return typeof json === 'string' ? json : JSON.stringify(json);
  }

  /**
   * What MongoDB's driver stores: the JSON form, which `fromJSON` reads.
   *
   * @throws `INVALID_ARGUMENT` if it holds a secret.
   */
  toBSON(): unknown {
    return storableJSON(this);
  }

  /** Always throws, so that `a < b` and `a * 2` fail instead of working on text. */
  valueOf(): never {
    throw invalidArgument(`${show(this)} does not work with operators. Use its methods, or toString() for text.`);
  }

  [INSPECT](): string {
    return `${typeNameOf(this)}(${this.toString()})`;
  }
}

function storableJSON(value: Value): unknown {
  if (holdsSecret(value)) throw secretNotStorable(typeNameOf(value) as string);
  return value.toJSON();
}

/** Compares the fields of two values of one type, or of two arrays or objects inside them. */
function sameFields(a: object, b: object): boolean {
  const ours = a as Record<string, unknown>;
  const theirs = b as Record<string, unknown>;
  const keys = Object.keys(ours);
  for (const key of keys) {
    if (!Object.hasOwn(theirs, key) || !sameData(ours[key], theirs[key])) return false;
  }
  return keys.length === Object.keys(theirs).length;
}

function sameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (isValue(a)) return a.equals(b);
  return tagOf(a) === tagOf(b) && Array.isArray(a) === Array.isArray(b) && sameFields(a, b);
}

/** Whether this is a value of any type, built in or made with the kit. */
export function isValue(input: unknown): input is Value {
  return isValueTag(tagOf(input));
}
