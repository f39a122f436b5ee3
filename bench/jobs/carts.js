// Five lines, a discount and tax, to a formatted total.
import Big from 'big.js';
import { BigNumber } from 'bignumber.js';
import { Invoice, Money } from 'centime';
import { MARKETS, MONEY_FORMATS, prepared, rowsOf } from './job.js';

const DISCOUNTS = ['5%', '10%', '12.5%', '15%', '25%'];
const TAXES = ['5.5%', '7%', '8.25%', '19%', '20%'];

const rows = rowsOf(({ below, oneOf, amount }) => ({
  ...oneOf(MARKETS),
  lines: Array.from({ length: 5 }, () => ({ price: amount(200), quantity: 1 + below(5) })),
  discount: oneOf(DISCOUNTS),
  tax: oneOf(TAXES),
}));

function byHand(Decimal, toCents) {
  const factors = prepared([...DISCOUNTS, ...TAXES], (rate) => new Decimal(rate.slice(0, -1)).div(100));
  return ({ lines, discount, tax, locale }) => {
    const subtotal = lines.map(({ price, quantity }) => new Decimal(price).times(quantity)).reduce((a, b) => a.plus(b));
    const net = subtotal.minus(toCents(subtotal.times(factors.get(discount))));
    const gross = net.plus(toCents(net.times(factors.get(tax))));
    return MONEY_FORMATS.get(locale).format(gross.toNumber());
  };
}

const PEERS = {
  'big.js and Intl': byHand(Big, (number) => number.round(2)),
  'bignumber.js and Intl': byHand(BigNumber, (number) => number.decimalPlaces(2)),
};

export const checkout = {
  name: 'Checkout',
  rows,
  stacks: {
    Centime({ lines, discount, tax, locale, currency }) {
      const subtotal = Money.sum(lines.map(({ price, quantity }) => Money.of(price, currency).times(quantity)));
      return subtotal.discountedBy(discount).increasedBy(tax).format(locale);
    },
    ...PEERS,
  },
};

export const invoice = {
  name: 'Invoice with a coupon',
  rows,
  stacks: {
    Centime: ({ lines, discount, tax, locale, currency }) =>
      Invoice.of({
        currency,
        lines: lines.map(({ price, quantity }) => ({ price: Money.of(price, currency), quantity, tax })),
        coupons: [{ percent: discount }],
      }).gross.format(locale),
    ...PEERS,
  },
};
