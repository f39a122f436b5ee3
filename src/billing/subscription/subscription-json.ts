// A subscription is stored as its history. Everything else follows from that.
import { readChoice } from '../../core/arguments.js';
import { invalidArgument } from '../../core/errors.js';
import { readJSON } from '../../core/json.js';
import type { RoundingMode } from '../../core/rounding.js';
import type { ReadOptions } from '../../core/value.js';
import { parsePoint } from '../../time/time-point.js';
import { inField, inOptionalField } from '../internal/field-errors.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import { mapAddOns } from './add-ons.js';
import {
  CHANGE_KINDS,
  type ChangeKind,
  type ChangeTiming,
  type SubscriptionChange,
  type SubscriptionFields,
  type SubscriptionStart,
} from './history.js';
import { readCancellation, readChange, readStart } from './read-history.js';
import {
  type AddOnJSON,
  addOnsFromJSON,
  discountFromJSON,
  planFromJSON,
  type PlanJSON,
  type SubscriptionDiscountJSON,
  writeAddOn,
  writeDiscount,
  writePlan,
} from './terms-json.js';

/** The JSON form of a `Subscription`. An optional key is written only where its feature is used. */
export interface SubscriptionJSON {
  start: {
    plan: PlanJSON;
    at: string;
    quantity: string;
    trial: string | null;
    anchor: string | null;
    rounding: RoundingMode;
    addOns?: Record<string, AddOnJSON>;
    discount?: SubscriptionDiscountJSON;
  };
  changes: {
    kind: ChangeKind;
    at: string;
    effective: ChangeTiming;
    plan: PlanJSON | null;
    quantity: string | null;
    addOns?: Record<string, AddOnJSON | null>;
    discount?: SubscriptionDiscountJSON | null;
    anchor?: string;
    trialEndsAt?: string;
    paused?: boolean;
    notBefore?: string;
    prorate?: boolean;
    keepsWaiting?: boolean;
  }[];
}

type StartJSON = SubscriptionJSON['start'];
type ChangeJSON = SubscriptionJSON['changes'][number];
type Options = ReadOptions | undefined;

export function writeHistory(start: SubscriptionStart, changes: readonly SubscriptionChange[]): SubscriptionJSON {
  return { start: writeStart(start), changes: changes.map(writeChange) };
}

function writeStart({ plan, at, quantity, trial, anchor, rounding, addOns, discount }: SubscriptionStart): StartJSON {
  return {
    plan: writePlan(plan),
    at: at.toJSON(),
    quantity,
    trial: trial?.toString() ?? null,
    anchor: anchor?.toJSON() ?? null,
    rounding,
    ...(addOns && { addOns: mapAddOns(addOns, writeAddOn) }),
    ...(discount && { discount: writeDiscount(discount) }),
  };
}

function writeChange(change: SubscriptionChange): ChangeJSON {
  const { kind, at, effective, plan, quantity, addOns, discount, anchor, trialEndsAt, notBefore, ...flags } = change;
  return {
    kind,
    at: at.toJSON(),
    effective,
    plan: plan && writePlan(plan),
    quantity,
    ...(addOns && { addOns: mapAddOns(addOns, (addOn) => addOn && writeAddOn(addOn)) }),
    ...(discount !== undefined && { discount: discount && writeDiscount(discount) }),
    ...(anchor && { anchor: anchor.toJSON() }),
    ...(trialEndsAt && { trialEndsAt: trialEndsAt.toJSON() }),
    ...(notBefore && { notBefore: notBefore.toJSON() }),
    ...flags,
  };
}

export function startFromJSON(input: unknown, options: Options): SubscriptionStart {
  const json = readJSON<StartJSON>(input, 'plan', 'at');
  const fields: SubscriptionFields = {
    ...json,
    plan: inField('plan', () => planFromJSON(json.plan, options)),
    at: inField('at', () => pointFromJSON(json.at, options)),
    anchor: inOptionalField('anchor', json.anchor, (text) => pointFromJSON(text, options)),
    addOns: inOptionalField('addOns', json.addOns, (addOns) => addOnsFromJSON(addOns, options)),
    discount: inOptionalField('discount', json.discount, (discount) => discountFromJSON(discount, options)),
  };
  return readStart(fields);
}

type ChangeReader = (json: Omit<ChangeJSON, 'kind'>, start: SubscriptionStart, options: Options) => SubscriptionChange;

const CHANGE_READERS: Record<ChangeKind, ChangeReader> = { change: newTermsFromJSON, cancel: cancellationFromJSON };

export function changeFromJSON(input: unknown, start: SubscriptionStart, options: Options): SubscriptionChange {
  const { kind, ...json } = readJSON<ChangeJSON>(input, 'kind', 'at');
  return CHANGE_READERS[readChoice('kind', kind, CHANGE_KINDS)](json, start, options);
}

function newTermsFromJSON(
  json: Omit<ChangeJSON, 'kind'>,
  start: SubscriptionStart,
  options: Options,
): SubscriptionChange {
  const point = (text: string): BillingPoint => pointFromJSON(text, options);
  const discount = inOptionalField('discount', json.discount, (given) => discountFromJSON(given, options));
  const fields = {
    ...json,
    ...timingFromJSON(json, options),
    plan: inOptionalField('plan', json.plan, (plan) => planFromJSON(plan, options)),
    addOns: inOptionalField('addOns', json.addOns, (addOns) => addOnsFromJSON(addOns, options)),
    discount: json.discount === undefined ? undefined : discount,
    anchor: inOptionalField('anchor', json.anchor, point),
    trialEndsAt: inOptionalField('trialEndsAt', json.trialEndsAt, point),
  };
  return readChange(fields, start);
}

function cancellationFromJSON(
  { plan, quantity, ...json }: Omit<ChangeJSON, 'kind'>,
  start: SubscriptionStart,
  options: Options,
): SubscriptionChange {
  if ((plan ?? quantity ?? null) !== null) throw invalidArgument('A cancellation has no plan and no quantity.');
  return readCancellation({ ...json, ...timingFromJSON(json, options) }, start);
}

function timingFromJSON(
  { at, notBefore }: Pick<ChangeJSON, 'at' | 'notBefore'>,
  options: Options,
): { at: BillingPoint; notBefore: BillingPoint | null } {
  return {
    at: inField('at', () => pointFromJSON(at, options)),
    notBefore: inOptionalField('notBefore', notBefore, (text) => pointFromJSON(text, options)),
  };
}

/** The type of each point is checked with the other fields. */
function pointFromJSON(text: string, options: Options): BillingPoint {
  return parsePoint(text, options) as BillingPoint;
}
