// The one page. It speaks to the shop's staff in English, and shows invoices as their customers get them.
import type { Interval, PlainDate } from 'centime';
import { detailsOf, Market, PlanName, STAFF_LOCALE, TRIAL } from '../catalog.js';
import type { Customer, Ending } from '../customers.js';
import type { IssuedInvoice } from '../invoices.js';
import { Account, Status } from './account.js';
import { Field, Form, FormProblem } from './form.js';

interface PageProps {
  readonly today: PlainDate;
  readonly week: Interval<PlainDate>;
  readonly endings: Ending[];
  readonly customers: Customer[];
  readonly account: { customer: Customer; invoices: IssuedInvoice[] } | undefined;
}

export function Page({ today, week, endings, customers, account }: PageProps) {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Centime shop</title>
        <link rel="stylesheet" href="/style.css" />
      </head>
      <body>
        <Header today={today} />
        <main>
          <FormProblem />
          <div class="column side">
            <RunningOut today={today} week={week} endings={endings} />
            {account && <Customers today={today} customers={customers} shown={account.customer} />}
            <SignUp />
          </div>
          <div class="column">{account ? <Account today={today} {...account} /> : <Welcome />}</div>
        </main>
      </body>
    </html>
  );
}

function Header({ today }: { today: PlainDate }) {
  return (
    <header>
      <div>
        <h1>Centime shop</h1>
        <time datetime={today.toString()}>{today.format(STAFF_LOCALE, { dateStyle: 'full' })}</time>
      </div>
      <Form path="/clock" name="Skip ahead">
        {['1 day', '1 week', '1 month'].map((step) => (
          <button name="date" value={today.plus(step).toString()}>
            +{step}
          </button>
        ))}
      </Form>
      <Form path="/clock" name="Move the clock">
        <Field label="Date" name="date" type="date" value={today.plus(TRIAL).toString()} />
        <button>Go</button>
      </Form>
    </header>
  );
}

function RunningOut({ today, week, endings }: Pick<PageProps, 'today' | 'week' | 'endings'>) {
  return (
    <section class="card" aria-label="Runs out this week">
      <h2>Runs out this week</h2>
      <p class="quiet">{week.format(STAFF_LOCALE)}</p>
      {endings.length === 0 && <p>No trial or subscription ends this week.</p>}
      <ul>
        {endings.map(({ customer, what, on }) => (
          <li>
            <CustomerLink customer={customer} />
            <span class="quiet">
              {what} {on.isBefore(today) ? 'ended' : 'ends'} {on.formatRelative(STAFF_LOCALE, { now: today })}
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Customers({ today, customers, shown }: { today: PlainDate; customers: Customer[]; shown: Customer }) {
  return (
    <nav class="card" aria-label="Customers">
      <h2>Customers</h2>
      <ul>
        {customers.map((customer) => (
          <li aria-current={customer.id === shown.id ? 'true' : undefined}>
            <CustomerLink customer={customer} />
            <Status customer={customer} today={today} />
          </li>
        ))}
      </ul>
    </nav>
  );
}

function CustomerLink({ customer }: { customer: Customer }) {
  return <a href={`/?customer=${customer.id}#account`}>{customer.name.value}</a>;
}

function SignUp() {
  const markets = Market.all().map((market) => ({ value: market.value, label: detailsOf(market).label }));
  const plans = PlanName.all().map(({ value }) => ({ value, label: value }));
  return (
    <section class="card sign-up">
      <h2>New customer</h2>
      <Form path="/customers" name="New customer">
        <Field label="Name" name="name" />
        <Field label="Email" name="email" type="email" />
        <Field label="Market" name="market" choices={markets} />
        <Field label="Plan" name="plan" choices={plans} />
        <Field label="Seats" name="seats" type="number" value="3" />
        <Field label="Promotion code" name="promotion" />
        <button class="primary">Start a free trial</button>
      </Form>
    </section>
  );
}

function Welcome() {
  return (
    <section class="card">
      <h2>Try a year of billing in a minute</h2>
      <ol>
        <li>
          Sign a customer up. The trial lasts {TRIAL.format(STAFF_LOCALE, { style: 'long' })}, and the code WELCOME
          takes half off two months.
        </li>
        <li>Move the clock at the top, and watch the trial run out.</li>
        <li>What falls due becomes an invoice in the customer’s language and currency.</li>
        <li>Change the plan in the middle of a month, record some exports, or refund a seat.</li>
      </ol>
    </section>
  );
}
