// The time line on plain integers.
import { withoutNegativeZero } from '../../core/arguments.js';
import { type Order, order } from '../../core/order.js';
import { isDate } from '../../core/plain-data.js';
import { expected } from '../../core/show.js';
import { invalidDateTime, invalidField, timeOutOfRange } from './errors.js';
import { DAY_MS } from './iso-calendar.js';

/** A point on the time line, as two safe integers. */
export interface Epoch {
  readonly epochMilliseconds: number;
  /** 0 to 999,999. */
  readonly nanosecondOfMillisecond: number;
}

/** An `Epoch`, or a wall time counted as if it were in UTC. It is a class for the reason that `Span` is. */
export class PlainEpoch implements Epoch {
  /* eslint-disable no-restricted-syntax -- A field that starts as undefined keeps one layout for all numbers. */
  readonly epochMilliseconds: number;
  readonly nanosecondOfMillisecond: number;
  /* eslint-enable no-restricted-syntax */

  constructor(milliseconds: number, nanoseconds: number) {
    this.epochMilliseconds = milliseconds;
    this.nanosecondOfMillisecond = nanoseconds;
  }
}

export const MAX_EPOCH_MS = 8.64e15;

/** Carries any nanoseconds beyond a millisecond, and refuses a moment more than 100 million days from 1970. */
export function epochOf(milliseconds: number, nanoseconds: number): Epoch {
  const carry = Math.floor(nanoseconds / 1e6);
  const whole = milliseconds + carry;
  const rest = (nanoseconds - carry * 1e6) | 0;
  if (!(whole >= -MAX_EPOCH_MS && whole < MAX_EPOCH_MS) && (whole !== MAX_EPOCH_MS || rest !== 0))
    throw timeOutOfRange();
  return new PlainEpoch(withoutNegativeZero(whole), rest);
}

/** The epoch milliseconds of a parameter that must be a valid Date. */
export function millisecondsOfDate(date: unknown): number {
  if (!isDate(date)) throw expected('a Date', date);
  if (Number.isNaN(date.getTime())) throw invalidDateTime('Invalid Date', 'is not a moment.');
  return date.getTime();
}

/** As in Temporal, a wall time may be less than a day beyond the range of instants. */
export function requireWallInRange(wall: number, nanoseconds: number): void {
  const limit = MAX_EPOCH_MS + DAY_MS;
  if (!(wall >= -limit && wall < limit) || (wall === -limit && nanoseconds === 0)) throw timeOutOfRange();
}

const DECIMALS_TO_NANOSECOND = { seconds: 9, milliseconds: 6 };

/** From a count of seconds or milliseconds. A fraction is read as the decimal that it prints as, not as its float. */
export function epochOfCount(count: number | bigint, unit: 'seconds' | 'milliseconds'): Epoch {
  const unitMs = unit === 'seconds' ? 1000 : 1;
  if (Number.isInteger(count) || typeof count === 'bigint') return epochOf(Number(count) * unitMs, 0);
  if (!Number.isFinite(count)) throw invalidField(`Epoch ${unit}`, count, 'a number');
  const decimals = DECIMALS_TO_NANOSECOND[unit];
  const printed = String(count);
  const isTooFine = printed.includes('e') || printed.length - printed.indexOf('.') - 1 > decimals;
  const [whole = '', fraction = ''] = (isTooFine ? count.toFixed(decimals) : printed).split('.');
  return epochOf(Number(whole) * unitMs, Math.sign(count) * Number(fraction.padEnd(decimals, '0')));
}

/** Orders by the time line. */
export function compareEpochs(a: Epoch, b: Epoch): Order {
  return order(a.epochMilliseconds, b.epochMilliseconds) || order(a.nanosecondOfMillisecond, b.nanosecondOfMillisecond);
}

/** Joins milliseconds and the nanoseconds past them. */
export function toNanoseconds(milliseconds: number, nanoseconds: number): bigint {
  return BigInt(milliseconds) * 1_000_000n + BigInt(nanoseconds);
}

/** Splits a count of nanoseconds. The second part is negative before 1970, for `epochOf` to carry. */
export function splitNanoseconds(count: bigint): [milliseconds: number, nanoseconds: number] {
  return [Number(count / 1_000_000n), Number(count % 1_000_000n)];
}
