// Reads the text that `toJSON` writes for a Duration or an Expiry, and nothing that other programs print.
import { readText } from '../../core/arguments.js';
import { type AllFields, carryAndLimit, signOf, spanOf } from '../base/duration-fields.js';
import type { Epoch } from '../base/epoch.js';
import { isIsoDuration, readIsoDuration } from '../text/duration-iso.js';
import { DurationTerms } from '../text/duration-terms.js';
import { countsBack, splitExpiry } from '../text/expiry-text.js';
import { readZone, type Zone } from '../zone/zone.js';
import { addInZone } from '../zone/zoned-arithmetic.js';
import { readStoredMoment } from './stored-time.js';

/** `never`, or a duration or a grace after the start. */
const ONLY_EXPIRY = /^\s*never\s*$|\](?:\/| grace )P/;

/** Reads the stored form of a Duration. */
export function readStoredDuration(input: unknown): AllFields {
  const text = readText(input, 'INVALID_DURATION');
  const terms = new DurationTerms(input);
  if (isIsoDuration(text) && readIsoDuration(text, terms)) return carryAndLimit(terms.fields);
  throw terms.error('is not a duration such as "P1M" or "PT1.5H".');
}

/** Whether text can only be an Expiry's. One without a duration or a grace is stored just as a ZonedDateTime is. */
export function isOnlyExpiry(input: unknown): boolean {
  return ONLY_EXPIRY.test(readText(input, 'INVALID_DATE_TIME'));
}

/** Reads the stored form of an Expiry or a moment, and gives when it runs out, or null for never. */
export function readStoredExpiry(input: unknown): Epoch | null {
  if (!isOnlyExpiry(input)) return readStoredMoment(input);
  const parts = splitExpiry(input);
  if (parts === null) return null;
  const start = readStoredMoment(parts.start);
  const zone = readZone(start.timeZone);
  const end = plusLength(start, zone, parts.duration);
  // The grace moves no end, but an Expiry with a faulty one is not valid.
  plusLength(end, zone, parts.grace);
  return end;
}

function plusLength({ epochMilliseconds, nanosecondOfMillisecond }: Epoch, zone: Zone, length: string): Epoch {
  const fields = readStoredDuration(length);
  if (signOf(fields) < 0) throw countsBack(length);
  const offsetSeconds = zone.offsetAt(epochMilliseconds);
  return addInZone(
    { epochMilliseconds, nanosecondOfMillisecond, timeZone: zone.id, offsetSeconds },
    zone,
    spanOf(fields),
  );
}
