import { attempt, Invoice, issuesOf, Money, Price } from 'centime';
import { anyInvoice } from 'centime/testing';
import fc from 'fast-check';

export const MODES = ['category', 'line', 'unit'];

export const eur = (amount) => Money.of(amount, 'EUR');

/** `tax` is one rate, or a list of taxes. */
export const line = (price, quantity, tax, more) => ({
  price: Price.of(price, 'EUR'),
  quantity,
  ...(Array.isArray(tax) ? { taxes: tax } : { tax }),
  ...more,
});

export const invoice = (lines, more) => Invoice.of({ currency: 'EUR', lines, ...more });

/** Net, tax and gross of an invoice, a share or a credit note. */
export const figures = ({ net, tax, gross }) => `${net.amount} + ${tax.amount} = ${gross.amount}`;

export const breakdown = ({ taxBreakdown }) =>
  taxBreakdown.map(({ name, taxCategory, rate, taxable, tax, withheld }) =>
    [name, taxCategory, `${rate} of ${taxable.amount} is ${tax.amount}`, withheld && 'withheld']
      .filter(Boolean)
      .join(' '),
  );

export const minorSum = (items, key) => items.reduce((sum, item) => sum + item[key].minor, 0n);

export const throughJSON = (value) => JSON.parse(JSON.stringify(value));

/** Invoices with every feature and in every tax mode, in currencies of 0, 2 and 3 digits. */
export const invoices = fc.oneof(
  ...['JPY', 'EUR', 'KWD'].map((currency) => anyInvoice({ currency, features: 'all', coupons: true })),
);

/** The first issue of an action's error, as a form would show it. */
export function issueOf(action) {
  const [{ path, message, params }] = issuesOf(attempt(action).error);
  return [path.join('.'), message, params && JSON.stringify(params)].filter(Boolean).join(' ');
}
