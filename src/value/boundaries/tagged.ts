// The form in which a codec writes values. It is a stored form, since jobs wait in queues and state in browsers.
import type { Value } from '../../core/value.js';

/** The key that marks an object as a value, and holds the name of its type. */
export const TAG_KEY = '@centime';

/** The tag around a user's own object that has that key. No type has this name, as a user's begins with its kind. */
export const PLAIN_OBJECT = 'object';

/** A value as a codec writes it, such as `{ "@centime": "Percent", "value": "19%" }`. */
export interface Tagged<T = Value> {
  /** The name of a built-in type, or the kind and name of your own, as in `'record.Order'`. */
  readonly '@centime': string;
  /** The value's JSON. */
  readonly value: unknown;
  /** Never there. It only tells the compiler what `deserialize` will give. */
  readonly '~type'?: T;
}

/** What a codec leaves as it is, as far as a type can tell. */
type Untouched =
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ArrayBufferView
  | ((...args: never[]) => unknown);

/** What `serialize` makes of a type of data: the type of a job in a queue, or of a message. */
export type Serialized<Data> = Data extends { readonly [Symbol.toStringTag]: `centime.${string}` }
  ? Tagged<Data>
  : Data extends Untouched | string | number
    ? Data
    : Data extends object
      ? { [Key in keyof Data]: Serialized<Data[Key]> }
      : Data;

/** What `deserialize` makes of a type of data. The inverse of {@link Serialized}. */
export type Deserialized<Data> = unknown extends Data
  ? Data
  : Data extends Tagged<infer T>
    ? T
    : Data extends Untouched | string | number
      ? Data
      : Data extends object
        ? { [Key in keyof Data]: Deserialized<Data[Key]> }
        : Data;
