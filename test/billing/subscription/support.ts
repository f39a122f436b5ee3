import { Interval, Money, PlainDate, Subscription, ZonedDateTime } from 'centime';

export const usd = (amount) => Money.of(amount, 'USD');
export const day = (monthAndDay) => PlainDate.parse(`2025-${monthAndDay}`);
export const between = (from, to) => Interval.of(day(from), day(to));
export const paris = (text) => ZonedDateTime.parse(`2025-${text}[Europe/Paris]`);
export const json = (data) => JSON.parse(JSON.stringify(data));

export const plan = (name, amount, more) => ({ name, price: usd(amount), every: 'P1M', ...more });
export const basic = plan('Basic', '30');
export const pro = plan('Pro', '60');
export const yearly = plan('Yearly', '365', { every: 'P1Y' });

/** Basic from 1 April, a month of 30 days, so that a day costs a dollar. */
export const start = (more) => Subscription.start({ plan: basic, at: day('04-01'), ...more });
export const now = (at, more) => ({ at: day(at), effective: 'now', ...more });
export const atEnd = (at, more) => ({ at: day(at), effective: 'periodEnd', ...more });

export const describeCharge = ({ at, kind, plan, item, amount, discount }) =>
  `${at.toString().slice(5, 10)} ${kind} ${item?.name ?? plan} ${amount.amount}${discount ? ` less ${discount.amount}` : ''}`;

/** The charges of a subscription that has been through storage. */
export const chargesOf = (subscription, from = '04-02', to = '05-02', options) =>
  Subscription.parse(`${subscription}`).charges(between(from, to), options);

export const bill = (...args) => chargesOf(...args).map(describeCharge);
