import { readIterable } from '../core/arguments.js';
import { hasType } from '../core/brand.js';
import type { Descriptor } from '../core/descriptor.js';
import { clamped, greatest, least } from '../core/extremes.js';
import { type Locale, localeOrHost } from '../core/intl.js';
import { passedReadOptions, refuseOptions } from '../core/options.js';
import type { Order } from '../core/order.js';
import { type Schema, schemaOf, textSchema } from '../core/schema.js';
import { type FromJSON, KEY, type Key, type Parse, type ReadOptions } from '../core/value.js';
import { divisionByZero } from './base/errors.js';
import {
  compareCanonical,
  difference,
  HUNDRED,
  negation,
  ONE,
  product,
  quotient,
  signOf,
  sum,
} from './base/fixed-point.js';
import {
  type BsonNumber,
  canonicalDecimal,
  type FixedPoint,
  type Numeric,
  readFixedPoint,
  writeCanonical,
} from './base/numeric.js';
import { type DecimalsOptions, divideDecimal, readDecimalsOptions } from './base/options.js';
import { beforeSign, hasPercentSign, numberOf, percentFixedPoint } from './base/percent-text.js';
import { Comparable } from './internal/comparable.js';
import { type AmountFormatOptions, forIntl } from './locale/format-options.js';
import { formatPercent, formatPercentToParts } from './locale/format.js';
import { parseLocalePercent, type ParsePercentOptions } from './locale/parse-percent.js';

/** A `Percent`, or text such as `'19%'`. Never a bare number, which could mean 19 or 0.19. */
export type PercentLike = Percent | string;

const ROUND_ADVICE = 'It is exact. To round the result, call round({ decimals }).';

/**
 * An exact percentage. It may be negative or above 100.
 *
 * @example
 * Percent.of('19%').plus('2.5%'); // 21.5%
 */
export class Percent extends Comparable<PercentLike> {
  /** The number before the percent sign: `'19'` for 19%. */
  declare readonly value: string;
  /** @hidden Only a type, from which rows get theirs. */
  declare readonly '~columns': { ordering: 'percent'; sortKeys: { percent: 'percent' } };

  /** @internal */
  constructor(key: Key, value: string) {
    super(key);
    this.value = value;
    Object.freeze(this);
  }

  /**
   * Takes the number before the percent sign, with or without the sign. For 0.19, use `fromFraction`.
   *
   * @example
   * Percent.of(19); // 19%
   * Percent.of('7.70%'); // 7.7%
   */
  static of(this: void, value: Numeric | BsonNumber): Percent;
  static of(this: void, value: Numeric | BsonNumber, options?: unknown): Percent {
    refuseOptions('Percent.of', options, ROUND_ADVICE);
    return new Percent(KEY, canonicalDecimal(hasPercentSign(value) ? beforeSign(value) : value, 0, 'Percent'));
  }

  /**
   * Takes a share of one, in which 1 is 100%.
   *
   * @example
   * Percent.fromFraction('0.19'); // 19%
   */
  static fromFraction(this: void, fraction: Numeric | BsonNumber): Percent;
  static fromFraction(this: void, fraction: Numeric | BsonNumber, options?: unknown): Percent {
    refuseOptions('Percent.fromFraction', options, ROUND_ADVICE);
    return percentFrom(product(readFixedPoint(fraction), HUNDRED));
  }

  /** 0%. */
  static zero(this: void): Percent {
    return new Percent(KEY, '0');
  }

  /** Reads the text form, such as `'19%'`. Text without the sign throws `INVALID_AMOUNT`. */
  static readonly parse: Parse<Percent> = (text, options?: ReadOptions) => readStoredPercent(text, options);

  /**
   * Reads a percentage as people type it, or as `format` prints it.
   *
   * @example
   * Percent.parseLocale('5,5 %', { locale: 'fr-FR' }); // 5.5%
   * @throws `INVALID_AMOUNT` without a percent sign, and `AMBIGUOUS_INPUT` if the separators contradict the locale.
   */
  static parseLocale(this: void, text: string, options: ParsePercentOptions): Percent {
    return Percent.of(parseLocalePercent(text, options));
  }

  /** Reads the JSON form, which is the text form. A bare number throws `INVALID_AMOUNT`. */
  static readonly fromJSON: FromJSON<Percent> = (json, options?: ReadOptions) => readStoredPercent(json, options);

  /** Adds up percentage points. An empty list gives 0%. */
  static sum(this: void, percents: Iterable<PercentLike>): Percent {
    let total = Percent.zero();
    for (const percent of readIterable('percentages', percents)) total = total.plus(percent);
    return total;
  }

  /** The lowest of at least one percentage. */
  static min(this: void, ...percents: PercentLike[]): Percent {
    return least(percents.map(readPercent), Percent.compare);
  }

  /** The highest of at least one percentage. */
  static max(this: void, ...percents: PercentLike[]): Percent {
    return greatest(percents.map(readPercent), Percent.compare);
  }

  /** Whether this is a Percent, also one from another copy of the package. Text such as `'19%'` is not. */
  static is(this: void, input: unknown): input is Percent {
    return hasType(input, Percent, 'centime.Percent');
  }

  /** Orders by size, for `sort`: 7% comes before 19%. */
  static compare(this: void, a: PercentLike, b: PercentLike): Order {
    return compareCanonical(readPercent(a).value, readPercent(b).value);
  }

  /** A Standard Schema that reads text such as `'19%'` into a Percent. */
  static get schema(): Schema<string, Percent> {
    return schemaOf(Percent, () => textSchema('Percent', 'A percentage', '19%'));
  }

  /** @internal */
  static get '~descriptor'(): Descriptor<Percent> {
    return {
      typed: { kind: 'percent', read: Percent.parseLocale },
      ordering: { kind: 'percent', cellOf: ({ value }) => Number(value) },
      sortKeys: { percent: { kind: 'percent', partOf: (value) => value } },
    };
  }

  get [Symbol.toStringTag](): 'centime.Percent' {
    return 'centime.Percent';
  }

  /** -1 below zero, 0 at zero, and 1 above. */
  get sign(): -1 | 0 | 1 {
    return signOf(pointsOf(this));
  }

  /** Adds percentage points: 10% plus 5% is 15%. */
  plus(other: PercentLike): Percent {
    return percentFrom(sum(pointsOf(this), pointsOf(other)));
  }

  /** Subtracts percentage points: 100% minus 15% is 85%. */
  minus(other: PercentLike): Percent {
    return percentFrom(difference(pointsOf(this), pointsOf(other)));
  }

  /** Multiplies exactly. For a percentage of a percentage, pass the other's `toFraction()`. */
  times(factor: Numeric): Percent;
  times(factor: Numeric, options?: unknown): Percent {
    refuseOptions('times', options, ROUND_ADVICE);
    return percentFrom(product(pointsOf(this), readFixedPoint(factor)));
  }

  /**
   * Divides exactly, or to `decimals` where they are given.
   *
   * @example
   * Percent.of(5).dividedBy(12, { decimals: 4 }); // 0.4167%
   * @throws `EXCESS_PRECISION` if no decimal is exact and `decimals` is left out.
   */
  dividedBy(divisor: Numeric, options?: DecimalsOptions): Percent {
    return percentFrom(divideDecimal(this, pointsOf(this), divisor, options));
  }

  /**
   * Rounds the number before the sign, by default to a whole one, with ties away from zero.
   *
   * @example
   * Percent.of('8.875').round({ decimals: 2 }); // 8.88%
   */
  round(options?: DecimalsOptions): Percent {
    const { decimals = 0, rounding } = readDecimalsOptions(options);
    return percentFrom(quotient(pointsOf(this), ONE, decimals, rounding));
  }

  /** The percentage with the other sign. Zero stays zero. */
  negated(): Percent {
    return percentFrom(negation(pointsOf(this)));
  }

  /** The percentage without its minus sign. */
  abs(): Percent {
    return this.isNegative() ? this.negated() : this;
  }

  /** This percentage, or the bound that it is beyond. Throws if `min` is above `max`. */
  clamp(min: PercentLike, max: PercentLike): Percent {
    return clamped<Percent>(this, readPercent(min), readPercent(max), Percent.compare);
  }

  /** Whether this is exactly 0%. */
  isZero(): boolean {
    return this.value === '0';
  }

  /** Whether this is above zero. */
  isPositive(): boolean {
    return this.sign > 0;
  }

  /** Whether this is below zero. */
  isNegative(): boolean {
    return this.sign < 0;
  }

  /** @internal */
  compareTo(other: PercentLike): Order {
    return compareCanonical(this.value, readPercent(other).value);
  }

  /** Whether `other` is a Percent of the same size. Text such as `'19%'` is not. Never throws. */
  override equals(other: unknown): boolean {
    return Percent.is(other) && this.value === other.value;
  }

  /**
   * The share of one as exact decimal text, which `times` takes as a factor.
   *
   * @example
   * Percent.of(19).toFraction(); // 0.19
   */
  toFraction(): string {
    return writeCanonical(percentFixedPoint(this));
  }

  /** Formats with every digit, unless the options ask for fewer. */
  format(locale: Locale, options?: AmountFormatOptions): string {
    return formatPercent(this.value, locale, forIntl(options));
  }

  /** The pieces of what `format` prints, for styling the sign or the decimals. */
  formatToParts(locale: Locale, options?: AmountFormatOptions): Intl.NumberFormatPart[] {
    return formatPercentToParts(this.value, locale, forIntl(options));
  }

  /** Like `format`, in the host's locale where none is given. */
  override toLocaleString(locale?: Locale, options?: AmountFormatOptions): string {
    return this.format(localeOrHost(locale), options);
  }

  /** The text form, such as `'7.7%'`, without trailing zeros. */
  toString(): `${string}%` {
    return `${this.value}%`;
  }

  /** The text form, which keeps the sign so that it cannot be taken for a fraction. */
  toJSON(): `${string}%` {
    return this.toString();
  }
}

function percentFrom(points: FixedPoint): Percent {
  return new Percent(KEY, writeCanonical(points));
}

/** The number before the sign. */
function pointsOf(percent: PercentLike): FixedPoint {
  return readFixedPoint(percent instanceof Percent ? percent.value : numberOf(percent));
}

function readStoredPercent(text: unknown, options: ReadOptions | undefined): Percent {
  // A percentage needs none of the options, but a value that holds one passes its own on.
  void passedReadOptions(options);
  return new Percent(KEY, canonicalDecimal(beforeSign(text), 0, 'Percent'));
}

/** Reads a percent parameter. */
export function readPercent(input: unknown): Percent {
  return input instanceof Percent ? input : new Percent(KEY, canonicalDecimal(numberOf(input)));
}

/** What share of a whole a part is, by default to two decimals. `owner` is the part, for a message. */
export function shareOf(
  owner: unknown,
  part: FixedPoint,
  whole: FixedPoint,
  options: DecimalsOptions | undefined,
): Percent {
  const { decimals = 2, rounding } = readDecimalsOptions(options);
  if (signOf(whole) === 0) throw divisionByZero(owner);
  return percentFrom(quotient(product(part, HUNDRED), whole, decimals, rounding));
}
