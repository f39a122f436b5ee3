export { type Attempt, attempt, CentimeError, type ErrorCode } from '../../core/errors.js';
export { anyBillingCycle, anyFee, anyPaymentTerms, anyTieredPrice, anyTimeline } from './billing.js';
export { anyCurrency, type InCurrency } from './currency.js';
export * from './invoice.js';
export * from './money.js';
export { TestClock } from './test-clock.js';
export * from './time.js';
export { anySubscription, type AnySubscriptionOptions } from './subscription.js';
