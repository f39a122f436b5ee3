// Exact arithmetic on decimals, as Price and Percent need it. It stays in safe integers while they are exact, and
// moves to BigInt where they would not be.
import { POINT } from '../../core/char-codes.js';
import type { CentimeError } from '../../core/errors.js';
import { order, type Order } from '../../core/order.js';
import { divideAndRound, type Rounding } from '../../core/rounding.js';
import { abs, type FixedPoint, tenTo } from './numeric.js';
import { shiftLeft, toBigInt } from './small-decimal.js';

export const ONE: FixedPoint = { units: 1, scale: 0 };
export const HUNDRED: FixedPoint = { units: 100, scale: 0 };

/** The units of a number at a scale that is no smaller than its own. NaN where they are no safe integer. */
function smallUnitsAt({ units, scale }: FixedPoint, target: number): number {
  if (typeof units !== 'number') return NaN;
  const shifted = shiftLeft(units, target - scale);
  return Math.abs(shifted) <= Number.MAX_SAFE_INTEGER ? shifted : NaN;
}

function largeUnits({ units }: FixedPoint): bigint {
  return typeof units === 'bigint' ? units : toBigInt(units);
}

function largeUnitsAt(number: FixedPoint, target: number): bigint {
  return largeUnits(number) * tenTo(target - number.scale);
}

/** An integer as a number without decimals. */
export function wholeNumber(units: bigint): FixedPoint {
  return { units, scale: 0 };
}

/** The exact sum. */
export function sum(a: FixedPoint, b: FixedPoint): FixedPoint {
  const scale = Math.max(a.scale, b.scale);
  const units = smallUnitsAt(a, scale) + smallUnitsAt(b, scale);
  if (Number.isSafeInteger(units)) return { units, scale };
  return { units: largeUnitsAt(a, scale) + largeUnitsAt(b, scale), scale };
}

/** The number with the other sign. */
export function negation({ units, scale }: FixedPoint): FixedPoint {
  return { units: -units, scale };
}

/** The exact difference `a - b`. */
export function difference(a: FixedPoint, b: FixedPoint): FixedPoint {
  return sum(a, negation(b));
}

/** The exact product. */
export function product(a: FixedPoint, b: FixedPoint): FixedPoint {
  const scale = a.scale + b.scale;
  const units = typeof a.units === 'number' && typeof b.units === 'number' ? a.units * b.units : NaN;
  if (Number.isSafeInteger(units)) return { units, scale };
  return { units: largeUnits(a) * largeUnits(b), scale };
}

/** `a / b`, rounded to a number of decimals. `b` must not be zero. */
export function quotient(
  a: FixedPoint,
  b: FixedPoint,
  decimals: number,
  rounding: Rounding,
  inexact?: () => CentimeError,
): FixedPoint {
  const dividend = largeUnits(a) * tenTo(decimals + b.scale);
  const divisor = largeUnits(b) * tenTo(a.scale);
  const units = divideAndRound(divisor < 0n ? -dividend : dividend, abs(divisor), rounding, inexact);
  return { units, scale: decimals };
}

/** -1, 0 or 1. */
export function signOf({ units }: FixedPoint): Order {
  return units < 0 ? -1 : units > 0 ? 1 : 0;
}

/** Compares two canonical decimals with the same least number of decimals, by their text alone. */
export function compareCanonical(a: string, b: string): Order {
  const aIsNegative = a[0] === '-';
  const bIsNegative = b[0] === '-';
  if (aIsNegative !== bIsNegative) return aIsNegative ? -1 : 1;
  return aIsNegative ? compareSizes(b, a) : compareSizes(a, b);
}

/** Without leading zeros, more whole digits make the larger number. With as many, the first digit that differs does. */
function compareSizes(a: string, b: string): Order {
  const shared = Math.min(a.length, b.length);
  let firstDifference = 0;
  let index = 0;
  for (; index < shared; index++) {
    const aCode = a.charCodeAt(index);
    const bCode = b.charCodeAt(index);
    if (aCode === POINT || bCode === POINT) break;
    if (firstDifference === 0) firstDifference = aCode - bCode;
  }
  const aIsLonger = index < a.length && a.charCodeAt(index) !== POINT;
  const bIsLonger = index < b.length && b.charCodeAt(index) !== POINT;
  if (aIsLonger !== bIsLonger) return aIsLonger ? 1 : -1;
  for (; index < shared && firstDifference === 0; index++) firstDifference = a.charCodeAt(index) - b.charCodeAt(index);
  return order(firstDifference === 0 ? a.length - b.length : firstDifference, 0);
}
