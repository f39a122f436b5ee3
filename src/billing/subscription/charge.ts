// What a subscription gives to be billed.
import type { MoneyJSON } from '../../money/currency/amount-forms.js';
import type { Money } from '../../money/money.js';
import type { Interval } from '../../time/interval.js';
import type { BillingPoint } from '../internal/narrowed-type.js';

export const CHARGE_KINDS = ['period', 'proration', 'credit'] as const;

/** What time a charge covers: a whole period, part of one, or time that is given back. */
export type ChargeKind = (typeof CHARGE_KINDS)[number];

export const CHARGE_ITEM_TYPES = ['addOn', 'meter', 'minimum'] as const;

/** What a charge is for, if not for the plan itself. */
export interface ChargeItem {
  readonly type: (typeof CHARGE_ITEM_TYPES)[number];
  /** That of the add-on or the meter. A minimum has the name of its plan. */
  readonly name: string;
}

/** Something that falls due. With a tax, it is an invoice line: `{ ...charge, tax: '19%' }`. */
export interface SubscriptionCharge<Code extends string = string, T extends BillingPoint = BillingPoint> {
  /** When it falls due: at the start of its `period`, or at the end for arrears, usage and minimums. */
  readonly at: T;
  /** A whole period, part of one, or time that is given back. */
  readonly kind: ChargeKind;
  /** The name of the plan. */
  readonly plan: string;
  /** Decimal text: the seats, the units of an add-on, or what a meter counted. */
  readonly quantity: string;
  /** The time that it pays for, or gives back. */
  readonly period: Interval<T>;
  /** For the whole quantity, and after any discount. It is negative for a credit. */
  readonly amount: Money<Code>;
  /** The plan's own charges have none. */
  readonly item?: ChargeItem;
  /** What a discount took off `amount`, where there is one. It is negative for a credit. */
  readonly discount?: Money<Code>;
}

/** A charge after `JSON.stringify` and `JSON.parse`. Null in an optional field is read as none. */
export interface SubscriptionChargeJSON<Code extends string = string> {
  readonly at: string;
  readonly kind: ChargeKind;
  readonly plan: string;
  readonly quantity: string;
  readonly period: string;
  readonly amount: MoneyJSON<Code>;
  readonly item?: ChargeItem | null;
  readonly discount?: MoneyJSON<Code> | null;
}

/** Freezes a charge, and leaves out the fields that it does not use. */
export function chargeOf(
  fields: Omit<SubscriptionCharge, 'item' | 'discount'>,
  item: ChargeItem | null,
  discount: Money | null,
): SubscriptionCharge {
  if (!item && !discount) return Object.freeze(fields);
  return Object.freeze({ ...fields, ...(item && { item: Object.freeze(item) }), ...(discount && { discount }) });
}

/** The charge that cancels another out. */
export function reversalOf(charge: SubscriptionCharge): SubscriptionCharge {
  const { at, kind, plan, quantity, period, amount, item = null, discount } = charge;
  const opposite = kind === 'credit' ? 'proration' : 'credit';
  const fields = { at, kind: opposite, plan, quantity, period, amount: amount.negated() } as const;
  return chargeOf(fields, item, discount?.negated() ?? null);
}
