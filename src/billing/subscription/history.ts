// The start of a subscription and its changes: as callers give them, and as it holds them.
import { readChoice, readFields } from '../../core/arguments.js';
import { invalidArgument, worded } from '../../core/errors.js';
import type { RoundingMode } from '../../core/rounding.js';
import { expected, show } from '../../core/show.js';
import type { Numeric } from '../../money/base/numeric.js';
import { requireSameCurrency } from '../../money/currency/currency.js';
import { roundingIn, type RoundingOptions } from '../../money/base/options.js';
import { invalidDuration } from '../../time/base/errors.js';
import { Duration, type DurationLike } from '../../time/duration.js';
import { Instant } from '../../time/instant.js';
import type { ComparableWith, TimePoint } from '../../time/time-point.js';
import { PlainDate } from '../../time/plain-date.js';
import { ZonedDateTime } from '../../time/zoned-date-time.js';
import { readQuantity } from '../internal/amounts.js';
import { inField, inOptionalField } from '../internal/field-errors.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import { type Plan, type PlanFields, readPlan } from './plan.js';

/** When a change takes effect: at once, or at the end of the period or trial in which it is made. */
export type ChangeTiming = 'now' | 'periodEnd';

export const CHANGE_TIMINGS: readonly ChangeTiming[] = ['now', 'periodEnd'];

/** What `Subscription.start` takes. */
export interface SubscriptionFields<Code extends string = string, T extends BillingPoint = BillingPoint> {
  readonly plan: PlanFields<Code>;
  /** The first day or moment. */
  readonly at: T;
  /** The number of seats or other units. The default is 1. */
  readonly quantity?: Numeric | undefined;
  /** Free time before billing starts, such as `'P14D'`. */
  readonly trial?: DurationLike | null | undefined;
  /** A point that periods count from, before or after `at`, such as the first of a month. */
  readonly anchor?: NoInfer<T> | null | undefined;
  /** How every charge is rounded. The default is `'halfExpand'`. */
  readonly rounding?: RoundingMode | undefined;
  /** Another name for `rounding`. */
  readonly roundingMode?: RoundingMode | undefined;
}

/** What `Subscription#cancel` takes. */
export interface CancellationFields<T extends BillingPoint = BillingPoint> {
  /** When it was asked for. */
  readonly at: ComparableWith<T>;
  readonly effective: ChangeTiming;
}

/** What `Subscription#change` takes. What is left out stays as it is. */
export interface SubscriptionChangeFields<
  Code extends string = string,
  T extends BillingPoint = BillingPoint,
> extends CancellationFields<T> {
  readonly plan?: PlanFields<Code> | null | undefined;
  readonly quantity?: Numeric | null | undefined;
}

/** How a subscription began. */
export interface SubscriptionStart<Code extends string = string, T extends BillingPoint = BillingPoint> {
  readonly plan: Plan<Code>;
  readonly at: T;
  /** Decimal text. */
  readonly quantity: string;
  readonly trial: Duration | null;
  readonly anchor: T | null;
  readonly rounding: RoundingMode;
}

/** A change or a cancellation in the history of a subscription. */
export interface SubscriptionChange<Code extends string = string, T extends BillingPoint = BillingPoint> {
  readonly kind: 'change' | 'cancel';
  /** When it was asked for. A moment is held in the zone in which the subscription is billed. */
  readonly at: T;
  readonly effective: ChangeTiming;
  /** Null where the plan was left as it is. */
  readonly plan: Plan<Code> | null;
  /** Decimal text, or null where the quantity was left as it is. */
  readonly quantity: string | null;
}

const START_KEYS = ['plan', 'at', 'quantity', 'trial', 'anchor', 'rounding', 'roundingMode'] as const;

export function readStart<Code extends string, T extends BillingPoint>(
  fields: SubscriptionFields<Code, T>,
): SubscriptionStart<Code, T> {
  const { plan, at, quantity = 1, trial, anchor } = readFields(fields, START_KEYS);
  return Object.freeze({
    plan: inField('plan', () => readPlan(plan)),
    at: inField('at', () => readBillingPoint(at)),
    quantity: inField('quantity', () => readQuantity(quantity)),
    trial: inOptionalField('trial', trial, readTrial),
    anchor: inOptionalField('anchor', anchor, (point) => readPointLike(at, readBillingPoint(point))),
    rounding: readRoundingMode(fields),
  });
}

export function readChange<Code extends string, T extends BillingPoint>(
  fields: SubscriptionChangeFields<Code, T>,
  start: SubscriptionStart<Code, T>,
): SubscriptionChange<Code, T> {
  const { at, effective } = readFields(fields, ['plan', 'quantity', 'at', 'effective']);
  const plan = inOptionalField('plan', fields.plan, (given) => readNextPlan(given, start.plan));
  const quantity = inOptionalField('quantity', fields.quantity, readQuantity);
  if (plan === null && quantity === null) {
    throw worded(invalidArgument('A change needs a plan or a quantity.'), 'must have a plan or a quantity');
  }
  return Object.freeze({ kind: 'change', ...readTiming(at, effective, start), plan, quantity });
}

export function readCancellation<Code extends string, T extends BillingPoint>(
  fields: CancellationFields<T>,
  start: SubscriptionStart<Code, T>,
): SubscriptionChange<Code, T> {
  const { at, effective } = readFields(fields, ['at', 'effective']);
  return Object.freeze({ kind: 'cancel', ...readTiming(at, effective, start), plan: null, quantity: null });
}

function readTiming<T extends BillingPoint>(
  at: TimePoint,
  effective: ChangeTiming,
  start: SubscriptionStart<string, T>,
): { at: T; effective: ChangeTiming } {
  return {
    at: inField('at', () => inBillingZone(readPointLike(start.at, at), start)),
    effective: readChoice('effective', effective, CHANGE_TIMINGS),
  };
}

function readNextPlan<Code extends string>(fields: PlanFields<Code>, first: Plan<Code>): Plan<Code> {
  const plan = readPlan(fields);
  inField('price', () => requireSameCurrency(first.price.currency, plan.price.currency));
  return plan;
}

function readBillingPoint<T extends BillingPoint>(point: T): T {
  if (PlainDate.is(point) || ZonedDateTime.is(point)) return point;
  const advice = Instant.is(point) ? 'Months and days depend on a zone, so pass instant.inZone(zone).' : '';
  throw worded(expected('a PlainDate or a ZonedDateTime', point, advice), 'must be a date, or a time with a zone');
}

/** Demands a date where a subscription started on a date, and otherwise a moment. */
export function requirePointLike(started: BillingPoint, point: TimePoint): void {
  if (PlainDate.is(started)) {
    if (PlainDate.is(point)) return;
    throw worded(expected('a PlainDate, as the subscription started on one', point), 'must be a date');
  }
  if (ZonedDateTime.is(point) || Instant.is(point)) return;
  throw worded(expected('a moment, as the subscription started at a ZonedDateTime', point), 'must have a time');
}

export function readPointLike<Point extends TimePoint>(started: BillingPoint, point: Point): Point {
  requirePointLike(started, point);
  return point;
}

/** Puts a moment into the zone whose clocks the periods follow: that of the anchor, or else of the start. */
export function inBillingZone<T extends BillingPoint>(point: TimePoint, start: SubscriptionStart<string, T>): T {
  const origin = start.anchor ?? start.at;
  if (PlainDate.is(origin) || PlainDate.is(point)) return point as T;
  return (ZonedDateTime.is(point) ? point.toInstant() : point).inZone(origin.timeZone) as T;
}

/** Under `'exact'`, a history could be stored whose charges throw in every later billing run. */
function readRoundingMode(options: RoundingOptions): RoundingMode {
  const rounding = roundingIn(options);
  if (rounding !== 'exact') return rounding;
  throw invalidArgument("rounding cannot be 'exact', since a proration nearly always needs rounding. Pass a mode.");
}

/** A trial of no length is no trial. */
function readTrial(input: DurationLike): Duration | null {
  const trial = Duration.of(input);
  if (trial.sign < 0) throw worded(invalidDuration(`A trial cannot last ${show(trial)}.`), 'must not be negative');
  return trial.sign === 0 ? null : trial;
}
