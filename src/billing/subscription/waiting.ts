// Changes that wait for the end of a period, and what a later change leaves of them.
import type { BillingPoint } from '../internal/narrowed-type.js';
import type { SubscriptionChange } from './history.js';
import type { Terms } from './phase.js';
import { isBefore } from './points.js';

/** What takes effect at the first end of a period on or after `notBefore`. */
export interface Wait {
  readonly notBefore: BillingPoint;
  readonly prorate: boolean;
}

export interface Waiting extends Wait {
  readonly terms: Terms;
  /** When it takes effect, as the periods run now. A later change can move that. */
  readonly from: BillingPoint;
}

export function termsOf({ plan, quantity, addOns, discount, anchor, paused }: SubscriptionChange): Terms {
  return {
    ...(plan && { plan }),
    ...(quantity !== null && { quantity }),
    ...(addOns && { addOns }),
    ...(discount !== undefined && { discount }),
    ...(anchor && { anchor }),
    ...(paused !== undefined && { paused }),
  };
}

/** The terms of two changes that take effect together. Where both name one, the second holds. */
export function mergeTerms(first: Terms, second: Terms): Terms {
  const addOns = first.addOns && second.addOns && { ...first.addOns, ...second.addOns };
  return { ...first, ...second, ...(addOns && { addOns }) };
}

/**
 * What still waits after a change that takes effect at `from`. What takes effect before that stands. Of the rest, a plan
 * replaces everything but a pause, and any other change only what it names.
 */
export function stillWaiting(waiting: readonly Waiting[], change: SubscriptionChange, from: BillingPoint): Waiting[] {
  const replacesAll = change.plan !== null || lacksMark(change);
  return waiting.flatMap((earlier) => {
    if (isBefore(earlier.from, from)) return [earlier];
    const terms = replacesAll ? pauseIn(earlier.terms, change) : without(earlier.terms, termsOf(change));
    return Object.keys(terms).length > 0 ? [{ ...earlier, terms }] : [];
  });
}

/** Gives a new change the mark that it needs, if any, to leave what waits standing. */
export function markedToKeep(waiting: readonly Waiting[], change: SubscriptionChange): SubscriptionChange {
  const keepsAny = ({ from, terms }: Waiting): boolean =>
    isBefore(change.at, from) && Object.keys(terms).some((name) => name !== 'quantity');
  return waiting.some(keepsAny) && lacksMark(change) ? Object.freeze({ ...change, keepsWaiting: true }) : change;
}

/** Whether this is a change of quantity as version 0.2.0 stored it, where it replaced the whole of a waiting change. */
function lacksMark(change: SubscriptionChange): boolean {
  const keysThen = ['kind', 'at', 'effective', 'plan', 'quantity'];
  return change.plan === null && Object.keys(change).every((key) => keysThen.includes(key));
}

/** A new plan ends no pause that has begun, and so must not bill a customer whose pause is about to. */
function pauseIn({ paused }: Terms, change: SubscriptionChange): Terms {
  return paused && change.paused === undefined ? { paused } : {};
}

function without(terms: Terms, named: Terms): Terms {
  const addOns = omit(terms.addOns ?? {}, named.addOns ?? {});
  return { ...omit(terms, { ...named, addOns }), ...(Object.keys(addOns).length > 0 && { addOns }) };
}

/** An object without the keys of another. */
function omit<T extends object>(object: T, other: object): T {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !Object.hasOwn(other, key))) as T;
}
