// A plan and its meters, as callers give them and as a subscription holds them.
import { readChoice, readFields } from '../../core/arguments.js';
import { invalidArgument, worded } from '../../core/errors.js';
import { show } from '../../core/show.js';
import type { Currency } from '../../money/currency/currency.js';
import type { Money } from '../../money/money.js';
import { spanOf } from '../../time/base/duration-fields.js';
import type { Duration, DurationLike } from '../../time/duration.js';
import { readStep } from '../../time/time-point.js';
import { readAmount } from '../internal/amounts.js';
import { errorAt, inField, inOptionalField, mapItems } from '../internal/field-errors.js';
import { type PlanPrice, readName, readPlanPrice } from './price.js';

export const PLAN_BILLINGS = ['advance', 'arrears'] as const;

/** Whether a period falls due at its start or at its end. */
export type PlanBilling = (typeof PLAN_BILLINGS)[number];

export const METER_AGGREGATES = ['sum', 'max', 'latest'] as const;

/**
 * What is billed of a period's records of usage: their sum, the largest, or the one with the latest `at`.
 *
 * Of two latest records at one point, the larger holds.
 */
export type MeterAggregate = (typeof METER_AGGREGATES)[number];

/** Something whose use is billed at the end of each period, as a plan takes it. */
export interface MeterFields<Code extends string = string> {
  /** What records of usage call it. */
  readonly name: string;
  readonly price: PlanPrice<Code>;
  /** The default is `'sum'`. */
  readonly aggregate?: MeterAggregate | undefined;
}

/** A meter, as a plan holds it. */
export interface Meter<Code extends string = string> extends MeterFields<Code> {
  readonly aggregate: MeterAggregate;
}

/** A plan, as `Subscription.start` and `change` take it. */
export interface PlanFields<Code extends string = string> {
  /** Stands on each of the plan's charges. */
  readonly name: string;
  readonly price: PlanPrice<Code>;
  /** The length of a period, such as `'P1M'` or `{ years: 1 }`. */
  readonly every: DurationLike;
  /** With `'arrears'`, the plan and its add-ons fall due at the end of each period. The default is `'advance'`. */
  readonly billing?: PlanBilling | undefined;
  readonly meters?: Iterable<MeterFields<Code>> | null | undefined;
  /**
   * What the plan's fee, after any discount, and its usage come to at least in a whole period.
   *
   * Add-ons do not count towards it, and no discount lowers it. For part of a period, it is prorated as the fee is.
   */
  readonly minimum?: Money<Code> | null | undefined;
}

/** A plan, as a subscription holds it. It has `billing`, `meters` and `minimum` only where it uses them. */
export interface Plan<Code extends string = string> extends PlanFields<Code> {
  readonly every: Duration;
  readonly billing?: 'arrears';
  readonly meters?: readonly Meter<Code>[];
  readonly minimum?: Money<Code>;
}

const PLAN_KEYS = ['name', 'price', 'every', 'billing', 'meters', 'minimum'] as const;

/** @param wanted The currency of the subscription, or null for its first plan, which decides that. */
export function readPlan<Code extends string>(fields: PlanFields<Code>, wanted: Currency | null): Plan<Code> {
  const given = readFields(fields, PLAN_KEYS);
  const name = inField('name', () => readName('A plan', given.name));
  const price = inField('price', () => readPlanPrice('A plan', given.price, wanted));
  const every = inField('every', () => readStep(given.every));
  const billing = inOptionalField('billing', given.billing, (choice) => readChoice('billing', choice, PLAN_BILLINGS));
  const meters = given.meters === undefined || given.meters === null ? [] : readMeters(given.meters, price.currency);
  const minimum = inOptionalField('minimum', given.minimum, (amount) => readAmount(amount, price.currency));
  return Object.freeze({
    name,
    price,
    every,
    ...(billing === 'arrears' && { billing }),
    ...(meters.length > 0 && { meters }),
    ...(minimum && { minimum }),
  });
}

function readMeters<Code extends string>(
  input: Iterable<MeterFields<Code>>,
  currency: Currency,
): readonly Meter<Code>[] {
  const names = new Set<string>();
  return mapItems('meters', input, (fields) => {
    const meter = readMeter(fields, currency);
    if (names.has(meter.name)) {
      const error = invalidArgument(`The plan already has a meter named ${show(meter.name)}.`);
      throw errorAt(['name'], worded(error, 'must differ from that of the other meters'));
    }
    names.add(meter.name);
    return meter;
  });
}

function readMeter<Code extends string>(fields: MeterFields<Code>, currency: Currency): Meter<Code> {
  const { name, price, aggregate = 'sum' } = readFields(fields, ['name', 'price', 'aggregate']);
  return Object.freeze({
    name: inField('name', () => readName('A meter', name)),
    price: inField('price', () => readPlanPrice('A meter', price, currency)),
    aggregate: inField('aggregate', () => readChoice('aggregate', aggregate, METER_AGGREGATES)),
  });
}

/** Whether two plans renew alike, as `'P1Y'` and `'P12M'` do. */
export function renewAlike(first: Plan, second: Plan): boolean {
  const a = spanOf(first.every);
  const b = spanOf(second.every);
  return a.months === b.months && a.days === b.days && a.seconds === b.seconds && a.nanoseconds === b.nanoseconds;
}
