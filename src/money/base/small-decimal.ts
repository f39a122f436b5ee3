// Everyday decimals, whose digits fit a safe integer. Reading and writing them needs no BigInt and no pattern.
import { MINUS, NINE, POINT, ZERO } from '../../core/char-codes.js';

/** The number `units / 10^scale`, where `units` is a safe integer. */
export interface SmallDecimal {
  readonly units: number;
  readonly scale: number;
}

/** Every integer of this many digits is safe, and every decimal of this many comes back from a float unchanged. */
export const FLOAT_DIGITS = 15;

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** ".", ".0", ".00" and so on. */
const POINT_AND_ZEROS = /* @__PURE__ */ POWERS_OF_TEN.map((_power, zeros) => `.${'0'.repeat(zeros)}`);

/** `units * 10^places`. The result is exact if it is a safe integer, which the caller must check. */
export function shiftLeft(units: number, places: number): number {
  return units * (POWERS_OF_TEN[places] ?? NaN);
}

/** Reads short text such as "-12345.67", keeping trailing zeros in the scale. Anything else gives undefined. */
export function scanDecimal(text: string): SmallDecimal | undefined {
  const { length } = text;
  const negative = text.charCodeAt(0) === MINUS;
  const start = negative ? 1 : 0;
  if (length === start || length - start > FLOAT_DIGITS) return undefined;
  let units = 0;
  let point = -1;
  for (let index = start; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= NINE) units = units * 10 + (code - ZERO);
    else if (code === POINT && point < 0 && index > start) point = index;
    else return undefined;
  }
  return { units: negative ? -units : units, scale: point < 0 ? 0 : length - point - 1 };
}

/** Whether text that {@link scanDecimal} read has no zero or point to spare, and at least `minDecimals` decimals. */
export function isCanonical(text: string, { units, scale }: SmallDecimal, minDecimals: number): boolean {
  if (units <= 0 || scale < minDecimals) return false;
  const last = text.charCodeAt(text.length - 1);
  const hasLeadingZero = text.charCodeAt(0) === ZERO && text.charCodeAt(1) !== POINT;
  return !hasLeadingZero && last !== POINT && (last !== ZERO || scale === minDecimals);
}

/** The number in units of `10^-scale`, if it prints with at most that many decimals and 15 digits. */
export function floatToUnits(float: number, scale: number): number | undefined {
  const unitsPerOne = shiftLeft(1, scale);
  const units = Math.round(float * unitsPerOne);
  // Division rounds to the nearest float, and no two decimals of 15 digits share a float.
  return units / unitsPerOne === float && Math.abs(units) < shiftLeft(1, FLOAT_DIGITS) ? units : undefined;
}

/** Writes `units / 10^scale` with exactly `scale` decimals, for a safe integer and a scale of at most 15. */
export function writeSmallDecimal(units: number, scale: number): string {
  if (scale === 0) return `${units}`;
  if (units < 0) return `-${writeSmallDecimal(-units, scale)}`;
  const unitsPerOne = shiftLeft(1, scale);
  const whole = Math.floor(units / unitsPerOne);
  const decimals = `${units - whole * unitsPerOne}`;
  return whole + (POINT_AND_ZEROS[scale - decimals.length] as string) + decimals;
}

/** V8 converts a known 32-bit integer in line, and anything else through a slow call. */
export function toBigInt(integer: number): bigint {
  return (integer | 0) === integer ? BigInt(integer | 0) : BigInt(integer);
}
