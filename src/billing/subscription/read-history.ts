// Checks the start and each change by itself. Whether a change fits the history is for the schedule to say.
import { readChoice, readFields, readFlag } from '../../core/arguments.js';
import { invalidArgument, worded } from '../../core/errors.js';
import { roundingIn, type RoundingMode } from '../../core/rounding.js';
import { show } from '../../core/show.js';
import type { RoundingOptions } from '../../money/base/options.js';
import { invalidDuration } from '../../time/base/errors.js';
import { Duration, type DurationLike } from '../../time/duration.js';
import type { TimePoint } from '../../time/time-point.js';
import { ZonedDateTime } from '../../time/zoned-date-time.js';
import { readQuantity } from '../internal/amounts.js';
import { errorAt, inField, inOptionalField } from '../internal/field-errors.js';
import type { BillingPoint } from '../internal/narrowed-type.js';
import { readAddOns, readFirstAddOns } from './add-ons.js';
import { readDiscount } from './discount.js';
import {
  type CancellationFields,
  CHANGE_TIMINGS,
  type ResumeFields,
  type SubscriptionChange,
  type SubscriptionChangeFields,
  type SubscriptionFields,
  type SubscriptionStart,
} from './history.js';
import { readPlan } from './plan.js';
import { inBillingZone, readBillingPoint, readPointLike } from './points.js';

/** Every field that any entry of the kind `'change'` can have. */
export interface AnyChangeFields extends SubscriptionChangeFields {
  readonly paused?: boolean | undefined;
  readonly keepsWaiting?: boolean | undefined;
}

const START_KEYS = [
  'plan',
  'at',
  'quantity',
  'trial',
  'anchor',
  'addOns',
  'discount',
  'rounding',
  'roundingMode',
] as const;
const TIMING_KEYS = ['at', 'effective', 'notBefore', 'prorate'] as const;
const CHANGE_KEYS = ['plan', 'quantity', 'addOns', 'discount', 'anchor', 'trialEndsAt', ...TIMING_KEYS] as const;
const HELD_CHANGE_KEYS = [...CHANGE_KEYS, 'paused', 'keepsWaiting'] as const;

export function readStart(fields: SubscriptionFields): SubscriptionStart {
  const { quantity = 1, trial, anchor } = readFields(fields, START_KEYS);
  const plan = inField('plan', () => readPlan(fields.plan, null));
  const at = inField('at', () => readBillingPoint(fields.at));
  const { currency } = plan.price;
  const addOns = inOptionalField('addOns', fields.addOns, (given) => readFirstAddOns(given, currency));
  const discount = inOptionalField('discount', fields.discount, (given) => readDiscount(given, currency, at));
  return Object.freeze({
    plan,
    at,
    quantity: inField('quantity', () => readQuantity(quantity)),
    trial: inOptionalField('trial', trial, readTrial),
    anchor: inOptionalField('anchor', anchor, (point) => readPointLike(at, readBillingPoint(point))),
    rounding: readRoundingMode(fields),
    ...(addOns && { addOns }),
    ...(discount && { discount }),
  });
}

/** An entry of `changes` may come back to be made again, with the fields that only the history has. */
export function readChange(fields: AnyChangeFields, start: SubscriptionStart): SubscriptionChange {
  const isHeld = fields?.paused !== undefined || fields?.keepsWaiting !== undefined;
  readFields(fields, isHeld ? HELD_CHANGE_KEYS : CHANGE_KEYS);
  const { currency } = start.plan.price;
  const plan = inOptionalField('plan', fields.plan, (given) => readPlan(given, currency));
  const quantity = inOptionalField('quantity', fields.quantity, readQuantity);
  const addOns = inOptionalField('addOns', fields.addOns, (given) => readAddOns(given, currency));
  const discount = inOptionalField('discount', fields.discount, (given) => readDiscount(given, currency, start.at));
  const anchor = inOptionalField('anchor', fields.anchor, (point) => readAnchor(point, start));
  const trialEndsAt = inOptionalField('trialEndsAt', fields.trialEndsAt, (point) => readPoint(point, start));
  const otherTerms = {
    ...(addOns && { addOns }),
    ...(fields.discount !== undefined && { discount }),
    ...(anchor && { anchor }),
    ...(trialEndsAt && { trialEndsAt }),
    ...(fields.paused !== undefined && { paused: readFlag('paused', fields.paused) }),
  };
  if (plan === null && quantity === null && Object.keys(otherTerms).length === 0) {
    const message = 'A change needs a plan or a quantity, or one of addOns, discount, anchor and trialEndsAt.';
    throw worded(invalidArgument(message), 'must have a plan or a quantity');
  }
  const { at, effective, ...control } = readTiming(fields, start);
  if (trialEndsAt && effective !== 'now') {
    const error = invalidArgument("The end of a trial moves at once. Pass effective: 'now'.");
    throw errorAt(['trialEndsAt'], worded(error, 'cannot wait for the end of the period'));
  }
  const mark = readFlag('keepsWaiting', fields.keepsWaiting) && { keepsWaiting: true as const };
  return Object.freeze({ kind: 'change', at, effective, plan, quantity, ...otherTerms, ...control, ...mark });
}

export function readCancellation(fields: CancellationFields, start: SubscriptionStart): SubscriptionChange {
  const { at, effective, ...control } = readTiming(readFields(fields, TIMING_KEYS), start);
  return Object.freeze({ kind: 'cancel', at, effective, plan: null, quantity: null, ...control });
}

export function readPause(fields: CancellationFields, start: SubscriptionStart): SubscriptionChange {
  return readChange({ ...readFields(fields, TIMING_KEYS), paused: true }, start);
}

export function readResume(fields: ResumeFields, start: SubscriptionStart): SubscriptionChange {
  return readChange({ ...readFields(fields, ['at', 'anchor', 'prorate']), effective: 'now', paused: false }, start);
}

function readTiming(
  fields: CancellationFields,
  start: SubscriptionStart,
): Pick<SubscriptionChange, (typeof TIMING_KEYS)[number]> {
  const at = inField('at', () => readPoint(fields.at, start));
  const effective = readChoice('effective', fields.effective, CHANGE_TIMINGS);
  const notBefore = inOptionalField('notBefore', fields.notBefore, (point) => readPoint(point, start));
  if (notBefore && effective === 'now') {
    const error = invalidArgument("What takes effect 'now' cannot wait. Pass effective: 'periodEnd'.");
    throw errorAt(['notBefore'], worded(error, 'must be empty for a change that takes effect at once'));
  }
  const prorate = fields.prorate === undefined || inField('prorate', () => readFlag('prorate', fields.prorate));
  return { at, effective, ...(notBefore && { notBefore }), ...(!prorate && { prorate }) };
}

function readPoint(point: TimePoint, start: SubscriptionStart): BillingPoint {
  return inBillingZone(readPointLike(start.at, point), start);
}

/** An anchor keeps its own zone, since periods follow that zone's clocks. */
function readAnchor(point: TimePoint, start: SubscriptionStart): BillingPoint {
  return ZonedDateTime.is(point) ? readPointLike(start.at, point) : readPoint(point, start);
}

/** Under `'exact'`, a history could be stored whose charges throw in every later billing run. */
function readRoundingMode(options: RoundingOptions): RoundingMode {
  const rounding = roundingIn(options);
  if (rounding !== 'exact') return rounding;
  throw invalidArgument("rounding cannot be 'exact', since a proration nearly always needs rounding. Pass a mode.");
}

/** A trial of no length is no trial. */
function readTrial(input: DurationLike): Duration | null {
  const trial = Duration.of(input);
  if (trial.sign < 0) throw worded(invalidDuration(`A trial cannot last ${show(trial)}.`), 'must not be negative');
  return trial.sign === 0 ? null : trial;
}
