import fc, { type Arbitrary } from 'fast-check';
import { BillingCycle, Fee, PaymentTerms, TieredPrice, Timeline } from '../../billing/index.js';
import { type CodeOf, type CurrencyLike, Money } from '../../money/index.js';
import type { PlainDate } from '../../time/index.js';
import { currencyFor, type InCurrency } from './currency.js';
import { anyPercent, anyPrice } from './money.js';
import { anyPlainDate, anyZonedDateTime } from './time.js';

/** Cycles of an hour to a year, anchored on dates and on zoned moments, often at a month's end or a clock change. */
export function anyBillingCycle(): Arbitrary<BillingCycle> {
  const lengths = ['P1M', 'P3M', 'P1Y', 'P1D', 'P2W', 'P1M15D'];
  return fc.oneof(
    fc.record({ anchor: anyPlainDate(), every: fc.constantFrom(...lengths) }).map(BillingCycle.of),
    fc
      .record({ anchor: anyZonedDateTime(), every: fc.constantFrom(...lengths, 'PT1H', 'P1DT12H') })
      .map(BillingCycle.of),
  );
}

/** Terms in days and in months, with and without a discount, counted from the day of issue or from the end of its month. */
export function anyPaymentTerms(): Arbitrary<PaymentTerms> {
  const net = fc.oneof(
    fc.record({ netDays: fc.integer({ min: 14, max: 104 }) }),
    fc.record({ netMonths: fc.integer({ min: 1, max: 3 }) }),
  );
  const early = fc.record({ discount: fc.constantFrom('0%', '2%', '1.5%'), discountDays: fc.nat(14) });
  const withNet = fc.oneof(
    { weight: 5, arbitrary: fc.tuple(net, early) },
    fc.tuple(fc.record({ netDays: fc.nat(13) }), fc.constant({})),
  );
  return fc
    .tuple(withNet, fc.boolean())
    .map(([[due, discount], endOfMonth]) => PaymentTerms.of({ ...due, ...discount, endOfMonth }));
}

/** Timelines of up to six of the given values, which take effect on dates. */
export function anyTimeline<T>(values: Arbitrary<T>): Arbitrary<Timeline<T, PlainDate>> {
  return fc
    .uniqueArray(fc.tuple(anyPlainDate(), values), { maxLength: 6, selector: ([from]) => from.toString() })
    .map(Timeline.of);
}

/** From zero to a million minor units, often only a few. */
export function anyAmount<T extends CurrencyLike>(currency: T): Arbitrary<Money<CodeOf<T>>> {
  return fc.oneof(fc.nat(200), fc.nat(1_000_000)).map((minor) => Money.fromMinor(minor, currency));
}

/** A minimum and a maximum that is not below it. Each is null half of the time. */
function anyLimits<T extends CurrencyLike>(
  currency: T,
): Arbitrary<Record<'minimum' | 'maximum', Money<CodeOf<T>> | null>> {
  const limit = fc.option(anyAmount(currency), { freq: 2 });
  return fc
    .tuple(limit, limit)
    .map(([minimum, more]) => ({ minimum, maximum: more && minimum ? minimum.plus(more) : more }));
}

/** Fees of 0% to 100%, with and without a fixed part, a minimum and a maximum. */
export function anyFee<T extends CurrencyLike = string>(options?: InCurrency<T>): Arbitrary<Fee<CodeOf<T>>> {
  return currencyFor(options).chain((currency) =>
    fc
      .tuple(anyPercent(), fc.option(anyAmount(currency), { freq: 3 }), anyLimits(currency))
      .map(([percent, fixed, limits]) => Fee.of({ percent, fixed, ...limits })),
  );
}

/** One to four tiers of up to 20 units each, in both modes, with flat fees, packages, free units and limits. */
export function anyTieredPrice<T extends CurrencyLike = string>(
  options?: InCurrency<T>,
): Arbitrary<TieredPrice<CodeOf<T>>> {
  return currencyFor(options).chain((currency) => {
    const tier = fc.record({
      width: fc.integer({ min: 1, max: 20 }),
      price: anyPrice({ currency }),
      flat: fc.option(anyAmount(currency), { freq: 2 }),
      packageSize: fc.constantFrom(null, null, 3, 10, '0.5'),
    });
    const rules = fc.record({ mode: fc.constantFrom('graduated', 'volume'), free: fc.constantFrom(0, 0, 2, '2.5') });
    return fc
      .tuple(fc.array(tier, { minLength: 1, maxLength: 4 }), rules, anyLimits(currency))
      .map(([drawn, rest, limits]) => {
        let upTo = 0;
        const tiers = drawn.map(({ width, ...fields }, index) => {
          upTo += width;
          return { ...fields, upTo: index === drawn.length - 1 ? null : upTo };
        });
        return TieredPrice.of({ currency, tiers, ...rest, ...limits });
      });
  });
}
