// Turns the texts of a form into what the type reads, and says what is wrong in the form's own terms.
import { attempt } from '../../core/errors.js';
import { MAX_ISSUES } from '../../core/limits.js';
import { type Issue, issueAt, issuesOf } from '../../core/schema.js';
import { isValue } from '../../core/value.js';
import { limitIssues } from '../../value/validation-error.js';
import type { Control } from './control.js';
import type { GroupLayout, Layout, ListLayout } from './layout.js';
import { Sent } from './sent.js';

type Problem = Omit<Issue, 'path'>;

/** What became of one field. */
export interface Outcome {
  /** The input's name. An index is the one that was sent, also where rows before it were removed. */
  readonly path: Issue['path'];
  /** What the field's type is given. */
  readonly data: unknown;
  /** Whether the person entered anything in it. */
  readonly isFilled: boolean;
  readonly control?: Control;
  /** Why it could not be read. */
  readonly problems?: readonly Problem[];
  /** Those of its fields or items, by their places in `data`. */
  readonly parts?: ReadonlyMap<string | number, Outcome>;
}

/** Stands in for what could not be read. No type takes it, so no rule runs on a record that lacks a field. */
const UNREADABLE = NaN;
/** Up to 15 digits, so that it is a safe integer. */
const INDEX = /^(?:0|[1-9]\d{0,14})$/;

const REQUIRED: Problem = { code: 'required', message: 'is required' };
const REPEATED: Problem = { code: 'repeated', message: 'must be sent only once' };
const NOT_TEXT: Problem = { code: 'type', message: 'must be text', params: { expected: 'string' } };
const NOT_A_LIST: Problem = { code: 'type', message: 'must be a list', params: { expected: 'array' } };
const NOT_A_GROUP: Problem = { code: 'type', message: 'must be an object', params: { expected: 'object' } };

/** One pass over what a form sent. */
export class Submission {
  /** The fields that could not be read. */
  readonly refused: Outcome[] = [];

  read(layout: Layout, sent: Sent, path: Issue['path']): Outcome {
    if (this.refused.length > MAX_ISSUES) return { path, data: UNREADABLE, isFilled: true };
    if (layout.kind === 'input') return this.readInput(layout.control, layout.isOptional, sent, path);
    const outcome = layout.kind === 'list' ? this.readList(layout, sent, path) : this.readGroup(layout, sent, path);
    const isEmptyArray = layout.kind === 'list' && sent.hasArray;
    return layout.isOptional && !outcome.isFilled && !isEmptyArray ? { path, data: null, isFilled: false } : outcome;
  }

  private readInput(control: Control, isOptional: true | undefined, sent: Sent, path: Issue['path']): Outcome {
    if (sent.below.length > 0 && !sent.hasArray) return this.refuse(path, [NOT_TEXT], control);
    // A parser of request bodies makes an array of a repeated name.
    const items = [...sent.own, ...sent.below.map(([, item]) => item)];
    if (items.length > 1 && !isTickAfterDefault(control, items)) return this.refuse(path, [REPEATED], control);
    const item = items.at(-1);
    if (isBlank(item, control)) return { path, data: isOptional ? null : control.whenBlank, isFilled: false, control };
    const result = attempt(() => readItem(control, item));
    if (!result.ok) return this.refuse(path, issuesOf(result.error), control);
    if (result.value === undefined) return this.refuse(path, [NOT_TEXT], control);
    return { path, data: result.value, isFilled: result.value !== false, control };
  }

  private readGroup({ fields }: GroupLayout, sent: Sent, path: Issue['path']): Outcome {
    const own = sent.own.filter((item) => !isBlank(item));
    if (own.length === 1 && sent.below.length === 0 && isValue(own[0])) return { path, data: own[0], isFilled: true };
    if (own.length > 0 || sent.hasArray) return this.refuse(path, [NOT_A_GROUP]);
    const steps = sent.steps();
    const parts = [...fields].map(
      ([key, field]) => [key, this.read(field, steps.get(key) ?? new Sent(), [...path, key])] as const,
    );
    const data = Object.fromEntries(parts.map(([key, part]) => [key, part.data]));
    return { path, data, isFilled: parts.some(([, part]) => part.isFilled), parts: new Map(parts) };
  }

  private readList({ item, maxLength }: ListLayout, sent: Sent, path: Issue['path']): Outcome {
    const rows = rowsOf(sent);
    if (!rows) return this.refuse(path, [NOT_A_LIST]);
    // The list's own rule refuses it then, before any item is read.
    if (rows.length > maxLength) return { path, data: rows.map(() => UNREADABLE), isFilled: true };
    const parts = rows.map(([index, row]) => this.read(item, row, [...path, index]));
    const data = parts.map((part) => part.data);
    return { path, data, isFilled: parts.some((part) => part.isFilled), parts: new Map(parts.entries()) };
  }

  private refuse(path: Issue['path'], problems: readonly Problem[], control?: Control): Outcome {
    const outcome = { path, data: UNREADABLE, isFilled: true, problems, ...(control && { control }) };
    this.refused.push(outcome);
    return outcome;
  }

  /** The issues of the form, given those that the type found in the `whole` outcome's data. */
  issues(whole: Outcome, found: readonly Issue[]): Issue[] {
    const issues: Issue[] = [];
    const told = new Set<Outcome>();
    const tellOnce = (outcome: Outcome, problems: readonly Problem[]): void => {
      if (!told.has(outcome)) issues.push(...problems.map((problem) => issueOf(outcome, problem)));
      told.add(outcome);
    };
    for (const issue of found) {
      const outcome = outcomeAt(whole, issue.path);
      if (outcome.problems) tellOnce(outcome, outcome.problems);
      else if (isMissing(outcome)) tellOnce(outcome, [REQUIRED]);
      else issues.push(issueOf(outcome, issue));
    }
    // Another library's schema may have put a value in place of what it was given.
    for (const outcome of this.refused) tellOnce(outcome, outcome.problems as Problem[]);
    return limitIssues(issues);
  }
}

/** An empty number input gives NaN as its `valueAsNumber`. */
function isBlank(item: unknown, control?: Control): boolean {
  if (typeof item === 'string') return (control?.kind === 'secret' ? item : item.trim()) === '';
  return item === undefined || item === null || Number.isNaN(item);
}

/** Gives undefined for what the input cannot have sent, such as a File. */
function readItem(control: Control, item: unknown): unknown {
  if (typeof item === 'string') return control.read(item);
  if (typeof item === 'number') return control.readNumber?.(item);
  return isValue(item) || (typeof item === 'boolean' && control.kind === 'checkbox') ? item : undefined;
}

/** Whether a ticked box follows a hidden input of its name, which is there to send "false" in its absence. */
function isTickAfterDefault(control: Control, items: readonly unknown[]): boolean {
  if (control.kind !== 'checkbox' || items.length !== 2) return false;
  const result = attempt(() => items.map((item) => readItem(control, item)));
  return result.ok && result.value[0] === false && result.value[1] === true;
}

/** A list's items with their indices, in order. Gives undefined for names that would not say which item is which. */
function rowsOf(sent: Sent): [index: number, row: Sent][] | undefined {
  const [first] = sent.own;
  // A select with nothing chosen sends a blank, and react-hook-form has false for a group of unticked boxes.
  const own = sent.own.length === 1 && (isBlank(first) || first === false) ? [] : sent.own;
  if (sent.below.length === 0) return own.map((item, index) => [index, Sent.of(item)]);
  const steps = [...sent.steps()];
  if (own.length > 0 || !steps.every(([step]) => INDEX.test(step))) return undefined;
  return steps.map(([step, row]): [number, Sent] => [Number(step), row]).sort(([a], [b]) => a - b);
}

/** The field that a path into the data leads to. A path into the value of one input ends at that input. */
function outcomeAt(whole: Outcome, path: Issue['path']): Outcome {
  let outcome = whole;
  for (const step of path) {
    const part = outcome.parts?.get(step);
    if (!part) break;
    outcome = part;
  }
  return outcome;
}

/** Whether the type was given nothing for an input that may not be left out. Each library has its own words for it. */
function isMissing({ control, data }: Outcome): boolean {
  return control !== undefined && data === undefined;
}

function issueOf({ path, control }: Outcome, { code, message, params, cause }: Problem): Issue {
  const example = control?.example?.();
  return issueAt(path, { code, message, cause, params: example === undefined ? params : { example, ...params } });
}
