import { outOfRange } from '../../core/errors.js';
import { readText } from '../../core/arguments.js';
import { MAX_DECIMALS, MAX_INTEGER_DIGITS } from '../../core/limits.js';
import { divisionByZero, numberOutOfRange } from './errors.js';
import { abs, canonicalDecimal, readFactor, tenTo, writeDecimal } from './numeric.js';

/** An exact number in lowest terms, with a positive denominator. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** Keeps the text of a fraction, with its currency, within the text limit. */
const MAX_TERM_DIGITS = 115;

/** Euclid's algorithm, for numbers that are not negative. */
export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

/** Reduces a fraction to lowest terms, and checks it against the limits. The denominator must not be zero. */
export function fraction(numerator: bigint, denominator: bigint): Fraction {
  const common = greatestCommonDivisor(abs(numerator), abs(denominator));
  const divisor = denominator < 0n ? -common : common;
  const result = { numerator: numerator / divisor, denominator: denominator / divisor };
  if (abs(result.numerator) >= result.denominator * tenTo(MAX_INTEGER_DIGITS)) throw numberOutOfRange('The result');
  if (abs(result.numerator) >= tenTo(MAX_TERM_DIGITS) || result.denominator >= tenTo(MAX_TERM_DIGITS)) {
    throw outOfRange(`The exact fraction needs more than ${MAX_TERM_DIGITS} digits. Round earlier in the chain.`);
  }
  return result;
}

/** A numeric as a fraction. */
export function fractionOf(numeric: unknown): Fraction {
  const { units, scale } = readFactor(numeric);
  return fraction(units, tenTo(scale));
}

/** Reads a numeric, or text such as "10/3". */
export function readFraction(input: unknown): Fraction {
  const terms = typeof input === 'string' ? /^(-?\d+)\/(\d+)$/.exec(readText(input, 'INVALID_AMOUNT')) : null;
  if (!terms) return fractionOf(input);
  const denominator = BigInt(terms[2] as string);
  if (denominator === 0n) throw divisionByZero(terms[1]);
  return fraction(BigInt(terms[1] as string), denominator);
}

/** Writes a decimal where one within the limits is exact, and otherwise text such as "10/3". */
export function writeFraction({ numerator, denominator }: Fraction, minDecimals = 0): string {
  const scaled = numerator * tenTo(MAX_DECIMALS);
  if (scaled % denominator !== 0n) return `${numerator}/${denominator}`;
  return canonicalDecimal(writeDecimal(scaled / denominator, MAX_DECIMALS), minDecimals);
}

/** The sum, in lowest terms. */
export function add(a: Fraction, b: Fraction): Fraction {
  return fraction(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
}

/** The product, in lowest terms. */
export function multiply(a: Fraction, b: Fraction): Fraction {
  return fraction(a.numerator * b.numerator, a.denominator * b.denominator);
}

/** The quotient, in lowest terms. `b` must not be zero. */
export function divide(a: Fraction, b: Fraction): Fraction {
  return fraction(a.numerator * b.denominator, a.denominator * b.numerator);
}

/** Text such as "1.5" or "10/3" as a float, for a column that is only sorted by. */
export function toFloat(text: string): number {
  const [numerator, denominator = '1'] = text.split('/');
  return Number(numerator) / Number(denominator);
}
