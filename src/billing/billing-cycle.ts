import { readFields, readInteger, readText } from '../core/arguments.js';
import { tagOf } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { readJSON } from '../core/json.js';
import type { NarrowedType } from '../core/narrowing.js';
import { passedReadOptions } from '../core/options.js';
import { objectSchema, type Schema, schemaOf } from '../core/schema.js';
import { type FromJSON, KEY, type Key, type Parse, type ReadOptions, Value, type ValueType } from '../core/value.js';
import { spanOf } from '../time/base/duration-fields.js';
import type { Duration, DurationLike } from '../time/duration.js';
import { invalidDateTime } from '../time/base/errors.js';
import { Interval, readInterval } from '../time/interval.js';
import { PlainDate } from '../time/plain-date.js';
import { type ComparableWith, comparePoints, parsePoint, readStep, stepFrom, stepsUpTo } from '../time/time-point.js';
import { readZoned } from '../time/zoned-date-time.js';
import { type BillingPoint, narrowToPoint } from './internal/narrowed-type.js';

/** The JSON form of a `BillingCycle`. */
export interface BillingCycleJSON {
  anchor: string;
  every: string;
}

/**
 * Periods that repeat from an anchor. Period n starts at anchor + n × every, so a cycle anchored on the 31st returns
 * to the 31st after a short month.
 *
 * @example
 * BillingCycle.of({ anchor: PlainDate.parse('2025-01-31'), every: 'P1M' }).period(1); // 2025-02-28/2025-03-31
 */
export class BillingCycle<T extends BillingPoint = BillingPoint> extends Value {
  /** Where period 0 starts. */
  declare readonly anchor: T;
  /** The length of a period. */
  declare readonly every: Duration;

  /** @internal */
  constructor(key: Key, anchor: T, every: Duration) {
    super(key);
    this.anchor = anchor;
    this.every = every;
    Object.freeze(this);
  }

  /**
   * Anchor on a PlainDate to bill by days, or on a ZonedDateTime to bill by exact time.
   *
   * @throws `INVALID_DURATION` unless `every` is above zero, and in whole days for a PlainDate.
   */
  static of<T extends BillingPoint>(
    this: void,
    fields: { readonly anchor: T; readonly every: DurationLike },
  ): BillingCycle<T> {
    const { anchor, every } = readFields(fields, ['anchor', 'every']);
    const step = readStep(every);
    requireFirstPeriod(anchor, step);
    return new BillingCycle(KEY, anchor, step);
  }

  /** Reads the text form, an ISO 8601 recurrence such as `'R/2025-01-31/P1M'`. */
  static readonly parse: Parse<BillingCycle> = (text, options?: ReadOptions) => {
    const match = /^R\/(.+)\/(P[^/]+)$/.exec(readText(text, 'INVALID_DATE_TIME'));
    if (!match) throw invalidDateTime(text, 'is not a cycle such as "R/2025-01-31/P1M".');
    return BillingCycle.fromJSON({ anchor: match[1], every: match[2] }, options);
  };

  /** Reads `{ anchor, every }`. An anchor with a zone gives a cycle of ZonedDateTimes. */
  static readonly fromJSON: FromJSON<BillingCycle> = (json, options?: ReadOptions) => {
    const { anchor, every } = readJSON<BillingCycleJSON>(json, 'anchor', 'every');
    return BillingCycle.of({ anchor: parsePoint(anchor, passedReadOptions(options)) as BillingPoint, every });
  };

  /** The type of a record field or a column for cycles of PlainDates only, or of ZonedDateTimes only. */
  static holding<T extends BillingPoint>(
    this: void,
    pointType: ValueType<T>,
  ): NarrowedType<BillingCycle<T>, BillingCycleJSON> {
    return narrowToPoint(BillingCycle, pointType);
  }

  /** Whether this is a BillingCycle, also one from another copy of the package. */
  static is(this: void, input: unknown): input is BillingCycle {
    return tagOf(input) === 'centime.BillingCycle';
  }

  /** A Standard Schema that reads the JSON form. */
  static get schema(): Schema<BillingCycleJSON, BillingCycle> {
    return schemaOf(BillingCycle, () =>
      objectSchema(
        'BillingCycle',
        'Periods that repeat from an anchor',
        { anchor: '2025-01-31', every: 'P1M' },
        { anchor: { type: 'string' }, every: { type: 'string' } },
      ),
    );
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<BillingCycle> {
    return { pointOf: ({ anchor }) => anchor };
  }

  get [Symbol.toStringTag](): 'centime.BillingCycle' {
    return 'centime.BillingCycle';
  }

  /** Period 0 starts at the anchor. Negative periods lie before it. */
  period(index: number): Interval<T> {
    const step = spanOf(this.every);
    return Interval.of(
      stepFrom(this.anchor, step, readInteger('index', index)),
      stepFrom(this.anchor, step, index + 1),
    );
  }

  /** The index of the period that contains a point, in constant time. */
  indexAt(point: ComparableWith<T>): number {
    return stepsUpTo(this.anchor, spanOf(this.every), point);
  }

  /** The period that contains a point. A point on a boundary belongs to the period that starts there. */
  periodAt(point: ComparableWith<T>): Interval<T> {
    return this.period(this.indexAt(point));
  }

  /** The whole periods that overlap an interval, one by one. Without one, they go on from the anchor for ever. */
  periods(within?: Interval<ComparableWith<T>>): Generator<Interval<T>, void> {
    return periodsOf(this, within === undefined ? 0 : this.indexAt(readInterval(within).start), within);
  }

  /** An ISO 8601 recurrence, such as `'R/2025-01-31/P1M'`. */
  toString(): string {
    return `R/${this.anchor.toJSON()}/${this.every.toString()}`;
  }

  /** The anchor and the length of a period, each as ISO 8601 text. */
  toJSON(): BillingCycleJSON {
    return { anchor: this.anchor.toJSON(), every: this.every.toString() };
  }
}

/** Refuses an anchor of another type, a step that it cannot take, and a period that ends beyond the last date. */
function requireFirstPeriod(anchor: BillingPoint, every: Duration): void {
  stepFrom(PlainDate.is(anchor) ? anchor : readZoned(anchor), spanOf(every), 1);
}

function* periodsOf<T extends BillingPoint>(
  cycle: BillingCycle<T>,
  firstIndex: number,
  within: Interval | undefined,
): Generator<Interval<T>, void> {
  if (within?.isEmpty()) return;
  for (let index = firstIndex; ; index++) {
    const period = cycle.period(index);
    // A daily period is empty where a zone skipped a whole day.
    if (!period.isEmpty()) yield period;
    if (within && comparePoints(period.end, within.end) >= 0) return;
  }
}
