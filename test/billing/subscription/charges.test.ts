// The laws of a subscription's charges, over random histories with every feature.
import { Instant, Interval, Money, PlainDate, Subscription } from 'centime';
import { anySubscription } from 'centime/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check } from '../../support/index.js';
import { liveThrough, timeOf } from './oracle.js';

const DAYS = 330;
const NO_USAGE = { usage: [] };

const anyHistory = (currency) => anySubscription({ currency, features: 'all' });
const anyRecords = fc.array(fc.tuple(fc.constantFrom('calls', 'storage'), fc.nat(150), fc.nat(50)), {
  maxLength: 30,
  size: 'max',
});

const lifeOf = ({ start }) => Interval.of(start.at.minus('P2D'), start.at.plus({ days: DAYS }));
const allTimeOf = ({ start }) => Interval.of(start.at, start.at.plus('P10Y'));
const itemOf = ({ item }) => (item ? `${item.type} ${item.name}` : 'plan');
const totalOf = (charges, currency) =>
  Money.sum(
    charges.map(({ amount }) => amount),
    currency,
  );
const json = (data) => JSON.parse(JSON.stringify(data));

function usageOf({ start, changes }, records) {
  const names = [start, ...changes].flatMap(({ plan }) => plan?.meters ?? []).map(({ name }) => name);
  return records
    .filter(([meter]) => names.includes(meter))
    .map(([meter, days, quantity]) => ({ meter, at: start.at.plus({ days }), quantity }));
}

function ended(subscription) {
  const at = (subscription.changes.at(-1) ?? subscription.start).at.plus('P130D');
  return subscription.endsAt ? subscription : subscription.cancel({ at, effective: 'now' });
}

/** The subscription as it was after each of its changes, and before the first. */
function stepsOf(subscription) {
  const { start, changes } = subscription.toJSON();
  return [...changes.keys(), changes.length].map((count) =>
    Subscription.fromJSON({ start, changes: changes.slice(0, count) }),
  );
}

/** Each rounding moves an amount by half a minor unit at most. */
function expectWithinRoundings(billed, exact, roundings) {
  const twiceTheGap = exact.minus(billed).times(2).round({ rounding: 'expand' }).abs();
  expect(twiceTheGap.minor, `${billed} against ${exact.round()}`).toBeLessThanOrEqual(roundings);
}

describe.each(['JPY', 'USD', 'KWD'])('in %s', (currency) => {
  const subscriptions = anyHistory(currency);
  const nothing = Money.zero(currency).exact();

  it('bills each item, each record of usage and each minimum as a day-by-day count does', () => {
    const seen = new Set();
    check(subscriptions.map(ended), anyRecords, (subscription, records) => {
      const usage = usageOf(subscription, records);
      const { fees, metered, endedAt } = liveThrough(subscription, usage);
      const charges = subscription.charges(allTimeOf(subscription), { usage });
      const ofType = (type) => charges.filter(({ item }) => item?.type === type);
      expect(timeOf(subscription.endsAt)).toBe(endedAt);

      for (const item of ['plan', 'addOn backup', 'addOn sso']) {
        const own = charges.filter((charge) => itemOf(charge) === item);
        const parts = own.filter(({ kind }) => kind !== 'period');
        expectWithinRoundings(totalOf(own, currency), fees.get(item) ?? nothing, parts.length);
      }
      expect(
        ofType('meter').map(({ at, period, item, quantity, amount }) => [
          timeOf(period.start),
          timeOf(at),
          item.name,
          quantity,
          amount,
        ]),
      ).toEqual(
        metered.flatMap(({ from, to, meters }) =>
          meters.map(({ name, quantity, amount }) => [from, to, name, `${quantity}`, amount]),
        ),
      );

      const minimums = new Map(ofType('minimum').map(({ at, amount }) => [timeOf(at), amount]));
      for (const { from, to, shortfall } of metered.filter(({ shortfall }) => shortfall)) {
        const changesInIt = subscription.changes.filter(({ at }) => from < timeOf(at) && timeOf(at) < to).length;
        const owed = shortfall.isPositive() ? shortfall : nothing;
        expectWithinRoundings(minimums.get(to) ?? Money.zero(currency), owed, 3 + 2 * changesInIt);
        minimums.delete(to);
      }
      expect(minimums.size).toBe(0);

      for (const { item, kind, discount } of charges)
        seen
          .add(item?.type)
          .add(kind)
          .add(discount && 'discounted');
      for (const change of subscription.changes) for (const key of Object.keys(change)) seen.add(key);
      seen.add(subscription.start.at[Symbol.toStringTag]).add(subscription.start.plan.billing);
    });
    const features = 'addOn meter minimum credit discounted arrears anchor trialEndsAt paused notBefore prorate';
    expect([...seen]).toEqual(
      expect.arrayContaining([...features.split(' '), 'centime.PlainDate', 'centime.ZonedDateTime']),
    );
  });

  it('credits only the rest of a charge before, once, and never more than that', () => {
    let credits = 0;
    check(subscriptions, (subscription) => {
      const lastPaid = new Map();
      for (const charge of subscription.charges(lifeOf(subscription), NO_USAGE)) {
        const paid = lastPaid.get(itemOf(charge));
        lastPaid.set(itemOf(charge), charge);
        expect(charge.amount.sign).not.toBe(charge.kind === 'credit' ? 1 : -1);
        if (charge.kind !== 'credit') continue;
        credits++;
        expect([paid.plan, paid.quantity, paid.period.end]).toEqual([charge.plan, charge.quantity, charge.period.end]);
        expect([paid.kind === 'credit', paid.amount.plus(charge.amount).isNegative()]).toEqual([false, false]);
      }
    });
    expect(credits).toBeGreaterThan(20);
  });

  it('comes to what the whole history bills when billed after every step, and bills nothing twice', () => {
    check(subscriptions, anyRecords, (subscription, records) => {
      const life = lifeOf(subscription);
      const billed = [];
      const bill = (step, within, usage) => {
        billed.push(...json(step.charges(within, { usage, billed })));
        expect(step.charges(within, { usage, billed })).toEqual([]);
      };
      for (const [count, step] of stepsOf(subscription).entries()) {
        const tomorrow = (step.changes.at(-1) ?? step.start).at.plus('P1D');
        if (life.contains(tomorrow))
          bill(step, Interval.of(life.start, tomorrow), usageOf(step, records.slice(0, count * 3)));
      }
      const usage = usageOf(subscription, records);
      bill(subscription, life, usage);
      const byItemAndDay = (charges) => {
        const totals = new Map();
        for (const charge of charges) {
          const key = `${itemOf(charge)} ${charge.at}`;
          totals.set(key, (totals.get(key) ?? 0n) + Money.fromJSON(charge.amount).minor);
        }
        return new Map([...totals].filter(([, total]) => total !== 0n));
      };
      expect(byItemAndDay(billed)).toEqual(byItemAndDay(json(subscription.charges(life, { usage }))));
    });
  });
});

it('stands each day where a day-by-day count does', () => {
  check(anyHistory('USD').map(ended), (subscription) => {
    const { at } = subscription.start;
    for (const { time, plan, quantity, paused, inTrial } of liveThrough(subscription, []).days.slice(0, 200)) {
      const point = PlainDate.is(at)
        ? at.plus({ days: Number((time - timeOf(at)) / 86_400_000_000_000n) })
        : Instant.fromEpochNanoseconds(time);
      const answers = ['isPaused', 'status', 'quantityAt'].map((method) => subscription[method](point));
      expect(answers.join()).toBe(paused ? 'true,pending,' : `false,${inTrial ? 'trial' : 'active'},${quantity}`);
      expect(subscription.planAt(point)).toBe(paused ? null : plan);
    }
  });
});

it('gives the same charges however the time is cut, and in whatever order the usage comes', () => {
  check(anyHistory(), anyRecords, fc.array(fc.nat(DAYS), { maxLength: 4 }), (subscription, records, days) => {
    const life = lifeOf(subscription);
    const usage = usageOf(subscription, records);
    const whole = subscription.charges(life, { usage: usage.toReversed() });
    const cuts = [
      life.start,
      life.end,
      ...whole.slice(0, 12).map(({ at }) => at),
      ...days.map((count) => life.start.plus({ days: count })),
    ];
    cuts.sort(life.start.constructor.compare);
    const pieces = cuts
      .slice(1)
      .flatMap((cut, index) => subscription.charges(Interval.of(cuts[index], cut), { usage }));
    expect(JSON.stringify(pieces)).toBe(JSON.stringify(whole));
    expect(subscription.charges(life, { usage, billed: [] })).toEqual(whole);
    expect(subscription.usagePeriods(life)).toEqual(
      whole.filter(({ item }) => item?.type === 'meter').map(({ item, period }) => ({ meter: item.name, period })),
    );
  });
});

it('steps from charge to charge with nextChargeAt', () => {
  check(anyHistory(), (subscription) => {
    const life = lifeOf(subscription);
    const stepped = [];
    for (let at = subscription.nextChargeAt(life.start); at && life.contains(at); at = subscription.nextChargeAt(at))
      stepped.push(`${at}`);
    expect(stepped).toEqual([...new Set(subscription.charges(life, NO_USAGE).map(({ at }) => `${at}`))]);
  });
});

it('has periods that adjoin from its start to its end or its first pause', () => {
  check(anyHistory(), (subscription) => {
    let { at } = subscription.start;
    for (let count = 0; count < 12 && subscription.planAt(at); count++) {
      const period = subscription.periodAt(at);
      expect([period.start, period.isEmpty()]).toEqual([at, false]);
      at = period.end;
    }
    if (subscription.status(at) === 'ended') expect(at).toEqual(subscription.endsAt);
  });
});

it('never changes what fell due before a change was made', () => {
  check(anyHistory(), anyRecords, (subscription, records) => {
    for (const [index, before] of stepsOf(subscription).slice(0, -1).entries()) {
      const past = Interval.of(subscription.start.at, subscription.changes[index].at);
      const usage = usageOf(before, records);
      expect(JSON.stringify(subscription.charges(past, { usage }))).toBe(
        JSON.stringify(before.charges(past, { usage })),
      );
    }
  });
});
