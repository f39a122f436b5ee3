// A pass over the whole library that needs nothing but the language, for every runtime that it supports.
import * as centime from 'centime';
import { Email, PersonName } from 'centime/common';
import { formatPattern, parsePattern } from 'centime/pattern';

const { attempt, BillingCycle, BusinessCalendar, Currency, defineRecord, Duration, embed, Expiry, Instant, Interval } =
  centime;
const { Invoice, Money, PlainDate, Price, prorate, RateTable, ZonedDateTime } = centime;

const usd = (amount) => Money.of(amount, 'USD');
const night = Instant.parse('2024-03-10T02:30Z');
const Signup = defineRecord('Signup', { email: Email, price: Money });
const newYork = (text) => ZonedDateTime.parse(`${text}[America/New_York]`);

const CHECKS = [
  [() => usd('90071992547409.93').plus(usd(0.2)).times('0.5'), 'USD 45035996273705.07'],
  [() => usd('1').allocate([2, 3, 1]), 'USD 0.33,USD 0.50,USD 0.17'],
  [() => attempt(() => usd('1').plus(Money.of('1', 'EUR'))).error.code, 'CURRENCY_MISMATCH'],
  [() => Price.of('9.99', 'EUR').discountedBy('15%').format('de-DE'), '8,4915 €'],
  [
    () => usd('123456789012345678901.23').format('en-US', { currencySign: 'accounting' }),
    '$123,456,789,012,345,678,901.23',
  ],
  [() => Money.of('1234.5', 'HUF').format('en-IN'), 'HUF 1,234.50'],
  [
    () => Money.fromMinor(1, Currency.define({ code: 'NEAR', digits: 24 })).format('en'),
    'NEAR 0.000000000000000000000001',
  ],
  [() => usd('3').formatRange(usd('5'), 'en-US'), '$3.00 – $5.00'],
  [() => Money.parseLocale('−1 234,50 kr', { locale: 'sv-SE' }), 'SEK -1234.50'],
  [
    () => RateTable.of({ base: 'EUR', rates: { USD: 1.1794, JPY: 185.27 } }).convert(usd('1000000'), 'JPY'),
    'JPY 157088350',
  ],
  [() => Instant.parse('1816-01-01 00:01:04.123456+00:34:08'), '1815-12-31T23:26:56.123456Z'],
  [() => Instant.fromHttpDate(night.toHttpDate()).toTemporal(), '2024-03-10T02:30:00Z'],
  [() => Instant.parse('1970-06-01T00:00Z').inZone('Africa/Monrovia').offset, '-00:44:30'],
  [() => ['asia/kolkata', 'US/Eastern'].map((zone) => night.inZone(zone).timeZone), 'Asia/Kolkata,US/Eastern'],
  [
    () => ['Mars/Olympus', 'BST'].map((zone) => attempt(() => night.inZone(zone)).error?.code),
    'UNKNOWN_TIME_ZONE,UNKNOWN_TIME_ZONE',
  ],
  [() => PlainDate.parse('2000-10-08').atStartOfDay('America/Recife'), '2000-10-08T01:00:00-02:00[America/Recife]'],
  [() => newYork('2024-11-03T01:30-04:00').until(newYork('2024-11-03T01:15-05:00'), { largestUnit: 'day' }), 'PT45M'],
  [
    () => Expiry.after(newYork('2025-01-31T09:00'), 'P1M').extendedBy('P1M').expiresAt.toInstant(),
    '2025-03-31T13:00:00Z',
  ],
  [
    () => night.inZone('+05:30').format('de-DE', { dateStyle: 'medium', timeStyle: 'long' }),
    '10.03.2024, 08:00:00 GMT+5:30',
  ],
  [() => night.format('de-DE', { timeZone: 'Asia/Tokyo' }), '10.03.2024, 11:30'],
  [
    () =>
      PlainDate.parseLocale('1er février 2024', { locale: 'fr-FR' }).formatRelative('en', {
        now: PlainDate.of(2024, 1, 31),
      }),
    'tomorrow',
  ],
  [() => Duration.of('PT2H5M').format('en', { style: 'long' }), '2 hours, 5 minutes'],
  [
    () => formatPattern(parsePattern('10.03.24', 'dd.MM.yy', { timeZone: 'America/New_York' }), 'PP HH:mm zzz'),
    'Mar 10, 2024 00:00 EST',
  ],
  [() => BillingCycle.parse('R/2024-01-30/P1M').periodAt(PlainDate.of(2024, 2, 29)), '2024-02-29/2024-03-30'],
  [
    () => prorate(usd('30'), { period: Interval.parse('2025-04-01/P1M'), used: Interval.parse('2025-04-21/P1M') }),
    'USD 10.00',
  ],
  [
    () => Invoice.of({ currency: 'USD', lines: [{ price: usd('3.60'), quantity: 10, tax: '5.5%' }] }).gross,
    'USD 37.98',
  ],
  [() => BusinessCalendar.of().adjust(PlainDate.of(2024, 8, 31), 'modifiedFollowing'), '2024-08-30'],
  [
    () => Object.values(embed(Signup, '').toRow(Signup.fromJSON({ email: 'a@B.co', price: usd('1').toJSON() }))),
    'a@b.co,1.00,USD',
  ],
  [() => PersonName.fromFullName('éva mcdonald').masked(), 'É** M*******'],
  [() => structuredClone(usd('1')).minor, '100'],
];

const failures = CHECKS.flatMap(([action, expected]) => {
  const actual = String(action()).replace(/\s/g, ' ');
  return actual === expected ? [] : [`${action} gave ${actual}`];
});
if (failures.length > 0) throw new Error(failures.join('\n'));
console.log(`${CHECKS.length} checks hold, ${'Temporal' in globalThis ? 'with' : 'without'} native Temporal`);
