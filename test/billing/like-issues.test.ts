// One mistake gives one issue, whichever type meets it, so that one translation serves.
import { attempt, Fee, Invoice, issuesOf, Money, PaymentTerms, PlainDate, Subscription } from 'centime';
import { expect, it } from 'vitest';

const eur = (amount) => Money.of(amount, 'EUR');
const line = { price: eur(10), quantity: 2, tax: '0%' };
const invoice = (fields) => Invoice.of({ currency: 'EUR', lines: [line], ...fields });
const issueOf = (action) => issuesOf(attempt(action).error)[0];

it.each([
  ['an amount', () => eur(10).discountedBy('120%')],
  ['a fee', () => Fee.of({ percent: '120%' })],
  ['payment terms', () => PaymentTerms.of({ netDays: 30, discount: '120%', discountDays: 10 })],
  ['a line', () => invoice({ lines: [{ ...line, discount: '120%' }] })],
  ['a coupon', () => invoice({ coupons: [{ percent: '120%' }] })],
  [
    'a subscription',
    () =>
      Subscription.start({
        plan: { name: 'Pro', price: eur(10), every: 'P1M' },
        at: PlainDate.of(2025, 1, 1),
        discount: { percent: '120%' },
      }),
  ],
])('a discount above the whole gives the same issue for %s', (_name, action) => {
  expect(issueOf(action)).toMatchObject({
    message: 'must be from 0% to 100%',
    params: { min: 0, max: 100, minimum: '0%', maximum: '100%' },
  });
});

it.each([
  ['a minimum above the maximum', () => Fee.of({ minimum: eur(5), maximum: eur(3) }), '3.00'],
  ['a quantity to refund', () => invoice().refund({ lines: [{ line: 0, quantity: 3 }] }), '2'],
  ['an amount to refund', () => invoice().refund({ amount: eur(21) }), '20.00'],
  ['an allowance', () => invoice({ allowances: [{ amount: eur(21) }] }), '20.00'],
])("names the limit of %s as the kit's rules do", (_name, action, limit) => {
  expect(issueOf(action).params).toMatchObject({ max: limit, maximum: limit });
});
