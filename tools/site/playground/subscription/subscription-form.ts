// The subscription as it is typed, and how it becomes a Subscription.
import { attempt, defineRecord, type Issue, list, Money, PlainDate, type PlanFields, Subscription } from 'centime/lite';
import { keyed } from '../controls/rows.js';
import { blaming, Quantity, readForm } from '../form.js';

export type DailySubscription = Subscription<'USD', PlainDate>;

const PLANS = {
  basic: { name: 'Basic', price: Money.of('20', 'USD'), every: 'P1M' },
  pro: { name: 'Pro', price: Money.of('50', 'USD'), every: 'P1M' },
  yearly: { name: 'Yearly', price: Money.of('480', 'USD'), every: 'P1Y' },
} satisfies Record<string, PlanFields<'USD'>>;

type PlanId = keyof typeof PLANS;

export const PLAN_CHOICES: Record<PlanId, string> = {
  basic: 'Basic, $20 a month',
  pro: 'Pro, $50 a month',
  yearly: 'Yearly, $480 a year',
};
export const ACTIONS = {
  basic: 'Switch to Basic',
  pro: 'Switch to Pro',
  yearly: 'Switch to Yearly',
  seats: 'Change the seats',
  cancel: 'Cancel',
};
export const TIMINGS = { now: 'At once', periodEnd: 'At the period’s end' };
export const TRIALS = { '': 'None', P7D: '7 days', P14D: '14 days', P1M: '1 month' };
export const SPANS = { P3M: '3 months', P6M: '6 months', P1Y: '1 year', P2Y: '2 years' };

export interface ChangeRow {
  key: number;
  at: string;
  action: keyof typeof ACTIONS;
  /** Only used where the action is `'seats'`. */
  seats: string;
  effective: keyof typeof TIMINGS;
}

export interface SubscriptionForm {
  at: string;
  plan: PlanId;
  seats: string;
  trial: keyof typeof TRIALS;
  renewsOnTheFirst: boolean;
  changes: ChangeRow[];
  /** How much of it the timeline shows. */
  span: keyof typeof SPANS;
}

function changeRow(at: string, action: ChangeRow['action'], effective: ChangeRow['effective']): ChangeRow {
  return keyed({ at, action, seats: '3', effective });
}

export function exampleForm(): SubscriptionForm {
  return {
    at: '2025-01-17',
    plan: 'basic',
    seats: '1',
    trial: 'P14D',
    renewsOnTheFirst: false,
    changes: [changeRow('2025-03-12', 'pro', 'now'), changeRow('2025-04-20', 'seats', 'periodEnd')],
    span: 'P6M',
  };
}

/** A cancellation a month after the last date in the form, since changes come in time order. */
export function nextChange(form: SubscriptionForm): ChangeRow {
  const at = attempt(() => PlainDate.parse(form.changes.at(-1)?.at ?? form.at).plus({ months: 1 }));
  return changeRow(at.ok ? at.value.toString() : '', 'cancel', 'periodEnd');
}

/** What is typed for the start, and for each change. */
class Step extends defineRecord('Step', { at: PlainDate, seats: Quantity }) {}
class Steps extends defineRecord('Steps', { ...Step.fields, changes: list(Step) }) {}

function start(form: SubscriptionForm, { at, seats }: Steps): DailySubscription {
  return Subscription.start({
    at,
    plan: PLANS[form.plan],
    quantity: seats.value,
    trial: form.trial || null,
    anchor: form.renewsOnTheFirst ? at.startOf('month') : null,
  });
}

function apply(
  subscription: DailySubscription,
  { action, effective }: ChangeRow,
  { at, seats }: Step,
): DailySubscription {
  if (action === 'cancel') return subscription.cancel({ at, effective });
  if (action === 'seats') return subscription.change({ at, effective, quantity: seats.value });
  return subscription.change({ at, effective, plan: PLANS[action] });
}

/** A step is refused for its seats, or else for its day. */
function controlOfStep(prefix: string): (path: Issue['path']) => string {
  return (path) => prefix + (path.includes('quantity') ? 'seats' : 'at');
}

/** @throws A `ValidationError` that names the controls that are refused. */
export function readSubscription(form: SubscriptionForm): DailySubscription {
  // Seats that are hidden cannot be corrected, so they are not read.
  const changes = form.changes.map(({ at, action, seats }) => ({ at, seats: action === 'seats' ? seats : '1' }));
  const typed = readForm(Steps, { ...form, changes });
  return form.changes.reduce(
    (subscription, change, index) =>
      blaming(controlOfStep(`changes.${index}.`), () => apply(subscription, change, typed.changes[index] as Step)),
    blaming(controlOfStep(''), () => start(form, typed)),
  );
}
