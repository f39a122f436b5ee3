import { COLON, LETTER_T, MINUS, ZERO } from '../../core/char-codes.js';
import { DAY_MS, fromEpochDay, type IsoDate } from '../base/iso-calendar.js';
import { twoDigits } from '../base/digits.js';

/** How a time ends: with as many decimals as it has, at the minute, or with 0 to 9 decimals. The rest is cut off. */
export type SecondsPrecision = 'auto' | 'minute' | number;

/** Four digits, or outside the years 0 to 9999, a sign and six. */
export function writeYear(year: number): string {
  if (year >= 0 && year <= 9999) return String(year).padStart(4, '0');
  return (year < 0 ? '-' : '+') + String(Math.abs(year)).padStart(6, '0');
}

/** Writes "2024-03-10". */
export function writeDate({ year, month, day }: IsoDate): string {
  return `${writeYear(year)}-${twoDigits(month)}-${twoDigits(day)}`;
}

/** The decimals of a second, with their point and without trailing zeros. */
export function writeSecondDecimals(nanoseconds: number): string {
  if (nanoseconds === 0) return '';
  let digits = 9;
  for (; nanoseconds % 10 === 0; digits--) nanoseconds = (nanoseconds / 10) | 0;
  return `.${String(nanoseconds).padStart(digits, '0')}`;
}

/** Most clocks stop at milliseconds, so those thousand texts are kept. */
const millisecondTexts = /* @__PURE__ */ new Array<string | undefined>(1000);

function shortestDecimals(millisecond: number, nanosecondOfMillisecond: number): string {
  if (nanosecondOfMillisecond !== 0) return writeSecondDecimals(millisecond * 1_000_000 + nanosecondOfMillisecond);
  return (millisecondTexts[millisecond] ??= writeSecondDecimals(millisecond * 1_000_000));
}

/** The character code of the tens digit. */
function tens(value: number): number {
  return ZERO + (((value / 10) | 0) % 10);
}

/** The character code of the last digit. */
function ones(value: number): number {
  return ZERO + (value % 10);
}

/** Writes a wall time as "2024-03-10T09:30:00.5". */
export function writeDateTime(
  wall: number,
  nanosecondOfMillisecond: number,
  precision: SecondsPrecision = 'auto',
): string {
  const epochDay = Math.floor(wall / DAY_MS);
  const { year, month, day } = fromEpochDay(epochDay);
  const time = (wall - epochDay * DAY_MS) | 0;
  const century = (year / 100) | 0;
  const hour = (time / 3_600_000) | 0;
  const minute = ((time / 60_000) | 0) % 60;
  const second = ((time / 1000) | 0) % 60;
  // One flat string from character codes is several times faster than joining twelve pieces.
  // prettier-ignore
  const text = String.fromCharCode(
    tens(century), ones(century), tens(year), ones(year), MINUS, tens(month), ones(month), MINUS, tens(day), ones(day),
    LETTER_T, tens(hour), ones(hour), COLON, tens(minute), ones(minute), COLON, tens(second), ones(second),
  );
  const toSeconds = year >= 0 && year <= 9999 ? text : writeYear(year) + text.slice('YYYY'.length);
  if (precision === 'auto') return toSeconds + shortestDecimals(time % 1000, nanosecondOfMillisecond);
  if (precision === 'minute') return toSeconds.slice(0, -':ss'.length);
  if (precision === 0) return toSeconds;
  const nanoseconds = (time % 1000) * 1_000_000 + nanosecondOfMillisecond;
  return `${toSeconds}.${String(nanoseconds).padStart(9, '0').slice(0, precision)}`;
}

/** Writes a time of day as "09:30:00.5". */
export function writeTime(
  millisecondOfDay: number,
  nanosecondOfMillisecond: number,
  precision: SecondsPrecision = 'auto',
): string {
  return writeDateTime(millisecondOfDay, nanosecondOfMillisecond, precision).slice('1970-01-01T'.length);
}
