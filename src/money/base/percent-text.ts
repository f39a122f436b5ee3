// Reads a percent parameter, which is a Percent or text with a percent sign.
import { readText } from '../../core/arguments.js';
import { tagOf } from '../../core/brand.js';
import { memoize } from '../../core/cache.js';
import { type CentimeError, outOfRange, worded } from '../../core/errors.js';
import { expected, show } from '../../core/show.js';
import { invalidAmount } from './errors.js';
import { type FixedPoint, readFactor, readFixedPoint, type Scaled, tenTo } from './numeric.js';

/** A percent is a hundredth, which is two decimals. */
const PERCENT_SCALE = 2;

/** Whether this is text that ends in a percent sign. */
export function hasPercentSign(input: unknown): input is string {
  return typeof input === 'string' && input.trimEnd().endsWith('%');
}

/** The text before the sign in "19%". It is not checked to be a number. */
export function beforeSign(text: unknown): string {
  const trimmed = typeof text === 'string' ? readText(text, 'INVALID_AMOUNT') : '';
  if (trimmed.endsWith('%')) return trimmed.slice(0, -1);
  const error = invalidAmount(text, 'is not a percentage such as "19%". It must be text that ends in the sign.');
  throw worded(error, 'must be a percentage such as 19%');
}

/** The text before the sign of a percent parameter. */
export function numberOf(input: unknown): string {
  if (hasPercentSign(input)) return beforeSign(input);
  if (tagOf(input) === 'centime.Percent') return (input as { readonly value: string }).value;
  throw expected('a Percent or text such as "19%"', input, 'A bare number could mean 19 or 0.19.');
}

function readFactorOf(percent: unknown): Scaled {
  const { units, scale } = readFactor(numberOf(percent));
  return { units, scale: scale + PERCENT_SCALE };
}

function readFixedPointOf(percent: unknown): FixedPoint {
  const { units, scale } = readFixedPoint(numberOf(percent));
  return { units, scale: scale + PERCENT_SCALE };
}

const cachedFactor = /* @__PURE__ */ memoize(512, readFactorOf);
const cachedFixedPoint = /* @__PURE__ */ memoize(512, readFixedPointOf);

/** A percent parameter as a factor: 19% is 19 units at scale 2. */
export function percentFactor(input: unknown): Scaled {
  return typeof input === 'string' ? cachedFactor(input) : readFactorOf(input);
}

/** {@link percentFactor} for a discount, which must neither raise a charge nor turn it into a payment. */
export function discountFactor(input: unknown): Scaled {
  const factor = percentFactor(input);
  if (isShare(factor)) return factor;
  const advice = factor.units < 0n ? ' Use increasedBy.' : '';
  throw notAShare(outOfRange(`A discount is from 0% to 100%, but got ${show(input)}.${advice}`));
}

/** Whether a factor is from 0% to 100%. */
export function isShare({ units, scale }: Scaled): boolean {
  return units >= 0n && units <= tenTo(scale);
}

/** Gives every percentage that is out of that range the same issue, whatever the code of its error. */
export function notAShare(error: CentimeError): CentimeError {
  return worded(error, 'must be from 0% to 100%', { min: 0, max: 100, minimum: '0%', maximum: '100%' });
}

/** {@link percentFactor} for the arithmetic of prices. */
export function percentFixedPoint(input: unknown): FixedPoint {
  return typeof input === 'string' ? cachedFixedPoint(input) : readFixedPointOf(input);
}
