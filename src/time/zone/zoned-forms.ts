// A moment in a zone from fields, and from the parts of a text.
import { readFields, readOptions } from '../../core/arguments.js';
import { worded } from '../../core/errors.js';
import { IN_REPLACING, withoutDoneAnyway } from '../base/done-anyway.js';
import { type Epoch, epochOf } from '../base/epoch.js';
import { invalidDateTime, invalidField } from '../base/errors.js';
import { DAY_MS, fromEpochDay, readDateFields } from '../base/iso-calendar.js';
import { type Offset, parseOffset } from '../base/offset.js';
import {
  type DateTimeFields,
  millisecondOfDay,
  nanosecondOfMillisecond,
  readWholeTime,
  wholeTimeOf,
} from '../base/time-of-day.js';
import type { IsoParts } from '../text/iso-parts.js';
import {
  type DisambiguationOptions,
  firstAt,
  type OffsetOptions,
  readDisambiguation,
  readOffsetRules,
  resolveWall,
  wallToEpoch,
} from './wall-clock.js';
import { readZone, type Zone } from './zone.js';
import { wallOf, type Zoned } from './zoned-arithmetic.js';

/** A date and a time of day in a zone. Time fields that are left out are zero. */
export interface ZonedFields extends DateTimeFields {
  readonly timeZone: string;
  /** Picks one side of a repeated hour, such as `'-05:00'`. */
  readonly offset?: string | undefined;
}

// prettier-ignore
const ZONED_FIELDS = [
  'year', 'month', 'day', 'hour', 'minute', 'second', 'millisecond', 'microsecond', 'nanosecond', 'offset',
] as const;
const FIELDS_WITH_ZONE = /* @__PURE__ */ (ZONED_FIELDS as readonly (keyof ZonedFields)[]).concat('timeZone');
const OFFSET_OPTIONS = ['disambiguation', 'offset'] as const;

/** Checks the names of a caller's fields, and gives their zone. */
export function zoneOfFields(fields: ZonedFields): Zone {
  return readZone(readFields(fields, FIELDS_WITH_ZONE).timeZone);
}

/** Checks a caller's fields. An offset that does not fit is refused, unless the options say otherwise. */
export function epochOfFields(fields: ZonedFields, zone: Zone, options: OffsetOptions | undefined): Epoch {
  const time = readWholeTime(fields);
  const wall = readDateFields(fields.year, fields.month, fields.day) * DAY_MS + millisecondOfDay(time);
  const offset = fields.offset === undefined ? undefined : readOffset(fields.offset);
  const rules = readOffsetRules(readOptions(withoutDoneAnyway(options, IN_REPLACING), OFFSET_OPTIONS), 'reject');
  const [milliseconds, shift] = resolveWall(zone, wall, offset, rules);
  return epochOf(milliseconds, nanosecondOfMillisecond(time) + shift);
}

/** Replaces fields with a caller's. The offset is kept where it still fits, unless the options say otherwise. */
export function epochWithFields(
  moment: Zoned,
  zone: Zone,
  changes: Partial<Omit<ZonedFields, 'timeZone'>>,
  options: OffsetOptions | undefined,
): Epoch {
  const today = Math.floor(wallOf(moment) / DAY_MS);
  const date = fromEpochDay(today);
  const { year = date.year, month = date.month, day = date.day } = readFields(changes, ZONED_FIELDS);
  const given: unknown = changes.offset;
  const time = readWholeTime(changes, wholeTimeOf(wallOf(moment) - today * DAY_MS, moment.nanosecondOfMillisecond));
  const wall = readDateFields(year, month, day) * DAY_MS + millisecondOfDay(time);
  // The seconds keep an offset such as -11:20 from matching -11:19:40.
  const offset =
    given === undefined || given === null
      ? { nanoseconds: moment.offsetSeconds * 1e9, hasSeconds: true }
      : readOffset(given);
  const rules = readOffsetRules(readOptions(withoutDoneAnyway(options, IN_REPLACING), OFFSET_OPTIONS), 'prefer');
  const [milliseconds, shift] = resolveWall(zone, wall, offset, rules);
  return epochOf(milliseconds, nanosecondOfMillisecond(time) + shift);
}

function readOffset(input: unknown): Offset {
  const offset = typeof input === 'string' ? parseOffset(input) : undefined;
  if (offset) return offset;
  throw invalidField('offset', input, 'text such as "+01:00"');
}

/** Places a wall time in a zone, by the caller's `disambiguation`. */
export function epochAtWall(
  wall: number,
  nanoseconds: number,
  zone: Zone,
  options: DisambiguationOptions | undefined,
): Epoch {
  const disambiguation = readDisambiguation(readOptions(options, ['disambiguation']).disambiguation);
  return epochOf(wallToEpoch(zone, wall, disambiguation), nanoseconds);
}

/** The moment of a text that has `Z` or an offset. */
export function epochOfParts(text: unknown, { wall, nanosecondOfMillisecond, offset }: IsoParts): Epoch {
  if (offset === undefined) {
    const cause = 'has no time with an offset. Add "Z", or use ZonedDateTime.parse with { timeZone }.';
    throw worded(invalidDateTime(text, cause), 'must have a time and a UTC offset, such as 2024-03-10T09:30:00Z');
  }
  return epochOf(wall, offset === 'Z' ? nanosecondOfMillisecond : nanosecondOfMillisecond - offset.nanoseconds);
}

/** The zone that a text names, or else the caller's. */
export function zoneOfParts(text: unknown, { zone }: IsoParts, timeZone: string | undefined): Zone {
  if (zone !== undefined || timeZone !== undefined) return readZone(zone ?? timeZone);
  const error = invalidDateTime(text, 'names no zone. Add one such as "[Europe/Paris]", or pass { timeZone }.');
  throw worded(error, 'must end with a time zone, such as [Europe/Paris]');
}

/** The moment of a text in a zone. A date without a time is the start of its day. */
export function epochOfZonedParts(parts: IsoParts, zone: Zone, options: OffsetOptions): Epoch {
  const { wall, nanosecondOfMillisecond: nanoseconds, hasTime, offset } = parts;
  // "Z", and an offset without a zone of its own, give the moment and say nothing about this zone's clocks.
  const rules = readOffsetRules(options, parts.zone === undefined ? 'use' : 'reject');
  if (offset === 'Z') return epochOf(wall, nanoseconds);
  const [milliseconds, shift] = hasTime ? resolveWall(zone, wall, offset, rules) : [firstAt(zone, wall), 0];
  return epochOf(milliseconds, nanoseconds + shift);
}
