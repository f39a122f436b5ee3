// What an invoice is made from, and the checks on it that need no arithmetic.
import { readChoice, readFields, readFlag } from '../../core/arguments.js';
import { invalidArgument, worded } from '../../core/errors.js';
import { type Rounding, roundingIn, ROUNDINGS } from '../../core/rounding.js';
import { show } from '../../core/show.js';
import type { Numeric } from '../../money/base/numeric.js';
import {
  cashRounding,
  type CodeOf,
  type Currency,
  type CurrencyLike,
  readCurrency,
} from '../../money/currency/currency.js';
import { Money, moneyOf, readMoney, readStep } from '../../money/money.js';
import { errorAt, inField, mapItems } from '../internal/field-errors.js';
import { type AdjustmentFields, type AdjustmentInput, type CheckedAdjustment, readAdjustment } from './adjustments.js';
import { unlessExact } from './arithmetic.js';
import { type CheckedCoupon, type CouponInput, readCoupons } from './coupons.js';
import { isGiven } from './field-readers.js';
import { type CheckedLine, type LineFields, type LineInput, readLine, requireUntaxed } from './lines.js';
import { TAX_ROUNDINGS, type TaxRounding, type TaxRules } from './tax-ledger.js';
import { TaxReader } from './taxes.js';

/** What `Invoice.of` takes. */
export interface InvoiceInput<T extends CurrencyLike = CurrencyLike> {
  readonly currency: T;
  readonly lines: Iterable<LineInput<NoInfer<CodeOf<T>>>>;
  /** What comes off the whole invoice, such as a rebate. */
  readonly allowances?: Iterable<AdjustmentInput<NoInfer<CodeOf<T>>>> | undefined;
  /** Applied in order after the allowances, each to what is left. They never make an invoice negative. */
  readonly coupons?: Iterable<CouponInput<NoInfer<CodeOf<T>>>> | undefined;
  /** What is added to the whole invoice, such as shipping. */
  readonly charges?: Iterable<AdjustmentInput<NoInfer<CodeOf<T>>>> | undefined;
  /** Whether prices, allowances and charges are shelf prices. Gross is then exactly their sum. */
  readonly pricesIncludeTax?: boolean | undefined;
  /** Where tax is rounded. The default is `'category'`. */
  readonly taxRounding?: TaxRounding | undefined;
  /** How amounts are rounded. The default is `'halfExpand'`. */
  readonly rounding?: Rounding | undefined;
  /** Another name for `rounding`. */
  readonly roundingMode?: Rounding | undefined;
  /** How tax is rounded. The default is the same as `rounding`. */
  readonly taxRoundingMode?: Rounding | undefined;
  /** What has been paid already. It comes off `due`, and changes no tax. */
  readonly prepaid?: Money<NoInfer<CodeOf<T>>> | null | undefined;
  /** Rounds `due` to a step such as `'0.05'`, or with `'cash'` to the currency's smallest coin. */
  readonly roundDueTo?: Numeric | Money<NoInfer<CodeOf<T>>> | null | undefined;
  /** How `due` is rounded to its step. The default is the currency's rule for `'cash'`, and otherwise `rounding`. */
  readonly dueRoundingMode?: Rounding | null | undefined;
  /** What to add to `due`, where another system has rounded it. Give this or `roundDueTo`. */
  readonly roundingAmount?: Money<NoInfer<CodeOf<T>>> | null | undefined;
}

/** An {@link InvoiceInput} in which every line has a price, every allowance and charge an amount, and each one tax. */
export interface InvoiceFields<T extends CurrencyLike = CurrencyLike> extends InvoiceInput<T> {
  readonly lines: Iterable<LineFields<NoInfer<CodeOf<T>>>>;
  readonly allowances?: Iterable<AdjustmentFields<NoInfer<CodeOf<T>>>> | undefined;
  readonly charges?: Iterable<AdjustmentFields<NoInfer<CodeOf<T>>>> | undefined;
}

/** What decides an invoice's net and tax. An `Invoice` has these fields too. */
export interface Billable extends TaxRules {
  readonly currency: Currency;
  readonly lines: readonly CheckedLine[];
  readonly allowances: readonly CheckedAdjustment[];
  /** Never an empty list. */
  readonly coupons?: readonly CheckedCoupon[] | undefined;
  readonly charges: readonly CheckedAdjustment[];
}

/** Both are null, or neither. */
interface DueRounding {
  readonly roundDueTo: Money | null;
  readonly dueRoundingMode: Rounding | null;
}

export interface CheckedInvoice extends Billable, DueRounding {
  readonly prepaid: Money;
  readonly roundingAmount: Money;
}

const KEYS = [
  'currency',
  'lines',
  'allowances',
  'coupons',
  'charges',
  'pricesIncludeTax',
  'taxRounding',
  'rounding',
  'roundingMode',
  'taxRoundingMode',
  'prepaid',
  'roundDueTo',
  'dueRoundingMode',
  'roundingAmount',
] as const;

export function readInvoiceFields(input: InvoiceInput): CheckedInvoice {
  const { allowances = [], charges = [] } = readFields(input, KEYS);
  const currency = inField('currency', () => readCurrency(input.currency));
  const { pricesIncludeTax, taxRounding, rounding, taxRoundingMode } = readRules(input);
  const taxReader = new TaxReader();
  const { prepaid, roundingAmount, roundDueTo, dueRoundingMode } = readPayment(input, currency, rounding);
  const ids = new Set<string>();
  const lines = mapItems('lines', input.lines, (item) => {
    const line = readLine(item, currency, rounding, taxReader);
    if (input.pricesIncludeTax === undefined) requireUntaxed(item);
    if (line.id !== null) claimId(line.id, ids);
    return line;
  });
  const coupons = input.coupons === undefined ? [] : readCoupons(input.coupons, currency, ids);
  return {
    currency,
    pricesIncludeTax,
    taxRounding,
    rounding,
    taxRoundingMode,
    prepaid,
    roundingAmount,
    roundDueTo,
    dueRoundingMode,
    lines,
    allowances: mapItems('allowances', allowances, (item) => readAdjustment('allowances', item, currency, taxReader)),
    coupons: coupons.length > 0 ? coupons : undefined,
    charges: mapItems('charges', charges, (item) => readAdjustment('charges', item, currency, taxReader)),
  };
}

function readRules(input: InvoiceInput): TaxRules {
  const rounding = inField('rounding', () => roundingIn(input));
  return {
    pricesIncludeTax: inField('pricesIncludeTax', () => readFlag('pricesIncludeTax', input.pricesIncludeTax)),
    taxRounding: readOption(input, 'taxRounding', TAX_ROUNDINGS, 'category'),
    rounding,
    taxRoundingMode: readOption(input, 'taxRoundingMode', ROUNDINGS, rounding),
  };
}

function readOption<T extends string>(
  input: InvoiceInput,
  name: keyof InvoiceInput,
  choices: readonly T[],
  fallback: T,
): T {
  return input[name] === undefined ? fallback : inField(name, () => readChoice(name, input[name], choices));
}

function readPayment(
  input: InvoiceInput,
  currency: Currency,
  rounding: Rounding,
): Omit<CheckedInvoice, keyof Billable> {
  const zero = Money.zero(currency);
  return {
    prepaid: inField('prepaid', () => readMoney(input.prepaid ?? zero).as(currency)),
    roundingAmount: inField('roundingAmount', () => readMoney(input.roundingAmount ?? zero).as(currency)),
    ...readDueRounding(input, currency, rounding),
  };
}

/** `'cash'` is held as today's step and mode, so that a stored invoice keeps its total when a coin is withdrawn. */
function readDueRounding(input: InvoiceInput, currency: Currency, rounding: Rounding): DueRounding {
  const { roundDueTo, dueRoundingMode, roundingAmount } = input;
  if (!isGiven(roundDueTo)) {
    if (!isGiven(dueRoundingMode)) return { roundDueTo: null, dueRoundingMode: null };
    const error = invalidArgument('There is no step to round to. Pass roundDueTo too.');
    throw errorAt(['dueRoundingMode'], worded(error, 'needs a step to round to'));
  }
  if (isGiven(roundingAmount)) {
    const error = invalidArgument('Give either roundDueTo, which calculates the rounding amount, or roundingAmount.');
    throw errorAt(['roundingAmount'], worded(error, 'cannot be combined with a step to round to'));
  }
  const isCash = roundDueTo === 'cash';
  const step = inField('roundDueTo', () => readStep(isCash ? currency.cashStep : roundDueTo, currency));
  const mode = isCash ? cashRounding(currency) : unlessExact(rounding);
  return {
    roundDueTo: moneyOf(step, currency),
    dueRoundingMode: readOption(input, 'dueRoundingMode', ROUNDINGS, mode),
  };
}

function claimId(id: string, ids: Set<string>): void {
  if (ids.has(id)) {
    const error = invalidArgument(`An earlier line has the id ${show(id)}. Give each line its own.`);
    throw errorAt(['id'], worded(error, 'must differ from the ids of the other lines'));
  }
  ids.add(id);
}
