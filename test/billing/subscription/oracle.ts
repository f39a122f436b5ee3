// A second account of what a subscription costs, with a second implementation of the calendar. It lives through the
// history a day at a time, and stops also wherever something happens. It knows nothing of credits or of when anything
// falls due: each step uses up its share of each item's price. So in the end, what was used is what must be billed.
import { ExactMoney, Money, PlainDate } from 'centime';
import { Oracle } from '../../support/index.js';

const DAY = 86_400_000_000_000n;

export const timeOf = (point) =>
  point.epochNanoseconds ?? BigInt(Date.UTC(point.year, point.month - 1, point.day) / 86_400_000) * DAY;
const toOracle = (point) => Oracle[PlainDate.is(point) ? 'PlainDate' : 'ZonedDateTime'].from(point.toString());
const least = (times) => times.reduce((a, b) => (b < a ? b : a));
const costOf = (price, quantity) => (Money.is(price) ? price.times(quantity) : price.total(quantity));

/** Finds the period around a time, by stepping from the last one that it found. */
function calendarOf(anchor, { years, months, weeks }) {
  const renewal = (count) => anchor.add({ years: years * count, months: months * count, weeks: weeks * count });
  const periodOf = (count) => {
    const end = renewal(count + 1);
    return { count, from: timeOf(renewal(count)), to: timeOf(end), end };
  };
  let period = periodOf(0);
  return (time) => {
    while (period.from > time) period = periodOf(period.count - 1);
    while (period.to <= time) period = periodOf(period.count + 1);
    return period;
  };
}

function termsNamedBy({ plan, quantity, addOns = {}, discount, anchor, paused }) {
  const terms = { plan: plan ?? undefined, quantity: quantity ?? undefined, discount, anchor, paused };
  for (const [name, addOn] of Object.entries(addOns)) terms[`addOn ${name}`] = addOn;
  return Object.fromEntries(Object.entries(terms).filter(([, term]) => term !== undefined));
}

/** The agreement after some terms take effect. */
function agree(before, terms, point, inTrial) {
  const time = timeOf(point);
  const after = { ...before, ...terms, anchor: terms.anchor ? toOracle(terms.anchor) : before.anchor };
  const isNewLength = !after.plan.every.equals(before.plan.every);
  if (terms.anchor || inTrial) after.periodAt = calendarOf(after.anchor ?? after.trialEnd, after.plan.every);
  else if (isNewLength) after.periodAt = calendarOf(point, after.plan.every);
  const [old, next] = [before.periodAt(time), after.periodAt(time)];
  if (old.from !== next.from || old.to !== next.to) after.restartedAt = time;
  if (terms.discount) after.offer = { from: point };
  return after;
}

/** When each waiting change and a waiting cancellation will take effect, by looking at one end of a period after another. */
function foresee(agreement, time, waiting, cancellation) {
  const dues = new Map();
  for (let rest = [...waiting, ...(cancellation ? [cancellation] : [])]; rest.length > 0;) {
    const inTrial = time < timeOf(agreement.trialEnd);
    const end = inTrial ? agreement.trialEnd : agreement.periodAt(time).end;
    time = timeOf(end);
    const due = rest.filter(({ notBefore }) => notBefore <= time);
    for (const change of due) dues.set(change, time);
    agreement = agree(agreement, Object.assign({}, ...due.map(({ terms }) => terms)), end, inTrial);
    rest = rest.filter((change) => !dues.has(change));
  }
  return dues;
}

/** What each item is agreed to cost in the period around a time. */
function pricesAt(agreement, time) {
  const { plan, quantity, discount, offer, trialEnd, restartedAt } = agreement;
  const period = agreement.periodAt(time);
  const addOns = Object.keys(agreement).filter((key) => key.startsWith('addOn ') && agreement[key]);
  const names = ['plan', ...addOns.sort()];
  let costs = [
    costOf(plan.price, quantity),
    ...addOns.map((key) => costOf(agreement[key].price, agreement[key].quantity)),
  ];
  const offered = offer && (timeOf(offer.from) < timeOf(trialEnd) ? trialEnd : offer.from);
  const started = restartedAt > period.from ? restartedAt : period.from;
  const covers = () =>
    discount.duration === 'once'
      ? started <= timeOf(offered) && timeOf(offered) < period.to
      : !discount.duration || started < timeOf(offered.add(discount.duration.toString()));
  if (discount && covers()) {
    const total = Money.sum(costs);
    if (discount.percent) costs = costs.map((cost) => cost.discountedBy(discount.percent));
    else if (total.isPositive()) {
      const shares = Money.min(discount.amount, total).allocate(costs);
      costs = costs.map((cost, index) => cost.minus(shares[index]));
    }
  }
  const label = (name, index) =>
    `${costs[index]} ${period.from} ${period.to} ${plan.billing} ${name === 'plan' ? JSON.stringify([plan, quantity]) : ''}`;
  return new Map(
    names.map((name, index) => [
      name,
      { price: costs[index], period, billing: plan.billing, label: label(name, index) },
    ]),
  );
}

const AGGREGATES = {
  sum: (records) => records.reduce((sum, { quantity }) => sum + quantity, 0),
  max: (records) => Math.max(0, ...records.map(({ quantity }) => quantity)),
  latest: (records) =>
    AGGREGATES.max(records.filter(({ at }) => !records.some((other) => timeOf(other.at) > timeOf(at)))),
};

/** For a history that ends. `usage` has whole quantities. */
export function liveThrough({ start, changes, currency }, usage) {
  const trialEnd = toOracle(start.at).add(start.trial?.toString() ?? 'P0D');
  const opening = { plan: start.plan, trialEnd, periodAt: calendarOf(trialEnd, start.plan.every) };
  let agreement = agree(
    opening,
    termsNamedBy({ ...start, anchor: start.anchor ?? undefined }),
    toOracle(start.at),
    true,
  );
  let time = timeOf(start.at);
  const asked = [...changes];
  let waiting = [];
  let cancellation = null;
  let endedAt = null;
  let pausedAt = null;
  let boundary = null;
  /** What each item is being billed at, and what it was last agreed to cost. */
  const rates = new Map();
  let agreed = new Map();
  /** For each item, price times time by the length of the period, which is its denominator. */
  const used = new Map();
  const meteredPeriods = [];
  const days = [];

  const use = (shares, { price, period }, length) =>
    shares.set(period.to - period.from, (shares.get(period.to - period.from) ?? 0n) + price.minor * length);
  const sharesOf = (name) => used.get(name) ?? used.set(name, new Map()).get(name);
  const isInTrial = () => time < timeOf(agreement.trialEnd);
  const isBilled = () => !isInTrial() && !agreement.paused && endedAt === null;
  const isRenewal = () => isBilled() && (time === agreement.periodAt(time).from || time === timeOf(agreement.trialEnd));
  const periodKey = (prices) => prices.get('plan')?.label.split(' ').slice(2, 4).join();

  const reprice = (prorate, isEnd = false) => {
    const prices = isBilled() ? pricesAt(agreement, time) : new Map();
    for (const name of new Set([...rates.keys(), ...prices.keys()])) {
      const isAffected =
        isEnd || periodKey(prices) !== periodKey(agreed) || prices.get(name)?.label !== agreed.get(name)?.label;
      if (!prorate || !isAffected) continue;
      if (prices.has(name) && !isRenewal()) rates.set(name, prices.get(name));
      else rates.delete(name);
    }
    agreed = prices;
  };

  /** What was paid ahead for time beyond the start of a new period is forfeited. */
  const renew = () => {
    for (const [name, rate] of rates) if (!rate.billing) use(sharesOf(name), rate, rate.period.to - time);
    rates.clear();
    agreed = pricesAt(agreement, time);
    for (const [name, rate] of agreed) rates.set(name, rate);
  };

  const takeEffect = (terms, point, inTrial, prorate) => {
    agreement = agree(agreement, terms, point, inTrial);
    const { discount, offer, trialEnd } = agreement;
    const offeredAt = offer && (timeOf(offer.from) < timeOf(trialEnd) ? timeOf(trialEnd) : timeOf(offer.from));
    if (discount?.duration === 'once' && (terms.discount || (pausedAt !== null && offeredAt >= pausedAt))) {
      const period = agreement.periodAt(time);
      const isFree = !prorate && time > timeOf(trialEnd) && period.from !== time;
      agreement.offer = { from: isFree ? period.end : point };
    }
    pausedAt = agreement.paused ? (pausedAt ?? time) : null;
    reprice(prorate);
  };
  const end = (prorate) => {
    endedAt = time;
    reprice(prorate, true);
  };

  const ask = (change) => {
    const prorate = change.prorate ?? true;
    const wait = { terms: termsNamedBy(change), notBefore: timeOf(change.notBefore ?? change.at), prorate };
    const isNow = change.effective === 'now';
    if (change.kind === 'cancel' && isNow) return end(prorate);
    if (change.kind === 'cancel') cancellation = wait;
    else {
      const dues = foresee(agreement, time, waiting, cancellation);
      const from = isNow ? time : foresee(agreement, time, waiting, wait).get(wait);
      if (from === dues.get(cancellation)) cancellation = null;
      for (const earlier of waiting.filter((change) => dues.get(change) >= from)) {
        const replaced = change.plan ? Object.keys(earlier.terms).filter((key) => key !== 'paused') : [];
        for (const key of [...replaced, ...Object.keys(wait.terms)]) delete earlier.terms[key];
      }
      waiting = waiting.filter(({ terms }) => Object.keys(terms).length > 0);
      const inTrial = isInTrial();
      if (change.trialEndsAt) agreement = { ...agreement, trialEnd: toOracle(change.trialEndsAt) };
      if (isNow) takeEffect(wait.terms, toOracle(change.at), inTrial, prorate);
      else waiting.push(wait);
    }
    const dues = foresee(agreement, time, waiting, cancellation);
    waiting = waiting.filter((change) => !cancellation || dues.get(change) < dues.get(cancellation));
  };

  for (;;) {
    for (const [name, { period }] of rates) if (period.to <= time) rates.delete(name);
    const isBoundary = endedAt === null && boundary !== null && timeOf(boundary) === time;
    const due = isBoundary ? waiting.filter(({ notBefore }) => notBefore <= time) : [];
    if (isBoundary && cancellation && cancellation.notBefore <= time) end(cancellation.prorate);
    else if (due.length > 0) {
      waiting = waiting.filter((change) => !due.includes(change));
      const terms = Object.assign({}, ...due.map(({ terms }) => terms));
      takeEffect(
        terms,
        boundary,
        time === timeOf(agreement.trialEnd),
        due.every(({ prorate }) => prorate),
      );
    }
    while (asked[0] && timeOf(asked[0].at) === time) ask(asked.shift());
    if (isRenewal()) renew();
    if (endedAt !== null && rates.size === 0) break;

    const period = agreement.periodAt(time);
    boundary = isInTrial() ? agreement.trialEnd : period.end;
    const rateEnds = [...rates.values()].map((rate) => rate.period.to);
    const next = least([time + DAY, timeOf(boundary), ...rateEnds, ...asked.slice(0, 1).map(({ at }) => timeOf(at))]);
    for (const [name, rate] of rates) use(sharesOf(name), rate, next - time);
    const { plan, quantity, paused } = agreement;
    if (endedAt === null) days.push({ time, plan, quantity, paused: Boolean(paused), inTrial: isInTrial() });
    if (isBilled() && (plan.meters || plan.minimum)) {
      const key = `${JSON.stringify(plan)} ${period.from} ${period.to}`;
      const last = meteredPeriods.at(-1);
      if (last?.key !== key || last.to !== time)
        meteredPeriods.push({ key, plan, period, from: time, fees: new Map() });
      meteredPeriods.at(-1).to = next;
      if (rates.has('plan')) use(meteredPeriods.at(-1).fees, rates.get('plan'), next - time);
    }
    time = next;
  }

  const sumOf = (shares) =>
    ExactMoney.sum(
      [...shares].map(([length, share]) => Money.fromMinor(share, currency).exact().dividedBy(length)),
      currency,
    );
  const metered = meteredPeriods.map(({ plan, period, from, to, fees }) => {
    const meters = (plan.meters ?? []).map(({ name, price, aggregate }) => {
      const records = usage.filter(({ meter, at }) => meter === name && from <= timeOf(at) && timeOf(at) < to);
      const quantity = AGGREGATES[aggregate](records);
      return { name, quantity, amount: costOf(price, quantity) };
    });
    const shortfall = plan.minimum
      ?.exact()
      .times(to - from)
      .dividedBy(period.to - period.from)
      .minus(sumOf(fees))
      .minus(
        Money.sum(
          meters.map(({ amount }) => amount),
          currency,
        ),
      );
    return { from, to, meters, shortfall };
  });
  return { fees: new Map([...used].map(([name, shares]) => [name, sumOf(shares)])), metered, days, endedAt };
}
