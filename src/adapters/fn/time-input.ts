// From what a caller holds of a time to its stored form.
import { typeNameOf } from '../../core/brand.js';
import { isDate } from '../../core/plain-data.js';
import { expected } from '../../core/show.js';
import { type Epoch, epochOf, millisecondsOfDate } from '../../time/base/epoch.js';
import { DAY_MS, fromEpochDay, type IsoDate } from '../../time/base/iso-calendar.js';
import type { Clock } from '../../time/clock.js';
import type { Instant } from '../../time/instant.js';
import type { PlainDateTime } from '../../time/plain-date-time.js';
import type { PlainDate } from '../../time/plain-date.js';
import type { PlainTime } from '../../time/plain-time.js';
import { readStoredMoment, readStoredTime, type StoredTime } from '../../time/stored/stored-time.js';
import type { YearMonth } from '../../time/year-month.js';
import type { ZonedDateTime } from '../../time/zoned-date-time.js';

/** A moment that is not text. A Date stands for an Instant. */
export type MomentInput = Instant | ZonedDateTime | Date;

/** A date, a time or a moment, or its stored text. */
export type TimeInput = string | MomentInput | PlainDate | PlainDateTime | PlainTime | YearMonth;

/** The current time: a moment, its stored text, or a Clock. The default is the system's time. */
export type NowInput = string | MomentInput | Clock;

/** The stored form of a value or a Date. Anything else stays as it is, for a reader to check. */
export function storedForm(input: unknown): unknown {
  if (isDate(input)) return new Date(millisecondsOfDate(input)).toJSON();
  return typeNameOf(input) === undefined ? input : (input as { toJSON(): unknown }).toJSON();
}

/** Reads the current time. */
export function readCurrentMoment(now: unknown): Epoch {
  if (now === undefined) return epochOf(Date.now(), 0);
  const moment: unknown = isClock(now) ? now.now() : now;
  const type = typeNameOf(moment);
  if (typeof moment === 'string' || isDate(moment) || type === 'Instant' || type === 'ZonedDateTime') {
    return readStoredMoment(storedForm(moment));
  }
  throw expected('a moment, its text or a Clock for now', moment, 'Pass new Date(), or leave it out.');
}

/** Reads the date that another is seen from. A moment will not do, since its date depends on a zone. */
export function readToday(now: unknown): IsoDate {
  const text = storedForm(now);
  const today = typeof text === 'string' ? readStoredTime(text) : undefined;
  if (today?.subject === 'PlainDate') return dateOf(today);
  throw expected('a date such as "2025-03-01" for now', now, 'Which day it is depends on the time zone.');
}

/** The fields of a stored PlainDate. */
export function dateOf({ epochMilliseconds }: StoredTime): IsoDate {
  return fromEpochDay(epochMilliseconds / DAY_MS);
}

function isClock(input: unknown): input is Clock {
  return typeof (input as Partial<Clock> | null)?.now === 'function';
}
