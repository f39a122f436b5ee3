import type { Temporal } from '@js-temporal/polyfill';
import { isFields, readChoice, readOptions, unlessIndex } from '../core/arguments.js';
import { hasType } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { invalidArgument } from '../core/errors.js';
import { clamped, greatest, least } from '../core/extremes.js';
import { type Locale, localeOrHost } from '../core/intl.js';
import { refuseOptions } from '../core/options.js';
import type { Order } from '../core/order.js';
import { type Schema, schemaOf, textSchema } from '../core/schema.js';
import { expected } from '../core/show.js';
import { type FromJSON, type Key, KEY, type Parse, READ_OPTIONS, type ReadOptions } from '../core/value.js';
import { DifferenceReader, type Direction } from './base/difference-options.js';
import { IN_CHANGING_ZONE, refuseOptionsOfAdding } from './base/done-anyway.js';
import { scaleSpan, type Span } from './base/duration-fields.js';
import { type Epoch, epochOf } from './base/epoch.js';
import { DAY_MS, HOUR_MS, MINUTE_MS, modulo, weekdayOf } from './base/iso-calendar.js';
import { writeOffset } from './base/offset.js';
import {
  ALL_PERIODS,
  CALENDAR_PERIODS,
  type ClockUnit,
  type PeriodOptions,
  type PeriodUnit,
  readPeriod,
  readPeriodStarts,
} from './base/periods.js';
import { roundWall } from './base/round-wall.js';
import { readTemporal, temporal } from './base/temporal.js';
import { type DifferenceOptions, isLarger, readStepOfClock, type RoundOptions, type TimeUnit } from './base/units.js';
import { type Clock, type Now, readNow } from './clock.js';
import { differenceOf, type Duration, type DurationLike, readSpan } from './duration.js';
import { Instant } from './instant.js';
import { Interval } from './interval.js';
import { compareMoments, Moment, readMoment } from './moment.js';
import { PlainDateTime, plainDateTimeOf } from './plain-date-time.js';
import { type PlainDate, plainDateOf } from './plain-date.js';
import { type PlainTime, plainTimeOf } from './plain-time.js';
import { formatRelativeInZone, readRelativeOptions, type RelativeOptions } from './printing/format-relative.js';
import { type DateFormatOptions, formatTime, formatTimeToParts } from './printing/format.js';
import { readIsoCalendar } from './text/iso-read.js';
import { readTextPrecision, type ToStringOptions } from './text/text-options.js';
import { durationBetween } from './zone/difference.js';
import type { OffsetOptions } from './zone/wall-clock.js';
import { readZone, type Zone } from './zone/zone.js';
import { addInZone, dateOf, periodAround, roundInZone, startInZone, wallOf } from './zone/zoned-arithmetic.js';
import {
  epochOfFields,
  epochOfZonedParts,
  epochWithFields,
  type ZonedFields,
  zoneOfFields,
  zoneOfParts,
} from './zone/zoned-forms.js';
import { writeInstant, writeZoned, writeZonedExactly } from './zone/zoned-text.js';

const DIFFERENCES = /* @__PURE__ */ new DifferenceReader({ largest: 'years', smallest: 'nanoseconds', auto: 'hours' });

/** The options of `ZonedDateTime.parse`. */
export interface ZonedParseOptions extends OffsetOptions {
  /** The zone for text that names none. An offset in such text then only fixes the moment. */
  readonly timeZone?: string | undefined;
}

/** The options of `ZonedDateTime#toString`. */
export interface ZonedToStringOptions extends ToStringOptions {
  /** `'never'` leaves out the zone in brackets, for a program that reads only RFC 3339. */
  readonly timeZoneName?: 'auto' | 'never' | undefined;
}

/**
 * A moment in a time zone. Days and months follow the zone's clocks; hours are exact.
 *
 * @example
 * ZonedDateTime.parse('2024-03-09T09:00[America/New_York]').plus({ days: 1 }).offset; // -04:00
 */
export class ZonedDateTime extends Moment {
  declare readonly epochMilliseconds: number;
  declare readonly nanosecondOfMillisecond: number;
  /** The zone's name in its proper letter case, or an offset such as `'+05:30'`. */
  declare readonly timeZone: string;
  /** How far the zone's clocks are ahead of UTC at this moment. */
  declare readonly offsetSeconds: number;

  /** @hidden Only a type, from which rows get theirs. */
  declare readonly '~columns': { ordering: 'timestamp'; sortKeys: { instant: 'timestamp' } };

  /** @internal */
  constructor(key: Key, epoch: Epoch, zone: Zone) {
    super(key);
    this.epochMilliseconds = epoch.epochMilliseconds;
    this.nanosecondOfMillisecond = epoch.nanosecondOfMillisecond;
    this.timeZone = zone.id;
    this.offsetSeconds = zone.offsetAt(epoch.epochMilliseconds);
    Object.freeze(this);
  }

  /**
   * From fields. Time fields default to zero.
   *
   * @example
   * ZonedDateTime.of({ year: 2024, month: 7, day: 1, hour: 9, timeZone: 'Europe/Paris' }).offset; // +02:00
   * @throws `INVALID_DATE_TIME` for an impossible field, or an `offset` that the zone does not have then.
   */
  static of(this: void, fields: ZonedFields, options?: OffsetOptions): ZonedDateTime {
    const zone = zoneOfFields(fields);
    return new ZonedDateTime(KEY, epochOfFields(fields, zone, unlessIndex(options)), zone);
  }

  /** The current time in a zone, from the system clock unless one is given. */
  static now(this: void, timeZone: string, clock?: Clock): ZonedDateTime {
    return readNow(clock).inZone(timeZone);
  }

  /** Reads RFC 9557 text, such as `'2024-03-10T09:00+01:00[Europe/Paris]'`. The offset may be left out. */
  static readonly parse: Parse<ZonedDateTime, ZonedParseOptions> = (text, options?: ZonedParseOptions) =>
    parseZoned(text, readOptions(unlessIndex(options), ['timeZone', 'disambiguation', 'offset']));

  /** Reads what `toJSON` wrote. If the zone's rules have changed since, it throws unless `offset` says what to keep. */
  static readonly fromJSON: FromJSON<ZonedDateTime> = (json, options?: ReadOptions) =>
    parseZoned(json, readOptions(unlessIndex(options), READ_OPTIONS));

  /** The moment of a `Date`, in a zone. */
  static fromDate(this: void, date: Date, timeZone: string): ZonedDateTime {
    return Instant.fromDate(date).inZone(timeZone);
  }

  /** Takes the moment and zone of a ZonedDateTime of any Temporal implementation. */
  static fromTemporal(
    this: void,
    moment: { readonly epochNanoseconds: bigint; readonly timeZoneId: string },
  ): ZonedDateTime {
    return Instant.fromTemporal(readTemporal(moment, 'ZonedDateTime')).inZone(moment.timeZoneId);
  }

  /** Whether this is a ZonedDateTime, also from another copy of the package. Never throws. */
  static is(this: void, input: unknown): input is ZonedDateTime {
    return hasType(input, ZonedDateTime, 'centime.ZonedDateTime');
  }

  /** Orders by moment, whatever the zones. */
  static compare(this: void, a: ZonedDateTime, b: ZonedDateTime): Order {
    return compareMoments(a, b);
  }

  /** The earliest of one or more moments, in the zone that it has. */
  static min(this: void, ...values: ZonedDateTime[]): ZonedDateTime {
    return least(values, ZonedDateTime.compare);
  }

  /** The latest of one or more moments, in the zone that it has. */
  static max(this: void, ...values: ZonedDateTime[]): ZonedDateTime {
    return greatest(values, ZonedDateTime.compare);
  }

  /** A Standard Schema that reads JSON into a ZonedDateTime, and describes that JSON. */
  static get schema(): Schema<string, ZonedDateTime> {
    return schemaOf(ZonedDateTime, () =>
      textSchema('ZonedDateTime', 'A moment in a time zone', '2024-03-10T09:30:00+01:00[Europe/Paris]'),
    );
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<ZonedDateTime> {
    return {
      typed: {
        kind: 'moment',
        wallType: PlainDateTime,
        toWall: (moment) => moment.toPlainDateTime(),
        fromWall: (wall: PlainDateTime, timeZone) => wall.inZone(timeZone, { disambiguation: 'reject' }),
      },
      ordering: { kind: 'timestamp', cellOf: (moment) => moment.toInstant().toString() },
      sortKeys: { instant: { kind: 'timestamp', partOf: (moment) => moment } },
    };
  }

  /** The type's name, which `is` and `equals` go by. */
  get [Symbol.toStringTag](): 'centime.ZonedDateTime' {
    return 'centime.ZonedDateTime';
  }

  /** The year in this zone. The year before 1 is 0. */
  get year(): number {
    return dateOf(this).year;
  }

  /** 1 to 12. */
  get month(): number {
    return dateOf(this).month;
  }

  /** The day of the month, from 1. */
  get day(): number {
    return dateOf(this).day;
  }

  /** 0 to 23. */
  get hour(): number {
    return Math.floor(modulo(wallOf(this), DAY_MS) / HOUR_MS);
  }

  /** 0 to 59. */
  get minute(): number {
    return Math.floor(modulo(wallOf(this), HOUR_MS) / MINUTE_MS);
  }

  /** 0 to 59. There are no leap seconds. */
  get second(): number {
    return Math.floor(modulo(wallOf(this), MINUTE_MS) / 1000);
  }

  /** 0 to 999. */
  get millisecond(): number {
    return modulo(this.epochMilliseconds, 1000);
  }

  /** 0 to 999, past `millisecond`. */
  get microsecond(): number {
    return Math.floor(this.nanosecondOfMillisecond / 1000);
  }

  /** 0 to 999, past `microsecond`. */
  get nanosecond(): number {
    return this.nanosecondOfMillisecond % 1000;
  }

  /** 1 for Monday to 7 for Sunday. */
  get dayOfWeek(): number {
    return weekdayOf(Math.floor(wallOf(this) / DAY_MS));
  }

  /** 1 to 366. */
  get dayOfYear(): number {
    return this.toPlainDate().dayOfYear;
  }

  /** The ISO week, which belongs to `yearOfWeek`. */
  get weekOfYear(): number {
    return this.toPlainDate().weekOfYear;
  }

  /** The year of this week's Thursday. */
  get yearOfWeek(): number {
    return this.toPlainDate().yearOfWeek;
  }

  /** 1 for January to March, up to 4. */
  get quarter(): number {
    return this.toPlainDate().quarter;
  }

  /** 28 to 31. */
  get daysInMonth(): number {
    return this.toPlainDate().daysInMonth;
  }

  /** Whether this year has a 29 February. */
  get inLeapYear(): boolean {
    return this.toPlainDate().inLeapYear;
  }

  /** The offset from UTC, such as `'+01:00'`. */
  get offset(): string {
    return writeOffset(this.offsetSeconds);
  }

  /** Adds months, clamped to the month's end, then days, keeping the wall time, and then exact time. */
  plus(duration: DurationLike, options?: unknown): ZonedDateTime {
    const span = readSpan(duration);
    refuseOptionsOfAdding('plus', options, span);
    return addToZoned(this, span);
  }

  /** Subtracts in the order of `plus`: months, then days, then exact time. */
  minus(duration: DurationLike, options?: unknown): ZonedDateTime {
    const span = readSpan(duration);
    refuseOptionsOfAdding('minus', options, span);
    return addToZoned(this, scaleSpan(span, -1));
  }

  /** Replaces fields, and keeps the offset where it still fits. An impossible date is refused. */
  with(changes: Partial<Omit<ZonedFields, 'timeZone'>>, options?: OffsetOptions): ZonedDateTime {
    const zone = readZone(this.timeZone);
    return new ZonedDateTime(KEY, epochWithFields(this, zone, changes, options), zone);
  }

  /** The time from here to `other`, in hours unless `largestUnit` says otherwise. Days need both in one zone. */
  until(other: ZonedDateTime | Instant, options?: DifferenceOptions): Duration {
    return this.difference('until', other, options);
  }

  /** The time from `other` to here. It takes the options of `until`. */
  since(other: ZonedDateTime | Instant, options?: DifferenceOptions): Duration {
    return this.difference('since', other, options);
  }

  /**
   * Rounds the time on the clock, a tie to the later. A day is rounded by its real length, which may be 23 or 25 hours.
   */
  round(options: TimeUnit | 'day' | 'days' | RoundOptions<TimeUnit | 'day' | 'days'>): ZonedDateTime {
    const zone = readZone(this.timeZone);
    return new ZonedDateTime(KEY, roundInZone(this, zone, readStepOfClock(options)), zone);
  }

  /** The nearest moment from `min` to `max`, both included, in this value's zone. `min` must not be after `max`. */
  clamp(min: ZonedDateTime | Instant, max: ZonedDateTime | Instant): ZonedDateTime {
    return clamped<ZonedDateTime | Instant>(this, min, max, compareMoments).inZone(this.timeZone);
  }

  /** The first moment of a period, which is not always at 00:00. By default, weeks start on Monday and years in January. */
  startOf(unit: PeriodUnit | ClockUnit): ZonedDateTime;
  /** The same with options. The form without them also serves as a callback. */
  startOf(unit: PeriodUnit | ClockUnit, options?: PeriodOptions): ZonedDateTime;
  startOf(unit: PeriodUnit | ClockUnit, options?: PeriodOptions): ZonedDateTime {
    const zone = readZone(this.timeZone);
    return new ZonedDateTime(
      KEY,
      startInZone(this, zone, readPeriod(unit, ALL_PERIODS), readPeriodStarts(options)),
      zone,
    );
  }

  /**
   * The day, week, month, quarter or year around this moment, up to but not including the start of the next. Use it in
   * place of an "end of day" at 23:59:59.999, which leaves a gap.
   *
   * @example
   * ZonedDateTime.parse('2024-03-10T12:00[America/New_York]').intervalOf('day').duration(); // PT23H
   */
  intervalOf(unit: PeriodUnit): Interval<ZonedDateTime>;
  /** The same with options. The form without them also serves as a callback. */
  intervalOf(unit: PeriodUnit, options?: PeriodOptions): Interval<ZonedDateTime>;
  intervalOf(unit: PeriodUnit, options?: PeriodOptions): Interval<ZonedDateTime> {
    const zone = readZone(this.timeZone);
    const [start, end] = periodAround(this, zone, readPeriod(unit, CALENDAR_PERIODS), readPeriodStarts(options));
    return Interval.of(new ZonedDateTime(KEY, start, zone), new ZonedDateTime(KEY, end, zone));
  }

  /** The same moment in another zone. */
  inZone(timeZone: string, options?: unknown): ZonedDateTime {
    refuseOptions('inZone', options, '', IN_CHANGING_ZONE);
    return new ZonedDateTime(KEY, this, readZone(timeZone));
  }

  /** The same moment without its zone. */
  toInstant(): Instant {
    return new Instant(KEY, this);
  }

  /** The date in this zone. */
  toPlainDate(): PlainDate {
    return plainDateOf(Math.floor(wallOf(this) / DAY_MS));
  }

  /** The time on this zone's clocks. */
  toPlainTime(): PlainTime {
    return plainTimeOf(wallOf(this), this.nanosecondOfMillisecond);
  }

  /** The date and time on this zone's clocks, without the zone. */
  toPlainDateTime(): PlainDateTime {
    return plainDateTimeOf(wallOf(this), this.nanosecondOfMillisecond);
  }

  /** Whether `other` is a ZonedDateTime at the same moment, in a zone of the same name. Never throws. */
  override equals(other: unknown): boolean {
    return (
      ZonedDateTime.is(other) &&
      this.epochMilliseconds === other.epochMilliseconds &&
      this.nanosecondOfMillisecond === other.nanosecondOfMillisecond &&
      this.timeZone === other.timeZone &&
      this.offsetSeconds === other.offsetSeconds
    );
  }

  /** The same value in the runtime's Temporal, or else in the polyfill. */
  toTemporal(): Temporal.ZonedDateTime {
    return new (temporal().ZonedDateTime)(this.epochNanoseconds, this.timeZone);
  }

  /** Prints for people in its own zone, with Intl's options. The default is a medium date and a short time. */
  format(locale: Locale, options?: DateFormatOptions): string {
    return formatTime('ZonedDateTime', this.timeZone, locale, options, this.epochMilliseconds);
  }

  /** What `format` prints, in Intl's parts, so that each can be styled. */
  formatToParts(locale: Locale, options?: DateFormatOptions): Intl.DateTimeFormatPart[] {
    return formatTimeToParts('ZonedDateTime', this.timeZone, locale, options, this.epochMilliseconds);
  }

  /** Words the calendar days from `now` in this zone, such as "tomorrow". For hours, go through `toInstant`. */
  formatRelative(locale: Locale, options?: RelativeOptions<Now>): string {
    const given = readRelativeOptions(options);
    return formatRelativeInZone(this, readNow(given.now), readZone(this.timeZone), locale, given);
  }

  /** Like `format`, but falls back to the host's locale, so its output differs between machines. */
  override toLocaleString(locale?: Locale, options?: DateFormatOptions): string {
    return this.format(localeOrHost(locale), options);
  }

  /**
   * RFC 9557 text: ISO 8601 with the offset, and the zone in brackets.
   *
   * @example
   * const meeting = ZonedDateTime.parse('2024-08-21T10:30[Europe/London]');
   * meeting.toString({ timeZoneName: 'never' }); // 2024-08-21T10:30:00+01:00
   */
  toString(): string;
  /** The same with options. The form without them also serves as a callback. */
  toString(options?: ZonedToStringOptions): string;
  toString(options?: ZonedToStringOptions): string {
    if (!isFields(options)) return writeZoned(this);
    const precision = readTextPrecision(options, 'timeZoneName');
    const { timeZoneName = 'auto' } = options;
    if (readChoice('timeZoneName', timeZoneName, ['auto', 'never']) === 'never') {
      return writeInstant(this, precision, this.timeZone);
    }
    const { wall: milliseconds, nanoseconds } = roundWall(
      this.epochMilliseconds,
      this.nanosecondOfMillisecond,
      precision,
    );
    return writeZoned(zonedOf(milliseconds, nanoseconds, readZone(this.timeZone)), precision.digits);
  }

  /** The text of `toString`. It keeps an old offset's seconds where the text would otherwise name another moment. */
  toJSON(): string {
    return writeZonedExactly(this);
  }

  private difference(direction: Direction, other: Moment, options: DifferenceOptions | undefined): Duration {
    const precision = DIFFERENCES.read(direction, options);
    const zone = readZone(this.timeZone);
    const isElsewhere = ZonedDateTime.is(other) && other.timeZone !== this.timeZone;
    if (isElsewhere && isLarger(precision.largest, 'hours') && readZone(other.timeZone).primary !== zone.primary) {
      throw invalidArgument(`Days differ between ${zone.id} and ${other.timeZone}. Bring one over with inZone.`);
    }
    return differenceOf(direction, durationBetween(this, readMoment(other), zone, precision));
  }
}

function parseZoned(text: unknown, options: ZonedParseOptions): ZonedDateTime {
  const parts = readIsoCalendar(text);
  const zone = zoneOfParts(text, parts, options.timeZone);
  return new ZonedDateTime(KEY, epochOfZonedParts(parts, zone, options), zone);
}

/** Moves the date by months and days at the same wall time, and then adds exact time. */
export function addToZoned(moment: ZonedDateTime, span: Span): ZonedDateTime {
  const zone = readZone(moment.timeZone);
  return new ZonedDateTime(KEY, addInZone(moment, zone, span), zone);
}

/** Makes a ZonedDateTime, carrying any nanoseconds beyond a millisecond. */
export function zonedOf(milliseconds: number, nanoseconds: number, zone: Zone): ZonedDateTime {
  return new ZonedDateTime(KEY, epochOf(milliseconds, nanoseconds), zone);
}

/** Checks a point that must have a calendar, once the caller has seen that it is no PlainDate. */
export function readZoned(input: ZonedDateTime): ZonedDateTime {
  if (ZonedDateTime.is(input)) return input;
  throw expected('a ZonedDateTime or a PlainDate', input, 'An Instant needs inZone first.');
}

/** A moment with a calendar: in its own zone, or in UTC for an Instant. */
export function zonedOrUTC(moment: Instant | ZonedDateTime): ZonedDateTime {
  return ZonedDateTime.is(moment) ? moment : readMoment(moment).inZone('UTC');
}
