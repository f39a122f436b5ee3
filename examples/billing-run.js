// One invoice for a monthly subscription whose customer upgraded in mid-period.
import {
  BillingCycle,
  BusinessCalendar,
  changePlan,
  Invoice,
  Money,
  PaymentTerms,
  PlainDate,
  RateTable,
  Timeline,
} from 'centime';

const basic = Money.of('19.00', 'EUR');
const pro = Money.of('49.00', 'EUR');

// Anchored on the 31st, the cycle falls back to 28 February and returns to 31 March.
const cycle = BillingCycle.of({ anchor: PlainDate.parse('2025-01-31'), every: 'P1M' });
const upgraded = PlainDate.parse('2025-03-12');
const period = cycle.periodAt(upgraded);
const next = cycle.periodAt(period.end);
const { credit, charge } = changePlan({ from: basic, to: pro, period, at: upgraded });

const invoice = Invoice.of({
  currency: 'EUR',
  lines: [
    { description: 'Unused time on Basic', price: credit, quantity: 1, tax: '19%' },
    { description: 'Rest of the period on Pro', price: charge, quantity: 1, tax: '19%' },
    { description: 'Next period on Pro', price: pro, quantity: 1, tax: '19%' },
  ],
});

// 18 days after 31 March is Good Friday, so payment is due after Easter Monday.
const issued = next.start;
const calendar = BusinessCalendar.of({ holidays: ['2025-04-18', '2025-04-21'] });
const due = PaymentTerms.parse('net 18').dueDate(issued, calendar);

const rates = Timeline.of([
  [PlainDate.parse('2025-03-01'), RateTable.of({ base: 'EUR', rates: { USD: '1.04' } })],
  [PlainDate.parse('2025-03-28'), RateTable.of({ base: 'EUR', rates: { USD: '1.08' } })],
]);
const inDollars = rates.at(issued).convert(invoice.gross, 'USD');

for (const locale of ['en-US', 'de-DE', 'ja-JP']) {
  const print = (label, money) => console.log(`  ${label.padEnd(28)}${money.format(locale).padStart(10)}`);
  console.log(`${locale}: invoice for ${next.format(locale)}, due ${due.format(locale, { dateStyle: 'full' })}`);
  for (const line of invoice.lines) print(line.description, line.net);
  for (const { rate, tax } of invoice.taxBreakdown) print(`VAT ${rate.format(locale)}`, tax);
  print('Total', invoice.gross);
  print('In US dollars', inDollars);
}
