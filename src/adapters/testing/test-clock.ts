import type { Clock } from '../../time/clock.js';
import type { DurationLike } from '../../time/duration.js';
import type { Instant } from '../../time/instant.js';
import { readMoment } from '../../time/moment.js';
import { type ZonedDateTime, zonedOrUTC } from '../../time/zoned-date-time.js';

/** A clock that moves only when it is told to. */
export class TestClock implements Clock {
  declare private moment: ZonedDateTime;

  private constructor(start: ZonedDateTime) {
    this.moment = start;
  }

  /** Days and months pass in the start's zone, or in UTC for an Instant. */
  static at(this: void, start: Instant | ZonedDateTime): TestClock {
    return new TestClock(zonedOrUTC(start));
  }

  /** The time that it was started at, advanced to or set to. */
  now(): Instant {
    return this.moment.toInstant();
  }

  /** A negative duration turns the clock back. */
  advance(duration: DurationLike): void {
    this.moment = this.moment.plus(duration);
  }

  /** Jumps to a moment, and keeps the zone of the start. */
  set(moment: Instant | ZonedDateTime): void {
    this.moment = readMoment(moment).inZone(this.moment.timeZone);
  }
}
