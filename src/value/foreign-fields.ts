// Record fields that another library checks, through the Standard Schema interface.
import { isFields } from '../core/arguments.js';
import { attempt, CentimeError, invalidArgument, type IssueParams } from '../core/errors.js';
import { MAX_ISSUES } from '../core/limits.js';
import { frozenCopy, sizeOf, toPlainJSON } from '../core/plain-data.js';
import { issuesOf, type JsonSchema } from '../core/schema.js';
import { firstIssues, LARGE_INPUT } from './first-issues.js';
import { type Reading, requireSynchronous } from './reading.js';
import type { StandardIssue, StandardResult, StandardSchema } from './standard-schema.js';
import { TOO_MANY_ISSUES } from './validation-error.js';

/** The figures that Zod, Valibot and our own schemas add to an issue. */
type Details = Partial<Record<'minimum' | 'maximum' | 'requirement' | 'params' | 'cause', unknown>>;

/** Zod answers with a rejected promise when a transform throws, which cannot be told from an asynchronous schema. */
const IF_IT_THREW =
  'In Zod, a transform that throws looks the same: have it add an issue, or use a value type as the field.';

/** A CentimeError from a transform, such as `PlainDate.parse`, is one more issue. */
function validateWith(schema: StandardSchema, input: unknown): StandardResult {
  const result = attempt(() => schema['~standard'].validate(input));
  return result.ok
    ? requireSynchronous(result.value, "A field's schema", IF_IT_THREW)
    : { issues: issuesOf(result.error) };
}

/** A field that its schema lets be missing is held and stored as null. */
export function isNullWhenMissing(schema: StandardSchema): boolean {
  const { value, issues } = validateWith(schema, undefined);
  return !issues && value === undefined;
}

export function readForeign(schema: StandardSchema, name: string, input: unknown, reading: Reading): unknown {
  // The other library would follow a deep or circular input until the stack ran out.
  const size = sizeOf(input, reading.depth);
  // A coercing schema would turn this null into 0.
  if (input === null && isNullWhenMissing(schema)) return null;
  const first = size > LARGE_INPUT ? firstIssues(schema, input) : undefined;
  if (first) {
    addIssues(first, reading);
    return reading.report(TOO_MANY_ISSUES, 'may have more problems than are listed');
  }
  const { value, issues } = validateWith(schema, input);
  if (issues) return addIssues(issues, reading);
  const copy = attempt(() => frozenCopy(value ?? null));
  if (!copy.ok) return reading.add({ code: 'type', message: 'is not valid', cause: copy.error });
  if (value !== input && value !== undefined) requireSteady(copy.value, schema, name);
  return copy.value;
}

function addIssues(issues: readonly (StandardIssue & Details)[], reading: Reading): undefined {
  if (issues.length === 0) return reading.report('invalid', 'is not valid');
  for (const issue of issues.slice(0, MAX_ISSUES + 1)) {
    const { message, path = [], code, type, params, cause } = issue;
    const keys = Array.from(path, (step) => (typeof step === 'object' ? step.key : step));
    reading.add(
      {
        code: [code, type].find((name) => typeof name === 'string') ?? 'invalid',
        message,
        params: figuresOf(
          isFields(params) ? params : { min: issue.minimum, max: issue.maximum, requirement: issue.requirement },
        ),
        cause: CentimeError.is(cause) ? cause : undefined,
      },
      keys.map((key) => (typeof key === 'symbol' ? String(key) : key)),
    );
  }
  return undefined;
}

/** The entries that JSON can carry to a translation, if there are any. */
function figuresOf(params: Record<string, unknown>): IssueParams | undefined {
  const isFigure = (item: unknown): boolean =>
    typeof item === 'string' || typeof item === 'boolean' || Number.isFinite(item);
  const entries = Object.entries(params).filter(([, item]) => [item].flat().every(isFigure));
  return entries.length > 0 ? (Object.fromEntries(entries) as IssueParams) : undefined;
}

/** A schema that changes its own output, say by doubling it, would change a stored record on every read. */
function requireSteady(held: unknown, schema: StandardSchema, name: string): void {
  const { value = null, issues } = validateWith(schema, toPlainJSON(held));
  if (issues || JSON.stringify(frozenCopy(value)) === JSON.stringify(held)) return;
  throw invalidArgument(`The schema of ${name} changes its own output. Transform the input before the record.`);
}

/** The schema's own JSON Schema, or one that allows anything where its library gives none. */
export function describeForeign(schema: StandardSchema, target: string): JsonSchema {
  const { jsonSchema } = schema['~standard'] as { jsonSchema?: { input(options: { target: string }): JsonSchema } };
  try {
    const described = { ...jsonSchema?.input({ target }) };
    delete described.$schema;
    // A reference would point into the record's document instead of its own.
    return hasReference(described) ? {} : described;
  } catch {
    return {};
  }
}

function hasReference(part: unknown): boolean {
  if (typeof part !== 'object' || part === null) return false;
  return '$ref' in part || Object.values(part).some(hasReference);
}
