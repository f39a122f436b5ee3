import { readFields, readText } from '../core/arguments.js';
import { tagOf } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { invalidArgument, outOfRange, worded } from '../core/errors.js';
import { readJSON } from '../core/json.js';
import type { NarrowedType } from '../core/narrowing.js';
import { passedReadOptions } from '../core/options.js';
import { divideAndRound, type Rounding } from '../core/rounding.js';
import { decimalSchema, objectSchema, orNull, type Schema, schemaOf } from '../core/schema.js';
import { expected, show } from '../core/show.js';
import { type FromJSON, KEY, type Key, type Parse, type ReadOptions, Value } from '../core/value.js';
import { tenTo } from '../money/base/numeric.js';
import { isShare, notAShare, percentFactor } from '../money/base/percent-text.js';
import { jsonAmount } from '../money/currency/amount-forms.js';
import {
  type CodeOf,
  type Currency,
  type CurrencyLike,
  readCurrency,
  requireSameCurrency,
  storedCurrency,
} from '../money/currency/currency.js';
import { roundingOf, type RoundingOptions } from '../money/base/options.js';
import { narrowToCurrency } from '../money/internal/one-currency.js';
import { Money, moneyOf } from '../money/money.js';
import { type Percent, type PercentLike, readPercent } from '../money/percent.js';
import { readAmount, requireOrderedLimits, withinLimits } from './internal/amounts.js';
import { inField, inOptionalField } from './internal/field-errors.js';

/** What `Fee.of` takes. It needs `percent`, `fixed` or `minimum`. */
export interface FeeFields<Code extends string = string> {
  /** From 0% to 100% of the amount. */
  readonly percent?: PercentLike | undefined;
  /** Added to the percentage. */
  readonly fixed?: Money<Code> | null | undefined;
  /** The least that the whole fee can be. */
  readonly minimum?: Money<Code> | null | undefined;
  /** The most that the whole fee can be. */
  readonly maximum?: Money<Code> | null | undefined;
}

/** The JSON form of a `Fee`. The currency is null where the fee is only a percentage. */
export interface FeeJSON<Code extends string = string> {
  percent: `${string}%`;
  fixed: string | null;
  minimum: string | null;
  maximum: string | null;
  currency: Code | null;
}

const FIELD_NAMES = ['percent', 'fixed', 'minimum', 'maximum'] as const;
const FEE_TEXT = /^(\S+%)(?: \+ ([^,]+))?(?:, min ([^,]+))?(?:, max ([^,]+))?$/;
/** Room for a percentage and three amounts of the greatest length. */
const MAX_FEE_TEXT_LENGTH = 512;

/**
 * What a payment provider or a marketplace keeps of an amount: a percentage plus a fixed part, within limits.
 *
 * @example
 * const fee = Fee.of({ percent: '2.9%', fixed: Money.of('0.30', 'USD') });
 * fee.on(Money.of('100', 'USD')); // USD 3.20
 * fee.grossUp(Money.of('100', 'USD')); // USD 103.30
 */
export class Fee<Code extends string = string> extends Value {
  /** 0% where none was given. */
  declare readonly percent: Percent;
  declare readonly fixed: Money<Code> | null;
  declare readonly minimum: Money<Code> | null;
  declare readonly maximum: Money<Code> | null;

  /** @internal */
  constructor(key: Key, fields: Pick<Fee<Code>, (typeof FIELD_NAMES)[number]>) {
    super(key);
    this.percent = fields.percent;
    this.fixed = fields.fixed;
    this.minimum = fields.minimum;
    this.maximum = fields.maximum;
    Object.freeze(this);
  }

  /**
   * The amounts share one currency. A fee that is only a percentage works in any.
   *
   * @throws `INVALID_ARGUMENT` for a negative part, a percentage above 100, or a minimum above the maximum.
   */
  static of<Code extends string = string>(this: void, fields: FeeFields<Code>): Fee<Code> {
    const { percent, fixed, minimum, maximum } = readFields(fields, FIELD_NAMES);
    if ((percent ?? fixed ?? minimum ?? null) === null) {
      throw invalidArgument("A fee needs percent, fixed or minimum. For no fee, pass { percent: '0%' }.");
    }
    const currency = [fixed, minimum, maximum].find(Money.is)?.currency ?? null;
    const readPart = (amount: Money<Code>): Money<Code> => readAmount(amount, currency);
    const checked = {
      percent: inField('percent', () => readShare(percent ?? '0%')),
      fixed: inOptionalField('fixed', fixed, readPart),
      minimum: inOptionalField('minimum', minimum, readPart),
      maximum: inOptionalField('maximum', maximum, readPart),
    };
    requireOrderedLimits(checked);
    return new Fee(KEY, checked);
  }

  /** Reads the text form, such as `'2.9% + USD 0.30, min USD 1.00, max USD 12.00'`. Only the percentage is required. */
  static readonly parse: Parse<Fee> = (text, options?: ReadOptions) => {
    const given = passedReadOptions(options);
    const match = FEE_TEXT.exec(readText(text, 'INVALID_ARGUMENT', MAX_FEE_TEXT_LENGTH));
    if (!match) throw expected('a fee such as "2.9% + USD 0.30, min USD 1.00, max USD 12.00"', text);
    const [, percent, fixed, minimum, maximum] = match;
    return feeFromParts({ percent, fixed, minimum, maximum }, (amount) => Money.parse(amount, given));
  };

  /** Reads what `toJSON` wrote, and checks it as `of` does. Fields that are null may be left out. */
  static readonly fromJSON: FromJSON<Fee> = (input, options?: ReadOptions) => {
    const given = passedReadOptions(options);
    const json = readFields(readJSON<FeeJSON>(input, 'percent'), [...FIELD_NAMES, 'currency']);
    const currency = inOptionalField('currency', json.currency, (code) => storedCurrency(code, given));
    return feeFromParts(json, (amount) => {
      if (!currency) throw worded(invalidArgument('An amount needs the field currency too.'), 'needs a currency');
      return Money.of(jsonAmount(amount, currency), currency);
    });
  };

  /** The type of a record field or a column that holds fees in one currency, or that are only a percentage. */
  static in<T extends CurrencyLike>(this: void, currency: T): NarrowedType<Fee<CodeOf<T>>, FeeJSON> {
    return narrowToCurrency(Fee, readCurrency(currency));
  }

  /** Whether this is a Fee, also one from another copy of the package. */
  static is(this: void, input: unknown): input is Fee {
    return tagOf(input) === 'centime.Fee';
  }

  /** A Standard Schema that reads the JSON form. */
  static get schema(): Schema<FeeJSON, Fee> {
    const example: FeeJSON = { percent: '2.9%', fixed: '0.30', minimum: null, maximum: null, currency: 'USD' };
    return schemaOf(Fee, () =>
      objectSchema('Fee', 'A percentage plus a fixed amount, within limits', example, {
        percent: { type: 'string' },
        fixed: orNull(decimalSchema()),
        minimum: orNull(decimalSchema()),
        maximum: orNull(decimalSchema()),
        currency: orNull({ type: 'string' }),
      }),
    );
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<Fee> {
    return { currencyOf: ({ currency }) => currency };
  }

  get [Symbol.toStringTag](): 'centime.Fee' {
    return 'centime.Fee';
  }

  /** The currency of the fee's amounts, or null where it is only a percentage. */
  get currency(): Currency<Code> | null {
    return (this.fixed ?? this.minimum ?? this.maximum)?.currency ?? null;
  }

  /**
   * The fee on an amount, rounded once. On a small amount it can be more than the amount.
   *
   * @throws `INVALID_ARGUMENT` for a negative amount, since providers differ in what they give back on a refund.
   */
  on<Paid extends Code>(amount: Money<Paid>, options?: RoundingOptions): Money<Paid> {
    const { minor, currency } = readAmount(amount, this.currency);
    return moneyOf(feeOn(this, minor, roundingOf(options)), currency);
  }

  /**
   * The least amount to charge so that exactly `net` is left after the fee. `rounding` is that of the fee, as in `on`.
   *
   * @throws `OUT_OF_RANGE` for a fee of 100% without a maximum, which leaves nothing of any amount.
   */
  grossUp<Paid extends Code>(net: Money<Paid>, options?: RoundingOptions): Money<Paid> {
    const { minor, currency } = readAmount(net, this.currency);
    const rounding = roundingOf(options);
    // 'exact' would throw at the amounts that are only tried. It applies to the fee on the one that is found.
    const gross = leastGross(this, minor, rounding === 'exact' ? 'ceil' : rounding);
    return moneyOf(minor + feeOn(this, gross, rounding), currency);
  }

  /** Checks the currency, and narrows the type to it. A fee that is only a percentage passes for any. */
  as<T extends CurrencyLike>(currency: T): Fee<CodeOf<T>> {
    const wanted = readCurrency(currency);
    requireSameCurrency(wanted, this.currency ?? wanted);
    return this as Fee as Fee<CodeOf<T>>;
  }

  /** Text such as `'2.9% + USD 0.30, max USD 12.00'`. */
  toString(): string {
    const part = (lead: string, amount: Money | null): string => (amount ? lead + amount.toString() : '');
    const limits = part(', min ', this.minimum) + part(', max ', this.maximum);
    return this.percent.toString() + part(' + ', this.fixed) + limits;
  }

  /** The parts as text, with null for those that were not given, and the currency once. */
  toJSON(): FeeJSON<Code> {
    return {
      percent: this.percent.toString(),
      fixed: this.fixed?.amount ?? null,
      minimum: this.minimum?.amount ?? null,
      maximum: this.maximum?.amount ?? null,
      currency: this.currency?.code ?? null,
    };
  }
}

function readShare(input: PercentLike): Percent {
  const percent = readPercent(input);
  if (isShare(percentFactor(percent))) return percent;
  throw notAShare(expected('a percentage from 0% to 100%', input));
}

function feeFromParts(
  parts: { percent: string | undefined } & Record<'fixed' | 'minimum' | 'maximum', string | null | undefined>,
  readMoney: (amount: string) => Money,
): Fee {
  return Fee.of({
    percent: parts.percent,
    fixed: inOptionalField('fixed', parts.fixed, readMoney),
    minimum: inOptionalField('minimum', parts.minimum, readMoney),
    maximum: inOptionalField('maximum', parts.maximum, readMoney),
  });
}

function feeOn(fee: Fee, minor: bigint, rounding: Rounding): bigint {
  const { units, scale } = percentFactor(fee.percent);
  const fixed = fee.fixed?.minor ?? 0n;
  return withinLimits(divideAndRound(minor * units + fixed * tenTo(scale), tenTo(scale), rounding), fee);
}

/** Finds the least amount that leaves `net`, by halving. A larger amount never leaves less than a smaller one. */
function leastGross(fee: Fee, net: bigint, rounding: Rounding): bigint {
  let low = net;
  let high = enoughToLeave(fee, net);
  while (low < high) {
    const middle = (low + high) / 2n;
    if (middle - feeOn(fee, middle, rounding) >= net) high = middle;
    else low = middle + 1n;
  }
  return low;
}

/** An amount that leaves at least `net`, however the fee is rounded. */
function enoughToLeave(fee: Fee, net: bigint): bigint {
  if (fee.maximum) return net + fee.maximum.minor;
  const { units, scale } = percentFactor(fee.percent);
  const kept = tenTo(scale) - units;
  if (kept === 0n) throw outOfRange(`${show(fee)} leaves nothing of any amount. Give it a maximum.`);
  const needed = net + (fee.fixed?.minor ?? 0n) + (fee.minimum?.minor ?? 0n);
  return divideAndRound(needed * tenTo(scale), kept, 'ceil');
}
