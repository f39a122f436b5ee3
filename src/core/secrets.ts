// Keeps a secret, whose JSON is only "[redacted]", from being stored as that.
import { TAG_PREFIX, tagOf } from './brand.js';
import { invalidArgument } from './errors.js';
import { show } from './show.js';

/** Whether there is a secret anywhere in a value. Another library's schema can put one where no type announces it. */
export function holdsSecret(data: unknown): boolean {
  if (typeof data !== 'object' || data === null) return false;
  return String(tagOf(data)).startsWith(`${TAG_PREFIX}secret.`) || Object.values(data).some(holdsSecret);
}

export function secretNotStorable(name: string): Error {
  return invalidArgument(`${show(name)} holds a secret, which cannot be stored. Store a hash of reveal() instead.`);
}
