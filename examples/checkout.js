// A cart with a discount split to the cent, and a subscription that expires across a month end and a clock change.
import { Expiry, Money, Price, ZonedDateTime } from 'centime';

const cart = [
  { name: 'Notebook', total: Price.of('4.99', 'EUR').total(3) },
  { name: 'Pen', total: Price.of('1.15', 'EUR').total(7) },
  { name: 'Ribbon', total: Price.of('0.349', 'EUR').total('12.5') },
];
const totals = cart.map(({ total }) => total);
const discount = Money.of('5', 'EUR');
const shares = discount.allocate(totals);
for (const [index, { name, total }] of cart.entries()) console.log(`${name}: ${total} less ${shares[index]}`);

const toPay = Money.sum(totals).minus(discount);
const start = ZonedDateTime.parse('2025-01-31T09:00[Europe/Paris]');
const firstMonth = Expiry.after(start, { months: 1 });
const renewed = firstMonth.extendedBy({ months: 1 });
console.log(`First month ends ${firstMonth.expiresAt}`);
console.log(`Second month ends ${renewed.expiresAt}`);

for (const locale of ['en-US', 'de-DE', 'ja-JP']) {
  console.log(`${locale}: ${toPay.format(locale)}, ${renewed.expiresAt.format(locale)}`);
}
