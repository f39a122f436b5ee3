import type { Temporal } from '@js-temporal/polyfill';
import { isFields, readOptions, unlessIndex } from '../core/arguments.js';
import { hasType } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { clamped, greatest, least } from '../core/extremes.js';
import { type Locale, localeOrHost } from '../core/intl.js';
import { passedReadOptions, refuseOptions } from '../core/options.js';
import type { Order } from '../core/order.js';
import { type Schema, schemaOf, textSchema } from '../core/schema.js';
import { type FromJSON, type Key, KEY, type Parse, type ReadOptions } from '../core/value.js';
import { DifferenceReader, type Direction } from './base/difference-options.js';
import { IN_CHANGING_ZONE, refuseOptionsOfAdding } from './base/done-anyway.js';
import { scaleSpan, type Span } from './base/duration-fields.js';
import { type Epoch, epochOf, epochOfCount, millisecondsOfDate, splitNanoseconds } from './base/epoch.js';
import { invalidDuration, invalidField } from './base/errors.js';
import { DAY_MS } from './base/iso-calendar.js';
import { roundWall } from './base/round-wall.js';
import { readTemporal, temporal } from './base/temporal.js';
import { type DifferenceOptions, readStepOfDay, type RoundOptions, type TimeUnit } from './base/units.js';
import { type Clock, type Now, readNow } from './clock.js';
import { differenceOf, type Duration, type DurationLike, readSpan } from './duration.js';
import { compareMoments, Moment, readMoment } from './moment.js';
import { PlainDateTime } from './plain-date-time.js';
import { formatRelativeMoment, readRelativeOptions, type RelativeOptions } from './printing/format-relative.js';
import { formatTime, formatTimeToParts, type InstantFormatOptions, withHostZone } from './printing/format.js';
import type { TimeFormatOptions } from './printing/prepared-format.js';
import { parseHttpDate, writeHttpDate } from './text/http-date.js';
import { readIso } from './text/iso-read.js';
import { writeDateTime } from './text/iso-write.js';
import { readTextPrecision, type ToStringOptions } from './text/text-options.js';
import { timeBetween } from './zone/difference.js';
import { readZone } from './zone/zone.js';
import { epochOfParts } from './zone/zoned-forms.js';
import { writeInstant } from './zone/zoned-text.js';
import { ZonedDateTime } from './zoned-date-time.js';

const DIFFERENCES = /* @__PURE__ */ new DifferenceReader({ largest: 'days', smallest: 'nanoseconds', auto: 'seconds' });

/** The units of an Instant. A day is 24 hours. */
export type InstantUnit = TimeUnit | 'day' | 'days';

/** The options of `Instant.fromHttpDate`. */
export interface HttpDateOptions {
  /** Settles the century of a two-digit year. The default is the system clock. */
  readonly now?: Now | undefined;
}

/** The options of `Instant#toString`. */
export interface InstantToStringOptions extends ToStringOptions {
  /** Writes the time and the offset of this zone, in place of UTC and `Z`. */
  readonly timeZone?: string | undefined;
}

/**
 * A point on the time line, to the nanosecond, with no zone and no calendar.
 *
 * @example
 * Instant.parse('2019-06-30T10:00:00Z').plus('+1 week'); // 2019-07-07T10:00:00Z
 */
export class Instant extends Moment {
  declare readonly epochMilliseconds: number;
  declare readonly nanosecondOfMillisecond: number;

  /** @hidden Only a type, from which rows get theirs. */
  declare readonly '~columns': { ordering: 'timestamp' };

  /** @internal */
  constructor(key: Key, epoch: Epoch) {
    super(key);
    this.epochMilliseconds = epoch.epochMilliseconds;
    this.nanosecondOfMillisecond = epoch.nanosecondOfMillisecond;
    Object.freeze(this);
  }

  /** The current time, from the system clock unless one is given. */
  static now(this: void, clock?: Clock): Instant {
    return readNow(clock);
  }

  /**
   * Reads ISO 8601 text with `Z` or an offset, and what databases and other programs print with one.
   *
   * @example
   * Instant.parse('2024-03-10T09:30+01:00'); // 2024-03-10T08:30:00Z
   * @throws `INVALID_DATE_TIME` for text without an offset, which names no single moment.
   */
  static readonly parse: Parse<Instant> = (text, options?: ReadOptions) => {
    void passedReadOptions(options);
    return new Instant(KEY, epochOfParts(text, readIso(text)));
  };

  /** Reads what `toJSON` wrote. */
  static readonly fromJSON: FromJSON<Instant> = (json, options?: ReadOptions) => Instant.parse(json as string, options);

  /**
   * From Unix time, as in a JWT or in Stripe's API. A fraction is read as it prints, to the nearest nanosecond.
   *
   * @example
   * Instant.fromEpochSeconds(1700000000.25); // 2023-11-14T22:13:20.25Z
   */
  static fromEpochSeconds(this: void, seconds: number | bigint): Instant {
    return new Instant(KEY, epochOfCount(seconds, 'seconds'));
  }

  /**
   * From the milliseconds since 1970, as in `Date.now()`. A fraction is read as it prints, to the nearest nanosecond.
   */
  static fromEpochMilliseconds(this: void, milliseconds: number | bigint): Instant {
    return new Instant(KEY, epochOfCount(milliseconds, 'milliseconds'));
  }

  /** From the nanoseconds since 1970. A number is refused, since it is too coarse to hold them. */
  static fromEpochNanoseconds(this: void, nanoseconds: bigint): Instant {
    if (typeof nanoseconds !== 'bigint') throw invalidField('Epoch nanoseconds', nanoseconds, 'a bigint');
    return instantOf(...splitNanoseconds(nanoseconds));
  }

  /**
   * The moment of a `Date`.
   *
   * @throws `INVALID_DATE_TIME` for an invalid Date.
   */
  static fromDate(this: void, date: Date): Instant {
    return instantOf(millisecondsOfDate(date), 0);
  }

  /**
   * Reads the dates of HTTP headers (RFC 9110), cookies, e-mail and OpenSSL. In e-mail's form, the US abbreviations
   * from `EST` to `PDT` have the offsets that RFC 5322 gives them.
   *
   * A two-digit year gets the century of its standard. In HTTP's old form, it is at most 50 years after `now`. In a
   * cookie it is from 1970 to 2069, and in e-mail from 1950 to 2049. If the weekday fits only the cookie's century,
   * that one is taken.
   */
  static readonly fromHttpDate: Parse<Instant, HttpDateOptions> = (text, options?: HttpDateOptions) => {
    const { now } = readOptions(unlessIndex(options), ['now']);
    return instantOf(parseHttpDate(text, readNow(now).epochMilliseconds), 0);
  };

  /** Takes an Instant or a ZonedDateTime of any Temporal implementation. */
  static fromTemporal(this: void, moment: { readonly epochNanoseconds: bigint }): Instant {
    return Instant.fromEpochNanoseconds(readTemporal(moment, 'Instant', 'ZonedDateTime').epochNanoseconds);
  }

  /** Whether this is an Instant, also from another copy of the package. Never throws. */
  static is(this: void, input: unknown): input is Instant {
    return hasType(input, Instant, 'centime.Instant');
  }

  /** Orders from earlier to later, for `sort`. */
  static compare(this: void, a: Instant, b: Instant): Order {
    return compareMoments(a, b);
  }

  /** The earliest of one or more instants. */
  static min(this: void, ...values: Instant[]): Instant {
    return least(values, Instant.compare);
  }

  /** The latest of one or more instants. */
  static max(this: void, ...values: Instant[]): Instant {
    return greatest(values, Instant.compare);
  }

  /** A Standard Schema that reads JSON into an Instant, and describes that JSON. */
  static get schema(): Schema<string, Instant> {
    return schemaOf(Instant, () => textSchema('Instant', 'A point in time', '2024-03-10T09:30:00Z', 'date-time'));
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<Instant> {
    return {
      typed: {
        kind: 'moment',
        wallType: PlainDateTime,
        toWall: (moment, timeZone) => moment.inZone(timeZone).toPlainDateTime(),
        fromWall: (wall: PlainDateTime, timeZone) => wall.inZone(timeZone, { disambiguation: 'reject' }).toInstant(),
      },
      column: 'timestamp',
      ordering: { kind: 'timestamp', cellOf: String },
    };
  }

  /** The type's name, which `is` and `equals` go by. */
  get [Symbol.toStringTag](): 'centime.Instant' {
    return 'centime.Instant';
  }

  /**
   * Adds exact time. A day is 24 hours.
   *
   * @example
   * Instant.parse('2024-03-10T09:30Z').plus({ minutes: 15 }); // 2024-03-10T09:45:00Z
   * @throws `INVALID_DURATION` for months or years, which need a calendar. Go through `inZone`.
   */
  plus(duration: DurationLike, options?: unknown): Instant {
    refuseOptionsOfAdding('plus', options);
    return addToInstant(this, readSpan(duration));
  }

  /** Subtracts exact time. As in `plus`, a day is 24 hours, and months and years are refused. */
  minus(duration: DurationLike, options?: unknown): Instant {
    refuseOptionsOfAdding('minus', options);
    return addToInstant(this, scaleSpan(readSpan(duration), -1));
  }

  /** The time from here to `other`, in seconds unless `largestUnit` says otherwise. */
  until(other: Instant | ZonedDateTime, options?: DifferenceOptions<InstantUnit>): Duration {
    return this.difference('until', other, options);
  }

  /** The time from `other` to here. It takes the options of `until`. */
  since(other: Instant | ZonedDateTime, options?: DifferenceOptions<InstantUnit>): Duration {
    return this.difference('since', other, options);
  }

  /**
   * Rounds to a unit, or to any multiple of one that divides a day. Days are UTC days, and a tie goes to the later.
   *
   * @example
   * Instant.parse('2024-03-10T09:37:30Z').round({ smallestUnit: 'minute', roundingIncrement: 15 }); // 2024-03-10T09:45:00Z
   */
  round(options: InstantUnit | RoundOptions<InstantUnit>): Instant {
    const { wall, nanoseconds } = roundWall(
      this.epochMilliseconds,
      this.nanosecondOfMillisecond,
      readStepOfDay(options),
      'epoch',
    );
    return instantOf(wall, nanoseconds);
  }

  /** The nearest instant from `min` to `max`, both included. `min` must not be after `max`. */
  clamp(min: Instant | ZonedDateTime, max: Instant | ZonedDateTime): Instant {
    return new Instant(KEY, clamped<Moment>(this, min, max, compareMoments));
  }

  /**
   * The same moment with the calendar and clock of a zone: an IANA name, `'UTC'`, or an offset such as `'+05:30'`.
   *
   * @example
   * Instant.parse('2024-03-10T23:30Z').inZone('Asia/Tokyo').day; // 11
   * @throws `UNKNOWN_TIME_ZONE`, also for an abbreviation such as `'BST'`.
   */
  inZone(timeZone: string, options?: unknown): ZonedDateTime {
    refuseOptions('inZone', options, '', IN_CHANGING_ZONE);
    return new ZonedDateTime(KEY, this, readZone(timeZone));
  }

  /** The form for HTTP headers, which has whole seconds. */
  toHttpDate(): string {
    return writeHttpDate(this.epochMilliseconds);
  }

  /** Whether `other` is an Instant at the same moment. A ZonedDateTime never is. Never throws. */
  override equals(other: unknown): boolean {
    return (
      Instant.is(other) &&
      this.epochMilliseconds === other.epochMilliseconds &&
      this.nanosecondOfMillisecond === other.nanosecondOfMillisecond
    );
  }

  /** The same value in the runtime's Temporal, or else in the polyfill. */
  toTemporal(): Temporal.Instant {
    return new (temporal().Instant)(this.epochNanoseconds);
  }

  /** Prints for people, with Intl's options. `timeZone` is required, since the host's zone is never used. */
  format(locale: Locale, options: InstantFormatOptions): string {
    return formatTime('Instant', undefined, locale, options, this.epochMilliseconds);
  }

  /** What `format` prints, in Intl's parts, so that each can be styled. */
  formatToParts(locale: Locale, options: InstantFormatOptions): Intl.DateTimeFormatPart[] {
    return formatTimeToParts('Instant', undefined, locale, options, this.epochMilliseconds);
  }

  /** Words the time that has passed, such as "3 hours ago". For "yesterday", go through `inZone`. */
  formatRelative(locale: Locale, options?: RelativeOptions<Now>): string {
    const given = readRelativeOptions(options);
    return formatRelativeMoment(this, readNow(given.now), locale, given);
  }

  /** Like `format`, but falls back to the host's locale and zone, so its output differs between machines. */
  override toLocaleString(locale?: Locale, options?: TimeFormatOptions): string {
    return this.format(localeOrHost(locale), withHostZone(options, this.epochMilliseconds));
  }

  /**
   * ISO 8601 text, in UTC unless `timeZone` says otherwise, with as many decimals as it needs.
   *
   * @example
   * Instant.parse('2024-08-21T23:30Z').toString({ fractionalSecondDigits: 3 }); // 2024-08-21T23:30:00.000Z
   * Instant.parse('2024-08-21T23:30Z').toString({ timeZone: 'Asia/Tokyo' }); // 2024-08-22T08:30:00+09:00
   */
  toString(): string;
  /** The same with options. The form without them also serves as a callback. */
  toString(options?: InstantToStringOptions): string;
  toString(options?: InstantToStringOptions): string {
    if (!isFields(options)) return `${writeDateTime(this.epochMilliseconds, this.nanosecondOfMillisecond)}Z`;
    const given: InstantToStringOptions = options;
    return writeInstant(this, readTextPrecision(given, 'timeZone'), given.timeZone);
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  private difference(direction: Direction, other: Moment, options: DifferenceOptions | undefined): Duration {
    return differenceOf(direction, timeBetween(this, readMoment(other), DIFFERENCES.read(direction, options)));
  }
}

/** Makes an Instant, carrying any nanoseconds beyond a millisecond. */
export function instantOf(milliseconds: number, nanoseconds: number): Instant {
  return new Instant(KEY, epochOf(milliseconds, nanoseconds));
}

/** Adds a span in which a day is 24 hours. Months are refused. */
export function addToInstant(instant: Instant, { months, days, seconds, nanoseconds }: Span): Instant {
  if (months !== 0) {
    throw invalidDuration('An Instant has no calendar for months or years. Use inZone(zone).plus(…).toInstant().');
  }
  const milliseconds = instant.epochMilliseconds + days * DAY_MS + seconds * 1000;
  return instantOf(milliseconds, instant.nanosecondOfMillisecond + nanoseconds);
}
