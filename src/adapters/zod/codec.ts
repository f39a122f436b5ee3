// What zodOf is made of, for Zod and for Zod Mini alike. It imports neither, so that a bundle gets only the one it uses.
import { type $ZodUnknown, globalRegistry, type ParsePayload, version } from 'zod/v4/core';
import { readOptions } from '../../core/arguments.js';
import { toPlainJSON } from '../../core/plain-data.js';
import type { JsonSchema } from '../../core/schema.js';
import { expected } from '../../core/show.js';
import { isValue, READ_OPTIONS, type ReadOptions, type ValueType } from '../../core/value.js';
import { deepEquals } from '../../value/boundaries/deep-equals.js';
import { isValueType } from '../../value/defined.js';
import { type Field, fieldReader, isList, type ListField } from '../../value/fields.js';
import { toJSONSchema } from '../../value/json-schema.js';
import { Reading } from '../../value/reading.js';
import { limitIssues } from '../../value/validation-error.js';

type Convert = (input: unknown, payload: ParsePayload) => unknown;

/** The arguments of `z.codec`. */
type CodecParts = [json: $ZodUnknown, value: $ZodUnknown, { decode: Convert; encode: Convert }];

/** @param unknown Makes a schema that takes anything. Zod cannot describe a custom one, so both sides are of this kind. */
export function codecParts(
  type: ValueType<unknown> | ListField<Field>,
  options: ReadOptions | undefined,
  unknown: () => $ZodUnknown,
): CodecParts {
  const isListField = typeof type === 'object' && (type as unknown) !== null && isList(type);
  if (!isValueType(type) && !isListField) {
    throw expected(
      'a value type such as Money, or a list of one',
      type,
      'For an optional one, write zodOf(Type).nullish().',
    );
  }
  const given = options && readOptions(options, READ_OPTIONS);
  const readField = fieldReader(type, 'an item');
  const decode: Convert = (input, { issues }) => {
    const reading = new Reading(given);
    const value = reading.guard(() => readField(input, reading));
    for (const { path, code, message, params } of limitIssues(reading.issues)) {
      issues.push({ code: 'custom', message, path: [...path], params: { ...params, code }, input });
    }
    return value;
  };
  const encode: Convert = (value, payload) => toPlainJSON(decode(value, payload));
  return [described(unknown(), type), sharingEqualValues(described(unknown(), type)), { decode, encode }];
}

function described(side: $ZodUnknown, type: Field): $ZodUnknown {
  const describe = (target: string): JsonSchema => {
    const isOpenApi = target === 'openapi-3.0' || target === 'draft-04';
    return toJSONSchema(type, { target: isOpenApi ? 'openapi-3.0' : 'draft-2020-12', keepFormats: true });
  };
  // Zod 4.1 has no hook that is told the target.
  if ((version.minor as number) < 2) globalRegistry.add(side, describe('draft-2020-12'));
  else side._zod.processJSONSchema = ({ target }, json) => void Object.assign(json, describe(target));
  return side;
}

/** For each call of `parse`, the values that it has given, by their text. */
const valuesOfParse = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>();

/** An intersection reads a shared key twice, and merges instances of a class only if they are one object. */
function sharingEqualValues(side: $ZodUnknown): $ZodUnknown {
  side._zod.run = (payload, context) => {
    if (context.direction === 'backward') return payload;
    const values = valuesOfParse.get(context) ?? startParse(context);
    const text = String(payload.value);
    const earlier = values.get(text);
    // A subclass's value equals its parent's, but has more methods.
    if (deepEquals(earlier, payload.value) && classIn(earlier) === classIn(payload.value)) payload.value = earlier;
    else values.set(text, payload.value);
    return payload;
  };
  return side;
}

function startParse(context: object): Map<string, unknown> {
  const values = new Map<string, unknown>();
  valuesOfParse.set(context, values);
  // Older versions of Zod take the caller's options for the context, and those may serve every parse of a process.
  const hasOptions = ['error', 'reportInput', 'jitless'].some((option) => option in context);
  if (hasOptions) void Promise.resolve().then(() => valuesOfParse.delete(context));
  return values;
}

/** The class of a value, or of the values in a list. */
function classIn(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(classIn).find(Boolean);
  return isValue(data) ? data.constructor : undefined;
}
