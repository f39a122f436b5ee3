// One customer: where the subscription stands, the forms that change it, and the invoices.
import type { Money, PlainDate } from 'centime';
import { settlementOf } from '../billing.js';
import { detailsOf, planFor, PlanName, SHOP_ZONE, STAFF_LOCALE } from '../catalog.js';
import type { Customer } from '../customers.js';
import type { IssuedInvoice } from '../invoices.js';
import { Field, Form } from './form.js';
import { InvoiceCard } from './invoice.js';

interface Props {
  readonly customer: Customer;
  readonly today: PlainDate;
}

const WHEN = [
  { value: 'now', label: 'Now, prorated' },
  { value: 'periodEnd', label: 'At the period’s end' },
];

export function Account({ customer, today, invoices }: Props & { invoices: IssuedInvoice[] }) {
  const market = detailsOf(customer.market);
  const [latest] = invoices;
  return (
    <>
      <section id="account" class="card" aria-label="Account">
        <div class="heading">
          <h2>{customer.name.value}</h2>
          <Status customer={customer} today={today} />
        </div>
        <p class="quiet">
          {customer.email.value} · {market.label}
        </p>
        <Facts customer={customer} today={today} balance={latest && settlementOf(latest).balance} />
        {customer.subscription.status(today) !== 'ended' && <Changes customer={customer} today={today} />}
      </section>
      {invoices.map((issued) => (
        <InvoiceCard issued={issued} market={market} />
      ))}
    </>
  );
}

export function Status({ customer: { subscription, trial }, today }: Props) {
  const status = subscription.status(today);
  const daysLeft = trial.daysLeft(today.atStartOfDay(SHOP_ZONE));
  const trialText = `trial, ${daysLeft} ${daysLeft === 1 ? 'day' : 'days'} left`;
  return <span class={`status ${status}`}>{status === 'trial' ? trialText : status}</span>;
}

function Facts({ customer: { subscription }, today, balance }: Props & { balance: Money | undefined }) {
  const termsOn = (date: PlainDate | null) => {
    const plan = date && subscription.planAt(date);
    return plan && `${subscription.quantityAt(date)} × ${plan.name}`;
  };
  const nextCharge = subscription.nextChargeAt(today);
  const status = subscription.status(today);
  const facts = [
    ['Plan', termsOn(today)],
    [status === 'trial' ? 'Trial' : 'Period', subscription.periodAt(today)?.format(STAFF_LOCALE)],
    [
      'Next charge',
      nextCharge && `${nextCharge.format(STAFF_LOCALE)}, for ${termsOn(nextCharge) ?? 'the last exports'}`,
    ],
    ['Credit', balance?.isPositive() && balance.format(STAFF_LOCALE)],
    [status === 'ended' ? 'Ended' : 'Ends', subscription.endsAt?.format(STAFF_LOCALE)],
  ];
  return (
    <dl>
      {facts
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

function Changes({ customer: { id, market, subscription }, today }: Props) {
  const plans = PlanName.all().map((name) => ({
    value: name.value,
    label: `${name.value}, ${planFor(name, market).price.format(STAFF_LOCALE)} a seat`,
  }));
  return (
    <div class="changes">
      <Form path={`/customers/${id}/plan`} name="Change the plan">
        <Field label="Plan" name="plan" choices={plans} value={subscription.planAt(today)?.name} />
        <Field label="Seats" name="seats" type="number" value={subscription.quantityAt(today) ?? undefined} />
        <Field label="When" name="effective" choices={WHEN} />
        <button class="primary">Change the plan</button>
      </Form>
      <Form path={`/customers/${id}/usage`} name="Record exports">
        <Field label="Exports" name="exports" type="number" value="100" />
        <button>Record</button>
      </Form>
      {subscription.endsAt ? (
        <p class="quiet">This subscription is cancelled. A change at the period’s end renews it.</p>
      ) : (
        <Form path={`/customers/${id}/cancellation`} name="Cancel">
          <button class="plain">Cancel at the period’s end</button>
        </Form>
      )}
    </div>
  );
}
