export type { AddOn, AddOnFields } from './add-ons.js';
export type { BilledCharge } from './billed.js';
export type { ChargeItem, ChargeKind, SubscriptionCharge, SubscriptionChargeJSON } from './charge.js';
export type { ChargesOptions } from './charges-options.js';
export type { SubscriptionDiscount, SubscriptionDiscountFields } from './discount.js';
export type {
  CancellationFields,
  ChangeKind,
  ChangeTiming,
  ResumeFields,
  SubscriptionChange,
  SubscriptionChangeFields,
  SubscriptionFields,
  SubscriptionStart,
  WaitingChange,
} from './history.js';
export type { Meter, MeterAggregate, MeterFields, Plan, PlanBilling, PlanFields } from './plan.js';
export type { PlanPrice } from './price.js';
export type { SubscriptionStatus } from './standing.js';
export type { SubscriptionJSON } from './subscription-json.js';
export { Subscription, type SubscriptionType } from './subscription.js';
export type { AddOnJSON, MeterJSON, PlanJSON, PlanPriceJSON, SubscriptionDiscountJSON } from './terms-json.js';
export type { UsagePeriod, UsageRecord } from './usage.js';
