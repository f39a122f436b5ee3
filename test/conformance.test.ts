// The value protocol, checked for every type. A new type needs an arbitrary in centime/testing, or the last test fails.
import { inspect, isDeepStrictEqual } from 'node:util';
import * as centime from 'centime';
import * as common from 'centime/common';
import * as any from 'centime/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, codeOf, expectError } from './support/index.js';
import { Order, Sku, Status } from './support/kit.js';

const { defineScalar, isValue, isValueType, Price, Timeline } = centime;
const Weight = defineScalar('Weight', { type: 'number' });
const Flag = defineScalar('Flag', { type: 'boolean' });
const LongSku = Sku.refine('LongSku', { rules: [centime.minLength(5)] });

const word = fc.stringMatching(/^[a-z]{3,8}$/);
const sku = fc.nat(30).map((number) => Sku.of(`ab-${number}`));
const degrees = fc.double({ min: -90, max: 90, noNaN: true });
const inEuros = { currency: 'EUR' };

/** Each type with its values, and where it is ordered, with values that can be compared. */
const TYPES = [
  [centime.Currency, any.anyCurrency()],
  [centime.Money, any.anyMoney(), any.anyMoney(inEuros)],
  [centime.ExactMoney, any.anyExactMoney(), any.anyExactMoney(inEuros)],
  [Price, any.anyPrice(), any.anyPrice(inEuros)],
  [centime.Percent, any.anyPercent()],
  [centime.TaxedMoney, any.anyTaxedMoney(), any.anyTaxedMoney(inEuros)],
  [centime.MoneyBag, any.anyMoneyBag()],
  [centime.ExchangeRate, any.anyExchangeRate()],
  [centime.RateTable, any.anyRateTable()],
  [centime.Instant, any.anyInstant()],
  [centime.ZonedDateTime, any.anyZonedDateTime()],
  [centime.PlainDate, any.anyPlainDate()],
  [centime.YearMonth, any.anyYearMonth()],
  [
    centime.Duration,
    any.anyDuration(),
    any.anyDuration().map((d) => centime.Duration.of({ ...d, years: 0, months: 0, weeks: 0 })),
  ],
  [
    centime.Interval,
    fc.oneof(any.anyInterval(), any.anyInterval(any.anyInstant()), any.anyInterval(any.anyZonedDateTime())),
  ],
  [centime.Expiry, any.anyExpiry()],
  [centime.BusinessCalendar, any.anyBusinessCalendar()],
  [centime.BillingCycle, any.anyBillingCycle()],
  [centime.Invoice, any.anyInvoice({ features: 'all' })],
  [centime.PaymentTerms, any.anyPaymentTerms()],
  [Timeline.holding(Price), any.anyTimeline(any.anyPrice())],
  [Sku, sku],
  [LongSku, fc.nat(30).map((number) => LongSku.of(`ab-1${number}`))],
  [Weight, fc.double({ noNaN: true, noDefaultInfinity: true }).map(Weight.of)],
  [Flag, fc.boolean().map(Flag.of)],
  [Status, fc.constantFrom(...Status.all())],
  [
    Order,
    fc
      .record({
        sku,
        status: fc.constant(Status.Initiated),
        total: any.anyMoney(),
        paidAt: fc.option(any.anyInstant()),
        extras: fc.array(sku),
      })
      .map(Order.of),
  ],
  [common.Email, word.map((name) => common.Email.of(`${name}@example.com`))],
  [common.Username, word.map(common.Username.of)],
  [common.PersonName, fc.record({ first: word, last: fc.option(word) }).map(common.PersonName.of)],
  [common.Geolocation, fc.record({ latitude: degrees, longitude: degrees }).map(common.Geolocation.of)],
];

// Every other type has an arbitrary named for it.
for (const [name, type] of Object.entries(centime)) {
  const isListed = TYPES.some(([listed]) => listed.meta.name === name);
  if (isValueType(type) && !isListed && any[`any${name}`])
    TYPES.push([type, any[`any${name}`](), any[`any${name}`](...(type.compare && 'zero' in type ? [inEuros] : []))]);
}

const inEUR = (...amounts) => amounts.map((amount) => ({ amount, currency: 'EUR' }));

/** The JSON of a few values of each ordered type, from the least. Most are in another order as text. */
const ASCENDING = {
  Money: inEUR('-10', '-2', '2', '10'),
  ExactMoney: inEUR('-1/3', '0.33', '1/3', '10'),
  Price: inEUR('0.009', '0.01', '2', '10'),
  Percent: ['-5%', '7%', '7.7%', '19%'],
  TaxedMoney: [
    { net: '2.00', tax: '0.38', gross: '2.38', currency: 'EUR' },
    { net: '10.00', tax: '1.90', gross: '11.90', currency: 'EUR' },
  ],
  Instant: ['1969-12-31T23:59:59Z', '2024-01-01T00:00:00Z', '2024-01-01T00:00:00.000000001Z'],
  ZonedDateTime: ['2024-01-01T09:00:00+09:00[Asia/Tokyo]', '2024-01-01T06:00:00+00:00[UTC]'],
  PlainDate: ['-000001-12-31', '2023-12-31', '2024-01-02', '2024-02-01'],
  PlainTime: ['00:00:00', '09:59:59.999999999', '10:00:00'],
  PlainDateTime: ['2023-12-31T23:59:00', '2024-01-01T00:00:00', '2024-01-01T00:00:00.000000001'],
  YearMonth: ['2023-12', '2024-01', '2024-10'],
  Duration: ['-PT1S', 'PT90S', 'PT2M', 'P1D', 'PT25H'],
  Expiry: ['2025-02-15T00:00:00+00:00[UTC]', '2025-01-31T00:00:00+00:00[UTC]/P1M', 'never'],
  Sku: ['AB-10', 'AB-2'],
  LongSku: ['AB-10', 'AB-20'],
  Weight: [-1, 2, 10],
  Flag: [false, true],
  Status: ['initiated', 'completed'],
  Email: ['ada@example.com', 'bob@example.com'],
  Username: ['ada', 'bob'],
};

const throughJSON = (value) => JSON.parse(JSON.stringify(value));

/** Every object that a value holds. */
const objectsIn = (data) =>
  typeof data === 'object' && data !== null ? [data, ...Object.values(data).flatMap(objectsIn)] : [];

describe.each(TYPES.map(([type, ...rest]) => [type.meta.name, type, ...rest]))(
  '%s',
  (name, type, values, ordered = values) => {
    const samples = fc.sample(values, 60);
    const { is, fromJSON, parse, compare } = type;

    it('is deeply frozen, with data-only state', () => {
      for (const object of samples.flatMap(objectsIn)) {
        expect(Object.isFrozen(object)).toBe(true);
        const fields = Object.values(Object.getOwnPropertyDescriptors(object)).filter((field) => field.enumerable);
        expect(
          fields.filter((field) => field.get || typeof field.value === 'function' || Object.is(field.value, -0)),
        ).toEqual([]);
      }
    });

    it('has equals, deep equality and text that agree, both ways', () => {
      const all = [...samples.slice(0, 20), ...samples.slice(0, 5).map((value) => fromJSON(throughJSON(value)))];
      let unequal = 0;
      for (const a of all) {
        for (const b of all) {
          const same = a.toString() === b.toString();
          expect([a.equals(b), isDeepStrictEqual(a, b)]).toEqual([same, same]);
          if (same) expect(a).toEqual(b);
          else if (unequal++ < 20) expect(a).not.toEqual(b);
        }
      }
      expect(unequal).toBeGreaterThan(0);
    });

    it('equals nothing of another type, and never throws doing so', () => {
      const { proxy, revoke } = Proxy.revocable({}, {});
      revoke();
      const others = TYPES.filter(([other]) => other !== type).map(([, arbitrary]) => fc.sample(arbitrary, 1)[0]);
      const [value] = samples;
      for (const other of [
        undefined,
        null,
        0,
        1n,
        Symbol(),
        `${value}`,
        value.toJSON(),
        { ...value },
        proxy,
        ...others,
      ]) {
        expect([value.equals(other), is(other)]).toEqual([false, false]);
      }
    });

    it('comes back from JSON and from text, through unbound statics', () => {
      check(values, (value) => {
        expect([throughJSON(value)].map(fromJSON)).toStrictEqual([value]);
        if (parse) expect([value.toString()].map(parse)).toStrictEqual([value]);
      });
    });

    it('hands out JSON that is not its own state', () => {
      for (const value of samples) expect(objectsIn(value.toJSON()).filter(Object.isFrozen)).toEqual([]);
    });

    it('works behind a Proxy, and survives structuredClone', () => {
      for (const value of samples) {
        const proxy = new Proxy(value, {});
        expect([is(proxy), isValue(proxy), proxy.equals(value), value.equals(proxy)]).toEqual([true, true, true, true]);
        expect([proxy.toString(), proxy.toJSON()]).toEqual([value.toString(), value.toJSON()]);
        // eslint-disable-next-line centime/no-mangled-value -- The bare fields are what is tested.
        expect(Object.keys(structuredClone(value))).toEqual(Object.keys(value));
      }
    });

    it('reads well in inspect, and refuses operators', () => {
      const [value] = samples;
      expect(inspect(value)).toBe(`${name}(${value})`);
      // eslint-disable-next-line centime/no-operators
      expectError(() => value < value, 'INVALID_ARGUMENT', 'does not work with operators');
      // eslint-disable-next-line centime/no-operators
      expectError(() => value * 2, 'INVALID_ARGUMENT', 'does not work with operators');
    });

    it('has a Standard Schema with JSON Schema output', () => {
      const { version, validate, jsonSchema } = type.schema['~standard'];
      const [value] = samples;
      expect(version).toBe(1);
      expect(validate(throughJSON(value))).toEqual({ value });
      expect(validate(value)).toEqual({ value });
      for (const junk of [undefined, null, {}, [[]], Symbol(), NaN, () => 1]) {
        expect(validate(junk).issues?.[0]).toMatchObject({
          path: expect.any(Array),
          code: expect.any(String),
          message: expect.any(String),
        });
      }
      const described = jsonSchema.input({ target: 'draft-2020-12' });
      expect(described).toMatchObject({
        title: name,
        type: Array.isArray(value.toJSON()) ? 'array' : typeof value.toJSON(),
      });
      expectError(() => jsonSchema.output({ target: 'draft-03' }), 'INVALID_ARGUMENT', 'target must be one of');
      if (type.meta.example !== undefined) expect(is(fromJSON(type.meta.example))).toBe(true);
    });

    it('cannot be made with new', () => {
      const [value] = samples;
      expectError(() => new value.constructor(), 'INVALID_ARGUMENT', 'not made with new');
      const forged = [Symbol('centime.key'), ...Object.values(value)];
      expectError(() => new value.constructor(...forged), 'INVALID_ARGUMENT', 'not made with new');
    });

    it.runIf(compare)('puts known values in their order', () => {
      const ascending = ASCENDING[name].map(fromJSON);
      for (const [i, a] of ascending.entries()) {
        expect(ascending.map((b) => compare(a, b))).toEqual(ascending.map((_, j) => Math.sign(i - j)));
      }
    });

    it.runIf(compare)('has a total order', () => {
      check(ordered, ordered, ordered, (...three) => {
        const [a, b, c] = three.sort(compare);
        expect([compare(a, a), compare(a, b) + compare(b, a), compare(a, c) <= 0]).toEqual([0, 0, true]);
      });
      expect(codeOf(() => compare(samples[0], 5))).toMatch(/^INVALID_/);
    });
  },
);

it('sends whoever asks the base class for its meta to a type', () => {
  expectError(() => Object.getPrototypeOf(centime.Currency).meta, 'INVALID_ARGUMENT', 'Value is only a base class');
});

it('covers every exported value type but Password, the one exception', () => {
  const exported = Object.values({ ...centime, ...common }).filter(isValueType);
  const covered = TYPES.map(([type]) => type.meta.name);
  expect(exported.map((type) => type.meta.name).filter((name) => !covered.includes(name))).toEqual(['Password']);
});
