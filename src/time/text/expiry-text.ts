// The parts of the text of an expiry.
import { readText } from '../../core/arguments.js';
import { type CentimeError, worded } from '../../core/errors.js';
import { show } from '../../core/show.js';
import { invalidDateTime, invalidDuration } from '../base/errors.js';

const NEVER = /^(?:never|\+?infinity)$/i;
/** The start ends at the first slash outside brackets. */
const TEXT = /^([^/[]+?(?:\[[^\]]*\])*)(?:\/(P\S+))?(?: grace (P\S+))?$/;

/** A duration that the text leaves out is zero. */
export interface ExpiryParts {
  readonly start: string;
  readonly duration: string;
  readonly grace: string;
}

/** Splits `start/duration grace duration`. Gives null for never. */
export function splitExpiry(input: unknown): ExpiryParts | null {
  const text = readText(input, 'INVALID_DATE_TIME');
  if (NEVER.test(text)) return null;
  const [, start, duration = 'PT0S', grace = 'PT0S'] = TEXT.exec(text) ?? [];
  if (start !== undefined && /^[+-]?\d/.test(start)) return { start, duration, grace };
  throw invalidDateTime(input, 'is not an expiry such as "never" or "2025-01-31T09:00[UTC]/P1M grace P3D".');
}

/** The error for a duration or a grace that is negative. */
export function countsBack(length: unknown): CentimeError {
  const error = invalidDuration(`An expiry cannot count back ${show(length)}. Use Expiry.at instead.`);
  return worded(error, 'must not have a negative duration');
}
