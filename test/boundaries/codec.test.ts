import * as centime from 'centime';
import { Password } from 'centime/common';
import * as any from 'centime/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { EVERY_TYPE } from '../support/every-type.js';
import { check, gives, rows } from '../support/index.js';
import { Order, Sku, Status } from '../support/kit.js';

const { attempt, builtInTypes, Currency, defineCodec, defineRecord, Money, Percent, PlainDate, Timeline } = centime;
const codec = defineCodec([...builtInTypes, Order, Sku, Status]);
const { serialize, deserialize } = codec;
const viaJSON = (data, through = codec) => through.deserialize(JSON.parse(JSON.stringify(through.serialize(data))));
const eur = (amount) => Money.of(amount, 'EUR');
const vat = Timeline.of([[PlainDate.of(2021, 1, 1), Percent.of(19)]]);
const nested = (depth, wrap = (inner) => [inner]) => Array.from({ length: depth }).reduce(wrap, eur(1));

it('lists every built-in class as built in, and nothing else', () => {
  const classes = Object.values(centime).filter((item) => typeof item === 'function' && item.meta);
  expect(new Set(builtInTypes)).toEqual(new Set(classes));
  expect(builtInTypes).toContain(Timeline);
});

it.each(EVERY_TYPE.map((entry) => [entry.name, entry]))('carries %s', (_name, { type, arbitrary }) => {
  const own = defineCodec(type.meta.name === 'Timeline' ? [type, PlainDate, Percent] : [type]);
  for (const value of fc.sample(arbitrary, 20)) {
    expect(viaJSON({ items: [value] }, own)).toStrictEqual({ items: [value] });
    expect(own.deserialize(structuredClone(own.serialize(value)))).toStrictEqual(value);
  }
});

it('carries a timeline of any values, or of data', () => {
  check(fc.oneof(any.anyTimeline(any.anyMoney()), any.anyTimeline(fc.record({ rate: any.anyPercent() }))), (timeline) =>
    timeline.equals(viaJSON(timeline)),
  );
});

it.each([
  [eur(5), '{"@centime":"Money","value":{"amount":"5.00","currency":"EUR"}}'],
  [{ a: [Sku.of('ab-1'), null] }, '{"a":[{"@centime":"scalar.Sku","value":"AB-1"},null]}'],
  [Status.Completed, '{"@centime":"enum.Status","value":"completed"}'],
  [
    vat,
    '{"@centime":"Timeline","value":[[{"@centime":"PlainDate","value":"2021-01-01"},{"@centime":"Percent","value":"19%"}]]}',
  ],
  [{ '@centime': 'Money', value: 1 }, '{"@centime":"object","value":{"@centime":"Money","value":1}}'],
])('has a stored form for %s', (data, stored) => {
  expect(JSON.stringify(serialize(data))).toBe(stored);
  expect(deserialize(JSON.parse(stored))).toStrictEqual(data);
});

it('leaves what is neither an array nor a plain object as it is', () => {
  const circular = new (class Node {})();
  circular.next = circular;
  for (const item of [new Date(0), new Map([['a', 1]]), Buffer.from('a'), 1n, undefined, null, circular]) {
    expect(deserialize(serialize({ item })).item).toBe(item);
  }
});

describe('data of any shape', () => {
  const key = fc.constantFrom('@centime', 'value', '__proto__', 'constructor', 'a');
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom('Money', 'Timeline', 'Percent', 'object', 'record.Order', '19%', '__proto__', 1, null),
      fc.array(tie('data'), { maxLength: 3 }),
      fc.array(fc.tuple(key, tie('data')), { maxLength: 3 }).map(Object.fromEntries),
      fc.record({ '@centime': tie('data'), value: tie('data') }, { noNullPrototype: true }),
    ),
  }));

  it('comes back as it was, even where it looks like a tag', () => {
    check(data, (given) => JSON.stringify(viaJSON(given)) === JSON.stringify(given));
  });

  it('is read or refused with our own error, and changes no prototype', () => {
    check(data, (given) => {
      const { value } = attempt(() => deserialize(given));
      expect(value?.a).toBe(value && Object.hasOwn(value, 'a') ? value.a : undefined);
    });
    const read = deserialize(JSON.parse('{"__proto__":{"admin":true}}'));
    expect([read.admin, Object.keys(read), {}.admin]).toEqual([undefined, ['__proto__'], undefined]);
  });
});

const points = Currency.define({ code: 'PTS', digits: 0 });
const Open = defineRecord('Open', { data: z.unknown() });
const Login = defineRecord('Login', { password: Password });
const password = Password.of('correct horse battery');
const circle = [];
circle.push(circle, circle);
const inTag = (value) => ({ '@centime': 'object', value: { value } });

it.each(
  rows(
    [() => viaJSON(Money.of(5, points), defineCodec([Money], { currencies: [points] })), 'PTS 5'],
    [() => viaJSON(Money.of(5, points)), 'UNKNOWN_CURRENCY'],
    [() => viaJSON(nested(64)).flat(64), 'EUR 1.00'],
    [() => serialize(nested(65)), 'OUT_OF_RANGE: nested more than 64'],
    [() => serialize(circle), 'OUT_OF_RANGE'],
    [() => deserialize(circle), 'OUT_OF_RANGE'],
    [() => deserialize(nested(100_000, inTag)), 'OUT_OF_RANGE'],
    [() => deserialize(nested(100_000, (inner) => ({ '@centime': 'Timeline', value: [inner] }))), 'OUT_OF_RANGE'],
    [() => defineCodec([Money]).serialize({ vat: Percent.of(7) }), 'INVALID_ARGUMENT: the type of Percent'],
    [() => defineCodec([Money.in('USD')]).serialize(eur(1)), 'INVALID_ARGUMENT: does not list'],
    [() => defineCodec([Money.in('USD')]).deserialize(serialize(eur(1))), 'CURRENCY_MISMATCH'],
    [() => defineCodec([Timeline.holding(Money), PlainDate, Percent]).deserialize(serialize(vat)), 'INVALID_ARGUMENT'],
    [() => defineCodec([Money]).deserialize(serialize(Percent.of(7))), 'INVALID_ARGUMENT: list the type "Percent"'],
    [() => deserialize({ '@centime': 'Money', value: { amount: 'lots', currency: 'EUR' } }), 'INVALID_AMOUNT'],
    [() => deserialize({ '@centime': 'Percent' }), 'INVALID_ARGUMENT: must have a value'],
    [() => deserialize({ '@centime': 'Percent', value: '1%', more: 1 }), 'INVALID_ARGUMENT: no other key'],
    [() => deserialize({ '@centime': 'Timeline', value: {} }), 'INVALID_ARGUMENT: a list as the contents'],
    [() => serialize({ password }), 'INVALID_ARGUMENT: holds a secret'],
    [() => defineCodec([Login]).serialize(Login.of({ password })), 'INVALID_ARGUMENT: holds a secret'],
    [() => defineCodec([Open]).serialize(Open.of({ data: eur(1) })), 'INVALID_ARGUMENT: would not come back'],
    [() => serialize(new Map([['total', eur(1)]])), 'INVALID_ARGUMENT: inside a Map'],
    [() => serialize(new Set([[eur(1)]])), 'INVALID_ARGUMENT: inside a Map'],
    [() => serialize(Object.assign(new (class Row {})(), serialize(eur(1)))), 'INVALID_ARGUMENT: instance of a class'],
    [() => defineCodec([Password]), 'INVALID_ARGUMENT: holds a secret'],
    [() => defineCodec([Money, Money.in('EUR')]), 'INVALID_ARGUMENT: Two of the types are named Money'],
    [() => viaJSON(eur(1), defineCodec([...builtInTypes, Money])), 'EUR 1.00'],
    [() => defineCodec([Date]), 'INVALID_ARGUMENT: Expected a value type'],
    [() => defineCodec([], { currency: 'EUR' }), 'INVALID_ARGUMENT: "currency" is not known'],
  ),
)('%s gives %s', gives);

it('refuses a value whose class would not come back', () => {
  class Bundle extends Sku {}
  class Sample extends Sku {}
  const bundle = Bundle.of('AB-12');
  for (const listed of [Sku, Sample]) {
    expect(() => defineCodec([listed]).serialize([bundle])).toThrow('would lose the methods of its class, Bundle');
  }
  for (const value of [bundle, Sku.of('AB-12')]) expect(viaJSON(value, defineCodec([Bundle]))).toBeInstanceOf(Bundle);
});
