import { hasType } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { worded } from '../core/errors.js';
import { clamped, greatest, least } from '../core/extremes.js';
import type { Locale } from '../core/intl.js';
import { passedReadOptions } from '../core/options.js';
import type { Order } from '../core/order.js';
import { type Schema, schemaOf, textSchema } from '../core/schema.js';
import { expected } from '../core/show.js';
import { type FromJSON, type Key, KEY, type Parse, type ReadOptions } from '../core/value.js';
import { mapFields, spanOf } from './base/duration-fields.js';
import { invalidDateTime } from './base/errors.js';
import { epochDayOf } from './base/iso-calendar.js';
import { writeOffset } from './base/offset.js';
import type { DifferenceOptions } from './base/units.js';
import { Chronological } from './chronological.js';
import { type Now, readNow } from './clock.js';
import { Duration, type DurationLike } from './duration.js';
import { Instant } from './instant.js';
import { compareMoments } from './moment.js';
import { type PlainDate, readDate } from './plain-date.js';
import {
  formatRelativeMoment,
  readRelativeOptions,
  type RelativeOptions,
  TIME_LEFT,
} from './printing/format-relative.js';
import { parseCardMonth } from './reading/card-month.js';
import { countsBack, splitExpiry } from './text/expiry-text.js';
import { readIso } from './text/iso-read.js';
import { YearMonth } from './year-month.js';
import { timeRemaining } from './zone/difference.js';
import { ZonedDateTime, zonedOrUTC } from './zoned-date-time.js';

/** `'active'` before `expiresAt`, `'grace'` from then until the grace is over, and `'expired'` after that. */
export type ExpiryStatus = 'active' | 'grace' | 'expired';

/** An Expiry that is known to run out, so that nothing about its end is null. */
export interface DatedExpiry extends Expiry {
  readonly start: ZonedDateTime;
  readonly expiresAt: ZonedDateTime;
  /** The time until `expiresAt`, in hours unless `largestUnit` says otherwise. Zero from then on. */
  remaining(now?: Now, options?: DifferenceOptions): Duration;
  /** The calendar days from today to the day of `expiresAt`, both in its zone. Zero from that day on. */
  daysLeft(now?: Now): number;
  /** Words the time until `expiresAt`, rounded to the nearest, in days and below: "in 14 days". */
  formatRelative(locale: Locale, options?: RelativeOptions<Now>): string;
  /** Replaces the time after `expiresAt` during which the status is `'grace'`. */
  withGrace(duration: DurationLike): DatedExpiry;
  /** Lengthens the duration, which is counted from the start. For a payment, use `renewedBy`. */
  extendedBy(duration: DurationLike): DatedExpiry;
  /** Adds a term: from `expiresAt` while this has not expired, and otherwise from `now`. The grace is kept. */
  renewedBy(duration: DurationLike, now?: Now): DatedExpiry;
}

const NONE = 'PT0S';

/**
 * When something runs out: a trial, a token, a card.
 *
 * @example
 * const start = ZonedDateTime.parse('2025-01-31T09:00[Europe/Paris]');
 * Expiry.after(start, 'P1M').extendedBy('P1M').expiresAt; // 2025-03-31T09:00:00+02:00[Europe/Paris]
 */
export class Expiry extends Chronological<Expiry> {
  /** What `duration` is counted from. Null for an expiry that never comes. */
  declare readonly start: ZonedDateTime | null;
  /** How long after `start` it runs out. */
  declare readonly duration: Duration;
  /** How long after `expiresAt` the status stays `'grace'`. */
  declare readonly grace: Duration;
  /** The first moment that is no longer active. In UTC if the start was an Instant, and null for never. */
  declare readonly expiresAt: ZonedDateTime | null;

  /** @hidden Only a type, from which rows get theirs. */
  declare readonly '~columns': { sortKeys: { expiresAt: 'timestamp' | null } };

  /** @internal */
  constructor(key: Key, start: ZonedDateTime | null, duration: DurationLike, grace: DurationLike) {
    super(key);
    const lengths = [readLength(duration), readLength(grace)] as const;
    this.start = start;
    this.duration = start ? lengths[0] : Duration.of(NONE);
    this.grace = start ? lengths[1] : Duration.of(NONE);
    this.expiresAt = start && start.plus(this.duration);
    requireGraceInRange(this);
    Object.freeze(this);
  }

  /**
   * Runs out a duration after a start. Days and months follow the start's zone, or UTC for an Instant.
   *
   * @example
   * Expiry.after(Instant.parse('2025-01-01T09:00Z'), { days: 14 }).expiresAt; // 2025-01-15T09:00:00+00:00[UTC]
   * @throws `INVALID_DURATION` for a negative duration.
   */
  static after(this: void, start: Instant | ZonedDateTime, duration: DurationLike): DatedExpiry {
    return new Expiry(KEY, zonedOrUTC(start), duration, NONE) as DatedExpiry;
  }

  /** Runs out at a moment, which is the first that is no longer active. */
  static at(this: void, moment: Instant | ZonedDateTime): DatedExpiry {
    return Expiry.after(moment, NONE);
  }

  /**
   * Active through the whole of a day. Where a clock change skips the next midnight, it expires at the change, and
   * a grace or an extension keeps that wall time.
   */
  static endOfDay(this: void, date: PlainDate, timeZone: string): DatedExpiry {
    return Expiry.at(readDate(date).plus('P1D').atStartOfDay(timeZone));
  }

  /**
   * Active through the last day of the month on a card: `'02/28'`, `'2/2028'`, `'0228'`, `'022028'` or `'2028-02'`. A
   * year of two digits is 2000 to 2099.
   *
   * @example
   * Expiry.ofCard('02/28', 'UTC').expiresAt; // 2028-03-01T00:00:00+00:00[UTC]
   */
  static ofCard(this: void, month: string | YearMonth, timeZone: string): DatedExpiry {
    return Expiry.endOfDay((YearMonth.is(month) ? month : YearMonth.of(...parseCardMonth(month))).lastDay(), timeZone);
  }

  /** Is always active. Its `expiresAt` is null, and extending it changes nothing. */
  static never(this: void): Expiry {
    return new Expiry(KEY, null, NONE, NONE);
  }

  /**
   * Reads the text form: `'never'`, or a start with an optional `/duration` and ` grace duration`. It also reads a
   * PostgreSQL `timestamptz`, where `'infinity'` is never. A start with an offset but no zone keeps that offset.
   */
  static readonly parse: Parse<Expiry> = (text, options?: ReadOptions) => Expiry.fromJSON(text, options);

  /** Reads what `toJSON` wrote. */
  static readonly fromJSON: FromJSON<Expiry> = (json, options?: ReadOptions) => {
    const passed = passedReadOptions(options);
    const parts = splitExpiry(json);
    return parts ? new Expiry(KEY, parseStart(parts.start, passed), parts.duration, parts.grace) : Expiry.never();
  };

  /** Whether this is an Expiry, also from another copy of the package. Never throws. */
  static is(this: void, input: unknown): input is Expiry {
    return hasType(input, Expiry, 'centime.Expiry');
  }

  /** Orders by `expiresAt`, with never last. */
  static compare(this: void, a: Expiry, b: Expiry): Order {
    const first = readExpiry(a).expiresAt;
    const second = readExpiry(b).expiresAt;
    if (first === null) return second === null ? 0 : 1;
    return second === null ? -1 : compareMoments(first, second);
  }

  /** The earliest of one or more expiries, by `expiresAt`. Never is the last. */
  static min(this: void, ...values: Expiry[]): Expiry {
    return least(values, Expiry.compare);
  }

  /** The latest of one or more expiries, by `expiresAt`. Never is the last. */
  static max(this: void, ...values: Expiry[]): Expiry {
    return greatest(values, Expiry.compare);
  }

  /** A Standard Schema that reads JSON into an Expiry, and describes that JSON. */
  static get schema(): Schema<string, Expiry> {
    return schemaOf(Expiry, () =>
      textSchema('Expiry', 'When something runs out', '2025-01-31T09:00:00+01:00[Europe/Paris]/P1M grace P3D'),
    );
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<Expiry> {
    return { sortKeys: { expiresAt: { kind: 'timestamp', nullable: true, partOf: ({ expiresAt }) => expiresAt } } };
  }

  /** The type's name, which `is` and `equals` go by. */
  get [Symbol.toStringTag](): 'centime.Expiry' {
    return 'centime.Expiry';
  }

  /** `'active'` before `expiresAt`, then `'grace'` while the grace lasts, and then `'expired'`. */
  status(now?: Now): ExpiryStatus {
    const moment = readNow(now);
    const { expiresAt, grace } = this;
    if (expiresAt === null || compareMoments(moment, expiresAt) < 0) return 'active';
    return !grace.isZero() && moment.isBefore(expiresAt.plus(grace)) ? 'grace' : 'expired';
  }

  /** True from `expiresAt` plus the grace on. */
  isExpired(now?: Now): boolean {
    return this.status(now) === 'expired';
  }

  /** The time until `expiresAt`, in hours unless `largestUnit` says otherwise. Zero from then on, and null for never. */
  remaining(now?: Now, options?: DifferenceOptions): Duration | null {
    const moment = readNow(now);
    const end = this.expiresAt;
    if (end && options === undefined) return new Duration(KEY, timeRemaining(moment, end));
    return end && (moment.isBefore(end) ? moment.inZone(end.timeZone) : end).until(end, options);
  }

  /**
   * The calendar days from today to the day of `expiresAt`, both in its zone. Zero from that day on, and null for never.
   *
   * @example
   * const start = ZonedDateTime.parse('2025-03-01T10:00[America/New_York]');
   * Expiry.after(start, 'P14D').daysLeft(start.plus('PT1H')); // 14
   */
  daysLeft(now?: Now): number | null {
    const moment = readNow(now);
    const end = this.expiresAt;
    if (end === null) return null;
    if (moment.isOnOrAfter(end)) return 0;
    return Math.max(0, epochDayOf(end.toPlainDate()) - epochDayOf(moment.inZone(end.timeZone).toPlainDate()));
  }

  /**
   * Words the time until `expiresAt`, or since. It rounds to the nearest, in days and below, unless `rounding` and
   * `units` say otherwise. Null for never.
   *
   * @example
   * const start = Instant.parse('2025-03-01T12:00Z');
   * Expiry.after(start, 'P14D').formatRelative('en', { now: start.plus('PT1S') }); // in 14 days
   */
  formatRelative(locale: Locale, options?: RelativeOptions<Now>): string | null {
    const given = readRelativeOptions(options);
    const now = readNow(given.now);
    return this.expiresAt && formatRelativeMoment(this.expiresAt, now, locale, given, TIME_LEFT);
  }

  /** Replaces the time after `expiresAt` during which the status is `'grace'`. */
  withGrace(duration: DurationLike): Expiry {
    return new Expiry(KEY, this.start, this.duration, duration);
  }

  /**
   * Lengthens the duration, which is counted from the start, so that month ends do not drift. It takes no account of
   * the current time, and months are added before days. For a payment, use `renewedBy`.
   */
  extendedBy(duration: DurationLike): Expiry {
    const extra = readLength(duration);
    const total = mapFields((name) => this.duration[name] + extra[name]);
    return new Expiry(KEY, this.start, total, this.grace);
  }

  /**
   * Adds a term: from `expiresAt` while this has not expired, the grace included, and otherwise from `now`. Monthly
   * renewals do not drift, and months after a trial in days count from the trial's end. The grace is kept.
   *
   * @example
   * const trial = Expiry.after(Instant.parse('2025-01-20T09:00Z'), 'P14D');
   * trial.renewedBy('P1M', Instant.parse('2025-02-01T00:00Z')).expiresAt; // 2025-03-03T09:00:00+00:00[UTC]
   */
  renewedBy(duration: DurationLike, now?: Now): Expiry {
    const term = readLength(duration);
    const moment = readNow(now);
    if (this.expiresAt === null) return this;
    if (this.isExpired(moment)) return new Expiry(KEY, moment.inZone(this.expiresAt.timeZone), term, this.grace);
    return addsInOrder(this.duration, term) ? this.extendedBy(term) : new Expiry(KEY, this.expiresAt, term, this.grace);
  }

  /** The nearest value from `min` to `max`, both included. `min` must not be after `max`. */
  clamp(min: Expiry, max: Expiry): Expiry {
    return clamped<Expiry>(this, min, max, Expiry.compare);
  }

  /** `never`, or the start with any duration and grace: `2025-01-31T09:00:00+00:00[UTC]/P1M grace P3D`. */
  toString(): string {
    if (!this.start) return 'never';
    const part = (prefix: string, length: Duration): string => (length.isZero() ? '' : prefix + length.toString());
    return this.start.toJSON() + part('/', this.duration) + part(' grace ', this.grace);
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  protected compareTo(other: Expiry): Order {
    return Expiry.compare(this, other);
  }
}

/** Whether the sum of two durations still applies `first` first. A sum applies its months, its days and then its time. */
function addsInOrder(first: Duration, second: Duration): boolean {
  const { days, seconds, nanoseconds } = spanOf(first);
  const next = spanOf(second);
  if (seconds !== 0 || nanoseconds !== 0) return next.months === 0 && next.days === 0;
  return days === 0 || next.months === 0;
}

function parseStart(text: string, options: ReadOptions | undefined): ZonedDateTime {
  if (text.endsWith(']')) return ZonedDateTime.fromJSON(text, options);
  const { offset } = readIso(text);
  if (offset === undefined) {
    const error = invalidDateTime(
      text,
      'has no zone. Add "Z" or one such as "[Europe/Paris]", or use Expiry.endOfDay.',
    );
    throw worded(error, 'must have a time and a time zone');
  }
  const isUTC = offset === 'Z' || offset.nanoseconds === 0;
  return Instant.parse(text).inZone(isUTC ? 'UTC' : writeOffset(Math.trunc(offset.nanoseconds / 1e9)));
}

function readExpiry(input: Expiry): Expiry {
  if (Expiry.is(input)) return input;
  throw expected('an Expiry', input, 'Make one with Expiry.at, or ask isExpired.');
}

function readLength(input: DurationLike): Duration {
  const duration = Duration.of(input);
  if (duration.sign >= 0) return duration;
  throw countsBack(duration);
}

/** Fails when the expiry is made, and not on its first status check. */
function requireGraceInRange({ expiresAt, grace }: Expiry): void {
  if (expiresAt !== null && !grace.isZero()) void expiresAt.plus(grace);
}
