import fc from 'fast-check';
import { Currency, defineRecord, Instant, Invoice, list, maxLength, Money, optional } from 'centime';
import { zodOf } from 'centime/zod';
import { zodOf as miniOf } from 'centime/zod-mini';
import { expect, it } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { check, gives, rows } from '../support/index.js';
import { Count, Order, ORDER_JSON, Sku } from '../support/kit.js';

const Payment = z.object({ total: zodOf(Money), at: zodOf(Instant).nullish() });
const JSON_FORM = { total: { amount: '5.00', currency: 'EUR' }, at: '2025-03-12T09:30:00Z' };
const found = (schema, input) =>
  schema.safeParse(input).error.issues.map(({ path, params }) => `${path.join('.')}:${params?.code}`);

it.each(
  rows(
    ['JSON becomes values', () => Payment.parse(JSON_FORM).total.times(2), 'EUR 10.00'],
    ['a value passes as it is', () => zodOf(Money).parse(Money.of('5', 'EUR')), 'EUR 5.00'],
    ['a record is of its subclass', () => zodOf(Order).parse(ORDER_JSON).size, '2'],
    ['an optional value may be missing', () => Object.keys(Payment.parse({ total: JSON_FORM.total })), 'total'],
    ['a missing value', () => found(Payment, {}), 'total:required'],
    [
      'paths lead into a record',
      () => found(z.array(zodOf(Order)), [{ ...ORDER_JSON, extras: [5] }]),
      '0.extras.0:type',
    ],
    [
      'a refinement sees only valid values',
      () =>
        found(
          zodOf(Money).refine((money) => money.isPositive()),
          5,
        ),
      ':INVALID_ARGUMENT',
    ],
    ['a list', () => zodOf(list(Sku)).parse(['ab-1']), 'AB-1'],
    ['a list that is too long', () => found(zodOf(list(Money, { rules: [maxLength(2)] })), [1, 2, 3]), ':maxLength'],
    ['too many problems', () => found(zodOf(list(Sku)), Array(2000).fill(0)).slice(998), '998:type | :tooManyIssues'],
    [
      'a currency of your own',
      () =>
        zodOf(Money, { currencies: [Currency.define({ code: 'PTS', digits: 0 })] }).parse({
          amount: '5',
          currency: 'PTS',
        }),
      'PTS 5',
    ],
    [
      'a Zod object of values in a record',
      () => defineRecord('Bill', { payment: Payment }).fromJSON({ payment: JSON_FORM }).payment.total,
      'EUR 5.00',
    ],
    [() => zodOf(optional(Money)), 'INVALID_ARGUMENT: zodOf(Type).nullish()'],
    [() => zodOf(null), 'INVALID_ARGUMENT: Expected a value type'],
    [() => zodOf(Money, { rounding: 'floor' }), 'INVALID_ARGUMENT: "rounding" is not known'],
  ),
)('%s gives %s', gives);

it('gives the wording and the figures of an issue', () => {
  expect(zodOf(Count).safeParse(-1).error.issues).toEqual([
    { code: 'custom', path: [], message: 'must be at least 0', params: { code: 'between', min: 0 } },
  ]);
});

it('never throws from safeParse', () => {
  const circular = [];
  circular.push(circular);
  const Open = defineRecord('Open', { data: z.unknown() });
  expect(found(zodOf(Open), { data: circular })).toEqual([':OUT_OF_RANGE']);
  check(
    fc.anything(),
    fc.constantFrom(...[Money, Instant, Invoice, Order].map((type) => zodOf(type))),
    (input, schema) => !schema.safeParse(input).success,
  );
});

it('encodes values as their JSON, and refuses anything else', () => {
  expect(z.encode(Payment, Payment.parse(JSON_FORM))).toStrictEqual(JSON_FORM);
  expect(z.encode(zodOf(list(Count)), [Count.of(1)])).toStrictEqual([1]);
  expect(z.safeEncode(zodOf(Money), Instant.parse(JSON_FORM.at)).success).toBe(false);
});

it.each(['input', 'output'])('is described by z.toJSONSchema, for its %s', (io) => {
  expect(z.toJSONSchema(Payment, { io })).toMatchObject({
    required: ['total'],
    properties: {
      total: { title: 'Money', type: 'object', required: ['amount', 'currency'] },
      at: { anyOf: [{ type: 'string', format: 'date-time' }, { type: 'null' }] },
    },
  });
});

it('is described in the keywords of OpenAPI 3.0, where that is the target', () => {
  const Bill = defineRecord('Bill', { paidAt: optional(Instant) });
  const { properties } = z.toJSONSchema(z.object({ bill: zodOf(Bill) }), { target: 'openapi-3.0' });
  expect(properties.bill.properties.paidAt).toMatchObject({ type: 'string', nullable: true });
  expect(JSON.stringify(properties)).not.toContain('examples');
});

it('works in an intersection whose sides share a key', () => {
  const side = (money) => z.object({ total: zodOf(money), dates: z.array(zodOf(Instant)), all: zodOf(list(Count)) });
  const json = { total: JSON_FORM.total, dates: [JSON_FORM.at, '2030-01-01T00:00:00Z'], all: [1, 2] };
  const parsed = side(Money)
    .and(side(Money.in('EUR')))
    .parse(json);
  expect([Money.is(parsed.total), JSON.parse(JSON.stringify(parsed))]).toEqual([true, json]);
});

it('gives each key a value of its own class, also where they are equal', () => {
  class Stock extends Count {}
  const lists = { counts: zodOf(list(Count)), stocks: zodOf(list(Stock)) };
  const schema = z.object({ count: zodOf(Count), stock: zodOf(Stock), ...lists });
  const { stock, stocks } = schema.parse({ count: 1, stock: 1, counts: [1, 2], stocks: [1, 2] });
  expect([stock, ...stocks].map((value) => value instanceof Stock)).toEqual([true, true, true]);
});

it('holds on to no value through options that serve many parses', async () => {
  const [schema, options] = [zodOf(Money), { reportInput: true, async: false }];
  // As `parse` does in Zod 4.1.
  const parse = () => schema._zod.run({ value: JSON_FORM.total, issues: [] }, options).value;
  const first = parse();
  await Promise.resolve();
  expect(parse()).not.toBe(first);
});

it('has a form for Zod Mini', () => {
  const schema = mini.object({ total: miniOf(Money) });
  expect(`${mini.parse(schema, JSON_FORM).total}`).toBe('EUR 5.00');
  expect(mini.safeParse(schema, { total: {} }).error.issues[0].path).toEqual(['total']);
  expect(mini.encode(schema, { total: Money.of(5, 'EUR') })).toEqual({ total: JSON_FORM.total });
  expect(mini.toJSONSchema(schema).properties.total.required).toEqual(['amount', 'currency']);
});
