// The decimals in which payment providers count, where they differ from ISO 4217. docs/pricing.md names the sources.
import { readChoice } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import { readDecimalCount } from '../base/numeric.js';
import type { CurrencyState } from './currency-state.js';

/** A payment provider whose way of counting minor units is known. */
export type PaymentProvider = 'stripe' | 'adyen';

const PROVIDERS: readonly PaymentProvider[] = ['stripe', 'adyen'];

const OTHER_DIGITS: Readonly<Record<PaymentProvider, Readonly<Record<string, number>>>> = {
  stripe: { ISK: 2, MGA: 0, UGX: 2 },
  adyen: { CLP: 2, CVE: 0, IDR: 0, ISK: 2 },
};

/** The decimals that another system counts a currency in: as given, or the provider's, or the currency's own. */
export function digitsIn(
  options: { readonly digits?: unknown; readonly provider?: unknown },
  currency: CurrencyState,
): number {
  const { digits, provider } = options;
  if (provider === undefined) return digits === undefined ? currency.digits : readDecimalCount('digits', digits);
  if (digits !== undefined) throw invalidArgument('digits and provider both say how to count. Pass only one.');
  return OTHER_DIGITS[readChoice('provider', provider, PROVIDERS)][currency.code] ?? currency.digits;
}
