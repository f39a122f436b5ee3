import {
  BillingCycle,
  Fee,
  Instant,
  Interval,
  Money,
  PaymentTerms,
  Percent,
  PlainDate,
  prorateAcross,
  Timeline,
  ZonedDateTime,
} from 'centime';
import { it } from 'vitest';
import { told } from '../support/form-issues.js';
import { gives, rows } from '../support/index.js';

const usd = (amount) => Money.of(amount, 'USD');
const day = PlainDate.of(2025, 1, 1);
const byDays = 'R/2025-01-31/P1M';
const byTime = 'R/2025-01-31T00:00:00+00:00[UTC]/P1M';
const feeJSON = (fields) => () => Fee.fromJSON({ percent: '1%', currency: 'USD', ...fields });

it.each(
  rows(
    ['a fee above everything', () => Fee.of({ percent: '101%' }), 'percent must be from 0% to 100%'],
    ['a negative minimum', () => Fee.of({ minimum: usd('-1') }), 'minimum must not be negative'],
    [
      'a minimum above the maximum',
      () => Fee.of({ minimum: usd('2'), maximum: usd('1') }),
      'minimum must be at most 1.00',
    ],
    ['a stored minimum without a currency', feeJSON({ minimum: '1', currency: null }), 'minimum needs a currency'],
    ['a stored maximum without a currency', feeJSON({ maximum: '1', currency: null }), 'maximum needs a currency'],
    ['an unknown currency', feeJSON({ currency: 'QQQ' }), 'currency must have a known currency'],
    ['unknown terms', () => PaymentTerms.parse('soon'), 'must be payment terms such as "net 30"'],
    [
      'a discount for too long',
      () => PaymentTerms.parse('2/40 net 30'),
      'must not have a discount that outlasts the due date',
    ],
    [
      'a cycle by time where days are due',
      () => BillingCycle.holding(PlainDate).parse(byTime),
      'must count from a date',
    ],
    [
      'a cycle by days where a time is due',
      () => BillingCycle.holding(ZonedDateTime).parse(byDays),
      'must count from a time with a zone',
    ],
  ).map(([label, expected, action]) => [label, expected, () => told(action)]),
)('a form with %s is told: %s', gives);

it.each(
  rows(
    [() => BillingCycle.holding(Instant), 'INVALID_ARGUMENT: the class PlainDate or ZonedDateTime'],
    [() => BillingCycle.holding({}), 'INVALID_ARGUMENT: the class PlainDate or ZonedDateTime'],
    [() => BillingCycle.holding(), 'INVALID_ARGUMENT: the class PlainDate or ZonedDateTime'],
    [() => Fee.in('USD').parse('1%', { currencies: 5 }), 'INVALID_ARGUMENT: currencies'],
    [() => Fee.parse('about 2%'), 'INVALID_ARGUMENT: a fee such as'],
    [() => Fee.parse(2), 'INVALID_ARGUMENT'],
    [() => PaymentTerms.parse(30), 'INVALID_ARGUMENT'],
    [() => PaymentTerms.parse('not due on receipt'), 'INVALID_ARGUMENT: terms such as "net 30", "2/10 net 30"'],
    [() => PaymentTerms.parse('due on receipt of goods'), 'INVALID_ARGUMENT: terms such as'],
    [() => PaymentTerms.of({ netDays: 30, endOfMonth: 'yes' }), 'INVALID_ARGUMENT: endOfMonth'],
    [() => PaymentTerms.of({ netDays: 30, discount: '2%', discountDays: -1 }), 'OUT_OF_RANGE: discountDays must be'],
    [() => prorateAcross(usd('1'), Interval.parse('2025-01-01/2025-02-01'), day), 'INVALID_ARGUMENT: cuts'],
    [() => Timeline.of(day), 'INVALID_ARGUMENT: [from, value] pairs'],
    [() => Timeline.of([[day, 1, 2]]), 'INVALID_ARGUMENT: a pair [from, value]'],
    [() => Timeline.of(['ab']), 'INVALID_ARGUMENT: a pair [from, value]'],
    [() => Timeline.fromJSON({}, Percent), 'INVALID_ARGUMENT: entries'],
    [() => Timeline.fromJSON([]), 'INVALID_ARGUMENT: Timeline.fromJSON(json, Price)'],
  ),
)('%s gives %s', gives);
