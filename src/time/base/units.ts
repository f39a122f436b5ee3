// Temporal's options for units and rounding.
import { readInteger, readOptions } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import { divideAndRound, type RoundingMode, roundingModeIn } from '../../core/rounding.js';
import { show } from '../../core/show.js';
import { FIELD_NAMES, type FieldName, nanosecondsIn, rankOf } from './duration-fields.js';

/** A unit of the calendar, singular or plural. */
export type DateUnit = 'year' | 'years' | 'month' | 'months' | 'week' | 'weeks' | 'day' | 'days';
/** A unit of the clock, singular or plural. */
export type TimeUnit = `${'hour' | 'minute' | 'second' | 'millisecond' | 'microsecond' | 'nanosecond'}${'' | 's'}`;

/** Temporal's options for rounding. */
export interface RoundOptions<Unit extends string = DateUnit | TimeUnit> {
  /** The unit to round to. */
  readonly smallestUnit?: Unit | undefined;
  /** Rounds to a multiple of this many units. */
  readonly roundingIncrement?: number | undefined;
  /** The default is `'halfExpand'` in `round`, and `'trunc'` in `until` and `since`. */
  readonly roundingMode?: RoundingMode | undefined;
  /** Another name for `roundingMode`, as Money calls it. */
  readonly rounding?: RoundingMode | undefined;
}

/** Temporal's options for `until` and `since`. */
export interface DifferenceOptions<Unit extends string = DateUnit | TimeUnit> extends RoundOptions<Unit> {
  /** The largest unit that the result may have. Each type has its own default. */
  readonly largestUnit?: Unit | 'auto' | undefined;
}

/** What to round to, and how. */
export interface RoundingStep {
  readonly smallest: FieldName;
  readonly increment: number;
  readonly mode: RoundingMode;
}

/** The checked form of {@link DifferenceOptions}. */
export interface Precision extends RoundingStep {
  readonly largest: FieldName;
  /** False if the step is the finest that the type has, so that there is nothing to round. */
  readonly rounds: boolean;
}

const ROUND_OPTIONS = ['smallestUnit', 'roundingIncrement', 'roundingMode', 'rounding'] as const;
export const DIFFERENCE_OPTIONS = [
  'largestUnit',
  'smallestUnit',
  'roundingIncrement',
  'roundingMode',
  'rounding',
] as const;

const MAX_INCREMENT = 1e9;

/** Whether `a` is a longer unit than `b`. */
export function isLarger(a: FieldName, b: FieldName): boolean {
  return rankOf(a) < rankOf(b);
}

/** The longer of two units. */
export function larger(a: FieldName, b: FieldName): FieldName {
  return isLarger(a, b) ? a : b;
}

/** The rank of each unit, by its singular and by its plural. */
const RANKS = /* @__PURE__ */ new Map<unknown, number>(
  /* @__PURE__ */ FIELD_NAMES.flatMap((plural, rank) => [
    [plural, rank],
    [plural.slice(0, -1), rank],
  ]),
);

/** Checks a unit, singular or plural, against a range, and gives its plural. */
export function readUnit(
  name: string,
  input: unknown,
  largest: FieldName = 'years',
  smallest: FieldName = 'nanoseconds',
): FieldName {
  const rank = RANKS.get(input) ?? -1;
  if (rank >= rankOf(largest) && rank <= rankOf(smallest)) return FIELD_NAMES[rank] as FieldName;
  const allowed = FIELD_NAMES.slice(rankOf(largest), rankOf(smallest) + 1);
  const choices = allowed.map((plural) => plural.slice(0, -1)).join(', ');
  throw invalidArgument(`${name} must be one of ${choices}, but got ${show(input)}.`);
}

function readIncrement(input: unknown): number {
  if (input === undefined) return 1;
  const increment = readInteger('roundingIncrement', input);
  if (increment < 1 || increment > MAX_INCREMENT) throw invalidArgument(`roundingIncrement cannot be ${increment}.`);
  return increment;
}

function requireDivides(increment: number, unit: FieldName, whole: number): void {
  if (whole % increment !== 0) throw invalidArgument(`Cannot round to ${increment} ${unit}: it must divide ${whole}.`);
}

/** The nanoseconds in the unit above a clock unit. */
export function nextLargerSize(unit: FieldName): number {
  return nanosecondsIn(FIELD_NAMES[rankOf(unit) - 1] as FieldName);
}

/** Below a day, an increment must be a proper divisor of the next larger unit. */
function requireEvenSteps(increment: number, unit: FieldName): void {
  if (increment === 1 || !isLarger('days', unit)) return;
  const whole = nextLargerSize(unit) / nanosecondsIn(unit);
  requireDivides(increment, unit, whole);
  if (increment === whole) throw invalidArgument(`Cannot round to ${increment} ${unit}. Use the next larger unit.`);
}

/** The units that a type can measure in. */
export interface UnitRange {
  readonly largest: FieldName;
  readonly smallest: FieldName;
  /** What `'auto'` means for `largestUnit`. */
  readonly auto: FieldName;
}

/** Checks the options of `until`, `since` or `Duration#round`, and fills in their defaults. */
export function readPrecision(options: DifferenceOptions, range: UnitRange, defaultMode: RoundingMode): Precision {
  const { largestUnit = 'auto', smallestUnit = range.smallest } = options;
  const smallest = readUnit('smallestUnit', smallestUnit, range.largest, range.smallest);
  const largest =
    largestUnit === 'auto'
      ? larger(range.auto, smallest)
      : readUnit('largestUnit', largestUnit, range.largest, range.smallest);
  if (isLarger(smallest, largest)) throw invalidArgument(`largestUnit ${largest} is below smallestUnit ${smallest}.`);
  if (isLarger('seconds', largest)) {
    throw invalidArgument(`A Duration carries ${largest} over into seconds. To count them, use total('${largest}').`);
  }
  const increment = readIncrement(options.roundingIncrement);
  requireEvenSteps(increment, smallest);
  const rounds = smallest !== range.smallest || increment > 1;
  return { largest, smallest, increment, mode: roundingModeIn(options, defaultMode), rounds };
}

/** Reads the argument of an Instant's `round`, which takes any step that divides a day. */
export function readStepOfDay(input: string | RoundOptions, largest: FieldName = 'days'): RoundingStep {
  const options = readOptions(
    (typeof input === 'string' ? { smallestUnit: input } : input) as RoundOptions,
    ROUND_OPTIONS,
  );
  const { smallestUnit, roundingIncrement } = options;
  const smallest = readUnit('smallestUnit', smallestUnit, largest);
  const increment = readIncrement(roundingIncrement);
  if (increment > 1) requireDivides(increment, smallest, nanosecondsIn('days') / nanosecondsIn(smallest));
  return { smallest, increment, mode: roundingModeIn(options, 'halfExpand') };
}

/** Reads the argument of `round` for a value with a clock, where a step must divide the next larger unit. */
export function readStepOfClock(input: string | RoundOptions, largest: FieldName = 'days'): RoundingStep {
  const step = readStepOfDay(input, largest);
  requireEvenSteps(step.increment, step.smallest);
  return step;
}

/** Rounds exact time to a step of a day or less. */
export function roundTime(nanoseconds: bigint, { smallest, increment, mode }: RoundingStep): bigint {
  const step = BigInt(nanosecondsIn(smallest)) * BigInt(increment);
  return divideAndRound(nanoseconds, step, mode) * step;
}
