// Extras that are billed beside a plan, for the plan's period.
import { isFields, readFields } from '../../core/arguments.js';
import { invalidArgument, worded } from '../../core/errors.js';
import { expected, show } from '../../core/show.js';
import type { Numeric } from '../../money/base/numeric.js';
import type { Currency } from '../../money/currency/currency.js';
import { readQuantity } from '../internal/amounts.js';
import { errorAt, inField } from '../internal/field-errors.js';
import { type PlanPrice, readName, readPlanPrice } from './price.js';

/** An add-on, as `Subscription.start` and `change` take it. */
export interface AddOnFields<Code extends string = string> {
  /** For one period of the plan. */
  readonly price: PlanPrice<Code>;
  /** A new add-on has 1, however many seats the plan has. One that is only given a new price keeps its quantity. */
  readonly quantity?: Numeric | undefined;
}

/** An add-on, as a subscription holds it. */
export interface AddOn<Code extends string = string> extends AddOnFields<Code> {
  /** Decimal text. */
  readonly quantity: string;
}

/**
 * Maps the add-ons of an object, and names the add-on in any error. They come out in the order of their names, since a
 * database may store an object's keys in any order.
 */
export function mapAddOns<Input, Result>(
  addOns: Readonly<Record<string, Input>>,
  read: (addOn: Input, name: string) => Result,
): Record<string, Result> {
  if (!isFields(addOns)) throw worded(expected('an object of add-ons by name', addOns), 'must be an object');
  const names = Object.keys(addOns).sort();
  return Object.fromEntries(names.map((name) => [name, inField(name, () => read(addOns[name] as Input, name))]));
}

/** An add-on that is null stays null, which removes it. An object that names none gives null. */
export function readAddOns<Code extends string>(
  input: Readonly<Record<string, AddOnFields<Code> | null>>,
  currency: Currency,
): Readonly<Record<string, AddOn<Code> | null>> | null {
  const addOns = mapAddOns(input, (fields, name) => {
    readName('An add-on', name);
    return fields === null ? null : readAddOn(fields, currency);
  });
  return Object.keys(addOns).length > 0 ? Object.freeze(addOns) : null;
}

/** A subscription starts without the add-ons that are null. */
export function readFirstAddOns<Code extends string>(
  input: Readonly<Record<string, AddOnFields<Code> | null>>,
  currency: Currency,
): Readonly<Record<string, AddOn<Code>>> | null {
  const named = Object.entries(readAddOns(input, currency) ?? {});
  const present = named.filter((entry): entry is [string, AddOn<Code>] => entry[1] !== null);
  return present.length > 0 ? Object.freeze(Object.fromEntries(present)) : null;
}

function readAddOn<Code extends string>(fields: AddOnFields<Code>, currency: Currency): AddOn<Code> {
  const { price, quantity = 1 } = readFields(fields, ['price', 'quantity']);
  return Object.freeze({
    price: inField('price', () => readPlanPrice('An add-on', price, currency)),
    quantity: inField('quantity', () => readQuantity(quantity)),
  });
}

/** The add-ons of a change, where each that was given no quantity keeps the one that it has. */
export function keepingQuantities(
  named: Readonly<Record<string, AddOn | null>>,
  given: Readonly<Record<string, AddOnFields | null>>,
  held: readonly { readonly name: string; readonly addOn: AddOn }[],
): Readonly<Record<string, AddOn | null>> {
  const kept = mapAddOns(named, (addOn, name) => {
    const before = held.find((other) => other.name === name)?.addOn;
    if (!addOn || !before || given[name]?.quantity !== undefined) return addOn;
    return Object.freeze({ ...addOn, quantity: before.quantity });
  });
  return Object.freeze(kept);
}

/** Removing a misspelt name would leave the real add-on billed. Removing one that is already gone does no harm. */
export function requireKnownRemovals(
  named: Readonly<Record<string, AddOn | null>>,
  history: readonly { readonly addOns?: Readonly<Record<string, AddOn | null>> }[],
): void {
  const known = new Set(history.flatMap(({ addOns = {} }) => Object.keys(addOns)));
  for (const [name, addOn] of Object.entries(named)) {
    if (addOn !== null || known.has(name)) continue;
    const error = invalidArgument(`The subscription has never had an add-on named ${show(name)} to remove.`);
    throw errorAt(['addOns', name], worded(error, 'must be an add-on of the subscription'));
  }
}
