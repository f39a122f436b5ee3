import type { Locale } from '../../core/intl.js';
import { roundingIn } from '../../core/rounding.js';
import { writeDecimal } from '../../money/base/numeric.js';
import type { RoundingOptions } from '../../money/base/options.js';
import type { MoneyJSON } from '../../money/currency/amount-forms.js';
import type { CodeOf, CurrencyLike } from '../../money/currency/currency.js';
import { amountToMinor } from '../../money/currency/minor-units.js';
import { type AmountFormatOptions, forIntl } from '../../money/locale/format-options.js';
import { formatAmount } from '../../money/locale/format.js';
import { type ParseLocaleOptions, parseLocaleMoney } from '../../money/locale/parse-amount.js';
import { type CurrenciesOptions, type MoneyInput, readAmount, withoutCurrencies, writeAmount } from './stored-money.js';

/**
 * Formats with every digit, at any size, unless the options ask for fewer.
 *
 * @example
 * formatMoney({ amount: '1234.5', currency: 'USD' }, 'en-US'); // $1,234.50
 * @throws `EXCESS_PRECISION` for more decimals than the currency has, as the JSON of a Price may have.
 */
export function formatMoney(
  amount: MoneyInput,
  locale: Locale,
  options?: AmountFormatOptions & CurrenciesOptions,
): string {
  const { minor, currency } = readAmount(amount, options);
  return formatAmount(writeDecimal(minor, currency.digits), currency, locale, forIntl(withoutCurrencies(options)));
}

/**
 * Reads an amount as people type it, as `Money.parseLocale` does.
 *
 * @example
 * parseMoney('1.234,50 €', { locale: 'de-DE' }).amount; // 1234.50
 * @throws `AMBIGUOUS_INPUT` if the separators contradict the locale, or if the currency cannot be told.
 */
export function parseMoney<T extends CurrencyLike = string>(
  text: string,
  options: ParseLocaleOptions<T> & RoundingOptions,
): MoneyJSON<CodeOf<T>> {
  const [amount, currency] = parseLocaleMoney(text, options);
  return writeAmount(amountToMinor(amount, currency, roundingIn(options, 'exact')), currency);
}
