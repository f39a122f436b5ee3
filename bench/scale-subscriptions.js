// How the cost of subscriptions grows, and what a billing run keeps in memory. Each check gives a row, as in scale.js.
import { Instant, Interval, Money, Subscription } from 'centime';
import { billYearOfUsage, hardSubscriptions, usageRecords } from './hard-subscriptions.js';
import { growthRow, liveHeap, MEGABYTE, milliseconds, randomInts, row, timePerCall } from './measure.js';

const ZONES = Intl.supportedValuesOf('timeZone');
const JUNE = Interval.parse('2026-06-01T00:00Z/2026-07-01T00:00Z');
const BASIC = { name: 'Basic', price: Money.of('19.00', 'EUR'), every: 'P1M' };
const PRO = { name: 'Pro', price: Money.of('49.00', 'EUR'), every: 'P1M' };

const thousands = (count) => count.toLocaleString('en-US');

/** Subscriptions up to two and a half years old, made one by one. In June, a fifth upgrade and one in twenty cancels. */
function* customers(count) {
  for (let index = 0; index < count; index++) {
    const signedUp = Instant.fromEpochSeconds(1_700_000_000 + ((index * 7919) % 60_000_000));
    const at = signedUp.inZone(ZONES[index % ZONES.length]);
    const subscription = Subscription.start({ plan: BASIC, at, quantity: 1 + (index % 7), trial: 'P14D' });
    const inJune = { at: JUNE.start.plus({ hours: index % 700 }), effective: 'now' };
    if (index % 5 === 0) yield subscription.change({ plan: PRO, ...inJune });
    else yield index % 20 === 1 ? subscription.cancel(inJune) : subscription;
  }
}

/** Bills June, and calls `halfway` in the middle, while the run still holds whatever it keeps. */
function billJune(count, halfway = () => {}) {
  let total = Money.zero('EUR');
  let billed = 0;
  for (const subscription of customers(count)) {
    for (const { amount } of subscription.charges(JUNE)) total = total.plus(amount);
    if (++billed === Math.floor(count / 2)) halfway();
  }
  if (!total.isPositive()) throw new Error('The run billed nothing.');
}

/** The time to open a stored subscription of some age, and to list its charges for June. */
function costAtAge(years) {
  const stored = randomInts(200, 300).map((days) => {
    const at = JUNE.start.inZone('Europe/Paris').minus({ years, days: days + 1 });
    return Subscription.start({ plan: BASIC, at }).toJSON();
  });
  return timePerCall(stored, (json) => Subscription.fromJSON(json).charges(JUNE));
}

/** What the heap has gained when the last of so many records has been read, while their tallies are still held. */
function heapGrowthOverUsage(count) {
  const before = liveHeap();
  let atLast;
  function* records() {
    yield* usageRecords(count);
    atLast = liveHeap();
  }
  billYearOfUsage(records());
  return atLast - before;
}

/** @param count The size of the large run. Pass a smaller one for a quick look. */
export async function subscriptions(count = 1_000_000) {
  const tenth = count / 10;
  billJune(tenth);
  const small = milliseconds(() => billJune(tenth));
  const before = liveHeap();
  let halfway;
  const large = milliseconds(() => billJune(count, () => (halfway = liveHeap())));
  const growth = Math.max(halfway, liveHeap()) - before;
  const [old, young] = [[], []];
  while (old.length < 5) {
    old.push(await costAtAge(30));
    young.push(await costAtAge(0));
  }
  return [
    growthRow(`A month's charges of ${thousands(count)} subscriptions in ${ZONES.length} zones`, large, small),
    row(`Heap growth over ${thousands(count)} subscriptions`, growth / MEGABYTE, 'MB', 5),
    row('Charges of a subscription 30 years old against a new one', Math.min(...old) / Math.min(...young), '×', 1.5),
    ...hardSubscriptions(),
    row(
      `Heap growth over ${thousands(count * 10)} records of usage`,
      heapGrowthOverUsage(count * 10) / MEGABYTE,
      'MB',
      1,
    ),
  ];
}
