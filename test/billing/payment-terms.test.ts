import { BusinessCalendar, Money, PaymentTerms, PlainDate } from 'centime';
import { anyPaymentTerms } from 'centime/testing';
import { it } from 'vitest';
import { describeParsers } from '../support/fuzz.js';
import { gives, rows } from '../support/index.js';
import { asText, describeStoredForms } from '../support/stored-forms.js';

const day = PlainDate.parse;
const issued = day('2025-01-15');
const calendar = BusinessCalendar.of({ holidays: ['2025-02-14'] });
const due = (terms, paid, more) =>
  PaymentTerms.parse(terms).amountDue(Money.of('1000', 'USD'), { issued, paid: day(paid), ...more });

it.each([
  ['NET30', 'net 30'],
  ['n/30', 'net 30'],
  ['Net\u00a030 days', 'net 30'],
  ['2% 10, Net 30', '2/10 net 30'],
  ['1.50/10 n/30 EOM', '1.5/10 net 30 eom'],
  ['Due upon receipt', 'due on receipt'],
  ['0/10 net 30', 'net 30'],
  ['Net 1 Months', 'net 1 month'],
  ['2/10, net 2 month, EOM', '2/10 net 2 months eom'],
  ['net 0 months', 'due on receipt'],
  ['2/40 net 30', 'INVALID_ARGUMENT: outlasts the due date'],
  ['100/10 net 30', 'INVALID_ARGUMENT: Expected terms such as'],
  ['net -1', 'INVALID_ARGUMENT: Expected terms such as'],
])('reads %s as %s', (text, expected) => gives(text, expected, () => PaymentTerms.parse(text)));

it.each(
  rows(
    [
      'due dates',
      () => ['net 30', 'Net 30 EOM', 'due on receipt'].map((terms) => PaymentTerms.parse(terms).dueDate(issued)),
      '2025-02-14 | 2025-03-02 | 2025-01-15',
    ],
    [
      'a due date on a holiday before a weekend',
      () => PaymentTerms.parse('net 30').dueDate(issued, calendar),
      '2025-02-17',
    ],
    [
      'options in place of a calendar',
      () => PaymentTerms.parse('net 30').dueDate(issued, {}),
      'INVALID_ARGUMENT: Expected a BusinessCalendar',
    ],
    ['payment on the last day of the discount', () => due('2/10 net 30', '2025-01-25'), 'USD 980.00'],
    [
      'an option of another call for text',
      () => PaymentTerms.fromJSON('net 30', { timeZone: 'UTC' }),
      'INVALID_ARGUMENT: "timeZone" is not known',
    ],
    ['payment a day later', () => due('2/10 net 30', '2025-01-26'), 'USD 1000.00'],
    ['early payment without a discount', () => due('net 30', '2025-01-15'), 'USD 1000.00'],
    ['a discount that runs out on a Saturday', () => due('2/10 net 30', '2025-01-27', { calendar }), 'USD 980.00'],
    ['a discount from the end of the month', () => due('2/10 net 30 eom', '2025-02-10'), 'USD 980.00'],
    [
      'a discount in days on terms in months',
      () => ['2025-02-10', '2025-02-11'].map((paid) => due('2/10 net 1 month eom', paid)),
      'USD 980.00 | USD 1000.00',
    ],
    [
      'a discount that a short month cuts off',
      () => ['2025-03-01', '2025-03-02'].map((paid) => due('2/30 net 1 month', paid, { issued: day('2025-02-01') })),
      'USD 980.00 | USD 1000.00',
    ],
    [
      'either name for rounding',
      () => [{ rounding: 'ceil' }, { roundingMode: 'ceil' }].map((mode) => due('0.0001/10 net 30', '2025-01-15', mode)),
      'USD 999.99 | USD 999.99',
    ],
  ),
)('%s gives %s', gives);

it.each(
  rows(
    ['days with a discount', () => PaymentTerms.of({ netDays: 30, discount: '2%', discountDays: 10 }), '2/10 net 30'],
    [
      'the end of next month',
      () =>
        ['2020-06-11', '2025-01-31', '2025-02-28'].map((date) =>
          PaymentTerms.of({ netMonths: 1, endOfMonth: true }).dueDate(day(date)),
        ),
      '2020-07-31 | 2025-02-28 | 2025-03-31',
    ],
    [
      'months from a 31st',
      () => [1, 2].map((netMonths) => PaymentTerms.of({ netMonths }).dueDate(day('2025-01-31'))),
      '2025-02-28 | 2025-03-31',
    ],
    [
      'neither days nor months',
      () => PaymentTerms.of({ endOfMonth: true }),
      'INVALID_ARGUMENT: either netDays or netMonths',
    ],
    ['both days and months', () => PaymentTerms.of({ netDays: 10, netMonths: 1 }), 'INVALID_ARGUMENT: not both'],
    ['half a month', () => PaymentTerms.of({ netMonths: 0.5 }), 'INVALID_ARGUMENT: whole number for netMonths'],
    ['negative days', () => PaymentTerms.of({ netDays: -1 }), 'OUT_OF_RANGE: netDays must be from 0 to 9999'],
    ['more days than the text can hold', () => PaymentTerms.of({ netDays: 10_000 }), 'OUT_OF_RANGE: netDays'],
    [
      'a discount without days',
      () => PaymentTerms.of({ netDays: 30, discount: '2%' }),
      'INVALID_ARGUMENT: go together',
    ],
    [
      'days without a discount',
      () => PaymentTerms.of({ netDays: 30, discountDays: 10 }),
      'INVALID_ARGUMENT: go together',
    ],
    [
      'a discount of everything',
      () => PaymentTerms.of({ netDays: 30, discount: '100%', discountDays: 1 }),
      'INVALID_ARGUMENT: discount: A discount is from 0%',
    ],
    [
      'a discount longer than any month',
      () => PaymentTerms.of({ netMonths: 1, discount: '2%', discountDays: 32 }),
      'INVALID_ARGUMENT: outlasts',
    ],
    ['a misspelt field', () => PaymentTerms.of({ netDays: 30, eom: true }), 'INVALID_ARGUMENT: "eom" is not known'],
  ),
)('of: %s gives %s', gives);

describeStoredForms(asText(PaymentTerms, 'net 1 month', '2/10 net 2 months eom'));

describeParsers([['PaymentTerms.parse', PaymentTerms.parse, anyPaymentTerms().map(String)]]);
