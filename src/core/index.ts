export { attempt, CentimeError, type Attempt, type ErrorCode, type IssueParams } from './errors.js';
export type { Locale } from './intl.js';
export type { NarrowedType } from './narrowing.js';
export type { Order } from './order.js';
export type { Rounding, RoundingMode } from './rounding.js';
export type { Issue, JsonSchema, Schema } from './schema.js';
export type { FromJSON, Meta, Parse, ReadOptions, Value, ValueType } from './value.js';
