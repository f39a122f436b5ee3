/** Programs to start from, by the names on their buttons. */
export const EXAMPLES = {
  Checkout: `import { Money } from 'centime';

const shirt = Money.of('19.99', 'EUR');
const total = shirt.times(3).discountedBy('10%');

total.format('de-DE');
total.split(2);
total.plus(Money.of('5', 'USD'));
`,
  Trial: `import { Expiry, Instant, ZonedDateTime } from 'centime';

const signedUp = ZonedDateTime.parse('2025-01-31T09:00[Europe/Paris]');
const trial = Expiry.after(signedUp, { months: 1 });

trial.expiresAt.format('en-GB', { dateStyle: 'long' });
trial.daysLeft(Instant.parse('2025-02-20T12:00Z'));
`,
  Upgrade: `import { Interval, Money, Subscription } from 'centime';

const basic = { name: 'Basic', price: Money.of('20', 'USD'), every: 'P1M' };
const pro = { name: 'Pro', price: Money.of('50', 'USD'), every: 'P1M' };
const april = Interval.parse('2025-04-01/2025-05-01');

const upgraded = Subscription.start({ plan: basic, at: april.start })
  .change({ plan: pro, at: april.start.plus({ days: 15 }), effective: 'now' });

for (const { at, kind, amount } of upgraded.charges(april)) {
  console.log(\`\${at} \${kind} \${amount}\`);
}
`,
};
