// The text and JSON forms that Money, Price and ExactMoney share: an amount with a currency code.
import { readJSON } from '../core/json.js';
import { readText } from '../core/limits.js';
import { decimalSchema, type JsonSchema, objectSchema } from '../core/schema.js';
import type { ReadOptions } from '../core/value.js';
import { type Currency, storedCurrency } from './currency.js';
import { invalidAmount } from './errors.js';

/** The JSON form of `Money`, `Price` and `ExactMoney`. */
export interface MoneyJSON<Code extends string = string> {
  amount: string;
  currency: Code;
}

export function splitText(text: unknown, options: ReadOptions | undefined): [amount: string, currency: Currency] {
  const match = /^(\d*[a-z][a-z\d]*)\s+(\S+)$/i.exec(readText(text, 'INVALID_AMOUNT'));
  if (!match) throw invalidAmount(text, 'is not of the form "USD 19.99". For typed text, use parseLocale.');
  return [match[2] as string, storedCurrency(match[1], options)];
}

export function splitJSON(json: unknown, options: ReadOptions | undefined): [amount: string, currency: Currency] {
  const { amount, currency } = readJSON<MoneyJSON>(json, 'amount', 'currency');
  // JSON.parse has already rounded such a number, and a float has room for 15 digits.
  if (typeof amount === 'number' && Math.abs(amount) >= 1e13) {
    throw invalidAmount(amount, 'came as a JSON number, which may have lost digits. Send the amount as text.');
  }
  return [amount, storedCurrency(currency, options)];
}

export function amountSchema(
  title: string,
  description: string,
  example: string,
  amount: JsonSchema = decimalSchema(),
): JsonSchema {
  const properties = { amount, currency: { type: 'string' } };
  return objectSchema(title, description, { amount: example, currency: 'USD' }, properties);
}
