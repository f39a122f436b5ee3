import { Currency, defineRecord, ExactMoney, ExchangeRate, Instant, Money, Percent, PlainDate, Price } from 'centime';
import { Password } from 'centime/common';
import { describe, expect, it } from 'vitest';
import { Flag } from '../support/cells.js';
import { EVERY_TYPE } from '../support/every-type.js';
import { gives, rows } from '../support/index.js';
import { Status } from '../support/kit.js';

const password = Password.of('correct horse battery');
const login = defineRecord('Login', { password: Password }).of({ password });

it.each(EVERY_TYPE.map((entry) => [entry.name, entry]))('%s comes back from its hooks', (_name, { type, example }) => {
  const sent = example.toPostgres();
  expect(type.fromJSON(typeof example.toJSON() === 'string' ? sent : JSON.parse(sent))).toStrictEqual(example);
  expect(type.fromJSON(example.toBSON())).toStrictEqual(example);
});

it.each(
  rows(
    [() => Currency.of('EUR').toPostgres(), 'EUR'],
    [() => Status.Completed.toPostgres(), 'completed'],
    [() => Flag.of(false).toPostgres(), 'false'],
    [() => Money.of(5, 'EUR').toPostgres(), '{"amount":"5.00","currency":"EUR"}'],
    [() => password.toPostgres(), 'INVALID_ARGUMENT: holds a secret'],
    [() => login.toBSON(), 'INVALID_ARGUMENT: holds a secret'],
  ),
)('%s gives %s', gives);

it('lets a record have fields with the names of the hooks', () => {
  const json = { toPostgres: true, toBSON: false };
  expect(defineRecord('Export', { toPostgres: Flag, toBSON: Flag }).fromJSON(json).toJSON()).toEqual(json);
});

describe("the numbers of MongoDB's driver", () => {
  class Decimal128 {
    _bsontype = 'Decimal128';
    constructor(digits) {
      this.toString = () => digits;
    }
  }
  it.each(
    rows(
      [() => Money.of(new Decimal128('1.25E+3'), 'EUR'), 'EUR 1250.00'],
      [() => Money.fromJSON({ amount: new Decimal128('19.99'), currency: 'EUR' }), 'EUR 19.99'],
      [() => Price.of(new Decimal128('0.125'), 'EUR'), 'EUR 0.125'],
      [() => ExactMoney.of(new Decimal128('0.125'), 'EUR'), 'EUR 0.125'],
      [() => Percent.of(new Decimal128('7.7')), '7.7%'],
      [() => ExchangeRate.of('EUR', 'USD', new Decimal128('1.1')), 'EUR/USD 1.1'],
      [() => Money.of(new Decimal128('NaN'), 'EUR'), 'INVALID_AMOUNT'],
      [() => Money.of({ _bsontype: 'Decimal128', toString: 1 }, 'EUR'), 'INVALID_AMOUNT'],
    ),
  )('%s gives %s', gives);
});

describe('a copy without its class', () => {
  it("is not what a caller's own object with minor units is called", () => {
    expect(() => Money.fromJSON({ minor: 500, currency: 'EUR' })).toThrow('but got an object. It has no amount.');
  });

  const copy = structuredClone;
  it.each(
    rows(
      [() => Money.fromJSON(copy(Money.of(5, 'EUR'))), 'INVALID_ARGUMENT: as structuredClone leaves them'],
      [() => Price.fromJSON(copy(Price.of(5, 'EUR'))), 'UNKNOWN_CURRENCY: as structuredClone leaves them'],
      [() => Money.of(1, 'EUR').plus(copy(Money.of(5, 'EUR'))), 'INVALID_ARGUMENT: use defineCodec'],
      [() => Instant.fromJSON(copy(Instant.parse('2024-01-01T00:00Z'))), 'INVALID_DATE_TIME: structuredClone'],
      [() => PlainDate.fromJSON(copy(PlainDate.of(2024, 1, 1))), 'INVALID_DATE_TIME: a copy loses its class'],
      [() => Money.fromJSON({ currency: 'EUR' }), 'INVALID_ARGUMENT: It has no amount.'],
      [() => Money.fromJSON({}), 'INVALID_ARGUMENT: It has no amount and no currency.'],
    ),
  )('%s gives %s', gives);
});
