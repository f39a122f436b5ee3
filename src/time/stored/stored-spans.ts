// Reads the text that `toJSON` writes for a length or a stretch of time, and nothing that other programs print.
import { readText } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import { show } from '../../core/show.js';
import { type AllFields, carryAndLimit, spanOf } from '../base/duration-fields.js';
import { compareEpochs } from '../base/epoch.js';
import { invalidDateTime } from '../base/errors.js';
import type { Subject } from '../printing/format-settings.js';
import { isIsoDuration, readIsoDuration } from '../text/duration-iso.js';
import { DurationTerms } from '../text/duration-terms.js';
import { splitExpiry } from '../text/expiry-text.js';
import { splitInterval } from '../text/interval-text.js';
import { readZone } from '../zone/zone.js';
import { addInZone } from '../zone/zoned-arithmetic.js';
import { readStoredTime, type StoredTime } from './stored-time.js';

const POINTS: readonly Subject[] = ['PlainDate', 'Instant', 'ZonedDateTime'];

/** Reads the stored form of a Duration. */
export function readStoredDuration(input: unknown): AllFields {
  const text = readText(input, 'INVALID_DURATION');
  const terms = new DurationTerms(input);
  if (isIsoDuration(text) && readIsoDuration(text, terms)) return carryAndLimit(terms.fields);
  throw terms.error('is not a duration such as "P1M" or "PT1.5H".');
}

/** Reads the stored form of an Interval. */
export function readStoredInterval(input: unknown): [start: StoredTime, end: StoredTime] {
  const [first, second] = splitInterval(input);
  const start = readStoredTime(first);
  const end = readStoredTime(second);
  if (start.subject !== end.subject || !POINTS.includes(start.subject)) {
    throw invalidDateTime(input, 'does not have two dates, or two moments of one kind, for its ends.');
  }
  if (compareEpochs(start, end) > 0)
    throw invalidArgument(`The end ${show(second)} is before the start ${show(first)}.`);
  return [start, end];
}

/** Reads the stored form of an Expiry, and gives its `expiresAt`, or null for never. The grace plays no part in that. */
export function readStoredExpiry(input: unknown): StoredTime | null {
  const parts = splitExpiry(input);
  if (parts === null) return null;
  const start = readStoredTime(parts.start);
  if (start.subject !== 'ZonedDateTime') throw invalidDateTime(input, 'has no time zone, such as "[Europe/Paris]".');
  const zone = readZone(start.timeZone);
  const zoned = { ...start, timeZone: zone.id, offsetSeconds: zone.offsetAt(start.epochMilliseconds) };
  return { ...start, ...addInZone(zoned, zone, spanOf(readStoredDuration(parts.duration))) };
}
