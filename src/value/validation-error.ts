import { CentimeError } from '../core/errors.js';
import { MAX_ISSUES } from '../core/limits.js';
import type { Issue } from '../core/schema.js';

const ISSUES_IN_MESSAGE = 5;

/** What `matches` says. Its pattern would mean nothing on a form, so only the error's own message shows that. */
export const NO_MATCH = 'is not in the expected format';

/** The code of the issue that says that checking stopped. */
export const TOO_MANY_ISSUES = 'tooManyIssues';

/** Says everything that is wrong with an input at once. Its code is `VALIDATION_FAILED`. */
export class ValidationError extends CentimeError {
  /**
   * The problems, in the order of the fields. There are at most 1,000, and where there would be more, the last has the
   * code `'tooManyIssues'`.
   */
  declare readonly issues: readonly Issue[];

  /**
   * For a check of your own that finds several problems.
   *
   * @param subject What was being read, for the message.
   */
  constructor(subject: string, issues: readonly Issue[]) {
    const listed = limitIssues(issues);
    super('VALIDATION_FAILED', `Invalid ${subject}: ${summarize(listed)}.`);
    this.name = 'ValidationError';
    this.issues = Object.freeze(listed);
  }

  /** @internal Makes `instanceof` hold across entries and copies. A subclass keeps the usual meaning. */
  static override [Symbol.hasInstance](error: unknown): boolean {
    return (
      (this === ValidationError && ValidationError.is(error) && 'issues' in error) || super[Symbol.hasInstance](error)
    );
  }

  /** Whether this is a ValidationError, from any entry or copy of the package. */
  static override is(this: void, error: unknown): error is ValidationError {
    return CentimeError.is(error) && error.code === 'VALIDATION_FAILED';
  }
}

/** Copies a list of issues. If it is too long, its last place goes to an issue that says so. */
export function limitIssues(issues: readonly Issue[]): Issue[] {
  if (issues.length <= MAX_ISSUES) return [...issues];
  const message = 'has more problems than are listed';
  return [
    ...issues.slice(0, MAX_ISSUES - 1),
    { path: [], code: TOO_MANY_ISSUES, message, params: { max: MAX_ISSUES } },
  ];
}

function summarize(issues: readonly Issue[]): string {
  const shown = issues.slice(0, ISSUES_IN_MESSAGE).map(describeIssue);
  if (issues.length === MAX_ISSUES && issues.at(-1)?.code === TOO_MANY_ISSUES)
    shown.push(`and more. Checking stopped at ${MAX_ISSUES} issues`);
  else if (issues.length > shown.length) shown.push(`and ${issues.length - shown.length} more`);
  return shown.join('; ');
}

function describeIssue({ path, message, params, cause }: Issue): string {
  const place = path.length > 0 ? `${path.join('.')}: ` : '';
  if (message === NO_MATCH && params) return `${place}must match ${String(params.pattern)}`;
  return place + (cause?.message ?? message).replace(/\.$/, '');
}
