import { isFields, readFields } from '../../core/arguments.js';
import { isDecisiveOption } from '../../core/options.js';
import { isValue } from '../../core/value.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import type { BilledCharge } from './billed.js';
import type { UsageRecord } from './usage.js';

/** The options of `Subscription#charges`. */
export interface ChargesOptions<Code extends string = string, T extends BillingPoint = BillingPoint> {
  /** Records in any order, which are read once. Those outside the periods that fall due are passed over. */
  readonly usage?: Iterable<UsageRecord<T>> | undefined;
  /** The charges that were billed already, as objects or as their JSON. Those outside the interval are passed over. */
  readonly billed?: Iterable<BilledCharge<Code, T>> | undefined;
}

const OPTION_KEYS = ['usage', 'billed'] as const;

/**
 * As a callback, `charges` gets an index, a key or a row where the options go, and ignores it. But a list under any key
 * may be a misspelt `billed`, and to ignore that would bill twice.
 */
export function readChargesOptions(input: ChargesOptions | undefined): ChargesOptions {
  if (typeof input !== 'object' || input === null || isValue(input)) return {};
  const looksLikeOption = ([key, value]: [string, unknown]): boolean =>
    isDecisiveOption(key) || (typeof value === 'object' && value !== null && Symbol.iterator in value);
  const isRow =
    isFields(input) && !OPTION_KEYS.some((key) => key in input) && !Object.entries(input).some(looksLikeOption);
  return isRow ? {} : readFields(input, OPTION_KEYS);
}
