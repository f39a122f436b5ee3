import { Price } from 'centime';
import { expect, it } from 'vitest';
import { gives, rows } from '../../support/index.js';
import { atEnd, bill, chargesOf, day, json, now, plan, pro, start, usd, yearly } from './support.js';

const half = { percent: '50%' };
const once = { percent: '50%', duration: 'once' };
const sso = { sso: { price: usd(10) } };
const withSso = (more) => start({ addOns: sso, ...more });
const amounts = (subscription, from, to) => chargesOf(subscription, from, to).map(({ amount }) => amount.amount);
const manyAddOns = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`a${index}`, sso.sso]));

it.each(
  rows(
    [
      'a discount, and a credit of what was paid',
      () => bill(start({ discount: half }).cancel(now('04-21')), '04-01'),
      '04-01 period Basic 15.00 less 15.00 | 04-21 credit Basic -5.00 less -5.00',
    ],
    [
      'half off a year, cancelled after January',
      () =>
        amounts(
          start({ plan: plan('Year', '200', { every: 'P1Y' }), at: day('01-01'), discount: half }).cancel(now('02-01')),
          '01-01',
        ),
      '100.00 | -91.51',
    ],
    [
      'a percentage, rounded as the subscription rounds',
      () =>
        ['floor', 'ceil'].flatMap((rounding) => bill(start({ plan: plan('Odd', '0.99'), discount: half, rounding }))),
      '05-01 period Odd 0.50 less 0.49 | 05-01 period Odd 0.49 less 0.50',
    ],
    [
      'a stub, whose amount and discount add up to its price',
      () =>
        bill(
          start({ plan: plan('One', '1'), at: day('04-21'), anchor: day('05-01'), discount: half }),
          '04-01',
          '05-01',
        ),
      '04-21 proration One 0.17 less 0.16',
    ],
    [
      'an amount for two months',
      () => amounts(start({ discount: { amount: usd(10), duration: 'P2M' } }), '04-01', '06-02'),
      '20.00 | 20.00 | 30.00',
    ],
    [
      'a duration that reaches into a period',
      () =>
        amounts(
          start({ discount: { ...half, duration: 'P1M1D' } }).change(now('05-17', { quantity: 0 })),
          '04-01',
          '06-02',
        ),
      '15.00 | 15.00 | -7.26 | 0.00 | 0.00',
    ],
    [
      'more than the price, once, after a trial',
      () => bill(start({ trial: 'P14D', discount: { amount: usd(50), duration: 'once' } }), '04-01', '05-16'),
      '04-15 period Basic 0.00 less 30.00 | 05-15 period Basic 30.00',
    ],
    [
      'an amount off a free plan',
      () => amounts(start({ plan: plan('Free', '0'), discount: { amount: usd(0) } })),
      '0.00',
    ],
    [
      'a duration from the end of a longer trial',
      () =>
        amounts(
          start({ trial: 'P14D', discount: { ...half, duration: 'P1M' } }).change(
            now('04-02', { trialEndsAt: day('06-01') }),
          ),
          '04-01',
          '07-02',
        ),
      '15.00 | 30.00',
    ],
    [
      'a discount from now',
      () => bill(start().change(now('04-21', { discount: once }))),
      '04-21 credit Basic -10.00 | 04-21 proration Basic 5.00 less 5.00 | 05-01 period Basic 30.00',
    ],
    [
      'a duration from when it takes effect',
      () => amounts(start().change(atEnd('04-21', { discount: { ...half, duration: 'P1M' } })), '04-02', '06-02'),
      '15.00 | 30.00',
    ],
    [
      'once without proration, which is for the next period',
      () =>
        ['04-21', '05-01'].flatMap((at) =>
          amounts(start().change(now(at, { discount: once, prorate: false })), '04-02', '06-02'),
        ),
      '15.00 | 30.00 | 15.00 | 30.00',
    ],
    [
      'once without proration, on the first day of a stub',
      () =>
        amounts(
          start({ at: day('04-21'), anchor: day('05-01') }).change(now('04-21', { discount: once, prorate: false })),
        ),
      '5.00 | 30.00',
    ],
    [
      'once, given in a pause',
      () =>
        amounts(
          start()
            .pause(atEnd('04-02'))
            .change(now('05-10', { discount: once }))
            .resume({ at: day('07-01') }),
          '04-02',
          '08-02',
        ),
      '15.00 | 30.00',
    ],
    [
      'once, for the period in which a pause began',
      () =>
        amounts(
          start({ discount: once })
            .pause(now('04-01'))
            .resume({ at: day('07-01') }),
          '04-01',
          '08-02',
        ),
      '15.00 | 30.00',
    ],
    [
      'once, spent before a pause',
      () =>
        amounts(
          start({ discount: once })
            .pause(atEnd('04-02'))
            .resume({ at: day('07-01') }),
          '04-01',
          '07-02',
        ),
      '15.00 | 30.00',
    ],
    [
      'once, and a pause within its period',
      () =>
        amounts(
          start({ discount: once })
            .pause(now('04-11'))
            .resume({ at: day('04-21') }),
        ),
      '-10.00 | 5.00 | 30.00',
    ],
    [
      'once, and a new cycle later that month',
      () => amounts(start({ discount: once }).change(now('04-21', { plan: yearly }))),
      '-5.00 | 365.00',
    ],
    [
      'a discount that has run out when the anchor moves back',
      () => amounts(start({ discount: { ...half, duration: 'P5D' } }).change(now('04-21', { anchor: day('04-02') }))),
      '-5.00 | 11.00',
    ],
    [
      'a discount that stays through a change',
      () => amounts(start({ discount: half }).change(now('04-21', { plan: pro }))),
      '-5.00 | 10.00 | 30.00',
    ],
    [
      'a discount that ends',
      () => bill(start({ discount: half }).change(now('04-21', { discount: null }))),
      '04-21 credit Basic -5.00 less -5.00 | 04-21 proration Basic 10.00 | 05-01 period Basic 30.00',
    ],
    [
      'an amount that the plan and the add-ons share',
      () => bill(start({ addOns: { z: sso.sso, a: sso.sso }, discount: { amount: usd('0.08') } })),
      '05-01 period Basic 29.95 less 0.05 | 05-01 period a 9.98 less 0.02 | 05-01 period z 9.99 less 0.01',
    ],
    [
      'an add-on with a quantity of its own',
      () =>
        chargesOf(start({ quantity: 5, addOns: { disk: { price: Price.of('0.125', 'USD'), quantity: 3 } } })).map(
          ({ quantity, amount }) => `${quantity} ${amount}`,
        ),
      '5 USD 150.00 | 3 USD 0.38',
    ],
    [
      'an add-on from now',
      () => bill(start().change(now('04-16', { addOns: sso }))),
      '04-16 proration sso 5.00 | 05-01 period Basic 30.00 | 05-01 period sso 10.00',
    ],
    [
      'an add-on that is removed twice',
      () =>
        bill(
          withSso()
            .change(now('04-16', { addOns: { sso: null } }))
            .change(now('04-17', { addOns: { sso: null } })),
        ),
      '04-16 credit sso -5.00 | 05-01 period Basic 30.00',
    ],
    [
      'an add-on whose price stays through an upgrade',
      () => bill(withSso().change(now('04-16', { plan: pro })), '04-02', '05-01'),
      '04-16 credit Basic -15.00 | 04-16 proration Pro 30.00',
    ],
    [
      'an add-on whose quantity changes, but not its price',
      () =>
        bill(withSso().change(now('04-16', { addOns: { sso: { price: usd(5), quantity: 2 } } })), '04-02', '05-01')
          .length,
      '0',
    ],
    [
      'an add-on whose share of a discount changes',
      () =>
        amounts(
          withSso({ discount: { amount: usd(8) } }).change(now('04-16', { plan: plan('Max', '70') })),
          '04-02',
          '05-01',
        ),
      '-12.00 | -4.00 | 31.50 | 4.50',
    ],
    [
      'an add-on that is priced anew for a year',
      () => bill(withSso().change(now('04-16', { plan: yearly, addOns: { sso: { price: usd(10) } } }))),
      '04-16 credit Basic -15.00 | 04-16 credit sso -5.00 | 04-16 period Yearly 365.00 | 04-16 period sso 10.00',
    ],
    [
      'names that every object has',
      () =>
        bill(
          start({ addOns: JSON.parse('{"toString":null}') }).change(
            atEnd('04-02', {
              addOns: Object.fromEntries([
                ['__proto__', sso.sso],
                ['constructor', sso.sso],
              ]),
            }),
          ),
        ),
      '05-01 period Basic 30.00 | 05-01 period __proto__ 10.00 | 05-01 period constructor 10.00',
    ],
    ['a hundred add-ons', () => bill(start({ addOns: manyAddOns(100) })).length, '101'],
    [
      'one more',
      () => start({ addOns: manyAddOns(101) }),
      'OUT_OF_RANGE: addOns: A subscription can have at most 100 add-ons at a time.',
    ],
  ),
)('%s bills %s', gives);

it('gives a charge an item and a discount only where it has them, and freezes it', () => {
  const [plain] = chargesOf(start());
  const [, addOn] = chargesOf(withSso({ discount: half }));
  expect(Object.keys(plain)).toEqual(['at', 'kind', 'plan', 'quantity', 'period', 'amount']);
  expect(json(addOn)).toEqual({
    at: '2025-05-01',
    kind: 'period',
    plan: 'Basic',
    quantity: '1',
    period: '2025-05-01/2025-06-01',
    amount: { amount: '5.00', currency: 'USD' },
    item: { type: 'addOn', name: 'sso' },
    discount: { amount: '5.00', currency: 'USD' },
  });
  expect([plain, addOn, addOn.item].map(Object.isFrozen)).toEqual([true, true, true]);
});

it('is the same subscription in whatever order its add-ons are named', () => {
  expect(`${start({ addOns: { b: sso.sso, a: sso.sso } })}`).toBe(`${start({ addOns: { a: sso.sso, b: sso.sso } })}`);
});
