// Finds out what another library's schema takes, since Standard Schema has no way to ask.
import { isFields } from '../../core/arguments.js';
import { descriptorOfValue } from '../../core/descriptor.js';
import { attempt } from '../../core/errors.js';
import type { JsonSchema } from '../../core/schema.js';
import { isValue } from '../../core/value.js';
import { describeForeign } from '../../value/foreign-fields.js';
import { requireSynchronous } from '../../value/reading.js';
import type { StandardIssue, StandardResult, StandardSchema } from '../../value/standard-schema.js';

/** What a field takes, as far as a form has to know. */
export interface Takes {
  /** Such as `'string'` or `'integer'`, without null. It is empty where nothing is known. */
  readonly types: readonly string[];
  readonly choices: readonly unknown[];
  readonly example: unknown;
}

/** What Zod and Valibot add to an issue about input of the wrong type. */
type Complaint = StandardIssue & { readonly expected?: unknown; readonly values?: unknown };

function resultFor(schema: StandardSchema, input: unknown): StandardResult {
  const result = attempt(() => schema['~standard'].validate(input));
  return result.ok ? requireSynchronous(result.value, "A field's schema") : { issues: [] };
}

/** What a JSON Schema allows, in any of its alternatives. */
export function takesOf(described: JsonSchema): Takes {
  const alternatives = alternativesOf(described).filter(({ type }) => type !== 'null');
  const listed = alternatives.map((one) => ('const' in one ? [one.const] : (one.enum as unknown[] | undefined)));
  const choices = listed.includes(undefined) ? [] : listed.flat().filter((choice) => choice !== null);
  const types = [...alternatives.flatMap(({ type }) => type ?? []), ...choices.map((choice) => typeof choice)];
  const example = (described.examples as unknown[] | undefined)?.[0];
  return { types: (types as string[]).filter((type) => type !== 'null'), choices, example };
}

function alternativesOf(described: JsonSchema): JsonSchema[] {
  const inner = described.anyOf ?? described.oneOf;
  return Array.isArray(inner) ? inner.filter(isFields).flatMap(alternativesOf) : [described];
}

/** By its JSON Schema, or else by what it says that it expected in place of NaN, which no field takes. */
export function takesOfForeign(schema: StandardSchema): Takes {
  const takes = takesOf(describeForeign(schema, 'draft-2020-12'));
  if (takes.types.length > 0) return takes;
  const [complaint]: readonly (Complaint | undefined)[] = resultFor(schema, NaN).issues ?? [];
  if (Array.isArray(complaint?.values)) return takesOf({ enum: complaint.values });
  if (typeof complaint?.expected !== 'string') return takes;
  // Valibot writes alternatives as TypeScript does: ("a" | 2 | number).
  const words = complaint.expected.replace(/^\(|\)$/g, '').split(' | ');
  return takesOf({ anyOf: words.map(describeWord) });
}

function describeWord(word: string): JsonSchema {
  if (/^".*"$/.test(word)) return { const: word.slice(1, -1) };
  if (word === 'true' || word === 'false') return { type: 'boolean' };
  return Number.isFinite(Number(word)) ? { const: Number(word) } : { type: word === 'undefined' ? 'null' : word };
}

/** Whether it wraps a type such as Percent, and would read a person's text as that type's stored form. */
export function wrapsTypedValue(schema: StandardSchema, { example }: Takes): boolean {
  const { value } = example === undefined ? { value: undefined } : resultFor(schema, example);
  return isValue(value) && descriptorOfValue(value).typed !== undefined;
}

/** Whether the schema takes this input for "no value", and does not refuse it or put something in its place. */
export function takesAsNothing(schema: StandardSchema, input: null | undefined): boolean {
  const { value, issues } = resultFor(schema, input);
  return !issues && value === input;
}
