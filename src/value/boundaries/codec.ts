import { readList, readOptions } from '../../core/arguments.js';
import { TAG_PREFIX } from '../../core/brand.js';
import { descriptorOf } from '../../core/descriptor.js';
import { invalidArgument } from '../../core/errors.js';
import { MAX_NESTING } from '../../core/limits.js';
import { isPlainObject, tooDeep } from '../../core/plain-data.js';
import { holdsSecret, secretNotStorable } from '../../core/secrets.js';
import { expected, show } from '../../core/show.js';
import { isValue, type Meta, type ReadOptions, type Value, type ValueType } from '../../core/value.js';
import { type Deserialized, PLAIN_OBJECT, type Serialized, TAG_KEY } from './tagged.js';

/** A type that a codec can carry: a class such as `Money` or `Timeline`, or one made with the kit. */
export type CodecType = Pick<ValueType<unknown>, 'meta' | 'is'>;

/** What `defineCodec` takes. */
export type CodecOptions = Pick<ReadOptions, 'currencies'>;

/** Carries data with values in it to a queue, a worker, a store or a client, and back. Both functions work unbound. */
export interface Codec {
  /**
   * Copies arrays and plain objects, and turns each value in them into tagged JSON. Anything else, such as a Date, stays
   * as it is.
   *
   * @throws `INVALID_ARGUMENT` for a value that would not come back: a secret, one of a type that is not listed, or one
   * inside a Map or a class instance. `OUT_OF_RANGE` for data that is circular, or more than 64 levels deep.
   */
  serialize<Data>(this: void, data: Data): Serialized<Data>;
  /**
   * The inverse of `serialize`. Each value is checked as its `fromJSON` does, but the data around the values is not.
   *
   * @throws `INVALID_ARGUMENT` for a tag that is not listed, and what the type throws for a value that is not valid.
   */
  deserialize<Data>(this: void, data: Data): Deserialized<Data>;
}

interface Listing {
  readonly types: ReadonlyMap<string, CodecType>;
  readonly options: ReadOptions;
}

/**
 * Makes a codec for the listed types. List `builtInTypes` on a server, and on a page only the types that it uses.
 *
 * @example
 * const codec = defineCodec([Money, PlainDate]);
 * const message = JSON.stringify(codec.serialize({ total: Money.of('5', 'EUR') }));
 * codec.deserialize(JSON.parse(message)).total.times(2); // EUR 10.00
 */
export function defineCodec(types: Iterable<CodecType>, options?: CodecOptions): Codec {
  const { currencies = [] } = readOptions(options, ['currencies']);
  const listing = { types: byTag(types), options: { currencies: readList('currencies', currencies) } };
  return Object.freeze({
    serialize: <Data>(data: Data) => write(data, 0, listing, new Set()) as Serialized<Data>,
    deserialize: <Data>(data: Data) => read(data, 0, listing) as Deserialized<Data>,
  });
}

function byTag(types: Iterable<CodecType>): Map<string, CodecType> {
  const found = new Map<string, CodecType>();
  for (const type of readList('value types', types)) {
    if (typeof (type as Partial<ValueType> | null)?.fromJSON !== 'function' || typeof type.is !== 'function') {
      throw expected('a value type such as Money', type);
    }
    const tag = tagOfType(type.meta);
    if (type.meta.kind === 'secret') throw secretNotStorable(type.meta.name);
    if ((found.get(tag) ?? type) !== type) {
      throw invalidArgument(
        `Two of the types are named ${type.meta.name}, and a tag could mean either. List only one.`,
      );
    }
    found.set(tag, type);
  }
  return found;
}

function tagOfType({ kind, name }: Meta): string {
  return kind === 'builtin' ? name : `${kind}.${name}`;
}

/** Copies an array or a plain object, with each item changed. A key such as `__proto__` stays a key. */
function mapItems(data: object, depth: number, change: (item: unknown) => unknown): unknown {
  if (depth >= MAX_NESTING) throw tooDeep();
  if (Array.isArray(data)) return data.map(change);
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, change(item)]));
}

/** @param searched The objects that were left as they are, and are known to hide no value. */
function write(data: unknown, depth: number, listing: Listing, searched: Set<unknown>): unknown {
  if (isValue(data)) return writeValue(data, listing, (contents) => write(contents, depth, listing, searched));
  if (!Array.isArray(data) && !isPlainObject(data)) {
    if (typeof data === 'object') refuseHiddenValues(data, searched);
    return data;
  }
  const copy = mapItems(data, depth, (item) => write(item, depth + 1, listing, searched));
  return Object.hasOwn(data, TAG_KEY) ? { [TAG_KEY]: PLAIN_OBJECT, value: copy } : copy;
}

function writeValue(value: Value, listing: Listing, writeContents: (contents: unknown) => unknown): unknown {
  const tag = value[Symbol.toStringTag].slice(TAG_PREFIX.length);
  if (holdsSecret(value)) throw secretNotStorable(tag);
  const type = listing.types.get(tag);
  if (!type?.is(value))
    throw invalidArgument(`The codec does not list the type of ${show(value)}. Add it to defineCodec.`);
  if (losesClass(value, type)) {
    throw invalidArgument(
      `${show(value)} would lose the methods of its class, ${value.constructor.name}. List that class in defineCodec.`,
    );
  }
  const { contents } = descriptorOf(type);
  if (contents) return { [TAG_KEY]: tag, value: writeContents(contents.unpack(value)) };
  const json = value.toJSON();
  // A field that another library checks may hold a value that its schema would not make again.
  if (type.meta.kind === 'record' && !value.equals((type as ValueType).fromJSON(json, listing.options))) {
    throw invalidArgument(`${show(value)} would not come back from its JSON. Give each of its fields a value type.`);
  }
  return { [TAG_KEY]: tag, value: json };
}

/** The subclasses of a type of the kit share its `meta` and its tag, and all come back as the one that is listed. */
function losesClass(value: Value, type: CodecType): boolean {
  const own = value.constructor;
  if (type.meta.kind === 'builtin' || Reflect.get(own, 'meta') !== type.meta) return false;
  return own !== (type as object) && !Object.prototype.isPrototypeOf.call(own, type);
}

/** What is not copied would lose the values in it, and anything in it that looks like a tag would become a value. */
function refuseHiddenValues(container: object | null, searched: Set<unknown>): void {
  const waiting: unknown[] = [container];
  while (waiting.length > 0) {
    const item = waiting.pop();
    if (typeof item !== 'object' || item === null || ArrayBuffer.isView(item) || searched.has(item)) continue;
    if (isValue(item) || Object.hasOwn(item, TAG_KEY)) {
      const place = 'inside a Map, a Set or an instance of a class';
      throw invalidArgument(`The codec cannot carry ${show(item)} ${place}. Use an array or a plain object.`);
    }
    searched.add(item);
    for (const inner of item instanceof Map || item instanceof Set ? item : Object.values(item)) waiting.push(inner);
  }
}

function read(data: unknown, depth: number, listing: Listing): unknown {
  if (!Array.isArray(data) && !isPlainObject(data)) return data;
  const readItem = (item: unknown): unknown => read(item, depth + 1, listing);
  if (!Object.hasOwn(data, TAG_KEY)) return mapItems(data, depth, readItem);

  const { [TAG_KEY]: tag, value } = data as Record<string, unknown>;
  if (value === undefined || Object.keys(data).length !== 2) {
    throw invalidArgument(`An object tagged ${show(tag)} must have a value, and no other key.`);
  }
  if (tag === PLAIN_OBJECT && isPlainObject(value)) return mapItems(value, depth, readItem);
  const type = listing.types.get(tag as string);
  if (!type) throw invalidArgument(`The codec does not list the type ${show(tag)}. Add it to defineCodec.`);
  const { contents } = descriptorOf(type);
  if (!contents) return (type as ValueType).fromJSON(value, listing.options);
  if (!Array.isArray(value)) throw expected(`a list as the contents of ${type.meta.name}`, value);
  const packed = contents.pack(mapItems(value, depth, readItem) as unknown[]);
  return type.is(packed) ? packed : (type as ValueType).fromJSON(packed, listing.options);
}
