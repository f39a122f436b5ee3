// Writes moments as text with an offset.
import type { Epoch } from '../base/epoch.js';
import { roundToMinute, writeOffset, writeOffsetWithSeconds } from '../base/offset.js';
import { roundWall } from '../base/round-wall.js';
import { type SecondsPrecision, writeDateTime } from '../text/iso-write.js';
import type { TextPrecision } from '../text/text-options.js';
import { matchOffset } from './wall-clock.js';
import { readZone } from './zone.js';
import { wallOf, type Zoned } from './zoned-arithmetic.js';

/** ISO 8601 text, with the offset of a zone, or without one in UTC. */
export function writeInstant(moment: Epoch, precision: TextPrecision, timeZone: string | undefined): string {
  const { wall: milliseconds, nanoseconds } = roundWall(
    moment.epochMilliseconds,
    moment.nanosecondOfMillisecond,
    precision,
  );
  if (timeZone === undefined) return `${writeDateTime(milliseconds, nanoseconds, precision.digits)}Z`;
  // The text has no zone to restore an old offset's seconds from, so the time is written to fit the rounded offset.
  const offset = roundToMinute(readZone(timeZone).offsetAt(milliseconds));
  return writeDateTime(milliseconds + offset * 1000, nanoseconds, precision.digits) + writeOffset(offset);
}

/** RFC 9557 text, in which the offset is rounded to minutes. */
export function writeZoned(moment: Zoned, digits?: SecondsPrecision): string {
  return writeWithOffset(moment, writeOffset(roundToMinute(moment.offsetSeconds)), digits);
}

/** Where a zone once set its clocks back by seconds, a rounded offset names two moments. This keeps the seconds there. */
export function writeZonedExactly(moment: Zoned): string {
  const rounded = { nanoseconds: roundToMinute(moment.offsetSeconds) * 1e9, hasSeconds: false };
  const readsBack = matchOffset(readZone(moment.timeZone), wallOf(moment), rounded) === moment.epochMilliseconds;
  return readsBack ? writeZoned(moment) : writeWithOffset(moment, writeOffsetWithSeconds(moment.offsetSeconds));
}

function writeWithOffset(moment: Zoned, offset: string, digits?: SecondsPrecision): string {
  return `${writeDateTime(wallOf(moment), moment.nanosecondOfMillisecond, digits)}${offset}[${moment.timeZone}]`;
}
