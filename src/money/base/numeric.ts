// Reads a caller's numbers exactly, and writes them as decimal text.
import type { Decimal } from 'decimal.js';
import { readText, withoutNegativeZero } from '../../core/arguments.js';
import { memoize } from '../../core/cache.js';
import { invalidArgument, outOfRange, worded } from '../../core/errors.js';
import { MAX_DECIMALS, MAX_INTEGER_DIGITS } from '../../core/limits.js';
import { isPlainObject } from '../../core/plain-data.js';
import { show } from '../../core/show.js';
import { invalidAmount, numberOutOfRange } from './errors.js';
import { FLOAT_DIGITS, isCanonical, scanDecimal, shiftLeft, toBigInt, writeSmallDecimal } from './small-decimal.js';

export { toBigInt };

/** A decimal string (an exponent is allowed), a bigint, a decimal.js value, or a number, read as it prints. */
export type Numeric = string | number | bigint | Decimal;

/** A Decimal128 or a Long from MongoDB's driver, which the constructors read exactly. */
export interface BsonNumber {
  /** How the driver marks its classes. */
  readonly _bsontype: 'Decimal128' | 'Long';
  /** Its digits. */
  toString(): string;
}

/** The number `units / 10^scale`, with the smallest scale that is not negative. */
export interface Scaled {
  readonly units: bigint;
  readonly scale: number;
}

/** The number `units / 10^scale`, at any scale that is not negative. `units` is a number only if it is a safe integer. */
export interface FixedPoint {
  readonly units: number | bigint;
  readonly scale: number;
}

/** The types that have a `parseLocale`. An error points to it only where the number was meant for one of them. */
type LocaleReader = 'Money' | 'Price' | 'Percent';

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const powers: bigint[] = [];

/** 10 to a power that is not negative. */
export function tenTo(exponent: number): bigint {
  return (powers[exponent] ??= 10n ** BigInt(exponent));
}

/** `Math.abs` for a bigint. */
export function abs(integer: bigint): bigint {
  return integer < 0n ? -integer : integer;
}

/** Reads a {@link Numeric} exactly, and checks it against the limits. */
export function readNumeric(input: unknown, meantFor?: LocaleReader): Scaled {
  if (typeof input === 'string') return parseDecimal(input, input, meantFor);
  if (typeof input === 'number') {
    if (Number.isSafeInteger(input)) return { units: toBigInt(input), scale: 0 };
    if (Number.isInteger(input)) {
      const error = outOfRange(
        `${input} is beyond a safe integer and may have lost digits. Pass a string or a bigint.`,
      );
      throw worded(error, 'is too large for a JSON number, and must be sent as text');
    }
    return parseDecimal(String(input), input);
  }
  if (typeof input === 'bigint') {
    if (abs(input) >= tenTo(MAX_INTEGER_DIGITS)) throw numberOutOfRange('The bigint');
    return { units: input, scale: 0 };
  }
  // Unlike toString, toExponential is short for any exponent and ignores Decimal.set.
  if (isDecimal(input)) return readNumeric(input.toExponential());
  if (isBsonNumber(input)) return readNumeric(input.toString());
  throw invalidAmount(input, 'is not a number. Pass a decimal string such as "19.99".');
}

/** Tells a decimal.js value by the mark that `Decimal.isDecimal` looks for, so that the package need not be loaded. */
function isDecimal(input: unknown): input is Decimal {
  const marked = input as { toStringTag?: unknown; toExponential?: unknown } | null | undefined;
  return marked?.toStringTag === '[object Decimal]' && typeof marked.toExponential === 'function';
}

function isBsonNumber(input: unknown): input is BsonNumber {
  const marked = input as Partial<BsonNumber> | null | undefined;
  return (marked?._bsontype === 'Decimal128' || marked?._bsontype === 'Long') && !isPlainObject(input);
}

const cachedNumeric = /* @__PURE__ */ memoize(2048, readNumeric);

/** Reads a numeric of the kind that recurs, such as a tax rate or a unit price. */
export function readFactor(input: unknown): Scaled {
  return typeof input === 'string' ? cachedNumeric(input) : readNumeric(input);
}

/** Reads what {@link readNumeric} does, and holds an everyday number in a safe integer. */
export function readFixedPoint(input: unknown, meantFor?: LocaleReader): FixedPoint {
  if (typeof input === 'string') return scanDecimal(input) ?? readNumeric(input, meantFor);
  if (typeof input !== 'number') return readNumeric(input);
  return Number.isSafeInteger(input) ? { units: input, scale: 0 } : (scanDecimal(`${input}`) ?? readNumeric(input));
}

/** Reads an option that counts decimals, such as `digits`. */
export function readDecimalCount(name: string, input: unknown): number {
  if (typeof input === 'number' && Number.isInteger(input) && input >= 0 && input <= MAX_DECIMALS) {
    return withoutNegativeZero(input);
  }
  throw invalidArgument(`${name} must be a whole number from 0 to ${MAX_DECIMALS}, but got ${show(input)}.`);
}

function parseDecimal(text: string, input: unknown, meantFor?: LocaleReader): Scaled {
  const match = DECIMAL.exec(readText(text, 'INVALID_AMOUNT'));
  if (!match) {
    const advice = meantFor ? `For typed text, use ${meantFor}.parseLocale.` : 'Use digits and a dot.';
    throw invalidAmount(input, `is not a decimal number such as "19.99". ${advice}`);
  }
  const [, sign, whole = '', decimals = '', exponent = '0'] = match;
  const digits = whole + decimals;
  // The significant digits run from start to end. The limits are checked on those, before a huge exponent is applied.
  let start = 0;
  let end = digits.length;
  while (digits[start] === '0') start++;
  if (start === end) return { units: 0n, scale: 0 };
  while (digits[end - 1] === '0') end--;
  const scale = end - whole.length - Number(exponent);
  if (scale > MAX_DECIMALS || end - start - scale > MAX_INTEGER_DIGITS) throw numberOutOfRange(show(input));
  const units = BigInt(`${sign}${digits.slice(start, end)}`);
  return scale < 0 ? { units: units * tenTo(-scale), scale: 0 } : { units, scale };
}

/** Writes `units / 10^scale` with exactly `scale` decimals. */
export function writeDecimal(units: bigint, scale: number): string {
  if (scale === 0) return units.toString();
  const negative = units < 0n;
  let digits = (negative ? -units : units).toString();
  if (digits.length <= scale) digits = digits.padStart(scale + 1, '0');
  return `${negative ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** How many digits follow the point in plain decimal text. */
export function decimalsOf(amount: string): number {
  const point = amount.indexOf('.');
  return point < 0 ? 0 : amount.length - point - 1;
}

/** The canonical text of a numeric: no exponent, and no trailing zeros beyond `minDecimals`. */
export function canonicalDecimal(input: unknown, minDecimals = 0, meantFor?: LocaleReader): string {
  const scanned = typeof input === 'string' ? scanDecimal(input) : undefined;
  if (scanned && isCanonical(input as string, scanned, minDecimals)) return input as string;
  return writeCanonical(scanned ?? readFixedPoint(input, meantFor), minDecimals);
}

/** Writes a number as {@link canonicalDecimal} does, and checks it against the limits. */
export function writeCanonical({ units, scale }: FixedPoint, minDecimals = 0): string {
  if (typeof units === 'bigint') return writeLargeCanonical(units, scale, minDecimals);
  let digits = units;
  let decimals = scale;
  for (; decimals > minDecimals && Number.isInteger(digits / 10); decimals--) digits /= 10;
  if (decimals < minDecimals) {
    digits = shiftLeft(digits, minDecimals - decimals);
    decimals = minDecimals;
  }
  if (decimals <= FLOAT_DIGITS && Number.isSafeInteger(digits)) return writeSmallDecimal(digits, decimals);
  return writeLargeCanonical(BigInt(units), scale, minDecimals);
}

function writeLargeCanonical(units: bigint, scale: number, minDecimals: number): string {
  for (; scale > minDecimals && units % 10n === 0n; scale--) units /= 10n;
  if (scale > MAX_DECIMALS || abs(units) >= tenTo(MAX_INTEGER_DIGITS + scale)) throw numberOutOfRange('The result');
  if (scale >= minDecimals) return writeDecimal(units, scale);
  return writeDecimal(units * tenTo(minDecimals - scale), minDecimals);
}
