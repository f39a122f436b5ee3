import { isFields, readChoice, readOptions } from '../../core/arguments.js';
import { tagOf } from '../../core/brand.js';
import { MAX_PARTS, tooManyParts } from '../../core/limits.js';
import { order } from '../../core/order.js';
import { show } from '../../core/show.js';
import { invalidRatios } from '../base/errors.js';
import { abs, readFactor, tenTo, toBigInt } from '../base/numeric.js';
import { requireSameCurrency } from '../currency/currency-state.js';
import type { MoneyState } from './whole-amounts.js';

const REMAINDERS = ['largest', 'first', 'last'] as const;
type Remainder = (typeof REMAINDERS)[number];

/** The fast path looks at every part for each unit left over, so it serves short lists only. */
const MAX_SMALL_PARTS = 16;

/** The options of `allocate` and `split`. */
export interface AllocateOptions {
  /**
   * Which of the parts that were rounded down get the minor units left over: those that lost the most (the default,
   * with ties to the earlier part), the first, or the last.
   */
  readonly remainder?: 'largest' | 'first' | 'last' | undefined;
}

/** Splits whole units in proportion to weights, of which at least one is positive and none negative. */
export function allocateUnits(total: bigint, weights: readonly bigint[], options?: AllocateOptions): bigint[] {
  const remainder = readRemainder(options);
  const whole = abs(total);
  let sum = 0n;
  for (const weight of weights) sum += weight;
  const parts: bigint[] = [];
  const losses: bigint[] = [];
  let left = whole;
  for (const weight of weights) {
    const share = whole * weight;
    const part = share / sum;
    parts.push(part);
    losses.push(share % sum);
    left -= part;
  }
  if (left > 0n) {
    for (const index of receivers(losses, Number(left), remainder)) parts[index] = (parts[index] as bigint) + 1n;
  }
  return total < 0n ? parts.map((part) => -part) : parts;
}

/**
 * The fast path, for a few whole ratios and an everyday amount, where floats are exact. It does what
 * {@link allocateUnits} does by default, and gives up on anything else.
 */
export function allocateSmall(total: bigint, ratios: unknown): bigint[] | undefined {
  if (!Array.isArray(ratios) || ratios.length > MAX_SMALL_PARTS) return undefined;
  let sum = 0;
  for (const ratio of ratios as unknown[]) {
    if (!Number.isInteger(ratio) || (ratio as number) < 0) return undefined;
    sum += ratio as number;
  }
  const signed = Number(total);
  const whole = Math.abs(signed);
  if (sum === 0 || (whole + 1) * sum > Number.MAX_SAFE_INTEGER) return undefined;
  let left = whole;
  const parts = (ratios as number[]).map((ratio) => Math.floor((whole * ratio) / sum));
  for (const part of parts) left -= part;
  // A part that has been topped up has lost less than nothing, so it is not picked again.
  const lossAt = (index: number): number => whole * (ratios[index] as number) - (parts[index] as number) * sum;
  for (; left > 0; left--) {
    let most = 0;
    for (let index = 1; index < parts.length; index++) if (lossAt(index) > lossAt(most)) most = index;
    parts[most] = (parts[most] as number) + 1;
  }
  return parts.map((part) => toBigInt(signed < 0 ? -part : part));
}

function readRemainder(options: AllocateOptions | undefined): Remainder {
  const { remainder = 'largest' } = readOptions(options, ['remainder']);
  return readChoice('remainder', remainder, REMAINDERS);
}

/** The indexes of the parts that each get one of the `count` units left over. */
function receivers(losses: readonly bigint[], count: number, remainder: Remainder): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < losses.length; index++) if (losses[index] !== 0n) indexes.push(index);
  if (remainder === 'last') return indexes.slice(-count);
  if (remainder === 'largest') indexes.sort((a, b) => order(losses[b] as bigint, losses[a] as bigint));
  return indexes.slice(0, count);
}

/** The weights for a split into equal parts. */
export function equalWeights(count: number): bigint[] {
  if (count > MAX_PARTS) throw tooManyParts();
  if (!Number.isInteger(count) || count < 1) throw invalidRatios(`Cannot split into ${show(count)} parts.`);
  return new Array<bigint>(count).fill(1n);
}

/** The parts as an array if the ratios were one, and otherwise under the keys of the ratios. */
export function inShapeOf(ratios: object, parts: readonly unknown[]): object {
  if (Array.isArray(ratios)) return parts;
  return Object.fromEntries(Object.keys(ratios).map((key, index) => [key, parts[index]]));
}

/** The ratios of an array or an object, as whole numbers on one scale. */
export function readWeights(input: unknown): bigint[] {
  const ratios: unknown = isFields(input) ? Object.values(input) : input;
  if (!Array.isArray(ratios)) throw invalidRatios(`Expected an array or an object of ratios, but got ${show(input)}.`);
  if (ratios.length > MAX_PARTS) throw tooManyParts();
  const first: unknown = ratios[0];
  const weights = isMoney(first) ? moneyWeights(first, ratios) : numericWeights(ratios);
  let positive = false;
  for (let index = 0; index < weights.length; index++) {
    const weight = weights[index] as bigint;
    if (weight < 0n) throw invalidRatios(`Ratios cannot be negative, but one is ${show(ratios[index])}.`);
    positive ||= weight > 0n;
  }
  if (!positive) throw invalidRatios('At least one ratio must be above zero.');
  return weights;
}

function isMoney(ratio: unknown): ratio is MoneyState {
  return typeof ratio === 'object' && tagOf(ratio) === 'centime.Money';
}

function moneyWeights(first: MoneyState, ratios: readonly unknown[]): bigint[] {
  return Array.from(ratios, (ratio) => {
    if (!isMoney(ratio)) throw mixedRatios();
    requireSameCurrency(first.currency, ratio.currency);
    return ratio.minor;
  });
}

function numericWeights(ratios: readonly unknown[]): bigint[] {
  const numbers = [];
  let common = 0;
  for (const ratio of ratios) {
    if (isMoney(ratio)) throw mixedRatios();
    const number = readFactor(ratio);
    common = Math.max(common, number.scale);
    numbers.push(number);
  }
  return numbers.map(({ units, scale }) => (scale === common ? units : units * tenTo(common - scale)));
}

function mixedRatios(): Error {
  return invalidRatios('Ratios must be all numbers or all Money.');
}
