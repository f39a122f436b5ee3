export * from '../core/index.js';
export { BillingCycle, type BillingCycleJSON } from './billing-cycle.js';
export { Fee, type FeeFields, type FeeJSON } from './fee.js';
export { interest, type InterestOptions } from './interest.js';
export type { DayCount } from './internal/day-count.js';
export type { BillingPoint } from './internal/narrowed-type.js';
export * from './invoice/index.js';
export { type AmountDueOptions, PaymentTerms, type PaymentTermsFields } from './payment-terms.js';
export {
  changePlan,
  type PlanChange,
  type PlanChangeLines,
  prorate,
  prorateAcross,
  type ProrateOptions,
} from './proration.js';
export * from './subscription/index.js';
export * from './tiers/index.js';
export { type JsonReader, Timeline, type TimelineEntry, type TimelineJSON, type TimelineSegment } from './timeline.js';
