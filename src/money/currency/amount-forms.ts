// The text and JSON forms that Money, Price and ExactMoney share: an amount with a currency code.
import { worded } from '../../core/errors.js';
import { readJSON } from '../../core/json.js';
import { readText } from '../../core/arguments.js';
import { decimalSchema, type JsonSchema, objectSchema } from '../../core/schema.js';
import type { ReadOptions } from '../../core/value.js';
import type { CurrencyState } from './currency-state.js';
import { invalidAmount } from '../base/errors.js';
import { decimalsOf } from '../base/numeric.js';
import { FLOAT_DIGITS } from '../base/small-decimal.js';

/** The JSON form of `Money`, `Price` and `ExactMoney`. */
export interface MoneyJSON<Code extends string = string> {
  /** Decimal text, such as `'19.99'`. ExactMoney may have a fraction, such as `'10/3'`. */
  amount: string;
  currency: Code;
}

/** Finds the currency that a stored code names. */
type CodeReader<Unit> = (code: unknown, options: ReadOptions | undefined) => Unit;

const FLOAT_FRACTION_BITS = 52;
/** Below this size, a float keeps the four decimals that an ISO currency has at most. */
const LARGE_AMOUNT = 1e11;

/** Takes apart text such as "USD 19.99". The amount is not checked yet. */
export function splitText<Unit>(
  text: unknown,
  readCode: CodeReader<Unit>,
  options: ReadOptions | undefined,
): [amount: string, currency: Unit] {
  const match = /^(\d*[a-z][a-z\d]*)\s+(\S+)$/i.exec(readText(text, 'INVALID_AMOUNT'));
  if (!match) throw invalidAmount(text, 'is not of the form "USD 19.99". For typed text, use Money.parseLocale.');
  return [match[2] as string, readCode(match[1], options)];
}

/** Takes apart `{ amount, currency }`. The amount is not checked yet. */
export function splitJSON<Unit extends CurrencyState>(
  json: unknown,
  readCode: CodeReader<Unit>,
  options: ReadOptions | undefined,
): [amount: string, currency: Unit] {
  const { amount, currency } = readJSON<MoneyJSON>(json, 'amount', 'currency');
  const unit = readCode(currency, options);
  return [jsonAmount(amount, unit), unit];
}

/** Lets an amount through, unless it came as a number that `JSON.parse` may have rounded. */
export function jsonAmount(amount: string, { digits }: CurrencyState): string {
  if (typeof amount !== 'number' || !mayBeRounded(Math.abs(amount), digits)) return amount;
  const error = invalidAmount(amount, 'came as a JSON number, which may have lost digits. Send the amount as text.');
  throw worded(error, 'has too many digits for a JSON number, and must be sent as text');
}

function mayBeRounded(size: number, digits: number): boolean {
  const spacing = 2 ** (Math.floor(Math.log2(size)) - FLOAT_FRACTION_BITS);
  if (size >= LARGE_AMOUNT) return spacing * 10 ** Math.max(digits, decimalsOf(String(size))) > 1;
  // Here floats are too coarse only for a currency of many decimals, in which a short number such as 0.1 is still meant.
  return spacing * 10 ** digits > 1 && Number(size.toPrecision(FLOAT_DIGITS)) !== size;
}

/** The JSON Schema of `{ amount, currency }`. */
export function amountSchema(
  title: string,
  description: string,
  example: string,
  amount: JsonSchema = decimalSchema(),
): JsonSchema {
  const properties = { amount, currency: { type: 'string' } };
  return objectSchema(title, description, { amount: example, currency: 'USD' }, properties);
}
