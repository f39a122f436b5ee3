// The coupons of an invoice: as callers give them, and as an invoice holds them.
import { readFields } from '../../core/arguments.js';
import { invalidArgument, outOfRange, worded } from '../../core/errors.js';
import { show } from '../../core/show.js';
import type { Currency } from '../../money/currency/currency.js';
import { Money } from '../../money/money.js';
import type { Percent, PercentLike } from '../../money/percent.js';
import { readAmount } from '../internal/amounts.js';
import { errorAt, inField, inOptionalField, mapItems, upperLimit } from '../internal/field-errors.js';
import { cameFromPercent, isGiven, readDiscount, readLabel } from './field-readers.js';

/** An `amount` or a `percent` off what is left of the lines. Unlike an allowance, it is never too large. */
export type CouponInput<Code extends string = string> = {
  readonly description?: string | null | undefined;
  /** The ids of the lines that it is for. The default is all of them. */
  readonly lines?: Iterable<string> | null | undefined;
} & ({ readonly amount: Money<Code> } | { readonly percent: PercentLike });

/** A coupon as an invoice holds it. It can be passed to another invoice, and counts there as it was first given. */
export interface HeldCoupon<Code extends string = string> {
  readonly description: string | null;
  readonly percent: Percent | null;
  /** The amount that it was given. Null for a percentage. */
  readonly faceValue: Money<Code> | null;
  /** The ids of its lines, or null for all. */
  readonly lines: readonly string[] | null;
  /** What was left for it to come off. Never negative. */
  readonly base: Money<Code>;
  /** What it came to, which is at most `base`. It includes tax where prices do. */
  readonly amount: Money<Code>;
  /** The amount without tax. */
  readonly net: Money<Code>;
}

/** It has either `percent` or `faceValue`. */
export type CheckedCoupon = Omit<HeldCoupon, 'base' | 'amount' | 'net'>;

/** Every field that a given or a held coupon has. */
interface LooseCoupon extends Partial<Omit<HeldCoupon, 'percent' | 'lines'>> {
  readonly percent?: PercentLike | null;
  readonly lines?: Iterable<string> | null;
}

/** Each takes a pass over all the lines. */
const MAX_COUPONS = 100;

export const COUPON_KEYS = ['description', 'percent', 'amount', 'lines'] as const;
const HELD_KEYS = [...COUPON_KEYS, 'faceValue', 'base', 'net'] as const;

export function readCoupons(
  inputs: Iterable<CouponInput>,
  currency: Currency,
  ids: ReadonlySet<string>,
): readonly CheckedCoupon[] {
  return mapItems('coupons', inputs, (input, index) => {
    if (index === MAX_COUPONS) {
      const error = outOfRange(`An invoice can have at most ${MAX_COUPONS} coupons.`);
      throw worded(error, `is beyond the limit of ${MAX_COUPONS} coupons`, upperLimit(MAX_COUPONS));
    }
    return readCoupon(input, currency, ids);
  });
}

function readCoupon(input: LooseCoupon, currency: Currency, ids: ReadonlySet<string>): CheckedCoupon {
  const isHeld = (input as LooseCoupon | null | undefined)?.base !== undefined;
  const item = readFields(input, isHeld ? HELD_KEYS : COUPON_KEYS);
  const amountField = isHeld ? 'faceValue' : 'amount';
  if (isGiven(item.percent) === isGiven(item[amountField])) {
    throw worded(
      invalidArgument('Give a coupon either amount or percent.'),
      'must have either an amount or a percentage',
    );
  }
  const coupon = {
    description: readLabel('description', item.description),
    percent: isGiven(item.percent) ? readDiscount('percent', item.percent) : null,
    faceValue: inOptionalField(amountField, item[amountField], (amount) => readAmount(amount, currency)),
    lines: isGiven(item.lines) ? readIds(item.lines, ids) : null,
  };
  if (isHeld) requireUnchanged(item, coupon);
  return coupon;
}

function readIds(inputs: Iterable<string>, ids: ReadonlySet<string>): readonly string[] {
  return mapItems('lines', inputs, (id) => {
    if (ids.has(id)) return id;
    const error = invalidArgument(`No line has the id ${show(id)}. A coupon names its lines by their ids.`);
    throw worded(error, 'must be the id of a line');
  });
}

/** The `amount` of a held coupon is calculated again, so a change to it would be lost. */
function requireUnchanged(item: LooseCoupon, { percent, faceValue }: CheckedCoupon): void {
  const isUnchanged = faceValue
    ? inField('base', () => Money.min(faceValue, item.base as Money)).equals(item.amount)
    : cameFromPercent(item, percent as Percent);
  if (isUnchanged) return;
  const error = invalidArgument(
    'This coupon is from another invoice, and its amount no longer fits its other fields. Write a new coupon instead.',
  );
  throw errorAt(['amount'], worded(error, 'must agree with the other amounts'));
}
