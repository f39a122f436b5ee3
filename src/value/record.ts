import { isFields, readOptions } from '../core/arguments.js';
import { invalidArgument } from '../core/errors.js';
import { toPlainJSON } from '../core/plain-data.js';
import { expected, show } from '../core/show.js';
import type { Value } from '../core/value.js';
import {
  classOf,
  Defined,
  type DefinedType,
  derive,
  type Refined,
  type RefineOptions,
  SPEC,
  type Subclass,
  type TypeOptions,
} from './defined.js';
import {
  describeField,
  type Field,
  type FieldInput,
  fieldReader,
  type FieldValue,
  type ListField,
  mayBeMissing,
  type OptionalField,
  requireField,
} from './fields.js';
import { blankMaker } from './instances.js';
import { type Reader, Reading } from './reading.js';
import type { StandardSchema } from './standard-schema.js';
import { perClass } from './statics.js';
import { ValidationError } from './validation-error.js';

/** A record's fields, by name. */
export type RecordFields = Readonly<Record<string, Field>>;

/** What a record holds in its fields. */
export type RecordValues<Fields> = { readonly [Key in keyof Fields]: FieldValue<Fields[Key]> };

/** What `with` takes: any of the fields. */
export type RecordChanges<Fields> = { readonly [Key in keyof Fields]?: FieldInput<Fields[Key]> };

/** What `of` takes: every field but those that may be missing. */
export type RecordInput<Fields> = RecordChanges<Fields> & {
  readonly [Key in keyof Fields as undefined extends FieldInput<Fields[Key]> ? never : Key]: FieldInput<Fields[Key]>;
};

/** The JSON form of a value, or of a list of values. */
export type JsonOf<T> = T extends { toJSON(): infer Json }
  ? Json
  : T extends readonly (infer Item)[]
    ? JsonOf<Item>[]
    : T;

/** What a record's `toJSON` gives. Every field is there, and a missing one is null. */
export type RecordJSON<Fields> = { -readonly [Key in keyof Fields]: JsonOf<FieldValue<Fields[Key]>> };

/** The JSON that a field reads. It is what the field writes, except that what is optional may be left out. */
export type FieldJSON<F> = F extends StandardSchema
  ? FieldInput<F> | JsonOf<FieldValue<F>>
  : F extends OptionalField<infer Inner>
    ? FieldJSON<Inner> | null | undefined
    : F extends ListField<infer Item>
      ? FieldJSON<Item>[]
      : F extends { readonly refine: unknown; readonly fields: infer Fields }
        ? RecordJSONInput<Fields>
        : JsonOf<FieldValue<F>>;

/** The JSON that a record reads, and so the input type of its `schema`. */
export type RecordJSONInput<Fields> = {
  -readonly [Key in keyof Fields as undefined extends FieldJSON<Fields[Key]> ? never : Key]: FieldJSON<Fields[Key]>;
} & {
  -readonly [Key in keyof Fields as undefined extends FieldJSON<Fields[Key]> ? Key : never]?: FieldJSON<Fields[Key]>;
};

/** What every record has, besides its fields. */
export interface RecordMethods<Name extends string, Fields> extends Value {
  readonly [Symbol.toStringTag]: `centime.record.${Name}`;
  /** A copy with some fields replaced, checked against the record's rules. Pass null to clear an optional field. */
  with<T>(this: T, changes: RecordChanges<Fields>): T;
  /** The record's JSON, as text. */
  toString(): string;
  /** A plain object of every field in its JSON form, with null for a missing one. */
  toJSON(): RecordJSON<Fields>;
}

/** What `defineRecord` returns. */
export interface RecordType<Instance, Fields> extends DefinedType<Instance, RecordJSONInput<Fields>> {
  /** The fields as they were defined. Spread them to define a larger record. */
  readonly fields: Fields;
  /**
   * Makes a record of values. Unknown keys are ignored. For JSON, use `fromJSON`.
   *
   * @throws `VALIDATION_FAILED`, listing every problem by its path.
   */
  of<T = Instance>(this: Subclass<T> | void, fields: RecordInput<Fields>): T;
  /** A new type with the same methods and further rules, or with `replace`, other rules. */
  refine<T, Name extends string>(
    this: Subclass<T>,
    name: Name,
    options?: RefineOptions<T>,
  ): RecordType<Refined<T, Name>, Fields>;
}

/** A field may hide these. A driver calls a hook only if it is a function, and otherwise writes the fields. */
const DRIVER_HOOKS: readonly string[] = ['toPostgres', 'toBSON'];

class RecordBase extends Defined {
  declare static readonly fields: RecordFields;

  with(changes: unknown): Defined {
    const type = classOf(this) as RecordClass;
    if (!isFields(changes)) throw expected('an object of changes', changes);
    const reading = new Reading(undefined);
    const { fields, complete } = planOf(type);
    for (const key of Object.keys(changes)) {
      if (!Object.hasOwn(type.fields, key)) reading.report('unknown', 'is not a field', [key]);
    }
    // The other fields are not read again, since a schema that transforms its input may not accept its output.
    const values = fields.map(({ key, read }): unknown => {
      const input = givenField(changes, key);
      return input === undefined ? Reflect.get(this, key) : reading.readAt(key, read, input);
    });
    return reading.finish(complete(values, reading), () => type.meta.name);
  }

  override toString(): string {
    return JSON.stringify(this);
  }

  override toJSON(): unknown {
    return Object.fromEntries(
      planOf(classOf(this) as RecordClass).fields.map(({ key }) => [key, toPlainJSON(Reflect.get(this, key))]),
    );
  }
}

/** A class's getters count, as on an entity or a DTO. What every object inherits does not. */
function givenField(input: Record<string, unknown>, key: string): unknown {
  return Object.hasOwn(input, key) || !(key in Object.prototype) ? input[key] : undefined;
}

type RecordClass = typeof RecordBase;

/** How the records of one class are made. */
interface Plan {
  readonly fields: readonly { readonly key: string; readonly read: Reader }[];
  /** Makes a record of the fields' values, in their order, unless one of them or the whole is not valid. */
  readonly complete: (values: readonly unknown[], reading: Reading) => Defined | undefined;
}

const planOf = /* @__PURE__ */ perClass((type: RecordClass): Plan => {
  const keys = Object.keys(type.fields);
  const { rules } = type[SPEC];
  const makeBlank = blankMaker(type, keys);
  return {
    fields: keys.map((key) => ({ key, read: fieldReader(type.fields[key] as Field, key) })),
    complete(values, reading) {
      // The record's own rules run only once its fields are valid, so that they can rely on them.
      if (values.includes(undefined)) return undefined;
      const record = makeBlank() as RecordBase & Record<string, unknown>;
      for (let index = 0; index < keys.length; index++) record[keys[index] as string] = values[index];
      Object.freeze(record);
      return reading.obeys(rules, record) ? record : undefined;
    },
  };
});

function recordReader({ fields, complete }: Plan): Reader<Defined> {
  return (input, reading) => {
    if (!isFields(input)) return reading.reportType('object');
    const values = fields.map(({ key, read }) => reading.readAt(key, read, givenField(input, key)));
    return complete(values, reading);
  };
}

/**
 * Defines a type of value with named fields. Extend the result to add methods.
 *
 * @example
 * class Payment extends defineRecord('Payment', { total: Money, paidAt: optional(Instant) }) {}
 * Payment.of({ total: Money.of('5', 'EUR') }).paidAt; // null
 */
export function defineRecord<Name extends string, Fields extends RecordFields>(
  name: Name,
  fields: Fields,
  options?: TypeOptions<RecordValues<NoInfer<Fields>>>,
): RecordType<RecordMethods<Name, Fields> & RecordValues<Fields>, Fields> {
  if (!isFields(fields)) throw expected('an object of fields', fields);
  const entries = Object.entries(fields);
  for (const [key, field] of entries) {
    if (key in RecordBase.prototype && !DRIVER_HOOKS.includes(key))
      throw invalidArgument(`${show(key)} is taken by every record. Name the field otherwise.`);
    requireField(key, field);
  }
  const defined = derive(RecordBase, 'record', name, readOptions(options, ['rules', 'description', 'example']), {
    readerFor: (type) => recordReader(planOf(type as RecordClass)),
    fromText(text) {
      try {
        return JSON.parse(text.trim()) as unknown;
      } catch {
        // The engine's message quotes the text, which may hold a secret.
        throw new ValidationError(name, [{ path: [], code: 'json', message: 'must be valid JSON' }]);
      }
    },
    dataOf: (record) => ({ ...record }),
    describe: (target) => ({
      type: 'object',
      properties: Object.fromEntries(entries.map(([key, field]) => [key, describeField(field, target)])),
      required: entries.filter(([, field]) => !mayBeMissing(field)).map(([key]) => key),
    }),
  });
  return Object.defineProperty(defined, 'fields', { value: Object.freeze({ ...fields }) }) as never;
}
