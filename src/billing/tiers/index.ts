export type { Tier, TierFields, TierMode } from './tier.js';
export type { TieredPriceJSON } from './tiered-price-json.js';
export type { TieredPriceFields } from './tiered-price-fields.js';
export { type TierBreakdownRow, TieredPrice } from './tiered-price.js';
