import { readFields } from '../../core/arguments.js';
import { tagOf } from '../../core/brand.js';
import { type Descriptor, descriptorOf } from '../../core/descriptor.js';
import { parseJSON, readJSON } from '../../core/json.js';
import type { NarrowedType } from '../../core/narrowing.js';
import { type Schema, schemaOf } from '../../core/schema.js';
import { type FromJSON, KEY, type Key, type Parse, type ReadOptions, Value, type ValueType } from '../../core/value.js';
import {
  type CodeOf,
  type Currency,
  type CurrencyLike,
  readCurrency,
  requireSameCurrency,
} from '../../money/currency/currency.js';
import { narrowToCurrency } from '../../money/internal/one-currency.js';
import { PlainDate } from '../../time/plain-date.js';
import { type ComparableWith, later, type TimePoint } from '../../time/time-point.js';
import { type Interval, readInterval } from '../../time/interval.js';
import { inField, mapItems } from '../internal/field-errors.js';
import { type BillingPoint, narrowToPoint } from '../internal/narrowed-type.js';
import { keepingQuantities, requireKnownRemovals } from './add-ons.js';
import { readBilled, stillOwed } from './billed.js';
import type { SubscriptionCharge } from './charge.js';
import { type ChargesOptions, readChargesOptions } from './charges-options.js';
import { chargesWithin, firstChargeAfter, usagePeriodsWithin } from './charges.js';
import type {
  CancellationFields,
  ResumeFields,
  SubscriptionChange,
  SubscriptionChangeFields,
  SubscriptionFields,
  SubscriptionStart,
  WaitingChange,
} from './history.js';
import type { Plan } from './plan.js';
import { readPointLike } from './points.js';
import { readCancellation, readChange, readPause, readResume, readStart } from './read-history.js';
import { applyChange, copySchedule, endOf, type Schedule, startSchedule } from './schedule.js';
import {
  isPausedAt,
  periodAround,
  phaseAt,
  runningPhaseAt,
  scheduleAsOf,
  statusAt,
  type SubscriptionStatus,
  waitingChangeAt,
} from './standing.js';
import { changeFromJSON, startFromJSON, type SubscriptionJSON, writeHistory } from './subscription-json.js';
import { subscriptionSchema } from './subscription-schema.js';
import type { UsagePeriod } from './usage.js';
import { markedToKeep } from './waiting.js';

/** What `Subscription.in` and `Subscription.holding` return. Chain the two to fix both the currency and the points. */
export interface SubscriptionType<
  Code extends string = string,
  T extends BillingPoint = BillingPoint,
> extends NarrowedType<Subscription<Code, T>, SubscriptionJSON> {
  /** The same type, for one currency only. */
  in<Wanted extends CurrencyLike>(this: void, currency: Wanted): SubscriptionType<CodeOf<Wanted>, T>;
  /** The same type, for one type of point only. */
  holding<Point extends T>(this: void, pointType: ValueType<Point>): SubscriptionType<Code, Point>;
}

/**
 * The history of a subscription: its start, and the changes since. Its charges are calculated from that alone, so the
 * same history always bills the same.
 *
 * @example
 * const plan = { name: 'Basic', price: Money.of('20', 'USD'), every: 'P1M' };
 * const subscription = Subscription.start({ plan, at: PlainDate.of(2025, 1, 17), trial: 'P14D' });
 * subscription.nextChargeAt(PlainDate.of(2025, 1, 20)); // 2025-01-31
 */
export class Subscription<Code extends string = string, T extends BillingPoint = BillingPoint> extends Value {
  /** How it began. For the plan in force, use `planAt`. */
  declare readonly start: SubscriptionStart<Code, T>;
  /** Every change and cancellation in the order in which it was made, also those that a later one replaced. */
  declare readonly changes: readonly SubscriptionChange<Code, T>[];
  /** @hidden Only a type, from which rows get theirs. */
  declare readonly '~columns': { sortKeys: { endsAt: 'timestamp' | null; endsOn: 'date' | null } };
  /** Follows from the other two, and so is not enumerable. */
  declare private readonly schedule: Schedule;

  /** @internal */
  constructor(key: Key, schedule: Schedule, changes: readonly SubscriptionChange[]) {
    super(key);
    this.start = schedule.start as SubscriptionStart<Code, T>;
    this.changes = Object.freeze(changes as SubscriptionChange<Code, T>[]);
    Object.freeze(schedule.phases);
    Object.defineProperty(this, 'schedule', { value: Object.freeze(schedule) });
    Object.freeze(this);
  }

  /**
   * Billing starts at the trial's end, and periods count from there. With `anchor` they count from that, and the time
   * up to the first renewal is charged as its share of the whole period around it.
   *
   * @throws `INVALID_DURATION` if `every` or `trial` is not in whole days, for a PlainDate.
   */
  static start<Code extends string, T extends BillingPoint>(
    this: void,
    fields: SubscriptionFields<Code, T>,
  ): Subscription<Code, T> {
    return new Subscription(KEY, startSchedule(readStart(fields)), []);
  }

  /** Reads the text form, which is the JSON. */
  static readonly parse: Parse<Subscription> = (text, options?: ReadOptions) =>
    Subscription.fromJSON(parseJSON(text), options);

  /** Reads what `toJSON` wrote, and checks each change as if it were made again. */
  static readonly fromJSON: FromJSON<Subscription> = (input, options?: ReadOptions) => {
    const json = readFields(readJSON<SubscriptionJSON>(input, 'start', 'changes'), ['start', 'changes']);
    const schedule = inField('start', () => startSchedule(startFromJSON(json.start, options)));
    const changes = mapItems('changes', json.changes, (item) => {
      const change = changeFromJSON(item, schedule.start, options);
      applyChange(schedule, change);
      return change;
    });
    return new Subscription(KEY, schedule, changes);
  };

  /**
   * The type of a record field or a column that holds subscriptions in one currency, and refuses any other. Follow it
   * with `.holding(PlainDate)` to fix the type of point too.
   */
  static in<Wanted extends CurrencyLike>(this: void, currency: Wanted): SubscriptionType<CodeOf<Wanted>> {
    return chainable(Subscription).in(currency);
  }

  /** The type of a record field or a column for subscriptions of PlainDates only, or of ZonedDateTimes only. */
  static holding<T extends BillingPoint>(this: void, pointType: ValueType<T>): SubscriptionType<string, T> {
    return chainable(Subscription).holding(pointType);
  }

  /** Whether this is a Subscription, also one from another copy of the package. */
  static is(this: void, input: unknown): input is Subscription {
    return tagOf(input) === 'centime.Subscription';
  }

  /** A Standard Schema that reads the JSON form. */
  static get schema(): Schema<SubscriptionJSON, Subscription> {
    return schemaOf(Subscription, subscriptionSchema);
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<Subscription> {
    return {
      currencyOf: ({ currency }) => currency,
      pointOf: ({ start }) => start.at,
      sortKeys: {
        endsAt: { kind: 'timestamp', nullable: true, partOf: ({ endsAt }) => (PlainDate.is(endsAt) ? null : endsAt) },
        endsOn: { kind: 'date', nullable: true, partOf: ({ endsAt }) => (PlainDate.is(endsAt) ? endsAt : null) },
      },
    };
  }

  get [Symbol.toStringTag](): 'centime.Subscription' {
    return 'centime.Subscription';
  }

  /** The currency of every plan and charge. */
  get currency(): Currency<Code> {
    return this.start.plan.price.currency;
  }

  /** The first day or moment after the trial, or null without one. A cancellation does not move it. */
  get trialEndsAt(): T | null {
    return this.start.trial && (this.schedule.billedFrom as T);
  }

  /** The first day or moment without the subscription, or null unless it is cancelled. */
  get endsAt(): T | null {
    return endOf(this.schedule) as T | null;
  }

  /**
   * Changes the terms that it names. With `'now'`, the plan or add-on whose price changes is credited for the unused
   * part of the period and charged for it anew, and a whole period starts if `every` differs. In the trial and at the
   * very start of a period, nothing is prorated.
   *
   * A plan replaces the whole of a change that still waits, and any other change replaces only what it names. A pause
   * that waits is only undone by `resume`, and a cancellation by a change that names a plan and takes effect at `endsAt`.
   *
   * Two changes at one point in mid-period each give their own credit and proration. A change to the same plan and
   * quantity gives none, and neither does an add-on whose billed price stays the same. `'P1Y'` and `'P12M'` are the
   * same length, so a change between them restarts nothing. While a change to another length waits, no add-on can be
   * added or repriced with `'now'`.
   *
   * @throws `INVALID_ARGUMENT` if `at` is before the last change or not before `endsAt`, for other terms than a plan at
   * the end of a cancelled subscription's last period, and for a plan with another `every` that does not name every
   * add-on again. `CURRENCY_MISMATCH` for an amount in another currency.
   */
  change(fields: SubscriptionChangeFields<Code, T>): Subscription<Code, T> {
    const change = readChange(fields, this.start);
    if (!change.addOns || !fields.addOns) return this.followedBy(markedToKeep(this.schedule.waiting, change));
    requireKnownRemovals(change.addOns, [this.start, ...this.changes]);
    const held = phaseAt(this.schedule, later(change.at, change.notBefore ?? change.at))?.addOns ?? [];
    return this.followedBy(Object.freeze({ ...change, addOns: keepingQuantities(change.addOns, fields.addOns, held) }));
  }

  /**
   * Ends the subscription. `'now'` credits the unused part of the period, and `'periodEnd'` lets the period or the
   * trial run out. It replaces an earlier cancellation, and any change that would take effect from the end on.
   *
   * @throws `INVALID_ARGUMENT` if `at` is before the last change or not before `endsAt`.
   */
  cancel(fields: CancellationFields<T>): Subscription<Code, T> {
    return this.followedBy(readCancellation(fields, this.start));
  }

  /**
   * Stops billing and access until `resume`. `'now'` credits the unused part of the period. A trial and the duration of
   * a discount run on meanwhile.
   *
   * @throws `INVALID_ARGUMENT` if it is paused already.
   */
  pause(fields: CancellationFields<T>): Subscription<Code, T> {
    return this.followedBy(readPause(fields, this.start));
  }

  /**
   * Ends a pause, and charges the rest of the period on the old anchor. It also takes back a pause that still waits.
   *
   * @throws `INVALID_ARGUMENT` if there is no pause.
   */
  resume(fields: ResumeFields<T>): Subscription<Code, T> {
    return this.followedBy(readResume(fields, this.start));
  }

  /**
   * Each status starts at its point: it is `'active'` at `trialEndsAt`, and `'ended'` at `endsAt`. In a pause it is
   * `'pending'`.
   */
  status(at: ComparableWith<T>): SubscriptionStatus {
    return statusAt(this.schedule, this.readPoint(at));
  }

  /** Tells a pause from the time before the start, whose status is `'pending'` too. */
  isPaused(at: ComparableWith<T>): boolean {
    return isPausedAt(this.schedule, this.readPoint(at));
  }

  /** The plan in force, also in the trial. It is null before the start, in a pause and from `endsAt` on. */
  planAt(at: ComparableWith<T>): Plan<Code> | null {
    return (runningPhaseAt(this.schedule, this.readPoint(at))?.plan as Plan<Code> | undefined) ?? null;
  }

  /** The quantity in force, as decimal text. It is null where `planAt` is. */
  quantityAt(at: ComparableWith<T>): string | null {
    return runningPhaseAt(this.schedule, this.readPoint(at))?.quantity ?? null;
  }

  /**
   * The period around a point, or the trial. A period is cut short by the end, by a pause and where the cycle restarts.
   * It is null where `planAt` is.
   */
  periodAt(at: ComparableWith<T>): Interval<T> | null {
    return periodAround(this.schedule, this.readPoint(at)) as Interval<T> | null;
  }

  /**
   * The next change that waits at a point, with the terms that will then hold, or null. Changes that were asked for
   * after the point do not count. For a cancellation, see `endsAt`.
   */
  waitingChange(at: ComparableWith<T>): WaitingChange<Code, T> | null {
    const schedule = scheduleAsOf(this.schedule, this.changes, this.readPoint(at));
    return waitingChangeAt(schedule, at) as WaitingChange<Code, T> | null;
  }

  /** When the next charge or credit falls due, not counting one at `after` itself. It is null if none is left. */
  nextChargeAt(after: ComparableWith<T>): T | null {
    return firstChargeAfter(this.schedule, this.readPoint(after)) as T | null;
  }

  /**
   * What falls due in an interval, in order, with each charge rounded by itself. The interval's end is excluded, so
   * adjoining intervals give each charge once.
   *
   * With `billed`, it gives what is still owed: a credit for each billed charge that no longer stands, and then each
   * charge that is missing. Billing is then safe to repeat.
   *
   * Its cost depends on the changes and on the charges that it returns, and not on the subscription's age.
   *
   * @example
   * const plan = { name: 'Basic', price: Money.of('20', 'USD'), every: 'P1M' };
   * const subscription = Subscription.start({ plan, at: PlainDate.of(2025, 1, 31) });
   * subscription.charges(Interval.parse('2025-02-01/2025-04-01')).map(({ at }) => at); // 2025-02-28, 2025-03-31
   * @throws `INVALID_ARGUMENT` if usage falls due and `usage` is left out, or names a meter that no plan has.
   * `OUT_OF_RANGE` for more than a million charges.
   */
  charges(within: Interval, options: ChargesOptions<Code, T> | undefined): SubscriptionCharge<Code, T>[];
  /** What falls due in an interval, for a subscription whose usage does not. */
  charges(within: Interval): SubscriptionCharge<Code, T>[];
  charges(within: Interval, options?: ChargesOptions<Code, T>): SubscriptionCharge[] {
    this.requireInterval(within);
    const { usage, billed } = readChargesOptions(options);
    const due = chargesWithin(this.schedule, this.changes, within, usage);
    return billed === undefined ? due : stillOwed(due, readBilled(billed, this.start, within), within.start);
  }

  /**
   * The meters and times whose usage falls due in an interval. A database can add up the records of each, and pass one
   * record for it to `charges`.
   *
   * A new plan, a new anchor, a pause or the end cuts a period of usage short, and its usage falls due there, with or
   * without proration. A new seat does not, and so resets no tier.
   */
  usagePeriods(within: Interval): UsagePeriod<T>[] {
    this.requireInterval(within);
    return usagePeriodsWithin(this.schedule, within) as UsagePeriod<T>[];
  }

  /** Checks the currency, and narrows the type to it. */
  as<Wanted extends CurrencyLike>(currency: Wanted): Subscription<CodeOf<Wanted>, T> {
    requireSameCurrency(readCurrency(currency), this.currency);
    return this as Subscription as Subscription<CodeOf<Wanted>, T>;
  }

  /** The JSON form, as text. */
  toString(): string {
    return JSON.stringify(this);
  }

  /** The history, with each plan in full, so that a later price list cannot change what it bills. */
  toJSON(): SubscriptionJSON {
    return writeHistory(this.start, this.changes);
  }

  private readPoint(point: TimePoint): TimePoint {
    return readPointLike(this.start.at, point);
  }

  private requireInterval(within: Interval): void {
    void this.readPoint(readInterval(within).start);
  }

  private followedBy(change: SubscriptionChange): Subscription<Code, T> {
    const schedule = copySchedule(this.schedule);
    applyChange(schedule, change);
    return new Subscription(KEY, schedule, [...this.changes, change]);
  }
}

/** Gives a type of subscription its `in` and `holding`. */
function chainable<Code extends string, T extends BillingPoint>(
  type: NarrowedType<Subscription<Code, T>, SubscriptionJSON>,
): SubscriptionType<Code, T> {
  const { meta, schema, is, parse, fromJSON } = type;
  const chained: SubscriptionType<Code, T> = {
    meta,
    schema,
    is,
    parse,
    fromJSON,
    in: (currency) => chainable(narrowToCurrency(type, readCurrency(currency))),
    holding: (pointType) => chainable(narrowToPoint(type, pointType)),
  };
  return Object.freeze({ ...chained, '~descriptor': descriptorOf(type) });
}
