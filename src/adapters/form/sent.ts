// What a form sent, whether it came as FormData or as an object, with nested or with dotted names.
import { isFields } from '../../core/arguments.js';
import { tagOf } from '../../core/brand.js';

/** What separates the steps of a name such as `lines[0].price`. */
export const NAME_MARKS: RegExp = /[.[\]]/;

/** The first step of a name, with or without brackets, and the dot after it. */
const FIRST_STEP = /^(?:\[([^\]]*)\]|([^.[]*))\.?/;

/**
 * All that was sent for one field. A name is taken apart only as far as the type has fields for it, so that a deep
 * name or a circular object costs no more than a flat one.
 */
export class Sent {
  /** What came under the field's own name. A name can be sent more than once. */
  readonly own: unknown[] = [];
  /** What came under longer names, each with the rest of its name. */
  readonly below: [name: string, item: unknown][] = [];
  /** Whether an array came, which tells an empty list from none. */
  hasArray = false;

  static of(form: unknown): Sent {
    const sent = new Sent();
    sent.add('', form);
    return sent;
  }

  /** What was sent one step further down, by that step. */
  steps(): Map<string, Sent> {
    const steps = new Map<string, Sent>();
    for (const [name, item] of this.below) {
      const [taken, bracketed, plain = ''] = FIRST_STEP.exec(name) as RegExpExecArray;
      const step = bracketed ?? plain;
      const sent = steps.get(step) ?? new Sent();
      sent.add(name.slice(taken.length), item);
      steps.set(step, sent);
    }
    return steps;
  }

  private add(rest: string, item: unknown): void {
    // PHP and Rails write a repeated name as "tags[]".
    if (rest !== '' && rest !== '[]') {
      this.below.push([rest, item]);
      return;
    }
    const entries = entriesOf(item);
    if (!entries) this.own.push(item);
    for (const entry of entries ?? []) this.below.push(entry);
    this.hasArray ||= Array.isArray(item);
  }
}

/** Goes by the tag, so that the FormData of a framework or of another realm passes. */
function entriesOf(item: unknown): Iterable<[string, unknown]> | undefined {
  const tag = tagOf(item);
  if (tag === 'FormData' || tag === 'URLSearchParams') return item as Iterable<[string, unknown]>;
  return Array.isArray(item) || isFields(item) ? Object.entries(item) : undefined;
}
