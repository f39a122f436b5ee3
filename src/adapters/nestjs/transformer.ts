// Stands in for the one recursive method of class-transformer, so that its decorators keep working around values.
import { CentimeError, invalidArgument } from '../../core/errors.js';
import { type Issue, issueAt, issuesOf, jsonSchemaOf } from '../../core/schema.js';
import { isValue, type ValueType } from '../../core/value.js';
import type { Method } from '../../value/columns/wrap-method.js';
import { isValueType } from '../../value/defined.js';
import { type Field, fieldReader, list } from '../../value/fields.js';
import { loneFieldReader } from '../../value/read-field.js';
import { Reading } from '../../value/reading.js';

/** Two members of class-transformer's `TransformationType`. */
const PLAIN_TO_CLASS = 0;
const CLASS_TO_PLAIN = 1;

/** `type` is what `@Type` names. For an array, `declared` is the type that the compiler recorded for its property. */
type Step = [source: unknown, input: unknown, type: unknown, declared: unknown, isMap: boolean | undefined];

/** How far up an error has come: the input that it was last seen in, and the path from there to its cause. */
const trails = /* @__PURE__ */ new WeakMap<CentimeError, { readonly input: unknown; readonly path: Issue['path'] }>();
const mistakes = /* @__PURE__ */ new WeakSet<CentimeError>();

export function transform(original: Method, executor: { readonly transformationType: number }, ...step: Step): unknown {
  const [, input, type] = step;
  if (executor.transformationType !== PLAIN_TO_CLASS) {
    if (!isValue(input)) return original(...step);
    return executor.transformationType === CLASS_TO_PLAIN ? input.toJSON() : input;
  }
  try {
    return toInstance(original, step);
  } catch (error) {
    if (CentimeError.is(error) && !mistakes.has(error)) extendTrail(error, input, type);
    throw error;
  }
}

function toInstance(original: Method, step: Step): unknown {
  const [, input, type, declared, isMap] = step;
  if (input === undefined || input === null || (isValue(input) && !isValueType(type))) return input;
  refuseBareType(type);
  if (!isValueType(type) || isMap) return readDeclared(original(...step), type, isMap);
  if (!isListOf(type, input, declared)) return read(type, input);
  const items = read(list(type), input) as readonly unknown[];
  return declared === Set ? new Set(items) : [...items];
}

/** `@Type(() => Money)` stands for one value and for a list of them, and the JSON of one MoneyBag is an array too. */
function isListOf(type: ValueType, input: unknown, declared: unknown): boolean {
  if (declared === Array || declared === Set) return true;
  return Array.isArray(input) && !isValueType(declared) && jsonSchemaOf(type).type !== 'array';
}

export function read(field: Field, input: unknown): unknown {
  return loneFieldReader(field, 'input')(input);
}

/** Timeline has no schema until `holding` says what is in it. That is the programmer's mistake, and not the client's. */
function refuseBareType(type: unknown): void {
  if (typeof type !== 'function' || !isValue(type.prototype) || isValueType(type)) return;
  const error = invalidArgument(`${type.name} does not say what it holds. Use a record with ${type.name}.holding.`);
  mistakes.add(error);
  throw error;
}

/** Without `@Type`, a property that is declared as a value would keep its JSON, and pass for a value. */
function readDeclared(instance: unknown, dto: unknown, isMap: boolean | undefined): unknown {
  if (isMap || typeof dto !== 'function' || dto === Object || !(instance instanceof dto)) return instance;
  const reading = new Reading(undefined);
  for (const [key, item] of Object.entries(instance)) {
    if (item === undefined || item === null) continue;
    const type = declaredTypeOf(dto, key);
    if (!isValue(item)) refuseBareType(type);
    // `@Type` alone takes one value where a list is declared.
    if ((type === Array || type === Set) && isValue(item)) reading.readAt(key, () => reading.reportType('array'), item);
    if (isValueType(type)) {
      Reflect.set(instance, key, reading.readAt(key, fieldReader(type, key), item));
    }
  }
  return reading.finish(instance, () => dto.name);
}

function declaredTypeOf(dto: unknown, key: string): unknown {
  // reflect-metadata, which NestJS loads, adds this.
  const { getMetadata } = Reflect as { getMetadata?: (name: string, owner: unknown, key: string) => unknown };
  return typeof dto === 'function' ? getMetadata?.('design:type', dto.prototype, key) : undefined;
}

/** A step is not told its key, so the step above finds it by its input. */
function extendTrail(error: CentimeError, input: unknown, dto: unknown): void {
  const below = trails.get(error);
  const entries = below && typeof input === 'object' && input !== null ? Object.entries(input) : [];
  const keys = entries.filter(([, item]) => item === below?.input).map(([key]) => key);
  // Two properties can hold the same text.
  const key = keys.find((name) => isValueType(declaredTypeOf(dto, name))) ?? keys[0];
  const path = below?.path ?? [];
  trails.set(error, { input, path: key === undefined ? path : [key, ...path] });
}

/** The issues of an error that arose while a DTO was read, with their whole paths. Undefined for any other error. */
export function issuesInDto(error: unknown): readonly Issue[] | undefined {
  if (!CentimeError.is(error)) return undefined;
  const trail = trails.get(error);
  return trail && issuesOf(error).map((issue) => issueAt([...trail.path, ...issue.path], issue));
}
