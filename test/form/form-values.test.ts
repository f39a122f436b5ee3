import {
  Currency,
  defineRecord,
  ExactMoney,
  Instant,
  list,
  Money,
  optional,
  Percent,
  PlainDate,
  PlainDateTime,
  PlainTime,
  Price,
  YearMonth,
  ZonedDateTime,
} from 'centime';
import { Password } from 'centime/common';
import { formSchema, formValues } from 'centime/form';
import * as any from 'centime/testing';
import { zodOf } from 'centime/zod';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { EVERY_TYPE } from '../support/every-type.js';
import { LOCALES } from '../support/locales.js';
import { Flag, Note, Size, submit, Weight } from './support.js';

const GERMAN = { locale: 'de-DE' };
const BERLIN = { ...GERMAN, timeZone: 'Europe/Berlin' };
const Gift = defineRecord('Gift', { to: Note, wrapped: Flag, sizes: list(Size) });

function expectReadBack(type, value, options) {
  const texts = formValues(value, options);
  const result = formSchema(type, options)['~standard'].validate(texts);
  expect(result.issues, JSON.stringify([options, texts])).toBeUndefined();
  expect(result.value.toJSON(), JSON.stringify([options, texts])).toEqual(value.toJSON());
}

describe('formValues', () => {
  it('gives each input its text, and a blank for what is missing', () => {
    const Order = defineRecord('Order', {
      tip: Money.in('EUR'),
      off: Percent,
      at: PlainDateTime,
      due: optional(PlainDate),
      kilos: list(Weight),
      gift: optional(Gift),
      notes: optional(list(Note)),
      paid: optional(Flag),
      stars: z.int(),
    });
    const tip = { amount: '1250.5', currency: 'EUR' };
    const order = Order.fromJSON({ tip, off: '5.5%', at: '2025-03-04T09:30', kilos: [1.25], stars: 4 });
    expect(formValues(order, GERMAN)).toEqual({
      tip: '1250,50',
      off: '5,5',
      at: '2025-03-04T09:30',
      due: '',
      kilos: ['1,25'],
      gift: { to: '', wrapped: false, sizes: [] },
      notes: null,
      paid: null,
      stars: '4',
    });
    expect(formValues(order, { ...GERMAN, numberInputs: ['kilos'] })).toMatchObject({ off: '5,5', kilos: ['1.25'] });
    expectReadBack(Order, order, GERMAN);
  });

  it.each([
    [Money.of('5', 'EUR'), '5,00 EUR'],
    [Money.of('5', Currency.define({ code: 'PTS', digits: 1 })), '5,0 PTS'],
    [ExactMoney.of('10/3', 'EUR'), 'EUR 10/3'],
    [PlainTime.parse('09:00'), '09:00'],
    [PlainTime.parse('09:00:05'), '09:00:05'],
    [Weight.of(1.5e-7), '1,5e-7'],
    [Instant.parse('2025-03-04T08:30Z'), '2025-03-04T09:30'],
    [Instant.parse('2025-10-26T00:30Z'), '2025-10-26T00:30:00Z'],
    [ZonedDateTime.parse('2025-03-04T09:30[Europe/Berlin]'), '2025-03-04T09:30'],
    [ZonedDateTime.parse('2025-03-04T09:30[Asia/Tokyo]'), '2025-03-04T09:30:00+09:00[Asia/Tokyo]'],
  ])('writes %s as %j in Berlin', (value, text) => expect(formValues(value, BERLIN)).toBe(text));

  it("keeps a year apart from those of the locale's own calendar", () => {
    const date = PlainDate.parse('1403-12-14');
    expect([formValues(date, GERMAN), formValues(date, { locale: 'fa-IR' })]).toEqual(['1403-12-14', '+001403-12-14']);
  });

  it('never writes a secret', () => {
    const Login = defineRecord('Login', { own: Password, wrapped: zodOf(Password), old: list(Password) });
    const secret = 'correct horse battery';
    const { value } = submit(Login, { own: secret, wrapped: secret, old: [secret] });
    expect(formValues(value, GERMAN)).toEqual({ own: '', wrapped: '', old: [''] });
  });

  it('refuses what is no value, or fits no input', () => {
    expect(() => formValues({ tip: '5' }, GERMAN)).toThrow(/a record or another value/);
    const Loose = defineRecord('Loose', { extra: z.unknown() });
    expect(() => formValues(Loose.of({ extra: { a: 1 } }), GERMAN)).toThrow(/what one input can hold/);
  });
});

describe('formSchema reads back what formValues gives', () => {
  /** Three decimals are the ones that can pass for thousands. */
  const thousandths = fc.integer({ min: 1, max: 999_999 }).map((count) => (count / 1000).toFixed(3));
  const FIELDS = {
    money: [Money, any.anyMoney()],
    price: [Price, any.anyPrice()],
    exact: [ExactMoney, any.anyExactMoney()],
    dinars: [Money.in('IQD'), thousandths.map((amount) => Money.of(amount, 'IQD'))],
    dinarPrice: [Price.in('IQD'), fc.integer({ min: 1, max: 999 }).map((amount) => Price.of(amount, 'IQD'))],
    euros: [Price.in('EUR'), thousandths.map((amount) => Price.of(amount, 'EUR'))],
    percent: [
      Percent,
      fc.oneof(
        any.anyPercent(),
        thousandths.map((points) => Percent.of(points)),
      ),
    ],
    number: [
      Weight,
      fc
        .oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), thousandths.map(Number))
        .map((number) => Weight.of(number)),
    ],
    date: [PlainDate, any.anyPlainDate()],
    time: [PlainTime, any.anyPlainTime()],
    month: [YearMonth, any.anyYearMonth()],
    wall: [PlainDateTime, any.anyPlainDateTime()],
    instant: [Instant, any.anyInstant()],
    zoned: [ZonedDateTime, any.anyZonedDateTime()],
  };
  const column = (index) => Object.fromEntries(Object.entries(FIELDS).map(([key, pair]) => [key, pair[index]]));
  const Everything = defineRecord('Everything', column(0));
  const records = fc.record(column(1)).map((fields) => Everything.of(fields));

  it('in every locale', () => {
    for (const [seed, locale] of LOCALES.entries()) {
      const decimalMark = fc.constantFrom(undefined, undefined, '.', ',');
      const readsBack = (record, decimalMark) => expectReadBack(Everything, record, { ...BERLIN, locale, decimalMark });
      fc.assert(fc.property(records, decimalMark, readsBack), { numRuns: 4, seed, endOnFailure: true });
    }
  });

  const SEVERAL_PARTS =
    /^(BillingCycle|BusinessCalendar|CreditNote|ExchangeRate|Fee|Invoice|MoneyBag|RateTable|Subscription|TaxedMoney|TieredPrice|Timeline)/;

  it.each(EVERY_TYPE.filter(({ name }) => !SEVERAL_PARTS.test(name)))('for $name', ({ type, arbitrary }) => {
    fc.assert(
      fc.property(arbitrary, (value) => expectReadBack(type, value, GERMAN)),
      { numRuns: 30 },
    );
  });

  it.each(EVERY_TYPE.filter(({ name }) => SEVERAL_PARTS.test(name)))('or refuses $name', ({ type }) => {
    expect(() => formSchema(type, GERMAN)).toThrow(/has several parts/);
  });
});
