// How cost grows, and what is kept in memory. Each check gives a row: what, the figure, and its limit.
import * as centime from 'centime';
import { hardBodies } from './hard-bodies.js';
import { liveHeap, median, MEGABYTE, milliseconds, randomInts, row, timePerCall } from './measure.js';
import { columns } from './scale-columns.js';
import { invoices } from './scale-invoice.js';
import { subscriptions } from './scale-subscriptions.js';
import { startUp } from './start-up.js';

const { BillingCycle, BusinessCalendar, defineRecord, defineScalar, Instant, Interval, list } = centime;
const { defineCodec, Money, PlainDate, prorate, TaxedMoney } = centime;

const ZONES = Intl.supportedValuesOf('timeZone');

const best = (action) => Math.min(...[1, 2, 3, 4, 5].map(() => (globalThis.gc(), milliseconds(action))));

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
    row(`Billing run, 100,000 subscriptions in ${ZONES.length} zones`, small, 'ms'),
    row('Billing run, 1,000,000 against 100,000', large / small, '×', 15),
    row('Heap growth over the 1,000,000', (liveHeap() - before) / MEGABYTE, 'MB', 5),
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
    row('Record with 100,000 list items', cart(100_000), 'ms'),
    // At 10,000 items nothing survives a collection, which makes that size too cheap to compare with.
    row('Record, 1,000,000 list items against 100,000', cart(1_000_000) / cart(100_000), '×', 15),
    row('`deserialize`, 1,000,000 values against 100,000', message(1_000_000) / message(100_000), '×', 15),
    row(
      '`plusBusinessDays`, 1,000,000 days against 1,000',
      (await businessDays(1e6)) / (await businessDays(1000)),
      '×',
      2,
    ),
  ];
}

async function parsing() {
  const rows = [];
  for (const [locale, currency] of [
    ['en-US', 'USD'],
    ['de-DE', 'EUR'],
  ]) {
    const amounts = randomInts(256, 10_000_000).map((cents) => cents / 100);
    const times = randomInts(256, 20_000).map((days) => days * 86_400_000);
    const pairs = [
      [
        'Money',
        amounts,
        new Intl.NumberFormat(locale, { style: 'currency', currency }),
        (text) => Money.parseLocale(text, { locale, currency }),
      ],
      [
        'PlainDate',
        times,
        new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' }),
        (text) => PlainDate.parseLocale(text, { locale }),
      ],
    ];
    for (const [type, inputs, intl, parse] of pairs) {
      const format = (input) => intl.format(input);
      const ratios = [];
      while (ratios.length < 5)
        ratios.push((await timePerCall(inputs.map(format), parse)) / (await timePerCall(inputs, format)));
      rows.push(row(`\`${type}.parseLocale\` in ${locale} against a cached Intl format`, median(ratios), '×', 3));
    }
  }
  return rows;
}

function bytesEach(create) {
  const values = new Array(200_000).fill(null);
  const before = liveHeap();
  for (let index = 0; index < values.length; index++) values[index] = create(index);
  return (liveHeap() - before) / values.length;
}

function retained(use) {
  const before = liveHeap();
  for (let index = 0; index < 1_000_000; index++) use(index);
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
      'Heap kept after a million distinct factors',
      retained((index) => money.times(`1.${index}`)),
      'MB',
      10,
    ),
    row(
      'Heap kept after a million distinct locales',
      retained((index) => money.format(`en-x-${index}`)),
      'MB',
      10,
    ),
    row(
      'Heap kept after a million distinct zone names',
      retained((index) => moment.inZone(spelling(index * 127))),
      'MB',
      10,
    ),
  ];
}

export const SCALE_CHECKS = {
  billing,
  subscriptions,
  invoices,
  bodies: hardBodies,
  growth,
  parsing,
  columns,
  startUp,
  memory,
};
