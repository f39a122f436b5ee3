import { readList } from '../core/arguments.js';
import { tagOf } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { invalidArgument } from '../core/errors.js';
import { parseJSON, readJSON } from '../core/json.js';
import { type NarrowedType, narrowType } from '../core/narrowing.js';
import { passedReadOptions } from '../core/options.js';
import { frozenCopy, toPlainJSON } from '../core/plain-data.js';
import { jsonSchemaOf, orNull, schemaOf } from '../core/schema.js';
import { countWhile } from '../core/search.js';
import { expected, show } from '../core/show.js';
import { KEY, type Key, type Meta, type ReadOptions, Value, type ValueType } from '../core/value.js';
import type { Instant } from '../time/instant.js';
import { Interval, readInterval } from '../time/interval.js';
import type { PlainDate } from '../time/plain-date.js';
import { type ComparableWith, comparePoints, parsePoint, readPoint, type TimePoint } from '../time/time-point.js';
import { ZonedDateTime } from '../time/zoned-date-time.js';

/** A value, and when it takes effect. */
export interface TimelineEntry<T, From extends TimePoint = TimePoint> {
  readonly from: From extends PlainDate ? PlainDate : Instant;
  readonly value: T;
}

/** A stretch of time in which one value holds. */
export interface TimelineSegment<T, Point extends TimePoint> {
  readonly interval: Interval<Point>;
  readonly value: T;
}

/** The JSON form of a `Timeline`. */
export type TimelineJSON = { from: string; value: unknown }[];

/** What reads a timeline's values from JSON: a value type, or any object with such a function. */
export interface JsonReader<T> {
  /** Reads one value. It is not called for null. */
  fromJSON(json: unknown, options?: ReadOptions): T;
}

/**
 * Values that each take effect on a date or at an instant, and hold until the next: prices, tax rates, rate tables.
 *
 * @example
 * const vat = Timeline.of([[PlainDate.parse('2021-01-01'), Percent.of(19)]]);
 * vat.at(PlainDate.parse('2024-06-01')); // 19%
 */
export class Timeline<T = unknown, From extends TimePoint = TimePoint> extends Value {
  /** Earliest first. A ZonedDateTime is held as its Instant. */
  declare readonly entries: readonly TimelineEntry<T, From>[];

  /** @internal */
  constructor(key: Key, entries: readonly (readonly [TimePoint, T])[]) {
    super(key);
    const sorted = entries.map(readEntry).sort((a, b) => comparePoints(a.from, b.from));
    requireConsistent(sorted);
    this.entries = Object.freeze(sorted as TimelineEntry<T, From>[]);
    Object.freeze(this);
  }

  /** The pairs may come in any order. They hold values of one type, or JSON data, which is copied and frozen. */
  static of<T, From extends TimePoint>(
    this: void,
    entries: Iterable<readonly [from: From, value: T]>,
  ): Timeline<T, From> {
    return new Timeline(KEY, readList('[from, value] pairs', entries));
  }

  /** JSON does not say what type its values are, so this is told. */
  static fromJSON<T>(this: void, json: unknown, type: JsonReader<T>, options?: ReadOptions): Timeline<T> {
    if (typeof (type as Partial<JsonReader<T>> | undefined)?.fromJSON !== 'function') {
      throw expected('the type of the values', type, 'Pass it as in Timeline.fromJSON(json, Price).');
    }
    const given = passedReadOptions(options);
    return Timeline.of(
      readList('entries', json as unknown[]).map((entry) => {
        const { from, value } = readJSON<TimelineJSON[number]>(entry, 'from', 'value');
        return [parsePoint(from, given), value === null ? (null as T) : type.fromJSON(value, options)];
      }),
    );
  }

  /** A value type for timelines of one type of value, with a `schema`, for use in a record or with `embed`. */
  static holding<T>(this: void, type: ValueType<T>): NarrowedType<Timeline<T>, TimelineJSON> {
    const fromJSON = (json: unknown, options?: ReadOptions): Timeline => Timeline.fromJSON(json, type, options);
    const parse = (text: string, options?: ReadOptions): Timeline => fromJSON(parseJSON(text), options);
    const reader = { is: Timeline.is, fromJSON };
    const schema = schemaOf(reader, (target) => {
      const properties = { from: { type: 'string' }, value: orNull(jsonSchemaOf(type, target)) };
      return { title: 'Timeline', type: 'array', items: { type: 'object', properties, required: ['from', 'value'] } };
    });
    const check = ({ entries }: Timeline): void => {
      const other = entries.find(({ value }) => value !== null && !type.is(value));
      if (other) throw expected(`a timeline of ${type.meta.name}`, other.value);
    };
    const wide = { ...reader, parse, schema, meta: Timeline.meta };
    return narrowType(wide, { check, example: [], descriptor: Timeline['~descriptor'] });
  }

  /** Whether this is a Timeline, whatever its values. `Timeline.holding(type).is` checks those too. */
  static is(this: void, input: unknown): input is Timeline {
    return tagOf(input) === 'centime.Timeline';
  }

  /** The name and description of the type. Its `schema` comes from `Timeline.holding`. */
  static override get meta(): Meta {
    return Object.freeze({
      name: 'Timeline',
      kind: 'builtin',
      description: 'Values by when they take effect',
      example: [],
    });
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<Timeline> {
    return {
      contents: {
        unpack: ({ entries }) => entries.map(({ from, value }) => [from, value]),
        pack: (pairs) => Timeline.of(pairs as [TimePoint, unknown][]),
      },
    };
  }

  get [Symbol.toStringTag](): 'centime.Timeline' {
    return 'centime.Timeline';
  }

  /** The value in effect, or undefined before the first. */
  at(point: ComparableWith<From>): T | undefined {
    return this.entries[this.indexAt(readPoint(point))]?.value;
  }

  /** Adds a value, or replaces the one that takes effect at the same point. */
  with(from: ComparableWith<From>, value: T): Timeline<T, From> {
    const others = this.entries.filter((entry) => comparePoints(entry.from, from) !== 0);
    return new Timeline(KEY, [...others.map((entry) => [entry.from, entry.value] as const), [from, value]]);
  }

  /**
   * A timeline of the same points, with each value replaced by what a function makes of it.
   *
   * @example
   * const baseRates = Timeline.of([[PlainDate.of(2023, 1, 1), Percent.of('1.62')]]);
   * baseRates.map((rate) => rate.plus('5%')).at(PlainDate.of(2023, 2, 1)); // 6.62%
   */
  map<Result>(transform: (value: T, from: TimelineEntry<T, From>['from']) => Result): Timeline<Result, From> {
    if (typeof transform !== 'function') throw expected('a function that gives the new value', transform);
    return new Timeline(
      KEY,
      this.entries.map(({ from, value }) => [from, transform(value, from)]),
    );
  }

  /** Cuts an interval wherever a value takes effect. Time before the first value is left out. */
  segments<Point extends ComparableWith<From>>(interval: Interval<Point>): TimelineSegment<T, Point>[] {
    const { start, end } = readInterval(interval);
    // The last value has no successor, and so holds to the interval's end.
    const keptWithin = (point: TimePoint | undefined): Point => {
      if (!point || comparePoints(point, end) >= 0) return end;
      if (comparePoints(point, start) <= 0) return start;
      return (ZonedDateTime.is(start) ? (point as Instant).inZone(start.timeZone) : point) as Point;
    };
    const first = Math.max(this.indexAt(start), 0);
    return this.entries
      .slice(first, this.indexAt(end) + 1)
      .map(({ from, value }, index) => ({
        interval: Interval.of(keptWithin(from), keptWithin(this.entries[first + index + 1]?.from)),
        value,
      }))
      .filter((segment) => !segment.interval.isEmpty());
  }

  /** The JSON form, as text. */
  toString(): string {
    return JSON.stringify(this);
  }

  /** An array of `{ from, value }`, earliest first, with each value in its own JSON form. */
  toJSON(): TimelineJSON {
    return toPlainJSON(this.entries) as TimelineJSON;
  }

  /** The index of the last entry that is not after the point, or -1. */
  private indexAt(point: TimePoint): number {
    return countWhile(this.entries, ({ from }) => comparePoints(from, point) <= 0) - 1;
  }
}

/** Refuses two values at one point, and values of different types. */
function requireConsistent(sorted: readonly TimelineEntry<unknown>[]): void {
  const sample = sorted.find((entry) => entry.value !== null)?.value;
  for (const [index, { from, value }] of sorted.entries()) {
    if (sorted[index - 1]?.from.equals(from)) throw invalidArgument(`Two values take effect at ${show(from)}.`);
    if (value !== null && tagOf(value) !== tagOf(sample)) throw expected(`values like ${show(sample)}`, value);
  }
}

function readEntry<T>(entry: readonly [TimePoint, T]): TimelineEntry<T> {
  const pair: unknown = entry;
  if (!Array.isArray(pair) || pair.length !== 2) throw expected('a pair [from, value]', pair);
  const from = readPoint(entry[0]);
  return Object.freeze({
    from: ZonedDateTime.is(from) ? from.toInstant() : from,
    value: frozenCopy(entry[1]) as T,
  });
}
