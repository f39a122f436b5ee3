// Record fields that another library checks, through the Standard Schema interface.
import { attempt, invalidArgument } from '../core/errors.js';
import { frozenCopy, requireShallow, toPlainJSON } from '../core/plain-data.js';
import type { JsonSchema } from '../core/schema.js';
import { type Reading, requireSynchronous } from './reading.js';

interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
  /** Zod's name for the kind of issue. */
  readonly code?: unknown;
  /** Valibot's. */
  readonly type?: unknown;
}

type Result = { readonly value?: unknown; readonly issues?: readonly ForeignIssue[] | undefined };

/** A schema of Zod, Valibot or any other library that implements Standard Schema v1. */
export interface StandardSchema<Input = unknown, Output = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (input: unknown) => Result | Promise<Result>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export function isStandardSchema(input: unknown): input is StandardSchema {
  return typeof (input as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function';
}

export function readForeign(schema: StandardSchema, input: unknown, reading: Reading): unknown {
  // The other library would follow a deep or circular input until the stack ran out.
  requireShallow(input, reading.path.length);
  const validate = (data: unknown): Result =>
    requireSynchronous(schema['~standard'].validate(data), "A field's schema");
  // A field that its schema lets be missing is held and stored as null, which a coercing schema would turn into 0.
  const whenMissing = input === null && validate(undefined);
  if (whenMissing && !whenMissing.issues && whenMissing.value === undefined) return null;
  const { value, issues } = validate(input);
  if (!issues) {
    const copy = attempt(() => frozenCopy(value ?? null, true));
    if (!copy.ok) return reading.report('type', copy.error.message);
    if (value !== input && value !== undefined) requireSteady(copy.value, validate, reading);
    return copy.value;
  }
  for (const { message, path = [], code, type } of issues.length > 0 ? issues : [{ message: 'is invalid' }]) {
    const keys = Array.from(path, (step) => (typeof step === 'object' ? step.key : step));
    const kind = [code, type].find((name) => typeof name === 'string') ?? 'invalid';
    reading.report(
      kind,
      message,
      keys.map((key) => (typeof key === 'symbol' ? String(key) : key)),
    );
  }
  return undefined;
}

/** A schema that changes its own output, say by doubling it, would change a stored record on every read. */
function requireSteady(held: unknown, validate: (data: unknown) => Result, { path }: Reading): void {
  const { value = null, issues } = validate(toPlainJSON(held));
  if (issues || JSON.stringify(frozenCopy(value, true)) === JSON.stringify(held)) return;
  throw invalidArgument(
    `The schema of ${path.join('.')} changes its own output. Transform the input before the record.`,
  );
}

/** The schema's own JSON Schema, or one that allows anything where its library gives none. */
export function describeForeign(schema: StandardSchema, target: string): JsonSchema {
  const { jsonSchema } = schema['~standard'] as { jsonSchema?: { input(options: { target: string }): JsonSchema } };
  try {
    const described = { ...jsonSchema?.input({ target }) };
    delete described.$schema;
    // A reference would point into the record's document instead of its own.
    return JSON.stringify(described).includes('"$ref"') ? {} : described;
  } catch {
    return {};
  }
}
