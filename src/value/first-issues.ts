// Finds the first problem in a large input. Another library would collect every one, until the memory is full.
import { isFields } from '../core/arguments.js';
import { sizeOf } from '../core/plain-data.js';
import { requireSynchronous } from './reading.js';
import type { StandardResult, StandardSchema } from './standard-schema.js';

/** From this many items, the issues that another library collects could fill the memory. */
export const LARGE_INPUT = 10_000;

/** What Zod and Valibot have beyond Standard Schema, which has no way to stop early. */
interface Foreign extends StandardSchema {
  safeParse?(
    input: unknown,
    options: { abortEarly: true },
  ): { readonly data?: unknown; readonly error?: StandardResult };
  '~run'?(dataset: { value: unknown }, options: { abortEarly: true }): StandardResult;
  readonly def?: ZodDefinition;
  /** For each key of an object that takes only fixed values: those values. */
  readonly _zod?: { readonly propValues?: Record<string, ReadonlySet<unknown> | undefined> };
}

/** How a schema of Zod 4 is made up of others. */
interface ZodDefinition {
  readonly type?: string;
  readonly element?: Foreign;
  readonly shape?: Record<string, Foreign>;
  readonly valueType?: Foreign;
  readonly mode?: string;
  readonly innerType?: Foreign;
  readonly in?: Foreign;
  readonly out?: Foreign;
  /** What a codec does between its two sides. */
  readonly transform?: unknown;
  readonly catchall?: Foreign;
  readonly items?: readonly Foreign[];
  readonly rest?: Foreign | null;
  readonly options?: readonly Foreign[];
  readonly discriminator?: string;
  readonly left?: Foreign;
  readonly right?: Foreign;
  getter?(): Foreign;
}

type Part = readonly [path: PropertyKey[], schema: Foreign, input: unknown];

/** The wrappers that fail whenever their inner schema does. `catch` is not one. */
const WRAPPERS: readonly unknown[] = ['optional', 'nullable', 'nonoptional', 'default', 'prefault', 'readonly'];

/** The issues of the first part that has any. Undefined if there are none, or if the library cannot stop early. */
export function firstIssues(schema: Foreign, input: unknown): StandardResult['issues'] {
  try {
    return searchParts(schema, input);
  } catch {
    // The full check meets the same error, and knows what to make of it.
    return undefined;
  }
}

const STOP_EARLY = { abortEarly: true } as const;

/** Zod goes on after a failed check such as `min` even when told to stop, so it is given one part at a time. */
function searchParts(schema: Foreign, input: unknown): StandardResult['issues'] {
  if (schema.def && sizeOf(input, 0) > LARGE_INPUT) {
    for (const [path, inner, part] of partsOf(schema.def, input)) {
      const issues = searchParts(inner, part);
      if (issues) return issues.map((issue) => ({ ...issue, path: [...path, ...(issue.path ?? [])] }));
    }
    const { options, discriminator } = schema.def;
    if (options && !discriminator) {
      const fits = options.some((option) => searchParts(option, input) === undefined);
      return fits ? undefined : [{ code: 'invalid_union', message: 'Invalid input' }];
    }
  }
  const result = schema.safeParse?.(input, STOP_EARLY).error ?? schema['~run']?.({ value: input }, STOP_EARLY);
  return requireSynchronous(result, "A field's schema")?.issues;
}

/** The parts of an input that must each be valid for the whole to be, in the order in which Zod checks them. */
function* partsOf(definition: ZodDefinition, input: unknown): Generator<Part> {
  const whole = innerSchemaOf(definition, input);
  if (whole) {
    yield [[], whole, input];
    if (definition.out && !definition.transform) yield [[], definition.out, whole.safeParse?.(input, STOP_EARLY).data];
  } else if (definition.left?.def && definition.right?.def) {
    // Either side alone may refuse a key that the other one knows, so only their parts count.
    yield* partsOf(definition.left.def, input);
    yield* partsOf(definition.right.def, input);
  } else if (Array.isArray(input)) {
    for (const [index, item] of input.entries()) {
      const inner = definition.element ?? definition.items?.[index] ?? definition.rest;
      if (inner) yield [[index], inner, item];
    }
  } else if (isFields(input) && definition.mode !== 'loose') {
    const { shape, valueType, catchall } = definition;
    const forOtherKeys = valueType ?? (catchall?.def?.type === 'never' ? undefined : catchall);
    for (const key of Object.keys(input)) {
      const inner = shape && Object.hasOwn(shape, key) ? shape[key] : forOtherKeys;
      if (inner && input[key] !== undefined) yield [[key], inner, input[key]];
    }
  }
}

/** The one schema that gets the whole input first, if there is one. */
function innerSchemaOf(definition: ZodDefinition, input: unknown): Foreign | undefined {
  const { type, innerType, options, discriminator } = definition;
  if (WRAPPERS.includes(type)) return innerType;
  if (options && discriminator && isFields(input)) {
    return options.find((option) => option._zod?.propValues?.[discriminator]?.has(input[discriminator]));
  }
  return definition.in ?? definition.getter?.();
}
