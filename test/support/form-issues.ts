import { attempt, issuesOf } from 'centime';

/** What the person who filled in a form is told: each issue as its path, its message and the figures in it. */
export function told(action) {
  const result = attempt(action);
  if (result.ok) return `no error, but ${String(result.value)}`;
  return issuesOf(result.error).map(({ path, message, params }) =>
    [path.join('.'), message, params && JSON.stringify(params)].filter(Boolean).join(' '),
  );
}
