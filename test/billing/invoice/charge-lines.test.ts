import { Currency, Interval, Invoice, Money, PlainDate, Price, TieredPrice } from 'centime';
import fc from 'fast-check';
import { it } from 'vitest';
import { check, gives, rows } from '../../support/index.js';
import { eur, figures, invoice, issueOf, throughJSON } from './support.js';

const at = PlainDate.parse('2025-04-01');
const period = Interval.of(at, PlainDate.parse('2025-05-01'));
const charge = (amount, quantity, more) => ({
  at,
  kind: 'period',
  plan: 'Team',
  quantity,
  period,
  amount: eur(amount),
  tax: '19%',
  ...more,
});
const described = ({ lines }) =>
  lines.map(
    ({ description, quantity, price, per, net }) =>
      `${description}: ${quantity} at ${price.amount} per ${per} is ${net.amount}`,
  );
const held = (...args) => described(invoice([charge(...args)]));
const stored = (...args) => described(invoice([throughJSON(charge(...args))]));
const sso = { item: { type: 'addOn', name: 'SSO' }, discount: eur('5') };

it.each(
  rows(
    ['seats at an even price', () => held('30', '3'), 'Team: 3 at 10.00 per 1 is 30.00'],
    ['a prorated amount', () => held('10', '3'), 'Team: 3 at 10.00 per 3 is 10.00'],
    ['a credit', () => held('-6.67', '2'), 'Team: -2 at 6.67 per 2 is -6.67'],
    ['a flat fee for no units', () => held('5', '0'), 'Team: 1 at 5.00 per 1 is 5.00'],
    [
      'its own description and a discount',
      () => held('30', '1.5', { description: 'April', discount: '10%' }),
      'April: 1.5 at 20.00 per 1 is 27.00',
    ],
    [
      'several taxes',
      () => figures(invoice([charge('100', '3', { tax: undefined, taxes: [{ name: 'GST', rate: '5%' }] })])),
      '100.00 + 5.00 = 105.00',
    ],
    [
      'one seat refunded',
      () => invoice([charge('10', '3')]).refund({ lines: [{ line: 0, quantity: 1 }] }).net,
      'EUR -3.33',
    ],
    [
      'an item and its own discount, which is off already',
      () => held('30', '3', sso),
      'SSO: 3 at 10.00 per 1 is 30.00',
    ],
    ['the same as JSON', () => stored('30', '3', sso), 'SSO: 3 at 10.00 per 1 is 30.00'],
    ['a credit as JSON', () => stored('-30', '3', { discount: eur('-5') }), 'Team: -3 at 10.00 per 1 is -30.00'],
    [
      'nulls from a database',
      () => stored('30', '3', { item: null, discount: null }),
      'Team: 3 at 10.00 per 1 is 30.00',
    ],
    ['nothing to pay', () => held('0', '2'), 'Team: 2 at 0.00 per 1 is 0.00'],
    [
      'JSON in a currency of your own',
      () => {
        const currency = Currency.define({ code: 'PTS', digits: 1 });
        return Invoice.of({ currency, lines: [throughJSON(charge('1', '1', { amount: Money.of(2, currency) }))] }).net;
      },
      'PTS 2.0',
    ],
    [
      'JSON in another currency',
      () => stored('1', '1', { amount: Money.of(1, 'USD') }),
      'CURRENCY_MISMATCH: lines[0].amount: ',
    ],
    [
      'a discount in another currency',
      () => stored('1', '1', { discount: Money.of(1, 'USD') }),
      'CURRENCY_MISMATCH: lines[0].discount: ',
    ],
    ['an item without a name', () => held('1', '1', { item: 'SSO' }), 'INVALID_ARGUMENT: lines[0].item.name: '],
    ['a plan that is no text', () => held('1', '1', { plan: 1 }), 'INVALID_ARGUMENT: lines[0].plan: '],
    ['no quantity', () => issueOf(() => held('1')), 'lines.0.quantity is required'],
    ['no tax', () => held('1', '1', { tax: undefined }), 'INVALID_ARGUMENT: lines[0].tax: Expected a rate'],
    ['a price as well', () => held('1', '1', { price: eur('1') }), 'INVALID_ARGUMENT: "price" is not known'],
    ['another currency', () => held('1', '1', { amount: Money.of(1, 'USD') }), 'CURRENCY_MISMATCH: lines[0].amount: '],
  ),
)("takes a subscription's charge with %s: %s", gives);

it('comes to exactly the amount, with no rounding', () => {
  check(fc.integer(), fc.nat(5000), (cents, eighths) =>
    invoice([charge(cents / 100, eighths / 8, { tax: '0%' })], { rounding: 'exact' }).net.equals(eur(cents / 100)),
  );
});

const tiers = (more, flat) =>
  TieredPrice.of({
    currency: 'EUR',
    mode: 'graduated',
    tiers: [
      { upTo: 10, price: Price.of('2', 'EUR'), flat },
      { upTo: null, price: Price.of('0.505', 'EUR') },
    ],
    ...more,
  });
const tiered = (price, quantity, more, rules) =>
  invoice([{ price, quantity, tax: '10%', description: 'API', ...more }], rules);

it.each(
  rows(
    ['one tier', () => described(tiered(tiers(), 4)), 'API: 4 at 2.00 per 1 is 8.00'],
    ['two tiers', () => described(tiered(tiers(), 11)), 'API: 11 at 20.51 per 11 is 20.51'],
    ["the invoice's rounding", () => tiered(tiers(), 11, {}, { rounding: 'floor' }).net, 'EUR 20.50'],
    ['a credit', () => described(tiered(tiers(), '-2.5')), 'API: -2.5 at 2.00 per 1 is -5.00'],
    ['no usage', () => described(tiered(tiers(), 0)), 'API: 0 at 0.00 per 1 is 0.00'],
    ['free usage', () => described(tiered(tiers({ free: 5 }), 3)), 'API: 3 at 0.00 per 1 is 0.00'],
    ['a flat fee for no usage', () => described(tiered(tiers({}, eur('7')), 0)), 'API: 1 at 7.00 per 1 is 7.00'],
    [
      'a discount, after storing',
      () => figures(Invoice.parse(`${tiered(tiers(), 10, { discount: '50%' })}`)),
      '10.00 + 1.00 = 11.00',
    ],
    ['per', () => tiered(tiers(), 1, { per: 1 }), 'INVALID_ARGUMENT: lines[0].per: A TieredPrice takes no per'],
    [
      'per, in a form',
      () => issueOf(() => tiered(tiers(), 1, { per: 1 })),
      'lines.0.per cannot be combined with tiers',
    ],
    ['another currency', () => tiered(tiers(), 1, {}, { currency: 'USD' }), 'CURRENCY_MISMATCH: lines[0].price: '],
  ),
)('prices a line by tiers with %s: %s', gives);
