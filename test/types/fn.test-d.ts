import { Clock, Currency, Expiry, Instant, Money, Percent, Price } from 'centime';
import * as fn from 'centime/fn';
import type { MoneyJSON } from 'centime/fn';
import { expectTypeOf } from 'vitest';

declare const eur: MoneyJSON<'EUR'>;
declare const usd: MoneyJSON<'USD'>;
declare const unknown: MoneyJSON;
declare const text: string;
type Euros = MoneyJSON<'EUR'>;

expectTypeOf(fn.plus(eur, Money.of(1, 'EUR'))).toEqualTypeOf<Euros>();
expectTypeOf(fn.minus(Money.of(1, 'EUR'), { amount: '1', currency: 'EUR' })).toEqualTypeOf<Euros>();
expectTypeOf(fn.times({ amount: '1', currency: 'eur' }, 3)).toEqualTypeOf<Euros>();
expectTypeOf(fn.percent(eur, Percent.of(19))).toEqualTypeOf<Euros>();
expectTypeOf(fn.discountedBy(fn.times(eur, 3), '10%', { rounding: 'floor' })).toEqualTypeOf<Euros>();
expectTypeOf(fn.split(eur, 2)).toEqualTypeOf<Euros[]>();
expectTypeOf(fn.sum([eur, Money.of(1, 'EUR')])).toEqualTypeOf<Euros>();
expectTypeOf(fn.sum([], 'eur')).toEqualTypeOf<Euros>();
expectTypeOf(fn.sum([unknown])).toEqualTypeOf<MoneyJSON>();
expectTypeOf(fn.plus(unknown, eur)).toEqualTypeOf<MoneyJSON>();
expectTypeOf(fn.parseMoney('5', { locale: 'de', currency: 'EUR' })).toEqualTypeOf<Euros>();
expectTypeOf(fn.parseMoney('5 €', { locale: 'de' })).toEqualTypeOf<MoneyJSON>();
expectTypeOf([eur].sort(fn.compare)).toEqualTypeOf<Euros[]>();
expectTypeOf([eur].reduce(fn.plus)).toEqualTypeOf<Euros>();
expectTypeOf([eur].reduce(fn.plus, eur)).toEqualTypeOf<Euros>();

const points = Currency.define({ code: 'PTS', digits: 0 });
expectTypeOf(fn.times(fn.sum([], points), 2, { currencies: [points] })).toEqualTypeOf<MoneyJSON<'PTS'>>();

export function doubled<Code extends string>(amount: MoneyJSON<Code>): MoneyJSON<Code> {
  return fn.plus(amount, amount);
}

// @ts-expect-error Two currencies.
fn.plus(eur, usd);
// @ts-expect-error Two currencies.
fn.minus(eur, Money.of(1, 'USD'));
// @ts-expect-error Two currencies.
fn.compare(eur, usd);
// @ts-expect-error Two currencies.
fn.sum([eur, usd]);
// @ts-expect-error Two currencies.
fn.sum([eur], 'USD');
// @ts-expect-error A Price is not Money.
fn.times(Price.of('1.799', 'EUR'), 40);
// @ts-expect-error A bare number could mean 19 or 0.19.
fn.percent(eur, 19);

const start = Instant.parse('2025-03-01T12:00Z');
expectTypeOf(fn.remaining('2025-03-01T14:05:00Z', new Date())).toEqualTypeOf<string>();
expectTypeOf(fn.remaining(Expiry.after(start, 'P1D'), Clock.system)).toEqualTypeOf<string>();
expectTypeOf(fn.formatRelative(start, 'en', { now: text })).toEqualTypeOf<string>();
// Any text may be "never".
expectTypeOf(fn.remaining(text)).toEqualTypeOf<string | null>();
expectTypeOf(fn.formatRelative(text, 'en')).toEqualTypeOf<string | null>();
expectTypeOf(fn.formatRelative(Expiry.never(), 'en')).toEqualTypeOf<string | null>();

// @ts-expect-error A number may be seconds or milliseconds.
fn.remaining(text, Date.now());
// @ts-expect-error A locale is required.
fn.formatDate(text);
