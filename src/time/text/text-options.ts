// Temporal's options for toString.
import { readOptions } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import { MAX_SECOND_DECIMALS } from '../../core/limits.js';
import { type RoundingMode, roundingModeIn } from '../../core/rounding.js';
import { expected } from '../../core/show.js';
import { IN_WRITING, withoutDoneAnyway } from '../base/done-anyway.js';
import type { FieldName } from '../base/duration-fields.js';
import { readUnit, type RoundingStep, type TimeUnit } from '../base/units.js';
import type { SecondsPrecision } from './iso-write.js';

/** How much of a time `toString` writes. Without these it writes every digit, and only that text reads back equal. */
export interface ToStringOptions {
  /** The last unit to write. */
  readonly smallestUnit?: Exclude<TimeUnit, 'hour' | 'hours'> | undefined;
  /** How many decimals of a second to write. The default, `'auto'`, leaves out trailing zeros. */
  readonly fractionalSecondDigits?: 'auto' | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | undefined;
  /** What to do with the rest. The default is `'trunc'`, which drops it. */
  readonly roundingMode?: RoundingMode | undefined;
  /** Another name for `roundingMode`, as Money calls it. */
  readonly rounding?: RoundingMode | undefined;
}

/** What to round to before writing, and what to write. */
export interface TextPrecision extends RoundingStep {
  readonly digits: SecondsPrecision;
}

const OPTIONS = ['smallestUnit', 'fractionalSecondDigits', 'roundingMode', 'rounding'] as const;
/** Each has three decimals more than the one before. */
const SECOND_UNITS: readonly FieldName[] = ['seconds', 'milliseconds', 'microseconds', 'nanoseconds'];

/** Checks the options. `ownKeys` are those that the caller reads itself. */
export function readTextPrecision<Options extends ToStringOptions>(
  options: Options,
  ...ownKeys: (keyof Options & string)[]
): TextPrecision {
  const given: ToStringOptions = readOptions(withoutDoneAnyway(options, IN_WRITING), [...OPTIONS, ...ownKeys]);
  const mode = roundingModeIn(given, 'trunc');
  const digits = readDigits(given);
  if (digits === 'auto') return { digits, mode, smallest: 'nanoseconds', increment: 1 };
  if (digits === 'minute') return { digits, mode, smallest: 'minutes', increment: 1 };
  const unitIndex = Math.ceil(digits / 3);
  return { digits, mode, smallest: SECOND_UNITS[unitIndex] as FieldName, increment: 10 ** (unitIndex * 3 - digits) };
}

function readDigits({ smallestUnit, fractionalSecondDigits: digits = 'auto' }: ToStringOptions): SecondsPrecision {
  if (digits !== 'auto' && !(Number.isInteger(digits) && digits >= 0 && digits <= MAX_SECOND_DECIMALS)) {
    throw expected("0 to 9, or 'auto', for fractionalSecondDigits", digits);
  }
  if (smallestUnit === undefined) return digits;
  const unit = readUnit('smallestUnit', smallestUnit, 'minutes');
  const ofUnit = unit === 'minutes' ? 'minute' : SECOND_UNITS.indexOf(unit) * 3;
  if (digits === 'auto' || digits === ofUnit) return ofUnit;
  throw invalidArgument(`smallestUnit is ${smallestUnit}, but fractionalSecondDigits is ${digits}. Pass only one.`);
}
