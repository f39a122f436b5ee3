// The types that `in` and `holding` make, for a record field or a column that takes only some values of a type.
import { isFields, readIterable, readOptions, unlessIndex } from './arguments.js';
import { type Descriptor, descriptorOf } from './descriptor.js';
import { attempt } from './errors.js';
import { toPlainJSON } from './plain-data.js';
import { type JsonSchema, jsonSchemaOf, type Schema, schemaOf } from './schema.js';
import { type FromJSON, type Parse, READ_OPTIONS, type ReadOptions, type ValueType } from './value.js';

/** What `Money.in`, `BillingCycle.holding` and their siblings return: the type of a record field or a column. */
export interface NarrowedType<T, Json> extends ValueType<T> {
  /** A Standard Schema that reads the JSON form, and refuses another currency or type of point. */
  readonly schema: Schema<Json, T>;
  /** Whether the input is of the type, with the right currency and type of point. Never throws. */
  is(this: void, input: unknown): input is T;
  /** Reads the text form, and throws for another currency or type of point. */
  readonly parse: Parse<T>;
  /** Reads the JSON form, and throws for another currency or type of point. */
  readonly fromJSON: FromJSON<T>;
}

/** The type to narrow: a class, or a type that is already narrowed. */
export interface WideType<T> extends ValueType<T> {
  parse(text: string, options: ReadOptions | undefined): T;
}

/** What sets a narrowed type apart from the wide one. */
export interface Narrowing<Wide> {
  /** Throws for a value that is not of the narrow type. */
  check(value: Wide): void;
  /** In JSON form. The wide type's example is not kept, since it may be just what the narrow one refuses. */
  readonly example?: unknown;
  readonly description?: string;
  /** What differs from the wide type's descriptor. A `currency` is pinned in the JSON Schema, and known when reading. */
  readonly descriptor?: Descriptor<Wide>;
}

/** The narrowed type keeps the name and the shape of the wide one, and so it gets the same columns. */
export function narrowType<Wide, T, Json>(type: WideType<Wide>, narrowing: Narrowing<Wide>): NarrowedType<T, Json> {
  const { example, description = type.meta.description } = narrowing;
  const currency = narrowing.descriptor?.currency;
  const checked = (value: Wide): T => {
    narrowing.check(value);
    return value as unknown as T;
  };
  const knowingCurrency = (options: ReadOptions | undefined): ReadOptions | undefined => {
    if (!currency) return options;
    const given = readOptions(unlessIndex(options), READ_OPTIONS);
    return { ...given, currencies: [currency, ...readIterable('currencies', given.currencies ?? [])] };
  };
  const reader = {
    is: (input: unknown): input is T => type.is(input) && attempt(() => checked(input as Wide)).ok,
    parse: (text: string, options?: ReadOptions) => checked(type.parse(text, knowingCurrency(options))),
    fromJSON: (json: unknown, options?: ReadOptions) =>
      checked(type.is(json) ? (json as Wide) : type.fromJSON(json, knowingCurrency(options))),
  };
  const schema = schemaOf<Json, T>(reader, (target) => {
    const described: JsonSchema = { ...jsonSchemaOf(type, target), description };
    if (example === undefined) delete described.examples;
    else described.examples = [toPlainJSON(example)];
    if (currency) pinCurrency(described, currency.code);
    return described;
  });
  return Object.freeze({
    ...reader,
    schema,
    meta: Object.freeze({ ...type.meta, description, example }),
    '~descriptor': { ...descriptorOf(type), ...narrowing.descriptor },
  });
}

/** Allows only one code in every property named `currency`, at any depth. */
function pinCurrency(part: unknown, code: string, isCurrency = false): void {
  if (Array.isArray(part)) return part.forEach((item) => pinCurrency(item, code, isCurrency));
  if (!isFields(part)) return;
  if (isCurrency && part.type === 'string') part.enum = [code];
  for (const [key, inner] of Object.entries(part)) {
    if (key !== 'examples') pinCurrency(inner, code, isCurrency || key === 'currency');
  }
}
