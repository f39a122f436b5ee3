import { inspect } from 'node:util';
import {
  attempt,
  between,
  Currency,
  defineEnum,
  defineRecord,
  defineScalar,
  defineSecret,
  Instant,
  integer,
  Invoice,
  isValue,
  isValueType,
  list,
  matches,
  maxLength,
  minLength,
  Money,
  oneOf,
  optional,
  PlainDate,
  rule,
  ValidationError,
} from 'centime';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { codeOf, gives, messageOf, rows } from '../support/index.js';
import { Order, ORDER_JSON, Sku, Status } from '../support/kit.js';

const issues = (action) => attempt(action).error.issues.map(({ path, code }) => `${path.join('.')}:${code}`);
const jsonSchema = (type) => type.schema['~standard'].jsonSchema.input({ target: 'draft-07' });
const text = (...rules) => defineScalar('Text', { type: 'string', rules });
const Count = defineScalar('Count', { type: 'number', rules: [integer(), between(0, Infinity)] });

describe('scalars', () => {
  it.each(
    rows(
      [() => [' ab-12 '].map(Sku.of).map((sku) => [sku instanceof Sku, sku.value, sku.family]), 'true,AB-12,AB'],
      [() => issues(() => Sku.of('x')), ':minLength | :matches'],
      [() => messageOf(() => Sku.of('x')), 'Invalid Sku "x": must have a length of at least 4; must look like AB-12.'],
      [() => [12, null, Sku].flatMap((input) => issues(() => Sku.of(input))), ':type | :type | :type'],
      [() => [NaN, '1', -1.5].flatMap((input) => issues(() => Count.of(input))), ':type | :type | :integer | :between'],
      [
        () => ['', '0x10', '9007199254740993'].flatMap((input) => issues(() => Count.parse(input))),
        ':type | :type | :type',
      ],
      [() => Count.parse(5), 'INVALID_ARGUMENT'],
      [() => defineScalar('Flag', { type: 'boolean' }).parse('yes'), 'VALIDATION_FAILED'],
      [
        () =>
          defineScalar('A', { type: 'string' })
            .of('x')
            .equals(defineScalar('B', { type: 'string' }).of('x')),
        'false',
      ],
      [() => defineScalar('Bad', { type: 'string', normalize: () => 5 }).of('x'), 'VALIDATION_FAILED'],
      [() => text(maxLength(2), minLength(2)).of('😀😀'), '😀😀'],
      [() => ['a', 'a'].map(text(matches(/a/g)).of), 'a | a'],
      [() => issues(() => text(oneOf(['a']), maxLength(0)).of('b')), ':oneOf | :maxLength'],
      [() => text(minLength(9)).of(text().of('short')), 'VALIDATION_FAILED'],
      [() => text(rule('unique', 'is taken', () => Promise.reject(new Error('down')))).of('a'), 'INVALID_ARGUMENT'],
      [
        () => [isValueType(Sku), isValueType(Money), isValueType({}), isValue(Sku.of('AB-1')), isValue(Sku)],
        'true | true | false | true | false',
      ],
      [
        () => JSON.stringify(Sku.meta),
        '{"name":"Sku","kind":"scalar","description":"A stock keeping unit","example":"AB-12"}',
      ],
    ),
  )('%s gives %s', gives);
});

describe('refine', () => {
  const Short = Sku.refine('Short', { rules: [maxLength(5)] });
  const Loose = Sku.refine('Loose', { rules: [minLength(1)], replace: true });
  it.each(
    rows(
      [
        () => [Short.of('ab-1').family, Short.meta.description, Sku.is(Short.of('ab-1')), Loose.of('x')],
        'AB | A stock keeping unit | false | X',
      ],
      [() => issues(() => Short.of('abcdef')), ':matches | :maxLength'],
      [() => Sku.of('ab-1234'), 'AB-1234'],
      [() => Status.refine('Final', { rules: [oneOf(['completed'])] }).all(), 'completed'],
      [
        () =>
          issues(() =>
            Order.refine('Big', { rules: [rule('big', 'is small', (order) => order.size > 5)] }).fromJSON(ORDER_JSON),
          ),
        ':big',
      ],
    ),
  )('%s gives %s', gives);
});

describe('enums', () => {
  const Level = defineEnum('Level', { High: 2, Low: 0 });
  it.each(
    rows(
      [
        () => [
          Status.of('completed').name,
          Status.fromName('Initiated').value,
          Status.Completed.done,
          Status.Completed instanceof Status,
        ],
        'Completed | initiated | true | true',
      ],
      [() => [Level.parse('0').name, ...[Level.Low, Level.High].sort(Level.compare)], 'Low | 2 | 0'],
      [() => Status.all().map((status) => status.match({ Initiated: () => 'wait', Completed: 'ship' })), 'wait | ship'],
      [() => Status.Completed.match({ Completed: 1 }), 'INVALID_ARGUMENT'],
      [() => Status.Completed.match(), 'INVALID_ARGUMENT'],
      [() => Status.fromName('constructor'), 'VALIDATION_FAILED'],
      [() => Status.parse('Completed'), 'VALIDATION_FAILED'],
      [() => Level.of('2'), 'VALIDATION_FAILED'],
    ),
  )('%s gives %s', gives);
});

describe('records', () => {
  const order = Order.fromJSON(ORDER_JSON);
  const PTS = Currency.define({ code: 'PTS', digits: 0 });
  const Cart = defineRecord('Cart', {
    orders: list(Order, { rules: [minLength(1)] }),
    dates: list(optional(PlainDate)),
  });
  const nested = (depth) =>
    Array(depth)
      .fill()
      .reduce(([inner, json]) => [defineRecord('Box', { inner }), { inner: json }], [Sku, 'AB-1']);
  const readNested = ([type, json]) => isValue(type.fromJSON(json));
  it.each(
    rows(
      [
        () => [
          order instanceof Order,
          order.size,
          order.sku.family,
          order.total,
          Order.of({ ...order, note: 1 }).equals(order),
        ],
        'true | 2 | AB | EUR 19.90 | true',
      ],
      [
        () =>
          issues(() =>
            Order.fromJSON({
              sku: 'x',
              status: 'lost',
              total: { amount: '1.001', currency: 'EUR' },
              extras: ['AB-1', 5],
            }),
          ),
        'sku:minLength | sku:matches | status:oneOf | total:EXCESS_PRECISION | extras.1:type',
      ],
      [
        () =>
          issues(() => Cart.fromJSON({ orders: [{ ...ORDER_JSON, paidAt: undefined }, 'x'], dates: [null, 'soon'] })),
        'orders.0.paidAt:paid | orders.1:type | dates.1:INVALID_DATE_TIME',
      ],
      [() => issues(() => Cart.fromJSON({ orders: [], dates: {} })), 'orders:minLength | dates:type'],
      [() => issues(() => Cart.fromJSON({ dates: null })), 'orders:required | dates:required'],
      [
        () =>
          issues(() => defineRecord('Few', { skus: list(Sku, { rules: [maxLength(1)] }) }).of({ skus: ['AB-1', 5] })),
        'skus.1:type | skus:maxLength',
      ],
      [
        () =>
          issues(() =>
            Order.refine('Small', {
              rules: [rule('small', 'is large', ({ total }) => total.lessThan(Money.zero('USD')))],
            }).fromJSON(ORDER_JSON),
          ),
        ':CURRENCY_MISMATCH',
      ],
      [() => issues(() => Order.parse('{')), ':json'],
      [() => Order.parse(`\ufeff${order}\r\n`).equals(order), 'true'],
      [
        () => [
          order.with({ status: Status.Initiated, paidAt: null }).paidAt,
          order.with({ paidAt: undefined }).paidAt,
          order.with({}).size,
        ],
        'null | 2024-03-10T02:30:00.123456Z | 2',
      ],
      [() => issues(() => order.with({ paidAt: null })), 'paidAt:paid'],
      [() => issues(() => order.with({ totl: order.total, sku: Count.of(1) })), 'totl:unknown | sku:type'],
      [() => order.with(null), 'INVALID_ARGUMENT'],
      [
        () => Order.fromJSON({ ...ORDER_JSON, total: { amount: '5', currency: 'PTS' } }, { currencies: [PTS] }).total,
        'PTS 5',
      ],
      [() => Invoice.is(defineRecord('Invoice', {}).of({})), 'false'],
      [() => readNested(nested(64)), 'true'],
      [() => readNested(nested(65)), 'OUT_OF_RANGE'],
    ),
  )('%s gives %s', gives);

  it('treat __proto__ as just a key', () => {
    const payload = `{"__proto__":{"sku":"AB-1","admin":true},"data":{"__proto__":{"admin":true}}}`;
    const read = defineRecord('Open', { sku: optional(Sku), data: v.unknown() }).parse(payload);
    expect([read.sku, read.admin, read.data.admin, {}.admin]).toEqual([null, undefined, undefined, undefined]);
    expect(JSON.stringify(read.data)).toBe('{"__proto__":{"admin":true}}');
  });

  it('list all of 100,000 problems, in a short message', () => {
    const { error } = attempt(() => Order.fromJSON({ ...ORDER_JSON, extras: Array(100_000).fill(0) }));
    expect([ValidationError.is(error), error.issues.length, error.issues.at(-1).path]).toEqual([
      true,
      100_000,
      ['extras', 99_999],
    ]);
    expect(error.message).toMatch(/^Invalid Order: extras.0: must be text; .{0,120} and 99995 more\.$/);
  });
});

describe("other libraries' schemas as fields", () => {
  const Form = defineRecord('Form', {
    age: z.string().transform(Number),
    nick: z.string().optional(),
    address: v.object({ lines: v.array(v.string()) }),
    at: optional(Instant.schema),
  });
  const form = Form.of({ age: '7', address: { lines: ['a'] } });
  const one = (field, input) => defineRecord('One', { field }).of({ field: input });
  const circular = [];
  circular.push(circular);
  it.each(
    rows(
      [
        () => [form, Object.isFrozen(form.address.lines)],
        '{"age":7,"nick":null,"address":{"lines":["a"]},"at":null} | true',
      ],
      [() => form.with({ nick: 'x' }).with({ nick: null }).equals(form), 'true'],
      [() => Instant.is(form.with({ at: '2024-01-01T00:00Z' }).at), 'true'],
      [
        () => issues(() => Form.of({ age: null, address: { lines: [1] } })),
        'age:invalid_type | address.lines.0:string',
      ],
      [() => issues(() => one(z.coerce.date(), '2024-01-01')), 'field:type'],
      [
        () =>
          one(
            z.string().refine(async () => false),
            'a',
          ),
        'INVALID_ARGUMENT',
      ],
      [() => one(z.coerce.number().optional(), null).field, 'null'],
      [
        () =>
          one(
            z.number().transform((euros) => euros * 100),
            5,
          ),
        'INVALID_ARGUMENT',
      ],
      [() => one(z.json(), circular), 'OUT_OF_RANGE'],
      [() => issues(() => one({ '~standard': { version: 1, validate: () => ({ issues: [] }) } }, 1)), 'field:invalid'],
    ),
  )('%s gives %s', gives);
});

describe('secrets', () => {
  const Key = defineSecret('Key', { rules: [minLength(8)] });
  const Login = defineRecord('Login', { key: Key, age: optional(Count) });
  const key = Key.of(' hunter2! ');

  it('give their text to reveal alone', () => {
    const login = Login.of({ key });
    const failures = [
      () => Key.of('hunter2'),
      () => Login.parse('{"key":hunter2}'),
      () => Login.of({ key: 'hunter2' }),
      () => key * 2,
      () => Sku.of(key),
    ];
    const errors = failures.map((action) => attempt(action).error);
    const outputs = [
      `${key}`,
      JSON.stringify([login, errors]),
      inspect([login, errors, structuredClone(key)]),
      inspect(key, { showHidden: true, customInspect: false }),
    ];
    expect(errors.map(({ code }) => code)).toHaveLength(5);
    expect(outputs.join()).not.toContain('hunter');
    expect([new Proxy(key, {}).reveal(), login.with({ age: Count.of(1) }).key.reveal()]).toEqual([
      ' hunter2! ',
      ' hunter2! ',
    ]);
  });

  it.each(
    rows(
      [
        () =>
          [Key.parse(' hunter2! '), Key.of(' hunter2!'), Key.of(' hunter3! '), ' hunter2! '].map((other) =>
            key.equals(other),
          ),
        'true | false | false | false',
      ],
      [() => Login.of({ key }).equals(Login.of({ key: Key.of('something else') })), 'false'],
      [() => issues(() => Login.parse(JSON.stringify(Login.of({ key })))), 'key:redacted'],
      [() => defineSecret('Key').of(key).reveal().trim(), 'hunter2!'],
    ),
  )('%s gives %s', gives);
});

describe('JSON Schema', () => {
  it('carries the description, the example and the rules', () => {
    expect(jsonSchema(Sku)).toEqual({
      title: 'Sku',
      description: 'A stock keeping unit',
      examples: ['AB-12'],
      type: 'string',
      minLength: 4,
      pattern: '^[A-Z]{2}-\\d+$',
      'x-rules': [
        { code: 'minLength', message: 'must have a length of at least 4' },
        { code: 'matches', message: 'must look like AB-12' },
      ],
    });
    expect(jsonSchema(Count)).toMatchObject({ type: 'integer', minimum: 0 });
    expect(jsonSchema(text(matches(/a/), matches(/b/), matches(/c/i)))).toMatchObject({
      pattern: 'a',
      allOf: [{ pattern: 'b' }],
    });
  });

  it('describes the fields of a record', () => {
    const fields = {
      status: Status,
      at: optional(Instant),
      skus: list(Sku, { rules: [maxLength(3)] }),
      nick: z.string().max(9).optional(),
      free: v.string(),
      tree: z.json(),
      when: z.date(),
    };
    expect(jsonSchema(defineRecord('All', fields))).toMatchObject({
      required: ['status', 'skus', 'free', 'tree', 'when'],
      properties: {
        status: { type: 'string', enum: ['initiated', 'completed'] },
        at: { anyOf: [{ format: 'date-time' }, { type: 'null' }] },
        skus: { type: 'array', maxItems: 3, items: { title: 'Sku' } },
        nick: { anyOf: [{ type: 'string', maxLength: 9 }, { type: 'null' }] },
      },
    });
  });
});

it.each([
  () => defineScalar('A.b', { type: 'string' }),
  () => defineScalar('A', { type: 'date' }),
  () => defineScalar('A', { type: 'string', rule: [] }),
  () => defineScalar('A', { type: 'string', normalize: 'trim' }),
  () => defineScalar('A', { type: 'string', description: 5 }),
  () => defineScalar('A', { type: 'number', rules: [integer] }),
  () => defineScalar('A', { type: 'number', rules: [null] }),
  () => defineEnum('A', {}),
  () => defineEnum('A', ['x']),
  () => defineEnum('A', { X: 'x', Y: 'x' }),
  () => defineEnum('A', { X: 'x', Y: 1 }),
  () => defineEnum('A', { of: 'x' }),
  () => defineRecord('A', { equals: Sku }),
  () => defineRecord('A', { x: String }),
  () => defineRecord('A', [Sku]),
  () => optional(undefined),
  () => between(2, 1),
  () => matches('a'),
  () => minLength('3'),
  () => oneOf([Sku.of('AB-1')]),
])('refuses the bad definition %#', (define) => {
  expect(codeOf(define)).toBe('INVALID_ARGUMENT');
});

describe('classes around the kit', () => {
  const Cart = defineRecord('Cart', { sku: Sku, discount: optional(Money) });
  class Entity {
    sku = 'AB-12';
    get discount() {
      return Money.of('10', 'USD');
    }
  }

  it("reads a field from a class's getter", () => {
    expect(String(Cart.of(new Entity()).discount)).toBe('USD 10.00');
    expect(String(Cart.of({ sku: 'AB-34' }).with(new Entity()).discount)).toBe('USD 10.00');
  });

  it('takes no field from Object.prototype', () => {
    Object.defineProperty(Object.prototype, 'discount', { value: 'junk', configurable: true, writable: true });
    try {
      expect(Cart.of({ sku: 'AB-12' }).with({}).discount).toBeNull();
    } finally {
      delete Object.prototype.discount;
    }
  });

  it("does not count a subclass's arrow functions as state", () => {
    class Code extends defineScalar('Code', { type: 'string' }) {
      upper = () => this.value.toUpperCase();
    }
    expect([Code.of('a').upper(), Code.of('a').equals(Code.of('a'))]).toEqual(['A', true]);
    expect(structuredClone(Code.of('a'))).toEqual({ value: 'a' });
  });
});

describe('an error inside a field', () => {
  const Code = defineScalar('Code', { type: 'string', normalize: (text) => Currency.of(text).code });

  it('is listed by its path, beside the other problems', () => {
    const due = v.pipe(v.string(), v.transform(PlainDate.parse));
    const Bill = defineRecord('Bill', { code: Code, due, total: Money });
    expect(issues(() => Bill.fromJSON({ code: 'ABC', due: '2025-02-30' }))).toEqual([
      'code:UNKNOWN_CURRENCY',
      'due:INVALID_DATE_TIME',
      'total:required',
    ]);
  });

  it('is named as a possible cause where Zod hides it in a promise', () => {
    const Bill = defineRecord('Bill', { due: z.string().transform(PlainDate.parse) });
    expect(messageOf(() => Bill.fromJSON({ due: '2025-02-30' }))).toMatch(/a transform that throws/);
  });
});

it('allows null in the JSON Schema of a field that is stored as null', () => {
  const Note = defineRecord('Note', { text: z.string().optional(), kind: z.string().default('memo') });
  expect(Note.of({}).toJSON()).toEqual({ text: null, kind: 'memo' });
  expect(Note.schema['~standard'].jsonSchema.input({ target: 'draft-07' }).properties).toEqual({
    text: { anyOf: [{ type: 'string' }, { type: 'null' }] },
    kind: { type: 'string', default: 'memo' },
  });
});
