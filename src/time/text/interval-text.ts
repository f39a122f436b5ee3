// The two ends of an interval, from ISO 8601 text or a PostgreSQL range.
import { readText } from '../../core/arguments.js';
import { worded } from '../../core/errors.js';
import { MAX_INTERVAL_TEXT_LENGTH } from '../../core/limits.js';
import { invalidDateTime } from '../base/errors.js';

// A slash inside brackets belongs to a zone's name.
const ISO_INTERVAL = /^([^/[]+(?:\[[^\]]*\])*)\/(.+)$/;
const POSTGRES_RANGE = /^\["?([^",]+)"?,"?([^",]+)"?\)$/;
/** ISO 8601 lets an end leave out its year, as in "2025-04-01/15". People then mean that day to be included. */
const SHORT_END = /^(?:\d\d-)?\d\d(?:$|[T:])/;

/** Splits `start/end`, `start/duration`, `duration/end` or `[start,end)`. */
export function splitInterval(input: unknown): [first: string, second: string] {
  const text = readText(input, 'INVALID_DATE_TIME', MAX_INTERVAL_TEXT_LENGTH);
  const [, first, second] = POSTGRES_RANGE.exec(text) ?? ISO_INTERVAL.exec(text) ?? [];
  if (first === undefined || second === undefined || (namesDuration(first) && namesDuration(second))) {
    const cause = /^[[(]/.test(text)
      ? 'is not an interval, which has both ends, includes its start and excludes its end: "[start,end)".'
      : 'is not an interval such as "2025-04-01/2025-05-01", "2025-04-01/P1M" or "[start,end)".';
    throw worded(invalidDateTime(input, cause), 'must have a start and an end, such as 2025-04-01/2025-05-01');
  }
  if (SHORT_END.test(second)) throw invalidDateTime(input, 'has a shortened end. Write it in full, like the start.');
  return [first, second];
}

/** Whether a side of an interval is a duration, and not a point. */
export function namesDuration(side: string): boolean {
  return /^\s*[+-]?p/i.test(side);
}
