import { Expiry, Instant, Interval, PlainDate } from 'centime/lite';
import { BillingPeriod } from '../.examples/billing-period';
import { Countdown } from '../.examples/countdown';

const renderedAt = Instant.parse('2025-03-01T12:00:04Z');
const hold = Expiry.after(Instant.parse('2025-03-01T12:00Z'), 'PT15M');
const period = Interval.of(PlainDate.of(2025, 4, 1), PlainDate.of(2025, 5, 1));

export const checkout = (
  <>
    <BillingPeriod period={period} locale="en-US" />
    <Countdown hold={hold} renderedAt={renderedAt} locale="en-US" />
  </>
);
