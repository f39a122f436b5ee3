import {
  changePlan,
  Currency,
  ExchangeRate,
  Interval,
  Invoice,
  Money,
  PlainDate,
  Price,
  RateTable,
  TaxedMoney,
} from 'centime';
import { expectTypeOf } from 'vitest';

const usd = Money.of('1', 'usd');
const eur = Money.of('1', 'EUR');
const period = Interval.of(PlainDate.of(2025, 1, 1), PlainDate.of(2025, 2, 1));

expectTypeOf(usd).toEqualTypeOf<Money<'USD'>>();
expectTypeOf(Money.zero(Currency.define({ code: 'BTC', digits: 8 }))).toEqualTypeOf<Money<'BTC'>>();
expectTypeOf(['USD 1'].map(Money.parse).sort(Money.compare)).toEqualTypeOf<Money[]>();
expectTypeOf(Money.parse('USD 1').as('USD')).toEqualTypeOf<Money<'USD'>>();
expectTypeOf(usd.allocate([1, 2])).toEqualTypeOf<[Money<'USD'>, Money<'USD'>]>();
expectTypeOf(usd.allocate({ fee: 1, rest: 9 }).fee).toEqualTypeOf<Money<'USD'>>();
expectTypeOf(ExchangeRate.of('EUR', 'USD', 2).inverse().convert(usd)).toEqualTypeOf<Money<'EUR'>>();
expectTypeOf(Money.max(...[usd, usd])).toEqualTypeOf<Money<'USD'>>();
expectTypeOf(Invoice.of({ currency: 'EUR', lines: [{ price: eur, quantity: 1, tax: '19%' }] }).gross).toEqualTypeOf<
  Money<'EUR'>
>();
expectTypeOf(usd).toExtend<Money>();
expectTypeOf(Money.sum([usd, usd])).toEqualTypeOf<Money<'USD'>>();
const total = <Code extends string>(amounts: Money<Code>[]): Money<Code> => Money.sum(amounts);

// @ts-expect-error: two currencies
void usd.plus(eur);
// @ts-expect-error: two currencies
usd.lessThan(eur);
// @ts-expect-error: two currencies
Money.min(usd, eur);
// @ts-expect-error: two currencies
Money.sum([usd], 'EUR');
// @ts-expect-error: two currencies
Money.sum([usd, eur]);
// @ts-expect-error: two currencies
void Price.of('1', 'USD').plus(Price.of('1', 'EUR'));
// @ts-expect-error: two currencies
void usd.exact().plus(eur);
// @ts-expect-error: two currencies
void TaxedMoney.fromNet(usd, '5%').plus(TaxedMoney.fromNet(eur, '5%'));
// @ts-expect-error: two currencies
Invoice.of({ currency: 'EUR', lines: [{ price: usd, quantity: 1, tax: '19%' }] });
// @ts-expect-error: two currencies
changePlan({ from: usd, to: eur, period, at: period.start });
interface Shares {
  fee: number;
  rest: string;
}
declare const shares: Shares;
expectTypeOf(usd.allocate(shares).rest).toEqualTypeOf<Money<'USD'>>();
RateTable.of({ base: 'EUR', date: '2026-02-06', rates: shares });
// @ts-expect-error: a boolean is no rate
RateTable.of({ base: 'EUR', rates: { USD: true } });
// @ts-expect-error: two currencies
Money.max(...[usd, eur].slice());
// @ts-expect-error: the rate is from EUR
void ExchangeRate.of('EUR', 'USD', 2).convert(usd);
// @ts-expect-error: a bare number is no amount
void usd.plus(1);
// @ts-expect-error: a bare number is no percentage
void usd.percent(19);
// @ts-expect-error: a Price is no Money
void usd.plus(Price.of('1', 'USD'));
// @ts-expect-error: immutable
usd.minor = 1n;
// @ts-expect-error: the constructor is private
new Money();
