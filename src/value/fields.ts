// What a record's field can be, and how each kind is read and described.
import { readOptions } from '../core/arguments.js';
import { type JsonSchema, jsonSchemaOf, orNull } from '../core/schema.js';
import { expected } from '../core/show.js';
import type { ValueType } from '../core/value.js';
import { type DefinedClass, isValueType, SPEC, staticsOf } from './defined.js';
import { describeForeign, isNullWhenMissing, readForeign } from './foreign-fields.js';
import { type Reader, Reading } from './reading.js';
import { readRules, type Rule, withRules } from './rules.js';
import { isStandardSchema, type StandardSchema } from './standard-schema.js';

/** What `optional` returns. */
export interface OptionalField<Inner> {
  readonly optional: Inner;
}

/** What `list` returns. */
export interface ListField<Item> {
  readonly list: Item;
  readonly rules: readonly Rule<readonly unknown[]>[];
}

/** A value type, a Standard Schema, or `optional` or `list` of one. */
export type Field =
  | ValueType<unknown>
  | StandardSchema
  | { readonly optional: Field }
  | { readonly list: Field; readonly rules: readonly Rule<readonly unknown[]>[] };

/** The values of a value type. For a class made with the kit, the class's own instances. */
export type InstanceOf<Type> = Type extends { readonly refine: unknown; readonly prototype: infer Instance }
  ? Instance
  : Type extends { fromJSON(json: unknown): infer Instance }
    ? Instance
    : never;

/** What a record holds in a field. */
export type FieldValue<F> =
  F extends StandardSchema<unknown, infer Output>
    ? Exclude<Output, undefined> | (undefined extends Output ? null : never)
    : F extends OptionalField<infer Inner>
      ? FieldValue<Inner> | null
      : F extends ListField<infer Item>
        ? readonly FieldValue<Item>[]
        : InstanceOf<F>;

/** What `of` and `with` take for a field. */
export type FieldInput<F> =
  F extends StandardSchema<infer Input, infer Output>
    ? Input | (undefined extends Output ? null : never)
    : F extends OptionalField<infer Inner>
      ? FieldInput<Inner> | null | undefined
      : F extends ListField<infer Item>
        ? readonly FieldInput<Item>[]
        : // The type of a member such as Status.Completed lacks the methods that a subclass adds.
          F extends { readonly fromName: unknown; compare(a: infer Member, b: never): unknown }
          ? Member
          : InstanceOf<F>;

/** A field that may be missing or null. It is null then. */
export function optional<F extends Field>(field: F): OptionalField<F> {
  return Object.freeze({ optional: requireField('optional', field) });
}

/**
 * A field that holds a frozen array. `rules` apply to the array as a whole, and one that breaks `maxLength` is refused
 * before any item is read.
 */
export function list<F extends Field>(
  item: F,
  options?: { readonly rules?: Iterable<Rule<readonly FieldValue<F>[]>> | undefined },
): ListField<F> {
  const rules = readRules(readOptions(options, ['rules']).rules) as ListField<F>['rules'];
  return Object.freeze({ list: requireField('list', item), rules });
}

export function isOptional(field: Field): field is OptionalField<Field> {
  return 'optional' in field && !('~standard' in field) && typeof field === 'object';
}

export function isList(field: Field): field is ListField<Field> {
  return 'list' in field && !('~standard' in field) && typeof field === 'object';
}

export function requireField<F extends Field>(name: string, field: F): F {
  const wraps = typeof field === 'object' && (field as unknown) !== null && (isOptional(field) || isList(field));
  if (wraps || isValueType(field) || isStandardSchema(field)) return field;
  throw expected(`a value type or a Standard Schema for ${name}`, field);
}

/** Works out once how a field is read. `name` is for the error about a schema that cannot be a field. */
export function fieldReader(field: Field, name: string): Reader {
  if ('~standard' in field) return (input, reading) => readForeign(field, name, input, reading);
  if (isOptional(field)) {
    const read = fieldReader(field.optional, name);
    return (input, reading) => (input === undefined || input === null ? null : read(input, reading));
  }
  const read = isList(field) ? listReader(field, name) : typeReader(field);
  return (input, reading) =>
    input === undefined || input === null ? reading.report('required', 'is required') : read(input, reading);
}

function typeReader(type: ValueType<unknown>): Reader {
  if (SPEC in type) return staticsOf(type as unknown as DefinedClass).read;
  return (input, reading) => {
    if (type.is(input)) return input;
    try {
      return type.fromJSON(input, reading.options);
    } catch (error) {
      return reading.addError(error);
    }
  };
}

function listReader(field: ListField<Field>, name: string): Reader {
  const readItem = fieldReader(field.list, name);
  // These need only the length. Other rules may look at the items, so they wait until those are valid.
  const maxima = field.rules.filter(({ code }) => code === 'maxLength');
  const minima = field.rules.filter(({ code }) => code === 'minLength');
  return (input, reading) => {
    if (!Array.isArray(input)) return reading.reportType('array');
    const exceeded = maxima.find(({ jsonSchema }) => input.length > Number(jsonSchema?.maxLength));
    if (exceeded) return reading.add(exceeded);
    const items: unknown[] = [];
    for (let index = 0; index < input.length && !reading.isFull; index++) {
      items.push(reading.readAt(index, readItem, input[index]));
    }
    if (reading.isFull) return undefined;
    Object.freeze(items);
    if (!items.includes(undefined)) return reading.obeys(field.rules, items) ? items : undefined;
    const missed = minima.find(({ jsonSchema }) => input.length < Number(jsonSchema?.minLength));
    return missed && reading.add(missed);
  };
}

export function describeField(field: Field, target: string): JsonSchema {
  if ('~standard' in field) {
    const described = describeForeign(field, target);
    return isNullWhenMissing(field) ? orNull(described) : described;
  }
  if (isOptional(field)) return orNull(describeField(field.optional, target));
  if (isList(field)) return withRules({ type: 'array', items: describeField(field.list, target) }, field.rules);
  return jsonSchemaOf(field, target);
}

/** Whether a record's input may leave this field out. */
export function mayBeMissing(field: Field): boolean {
  if (!('~standard' in field)) return isOptional(field);
  return readForeign(field, 'a field', undefined, new Reading(undefined)) !== undefined;
}
