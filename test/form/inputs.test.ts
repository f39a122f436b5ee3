import {
  Currency,
  defineEnum,
  defineRecord,
  defineScalar,
  Duration,
  ExactMoney,
  Instant,
  Interval,
  Invoice,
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
import { Email, Geolocation, Password } from 'centime/common';
import { formSchema } from 'centime/form';
import { zodOf } from 'centime/zod';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { Count, Flag, Note, outcome, read, Size, submit, Weight } from './support.js';

const Euros = Money.in('EUR');
const POINTS = Currency.define({ code: 'PTS', digits: 1 });
const BERLIN = { timeZone: 'Europe/Berlin' };
const DOT = { decimalMark: '.' };
const Level = defineEnum('Level', { Low: 1.125, High: 2 });

describe('one input of a German form', () => {
  it.each(
    [
      [Euros, '1.250', 'EUR 1250.00'],
      [Euros, ' 12,50 € ', 'EUR 12.50'],
      [Euros, '12.50', 'AMBIGUOUS_INPUT'],
      [Euros, '12.50', 'EUR 12.50', DOT],
      [Euros, 1.25, 'EUR 1.25'],
      [Euros, 0.1 + 0.2, 'EXCESS_PRECISION'],
      [Euros, 2 ** 60, 'INVALID_AMOUNT'],
      [Euros, NaN, 'required'],
      [Euros, '5 USD', 'CURRENCY_MISMATCH'],
      [Euros, Money.of('5', 'EUR'), 'EUR 5.00'],
      [Euros, Money.of('5', 'USD'), 'CURRENCY_MISMATCH'],
      [Euros, { amount: '1.250', currency: 'EUR' }, 'type'],
      [Money, '12,50 USD', 'USD 12.50'],
      [Money, '12,50', 'AMBIGUOUS_INPUT'],
      [Money, 12.5, 'AMBIGUOUS_INPUT'],
      [Money, '12,5 pts', 'PTS 12.5', { currencies: [POINTS] }],
      [Money, '12,5 €', 'EUR 12.50', { currencies: [POINTS] }],
      [Money, '12,5 PTS', 'UNKNOWN_CURRENCY'],
      [Money.in(POINTS), '1.250', 'PTS 1250.0'],
      [Price.in('EUR'), '1,799', 'EUR 1.799'],
      [Price.in('EUR'), '-1', 'NEGATIVE_PRICE'],
      [ExactMoney, 'EUR 10/3', 'EUR 10/3'],
      [ExactMoney.in('EUR'), 'USD 10/3', 'CURRENCY_MISMATCH'],
      [Percent, '5,5 %', '5.5%'],
      [Percent, '5,5', '5.5%'],
      [Percent, 5.5, '5.5%'],
      [Percent, '5.5', 'AMBIGUOUS_INPUT'],
      [Weight, '1.250', '1250'],
      [Weight, '−1,25', '-1.25'],
      [Weight, '12.50', 'AMBIGUOUS_INPUT'],
      [Weight, '1.5e3', '1500', DOT],
      [Weight, 1.25, '1.25'],
      [Weight, '١٢٫٥', '12.5', { locale: 'ar-EG' }],
      [Weight, '5 kg', 'INVALID_AMOUNT'],
      [Weight, '1 und 2', 'INVALID_AMOUNT'],
      [Weight, '9007199254740993', 'OUT_OF_RANGE'],
      [Weight, '1e999', 'OUT_OF_RANGE'],
      [Weight, '1e-999', 'OUT_OF_RANGE'],
      [Count, '1,5', 'integer'],
      [PlainDate, '2025-03-04', '2025-03-04'],
      [PlainDate, '4.3.2025', '2025-03-04'],
      [PlainDate, '2025-03-04', '2025-03-04', { locale: 'th-TH' }],
      [PlainDate, '2568-03-04', 'AMBIGUOUS_INPUT', { locale: 'th-TH' }],
      [PlainDate, '1403-12-14', 'AMBIGUOUS_INPUT', { locale: 'fa-IR' }],
      [YearMonth, '1403-12', 'AMBIGUOUS_INPUT', { locale: 'fa-IR' }],
      [PlainDateTime, '1403-12-14T09:30', 'AMBIGUOUS_INPUT', { locale: 'fa-IR' }],
      [PlainDate, '1403-12-14', '1403-12-14'],
      [PlainDate, '2025-02-30', 'INVALID_DATE_TIME'],
      [PlainDate, ' ', 'required'],
      [PlainDate, new Date(0), 'type'],
      [PlainDate, 86_400_000, 'type'],
      [PlainTime, '09:30', '09:30:00'],
      [PlainTime, '9.30 Uhr', '09:30:00'],
      [YearMonth, '2025-03', '2025-03'],
      [YearMonth, 'März 2025', '2025-03'],
      [PlainDateTime, '2025-03-04T09:30', '2025-03-04T09:30:00'],
      [PlainDateTime, '4.3.2025, 9:30', '2025-03-04T09:30:00'],
      [Instant, '2025-03-04T09:30', 'INVALID_DATE_TIME'],
      [Instant, '2025-03-04T09:30+02:00', '2025-03-04T07:30:00Z'],
      [Instant, '2025-03-04T09:30', '2025-03-04T08:30:00Z', BERLIN],
      [Instant, '2025-03-04T09:30Z', '2025-03-04T09:30:00Z', BERLIN],
      [Instant, '2025-03-30T02:30', 'SKIPPED_TIME', BERLIN],
      [ZonedDateTime, '2025-10-26T02:30', 'REPEATED_TIME', BERLIN],
      [ZonedDateTime, '4.3.2025 9:30', '2025-03-04T09:30:00+01:00[Europe/Berlin]', BERLIN],
      [Duration, '1h30m', 'PT1H30M'],
      [Duration, '1.250 hours', 'AMBIGUOUS_INPUT'],
      [Duration, '1.250 hours', 'PT1H15M', { locale: 'en' }],
      [Duration, 'PT1.125S', 'PT1.125S'],
      [Currency, 'PTS', 'PTS', { currencies: [POINTS] }],
      [Interval.holding(Instant), '2025-04-01/2025-05-01', 'INVALID_DATE_TIME'],
      [Note, ' 1.250 ', ' 1.250 '],
      [Note, '\t', 'required'],
      [Note, true, 'type'],
      [Note, new File(['text'], 'note.txt'), 'type'],
      [Size, 'l', 'l'],
      [Size, 'Large', 'oneOf'],
      [Level, '1.125', '1.125'],
      [Level, 2, '2'],
      [Flag, 'on', 'true'],
      [Flag, true, 'true'],
      [Flag, 'false', 'false'],
      [Flag, undefined, 'false'],
      [Flag, 'maybe', 'INVALID_ARGUMENT'],
      [optional(Flag), undefined, 'null'],
      [optional(Flag), false, 'false'],
      [optional(Euros), ' ', 'null'],
      [optional(Euros), 'viel', 'INVALID_AMOUNT'],
      [Password, '', 'required'],
    ].map(([field, sent, result, options]) => ({ field, sent, result, options })),
  )('reads $sent as $result (%#)', ({ field, sent, result, options }) =>
    expect(read(field, sent, options)).toBe(result),
  );

  it('keeps the spaces of a secret', () => {
    expect(submit(Password, ' correct horse battery ').value.reveal()).toBe(' correct horse battery ');
  });

  it('reads a single type from its one text', () => {
    expect(String(submit(Euros, '1.250').value)).toBe('EUR 1250.00');
    expect(submit(Euros, '').issues).toMatchObject([{ path: [], code: 'required' }]);
  });

  it('reads a dot only in the inputs that are named as number inputs', () => {
    const fields = { tip: Euros, lines: list(defineRecord('Line', { kilos: Weight })) };
    expect(outcome(fields, 'tip=1.250&lines.0.kilos=1.250', { numberInputs: ['lines.kilos'] })).toEqual({
      tip: { amount: '1250.00', currency: 'EUR' },
      lines: [{ kilos: 1.25 }],
    });
  });
});

describe("another library's schema", () => {
  const handWritten = { '~standard': { version: 1, validate: (value) => ({ value }) } };
  it.each(
    [
      [z.number(), '1.250', '1250'],
      [z.coerce.number(), '1.250', '1250'],
      [z.coerce.number(), '', 'required'],
      [z.int().max(5), '6', 'too_big'],
      [z.number().default(3), '', '3'],
      [z.number().catch(3), '12.50', 'AMBIGUOUS_INPUT'],
      [z.string(), '', 'required'],
      [z.string().optional(), '', 'null'],
      [z.string().nullable(), '', 'null'],
      [z.boolean().default(true), undefined, 'false'],
      [z.literal(true), undefined, 'invalid_value'],
      [z.literal([1.125, 2]), '1.125', '1.125'],
      [zodOf(Email), 'ada@example.com', 'ada@example.com'],
      [mini.number(), '1.250', '1250'],
      [mini.literal([1.125, 2]), '1.125', '1.125'],
      [v.number(), '1.250', '1250'],
      [v.optional(v.number()), '', 'null'],
      [v.boolean(), 'on', 'true'],
      [v.literal(true), 'on', 'true'],
      [v.picklist(['a', 2]), '2', '2'],
      [v.union([v.number(), v.undefined()]), '1,5', '1.5'],
      [handWritten, '1.250', '1.250'],
    ].map(([field, sent, result]) => ({ field, sent, result })),
  )('reads $sent as $result (%#)', ({ field, sent, result }) => expect(read(field, sent)).toBe(result));

  it('reads the numbers of a ready-made record', () => {
    expect(submit(Geolocation, { latitude: '48,858', longitude: '2,3' }).value.latitude).toBe(48.858);
  });
});

describe("an issue's example", () => {
  it.each(
    [
      [Euros, 'de-DE', '1234,50'],
      [Euros, 'en-US', '1234.50'],
      [Money.in('JPY'), 'ja-JP', '1234'],
      [Money, 'fr-FR', '1234,50 EUR'],
      [Percent, 'de-DE', '12,5'],
      [Weight, 'de-DE', '12,5'],
      [Count, 'de-DE', '12'],
      [defineScalar('Share', { type: 'number', example: 0.25 }), 'de-DE', '0,25'],
      [PlainDate, 'de-DE', '31.12.2025'],
      [PlainDate, 'en-US', 'Dec 31, 2025'],
      [PlainDate, 'fa-IR', '2025-12-31'],
      [Email, 'de-DE', 'ada@example.com'],
    ].map(([type, locale, example]) => ({ type, locale, example })),
  )('is $example in $locale', ({ type, locale, example }) => {
    expect(submit(type, 'viel', { locale }).issues[0].params.example).toBe(example);
    expect(submit(type, example, { locale }).issues).toBeUndefined();
  });

  it('stands beside the figures, and the cause is kept', () => {
    const [issue] = submit(Euros, '1,2345').issues;
    expect(issue.params).toEqual({ example: '1234,50', currency: 'EUR', decimals: 2 });
    expect(issue.cause.code).toBe('EXCESS_PRECISION');
  });

  it('says that an amount needs its currency', () => {
    expect(submit(Money, '5').issues[0].message).toBe('must name its currency');
  });
});

describe('making a schema', () => {
  const make = (fields, options) => () => formSchema(defineRecord('Form', fields), { locale: 'en', ...options });

  it.each([
    [{ bills: list(Invoice) }, /"bills" does not fit a form: it is Invoice, which has several parts/],
    [{ days: list(Flag) }, /unticked boxes/],
    [{ 'a.b': Note }, /a dot or a bracket/],
    [{ a: z.object({ b: z.string() }) }, /another library's schema/],
    [{ a: v.array(v.string()) }, /another library's schema/],
    [{ a: z.date() }, /another library's schema/],
    [{ a: z.union([z.coerce.number(), z.literal('')]) }, /another library's schema/],
    [{ a: zodOf(Money) }, /Use a value type/],
    [{ a: zodOf(Percent) }, /Use a value type/],
  ])('refuses a field that no input can hold (%#)', (fields, message) => expect(make(fields)).toThrow(message));

  it.each([
    [{ locale: undefined }, /Expected a locale/],
    [{ decimalMark: ';' }, /decimalMark must be one of/],
    [{ decimalmark: '.' }, /decimalmark/],
    [{ numberInputs: ['at'] }, /"at" in numberInputs/],
    [{ numberInputs: ['at.hour'] }, /"at.hour" in numberInputs/],
    [{ numberInputs: ['lines.0.price'] }, /without indices/],
    [{ timeZone: 'Mars/Olympus' }, /Mars\/Olympus/],
    [{ currencies: ['PTS'] }, /a Currency in currencies/],
  ])('refuses the options %j', (options, message) => expect(make({ at: Instant }, options)).toThrow(message));

  it('refuses what is no value type', () => {
    expect(() => formSchema({ tip: Money }, { locale: 'en' })).toThrow(/a record or another value type/);
    expect(() => formSchema(Invoice, { locale: 'en' })).toThrow(/The type does not fit a form/);
  });
});
