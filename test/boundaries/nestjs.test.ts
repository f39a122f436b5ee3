import 'reflect-metadata';
import { ClassSerializerInterceptor, ParseArrayPipe, ValidationPipe } from '@nestjs/common';
import { Instant, Money, MoneyBag, Percent, PlainDate, Timeline } from 'centime';
import { enableValues } from 'centime/nestjs';
import { Exclude, Expose, instanceToInstance, plainToInstance, Transform, Type } from 'class-transformer';
import { IsDefined, IsOptional, IsString, ValidateNested } from 'class-validator';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EVERY_TYPE } from '../support/every-type.js';
import { expectError } from '../support/index.js';

enableValues(ValidationPipe);
enableValues(ValidationPipe);

/** A class as TypeScript compiles it. Each property has its declared type, and then its decorators. */
function dto(properties, Class = class {}) {
  for (const [key, [declared, ...decorators]] of Object.entries(properties)) {
    Reflect.decorate([...decorators, Reflect.metadata('design:type', declared)], Class.prototype, key);
  }
  return Class;
}

const STRICT = { transform: true, whitelist: true, forbidNonWhitelisted: true };
const FIVE = { amount: '5.00', currency: 'EUR' };
const TOO_FINE = { amount: '5.001', currency: 'EUR' };
const five = Money.fromJSON(FIVE);

const receive = (metatype, input, argument = {}, options = STRICT) =>
  new ValidationPipe(options).transform(input, { type: 'body', metatype, ...argument });
const answer = (data, options = {}) =>
  JSON.parse(JSON.stringify(new ClassSerializerInterceptor(null).serialize(data, options)));
const refusal = (received) =>
  received.then(
    () => 'accepted',
    (error) => `${error.getStatus()} ${error.getResponse().message}`,
  );

const Line = dto({ price: [Money, Type(() => Money), ValidateNested()] });
const Cart = dto({
  note: [String, IsOptional(), IsString()],
  due: [PlainDate, IsOptional(), Type(() => PlainDate)],
  total: [Money, IsOptional()],
  tip: [Money, IsOptional(), Transform(({ value }) => Money.parse(value))],
  fees: [Array, IsOptional(), Type(() => Money)],
  days: [Set, IsOptional(), Type(() => PlainDate)],
  rates: [Map, IsOptional(), Type(() => Percent)],
  steps: [Timeline, IsOptional()],
  bag: [Object, IsOptional(), Type(() => MoneyBag)],
  lines: [Array, IsOptional(), Type(() => Line), ValidateNested()],
});

it.each(EVERY_TYPE)('carries $name out and in, alone, in a DTO and in a list', async ({ type, arbitrary }) => {
  const Holder = dto({ one: [type, IsDefined()], many: [Array, Type(() => type), IsDefined()] });
  for (const value of fc.sample(arbitrary, 10).map((sample) => type.fromJSON(sample.toJSON()))) {
    expect(await receive(type, answer(value))).toEqual(value);
    expect({ ...(await receive(Holder, answer({ one: value, many: [value] }))) }).toEqual({
      one: value,
      many: [value],
    });
  }
});

describe('the serializer', () => {
  it("keeps class-transformer's decorators working around values", () => {
    class Account {
      balance = five;
      limit = five;
      get openedAt() {
        return Instant.parse('2025-03-12T09:30:00Z');
      }
    }
    dto(
      { balance: [Money, Expose({ name: 'total' })], limit: [Money, Exclude()], openedAt: [Instant, Expose()] },
      Account,
    );
    expect(answer([new Account()])).toEqual([{ total: FIVE, openedAt: '2025-03-12T09:30:00Z' }]);
  });

  it('passes values through the class that a route names', () => {
    expect(answer({ total: five, fees: [five], other: five }, { type: Cart })).toEqual({
      total: FIVE,
      fees: [FIVE],
      other: FIVE,
    });
  });

  it('keeps a value in a copy', () => {
    expect(instanceToInstance({ five }).five).toBe(five);
  });
});

describe('the pipe', () => {
  it('reads values with and without @Type, and in every collection', async () => {
    const body = { total: FIVE, tip: 'EUR 5', due: null, days: ['2025-01-01'], rates: { de: '19%' }, bag: [FIVE] };
    expect({ ...(await receive(Cart, { ...body, lines: [{ price: FIVE }] })) }).toEqual({
      total: five,
      tip: five,
      due: null,
      // eslint-disable-next-line centime/no-identity-lookup -- The Set is only compared.
      days: new Set([PlainDate.of(2025, 1, 1)]),
      rates: new Map([['de', Percent.of(19)]]),
      bag: MoneyBag.fromJSON([FIVE]),
      lines: [Object.assign(new Line(), { price: five })],
    });
  });

  it.each([
    [{ total: TOO_FINE }, 'total must have at most 2 decimals'],
    [{ lines: [{ price: FIVE }, { price: TOO_FINE }] }, 'lines.1.price must have at most 2 decimals'],
    [{ fees: [FIVE, null, TOO_FINE] }, 'fees.1 is required,fees.2 must have at most 2 decimals'],
    [{ note: 'soon', due: 'soon' }, /^400 due /],
    [{ rates: { de: 'high' } }, /^400 rates\.de /],
    [{ total: [FIVE] }, /^400 total /],
    [{ due: ['2025-01-01'] }, /^400 due /],
    [{ fees: FIVE }, 'fees must be a list'],
    [{ tip: 'lots' }, /^400 /],
    [{ note: 5 }, 'note must be a string'],
  ])('answers %j with 400 and the path', async (body, message) => {
    expect(await refusal(receive(Cart, body))).toMatch(typeof message === 'string' ? `400 ${message}` : message);
  });

  it('refuses a bad or missing value as the body, with the status that it is given', async () => {
    expect(await refusal(receive(Money, undefined))).toBe('400 body is required');
    expect(
      await refusal(receive(Object, TOO_FINE, { data: 'price' }, { expectedType: Money, errorHttpStatusCode: 422 })),
    ).toBe('422 price must have at most 2 decimals');
  });

  it('reads the text form in a URL, and only there', async () => {
    expect(await receive(Money, 'EUR 5', { type: 'query', data: 'min' })).toEqual(five);
    expect(await receive(Money, undefined, { type: 'query', data: 'min' })).toBeUndefined();
    expect(await refusal(receive(PlainDate, '2025-02-30', { type: 'param', data: 'day' }))).toMatch(/^400 day /);
    expect(await refusal(receive(Money, 'EUR 5'))).toMatch(/^400 body /);
  });

  it('serves ParseArrayPipe, and leaves custom parameters alone', async () => {
    expect(await new ParseArrayPipe({ items: Money }).transform([FIVE], { type: 'body' })).toEqual([five]);
    expect(await receive(Money, 'anything', { type: 'custom' })).toBe('anything');
  });

  it('throws where it would hand on JSON that is typed as a value', async () => {
    await expect(receive(Cart, { steps: [] })).rejects.toThrow('Timeline does not say what it holds');
    await expect(receive(Timeline, [])).rejects.toThrow('Timeline does not say what it holds');
    await expect(receive(Cart, { days: ['2025-01-01'] }, {}, {})).rejects.toThrow(
      'Give ValidationPipe transform: true',
    );
    expect(await receive(Cart, { note: 'Hello' }, {}, {})).toEqual({ note: 'Hello' });
  });
});

it("throws the type's own error outside a pipe", () => {
  expectError(() => plainToInstance(Line, { price: TOO_FINE }), 'VALIDATION_FAILED', 'decimals');
});

it('says so when what it wraps is not there', () => {
  expectError(() => enableValues(class {}), 'INVALID_ARGUMENT', 'This version of NestJS has no transform');
  expectError(() => enableValues(new ValidationPipe()), 'INVALID_ARGUMENT', 'the class ValidationPipe');
});
