import { tagOf } from '../core/brand.js';
import type { Order } from '../core/order.js';
import { expected } from '../core/show.js';
import { compareEpochs, toNanoseconds } from './base/epoch.js';
import { Chronological } from './chronological.js';

/** What `Instant` and `ZonedDateTime` share. */
export abstract class Moment extends Chronological<Moment> {
  /** Rounded down, also before 1970. */
  abstract readonly epochMilliseconds: number;
  /** The nanoseconds past `epochMilliseconds`: 0 to 999,999. */
  abstract readonly nanosecondOfMillisecond: number;

  /** Rounded down, also before 1970. */
  get epochSeconds(): number {
    return Math.floor(this.epochMilliseconds / 1000);
  }

  /** The exact nanoseconds since 1970-01-01T00:00Z. */
  get epochNanoseconds(): bigint {
    return toNanoseconds(this.epochMilliseconds, this.nanosecondOfMillisecond);
  }

  /** A new Date, which drops what is finer than a millisecond. */
  toDate(): Date {
    return new Date(this.epochMilliseconds);
  }

  /** @internal */
  protected compareTo(other: Moment): Order {
    return compareMoments(this, other);
  }
}

/** Whether this is an Instant or a ZonedDateTime. */
export function isMoment(input: unknown): input is Moment {
  const tag = tagOf(input);
  return tag === 'centime.Instant' || tag === 'centime.ZonedDateTime';
}

/** Checks an argument that must be an Instant or a ZonedDateTime. */
export function readMoment<T extends Moment>(input: T): T {
  if (input instanceof Moment || isMoment(input)) return input;
  throw notAMoment(input);
}

/** The error for anything else in place of a moment. */
export function notAMoment(input: unknown): Error {
  return expected('an Instant or a ZonedDateTime', input, 'Make one with parse, fromDate or atStartOfDay.');
}

/** Orders by the time line. Anything but a moment is refused. */
export function compareMoments(a: Moment, b: Moment): Order {
  return compareEpochs(readMoment(a), readMoment(b));
}
