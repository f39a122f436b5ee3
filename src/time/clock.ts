import { expected } from '../core/show.js';
import { KEY } from '../core/value.js';
import { Instant, instantOf } from './instant.js';
import { isMoment, type Moment, readMoment } from './moment.js';
import type { ZonedDateTime } from './zoned-date-time.js';

/** A source of the current time. Pass one in, and a test can decide what time it is. */
export interface Clock {
  /** The current time by this clock. */
  now(): Instant;
}

/** The current time: a moment, or a clock to read it from. The default is `Clock.system`. */
export type Now = Instant | ZonedDateTime | Clock;

/** The ready-made clocks. `centime/testing` has `TestClock`, which can be moved. */
export const Clock: {
  /** Reads `Date.now()` on every call, so it follows fake timers. */
  readonly system: Clock;
  /** A clock that stands still. */
  fixed(this: void, moment: Instant | ZonedDateTime): Clock;
} = /* @__PURE__ */ Object.freeze({
  system: /* @__PURE__ */ Object.freeze({ now: (): Instant => instantOf(Date.now(), 0) }),
  fixed(moment: Instant | ZonedDateTime): Clock {
    const instant = asInstant(moment);
    return Object.freeze({ now: (): Instant => instant });
  },
});

function asInstant(moment: Moment): Instant {
  return moment instanceof Instant ? moment : new Instant(KEY, readMoment(moment));
}

/** Reads the current time from a moment or a clock. */
export function readNow(now: Now = Clock.system): Instant {
  if (now instanceof Instant) return now;
  if (isMoment(now)) return asInstant(now);
  if (typeof (now as Partial<Clock> | null)?.now !== 'function') {
    throw expected('an Instant, a ZonedDateTime or a Clock', now);
  }
  return asInstant(now.now());
}
