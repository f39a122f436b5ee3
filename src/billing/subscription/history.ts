// The start of a subscription and its changes, as callers give them and as it holds them.
import type { RoundingMode } from '../../core/rounding.js';
import type { Numeric } from '../../money/base/numeric.js';
import type { Duration, DurationLike } from '../../time/duration.js';
import type { ComparableWith } from '../../time/time-point.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import type { AddOn, AddOnFields } from './add-ons.js';
import type { SubscriptionDiscount, SubscriptionDiscountFields } from './discount.js';
import type { Plan, PlanFields } from './plan.js';

/** When a change takes effect: at once, or at the end of the period or trial in which it is made. */
export type ChangeTiming = 'now' | 'periodEnd';

export const CHANGE_TIMINGS: readonly ChangeTiming[] = ['now', 'periodEnd'];

export const CHANGE_KINDS = ['change', 'cancel'] as const;

/** What an entry in the history of a subscription is. Pausing and resuming are changes. */
export type ChangeKind = (typeof CHANGE_KINDS)[number];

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
  /** Extras by name, each with charges of its own. One that is null is left out. */
  readonly addOns?: Readonly<Record<string, AddOnFields<NoInfer<Code>> | null>> | null | undefined;
  /** Comes off the plan and its add-ons. Its duration counts from the trial's end. */
  readonly discount?: SubscriptionDiscountFields<NoInfer<Code>> | null | undefined;
  /** How every charge is rounded. The default is `'halfExpand'`. */
  readonly rounding?: RoundingMode | undefined;
  /** Another name for `rounding`. */
  readonly roundingMode?: RoundingMode | undefined;
}

/** What `Subscription#cancel` and `pause` take. */
export interface CancellationFields<T extends BillingPoint = BillingPoint> {
  /** When it was asked for. */
  readonly at: ComparableWith<T>;
  readonly effective: ChangeTiming;
  /** With `'periodEnd'`, it waits for the first end of a period on or after this point. */
  readonly notBefore?: ComparableWith<T> | null | undefined;
  /** With false, the period stays billed as it was: nothing is credited or charged for the rest of it. */
  readonly prorate?: boolean | undefined;
}

/** What `Subscription#change` takes. What is left out stays as it is. */
export interface SubscriptionChangeFields<
  Code extends string = string,
  T extends BillingPoint = BillingPoint,
> extends CancellationFields<T> {
  readonly plan?: PlanFields<Code> | null | undefined;
  readonly quantity?: Numeric | null | undefined;
  /** Adds or replaces the add-ons that it names. Null for a name removes that add-on. */
  readonly addOns?: Readonly<Record<string, AddOnFields<Code> | null>> | null | undefined;
  /** Replaces the discount. Null ends it. */
  readonly discount?: SubscriptionDiscountFields<Code> | null | undefined;
  /** A point that periods count from once the change takes effect. */
  readonly anchor?: ComparableWith<T> | null | undefined;
  /** Shortens or lengthens a trial that still lasts. The change must be effective `'now'`. */
  readonly trialEndsAt?: ComparableWith<T> | null | undefined;
}

/** What `Subscription#resume` takes. */
export interface ResumeFields<T extends BillingPoint = BillingPoint> {
  /** The first day or moment after the pause. */
  readonly at: ComparableWith<T>;
  /** A new point that periods count from. Pass `at` to start a whole period. */
  readonly anchor?: ComparableWith<T> | null | undefined;
  /** With false, the rest of the period is free. */
  readonly prorate?: boolean | undefined;
}

/** How a subscription began. It has `addOns` and `discount` only where it began with them. */
export interface SubscriptionStart<Code extends string = string, T extends BillingPoint = BillingPoint> {
  readonly plan: Plan<Code>;
  readonly at: T;
  /** Decimal text. */
  readonly quantity: string;
  readonly trial: Duration | null;
  readonly anchor: T | null;
  readonly rounding: RoundingMode;
  readonly addOns?: Readonly<Record<string, AddOn<Code>>>;
  readonly discount?: SubscriptionDiscount<Code>;
}

/** A change or a cancellation in the history of a subscription. It has an optional field only where that was used. */
export interface SubscriptionChange<Code extends string = string, T extends BillingPoint = BillingPoint> {
  readonly kind: ChangeKind;
  /** When it was asked for. A moment is held in the zone in which the subscription is billed. */
  readonly at: T;
  readonly effective: ChangeTiming;
  /** Null where the plan was left as it is. */
  readonly plan: Plan<Code> | null;
  /** Decimal text, or null where the quantity was left as it is. */
  readonly quantity: string | null;
  /** Null for an add-on that was removed. */
  readonly addOns?: Readonly<Record<string, AddOn<Code> | null>>;
  /** Null where the discount was ended. */
  readonly discount?: SubscriptionDiscount<Code> | null;
  readonly anchor?: T;
  readonly trialEndsAt?: T;
  /** True for `pause`, and false for `resume`. */
  readonly paused?: boolean;
  readonly notBefore?: T;
  readonly prorate?: false;
  /**
   * Marks a change of only the quantity that left a waiting change standing. Version 0.2.0 dropped the waiting change
   * there, and so does a stored history without this mark.
   */
  readonly keepsWaiting?: true;
}

/** What `Subscription#waitingChange` gives: all the terms that will hold, changed or not. */
export interface WaitingChange<Code extends string = string, T extends BillingPoint = BillingPoint> {
  /** When it takes effect. */
  readonly from: T;
  readonly plan: Plan<Code>;
  /** Decimal text. */
  readonly quantity: string;
  /** Only where there will be add-ons. */
  readonly addOns?: Readonly<Record<string, AddOn<Code>>>;
  /** Only where the period that starts then is discounted. */
  readonly discount?: SubscriptionDiscount<Code>;
  /** Only where the subscription will be paused. */
  readonly paused?: true;
}
