import { attempt, issuesOf } from 'centime';

/** What the person who filled in a form is told: each issue as its path and its message. */
export function told(action) {
  const result = attempt(action);
  if (result.ok) return `no error, but ${String(result.value)}`;
  return issuesOf(result.error).map(({ path, message }) => `${path.join('.')} ${message}`.trim());
}
