// Long histories, large plans and much usage. See hard-cases.js.
import { Interval, Money, PlainDate, Subscription } from 'centime';
import { hardCases } from './hard-cases.js';

const START = PlainDate.of(2025, 4, 1);
const FIRST_MONTH = Interval.of(START, START.plus('P1M1D'));
/** A tenth of the charges dies young, but the collector has to move the whole. Quadratic work would give 100. */
const GROWTH_WITH_LARGE_RESULTS = 25;

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const usd = (amount) => ({ amount, currency: 'USD' });
const plan = (more) => ({ name: 'Pro', price: usd('30.00'), every: 'P1M', ...more });
const change = (more) => ({ kind: 'change', at: '2025-04-10', effective: 'now', ...more });
const seats = (count, more) => times(count, (index) => change({ quantity: `${count + index}`, ...more }));
const meters = (count) => times(count, (index) => ({ name: `m${index}`, price: usd('0.01') }));

function tiered(count) {
  const tiers = times(count, (index) => ({ upTo: index === count - 1 ? null : `${index + 1}`, price: '1.25' }));
  return plan({ priceType: 'TieredPrice', price: { currency: 'USD', mode: 'graduated', tiers } });
}

/** Opens a history, and asks it everything about its first month. */
function opening(start, changes) {
  const json = { start: { at: `${START}`, ...start }, changes };
  return () => {
    const subscription = Subscription.fromJSON(json);
    subscription.charges(FIRST_MONTH, { usage: [] });
    for (const ask of ['periodAt', 'nextChargeAt', 'waitingChange']) subscription[ask](START.plus('P20D'));
  };
}

function daily(count, more) {
  const subscription = Subscription.start({
    plan: plan({ price: Money.of(1, 'USD'), every: 'P1D', ...more }),
    at: START,
  });
  return { subscription, within: Interval.of(START, START.plus({ days: count })) };
}

/** Records over a year, made as they are read. */
export function* usageRecords(count) {
  const days = times(365, (days) => START.plus({ days }));
  for (let index = 0; index < count; index++) yield { meter: 'api', at: days[index % 365], quantity: 1 + (index % 9) };
}

export function billYearOfUsage(usage) {
  const price = Money.of('0.01', 'USD');
  const subscription = Subscription.start({ plan: plan({ price, meters: [{ name: 'api', price }] }), at: START });
  return subscription.charges(Interval.of(START, START.plus('P1Y1D')), { usage });
}

export const hardSubscriptions = hardCases(import.meta.url, {
  'A subscription with 4,000 tiers and as many changes': {
    size: 4000,
    make: (count) => opening({ plan: tiered(count) }, seats(count)),
  },
  'The same, while a change to an equal plan waits': {
    size: 4000,
    make: (count) =>
      opening({ plan: tiered(count) }, [
        change({ effective: 'periodEnd', plan: tiered(count) }),
        ...seats(count, { keepsWaiting: true }),
      ]),
  },
  'A subscription with 4,000 meters, a minimum and as many changes': {
    size: 4000,
    make(count) {
      const metered = plan({ meters: meters(count), minimum: usd('99.00') });
      return opening({ plan: metered }, [change({ plan: metered }), ...seats(count)]);
    },
  },
  'A subscription with 4,000 new anchors without proration': {
    size: 4000,
    make: (count) =>
      opening(
        { plan: plan() },
        times(count, (index) => change({ anchor: `2025-04-2${index % 2}`, prorate: false })),
      ),
  },
  'A subscription with 100 add-ons, a discount, 50 waiting changes and 4,000 others': {
    size: 4000,
    make(count) {
      const addOns = Object.fromEntries(times(100, (index) => [`a${index}`, { price: usd('1.00') }]));
      const waiting = times(50, (months) =>
        change({ effective: 'periodEnd', notBefore: `${START.plus({ months: months + 1 })}`, discount: null }),
      );
      const start = { plan: plan(), addOns, discount: { percent: '10%' } };
      return opening(start, [...waiting, ...seats(count, { keepsWaiting: true })]);
    },
  },
  '50,000 charges against as many that were billed': {
    size: 50_000,
    growth: GROWTH_WITH_LARGE_RESULTS,
    make(count) {
      const { subscription, within } = daily(count);
      const billed = JSON.parse(JSON.stringify(subscription.charges(within)));
      return () => subscription.charges(within, { billed });
    },
  },
  '50,000 periods of a meter, and as many records': {
    size: 50_000,
    growth: GROWTH_WITH_LARGE_RESULTS,
    make(count) {
      const { subscription, within } = daily(count, { meters: [{ name: 'api', price: Money.of(1, 'USD') }] });
      const usage = times(count, (days) => ({ meter: 'api', at: START.plus({ days }), quantity: 1 }));
      return () => subscription.charges(within, { usage });
    },
  },
  'Ten million records of usage': {
    size: 10_000_000,
    make: (count) => () => billYearOfUsage(usageRecords(count)),
  },
});
