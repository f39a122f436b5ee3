// How cost grows, and what is kept in memory. Each check gives a row: what, the figure, and its limit.
import * as centime from 'centime';
import { hardBodies } from './hard-bodies.js';
import { growthRow, liveHeap, MEGABYTE, milliseconds, randomInts, row, timePerCall } from './measure.js';
import { columns } from './scale-columns.js';
import { invoices } from './scale-invoice.js';
import { subscriptions } from './scale-subscriptions.js';
import { startUp } from './start-up.js';

const { BillingCycle, BusinessCalendar, defineRecord, defineScalar, Instant, Interval, list } = centime;
const { defineCodec, Money, PlainDate, prorate, TaxedMoney } = centime;

const ZONES = Intl.supportedValuesOf('timeZone');

const best = (action) => Math.min(...[1, 2, 3].map(() => (globalThis.gc(), milliseconds(action))));

function billingRun(count) {
  const now = Instant.parse('2026-06-15T12:00Z');
  const plan = Money.of('29.00', 'EUR');
  let total = Money.zero('EUR');
  for (let index = 0; index < count; index++) {
    const signedUp = Instant.fromEpochSeconds(1_700_000_000 + ((index * 7919) % 60_000_000));
    const anchor = signedUp.inZone(ZONES[index % ZONES.length]);
    const period = BillingCycle.of({ anchor, every: 'P1M' }).periodAt(now);
    const net = prorate(plan, { period, used: Interval.of(now, period.end.toInstant()) });
    total = total.plus(TaxedMoney.fromNet(net, '19%').gross);
  }
  return total;
}

function billing() {
  billingRun(50_000);
  const small = milliseconds(() => billingRun(100_000));
  const before = liveHeap();
  const large = milliseconds(() => billingRun(1_000_000));
  return [
    growthRow('Prorating and taxing 1,000,000 periods', large, small),
    row('Heap growth over 1,000,000 prorations', (liveHeap() - before) / MEGABYTE, 'MB', 5),
  ];
}

async function growth() {
  const anchor = Instant.parse('2025-01-31T08:00Z').inZone('Europe/Paris');
  const cycle = BillingCycle.of({ anchor, every: 'P1M' });
  const periodAt = (years) =>
    timePerCall(
      randomInts(200, 365).map((days) => anchor.plus({ years, days })),
      (moment) => cycle.periodAt(moment),
    );
  const Cart = defineRecord('Cart', { skus: list(defineScalar('Sku', { type: 'string' })) });
  const cart = (length) => {
    const skus = randomInts(length, 1e6).map(String);
    return best(() => Cart.fromJSON({ skus }));
  };
  const calendar = BusinessCalendar.of({ holidays: ['2025-12-25'] });
  const businessDays = (count) =>
    timePerCall(randomInts(200, 5), (extra) => calendar.plusBusinessDays(PlainDate.of(2025, 1, 1), count + extra));
  const codec = defineCodec([Money]);
  const message = (length) => {
    const sent = codec.serialize(randomInts(length, 1e6).map((cents) => ({ total: Money.fromMinor(cents, 'EUR') })));
    return best(() => codec.deserialize(sent));
  };
  await periodAt(1);
  return [
    row('`periodAt`, 1,000 years from the anchor against 1', (await periodAt(1000)) / (await periodAt(1)), '×', 1.5),
    // At 10,000 items nothing survives a collection, which makes that size too cheap to compare with.
    growthRow('Record with 1,000,000 list items', cart(1_000_000), cart(100_000)),
    growthRow('`deserialize` of 1,000,000 values', message(1_000_000), message(100_000)),
    row(
      '`plusBusinessDays`, 1,000,000 days against 1,000',
      (await businessDays(1e6)) / (await businessDays(1000)),
      '×',
      2,
    ),
  ];
}

function bytesEach(create) {
  const values = new Array(200_000).fill(null);
  const before = liveHeap();
  for (let index = 0; index < values.length; index++) values[index] = create(index);
  return (liveHeap() - before) / values.length;
}

function retained(count, use) {
  const before = liveHeap();
  for (let index = 0; index < count; index++) use(index);
  return (liveHeap() - before) / MEGABYTE;
}

function memory() {
  const money = Money.of('1', 'USD');
  const moment = Instant.fromEpochSeconds(0);
  // The tz database has about 600 names, but each can be spelt in many letter cases.
  const spelling = (index) =>
    'america/argentina/buenos_aires'.replace(/[a-z]/g, (letter, place) =>
      (index >> place) & 1 ? letter.toUpperCase() : letter,
    );
  return [
    row(
      'Bytes per Money',
      bytesEach((index) => Money.fromMinor(index * 977, 'USD')),
      'B',
      80,
    ),
    row(
      'Bytes per Instant',
      bytesEach((index) => Instant.fromEpochMilliseconds(1.7e12 + index)),
      'B',
      80,
    ),
    row(
      'Heap kept after a million factors',
      retained(1_000_000, (index) => money.times(`1.${index}`)),
      'MB',
      5,
    ),
    row(
      'Heap kept after 20,000 locales',
      retained(20_000, (index) => money.format(`en-x-${index}`)),
      'MB',
      5,
    ),
    row(
      'Heap kept after 20,000 zone names',
      retained(20_000, (index) => moment.inZone(spelling(index * 127))),
      'MB',
      5,
    ),
  ];
}

export const SCALE_CHECKS = {
  billing,
  subscriptions,
  invoices,
  bodies: hardBodies,
  growth,
  columns,
  startUp,
  memory,
};
